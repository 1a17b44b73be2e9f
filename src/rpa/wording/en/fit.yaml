answers:
  headline: "{model}: {estimates}."
  flagged_headline: "{model}: {estimates}. Flagged: see the notes before using it."
  of_group: "{model} ({group})"
  trend: "That is a change of {change:change} a year (95% interval {lower:change} to {upper:change})."
  estimate: "{parameter} = {estimate}"
  many: "{count} fits were made; {flagged} {flagged:is|are} flagged."
  derived: "{species}: length, survival and eggs at age follow from its tables and formulas."
  estimates: Estimates

notes:
  of_group: "{group}: {note}"
  not_fitted: "Not fitted ({model}): {why}"
  group_not_fitted: "Not fitted ({model}, {group}): {why}"
  points_thinned: "Figures and points.csv show {points:whole} of the rows; the fit used them all."
  in_group: "{file}, {group}"
  unused_option: "{option} does not apply to {models:or}."

errors:
  species_decides: a species file says for itself how its data are fitted.
  species_decides_fix: Put the option under data in the block, or use --set.
  no_model: "there is no model named {model}."
  nothing_to_fit: "the columns ({columns}) do not say what to fit."
  nothing_to_fit_fix: Give --model, and --column ROLE=NAME for each role.
  part_of_a_curve: "the growth curve is missing {options:and}."
  part_of_a_curve_fix: Give all three.

figures:
  fit:
    caption: "{species}, {what}: the data with the fitted curve (left), and the residuals, or data less fit (right)."
    description: "{y} against {x} for {points:whole} points, with the fitted curve; beside it, the residuals about zero."
