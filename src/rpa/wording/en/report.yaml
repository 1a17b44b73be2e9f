# The report's headings and prose.
title: "Recovery potential assessment: {species}"
source: "Inputs follow: {source}."
table: Table
figure: Figure
contents: Contents
advice: Advice
advice_stage: Most sensitive stage.
advice_growing: Allowable harm, if growing.
advice_stable: Allowable harm, if stable.
advice_declining: Allowable harm, if declining.
advice_unclear: Allowable harm, where the trend is unclear.
advice_mvp: Minimum viable population.
advice_area: Habitat.
advice_harvest: Harvest.
advice_uncertainty: How sure, and what to measure.
advice_close: >-
  These figures hold only under the assumptions stated with them; read the caveats before using
  them. An MVP is a floor for recovery, not a level down to which a population may be harmed.
life_cycle: Life cycle
parameters: Parameters
parameter_table: Parameters as resolved from the species file
sources_table: Sources, and what is inferred or assumed
inferred: "Inferred: {text}."
assumed: "Assumed: {text}."
results: Results
fit: Fits to data
elasticity: Sensitivity
harm: Allowable harm and recovery effort
mvp: Minimum viable population
mapv: Habitat
recovery: Recovery strategies
harvest: Harvest
sweep: Uncertainty and modelling choices
published: Against the published study
published_table: Published figures beside those computed here
same_reason: As above.
caveats: Caveats
methods: Methods
references: References
repeat: Repeating this assessment
repeat_text: >-
  The file result.json, beside this report, holds the species file, its fits, the seed ({seed}) and
  every table. `rpa replay result.json` runs it all again and says whether the tables match. Each
  table is also a CSV file in the same folder.
repeat_versions: "Made with {versions}."
repeat_data: "Data file {file}: SHA-256 {sha256}."

method_model: >-
  We modelled {species} with a {census} projection matrix of {classes} classes and a yearly step
  (Caswell 2001), using rpa {version}. Population growth, λ, is the matrix's dominant eigenvalue.
  Generation time is the mean age of the parents of a cohort's offspring. Random matrices were drawn
  from the stated distributions by Latin hypercube sampling.
method_fit: >-
  Growth was fitted by nonlinear least squares, allometries by least squares, maturity by logistic
  regression, mortality by catch curve and abundance by maximum likelihood, as the data allowed.
  Standard errors are by the delta method; intervals are by the bootstrap.
method_elasticity: >-
  Elasticities are the proportional sensitivities of λ to each vital rate, summed within groups. Their
  intervals span 95% of {elasticity_runs:whole} random matrices.
method_harm: >-
  Chronic harm and recovery effort are the lasting proportional changes that bring λ to its target,
  both to first order (Vélez-Espino and Koops 2009) and by exact solution. Transient harm is the
  removal in one year of a window that lowers the geometric mean of λ by an accepted amount. Repeated
  harm was simulated as a cut to a group of rates every few years.
method_mvp: >-
  The minimum viable population is the least starting size whose simulated risk of reaching the
  threshold is no more than the accepted risk, from {mvp_runs:whole} runs that start at the stable
  distribution and include catastrophes (Reed et al. 2003). Its interval reflects Monte Carlo error
  only. No risk was extrapolated from a fitted curve.
method_density: >-
  First-year survival fell with the number of eggs along a {curve} curve, scaled so that the geometric
  mean size without catastrophes was the carrying capacity, at which runs started.
method_mapv: >-
  The minimum area for population viability spreads the target over the stable distribution and
  multiplies by the area per fish, from the allometry for rivers (Randall et al. 1995) or lakes
  (Minns 2003), or from an observed density.
method_recovery: >-
  Each recovery strategy raised groups of rates by a fixed share, and was simulated {recovery_runs:whole}
  times with catastrophes.
method_harvest: >-
  Harvest was modelled without randomness, at closed-form equilibria. Fishing mortality added to
  natural mortality for spawners only, and catch followed Baranov's equation (Begley et al. 2018).
method_sweep: >-
  Parameter uncertainty was drawn in an outer loop and yearly variation in an inner one. Inputs were
  ranked by total Sobol indices of log MVP, as implemented in SciPy.
reference_list:
  Begley: "Begley, M., Coghlan, S.M. Jr., and Zydlewski, J. 2018. Modeling White Sucker (Catostomus commersonii) populations to assess commercial harvest influence on age structure. J. Freshw. Ecol. 33: 413–428."
  Caswell: "Caswell, H. 2001. Matrix population models: construction, analysis, and interpretation. Sinauer Associates."
  Minns: "Minns, C.K. 2003. An area-per-individual (API) model for estimating critical habitat requirements in aquatic species-at-risk. DFO Can. Sci. Advis. Sec. Res. Doc. 2003/074."
  Randall: "Randall, R.G., Minns, C.K., and Kelso, J.R.M. 1995. Fish production in freshwaters: are rivers more productive than lakes? Can. J. Fish. Aquat. Sci. 52: 631–643."
  Reed: "Reed, D.H., O'Grady, J., Ballou, J.D., and Frankham, R. 2003. The frequency and severity of catastrophic die-offs in vertebrates. Anim. Conserv. 6: 109–114."
  Vélez-Espino: "Vélez-Espino, L.A., and Koops, M.A. 2009. Quantifying allowable harm in species at risk: application to the Laurentian black redhorse (Moxostoma duquesnei). Aquat. Conserv. 19: 676–688."

index_title: Recovery potential assessments
index_text: >-
  The headline figures of each report. They rest on different thresholds, risks and scenarios, so
  read each report before comparing them.
index_table: Headline figures by species
index_failed: "{file} could not be assessed, and is left out."
mvp_basis: "{mvp:n} {unit} ({scenario}; lost at {threshold:exact}, {risk:pct} risk)"
with_scenario: "{value} ({scenario})"
none_allowable: none

answers:
  moved: "{what}: {before} → {after}"
  rebuilt: "{file}: rebuilt."
  new: "{file}: built."
  unmoved: No headline figure moved.

errors:
  no_command: "{key}.find names no command."
  not_one: "{key} must pick one value of {find}, but picks {picked}."
  not_one_fix: Check find, where and by against the command's CSV.
  same_name: two species files have one name, so one folder.
  same_name_fix: Rename one of them.
  foreign_index: rpa did not write this page.
  foreign_index_fix: Move it, or use --out.
