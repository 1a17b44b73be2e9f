# yaml-language-server: $schema=../docs/species.schema.json
name: Bull Trout
scientific_name: Salvelinus confluentus
source: >-
  Caskenette, Young and Koops (2016), Recovery potential modelling of Bull Trout
  (Saskatchewan–Nelson rivers populations) in Alberta, DFO Res. Doc. 2016/099

# All fish share their first two years, then grow up small-bodied or large-bodied.
life_cycle:
  census: post-breeding
  durations: {yoy: 1, j1: 1, j2: 1, j3: 1, j4: maturity, adult: longevity}
  stages: {yoy: yoy, juvenile: [j1, j2, j3, j4], adult: adult}
  longevity: froese_binohlan_ln
  branch_at: j2
  source: Figure 1 and equation 6 of the study

lengths:
  fork: {slope: 0.968, intercept: -2.018, source: Budy et al. (2010)}

# As in the study, each simulated year draws every range afresh and derives its rates from the draw.
forms:
  small:
    share: 0.5
    growth:
      length: fork
      von_bertalanffy:
        linf: {uniform: [326, 361]}
        k: {uniform: [0.14, 0.17]}
        t0: {uniform: [-0.21, 0.01]}
      start_age: 0.2
      source: Table 1 of the study
    survival:
      lorenzen: {m0: {uniform: [76.5, 103.5]}}
      inferred: m0 of 90 ± 15%. The study prints only its span over all growth rates
  large:
    growth:
      length: fork
      von_bertalanffy:
        linf: {uniform: [768, 844]}
        k: {uniform: [0.12, 0.14]}
        t0: {uniform: [0.17, 0.32]}
      start_age: 0.4
      source: Table 1 of the study
    survival:
      lorenzen: {m0: {uniform: [180.2, 243.8]}}
      inferred: m0 of 212 ± 15%. The study prints only its span over all growth rates

maturity:
  at_length: froese_binohlan_ln
  source: Equation 4 of the study, after Froese and Binohlan (2000)

fecundity:
  power: {a: 1100, b: 2.6, at_length: 282}
  spawning_interval: {uniform: [1, 2]}
  source: Table 1 of the study, for the spawning interval
  inferred: The curve of eggs on fork length, from the study's fecundity terms

max_growth: {rate: 1.4, source: Table 1 of the study}

scenarios:
  mixed:
    description: Half of the young grow up small-bodied; stable
    calibrate: {lever: m0, target: 1}
  small:
    description: Small-bodied fish only; stable
    set: {forms.small.share: 1, max_growth.rate: 1.8}
    calibrate: {lever: m0, target: 1}
  large:
    description: Large-bodied fish only; stable
    set: {forms.small.share: 0, max_growth.rate: 1.3}
    calibrate: {lever: m0, target: 1}
  mixed_growing: {like: mixed, calibrate: {lever: m0, target: max}}
  small_growing: {like: small, calibrate: {lever: m0, target: max}}
  large_growing: {like: large, calibrate: {lever: m0, target: max}}
  small_declining: {like: small, calibrate: {lever: m0, target: 0.9}}
  small_collapsing: {like: small, calibrate: {lever: m0, target: 0.75}}

  uncertain:
    description: Both forms, with what is not known kept apart from what varies between years
    set:
      forms.small.growth.von_bertalanffy: {linf: 343.5, k: 0.155, t0: -0.1}
      forms.large.growth.von_bertalanffy: {linf: 806, k: 0.13, t0: 0.245}
      forms.small.survival.lorenzen.m0: 90
      forms.large.survival.lorenzen.m0: 212
      fecundity.spawning_interval: 1.5
      calibrate: {lever: m0, target: 1}
      simulation.measure: stochastic
      variation: {mortality_cv: 0.1, assumed: The study has no data on year-to-year variation}
      uncertainty:
        inputs:
          forms.small.survival.lorenzen.m0: {uniform: [76.5, 103.5]}
          forms.large.survival.lorenzen.m0: {uniform: [180.2, 243.8]}
          fecundity.spawning_interval: {uniform: [1, 2]}
          forms.small.share: {uniform: [0.1, 0.9]}
          variation.mortality_cv: {uniform: [0.05, 0.2]}
        names:
          forms.small.survival.lorenzen.m0: the mortality of small-bodied fish
          forms.large.survival.lorenzen.m0: the mortality of large-bodied fish
          fecundity.spawning_interval: the spawning interval
          forms.small.share: the share of small-bodied fish
          variation.mortality_cv: the year-to-year spread of mortality
        assumed: >-
          The ranges of the share and of the spread of mortality. Growth is held at the midpoints
          of its ranges

simulation: {measure: geometric_mean}

habitat:
  rule: stage_length
  available_ha: 16000
  source: 16,000 km of stream at the 10 m width that the study assumes

elasticity:
  scenarios: &trends
    [mixed, small, large, mixed_growing, small_growing, large_growing, small_declining,
     small_collapsing]
harm: {scenarios: *trends}
mvp: {scenarios: [mixed, small, large]}
recovery: {scenarios: small_declining}
project: {scenarios: mixed}

# Adults, from COSEWIC (2012) by way of Table A2-1 of the study.
populations:
  Oldman River Basin: {size: 1940, group: basins}
  Bow River Basin: {size: 2623, group: basins}
  Red Deer River Basin: {size: 540, group: basins}
  North Saskatchewan River Basin: {size: 5115, group: basins}
  Waterton River: {size: 40, group: waterbodies}
  Drywood Creek: {size: 40, group: waterbodies}
  Lower Oldman River: {size: 60, group: waterbodies}
  Belly River: {size: 250, group: waterbodies}
  Upper Livingstone River: {size: 280, group: waterbodies}
  Castle River and Oldman Reservoir: {size: 310, group: waterbodies}
  Upper Oldman River: {size: 410, group: waterbodies}
  St Mary River: {size: 550, group: waterbodies}
  Middle Bow River: {size: 10, group: waterbodies}
  Jumpingpound Creek: {size: 15, group: waterbodies}
  Canyon Creek: {size: 20, group: waterbodies}
  Flat Creek: {size: 40, group: waterbodies}
  Upper Spray River: {size: 40, group: waterbodies}
  Lake Minnewanka: {size: 58, group: waterbodies}
  Lower Elbow River: {size: 105, group: waterbodies}
  Upper Elbow River: {size: 115, group: waterbodies}
  Highwood River: {size: 190, group: waterbodies}
  Ghost River: {size: 385, group: waterbodies}
  Sheep River: {size: 445, group: waterbodies}
  Upper Kananaskis River: {size: 1200, group: waterbodies}
  Little Red Deer River: {size: 10, group: waterbodies}
  Red Deer River: {size: 530, group: waterbodies}
  Baptiste River: {size: 50, group: waterbodies}
  Lower North Saskatchewan River: {size: 75, group: waterbodies}
  Nordegg River: {size: 105, group: waterbodies}
  Clearwater River: {size: 390, group: waterbodies}
  Middle North Saskatchewan River: {size: 400, group: waterbodies}
  Blackstone River: {size: 720, group: waterbodies}
  Upper North Saskatchewan River: {size: 950, group: waterbodies}
  Pinto Lake and Cline River: {size: 1150, group: waterbodies}
  Brazeau River: {size: 1275, group: waterbodies}

published:
  - what: Elasticity, small form at λ = 1.8
    find: elasticity.elasticity.mean
    where: {scenario: small_growing}
    by: rate
    values: {survival.yoy: 0.16, survival.juvenile: 0.74, survival.adult: 0.10}
    reason: &inferred Fecundity and the range of m0 are inferred here
  - {what: "Elasticity, small form at λ = 1", find: elasticity.elasticity.mean, where: {scenario: small}, by: rate,
     values: {survival.yoy: 0.12, survival.juvenile: 0.67, survival.adult: 0.21}, reason: *inferred}
  - {what: "Elasticity, large form at λ = 1.3", find: elasticity.elasticity.mean, where: {scenario: large_growing},
     by: rate, values: {survival.yoy: 0.15, survival.juvenile: 0.71, survival.adult: 0.14}, reason: *inferred}
  - {what: "Elasticity, large form at λ = 1", find: elasticity.elasticity.mean, where: {scenario: large}, by: rate,
     values: {survival.yoy: 0.13, survival.juvenile: 0.67, survival.adult: 0.20}, reason: *inferred}
  - what: Elasticity, mixed at λ = 1
    find: elasticity.elasticity.mean
    where: {scenario: mixed}
    by: rate
    values: {survival.juvenile_small: 0.10, survival.juvenile_large: 0.44, survival.adult_small: 0.04,
             survival.adult_large: 0.16}
    reason: *inferred
  - {what: "Elasticity, mixed at λ = 1.4", find: elasticity.elasticity.mean, where: {scenario: mixed_growing}, by: rate,
     values: {survival.juvenile_small: 0.01, survival.juvenile_large: 0.56},
     reason: Not traced. The study does not say how it shared a change in m0 between the forms; here both scale alike}
  - {what: Chronic harm to juvenile survival, find: harm.chronic.harm, where: {rate: survival.juvenile}, by: scenario,
     values: {small_growing: -0.61, large_growing: -0.33}}
  - {what: Removal of all stages for a decline of 0.01, find: harm.transient.removal,
     where: {scenario: mixed, stage: all, decline: 0.01}, value: 0.10, reason: The study reads it from a figure}
  - what: MVP at threshold 2 and 15% catastrophes
    find: mvp.mvp.mvp
    where: {threshold: 2, catastrophe: 0.15}
    by: scenario
    values: {mixed: 336, small: 1110, large: 3930}
    reason: &curve >-
      The study reads its MVPs from fitted power curves, and some inputs are inferred here. Its low
      MVP for a mixed population does not appear
  - {what: "MVP, mixed, at threshold 2 and 10% catastrophes", find: mvp.mvp.mvp,
     where: {scenario: mixed, threshold: 2, catastrophe: 0.1}, value: 95, reason: *curve}
  - what: MVP, mixed, at threshold 50 and 15% catastrophes
    find: mvp.mvp.mvp
    where: {scenario: mixed, threshold: 50, catastrophe: 0.15}
    value: 1900000
    reason: >-
      The study extrapolates a power curve. MVP is proportional to the threshold, so its own 336
      adults at a threshold of 2 mean 8,400 at 50
  - what: Area per fish (m²)
    find: mapv.area_per_fish.area_m2
    where: {scenario: mixed}
    by: class
    values: {j1: 0.4, j4_small: 8.6, adult_small: 18.3, j4_large: 69.1, adult_large: 176.4}
    reason: Not traced. Lengths here are those at the midpoints of the study's ranges
  - {what: Chance of extirpation in 100 years, find: mvp.persistence.extirpation,
     where: {scenario: mixed, threshold: 50, catastrophe: 0.15, group: basins}, value: 0.073,
     reason: "The study has catastrophes at 1.9% a year, which implies a longer generation than the one here"}
