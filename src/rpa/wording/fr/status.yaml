answers:
  meets: "{species} ({scenario}) : {whose} atteint {parts:and}."
  meets_none: "{species} ({scenario}) : {whose} n’atteint aucun des seuils qui ont pu être examinés."
  endangered: >-
    le seuil de la catégorie « en voie de disparition » selon {criteria:le critère|les critères}
    {criteria:and}
  threatened: le seuil de la catégorie « menacée » selon {criteria:le critère|les critères} {criteria:and}
  lacks: Les données sont insuffisantes pour {criteria:le critère|les critères} {criteria:and}.
  screen: >-
    Il s’agit d’un examen préliminaire, et non d’une décision sur le statut. Les seuils sont ceux de l’UICN,
    sur lesquels le COSEPAC fonde les siens, et ils visent une unité désignable entière.
  projected: Les critères A3 et E proviennent de la projection, avec ses événements.
  criteria: Les critères, avec chaque seuil et la probabilité qu’il soit atteint
  each: Les critères que chaque population remplirait isolément
  swept: "valeur du critère {criterion} pour {whose}"

values:
  size: "{value:whole} {value:individu mature|individus matures}"
  risk: "{value:pct2} en {years:n2} {years:an|ans}"
  fall: baisse de {share:pct2} en {years:n2} {years:an|ans}
  rise: hausse de {share:pct2} en {years:n2} {years:an|ans}
  met: atteint
  not_met: non atteint
  both_limits: "{size} et {decline:pct}"
  verdict: "{verdict} ({limit})"
  verdict_with_chance: "{verdict} ({limit}; probabilité de {chance:pct2})"
  lacks_trend: tendance inconnue
  lacks_fish: aucun poisson actuellement

warnings:
  short_series: >-
    Pour {populations:and}, les dénombrements couvrent moins que les {years:n2} {years:an|ans} du critère A2;
    ce déclin est donc extrapolé.
  adults_or_mature: >-
    Pour {populations:and}, les adultes et les individus matures se situent de part et d’autre d’un seuil du critère C1
    ou D1. Le tableau utilise les individus matures. Si les effectifs indiqués comptent déjà tous les individus matures,
    comparez-les plutôt aux seuils.

notes:
  no_trend: >-
    Les critères A2 et C1 exigent une tendance, et il n’y a pas de dénombrements pour {populations:and}. Un
    total exige ceux de toutes ses populations.
  mature: >-
    Les critères comptent les individus matures des deux sexes : l’effectif du fichier, en {unit}, est
    multiplié par {ratio:n}.
  trend_not_projected: >-
    Dans le scénario {scenario}, les critères A3 et E ne suivent pas la tendance des
    dénombrements.[[ Pour la projeter, calez le modèle avec target: trend.]]
  not_screened: >-
    Les critères A1, A4, B, C2 et D2 exigent des données sur les causes, l’aire de répartition et les
    fluctuations, absentes d’un fichier d’espèce; ils ne sont pas examinés.
