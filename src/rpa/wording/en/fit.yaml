answers:
  headline: "{model}: {estimates}."
  estimate: "{parameter} = {estimate:n4}"
  flagged: " Flagged: see the notes before using it."
  many: "{count} fits were made; {flagged} are flagged."
  derived: "{species}: length, survival and eggs at age follow from its tables and formulas."
  estimates: Estimates

figures:
  fit:
    caption: "The {model} fit{group}: data and fitted curve, and the residuals."
    description: "{y} against {x} for {points:whole} points, with the fitted curve; beside it, the residuals about zero."
