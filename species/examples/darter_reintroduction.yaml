# yaml-language-server: $schema=../../docs/species.schema.json
# Reintroducing the darter to an empty reach. Its biology is that of eastern_sand_darter.yaml.
# The least release that succeeds:
#   rpa project darter_reintroduction --solve events.release.add --until success=0.9
name: {en: "Eastern Sand Darter, reintroduced", fr: Dard de sable réintroduit}
scientific_name: Ammocrypta pellucida
source:
  en: The public code that accompanies doi 10.1139/cjfas-2020-0288
  fr: Le code public qui accompagne l’article doi 10.1139/cjfas-2020-0288

life_cycle:
  census: pre-breeding
  max_age: 4
  stages: {yoy: 0, adult: 1-4}

growth:
  von_bertalanffy: {linf: 55.52, k: 1.59, t0: -0.47}

# First-year survival is density.max_survival, lowered by crowding.
survival:
  by_age: {2-4: 0.386}

fecundity:
  by_age:
    1-4: {median: 214.5, sdlog: 0.05}     # three clutches of 71.5 eggs

maturity:
  by_age: {1: 0.911, 2-4: 1}

density:
  curve: beverton_holt
  max_survival: 0.01766                   # gives λ = 2.14
  allee: 50

variation:
  mortality_cv: {1: 0.1, 2-4: 0.2}
  correlation: {survival: 1, fecundity: 1}
  demographic: true

catastrophes: {size: beta, timing: instead, per: year}

simulation: {count: past_first_year}

mvp:
  threshold: 1                            # lost below 2 fish
  catastrophe: 0.052
  risk: [0.05, 0.01]

populations:
  Empty Reach: {size: 0, capacity: 11465}  # the capacity is the authors' MVP at a risk of 1%

events:
  release: {add: 100, years: 1, survival: 0.5}   # half of the fish die in transit

labels:
  Empty Reach: {en: Empty Reach, fr: Tronçon vide}
  release: {en: release, fr: lâcher}

# The target is the authors' MVP at a risk of 5%.
project: {years: 50, threshold: 2, target: 3335, sustained: 15}
