errors:
  uncertain_and_empty: >-
    {key} a un effectif de 0 et une limite supérieure, alors qu’un intervalle se tire sur l’échelle
    logarithmique.
  uncertain_and_empty_fix: Donnez un effectif supérieur à 0, ou omettez les limites.
  not_years: "{key} vaut « {value} », qui n’est ni une année ni une plage d’années."
  not_years_fix: Écrivez une année (3), une plage (1-5), ou 5- pour un événement permanent.
  not_a_point: "{key} contient l’entrée « {entry} », mais chaque entrée doit être un seul nombre."
  not_a_point_fix: >-
    Écrivez une table comme {{1: 1, 50: 0.9}}. Les valeurs entre les entrées sont interpolées.
  response_in_percent: >-
    {key} a une réponse de {value:exact}, qui ressemble à un pourcentage, alors qu’une réponse est un facteur.
  response_in_percent_fix: Pour 80 %, écrivez 0.8, ou donnez avec today la dose qui sert de référence.
  point_twice: "{key} contient deux fois l’entrée {entry}."
  point_twice_fix: N’en gardez qu’une.
  stray: "{key} contient {name}, qui ne s’applique pas avec {beside}."
  stray_fix: Retirez {name}, ou faites-en un événement distinct.
  lacks: "{key} exige {name}."
  lacks_fix: Ajoutez {name} à l’événement.
  named_total: Une population s’appelle total, nom réservé à la somme d’un groupe.
  named_total_fix: Donnez-lui un autre nom.
  no_populations: "{key} doit agir sur des populations, et le fichier n’en nomme aucune."
  no_populations_fix: "Ajoutez-en une, par exemple populations: {{Ruisseau Amont: {{size: 400}}}}."
  nothing_to_follow: rpa {command} suit les populations du fichier, qui n’en nomme aucune.
  nothing_to_follow_fix: "Ajoutez-en une, par exemple populations: {{Ruisseau Amont: {{size: 400}}}}."
  no_trend: calibrate.target vaut trend, mais aucune population n’a de dénombrements.
  no_trend_fix: "Donnez à une population un fichier de dénombrements annuels, par exemple counts: upper.csv."
  no_such_route: "{key} agit sur le trajet « {name} », mais links.dispersal n’en a aucun de ce nom."
  no_such_route_fix: Ajoutez le trajet sous links.dispersal.
  needs_calendar: >-
    {key} contient l’année {year:g}, mais project.start vaut {start} : les années sont donc des années
    civiles.
  needs_calendar_fix: Écrivez des années civiles, ou retirez project.start.
  needs_start: >-
    {key} contient l’année {year:g}, qui semble être une année civile, mais le fichier ne donne pas
    project.start.
  needs_start_fix: >-
    Donnez à project.start l’année des effectifs des populations, ou comptez les années à partir de 1.
  no_such_population: "{key} vaut « {name} », mais aucune population ne porte ce nom."
  no_such_group: "{key} vaut « {name} », mais aucun groupe de populations liées ne porte ce nom."
  goes_nowhere: "{key} a la même population, {name}, pour départ et pour arrivée."
  goes_nowhere_fix: Nommez deux populations différentes.
  across_groups: "{key} relie les groupes {groups:and}, mais les poissons restent dans leur groupe."
  across_groups_fix: Placez les deux populations dans un même groupe.
  not_its_own: "{key} vaut pour toutes les populations; aucune ne peut donc en avoir sa propre valeur."
  not_its_own_fix: >-
    Une population peut fixer ses indices vitaux, par des nombres ou des formules. Modifiez le reste dans un
    scénario.
  never_acts: >-
    {key} vaut {years}, mais la projection parcourt les années {first} à {last}; l’événement ne peut donc
    jamais agir.
  never_acts_fix: Changez ses années, ou augmentez project.years.
  no_density: >-
    {key} agit sur la capacité de charge, mais aucun scénario n’a de dépendance à la densité; l’événement ne
    peut donc jamais agir.
  no_density_fix: Ajoutez un bloc density, ou agissez plutôt sur un indice vital.
  no_such_stage: "{key} vaut « {name} », qui n’est ni un stade ni un âge de ce cycle biologique."
  not_censused: >-
    {key} vaut « {name} », mais un recensement avant la reproduction ne compte aucun poisson d’âge 0 : les
    jeunes de l’année précédente ont alors 1 an.
  not_censused_fix: >-
    Nommez l’âge 1, ou le stade qui le contient, et inscrivez dans survival les pertes subies jusque-là.
  none_to_add: >-
    {key} désigne des poissons absents de toute population à l’équilibre; on ne peut donc pas les répartir
    entre les âges.
  none_to_add_fix: Nommez un stade que les poissons atteignent.
  shares_past_one: >-
    les trajets {routes:and} retirent {share:pct} de la classe {fish} de la population {name}, soit plus
    qu’elle n’en compte.
  shares_past_one_fix: La somme des parts qui quittent un stade d’une population ne doit pas dépasser 1.
  shares_past_one_in: >-
    à l’année {year}, sous l’effet des événements, les trajets {routes:and} retirent {share:pct} de la classe
    {fish} de la population {name}, soit plus qu’elle n’en compte.
  shares_past_one_in_fix: Réduisez le facteur de l’événement pour que la somme des parts ne dépasse pas 1.
  no_capacity: >-
    la population {name} est vide; son effectif ne peut donc pas tenir lieu de la capacité de charge qu’exige
    la dépendance à la densité.
  no_capacity_fix: Donnez-lui capacity ou available_ha.
  other_classes: >-
    les populations {first} et {second} sont liées, mais leurs propres indices vitaux leur donnent des classes
    d’âge différentes.
  other_classes_fix: >-
    Donnez-leur un même cycle biologique. Pour abréger la vie, fixez à 0 la survie des derniers âges.
  nothing_to_split: >-
    les populations du groupe {group} sont toutes vides; on ne peut donc pas répartir un total entre elles.
  nothing_to_split_fix: Donnez à chacune une capacité de charge (capacity) ou un effectif (size).
  too_large: >-
    {populations} populations liées, suivies pendant {years:whole} {years:an|ans} dans {runs:whole}
    répétitions, ne tiennent pas en mémoire.
  too_large_fix: Utilisez au plus {most:whole} répétitions, ou moins d’années.

warnings:
  starts_earlier: >-
    L’événement « {event} » commence avant le premier pas de temps, celui de l’année {first}. Il n’agit qu’à
    partir de là; ses effets antérieurs doivent être compris dans les effectifs.
  capacity_unused: >-
    Le scénario {scenario} n’a pas de dépendance à la densité; la capacité de charge ou l’habitat indiqués
    pour {populations:and} ne s’appliquent donc pas, et rien ne limite la croissance.
  capacity_event_unused: >-
    Dans le scénario {scenario}, l’événement « {event} » agit sur une capacité de charge qui ne s’applique pas
    pour {populations:and}; il y est donc sans effet.
  trend_unused: >-
    Pour {populations:and}, les dénombrements diminuent plus vite que dans le scénario {scenario}; le risque y est donc
    probablement sous-estimé.[[ Pour suivre les dénombrements, utilisez la valeur trend de calibrate.target, ou donnez à
    une telle population ses propres indices vitaux.]]
  set_unused: >-
    Dans le scénario {scenario}, les indices vitaux propres à la population {population} ne changent rien.
  capped: >-
    Dans le scénario {scenario}, l’événement « {event} » porterait un taux ({rate}) au-delà de sa limite; son
    effet est donc moindre que ne l’indique son facteur, voire nul. Une proportion ne peut dépasser 1, et
    l’intervalle entre les frais ne peut être inférieur à un an.
  route_closed: >-
    Dans le scénario {scenario}, l’événement « {event} » est sans effet : aucun poisson n’emprunte le trajet
    « {route} » ces années-là, car sa part ou le facteur d’un autre événement vaut 0, et les facteurs se
    multiplient.[[ Pour une passe migratoire, augmentez le facteur de l’obstacle lui-même.]]
  cycles: >-
    Dans le scénario {scenario}, la courbe de Ricker surcompense; les effectifs oscillent donc autour de la
    capacité de charge sans jamais se stabiliser.
  collapses: >-
    Dans le scénario {scenario}, le taux de croissance n’est que de {growth:.3f} par an, même à faible
    densité; il n’y a donc pas de capacité de charge. La simulation se fait sans effet de la densité, et une
    capacité indiquée ne sert que de plafond.
  set_replaces: >-
    Dans le scénario {scenario}, la population {population} fixe une survie que le calage avait déterminée. Sa valeur est
    prise telle quelle, à la place de la valeur calée, et donne un λ de {growth:.3f}. Pour modifier cette survie en
    proportion, utilisez un événement.

notes:
  from_today: >-
    Les événements sont des changements par rapport à aujourd’hui. Une menace déjà comprise dans les indices
    vitaux ou dans le calage compte deux fois si elle est aussi un événement.
  stocked: >-
    Une fois arrivés, les poissons ensemencés ou déplacés sont supposés aussi aptes que les poissons sauvages.
    La génétique n’est pas prise en compte.
  eggs: >-
    {key} désigne les jeunes de l’année. Dans un recensement après la reproduction, ce sont des œufs tout
    juste pondus, et ils sont comptés comme tels.
  capacity_is_size: >-
    Aucune capacité de charge n’est indiquée pour {populations:and}; on suppose donc que {populations:cette
    population|chacune} est actuellement à sa capacité de charge.
  habitat_unused: >-
    [[La capacité de charge de la population {population} est indiquée; sa clé available_ha ne
    s’applique donc pas.]]
  one_bound: >-
    La population {population} n’a qu’une limite; son effectif n’est donc tenu pour incertain que de ce côté.
  own_rates: >-
    Avec ses propres indices vitaux, qui ne sont pas recalés, la population {population} a un λ central de
    {growth:.3f} dans le scénario {scenario}, contre {usual:.3f}.
  trend: >-
    Le scénario {scenario} tire son taux de croissance entre les catastrophes, {growth:.3f} par an, des
    dénombrements faits pour {populations:and}. Une catastrophe survenue durant ces années compte donc deux
    fois.
  links_unused: "[[rpa {command} décrit une population isolée et n’utilise pas les liens.]]"
  events_unused: >-
    [[rpa {command} n’utilise pas les événements, contrairement à rpa project et à rpa status.]]
  and_others: "{count:whole} autres"
  trend_as_known: >-
    Les simulations d’une projection tiennent la tendance pour connue; leur étendue et leurs probabilités excluent donc
    son erreur.[[ rpa sweep --uncertainty en tient compte.]]

plan:
  site: Elle compte au départ {size:exact} {unit}.
  uncertain_site: >-
    Elle compte au départ environ {size:exact} {unit}; chaque répétition tire son propre effectif.
  capacity: Sa capacité de charge est de {capacity:n}, avec une dépendance à la densité de type {curve}.
  ceiling: Elle ne rebondit pas, et ne peut pas dépasser {capacity:n}.
  own_rates: Elle a ses propres indices vitaux.
  scale: Multiplie « {rate} » par {low:n}, dans {populations:and}, {when}.
  scale_varying: Multiplie « {rate} » par un facteur de {low:n} à {high:n}, dans {populations:and}, {when}.
  capacity_word: capacité de charge
  route_word: part empruntant le trajet {route}
  remove: Retire des {stage} ({fish:exact}) dans {populations:and}, {when}.
  add: Ajoute des {stage} ({fish:exact}) dans {populations:and}, {when}; survie à l’arrivée de {survival:pct}.
  move: >-
    Déplace des {stage} ({fish:exact}) depuis {leaving} vers {destination}, {when}; survie à l’arrivée de
    {survival:pct}.
  route: >-
    Chaque année, {share:pct} des {stage} quittent {leaving} pour {destination}; survie à l’arrivée de
    {survival:pct}.
  sharing: >-
    Les indices vitaux annuels sont corrélés à {correlation:n}, et {shared:pct} des catastrophes frappent
    toutes les populations à la fois.
  any_stage: poissons de plus d’un an
  of_stage: poissons du stade {stage}
  of_age: poissons d’âge {stage}
  once: à l’année {first}
  yearly: chaque année, de l’année {first} à l’année {last}
  every: tous les {every} ans, de l’année {first} à l’année {last}
