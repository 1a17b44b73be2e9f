# A report's first page. It is for a manager, so it has no symbols.
assumptions: What the answers assume
levers: What would change them
warnings: Warnings under {names:and} say that some of these numbers may be wrong.
more_groups: "{count} more {count:group is|groups are} in the main text."

topics:
  status: Status and trend.
  stage: Most sensitive stage.
  harm: Allowable harm.
  harvest: Harvest.
  mvp: Recovery target.
  area: Habitat.
  outlook: Outlook.
  recovery: Recovery.

inputs:
  assumed: "Some inputs are assumed, not measured: {names:and}."
  inferred: "Some inputs are inferred from a study's results: {names:and}."

status:
  endangered: >-
    With {size:whole} mature fish, {whose:and} {whose:meets|each meet} the limit for Endangered, by
    its {reasons:and}.
  threatened: >-
    With {size:whole} mature fish, {whose:and} {whose:meets|each meet} the limit for Threatened, by
    its {reasons:and}.
  none: >-
    With {size:whole} mature fish, {whose:and} {whose:reaches|reach} no limit for Threatened or
    Endangered, among the criteria that could be screened.
  reasons:
    A2: past decline
    A3: projected decline
    C1: small and declining size
    D1: very small size
    E: chance of extinction
  fall: Its counts imply a fall of {share:pct2} in {years:n2} years.
  rise: Its counts imply a rise of {share:pct2} in {years:n2} years.
  no_trend: The trend is not measured.
  screen: This is a screen of scenario "{scenario}", not a status decision.

outlook:
  risk: >-
    In scenario "{scenario}", the risk of falling to {threshold:exact} {unit} or fewer within
    {years} years is {risk}.
  other_groups: It is no higher for the other {count:group|groups}.
  chance: "{share:pct2}"
  unmeasured: too small to measure
  of: "{risk} for {whose}"
  either_way: "{risk} for {whose}, with or without the threats and actions that were modelled"
  with_events: "{risk} for {whose} ({without} without the threats and actions that were modelled)"
  worst: The population most at risk is {population} ({extinction_risk:pct2}).
  worst_with_events: >-
    The population most at risk is {population} ({extinction_risk:pct2}; without them its risk is
    {without}).
  events: >-
    The threats and actions that were modelled are changes from today. They enter only the outlook
    and the status.
  apart: If the populations shared no bad years, the risk to {whose} would be {risk}.

stage:
  most: Population growth depends most on {rate}.
  earlier: Together, though, the earlier stages matter more.
  others: In some scenarios, {rate:or} matters most.

harm:
  stable: If the population is stable, no lasting harm is allowable.
  growing: >-
    If the population grows by {pace:pct2} a year, a lasting cut of {size:pct2} to survival at all
    stages would end that growth.
  growing_beyond: >-
    If the population grows by {pace:pct2} a year, the model finds no cut to survival that ends that
    growth; this is no licence to harm it.
  sparse: >-
    If the population grows by {pace:pct2} a year when sparse, a lasting cut of {size:pct2} to
    survival at all stages would in time wipe it out, and any smaller cut shrinks it.
  declining: >-
    If the population declines by {pace:pct2} a year, no harm is allowable, and survival at all
    stages must rise by {size:pct2} to stop the decline.
  declining_beyond: >-
    If the population declines by {pace:pct2} a year, no harm is allowable, and no rise in survival
    alone can stop the decline.
  unclear: >-
    In scenario "{scenario}" it is unclear whether the population grows, so there is no verdict on
    harm.
  trend_assumed: The trend behind allowable harm was set in the model, not measured.
  trend_derived: >-
    The trend behind allowable harm follows from survival and fecundity, not from counts.
  trend_counted: The trend behind allowable harm is that of the counts, and is taken to continue.
  measure_trend: A measured trend would settle whether any harm is allowable.

harvest:
  largest: The largest sustained yield is {largest_kg:n2} kg a year ({scenario}).
  rising: >-
    Sustained yield has no peak within the fishing that was tried, and reaches {largest_kg:n2} kg a
    year ({scenario}).
  none: There is no steady stock to fish ({scenario}).
  no_variation: This takes no account of bad years.

mvp:
  size: >-
    The minimum viable population (MVP) is {mvp:n2} {unit}, for a {risk:pct} risk of extinction in
    {years} years (scenario "{scenario}").
  none: >-
    There is no minimum viable population (MVP): no size holds the risk of extinction at {risk:pct}
    in {years} years (scenario "{scenario}").
  pair: >-
    For a {risk:pct} risk of extinction in {years} years, the minimum viable population (MVP) is
    {low:n2} {unit} if numbers rebound after bad years, and {high:n2} if they do not. Neither figure
    is safe alone.
  pair_impractical: >-
    For a {risk:pct} risk of extinction in {years} years, the minimum viable population (MVP) is
    {low:n2} {unit} if numbers rebound after bad years. If they do not, no practical size is enough:
    the model gives {high:n2}. Neither figure is safe alone.
  pair_unbounded: >-
    For a {risk:pct} risk of extinction in {years} years, the minimum viable population (MVP) is
    {low:n2} {unit} if numbers rebound after bad years. If they do not, no size is enough.
  if_stable: >-
    That scenario is only roughly stable; a truly stable population would need {mvp_if_stable:n2}.
  if_stable_none: For a truly stable population, no size is enough.
  other: In scenario "{scenario}" it is {mvp:n2}.
  others: The other scenarios give {low:n2} to {high:n2}.
  others_if_stable: Truly stable, that would be as much as {high:n2}.
  others_none: In {count} other {count:scenario|scenarios}, no size is enough.
  linked: That is the total of {linked} linked populations.
  floor: An MVP is a floor for recovery, not a level down to which harm is allowable.
  setting: >-
    A population counts as extinct at {threshold:exact} {unit} or fewer, and catastrophes strike
    with a chance of {catastrophe:pct} {per}.
  rebounds: Numbers rebound after a bad year.
  no_rebound: Nothing lets numbers rebound after a bad year.
  questions: In scenario "{scenario}", the MVP would be {others:or}.
  with_threshold: >-
    {mvp:n2} (if extinction meant {threshold:exact} {unit} or fewer)
  with_catastrophe: >-
    {mvp:n2} (if the chance of catastrophe were {catastrophe:pct})
  with_years: >-
    {mvp:n2} (if it had to last {years} years)
  with_risk: >-
    {mvp:n2} (if a {risk:pct} risk were accepted)
  learn_rebound: Evidence on whether numbers rebound would choose between the two targets.

area:
  size: One population of {target} {unit} and their young needs {area_m2:area}.
  pair: One population needs {low:area} if numbers rebound, and {high:area} if they do not.
  none: With no viable size, there is no minimum area (scenario "{scenario}").
  if_stable: A truly stable one would need {area_if_stable_m2:area}.
  depends: Whether the {available_m2:area} available is enough depends on the scenario.
  suitable: Habitat is wholly suitable, with nothing added for migration or spawning.

recovery:
  all: Of the strategies compared
  single: Of the strategies that include no other
  plausible: Of the plausible strategies
  best: "{among}, \"{strategy}\" does most for growth (scenario \"{scenario}\")."
  still_declines: Even so, the population declines by {pace:pct2} a year.
  time: >-
    From a tenth of the target, recovery is 95% sure within {years_to_recovery}
    {years_to_recovery:year|years}.
  never: Even so, recovery from a tenth of the target is not 95% sure within {years} years.
  none: >-
    None of the strategies that can be fairly compared gives faster growth (scenario "{scenario}").

uncertainty:
  inputs: >-
    Given what is not known of the inputs, the MVP could be {interval} {unit} (95% interval;
    scenario "{scenario}").
  choices: In that scenario, other modelling choices give {interval} {unit}.
  not_carried: >-
    Better data could move every figure: uncertainty in the inputs is not carried into them.
