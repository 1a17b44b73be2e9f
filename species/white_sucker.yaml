# yaml-language-server: $schema=../docs/species.schema.json
# The French is model-translated, and needs review before publication.
name: {en: White Sucker, fr: Meunier noir}
scientific_name: Catostomus commersonii
source: {en: "Begley, Coghlan and Zydlewski (2018)", fr: "Begley, Coghlan et Zydlewski (2018)"}

life_cycle:
  census: post-breeding
  max_age: 21
  stages: {yoy: 0, juvenile: 1-2, adult: 3-21}

growth:
  length: fork
  von_bertalanffy: {linf: 474.23, k: 0.3, t0: 1.162}
  by_age: {0: 9, 1: 70, 2: 135}
  inferred:
    en: A curve with a growth coefficient of 0.3 through the study's 201 mm at age 3 and 473 mm at age 21
    fr: >-
      Une courbe de coefficient de croissance 0,3 passant par les 201 mm à l’âge 3 et les 473 mm à l’âge 21 de
      l’étude
  assumed:
    en: Lengths before age 3, where that curve fails; they are used only for habitat area
    fr: Les longueurs avant l’âge 3, où cette courbe échoue; elles ne servent qu’à la superficie d’habitat

lengths:
  fork: {slope: 0.93,
   assumed: {en: The study gives no conversion; it is used only for habitat area,
             fr: L’étude ne donne aucune conversion; elle ne sert qu’à la superficie d’habitat}}

# First-year survival comes from the recruitment curve, under density.
survival:
  mortality_by_age: {2: 0.97, 3-21: 0.25}
  source: {en: Table 1 of the study, fr: Tableau 1 de l’étude}

fecundity:
  power: {a: 0.5214, b: 1.7541}
  female_share: 1
  source: {en: Table 1 of the study, fr: Tableau 1 de l’étude}
  inferred:
    en: >-
      Every spawner is credited with eggs, as the study's sensitivities require. Its recruits per egg rest on the
      same footing, so halve the share of females only if you double those
    fr: >-
      Des œufs sont attribués à chaque géniteur, comme l’exigent les sensibilités de l’étude. Ses recrues par œuf
      reposent sur la même base : ne réduisez de moitié la proportion de femelles que si vous les doublez

maturity:
  by_age: {3: 0.2, 4: 0.3, 5: 0.6, 6-21: 1}
  spawning_share: {4-21: 0.65}
  source: {en: Table 1 of the study, fr: Tableau 1 de l’étude}

weight:
  power: {a: 1.3e-5, b: 3}
  assumed:
    en: A condition factor of 1.3 on fork length. The study gives no length–weight relation
    fr: >-
      Un coefficient de condition de 1,3 pour la longueur à la fourche. L’étude ne donne aucune relation
      longueur-poids

density:
  curve: beverton_holt
  recruits: {alpha: 0.0035, age: 0.5, mortality: 0.97}
  removals: [11003, 7100, 188]      # β is solved so that the unfished stock matches these
  source:
    en: Table 1 of the study, and its removals from Little Moxie Pond
    fr: Tableau 1 de l’étude, et ses retraits de l’étang Little Moxie

variation:
  mortality_cv: {1: 0.1, 2-21: 0.2}
  assumed:
    en: The study has no year-to-year variation. These are the Eastern Sand Darter's values
    fr: L’étude n’a pas de variation interannuelle. Ces valeurs sont celles du dard de sable

scenarios:
  beverton_holt:
    description:
      en: Recruitment levels off as eggs increase
      fr: Le recrutement plafonne quand les œufs augmentent
  ricker:
    description:
      en: Recruitment falls when eggs are very many
      fr: Le recrutement baisse quand les œufs sont très nombreux
    set: {density.curve: ricker}
  stable:
    description:
      en: At equilibrium, where crowding has lowered first-year survival to give λ = 1
      fr: À l’équilibre, où la densité a abaissé la survie de la première année pour donner λ = 1
    calibrate: {target: 1}

habitat: {water: lake, rule: peak, available_ha: 30,
 source: {en: The area of Little Moxie Pond, fr: La superficie de l’étang Little Moxie}}

elasticity: {scenarios: [beverton_holt, stable]}
harm: {scenarios: [beverton_holt, ricker]}
mvp: {scenarios: [beverton_holt, ricker]}
recovery: {scenarios: beverton_holt}
harvest: {scenarios: [beverton_holt, ricker], f: [0, 0.2, 0.466, 1]}

published:
  - {what: {en: Removal estimate of spawners, fr: Estimation des géniteurs par retraits},
     find: fit.estimates.estimate, where: {parameter: removal_n0}, value: 19141}
  - what:
      en: Unfished spawners at the published strength of crowding, Beverton–Holt
      fr: Géniteurs sans pêche, à la dépendance à la densité publiée, Beverton-Holt
    find: harvest.summary.unfished_spawners
    set: {density.removals: null, density.beta: 1.717e-7}
    where: {scenario: beverton_holt}
    value: 19141
    reason: &beta
      en: The published strength of crowding does not give the study's own stock, so it is solved for here
      fr: La dépendance à la densité publiée ne donne pas le stock de l’étude; elle est donc résolue ici
  - {what: {en: "Unfished spawners at the published strength of crowding, Ricker",
            fr: "Géniteurs sans pêche, à la dépendance à la densité publiée, Ricker"},
     find: harvest.summary.unfished_spawners,
     set: {density.removals: null, density.beta: 2.66e-8}, where: {scenario: ricker}, value: 19141, reason: *beta}
  - what: {en: "Sensitivity of eggs, Beverton–Holt", fr: "Sensibilité des œufs, Beverton-Holt"}
    find: harvest.sensitivity.sensitivity
    where: {scenario: beverton_holt, output: eggs}
    by: parameter
    values: {alpha: 1.069, beta: -0.987, a: 1.038, b: 11.217}
    reason: &lengths {en: Lengths at age are inferred here, fr: Les longueurs selon l’âge sont déduites ici}
  - {what: {en: "Sensitivity of eggs, Ricker", fr: "Sensibilité des œufs, Ricker"},
     find: harvest.sensitivity.sensitivity, where: {scenario: ricker, output: eggs},
     by: parameter, values: {alpha: 0.339, beta: -0.999, a: 0.334, b: 3.356}, reason: *lengths}
  - {what: {en: "Sensitivity of young, Ricker", fr: "Sensibilité des jeunes, Ricker"},
     find: harvest.sensitivity.sensitivity, where: {scenario: ricker, output: yoy},
     by: parameter, values: {a: -0.675, b: -6.605}, reason: *lengths}
  - what:
      en: Sensitivity of eggs to mortality at all ages
      fr: Sensibilité des œufs à la mortalité à tous les âges
    find: harvest.sensitivity.sensitivity
    where: {output: eggs, parameter: mortality}
    by: scenario
    values: {beverton_holt: -2.333, ricker: -0.714}
    reason:
      en: >-
        The study does not say which ages it changed. Its values lie between those for all ages and for age 2 on
      fr: >-
        L’étude ne dit pas quels âges elle a modifiés. Ses valeurs se situent entre celles de tous les âges et
        celles de l’âge 2 et plus
