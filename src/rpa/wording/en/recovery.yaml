answers:
  table: Strategies; the risk is within 100 years
  headline: >-
    For {species} ({scenario}), "{strategy}" gives the fastest growth: {growth:.3f} a year between
    catastrophes, against {before:.3f} now.
  headline_alike: >-
    For {species} ({scenario}), "{strategy}" gives the fastest growth of the strategies that can be fairly
    compared: {growth:.3f} a year between catastrophes, against {before:.3f} now.
  none_helps: "For {species} ({scenario}), no strategy gives faster growth than the {before:.3f} a year of the status quo."
  out_of_scope: That rise is beyond the plausible scope, so it may not be achievable.
  left_out: "Left out of that comparison, as they contain another strategy or pass the plausible scope: {strategies}."
  riskier: "But it raises the risk of extinction from {risk_before:pct2} to {extinction_risk:pct2}."
  time: "From a tenth of the target of {target} {unit}, 95% of runs reach it in {years_to_recovery} years."
  never: "Even so, fewer than 95% of runs climb to the target of {target} {unit} from a tenth of it within {years} years."
  setting: "Catastrophes have a chance of {catastrophe:pct} {per}; extinction is a fall to {threshold:exact}."

warnings:
  target_rebounds: >-
    The recovery target is the MVP of a population that rebounds after bad years, but scenario {scenario} is simulated
    with no rebound. So its risk from that target is higher than the accepted one, even if a strategy makes it stable.
notes:
  recovery_target: >-
    For these strategies, the recovery target is the MVP of scenario {scenario} once stable, at a
    {risk:pct} risk in {years} years.
  strategy_capped: "Strategy {strategy} would take a survival above 1, so it is capped. A rise is a share: 0.2 is 20%."
  recovery_times: >-
    Extinction is timed from the target (the median), and recovery from a tenth of it (until 95% of
    runs have reached it; a run that dips below the threshold may still do so). A dash for a time means over {years} years.
  recovery_with_density: >-
    The recovery target is also the carrying capacity before any strategy, and growth rates are those
    of a sparse population.

figures:
  recovery:
    caption: "The simulated size of a population of {species} (scenario {scenario}) under each recovery strategy, starting at a tenth of the target of {target}. The size axis is logarithmic; runs that die out leave by the foot of the plot."
    description: "Fans of trajectories over {years} years on a log axis, one panel a strategy, with the target of {target} marked."

errors:
  too_many: "{runs:whole} runs of {years} years are too many to keep."
  too_many_fix: "Use at most {most:whole}."
