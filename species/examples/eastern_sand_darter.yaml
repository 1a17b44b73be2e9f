# yaml-language-server: $schema=../../docs/species.schema.json
# Viability as it is assessed today: density dependence, an Allee effect, correlated rates, whole
# fish and catastrophes of varying size.
name: {en: Eastern Sand Darter, fr: Dard de sable}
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

published:
  - {what: b, find: mvp.model.b, value: 0.01865,
     reason: {
       en: "Here first-year noise acts on uncrowded mortality; on all of it, b would be about 0.0185",
       fr: "Ici, le bruit de la première année agit sur la mortalité à faible densité; sur toute la mortalité, b vaudrait environ 0,0185"}}
  - {what: {en: "MVP, by risk", fr: PMV selon le risque}, find: mvp.mvp.mvp, by: risk,
     values: {0.05: 3335, 0.01: 11465},
     reason: {
       en: The authors invert a logistic regression; here the size is searched for directly,
       fr: "Les auteurs inversent une régression logistique; ici, l’effectif est cherché directement"}}
