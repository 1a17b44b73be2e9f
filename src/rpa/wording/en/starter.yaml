# The comments in a species file written by rpa init.
answers:
  header: A first species file. Each line marked `assumed` is a default to replace with what you know.
  life_cycle: The ages, and the stage that each belongs to. MVP counts the adult stage.
  growth: Length in mm at each age.
  weight: Grams at each length.
  survival: Mortality falls as fish grow. A table by_age may take its place.
  maturity: The share of fish that breed.
  fecundity: Eggs per female.
  lengths: Habitat area is worked out from total length.
  variation: How much survival varies between years. MVP is very sensitive to this.
  max_growth: How fast a small population can grow back.
  calibrate: First-year survival is solved to give this λ. Allowable harm depends on it.
  scenarios: Whether the population grows back after a bad year matters most, and is seldom known.
  mvp: The scenarios whose MVP is given.
  rebounds: More young survive when there are fewer eggs
  no_rebound: A loss is never made up
  unnamed: New species

warnings:
  few_fish: "Growth rests on only {count} fish, so it is very unsure, and so are mortality and the last age."
  dates_unused: "The dates were not used for growth: {why}"
  not_fitted: "The data did not give {kind}, so an assumed value stands in for it. The reading says why."
  no_rebound: >-
    With so few eggs, this fish cannot grow even if {survival:pct} of them reach age 1. Only the scenario
    with no rebound is written. Check --eggs.

# What is assumed. Each is also the mark on its block.
notes:
  assumed: "Assumed in {block:typed}: {what:sentences}"
  k_unused: --k applies only with --linf, so k was fitted to the data.
  not_fitted: "The fit of {kind} failed: {why}"
  hatch: "Fish hatch at {length:g} mm."
  hatch_day: They hatch on 1 June, unless data.hatch_day says otherwise.
  linf: L∞ is the largest fish / 0.95, as the data cannot fix it.
  k: k is 3 / max_age.
  oldest_age: "Adult mortality follows from an oldest age of {age} (Then et al. 2015)."
  maturity: Fish mature at the length usual for their L∞ (Froese and Binohlan 2000).
  cube: Eggs rise with the cube of length.
  eggs: "A newly mature female lays {eggs:g}; first-year survival is solved to match."
  weight: Weight in grams is 0.00001 times the cube of length in mm.
  oldest: No fish outlives the oldest in the data.
  longevity: Fish live 3 / k years.
  conversion: This kind of length has a usual ratio to total length.
  variation: Survival varies as much as that of the Eastern Sand Darter.
  stable: The population is stable.
  cautious: "A small population grows at λ = {rate:n}, a cautious value for fish of this weight."
  lowered: >-
    The cautious λ for fish of this weight is {rate:n}, but with so few eggs that needs a first-year survival
    above {survival:g}, so it was lowered.
  no_rebound: "It cannot rebound, as that needs a first-year survival above {survival:g}."

errors:
  no_growth: there is nothing to describe growth with.
  no_growth_fix: Give a data file of ages and lengths, or --linf with --k or --max-age.
  small_linf: "{linf:g} mm is no longer than a hatchling."
  small_linf_fix: Give L∞ in mm.
  small_fish: "the largest fish is only {largest:g}, so these lengths may not be in mm."
  small_fish_fix: Give --unit cm; or, for so small a fish, --hatch-length.
  late_maturity: "age {age} is past the last age, {last}."
  late_maturity_fix: Raise --max-age.
  impossible: "{value:g} is not a possible value."
  impossible_fix: "Give a number above 0 and at most {most:whole}."
  exists: this file already exists.
  exists_fix: Choose another with --out FILE.yaml.
