# yaml-language-server: $schema=../docs/species.schema.json
# The French is model-translated, and needs review before publication.
name: {en: Bull Trout, fr: Omble à tête plate}
scientific_name: Salvelinus confluentus
source:
  en: Caskenette, Young and Koops (2016), a study of the Saskatchewan–Nelson rivers populations in Alberta
  fr: >-
    Caskenette, Young et Koops (2016), étude des populations de la rivière Saskatchewan et du fleuve Nelson en
    Alberta

# All fish share their first two years, then grow up small-bodied or large-bodied.
life_cycle:
  census: post-breeding
  durations: {yoy: 1, j1: 1, j2: 1, j3: 1, j4: maturity, adult: longevity}
  stages: {yoy: yoy, juvenile: [j1, j2, j3, j4], adult: adult}
  longevity: froese_binohlan_ln
  branch_at: j2
  source: {en: Figure 1 and equation 6 of the study, fr: Figure 1 et équation 6 de l’étude}

lengths:
  fork: {slope: 0.968, intercept: -2.018, source: Budy et al. (2010)}

# As in the study, each simulated year draws every range afresh and derives its rates from the draw.
forms:
  small:
    share: 0.5
    growth:
      length: fork
      von_bertalanffy:
        linf: {uniform: [326, 361]}
        k: {uniform: [0.14, 0.17]}
        t0: {uniform: [-0.21, 0.01]}
      start_age: 0.2
      source: {en: Table 1 of the study, fr: Tableau 1 de l’étude}
    survival:
      lorenzen: {m0: {uniform: [76.5, 103.5]}}
      inferred:
        en: m0 of 90 ± 15%. The study prints only its span over all growth rates
        fr: m0 de 90 ± 15 %. L’étude n’en donne que l’étendue pour tous les taux de croissance
  large:
    growth:
      length: fork
      von_bertalanffy:
        linf: {uniform: [768, 844]}
        k: {uniform: [0.12, 0.14]}
        t0: {uniform: [0.17, 0.32]}
      start_age: 0.4
      source: {en: Table 1 of the study, fr: Tableau 1 de l’étude}
    survival:
      lorenzen: {m0: {uniform: [180.2, 243.8]}}
      inferred:
        en: m0 of 212 ± 15%. The study prints only its span over all growth rates
        fr: m0 de 212 ± 15 %. L’étude n’en donne que l’étendue pour tous les taux de croissance

maturity:
  at_length: froese_binohlan_ln
  source:
    en: Equation 4 of the study, after Froese and Binohlan (2000)
    fr: Équation 4 de l’étude, d’après Froese et Binohlan (2000)

fecundity:
  power: {a: 1100, b: 2.6, at_length: 282}
  spawning_interval: {uniform: [1, 2]}
  source:
    en: Table 1 of the study, for the spawning interval
    fr: Tableau 1 de l’étude, pour l’intervalle entre les frais
  inferred:
    en: The curve of eggs on fork length, from the study's fecundity terms
    fr: La courbe des œufs selon la longueur à la fourche, d’après les termes de fécondité de l’étude

max_growth: {rate: 1.4,
 source: {en: Table 1 of the study, fr: Tableau 1 de l’étude}}

scenarios:
  mixed:
    description:
      en: Half of the young grow up small-bodied; stable
      fr: La moitié des jeunes deviennent de petite taille; stable
    calibrate: {lever: m0, target: 1}
  small:
    description: {en: Small-bodied fish only; stable, fr: Poissons de petite taille seulement; stable}
    set: {forms.small.share: 1, max_growth.rate: 1.8}
    calibrate: {lever: m0, target: 1}
  large:
    description: {en: Large-bodied fish only; stable, fr: Poissons de grande taille seulement; stable}
    set: {forms.small.share: 0, max_growth.rate: 1.3}
    calibrate: {lever: m0, target: 1}
  mixed_growing: {like: mixed, calibrate: {lever: m0, target: max}}
  small_growing: {like: small, calibrate: {lever: m0, target: max}}
  large_growing: {like: large, calibrate: {lever: m0, target: max}}
  small_declining: {like: small, calibrate: {lever: m0, target: 0.9}}
  small_collapsing: {like: small, calibrate: {lever: m0, target: 0.75}}

  uncertain:
    description:
      en: Both forms, with what is not known kept apart from what varies between years
      fr: Les deux formes, en séparant l’inconnu de ce qui varie d’une année à l’autre
    set:
      forms.small.growth.von_bertalanffy: {linf: 343.5, k: 0.155, t0: -0.1}
      forms.large.growth.von_bertalanffy: {linf: 806, k: 0.13, t0: 0.245}
      forms.small.survival.lorenzen.m0: 90
      forms.large.survival.lorenzen.m0: 212
      fecundity.spawning_interval: 1.5
      calibrate: {lever: m0, target: 1}
      simulation.measure: stochastic
      variation: {mortality_cv: 0.1,
       assumed: {en: The study has no data on year-to-year variation,
                 fr: L’étude n’a pas de données sur la variation interannuelle}}
      uncertainty:
        inputs:
          forms.small.survival.lorenzen.m0: {uniform: [76.5, 103.5]}
          forms.large.survival.lorenzen.m0: {uniform: [180.2, 243.8]}
          fecundity.spawning_interval: {uniform: [1, 2]}
          forms.small.share: {uniform: [0.1, 0.9]}
          variation.mortality_cv: {uniform: [0.05, 0.2]}
        names:
          forms.small.survival.lorenzen.m0:
            en: the mortality of small-bodied fish
            fr: la mortalité des poissons de petite taille
          forms.large.survival.lorenzen.m0:
            en: the mortality of large-bodied fish
            fr: la mortalité des poissons de grande taille
          fecundity.spawning_interval: {en: the spawning interval, fr: l’intervalle entre les frais}
          forms.small.share: {en: the share of small-bodied fish, fr: la part des poissons de petite taille}
          variation.mortality_cv:
            en: the year-to-year spread of mortality
            fr: la variabilité interannuelle de la mortalité
        assumed:
          en: >-
            The ranges of the share and of the spread of mortality. Growth is held at the midpoints of its ranges
          fr: >-
            Les plages de la part et de la variabilité de la mortalité. La croissance est fixée au milieu de ses
            plages

simulation: {measure: geometric_mean}

habitat:
  rule: stage_length
  available_ha: 16000
  source:
    en: 16,000 km of stream at the 10 m width that the study assumes
    fr: 16 000 km de cours d’eau, à la largeur de 10 m que suppose l’étude

elasticity:
  scenarios: &trends
    [mixed, small, large, mixed_growing, small_growing, large_growing, small_declining,
     small_collapsing]
harm: {scenarios: *trends}
mvp: {scenarios: [mixed, small, large]}
recovery: {scenarios: small_declining}
project: {scenarios: mixed}

# Adults, from COSEWIC (2012) by way of Table A2-1 of the study.
populations:
  Oldman River Basin: {size: 1940, group: basins}
  Bow River Basin: {size: 2623, group: basins}
  Red Deer River Basin: {size: 540, group: basins}
  North Saskatchewan River Basin: {size: 5115, group: basins}
  Waterton River: {size: 40, group: waterbodies}
  Drywood Creek: {size: 40, group: waterbodies}
  Lower Oldman River: {size: 60, group: waterbodies}
  Belly River: {size: 250, group: waterbodies}
  Upper Livingstone River: {size: 280, group: waterbodies}
  Castle River and Oldman Reservoir: {size: 310, group: waterbodies}
  Upper Oldman River: {size: 410, group: waterbodies}
  St Mary River: {size: 550, group: waterbodies}
  Middle Bow River: {size: 10, group: waterbodies}
  Jumpingpound Creek: {size: 15, group: waterbodies}
  Canyon Creek: {size: 20, group: waterbodies}
  Flat Creek: {size: 40, group: waterbodies}
  Upper Spray River: {size: 40, group: waterbodies}
  Lake Minnewanka: {size: 58, group: waterbodies}
  Lower Elbow River: {size: 105, group: waterbodies}
  Upper Elbow River: {size: 115, group: waterbodies}
  Highwood River: {size: 190, group: waterbodies}
  Ghost River: {size: 385, group: waterbodies}
  Sheep River: {size: 445, group: waterbodies}
  Upper Kananaskis River: {size: 1200, group: waterbodies}
  Little Red Deer River: {size: 10, group: waterbodies}
  Red Deer River: {size: 530, group: waterbodies}
  Baptiste River: {size: 50, group: waterbodies}
  Lower North Saskatchewan River: {size: 75, group: waterbodies}
  Nordegg River: {size: 105, group: waterbodies}
  Clearwater River: {size: 390, group: waterbodies}
  Middle North Saskatchewan River: {size: 400, group: waterbodies}
  Blackstone River: {size: 720, group: waterbodies}
  Upper North Saskatchewan River: {size: 950, group: waterbodies}
  Pinto Lake and Cline River: {size: 1150, group: waterbodies}
  Brazeau River: {size: 1275, group: waterbodies}

references:
  - >-
    Budy, P., Bowerman, T., and Thiede, G. 2010. Bull trout population assessment in northeastern Oregon: a template
    for recovery planning. 2009 Annual Progress Report to US Fish and Wildlife Research Service. 48 p.

labels:
  mixed: {en: mixed forms, fr: formes mixtes}
  small: {en: small form, fr: petite forme}
  large: {en: large form, fr: grande forme}
  mixed_growing: {en: "mixed forms, growing", fr: "formes mixtes, en croissance"}
  small_growing: {en: "small form, growing", fr: "petite forme, en croissance"}
  large_growing: {en: "large form, growing", fr: "grande forme, en croissance"}
  small_declining: {en: "small form, declining", fr: "petite forme, en déclin"}
  small_collapsing: {en: "small form, collapsing", fr: "petite forme, en chute"}
  uncertain: {en: with uncertainty, fr: avec incertitude}
  j1: {en: juvenile 1, fr: juvénile 1}
  j2: {en: juvenile 2, fr: juvénile 2}
  j3: {en: juvenile 3, fr: juvénile 3}
  j4: {en: juvenile 4, fr: juvénile 4}
  basins: {en: river basins, fr: bassins}
  waterbodies: {en: waterbodies, fr: plans d’eau}
  Oldman River Basin: {en: Oldman River Basin, fr: Bassin de la rivière Oldman}
  Bow River Basin: {en: Bow River Basin, fr: Bassin de la rivière Bow}
  Red Deer River Basin: {en: Red Deer River Basin, fr: Bassin de la rivière Red Deer}
  North Saskatchewan River Basin: {en: North Saskatchewan River Basin, fr: Bassin de la rivière Saskatchewan Nord}
  Waterton River: {en: Waterton River, fr: Rivière Waterton}
  Drywood Creek: {en: Drywood Creek, fr: Ruisseau Drywood}
  Lower Oldman River: {en: Lower Oldman River, fr: Rivière Oldman inférieure}
  Belly River: {en: Belly River, fr: Rivière Belly}
  Upper Livingstone River: {en: Upper Livingstone River, fr: Rivière Livingstone supérieure}
  Castle River and Oldman Reservoir: {en: Castle River and Oldman Reservoir, fr: Rivière Castle et réservoir Oldman}
  Upper Oldman River: {en: Upper Oldman River, fr: Rivière Oldman supérieure}
  St Mary River: {en: St Mary River, fr: Rivière St Mary}
  Middle Bow River: {en: Middle Bow River, fr: Rivière Bow moyenne}
  Jumpingpound Creek: {en: Jumpingpound Creek, fr: Ruisseau Jumpingpound}
  Canyon Creek: {en: Canyon Creek, fr: Ruisseau Canyon}
  Flat Creek: {en: Flat Creek, fr: Ruisseau Flat}
  Upper Spray River: {en: Upper Spray River, fr: Rivière Spray supérieure}
  Lake Minnewanka: {en: Lake Minnewanka, fr: Lac Minnewanka}
  Lower Elbow River: {en: Lower Elbow River, fr: Rivière Elbow inférieure}
  Upper Elbow River: {en: Upper Elbow River, fr: Rivière Elbow supérieure}
  Highwood River: {en: Highwood River, fr: Rivière Highwood}
  Ghost River: {en: Ghost River, fr: Rivière Ghost}
  Sheep River: {en: Sheep River, fr: Rivière Sheep}
  Upper Kananaskis River: {en: Upper Kananaskis River, fr: Rivière Kananaskis supérieure}
  Little Red Deer River: {en: Little Red Deer River, fr: Rivière Little Red Deer}
  Red Deer River: {en: Red Deer River, fr: Rivière Red Deer}
  Baptiste River: {en: Baptiste River, fr: Rivière Baptiste}
  Lower North Saskatchewan River: {en: Lower North Saskatchewan River, fr: Rivière Saskatchewan Nord inférieure}
  Nordegg River: {en: Nordegg River, fr: Rivière Nordegg}
  Clearwater River: {en: Clearwater River, fr: Rivière Clearwater}
  Middle North Saskatchewan River: {en: Middle North Saskatchewan River, fr: Rivière Saskatchewan Nord moyenne}
  Blackstone River: {en: Blackstone River, fr: Rivière Blackstone}
  Upper North Saskatchewan River: {en: Upper North Saskatchewan River, fr: Rivière Saskatchewan Nord supérieure}
  Pinto Lake and Cline River: {en: Pinto Lake and Cline River, fr: Lac Pinto et rivière Cline}
  Brazeau River: {en: Brazeau River, fr: Rivière Brazeau}

published:
  - what: {en: "Elasticity, small form at λ = 1.8", fr: "Élasticité, petite forme à λ = 1,8"}
    find: elasticity.elasticity.mean
    where: {scenario: small_growing}
    by: rate
    values: {survival.yoy: 0.16, survival.juvenile: 0.74, survival.adult: 0.10}
    reason: &inferred
      en: Fecundity and the range of m0 are inferred here
      fr: La fécondité et la plage de m0 sont déduites ici
  - {what: {en: "Elasticity, small form at λ = 1", fr: "Élasticité, petite forme à λ = 1"},
     find: elasticity.elasticity.mean, where: {scenario: small}, by: rate,
     values: {survival.yoy: 0.12, survival.juvenile: 0.67, survival.adult: 0.21}, reason: *inferred}
  - {what: {en: "Elasticity, large form at λ = 1.3", fr: "Élasticité, grande forme à λ = 1,3"},
     find: elasticity.elasticity.mean, where: {scenario: large_growing},
     by: rate, values: {survival.yoy: 0.15, survival.juvenile: 0.71, survival.adult: 0.14}, reason: *inferred}
  - {what: {en: "Elasticity, large form at λ = 1", fr: "Élasticité, grande forme à λ = 1"},
     find: elasticity.elasticity.mean, where: {scenario: large}, by: rate,
     values: {survival.yoy: 0.13, survival.juvenile: 0.67, survival.adult: 0.20}, reason: *inferred}
  - what: {en: "Elasticity, mixed at λ = 1", fr: "Élasticité, mixte à λ = 1"}
    find: elasticity.elasticity.mean
    where: {scenario: mixed}
    by: rate
    values: {survival.juvenile_small: 0.10, survival.juvenile_large: 0.44, survival.adult_small: 0.04,
             survival.adult_large: 0.16}
    reason: *inferred
  - {what: {en: "Elasticity, mixed at λ = 1.4", fr: "Élasticité, mixte à λ = 1,4"},
     find: elasticity.elasticity.mean, where: {scenario: mixed_growing}, by: rate,
     values: {survival.juvenile_small: 0.01, survival.juvenile_large: 0.56},
     reason: {en: Not traced. The study does not say how it shared a change in m0 between the forms; here both scale
                  alike,
              fr: "Écart non élucidé. L’étude ne dit pas comment elle répartit un changement de m0 entre les formes;
                  ici, les deux varient de même"}}
  - {what: {en: Chronic harm to juvenile survival, fr: Dommages chroniques à la survie des juvéniles},
     find: harm.chronic.harm, where: {rate: survival.juvenile}, by: scenario,
     values: {small_growing: -0.61, large_growing: -0.33}}
  - {what: {en: Removal of all stages for a decline of 0.01,
            fr: "Prélèvement de tous les stades pour une baisse de 0,01"},
     find: harm.transient.removal,
     where: {scenario: mixed, stage: all, decline: 0.01}, value: 0.10,
     reason: {en: The study reads it from a figure, fr: L’étude le lit sur une figure}}
  - what: {en: MVP at threshold 2 and 15% catastrophes, fr: "PMV au seuil de 2, catastrophes à 15 %"}
    find: mvp.mvp.mvp
    where: {threshold: 2, catastrophe: 0.15}
    by: scenario
    values: {mixed: 336, small: 1110, large: 3930}
    reason: &curve
      en: >-
        The study reads its MVPs from fitted power curves, and some inputs are inferred here. Its low MVP for a
        mixed population does not appear
      fr: >-
        L’étude lit ses PMV sur des courbes de puissance ajustées, et certains intrants sont déduits ici. Sa faible
        PMV pour une population mixte ne se retrouve pas
  - {what: {en: "MVP, mixed, at threshold 2 and 10% catastrophes",
            fr: "PMV, mixte, au seuil de 2, catastrophes à 10 %"},
     find: mvp.mvp.mvp,
     where: {scenario: mixed, threshold: 2, catastrophe: 0.1}, value: 95, reason: *curve}
  - what:
      en: MVP, mixed, at threshold 50 and 15% catastrophes
      fr: PMV, mixte, au seuil de 50, catastrophes à 15 %
    find: mvp.mvp.mvp
    where: {scenario: mixed, threshold: 50, catastrophe: 0.15}
    value: 1900000
    reason:
      en: >-
        The study extrapolates a power curve. MVP is proportional to the threshold, so its own 336 adults at a
        threshold of 2 mean 8,400 at 50
      fr: >-
        L’étude extrapole une courbe de puissance. La PMV est proportionnelle au seuil; ses 336 adultes au seuil de
        2 en donnent donc 8 400 au seuil de 50
  - what: {en: Area per fish (m²), fr: Superficie par poisson (m²)}
    find: mapv.area_per_fish.area_m2
    where: {scenario: mixed}
    by: class
    values: {j1: 0.4, j4_small: 8.6, adult_small: 18.3, j4_large: 69.1, adult_large: 176.4}
    reason:
      en: Not traced. Lengths here are those at the midpoints of the study's ranges
      fr: Écart non élucidé. Les longueurs sont ici celles du milieu des plages de l’étude
  - {what: {en: Chance of extirpation in 100 years, fr: Probabilité de disparition locale en 100 ans},
     find: mvp.persistence.extirpation,
     where: {scenario: mixed, threshold: 50, catastrophe: 0.15, group: basins}, value: 0.073,
     reason: {en: "The study has catastrophes at 1.9% a year, which implies a longer generation than the one here",
              fr: "L’étude fixe les catastrophes à 1,9 % par an, ce qui suppose une génération plus longue qu’ici"}}
