format: 1
name: Brook Darter
life_cycle:
  census: post-breeding
  max_age: 4
  stages: {yoy: 0, juvenile: 1, adult: 2-4}
growth:
  von_bertalanffy: {linf: 75, k: 0.55, hatch_length: 5}
survival:                     # listed by the age reached
  by_age: {1: {median: 0.015, sdlog: 0.4}, 2: {mean: 0.35, sd: 0.04}, 3-4: 0.5}
  source: Invented for this test
fecundity:                    # eggs per female
  by_age: {2: 180, 3: 300, 4: 380}
maturity:
  by_age: {2: 0.8, 3-4: 1}
max_growth: {rate: 1.8}
scenarios:
  stable:
    description: All mortality scaled until the population holds steady
    calibrate: {lever: m0, target: 1}
  drought:
    like: stable
    set: {survival.by_age.3: 0.3}
  growing: {calibrate: {target: max}}
groups:
  survival.immature: survival.1-2
density: {curve: beverton_holt, max_survival: 0.05, allee: 20}
variation:
  mortality_cv: {1: 0.1, 2-4: 0.2}
  correlation: {survival: {neighbours: 0.8}, fecundity: 1, years: 0.3}
  demographic: true
catastrophes: {size: beta, timing: instead, per: year}
simulation: {pool: 1000}
mvp: {runs: 1000, threshold: 10, catastrophe: 0.02, risk: 0.05}
