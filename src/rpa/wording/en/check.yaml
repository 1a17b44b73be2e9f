answers:
  headline: "{species} is valid: {classes} classes with a {census} census. In scenario {scenario}, λ is {lambda:.3f}."
  life_history: Life history
  scenarios: Scenarios
  plan: "The plan of rpa {command}"

notes:
  inferred_inputs: "Some inputs are inferred, not published: see {blocks}."
  assumed_inputs: "Some inputs are assumed, not measured: see {blocks}."
  no_plan: "Scenario {scenario} cannot be simulated: {why}"

figures:
  life_cycle:
    caption: "The life cycle of {species} in scenario {scenario}. Circles are ages or classes. Grey numbers are the yearly chances of surviving and moving on, or (↻) of surviving and staying."
    description: "A diagram of {count} classes from egg to adult, with arrows for survival and for breeding by {breeders} of them."
  life_history:
    caption: "The life history of {species} in scenario {scenario}: the central values of each class, at the age that it starts."
    description: "Panels against age. Yearly survival runs from {low:n} to {high:n}, and eggs reach {eggs:n} a female."

plan:
  runs: "{runs:whole} runs of {years} years, from seed {seed}, {fish}."
  whole_fish: in whole fish
  fractional_fish: with no chance in single births and deaths
  any_size: "One population of {classes} classes, at each size that is tried, counted in {unit}."
  crowded: "Its starting size is its capacity, under {curve} density dependence."
  uncrowded: It does not rebound after a bad year.
  allee: "Fecundity is halved at {fish:exact} mature fish."
  catastrophes_after: "A chance of {chance:pct} a year, after the year's step. {killed}"
  catastrophes_instead: "A chance of {chance:pct} a year, in place of the year's step. {killed}"
  kills_share: "Each kills {share:pct}."
  kills_beta: Each kills half or more.
  split: "That size is split among {count} linked populations, with no events."
