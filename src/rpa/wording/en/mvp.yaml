answers:
  none: "{species} ({scenario}) has no minimum viable population: {why}."
  unmet: "no size within reach holds the risk of falling to {threshold:exact} {unit} within {years} years at {risk:pct}"
  collapses: the stock collapses even when uncrowded
  cycles: the stock cycles, and never settles at a carrying capacity
  table: "Minimum viable population, in {unit}"
  stages: Fish by stage at the first MVP
  populations: Risk to each population
  power_curve: "For comparison with published advice only: the studies' power curve, risk = a N^−b, and its knee"
  logistic_curve: "For comparison with published advice only: the logistic regression of extinction on log10 K"
  headline: >-
    {species} ({scenario}) needs {mvp:n2} {unit} (95% Monte Carlo interval {lower:n2} to {upper:n2}) to
    hold the risk of falling to {threshold:exact} or fewer within {years} years at {risk:pct}, if
    catastrophes strike with a chance of {catastrophe:pct} {per}.
  pair: >-
    {species} needs {low:n2} {unit} if it rebounds after bad years (scenario {rebounding}), and {high:n2} if
    it does not (scenario {other}). Neither figure is safe alone: the first rests on how fast it can
    rebound, and the second is a bound.
  pair_unbounded: >-
    {species} needs {low:n2} {unit} if it rebounds after bad years (scenario {rebounding}); if it does
    not (scenario {other}), no size within reach is enough. The first figure is not safe alone: it rests
    on how fast the population can rebound.
  declines: it declines even when uncrowded
  growth: "The simulated population grew at {growth:.3f} a year between catastrophes."
  if_stable: "Truly stable, it would need {mvp_if_stable:n2}."
  if_stable_none: Truly stable, no size within reach would do.
  capacity: "That is its carrying capacity, under {curve} density dependence."
  persistence: Chance that at least one population of a group persists
  linked: "That is the total of its {linked} linked populations, which is lost only when their sum falls that low."

warnings:
  loosely_stable: >-
    Scenario {scenario} is "stable" by the {measure}, but its simulated population really grew at
    {growth:.3f} a year. The truly stable MVP is given beside its MVP.
  target_loosely_stable: >-
    The target is the MVP of a population that is "stable" by the {measure}. The truly stable MVP
    can be far larger.[[ `rpa mvp` shows it.]]
  impractical_mvp: >-
    Scenario {scenario} needs over 10 million fish. Read that as "no practical size is safe": this
    population must be able to grow after bad years.
  few_generations: >-
    The horizon of {years} years is only {generations:n2} {generations:generation|generations}. So the MVP largely reflects that the fish now alive
    live long, and it can be far larger over a longer time.[[ Ask also for --years {longer:typed}.]]
  few_fish: >-
    An MVP under {size} is likely too low: chance births and deaths matter in so few fish, and are
    left out.[[ Set variation.demographic to include them.]] Inbreeding is never modelled.

notes:
  not_stable: "Scenario {scenario} is not stable: it grew at {growth:.3f} a year, and its MVP holds only while that lasts."
  no_mvp: "In scenario {scenario}, no population size within reach meets the risk, so no MVP is given."
  risk_below_resolution: >-
    [[A population's risk below {risk:pct} rests on fewer than 10 lost runs; 0 means too small to
    measure.]]
  populations_at_capacity: Each named population is taken to be at its carrying capacity.
  populations: >-
    [[Each population's risk takes it to follow its scenario, on its own. The years to reach the MVP
    are a best case, at the fastest growth and with no catastrophes.]]
  populations_no_max_growth: >-
    [[Each population's risk takes it to follow its scenario, on its own. The years to reach the MVP
    need max_growth in the species file.]]
  split_as_capacities: The total is split among the linked populations as their capacities are.
  split_as_sizes: The total is split among the linked populations as their sizes are.
  other_groups: The total is that of group {group}.[[ For {others:or}, set mvp.group.]]
  populations_alone: >-
    [[The table of populations takes each on its own, with no links and no events. rpa project
    follows them together.]]

figures:
  risk_curve:
    caption: "The simulated risk of extinction of {species} against its starting size, by scenario, extinction threshold and chance of catastrophe. Dots mark each MVP. Both axes are logarithmic."
    description: "Risk falls as the starting size rises, on log axes. In scenario {scenario} it reaches {risk:pct} at {mvp:n2}."
  risk_over_time:
    caption: "The risk of extinction of {species} by each year, for a population that starts at its MVP, by scenario and chance of catastrophe."
    description: "Risk rises from nothing to about {risk:pct} by year {years}."

errors:
  too_few_runs: "a risk of {risk:g} is too small to measure with {runs:whole} runs: it needs at least {needed:whole} runs."
  too_few_runs_fix: "Use --runs {needed}, or accept a larger risk."
  runs_past_limit: "The limit is {most:whole}: accept a larger risk."
  too_many_runs: "{runs:whole} runs are too many for these horizons and catastrophe rates."
  too_many_runs_fix: Ask for fewer runs, years or rates at a time.
