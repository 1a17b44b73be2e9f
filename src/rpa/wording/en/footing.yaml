warnings:
  no_variation: >-
    Scenario {scenario} has no year-to-year variation in its rates, so its risk is likely too low.
    Give rates a spread, or set variation.mortality_cv.

notes:
  noise_twice: "Scenario {scenario} has both a spread on survival and variation.mortality_cv; both apply."
  nothing_to_correlate: >-
    In scenario {scenario}, the correlation of survival has no effect: it acts on tabled spreads and
    on variation.mortality_cv, and there are none.
  stabilised: >-
    Scenario {scenario} names no calibration, so first-year survival was calibrated to {survival:n},
    which gives a {measure} of 1.
  matrix_sparse: >-
    In scenario {scenario}, λ, elasticities, and chronic and transient harm describe a sparse
    population, with first-year survival at its maximum, not one at its carrying capacity.
  matrix_calibrated: >-
    In scenario {scenario}, λ, elasticities, and chronic and transient harm hold first-year survival at
    its calibrated value, and leave density dependence out.
  survival_leads_in: >-
    No stage holds age 0, so a stage's survival is that which leads into its ages: survival.{stage}
    includes the first year of life. Add a stage for age 0 to count survival out of each age instead.
  collapses: >-
    Scenario {scenario} collapses: even uncrowded it grows at only {growth:.3f} a year, so it has no
    carrying capacity and no size is viable.
  cycles: >-
    Scenario {scenario} cycles: its Ricker curve overcompensates, so the stock never settles at a
    carrying capacity, and no MVP is given.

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
  at_capacity: "This assumes a population at its carrying capacity that rebounds, with a central λ of {central_lambda:n} when sparse."
  no_rebound: Nothing lets it rebound after a bad year.
  assumed_values: "Values for {blocks} are assumed, not measured."
