# What a reader must know before trusting a result.

# Reading and fitting
code_page: "{file} is not UTF-8; it was read as {page}. Check any accents."
dropped: "{file}: dropped {count:whole} row(s) with {reason} (line {lines})."
summary_rows: "{file}: dropped {count:whole} row(s) of totals, remarks or repeated headers (line {lines})."
converted: "{file}: {column} was converted from its unit ({unit})."
maybe_centimetres: "{file}: {column} has no unit, and was taken to be in mm. If it is in cm, give --unit cm (data.unit)."
plus_ages: "{file}: ages such as 3+ were read as 3."
plus_group: "{file}: only the oldest age has a +, so it is a group of ages, and its fish count as unaged."
numbering: "{file}: {column} seems to number the rows, so it was not used as a count of fish."
pooled: "{file}: the fish differ in {mixed}, and were pooled. Choose with --where, or fit each with --by."
few_aged: "Only {count} fish are aged, so growth, mortality and the last age are very unsure."
forced_growth: >-
  The curve through the hatch length fits much worse than a free one, whose L∞ is {linf:n} and k
  {k:n}. If fish were caught long after hatching season, add that part of the year to their ages, or
  give --dated (data.dated) to take it from a date column.
counts_used: "Each row was weighted by its number of fish, in the column {column}. If it is no count, give --column count=none."
outliers: "{file}: {count:whole} row(s) lie very far from the curve, and were kept (line {lines}). Check them."
not_fitted: "Not fitted ({what}): {why}"
normal_intervals: "With over {rows:whole} rows, intervals are the estimate ± 1.96 SE, not bootstrapped."
points_thinned: "Figures and points.csv show {points:whole} of the rows; the fit used them all."
flat_growth: >-
  The growth fit lies on a flat ridge: these data barely fix L∞ ({linf:n} mm; the largest fish is
  {largest:n}), so do not trust L∞ or k. Supply a fixed L∞ (--linf, or data.linf) or a hatch length
  (--hatch-length, or data.hatch_length).
implausible_hatch: >-
  The growth curve gives {length:n} mm at age 0, which is not a plausible hatch length. It cannot
  feed first-year survival or area until it is forced through one (--hatch-length, or
  data.hatch_length).
flat_allometry: "These data do not show {what} rising with length (b = {b:n}). Supply a wider range of lengths."
flat_maturity: "These data barely fix the maturity curve by {by}. Supply more fish near maturity."
flat_catch_curve: "The catch curve's slope is under twice its standard error. Supply more ages or more fish."
flat_depletion: "The catches decline too little to fix the abundance. Supply more passes."
flat_recruitment: >-
  The recruitment fit lies on a flat ridge: very different values of a and b fit as well. Supply
  years with both small and large stocks.
limb: "The catch curve uses ages {first:g} to {last:g}. It assumes steady recruitment and equal catchability."
m0_needs_growth: "For m0, give the growth curve: --linf, --k and --t0."
needs_counts: "{estimator} needs counts of whole fish, and these are rates or weights, so it is left out."
aged_dated: "{count:whole} unaged fish were aged from length and sampling date, taking day {day} of the year as hatching and 1 January as the birthday."
aged_undated: "{count:whole} unaged fish were aged from length. With no sampling date, mid-year was assumed."
equal_effort: There is no effort column, so every pass was taken to have the same effort.
delury_needs_catches: DeLury's estimate is left out, as a pass caught nothing.
no_regression: "The {estimator} regression does not decline, so it gives no estimate."
below_catch: "Below the {total:exact} fish that were caught, and so too low: {names}."
uneven_catchability: >-
  The catches do not fit one catchability for every pass, so the removal estimate is less sure than
  its interval says.
modes_chosen: "{modes} mode(s) were chosen by BIC; --modes sets another number. A mode need not be an age."
modes_overlap: Some modes overlap heavily or are mere spikes, so their estimates are unsure.

# The species and its model
inferred_inputs: "Some inputs are inferred, not published: see {blocks}."
assumed_inputs: "Some inputs are assumed, not measured: see {blocks}."
no_variation: >-
  Scenario {scenario} has no year-to-year variation in its rates, so its risk is likely too low.
  Give rates a spread, or set variation.mortality_cv.
fit_error_as_variation: >-
  The error of each fit is drawn afresh every year, as the published studies do. `rpa sweep
  --uncertainty` treats it as what it is: something unknown but fixed.
allee_census: >-
  With a post-breeding census, catastrophes strike after the year's mating, which softens the Allee
  effect. A pre-breeding census is the more cautious, and can give a much larger MVP.
noise_twice: "Scenario {scenario} has both a spread on survival and variation.mortality_cv; both apply."
nothing_to_correlate: >-
  In scenario {scenario}, the correlation of survival has no effect: it acts on tabled spreads and
  on variation.mortality_cv, and there are none.
stabilised: >-
  Scenario {scenario} names no calibration, so first-year survival was calibrated to {survival:n},
  which gives a {measure} of 1.

# Matrices
never_die: "Generation time is undefined: adults never die."
generation_time: Generation time is the mean age of the parents of a cohort's offspring, in steps of the matrix.
births_from_file: "Births were taken from {file}."
births_from_first_row: Births were taken to be the first row, as the rest can only be survival.
births_unknown: >-
  Generation time is undefined: births cannot be told from survival, as a column below the first
  row sums to over 1. Give the birth terms with --births FILE.
repeated: >-
  Two separate parts of the life cycle grow at the same rate, so the stable distribution,
  reproductive value, generation time and elasticities are undefined.
periodic: "The matrix is periodic: numbers cycle about the stable distribution and never settle on it."
reducible: "The matrix is reducible: some stages are never reached, or lead to no offspring."
drivers_overlap: Rates that vary together explain the same spread in λ, so their shares sum to over 100%.
matrix_sparse: >-
  In scenario {scenario}, λ, elasticities, and chronic and transient harm describe a sparse
  population, with first-year survival at its maximum, not one at its carrying capacity.
matrix_calibrated: >-
  In scenario {scenario}, λ, elasticities, and chronic and transient harm hold first-year survival at
  its calibrated value, and leave density dependence out.
survival_leads_in: >-
  No stage holds age 0, so a stage's survival is that which leads into its ages: survival.{stage}
  includes the first year of life. Add a stage for age 0 to count survival out of each age instead.

# Harm
no_harm_declining: >-
  Scenario {scenario} is declining (λ = {growth:n}), so no harm is allowable. Its transient removals
  say only how much faster it would fall.
harm_rests_on_growth: >-
  Chronic harm is allowable only if the population really grows at its scenario's λ. It uses up all
  that growth, leaving none for bad years or for recovery.
faster_than_max: "Scenario {scenario} grows at {growth:n}, above the {fastest:n} possible; its allowable harm is too high."
harm_intervals: >-
  In the harm tables, lower and upper vary only the elasticity, as the studies do; own_lower and
  own_upper also use each draw's own λ, and show the real doubt. Both are first-order: act on exact.
removal_unbounded: A blank transient removal means that taking the whole stage once causes less than that decline.
repeated_harm: >-
  Repeated harm is simulated for {years} years in a large population, without catastrophes. It
  declines if it ends below its start; at carrying capacity, half of all runs do so unharmed.

repeated_real_growth: >-
  Unharmed, the simulated population of scenario {scenario} really grows at {growth:.3f} a year, not
  at its central λ. Its repeated harm rests on that growth, and its chronic harm on the central λ.
overcompensation: >-
  In scenario {scenario}, some harm leaves more adults than none, because fewer eggs give more
  recruits on a Ricker curve. That rests wholly on the curve's shape: do not count on it.

# Viability
loosely_stable: >-
  Scenario {scenario} is "stable" by the {measure}, but its simulated population really grew at
  {growth:.3f} a year. The truly stable MVP is given beside its MVP.
target_loosely_stable: >-
  The target is the MVP of a population that is "stable" by the {measure}. `rpa mvp` shows the truly
  stable MVP, which can be far larger.
not_stable: "Scenario {scenario} is not stable: it grew at {growth:.3f} a year, and its MVP holds only while that lasts."
collapses: >-
  Scenario {scenario} collapses: even uncrowded it grows at only {growth:.3f} a year, so it has no
  carrying capacity and no size is viable.
cycles: >-
  Scenario {scenario} cycles: its Ricker curve overcompensates, so the stock never settles at a
  carrying capacity, and no MVP is given.
no_mvp: "In scenario {scenario}, no population size within reach meets the risk, so no MVP is given."
impractical_mvp: >-
  Scenario {scenario} needs over 10 million fish. Read that as "no practical size is safe": this
  population must be able to grow after bad years.
few_fish: >-
  An MVP under {size} is likely too low: chance births and deaths matter in so few fish, and are left
  out. Set variation.demographic to include them. Inbreeding is never modelled.
risk_below_resolution: "A population's risk below {risk:pct} rests on fewer than 10 lost runs; 0 means too small to measure."
populations: >-
  Each population's risk takes it to follow its scenario, alone and independently of the others.
  Years to MVP are a best case, at the fastest growth.
populations_no_max_growth: >-
  Each population's risk takes it to follow its scenario, alone and independently of the others.
  Years to MVP need max_growth in the species file.
populations_at_capacity: Each named population is taken to be at its carrying capacity.

# Habitat and recovery
area: Areas are of wholly suitable habitat that stages do not share, with nothing added for migration or spawning.
area_without_young: A pre-breeding census counts no fish in their first year, so their habitat is not in the total.
other_need: "The species also needs {need}."
no_area: "Habitat area is left out: {why}"
recovery_target: "The recovery target is the MVP of scenario {scenario} once stable, at a {risk:pct} risk in {years} years."
strategy_capped: "Strategy {strategy} would take a survival above 1, so it is capped. A rise is a share: 0.2 is 20%."
recovery_times: >-
  Extinction is timed from the target (the median), and recovery from a tenth of it (until 95% of
  runs have reached it; a run that dips below the threshold may still do so). A blank time is over {years} years.
recovery_with_density: >-
  The recovery target is also the carrying capacity before any strategy, and growth rates are those
  of a sparse population.

# Harvest
stock_collapses: "Scenario {scenario} collapses from F = {first:g} on: the stock cannot replace itself."
stock_cycles: "Scenario {scenario} cycles between F = {first:g} and {last:g}, so it has no sustained yield there."
spawn_first: Fish spawn before they are caught, and only that year's spawners meet the fishery.
fishing_is_free: >-
  In scenario {scenario}, fishing costs almost no eggs, because hardly any fish would have spawned
  again. If fish are caught before they spawn, these yields are not sustainable.
ks_test: The Kolmogorov–Smirnov test is conservative for whole ages, and takes the fish to be a random sample.

# Sweeps
at_point: "At {point}, and maybe elsewhere: {note}"
points_failed: "{failed:whole} of {count:whole} points failed; the column error gives each one's reason."
sweep_flat: Every point gave the same answer. The analysis does not use this key, or calibration overwrites it.
no_uncertainty: "Scenario {scenario} states no uncertainty and has no fits, so this is the plain result."
uncertainty_loops: >-
  Intervals rest on {draws:whole} draws of the parameters, each with {runs:whole} runs. λ and harm
  use the rates as drawn; MVP and area first make each draw stable.
draws_failed: "{failed:whole} of {count:whole} draws failed and are left out, which narrows the intervals. The first: {reason}"
no_ranking: Too few draws succeeded to rank the inputs.
overwritten: >-
  Uncertainty in {input} has no effect on MVP, because calibration overwrites it: whatever its
  value, the lever is solved again to make the population stable.
no_effect: "Uncertainty in {input} has no measurable effect on MVP."
no_density_choice: To see the effect of density dependence, give max_growth in the species file.

replay_same: The replay gave the same tables as the stored run.
replay_differs: "The replay differs from the stored run in: {tables}. Changed versions: {versions}."
