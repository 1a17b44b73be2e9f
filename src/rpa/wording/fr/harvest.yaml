answers:
  headline: >-
    {species} ({scenario}) : le rendement maximal durable, {largest_kg:n2} kg par an, est atteint à F =
    {f_max:.2f}, pour un stock non exploité de {unfished_spawners:n2} géniteurs.
  rising: >-
    {species} ({scenario}) : il n’y a pas de rendement maximal durable jusqu’à F = {max_f:g}; le rendement le
    plus élevé de cette plage, {largest_kg:n2} kg par an, se trouve à sa limite. Le stock non exploité compte
    {unfished_spawners:n2} géniteurs.
  collapses: >-
    {species} ({scenario}) : le stock s’effondre même sans pêche; il n’y a donc pas de rendement durable.
  cycles: >-
    {species} ({scenario}) : le stock est cyclique même sans pêche; il n’y a donc pas de stock à l’équilibre à
    exploiter.
  yield: Rendement
  sensitivity: Variation de chaque résultat, en pourcentage, pour une hausse de 1 % d’un paramètre
  test: Comparaison du modèle aux âges observés
  lost: Le stock disparaît à partir de F = {f_collapse:.2f}.
  no_variation: Ce modèle n’a ni variation interannuelle ni catastrophes.

warnings:
  size_held: >-
    Le scénario {scenario} modifie les indices vitaux, mais sa dépendance à la densité est recalculée pour que le stock
    non pêché garde la taille indiquée.[[ Pour voir l’effet du changement sur cette taille, donnez plutôt density.beta;
    summary.csv en contient la valeur.]]
  fishing_is_free: >-
    Dans le scénario {scenario}, la pêche ne coûte presque aucun œuf, car très peu de poissons auraient frayé
    de nouveau. Si les poissons sont capturés avant le frai, ces rendements ne sont pas durables.

notes:
  stock_collapses: >-
    Dans le scénario {scenario}, le stock s’effondre à partir de F = {first:g} : il ne peut plus se
    renouveler.
  stock_cycles: >-
    Dans le scénario {scenario}, le stock est cyclique entre F = {first:g} et {last:g}; il n’a donc pas de
    rendement durable dans cette plage.
  spawn_first: >-
    Les poissons frayent avant d’être capturés, et seuls les géniteurs de l’année sont exposés à la pêche.
  ks_test: >-
    Le test de Kolmogorov-Smirnov est conservateur pour des âges entiers, et suppose un échantillon aléatoire.
  not_tested: "L’échantillon {sample} n’est pas testé : le modèle n’a pas de stock à l’équilibre à F = {f:g}."

figures:
  yield:
    caption: >-
      {species} : rendement de la première année et rendement durable (à gauche), et ratio du potentiel de
      reproduction (à droite), en fonction de la mortalité par pêche.
    description: >-
      Courbes en fonction de F, de 0 à {f:g}, valeur à laquelle le ratio du potentiel de reproduction est
      tombé à {spr:n}.
  spawner_ages:
    caption: "{species} : âges des géniteurs à l’équilibre, pour chaque mortalité par pêche."
    description: >-
      Une courbe par valeur de F, de {low:g} à {high:g}. Les poissons âgés disparaissent à mesure que F
      augmente.
  observed_ages:
    caption: "{species} : âges observés et âges des géniteurs du modèle."
    description: >-
      Barres des proportions observées par âge, et courbe du modèle, pour {count}
      {count:échantillon|échantillons}.

errors:
  needs_ages: harvest exige des classes d’âge et une seule forme de croissance.
  needs_curve: harvest exige une courbe de recrutement, et il n’y en a pas.
  needs_curve_fix: Ajoutez density.max_survival ou density.curve.
  needs_size: harvest exige la taille du stock.
  needs_size_fix: Ajoutez density.spawners, beta ou removals.
  needs_weights: harvest exige des poids.
  needs_weights_fix: "Ajoutez weight: {{power: {{a: …, b: …}}}}."
  no_fish: "{key} ne contient aucun poisson."
  no_fish_fix: Donnez les nombres de poissons par âge.
  needs_ages_fix: "Décrivez l’espèce avec max_age, ou avec life_cycle.timing: exact et un dernier âge."
  tipping_point: >-
    avec un effet Allee à {allee:exact} poissons, un stock de {spawners:n} géniteurs est à son point de
    bascule; ce ne peut donc pas être le stock non exploité.
  tipping_point_fix: Réduisez density.allee, ou vérifiez la taille du stock.
