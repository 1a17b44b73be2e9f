answers:
  growing: >-
    {species} ({scenario}) grows at λ = {lambda:n4} a year. It stops growing at a lasting cut of
    {cuts}.
  cut: "{size:pct} to {rate}"
  stable: "{species} ({scenario}) is stable at λ = 1, so no lasting harm is allowable."
  declining: "{species} ({scenario}) declines at λ = {lambda:n4} a year, so no harm is allowable."
  effort: " To stop the decline takes a lasting rise of {rises}."
  rise: "{size:pct} in {rate}"
  unreachable: " On its own, no change to {rates} can bring λ to 1."
  regulated: " That is its growth when sparse: such cuts end the stock, and smaller ones shrink it."
  transient: " Removing {precautionary:pct} of all fish once in {window} years lowers mean λ by at most
    {decline:g} (the precautionary reading)."
  others: "The tables cover {count} more scenario(s)."
  chronic: Lasting change that brings λ to 1 (a cut is negative; – means that none does)
  effort_table: Recovery effort, and the scope for it
  transient_table: Share of a stage that may be removed once in the window
  fish: The same removals in fish
  repeated: "Repeated harm: a cut every few years"

warnings:
  faster_than_max: "Scenario {scenario} grows at {growth:n}, above the {fastest:n} possible; its allowable harm is too high."
  overcompensation: >-
    In scenario {scenario}, some harm leaves more adults than none, because fewer eggs give more
    recruits on a Ricker curve. That rests wholly on the curve's shape: do not count on it.

notes:
  no_harm_declining: >-
    Scenario {scenario} is declining (λ = {growth:n}), so no harm is allowable. Its transient removals
    say only how much faster it would fall.
  harm_rests_on_growth: >-
    Chronic harm is allowable only if the population really grows at its scenario's λ. It uses up all
    that growth, leaving none for bad years or for recovery.
  harm_intervals: >-
    In the harm tables, lower and upper vary only the elasticity, as the studies do; own_lower and
    own_upper also use each draw's own λ, and show the real doubt. Both are first-order: act on exact.
  removal_unbounded: A blank transient removal means that taking the whole stage once causes less than that decline.
  repeated_harm: >-
    Repeated harm is simulated for {years} years in a large population, without catastrophes. It
    declines if it ends below its start; at carrying capacity, half of all runs do so unharmed.
  repeated_real_growth: >-
    Unharmed, the simulated population of scenario {scenario} really grows at {growth:.3f} a year, not
    at its central λ. Its repeated harm rests on that growth, and its chronic harm on the central λ.

figures:
  chronic_harm:
    caption: >-
      The lasting change in each group of rates that brings λ to 1 for {species}. A cut is negative.
      With no diamond, that group alone cannot do it.
    description: "First-order and exact changes by group. In scenario {scenario}, all survival must change by {exact:change}."
  transient_harm:
    caption: "The decline in mean λ of {species} after one removal in the window. Bands span 95% of the draws; dotted lines mark the accepted declines."
    description: "Curves by stage rise with the share removed. In scenario {scenario}, taking {removal:pct} of all fish lowers λ by {decline:g}."
  repeated_harm:
    caption: "The effect on {species} of cutting {rate} every few years, by the size and the frequency of the cut."
    description: "One line for each size of cut, from {low:pct} to {high:pct}. Harm matters less as the years between harms increase."
