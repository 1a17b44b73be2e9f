answers:
  headline: >-
    {species} ({scenario}) : sur {points} {points:point|points} du balayage ({keys}), le résultat
    « {quantity} » va de {low} à {high}.
  failed: "{species} : aucun point du balayage n’a donné le résultat « {quantity} »."
  counted: L’effectif est compté en {unit}.
  table: Balayage
  uncertainty: >-
    {species} ({scenario}) : compte tenu de l’incertitude, la PMV va de {interval} {unit} (intervalle à 95 %),
    contre {plain:n2} si les valeurs centrales étaient certaines.
  uncertainty_averaged: >-
    Il faut un effectif de {mvp:n2} pour limiter à {risk:pct} le risque moyen, compte tenu de l’incertitude.
  uncertainty_averaged_none: >-
    Aucun effectif atteignable ne limite à {risk:pct} le risque moyen, compte tenu de l’incertitude.
  uncertainty_plain: >-
    {species} ({scenario}) : aucune incertitude n’est indiquée; la PMV reste donc de {plain:n2} {unit}.
  ranking_most: >-
    {name} explique l’essentiel de l’incertitude de la PMV; c’est donc ce qu’il faut mesurer en priorité.
  ranking_leading: >-
    {name} explique la plus grande part de l’incertitude de la PMV; c’est donc ce qu’il faut mesurer en
    priorité.
  ranking_close: >-
    {name} et {second} expliquent les plus grandes parts de l’incertitude de la PMV; ces tirages ne permettent
    pas de les départager.
  ranking_none: Aucun des intrants incertains ne fait varier la PMV.
  uncertainty_table: Incertitude propagée à chaque résultat
  uncertainty_ranking: Part de chaque intrant dans la variance du logarithme de la PMV (indices de Sobol)
  uncertainty_choices: PMV selon d’autres choix de modélisation, pris un à un
  other_uncertainty: >-
    {species} ({case}) : compte tenu de l’incertitude, le résultat « {quantity} » va de {interval} (intervalle
    à 95 %), contre {estimate} si les valeurs centrales étaient certaines.
  other_ranking: "{name} en explique la plus grande part."
  other_ranking_table: Part de chaque intrant dans la variance (indices de Sobol)

warnings:
  points_failed: >-
    {failed:whole} {failed:point|points} sur {count:whole} {failed:a|ont} échoué; la colonne error donne
    chaque motif.
  draws_failed: >-
    {failed:whole} {failed:tirage|tirages} sur {count:whole} {failed:a échoué et est écarté|ont échoué et sont
    écartés}, ce qui resserre les intervalles. Premier échec : {reason}

notes:
  at_point: "Au point {point}, et peut-être ailleurs : {note}"
  sweep_flat: >-
    Tous les points ont donné le même résultat. L’analyse n’utilise pas cette clé, ou le calage en annule
    l’effet.
  no_ranking: Trop peu de tirages ont réussi pour classer les intrants.
  overwritten: >-
    L’incertitude sur {input} n’a aucun effet sur la PMV, car le calage l’annule : quelle que soit sa valeur,
    le levier est recalculé pour rendre la population stable.
  no_effect: L’incertitude sur {input} n’a aucun effet mesurable sur la PMV.
  no_density_choice: >-
    [[Pour voir l’effet de la dépendance à la densité, donnez max_growth dans le fichier d’espèce.]]
  uncertainty_loops: >-
    Les intervalles reposent sur {draws:whole} tirages des paramètres, chacun avec {runs:whole} répétitions
    des mêmes années aléatoires, de sorte qu’ils ne contiennent aucun bruit de simulation. Chaque tirage est
    calé comme son scénario.
  assumed_inputs: >-
    Les valeurs marquées comme supposées sont elles aussi incertaines. Chacune des suivantes a été
    tenue pour exacte à un facteur deux près : {names:and}.[[ Pour remplacer cette hypothèse,
    indiquez une plage sous uncertainty.inputs.]] Les autres valeurs supposées, comme le cycle
    biologique et la tendance elle-même, sont restées fixes.
  no_uncertainty: >-
    Le scénario {scenario} n’indique aucune incertitude, et n’a ni ajustements ni indices vitaux supposés; il
    s’agit donc du résultat ordinaire.

figures:
  sweep:
    caption: >-
      {species} : résultat « {quantity} » en fonction de la clé {key}, avec des nombres aléatoires communs.
    description: Le résultat « {quantity} » va de {low:n} à {high:n} sur {points} valeurs de la clé {key}.
  ranking:
    caption: >-
      {species} : part de chaque intrant dans l’incertitude du résultat « {what} ». Indices de Sobol totaux,
      avec leurs intervalles bootstrap à 95 %.
    description: Barres par intrant. La plus longue atteint {total:.2f} ({name}).
  choices:
    caption: >-
      {species} : PMV selon d’autres choix de modélisation, pris un à un, avec les intervalles de Monte-Carlo
      à 95 %. La ligne marque la PMV modélisée. L’axe est logarithmique.
    description: Points sur un axe logarithmique, de {low:n2} à {high:n2}.

errors:
  one_kind: un balayage prend soit --vary, soit --uncertainty.
  one_kind_fix: Donnez l’un des deux.
  no_such_entry: "{key} désigne un événement, une population ou un trajet qu’aucun scénario ne contient."
  no_such_entry_fix: Vérifiez l’orthographe.
  not_sweepable: "{name} ne peut pas faire l’objet d’un balayage."
  not_a_range: « {text} » n’est pas une plage.
  not_a_range_fix: Écrivez début:fin:pas, comme 0:1:0.1.
  range_size: >-
    {text} donne {points:n4} {points:point|points}, mais une grille doit en compter de 1 à {most:whole}.
  range_size_fix: Vérifiez le pas et son signe.
  grid_size: la grille a {points:whole} {points:point|points}, mais doit en compter de 1 à {most:whole}.
  grid_size_fix: Augmentez les pas, ou faites varier moins de clés.
  other_version: un nœud de calcul a une autre version de rpa.
  other_version_fix: Installez la même partout.
  jobs: on ne peut pas lancer {jobs} processus.
  jobs_fix: Donnez un nombre de 1 à {most}.
  jobs_and_cluster: une grappe fixe elle-même son nombre de processus.
  jobs_and_cluster_fix: Retirez --jobs ou --scheduler.
  no_dask: Dask n’est pas installé.
  no_dask_fix: "Dans le dossier du code source, lancez : pip install '.[cluster]'"
  no_scheduler: aucun ordonnanceur Dask ne répond à l’adresse {address}.
  no_scheduler_fix: Démarrez-en un avec `dask scheduler`.
  no_worker: la grappe n’a aucun nœud de calcul.
  no_worker_fix: Démarrez-en un avec `dask worker {address}`.
  too_few_runs_fix: Augmentez uncertainty.runs.
  most_draws_fail: "la plupart des tirages échouent. Premier échec : {reason}"
  most_draws_fail_fix: Resserrez les plages des intrants.
  counted_twice: "{key} varie déjà d’une année à l’autre, et compterait donc deux fois."
  counted_twice_fix: Nommez l’un de ses nombres, comme {key}.median.
  no_such_share: aucune proportion ne peut avoir la moyenne et l’écart-type donnés pour {key}.
  no_such_share_fix: Réduisez sd.
  bad_input: "on ne peut pas tirer {key} au hasard : {why}"

inputs:
  of_form: "{what} pour la forme {form}"
  survival: la mortalité supposée
  fecundity: le nombre d’œufs supposé
  mortality_cv: la variation interannuelle supposée de la mortalité
  first_year_sdlog: la variation interannuelle supposée de la survie de la première année
  allee: l’effet Allee supposé
  max_growth: la croissance maximale supposée
  trend: la tendance de la population {name}
