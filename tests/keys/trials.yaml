# A change for every key. In a trial, each of `each` is made alone, to the fish with `given`.
# `refuses` lists the changes whose effect is an error. conftest.py writes the data files.

fish:
  name: Ruffe
  life_cycle: {census: post-breeding, max_age: 3, stages: {yoy: 0, adult: 1-3}}
  growth: {von_bertalanffy: {linf: 120, k: 0.6, hatch_length: 5}}
  survival: {lorenzen: {m0: 100}}
  fecundity: {power: {a: 150, b: 3, at_length: 80}}
  maturity: {logistic: {l50: 60, slope: 0.1}}
  weight: {power: {a: 0.00001, b: 3}}
  variation: {mortality_cv: 0.1}
  calibrate: {lever: none}
  populations: {East: {size: 400, lower: 300, upper: 600}, West: {size: 250}}
  simulation: {pool: 1000, measure: deterministic}
  elasticity: {runs: 100}
  harm: {runs: 100, declines: 0.01, removals: 0.5, repeated: {rates: survival.all, cuts: 0.1, every: 2, years: 10, runs: 100}}
  mvp: {runs: 100, risk: 0.2, years: 10, threshold: 50, catastrophe: 0.15}
  recovery: {runs: 100, years: 100, strategies: {help: {survival.all: 0.1}}}
  project: {runs: 100, years: 10}

# What a fish needs besides, for an analysis to take it. A trial with a density block needs nothing.
needs:
  harvest: {density: {max_survival: 0.05, spawners: 1000}}

trials:
  - each:
      life_cycle.census: pre-breeding
      life_cycle.stages: {yoy: 0, juvenile: 1, adult: 2-3}
      growth.von_bertalanffy.linf: 130
      growth.von_bertalanffy.k: 0.7
      growth.von_bertalanffy.hatch_length: 6
      growth.by_age: {2: 70}
      growth.start_age: 0.1
      survival.lorenzen.m0: 105
      survival.by_age: {2: 0.3}
      fecundity.power.a: 170
      fecundity.power.b: 2.5
      fecundity.power.at_length: 75
      fecundity.by_age: {2: 100}
      fecundity.female_share: 0.6
      fecundity.spawning_interval: 1.2
      maturity.logistic.l50: 65
      maturity.logistic.slope: 0.2
      maturity.by_age: {2: 0.6}
      maturity.spawning_share: {2: 0.7}
      weight.power.a: 0.00002
      weight.power.b: 3.1
      weight.power.at_length: 2
      density.allee: 40
      variation.mortality_cv: 0.15
      variation.first_year_sdlog: 0.3
      variation.correlation.survival: 0.8
      variation.correlation.years: 0.6
      variation.demographic: true
      groups: {survival.early: survival.1-2}
      simulation.seed: 2
      simulation.pool: 1100
      simulation.count: adult_females
      catastrophes.size: 0.8
      catastrophes.timing: instead
      catastrophes.per: year
      catastrophes.generation_time: 8
      populations.East.size: 350
      populations.East.lower: 100
      populations.East.upper: 2000
      populations.East.level: 0.5
      populations.East.group: north
      populations.East.target: 30
      populations.East.set: {fecundity.power.a: 100}
      habitat.water: lake
      habitat.rule: midyear
      habitat.adults_per_ha: 50
      habitat.available_ha: 3
      habitat.other_needs: gravel
      elasticity.runs: 120
      harm.runs: 120
      harm.targets: 3
      harm.declines: 0.02
      harm.removals: 0.2
      harm.window: 2
      mvp.runs: 170
      mvp.threshold: 80
      mvp.catastrophe: 0.4
      mvp.risk: 0.1
      mvp.years: 20
      mapv.adults: 900
      recovery.runs: 110
      recovery.years: 101
      recovery.catastrophe: 0.3
      recovery.threshold: 20
      recovery.adults: 900
      recovery.strategies.help: {survival.all: 0.2}
      harvest.max_f: 0.5
      harvest.f: 0.3
      project.runs: 120
      project.years: 12
      project.threshold: 200
      project.catastrophe: 0.4
      project.target: 30
      project.sustained: 9
      source: A study
      survival.inferred: From its results
      fecundity.assumed: A guess

  - given: {life_cycle.stages: {yoy: 0, adult: 1-4}, life_cycle.max_age: 4}
    each:
      life_cycle.max_age: {with: {life_cycle.stages.adult: 1-3}, to: 3}

  - given:
      growth.von_bertalanffy: {linf: 120, k: 0.6, t0: -0.08}
      survival: {lorenzen: {temperature: 15}}
      fecundity.power: {a: 30, b: 1}
      fecundity.power.of: weight
      maturity.logistic: {a50: 1.2, slope: 2}
      variation.correlation.survival: {neighbours: 0.9}
    each:
      growth.von_bertalanffy.t0: -0.1
      survival.lorenzen.temperature: 17
      fecundity.power.of: length
      maturity.logistic.a50: 1.4
      variation.correlation.survival.neighbours: 0.3
      variation.correlation.first_year: 0

  - given:
      growth.von_bertalanffy.linf: {mean: 120, sd: 3}
      growth.von_bertalanffy.k: {median: 0.6, sdlog: 0.05}
      survival: {lorenzen: {oldest_age: 3}}
      fecundity: {by_age: {1-3: {uniform: [100, 500]}}}
      maturity: {at_age: 1}
      calibrate: {target: 1}
    each:
      growth.von_bertalanffy.linf.mean: 135
      growth.von_bertalanffy.linf.sd: 20
      growth.von_bertalanffy.k.median: 0.7
      growth.von_bertalanffy.k.sdlog: 0.3
      fecundity.by_age.1-3.uniform: [100, 300]
      survival.lorenzen.oldest_age: 4
      maturity.at_age: 2
      variation.correlation.fecundity: 1

  - given:
      survival: {mortality_by_age: {1: 4, 2-3: 1}}
      maturity: {at_length: 50}
      weight: {by_age: {1-3: 9}}
    each:
      survival.mortality_by_age.2: 1.2
      maturity.at_length: 70
      weight.by_age.2: 11

  - given:
      lengths: {fork: {slope: 0.9}, standard: {slope: 0.8}}
      fecundity.length: fork
      maturity.length: standard
    refuses: [survival.length]
    each:
      growth.length: fork
      survival.length: fork
      fecundity.length: total
      maturity.length: total
      weight.length: fork
      lengths.fork.slope: 0.95
      lengths.fork.intercept: 4
      lengths.standard.slope: 0.85

  - refused_by: [harvest]
    given:
      life_cycle: {census: post-breeding, durations: {yoy: 1, small: 2, large: longevity}, longevity: 5, stages: {yoy: yoy, adult: [small, large]}}
    each:
      life_cycle.durations.small: 3
      life_cycle.longevity: 7
      life_cycle.timing: exact
      survival.by_stage: {small: 0.4}
      fecundity.by_stage: {small: 300}
      maturity.by_stage: {small: 0.5}

  - refused_by: [harvest]
    given:
      life_cycle.branch_at: 1
      forms: {slow: {share: 0.5, growth: {von_bertalanffy: {linf: 100, k: 0.6, hatch_length: 5}}}, fast: {}}
    each:
      life_cycle.branch_at: 3
      forms.slow.share: 0.3
      forms.slow.growth.von_bertalanffy.linf: 110
      forms.slow.survival: {lorenzen: {m0: 90}}
      forms.slow.fecundity: {power: {a: 200, b: 3, at_length: 80}}
      forms.slow.maturity: {at_age: 1}

  - given: {calibrate: {target: 1.1}}
    each:
      calibrate.lever: m0
      calibrate.target: 0.9
      calibrate.measure: geometric_mean
      simulation.measure: geometric_mean
      harm.repeated.cuts: 0.2
      harm.repeated.every: 3
      harm.repeated.rates: survival.yoy
      harm.repeated.years: 14
      harm.repeated.runs: 130

  - given: {density: {curve: beverton_holt, spawners: 1000}, max_growth: {grams_at_maturity: 20}}
    each:
      density.curve: ricker
      density.spawners: 2000
      density.max_survival: 0.04
      max_growth.grams_at_maturity: 30
      max_growth.cautious: true
      populations.East.capacity: 100
      populations.East.available_ha: 0.01

  - given: {density: {curve: beverton_holt, beta: 0.0001}, max_growth: {rate: 1.6}}
    each:
      max_growth.rate: 1.3
      density.beta: 0.0002

  - given: {density: {recruits: {alpha: 0.1, age: 0.5, mortality: 2}, removals: [500, 200, 90]}}
    each:
      density.recruits.alpha: 0.08
      density.recruits.age: 0.4
      density.recruits.mortality: 2.5
      density.removals: [500, 300, 190]

  - given:
      calibrate: null
      scenarios:
        stable: {calibrate: {target: 1, lever: m0}}
        rising: {calibrate: {target: 1.1}}
        poor: {set: {fecundity.power.b: 2}}
        dry: {like: base, set: {survival.lorenzen.m0: 110}, calibrate: {keep: stable}}
      elasticity.scenarios: dry
      harm.scenarios: dry
      mvp.scenarios: dry
      recovery.scenarios: dry
      harvest.scenarios: dry
      project.scenarios: dry
    each:
      scenarios.dry.description: A drought
      scenarios.dry.like: poor
      scenarios.dry.set.survival.lorenzen.m0: 115
      scenarios.dry.calibrate.keep: rising
      elasticity.scenarios: stable
      harm.scenarios: stable
      mapv.scenarios: stable
      recovery.scenarios: stable
      harvest.scenarios: stable
      project.scenarios: stable

  - given: {calibrate: null, scenarios: {stable: {calibrate: {target: 1}}, slow: {calibrate: {target: 1, lever: m0}}}, mvp.scenarios: stable}
    each:
      mvp.scenarios: slow

  - given: {calibrate: {keep: rising}, scenarios: {rising: {calibrate: {target: 1.1}}, falling: {calibrate: {target: 0.9}}}, mvp.scenarios: base, harvest.scenarios: base}
    each:
      calibrate.keep: falling

  - given: {populations.East.trend: {mu: -0.05, se: 0.02, first_year: 1990, last_year: 2020}}
    each:
      populations.East.trend.mu: -0.1
      populations.East.trend.first_year: 2017
      populations.East.trend.last_year: 1993

  - given: {calibrate: {target: trend}, populations.East.trend: {mu: -0.05, se: 0.02}, uncertainty.draws: 16}
    each:
      populations.East.trend.se: 0.04

  - given: {harvest.observed: {nets: {by_age: {1: 50, 2: 30, 3: 9}}}}
    each:
      harvest.observed.nets.f: 0.4
      harvest.observed.nets.by_age.2: 10

  - given:
      project.start: 2020
      populations.North: {size: 300}
      events:
        weir: {scale: survival.adult, by: 0.8, years: 2022-2028, in: East}
        silt: {scale: survival.yoy, dose: 15, today: 5, response: {0: 1, 20: 0.7}}
        nets: {remove: 20}
        hatchery: {add: 50}
        rescue: {move: 30, from: East, to: West}
    each:
      project.start: 2018
      events.weir.scale: survival.yoy
      events.weir.by: 0.6
      events.weir.years: 2022-2024
      events.weir.every: 2
      events.weir.in: West
      events.silt.dose: 18
      events.silt.today: 8
      events.silt.response: {0: 1, 20: 0.5}
      events.silt.between: step
      events.nets.remove: 30
      events.nets.stage: 1
      events.hatchery.add: 70
      events.hatchery.survival: 0.5
      events.rescue.move: 60
      events.rescue.from: North
      events.rescue.to: North

  - given:
      populations:
        East: {size: 400, set: {fecundity.power.a: 100}}
        West: {size: 250}
        North: {size: 300, set: {fecundity.power.a: 200}}
        Up: {size: 90, group: ponds}
        Down: {size: 10, group: ponds}
      links: {correlation: 0.9, dispersal: {drift: {from: East, to: West, share: 0.2}, back: {from: West, to: East, share: 0.2}, out: {from: North, to: East, share: 0.6}}}
    each:
      mvp.group: ponds
      links.correlation: 0
      links.shared_catastrophes: 0
      links.dispersal.drift.from: North
      links.dispersal.drift.to: North
      links.dispersal.back.share: 0.5
      links.dispersal.back.stage: 1
      links.dispersal.back.survival: 0.3

  - given: {uncertainty: {draws: 16, runs: 100, inputs: {survival.lorenzen.m0: {mean: 100, sd: 5}}}}
    each:
      uncertainty.inputs.survival.lorenzen.m0.sd: 9
      uncertainty.names: {survival.lorenzen.m0: mortality}
      uncertainty.draws: 32
      uncertainty.runs: 150

  - given: {uncertainty: {draws: 16, runs: 100}, growth.von_bertalanffy.error: {of: [linf], covariance: [[0.001]]}}
    each:
      growth.von_bertalanffy.error.of: [k]
      growth.von_bertalanffy.error.covariance: [[0.003]]

  - given: {uncertainty: {draws: 16, runs: 100}, fecundity.power: {a: 30, b: 1, of: weight}, density: {recruits: {alpha: 0.05}}}
    each:
      survival.lorenzen.error: {of: [m0], covariance: [[0.001]]}
      fecundity.power.error: {of: [a], covariance: [[0.001]]}
      maturity.logistic.error: {of: [l50], covariance: [[0.001]]}
      weight.power.error: {of: [a], covariance: [[0.001]]}
      density.recruits.error: {of: [alpha], covariance: [[0.001]]}

  - given: {growth: {data: {file: fish.csv, hatch_length: 5, dated: true}}}
    each:
      growth.data.file: other.csv
      growth.data.hatch_length: 6
      growth.data.linf: 125
      growth.data.means: true
      growth.data.dated: false
      growth.data.hatch_day: 100
      growth.data.encoding: cp850
      growth.data.layout: layout.yaml
      growth.data.columns: {length: second_reading}
      growth.data.where: age>=2
      growth.data.missing: age=4
      survival.data: {with: {survival.lorenzen: null}, to: fish.csv}
      maturity.data: {with: {maturity.logistic: null}, to: fish.csv}
      fecundity.data: {with: {fecundity.power: null}, to: fish.csv}
      weight.data: {with: {weight.power: null}, to: fish.csv}
      populations.East.counts: counts.csv
      density.data: recruits.csv

  - given: {survival: {data: {file: fish.csv}}, fecundity: {data: {file: fish.csv}}}
    each:
      survival.data.ages: 2-4
      survival.data.regression: true
      survival.data.weighted: true
      fecundity.data.scale: raw

  - given: {maturity: {data: {file: coded.csv, mature: [ripe, resting], female: H}}}
    each:
      maturity.data.mature: ripe
      maturity.data.immature: green
      maturity.data.female: X

  - given: {weight: {data: {file: book.xlsx, sheet: spring, as_is: true}}}
    each:
      weight.data.sheet: fall
      weight.data.unit: cm
      weight.data.weight_unit: kg
      weight.data.as_is: false

  - given: {weight: {data: {file: marks.csv, decimal: point, as_is: true}}}
    each:
      weight.data.decimal: comma

  - given: {weight: {data: {file: mixed.csv, pool: true}}}
    refuses: [weight.data.pool]
    each:
      weight.data.pool: false

  - given: {harvest.observed: {nets: {data: fish.csv}}}
    each:
      harvest.observed.nets.data: other.csv

  - given: {events: {silt: {scale: survival.yoy, dose: 5, response: {file: doses.csv, decimal: point}}}}
    each:
      events.silt.response.file: other_doses.csv
      events.silt.response.decimal: comma
      events.silt.response.encoding: cp850

  - given: {events: {silt: {scale: survival.yoy, dose: 5, response: {file: doses.xlsx, sheet: mild}}}}
    each:
      events.silt.response.sheet: harsh
