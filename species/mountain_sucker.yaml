# yaml-language-server: $schema=../docs/species.schema.json
name: Mountain Sucker
scientific_name: Catostomus platyrhynchus
source: Fisheries and Oceans Canada's recovery potential modelling of the Milk River populations

life_cycle:
  census: post-breeding
  max_age: 6
  stages: {yoy: 0, juvenile: 1, adult: 2-6}

growth:
  von_bertalanffy: {linf: 266.3, k: 0.184, t0: -0.103}
  source: The study's fit to Hauser's (1969) mean total lengths, forced through 5 mm at hatching

# The study draws each rate from a lognormal whose median is the tabled mean, with sdlog = SD / mean.
survival:
  by_age:
    1: {median: 0.0036, sdlog: 1.111}   # SD 0.004
    2: {median: 0.184, sdlog: 0.3152}   # SD 0.058
    3: {median: 0.328, sdlog: 0.2073}   # SD 0.068
    4: {median: 0.418, sdlog: 0.1603}   # SD 0.067
    5: {median: 0.478, sdlog: 0.136}    # SD 0.065
    6: {median: 0.520, sdlog: 0.1212}   # SD 0.063
  source: Table 1 of the study, from a size-dependent catch curve

fecundity:
  by_age:
    2: {median: 593, sdlog: 0.0776}     # SD 46
    3: {median: 1048, sdlog: 0.0544}    # SD 57
    4: {median: 1516, sdlog: 0.0567}    # SD 86
    5: {median: 1966, sdlog: 0.0432}    # SD 85
    6: {median: 2381, sdlog: 0.0412}    # SD 98
  source: Table 1 of the study, from Montana fish (Hauser 1969)

maturity:
  by_age: {2: {uniform: [0, 1]}, 3-6: 1}
  assumed: The study takes half of age 2 to be mature, and draws anything from none to all

groups:
  survival.immature: survival.1-2
  everything: [survival.all, fecundity.all, maturity.2]

scenarios:
  stable:
    description: All mortality lowered until the geometric mean of λ is 1, as in the study
    calibrate: {lever: m0, target: 1}
  stable_observed_density:
    description: Stable, with adults at the density seen in California
    like: stable
    set:
      habitat.adults_per_ha: 428
    source: Moyle and Vondracek (1985). The study's methods print 248; its tables use 428

simulation: {measure: geometric_mean}

habitat:
  rule: geometric_mean
  available_ha: 12
  source: The potential habitat of the Milk rivers population, as given in the study

elasticity: {scenarios: [base, stable]}
harm: {scenarios: [base, stable], targets: [1, 1.28]}
mvp: {scenarios: stable, threshold: [50, 20, 2]}
mapv: {scenarios: [stable, stable_observed_density]}

recovery:
  adults: 6400     # the study's own target
  threshold: 2
  strategies:
    immature +20%: {survival.immature: 0.2}
    immature +84%: {survival.immature: 0.84}
    adult +20%: {survival.adult: 0.2}
    adult +28%: {survival.adult: 0.28}
    all +28%: {survival.all: 0.28}
    immature +84%, adult +28%: {survival.immature: 0.84, survival.adult: 0.28}

published:
  - {what: Geometric mean λ, find: elasticity.summary.geometric_mean, where: {scenario: base}, value: 0.78,
     reason: Not traced}
  - {what: Generation time (years), find: elasticity.summary.generation_time, where: {scenario: base}, value: 3.3,
     reason: The study does not say which definition it used}
  - what: Effort to reach λ = 1
    find: harm.effort.effort
    where: {scenario: base, target: 1}
    by: rate
    values: {survival.immature: 0.65, survival.adult: 0.70, survival.all: 0.34, fecundity.all: 1.30, everything: 0.26}
  - what: Effort to reach λ = 1.28
    find: harm.effort.effort
    where: {scenario: base, target: 1.28}
    by: rate
    values: {survival.immature: 1.37, survival.adult: 1.47, survival.all: 0.71, fecundity.all: 2.74, everything: 0.54}
  - {what: Maximum scope, find: harm.effort.maximum_scope, where: {scenario: base, target: 1}, by: rate,
     values: {survival.immature: 4.43, survival.adult: 0.92}}
  - {what: Plausible scope, find: harm.effort.plausible_scope, where: {scenario: base, target: 1}, by: rate,
     values: {survival.immature: 0.84, survival.adult: 0.28}, reason: Sampling error in a 97.5% point}
  - what: Geometric mean λ of a strategy
    find: recovery.recovery.geometric_mean
    by: strategy
    values: {immature +84%: 1.09, adult +28%: 0.86, all +28%: 0.98, "immature +84%, adult +28%": 1.20}
  - {what: Years to recover, find: recovery.recovery.years_to_recovery, by: strategy,
     values: {immature +84%: 43, "immature +84%, adult +28%": 21}, reason: Not traced}
  - {what: "Median years from 6,400 adults to 2", find: recovery.recovery.years_to_extinction,
     where: {strategy: status quo}, value: 32, reason: Not traced}
  - what: MVP at 10% catastrophes, by threshold
    find: mvp.mvp.mvp
    where: {catastrophe: 0.1}
    by: threshold
    values: {2: 260, 20: 1130, 50: 2554}
    reason: &unproportional >-
      The model requires MVP to be proportional to the threshold, and the published values are not.
      They fit a threshold counted in females at one end and in adults at the other
  - {what: "MVP at 15% catastrophes, by threshold", find: mvp.mvp.mvp, where: {catastrophe: 0.15}, by: threshold,
     values: {2: 570, 20: 2760, 50: 6400}, reason: *unproportional}
  - {what: "Area for 6,396 adults (m²)", find: mapv.mapv.area_m2, set: {mapv.adults: 6396}, where: {stage: total},
     by: scenario, values: {stable: 29903, stable_observed_density: 166490}}
