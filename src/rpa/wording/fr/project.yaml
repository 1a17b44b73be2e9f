answers:
  risk: >-
    {species} ({scenario}) : pour {whose}, le risque d’atteindre le seuil de {threshold:exact} {unit} en {years}
    {years:an|ans} est de {extinction_risk:pct2}. L’effectif médian passe de {size:whole} à {median:n2}.
  risk_with_events: >-
    {species} ({scenario}) : pour {whose}, le risque d’atteindre le seuil de {threshold:exact} {unit} en {years}
    {years:an|ans} est de {extinction_risk:pct2} avec les événements, et de {risk_without:pct2} sans eux. Avec
    les événements, l’effectif médian passe de {size:whole} à {median:n2}.
  success: >-
    La probabilité de succès, c’est-à-dire de persister et de finir à {target} ou plus, est de
    {success:pct2}.
  success_with_events: >-
    La probabilité de succès, c’est-à-dire de persister et de finir à {target} ou plus, est de
    {success:pct2}, contre {success_without:pct2} sans les événements.
  occupied: >-
    En moyenne, le nombre de populations qui finissent au-dessus du seuil est de {occupied:.1f} sur {count}.
  worst: >-
    Population la plus à risque : {worst} ({risk:pct2}).
  setting: >-
    La probabilité de catastrophe est de {catastrophe:pct} {per}, et la simulation compte {runs:whole}
    répétitions.
  basis_of: "{scenario:Scénario|Scénarios} {scenario:and}. {basis}"
  prospects: Perspectives
  each: Perspectives de chaque population
  most_at_risk: Perspectives des totaux et des populations les plus à risque
  events: Événements
  routes: Dispersion

goals:
  extinction_risk: un risque d’extinction d’au plus {aim} en {years} {years:an|ans} pour {whose}
  success: une probabilité de succès d’au moins {aim} pour {whose}
  decline: un déclin médian d’au plus {aim} pour {whose}
  years_to_target: un délai médian d’au plus {aim} ans avant l’atteinte de la cible pour {whose}
  occupied: un nombre final de populations au-dessus du seuil d’au moins {aim}

solved:
  least: >-
    {species} ({scenario}) : la plus petite valeur de la clé {key} qui donne {goal} est {value:exact}; elle
    donne {achieved}.
  most: >-
    {species} ({scenario}) : la plus grande valeur de la clé {key} qui donne {goal} est {value:exact}; elle
    donne {achieved}.
  all: >-
    {species} ({scenario}) : toute valeur de la clé {key} entre {searched_from:exact} et {searched_to:exact}
    donne {goal}. Même {value:exact} donne {achieved}.
  none: >-
    {species} ({scenario}) : rien ne suffit dans cette plage. Aucune valeur de la clé {key} entre
    {searched_from:exact} et {searched_to:exact} ne donne {goal}; le résultat le plus proche est {achieved}.
  just_short: "un peu moins bon que {aim}"
  none_at_all: >-
    {species} ({scenario}) : rien ne suffit dans cette plage. Aucune valeur de la clé {key} entre
    {searched_from:exact} et {searched_to:exact} ne donne {goal}.
  error: L’intervalle de Monte-Carlo à 95 % de cette valeur va de {lower:n4} à {upper:n4}.
  open_error: >-
    L’erreur de Monte-Carlo de cette valeur n’est pas bornée d’un côté, car le résultat y reste trop proche de
    l’objectif pour que ces répétitions les distinguent.
  as_it_stands: Ce qui suit porte sur le fichier tel quel.

names:
  total: l’effectif total
  total_of: le total du groupe « {group} »
  solving: Recherche de la valeur
  swept: "risque d’extinction pour {whose}"

warnings:
  no_target: >-
    Le scénario {scenario} n’a pas de PMV qui puisse servir de cible; la probabilité de succès et le
    délai pour atteindre la cible ne sont donc pas donnés.[[ Définissez project.target.]]
  loosely_stable: >-
    Le scénario {scenario} est « stable » selon le {measure}, mais le taux de croissance réel de ses
    populations simulées est de {growth:.3f} par an entre les catastrophes. S’il était vraiment
    stable, les perspectives seraient différentes.[[ Pour cela, calez-le sur la mesure stochastic.]]
  few_fish: >-
    Avec moins de {size} poissons au départ, le risque pour {populations:and} est probablement
    sous-estimé : le hasard des naissances et des décès (stochasticité démographique) compte chez si
    peu de poissons, et il est omis.[[ Activez variation.demographic pour l’inclure.]]
  several: >-
    Augmenter {key} n’est ni toujours favorable ni toujours défavorable : l’atteinte de l’objectif bascule de
    nouveau vers {values:n}. Utilisez --between pour y chercher.

notes:
  target_is_mvp: >-
    La cible est la PMV d’une population stable dans le scénario {scenario} : {mvp:n2} {unit}, pour un risque
    de {risk:pct} de tomber à {threshold:exact} en {years} {years:an|ans}, avec une probabilité de catastrophe
    de {catastrophe:pct}.
  if_independent: >-
    Dans le scénario {scenario}, on suppose que les populations ont en commun toutes leurs mauvaises
    années et toutes leurs catastrophes, ce qui est l’hypothèse prudente. Si elles n’en avaient
    aucune en commun, le risque pour {whose} serait de {apart:pct2} ({runs:whole} répétitions) au
    lieu de {risk:pct2}.[[ Définissez links.correlation et links.shared_catastrophes.]]
  not_followed: "Les populations ne sont pas suivies dans le temps : {why}"

errors:
  sustained_too_long: >-
    project.sustained vaut {sustained} ans, mais la projection ne dure que {years} {years:an|ans}.
  sustained_too_long_fix: Réduisez cette valeur, ou augmentez project.years.
  too_many_rows: "{populations} populations sur {years:whole} {years:an|ans} donnent un tableau trop long."
  too_many_rows_fix: Suivez au plus {most:whole} années, ou moins de populations.
  solve_and_until: --solve nomme une clé et --until, son objectif; l’un ne va pas sans l’autre.
  solve_and_until_fix: Écrivez, par exemple, --solve events.hatchery.add --until success=0.9.
  not_a_goal: « {text} » n’est pas une colonne suivie d’un nombre.
  not_a_goal_fix: Écrivez, par exemple, success=0.9 ou extinction_risk=0.05.
  no_such_column: « {name} » n’est pas une colonne du tableau prospects qui puisse servir d’objectif.
  wrong_sign: >-
    le sens est inversé pour {column} : le risque, le déclin et le délai ne doivent pas dépasser l’objectif,
    et les autres doivent au moins l’atteindre.
  wrong_sign_fix: Écrivez seulement =.
  not_a_share: l’objectif pour {column} vaut {aim:exact}, mais c’est une proportion, d’au plus 1.
  not_a_share_fix: Pour 90 %, écrivez 0.9.
  negative_goal: l’objectif pour {column} vaut {aim:exact}, mais il ne peut pas être négatif.
  negative_goal_fix: Donnez un nombre supérieur ou égal à 0.
  not_a_range: « {text} » n’est pas un nombre suivi d’un nombre plus grand.
  not_a_range_fix: Écrivez, par exemple, --between 0,5000.
  no_whole_number: "{key} est un nombre entier, et la plage n’en contient aucun."
  no_whole_number_fix: Élargissez la plage.
  no_such_place: aucune population ni aucun groupe ne s’appelle « {name} ».
  which_total: >-
    le fichier contient les groupes {groups:and}, qui ne sont jamais additionnés; l’objectif pourrait donc
    viser n’importe lequel.
  which_total_fix: Nommez avec --population une population, ou un groupe pour viser son total.
  occupied_of_one: >-
    occupied compte les populations d’un total; ce ne peut donc pas être l’objectif d’une seule population.
  occupied_of_one_fix: Utilisez extinction_risk pour une seule population.
  no_such_entry: "dans le scénario {scenario}, {block:typed} n’a aucune entrée nommée « {name} »."
  no_such_entry_fix: Ajoutez-la au fichier, ou choisissez avec --scenario le scénario qui la contient.
  range_of_years: "{key} vaut {value}, ce qui n’est pas un nombre unique."
  range_of_years_fix: "Comparez des périodes avec rpa sweep --analysis project --vary {key}=1-2,1-5,1-10."
  not_a_number: "{key} n’est pas un simple nombre (valeur lue : {value})."
  not_a_number_fix: Nommez l’un des nombres que contient cette clé, ou donnez-lui une seule valeur avec --set.
  no_target: "{column} exige une cible, et le scénario n’a pas de PMV qui puisse en tenir lieu."
  no_target_fix: Donnez-en une avec --target.

figures:
  outlook:
    caption: >-
      {species} : perspectives dans le scénario {scenario}{which}. La figure montre l’effectif médian et la
      plage de 95 % des {runs:whole} répétitions. {events}Les
      effectifs situés sous l’axe sont tracés sur celui-ci.
    description: >-
      Effectifs par année, sur un axe logarithmique. Pour {whose}, la médiane passe de {size:whole} à {median:n2}.
  network:
    caption: >-
      {species} : populations liées dans le scénario {scenario}{which}. L’aire d’un cercle représente
      l’effectif actuel, en {unit}, et sa couleur, le risque d’extinction en {years} {years:an|ans}; les deux
      valeurs figurent à droite. Les flèches à droite des cercles descendent dans la liste, et celles de
      gauche remontent; les plus épaisses portent une plus grande part des poissons.
    description: >-
      {count} populations reliées par {routes} {routes:trajet|trajets}. La plus à risque est {worst}, à
      {risk:pct2}.
  bars: "Les barres du haut marquent les années des événements. "
  of_group: ", groupe {group}"
  most_at_risk: "{which}, pour les {count} populations les plus à risque"
  with_events: avec les événements
  without_events: sans les événements
  no_events: médiane et 95 % des répétitions
  more_events: "{count:whole} {count:autre événement|autres événements}"
  axis_risk: Risque d’extinction (%)
  dispersal: dispersion
  lowered: dispersion réduite par un événement
  raised: dispersion accrue par un événement
  move: poissons déplacés
  size_and_risk: "{size:whole}; {risk:pct2}"
