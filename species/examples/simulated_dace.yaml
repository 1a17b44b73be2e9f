# yaml-language-server: $schema=../../docs/species.schema.json
# A species fitted from one spreadsheet. Change the spreadsheet, and the next answer changes.
name: {en: Simulated Dace, fr: Naseux simulé}
source:
  en: SIMULATED data, written by scripts/simulate_example.py. This fish does not exist
  fr: Données SIMULÉES, produites par scripts/simulate_example.py. Ce poisson n’existe pas

life_cycle:
  census: post-breeding
  max_age: 7
  stages: {yoy: 0, juvenile: 1, adult: 2-7}

growth:
  data: {file: simulated_dace.csv, hatch_length: 6}

survival:                     # a size-dependent catch curve; unaged fish get ages by a key
  data: simulated_dace.csv

maturity:
  data: simulated_dace.csv

fecundity:
  data: simulated_dace.csv

weight:
  data: simulated_dace.csv

variation:
  mortality_cv: {1: 0.1, 2-7: 0.2}
  assumed:
    en: One survey cannot show how rates vary between years
    fr: Un seul relevé ne peut pas montrer la variation interannuelle des indices vitaux

max_growth: {grams_at_maturity: 3.7}

# A catch curve says little about the first year, so first-year survival is solved for.
calibrate: {target: 1}
scenarios:
  growing: {calibrate: {target: max}}
