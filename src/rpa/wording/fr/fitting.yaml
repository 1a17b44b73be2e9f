warnings:
  forced_growth: >-
    La courbe qui passe par la longueur à l’éclosion s’ajuste beaucoup moins bien qu’une courbe
    libre, pour laquelle L∞ vaut {linf:n} et k, {k:n}.[[ Si les poissons ont été capturés longtemps
    après la saison d’éclosion, ajoutez cette fraction d’année à leur âge, ou donnez --dated
    (data.dated) pour la tirer d’une colonne de dates.]]
  outliers: >-
    {file} : {count:whole} {count:ligne est très éloignée|lignes sont très éloignées} de la courbe et {count:a
    été conservée|ont été conservées} ({count:ligne|lignes} {lines}). {count:Vérifiez-la|Vérifiez-les}.
  unused_key: La clé {key} ne s’applique pas à l’ajustement « {model} » du fichier {file}.
  flat_growth: >-
    L’ajustement de la croissance est mal déterminé : ces données fixent à peine L∞ ({linf:n} mm; le
    plus grand poisson mesure {largest:n} mm). Ne vous fiez donc ni à L∞ ni à k.[[ Fournissez un L∞
    fixe (--linf ou data.linf) ou une longueur à l’éclosion (--hatch-length ou data.hatch_length).]]
  implausible_hatch: >-
    La courbe de croissance donne {length:n} mm à l’âge 0, ce qui n’est pas une longueur à l’éclosion
    plausible. Elle ne peut servir à la survie de la première année ou à la superficie que si on lui en impose
    une (--hatch-length ou data.hatch_length).
  flat_allometry: >-
    Ces données ne montrent pas de relation croissante entre {of} et {what} (b = {b:n}). Fournissez une plus
    large gamme de tailles.
  flat_maturity: >-
    Ces données fixent à peine la courbe maturité-{by}. Fournissez plus de poissons proches de la maturité.
  flat_catch_curve: >-
    La pente de la courbe des prises est inférieure au double de son erreur-type. Fournissez plus d’âges ou
    plus de poissons.
  flat_depletion: Les prises diminuent trop peu pour fixer l’abondance. Fournissez plus de passages.
  flat_recruitment: >-
    L’ajustement du recrutement est mal déterminé : des valeurs très différentes de a et de b conviennent
    aussi bien. Fournissez des années de stock faible et de stock élevé.
  below_catch: >-
    {parameter:Cette estimation est inférieure|Ces estimations sont inférieures} aux {total:exact}
    poissons capturés, et donc trop {parameter:faible|faibles} : {parameter:and}.
  uneven_catchability: >-
    Les prises ne cadrent pas avec une même capturabilité à tous les passages; l’estimation par retraits est
    donc moins sûre que ne l’indique son intervalle.
  modes_overlap: >-
    Certains modes se chevauchent fortement ou ne sont que des pics; leurs estimations sont donc incertaines.
  zero_counts: >-
    Un dénombrement de 0 n’a pas de logarithme; il a donc été remplacé par la moitié du plus faible
    dénombrement de son relevé ({years:année|années} {years:g}).
  no_wander: >-
    Toute la dispersion autour de la tendance a été attribuée à l’erreur de dénombrement, et aucune à un changement réel;
    l’intervalle de la tendance est donc probablement trop étroit. Celui qui tient les dénombrements pour exacts est le plus prudent.
  few_years: >-
    Avec seulement {years} années, la variation réelle se distingue à peine de l’erreur de relevé, et la
    tendance est très incertaine.
  surveys_by: >-
    Chaque valeur de « {columns:and} » a été prise pour un relevé de la même population, avec son
    propre niveau.[[ S’il s’agit de populations distinctes, ajustez chacune avec --by ou --where
    (data.where).]]
  aged_dated: >-
    Aucun âge n’est donné; celui de {count:whole} poissons a donc été déduit de la courbe de croissance et de
    la date d’échantillonnage, avec l’éclosion au jour {day} de l’année et l’anniversaire au 1er janvier. Là
    où les longueurs des âges se chevauchent, la mortalité en devient imprécise.
  aged_undated: >-
    Aucun âge n’est donné; celui de {count:whole} poissons a donc été déduit de la courbe de croissance. Faute
    de date d’échantillonnage, on a supposé le milieu de l’année. Là où les longueurs des âges se chevauchent,
    la mortalité en devient imprécise.
  shares_of_unknown: >-
    La maturité est une proportion d’un nombre inconnu de poissons; toutes les lignes ont donc le
    même poids, et l’intervalle ne reflète que leur dispersion autour de la courbe.[[ Indiquez les
    nombres avec --column count=NAME (data.columns).]]
  both_sexes: >-
    Les femelles seules ne suffisent pas à fixer la courbe de maturité; les deux sexes ont donc été
    utilisés. Ils ne diffèrent pas nettement ici, mais les mâles sont souvent plus précoces.[[ Pour
    les femelles seules, donnez --where (data.where).]]
  all_mature_at_length: >-
    Les longueurs des poissons matures et immatures ne se chevauchent pas; on suppose donc que tous atteignent
    la maturité à {at:n} mm, entre les deux.
  all_mature_at_age: >-
    Les âges des poissons matures et immatures ne se chevauchent pas; on suppose donc que tous atteignent la
    maturité à l’âge {at:g}, entre les deux.
  no_females: >-
    Aucun poisson n’est identifié comme femelle; il s’agit donc de la maturité des mâles. Les femelles sont
    souvent plus tardives.
  species_pooled: "{file} : les poissons diffèrent par la colonne {column} ({names}), et ont été regroupés."
  groups_differ: >-
    {file} : les groupes de la colonne {column} diffèrent, et ont été réunis; pour {what}, le groupe
    {high} dépasse le groupe {low} de {more:pct}.[[ Ajustez chacun avec --by '{column}', ou
    choisissez-en un avec --where (data.where).]]
  maturity_differs: >-
    {file} : les groupes de la colonne {column} diffèrent, et ont été réunis; la maturité est plus
    précoce dans le groupe {early} que dans le groupe {late}.[[ Ajustez chacun avec --by '{column}',
    ou choisissez-en un avec --where (data.where).]]
  mortality_differs: >-
    {file} : les groupes de la colonne {column} n’ont pas la même mortalité, et ont été réunis;
    la mortalité totale vaut {groups:and}.[[ Ajustez chacun avec --by '{column}', ou choisissez-en un avec
    --where (data.where).]]
  exponent: >-
    Le poids augmente comme la longueur à la puissance {b:n}, alors que l’exposant des poissons se
    situe entre 2,5 et 3,5.[[ Cherchez une seconde espèce (--where), des poids de lots (--column
    count=NAME) ou des codes (--missing).]]
  condition: >-
    Selon la colonne {weight_column}, un poisson de {length:n} mm pèse {grams:n} g, alors que le
    poids habituel est d’environ {usual:n} g.[[ Donnez l’unité avec --weight-unit ou --unit
    (data.weight_unit, data.unit).]]
  heavy_eggs: >-
    {file} : une femelle d’environ {grams:n} g pondrait {eggs:n} œufs, qui pèseraient plus
    qu’elle.[[ Vérifiez qu’il s’agit des œufs d’un seul poisson, et donnez l’unité de sa taille avec
    --unit ou --weight-unit (data.unit, data.weight_unit).]]

notes:
  counts_used: >-
    Chaque ligne a été pondérée par son nombre de poissons, tiré de la colonne {column}.[[ S’il ne
    s’agit pas d’un nombre de poissons, donnez --column count=none.]]
  batches: >-
    {file} : {weight} est le poids de tous les poissons d’une ligne, et a été divisé par {count}.[[
    Si ce n’est pas le cas, donnez --column count=none (data.columns).]]
  lacks_role: >-
    Aucune colonne n’a été retenue pour la variable « {what} ».[[ S’il y en a une, donnez --column
    {role}=NAME.]]
  not_a_catch: >-
    Ces lignes sont peut-être des moyennes ou des taux, et non des prises.[[ Si ce sont des prises,
    donnez --model catch-curve.]]
  single_fish_by_pass: Les lignes sont des poissons, chacun avec son passage.[[ Pour les compter, donnez --model depletion.]]
  yearly_is_open: Les lignes sont des années; elles donnent donc une tendance.
  one_maturity_curve: "Une seule courbe de maturité a été ajustée : {why}"
  normal_intervals: >-
    Au-delà de {rows:whole} lignes, les intervalles sont l’estimation ± 1,96 erreur-type, sans
    rééchantillonnage bootstrap.
  limb: >-
    La courbe des prises utilise les âges {first:g} à {last:g}. Elle suppose un recrutement constant et une
    capturabilité égale.
  m0_needs_growth: "[[Pour obtenir m0, donnez la courbe de croissance : --linf, --k et --t0.]]"
  chapman_robson_needs_counts: >-
    La méthode de Chapman-Robson exige des nombres entiers de poissons, alors qu’il s’agit de taux ou de
    poids; elle est donc omise.
  removal_needs_counts: >-
    L’estimation par retraits exige des nombres entiers de poissons, alors qu’il s’agit de taux ou de poids;
    elle est donc omise.
  key: >-
    Une clé âge-longueur, tirée des {aged:whole} poissons d’âge connu par classes de {width} mm, a donné un
    âge à {unaged:whole} {unaged:autre poisson|autres poissons}. Seuls les intervalles de la mortalité totale et de m0
    tiennent compte de l’erreur de la clé.
  subsampled: >-
    Les poissons dont l’âge a été lu ont été choisis selon leur longueur; pour la croissance, chacun
    a donc été pondéré par le nombre de poissons de sa longueur qu’il représente.[[ Pour les
    utiliser tels quels, donnez --where 'age>=0' avec le nom de votre colonne d’âges.]]
  recaptures: >-
    La croissance est ajustée aux accroissements de poissons marqués (Fabens 1965). Lorsque la croissance
    varie entre individus, cette méthode tend à surestimer L∞.
  females_only: >-
    La maturité est celle des femelles.[[ Pour les deux sexes, donnez --column sex=none
    (data.columns).]]
  unsexed_young: >-
    Les poissons de sexe inconnu ({count:whole} {count:ligne|lignes}) sont presque tous immatures; la moitié
    d’entre eux ont donc été comptés comme femelles.
  equal_effort: Il n’y a pas de colonne d’effort; l’effort est donc supposé égal à tous les passages.
  delury_needs_catches: L’estimation de DeLury est omise, car un passage n’a donné aucune prise.
  no_regression: La régression de {estimator} n’est pas décroissante; elle ne donne donc aucune estimation.
  modes_chosen: >-
    [[Le BIC a retenu {modes} {modes:mode|modes}; --modes impose un autre nombre. Un mode ne
    correspond pas forcément à un âge.]]
  per_effort: >-
    La tendance est celle des prises par unité d’effort. Elle suppose que la capturabilité n’a pas changé.
  surveys: >-
    Les colonnes {columns:and} ont été prises pour des relevés d’une même population, chacun avec
    son propre niveau; les estimations qui tiennent les dénombrements pour exacts
    portent sur le premier.[[ Pour n’en utiliser qu’un,
    donnez --column count=NAME (data.columns).]]
  years_averaged: Lorsqu’un relevé a plusieurs lignes pour une même année, leur moyenne a été utilisée.
  survey_column: Elle contient des nombres pour chaque année.
  fitted_to: Ajustement aux données du fichier {file} (n = {n:whole})
  group_z: "{z:.2f} pour {name}"
  male: poisson mâle
  unsexed: poisson de sexe inconnu
  no_count: "aucun dénombrement utilisable dans la colonne {column}"
  no_effort: effort nul
  never_at_large: recapture non postérieure à la remise à l’eau
  no_age_or_length: ni âge ni longueur
  no_key: âge manquant, sans poisson d’âge et de longueur connus pour le déduire
  below_key: âge manquant, et longueur bien inférieure à celle de tout poisson d’âge connu
  too_long_to_age: longueur supérieure à celle de l’âge {age:g}, trop proche de L∞ pour en déduire un âge
  measure:
    length: la longueur
    length_at_age: la longueur à âge égal
    length_at_recapture: la longueur à la recapture
    weight_at_length: le poids à longueur égale
    eggs: la fécondité à taille égale
    recruits: le recrutement à stock égal
    survival: la survie à âge égal

errors:
  several_species: >-
    les poissons diffèrent par la colonne {column} ({names}); ils ne sont donc pas d’une seule espèce.
  several_species_fix: >-
    Choisissez-en une avec --where '{column}={first}' (data.where), ajustez chacune avec --by '{column}', ou
    acceptez-les toutes avec --pool (data.pool).
  like_species: >-
    les groupes de la colonne {column} diffèrent autant que des espèces : pour {what}, le groupe {high}
    dépasse le groupe {low} de {more:pct}.
  like_species_fix: >-
    Choisissez-en un avec --where '{column}={high}' (data.where), ajustez chacun avec --by '{column}', ou
    acceptez-les tous avec --pool (data.pool).
  batches: >-
    la colonne {weight} augmente en proportion de la colonne {count}, comme si chaque ligne était un lot
    d’autant de poissons.
  batches_fix: Si c’est le cas, donnez --column 'count={count}' (data.columns). Sinon, donnez --column count=none.
  not_growing: la colonne {length} n’augmente pas avec la colonne {age}; l’une des deux a donc été mal comprise.
  not_growing_fix: >-
    Désignez la bonne avec --column length=NAME ou --column age=NAME (data.columns), ou continuez malgré
    tout avec --as-is (data.as_is).
  too_heavy: >-
    selon les colonnes {length_column} et {weight_column}, un poisson de {length:n} mm pèse {grams:n} g, alors
    que le poids habituel est d’environ {usual:n} g. Les unités sont-elles les bonnes?
  too_heavy_fix: >-
    Donnez-les avec --unit cm ou --unit in, et --weight-unit (data.unit, data.weight_unit). S’il s’agit de
    poids de lots, donnez --column count=NAME. Pour continuer malgré tout, donnez --as-is (data.as_is).
  exponent: le poids augmente comme la longueur à la puissance {b:n}, ce qui n’est le cas d’aucun poisson.
  exponent_fix: >-
    S’il s’agit de poids de lots, donnez --column count=NAME (data.columns). Choisissez une espèce avec
    --where, signalez les codes avec --missing, ou continuez malgré tout avec --as-is (data.as_is).
  few_ages: >-
    on ne peut pas fixer {free} {free:paramètre|paramètres} de croissance, dont L∞, avec {fish}
    {fish:poisson|poissons} de {ages} {ages:âge|âges}.
  few_ages_fix: >-
    Fournissez un L∞ fixe (--linf MM) ou une longueur à l’éclosion (--hatch-length MM), ou ajoutez des
    poissons plus âgés. Dans un fichier d’espèce, ce sont data.linf et data.hatch_length.
  large_hatchling: la longueur à l’éclosion n’est pas inférieure à celle des adultes.
  large_hatchling_fix: Donnez les deux en mm.
  no_linf: "les données ne permettent pas de fixer L∞ : la longueur ne plafonne pas avec l’âge."
  no_linf_fix: >-
    Fournissez un L∞ fixe (--linf MM) ou une longueur à l’éclosion (--hatch-length MM), ou ajoutez des
    poissons plus âgés. Dans un fichier d’espèce, ce sont data.linf et data.hatch_length.
  no_k: "les données ne permettent pas de fixer k : la longueur n’augmente pas avec l’âge."
  no_k_fix: >-
    Ajoutez des poissons plus jeunes, ou fournissez une longueur à l’éclosion (--hatch-length MM ou
    data.hatch_length).
  not_towards_linf: la longueur ne tend pas vers L∞ avec l’âge.
  not_towards_linf_fix: Vérifiez les colonnes et, s’il y a lieu, le L∞ fixé.
  few_recaptures: on ne peut pas fixer une courbe de croissance avec {fish} {fish:recapture|recaptures}.
  few_recaptures_fix: Fournissez au moins 3 poissons, remis à l’eau à des longueurs différentes.
  gains_do_not_fall: >-
    les données ne permettent pas de fixer L∞ : les grands poissons ne grandissent pas moins que les petits.
  gains_do_not_fall_fix: >-
    Vérifiez les colonnes et l’unité de temps, ou fournissez un L∞ fixe (--linf MM ou data.linf).
  recaptures_need_hatch: les recaptures donnent L∞ et k, mais pas la longueur à un âge donné.
  recaptures_need_hatch_fix: Ajoutez data.hatch_length.
  few_sizes_length: >-
    on ne peut pas fixer la relation longueur-{what} avec {fish} {fish:poisson|poissons} de {sizes}
    {sizes:longueur|longueurs}.
  few_sizes_length_fix: Fournissez au moins 3 poissons, de longueurs différentes.
  few_sizes_weight: >-
    on ne peut pas fixer la relation poids-{what} avec {fish} {fish:poisson|poissons} de {sizes} poids.
  few_sizes_weight_fix: Fournissez au moins 3 poissons, de poids différents.
  no_power: la relation {of}-{what} ne suit aucune fonction puissance.
  no_power_fix: Ajustez sur l’échelle logarithmique, ou vérifiez les colonnes.
  one_maturity: les poissons sont tous matures, ou tous immatures.
  one_maturity_fix: >-
    Vérifiez les codes (--mature), fournissez des poissons matures et immatures, ou donnez la maturité sous
    forme de table.
  maturity_falls: la relation maturité-{what} n’est pas croissante.
  maturity_falls_fix: Indiquez chaque valeur qui signifie mature avec --mature VALUE (data.mature).
  knife_edge: >-
    les poissons matures et immatures ne se chevauchent pas en {what}; on ne peut donc pas estimer la pente de
    la courbe. La maturité survient entre {low:g} et {high:g}.
  knife_edge_fix: >-
    Donnez la maturité avec at_{by}, ou fournissez plus de poissons qui en sont proches. Si seules les
    femelles ont été utilisées, --column sex=none (data.columns) ajoute les mâles.
  few_shares: deux proportions ne suffisent pas à fixer une courbe et son erreur.
  few_shares_fix: Indiquez leurs nombres de poissons avec --column count=NAME (data.columns).
  no_catch: aucun poisson d’âge connu n’a été capturé.
  no_catch_fix: Vérifiez les colonnes des âges et des prises.
  short_limb: >-
    il n’y a pas de branche descendante : à partir de l’âge {first:g}, il y a des poissons pour {ages}
    {ages:âge|âges} seulement, alors qu’il en faut {least}.
  short_limb_fix: >-
    Fournissez des âges plus avancés, ou choisissez la branche avec --ages FIRST-LAST (data.ages).
  catches_do_not_fall: "il n’y a pas de branche descendante : les prises ne diminuent pas avec l’âge."
  catches_do_not_fall_fix: >-
    Fournissez des âges plus avancés, ou choisissez la branche avec --ages FIRST-LAST (data.ages).
  limb_too_early: la courbe de croissance ne donne aucune longueur à l’âge {age:g}.
  limb_too_early_fix: >-
    Fournissez des âges plus avancés, ou choisissez la branche avec --ages FIRST-LAST (data.ages).
  ages_no_range: ages vaut {ages}, qui n’est pas une plage.
  ages_no_range_fix: Écrivez-la sous la forme 2-6.
  lengths_need_growth: >-
    une courbe des prises tirée des longueurs exige une courbe de croissance : il manque linf, k et t0.
  lengths_need_growth_fix: >-
    Donnez --linf, --k et --t0; dans un fichier d’espèce, growth.von_bertalanffy avec linf, k et t0.
  survival_needs_growth: "tirer m0 de la survie exige une courbe de croissance : il manque linf, k et t0."
  survival_needs_growth_fix: >-
    Donnez --linf, --k et --t0; dans un fichier d’espèce, growth.von_bertalanffy avec linf, k et t0.
  m0_needs_growth: >-
    tirer m0 d’une courbe des prises exige une courbe de croissance : il manque linf, k et t0.
  m0_needs_growth_fix: Ajoutez growth.von_bertalanffy avec ces clés, ou growth.data.
  one_survival: une seule estimation de la survie ne donne pas l’erreur de m0.
  one_survival_fix: Fournissez-en au moins 2.
  survival_above_one: un taux de survie vaut {most:g}, ce qui dépasse 1.
  survival_above_one_fix: Donnez des proportions, ou mettez % dans l’en-tête.
  survival_too_early: >-
    la courbe de croissance ne donne aucune longueur à l’âge {age:g}, où commence le premier taux de survie.
  survival_too_early_fix: >-
    Inscrivez chaque taux de survie à l’âge atteint, ou donnez une longueur à l’éclosion.
  survival_flat: la survie vaut partout 0 ou 1.
  survival_flat_fix: Vérifiez la colonne de la survie.
  flagged: "{flag}"
  flagged_fix: D’ici là, donnez ce bloc sous forme de table ou de formule.
  one_pass: une estimation par retraits exige au moins deux passages.
  one_pass_fix: Fournissez plus de passages, dans l’ordre de la pêche, avec l’effort de chacun.
  no_decline: les prises ne diminuent pas; on ne peut donc pas estimer l’abondance.
  no_decline_fix: Fournissez plus de passages, dans l’ordre de la pêche, avec l’effort de chacun.
  incomplete_pass: le passage de la ligne {line} est incomplet, et tous les suivants en dépendent.
  incomplete_pass_fix: Donnez ses prises et son effort.
  pass_order: les passages sont numérotés {passes:g}; il en manque donc un, ou l’un d’eux figure deux fois.
  pass_order_fix: >-
    Donnez chaque passage une seule fois, ou nommez avec --by la colonne qui distingue les sites.
  yearly_depletion: >-
    les lignes sont des années, entre lesquelles des poissons naissent et meurent; il ne s’agit donc pas d’une
    pêche par épuisement.
  yearly_depletion_fix: Donnez --model trend. Si la population était bel et bien fermée, donnez --as-is.
  short_series: >-
    une tendance exige un relevé qui couvre au moins {least} années; ce fichier compte {years}
    {years:année|années} en tout.
  short_series_fix: Fournissez plus d’années.
  long_series: il y a {rows:whole} dénombrements, et une tendance en accepte au plus {most:whole}.
  long_series_fix: Donnez un seul dénombrement par année et par relevé.
  all_zero: tous les dénombrements d’un relevé valent 0.
  all_zero_fix: Retirez cette colonne, ou choisissez-en une autre avec --column count=NAME (data.columns).
  no_counts: aucune colonne ne contient de dénombrements ni d’indices à côté des années.
  no_counts_fix: Nommez-en une avec --column count=NAME (data.columns).
  few_stocks: >-
    on ne peut pas fixer une courbe avec {years} {years:année|années} et {sizes} {sizes:taille|tailles} de
    stock.
  few_stocks_fix: Fournissez au moins 3 années.
  no_compensation: >-
    il n’y a aucun signe de compensation : le nombre de recrues par géniteur ne diminue pas quand le stock
    augmente.
  no_compensation_fix: >-
    Fournissez des années où le stock est plus élevé, ou omettez la dépendance à la densité.
  constant_recruitment: "a et b n’ont pas d’estimation finie : le recrutement n’augmente pas avec le stock."
  constant_recruitment_fix: Fournissez des années où le stock est plus faible, ou essayez la courbe de Ricker.
  few_lengths: >-
    on ne peut pas ajuster {modes} {modes:mode|modes} avec seulement {fish:g} {fish:poisson|poissons} de
    {lengths} {lengths:longueur|longueurs}.
  few_lengths_fix: Fournissez au moins {least} poissons, ou réduisez --modes.
