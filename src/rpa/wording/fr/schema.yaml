errors:
  no_such_species: aucun fichier ni aucune espèce fournie ne porte ce nom.
  no_such_species_fix: Vérifiez le chemin. Pour une espèce fournie, donnez seulement son nom. {suggestion}
  not_yaml: "ce n’est pas du YAML valide : {reason}."
  not_text: "ce n’est pas du YAML valide : le fichier contient un caractère qui n’est pas du texte."
  not_yaml_fix: >-
    Indentez avec des espaces, fermez chaque crochet et chaque accolade, et mettez entre guillemets droits (")
    tout texte qui contient un deux-points.
  second_document: un second document commence ici.
  second_document_fix: N’en gardez qu’un par fichier.
  too_deep: l’imbrication dépasse {most} niveaux.
  too_deep_fix: Vérifiez les crochets et les accolades.
  no_anchor: l’alias *{name} n’est précédé d’aucune ancre complète.
  no_anchor_fix: Écrivez la valeur au long.
  aliases_too_deep: l’imbrication des alias dépasse {most} niveaux.
  aliases_too_deep_fix: Retirez-les.
  too_many_values: le fichier contient plus de {most:whole} valeurs une fois les alias développés.
  too_many_values_fix: Retirez les alias (*nom), ou raccourcissez le fichier.
  key_not_a_name: une clé doit être un nom ou un âge.
  key_not_a_name_fix: Pour une plage, écrivez 2-4.
  no_value: "{key} n’a pas de valeur."
  no_value_fix: Écrivez les décimales avec un point (0.5, et non 0,5), et les milliers sans séparateur (1000).
  duplicate_key: "clé en double : {key} figure déjà à la ligne {line}."
  duplicate_key_fix: Gardez l’une des deux.
  control_character: « {text} » contient un caractère de contrôle.
  control_character_fix: Retirez-le.
  lone_value_not_finite: "la valeur doit être un nombre fini (valeur lue : {value})."
  at_length_on_weight: "{key} dépend du poids, mais contient at_length."
  at_length_on_weight_fix: Retirez at_length; le nombre d’œufs vaut alors a × grammes^b.
  cautious_rate: "{key} contient à la fois rate et cautious, qui s’applique à grams_at_maturity."
  cautious_rate_fix: Retirez cautious, ou donnez grams_at_maturity à la place de rate.
  first_year_tie: >-
    {key} lie la première année à des âges ultérieurs qui ne sont pas assez corrélés entre eux.
  first_year_tie_fix: Augmentez survival, ou donnez à first_year une valeur d’au plus {most:typed.3g}.
  not_dotted: « {key} » n’est pas une clé à points.
  not_dotted_fix: Écrivez-la sous la forme survival.by_age.2.
  cannot_set: "on ne peut pas définir {key} : {above} vaut {value}, et ne contient pas {part}."
  cannot_set_fix: Définissez {above} en entier.
  nothing_to_remove: "on ne peut pas retirer {key} : le fichier n’a aucune entrée de ce nom."
  nothing_to_remove_fix: Vérifiez son orthographe.
  no_such_entry: "{key} : {name} ne figure pas dans {above}."
  key_twice: la clé {key} figure deux fois, comme nombre et comme texte.
  key_twice_fix: Gardez l’une des deux.
  unknown_key: "{key} n’est pas une clé connue."
  missing_key: il manque {key}.
  missing_key_fix: Ajoutez une ligne qui commence par `{name}:`.
  unknown_format: format vaut {value}, mais cette version de rpa lit le format 1.
  unknown_format_fix: "Mettez rpa à jour, ou écrivez format: 1."
  both: "{key} contient à la fois {first} et {second}."
  both_fix: Gardez l’une des deux clés.
  incomplete: le bloc {key} est incomplet.
  incomplete_fix: "Donnez l’une de ces clés : {names}."
  not_a_table: "{key} doit être une table de clés et de valeurs (valeur lue : {value})."
  not_a_date: "{key} vaut {value}, ce qui n’est pas une date."
  not_a_date_fix: Écrivez-la sous la forme 2026-03-31.
  not_translated: "{key} doit être un texte, ou un texte par langue, d’au plus {most:whole} caractères."
  not_translated_fix: >-
    Écrivez {{en: …, fr: …}}. Les langues sont {names:and}; mettez entre guillemets droits (") tout texte qui
    contient une virgule.
  not_a_table_fix: "Écrivez {{clé: valeur}}, ou indentez les clés en dessous."
  not_a_list: "{key} doit être une liste (valeur lue : {value})."
  not_a_list_fix: Écrivez [premier, second].
  not_a_string: "{key} doit être du texte (valeur lue : {value})."
  not_a_string_fix: Mettez le texte entre guillemets droits (").
  not_a_column: "{key} doit être de la forme mvp.mvp.growth (valeur lue : {value})."
  not_a_column_fix: Écrivez commande.tableau.colonne.
  not_a_flag: "{key} doit valoir true ou false (valeur lue : {value})."
  not_a_flag_fix: Écrivez true (vrai) ou false (faux).
  not_whole: "{key} doit être un nombre entier (valeur lue : {value})."
  not_whole_fix: Omettez les décimales.
  not_finite: "{key} doit être un nombre fini (valeur lue : {value})."
  not_a_number: "{key} doit être un nombre (valeur lue : {value})."
  flag_for_number: "{key} doit être un nombre (valeur lue : {value})."
  flag_for_number_fix: Écrivez un nombre.
  not_a_choice: "{key} doit valoir {choices:or} (valeur lue : {value})."
  not_valid: "{key} n’a pas une valeur valide (valeur lue : {value})."
  not_valid_fix: "Message d’origine : {reason}."
  must_be_above: "{key} doit dépasser {bound:,.12g} (valeur lue : {value})."
  must_be_above_fix: Donnez une valeur supérieure à {bound:typed}.
  must_be_at_least: "{key} doit valoir au moins {bound:,.12g} (valeur lue : {value})."
  must_be_at_least_fix: Donnez une valeur d’au moins {bound:typed}.
  must_be_below: "{key} doit valoir moins de {bound:,.12g} (valeur lue : {value})."
  must_be_below_fix: Donnez une valeur inférieure à {bound:typed}.
  must_be_at_most: "{key} doit valoir au plus {bound:,.12g} (valeur lue : {value})."
  must_be_at_most_fix: Donnez une valeur d’au plus {bound:typed}.
  text_too_short: "{key} doit compter au moins {count} {count:caractère|caractères} (valeur lue : {value})."
  text_too_long: "{key} doit compter au plus {count} {count:caractère|caractères} (valeur lue : {value})."
  too_few_entries: "{key} doit compter au moins {count} {count:entrée|entrées} (valeur lue : {value})."
  too_many_named: "{key} compte {count:whole} entrées, et la limite est de {most:whole}."
  too_many_named_fix: Regroupez-en certaines, ou retirez-en.
  too_many_entries: "{key} doit compter au plus {count} {count:entrée|entrées} (valeur lue : {value})."
  negative: "{key} doit valoir au moins 0 (valeur lue : {value:typed})."
  not_positive: "{key} doit dépasser 0 (valeur lue : {value:typed})."
  under_a_year: "{key} doit valoir au moins 1 an (valeur lue : {value:typed})."
  not_a_share: "{key} vaut {value:typed}, mais {name} est une proportion de 0 à 1."
  not_a_chance: "{key} vaut {value:typed}, mais une probabilité est une proportion de 0 à 1."
  empty_distribution: "{key} ne contient aucune clé; ce n’est pas une distribution."
  not_a_distribution: "{key} contient {names}, ce qui n’est pas une distribution."
  not_a_distribution_fix: "Écrivez un nombre, {{mean, sd}}, {{median, sdlog}} ou {{uniform: [min, max]}}."
  range_reversed: "{key} a la plage [{first:typed}, {second:typed}], qui commence par sa limite supérieure."
  range_reversed_fix: Permutez les deux limites.
  sd_too_wide: "{key} a un écart-type de {sd:g}, impossible pour une proportion de moyenne {mean:g}."
  sd_too_wide_fix: Donnez un sd inférieur à {widest:typed.3g}, ou {{median, sdlog}}.
  zero_varies: "{key} a une moyenne de 0, mais varie."
  zero_varies_fix: Écrivez 0, ou une moyenne supérieure à 0.
  error_mismatch: >-
    {key} a un bloc error dont les noms ou la covariance ne correspondent pas à ses paramètres.
  error_mismatch_fix: Donnez une ligne et une colonne pour chaque nom de la liste `of`.
  impossible_covariance: "{key} a une covariance d’erreur impossible."
  impossible_covariance_fix: Recopiez-la avec toutes ses décimales.
  hatches_full_grown: dans {key}, hatch_length atteint ou dépasse linf.
  hatches_full_grown_fix: Donnez les deux en mm.
  fitted_ceiling: "{key} ne peut pas ajuster un plafond (ceiling) à des données."
  fitted_ceiling_fix: Choisissez beverton_holt ou ricker.
  size_outside_bounds: "{key} a un effectif hors de ses limites."
  size_outside_bounds_fix: Respectez lower ≤ size ≤ upper.
  by_and_values: "{key} exige à la fois by et values, ou aucun des deux."
  by_and_values_fix: Nommez la colonne avec by.
  stage_name_taken: le nom de stade {stage} est déjà pris.
  stage_name_taken_fix: Renommez le stade.
  stray_class: "{key} mentionne la classe {step}, absente du cycle biologique."
  stray_age: "{key} mentionne l’âge {step}, absent du cycle biologique."
  stray_age_fix: Utilisez les âges 0 à {last}.
  class_in_two_stages: la classe {step} figure dans deux stades.
  class_in_two_stages_fix: Gardez-la dans un seul.
  age_in_two_stages: l’âge {step} figure dans deux stades.
  age_in_two_stages_fix: Gardez-le dans un seul.
  class_in_no_stage: la classe {step} ne figure dans aucun stade de life_cycle.stages.
  class_in_no_stage_fix: Ajoutez-la à un stade.
  age_in_no_stage: l’âge {step} ne figure dans aucun stade de life_cycle.stages.
  age_in_no_stage_fix: Ajoutez-le à un stade.
  long_first_class: la première classe, {name}, doit durer 1 an.
  long_first_class_fix: Donnez à la première année de vie sa propre classe.
  life_before_last: seule la dernière classe peut durer toute la vie (life).
  life_before_last_fix: Donnez-lui un nombre d’années.
  no_longevity: une classe dure jusqu’à la longévité (longevity), qui n’est pas donnée.
  no_longevity_fix: Ajoutez life_cycle.longevity, avec un nombre d’années ou froese_binohlan.
  shares_not_1: la somme des parts des formes est de {total:g}.
  shares_not_1_fix: Ramenez leur somme à 1, ou omettez la part d’une forme pour qu’elle prenne le reste.
  no_branch: life_cycle.branch_at doit nommer l’âge ou la classe où les formes se séparent.
  unfixed_before_branch: >-
    les classes qui précèdent la séparation des formes doivent durer un nombre fixe d’années.
  unfixed_before_branch_fix: Placez branch_at plus tôt.
  not_an_age: "{key} contient la clé « {entry} », qui n’est pas un âge."
  not_an_age_fix: Écrivez 3, ou 3-5.
  age_twice: "{key} donne deux fois l’âge {age}."
  age_twice_fix: Donnez une seule valeur à chaque âge.
  age_outside: "{key} contient un âge hors du cycle biologique ({ages})."
  missing_ages: "{key} ne couvre pas tous les âges; il manque : {ages}."
  missing_ages_fix: Donnez une valeur à chaque âge jusqu’à max_age, soit {last}.
  by_age_without_ages: "{key} donne des valeurs par âge, mais il n’y a pas d’âges."
  by_age_without_ages_fix: Donnez une seule valeur.
  needs_ages: "{key} exige des classes d’âge, mais ce cycle biologique est décrit par des durées."
  needs_ages_fix: Utilisez by_stage ou une formule.
  needs_durations: >-
    {key}.by_stage exige life_cycle.durations, mais ce cycle biologique est décrit par des âges.
  needs_durations_fix: Utilisez by_age.
  unknown_stage: "{key}.by_stage contient {name}, qui n’est ni une classe ni un stade."
  missing_block: il manque {key}.
  missing_block_fix: Ajoutez un bloc {name}.
  other_length: "{key} utilise un autre type de longueur que growth."
  other_length_fix: "Ajoutez lengths.{measure}: {{slope: …}}, à partir de la longueur totale."
  density_needs_max_growth: density exige le taux de croissance maximal, qui n’est pas donné.
  density_needs_max_growth_fix: >-
    Ajoutez max_growth: {{rate: 1.6}} ou {{grams_at_maturity: 50}}, ou density.max_survival.
  calibrate_needs_max_growth: calibrate exige le taux de croissance maximal, qui n’est pas donné.
  calibrate_needs_max_growth_fix: "Ajoutez max_growth: {{rate: 1.6}} ou {{grams_at_maturity: 50}}."
  scenario_named_base: base est le nom réservé au fichier tel quel.
  scenario_named_base_fix: Renommez le scénario.
  like_unknown: "{key}.like vaut {name}, qui n’est pas un scénario défini plus haut."
  not_a_scenario: "{key} mentionne {name}, qui n’est pas un scénario."
  not_a_number_or_choice: "{key} doit valoir {choices:or}, ou bien un nombre (valeur lue : {value})."
  not_a_number_or_choice_fix: Vérifiez son orthographe.

fixes:
  give_a_value: Donnez-lui une valeur, ou retirez la clé.
  write_a_number: Écrivez un nombre.
  no_unit: Écrivez un nombre, sans unité ni espace.
  decimal_point: >-
    Écrivez les décimales avec un point (0.5, et non 0,5), et les milliers sans séparateur (1000).
  percent_as_share: "Écrivez un pourcentage sous forme de proportion : 0.15 pour 15 %."
  from_0_to_1: Écrivez un nombre de 0 à 1.
  meant_whole_percent: Si vous vouliez dire {percent:g} %, écrivez {share:typed.2f}.
  meant_percent: Si vous vouliez dire {percent:g} %, écrivez {share:typed}.
  check_unit: Vérifiez la valeur et son unité.
  check_commas: Vérifiez ses virgules et ses crochets.
  use_ages: Utilisez les âges {first} à {last}, ou modifiez max_age.
  age_reached: "La survie s’inscrit à l’âge atteint : celle de la première année va à l’âge 1."

yaml_faults:
  odd_start: une tabulation, ou un signe comme @ ou %, se trouve au début d’une ligne ou d’une valeur
  stray_colon: un deux-points se trouve dans une valeur, ou la ligne est trop indentée
  no_colon: une clé n’est pas suivie d’un deux-points et d’une espace
  open_bracket: un crochet ou une accolade n’est pas fermé, ou il manque une virgule
  misaligned: une ligne n’est pas alignée sur les autres, ou du texte suit la fin d’une valeur
  open_quote: un guillemet n’est pas fermé
  backslash: un texte entre guillemets contient une barre oblique inverse; écrivez les chemins avec /
  other: la lecture échoue à cette ligne

words:
  empty: vide

warnings:
  loses: "La clé {key} n’est pas utilisée : {winner} a préséance."
  loses_at_ages: "La clé {key} n’est pas utilisée {ages:à l’âge|aux âges} {ages} : {winner} y a préséance."
  idle: "La clé {key} ne s’applique pas : elle exige {needs}."
  unused_longevity: >-
    La clé life_cycle.longevity ne s’applique pas : aucune classe ne dure jusqu’à la longévité. Le dernier âge
    provient de max_age ou des durées.
  nothing_to_correlate: >-
    La clé variation.correlation.{rates} ne s’applique pas : rien dans {rates} ne varie d’une année à l’autre.

notes:
  already_exact: >-
    [[La clé life_cycle.timing ne s’applique pas, car des classes qui sont des âges sont déjà
    exactes.]]
  ages_vary_apart: >-
    Avec timing: exact, chaque âge d’une classe a ses propres bonnes et mauvaises années, qui s’annulent en
    partie; le risque est donc plus faible qu’avec un seul tirage pour la classe. Pour que tous les âges aient
    les mêmes années, fixez {keys:and} à 1.
  first_year_replaced: >-
    La courbe de dépendance à la densité[[ ({winner})]] remplace la survie indiquée pour la première
    année[[ (dans {key})]], dont seule la variabilité s’applique.
  first_year_noise: >-
    [[La première année, variation.first_year_sdlog remplace variation.mortality_cv.]]
  noise_twice: >-
    La survie a à la fois sa propre dispersion et un bruit défini sous variation; les deux s’appliquent.
