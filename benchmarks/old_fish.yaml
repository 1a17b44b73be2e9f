# An invented fish with 100 ages, in keys that the last release reads too.
name: Old fish
life_cycle:
  census: post-breeding
  max_age: 100
  stages: {yoy: 0, juvenile: 1-19, adult: 20-100}
growth:
  von_bertalanffy: {linf: 1500, k: 0.05, hatch_length: 10}
weight:
  power: {a: 1e-5, b: 3}
survival:
  lorenzen: {temperature: 10}
maturity: {at_age: 20}
fecundity:
  power: {a: 1000, b: 3, at_length: 951.9}
variation:
  mortality_cv: {1: 0.1, 2-100: 0.2}
calibrate: {target: 1}
scenarios:
  fished: {set: {density: {max_survival: 0.2, spawners: 1000}}}
