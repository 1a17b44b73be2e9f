answers:
  headline: "Over {points} points of {keys}, {quantity} for {species} ({scenario}) runs from {low} to {high}."
  failed: "No point of the sweep gave {quantity} for {species}."
  counted: "What is counted is {unit}."
  table: Sweep
  uncertainty: >-
    With what is not known, the MVP of {species} ({scenario}) is {interval} {unit} (95% interval),
    against {plain:n2} if the central values were known to be right.
  uncertainty_averaged: "It takes {mvp:n2} to hold the risk at {risk:pct} on average over what is not known."
  uncertainty_averaged_none: "No size within reach holds the risk at {risk:pct} on average over what is not known."
  uncertainty_plain: "{species} ({scenario}) states no uncertainty, so its MVP is the plain {plain:n2} {unit}."
  ranking_most: "{name} accounts for most of the uncertainty in MVP, so measure that next."
  ranking_leading: "{name} accounts for the largest share of the uncertainty in MVP, so measure that next."
  ranking_close: "{name} and {second} account for the largest shares of the uncertainty in MVP; these draws cannot tell which is larger."
  ranking_none: None of the uncertain inputs moves the MVP.
  uncertainty_table: What is not known, carried into each answer
  uncertainty_ranking: Each input's share of the variance in log MVP (Sobol indices)
  uncertainty_choices: MVP under other modelling choices, one at a time
  other_uncertainty: "With what is not known, {quantity} for {species} ({case}) is {interval} (95% interval), against {estimate} if the central values were known to be right."
  other_ranking: "{name} accounts for the largest share of that."
  other_ranking_table: Each input's share of the variance (Sobol indices)

warnings:
  points_failed: "{failed:whole} of {count:whole} points failed; the column error gives each one's reason."
  draws_failed: "{failed:whole} of {count:whole} draws failed and are left out, which narrows the intervals. The first: {reason}"

notes:
  at_point: "At {point}, and maybe elsewhere: {note}"
  sweep_flat: Every point gave the same answer. The analysis does not use this key, or calibration overwrites it.
  no_ranking: Too few draws succeeded to rank the inputs.
  overwritten: >-
    Uncertainty in {input} has no effect on MVP, because calibration overwrites it: whatever its
    value, the lever is solved again to make the population stable.
  no_effect: "Uncertainty in {input} has no measurable effect on MVP."
  no_density_choice: >-
    [[To see the effect of density dependence, give max_growth in the species file.]]
  uncertainty_loops: >-
    Intervals rest on {draws:whole} draws of the parameters, each with {runs:whole} runs of the same random years,
    so that they hold no simulation noise. Each draw is calibrated as its scenario is.
  assumed_inputs: >-
    Values marked as assumed are uncertain too. Each of these was taken to be within a factor of
    two: {names:and}.[[ State a range under uncertainty.inputs to replace that.]] Other assumed
    values, such as the life cycle and the trend itself, were not varied.
  no_uncertainty: "Scenario {scenario} states no uncertainty, and has no fits or assumed rates, so this is the plain result."

figures:
  sweep:
    caption: "{quantity} of {species} against {key}, on common random numbers."
    description: "{quantity} runs from {low:n} to {high:n} over {points} values of {key}."
  ranking:
    caption: "Each input's share of the uncertainty in {what} for {species}: total Sobol indices, with 95% bootstrap intervals."
    description: "Bars by input. The longest is {name}, at {total:.2f}."
  choices:
    caption: "The MVP of {species} under other modelling choices, one at a time, with 95% Monte Carlo intervals. The line marks the MVP as modelled. The axis is logarithmic."
    description: "Dots on a log axis, from {low:n2} to {high:n2}."

errors:
  one_kind: a sweep takes either --vary or --uncertainty.
  one_kind_fix: Give one of the two.
  no_such_entry: "{key} names an event, a population or a route that no scenario has."
  no_such_entry_fix: Check its spelling.
  not_sweepable: "{name} cannot be swept."
  not_a_range: "'{text}' is not a range."
  not_a_range_fix: "Write first:last:step, as in 0:1:0.1."
  range_size: "{text} has {points:n4} points, but a grid must have 1 to {most:whole}."
  range_size_fix: Check the step and its sign.
  grid_size: "the grid has {points:whole} points, but must have 1 to {most:whole}."
  grid_size_fix: Use wider steps, or vary fewer keys.
  other_version: a worker has another version of rpa.
  other_version_fix: Install the same one on all.
  jobs: "{jobs} jobs cannot be run."
  jobs_fix: "Give 1 to {most}."
  jobs_and_cluster: a cluster sets its own workers.
  jobs_and_cluster_fix: Drop --jobs or --scheduler.
  no_dask: Dask is not installed.
  no_dask_fix: "In the checkout, run: pip install '.[cluster]'"
  no_scheduler: "no Dask scheduler answers at {address}."
  no_scheduler_fix: Start one with `dask scheduler`.
  no_worker: the cluster has no worker.
  no_worker_fix: "Start one with `dask worker {address}`."
  too_few_runs_fix: Raise uncertainty.runs.
  most_draws_fail: "most draws fail. The first: {reason}"
  most_draws_fail_fix: Narrow the inputs.
  counted_twice: "{key} already varies from year to year, so it would be counted twice."
  counted_twice_fix: "Name one of its numbers, such as {key}.median."
  no_such_share: "no share has the mean and sd of {key}."
  no_such_share_fix: Lower the sd.
  bad_input: "{key} cannot be drawn: {why}"

inputs:
  of_form: "{what} of the {form} form"
  survival: the assumed mortality
  fecundity: the assumed number of eggs
  mortality_cv: the assumed year-to-year spread of mortality
  first_year_sdlog: the assumed year-to-year spread of first-year survival
  allee: the assumed Allee effect
  max_growth: the assumed fastest growth
  trend: "the trend of {name}"
