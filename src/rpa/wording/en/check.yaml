answers:
  headline: "{species} is valid: {classes} classes with a {census} census. In scenario {scenario}, λ is {lambda:n4}."
  life_history: Life history
  scenarios: Scenarios

notes:
  inferred_inputs: "Some inputs are inferred, not published: see {blocks}."
  assumed_inputs: "Some inputs are assumed, not measured: see {blocks}."

figures:
  life_cycle:
    caption: "The life cycle of {species} in scenario {scenario}. Grey numbers are the yearly chances of moving on or staying."
    description: "A diagram of {count} classes from egg to adult, with arrows for survival and for breeding by {breeders} of them."
  life_history:
    caption: "The life history of {species} in scenario {scenario}: the central values of each class, at the age that it starts."
    description: "Panels against age. Yearly survival runs from {low:n} to {high:n}, and eggs reach {eggs:n} a female."
