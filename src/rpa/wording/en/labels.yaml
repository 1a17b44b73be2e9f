# Column headings and axis labels, by column name.
scenario: Scenario
typed: Name to type
description: Description
threshold: Extinction threshold
catastrophe: Chance of catastrophe
years: Horizon (years)
year: Year
risk: Accepted risk
extinction_risk: Extinction risk
mvp: MVP
interval: 95% interval
mc_interval: 95% Monte Carlo interval
exact_interval: Range in 95% of years
loss: Reproductive value lost
years_to_regrow: Years to regrow
part: Part
growth: Simulated λ
mvp_if_stable: MVP if truly stable
stage: Stage
number: Fish
size: Size
population: Population
years_to_mvp: Years to MVP, best case
risk_if_stable: Risk if truly stable
persistence_if_shared: If they share all bad years
area_if_stable_m2: Area if truly stable
within_scope: Rise is plausible
contains_others: Contains another
threatened: Risk ≥ 10%
risk_interval: Risk at the bounds of its size
group: Group
populations: Populations
persistence: If they share no bad years
with_extirpation: If a catastrophe can wipe one out
a: Coefficient a
b: Exponent b
knee: Size at the bend
knee_risk: Risk at the bend
mvp_from_curve: MVP by the curve
lambda: λ
lambda_interval: Range in 95% of years
geometric_mean: Geometric mean λ
generation_time: Generation time (years)
first_year_survival: First-year survival
share_declining: Years with λ < 1
rate: Vital rate
elasticity: Elasticity
mean: Mean over years
explained: Spread in λ explained
class: Age or class
stable: Share of the fish
reproductive_value: Reproductive value
harm: Linear approximation
effort: Linear approximation
exact: Lasting change
target: Target
maximum_scope: Largest possible rise
plausible_scope: Largest plausible rise
decline: Decline in λ
removal: Mean removal
precautionary: Cautious removal
permissive: Permissive removal
precautionary_fish: Cautious removal (fish)
removal_fish: Mean removal (fish)
cut: Cut
every: Every (years)
chance_of_decline: Chance of decline
relative_size: Share of unharmed size
area_m2: Area
available_m2: Available
enough: Room for one population
strategy: Strategy
years_to_extinction: Years to extinction
years_to_recovery: Years to recovery
f: Fishing mortality, F (per year)
spawners: Spawners
first_year_kg: First-year yield (kg)
sustained_kg: Sustained yield (kg a year)
spr: Spawning potential ratio
state: State
output: Output
parameter: Parameter
eggs: Eggs
yoy: Young-of-year
total: Total
sample: Sample
ks_d: Kolmogorov–Smirnov distance
p: P-value
r2: Share of variance explained
n: Sample size
model: Model
estimate: Estimate
se: Standard error
flag: Warning
age: Age (years)
duration: Years in class
length: Length (mm)
survival: Survival to next year
maturity: Share mature
weight: Weight (g)
fecundity: Eggs per female
catch: Catch
count: Fish
stock: Stock
recruits: Recruits
caught_before: Fish caught before the pass
index: Count or index
release_length: Length at release (mm)
yearly_gain: Gain in a year (mm)
column: Column
meaning: Read as
unit: Unit
rows: Rows
why: Why
file: File
catch_rate: Catch per unit effort
residual: "Residual: {of}"
log_residual: "Residual: ln of {of}"
block: Input
source: Source or assumption
value: Value
what: Quantity
published: Published
computed: Computed
reason: Why they differ
error: Failure
quantity: Quantity
median: Median
name: Input
first_order: Share alone
total_index: Share with interactions
choice: Choice
option: Option
ratio: Times the MVP as modelled
species: Species
limits_met: The screen of status
sensitive_stage: Most sensitive stage
allowable_harm: Lasting cut to all survival
events: With events
event: Event
route: Route
success: Chance of success
years_to_target: Years to target
criterion: Criterion
category: Category
met: Limit met
endangered: Endangered
mature: Mature fish
role: Role
lambda_alone: λ on its own
lambda_unaided: λ if fish leave and none arrive

# Where a table gives a column another meaning
in_removal_cost:
  removal: Share removed
in_plan:
  name: Name
  what: What it holds
in_ranking:
  total: Share with interactions
in_life_history:
  age: Age at start (years)
  eggs: Eggs per female
in_effort:
  target: Target λ
in_sensitivity:
  total: All fish
in_prospects:
  size: Size now
  decline: Decline in three generations
in_sweep:
  decline: Decline in three generations
in_schedule:
  what: What it does
in_routes:
  what: What it carries
in_criteria:
  threatened: Threatened
in_roles:
  elasticity: Share of the elasticity
in_uncertainty:
  estimate: With central values

# Axes and legends
axis_size: Starting size ({unit})
axis_count: Size ({unit})
axis_mvp: MVP ({unit})
axis_risk: Risk of extinction (%)
axis_elasticity: Elasticity of λ
axis_class: Age or class
axis_change: Lasting change that brings λ to 1 (%)
axis_removal: Fish removed in one year (%)
axis_decline: Decline in mean λ
axis_every: Years between harms
axis_relative_size: Long-run size (% of unharmed)
axis_chance_of_decline: Chance of decline (%)
axis_area: Area (ha)
axis_small_area: Area (m²)
axis_yield: Yield (kg a year)
axis_spawners: Share of spawners (%)
axis_share: Share of the variance
quantity_lambda: λ
quantity_harm: Lasting change to all survival that brings λ to 1
quantity_decline: Decline in three generations
quantity_mvp: MVP
quantity_area_m2: Area
legend_case: threshold {threshold:exact}, {catastrophe:pct} catastrophes, {years} years
legend_stable: truly stable
legend_accepted: accepted risk
legend_exact: exact, with its range in 95% of years
legend_first_order: linear approximation
legend_available: available
legend_target: target
legend_threshold: extinction threshold
legend_median: median
legend_half: 50% of runs
legend_most: 95% of runs
legend_observed: observed
legend_model: model
legend_data: data
legend_fit: fit
legend_cut: "{cut:pct} cut"
legend_first_year: "{scenario}, first year"
legend_sustained: "{scenario}, sustained"
legend_f: F = {f:g}
legend_births: breeds

# The words for a key, by the column or the template's value that holds it. A file's labels win.
names:
  scenario:
    base: base
    stable: stable
    growing: growing
    declining: declining
    rebounds: with rebound
    no_rebound: no rebound
    beverton_holt: Beverton–Holt
    ricker: Ricker
  stage:
    egg: egg
    larva: larva
    yoy: young-of-year
    juvenile: juvenile
    subadult: subadult
    adult: adult
    all: all
    total: total
  population:
    total: total
  category:
    endangered: Endangered
    threatened: Threatened
  role:
    source: source
    sink: sink
    balanced: balanced
  criterion:
    A2: A2 (past decline)
    A3: A3 (future decline)
    C1: C1 (small and declining)
    D1: D1 (very small)
    E: E (chance of extinction)
  group:
    all: all
  rate:
    all: all rates
    spawning_interval: spawning interval
    survival:
      yoy: young-of-year survival
      juvenile: juvenile survival
      adult: adult survival
      all: survival at all stages
    fecundity:
      juvenile: juvenile fecundity
      adult: adult fecundity
      all: fecundity at all ages
  model:
    growth: growth
    length-weight: length–weight
    fecundity: fecundity
    maturity: maturity
    catch-curve: catch curve
    survival: survival
    depletion: depletion
    trend: trend
    beverton-holt: Beverton–Holt
    ricker: Ricker
    length-frequency: length frequency
    temperature: temperature
  parameter:
    linf: asymptotic length, L∞ (mm)
    k: growth coefficient, k (per year)
    t0: age at zero length, t0 (years)
    hatch_length: length at hatching (mm)
    a: coefficient a
    ln_a: logarithm of a
    b: exponent b
    l50: length at 50% maturity (mm)
    l95: length at 95% maturity (mm)
    a50: age at 50% maturity (years)
    a95: age at 95% maturity (years)
    slope_length: logistic slope on length
    slope_age: logistic slope on age
    intercept_length: logistic intercept on length
    intercept_age: logistic intercept on age
    z_counts: total mortality, Z (per year)
    z: Z by regression
    z_weighted: Z by weighted regression
    cr_z: Z by Chapman–Robson
    cr_z_corrected: Z by Chapman–Robson, corrected
    cr_s: survival by Chapman–Robson
    annual_mortality: share that dies in a year
    intercept: intercept
    m0: mortality at unit length, m0
    adult_m: adult mortality (per year)
    m0_regression: m0 by regression
    m0_weighted: m0 by weighted regression
    removal_n0: fish at the start, by removal
    removal_q: catchability, by removal
    leslie_n0: fish at the start, by Leslie
    leslie_q: catchability, by Leslie
    delury_n0: fish at the start, by DeLury
    delury_q: catchability, by DeLury
    leslie_ricker_n0: fish at the start, by Leslie–Ricker
    leslie_ricker_q: catchability, by Leslie–Ricker
    delury_ricker_n0: fish at the start, by DeLury–Ricker
    delury_ricker_q: catchability, by DeLury–Ricker
    mu: yearly change in log size
    process_var: variance of real change
    observation_var: variance of counting error
    count_mu: yearly change in log size, counts taken as exact
    count_var: variance of change, counts taken as exact
    alpha: recruits per egg when sparse
    beta: strength of crowding
    mortality: mortality at all ages
    mortality_from_age_2: mortality from age 2
    early_maturity: early maturity
    eggs: eggs per female
  numbered:
    mean: mean length of mode {number} (mm)
    sd: standard deviation of mode {number} (mm)
    share: share of mode {number}
  flag:
    flat_ridge: barely fixed by the data
    hatch_length: implausible at age 0
    implausible: implausible
    few_fish: few fish
    overlap: modes overlap
  unit:
    in: in
    days: days
    weeks: weeks
    months: months
    years: years
    inch: inch
    inches: inches
    pound: pound
    pounds: pounds
    ounces: ounces
    thousands: thousands
    percent: percent
  state:
    steady: steady
    cycles: cycles
    collapses: collapses
  part:
    runs: runs
    site: site
    event: event
    route: route
    links: links
    catastrophes: catastrophes
  block:
    species: the species
    like: starts from scenario
    life_cycle: life cycle
    lengths: length conversion
    fork: fork length
    standard: standard length
    growth: body growth
    survival: survival
    maturity: maturity
    fecundity: fecundity
    weight: weight
    forms: growth forms
    max_growth: fastest population growth
    calibrate: calibration
    density: density dependence
    variation: year-to-year variation
    catastrophes: catastrophes
    habitat: habitat
    uncertainty: ranges of the uncertain inputs
    removals: removal experiment
    simulation: simulation
    elasticity: elasticity
    harm: harm
    mvp: MVP
    mapv: habitat area
    recovery: recovery strategies
    harvest: harvest
    populations: populations
    events: events
    links: links between populations
    dispersal: dispersal
    project: projection
    counts: counts
    trend: trend
    groups: groups of rates
