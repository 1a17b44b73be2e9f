answers:
  headline: >-
    {species} ({scenario}) gives its largest sustained yield, {largest_kg:n2} kg a year, at F =
    {f_max:.2f}, from an unfished stock of {unfished_spawners:n2} spawners.
  rising: >-
    {species} ({scenario}) has no largest sustained yield for F up to {max_f:g}: the highest in that
    range, {largest_kg:n2} kg a year, lies at its edge. The unfished stock has {unfished_spawners:n2} spawners.
  collapses: "{species} ({scenario}) collapses even unfished, so it has no sustained yield."
  cycles: "{species} ({scenario}) cycles even unfished, so it has no steady stock to fish from."
  yield: Yield
  sensitivity: The % change in each output for a 1% rise in a parameter
  test: The model against observed ages
  lost: "The stock is lost from F = {f_collapse:.2f} on."
  no_variation: Years do not vary in this model, and there are no catastrophes.

warnings:
  size_held: >-
    Scenario {scenario} changes the rates, but its crowding is solved anew so that the unfished stock keeps its stated
    size.[[ To see what the change does to that size, give density.beta in its place; summary.csv has the value.]]
  fishing_is_free: >-
    In scenario {scenario}, fishing costs almost no eggs, because hardly any fish would have spawned
    again. If fish are caught before they spawn, these yields are not sustainable.

notes:
  stock_collapses: "Scenario {scenario} collapses from F = {first:g} on: the stock cannot replace itself."
  stock_cycles: "Scenario {scenario} cycles between F = {first:g} and {last:g}, so it has no sustained yield there."
  spawn_first: Fish spawn before they are caught, and only that year's spawners meet the fishery.
  ks_test: The Kolmogorov–Smirnov test is conservative for whole ages, and takes the fish to be a random sample.
  not_tested: "Sample {sample} is not tested: the model has no steady stock at F = {f:g}."

figures:
  yield:
    caption: "The first-year and sustained yield of {species} (left), and its spawning potential ratio (right), against fishing mortality."
    description: "Curves against F from 0 to {f:g}, where the spawning potential ratio has fallen to {spr:n}."
  spawner_ages:
    caption: "The ages of {species} spawners at equilibrium under each fishing mortality."
    description: "One line for each F from {low:g} to {high:g}. Old fish vanish as F rises."
  observed_ages:
    caption: "The observed ages of {species} beside the model's spawners."
    description: "Bars of observed shares by age, with the model as a line, for {count} {count:sample|samples}."

errors:
  needs_ages: harvest needs age classes and a single growth form.
  needs_curve: harvest needs a recruitment curve, and there is none.
  needs_curve_fix: Add density.max_survival, or density.curve.
  needs_size: harvest needs the size of the stock.
  needs_size_fix: Add density.spawners, beta or removals.
  needs_weights: harvest needs weights.
  needs_weights_fix: "Add weight: {{power: {{a: …, b: …}}}}."
  no_fish: "{key} has no fish."
  no_fish_fix: Give counts by age.
  needs_ages_fix: "Describe the species with max_age, or with life_cycle.timing: exact and a last age."
  tipping_point: "with an Allee effect at {allee:exact} fish, a stock of {spawners:n} spawners is at its tipping point, so it cannot be the unfished stock."
  tipping_point_fix: Lower density.allee, or check the size of the stock.
