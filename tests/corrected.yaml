# For each result in released/format_1/results: the columns whose values have been corrected since.
# docs/upgrading.md says why. A star means that the table has other rows.
black_redhorse:
  chronic: exact
  effort: exact
bull_trout:
  populations: threatened
  mapv: number area_m2 lower_m2 upper_m2
  area_per_fish: area_m2 rule
  sweep: lambda harm mvp area_m2
  uncertainty: estimate median lower upper
  averaged: mvp
  ranking: '*'
correlated_years:  # not corrected, but drawn anew; a test of its own bounds the difference
  mvp: mvp lower upper growth mvp_if_stable
  power_curve: a b knee knee_risk mvp_from_curve
  risk_curve: '*'
  risk_over_time: size extinction_risk
  stages: number
eastern_sand_darter:
  mapv: '*'
  area_per_fish: '*'
mountain_sucker:
  mapv: enough
plains_minnow:
  mapv: enough
  sweep: mvp area_m2
  uncertainty: median lower upper
  averaged: mvp
  ranking: first_order total lower upper
  choices: mvp lower upper ratio
simulated_dace:
  estimates: '*'
  fits: n rss sigma r2
  points: '*'
  curves: x fitted
  summary: geometric_mean lambda_lower lambda_upper share_declining
  elasticity: mean lower upper
  drivers: '*'
  harm_summary: share_declining
  chronic: lower upper own_lower own_upper
  transient_curves: decline lower upper
  transient: removal precautionary permissive
  repeated: chance_of_decline
  mvp: mvp lower upper growth mvp_if_stable
  model: first_year_survival lambda
  risk_curve: '*'
  power_curve: a b knee knee_risk mvp_from_curve
  stages: number
  risk_over_time: size extinction_risk
  mapv: number area_m2 lower_m2 upper_m2 target
  area_per_fish: area_m2 rule
  trajectories: lower lower_quartile median upper_quartile upper
  recovery: geometric_mean growth extinction_risk years_to_recovery target
  sweep: growth.von_bertalanffy.linf growth.von_bertalanffy.k survival.lorenzen.m0 fecundity.power.a fecundity.power.b maturity.logistic.l50 maturity.logistic.slope lambda harm mvp area_m2
  uncertainty: estimate median lower upper
  averaged: mvp
  ranking: '*'
