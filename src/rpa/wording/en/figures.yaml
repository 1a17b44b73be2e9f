# A caption and a text description for each figure.
life_cycle:
  caption: "The life cycle of {species} in scenario {scenario}. Grey numbers are the yearly chances of moving on or staying."
  description: "A diagram of {count} classes from egg to adult, with arrows for survival and for breeding by {breeders} of them."
life_history:
  caption: "The life history of {species} in scenario {scenario}: the central values of each class, at the age that it starts."
  description: "Panels against age. Yearly survival runs from {low:n} to {high:n}, and eggs reach {eggs:n} a female."
fit:
  caption: "The {model} fit{group}: data and fitted curve, and the residuals."
  description: "{y} against {x} for {points:whole} points, with the fitted curve; beside it, the residuals about zero."
risk_curve:
  caption: "The simulated risk of extinction of {species} against its starting size. Dots mark each MVP."
  description: "Risk falls as the starting size rises, on log axes. In scenario {scenario} it reaches {risk:pct} at {mvp:n}."
risk_over_time:
  caption: "The risk of extinction of {species} by each year, starting at its MVP."
  description: "Risk rises from nothing to about {risk:pct} by year {years}."
elasticity:
  caption: "The elasticity of λ to each group of rates of {species}. Lines span 95% of the random matrices."
  description: "Dots by group and scenario. In scenario {scenario}, the highest for a stage is {rate}, at {elasticity:.2f}."
elasticity_by_class:
  caption: "The elasticity of λ to each survival and fecundity of {species}. Lines span 95% of the random matrices."
  description: "Dots by age or class. In scenario {scenario}, the highest is {rate}, at {elasticity:.2f}."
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
area:
  caption: "The habitat that each stage of {species} needs for the first target of each scenario."
  description: "Bars by stage. In scenario {scenario} they sum to {area_m2:area}."
recovery:
  caption: "Simulated {species} in scenario {scenario} under each strategy, starting at a tenth of the target. Lost runs leave by the foot of the plot."
  description: "Fans of trajectories over {years} years on a log axis, one panel a strategy, with the target of {target:n} marked."
yield:
  caption: "The first-year and sustained yield of {species}, and its spawning potential ratio, against fishing mortality."
  description: "Curves against F from 0 to {f:g}, where the spawning potential ratio has fallen to {spr:n}."
spawner_ages:
  caption: "The ages of {species} spawners at equilibrium under each fishing mortality."
  description: "One line for each F from {low:g} to {high:g}. Old fish vanish as F rises."
observed_ages:
  caption: "The observed ages of {species} beside the model's spawners."
  description: "Bars of observed shares by age, with the model as a line, for {count} sample(s)."
sweep:
  caption: "{quantity} of {species} against {key}, on common random numbers."
  description: "{quantity} runs from {low:n} to {high:n} over {points} values of {key}."
ranking:
  caption: "Each input's share of the uncertainty in the MVP of {species}: total Sobol indices, with 95% bootstrap intervals."
  description: "Bars by input. The longest is {name}, at {total:.2f}."
choices:
  caption: "The MVP of {species} under other modelling choices, one at a time, with 95% Monte Carlo intervals. The line marks the file's own."
  description: "Dots on a log axis, from {low:n} to {high:n}."
