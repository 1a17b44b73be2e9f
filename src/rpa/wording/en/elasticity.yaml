answers:
  headline: >-
    {species} ({scenario}; λ = {lambda:.3f} a year) is most sensitive to {rate}: a 1% change in it moves
    λ by {elasticity:.2f}%.
  undefined: "{species} has λ = {lambda:.3f}; its elasticities are undefined."
  summary: Growth
  groups: Elasticity of λ to groups of rates
  side_by_side: Elasticity of λ to groups of rates, by scenario
  drivers: The rates that best explain the spread in λ
  classes: Stable distribution and reproductive value
  earlier: "Together, though, the earlier stages matter more ({elasticity:.2f}%)."
  single: "That sums over the stage; no single rate matters more than {rate} ({elasticity:.2f}%)."
  linked: "That is λ of its {count} linked populations together."
  leading_population: "{populations:and} matters most: it holds {elasticity:pct2} of the elasticity of λ."
  leading_populations: "No one population leads: {populations:and} each hold {elasticity:pct2} of the elasticity of λ."
  leading_route: "The route that matters most is {route}: 1% more fish taking it moves λ by {elasticity:n2}%."
  sources: "Sources, which would grow on their own: {populations:and}."
  sinks: "Sinks, which would decline on their own: {populations:and}."
  all_balanced: Each would just replace itself on its own, so none is a source or a sink.
  roles: What each population is to its group
  routes: Elasticity of λ to the share that takes each route
  no_route: No route changes λ.
  linked_group: "The {count} linked populations of group {group} together have λ = {lambda:.3f}."

notes:
  never_die: "Generation time is undefined: adults never die."
  generation_time: Generation time is the mean age of the parents of a cohort's offspring, in steps of the matrix.
  births_from_file: "Births were taken from {file}."
  births_from_first_row: Births were taken to be the first row, as the rest can only be survival.
  births_unknown: >-
    Generation time is undefined: births cannot be told from survival, as a column below the first
    row sums to over 1.[[ Give the birth terms with --births FILE.]]
  repeated: >-
    Two separate parts of the life cycle grow at the same rate, so the stable distribution,
    reproductive value, generation time and elasticities are undefined.
  periodic: "The matrix is periodic: numbers cycle about the stable distribution and never settle on it."
  reducible: "The matrix is reducible: some stages are never reached, or lead to no offspring."
  drivers_overlap: Rates that vary together explain the same spread in λ, so their shares sum to over 100%.
  linked: >-
    With links, λ and its elasticities are those of the linked populations together: their central
    matrices, joined by dispersal. Shared years and catastrophes do not enter them. The results by
    class, by cell of the matrix and over random years are those of one population on its own.
  tied: >-
    In scenario {scenario}, parts of group {group} that do not exchange fish both ways grow at the same rate. They share
    the elasticity equally, and a change in any one would make or end its lead.

figures:
  elasticity:
    caption: "The elasticity of λ to each group of vital rates of {species}, by scenario. Lines span 95% of random years."
    description: "Dots by group and scenario. In scenario {scenario}, the highest for a stage is {rate}, at {elasticity:.2f}."
  elasticity_by_class:
    caption: "The elasticity of λ to each survival and fecundity of {species}, by age or class and by scenario. Lines span 95% of random years."
    description: "Dots by age or class. In scenario {scenario}, the highest is {rate}, at {elasticity:.2f}."
  linked:
    caption: "The elasticity of λ to each group of rates of {species} and to the routes that matter most, for its linked populations together."
    description: "Dots by group and scenario. In scenario {scenario}, the highest for a stage is {rate}, at {elasticity:.2f}."

errors:
  other_births: "these births are not part of {file}: the size differs, or a cell is larger."
  other_births_fix: Give the matrix's birth terms alone.
  never_closes: no fish reaches the breeding stage, so the life cycle never closes.
  never_closes_fix: Look for a missing transition. Columns are the stage left, rows the stage entered.
