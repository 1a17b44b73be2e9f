# yaml-language-server: $schema=../docs/species.schema.json
# The French is model-translated, and needs review before publication.
name: {en: Mountain Sucker, fr: Meunier des montagnes}
scientific_name: Catostomus platyrhynchus
source:
  en: Young and Koops (2013a), a study of the Milk River populations
  fr: Young et Koops (2013a), étude des populations de la rivière Milk

life_cycle:
  census: post-breeding
  max_age: 6
  stages: {yoy: 0, juvenile: 1, adult: 2-6}

growth:
  von_bertalanffy: {linf: 266.3, k: 0.184, t0: -0.103}
  source:
    en: >-
      The study's fit to the mean total lengths that it cites from Hauser (1969), forced through 5 mm at hatching
    fr: >-
      Ajustement de l’étude aux longueurs totales moyennes qu’elle tire de Hauser (1969), forcé à 5 mm à l’éclosion

# The study draws each rate from a lognormal whose median is the tabled mean, with sdlog = SD / mean.
survival:
  by_age:
    1: {median: 0.0036, sdlog: 1.111}   # SD 0.004
    2: {median: 0.184, sdlog: 0.3152}   # SD 0.058
    3: {median: 0.328, sdlog: 0.2073}   # SD 0.068
    4: {median: 0.418, sdlog: 0.1603}   # SD 0.067
    5: {median: 0.478, sdlog: 0.136}    # SD 0.065
    6: {median: 0.520, sdlog: 0.1212}   # SD 0.063
  source:
    en: Table 1 of the study, from a size-dependent catch curve
    fr: Tableau 1 de l’étude, d’après une courbe des prises selon la taille

fecundity:
  by_age:
    2: {median: 593, sdlog: 0.0776}     # SD 46
    3: {median: 1048, sdlog: 0.0544}    # SD 57
    4: {median: 1516, sdlog: 0.0567}    # SD 86
    5: {median: 1966, sdlog: 0.0432}    # SD 85
    6: {median: 2381, sdlog: 0.0412}    # SD 98
  source:
    en: Table 1 of the study, which cites Hauser (1969) for Montana fish
    fr: Tableau 1 de l’étude, qui cite Hauser (1969) pour des poissons du Montana

maturity:
  by_age: {2: {uniform: [0, 1]}, 3-6: 1}
  assumed:
    en: The study takes half of age 2 to be mature, and draws anything from none to all
    fr: L’étude tient la moitié des poissons d’âge 2 pour matures, et tire toute valeur entre aucun et tous

groups:
  survival.immature: survival.1-2
  everything: [survival.all, fecundity.all, maturity.2]

scenarios:
  stable:
    description:
      en: All mortality lowered until the geometric mean of λ is 1, as in the study
      fr: Toute la mortalité abaissée jusqu’à une moyenne géométrique de λ de 1, comme dans l’étude
    calibrate: {lever: m0, target: 1}
  stable_observed_density:
    description:
      en: Stable, with adults at the density seen in California
      fr: Stable, avec les adultes à la densité observée en Californie
    like: stable
    set:
      habitat.adults_per_ha: 428
    source:
      en: The study, which cites Moyle and Vondracek (1985). Its methods print 248; its tables use 428
      fr: L’étude, qui cite Moyle et Vondracek (1985). Ses méthodes donnent 248; ses tableaux utilisent 428

simulation: {measure: geometric_mean}

habitat:
  rule: geometric_mean
  available_ha: 12
  source:
    en: The potential habitat of the Milk rivers population, as given in the study
    fr: L’habitat potentiel de la population des rivières Milk, selon l’étude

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

labels:
  stable_observed_density: {en: "stable, observed density", fr: "stable, densité observée"}
  survival.immature: {en: immature survival, fr: survie des immatures}
  everything: {en: all vital rates, fr: totalité des indices vitaux}
  immature +20%: {en: immature survival +20%, fr: survie des immatures +20 %}
  immature +84%: {en: immature survival +84%, fr: survie des immatures +84 %}
  adult +20%: {en: adult survival +20%, fr: survie des adultes +20 %}
  adult +28%: {en: adult survival +28%, fr: survie des adultes +28 %}
  all +28%: {en: all survival +28%, fr: toute la survie +28 %}
  immature +84%, adult +28%: {en: "immatures +84%, adults +28%", fr: "immatures +84 %, adultes +28 %"}

published:
  - {what: {en: Geometric mean λ, fr: Moyenne géométrique de λ},
     find: elasticity.summary.geometric_mean, where: {scenario: base}, value: 0.78,
     reason: {en: Not traced, fr: Écart non élucidé}}
  - {what: {en: Generation time (years), fr: Durée d’une génération (années)},
     find: elasticity.summary.generation_time, where: {scenario: base}, value: 3.3,
     reason: {en: The study does not say which definition it used,
              fr: L’étude ne dit pas quelle définition elle emploie}}
  - what: {en: Effort to reach λ = 1, fr: Effort pour atteindre λ = 1}
    find: harm.effort.effort
    where: {scenario: base, target: 1}
    by: rate
    values: {survival.immature: 0.65, survival.adult: 0.70, survival.all: 0.34, fecundity.all: 1.30, everything: 0.26}
  - what: {en: Effort to reach λ = 1.28, fr: "Effort pour atteindre λ = 1,28"}
    find: harm.effort.effort
    where: {scenario: base, target: 1.28}
    by: rate
    values: {survival.immature: 1.37, survival.adult: 1.47, survival.all: 0.71, fecundity.all: 2.74, everything: 0.54}
  - {what: {en: Maximum scope, fr: Marge maximale}, find: harm.effort.maximum_scope, where: {scenario: base, target: 1}, by: rate,
     values: {survival.immature: 4.43, survival.adult: 0.92}}
  - {what: {en: Plausible scope, fr: Marge plausible}, find: harm.effort.plausible_scope, where: {scenario: base, target: 1}, by: rate,
     values: {survival.immature: 0.84, survival.adult: 0.28},
     reason: {en: Sampling error in a 97.5% point, fr: "Erreur d’échantillonnage d’un quantile à 97,5 %"}}
  - what: {en: Geometric mean λ of a strategy, fr: Moyenne géométrique de λ d’une stratégie}
    find: recovery.recovery.geometric_mean
    by: strategy
    values: {immature +84%: 1.09, adult +28%: 0.86, all +28%: 0.98, "immature +84%, adult +28%": 1.20}
  - {what: {en: Years to recover, fr: Délai de rétablissement (années)},
     find: recovery.recovery.years_to_recovery, by: strategy,
     values: {immature +84%: 43, "immature +84%, adult +28%": 21},
     reason: {en: Not traced, fr: Écart non élucidé}}
  - {what: {en: "Median years from 6,400 adults to 2", fr: Années médianes pour passer de 6 400 adultes à 2},
     find: recovery.recovery.years_to_extinction,
     where: {strategy: status quo}, value: 32,
     reason: {en: Not traced, fr: Écart non élucidé}}
  - what: {en: "MVP at 10% catastrophes, by threshold", fr: "PMV avec catastrophes à 10 %, par seuil"}
    find: mvp.mvp.mvp
    where: {catastrophe: 0.1}
    by: threshold
    values: {2: 260, 20: 1130, 50: 2554}
    reason: &unproportional
      en: >-
        The model requires MVP to be proportional to the threshold, and the published values are not. They fit a
        threshold counted in females at one end and in adults at the other
      fr: >-
        Le modèle exige une PMV proportionnelle au seuil, et les valeurs publiées ne le sont pas. Elles cadrent avec
        un seuil compté en femelles à un bout et en adultes à l’autre
  - {what: {en: "MVP at 15% catastrophes, by threshold", fr: "PMV avec catastrophes à 15 %, par seuil"},
     find: mvp.mvp.mvp, where: {catastrophe: 0.15}, by: threshold,
     values: {2: 570, 20: 2760, 50: 6400}, reason: *unproportional}
  - {what: {en: "Area for 6,396 adults (m²)", fr: Superficie pour 6 396 adultes (m²)},
     find: mapv.mapv.area_m2, set: {mapv.adults: 6396}, where: {stage: total},
     by: scenario, values: {stable: 29903, stable_observed_density: 166490}}
