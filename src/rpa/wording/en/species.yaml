places:
  option: "{file}, {option}"
  scenario: "{place}, scenario {scenario}"
  record: the record

notes:
  translated_twice: "[[The text '{text}' is translated in two ways, and the last is used for both.]]"
  idle_label: "[[labels.{name} names nothing in the file, so it is never shown.]]"

errors:
  empty: the file is empty.
  not_a_table: the file is not a table of keys and values.
  needs: A species file needs name, life_cycle, survival and fecundity; rpa init writes one.
  no_scenario: "there is no scenario named {name}."
  in_data: "{key}: {place}: {what}"
  not_loaded: an analysis takes a loaded species.
  not_loaded_fix: Call rpa.load(path) first.
  is_data: this is a data file, and the command needs a species file.
  is_data_fix: Write one from it with rpa init, or fit it with rpa fit.
  needs_species: --set and --scenario need a species file.
  needs_species_fix: Leave them out.
  keeps_itself: "the scenarios {names:and} each keep another's calibration, so none solves it."
  keeps_itself_fix: Give one of them a lever and a target.
