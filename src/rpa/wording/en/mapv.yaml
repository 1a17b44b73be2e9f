answers:
  none: "{species} ({scenario}) has no minimum viable population, so it has no minimum area."
  stages: Area by stage for the first target
  totals: Total area for each target
  headline: >-
    One population of {species} ({scenario}) needs {area_m2:area} of suitable habitat for {target} {unit}
    and their young.
  headline_linked: >-
    {species} ({scenario}) needs {area_m2:area} of suitable habitat for {target} {unit} and their young.
  pair: >-
    One population of {species} needs {low:area} of suitable habitat if it rebounds after bad years (scenario
    {rebounding}), and {high:area} if it does not (scenario {other}). Neither figure is safe alone.
  target: >-
    That is the MVP for a {risk:pct} risk of falling to {threshold:exact} within {years} years, at a
    {catastrophe:pct} chance of catastrophe.
  loosely_stable: "Truly stable, it would need {area_if_stable_m2:area}."
  loosely_stable_none: Truly stable, no area within reach would do.
  enough: "The {available_m2:area} available in all would hold one such population, if it lies in one connected piece."
  enough_shared: >-
    The {available_m2:area} available is the whole range, which {populations} populations share. It would hold
    one such population, but that does not show that any of them has enough.
  short: "The {available_m2:area} available in all is not enough for even one such population."
  no_verdict: "There is no verdict on the {available_m2:area} available in all: see the notes."
  two_readings: "There is no verdict on the {available_m2:area} available in all, as the two meanings of stable disagree."
  linked: "That is for the total of its {linked} linked populations."

notes:
  area: Areas are of wholly suitable habitat that stages do not share, with nothing added for migration or spawning.
  area_without_young: A pre-breeding census counts no fish in their first year, so their habitat is not in the total.
  other_need: "The species also needs {need}."
  no_area: "Habitat area is left out: {why}"
  survivors: The first year is charged for the fish that survive it, at their length at age 1, and not for eggs.
  papers_rule: >-
    This habitat rule is that of a published study. It charges for eggs, so its area follows the value taken for
    fecundity; by default[[ (with no habitat.rule)]], only the first year's survivors are charged.
  given_target_unlinked: The target was given, so links do not apply to it.

figures:
  area:
    caption: "The area of suitable habitat that each life stage of one population of {species} needs at its recovery target, by scenario."
    description: "Bars by stage. In scenario {scenario} they sum to {area_m2:area}."
