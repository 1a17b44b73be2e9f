answers:
  table: Stratégies; le risque porte sur 100 ans
  headline: >-
    {species} ({scenario}) : la stratégie « {strategy} » donne le taux de croissance le plus élevé, soit
    {growth:.3f} par an entre les catastrophes, contre {before:.3f} actuellement.
  headline_alike: >-
    {species} ({scenario}) : parmi les stratégies comparables, « {strategy} » donne le taux de croissance le
    plus élevé, soit {growth:.3f} par an entre les catastrophes, contre {before:.3f} actuellement.
  none_helps: >-
    {species} ({scenario}) : aucune stratégie ne donne un taux de croissance supérieur à celui du statu quo,
    {before:.3f} par an.
  out_of_scope: Cette hausse dépasse la marge plausible; elle pourrait donc être irréalisable.
  left_out: >-
    Sont exclues de cette comparaison les stratégies qui en contiennent une autre ou qui dépassent la marge
    plausible : {strategies}.
  riskier: Elle fait toutefois passer le risque d’extinction de {risk_before:pct2} à {extinction_risk:pct2}.
  time: >-
    À partir du dixième de la cible de {target} {unit}, 95 % des répétitions atteignent celle-ci en
    {years_to_recovery} {years_to_recovery:an|ans}.
  never: >-
    Malgré cela, à partir du dixième de la cible de {target} {unit}, moins de 95 % des répétitions atteignent
    celle-ci en {years} {years:an|ans}.
  setting: >-
    La probabilité de catastrophe est de {catastrophe:pct} {per}; le seuil de quasi-extinction est de
    {threshold:exact}.

warnings:
  target_rebounds: >-
    La cible de rétablissement est la PMV d’une population qui rebondit après les mauvaises années, mais le
    scénario {scenario} est simulé sans rebond. À partir de cette cible, son risque dépasse donc le risque
    accepté, même si une stratégie rend la population stable.

notes:
  recovery_target: >-
    Pour ces stratégies, la cible de rétablissement est la PMV du scénario {scenario} une fois rendu
    stable, pour un risque de {risk:pct} en {years} {years:an|ans}.
  strategy_capped: >-
    La stratégie « {strategy} » porterait un taux de survie au-dessus de 1; elle est donc plafonnée. Une
    hausse s’écrit en proportion : 0.2 signifie 20 %.
  recovery_times: >-
    Le délai d’extinction (médian) se compte à partir de la cible, et le délai de rétablissement, à partir du
    dixième de celle-ci (jusqu’à ce que 95 % des répétitions l’aient atteinte; une répétition qui passe sous
    le seuil peut encore y parvenir). Un tiret signifie un délai de plus de {years} {years:an|ans}.
  recovery_with_density: >-
    La cible de rétablissement est aussi la capacité de charge avant toute stratégie, et les taux de
    croissance sont ceux d’une population à faible densité.

figures:
  recovery:
    caption: >-
      {species} (scénario {scenario}) : effectif simulé d’une population pour chaque stratégie de
      rétablissement, à partir du dixième de la cible de {target}. L’axe des effectifs est logarithmique; les
      répétitions qui s’éteignent sortent par le bas du graphique.
    description: >-
      Faisceaux de trajectoires sur {years} {years:an|ans}, sur un axe logarithmique, à raison d’un graphique
      par stratégie; la cible de {target} est indiquée.

errors:
  too_many: "{runs:whole} répétitions de {years} {years:an|ans} ne tiennent pas en mémoire."
  too_many_fix: Utilisez-en au plus {most:whole}.
