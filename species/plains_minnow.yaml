# yaml-language-server: $schema=../docs/species.schema.json
name: Plains Minnow
scientific_name: Hybognathus placitus
source: Fisheries and Oceans Canada's recovery potential modelling of Plains Minnow in Canada

# Counted just before spawning, so the "young of the year" are about to breed at age 1.
life_cycle:
  census: pre-breeding
  max_age: 3
  stages: {yoy: 1, adult: 2-3}

growth:
  von_bertalanffy: {linf: 111.9, k: 0.82, t0: -0.056}
  source: Table 1 of the study; total length, from Rock and Morgan creeks

survival:
  by_age:
    1: {median: 0.025, sdlog: 0.3}      # at the fastest growth
    2: {median: 0.449, sdlog: 0.04}
    3: {median: 0.523, sdlog: 0.033}
  source: Table 2 of the study
  inferred: Each sdlog. The study publishes no SD

fecundity:
  by_age:
    1: {median: 168, sdlog: 0.25}
    2: {median: 1511, sdlog: 0.15}
    3: {median: 3305, sdlog: 0.1}
  source: Table 2 of the study, from Oklahoma fish (Taylor and Miller 1990)
  inferred: Each sdlog. The study publishes no SD

max_growth: {rate: 4.478, inferred: The λ of the study's model of maximum growth}

scenarios:
  stable:
    description: First-year survival set to give λ = 1
    calibrate: {target: 1}
  tabled_stable:
    description: The study's stable model, with first-year survival as rounded in its Table 2
    set: {survival.by_age.1.median: 0.0012}
  low_flow:
    description: Few fish spawn at age 1, and few young survive
    like: tabled_stable
    set: {fecundity.by_age.1.median: 17}
  high_flow:
    description: Most fish die after spawning at age 1
    set: {survival.by_age.2.median: 0.045}
  maximum_growth:
    description: The rates as tabled
  from_temperature:
    description: Survival from the growth curve and a mean temperature of 4 °C
    set: {survival: {lorenzen: {temperature: 4}, source: Equations 3 to 5 of the study}}

  uncertain:
    description: What is not known, kept apart from what varies between years
    set:
      survival.by_age.2: 0.449
      survival.by_age.3: 0.523
      simulation.measure: stochastic
      uncertainty:
        inputs:
          survival.by_age.1.median: {median: 0.0055, sdlog: 0.78}
          survival.by_age.1.sdlog: {uniform: [0.15, 0.8]}
          survival.by_age.2: {median: 0.449, sdlog: 0.04}
          survival.by_age.3: {median: 0.523, sdlog: 0.033}
        names:
          survival.by_age.1.median: the level of first-year survival
          survival.by_age.1.sdlog: the year-to-year spread of first-year survival
          survival.by_age.2: survival to age 2
          survival.by_age.3: survival to age 3
        assumed: >-
          First-year survival lies between the study's stable and maximum values with 95%
          confidence, and its yearly sdlog between 0.15 and 0.8. The spread of later survival is
          error in its estimate; that of fecundity is variation
      survival.by_age.1.median: 0.0055

simulation: {measure: geometric_mean}

habitat:
  rule: midyear
  available_ha: 12.1
  other_needs: 115 km of unbroken river, for the drifting eggs (Perkin and Gido 2011)
  source: COSEWIC (2012)

populations:
  Canada: {size: 41751, lower: 2406, upper: 55379, level: 0.8, source: COSEWIC (2012)}

elasticity: {scenarios: [maximum_growth, high_flow, stable, tabled_stable, low_flow]}
harm: {scenarios: [stable, maximum_growth, high_flow], window: 7}
mvp: {scenarios: stable, threshold: [2, 50]}
recovery: {scenarios: low_flow}

published:
  - {what: From temperature, find: fit.estimates.estimate, by: parameter, values: {adult_m: 0.776, m0: 63.3},
     reason: "Rounding. The study prints its equation's constant as −0.65, but its result needs −0.065"}
  - {what: "Survival from the growth curve, out of age", find: fit.life_history.survival,
     where: {scenario: from_temperature}, by: class, values: {0: 0.097, 1: 0.449, 2: 0.523}}
  - {what: Elasticity at maximum growth, find: elasticity.elasticity.elasticity, where: {scenario: maximum_growth},
     by: rate, values: {survival.1: 0.61, survival.2: 0.32, survival.3: 0.07}}
  - {what: Elasticity when stable, find: elasticity.elasticity.elasticity, where: {scenario: tabled_stable},
     by: rate, values: {survival.1: 0.42, survival.2: 0.38, survival.3: 0.20}}
  - {what: "Stable distribution, by age", find: elasticity.classes.stable, where: {scenario: stable}, by: class,
     values: {1: 0.59, 2: 0.268, 3: 0.142}}
  - {what: Removal for a decline of 0.01, find: harm.transient.permissive, where: {scenario: stable, decline: 0.01},
     by: stage, values: {yoy: 0.17, adult: 0.125, all: 0.075}}
  - {what: Removal for a decline of 0.03, find: harm.transient.permissive, where: {scenario: stable, decline: 0.03},
     by: stage, values: {yoy: 0.44, adult: 0.34, all: 0.21}}
  - {what: Removal for a decline of 0.05, find: harm.transient.permissive, where: {scenario: stable, decline: 0.05},
     by: stage, values: {yoy: 0.63, adult: 0.505, all: 0.325}}
  - {what: "Removal for a decline of 0.01, at high flow", find: harm.transient.permissive,
     where: {scenario: high_flow, decline: 0.01}, by: stage, values: {yoy: 0.04, adult: 0.275, all: 0.03},
     reason: "The study publishes no spread, so it is inferred here"}
  - what: MVP at threshold 2, by catastrophe chance
    find: mvp.mvp.mvp
    where: {threshold: 2}
    by: catastrophe
    values: {0.1: 6152, 0.15: 60646}
    reason: &spread >-
      The spread of the rates is inferred here, and growth of 1% a year more than halves this MVP.
      The published values are nearer the truly stable ones, and not proportional to the threshold
  - {what: "MVP at threshold 50, by catastrophe chance", find: mvp.mvp.mvp, where: {threshold: 50}, by: catastrophe,
     values: {0.1: 90532, 0.15: 1099204}, reason: *spread}
  - {what: "Area per fish (m²), by age", find: mapv.area_per_fish.area_m2, by: class, values: {1: 0.59, 2: 1.041, 3: 1.295}}
  - {what: "Area for 60,646 adults (m²)", find: mapv.mapv.area_m2, set: {mapv.adults: 60646}, where: {stage: total},
     value: 120000}
