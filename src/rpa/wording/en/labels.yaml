# Column headings and axis labels, by column name.
scenario: Scenario
description: Description
threshold: Lost at
catastrophe: Catastrophe
years: Years
year: Year
risk: Risk
extinction_risk: Extinction risk
mvp: MVP
interval: 95% interval
mc_interval: 95% Monte Carlo interval
exact_interval: 95% of random matrices
loss: Reproductive value lost
years_to_regrow: Years to regrow
part: Part
growth: Real growth
mvp_if_stable: If truly stable
stage: Stage
number: Fish
size: Size
population: Population
years_to_mvp: Years to MVP, best case
risk_if_stable: Risk if truly stable
persistence_if_shared: If they share all bad years
area_if_stable_m2: If truly stable
within_scope: Within plausible scope
contains_others: Contains another
threatened: Risk ≥ 10%
risk_interval: At its bounds
group: Group
populations: Populations
persistence: If they share no bad years
with_extirpation: With extirpation
knee: Knee
knee_risk: Risk at knee
mvp_from_curve: MVP by curve
lambda: λ
lambda_interval: 95% of draws
geometric_mean: Geometric mean λ
generation_time: Generation (years)
first_year_survival: First-year survival
share_declining: Draws with λ < 1
rate: Rate
elasticity: Elasticity
mean: Mean of draws
explained: Spread in λ explained
class: Class
stable: Stable share
reproductive_value: Reproductive value
harm: First-order
effort: First-order
exact: Exact
target: Target
maximum_scope: Maximum scope
plausible_scope: Plausible scope
decline: Decline in λ
removal: Removal (mean)
precautionary: Precautionary
permissive: Permissive
precautionary_fish: Precautionary (fish)
removal_fish: Mean (fish)
cut: Cut
every: Every (years)
chance_of_decline: Chance of decline
relative_size: Share of unharmed size
area_m2: Area
available_m2: Available
enough: Enough
strategy: Strategy
years_to_extinction: Years to extinction
years_to_recovery: Years to recovery
f: F (per year)
spawners: Spawners
first_year_kg: First-year yield (kg)
sustained_kg: Sustained yield (kg)
spr: Spawning potential ratio
state: State
output: Output
parameter: Parameter
eggs: Eggs
yoy: Young
total: Total
sample: Sample
ks_d: KS distance
p: p
r2: R²
n: n
model: Model
estimate: Estimate
se: SE
flag: Flag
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
block: Block
source: Source
mark: Inferred or assumed
key: Key
value: Value
what: Quantity
published: Published
computed: Computed
reason: Why they differ
error: Failure
quantity: Quantity
median: Median
name: Input
first_order: Alone
total_index: With interactions
choice: Choice
option: Option
ratio: Times the file's
species: Species
sensitive_stage: Most sensitive stage
allowable_harm: Lasting cut to all survival

# Where a table gives a column another meaning
in_removal_cost: {removal: Share removed}
in_plan: {name: Name, what: What it holds}
in_ranking: {total: With interactions}

# Axes only
axis_size: "Starting size ({unit})"
axis_count: "Size ({unit})"
axis_mvp: "MVP ({unit})"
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
axis_yield: Yield (kg a year)
axis_spawners: Share of spawners (%)
axis_share: Share of the variance
quantity_lambda: λ
quantity_harm: Lasting cut to all survival
quantity_mvp: MVP
quantity_area_m2: Area
legend_case: "lost at {threshold:exact}, {catastrophe:pct} catastrophes, {years} years"
legend_stable: truly stable
legend_accepted: accepted risk
legend_exact: exact, with 95% of the random matrices
legend_first_order: first-order, as in the papers
legend_available: available
legend_target: target
legend_threshold: threshold
legend_median: median
legend_half: 50% of runs
legend_most: 95% of runs
legend_observed: observed
legend_model: model
legend_data: data
legend_fit: fit
legend_cut: "{cut:pct} cut"
legend_first_year: first year
legend_sustained: sustained
legend_births: breeds
