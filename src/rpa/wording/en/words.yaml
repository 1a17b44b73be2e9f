# How numbers, lists, plurals and dates are written.
locale: en_CA
first_of_month: "1"
between_decimals: ", "
between_clauses: "; "
square_metres: "{area} m²"
hectares: "{area} ha"

# The layout of errors.
placed: "{place}: {what}"
line_of: "{file}, line {line}"
problem_over_fix: "{problem}\n  {fix}"
problem_and_fix: "{problem} {fix}"
one_line: "{text:one_line}"
lines: "{lines:lines}"
more_problems: … and {count:whole} more {count:problem|problems}.
did_you_mean: Did you mean {name}?
choose_from: "Choose from: {names}."
choose_from_many: "Choose from: {names} …."

# Short phrases that go inside sentences and table cells.
"yes": "yes"
"no": "no"
range: "{lower} to {upper}"
unbounded: no limit
more_rows: … and {count:whole} more {count:row|rows}, in {table}.csv
written: Written to {folder}
fixed_column: "{heading}: {value}"
scenario: "scenario "
quoted: "\"{strategy}\""
quoted_title: "\"{title}\""

adults: adults
adult_females: adult females
past_first_year: fish past their first year
per_generation: a generation
per_generation_divided: a generation
per_year: a year
post_breeding: post-breeding
pre_breeding: pre-breeding
deterministic: λ of the central matrix
geometric_mean: geometric mean of λ
stochastic: stochastic growth rate
beverton_holt: Beverton–Holt
ricker: Ricker
ceiling: ceiling
rate_survival: "{of} survival"
rate_fecundity: "{of} fecundity"
rate_maturity: "{of} maturity"
rate_advance: moving on from {of}
rate_survival_age: survival to age {of}
rate_fecundity_age: fecundity at age {of}
rate_maturity_age: maturity at age {of}
rate_advance_age: moving on from age {of}
rate_survival_ages: survival to ages {of}
rate_fecundity_ages: fecundity at ages {of}
rate_maturity_ages: maturity at ages {of}
rate_advance_ages: moving on from ages {of}
rate_dispersal: dispersal by {of}
of_form: "{what} ({form})"
status_quo: status quo

searching: Searching for the least viable size
assessing: Assessing the scenarios
starting_engine: Starting the engine, which is compiled on first use
simulating: Simulating
sweeping: Sweeping
drawing: Drawing parameters
choosing: Trying modelling choices
reporting: Assessing {file}

fit_of: the fit of {block}

choice_none: none
choice_measure: stable by
choice_catastrophes: catastrophes
choice_correlation: correlation
choice_density: density dependence
as_stated: as in the file
no_catastrophes: none
rarer_catastrophes: a third rarer
fixed_size: each kills half
beta_size: each kills half or more
ages_together: ages fully correlated
ages_apart: ages independent
years_together: years correlated at 0.5
years_apart: years independent
no_density: none; a stable population
with_density: Beverton–Holt, up to the fastest growth
sentences: "{sentences:sentences}"
all_of: "{items:and}"
block_life_cycle: the life cycle
block_growth: body growth
block_survival: survival
block_fecundity: fecundity
block_maturity: maturity
block_weight: weight
block_max_growth: the fastest growth
block_density: density dependence
block_variation: year-to-year variation
block_simulation: the simulation
block_catastrophes: catastrophes
two_decimals: "{value:.2f}"
lever_m0: all mortality
lever_first_year_survival: first-year survival
