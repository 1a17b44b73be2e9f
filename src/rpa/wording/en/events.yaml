errors:
  uncertain_and_empty: "{key} has a size of 0 but an upper bound, and an interval is drawn on logs."
  uncertain_and_empty_fix: Give a size above 0, or leave out the bounds.
  not_years: '{key} is "{value}", which is not a year or a range of years.'
  not_years_fix: "Write one year such as 3, a range such as 1-5, or 5- for good."
  not_a_point: '{key} has the entry "{entry}", but its entries must be single numbers.'
  not_a_point_fix: "Write a table such as {{1: 1, 50: 0.9}}. Values between its entries are interpolated."
  response_in_percent: "{key} has a response of {value:exact}, which looks like percent, but a response is a factor."
  response_in_percent_fix: Write 80% as 0.8, or give the dose today that the responses are measured against.
  point_twice: "{key} has the entry {entry} twice."
  point_twice_fix: Keep one.
  stray: "{key} has {name}, which does not apply beside {beside}."
  stray_fix: "Remove {name}, or make it an event of its own."
  lacks: "{key} needs {name}."
  lacks_fix: "Add {name} to the event."
  named_total: A population is named total, which is the name of a group's sum.
  named_total_fix: Give it another name.
  no_populations: "{key} needs populations to act on, and the file names none."
  no_populations_fix: &name_one "Add one, such as populations: {{Upper Creek: {{size: 400}}}}."
  nothing_to_follow: "rpa {command} follows the file's populations, and it names none."
  nothing_to_follow_fix: *name_one
  no_trend: "calibrate.target is trend, but no population has counts."
  no_trend_fix: "Give a population a file of yearly counts, such as counts: upper.csv."
  no_such_route: '{key} scales the route "{name}", but links.dispersal has none of that name.'
  no_such_route_fix: Add the route under links.dispersal.
  needs_calendar: "{key} has the year {year:g}, but project.start is {start}, so years are calendar years."
  needs_calendar_fix: Write calendar years, or remove project.start.
  needs_start: "{key} has the year {year:g}, which looks like a calendar year, but the file has no project.start."
  needs_start_fix: Set project.start to the year of the populations' sizes, or count years from 1.
  no_such_population: '{key} is "{name}", but no population has that name.'
  no_such_group: '{key} is "{name}", but no group of linked populations has that name.'
  goes_nowhere: "{key} goes from {name} to itself."
  goes_nowhere_fix: Name two different populations.
  across_groups: "{key} joins the groups {groups:and}, but fish stay within a group."
  across_groups_fix: Put both populations in one group.
  not_its_own: "{key} is shared by all populations, so one cannot set it for itself."
  not_its_own_fix: A population may set its rates, as numbers or formulas. Change anything else in a scenario.
  never_acts: "{key} is {years}, but the projection steps through the years {first} to {last}, so the event can never act."
  never_acts_fix: Change its years, or raise project.years.
  no_density: "{key} scales capacity, but no scenario has density dependence, so it can never act."
  no_density_fix: Add a density block, or scale a rate instead.
  no_such_stage: '{key} is "{name}", which is no stage or age of this life cycle.'
  not_censused: '{key} is "{name}", but a pre-breeding census has no fish of age 0: last year''s young are age 1 by then.'
  not_censused_fix: Name age 1, or the stage that holds it, and put the losses until then in survival.
  none_to_add: "{key} names fish that no settled population has, so they cannot be spread over its ages."
  none_to_add_fix: Name a stage that fish survive to.
  shares_past_one: "the routes {routes:and} take {share:pct} of class {fish} out of {name}, which is more than it has."
  shares_past_one_fix: The shares that leave one stage of one population must sum to at most 1.
  shares_past_one_in: "in year {year}, events raise the routes {routes:and} to take {share:pct} of class {fish} out of {name}, which is more than it has."
  shares_past_one_in_fix: Lower the event's factor, so that the shares sum to at most 1.
  no_capacity: "{name} is empty, so its size cannot stand for its capacity, which density dependence needs."
  no_capacity_fix: Give it a capacity, or available_ha.
  other_classes: "{first} and {second} are linked, but their own rates give them different age classes."
  other_classes_fix: Give them one life cycle. To shorten a life, set the survival of the last ages to 0.
  nothing_to_split: "the populations of group {group} are all empty, so a total cannot be split among them."
  nothing_to_split_fix: Give each a capacity, or a size.
  too_large: "{populations} linked populations, followed for {years:whole} years in {runs:whole} runs, are too many to hold."
  too_large_fix: "Use at most {most:whole} runs, or fewer years."

warnings:
  starts_earlier: "The event {event} starts before the first step, in year {first}. It acts only from then on; what it did before must be in the sizes."
  capacity_unused: "Scenario {scenario} has no density dependence, so the capacity or habitat of {populations:and} does not apply, and nothing limits growth."
  capacity_event_unused: "In scenario {scenario}, the event {event} scales a capacity that is not in force for {populations:and}, so it does nothing there."
  trend_unused: >-
    The counts of {populations:and} fall faster than scenario {scenario} has them fall, so their risk there is likely too
    low.[[ To follow the counts, calibrate with target: trend, or give such a population rates of its own.]]
  set_unused: "In scenario {scenario}, the rates that {population} sets for itself change nothing."
  capped: >-
    In scenario {scenario}, the event {event} would take {rate} past its limit, so it has less effect than its
    factor says, or none. A share cannot pass 1, and a spawning interval cannot be under a year.
  route_closed: >-
    In scenario {scenario}, the event {event} does nothing: no fish take the route {route} in its years, as its share
    or another event's factor is 0, and factors multiply.[[ For a fishway, raise the factor of the barrier itself.]]
  cycles: >-
    In scenario {scenario} the Ricker curve overcompensates, so numbers cycle about their capacity and never settle.
  collapses: >-
    Scenario {scenario} grows at only {growth:.3f} a year even when uncrowded, so it has no carrying capacity. It runs
    without crowding, and a stated capacity acts only as a ceiling.
  set_replaces: >-
    In scenario {scenario}, {population} sets a survival that the calibration had solved for. Its value stands as
    written, in place of the calibrated one, and gives a λ of {growth:.3f}. To change that survival by a share, use an event.

notes:
  from_today: >-
    Events are changes from today. A threat that is already in the rates, or in the calibration, counts twice if it is
    also an event.
  stocked: Stocked and moved fish are taken to be as fit as wild ones once they arrive. Genetics is left out.
  eggs: "{key} names the young of the year. At a post-breeding census they are eggs just laid, and are counted as such."
  capacity_is_size: "No capacity is stated for {populations:and}, so each is taken to be at its capacity now."
  habitat_unused: "[[The capacity of {population} is stated, so its available_ha does not apply.]]"
  one_bound: "{population} has only one bound, so its size is taken to be uncertain on that side alone."
  own_rates: "With its own rates, which are not recalibrated, {population} has a central λ of {growth:.3f} in scenario {scenario}, against {usual:.3f}."
  trend: >-
    Scenario {scenario} takes its growth between catastrophes, {growth:.3f} a year, from the counts of {populations:and}. A
    catastrophe within those years thus counts twice.
  links_unused: "[[rpa {command} describes one population on its own, and does not use links.]]"
  events_unused: "[[rpa {command} does not use events; rpa project and rpa status do.]]"
  and_others: "{count:whole} others"
  trend_as_known: >-
    The runs of a projection take the trend as known, so their range and their chances leave out its error.[[
    rpa sweep --uncertainty carries it.]]

plan:
  site: "It starts with {size:exact} {unit}."
  uncertain_site: "It starts with about {size:exact} {unit}; each run draws its own number."
  capacity: "Its capacity is {capacity:n}, under {curve} density dependence."
  ceiling: "It does not rebound, and cannot pass {capacity:n}."
  own_rates: It has rates of its own.
  scale: "Multiplies {rate} by {low:n}, in {populations:and}, {when}."
  scale_varying: "Multiplies {rate} by {low:n} to {high:n}, in {populations:and}, {when}."
  capacity_word: capacity
  route_word: "the share on the route {route}"
  remove: "Removes {fish:exact} {stage} from {populations:and}, {when}."
  add: "Adds {fish:exact} {stage} to {populations:and}, {when}; {survival:pct} arrive."
  move: "Moves {fish:exact} {stage} from {leaving} to {destination}, {when}; {survival:pct} arrive."
  route: "Each year {share:pct} of the {stage} leave {leaving} for {destination}; {survival:pct} arrive."
  sharing: "Yearly rates are correlated at {correlation:n}, and {shared:pct} of catastrophes strike all together."
  any_stage: fish past their first year
  of_stage: "{stage} fish"
  of_age: "fish of age {stage}"
  once: "in year {first}"
  yearly: "each year from {first} to {last}"
  every: "every {every} years from {first} to {last}"
