# yaml-language-server: $schema=../docs/species.schema.json
# The French is model-translated, and needs review before publication.
name: {en: Black Redhorse, fr: Chevalier noir}
scientific_name: Moxostoma duquesnei
source: {en: Young and Koops (2014), fr: Young et Koops (2014)}

life_cycle:
  census: post-breeding
  max_age: 16
  stages: {yoy: 0, juvenile: 1-3, adult: 4-16}

growth:
  von_bertalanffy: {linf: 490.3, k: 0.263, t0: -0.0686}
  source:
    en: Total lengths from the Grand River (Reid 2009, as the study cites it), forced through 8.8 mm at hatching
    fr: Longueurs totales de la rivière Grand (Reid 2009, cité par l’étude), forcées à 8,8 mm à l’éclosion
  inferred:
    en: All three parameters, refitted to the lengths in Table 1 of the study
    fr: Les trois paramètres, réajustés aux longueurs du tableau 1 de l’étude

# The study draws each rate from a lognormal whose median is the tabled mean, with sdlog = SD / mean.
survival:
  by_age:
    1: {median: 0.00044, sdlog: 0.44}     # already lowered by the study to give λ = 1
    2: {median: 0.487, sdlog: 0.1211}     # SD 0.059
    3: {median: 0.615, sdlog: 0.0813}     # SD 0.050
    4: {median: 0.677, sdlog: 0.0665}     # SD 0.045
    5: {median: 0.713, sdlog: 0.0575}     # SD 0.041
    6: {median: 0.735, sdlog: 0.0517}     # SD 0.038
    7: {median: 0.750, sdlog: 0.0480}     # SD 0.036
    8: {median: 0.760, sdlog: 0.0461}     # SD 0.035
    9: {median: 0.768, sdlog: 0.0443}     # SD 0.034
    10: {median: 0.773, sdlog: 0.0440}    # SD 0.034
    11: {median: 0.777, sdlog: 0.0425}    # SD 0.033
    12: {median: 0.780, sdlog: 0.0423}    # SD 0.033
    13: {median: 0.782, sdlog: 0.0409}    # SD 0.032
    14: {median: 0.784, sdlog: 0.0408}    # SD 0.032
    15: {median: 0.785, sdlog: 0.0408}    # SD 0.032
    16: {median: 0.786, sdlog: 0.0407}    # SD 0.032
  source:
    en: Table 1 of the study, from a size-dependent catch curve
    fr: Tableau 1 de l’étude, d’après une courbe des prises selon la taille
  inferred:
    en: >-
      The spread of first-year survival. The tabled standard deviation of 0.033 belongs to the raw estimate of 0.075
    fr: >-
      La dispersion de la survie de la première année. L’écart-type de 0,033 du tableau est celui de l’estimation
      brute de 0,075

fecundity:
  by_age:
    3: {median: 1403, sdlog: 0.0442}      # SD 62
    4: {median: 2645, sdlog: 0.0336}      # SD 89
    5: {median: 4039, sdlog: 0.0260}      # SD 105
    6: {median: 5428, sdlog: 0.0221}      # SD 120
    7: {median: 6711, sdlog: 0.0224}      # SD 150
    8: {median: 7838, sdlog: 0.0251}      # SD 197
    9: {median: 8794, sdlog: 0.0291}      # SD 256
    10: {median: 9585, sdlog: 0.0332}     # SD 318
    11: {median: 10228, sdlog: 0.0371}    # SD 379
    12: {median: 10743, sdlog: 0.0404}    # SD 434
    13: {median: 11152, sdlog: 0.0434}    # SD 484
    14: {median: 11473, sdlog: 0.0459}    # SD 527
    15: {median: 11725, sdlog: 0.0481}    # SD 564
    16: {median: 11992, sdlog: 0.0496}    # SD 595
  source:
    en: Table 1 of the study, which cites Kott and Rathmann (1985)
    fr: Tableau 1 de l’étude, qui cite Kott et Rathmann (1985)

maturity:
  by_age: {3: 0.25, 4: 0.75, 5-16: 1}
  source: {en: "The study, which cites Reid (2006)", fr: "L’étude, qui cite Reid (2006)"}

max_growth: {rate: 1.6,
 source: {en: Vélez-Espino and Koops (2009), fr: Vélez-Espino et Koops (2009)}}

groups:
  survival.early_adult: survival.5-10
  survival.late_adult: survival.11-16
  fecundity.early_adult: fecundity.3-10
  fecundity.late_adult: fecundity.11-16

scenarios:
  growing:
    description:
      en: First-year survival raised to give the fastest growth for a fish of this size
      fr: Survie de la première année haussée pour donner la croissance maximale d’un poisson de cette taille
    calibrate: {target: max}
  stable:
    description:
      en: First-year survival set to give λ = 1
      fr: Survie de la première année fixée pour donner λ = 1
    calibrate: {target: 1}
  declining:
    description:
      en: First-year survival lowered to give the decline that marks a species Threatened
      fr: Survie de la première année abaissée pour donner le déclin d’une espèce menacée
    calibrate: {target: 0.97}

simulation: {measure: geometric_mean}
habitat: {rule: peak}

harm: {scenarios: [growing, stable, declining]}
mvp:
  risk: [0.015, 0.01]     # the study's knee falls at 1.5%
  years: [100, 180]
recovery: {scenarios: declining}

labels:
  early_adult: {en: early adult, fr: jeune adulte}
  late_adult: {en: late adult, fr: vieil adulte}

published:
  - {what: {en: λ of the tabled rates, fr: λ des indices du tableau},
     find: elasticity.summary.lambda, where: {scenario: base}, value: 1}
  - {what: {en: First-year survival for λ = 1, fr: Survie de la première année pour λ = 1},
     find: elasticity.summary.first_year_survival, where: {scenario: stable},
     value: 0.00044}
  - {what: {en: Generation time (years), fr: Durée d’une génération (années)},
     find: elasticity.summary.generation_time, where: {scenario: base}, value: 8.2}
  - what: {en: Elasticity at λ = 1.6, fr: "Élasticité à λ = 1,6"}
    find: elasticity.elasticity.elasticity
    where: {scenario: growing}
    by: rate
    values: {survival.yoy: 0.19, survival.juvenile: 0.54, survival.early_adult: 0.26, survival.late_adult: 0.01,
             fecundity.early_adult: 0.18, fecundity.late_adult: 0.00}
  - what: {en: Elasticity at λ = 1, fr: Élasticité à λ = 1}
    find: elasticity.elasticity.elasticity
    where: {scenario: stable}
    by: rate
    values: {survival.yoy: 0.12, survival.juvenile: 0.36, survival.early_adult: 0.43, survival.late_adult: 0.09,
             fecundity.early_adult: 0.09, fecundity.late_adult: 0.03}
  - what:
      en: MVP at threshold 50, by catastrophe chance
      fr: PMV au seuil de 50, par probabilité de catastrophe
    find: mvp.mvp.mvp
    where: {threshold: 50, risk: 0.015, years: 100}
    by: catastrophe
    values: {0.1: 770, 0.15: 1720}
    reason: &knee
      en: The study reads the knee of a fitted curve, and its first-year spread is inferred here
      fr: L’étude lit le coude d’une courbe ajustée, et sa dispersion de la première année est déduite ici
  - {what: {en: "MVP at threshold 50 and 15% catastrophes, over 180 years",
            fr: "PMV au seuil de 50, catastrophes à 15 %, sur 180 ans"},
     find: mvp.mvp.mvp,
     where: {threshold: 50, catastrophe: 0.15, risk: 0.015, years: 180}, value: 5810, reason: *knee}
  - what:
      en: MVP at threshold 2, by catastrophe chance
      fr: PMV au seuil de 2, par probabilité de catastrophe
    find: mvp.mvp.mvp
    where: {threshold: 2, risk: 0.015, years: 100}
    by: catastrophe
    values: {0.1: 130, 0.15: 270}
    reason: &unproportional
      en: The model requires MVP to be proportional to the threshold, and the published values are not
      fr: Le modèle exige une PMV proportionnelle au seuil, et les valeurs publiées ne le sont pas
  - {what: {en: "MVP at threshold 2 and 15% catastrophes, over 180 years",
            fr: "PMV au seuil de 2, catastrophes à 15 %, sur 180 ans"},
     find: mvp.mvp.mvp,
     where: {threshold: 2, catastrophe: 0.15, risk: 0.015, years: 180}, value: 930, reason: *unproportional}
  - {what: {en: "Area for 1,720 adults (m²)", fr: Superficie pour 1 720 adultes (m²)},
     find: mapv.mapv.area_m2, set: {mapv.adults: 1720}, by: stage,
     values: {yoy: 5000, juvenile: 37000, adult: 103000, total: 145000},
     reason: {en: The study rounds to 0.1 ha, fr: "L’étude arrondit à 0,1 ha"}}
