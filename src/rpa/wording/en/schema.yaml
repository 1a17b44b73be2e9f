errors:
  # Finding the file, and reading its YAML.
  no_such_species: "there is no such file or bundled species."
  no_such_species_fix: "Check the path. For a bundled species, give its name alone. {suggestion}"
  not_yaml: "this is not valid YAML: {reason}."
  not_text: "this is not valid YAML: it holds a character that is not text."
  not_yaml_fix: "Indent with spaces, close each bracket, and put text that has a colon in quotes."
  second_document: "a second document starts here."
  second_document_fix: "Keep one to a file."
  too_deep: "nesting is deeper than {most} levels."
  too_deep_fix: "Check the brackets."
  no_anchor: "the alias *{name} has no finished anchor above it."
  no_anchor_fix: "Write the value out in full."
  aliases_too_deep: "aliases nest deeper than {most} levels."
  aliases_too_deep_fix: "Remove them."
  too_many_values: "the file holds more than {most:whole} values once aliases are expanded."
  too_many_values_fix: "Remove the aliases (*name), or shorten the file."
  key_not_a_name: "a key must be a name or an age."
  key_not_a_name_fix: "For a range, write 2-4."
  no_value: "{key} has no value."
  no_value_fix: "Write decimals with a point (0.5), and 1000 for 1,000."
  duplicate_key: "duplicate key: {key} is already given on line {line}."
  duplicate_key_fix: "Keep one of the two."
  control_character: "'{text}' holds a control character."
  control_character_fix: "Remove it."
  lone_value_not_finite: "the value is {value}, but must be a finite number."
  at_length_on_weight: "{key} is of weight, but has an at_length."
  at_length_on_weight_fix: Remove at_length; eggs are then a × grams^b.
  cautious_rate: "{key} has both a rate and cautious, which applies to grams_at_maturity."
  cautious_rate_fix: Remove cautious, or give grams_at_maturity in place of the rate.
  first_year_tie: "{key} ties the first year to later ages that are not tied closely enough to each other."
  first_year_tie_fix: "Raise survival, or give a first_year of at most {most:typed.3g}."

  # Changing a key.
  not_dotted: "'{key}' is not a dotted key."
  not_dotted_fix: "Write it like survival.by_age.2."
  cannot_set: "{key} cannot be set: {above} is {value}, with no {part} in it."
  cannot_set_fix: "Set the whole of {above}."
  nothing_to_remove: "{key} cannot be removed: the file has no entry of that name."
  nothing_to_remove_fix: Check its spelling.
  no_such_entry: "{key}: there is no {name} in {above}."
  key_twice: "the key {key} is given twice, as a number and as text."
  key_twice_fix: "Keep one of the two."

  # Keys.
  unknown_key: "{key} is not a known key."
  missing_key: "{key} is missing."
  missing_key_fix: "Add a line that starts `{name}:`."
  unknown_format: "format is {value}, but this version of rpa reads format 1."
  unknown_format_fix: "Upgrade rpa, or write format: 1."
  both: "{key} has both {first} and {second}."
  both_fix: "Keep one of them."
  incomplete: "{key} is incomplete."
  incomplete_fix: "Give one of: {names}."

  # A value of the wrong kind.
  not_a_table: "{key} is {value}, but must be a table of keys and values."
  not_a_date: "{key} is {value}, which is not a date."
  not_a_date_fix: Write it as 2026-03-31.
  not_translated: "{key} must be a text, or one for each language, of at most {most:whole} characters."
  not_translated_fix: "Write {{en: …, fr: …}}. The languages are {names:and}; put quotes around a text that has a comma."
  not_a_table_fix: "Write {{key: value}}, or indent the keys below it."
  not_a_list: "{key} is {value}, but must be a list."
  not_a_list_fix: "Write [first, second]."
  not_a_string: "{key} is {value}, but must be text."
  not_a_string_fix: "Put the text in quotes."
  not_a_column: "{key} is {value}, but must be like mvp.mvp.growth."
  not_a_column_fix: "Write command.table.column."
  not_a_flag: "{key} is {value}, but must be true or false."
  not_a_flag_fix: "Write true or false."
  not_whole: "{key} is {value}, but must be a whole number."
  not_whole_fix: "Leave out the decimals."
  not_finite: "{key} is {value}, but must be a finite number."
  not_a_number: "{key} is {value}, but must be a number."
  flag_for_number: "{key} is {value}, but must be a number."
  flag_for_number_fix: "Write a number."
  not_a_choice: "{key} is {value}, but must be {choices:or}."
  not_valid: "{key} is {value}, but must be valid."
  not_valid_fix: "{reason}."

  # A value out of bounds.
  must_be_above: "{key} is {value}, but must be above {bound:,.12g}."
  must_be_above_fix: "Give a value that is above {bound:typed}."
  must_be_at_least: "{key} is {value}, but must be at least {bound:,.12g}."
  must_be_at_least_fix: "Give a value that is at least {bound:typed}."
  must_be_below: "{key} is {value}, but must be below {bound:,.12g}."
  must_be_below_fix: "Give a value that is below {bound:typed}."
  must_be_at_most: "{key} is {value}, but must be at most {bound:,.12g}."
  must_be_at_most_fix: "Give a value that is at most {bound:typed}."
  text_too_short: "{key} is {value}, but must be at least {count} characters long."
  text_too_long: "{key} is {value}, but must be at most {count} characters long."
  too_few_entries: "{key} is {value}, but must be at least {count} entries long."
  too_many_named: "{key} has {count:whole} entries, but may have at most {most:whole}."
  too_many_named_fix: Merge some, or leave some out.
  too_many_entries: "{key} is {value}, but must be at most {count} entries long."
  negative: "{key} is {value:typed}, but must be 0 or more."
  not_positive: "{key} is {value:typed}, but must be above 0."
  under_a_year: "{key} is {value:typed}, but must be 1 year or more."
  not_a_share: "{key} is {value:typed}, but {name} is a share from 0 to 1."
  not_a_chance: "{key} is {value:typed}, but a chance is a share from 0 to 1."

  # Distributions.
  empty_distribution: "{key} has no keys, which is not a distribution."
  not_a_distribution: "{key} has {names}, which is not a distribution."
  not_a_distribution_fix: "Write a number, {{mean, sd}}, {{median, sdlog}} or {{uniform: [low, high]}}."
  range_reversed: "{key} has the range [{first:typed}, {second:typed}], high end first."
  range_reversed_fix: "Swap the two ends."
  sd_too_wide: "{key} has sd {sd:g}, which no share with mean {mean:g} can have."
  sd_too_wide_fix: "Give an sd below {widest:typed.3g}, or {{median, sdlog}}."
  zero_varies: "{key} has a mean of 0 but varies."
  zero_varies_fix: "Write 0, or a mean above 0."

  # Within one block.
  error_mismatch: "{key} has an error whose names or covariance do not match its parameters."
  error_mismatch_fix: "Give one row and one column for each name in `of`."
  impossible_covariance: "{key} has an impossible error covariance."
  impossible_covariance_fix: "Copy it at full precision."
  hatches_full_grown: "{key} has a hatch_length of linf or more."
  hatches_full_grown_fix: "Give both in mm."
  fitted_ceiling: "{key} cannot fit a ceiling to data."
  fitted_ceiling_fix: "Choose beverton_holt or ricker."
  size_outside_bounds: "{key} has a size outside its bounds."
  size_outside_bounds_fix: "Give lower ≤ size ≤ upper."
  by_and_values: "{key} needs both by and values, or neither."
  by_and_values_fix: "Name the column with by."

  # The life cycle.
  stage_name_taken: "the stage name {stage} is taken."
  stage_name_taken_fix: "Rename the stage."
  stray_class: "{key} lists class {step}, which the life cycle does not have."
  stray_age: "{key} lists age {step}, which the life cycle does not have."
  stray_age_fix: "Use 0 to {last}."
  class_in_two_stages: "class {step} is in two stages."
  class_in_two_stages_fix: "Keep it in one."
  age_in_two_stages: "age {step} is in two stages."
  age_in_two_stages_fix: "Keep it in one."
  class_in_no_stage: "class {step} is in no stage of life_cycle.stages."
  class_in_no_stage_fix: "Add it to one."
  age_in_no_stage: "age {step} is in no stage of life_cycle.stages."
  age_in_no_stage_fix: "Add it to one."
  long_first_class: "the first class, {name}, must last 1 year."
  long_first_class_fix: "Give the first year of life a class of its own."
  life_before_last: "only the last class can last for life."
  life_before_last_fix: "Give it years."
  no_longevity: "a class lasts until longevity, which is not given."
  no_longevity_fix: "Add life_cycle.longevity: a number of years, or froese_binohlan."
  shares_not_1: "the forms' shares add up to {total:g}."
  shares_not_1_fix: "Make them add up to 1, or leave out one form's share so that it takes the rest."
  no_branch: "life_cycle.branch_at must name the age or class at which the forms part."
  unfixed_before_branch: "classes before the branch must last a fixed number of years."
  unfixed_before_branch_fix: "Move branch_at earlier."

  # Tables by age and by stage.
  not_an_age: "{key} has the key '{entry}', not an age."
  not_an_age_fix: "Write 3, or 3-5."
  age_twice: "{key} gives age {age} twice."
  age_twice_fix: "Give each age one value."
  age_outside: "{key} has age {ages}, outside the life cycle."
  missing_ages: "{key} is missing age {ages}."
  missing_ages_fix: "Give a value for each age up to max_age, {last}."
  by_age_without_ages: "{key} is by age, but there are no ages."
  by_age_without_ages_fix: "Give one value."
  needs_ages: "{key} needs age classes, but this life cycle has durations."
  needs_ages_fix: "Use by_stage or a formula."
  needs_durations: "{key}.by_stage needs life_cycle.durations, but this life cycle has ages."
  needs_durations_fix: "Use by_age."
  unknown_stage: "{key}.by_stage has {name}, which is no class or stage."

  # Between blocks.
  missing_block: "{key} is missing."
  missing_block_fix: "Add a {name} block."
  other_length: "{key} takes another length than growth."
  other_length_fix: "Add lengths.{measure}: {{slope: …}}, from total length."
  density_needs_max_growth: "density needs the fastest growth rate, which is not given."
  density_needs_max_growth_fix: "Add max_growth: {{rate: 1.6}} or {{grams_at_maturity: 50}}, or density.max_survival."
  calibrate_needs_max_growth: "calibrate needs the fastest growth rate, which is not given."
  calibrate_needs_max_growth_fix: "Add max_growth: {{rate: 1.6}} or {{grams_at_maturity: 50}}."
  scenario_named_base: "base is the name of the file as it stands."
  scenario_named_base_fix: "Rename it."
  like_unknown: "{key}.like is {name}, which is not an earlier scenario."
  not_a_scenario: "{key} lists {name}, not a scenario."
  not_a_number_or_choice: "{key} is {value}, but must be {choices:or}, or else a number."
  not_a_number_or_choice_fix: Check its spelling.

# Fixes that serve several errors, or that depend on the value.
fixes:
  give_a_value: "Give it a value, or remove the key."
  write_a_number: "Write a number."
  no_unit: "Write a number, without a unit."
  decimal_point: "Write decimals with a point (0.5), and 1000 for 1,000."
  percent_as_share: "Write a percentage as a share: 0.15 for 15%."
  from_0_to_1: "Write a number from 0 to 1."
  meant_whole_percent: "If you meant {percent:g}%, write {share:typed.2f}."
  meant_percent: "If you meant {percent:g}%, write {share:typed}."
  check_unit: "Check the value and its unit."
  check_commas: "Check its commas and brackets."
  use_ages: "Use ages {first} to {last}, or change max_age."
  age_reached: "Survival is listed by the age reached: the first year's is age 1."

# Why a file is not YAML.
yaml_faults:
  odd_start: a tab, or a sign such as @ or %, starts a line or a value
  stray_colon: a value holds a colon, or the line is indented too far
  no_colon: a key is not followed by a colon and a space
  open_bracket: a bracket is not closed, or a comma is missing
  misaligned: a line is not in line with the others, or text follows the end of a value
  open_quote: a quote is not closed
  backslash: a text in double quotes holds a backslash; write paths with /
  other: it cannot be read at this line

words:
  empty: empty

warnings:
  loses: "{key} is not used: {winner} overrides it."
  loses_at_ages: "{key} is not used at age {ages}: {winner} overrides it there."
  idle: "{key} does not apply: it needs {needs}."
  unused_longevity: >-
    life_cycle.longevity does not apply: no class lasts until longevity. The last age comes from max_age or
    from the durations.
  nothing_to_correlate: "variation.correlation.{rates} does not apply: nothing of {rates} varies from year to year."

notes:
  already_exact: "[[life_cycle.timing does not apply, as classes that are ages are exact already.]]"
  ages_vary_apart: >-
    Under exact timing each age of a class has its own good and bad years, which partly cancel, so risk is lower than
    with one draw for the class. To have all ages share their years, set {keys:and} to 1.
  first_year_replaced: >-
    Under crowding, the curve of density dependence[[ ({winner})]] takes the place of the stated
    first-year survival[[ (in {key})]], of which only the spread applies.
  first_year_noise: >-
    [[In the first year, variation.first_year_sdlog takes the place of variation.mortality_cv.]]
  noise_twice: Survival has both a spread of its own and noise under variation; both apply.
