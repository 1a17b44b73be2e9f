warnings:
  adds_entry: '{block:typed} has none named "{name}", so setting {key:typed} adds one. Check its spelling.'
  unreached: "Setting {key:typed} does nothing in scenario {scenario}: only another scenario has what it names."
  no_variation: >-
    Scenario {scenario} has no year-to-year variation in its rates, so its risk is likely too low.[[
    Give rates a spread, or set variation.mortality_cv.]]
  changes_cancelled: >-
    Scenario {scenario} is calibrated anew, which cancels its changes: {lever} moved by
    {moved:change}. With the calibration of {before} held, its λ is {growth:.3f}.[[ To hold it, give
    the scenario calibrate: {{keep: {before:typed}}}.]]
  set_cancelled: >-
    Scenario {scenario} is calibrated after the values that were set, which cancels their effect on
    growth: {lever} moved by {moved:change}. With the file's own calibration held, its λ is
    {growth:.3f}.[[ To hold it, make the change in a scenario that has calibrate: {{keep:
    {before:typed}}}.]]
  keeps_loosely: >-
    Scenario {scenario} holds the calibration of {kept}, which is "stable" only by the {measure}. What is given as
    truly stable holds that of a truly stable {kept} instead.
  immature_adults: >-
    No fish is mature in {names:class|classes} {names:and} of the stage adult. Such fish lay no eggs, yet count as
    adults.[[ Check maturity and life_cycle.stages.]]
  stages_mislead: >-
    Classes of several years let some fish skip years, and in scenario {scenario} that changes the
    answers: {differences:and}.[[ Set life_cycle.timing to exact to run each class as its ages.]]

notes:
  stabilised: >-
    Scenario {scenario} names no calibration, so first-year survival was calibrated to {survival:n},
    which gives a {measure} of 1.
  written_decline: >-
    As written, the rates of scenario {scenario} decline, at λ = {growth:.3f}. This result replaces their first-year
    survival, and so that decline.[[ If it is real, state it as calibrate.target.]]
  matrix_sparse: >-
    In scenario {scenario}, λ, elasticities, and chronic and transient harm describe a sparse
    population, with first-year survival at its maximum, not one at its carrying capacity.
  matrix_calibrated: >-
    In scenario {scenario}, λ, elasticities, and chronic and transient harm hold first-year survival at
    its calibrated value, and leave density dependence out.
  survival_leads_in: >-
    No stage holds age 0, so a stage's survival is that which leads into its ages: {stage} survival
    includes the first year of life.[[ Add a stage for age 0 to count survival out of each age instead.]]
  collapses: >-
    Scenario {scenario} collapses: even uncrowded it grows at only {growth:.3f} a year, so it has no
    carrying capacity and no size is viable.
  cycles: >-
    Scenario {scenario} cycles: its Ricker curve overcompensates, so the stock never settles at a
    carrying capacity, and no MVP is given.
  declines: >-
    Scenario {scenario} declines even when uncrowded, at {growth:.3f} a year, so it has no carrying capacity and
    no size is viable.
  decline_without_crowding: >-
    Scenario {scenario} states a decline, which is taken as the growth of an uncrowded population. It runs without
    density dependence, and a population's stated capacity acts only as a ceiling.
  target_sets_matrix: >-
    In scenario {scenario}, a growth above 1 means a population below its capacity. That target sets only the matrix
    for elasticity and harm, and does not apply here: crowding sets the growth.
  keep_wins: >-
    [[Scenario {scenario} keeps the calibration of {kept}, so its own calibrate.lever and
    calibrate.target do not apply.]]
  ages_rounded: "For exact timing, the ends of the classes were rounded to whole ages: {ends:and}."

errors:
  out_of_reach: "no value of {lever} gives a {measure} of {target:g}: the nearest that it can reach is {nearest:n4}."
  out_of_reach_fix: Choose a target within reach or the other lever, or check the other rates.
  no_generation: "catastrophes are per generation, which is undefined: adults never die."
  no_generation_fix: Set catastrophes.per to year.

basis:
  as_written: "This takes the file's rates as they stand, with growth as the {measure}."
  stable: "This assumes a stable population: the {measure} was set to 1."
  calibrated: "This assumes its growth: the {measure} was set to {target:n4}."
  kept: "This holds the calibration of scenario {kept_from}, which is itself an assumption; growth is the {measure}."
  sparse: "This describes a sparse population, with first-year survival at its maximum and growth as the {measure}."
  at_capacity: "This assumes a population at its carrying capacity that rebounds, with a central λ of {central_lambda:.3f} when sparse."
  differs: The growth that is assumed differs from one point to another.
  no_rebound: Nothing lets it rebound after a bad year.
  assumed_values: "Values for {blocks} are assumed, not measured."

parts:
  generation_time: generation time in years
  growth: λ
  elasticity: "the elasticity to {stage} survival"
  difference: "{what} is {by_stage:n} by classes but {by_age:n} by ages"
  ages: "{name} is ages {first} to {last}"
