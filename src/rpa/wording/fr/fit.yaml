answers:
  headline: "{model} : {estimates}."
  flagged_headline: "{model} : {estimates}. Mise en garde : lisez les notes avant d’utiliser cet ajustement."
  of_group: "{model} ({group})"
  trend: >-
    Cela représente une variation de {change:change} par an (intervalle à 95 % : {lower:change} à
    {upper:change}).
  estimate: "{parameter} = {estimate}"
  many: "{count} ajustements ont été faits, dont {flagged} {flagged:fait|font} l’objet d’une mise en garde."
  derived: >-
    {species} : la longueur, la survie et la fécondité selon l’âge découlent des tables et des formules du
    fichier.
  estimates: Estimations

notes:
  of_group: "{group} : {note}"
  not_fitted: "Aucun ajustement ({model}) : {why}"
  group_not_fitted: "Aucun ajustement ({model}, {group}) : {why}"
  points_thinned: >-
    Les figures et points.csv montrent {points:whole} des lignes; l’ajustement les a toutes utilisées.
  in_group: "{file}, {group}"
  unused_option: "{option} ne s’applique pas {models:au modèle|aux modèles} {models:or}."

errors:
  species_decides: un fichier d’espèce précise lui-même comment ajuster ses données.
  species_decides_fix: Placez l’option sous data dans le bloc, ou utilisez --set.
  no_model: aucun modèle ne s’appelle {model}.
  nothing_to_fit: les colonnes ({columns}) n’indiquent pas quoi ajuster.
  nothing_to_fit_fix: Donnez --model, et --column ROLE=NAME pour chaque rôle.
  part_of_a_curve: il manque {options:and} à la courbe de croissance.
  part_of_a_curve_fix: Donnez les trois.

figures:
  fit:
    caption: >-
      {species}, {what} : données et courbe ajustée (à gauche), et résidus, soit les données moins
      l’ajustement (à droite).
    description: >-
      Graphique de « {y} » en fonction de « {x} » pour {points:whole} points, avec la courbe ajustée; à côté,
      les résidus autour de zéro.
