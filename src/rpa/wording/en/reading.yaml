answers:
  taken: How the data were read
  left_out: Left out
  unused: "Columns not used: {columns}."
  dropped: "Rows with {reason}."

warnings:
  maybe_centimetres: >-
    {file}: {column} has no unit, and was taken to be in mm.[[ If it is in cm, give --unit cm
    (data.unit).]]
  code: >-
    {file}: {column} is {value} in {count:whole} {count:row|rows}, which was taken as a code for a
    missing value.[[ Confirm it with --missing {value:typed} (data.missing), or keep it with --as-is
    (data.as_is).]]
  zero_age: >-
    {file}: {column} is 0 for {count:whole} fish too long to be young of the year, so they count as
    unaged.[[ Confirm it with --missing age=0 (data.missing), or keep them with --as-is
    (data.as_is).]]
  out_of_reach: >-
    {file}: {column} is {value} in {count:whole} {count:row|rows}, far past any other fish, and was
    taken as missing.[[ Correct it, or keep it with --as-is (data.as_is).]]
  unsure_maturity: >-
    {file}: are fish whose {column} is {values:or} mature? They were left out.[[ Class each value
    with --mature, --immature or --missing (data.mature, data.immature, data.missing).]]
  error_cells: >-
    {file}: {column} holds {cells:and}, which was taken as missing.[[ Correct it, or confirm it with
    --missing (data.missing).]]
  unsure_sex: >-
    {file}: which of {values:and} in {column} means female? Both sexes were used.[[ Name it with
    --female (data.female).]]
  mostly_blank: >-
    {file}: {column} is blank in {count:whole} rows, which --where left out. If a blank means "as above",
    fill the column down.
  at_large_days: "{file}: {column} has no unit, and was taken to be in days. If it is not, put the unit in its header."
  at_large_years: "{file}: {column} has no unit, and was taken to be in years. If it is not, put the unit in its header."

notes:
  in_sheet: "{file}, sheet {sheet}"
  code_page: >-
    {file} is not UTF-8; it was read as {page}. Check any accents.[[ For a file of fish, --encoding
    (data.encoding) names another.]]
  encoding_unused: "[[{file} is a workbook, so --encoding does not apply.]]"
  sheet_unused: "[[{file} is not a workbook, so --sheet does not apply.]]"
  merged: "{file}: {count:whole} merged {count:cell was|cells were} read into each row covered."
  hidden: "{file}: hidden sheets were passed over ({sheets}).[[ --sheet reads one.]]"
  dropped: "{file}: dropped {count:whole} {count:row|rows} with {reason} (line {lines})."
  summary_rows: "{file}: dropped {count:whole} {count:row|rows} of totals, remarks or repeated headers (line {lines})."
  converted: "{file}: {column} was converted from its unit ({unit})."
  already_shares: >-
    {file}: no value of {column} is above 1, so they were read as shares, as a spreadsheet stores
    cells that it shows in percent.[[ If they are all under 1%, give --as-is (data.as_is).]]
  percent_mature: "{file}: {column} runs up to 100, and was read as the percent mature."
  tallies: "{file}: {column} was read as the number of mature fish in each row."
  plus_ages: "{file}: ages such as 3+ were read as 3."
  plus_group: "{file}: only the oldest age has a +, so it is a group of ages, and its fish count as unaged."
  bins: "{file}: each class of {column} was read as its midpoint."
  numbering: "{file}: {column} seems to number the rows, so it was not used as a count of fish."
  codes_absent: "{file}: no fish has {values:or} in {column}."
  wide_ages: "{file}: {columns:and} were read as the numbers of fish of each age."
  wide_passes: "{file}: {columns:and} were read as the catches of successive passes."
  wide_counts: >-
    {file}: the fish of each length are the sum of {columns:and}.[[ To use one alone, give --column
    count=NAME.]]
  measurements: "{file}: the measurements of each {column} were gathered into one row."
  tag_histories: "{file}: fish with the same tag make {count:whole} pairs of release and recapture."
  remarks: "{file}: the column {column} is no stage, and was left out."

  # The reading table.
  why:
    asked: You said so.
    layout: "Layout: {layout}."
    name: Its header names it.
    hint: Its header alone suggests it.
    years: Its cells hold years.
    sexes: Its cells hold the codes of the sexes.
    units: "It gives the unit of {column}."
    usual: This is its usual meaning.
    no_value: It stands for no value.
    zero_one: 1 is mature and 0 is immature.
    not_listed: It is not among the values that you listed.
    unsure: Its meaning is not known.
    code: It looks like a code, and does not fit these fish.
    zero_age: These fish are too long to be of age 0.
    out_of_reach: It is far past any other fish.
    where: "They fail the condition {condition}."
    unused: No fit needed it.
    unknown: Its header is not known.[[ --column ROLE=NAME gives it a role.]]
  assumed:
    mm: mm (assumed)
    g: g (assumed)
    years: years (assumed)
  reason:
    missing: "no {what}"
    impossible: "an impossible {what}"
    zero: "0 for {what}, which has no log and so cannot enter this fit"
    code: "a missing-value code for {what}"
    zero_age: an age of 0 that means unaged
    out_of_reach: "a value of {what} that no such fish reaches"
    plus_group: an age that stands for all older ones
    open_bin: a class of length that is open at one end
  role:
    age: age
    length: length
    weight: weight
    fecundity: fecundity
    mature: maturity
    immature: number immature
    catch: catch
    count: count
    total: total
    effort: effort
    pass: pass
    stock: stock
    recruits: recruits
    survival: survival
    release_length: length at release
    recapture_length: length at recapture
    increment: gain in length
    at_large: time at large
    release_date: date of release
    recapture_date: date of recapture
    unit: unit
    tag: tag
    date: date
    month: month
    year: year
    sex: sex
    species: species
  class:
    mature: mature
    immature: immature
    female: female
    male: male
    unknown: unknown
    unsure: unsure
    missing: missing

errors:
  not_a_file: this is not a file.
  not_a_file_fix: Give the path of a file.
  unreadable: "cannot be read ({reason})."
  unreadable_fix: Check the path.
  large_file: "the file is larger than the limit of {mb} MB."
  large_file_fix: Check that it is the right file, or cut it down.
  not_text: this is not a text file, or it is damaged.
  not_text_fix: Save it as UTF-8.
  no_encoding: "there is no encoding named {encoding}."
  no_encoding_fix: Give --encoding (data.encoding) a name such as utf-8, cp1252, cp850 or mac_roman.
  other_encoding: "line {line} is not in the encoding {encoding}."
  other_encoding_fix: Leave out --encoding (data.encoding), or give another.
  past_limit: "the table is past a limit ({rows:whole} rows, {columns:whole} columns, {cells:whole} cells, {mb:whole} MB unpacked)."
  past_limit_fix: Remove stray cells and unused columns, or split it.
  no_rows: the file has no rows of data.
  no_rows_fix: Give a header, then the rows.
  open_quote: "cannot be read: the quote opened on line {line} is not closed."
  open_quote_fix: Check the quotes.
  bad_text: "cannot be read: {reason}."
  bad_text_fix: Check the quotes.
  bad_workbook: "cannot be read as a workbook ({reason})."
  bad_workbook_fix: Save it again as xlsx or CSV.
  no_sheet: "there is no sheet {sheet}."
  several_sheets: "several sheets hold numbers: {sheets}."
  several_sheets_fix: Choose one with --sheet NAME (in a species file, sheet beside file).
  no_header: no header row was found.
  no_header_fix: Name the columns in a row above the data.
  long_row: "this row has {cells} cells, but the header has {header}."
  long_row_fix: Name every column. With decimal commas, separate the columns with semicolons.
  layout_yaml: "this layout file is not YAML, near line {line}."
  layout_yaml_fix: Check its indentation and brackets.
  layout_key: "this layout file has a wrong key or value at '{key}'."
  layout_key_fix: Follow the example in docs/data-files.md.

  named_twice: "{count} columns are named {column}."
  named_twice_fix: Rename one of them.
  no_column: "there is no column {column}."
  no_role: "{role} is not a role."
  no_condition: "'{condition}' is not a condition."
  no_condition_fix: Write lake=Harrison or age>=2.
  no_match: "no row has {condition}."
  many_groups: "{columns} makes {count:whole} groups; the limit is {most}."
  many_groups_fix: Group by a column with fewer values, or keep fewer rows with --where.
  several_columns: "more than one column could be the {what}: {columns}."
  several_columns_fix: "Choose with --column {role}=NAME (in a species file, data.columns)."
  spread_over_years: "the {what} seems to be spread over the columns {columns}."
  spread_over_years_fix: "Pool them with --pool, or choose one with --column {role}=NAME (in a species file, data.columns)."
  no_such_role: "no column of numbers is named like {what}; there are {columns}."
  no_such_role_fix: "Name it with --column {role}=NAME (in a species file, data.columns)."
  measured_twice: "the fish {fish} has two values of {name}."
  measured_twice_fix: Keep one, or choose among them with --where.

  ambiguous_mark: "{column} is {cell}, whose mark could be a decimal or a thousands mark."
  ambiguous_mark_fix: Name the decimal mark with --decimal point or --decimal comma (data.decimal).
  no_number: "{column} is '{cell}', which is not a usable number."
  no_number_fix: "Correct the cell, or mark it as missing with --missing '{cell}' (data.missing)."
  two_units: "{column} is in {declared}, but the unit given is {given}."
  two_units_fix: Leave out --unit or --weight-unit (data.unit, data.weight_unit).
  no_date: "'{cell}' is not a date."
  no_date_fix: Write dates as 2019-07-31.
  day_or_month: "the date {cell} could have its day or its month first."
  day_or_month_fix: Write dates as 2019-07-31.
  no_pass: "'{cell}' is not the number of a pass."
  no_pass_fix: Number the passes 1, 2, 3, or give --column pass=none.
  maybe_tallies: "is {column} the number of mature fish, out of those in {total}?"
  maybe_tallies_fix: If it is, give --column 'count={total}' (data.columns). If not, give --column count=none.
  maturity_codes: "{column} holds {values:and}, which may mean mature or immature."
  maturity_codes_fix: List each value that means mature with --mature VALUE (data.mature).

  one_column: there is only one column.
  one_column_fix: &shape Give a header of stage names, then one row of numbers for each stage.
  many_stages: "the matrix has more than {most} stages."
  many_stages_fix: Merge some.
  not_square: "the header names {stages} stages, but there are {rows} rows below it."
  not_square_fix: *shape
  stage_names: a stage name is empty or used twice.
  stage_names_fix: *shape
  matrix_cell: "the cell in row {row}, column {column} (from {start} to {end}) is {cell}."
  matrix_cell_fix: &cell Write a number of 0 or more; 0 where no fish makes that move.
  matrix_gap: "the cell in row {row}, column {column} (from {start} to {end}) is empty."
  matrix_gap_fix: *cell
  matrix_mark: "the cell in row {row}, column {column} (from {start} to {end}) is {cell}."
  matrix_mark_fix: "Its mark could be a decimal or a thousands mark: write {cell}0 or {plain:typed}."
  transposed: "the matrix looks transposed: it has each {start} become {value:n} {end} in a year."
  transposed_fix: >-
    Swap its rows and columns, so that columns are the stage left and rows the stage entered. List the
    youngest stage first.
