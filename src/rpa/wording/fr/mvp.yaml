answers:
  none: "{species} ({scenario}) : il n’y a pas de population minimale viable, car {why}."
  unmet: >-
    aucun effectif atteignable ne limite à {risk:pct} le risque de tomber à {threshold:exact} {unit} en
    {years} {years:an|ans}
  collapses: le stock s’effondre même à faible densité
  cycles: le stock est cyclique et ne se stabilise jamais à une capacité de charge
  table: Population minimale viable, en {unit}
  stages: Poissons par stade pour la première PMV
  populations: Risque pour chaque population
  power_curve: >-
    À seule fin de comparaison avec les avis publiés : la courbe de puissance des études, risque = a N^−b, et
    son coude
  logistic_curve: >-
    À seule fin de comparaison avec les avis publiés : la régression logistique de l’extinction sur log10 K
  headline: >-
    {species} ({scenario}) : il faut {mvp:n2} {unit} (intervalle de Monte-Carlo à 95 % : {lower:n2} à
    {upper:n2}) pour limiter à {risk:pct} le risque de tomber à {threshold:exact} ou moins en {years}
    {years:an|ans}, si la probabilité de catastrophe est de {catastrophe:pct} {per}.
  pair: >-
    {species} : il faut {low:n2} {unit} si la population rebondit après les mauvaises années (scénario
    {rebounding}), et {high:n2} dans le cas contraire (scénario {other}). Aucun des deux chiffres ne doit être
    utilisé seul : le premier dépend de la vitesse du rebond, et le second est une borne.
  pair_unbounded: >-
    {species} : il faut {low:n2} {unit} si la population rebondit après les mauvaises années (scénario
    {rebounding}); dans le cas contraire (scénario {other}), aucun effectif atteignable ne suffit. Le premier
    chiffre ne doit pas être utilisé seul : il dépend de la vitesse du rebond.
  declines: la population décline même à faible densité
  growth: Le taux de croissance de la population simulée était de {growth:.3f} par an entre les catastrophes.
  if_stable: Si elle était vraiment stable, la PMV serait de {mvp_if_stable:n2}.
  if_stable_none: Si elle était vraiment stable, aucun effectif atteignable ne suffirait.
  capacity: Il s’agit de sa capacité de charge, avec une dépendance à la densité de type {curve}.
  persistence: Probabilité de persistance d’au moins une population du groupe
  linked: >-
    Il s’agit du total des {linked} populations liées, qui n’est perdu que si leur somme tombe à ce seuil.

warnings:
  loosely_stable: >-
    Le scénario {scenario} est « stable » selon le {measure}, mais le taux de croissance réel de sa population
    simulée était de {growth:.3f} par an. La PMV d’une population vraiment stable est donnée à côté de la
    sienne.
  target_loosely_stable: >-
    La cible est la PMV d’une population « stable » selon le {measure}. Celle d’une population
    vraiment stable peut être bien plus élevée.[[ `rpa mvp` la donne.]]
  impractical_mvp: >-
    Le scénario {scenario} exige plus de 10 millions de poissons. Il faut comprendre qu’aucun effectif
    réaliste n’est sûr : cette population doit pouvoir croître après les mauvaises années.
  few_generations: >-
    L’horizon de {years} ans ne compte que {generations:n2} {generations:génération|générations}. La PMV reflète donc surtout
    la longévité des poissons déjà vivants, et elle peut être bien plus grande sur une plus longue période.[[ Demandez aussi
    --years {longer:typed}.]]
  few_fish: >-
    Une PMV inférieure à {size} est probablement sous-estimée : le hasard des naissances et des
    décès (stochasticité démographique) compte chez si peu de poissons, et il est omis.[[ Activez
    variation.demographic pour l’inclure.]] La consanguinité n’est jamais modélisée.

notes:
  not_stable: >-
    Le scénario {scenario} n’est pas stable : son taux de croissance était de {growth:.3f} par an, et sa PMV
    ne vaut que tant que ce taux se maintient.
  no_mvp: >-
    Dans le scénario {scenario}, aucun effectif atteignable ne respecte le risque accepté; aucune PMV n’est
    donc donnée.
  risk_below_resolution: >-
    [[Pour une population, un risque inférieur à {risk:pct} repose sur moins de 10 répétitions
    perdues; 0 signifie qu’il est trop faible pour être mesuré.]]
  populations_at_capacity: Chaque population nommée est supposée à sa capacité de charge.
  populations: >-
    [[Le risque de chaque population suppose qu’elle suit son scénario, isolément. Le délai pour
    atteindre la PMV est celui du meilleur des cas : croissance maximale, sans catastrophes.]]
  populations_no_max_growth: >-
    [[Le risque de chaque population suppose qu’elle suit son scénario, isolément. Le délai pour
    atteindre la PMV exige max_growth dans le fichier d’espèce.]]
  split_as_capacities: >-
    Le total est réparti entre les populations liées en proportion de leur capacité de charge.
  split_as_sizes: Le total est réparti entre les populations liées en proportion de leur effectif.
  other_groups: Le total est celui du groupe {group}.[[ Pour {others:or}, définissez mvp.group.]]
  populations_alone: >-
    [[Le tableau des populations traite chacune isolément, sans liens ni événements. rpa project les
    suit ensemble.]]

figures:
  risk_curve:
    caption: >-
      {species} : risque d’extinction simulé en fonction de l’effectif initial, par scénario, seuil de
      quasi-extinction et probabilité de catastrophe. Les points marquent chaque PMV. Les deux axes sont
      logarithmiques.
    description: >-
      Le risque diminue quand l’effectif initial augmente, sur des axes logarithmiques. Dans le scénario
      {scenario}, il atteint {risk:pct} à un effectif de {mvp:n2}.
  risk_over_time:
    caption: >-
      {species} : risque d’extinction cumulé au fil des ans pour une population qui part de sa PMV, par
      scénario et probabilité de catastrophe.
    description: Le risque passe de zéro à environ {risk:pct} à l’année {years}.

errors:
  too_few_runs: >-
    un risque de {risk:g} est trop faible pour être mesuré avec {runs:whole} {runs:répétition|répétitions} :
    il en faut au moins {needed:whole}.
  too_few_runs_fix: Utilisez --runs {needed}, ou acceptez un risque plus élevé.
  runs_past_limit: "La limite est de {most:whole} : acceptez un risque plus élevé."
  too_many_runs: >-
    {runs:whole} répétitions dépassent la limite pour ces horizons et ces probabilités de catastrophe.
  too_many_runs_fix: Demandez moins de répétitions, d’années ou de probabilités à la fois.
