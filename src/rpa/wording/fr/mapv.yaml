answers:
  none: >-
    {species} ({scenario}) : il n’y a pas de population minimale viable, et donc pas de superficie minimale.
  stages: Superficie par stade pour la première cible
  totals: Superficie totale pour chaque cible
  headline: >-
    {species} ({scenario}) : une population a besoin de {area_m2:area} d’habitat convenable pour {target}
    {unit} et leurs jeunes.
  headline_linked: >-
    {species} ({scenario}) : il faut {area_m2:area} d’habitat convenable pour {target} {unit} et leurs jeunes.
  pair: >-
    {species} : une population a besoin de {low:area} d’habitat convenable si elle rebondit après les
    mauvaises années (scénario {rebounding}), et de {high:area} dans le cas contraire (scénario {other}).
    Aucun des deux chiffres ne doit être utilisé seul.
  target: >-
    Il s’agit de la PMV pour un risque de {risk:pct} de tomber à {threshold:exact} en {years} {years:an|ans},
    avec une probabilité de catastrophe de {catastrophe:pct}.
  loosely_stable: Vraiment stable, la population aurait besoin de {area_if_stable_m2:area}.
  loosely_stable_none: Si la population était vraiment stable, aucune superficie atteignable ne suffirait.
  enough: >-
    La superficie totale disponible, {available_m2:area}, suffirait à une telle population si elle est d’un
    seul tenant.
  enough_shared: >-
    La superficie disponible, {available_m2:area}, est celle de toute l’aire de répartition, que se partagent
    {populations} populations. Elle suffirait à une telle population, mais cela ne montre pas que l’une
    d’elles a assez d’habitat.
  short: >-
    La superficie totale disponible, {available_m2:area}, ne suffit pas même à une seule population de cette
    taille.
  no_verdict: >-
    On ne peut pas conclure sur la superficie totale disponible, {available_m2:area} : voir les notes.
  two_readings: >-
    On ne peut pas conclure sur la superficie totale disponible, {available_m2:area}, car les deux définitions
    de la stabilité mènent à des conclusions opposées.
  linked: Ce résultat vaut pour l’ensemble des {linked} populations liées.

notes:
  area: >-
    Les superficies sont celles d’un habitat entièrement convenable que les stades ne partagent pas, sans
    ajout pour la migration ni pour le frai.
  area_without_young: >-
    Un recensement avant la reproduction ne compte aucun poisson dans sa première année; leur habitat n’est
    donc pas compris dans le total.
  other_need: "Autre besoin de l’espèce : {need}."
  no_area: "La superficie d’habitat est omise : {why}"
  survivors: >-
    L’habitat de la première année est calculé pour les poissons qui y survivent, à leur longueur à l’âge 1,
    et non pour les œufs.
  papers_rule: >-
    Cette règle d’habitat est celle d’une étude publiée. Elle attribue de l’habitat aux œufs, de sorte que la
    superficie dépend de la fécondité retenue; par défaut[[ (sans habitat.rule)]], seuls les survivants de la
    première année sont comptés.
  given_target_unlinked: La cible a été donnée; les liens ne s’y appliquent donc pas.

figures:
  area:
    caption: >-
      {species} : superficie d’habitat convenable nécessaire à chaque stade biologique d’une population à sa
      cible de rétablissement, par scénario.
    description: Barres par stade. Dans le scénario {scenario}, leur somme est de {area_m2:area}.
