answers:
  header: >-
    Un premier fichier d’espèce. Chaque mention `assumed` signale une valeur par défaut, à remplacer par ce
    que vous savez.
  life_cycle: Les âges, et le stade auquel chacun appartient. La PMV compte le stade adult.
  growth: La longueur en mm à chaque âge.
  weight: Le poids en grammes à chaque longueur.
  survival: >-
    La mortalité diminue à mesure que les poissons grandissent. Une table by_age peut remplacer la formule.
  maturity: La proportion d’individus matures.
  fecundity: Le nombre d’œufs par femelle.
  lengths: La superficie d’habitat se calcule à partir de la longueur totale.
  variation: La variation interannuelle de la survie. La PMV y est très sensible.
  max_growth: La vitesse à laquelle une petite population peut se reconstituer.
  calibrate: La survie de la première année est calée pour donner ce λ. Les dommages admissibles en dépendent.
  scenarios: >-
    La capacité de la population à se reconstituer après une mauvaise année compte plus que tout, et elle est
    rarement connue.
  mvp: Les scénarios dont la PMV est donnée.
  rebounds: Plus de jeunes survivent quand il y a moins d’œufs
  no_rebound: Une perte n’est jamais compensée
  unnamed: Nouvelle espèce

warnings:
  few_fish: >-
    La croissance ne repose que sur {count} poissons; elle est donc très incertaine, tout comme la mortalité
    et le dernier âge.
  dates_unused: "Les dates n’ont pas été utilisées pour la croissance : {why}"
  not_fitted: >-
    Les données n’ont pas permis d’estimer {kind}; une valeur supposée en tient lieu. Le tableau de
    lecture des données en donne le motif.
  no_rebound: >-
    Avec si peu d’œufs, la population ne peut pas croître, même si {survival:pct} d’entre eux atteignent l’âge
    1. Seul le scénario sans rebond est écrit. Vérifiez --eggs.

notes:
  assumed: Hypothèses du bloc {block:typed}. {what:sentences}
  k_unused: --k ne s’applique qu’avec --linf; k a donc été ajusté aux données.
  not_fitted: "L’ajustement pour {kind} a échoué : {why}"
  hatch: Les poissons mesurent {length:g} mm à l’éclosion.
  hatch_day: L’éclosion a lieu le 1er juin, sauf indication contraire dans data.hatch_day.
  linf: >-
    L∞ est la longueur du plus grand poisson divisée par 0,95, car les données ne permettent pas de le fixer.
  k: k vaut 3 / max_age.
  oldest_age: La mortalité des adultes découle d’un âge maximal de {age} {age:an|ans} (Then et al. 2015).
  maturity: >-
    Les poissons atteignent la maturité à la longueur habituelle pour leur L∞ (Froese et Binohlan 2000).
  cube: Le nombre d’œufs augmente comme le cube de la longueur.
  eggs: >-
    Une femelle nouvellement mature pond {eggs:g} œufs; la survie de la première année est calée en
    conséquence.
  weight: Le poids en grammes vaut 0,00001 fois le cube de la longueur en mm.
  oldest: Aucun poisson ne vit plus longtemps que le plus âgé des données.
  longevity: Les poissons vivent 3 / k ans.
  conversion: Ce type de longueur a un rapport habituel avec la longueur totale.
  variation: La survie varie autant que celle du dard de sable.
  stable: La population est stable.
  cautious: Une petite population croît au taux λ = {rate:n}, valeur prudente pour des poissons de ce poids.
  lowered: >-
    Le λ prudent pour des poissons de ce poids est de {rate:n}, mais, avec si peu d’œufs, il exigerait une
    survie de la première année supérieure à {survival:g}; il a donc été abaissé.
  no_rebound: >-
    La population ne peut pas rebondir, car il faudrait une survie de la première année supérieure à
    {survival:g}.

errors:
  no_growth: rien ne permet de décrire la croissance.
  no_growth_fix: Donnez un fichier d’âges et de longueurs, ou --linf avec --k ou --max-age.
  small_linf: "{linf:g} mm ne dépasse pas la longueur à l’éclosion."
  small_linf_fix: Donnez L∞ en mm.
  small_fish: le plus grand poisson ne mesure que {largest:g}; ces longueurs ne sont donc peut-être pas en mm.
  small_fish_fix: Donnez --unit cm ou, pour un si petit poisson, --hatch-length.
  late_maturity: l’âge {age} dépasse le dernier âge, {last}.
  late_maturity_fix: Augmentez --max-age.
  impossible: "{value:g} n’est pas une valeur possible."
  impossible_fix: Donnez un nombre supérieur à 0 et d’au plus {most:whole}.
  exists: ce fichier existe déjà.
  exists_fix: Choisissez-en un autre avec --out FILE.yaml.
