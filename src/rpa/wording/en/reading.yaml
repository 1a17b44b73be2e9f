warnings:
  maybe_centimetres: "{file}: {column} has no unit, and was taken to be in mm. If it is in cm, give --unit cm (data.unit)."
  pooled: "{file}: the fish differ in {mixed}, and were pooled. Choose with --where, or fit each with --by."

notes:
  code_page: "{file} is not UTF-8; it was read as {page}. Check any accents."
  dropped: "{file}: dropped {count:whole} row(s) with {reason} (line {lines})."
  summary_rows: "{file}: dropped {count:whole} row(s) of totals, remarks or repeated headers (line {lines})."
  converted: "{file}: {column} was converted from its unit ({unit})."
  plus_ages: "{file}: ages such as 3+ were read as 3."
  plus_group: "{file}: only the oldest age has a +, so it is a group of ages, and its fish count as unaged."
  numbering: "{file}: {column} seems to number the rows, so it was not used as a count of fish."
