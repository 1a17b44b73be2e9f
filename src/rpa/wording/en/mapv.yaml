answers:
  headline: >-
    {species} ({scenario}) needs {area_m2:area} of suitable habitat for {target:n} {unit} and the
    rest of their population.
  target: " That is the MVP for a {risk:pct} risk of falling to {threshold:exact} within {years} years,
    at a {catastrophe:pct} chance of catastrophe."
  loosely_stable: " The target rests on a loose meaning of stable: a truly stable population can need far more."
  enough: " The {available_m2:area} available is enough for that target."
  short: " The {available_m2:area} available is not enough."
  none: "{species} ({scenario}) has no minimum viable population, so it has no minimum area."
  stages: Area by stage for the first target
  totals: Total area for each target

notes:
  area: Areas are of wholly suitable habitat that stages do not share, with nothing added for migration or spawning.
  area_without_young: A pre-breeding census counts no fish in their first year, so their habitat is not in the total.
  other_need: "The species also needs {need}."
  no_area: "Habitat area is left out: {why}"

figures:
  area:
    caption: "The habitat that each stage of {species} needs for the first target of each scenario."
    description: "Bars by stage. In scenario {scenario} they sum to {area_m2:area}."
