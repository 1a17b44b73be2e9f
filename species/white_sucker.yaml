# yaml-language-server: $schema=../docs/species.schema.json
name: White Sucker
scientific_name: Catostomus commersonii
source: >-
  Begley, Coghlan and Zydlewski (2018), Modeling White Sucker populations to assess commercial
  harvest influence on age structure, Journal of Freshwater Ecology 33: 413–428

life_cycle:
  census: post-breeding
  max_age: 21
  stages: {yoy: 0, juvenile: 1-2, adult: 3-21}

growth:
  length: fork
  von_bertalanffy: {linf: 474.23, k: 0.3, t0: 1.162}
  by_age: {0: 9, 1: 70, 2: 135}
  inferred: A curve with k = 0.3 through the study's 201 mm at age 3 and 473 mm at age 21
  assumed: Lengths before age 3, where that curve fails; they are used only for habitat area

lengths:
  fork: {slope: 0.93, assumed: The study gives no conversion; it is used only for habitat area}

# First-year survival comes from the recruitment curve, under density.
survival:
  mortality_by_age: {2: 0.97, 3-21: 0.25}
  source: Table 1 of the study

fecundity:
  power: {a: 0.5214, b: 1.7541}
  female_share: 1
  source: Table 1 of the study
  inferred: >-
    Every spawner is credited with eggs, as the study's sensitivities require. Its alpha rests on
    the same footing, so halve female_share only if you double alpha

maturity:
  by_age: {3: 0.2, 4: 0.3, 5: 0.6, 6-21: 1}
  spawning_share: {4-21: 0.65}
  source: Table 1 of the study

weight:
  power: {a: 1.3e-5, b: 3}
  assumed: A condition factor of 1.3 on fork length. The study gives no length–weight relation

density:
  curve: beverton_holt
  recruits: {alpha: 0.0035, age: 0.5, mortality: 0.97}
  removals: [11003, 7100, 188]      # β is solved so that the unfished stock matches these
  source: Table 1 of the study, and its removals from Little Moxie Pond

variation:
  mortality_cv: {1: 0.1, 2-21: 0.2}
  assumed: The study has no year-to-year variation. These are the Eastern Sand Darter's values

scenarios:
  beverton_holt:
    description: Recruitment levels off as eggs increase
  ricker:
    description: Recruitment falls when eggs are very many
    set: {density.curve: ricker}
  stable:
    description: At equilibrium, where crowding has lowered first-year survival to give λ = 1
    calibrate: {target: 1}

habitat: {water: lake, rule: peak, available_ha: 30, source: The area of Little Moxie Pond}

elasticity: {scenarios: [beverton_holt, stable]}
harm: {scenarios: [beverton_holt, ricker]}
mvp: {scenarios: [beverton_holt, ricker]}
recovery: {scenarios: beverton_holt}
harvest: {scenarios: [beverton_holt, ricker], f: [0, 0.2, 0.466, 1]}

published:
  - {what: Removal estimate of spawners, find: fit.estimates.estimate, where: {parameter: removal_n0}, value: 19141}
  - what: Unfished spawners at the published β, Beverton–Holt
    find: harvest.summary.unfished_spawners
    set: {density.removals: null, density.beta: 1.717e-7}
    where: {scenario: beverton_holt}
    value: 19141
    reason: &beta The published β does not give the study's own stock, so β is solved for here
  - {what: "Unfished spawners at the published β, Ricker", find: harvest.summary.unfished_spawners,
     set: {density.removals: null, density.beta: 2.66e-8}, where: {scenario: ricker}, value: 19141, reason: *beta}
  - what: Sensitivity of eggs, Beverton–Holt
    find: harvest.sensitivity.sensitivity
    where: {scenario: beverton_holt, output: eggs}
    by: parameter
    values: {alpha: 1.069, beta: -0.987, a: 1.038, b: 11.217}
    reason: &lengths Lengths at age are inferred here
  - {what: "Sensitivity of eggs, Ricker", find: harvest.sensitivity.sensitivity, where: {scenario: ricker, output: eggs},
     by: parameter, values: {alpha: 0.339, beta: -0.999, a: 0.334, b: 3.356}, reason: *lengths}
  - {what: "Sensitivity of young, Ricker", find: harvest.sensitivity.sensitivity, where: {scenario: ricker, output: yoy},
     by: parameter, values: {a: -0.675, b: -6.605}, reason: *lengths}
  - what: Sensitivity of eggs to mortality at all ages
    find: harvest.sensitivity.sensitivity
    where: {output: eggs, parameter: mortality}
    by: scenario
    values: {beverton_holt: -2.333, ricker: -0.714}
    reason: >-
      The study does not say which ages it changed. Its values lie between those for all ages and
      for age 2 on
