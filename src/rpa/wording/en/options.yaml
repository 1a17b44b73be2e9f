notes:
  not_used: "{option} does not apply to rpa {command}, and changed nothing."

errors:
  not_a_pair: "'{text}' is not a name and a value."
  not_a_pair_fix: "Write {example}."
  twice: "{key} is given twice."
  twice_fix: Keep one.
  worker_lost: A worker process was lost. Run the same command again to resume.
  out_of_memory: Out of memory. Ask for fewer runs or years.
  system: "{file}: {why}. Earlier results are kept."
