program: >-
  Évaluations du potentiel de rétablissement de poissons d’eau douce, à partir d’un fichier YAML par espèce.
example: "Essayez : rpa mvp bull_trout --language fr"
repeatable: "{help} Peut se répéter."
usage: "Utilisation : "
required: "[obligatoire]"

panels:
  arguments: Arguments
  options: Options
  commands: Commandes
  output: Sortie
  reading: Lecture d’un fichier de données
  solving: Recherche d’une mesure suffisante

commands:
  check: Valider un fichier d’espèce, l’afficher tel qu’il est interprété et tracer son cycle biologique.
  elasticity: Les stades biologiques qui influent le plus sur la croissance de la population.
  fit: Estimer la croissance, la mortalité et d’autres indices vitaux à partir de données de terrain.
  harm: Les dommages qu’une population peut supporter, ou l’aide dont elle a besoin.
  harvest: Le rendement et la structure d’âge selon la mortalité par pêche.
  init: Écrire un premier fichier d’espèce, à partir d’un fichier de données ou de quelques valeurs.
  mapv: "L’habitat nécessaire : la superficie minimale pour une population viable (SMPV)."
  mvp: "Le nombre d’adultes nécessaire : la population minimale viable (PMV)."
  recovery: Comparer des stratégies de rétablissement selon la croissance, le risque et le délai.
  replay: >-
    Refaire un calcul enregistré. Le code de sortie est 1 si les nombres diffèrent; --out enregistre le
    nouveau résultat.
  report: Exécuter toutes les analyses applicables et écrire le rapport en HTML et en Word.
  sweep: La variation d’un résultat selon ses intrants, et ce qu’il faut mesurer en priorité.
  project: La trajectoire de chaque population, et la mesure qui suffit.
  status: Comparer les populations aux critères du COSEPAC et de l’UICN.

subjects:
  elasticity: Une espèce, ou une matrice en CSV dont l’en-tête nomme les stades.
  fit: Un fichier CSV, TSV, xlsx, xls ou ods, ou une espèce.
  init: Un fichier de poissons, avec leurs âges et leurs longueurs.
  replay: Un fichier result.json, ou le dossier qui le contient.
  species: Un fichier d’espèce, ou le nom d’une espèce fournie, comme bull_trout.

options:
  elasticity_births: Les termes de naissance d’une matrice; par défaut NAME.F.csv, s’il existe.
  fit_t0: Avec --linf et --k, la courbe de croissance qu’exige m0.
  fit_means: Ajuster la croissance à la moyenne de chaque âge, pondérée par son nombre de poissons.
  fit_dated: Pour la croissance, préciser les âges entiers d’après la date d’échantillonnage.
  fit_scale: L’échelle sur laquelle ajuster le poids ou la fécondité.
  fit_ages: La branche descendante d’une courbe des prises.
  fit_hatch_day: Le jour de l’année de l’éclosion, pour déduire l’âge de la longueur.
  fit_modes: Le nombre de modes des fréquences de longueur.
  fit_by: Ajuster séparément chaque groupe de lignes.
  init_name: Le nom de l’espèce.
  init_out: Le fichier .yaml à écrire, ou son dossier.
  init_max_age: Le dernier âge.
  init_age_at_maturity: L’âge à maturité.
  init_eggs: Le nombre d’œufs d’une femelle nouvellement mature.
  init_temperature: La moyenne annuelle, pour la mortalité.
  recovery_strategies: Par exemple survival.adult=0.2, à la place des stratégies du fichier.
  sweep_vary: Une clé à points, avec a,b,c ou début:fin:pas.
  sweep_analysis: La commande à exécuter à chaque point; par défaut mvp.
  sweep_uncertainty: Tirer au hasard les intrants incertains, et les classer.
  sweep_jobs: Le nombre de processus locaux à utiliser.
  sweep_scheduler: La grappe Dask à utiliser.
  threshold: "Le seuil de quasi-extinction : une répétition est perdue à ce nombre de poissons ou moins."
  catastrophe: La probabilité de catastrophe, comme 0.15; par défaut, par génération.
  risk: Le risque accepté, comme 0.01.
  years: L’horizon, en années.
  adults: Une cible donnée, à la place de la PMV simulée.
  linf: Un L∞ connu.
  k: Un coefficient de croissance connu.
  hatch_length: Imposer cette longueur à l’âge 0 à la courbe de croissance.
  sheet: La feuille d’un classeur.
  columns: La colonne qui joue un rôle donné.
  where: Garder des lignes, comme lac=Harrison ou 'age>=2'.
  decimal: Le séparateur décimal, si le fichier ne le révèle pas.
  unit: L’unité de longueur, si aucun en-tête ne la donne.
  weight_unit: L’unité de poids, si aucun en-tête ne la donne.
  mature: Une valeur qui signifie mature.
  immature: Une valeur qui signifie immature.
  female: Une valeur qui signifie femelle.
  missing: Un code de valeur manquante, comme 9999 ou age=0.
  encoding: L’encodage d’un fichier texte, comme cp1252.
  layout: Un fichier YAML de vos propres en-têtes et codes.
  pool: Regrouper plusieurs espèces, ou des colonnes qui ont des années pour en-têtes.
  as_is: Garder les valeurs qui ressemblent à des codes ou semblent invraisemblables.
  scenario: Exécuter ce scénario.
  changes: Modifier une clé à points du fichier.
  seed: Le germe aléatoire; par défaut 1.
  runs: Le nombre de répétitions, de tirages ou de rééchantillonnages.
  out: Par défaut outputs/<nom du fichier>/<commande>.
  no_cache: Tout recalculer, et ne rien conserver pour les commandes suivantes.
  no_figures: Ne tracer aucune figure.
  json: Afficher le résultat en JSON, et rien d’autre.
  quiet: N’afficher que les erreurs.
  if_changed: Ne refaire que ce qui a changé, et indiquer les chiffres modifiés.
  depfile: Écrire une règle make qui nomme les fichiers de données.
  fit_model: >-
    growth, length-weight, fecundity, maturity, catch-curve, survival, depletion, trend, beverton-holt, ricker
    ou length-frequency. Par défaut, tous ceux que les colonnes permettent.
  language: >-
    en ou fr. Avec en,fr, les fichiers sont écrits dans les deux langues, et le terminal utilise la première.
  version: Afficher la version.
  help: Afficher ce message et quitter.
  template: "Un fichier Word dont le rapport reprend les styles, la mise en page et les en-têtes; ou un par langue."
  project_years: Le nombre d’années à suivre.
  project_target: La cible de rétablissement, à la place de la PMV.
  project_solve: La clé dont on cherche la valeur, comme events.hatchery.add.
  project_until: >-
    L’objectif : extinction_risk, success, decline, years_to_target ou occupied, comme dans success=0.9.
  project_between: Les valeurs entre lesquelles chercher.
  project_population: La population visée par l’objectif; par défaut, le total.

errors:
  no_command: la commande {name} n’existe pas.
  no_option: l’option {name} n’existe pas.
  missing: il manque {name}.
  needs_value: "{name} exige une valeur."
  takes_no_value: "{name} ne prend pas de valeur."
  not_a_number: « {value} » n’est pas un nombre.
  not_a_number_fix: Écrivez-le avec un point décimal et sans unité, comme 0.15.
  not_whole: « {value} » n’est pas un nombre entier.
  not_whole_fix: N’écrivez que des chiffres, comme 5000.
  extra: "argument inattendu : {words}."
  see_help: Voir {command} --help.
  no_language: la langue « {name} » n’est pas offerte.
  no_language_fix: Donnez {names:or}, ou les deux, séparées par une virgule.
