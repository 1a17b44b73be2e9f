# Les titres et le texte du rapport.
title: "Évaluation du potentiel de rétablissement : {species}"
date: "{date}"
contents: Table des matières
advice: Avis
references: Références
warning: Mise en garde.
more_warnings: >-
  {count} {count:autre mise en garde|autres mises en garde} sur cette section
  {count:figure|figurent} dans l’annexe des notes.
source: "Source des intrants : {source}."
inferred: "Déduit : {text}."
assumed: "Supposé : {text}."
fitted_to: Ajusté aux données de {file}
same_reason: Comme ci-dessus.

sections:
  species: L’espèce et ses données
  model: Le modèle
  status: Situation et tendance
  harm: Dommages admissibles
  targets: Cibles de rétablissement
  habitat: Habitat
  outlook: Perspectives
  uncertainty: Incertitude

# Ce par quoi commence une section, ou une analyse qui s’y trouve.
openings:
  species: >-
    Cette évaluation ({species}) repose sur la croissance, la survie, la maturité et la fécondité de
    l’espèce.
  model: >-
    La population est modélisée année par année en {classes} classes, avec un recensement {census}
    (Caswell 2001). Son taux de croissance, λ (lambda), est le facteur qui multiplie l’effectif en
    un an : à 1, l’effectif est stable. Chaque scénario est une version du modèle. Sa matrice
    centrale contient la valeur habituelle de chaque indice vital (survie et fécondité); pour une
    année aléatoire, chaque indice est tiré de sa distribution.
  status: >-
    Les effectifs sont comparés aux critères de l’Union internationale pour la conservation de la
    nature (UICN; IUCN 2012), que suit le Comité sur la situation des espèces en péril au Canada
    (COSEPAC).
  project: Chaque population est suivie à partir de son effectif actuel.
  events: Un événement est une menace ou une mesure qui la modifie par la suite.
  harm: >-
    Les dommages admissibles sont ceux qu’une population peut subir sans cesser de se renouveler. Le
    coût d’un prélèvement unique est donné en valeur reproductive, qui pondère chaque poisson par la
    descendance qu’il lui reste à produire.
  links: >-
    Le λ propre à chaque scénario, les dommages admissibles et les stratégies de rétablissement sont
    ceux d’une seule population aux indices habituels de l’espèce, sans dispersion ni événements.
  harvest: >-
    La récolte est modélisée par la mortalité par pêche, F : le taux annuel instantané de capture
    des géniteurs.
  mvp: >-
    La population minimale viable (PMV) est le plus petit effectif dont le risque simulé
    d’extinction est acceptable. Son intervalle de Monte-Carlo ne montre que l’erreur de la
    simulation, et non celle des intrants.
  truly_stable: >-
    Un scénario réglé pour être stable peut tout de même dériver à la hausse ou à la baisse une fois
    simulé. Dans une population « vraiment stable », l’effectif ne monte ni ne baisse à long terme,
    hors catastrophes.

absent:
  status: >-
    Aucun effectif ni aucune série de dénombrements n’a été fourni; ni la situation ni la tendance
    ne sont donc mesurées. La tendance de chaque scénario est une hypothèse, ou découle de ses
    indices vitaux.
  habitat: La superficie d’habitat n’a pas pu être calculée; l’annexe des notes en donne la raison.
  outlook: Aucune projection n’a été simulée.
  uncertainty: >-
    Aucune plage n’a été donnée pour les intrants; leur incertitude n’est donc pas reportée dans les
    réponses. Les intervalles de ce rapport ne montrent que la variation interannuelle et l’erreur
    de la simulation; l’incertitude réelle est plus grande.

appendix: Annexe {letter}. {title}
appendices:
  methods: Méthodes
  inputs: Intrants
  results: Autres résultats
  published: Comparaison avec l’étude publiée
  notes: Notes
  repeat: Reproduire cette évaluation
analyses:
  check: Cycle biologique
  fit: Ajustements aux données
  status: Situation
  elasticity: Sensibilité
  harm: Dommages et effort de rétablissement
  mvp: Population minimale viable
  mapv: Superficie d’habitat
  project: Projection
  recovery: Stratégies de rétablissement
  harvest: Récolte
  sweep: Incertitude et choix de modélisation

repeat_text: >-
  Le fichier result.json, joint à ce rapport, contient le fichier de l’espèce, ses ajustements, le
  germe aléatoire ({seed}) et tous les tableaux, sans arrondi. La commande « rpa replay
  result.json » refait tous les calculs et dit si les tableaux concordent. Chaque tableau est aussi
  un fichier CSV du même dossier.
repeat_versions: Réalisé avec {versions:and}.
repeat_data: Le fichier de données {file} a pour somme de contrôle SHA-256 {sha256}.

methods:
  check: >-
    Les analyses suivent des évaluations antérieures (Young et Koops 2013a, 2013b, 2014; Caskenette
    et al. 2016; Begley et al. 2018) et ont été faites avec rpa {version}. Le taux de croissance, λ,
    est la valeur propre dominante d’une matrice de projection à pas annuel (Caswell 2001). La durée
    d’une génération est l’âge moyen des parents de la descendance d’une cohorte. Les années
    aléatoires ont été tirées des distributions données, par hypercube latin. Caler un scénario,
    c’est ajuster un indice vital pour que λ prenne une valeur choisie.
  fit: >-
    Selon les données, la croissance a été ajustée par moindres carrés non linéaires, les
    allométries par moindres carrés, la maturité par régression logistique, la mortalité par courbe
    des prises et l’abondance par maximum de vraisemblance. Les erreurs-types viennent de la méthode
    delta, et les intervalles du bootstrap.
  elasticity: >-
    Les élasticités sont les sensibilités proportionnelles de λ à chaque indice vital, additionnées
    par groupe. Leurs plages couvrent 95 % de {elasticity_runs:whole} années aléatoires.
  harm: >-
    Les dommages chroniques et l’effort de rétablissement sont les variations proportionnelles
    durables qui amènent λ à sa cible, calculées exactement et par approximation linéaire
    (Vélez-Espino et Koops 2009). Selon la règle des évaluations antérieures, les dommages
    temporaires sont le prélèvement, une année sur plusieurs, qui abaisse la moyenne géométrique de
    λ d’une quantité acceptée. Les dommages périodiques ont été simulés par la réduction d’un groupe
    d’indices à quelques années d’intervalle.
  mvp: >-
    La population minimale viable est le plus petit effectif initial dont le risque simulé
    d’atteindre le seuil ne dépasse pas le risque accepté, d’après {mvp_runs:whole} répétitions qui
    partent de la distribution stable et comprennent des catastrophes (Reed et al. 2003). Son
    intervalle ne reflète que l’erreur de Monte-Carlo. Aucun risque n’a été extrapolé d’une courbe
    ajustée. Les effectifs, superficies et probabilités simulés sont arrondis à deux chiffres
    significatifs; un risque simulé de 0 % est un risque trop faible pour être mesuré.
  density: >-
    Là où l’effectif rebondit, la survie de la première année baissait avec le nombre d’œufs selon
    une courbe de dépendance à la densité, calée pour que la moyenne géométrique de l’effectif sans
    catastrophes égale la capacité de charge, point de départ des répétitions.
  mapv: >-
    La superficie minimale pour une population viable répartit la cible selon la distribution stable
    et la multiplie par la superficie par poisson, tirée de l’allométrie des rivières (Randall et
    al. 1995) ou des lacs (Minns 2003), ou d’une densité observée.
  status: >-
    Le déclin passé prolonge la tendance des dénombrements, soit la dérive d’une marche aléatoire du
    log de l’effectif observée avec erreur (d’après Dennis et al. 1991). Le déclin futur et la
    probabilité d’extinction viennent de la projection.
  project: >-
    Les populations ont été simulées ensemble en {project_runs:whole} répétitions, avec les
    catastrophes et, le cas échéant, la dispersion. Quand il y a des événements, les répétitions ont
    été refaites sans eux, avec les mêmes nombres aléatoires.
  recovery: >-
    Chaque stratégie de rétablissement augmentait des groupes d’indices d’une part fixe et a été
    simulée {recovery_runs:whole} fois, avec catastrophes. Une hausse est plausible si aucun indice
    ne dépasse le haut de sa plage de 95 % des années.
  harvest: >-
    La récolte a été modélisée sans aléa, à des équilibres analytiques. La mortalité par pêche
    s’ajoutait à la mortalité naturelle des seuls géniteurs, et les prises suivaient l’équation de
    Baranov (Begley et al. 2018).
  sweep: >-
    Les intrants incertains ont été tirés dans une boucle externe, et la variation annuelle dans une
    boucle interne. Les intrants sont classés par leur indice de Sobol total, soit leur part de la
    variance du logarithme de la PMV.

table: Tableau
figure: Figure
cited_table: "{count:tableau|tableaux}"
cited_figure: "{count:figure|figures}"
plain_caption: "{species} : {title}."
plain_cited: D’autres détails suivent
more_rows: "{count:whole} {count:autre ligne se trouve|autres lignes se trouvent} dans {table}.csv."
dash: Un tiret (–) marque une valeur sans objet ou introuvable.

# Une légende explique chacun de ceux qu’emploie son tableau ou sa figure.
symbol: "{sign} : {meaning}."
symbols:
  lambda:
    sign: λ
    meaning: taux de croissance annuel de la population (stable à 1)
  mvp:
    sign: PMV
    meaning: population minimale viable
  f:
    sign: F
    meaning: mortalité par pêche
  z:
    sign: Z
    meaning: mortalité totale
  m0:
    sign: m0
    meaning: mortalité à une longueur de 1 mm
  linf:
    sign: L∞
    meaning: longueur dont s’approchent les vieux poissons

# Pour chaque tableau sa légende, et pour chaque tableau ou figure la phrase qui le cite.
exhibits:
  check:
    sources:
      caption: >-
        {species} : origine des intrants, et lesquels sont déduits des résultats d’une étude ou
        supposés faute de données.
      cited: Les intrants ne sont pas tous aussi bien connus
    parameters:
      caption: >-
        {species} : intrants du modèle, avant tout changement par un scénario. Une valeur assortie
        d’une plage ou d’un écart est tirée de nouveau chaque année.
      cited: Le modèle part d’un même jeu d’intrants
    changes:
      caption: "{species} : ce que chaque scénario change aux intrants."
      cited: Chaque scénario en change quelques-uns
    scenarios:
      caption: >-
        {species} : les scénarios, avec le taux de croissance, la durée d’une génération et la
        survie de l’œuf à l’âge 1 de chacun, une fois calé.
      cited: Chaque scénario a son taux de croissance et sa durée de génération
    life_history:
      caption: "{species} : indices vitaux centraux de chaque âge ou classe, après calage."
      cited: Chaque âge ou classe a ses indices vitaux
    plan:
      caption: >-
        {species} : réglage des simulations de la PMV.
      cited: Les simulations suivent un plan établi
    plan_of_outlook:
      caption: >-
        {species} : réglage des simulations des perspectives.
      cited: Celles des perspectives ont le leur
    reading:
      caption: "{species} : lecture des colonnes et des codes des données."
      cited: Les données ont été lues d’après leurs en-têtes et leurs codes
    left_out:
      caption: "{species} : ce qui a été écarté des données, et pourquoi."
      cited: Une partie des données n’a pas servi
    life_cycle_figure:
      cited: Les poissons passent d’une classe à l’autre jusqu’à leur mort
    life_history_figure:
      cited: Les indices vitaux dépendent de l’âge
  fit:
    estimates:
      caption: "{species} : paramètres ajustés aux données, arrondis selon leur erreur-type."
      cited: Certains intrants ont été estimés à partir de données
    fit_figure:
      cited: Un ajustement se juge d’après ses données
  status:
    criteria:
      caption: >-
        {species} : comparaison aux critères quantitatifs d’une espèce en péril. Les parenthèses
        donnent chaque seuil et, si elle est connue, la probabilité qu’il soit vraiment atteint. Le
        critère E ne tient une population pour éteinte que sous 2 poissons. C’est un examen, et non
        une désignation.
      cited: Chaque critère a un seuil par catégorie
    each:
      caption: >-
        {species} : critères d’espèce en péril que chaque population remplirait à elle seule; déclin
        passé (A2), déclin futur (A3), petite et en déclin (C1), très petite (D1) et probabilité
        d’extinction (E). Un tiret (–) signifie aucun.
      cited: Chaque population a aussi été examinée isolément
  project:
    prospects:
      caption: >-
        {species} : perspectives simulées, avec les effectifs en {unit}. Le succès, c’est persister
        et finir à la cible ou au-dessus. Les années et le déclin sont des médianes; un déclin
        négatif est une hausse. Un tiret (–) pour les années signifie que la plupart des répétitions
        n’atteignent jamais la cible. Une population qui part du seuil ou en dessous n’est pas
        éteinte si elle passe au-dessus et y reste.
      cited: Les perspectives se résument par le risque, le succès et le déclin
    each:
      caption: >-
        {species} : perspectives simulées de chaque population, avec les effectifs en {unit}. Le
        succès, c’est persister et finir à la cible ou au-dessus. Les années et le déclin sont des
        médianes. Un tiret (–) pour les années signifie que la plupart des répétitions n’atteignent
        jamais la cible. Une population qui part du seuil ou en dessous n’est pas éteinte si elle
        passe au-dessus et y reste.
      cited: Chaque population a ses propres perspectives
    schedule:
      caption: >-
        {species} : menaces et mesures modélisées, comme changements par rapport à aujourd’hui.
      cited: Chaque événement agit à ses propres années
    routes:
      caption: "{species} : trajets de dispersion entre les populations."
      cited: Des poissons passent d’une population à l’autre
    outlook_figure:
      cited: La plage des effectifs probables est suivie d’année en année
    network_figure:
      cited: Les populations liées forment un réseau
  elasticity:
    roles:
      caption: >-
        {species} : rôle de chaque population liée dans son groupe. Une source croîtrait à elle
        seule, et un puits déclinerait.
      cited: Chaque population a son rôle
    routes:
      caption: >-
        {species} : élasticité de chaque trajet de dispersion, soit la variation de λ, en %, pour
        une variation de 1 % de la part des poissons qui l’empruntent.
      cited: Un trajet peut hausser ou abaisser la croissance
    linked_figure:
      cited: >-
        L’élasticité d’un indice est la variation de λ, en %, pour une variation de 1 % de cet
        indice
    summary:
      caption: >-
        {species} : taux de croissance et durée d’une génération dans chaque scénario, avec les
        indices vitaux centraux; toute moyenne ou plage porte sur des années aléatoires. Les
        simulations du risque peuvent être calées sur une autre mesure de λ, et donc avoir un autre
        taux de croissance.
      cited: Chaque scénario a sa propre croissance
    side_by_side:
      caption: >-
        {species} : élasticité de chaque groupe d’indices vitaux, à raison d’une colonne par
        scénario; c’est la variation de λ, en %, pour une variation de 1 % de ces indices.
      cited: Les élasticités se comparent d’un scénario à l’autre
    elasticity:
      caption: >-
        {species} : élasticité de chaque groupe d’indices vitaux, soit la variation de λ, en %, pour
        une variation de 1 % de ces indices. Toute moyenne ou plage porte sur des années aléatoires.
      cited: Chaque groupe d’indices a son élasticité
    drivers:
      caption: >-
        {species} : indices vitaux qui expliquent le mieux la variation de λ entre les années
        aléatoires.
      cited: >-
        Les indices sont classés selon la part de la variation de la croissance qu’ils expliquent
    classes:
      caption: >-
        {species} : part stable de chaque âge ou classe, et valeur reproductive d’un poisson par
        rapport à un poisson de la première classe.
      cited: Les classes diffèrent par leur effectif et leur valeur
    elasticity_figure:
      cited: >-
        L’élasticité d’un indice est la variation de λ, en %, pour une variation de 1 % de cet
        indice
    elasticity_by_class_figure:
      cited: Chaque âge ou classe y a sa part
  harm:
    chronic:
      caption: >-
        {species} : variation durable de chaque groupe d’indices vitaux qui rendrait la population
        tout juste stable. Une variation négative est une réduction. Un tiret (–) signifie qu’aucune
        variation de ce seul groupe n’y suffirait.
      cited: La variation durable qui stabilise la population dépend des indices touchés
    effort:
      caption: >-
        {species} : hausse durable de chaque groupe d’indices vitaux qui amène λ à une cible, avec
        les plus fortes hausses possibles et plausibles. Un tiret (–) signifie qu’une telle hausse
        n’existe pas.
      cited: L’effort requis se compare à la marge disponible
    removal_cost:
      caption: >-
        {species} : ce que perd une population quand une part d’un stade est prélevée une seule
        fois, juste avant le frai.
      cited: Le coût d’un prélèvement unique dépend du stade et de la part prélevée
    transient:
      caption: >-
        {species} : part d’un stade dont le prélèvement unique abaisse le λ moyen d’une quantité
        donnée, selon la règle des évaluations antérieures; à titre de comparaison seulement. Les
        prélèvements prudent et permissif bornent la plage à 95 %. Un tiret (–) signifie que
        prélever tout le stade cause une baisse moindre.
      cited: Les évaluations antérieures jugeaient un prélèvement unique selon une autre règle
    transient_fish:
      caption: >-
        {species} : prélèvements, en poissons, que permettrait la règle des évaluations antérieures
        pour une population. Ce n’est pas un quota. « Tous » désigne les poissons comptés au
        recensement.
      cited: Cette règle peut s’exprimer en poissons
    repeated:
      caption: >-
        {species} : effet simulé d’une réduction des indices vitaux qui revient à quelques années
        d’intervalle.
      cited: Les dommages peuvent aussi se répéter
    chronic_harm_figure:
      cited: Les variations exactes se comparent à leur approximation linéaire
    transient_harm_figure:
      cited: Un plus grand prélèvement abaisse davantage la croissance moyenne
    repeated_harm_figure:
      cited: L’effet des dommages périodiques dépend de leur ampleur et de leur fréquence
  harvest:
    yield:
      caption: >-
        {species} : stock et rendement à l’équilibre pour chaque mortalité par pêche. Le ratio du
        potentiel de reproduction est la ponte à vie d’un poisson, rapportée à celle sans pêche.
      cited: Chaque mortalité par pêche mène à son stock et à son rendement
    sensitivity:
      caption: >-
        {species} : variation, en %, des œufs et des poissons d’un stock non pêché pour une hausse
        de 1 % de chaque paramètre. Quand la fécondité est une puissance de la longueur, a en est le
        coefficient et b l’exposant.
      cited: Le stock est plus sensible à certains paramètres qu’à d’autres
    age_test:
      caption: >-
        {species} : âges des géniteurs du modèle, comparés à chaque échantillon observé. Une petite
        valeur p indique qu’ils diffèrent.
      cited: Le modèle a été confronté aux âges observés
    yield_figure:
      cited: Le rendement dépend de la mortalité par pêche
    spawner_ages_figure:
      cited: La pêche change l’âge des géniteurs
    observed_ages_figure:
      cited: Les âges observés se comparent à ceux du modèle
  mvp:
    mvp:
      caption: >-
        {species} : population minimale viable, en {unit}. Une population est éteinte au seuil ou en
        dessous. Le λ simulé est la croissance entre les catastrophes.
      cited: La PMV dépend du seuil de quasi-extinction et de la probabilité de catastrophe
    stages:
      caption: >-
        {species} : poissons des deux sexes à chaque stade biologique d’une population minimale
        viable. Un recensement juste après le frai compte les jeunes de l’année à l’état d’œufs;
        juste avant le frai, il ne les compte pas.
      cited: Une population viable comprend ses jeunes
    populations:
      caption: >-
        {species} : risque simulé d’extinction de chaque population, prise isolément, sans
        événements ni liens. Les effectifs sont en {unit}.
      cited: Chaque population a son propre risque
    beyond_outlook:
      caption: >-
        {species} : ce que les répétitions de la PMV ajoutent aux perspectives, pour chaque
        population prise isolément, sans événements ni liens. Les effectifs sont en {unit}. Une
        population qui part du seuil ou en dessous est déjà tenue pour éteinte. Le délai pour
        atteindre la PMV est celui du meilleur des cas : croissance maximale, sans catastrophes.
      cited: Chaque population peut être comparée à la PMV
    persistence:
      caption: >-
        {species} : probabilité qu’au moins une population de chaque groupe persiste, selon diverses
        hypothèses sur leurs mauvaises années. Chacune est prise isolément, sans événements ni
        liens; il ne s’agit donc pas du risque pour leur effectif total.
      cited: Avoir plusieurs populations ne réduit le risque que si leurs mauvaises années diffèrent
    power_curve:
      caption: >-
        {species} : courbe de puissance des évaluations antérieures, ajustée aux simulations; le
        risque vaut a fois l’effectif à la puissance −b. À titre de comparaison seulement : sa PMV
        diffère de la PMV simulée, qui fonde l’avis.
      cited: Des évaluations antérieures lisaient la PMV sur une courbe de puissance
    logistic_curve:
      caption: >-
        {species} : PMV selon une régression logistique de l’extinction sur le logarithme de la
        capacité de charge, comme dans certaines évaluations antérieures. À titre de comparaison
        seulement : la PMV simulée fonde l’avis.
      cited: Certaines évaluations antérieures lisaient la PMV sur une régression logistique
    risk_curve_figure:
      cited: Le risque baisse quand l’effectif initial augmente
    risk_over_time_figure:
      cited: Le risque s’accumule au fil des ans
  mapv:
    mapv:
      caption: >-
        {species} : habitat convenable nécessaire à chaque stade biologique d’une population. Les
        chiffres étant arrondis, leur somme peut différer du total.
      cited: La superficie est la somme des besoins de chaque stade
    totals:
      caption: >-
        {species} : habitat convenable nécessaire à une population pour chaque cible de
        rétablissement, en {unit}.
      cited: La superficie suit la cible
    area_figure:
      cited: Chaque stade biologique requiert sa part de la superficie
  recovery:
    recovery:
      caption: >-
        {species} : effet de chaque stratégie de rétablissement. Les années avant l’extinction
        (médiane) et le risque en 100 ans partent de l’effectif cible. Le délai de rétablissement
        est celui où 95 % des répétitions atteignent la cible à partir de son dixième. Un tiret (–)
        pour une durée signifie plus de {years} ans. Le λ simulé est la croissance entre les
        catastrophes, sur des années aléatoires.
      cited: Les stratégies sont comparées par la croissance, le risque et le délai
    recovery_figure:
      cited: Les répétitions varient beaucoup, quelle que soit la stratégie
  sweep:
    uncertainty:
      caption: >-
        {species} : variation des réponses quand les intrants incertains sont tirés dans leur plage.
        La PMV est en {unit}.
      cited: L’incertitude est reportée dans chaque réponse
    choices:
      caption: "{species} : PMV, en {unit}, selon d’autres choix de modélisation, pris un à un."
      cited: Chaque choix de modélisation donne sa PMV
    ranking:
      caption: >-
        {species} : part de chaque intrant incertain dans la variance du logarithme de la PMV
        (indices de Sobol). Comme il s’agit d’estimations, une petite part propre peut sembler
        dépasser la part avec interactions.
      cited: Un intrant agit seul et avec les autres
    ranking_figure:
      cited: Les intrants sont classés selon leur part de l’incertitude
    choices_figure:
      cited: Les choix de modélisation déplacent aussi la PMV
  report:
    published:
      caption: >-
        {species} : chiffres publiés et chiffres calculés ici sur les mêmes bases que l’étude. Ces
        bases comprennent les approximations de l’étude; un chiffre peut donc différer de son
        équivalent ailleurs dans ce rapport.
      cited: Les chiffres de l’étude ont été recalculés

# Les mots des clés d’un fichier d’espèce. Une entrée comme power_a vaut pour la clé a sous power.
keys:
  census: recensement
  max_age: dernier âge (années)
  durations: années dans chaque classe
  stages: âges ou classes de chaque stade
  timing: calendrier
  longevity: longévité (années)
  branch_at: première classe où les formes vivent séparées
  slope: pente
  fork_slope: pente selon la longueur totale
  standard_slope: pente selon la longueur totale
  intercept: ordonnée à l’origine (mm)
  length: type de longueur
  von_bertalanffy: courbe de von Bertalanffy
  linf: longueur asymptotique (mm)
  k: coefficient de croissance (par an)
  t0: âge à longueur nulle (années)
  hatch_length: longueur à l’éclosion (mm)
  start_age: âge au début de la première année (années)
  by_age: par âge
  by_stage: par classe
  growth_by_age: longueur (mm)
  survival_by_age: survie jusqu’à chaque âge
  survival_by_stage: survie annuelle
  fecundity_by_age: œufs par femelle
  fecundity_by_stage: œufs par femelle
  maturity_by_age: proportion mature
  maturity_by_stage: proportion mature
  weight_by_age: poids (g)
  mortality_by_age: mortalité jusqu’à chaque âge (par an)
  lorenzen: mortalité décroissant avec la longueur (Lorenzen 2000)
  m0: à une longueur de 1 mm (par an)
  temperature: d’après la température moyenne (°C; Pauly 1980)
  oldest_age: d’après l’âge maximal (années; Then et al. 2015)
  logistic: courbe logistique
  l50: longueur à 50 % de maturité (mm)
  a50: âge à 50 % de maturité (années)
  at_age: âge à maturité (années)
  at_length: longueur à maturité (mm)
  spawning_share: part des poissons matures qui fraient dans l’année
  power: courbe de puissance
  fecundity_power: œufs par femelle, fonction puissance de la taille
  weight_power: grammes, fonction puissance de la longueur
  power_a: coefficient
  power_b: exposant
  power_at_length: longueur de référence (mm)
  power_of: mesure de la taille
  female_share: proportion de femelles
  spawning_interval: années entre les frais
  share: part des poissons
  max_growth_rate: λ
  grams_at_maturity: d’après le poids à maturité (g)
  cautious: valeur prudente
  lever: paramètre calé
  target: λ visé
  measure: mesure de λ
  keep: maintenu comme dans le scénario
  curve: courbe
  max_survival: survie de la première année à faible densité
  recruits: recrutement
  alpha: recrues par œuf à faible densité
  recruits_age: âge où les recrues sont comptées (années)
  recruits_mortality: mortalité de là à l’âge 1 (par an)
  allee: poissons matures où la fécondité baisse de moitié
  beta: dépendance à la densité par œuf
  spawners: géniteurs du stock non pêché
  removals: prises d’une expérience de retraits
  mortality_cv: coefficient de variation de la mortalité
  first_year_sdlog: écart-type du log de la survie de la première année
  correlation: corrélation
  correlation_survival: de la survie entre les âges
  correlation_first_year: de la survie de la première année avec les suivantes
  correlation_fecundity: de la fécondité entre les âges
  correlation_years: d’une année à la suivante
  neighbours: pour des âges voisins
  demographic: stochasticité démographique
  catastrophes_size: proportion tuée
  per: probabilité donnée par
  generation_time: durée d’une génération (années)
  water: type de plan d’eau
  rule: longueur qui fixe la superficie d’une classe
  adults_per_ha: adultes observés par hectare
  available_ha: disponible (ha)
  other_needs: autres besoins
  mean: moyenne
  sd: écart-type
  median: médiane
  sdlog: écart-type du log
  uniform: plage
  count: ce qui est compté
  runs: répétitions
  draws: tirages
  threshold: seuil de quasi-extinction
  catastrophe: probabilité de catastrophe
  risk: risque accepté
  years: années
  size: effectif
  capacity: capacité de charge
  links_correlation: corrélation de leurs années
  shared_catastrophes: part des catastrophes qui les frappent toutes
  from: de
  to: vers
  in: dans
  stage: stade
  scale: ce qui change
  by: facteur
  add: poissons ajoutés
  remove: poissons prélevés
  move: poissons déplacés
  every: intervalle (années)
  dose: niveau de l’agent de stress
  today: niveau actuel
  response: facteur à chaque niveau
at_ages: "{count:âge|âges} {ages}"
uncertain: "{value}; incertain, mais le même chaque année"
removed: non utilisé
distributions:
  uniform: "{low} à {high}"
  normal: "{mean} (écart-type {sd})"
  lognormal: "{median} (écart-type du log {sdlog})"
choices:
  post_breeding: juste après le frai
  pre_breeding: juste avant le frai
  maturity: jusqu’à maturité
  longevity: jusqu’à l’âge maximal
  life: à vie
  approximate: approximatif
  exact: exact
  froese_binohlan: d’après la longueur asymptotique (Froese et Binohlan 2000)
  froese_binohlan_ln: >-
    d’après la longueur asymptotique (Froese et Binohlan 2000, en logarithmes naturels)
  total: longueur totale
  fork: longueur à la fourche
  standard: longueur standard
  length: longueur
  weight: poids
  first_year_survival: survie de la première année
  m0: mortalité à tous les âges
  none: rien
  max: le plus élevé possible
  trend: la tendance des dénombrements
  deterministic: celui de la matrice centrale
  geometric_mean: moyenne géométrique
  stochastic: taux de croissance stochastique
  beverton_holt: Beverton-Holt
  ricker: Ricker
  ceiling: plafond
  beta: la moitié ou plus, au hasard
  after: après les naissances et les morts de l’année
  instead: à la place des naissances et des morts de l’année
  generation: génération
  generation_divided: génération, répartie également entre ses années
  year: année
  river: rivière
  lake: lac
  survivors: celle de ses survivants
  midyear: celle du milieu de l’année
  stage_length: celle de la classe
  peak: celle où son besoin culmine
  adults: adultes
  adult_females: femelles adultes
  past_first_year: poissons de plus d’un an

index_title: Évaluations du potentiel de rétablissement
index_text: >-
  Les rapports reposent sur des seuils, des risques et des scénarios différents; lisez chacun avant
  de les comparer.
index_cited: Chaque espèce renvoie à son rapport
index_table: >-
  Principaux chiffres par espèce. λ : taux de croissance annuel de la population (stable à 1). PMV :
  population minimale viable
index_failed: "{file} n’a pas pu être évalué et est omis."
mvp_basis: "{mvp:n2} {unit} ({scenario}; seuil de {threshold:exact}, risque de {risk:pct})"
with_scenario: "{value} ({scenario})"
none_allowable: aucune

answers:
  moved: "{what} : {before} → {after}"
  rebuilt: "{file} : rapport refait."
  new: "{file} : rapport produit."
  unmoved: Aucun des principaux chiffres n’a changé.

notes:
  template_text: >-
    Le texte de {file} est omis; ses styles, sa mise en page, ses en-têtes et ses pieds de page sont
    repris. Pour garder une couverture ou un autre texte, placez un paragraphe ne contenant que
    {place} là où va le rapport.

errors:
  no_command: "{key}.find ne nomme aucune commande."
  not_one: "{key} doit désigner une seule valeur de {find}, mais en désigne {picked}."
  not_one_fix: Vérifiez find, where et by d’après le CSV de la commande.
  same_name: deux fichiers d’espèce ont le même nom, donc le même dossier.
  same_name_fix: Renommez l’un des deux.
  foreign_index: rpa n’a pas écrit cette page.
  foreign_index_fix: Déplacez-la, ou utilisez --out.
  not_word: >-
    ce n’est pas un fichier Word lisible; il est peut-être endommagé, chiffré ou dans l’ancien
    format .doc.
  not_word_fix: Enregistrez-le dans Word au format .docx ou .dotx, sans mot de passe.
  macros: ce gabarit peut contenir des macros, qu’un rapport ne reprend pas.
  macros_fix: Enregistrez-le dans Word au format .docx ou .dotx.
  large_template: ce gabarit dépasse {mb} Mo une fois décompressé.
  large_template_fix: Retirez-en les grandes images.
  narrow: son texte a {cm:.1f} cm de large, mais les tableaux exigent au moins {least:.1f} cm.
  narrow_fix: Utilisez une seule colonne, ou des marges plus étroites.
  template_count: il y a {templates} gabarits pour {count} {count:langue|langues}.
  template_count_fix: Donnez-en un seul, ou un par langue dans l’ordre de --language.
  template_unused: un gabarit sert à un rapport, et ceci est un résultat de rpa {command}.
  template_unused_fix: Omettez-le.
