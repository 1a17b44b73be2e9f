warnings:
  adds_entry: >-
    {block:typed} n’a aucune entrée nommée « {name} »; définir {key:typed} en ajoute donc une. Vérifiez
    l’orthographe.
  unreached: >-
    Définir {key:typed} est sans effet dans le scénario {scenario} : seul un autre scénario contient ce que cette
    clé désigne.
  no_variation: >-
    Les indices vitaux du scénario {scenario} n’ont aucune variation interannuelle; le risque est
    donc probablement sous-estimé.[[ Donnez-leur une dispersion, ou définissez
    variation.mortality_cv.]]
  changes_cancelled: >-
    Le scénario {scenario} est calé de nouveau, ce qui annule ses modifications : {lever} a varié de
    {moved:change}. Avec le calage du scénario {before}, son λ serait de {growth:.3f}.[[ Pour
    conserver ce calage, ajoutez au scénario calibrate: {{keep: {before:typed}}}.]]
  set_cancelled: >-
    Le scénario {scenario} est calé après la modification des valeurs, ce qui annule leur effet sur
    la croissance : {lever} a varié de {moved:change}. Avec le calage du fichier, son λ serait de
    {growth:.3f}.[[ Pour conserver ce calage, faites la modification dans un scénario qui contient
    calibrate: {{keep: {before:typed}}}.]]
  keeps_loosely: >-
    Le scénario {scenario} conserve le calage du scénario {kept}, qui n’est « stable » que selon le {measure}.
    Le résultat donné comme vraiment stable conserve plutôt le calage d’une version vraiment stable du
    scénario {kept}.
  immature_adults: >-
    Aucun poisson n’est mature dans {names:la classe|les classes} {names:and} du stade adulte. Ces
    poissons ne pondent pas, mais comptent comme des adultes.[[ Vérifiez maturity et
    life_cycle.stages.]]
  stages_mislead: >-
    Des classes de plusieurs années permettent à certains poissons de sauter des années, ce qui
    change les résultats du scénario {scenario} : {differences:and}.[[ Donnez à life_cycle.timing la
    valeur exact pour décomposer chaque classe en âges.]]

notes:
  stabilised: >-
    Le scénario {scenario} ne précise aucun calage; la survie de la première année a donc été calée à
    {survival:n}, ce qui donne un {measure} de 1.
  written_decline: >-
    Tels qu’ils sont écrits, les indices vitaux du scénario {scenario} donnent un déclin, avec λ = {growth:.3f}. Ce
    résultat remplace leur survie de la première année, et donc ce déclin.[[ S’il est réel, indiquez-le dans
    calibrate.target.]]
  matrix_sparse: >-
    Dans le scénario {scenario}, λ, les élasticités et les dommages chroniques et temporaires décrivent une
    population à faible densité, dont la survie de la première année est maximale, et non une population à sa
    capacité de charge.
  matrix_calibrated: >-
    Dans le scénario {scenario}, λ, les élasticités et les dommages chroniques et temporaires sont calculés
    avec la survie calée de la première année, sans dépendance à la densité.
  survival_leads_in: >-
    Aucun stade ne contient l’âge 0; la survie d’un stade est donc celle qui mène à ses âges :
    la survie au stade {stage} comprend la première année de vie.[[ Ajoutez un stade pour l’âge 0 afin de compter
    plutôt la survie à partir de chaque âge.]]
  collapses: >-
    Dans le scénario {scenario}, la population s’effondre : même à faible densité, son taux de croissance
    n’est que de {growth:.3f} par an. Elle n’a donc pas de capacité de charge, et aucun effectif n’est viable.
  cycles: >-
    Dans le scénario {scenario}, le stock est cyclique : sa courbe de Ricker surcompense, de sorte qu’il ne se
    stabilise jamais à une capacité de charge. Aucune PMV n’est donnée.
  declines: >-
    Dans le scénario {scenario}, la population décline même à faible densité, avec un taux de croissance de
    {growth:.3f} par an. Elle n’a donc pas de capacité de charge, et aucun effectif n’est viable.
  decline_without_crowding: >-
    Le scénario {scenario} indique un déclin, qui est pris pour le taux de croissance à faible densité. Il est
    simulé sans dépendance à la densité, et la capacité de charge indiquée pour une population ne sert que de
    plafond.
  target_sets_matrix: >-
    Dans le scénario {scenario}, un taux de croissance supérieur à 1 correspond à une population sous sa
    capacité de charge. Cette cible ne fixe que la matrice des élasticités et des dommages, et ne s’applique
    pas ici : c’est la densité qui détermine la croissance.
  keep_wins: >-
    [[Le scénario {scenario} conserve le calage du scénario {kept}; ses propres clés calibrate.lever
    et calibrate.target ne s’appliquent donc pas.]]
  ages_rounded: >-
    Pour décomposer les classes en âges, leurs limites ont été arrondies à des âges entiers : {ends:and}.

errors:
  out_of_reach: >-
    aucune valeur du levier {lever} ne donne un {measure} de {target:g} : la valeur atteignable la plus proche
    est {nearest:n4}.
  out_of_reach_fix: Choisissez une cible atteignable ou l’autre levier, ou vérifiez les autres indices vitaux.
  no_generation: >-
    les catastrophes sont exprimées par génération, dont la durée n’est pas définie : les adultes ne meurent
    jamais.
  no_generation_fix: Donnez à catastrophes.per la valeur year.

basis:
  as_written: >-
    Ce résultat prend tels quels les indices vitaux du fichier; la croissance est mesurée par le {measure}.
  stable: "Ce résultat suppose une population stable : le {measure} a été fixé à 1."
  calibrated: "Ce résultat repose sur une croissance supposée : le {measure} a été fixé à {target:n4}."
  kept: >-
    Ce résultat conserve le calage du scénario {kept_from}, qui est lui-même une hypothèse; la croissance est
    mesurée par le {measure}.
  sparse: >-
    Ce résultat décrit une population à faible densité, dont la survie de la première année est maximale; la
    croissance est mesurée par le {measure}.
  at_capacity: >-
    Ce résultat suppose une population à sa capacité de charge et capable de rebondir, avec un λ central de
    {central_lambda:.3f} à faible densité.
  differs: La croissance supposée diffère d’un point à l’autre.
  no_rebound: Rien ne permet à la population de rebondir après une mauvaise année.
  assumed_values: Les valeurs sont supposées, et non mesurées, pour {blocks}.

parts:
  generation_time: la durée d’une génération, en années,
  growth: λ
  elasticity: l’élasticité à la survie au stade {stage}
  difference: "{what} est de {by_stage:n} par classes contre {by_age:n} par âges"
  ages: "{name} couvre les âges {first} à {last}"
