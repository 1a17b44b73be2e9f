# yaml-language-server: $schema=../docs/species.schema.json
# The French is model-translated, and needs review before publication.
name: {en: Plains Minnow, fr: Méné des plaines}
scientific_name: Hybognathus placitus
source: {en: Young and Koops (2013b), fr: Young et Koops (2013b)}

# Counted just before spawning, so the "young of the year" are about to breed at age 1.
life_cycle:
  census: pre-breeding
  max_age: 3
  stages: {yoy: 1, adult: 2-3}

growth:
  von_bertalanffy: {linf: 111.9, k: 0.82, t0: -0.056}
  source:
    en: Table 1 of the study; total length, from Rock and Morgan creeks
    fr: Tableau 1 de l’étude; longueur totale, ruisseaux Rock et Morgan

survival:
  by_age:
    1: {median: 0.025, sdlog: 0.3}      # at the fastest growth
    2: {median: 0.449, sdlog: 0.04}
    3: {median: 0.523, sdlog: 0.033}
  source: {en: Table 2 of the study, fr: Tableau 2 de l’étude}
  inferred:
    en: Each spread. The study publishes no standard deviation
    fr: Chaque dispersion. L’étude ne publie aucun écart-type

fecundity:
  by_age:
    1: {median: 168, sdlog: 0.25}
    2: {median: 1511, sdlog: 0.15}
    3: {median: 3305, sdlog: 0.1}
  source:
    en: Table 2 of the study, which cites Taylor and Miller (1990) for Oklahoma fish
    fr: Tableau 2 de l’étude, qui cite Taylor et Miller (1990) pour des poissons de l’Oklahoma
  inferred:
    en: Each spread. The study publishes no standard deviation
    fr: Chaque dispersion. L’étude ne publie aucun écart-type

max_growth: {rate: 4.478,
 inferred: {en: The λ of the study's model of maximum growth, fr: Le λ du modèle de croissance maximale de l’étude}}

scenarios:
  stable:
    description:
      en: First-year survival set to give λ = 1
      fr: Survie de la première année fixée pour donner λ = 1
    calibrate: {target: 1}
  tabled_stable:
    description:
      en: The study's stable model, with first-year survival as rounded in its Table 2
      fr: Le modèle stable de l’étude, avec la survie de la première année arrondie comme dans son tableau 2
    set: {survival.by_age.1.median: 0.0012}
  low_flow:
    description:
      en: Few fish spawn at age 1, and few young survive
      fr: Peu de poissons fraient à l’âge 1, et peu de jeunes survivent
    like: tabled_stable
    set: {fecundity.by_age.1.median: 17}
  high_flow:
    description:
      en: Most fish die after spawning at age 1
      fr: La plupart des poissons meurent après le frai à l’âge 1
    set: {survival.by_age.2.median: 0.045}
  maximum_growth:
    description: {en: The rates as tabled, fr: Les indices du tableau}
  from_temperature:
    description:
      en: Survival from the growth curve and a mean temperature of 4 °C
      fr: Survie tirée de la courbe de croissance et d’une température moyenne de 4 °C
    set: {survival: {lorenzen: {temperature: 4},
     source: {en: Equations 3 to 5 of the study, fr: Équations 3 à 5 de l’étude}}}

  uncertain:
    description:
      en: What is not known, kept apart from what varies between years
      fr: L’inconnu, séparé de ce qui varie d’une année à l’autre
    set:
      survival.by_age.2: 0.449
      survival.by_age.3: 0.523
      simulation.measure: stochastic
      uncertainty:
        inputs:
          survival.by_age.1.median: {median: 0.0055, sdlog: 0.78}
          survival.by_age.1.sdlog: {uniform: [0.15, 0.8]}
          survival.by_age.2: {median: 0.449, sdlog: 0.04}
          survival.by_age.3: {median: 0.523, sdlog: 0.033}
        names:
          survival.by_age.1.median:
            en: the level of first-year survival
            fr: le niveau de la survie de la première année
          survival.by_age.1.sdlog:
            en: the year-to-year spread of first-year survival
            fr: la dispersion interannuelle de la survie de la première année
          survival.by_age.2: {en: survival to age 2, fr: la survie jusqu’à l’âge 2}
          survival.by_age.3: {en: survival to age 3, fr: la survie jusqu’à l’âge 3}
        assumed:
          en: >-
            First-year survival lies between the study's stable and maximum values with 95% confidence, and the
            yearly standard deviation of its log between 0.15 and 0.8. The spread of later survival is error in its
            estimate; that of fecundity is variation
          fr: >-
            La survie de la première année se situe à 95 % entre les valeurs stable et maximale de l’étude, et
            l’écart-type annuel de son log entre 0,15 et 0,8. La dispersion de la survie ultérieure est une erreur
            d’estimation; celle de la fécondité est une variation
      survival.by_age.1.median: 0.0055

simulation: {measure: geometric_mean}

habitat:
  rule: midyear
  available_ha: 12.1
  other_needs:
    en: 115 km of unbroken river, for the drifting eggs (Perkin and Gido 2011, as the study cites them)
    fr: 115 km de rivière sans obstacle, pour la dérive des œufs (Perkin et Gido 2011, cités par l’étude)
  source: {en: "The study, which cites COSEWIC (2012)", fr: "L’étude, qui cite le COSEPAC (2012)"}

populations:
  Canada: {size: 41751, lower: 2406, upper: 55379, level: 0.8,
   source: {en: "The study, which cites COSEWIC (2012)", fr: "L’étude, qui cite le COSEPAC (2012)"}}

elasticity: {scenarios: [maximum_growth, high_flow, stable, tabled_stable, low_flow]}
harm: {scenarios: [stable, maximum_growth, high_flow], window: 7}
mvp: {scenarios: stable, threshold: [2, 50]}
recovery: {scenarios: low_flow}

labels:
  tabled_stable: {en: "stable, as tabled", fr: "stable, selon le tableau"}
  low_flow: {en: low flow, fr: faible débit}
  high_flow: {en: high flow, fr: fort débit}
  maximum_growth: {en: maximum growth, fr: croissance maximale}
  from_temperature: {en: from temperature, fr: d’après la température}
  uncertain: {en: with uncertainty, fr: avec incertitude}

published:
  - {what: {en: From temperature, fr: D’après la température},
     find: fit.estimates.estimate, by: parameter, values: {adult_m: 0.776, m0: 63.3},
     reason: {en: "Rounding. The study prints its equation's constant as −0.65, but its result needs −0.065",
              fr: "Arrondi. L’étude donne −0,65 pour la constante de son équation, mais son résultat exige −0,065"}}
  - {what: {en: "Survival from the growth curve, out of age",
            fr: "Survie tirée de la courbe de croissance, à partir de l’âge"},
     find: fit.life_history.survival,
     where: {scenario: from_temperature}, by: class, values: {0: 0.097, 1: 0.449, 2: 0.523}}
  - {what: {en: Elasticity at maximum growth, fr: Élasticité à la croissance maximale},
     find: elasticity.elasticity.elasticity, where: {scenario: maximum_growth},
     by: rate, values: {survival.1: 0.61, survival.2: 0.32, survival.3: 0.07}}
  - {what: {en: Elasticity when stable, fr: Élasticité à l’état stable},
     find: elasticity.elasticity.elasticity, where: {scenario: tabled_stable},
     by: rate, values: {survival.1: 0.42, survival.2: 0.38, survival.3: 0.20}}
  - {what: {en: "Stable distribution, by age", fr: "Distribution stable, par âge"},
     find: elasticity.classes.stable, where: {scenario: stable}, by: class,
     values: {1: 0.59, 2: 0.268, 3: 0.142}}
  - {what: {en: Removal for a decline of 0.01, fr: "Prélèvement pour une baisse de 0,01"},
     find: harm.transient.permissive, where: {scenario: stable, decline: 0.01},
     by: stage, values: {yoy: 0.17, adult: 0.125, all: 0.075}}
  - {what: {en: Removal for a decline of 0.03, fr: "Prélèvement pour une baisse de 0,03"},
     find: harm.transient.permissive, where: {scenario: stable, decline: 0.03},
     by: stage, values: {yoy: 0.44, adult: 0.34, all: 0.21}}
  - {what: {en: Removal for a decline of 0.05, fr: "Prélèvement pour une baisse de 0,05"},
     find: harm.transient.permissive, where: {scenario: stable, decline: 0.05},
     by: stage, values: {yoy: 0.63, adult: 0.505, all: 0.325}}
  - {what: {en: "Removal for a decline of 0.01, at high flow",
            fr: "Prélèvement pour une baisse de 0,01, à fort débit"},
     find: harm.transient.permissive,
     where: {scenario: high_flow, decline: 0.01}, by: stage, values: {yoy: 0.04, adult: 0.275, all: 0.03},
     reason: {en: "The study publishes no spread, so it is inferred here",
              fr: L’étude ne publie aucune dispersion; elle est donc déduite ici}}
  - what:
      en: MVP at threshold 2, by catastrophe chance
      fr: PMV au seuil de 2, par probabilité de catastrophe
    find: mvp.mvp.mvp
    where: {threshold: 2}
    by: catastrophe
    values: {0.1: 6152, 0.15: 60646}
    reason: &spread
      en: >-
        The spread of the rates is inferred here, and growth of 1% a year more than halves this MVP. The published
        values are nearer the truly stable ones, and not proportional to the threshold
      fr: >-
        La dispersion des indices est déduite ici, et une croissance de 1 % par an réduit cette PMV de plus de
        moitié. Les valeurs publiées sont plus proches des valeurs vraiment stables, et non proportionnelles au
        seuil
  - {what: {en: "MVP at threshold 50, by catastrophe chance",
            fr: "PMV au seuil de 50, par probabilité de catastrophe"},
     find: mvp.mvp.mvp, where: {threshold: 50}, by: catastrophe,
     values: {0.1: 90532, 0.15: 1099204}, reason: *spread}
  - {what: {en: "Area per fish (m²), by age", fr: "Superficie par poisson (m²), par âge"},
     find: mapv.area_per_fish.area_m2, by: class, values: {1: 0.59, 2: 1.041, 3: 1.295}}
  - {what: {en: "Area for 60,646 adults (m²)", fr: Superficie pour 60 646 adultes (m²)},
     find: mapv.mapv.area_m2, set: {mapv.adults: 60646}, where: {stage: total},
     value: 120000}
