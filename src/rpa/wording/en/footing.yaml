warnings:
  no_variation: >-
    Scenario {scenario} has no year-to-year variation in its rates, so its risk is likely too low.
    Give rates a spread, or set variation.mortality_cv.

notes:
  fit_error_as_variation: >-
    The error of each fit is drawn afresh every year, as the published studies do. `rpa sweep
    --uncertainty` treats it as what it is: something unknown but fixed.
  allee_census: >-
    With a post-breeding census, catastrophes strike after the year's mating, which softens the Allee
    effect. A pre-breeding census is the more cautious, and can give a much larger MVP.
  noise_twice: "Scenario {scenario} has both a spread on survival and variation.mortality_cv; both apply."
  nothing_to_correlate: >-
    In scenario {scenario}, the correlation of survival has no effect: it acts on tabled spreads and
    on variation.mortality_cv, and there are none.
  stabilised: >-
    Scenario {scenario} names no calibration, so first-year survival was calibrated to {survival:n},
    which gives a {measure} of 1.
  matrix_sparse: >-
    In scenario {scenario}, λ, elasticities, and chronic and transient harm describe a sparse
    population, with first-year survival at its maximum, not one at its carrying capacity.
  matrix_calibrated: >-
    In scenario {scenario}, λ, elasticities, and chronic and transient harm hold first-year survival at
    its calibrated value, and leave density dependence out.
  survival_leads_in: >-
    No stage holds age 0, so a stage's survival is that which leads into its ages: survival.{stage}
    includes the first year of life. Add a stage for age 0 to count survival out of each age instead.
  collapses: >-
    Scenario {scenario} collapses: even uncrowded it grows at only {growth:.3f} a year, so it has no
    carrying capacity and no size is viable.
  cycles: >-
    Scenario {scenario} cycles: its Ricker curve overcompensates, so the stock never settles at a
    carrying capacity, and no MVP is given.
