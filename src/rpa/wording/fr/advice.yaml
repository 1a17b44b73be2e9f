# La première page d’un rapport. Elle s’adresse à un gestionnaire et n’a donc aucun symbole.
assumptions: Ce que supposent ces réponses
levers: Ce qui les changerait
warnings: >-
  Des mises en garde, sous {names:and}, signalent que certains de ces chiffres pourraient être
  erronés.
more_groups: "{count} {count:autre groupe figure|autres groupes figurent} dans le texte principal."

topics:
  status: Situation et tendance.
  stage: Stade le plus sensible.
  harm: Dommages admissibles.
  harvest: Récolte.
  mvp: Cible de rétablissement.
  area: Habitat.
  outlook: Perspectives.
  recovery: Rétablissement.

inputs:
  assumed: "Certains intrants sont supposés, et non mesurés : {names:and}."
  inferred: "Certains intrants sont déduits des résultats d’une étude : {names:and}."

status:
  endangered: >-
    Avec {size:whole} individus matures, {whose:and} {whose:atteint|atteignent chacun} le seuil « en
    voie de disparition », par {reasons:and}.
  threatened: >-
    Avec {size:whole} individus matures, {whose:and} {whose:atteint|atteignent chacun} le seuil
    « menacée », par {reasons:and}.
  none: >-
    Avec {size:whole} individus matures, {whose:and} {whose:n’atteint|n’atteignent} le seuil
    « menacée » pour aucun des critères examinés.
  reasons:
    A2: son déclin passé
    A3: son déclin projeté
    C1: son effectif faible et en déclin
    D1: son très faible effectif
    E: sa probabilité d’extinction
  fall: Ses dénombrements indiquent une baisse de {share:pct2} en {years:n2} ans.
  rise: Ses dénombrements indiquent une hausse de {share:pct2} en {years:n2} ans.
  no_trend: La tendance n’est pas mesurée.
  screen: Cet examen préliminaire (scénario « {scenario} ») n’est pas une désignation.

outlook:
  risk: >-
    Dans le scénario « {scenario} », le risque d’atteindre le seuil de {threshold:exact} {unit} en
    {years} ans est {risk}.
  other_groups: Il n’est pas plus élevé pour {count:l’autre groupe|les autres groupes}.
  chance: de {share:pct2}
  unmeasured: trop faible pour être mesuré
  of: "{risk} pour {whose}"
  either_way: "{risk} pour {whose}, avec ou sans les menaces et les mesures modélisées"
  with_events: "{risk} pour {whose} (il serait {without} sans les menaces et les mesures modélisées)"
  worst: >-
    Population la plus à risque : {population} ({extinction_risk:pct2}).
  worst_with_events: >-
    Population la plus à risque : {population} ({extinction_risk:pct2}; sans elles, son risque
    serait {without}).
  events: >-
    Les menaces et les mesures modélisées sont des changements par rapport à aujourd’hui. Elles
    n’entrent que dans les perspectives et la situation.
  apart: >-
    Si les populations n’avaient aucune mauvaise année en commun, le risque pour {whose} serait
    {risk}.

stage:
  most: La croissance de la population dépend surtout de la {rate}.
  earlier: Ensemble, les stades antérieurs comptent toutefois davantage.
  others: "Dans certains scénarios, un autre indice compte davantage : {rate:or}."

harm:
  stable: Si la population est stable, il n’y a pas de dommages admissibles à long terme.
  growing: >-
    Si la population croît de {pace:pct2} par an, une réduction durable de {size:pct2} de la survie
    à tous les stades arrêterait cette croissance.
  growing_beyond: >-
    Si la population croît de {pace:pct2} par an, le modèle ne trouve aucune réduction de la survie
    qui arrête cette croissance; cela ne rend pas des dommages admissibles.
  sparse: >-
    Si la population croît de {pace:pct2} par an à faible densité, une réduction durable de
    {size:pct2} de la survie à tous les stades finirait par la faire disparaître, et toute réduction
    moindre en diminue l’effectif.
  declining: >-
    Si la population décline de {pace:pct2} par an, il n’y a pas de dommages admissibles, et la survie à
    tous les stades doit augmenter de {size:pct2} pour arrêter le déclin.
  declining_beyond: >-
    Si la population décline de {pace:pct2} par an, il n’y a pas de dommages admissibles, et aucune hausse
    de la seule survie ne peut arrêter le déclin.
  unclear: >-
    Dans le scénario « {scenario} », on ne sait pas si la population croît; il n’y a donc pas de
    verdict sur les dommages.
  trend_assumed: >-
    La tendance qui fonde les dommages admissibles a été fixée dans le modèle, et non mesurée.
  trend_derived: >-
    La tendance qui fonde les dommages admissibles découle de la survie et de la fécondité, et non
    de dénombrements.
  trend_counted: >-
    La tendance qui fonde les dommages admissibles est celle des dénombrements, supposée se
    poursuivre.
  measure_trend: Mesurer la tendance permettrait de savoir si des dommages sont admissibles.

harvest:
  largest: Le rendement maximal durable est de {largest_kg:n2} kg par an ({scenario}).
  rising: >-
    Le rendement durable n’a pas de maximum dans la plage de mortalité par pêche examinée, et
    atteint {largest_kg:n2} kg par an ({scenario}).
  none: Il n’y a pas de stock à l’équilibre à pêcher ({scenario}).
  no_variation: Ce calcul ne tient pas compte des mauvaises années.

mvp:
  size: >-
    La population minimale viable (PMV) est de {mvp:n2} {unit}, pour un risque d’extinction de
    {risk:pct} en {years} ans (scénario « {scenario} »).
  none: >-
    Il n’y a pas de population minimale viable (PMV) : aucun effectif ne limite le risque
    d’extinction à {risk:pct} en {years} ans (scénario « {scenario} »).
  pair: >-
    Pour un risque d’extinction de {risk:pct} en {years} ans, la population minimale viable (PMV)
    est de {low:n2} {unit} si l’effectif rebondit après les mauvaises années, et de {high:n2} sinon.
    Aucun des deux chiffres ne doit être utilisé seul.
  pair_impractical: >-
    Pour un risque d’extinction de {risk:pct} en {years} ans, la population minimale viable (PMV)
    est de {low:n2} {unit} si l’effectif rebondit après les mauvaises années. Sinon, aucun effectif
    réaliste ne suffit : le modèle donne {high:n2}. Aucun des deux chiffres ne doit être utilisé
    seul.
  pair_unbounded: >-
    Pour un risque d’extinction de {risk:pct} en {years} ans, la population minimale viable (PMV)
    est de {low:n2} {unit} si l’effectif rebondit après les mauvaises années. Sinon, aucun effectif
    ne suffit.
  if_stable: >-
    Ce scénario n’est qu’à peu près stable; vraiment stable, il en exigerait {mvp_if_stable:n2}.
  if_stable_none: Pour une population vraiment stable, aucun effectif ne suffit.
  other: Dans le scénario « {scenario} », elle est de {mvp:n2}.
  others: Les autres scénarios donnent de {low:n2} à {high:n2}.
  others_if_stable: Avec une vraie stabilité, il en faudrait jusqu’à {high:n2}.
  others_none: Dans {count} {count:autre scénario|autres scénarios}, aucun effectif ne suffit.
  linked: C’est le total de {linked} populations liées.
  floor: >-
    La PMV est un plancher pour le rétablissement, et non un niveau jusqu’où des dommages seraient
    admissibles.
  setting: >-
    Une population est tenue pour éteinte dès qu’elle tombe à {threshold:exact} {unit}, et la probabilité de
    catastrophe est de {catastrophe:pct} {per}.
  rebounds: L’effectif rebondit après une mauvaise année.
  no_rebound: Rien ne permet à l’effectif de rebondir après une mauvaise année.
  questions: Dans le scénario « {scenario} », la PMV serait {others:or}.
  with_threshold: de {mvp:n2} (si le seuil de quasi-extinction était de {threshold:exact} {unit})
  with_catastrophe: de {mvp:n2} (si la probabilité de catastrophe était de {catastrophe:pct})
  with_years: de {mvp:n2} (si l’horizon était de {years} ans)
  with_risk: de {mvp:n2} (si le risque accepté était de {risk:pct})
  learn_rebound: Savoir si l’effectif rebondit permettrait de choisir entre les deux cibles.

area:
  size: Une population de {target} {unit}, avec leurs jeunes, a besoin de {area_m2:area}.
  pair: Une population a besoin de {low:area} si l’effectif rebondit, et de {high:area} sinon.
  none: Sans effectif viable, il n’y a pas de superficie minimale (scénario « {scenario} »).
  if_stable: Vraiment stable, il lui faudrait {area_if_stable_m2:area}.
  depends: Selon le scénario, la superficie disponible ({available_m2:area}) suffit ou non.
  suitable: Tout l’habitat est convenable, et rien n’est ajouté pour la migration ou le frai.

recovery:
  all: Parmi les stratégies comparées
  single: Parmi les stratégies non combinées
  plausible: Parmi les stratégies plausibles
  best: "{among}, « {strategy} » favorise le plus la croissance (scénario « {scenario} »)."
  still_declines: Malgré cela, la population décline de {pace:pct2} par an.
  time: >-
    À partir du dixième de la cible, la probabilité de rétablissement atteint 95 % en
    {years_to_recovery} {years_to_recovery:an|ans}.
  never: >-
    Malgré cela, à partir du dixième de la cible, la probabilité de rétablissement n’atteint pas
    95 % en {years} ans.
  none: >-
    Aucune des stratégies comparables ne donne une croissance plus rapide (scénario « {scenario} »).

uncertainty:
  inputs: >-
    Vu l’incertitude des intrants, la PMV pourrait aller de {interval} {unit} (intervalle à 95 %;
    scénario « {scenario} »).
  choices: Dans ce scénario, d’autres choix de modélisation donnent de {interval} {unit}.
  not_carried: >-
    De meilleures données pourraient changer chaque chiffre : l’incertitude des intrants n’y est pas
    reportée.
