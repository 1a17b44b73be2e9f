answers:
  headline: >-
    {species} ({scenario}; λ = {lambda:.3f} par an) : la croissance est surtout sensible à l’indice vital
    « {rate} », dont une variation de 1 % fait varier λ de {elasticity:.2f} %.
  undefined: "{species} : λ = {lambda:.3f}; ses élasticités ne sont pas définies."
  summary: Croissance de la population
  groups: Élasticité de λ par groupe d’indices vitaux
  side_by_side: Élasticité de λ par groupe d’indices vitaux et par scénario
  drivers: Indices vitaux qui expliquent le mieux la variation de λ
  classes: Distribution stable par stade et valeur reproductive
  earlier: Pris ensemble, les stades antérieurs comptent toutefois davantage ({elasticity:.2f} %).
  single: >-
    Il s’agit d’une somme sur tout le stade; pris un à un, aucun indice ne compte plus que « {rate} »
    ({elasticity:.2f} %).
  linked: Ce λ est celui de l’ensemble des {count} populations liées.
  leading_population: >-
    La population qui compte le plus est {populations:and} : elle porte {elasticity:pct2} de l’élasticité de λ.
  leading_populations: >-
    Aucune population ne domine : {populations:and} portent chacune {elasticity:pct2} de l’élasticité de λ.
  leading_route: >-
    Le trajet qui compte le plus est « {route} » : si 1 % de poissons de plus l’empruntent, λ varie de
    {elasticity:n2} %.
  sources: >-
    {populations:Population source, qui croîtrait isolément|Populations sources, qui croîtraient isolément} :
    {populations:and}.
  sinks: >-
    {populations:Population puits, qui déclinerait isolément|Populations puits, qui déclineraient isolément} :
    {populations:and}.
  all_balanced: Isolément, chacune se renouvellerait tout juste; aucune n’est donc une source ni un puits.
  roles: Rôle de chaque population dans son groupe
  routes: Élasticité de λ à la part des poissons qui emprunte chaque trajet
  no_route: Aucun trajet ne modifie λ.
  linked_group: Ensemble, les {count} populations liées du groupe {group} ont un λ de {lambda:.3f}.

notes:
  never_die: "La durée d’une génération n’est pas définie : les adultes ne meurent jamais."
  generation_time: >-
    La durée d’une génération est l’âge moyen des parents des descendants d’une cohorte, en pas de temps de la
    matrice.
  births_from_file: Les naissances proviennent du fichier {file}.
  births_from_first_row: >-
    La première ligne a été prise pour les naissances, car le reste ne peut être que de la survie.
  births_unknown: >-
    La durée d’une génération n’est pas définie : les naissances ne se distinguent pas de la survie,
    car la somme d’une colonne sous la première ligne dépasse 1.[[ Donnez les termes de naissance
    avec --births FILE.]]
  repeated: >-
    Deux parties distinctes du cycle biologique croissent au même taux; la distribution stable, la valeur
    reproductive, la durée d’une génération et les élasticités ne sont donc pas définies.
  periodic: >-
    La matrice est périodique : les effectifs oscillent autour de la distribution stable sans jamais s’y
    fixer.
  reducible: >-
    La matrice est réductible : certains stades ne sont jamais atteints, ou ne mènent à aucune descendance.
  drivers_overlap: >-
    Des indices vitaux qui varient ensemble expliquent la même variation de λ; la somme de leurs parts dépasse
    donc 100 %.
  linked: >-
    Avec des liens, λ et ses élasticités sont ceux de l’ensemble des populations liées : leurs
    matrices centrales, reliées par la dispersion. Les années et les catastrophes communes n’y
    entrent pas. Les résultats par classe, par cellule de la matrice et sur des années aléatoires
    portent sur une population isolée.
  tied: >-
    Dans le scénario {scenario}, des parties du groupe {group} qui n’échangent pas de poissons dans les deux
    sens croissent au même taux. Elles se partagent l’élasticité à parts égales, et le moindre changement dans
    l’une d’elles lui donnerait ou lui ôterait la première place.

figures:
  elasticity:
    caption: >-
      {species} : élasticité de λ à chaque groupe d’indices vitaux, par scénario. Les traits couvrent 95 % des
      années aléatoires.
    description: >-
      Points par groupe et par scénario. Dans le scénario {scenario}, la valeur la plus élevée pour un stade
      est de {elasticity:.2f} ({rate}).
  elasticity_by_class:
    caption: >-
      {species} : élasticité de λ à chaque taux de survie et à chaque fécondité, par âge ou classe et par
      scénario. Les traits couvrent 95 % des années aléatoires.
    description: >-
      Points par âge ou classe. Dans le scénario {scenario}, la valeur la plus élevée est de {elasticity:.2f}
      ({rate}).
  linked:
    caption: >-
      {species} : élasticité de λ à chaque groupe d’indices vitaux et aux trajets qui comptent le plus, pour
      l’ensemble des populations liées.
    description: >-
      Points par groupe et par scénario. Dans le scénario {scenario}, la valeur la plus élevée pour un stade
      est de {elasticity:.2f} ({rate}).

errors:
  other_births: >-
    ces naissances ne font pas partie de la matrice {file} : les dimensions diffèrent, ou une cellule est plus
    grande.
  other_births_fix: Donnez seulement les termes de naissance de la matrice.
  never_closes: aucun poisson n’atteint le stade reproducteur; le cycle biologique ne se boucle donc jamais.
  never_closes_fix: >-
    Cherchez une transition manquante. Les colonnes sont les stades de départ, et les lignes, les stades
    d’arrivée.
