warnings:
  forced_growth: >-
    The curve through the hatch length fits much worse than a free one, whose L∞ is {linf:n} and k
    {k:n}.[[ If fish were caught long after hatching season, add that part of the year to their
    ages, or give --dated (data.dated) to take it from a date column.]]
  outliers: "{file}: {count:whole} {count:row lies|rows lie} very far from the curve, and {count:was|were} kept (line {lines}). Check them."
  unused_key: "{key} does not apply to the {model} fit of {file}."
  flat_growth: >-
    The growth fit lies on a flat ridge: these data barely fix L∞ ({linf:n} mm; the largest fish is
    {largest:n}), so do not trust L∞ or k.[[ Supply a fixed L∞ (--linf, or data.linf) or a hatch
    length (--hatch-length, or data.hatch_length).]]
  implausible_hatch: >-
    The growth curve gives {length:n} mm at age 0, which is not a plausible hatch length. It cannot
    feed first-year survival or area until it is forced through one (--hatch-length, or
    data.hatch_length).
  flat_allometry: "These data do not show {what} rising with {of} (b = {b:n}). Supply a wider range of sizes."
  flat_maturity: "These data barely fix the maturity curve by {by}. Supply more fish near maturity."
  flat_catch_curve: "The catch curve's slope is under twice its standard error. Supply more ages or more fish."
  flat_depletion: "The catches decline too little to fix the abundance. Supply more passes."
  flat_recruitment: >-
    The recruitment fit lies on a flat ridge: very different values of a and b fit as well. Supply
    years with both small and large stocks.
  below_catch: >-
    {parameter:This estimate is|These estimates are} below the {total:exact} fish that were caught,
    and so too low: {parameter:and}.
  uneven_catchability: >-
    The catches do not fit one catchability for every pass, so the removal estimate is less sure than
    its interval says.
  modes_overlap: Some modes overlap heavily or are mere spikes, so their estimates are unsure.
  zero_counts: "A count of 0 has no log, so it was taken as half the least count of its survey (year {years:g})."
  no_wander: >-
    All the scatter about the trend was put down to counting error, and none to real change, so the trend's interval is
    likely too narrow. The one that takes the counts as exact is the cautious one.
  few_years: "With only {years} years, real change and survey error can hardly be told apart, and the trend is very unsure."
  surveys_by: >-
    Each value of {columns:and} was taken as a survey of the same population, with a level of its
    own.[[ If they are separate populations, fit each with --by or --where (data.where).]]
  aged_dated: >-
    No fish is aged, so {count:whole} were aged by the growth curve and the sampling date, taking day {day}
    of the year as hatching and 1 January as the birthday. Where ages overlap in length, this blurs mortality.
  aged_undated: >-
    No fish is aged, so {count:whole} were aged by the growth curve. With no sampling date, mid-year was
    assumed. Where ages overlap in length, this blurs mortality.
  shares_of_unknown: >-
    Maturity is a share of an unknown number of fish, so every row counts alike, and the interval
    shows only their scatter about the curve.[[ Name the numbers with --column count=NAME
    (data.columns).]]
  both_sexes: >-
    The females alone cannot fix the maturity curve, so both sexes were used. They do not clearly
    differ here, but males often mature earlier.[[ For females alone, give --where (data.where).]]
  all_mature_at_length: "Mature and immature fish do not overlap in length, so all are taken to mature at {at:n} mm, between the two."
  all_mature_at_age: "Mature and immature fish do not overlap in age, so all are taken to mature at age {at:g}, between the two."
  no_females: No fish is known to be female, so this is the maturity of males. Females often mature later.
  species_pooled: "{file}: the fish differ in {column} ({names}), and were pooled."
  groups_differ: >-
    {file}: the groups of {column} differ, and were pooled: {what} is {more:pct} greater for {high}
    than for {low}.[[ Fit each with --by '{column}', or choose one with --where (data.where).]]
  maturity_differs: >-
    {file}: the groups of {column} differ, and were pooled: fish of {early} mature earlier than
    those of {late}.[[ Fit each with --by '{column}', or choose one with --where (data.where).]]
  mortality_differs: >-
    {file}: the groups of {column} differ in mortality, and were pooled: total mortality is {groups:and}.[[
    Fit each with --by '{column}', or choose one with --where (data.where).]]
  exponent: >-
    Weight rises with length to the power {b:n}, where fishes lie between 2.5 and 3.5.[[ Look for a
    second species (--where), weights of batches (--column count=NAME) or codes (--missing).]]
  condition: >-
    By {weight_column}, a fish of {length:n} mm weighs {grams:n} g, where about {usual:n} g is
    usual.[[ Give the unit with --weight-unit or --unit (data.weight_unit, data.unit).]]
  heavy_eggs: >-
    {file}: a female of about {grams:n} g would lay {eggs:n} eggs, which would outweigh her.[[ Check
    that these are one fish's eggs, and give the unit of her size with --unit or --weight-unit
    (data.unit, data.weight_unit).]]

notes:
  counts_used: >-
    Each row was weighted by its number of fish, in the column {column}.[[ If it is no count, give
    --column count=none.]]
  batches: >-
    {file}: {weight} is the weight of all the fish in a row, and was divided by {count}.[[ If it is
    not, give --column count=none (data.columns).]]
  lacks_role: No column was taken for {what}.[[ If there is one, give --column {role}=NAME.]]
  not_a_catch: >-
    These rows may be means or rates, and not a catch.[[ If they are one, give --model
    catch-curve.]]
  single_fish_by_pass: The rows are fish, each with its pass.[[ To count them, give --model depletion.]]
  yearly_is_open: The rows are years, so they give a trend.
  one_maturity_curve: "Only one maturity curve was fitted: {why}"
  normal_intervals: "With over {rows:whole} rows, intervals are the estimate ± 1.96 SE, not bootstrapped."
  limb: "The catch curve uses ages {first:g} to {last:g}. It assumes steady recruitment and equal catchability."
  m0_needs_growth: "[[For m0, give the growth curve: --linf, --k and --t0.]]"
  chapman_robson_needs_counts: Chapman–Robson needs counts of whole fish, and these are rates or weights, so it is left out.
  removal_needs_counts: The removal estimate needs counts of whole fish, and these are rates or weights, so it is left out.
  key: >-
    {unaged:whole} unaged fish were given ages by a key of the {aged:whole} aged ones, in classes of {width} mm.
    Only the intervals of total mortality and m0 allow for the key's error.
  subsampled: >-
    Fish were picked for ageing by their length, so for growth each was weighted by the fish of its
    length that it stands for.[[ For the aged fish as they are, give --where 'age>=0' with your
    column of ages.]]
  recaptures: Growth is fitted to the gains of tagged fish (Fabens 1965). Where fish differ in growth, this tends to overstate L∞.
  females_only: >-
    Maturity is that of the females.[[ For both sexes, give --column sex=none (data.columns).]]
  unsexed_young: "{count:whole} {count:row|rows} of unsexed fish {count:is|are} nearly all immature, so half of their fish were taken as female."
  equal_effort: There is no effort column, so every pass was taken to have the same effort.
  delury_needs_catches: DeLury's estimate is left out, as a pass caught nothing.
  no_regression: "The {estimator} regression does not decline, so it gives no estimate."
  modes_chosen: >-
    [[{modes} {modes:mode was|modes were} chosen by BIC; --modes sets another number. A mode need
    not be an age.]]
  per_effort: The trend is that of catch divided by effort. It assumes that catchability has not changed.
  surveys: >-
    {columns:and} were taken as surveys of one population, each with a level of its own; the estimates
    that take counts as exact are of the first.[[ To use one alone, give --column count=NAME (data.columns).]]
  years_averaged: Where a survey has several rows in a year, their mean was used.
  survey_column: It holds numbers for each year.
  fitted_to: "Fitted to {file} (n = {n:whole})"
  group_z: "{z:.2f} for {name}"

  # Why rows were dropped.
  male: a male fish
  unsexed: a fish of unknown sex
  no_count: "no usable count in {column}"
  no_effort: no effort
  never_at_large: a recapture no later than the release
  no_age_or_length: neither age nor length
  no_key: no age, and no fish both aged and measured to age it by
  below_key: no age, and a length far below that of any aged fish
  too_long_to_age: "a length past that of age {age:g}, which is too near L∞ to tell an age by"

  measure:
    length: length
    length_at_age: length at the same age
    length_at_recapture: length at recapture
    weight_at_length: weight at the same length
    eggs: fecundity at the same size
    recruits: recruitment from the same stock
    survival: survival at the same age

errors:
  several_species: "the fish differ in {column} ({names}), so they are not of one species."
  several_species_fix: >-
    Choose one with --where '{column}={first}' (data.where), fit each with --by '{column}', or accept them
    all with --pool (data.pool).
  like_species: "the groups of {column} differ as species do: {what} is {more:pct} greater for {high} than for {low}."
  like_species_fix: >-
    Choose one with --where '{column}={high}' (data.where), fit each with --by '{column}', or accept them all
    with --pool (data.pool).
  batches: "{weight} rises in proportion to {count}, as if each row were a batch of that many fish."
  batches_fix: If it is, give --column 'count={count}' (data.columns). If not, give --column count=none.
  not_growing: "{length} does not rise with {age}, so one of them is not what it was taken for."
  not_growing_fix: >-
    Name the right one with --column length=NAME or --column age=NAME (data.columns), or go on anyway
    with --as-is (data.as_is).
  too_heavy: >-
    by {length_column} and {weight_column}, a fish of {length:n} mm weighs {grams:n} g, where about {usual:n} g
    is usual. Are these the units?
  too_heavy_fix: >-
    Give them with --unit cm or in, and --weight-unit (data.unit, data.weight_unit). If the weights are of
    batches, give --column count=NAME. To go on anyway, give --as-is (data.as_is).
  exponent: "weight rises with length to the power {b:n}, which is that of no fish."
  exponent_fix: >-
    If the weights are of batches, give --column count=NAME (data.columns). Choose one species with --where,
    mark codes with --missing, or go on anyway with --as-is (data.as_is).

  few_ages: "{fish} fish of {ages} ages cannot fix {free} growth parameters, L∞ among them."
  few_ages_fix: &supply >-
    Supply a fixed L∞ (--linf MM) or a hatch length (--hatch-length MM), or add older fish. In a species
    file, these are data.linf and data.hatch_length.
  large_hatchling: the hatch length is no smaller than the adults.
  large_hatchling_fix: Give both in mm.
  no_linf: "the data cannot fix L∞: length does not level off with age."
  no_linf_fix: *supply
  no_k: "the data cannot fix k: length does not rise with age."
  no_k_fix: Add younger fish, or supply a hatch length (--hatch-length MM, or data.hatch_length).
  not_towards_linf: length does not rise with age towards L∞.
  not_towards_linf_fix: Check the columns and any fixed L∞.
  few_recaptures: "{fish} recaptures cannot fix a growth curve."
  few_recaptures_fix: Supply at least 3 fish, released at several lengths.
  gains_do_not_fall: "the data cannot fix L∞: larger fish do not gain less than smaller ones."
  gains_do_not_fall_fix: Check the columns and the unit of time, or supply a fixed L∞ (--linf MM, or data.linf).
  recaptures_need_hatch: recaptures give L∞ and k, but not the length at any age.
  recaptures_need_hatch_fix: Add data.hatch_length.

  few_sizes_length: "{fish} fish of {sizes} lengths cannot fix a curve of {what}."
  few_sizes_length_fix: Supply at least 3 fish, of several lengths.
  few_sizes_weight: "{fish} fish of {sizes} weights cannot fix a curve of {what}."
  few_sizes_weight_fix: Supply at least 3 fish, of several weights.
  no_power: "{what} follows no power of {of}."
  no_power_fix: Fit on logs, or check the columns.

  one_maturity: the fish are all mature, or all immature.
  one_maturity_fix: Check the codes (--mature), supply fish on both sides of maturity, or give maturity as a table.
  maturity_falls: "maturity does not rise with {what}."
  maturity_falls_fix: List each value that means mature with --mature VALUE (data.mature).
  knife_edge: >-
    mature and immature fish do not overlap in {what}, so the curve's steepness has no estimate: maturity
    comes between {low:g} and {high:g}.
  knife_edge_fix: >-
    Give maturity as at_{by}, or supply more fish near it. If only the females were used, --column sex=none
    (data.columns) adds the males.
  few_shares: two shares cannot fix a curve and its error.
  few_shares_fix: Name their numbers of fish with --column count=NAME (data.columns).

  no_catch: no aged fish were caught.
  no_catch_fix: Check the columns of age and catch.
  short_limb: "there is no descending limb: only {ages} of the {least} ages needed have fish from age {first:g} on."
  short_limb_fix: &limb Supply older ages, or choose the limb with --ages FIRST-LAST (data.ages).
  catches_do_not_fall: "there is no descending limb: catches do not fall with age."
  catches_do_not_fall_fix: *limb
  limb_too_early: "the growth curve has no length at age {age:g}."
  limb_too_early_fix: *limb
  ages_no_range: "ages is {ages}, not a range."
  ages_no_range_fix: Write it like 2-6.
  lengths_need_growth: "a catch curve from lengths needs a growth curve: linf, k and t0 are missing."
  lengths_need_growth_fix: &growth Give --linf, --k and --t0; in a species file, growth.von_bertalanffy with linf, k and t0.
  survival_needs_growth: "m0 from survival needs a growth curve: linf, k and t0 are missing."
  survival_needs_growth_fix: *growth
  m0_needs_growth: "m0 from a catch curve needs a growth curve: linf, k and t0 are missing."
  m0_needs_growth_fix: Add growth.von_bertalanffy with those keys, or growth.data.
  one_survival: one survival estimate gives m0 no error.
  one_survival_fix: Supply at least 2.
  survival_above_one: "a survival is {most:g}, above 1."
  survival_above_one_fix: Give shares, or put % in the header.
  survival_too_early: "the growth curve has no length at age {age:g}, where the first survival starts."
  survival_too_early_fix: List each survival by the age reached, or give a hatch length.
  survival_flat: survival is 0 or 1 throughout.
  survival_flat_fix: Check the survival column.
  flagged: "{flag}"
  flagged_fix: Until then, give this block as a table or a formula.

  one_pass: a removal estimate needs two passes or more.
  one_pass_fix: &passes Supply more passes, in the order fished, with each pass's effort.
  no_decline: the catches do not decline, so there is no estimate of abundance.
  no_decline_fix: *passes
  incomplete_pass: "the pass on line {line} is incomplete, and every later one depends on it."
  incomplete_pass_fix: Give its catch and effort.
  pass_order: "the passes are numbered {passes:g}, so one is missing or comes twice."
  pass_order_fix: Give each pass once, or name the column that tells the sites apart with --by.
  yearly_depletion: the rows are years, and fish are born and die between them, so they are not a depletion.
  yearly_depletion_fix: Give --model trend. If the population was closed after all, give --as-is.

  short_series: "a trend needs one survey with counts in at least {least} years; this file has {years} {years:year|years} in all."
  short_series_fix: Supply more years.
  long_series: "there are {rows:whole} counts, and a trend takes at most {most:whole}."
  long_series_fix: Give one count for each year and survey.
  all_zero: every count of a survey is 0.
  all_zero_fix: Remove that column, or choose another with --column count=NAME (data.columns).
  no_counts: no column holds counts or indices beside the years.
  no_counts_fix: Name one with --column count=NAME (data.columns).

  few_stocks: "{years} years of {sizes} stock sizes cannot fix a curve."
  few_stocks_fix: Supply at least 3 years.
  no_compensation: "there is no sign of compensation: recruits per spawner do not fall as the stock grows."
  no_compensation_fix: Supply years with a larger stock, or leave density dependence out.
  constant_recruitment: "a and b have no finite estimate: recruitment does not rise with the stock."
  constant_recruitment_fix: Supply years with a smaller stock, or try the Ricker curve.
  few_lengths: "{fish:g} fish of {lengths} lengths are too few for {modes} modes."
  few_lengths_fix: "Supply at least {least} fish, or fewer --modes."
