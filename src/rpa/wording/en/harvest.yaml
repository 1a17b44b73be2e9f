answers:
  headline: >-
    {species} ({scenario}) gives its largest sustained yield, {largest_kg:n} kg a year, at F =
    {f_max:.2f}, from an unfished stock of {unfished_spawners:n} spawners.
  rising: >-
    {species} ({scenario}) has no largest sustained yield for F up to {max_f:g}: the highest in that
    range, {largest_kg:n} kg a year, lies at its edge. The unfished stock has {unfished_spawners:n} spawners.
  collapses: "{species} ({scenario}) collapses even unfished, so it has no sustained yield."
  cycles: "{species} ({scenario}) cycles even unfished, so it has no steady stock to fish from."
  yield: Yield
  sensitivity: The % change in each output for a 1% rise in a parameter
  test: The model against observed ages

warnings:
  fishing_is_free: >-
    In scenario {scenario}, fishing costs almost no eggs, because hardly any fish would have spawned
    again. If fish are caught before they spawn, these yields are not sustainable.

notes:
  stock_collapses: "Scenario {scenario} collapses from F = {first:g} on: the stock cannot replace itself."
  stock_cycles: "Scenario {scenario} cycles between F = {first:g} and {last:g}, so it has no sustained yield there."
  spawn_first: Fish spawn before they are caught, and only that year's spawners meet the fishery.
  ks_test: The Kolmogorov–Smirnov test is conservative for whole ages, and takes the fish to be a random sample.

figures:
  yield:
    caption: "The first-year and sustained yield of {species}, and its spawning potential ratio, against fishing mortality."
    description: "Curves against F from 0 to {f:g}, where the spawning potential ratio has fallen to {spr:n}."
  spawner_ages:
    caption: "The ages of {species} spawners at equilibrium under each fishing mortality."
    description: "One line for each F from {low:g} to {high:g}. Old fish vanish as F rises."
  observed_ages:
    caption: "The observed ages of {species} beside the model's spawners."
    description: "Bars of observed shares by age, with the model as a line, for {count} sample(s)."
