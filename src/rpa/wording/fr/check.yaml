answers:
  headline: >-
    {species} : le fichier est valide. Il décrit {classes} classes, recensées {census}. Dans le scénario
    {scenario}, λ vaut {lambda:.3f}.
  life_history: Cycle biologique
  scenarios: Scénarios
  plan: "Le plan de rpa {command}"

notes:
  inferred_inputs: Certains intrants sont déduits, et non publiés; voir {blocks}.
  assumed_inputs: Certains intrants sont supposés, et non mesurés; voir {blocks}.
  no_plan: "Le scénario {scenario} ne peut pas être simulé : {why}"

figures:
  life_cycle:
    caption: >-
      {species} : cycle biologique dans le scénario {scenario}. Les cercles sont des âges ou des classes. Les
      nombres en gris sont les probabilités annuelles de survivre et de passer à la classe suivante, ou (↻) de
      survivre et de rester dans la même.
    description: >-
      Diagramme de {count} classes, de l’œuf à l’adulte, avec des flèches pour la survie et pour la
      reproduction de {breeders} d’entre elles.
  life_history:
    caption: >-
      {species} : caractéristiques biologiques dans le scénario {scenario}. Les valeurs centrales de chaque
      classe sont placées à l’âge où elle commence.
    description: >-
      Graphiques en fonction de l’âge. La survie annuelle va de {low:n} à {high:n}, et la fécondité atteint
      {eggs:n} œufs par femelle.

plan:
  runs: "{runs:whole} répétitions de {years} {years:an|ans}, à partir du germe aléatoire {seed}, {fish}."
  whole_fish: en nombres entiers de poissons
  fractional_fish: sans stochasticité démographique
  any_size: Une population de {classes} classes, à chacun des effectifs essayés, comptés en {unit}.
  crowded: Son effectif initial est sa capacité de charge, avec une dépendance à la densité de type {curve}.
  uncrowded: Elle ne rebondit pas après une mauvaise année.
  allee: La fécondité est réduite de moitié à {fish:exact} individus matures.
  catastrophes_after: Probabilité de {chance:pct} par an, après le pas de temps annuel. {killed}
  catastrophes_instead: Probabilité de {chance:pct} par an, à la place du pas de temps annuel. {killed}
  kills_share: Chacune tue {share:pct} des poissons.
  kills_beta: Chacune tue la moitié des poissons ou plus.
  split: Cet effectif est réparti entre {count} populations liées, sans événements.
