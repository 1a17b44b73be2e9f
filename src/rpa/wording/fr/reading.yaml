answers:
  taken: Lecture des données
  left_out: Éléments écartés
  unused: "{columns:Colonne non utilisée|Colonnes non utilisées} : {columns}."
  dropped: "Lignes écartées : {reason}."

warnings:
  maybe_centimetres: >-
    {file} : la colonne {column} n’a pas d’unité, et a été lue en mm.[[ Si elle est en cm, donnez
    --unit cm (data.unit).]]
  code: >-
    {file} : la colonne {column} vaut {value} dans {count:whole} {count:ligne|lignes}, ce qui a été
    pris pour un code de valeur manquante.[[ Confirmez-le avec --missing {value:typed}
    (data.missing), ou gardez cette valeur avec --as-is (data.as_is).]]
  zero_age: >-
    {file} : la colonne {column} vaut 0 pour {count:whole} {count:poisson trop long pour être un
    jeune|poissons trop longs pour être des jeunes} de l’année; {count:son|leur} âge est donc tenu
    pour inconnu.[[ Confirmez-le avec --missing age=0 (data.missing), ou gardez cet âge avec --as-is
    (data.as_is).]]
  out_of_reach: >-
    {file} : la colonne {column} vaut {value} dans {count:whole} {count:ligne|lignes}, bien au-delà
    de tout autre poisson; cette valeur a été tenue pour manquante.[[ Corrigez-la, ou gardez-la avec
    --as-is (data.as_is).]]
  unsure_maturity: >-
    {file} : les poissons dont la colonne {column} vaut {values:or} sont-ils matures? Ils ont été
    écartés.[[ Classez chaque valeur avec --mature, --immature ou --missing (data.mature,
    data.immature, data.missing).]]
  error_cells: >-
    {file} : la colonne {column} contient {cells:and}, ce qui a été pris pour une valeur manquante.[[
    Corrigez-le, ou confirmez-le avec --missing (data.missing).]]
  unsure_sex: >-
    {file} : dans la colonne {column}, laquelle des valeurs {values:and} signifie femelle? Les deux
    sexes ont été utilisés.[[ Indiquez-la avec --female (data.female).]]
  mostly_blank: >-
    {file} : la colonne {column} est vide dans {count:whole} lignes, que --where a écartées. Si une cellule
    vide signifie « comme ci-dessus », recopiez les valeurs vers le bas.
  at_large_days: >-
    {file} : la colonne {column} n’a pas d’unité, et a été lue en jours. Si ce n’est pas le cas, mettez
    l’unité dans son en-tête.
  at_large_years: >-
    {file} : la colonne {column} n’a pas d’unité, et a été lue en années. Si ce n’est pas le cas, mettez
    l’unité dans son en-tête.

notes:
  in_sheet: "{file}, feuille {sheet}"
  code_page: >-
    Le fichier {file} n’est pas en UTF-8; il a été lu en {page}. Vérifiez les accents.[[ Pour un
    fichier de poissons, --encoding (data.encoding) permet de choisir un autre encodage.]]
  encoding_unused: "[[{file} est un classeur; --encoding ne s’applique donc pas.]]"
  sheet_unused: "[[{file} n’est pas un classeur; --sheet ne s’applique donc pas.]]"
  merged: >-
    {file} : {count:whole} {count:cellule fusionnée a été lue|cellules fusionnées ont été lues} dans chacune
    des lignes couvertes.
  hidden: >-
    {file} : les feuilles masquées ont été ignorées ({sheets}).[[ --sheet permet d’en lire une.]]
  dropped: >-
    {file} : {count:whole} {count:ligne écartée|lignes écartées}; {reason} ({count:ligne|lignes} {lines}).
  summary_rows: >-
    {file} : {count:whole} {count:ligne|lignes} de totaux, de remarques ou d’en-têtes répétés {count:a été
    écartée|ont été écartées} ({count:ligne|lignes} {lines}).
  converted: "{file} : la colonne {column} a été convertie à partir de son unité ({unit})."
  already_shares: >-
    {file} : aucune valeur de la colonne {column} ne dépasse 1; elles ont donc été lues comme des
    proportions, forme sous laquelle un tableur enregistre les cellules qu’il affiche en
    pourcentage.[[ Si elles sont toutes inférieures à 1 %, donnez --as-is (data.as_is).]]
  percent_mature: >-
    {file} : la colonne {column} va jusqu’à 100, et a été lue comme le pourcentage d’individus matures.
  tallies: "{file} : la colonne {column} a été lue comme le nombre d’individus matures de chaque ligne."
  plus_ages: "{file} : les âges comme 3+ ont été lus comme 3."
  plus_group: >-
    {file} : seul l’âge le plus avancé porte un +; il s’agit donc d’un groupe d’âges, et l’âge de ses poissons
    est tenu pour inconnu.
  bins: "{file} : chaque classe de la colonne {column} a été lue comme son point milieu."
  numbering: >-
    {file} : la colonne {column} semble numéroter les lignes; elle n’a donc pas servi de nombre de poissons.
  codes_absent: "{file} : aucun poisson n’a la valeur {values:or} dans la colonne {column}."
  wide_ages: "{file} : les colonnes {columns:and} ont été lues comme les nombres de poissons de chaque âge."
  wide_passes: "{file} : les colonnes {columns:and} ont été lues comme les prises de passages successifs."
  wide_counts: >-
    {file} : le nombre de poissons de chaque longueur est la somme des colonnes {columns:and}.[[
    Pour n’en utiliser qu’une, donnez --column count=NAME.]]
  measurements: >-
    {file} : les mesures qui ont la même valeur dans la colonne {column} ont été réunies en une ligne.
  tag_histories: >-
    {file} : les poissons qui portent la même étiquette forment {count:whole} {count:paire|paires} de marquage
    et de recapture.
  remarks: "{file} : la colonne {column} n’est pas un stade, et a été écartée."
  why:
    asked: Vous l’avez indiqué.
    layout: "Format : {layout}."
    name: Son en-tête la nomme.
    hint: Seul son en-tête le suggère.
    years: Ses cellules contiennent des années.
    sexes: Ses cellules contiennent les codes des sexes.
    units: "Elle donne l’unité de la colonne {column}."
    usual: C’est son sens habituel.
    no_value: Ce code signifie une valeur manquante.
    zero_one: 1 signifie mature et 0, immature.
    not_listed: Cette valeur n’est pas parmi celles que vous avez indiquées.
    unsure: Son sens est inconnu.
    code: Cette valeur ressemble à un code, et ne cadre pas avec ces poissons.
    zero_age: Ces poissons sont trop longs pour être d’âge 0.
    out_of_reach: Cette valeur dépasse de loin celle de tout autre poisson.
    where: Ces lignes ne remplissent pas la condition {condition}.
    unused: Aucun ajustement n’en avait besoin.
    unknown: Son en-tête est inconnu.[[ --column ROLE=NAME lui donne un rôle.]]
  assumed:
    mm: mm (supposés)
    g: g (supposés)
    years: années (supposées)
  reason:
    missing: valeur manquante pour « {what} »
    impossible: valeur impossible pour « {what} »
    zero: >-
      valeur de 0 pour « {what} », qui n’a pas de logarithme et ne peut donc pas entrer dans cet ajustement
    code: code de valeur manquante pour « {what} »
    zero_age: âge de 0 qui signifie un âge inconnu
    out_of_reach: valeur de « {what} » qu’aucun poisson semblable n’atteint
    plus_group: âge qui englobe tous les âges supérieurs
    open_bin: classe de longueur ouverte à une extrémité
  role:
    age: âge
    length: longueur
    weight: poids
    fecundity: fécondité
    mature: maturité
    immature: nombre d’immatures
    catch: prises
    count: dénombrement
    total: total
    effort: effort
    pass: passage
    stock: stock
    recruits: recrues
    survival: survie
    release_length: longueur à la remise à l’eau
    recapture_length: longueur à la recapture
    increment: gain de longueur
    at_large: temps en liberté
    release_date: date de remise à l’eau
    recapture_date: date de recapture
    unit: unité
    tag: étiquette
    date: date
    month: mois
    year: année
    sex: sexe
    species: espèce
  class:
    mature: mature
    immature: immature
    female: femelle
    male: mâle
    unknown: inconnu
    unsure: incertain
    missing: valeur manquante

errors:
  not_a_file: ce n’est pas un fichier.
  not_a_file_fix: Donnez le chemin d’un fichier.
  unreadable: lecture impossible ({reason}).
  unreadable_fix: Vérifiez le chemin.
  large_file: le fichier dépasse la limite de {mb} Mo.
  large_file_fix: Vérifiez qu’il s’agit du bon fichier, ou réduisez-le.
  not_text: ce n’est pas un fichier texte, ou il est endommagé.
  not_text_fix: Enregistrez-le en UTF-8.
  no_encoding: aucun encodage ne s’appelle {encoding}.
  no_encoding_fix: Donnez à --encoding (data.encoding) un nom comme utf-8, cp1252, cp850 ou mac_roman.
  other_encoding: la ligne {line} n’est pas dans l’encodage {encoding}.
  other_encoding_fix: Omettez --encoding (data.encoding), ou donnez un autre encodage.
  past_limit: >-
    le tableau dépasse une limite ({rows:whole} lignes, {columns:whole} colonnes, {cells:whole} cellules,
    {mb:whole} Mo après décompression).
  past_limit_fix: Retirez les cellules isolées et les colonnes inutilisées, ou scindez le tableau.
  no_rows: le fichier ne contient aucune ligne de données.
  no_rows_fix: Donnez un en-tête, puis les lignes.
  open_quote: "lecture impossible : le guillemet ouvert à la ligne {line} n’est pas fermé."
  open_quote_fix: Vérifiez les guillemets.
  bad_text: "lecture impossible (message d’origine : {reason})."
  bad_text_fix: Vérifiez les guillemets.
  bad_workbook: "ce fichier ne se lit pas comme un classeur (message d’origine : {reason})."
  bad_workbook_fix: Enregistrez-le de nouveau en xlsx ou en CSV.
  no_sheet: la feuille {sheet} n’existe pas.
  several_sheets: "plusieurs feuilles contiennent des nombres : {sheets}."
  several_sheets_fix: Choisissez-en une avec --sheet NAME (dans un fichier d’espèce, sheet à côté de file).
  no_header: aucune ligne d’en-tête n’a été trouvée.
  no_header_fix: Nommez les colonnes dans une ligne au-dessus des données.
  long_row: cette ligne a {cells} cellules, mais l’en-tête en a {header}.
  long_row_fix: >-
    Nommez chaque colonne. Avec des virgules décimales, séparez les colonnes par des points-virgules.
  layout_yaml: ce fichier de format n’est pas du YAML valide, vers la ligne {line}.
  layout_yaml_fix: Vérifiez son indentation, ses crochets et ses accolades.
  layout_key: ce fichier de format a une clé ou une valeur erronée à « {key} ».
  layout_key_fix: Suivez l’exemple de docs/data-files.md.
  named_twice: "{count} colonnes s’appellent {column}."
  named_twice_fix: Renommez l’une d’elles.
  no_column: la colonne {column} n’existe pas.
  no_role: "{role} n’est pas un rôle."
  no_condition: « {condition} » n’est pas une condition.
  no_condition_fix: Écrivez lac=Harrison ou age>=2.
  no_match: aucune ligne ne remplit la condition {condition}.
  many_groups: le regroupement par {columns} donne {count:whole} groupes; la limite est de {most}.
  many_groups_fix: Regroupez selon une colonne qui a moins de valeurs, ou gardez moins de lignes avec --where.
  several_columns: "plusieurs colonnes pourraient contenir la variable « {what} » : {columns}."
  several_columns_fix: Choisissez avec --column {role}=NAME (dans un fichier d’espèce, data.columns).
  spread_over_years: la variable « {what} » semble répartie entre les colonnes {columns}.
  spread_over_years_fix: >-
    Regroupez-les avec --pool, ou choisissez-en une avec --column {role}=NAME (dans un fichier d’espèce,
    data.columns).
  no_such_role: >-
    aucune colonne de nombres n’a un nom qui évoque la variable « {what} »; colonnes présentes : {columns}.
  no_such_role_fix: Nommez-la avec --column {role}=NAME (dans un fichier d’espèce, data.columns).
  measured_twice: le poisson {fish} a deux valeurs pour {name}.
  measured_twice_fix: N’en gardez qu’une, ou choisissez avec --where.
  ambiguous_mark: >-
    la colonne {column} contient {cell}, dont le séparateur peut être celui des décimales ou celui des
    milliers.
  ambiguous_mark_fix: Précisez le séparateur décimal avec --decimal point ou --decimal comma (data.decimal).
  no_number: la colonne {column} contient « {cell} », qui n’est pas un nombre utilisable.
  no_number_fix: Corrigez la cellule, ou déclarez-la manquante avec --missing '{cell}' (data.missing).
  two_units: la colonne {column} est en {declared}, mais l’unité donnée est {given}.
  two_units_fix: Omettez --unit ou --weight-unit (data.unit, data.weight_unit).
  no_date: « {cell} » n’est pas une date.
  no_date_fix: Écrivez les dates sous la forme 2019-07-31.
  day_or_month: la date {cell} peut commencer par le jour ou par le mois.
  day_or_month_fix: Écrivez les dates sous la forme 2019-07-31.
  no_pass: « {cell} » n’est pas un numéro de passage.
  no_pass_fix: Numérotez les passages 1, 2, 3, ou donnez --column pass=none.
  maybe_tallies: la colonne {column} est-elle le nombre de poissons matures parmi ceux de la colonne {total}?
  maybe_tallies_fix: Si oui, donnez --column 'count={total}' (data.columns). Sinon, donnez --column count=none.
  maturity_codes: la colonne {column} contient {values:and}, ce qui peut signifier mature ou immature.
  maturity_codes_fix: Indiquez chaque valeur qui signifie mature avec --mature VALUE (data.mature).
  one_column: il n’y a qu’une colonne.
  one_column_fix: Donnez un en-tête de noms de stades, puis une ligne de nombres par stade.
  many_stages: la matrice a plus de {most} stades.
  many_stages_fix: Fusionnez-en quelques-uns.
  not_square: l’en-tête nomme {stages} stades, mais il est suivi de {rows} {rows:ligne|lignes}.
  not_square_fix: Donnez un en-tête de noms de stades, puis une ligne de nombres par stade.
  stage_names: un nom de stade est vide ou figure deux fois.
  stage_names_fix: Donnez un en-tête de noms de stades, puis une ligne de nombres par stade.
  matrix_cell: la cellule de la ligne {row}, colonne {column} (du stade {start} au stade {end}), vaut {cell}.
  matrix_cell_fix: >-
    Écrivez un nombre supérieur ou égal à 0; mettez 0 si aucun poisson ne fait cette transition.
  matrix_gap: la cellule de la ligne {row}, colonne {column} (du stade {start} au stade {end}), est vide.
  matrix_gap_fix: Écrivez un nombre supérieur ou égal à 0; mettez 0 si aucun poisson ne fait cette transition.
  matrix_mark: la cellule de la ligne {row}, colonne {column} (du stade {start} au stade {end}), vaut {cell}.
  matrix_mark_fix: >-
    Son séparateur peut être celui des décimales ou celui des milliers : écrivez {cell}0 ou {plain:typed}.
  transposed: >-
    la matrice semble transposée : en un an, chaque individu du stade {start} y en devient {value:n} du stade
    {end}.
  transposed_fix: >-
    Permutez ses lignes et ses colonnes, pour que les colonnes soient les stades de départ et les lignes, les
    stades d’arrivée. Commencez par le stade le plus jeune.
