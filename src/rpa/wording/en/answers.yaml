# The answer that each command leads with, and the titles of its tables.

check: "{species} is valid: {classes} classes with a {census} census. In scenario {scenario}, λ is {lambda:n4}."
check_life_history: Life history
check_scenarios: Scenarios
init: "Wrote {file}. Replace what it marks as assumed, then run: rpa mvp {file}"

fit: "{model}: {estimates}."
fit_estimate: "{parameter} = {estimate:n4}"
fit_flagged: " Flagged: see the notes before using it."
fit_many: "{count} fits were made; {flagged} are flagged."
fit_derived: "{species}: length, survival and eggs at age follow from its tables and formulas."
fit_estimates: Estimates

mvp: >-
  {species} ({scenario}) needs {mvp:n} {unit} (95% Monte Carlo interval {lower:n} to {upper:n}) to
  hold the risk of falling to {threshold:exact} or fewer within {years} years at {risk:pct}, if
  catastrophes strike with a chance of {catastrophe:pct} {per}.
mvp_none: "{species} ({scenario}) has no minimum viable population: {why}."
mvp_unmet: "no size within reach holds the risk of falling to {threshold:exact} {unit} within {years} years at {risk:pct}"
mvp_collapses: the stock collapses even when uncrowded
mvp_cycles: the stock cycles, and never settles at a carrying capacity
mvp_growth: " The simulated population grew at {growth:.3f} a year between catastrophes."
mvp_if_stable: " Truly stable, it would need {mvp_if_stable:n}."
mvp_if_stable_none: " Truly stable, no size within reach would do."
mvp_capacity: " That is its carrying capacity, under {curve} density dependence."
mvp_table: "Minimum viable population, in {unit}"
mvp_stages: Fish by stage at the first MVP
mvp_populations: Risk to each population
mvp_persistence: Chance that at least one population of a group persists
mvp_power_curve: "For comparison with published advice only: the studies' power curve, risk = a N^−b, and its knee"
mvp_logistic_curve: "For comparison with published advice only: the logistic regression of extinction on log10 K"

elasticity: >-
  {species} ({scenario}, λ = {lambda:n4} a year) is most sensitive to {rate}: a 1% change in it moves
  λ by {elasticity:.2f}%.
elasticity_earlier: " Together, though, the earlier stages matter more ({elasticity:.2f}%)."
elasticity_single: " That sums over the stage; no single rate matters more than {rate} ({elasticity:.2f}%)."
elasticity_undefined: "{species} has λ = {lambda:n4}; its elasticities are undefined."
elasticity_summary: Growth
elasticity_groups: Elasticity of λ to groups of rates
elasticity_side_by_side: Elasticity of λ to groups of rates, by scenario
elasticity_drivers: The rates that best explain the spread in λ
elasticity_classes: Stable distribution and reproductive value

harm_growing: >-
  {species} ({scenario}) grows at λ = {lambda:n4} a year. It stops growing at a lasting cut of
  {cuts}.
harm_cut: "{size:pct} to {rate}"
harm_stable: "{species} ({scenario}) is stable at λ = 1, so no lasting harm is allowable."
harm_declining: "{species} ({scenario}) declines at λ = {lambda:n4} a year, so no harm is allowable."
harm_effort: " To stop the decline takes a lasting rise of {rises}."
harm_rise: "{size:pct} in {rate}"
harm_unreachable: " On its own, no change to {rates} can bring λ to 1."
harm_regulated: " That is its growth when sparse: such cuts end the stock, and smaller ones shrink it."
harm_transient: " Removing {precautionary:pct} of all fish once in {window} years lowers mean λ by at most
  {decline:g} (the precautionary reading)."
harm_others: "The tables cover {count} more scenario(s)."
harm_chronic: Lasting change that brings λ to 1 (a cut is negative; – means that none does)
harm_effort_table: Recovery effort, and the scope for it
harm_transient_table: Share of a stage that may be removed once in the window
harm_fish: The same removals in fish
harm_repeated: "Repeated harm: a cut every few years"

mapv: >-
  {species} ({scenario}) needs {area_m2:area} of suitable habitat for {target:n} {unit} and the
  rest of their population.
mapv_target: " That is the MVP for a {risk:pct} risk of falling to {threshold:exact} within {years} years,
  at a {catastrophe:pct} chance of catastrophe."
mapv_loosely_stable: " The target rests on a loose meaning of stable: a truly stable population can need far more."
mapv_enough: " The {available_m2:area} available is enough for that target."
mapv_short: " The {available_m2:area} available is not enough."
mapv_none: "{species} ({scenario}) has no minimum viable population, so it has no minimum area."
mapv_stages: Area by stage for the first target
mapv_totals: Total area for each target

recovery: >-
  For {species} ({scenario}), "{strategy}" gives the fastest growth: {growth:.3f} a year between
  catastrophes, against {before:.3f} now.
recovery_riskier: " But it raises the risk of extinction from {risk_before:pct} to {extinction_risk:pct}."
recovery_time: " From a tenth of the target of {target:n} {unit}, 95% of runs reach it in {years_to_recovery} years."
recovery_never: " Even so, fewer than 95% of runs climb to the target of {target:n} {unit} from a tenth of it within {years} years."
recovery_setting: " Catastrophes have a chance of {catastrophe:pct} {per}; extinction is a fall to {threshold:exact}."
recovery_table: Strategies; the risk is within 100 years

harvest: >-
  {species} ({scenario}) gives its largest sustained yield, {largest_kg:n} kg a year, at F =
  {f_max:.2f}, from an unfished stock of {unfished_spawners:n} spawners.
harvest_rising: >-
  {species} ({scenario}) has no largest sustained yield for F up to {max_f:g}: the highest in that
  range, {largest_kg:n} kg a year, lies at its edge. The unfished stock has {unfished_spawners:n} spawners.
harvest_collapses: "{species} ({scenario}) collapses even unfished, so it has no sustained yield."
harvest_cycles: "{species} ({scenario}) cycles even unfished, so it has no steady stock to fish from."
harvest_yield: Yield
harvest_sensitivity: The % change in each output for a 1% rise in a parameter
harvest_test: The model against observed ages

sweep: "Over {points} points of {keys}, {quantity} for {species} ({scenario}) runs from {low} to {high}."
sweep_failed: "No point of the sweep gave {quantity} for {species}."
sweep_table: Sweep
uncertainty: >-
  With what is not known, the MVP of {species} ({scenario}) is {interval} {unit} (95% interval),
  against {plain:n} if the central values were known to be right.
uncertainty_averaged: " It takes {mvp:n} to hold the risk at {risk:pct} on average over what is not known."
uncertainty_averaged_none: " No size within reach holds the risk at {risk:pct} on average over what is not known."
uncertainty_fits: " These are the sounder figures: `rpa mvp` redraws the error of each fit every year, as the
  studies do, and that tends to inflate its MVP."
uncertainty_plain: "{species} ({scenario}) states no uncertainty, so its MVP is the plain {plain:n} {unit}."
ranking_most: "{name} accounts for most of the uncertainty in MVP, so measure that next."
ranking_leading: "{name} accounts for the largest share of the uncertainty in MVP, so measure that next."
ranking_close: "{name} and {second} account for the largest shares of the uncertainty in MVP; these draws cannot tell which is larger."
ranking_none: None of the uncertain inputs moves the MVP.
uncertainty_table: What is not known, carried into each answer
uncertainty_ranking: Each input's share of the variance in log MVP (Sobol indices)
uncertainty_choices: MVP under other modelling choices, one at a time

report_moved: "{what}: {before} → {after}"
report_rebuilt: "{file}: rebuilt."
report_new: "{file}: built."
report_unmoved: No headline figure moved.
