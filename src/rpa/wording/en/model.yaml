errors:
  no_growth_curve: "a growth curve is needed, and there is none."
  no_growth_curve_fix: "Add growth: {{von_bertalanffy: {{linf: …, k: …, t0: …}}}}."
  no_length_at_age: "{key} has no length at age {age}, which is needed."
  no_length_at_age_fix: "Add it; age 0 is at hatching."
  implausible: "the growth curve gives {length:.3g} mm at age {age:g}, which is not plausible."
  implausible_within_error: "the growth curve gives {length:.3g} mm at age {age:g} within its error, which is not plausible."
  implausible_fix: "Give hatch_length (in place of t0, or under data), or start later with start_age."
  no_age_at_maturity: "an age at maturity is needed, and there is none."
  no_age_at_maturity_fix: "Add maturity: {{at_age: …}} or {{at_length: …}}."
  length_never_reached: "{key}.at_length is {length:g} mm, which fish never reach."
  length_never_reached_fix: "Give a length below linf."
  class_too_short: "class {name} would last {years:.2g} years, but needs 1 or more."
  class_too_short_fix: "Drop a class before it, or check maturity and longevity."
  no_conversion: "{measure} length must be converted, and no conversion is given."
  no_conversion_fix: "Add lengths: {{{measure}: {{slope: …}}}}, from total length."
  group_name_taken: "{name} already names a rate."
  group_name_taken_fix: "Rename it."
  no_such_rate: "{key} names {name}, which is no rate of this life cycle."
  no_survival: "{key}.by_stage is missing {name}."
  no_survival_fix: Give each class a survival.
  no_eggs: "fish of class {name} are mature, but {key} gives them no eggs."
  no_eggs_fix: Add their eggs, or set their maturity to 0.
  no_weight: "the weight at age {age} is needed, and not given."
  no_weight_fix: "Add weight: {{power: {{a: …, b: …}}}} or {{by_age: …}}, in grams."
  m0_length: "{key}.length differs from that of the growth curve, which m0 must share."
  m0_length_fix: Remove it, and convert m0.
  no_adults: adults are counted, but no fish reaches a stage named adult.
  no_adults_fix: Name the breeding stage adult.
  too_many_matrices: "{size:whole} random matrices of {classes} classes are too many."
  too_many_matrices_fix: "Use at most {most:whole}."
  too_many_eggs: fecundity gives more than 10^12 eggs a female.
  too_many_eggs_fix: Check a and b; lengths are in mm.
  none_has_eggs: "the life cycle never breeds: no class is both mature and has eggs."
  none_has_eggs_fix: Check fecundity and maturity.
  none_survives: "the life cycle never breeds: no fish survives to a class with eggs."
  none_survives_fix: Look for a survival of 0.
  last_class_barren: "the last class, {name}, does not breed."
  last_class_barren_fix: Give it eggs, or drop it.
  too_many_ages: "exact timing would need ages up to {age:n}, past the limit of {most}."
  too_many_ages_fix: Shorten the durations, or let the last class last for life.

warnings:
  tiny_hatchling: >-
    A hatchling of {length:n} mm is smaller than any freshwater fish. Lengths must be in mm; if these are in cm,
    as FishBase gives them, every area is hundreds of times too small.
  odd_adult: "An adult of {length:n} mm is outside the range of freshwater fishes. Lengths must be in mm, not in cm or m."
  too_many_eggs: >-
    {eggs:n} eggs would outweigh a fish of {length:n} mm, which weighs about {grams:n2} g. Check the eggs, and that
    lengths are in mm and not in cm: every area rests on them.
  odd_weight: >-
    A fish of {length:n} mm weighs about {usual:n} g, but this file gives {grams:n} g. Weights must be in grams, and
    their formula must take lengths in mm.
