# The report's headings and prose.
title: "Recovery potential assessment: {species}"
date: "{date}"
contents: Contents
advice: Advice
references: References
warning: Warning.
more_warnings: >-
  {count} more {count:warning|warnings} on this section {count:is|are} in the appendix of notes.
source: "Source of the inputs: {source}."
inferred: "Inferred: {text}."
assumed: "Assumed: {text}."
fitted_to: Fitted to the data in {file}
same_reason: As above.

sections:
  species: The species and its data
  model: The model
  status: Status and trend
  harm: Allowable harm
  targets: Recovery targets
  habitat: Habitat
  outlook: Outlook
  uncertainty: Uncertainty

# What a section, or an analysis within it, starts with.
openings:
  species: This assessment of {species} rests on its growth, survival, maturity and fecundity.
  model: >-
    The population is modelled year by year in {classes} classes, with a {census} census (Caswell
    2001). Its growth rate, λ (lambda), is the factor by which numbers change in a year: at 1 they
    are stable. Each scenario is one version of the model. Its central matrix holds the usual value
    of each vital rate (survival and fecundity); a random year draws each rate from its stated
    spread.
  status: >-
    Numbers are set against the criteria of the International Union for Conservation of Nature (IUCN
    2012), which the Committee on the Status of Endangered Wildlife in Canada (COSEWIC) follows.
  project: Each population is followed from its size today.
  events: An event is a threat or an action that changes it from then on.
  harm: >-
    Allowable harm is what a population can bear without ceasing to replace itself. The cost of one
    removal is given in reproductive value, which weighs each fish by the offspring that it has yet
    to leave.
  links: >-
    The scenarios' own λ, allowable harm and the recovery strategies are those of one population
    with the species' usual rates, with no dispersal and no events.
  harvest: >-
    Harvest is modelled by the fishing mortality, F: the instantaneous yearly rate at which spawners
    are caught.
  mvp: >-
    The minimum viable population (MVP) is the fewest fish whose simulated risk of extinction is
    acceptable. Its Monte Carlo interval shows only the error of the simulation, not that of the
    inputs.
  truly_stable: >-
    A scenario that is set to be stable may still drift up or down when it is simulated. In a "truly
    stable" one, numbers neither rise nor fall over the long run, catastrophes aside.

absent:
  status: >-
    No population size or series of counts was given, so neither status nor trend is measured. Each
    scenario's trend is an assumption, or follows from its vital rates.
  habitat: The area of habitat could not be worked out; the appendix of notes says why.
  outlook: No outlook was simulated.
  uncertainty: >-
    No range was stated for any input, so uncertainty in the inputs is not carried into the answers.
    The intervals in this report show only year-to-year variation and the error of the simulation;
    the true uncertainty is wider.

appendix: Appendix {letter}. {title}
appendices:
  methods: Methods
  inputs: Inputs
  results: Further results
  published: Comparison with the published study
  notes: Notes
  repeat: Repeating this assessment
analyses:
  check: Life history
  fit: Fits to data
  status: Status
  elasticity: Sensitivity
  harm: Harm and recovery effort
  mvp: Minimum viable population
  mapv: Habitat area
  project: Projection
  recovery: Recovery strategies
  harvest: Harvest
  sweep: Uncertainty and modelling choices

repeat_text: >-
  The file result.json, beside this report, holds the species file, its fits, the random seed
  ({seed}) and every table, unrounded. The command "rpa replay result.json" runs it all again and
  says whether the tables match. Each table is also a CSV file in the same folder.
repeat_versions: Made with {versions:and}.
repeat_data: Data file {file} has the SHA-256 checksum {sha256}.

methods:
  check: >-
    The analyses follow earlier assessments (Young and Koops 2013a, 2013b, 2014; Caskenette et al.
    2016; Begley et al. 2018), and were run with rpa {version}. The growth rate, λ, is the dominant
    eigenvalue of a projection matrix with a yearly step (Caswell 2001). Generation time is the mean
    age of the parents of a cohort's offspring. Random years were drawn from the stated
    distributions by Latin hypercube sampling. To calibrate a scenario is to solve one rate so that
    λ takes a chosen value.
  fit: >-
    Growth was fitted by nonlinear least squares, allometries by least squares, maturity by logistic
    regression, mortality by catch curve and abundance by maximum likelihood, as the data allowed.
    Standard errors are by the delta method; intervals are by the bootstrap.
  elasticity: >-
    Elasticities are the proportional sensitivities of λ to each vital rate, summed within groups.
    Their ranges span 95% of {elasticity_runs:whole} random years.
  harm: >-
    Chronic harm and recovery effort are the lasting proportional changes that bring λ to its
    target, found both exactly and by linear approximation (Vélez-Espino and Koops 2009). Under the
    rule of earlier assessments, transient harm is the removal, in one year of several, that lowers
    the geometric mean of λ by an accepted amount. Repeated harm was simulated as a cut to a group
    of rates every few years.
  mvp: >-
    The minimum viable population is the least starting size whose simulated risk of reaching the
    threshold is no more than the accepted risk, from {mvp_runs:whole} runs that start at the stable
    distribution and include catastrophes (Reed et al. 2003). Its interval reflects Monte Carlo
    error only. No risk was extrapolated from a fitted curve. Simulated sizes, areas and chances are
    rounded to two significant digits; a simulated risk of 0% is one too small to measure.
  density: >-
    Where numbers rebound, first-year survival fell with the number of eggs along a
    density-dependence curve, scaled so that the geometric mean size without catastrophes was the
    carrying capacity, at which runs started.
  mapv: >-
    The minimum area for population viability spreads the target over the stable distribution and
    multiplies by the area per fish, from the allometry for rivers (Randall et al. 1995) or lakes
    (Minns 2003), or from an observed density.
  status: >-
    Past decline extends the trend of the counts, which is the drift of a random walk in log size
    seen with error (after Dennis et al. 1991). Future decline and the chance of extinction come
    from the projection.
  project: >-
    The populations were simulated together in {project_runs:whole} runs, with catastrophes and any
    dispersal. Where there are events, the runs were repeated without them on the same random
    numbers.
  recovery: >-
    Each recovery strategy raised groups of rates by a fixed share, and was simulated
    {recovery_runs:whole} times with catastrophes. A rise is plausible if it takes no rate past the
    top of its range in 95% of years.
  harvest: >-
    Harvest was modelled without randomness, at closed-form equilibria. Fishing mortality added to
    natural mortality for spawners only, and catch followed Baranov's equation (Begley et al. 2018).
  sweep: >-
    Uncertain inputs were drawn in an outer loop, and yearly variation in an inner one. Inputs were
    ranked by their total Sobol indices, which are their shares of the variance in the logarithm of
    the MVP.

table: Table
figure: Figure
cited_table: "{count:Table|Tables}"
cited_figure: "{count:Figure|Figures}"
plain_caption: "{title}, for {species}."
plain_cited: More detail follows
more_rows: "{count:whole} more {count:row is|rows are} in {table}.csv."
dash: A dash (–) marks a value that does not apply or could not be found.

# A caption explains each of these that its table or figure uses.
symbol: "{sign}: {meaning}."
symbols:
  lambda:
    sign: λ
    meaning: yearly population growth rate (1 is stable)
  mvp:
    sign: MVP
    meaning: minimum viable population
  f:
    sign: F
    meaning: fishing mortality
  z:
    sign: Z
    meaning: total mortality
  m0:
    sign: m0
    meaning: mortality at a length of 1 mm
  linf:
    sign: L∞
    meaning: the length that old fish approach

# For each table its caption, and for each table or figure the sentence that cites it.
exhibits:
  check:
    sources:
      caption: >-
        Where the inputs for {species} come from, and which are inferred from a study's results or
        assumed for want of data.
      cited: Inputs differ in how well they are known
    parameters:
      caption: >-
        The inputs of the model of {species}, before any scenario changes them. A value with a range
        or a spread is drawn anew each year.
      cited: The model starts from one set of inputs
    changes:
      caption: What each scenario changes in the inputs for {species}.
      cited: Each scenario changes some of them
    scenarios:
      caption: >-
        The scenarios for {species}, with the growth rate, generation time and survival from egg to
        age 1 of each, once calibrated.
      cited: Each scenario has its own growth rate and generation time
    life_history:
      caption: The central vital rates of each age or class of {species}, once calibrated.
      cited: Each age or class has its own vital rates
    plan:
      caption: How the simulations of the MVP of {species} were set up.
      cited: The simulations follow a stated plan
    plan_of_outlook:
      caption: How the simulations of the outlook for {species} were set up.
      cited: Those of the outlook have their own
    reading:
      caption: How the columns and codes of the data on {species} were read.
      cited: The data were read by their headers and codes
    left_out:
      caption: What was left out of the data on {species}, and why.
      cited: Some of the data were not used
    life_cycle_figure:
      cited: Fish pass from class to class until they die
    life_history_figure:
      cited: The vital rates depend on age
  fit:
    estimates:
      caption: The parameters fitted to the data on {species}, rounded to their standard errors.
      cited: Some inputs were estimated from data
    fit_figure:
      cited: A fit can be judged against its data
  status:
    criteria:
      caption: >-
        {species} against the quantitative criteria for a species at risk. Brackets give each limit
        and, where it is known, the chance that it is truly met. Criterion E counts a population as
        extinct only below 2 fish. This is a screen, not a status decision.
      cited: Each criterion has a limit for each category
    each:
      caption: >-
        The criteria for a species at risk that each population of {species} would meet on its own:
        past decline (A2), future decline (A3), small and declining (C1), very small (D1) and chance
        of extinction (E). A dash (–) means none.
      cited: Each population was also screened on its own
  project:
    prospects:
      caption: >-
        The simulated prospects of {species}, with sizes in {unit}. Success is to persist and end at
        or above the target. Years and decline are medians; a negative decline is a rise. A dash (–)
        for years means that most runs never reach the target. A population that starts at or below
        the threshold is not extinct if it rises above it and stays there.
      cited: The prospects are summed up by risk, success and decline
    each:
      caption: >-
        The simulated prospects of each population of {species}, with sizes in {unit}. Success is to
        persist and end at or above the target. Years and decline are medians. A dash (–) for years
        means that most runs never reach the target. A population that starts at or below the
        threshold is not extinct if it rises above it and stays there.
      cited: Each population has its own prospects
    schedule:
      caption: The threats and actions that were modelled for {species}, as changes from today.
      cited: Each event acts in its own years
    routes:
      caption: The routes by which {species} disperse between populations.
      cited: Fish pass between the populations
    outlook_figure:
      cited: The range of likely numbers is followed year by year
    network_figure:
      cited: The linked populations form a network
  elasticity:
    roles:
      caption: >-
        What each linked population of {species} is to its group. A source would grow on its own,
        and a sink would decline.
      cited: Each population has its own role
    routes:
      caption: >-
        The elasticity of each dispersal route of {species}: the % change in λ for a 1% change in
        the share of fish that take it.
      cited: A route can raise or lower growth
    linked_figure:
      cited: The elasticity of a rate is the % change in λ for a 1% change in that rate
    summary:
      caption: >-
        The growth rate and generation time of {species} in each scenario, with central vital rates;
        any mean or range is over random years. The simulations of risk may be calibrated on another
        measure of λ, and so grow at another rate.
      cited: Each scenario has its own growth
    side_by_side:
      caption: >-
        The elasticity of each group of vital rates of {species}, with a column for each scenario:
        the % change in λ for a 1% change in those rates.
      cited: Elasticities can be compared between scenarios
    elasticity:
      caption: >-
        The elasticity of each group of vital rates of {species}: the % change in λ for a 1% change
        in those rates. Any mean or range is over random years.
      cited: Each group of rates has its own elasticity
    drivers:
      caption: The vital rates of {species} that best explain how λ varies between random years.
      cited: Rates are ranked by how much of the variation in growth they explain
    classes:
      caption: >-
        The stable share of {species} in each age or class, and the reproductive value of one fish
        against one of the first class.
      cited: Classes differ in their numbers and their worth
    elasticity_figure:
      cited: The elasticity of a rate is the % change in λ for a 1% change in that rate
    elasticity_by_class_figure:
      cited: Each age or class adds its own part
  harm:
    chronic:
      caption: >-
        The lasting change in each group of vital rates that would make a population of {species}
        just stable. A negative change is a cut. A dash (–) means that no change in that group alone
        would do it.
      cited: The lasting change that makes the population stable depends on which rates change
    effort:
      caption: >-
        The lasting rise in each group of vital rates of {species} that brings λ up to a target,
        beside the largest rises that are possible and plausible. A dash (–) means that there is no
        such rise.
      cited: The effort needed can be set against the scope for it
    removal_cost:
      caption: >-
        What a population of {species} loses when a share of one stage is removed once, just before
        spawning.
      cited: The cost of one removal depends on the stage and the share taken
    transient:
      caption: >-
        The share of a stage of {species} whose one removal lowers mean λ by a set amount, under the
        rule of earlier assessments; for comparison only. Cautious and permissive removals are the
        ends of the 95% range. A dash (–) means that taking the whole stage causes less of a
        decline.
      cited: Earlier assessments judged one removal by another rule
    transient_fish:
      caption: >-
        The removals of {species} that the rule of earlier assessments would allow, in fish, for one
        population. They are not a quota. "All" means the fish that the census counts.
      cited: That rule can be stated in fish
    repeated:
      caption: >-
        The simulated effect on {species} of a cut to vital rates that recurs every few years.
      cited: Harm may also recur
    chronic_harm_figure:
      cited: The exact changes can be set beside their linear approximations
    transient_harm_figure:
      cited: A larger removal lowers mean growth more
    repeated_harm_figure:
      cited: The effect of repeated harm depends on its size and frequency
  harvest:
    yield:
      caption: >-
        The stock and yield of {species} at equilibrium under each fishing mortality. The spawning
        potential ratio is a fish's lifetime eggs as a share of those with no fishing.
      cited: Each fishing mortality leads to its own stock and yield
    sensitivity:
      caption: >-
        The % change in the eggs and fish of an unfished stock of {species} for a 1% rise in each
        parameter. Where eggs per female are a power of length, a is its coefficient and b its
        exponent.
      cited: The stock is more sensitive to some parameters than to others
    age_test:
      caption: >-
        The model's ages of spawners of {species}, tested against each observed sample. A small
        P-value means that they differ.
      cited: The model was tested against observed ages
    yield_figure:
      cited: Yield depends on the fishing mortality
    spawner_ages_figure:
      cited: Fishing changes the ages of the spawners
    observed_ages_figure:
      cited: Observed ages can be set beside the model's
  mvp:
    mvp:
      caption: >-
        The minimum viable population of {species}, in {unit}. A population is extinct at or below
        the threshold. Simulated λ is the growth between catastrophes.
      cited: The MVP depends on what counts as extinct and on the chance of catastrophe
    stages:
      caption: >-
        The fish of both sexes in each life stage of a minimum viable population of {species}. A
        census just after spawning counts the young-of-year as eggs; one just before leaves them
        out.
      cited: A viable population includes its young
    populations:
      caption: >-
        The simulated risk of extinction of each population of {species}, taken on its own, with no
        events or links. Sizes are in {unit}.
      cited: Each population has its own risk
    beyond_outlook:
      caption: >-
        What the runs of the MVP add to the outlook, for each population of {species} on its own,
        with no events or links. Sizes are in {unit}. One that starts at or below the threshold
        counts as extinct already. Years to the MVP are a best case, at the fastest growth and with
        no catastrophes.
      cited: Each population can be set against the MVP
    persistence:
      caption: >-
        The chance that at least one population of each group of {species} persists, under different
        assumptions on their bad years. Each is taken on its own, with no events or links, so this
        is not the risk to their total.
      cited: Several populations are safer than one only if their bad years differ
    power_curve:
      caption: >-
        The power curve of earlier assessments, fitted to the simulations of {species}: risk is a
        times the size to the power of −b. For comparison only; its MVP differs from the simulated
        one, which is the advice.
      cited: Earlier assessments read the MVP from a power curve
    logistic_curve:
      caption: >-
        The MVP of {species} by a logistic regression of extinction on the logarithm of carrying
        capacity, as in some earlier assessments. For comparison only; the simulated MVP is the
        advice.
      cited: Some earlier assessments read the MVP from a logistic regression
    risk_curve_figure:
      cited: The risk falls as the starting size rises
    risk_over_time_figure:
      cited: The risk builds up over the years
  mapv:
    mapv:
      caption: >-
        The suitable habitat that each life stage of one population of {species} needs. Figures are
        rounded, so they may not sum to the total.
      cited: The area is the sum of what each stage needs
    totals:
      caption: >-
        The suitable habitat that one population of {species} needs for each recovery target, in
        {unit}.
      cited: The area follows the target
    area_figure:
      cited: Each life stage needs its own part of the area
  recovery:
    recovery:
      caption: >-
        What each recovery strategy does for {species}. Years to extinction (the median) and the
        risk within 100 years are from the target size. Years to recovery are until 95% of runs
        reach the target from a tenth of it. A dash (–) for a time means over {years} years.
        Simulated λ is the growth between catastrophes, over random years.
      cited: The strategies are compared by growth, risk and time
    recovery_figure:
      cited: Single runs vary widely under any strategy
  sweep:
    uncertainty:
      caption: >-
        How far the answers for {species} move when the uncertain inputs are drawn from their
        ranges. The MVP is in {unit}.
      cited: What is not known is carried into each answer
    choices:
      caption: The MVP of {species}, in {unit}, under other modelling choices, one at a time.
      cited: Each modelling choice gives its own MVP
    ranking:
      caption: >-
        Each uncertain input's share of the variance in the logarithm of the MVP of {species} (Sobol
        indices). These are estimates, so a small share may seem larger alone than with
        interactions.
      cited: An input acts both alone and with others
    ranking_figure:
      cited: The inputs are ranked by their share of the uncertainty
    choices_figure:
      cited: Modelling choices also move the MVP
  report:
    published:
      caption: >-
        Figures published for {species}, beside those computed here on the study's footing. That
        footing includes the study's own approximations, so a figure may differ from its like
        elsewhere in this report.
      cited: The study's figures were computed again

# The words for the keys of a species file. One such as power_a is for the key a under power.
keys:
  census: census
  max_age: last age (years)
  durations: years in each class
  stages: ages or classes of each stage
  timing: timing
  longevity: longevity (years)
  branch_at: first class in which the forms live apart
  slope: slope
  fork_slope: slope on total length
  standard_slope: slope on total length
  intercept: intercept (mm)
  length: kind of length
  von_bertalanffy: von Bertalanffy curve
  linf: asymptotic length (mm)
  k: growth coefficient (per year)
  t0: age at zero length (years)
  hatch_length: length at hatching (mm)
  start_age: age at which the first year starts (years)
  by_age: by age
  by_stage: by class
  growth_by_age: length (mm)
  survival_by_age: survival to each age
  survival_by_stage: yearly survival
  fecundity_by_age: eggs per female
  fecundity_by_stage: eggs per female
  maturity_by_age: share mature
  maturity_by_stage: share mature
  weight_by_age: weight (g)
  mortality_by_age: mortality up to each age (per year)
  lorenzen: mortality that falls with length (Lorenzen 2000)
  m0: at a length of 1 mm (per year)
  temperature: from the mean temperature (°C; Pauly 1980)
  oldest_age: from the oldest age (years; Then et al. 2015)
  logistic: logistic curve
  l50: length at 50% maturity (mm)
  a50: age at 50% maturity (years)
  at_age: age at maturity (years)
  at_length: length at maturity (mm)
  spawning_share: share of mature fish that spawn in a year
  power: power curve
  fecundity_power: eggs per female as a power of size
  weight_power: grams as a power of length
  power_a: coefficient
  power_b: exponent
  power_at_length: reference length (mm)
  power_of: measure of size
  female_share: share of females
  spawning_interval: years between spawnings
  share: share of the fish
  max_growth_rate: λ
  grams_at_maturity: from the weight at maturity (g)
  cautious: cautious value
  lever: what is solved for
  target: target λ
  measure: measure of λ
  keep: held as in scenario
  curve: curve
  max_survival: first-year survival with no crowding
  recruits: recruitment
  alpha: recruits per egg when sparse
  recruits_age: age at which recruits are counted (years)
  recruits_mortality: mortality from then to age 1 (per year)
  allee: mature fish at which fecundity is halved
  beta: crowding per egg
  spawners: spawners in the unfished stock
  removals: catches of a removal experiment
  mortality_cv: coefficient of variation of mortality
  first_year_sdlog: standard deviation of log first-year survival
  correlation: correlation
  correlation_survival: of survival between ages
  correlation_first_year: of first-year with later survival
  correlation_fecundity: of fecundity between ages
  correlation_years: between one year and the next
  neighbours: for neighbouring ages
  demographic: chance in single births and deaths
  catastrophes_size: share killed
  per: chance is given per
  generation_time: generation time (years)
  water: kind of water
  rule: length that sets the area of a class
  adults_per_ha: observed adults per hectare
  available_ha: available (ha)
  other_needs: other needs
  mean: mean
  sd: standard deviation
  median: median
  sdlog: standard deviation of the log
  uniform: range
  count: what is counted
  runs: runs
  draws: draws
  threshold: extinction threshold
  catastrophe: chance of catastrophe
  risk: accepted risk
  years: years
  size: size
  capacity: carrying capacity
  links_correlation: correlation of their years
  shared_catastrophes: share of catastrophes that strike all together
  from: from
  to: to
  in: in
  stage: stage
  scale: what it changes
  by: factor
  add: fish added
  remove: fish removed
  move: fish moved
  every: every (years)
  dose: level of the stressor
  today: level today
  response: factor at each level
at_ages: "{count:age|ages} {ages}"
uncertain: "{value}; uncertain, but the same every year"
removed: not used
distributions:
  uniform: "{low} to {high}"
  normal: "{mean} (standard deviation {sd})"
  lognormal: "{median} (standard deviation of the log {sdlog})"
choices:
  post_breeding: just after spawning
  pre_breeding: just before spawning
  maturity: until maturity
  longevity: until the greatest age
  life: for life
  approximate: approximate
  exact: exact
  froese_binohlan: from the asymptotic length (Froese and Binohlan 2000)
  froese_binohlan_ln: from the asymptotic length (Froese and Binohlan 2000, in natural logarithms)
  total: total length
  fork: fork length
  standard: standard length
  length: length
  weight: weight
  first_year_survival: first-year survival
  m0: mortality at all ages
  none: nothing
  max: the fastest possible
  trend: the trend of the counts
  deterministic: that of the central matrix
  geometric_mean: geometric mean
  stochastic: stochastic growth rate
  beverton_holt: Beverton–Holt
  ricker: Ricker
  ceiling: ceiling
  beta: half or more, at random
  after: after the year's births and deaths
  instead: in place of the year's births and deaths
  generation: generation
  generation_divided: generation, divided evenly among its years
  year: year
  river: river
  lake: lake
  survivors: that of its survivors
  midyear: that at mid-year
  stage_length: that of the class
  peak: that at which its need peaks
  adults: adults
  adult_females: adult females
  past_first_year: fish past their first year

index_title: Recovery potential assessments
index_text: >-
  The reports rest on different thresholds, risks and scenarios, so read each before comparing them.
index_cited: Each species links to its report
index_table: >-
  Headline figures by species. λ: yearly population growth rate (1 is stable). MVP: minimum viable
  population
index_failed: "{file} could not be assessed, and is left out."
mvp_basis: "{mvp:n2} {unit} ({scenario}; lost at {threshold:exact}, {risk:pct} risk)"
with_scenario: "{value} ({scenario})"
none_allowable: none

answers:
  moved: "{what}: {before} → {after}"
  rebuilt: "{file}: rebuilt."
  new: "{file}: built."
  unmoved: No headline figure moved.

notes:
  template_text: >-
    The text in {file} is left out; its styles, page, headers and footers are used. To keep a cover
    or other text, put a paragraph of just {place} where the report goes.

errors:
  no_command: "{key}.find names no command."
  not_one: "{key} must pick one value of {find}, but picks {picked}."
  not_one_fix: Check find, where and by against the command's CSV.
  same_name: two species files have one name, so one folder.
  same_name_fix: Rename one of them.
  foreign_index: rpa did not write this page.
  foreign_index_fix: Move it, or use --out.
  not_word: >-
    this is not a Word file that can be read; it may be damaged, encrypted or in the old .doc
    format.
  not_word_fix: Save it from Word as .docx or .dotx, with no password.
  macros: this template can hold macros, which a report does not carry.
  macros_fix: Save it from Word as .docx or .dotx.
  large_template: this template unpacks to more than {mb} MB.
  large_template_fix: Remove its large pictures.
  narrow: its text is {cm:.1f} cm wide, but the tables need at least {least:.1f} cm.
  narrow_fix: Use one column, or narrower margins.
  template_count: there are {templates} templates for {count} {count:language|languages}.
  template_count_fix: Give one, or one for each language in the order of --language.
  template_unused: a template is for a report, and this is a result of rpa {command}.
  template_unused_fix: Leave it out.
