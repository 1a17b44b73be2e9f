answers:
  cut: "{size:pct2} ({rate})"
  rise: "{size:pct2} ({rate})"
  others: Les tableaux couvrent {count} {count:autre scénario|autres scénarios}.
  effort_table: Effort de rétablissement et marge disponible
  repeated: "Dommages périodiques : une réduction à quelques années d’intervalle"
  growing: >-
    {species} ({scenario}) : si la population croît au taux λ = {lambda:.3f} par an, elle cesse de croître
    avec une réduction durable de {cuts}.
  stable: >-
    {species} ({scenario}) : si la population est stable, il n’y a pas de dommages admissibles à long terme.
  declining: >-
    {species} ({scenario}) : si la population décline au taux λ = {lambda:.3f} par an, il n’y a pas de
    dommages admissibles.
  unclear: >-
    {species} ({scenario}) : la matrice centrale donne λ = {lambda:.3f}, mais le taux de croissance
    à long terme est de {stochastic_lambda:.3f} lorsque les années varient. Ces mesures ne
    s’accordent pas sur le sens de la tendance; on ne peut donc pas conclure sur les dommages.[[
    Précisez la mesure avec calibrate.measure, ou calez le modèle sur une tendance connue.]]
  effort: Pour arrêter le déclin, il faut une hausse durable de {rises}.
  beyond_reach: >-
    À elle seule, la plus forte hausse possible de l’indice « {rate} » ne donne que λ = {lambda_at_limit:.3f}.
  not_expendable: >-
    Réduire à zéro l’indice « {rate} » abaisserait λ à {lambda_at_limit:.3f}, valeur qui ne reste supérieure à
    1 qu’en raison de la croissance supposée. Ces poissons ne sont pas superflus : ils permettent à la
    population de traverser les mauvaises années.
  regulated: >-
    Il s’agit de sa croissance à faible densité : de telles réductions font disparaître le stock, et des
    réductions moindres le font diminuer.
  cost: >-
    Prélever une seule fois {removal:pct} des poissons (stade : {stage}) retire à la population {loss:pct2} de
    sa valeur reproductive.
  regrown: Elle la reconstitue en {years_to_regrow:n2} {years_to_regrow:an|ans}.
  regrown_soon: Elle la reconstitue en moins d’un an.
  regrown_late: Elle ne l’avait pas reconstituée à la fin de la simulation.
  for_good: Une population stable ne comble jamais cette perte.
  chronic: Variation durable qui ramène λ à 1 (une réduction est négative; – signifie qu’aucune n’y parvient)
  cost_table: Coût d’un prélèvement unique
  transient_table: >-
    Règle des évaluations antérieures, à titre de comparaison seulement : prélèvement qui abaisse le λ moyen
    d’une valeur donnée
  fish: Règle des évaluations antérieures en nombre de poissons, qui n’est pas un quota

warnings:
  faster_than_max: >-
    Le taux de croissance du scénario {scenario}, {growth:n}, dépasse le maximum possible de {fastest:n}; ses
    dommages admissibles sont surestimés.
  overcompensation: >-
    Dans le scénario {scenario}, certains dommages laissent plus d’adultes que l’absence de dommages, car, sur
    une courbe de Ricker, moins d’œufs donnent plus de recrues. Cet effet tient entièrement à la forme de la
    courbe : il ne faut pas compter dessus.

notes:
  harm_rests_on_growth: >-
    Les dommages chroniques ne sont admissibles que si la population croît réellement au λ de son scénario.
    Ils absorbent toute cette croissance, sans rien laisser pour les mauvaises années ni pour le
    rétablissement.
  removal_unbounded: >-
    [[Pour un prélèvement temporaire, un tiret signifie que prélever une fois tout le stade cause
    une baisse moindre que celle indiquée.]]
  repeated_harm: >-
    Les dommages périodiques sont simulés sur {years} {years:an|ans} dans une grande population, sans
    catastrophes. Il y a déclin si l’effectif final est inférieur à l’effectif initial; à la capacité de
    charge, c’est le cas de la moitié des répétitions, même sans dommages.
  repeated_real_growth: >-
    Sans dommages, la population simulée du scénario {scenario} croît en réalité au taux de {growth:.3f} par
    an, et non à son λ central. Ses dommages périodiques reposent sur ce taux, et ses dommages chroniques, sur
    le λ central.
  harm_intervals: >-
    L’intervalle d’une variation exacte couvre 95 % des matrices aléatoires, résolues une à une; il montre
    donc à quel point les années diffèrent. Les approximations linéaires servent à la comparaison avec les
    évaluations antérieures : fondez les décisions sur les valeurs exactes.
  papers_rule: >-
    Les tableaux des dommages temporaires suivent la règle des évaluations antérieures, d’autant plus
    permissive que la population décline vite. Ils ne constituent pas un quota : voir le coût d’un prélèvement
    unique.
  no_repeated: >-
    Dans le scénario {scenario}, la population décline même sans dommages; les dommages périodiques ne
    s’appliquent donc pas.
  past_the_scope: >-
    La hausse maximale possible est celle qui porte à 1 la survie la plus élevée d’un groupe. Un changement durable
    plus grand maintient cette survie à 1, sans aucune mortalité, tandis que le reste du groupe continue d’augmenter.
  target_met: >-
    Dans le scénario {scenario}, le taux de croissance est déjà de {target:g} ou plus; cette cible ne demande
    donc aucun effort.

figures:
  repeated_harm:
    caption: >-
      {species} : effet d’une réduction périodique de l’indice « {rate} », selon son ampleur et sa fréquence,
      dans chaque scénario sans déclin.
    description: >-
      Une courbe par ampleur de réduction, de {low:pct} à {high:pct}. Les dommages pèsent d’autant moins
      qu’ils sont espacés.
  chronic_harm:
    caption: >-
      {species} : variation durable de chaque groupe d’indices vitaux qui ramène λ à 1, dans chaque scénario
      de croissance ou de déclin. Une réduction est négative. En l’absence de losange, ce groupe ne peut pas y
      parvenir à lui seul.
    description: >-
      Variations exactes et approchées par groupe. Dans le scénario {scenario}, la survie à tous les stades
      doit varier de {exact:change}.
  transient_harm:
    caption: >-
      {species} : baisse du λ moyen après un prélèvement unique, par stade et par scénario, selon la règle des
      évaluations antérieures; à titre de comparaison seulement. Les bandes couvrent 95 % des tirages; les
      pointillés marquent les baisses que la règle accepte.
    description: >-
      Les courbes, une par stade, montent avec la part prélevée. Dans le scénario {scenario}, prélever
      {removal:pct2} de tous les poissons abaisse le λ moyen de {decline:g}.

advice:
  growing_exact: >-
    Si la population croît comme on le suppose, une variation durable de {exact:change} ramène λ à 1.
  growing_unreachable: >-
    La pire variation de ce seul indice laisse λ à {growth:n4}. Cela n’autorise pas à le sacrifier.
  stable: Si la population est stable, il n’y a pas de dommages admissibles à long terme.
  unclear: "Aucune conclusion : le sens de la tendance dépend de la mesure de λ."
  declining_exact: >-
    Il n’y a pas de dommages admissibles; une variation durable de {exact:change} fait remonter λ à 1.
  declining_unreachable: >-
    Il n’y a pas de dommages admissibles, et cet indice ne peut pas à lui seul faire remonter λ à 1 : il donne
    au mieux {growth:n4}.

errors:
  cannot_cut: "{rate} est un taux de passage à la classe suivante, que des dommages ne peuvent pas réduire."
  cannot_cut_fix: Nommez une survie (survival) ou une fécondité (fecundity).
