answers:
  cut: "{size:pct2} to {rate}"
  rise: "{size:pct2} in {rate}"
  others: "The tables cover {count} more {count:scenario|scenarios}."
  effort_table: Recovery effort, and the scope for it
  repeated: "Repeated harm: a cut every few years"
  growing: "If {species} ({scenario}) grows at λ = {lambda:.3f} a year, it stops growing at a lasting cut of {cuts}."
  stable: "If {species} ({scenario}) is stable, no lasting harm is allowable."
  declining: "If {species} ({scenario}) declines at λ = {lambda:.3f} a year, no harm is allowable."
  unclear: >-
    {species} ({scenario}) has λ = {lambda:.3f} in its central matrix, but a long-run growth of
    {stochastic_lambda:.3f} once years vary. These disagree on whether it grows, so there is no
    verdict on harm.[[ Name the measure with calibrate.measure, or calibrate to a known trend.]]
  effort: "To stop the decline takes a lasting rise of {rises}."
  beyond_reach: "On its own, the largest possible rise in {rate} gives only λ = {lambda_at_limit:.3f}."
  not_expendable: >-
    Cutting {rate} to nothing would lower λ to {lambda_at_limit:.3f}, still above 1 only because of the growth
    that was assumed. Those fish are not expendable: they carry the population through bad years.
  regulated: "That is its growth when sparse: such cuts end the stock, and smaller ones shrink it."
  cost: "Removing {removal:pct} of the {stage} fish once takes {loss:pct2} of its reproductive value."
  regrown: "It regrows that in {years_to_regrow:n2} {years_to_regrow:year|years}."
  regrown_soon: It regrows that within a year.
  regrown_late: It had not regrown that when the simulation ended.
  for_good: A stable population never regains that.
  chronic: Lasting change that brings λ to 1 (a cut is negative; – means that none does)
  cost_table: What one removal costs
  transient_table: "Earlier assessments' rule, for comparison only: the removal that lowers mean λ by a set amount"
  fish: "Earlier assessments' rule in fish, which is not a quota"

warnings:
  faster_than_max: "Scenario {scenario} grows at {growth:n}, above the {fastest:n} possible; its allowable harm is too high."
  overcompensation: >-
    In scenario {scenario}, some harm leaves more adults than none, because fewer eggs give more
    recruits on a Ricker curve. That rests wholly on the curve's shape: do not count on it.

notes:
  harm_rests_on_growth: >-
    Chronic harm is allowable only if the population really grows at its scenario's λ. It uses up all
    that growth, leaving none for bad years or for recovery.
  removal_unbounded: >-
    [[A dash for a transient removal means that taking the whole stage once causes less than that
    decline.]]
  repeated_harm: >-
    Repeated harm is simulated for {years} years in a large population, without catastrophes. It
    declines if it ends below its start; at carrying capacity, half of all runs do so unharmed.
  repeated_real_growth: >-
    Unharmed, the simulated population of scenario {scenario} really grows at {growth:.3f} a year, not
    at its central λ. Its repeated harm rests on that growth, and its chronic harm on the central λ.
  harm_intervals: >-
    The interval of an exact change spans 95% of the random matrices, each solved on its own, so it shows
    how much single years differ. Linear approximations are given for comparison with earlier assessments: act on the exact ones.
  papers_rule: >-
    The transient tables follow the rule of earlier assessments, which allows more the faster a population declines.
    They are not a quota: see what one removal costs.
  past_the_scope: >-
    The largest possible rise is that at which a group's highest survival reaches 1. A lasting change beyond
    it holds that survival at 1, with no deaths at all, while the rest of the group goes on rising.
  no_repeated: "Scenario {scenario} declines unharmed, so repeated harm does not apply."
  target_met: "Scenario {scenario} already grows at {target:g} or more, so that target takes no effort."

figures:
  repeated_harm:
    caption: "The effect on {species} of cutting {rate} every few years, by the size and the frequency of the cut, in each scenario that does not decline."
    description: "One line for each size of cut, from {low:pct} to {high:pct}. Harm matters less as the years between harms increase."
  chronic_harm:
    caption: >-
      The lasting change in each group of rates that brings λ to 1 for {species}, in each scenario that grows or
      declines. A cut is negative. Where there is no diamond, that group alone cannot do it.
    description: "Exact and approximate changes by group. In scenario {scenario}, all survival must change by {exact:change}."
  transient_harm:
    caption: >-
      The decline in mean λ of {species} after one removal of fish, by stage and scenario, under the rule of earlier
      assessments; for comparison only. Bands span 95% of the draws; dotted lines mark the declines that the rule accepts.
    description: "Curves by stage rise with the share removed. In scenario {scenario}, taking {removal:pct2} of all fish lowers mean λ by {decline:g}."

# These are cells of chronic.csv. In ASCII they spare it a byte-order mark, which some readers keep.
advice:
  growing_exact: "If it grows as assumed, a lasting change of {exact:change} ends that growth."
  growing_unreachable: "The worst change to this rate alone leaves growth at {growth:n4}. That is no licence to lose it."
  stable: If it is stable, no lasting harm is allowable.
  unclear: "No verdict: whether it grows depends on the measure of growth."
  declining_exact: "No harm is allowable; a lasting change of {exact:change} stops the decline."
  declining_unreachable: "No harm is allowable, and this rate alone cannot stop the decline: at best it gives a growth of {growth:n4}."

errors:
  cannot_cut: "{rate} is a rate of moving on, which harm cannot cut."
  cannot_cut_fix: Name survival or fecundity.
