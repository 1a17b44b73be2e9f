answers:
  risk: >-
    {species} ({scenario}): the risk that {whose} falls to {threshold:exact} {unit} or fewer within {years} {years:year|years} is
    {extinction_risk:pct2}. Its median goes from {size:whole} to {median:n2}.
  risk_with_events: >-
    {species} ({scenario}): the risk that {whose} falls to {threshold:exact} {unit} or fewer within {years} {years:year|years} is
    {extinction_risk:pct2} with the events, and {risk_without:pct2} without them. With them, its median goes from {size:whole}
    to {median:n2}.
  success: "Its chance of success, which is to persist and end at {target} or more, is {success:pct2}."
  success_with_events: >-
    Its chance of success, which is to persist and end at {target} or more, is {success:pct2}, against
    {success_without:pct2}.
  occupied: "On average {occupied:.1f} of its {count} populations end above the threshold."
  worst: "The most at risk is {worst} ({risk:pct2})."
  setting: "Catastrophes strike with a chance of {catastrophe:pct} {per}, in {runs:whole} runs."
  basis_of: "For {scenario:and}: {basis}"
  prospects: Prospects
  each: Prospects of each population
  most_at_risk: Prospects of the totals, and of the populations most at risk
  events: Events
  routes: Dispersal

goals:
  extinction_risk: "a risk of at most {aim} that {whose} is lost within {years} {years:year|years}"
  success: "a chance of success of at least {aim} for {whose}"
  decline: "a median decline of at most {aim} in {whose}"
  years_to_target: "a median of at most {aim} years for {whose} to reach the target"
  occupied: "at least {aim} populations above the threshold at the end"

solved:
  least: "{species} ({scenario}): the least {key} that gives {goal} is {value:exact}, which gives {achieved}."
  most: "{species} ({scenario}): the largest {key} that gives {goal} is {value:exact}, which gives {achieved}."
  all: >-
    {species} ({scenario}): every {key} from {searched_from:exact} to {searched_to:exact} gives {goal}. Even
    {value:exact} gives {achieved}.
  none: >-
    {species} ({scenario}): nothing in range is enough. No {key} from {searched_from:exact} to {searched_to:exact} gives
    {goal}; the nearest is {achieved}.
  just_short: "a little worse than {aim}"
  none_at_all: >-
    {species} ({scenario}): nothing in range is enough. No {key} from {searched_from:exact} to {searched_to:exact} gives
    {goal}.
  error: "Its 95% Monte Carlo interval is {lower:n4} to {upper:n4}."
  open_error: >-
    Its Monte Carlo error has no bound on one side, as the outcome there stays too near the goal for these runs to tell
    them apart.
  as_it_stands: What follows is for the file as it stands.

names:
  total: the total
  total_of: "the total of {group}"
  solving: Solving
  swept: "the extinction risk of {whose}"

warnings:
  no_target: >-
    Scenario {scenario} has no MVP to serve as the target, so success and the years to the target
    are not given.[[ Set project.target.]]
  loosely_stable: >-
    Scenario {scenario} is "stable" by the {measure}, but its simulated populations really grow at
    {growth:.3f} a year between catastrophes. A truly stable one would have another outlook.[[ For
    that, calibrate on the stochastic measure.]]
  few_fish: >-
    With fewer than {size} fish at the start, the risk to {populations:and} is likely too low:
    chance births and deaths matter in so few, and are left out.[[ Set variation.demographic to
    include them.]]
  several: >-
    More of {key} is not always better or always worse: whether the goal is met changes again near {values:n}. Use
    --between to search there.

notes:
  target_is_mvp: >-
    The target is the MVP of one stable population in scenario {scenario}: {mvp:n2} {unit}, for a {risk:pct} risk of
    falling to {threshold:exact} within {years} {years:year|years}, with a {catastrophe:pct} chance of catastrophe.
  if_independent: >-
    In scenario {scenario}, populations are taken to share all their bad years and catastrophes,
    which is the cautious end. If they shared none, the risk to {whose} would be {apart:pct2}
    ({runs:whole} runs), not {risk:pct2}.[[ Set links.correlation and links.shared_catastrophes.]]
  not_followed: "The populations are not followed through time: {why}"

errors:
  sustained_too_long: "project.sustained is {sustained} years, but only {years} are followed."
  sustained_too_long_fix: Lower it, or raise project.years.
  too_many_rows: "{populations} populations over {years:whole} years make too long a table."
  too_many_rows_fix: "Follow at most {most:whole} years, or fewer populations."
  solve_and_until: --solve names a key and --until its goal, so each needs the other.
  solve_and_until_fix: "Write, for example, --solve events.hatchery.add --until success=0.9."
  not_a_goal: "'{text}' is not one column and a number."
  not_a_goal_fix: Write, for example, success=0.9 or extinction_risk=0.05.
  no_such_column: '"{name}" is not a column of prospects that can be a goal.'
  wrong_sign: "that is the wrong way for {column}: risk, decline and years are held at or below a goal, and the others at or above it."
  wrong_sign_fix: Write = alone.
  not_a_share: "the goal for {column} is {aim:exact}, but it is a share, of at most 1."
  not_a_share_fix: Write 90% as 0.9.
  negative_goal: "the goal for {column} is {aim:exact}, but it cannot be negative."
  negative_goal_fix: Give a number of 0 or more.
  not_a_range: "'{text}' is not a lower and a higher number."
  not_a_range_fix: Write, for example, --between 0,5000.
  no_whole_number: "{key} is a whole number, and the range holds none."
  no_whole_number_fix: Widen the range.
  no_such_place: 'no population or group is named "{name}".'
  which_total: "the file has the groups {groups:and}, which are never summed, so the goal could be any one's."
  which_total_fix: Name a population, or a group for its total, with --population.
  occupied_of_one: occupied counts the populations of a total, so it cannot be the goal of one population.
  occupied_of_one_fix: Use extinction_risk for one population.
  no_such_entry: 'in scenario {scenario}, {block:typed} has none named "{name}".'
  no_such_entry_fix: Add it to the file, or choose the scenario that has it with --scenario.
  range_of_years: "{key} is {value}, which is not a single number."
  range_of_years_fix: "Compare ranges with rpa sweep --analysis project --vary {key}=1-2,1-5,1-10."
  not_a_number: "{key} is {value}, which is not a single number."
  not_a_number_fix: Name one number within it, or give it a single value with --set.
  no_target: "{column} needs a target, and the scenario has no MVP to serve as one."
  no_target_fix: Give one with --target.

figures:
  outlook:
    caption: >-
      The outlook for {species} in scenario {scenario}{which}: the median count and the range of 95% of {runs:whole} runs.
      {events}Counts below the axis are drawn on it.
    description: "Numbers by year, on a log axis. The median of {whose} goes from {size:whole} to {median:n2}."
  network:
    caption: >-
      The linked populations of {species} in scenario {scenario}{which}. The area of a circle is its number of {unit} now,
      and its colour is its risk of extinction within {years} {years:year|years}; both stand at the right. Arrows to the right of the circles lead down the list, and
      those to the left lead up it; thicker ones carry a larger share.
    description: "{count} populations joined by {routes} routes. The most at risk is {worst}, at {risk:pct2}."
  bars: "Bars along the top mark the years of events. "
  of_group: ", group {group}"
  most_at_risk: "{which}, for the {count} populations most at risk"
  with_events: with the events
  without_events: without them
  no_events: median and 95% of runs
  more_events: "{count:whole} more events"
  axis_risk: Risk of extinction (%)
  dispersal: dispersal
  lowered: dispersal that an event lowers
  raised: dispersal that an event raises
  move: fish that are moved
  size_and_risk: "{size:whole}; {risk:pct2}"
