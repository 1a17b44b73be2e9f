"""The three measures of λ."""

import numpy as np

from rpa.core.arrays import Array
from rpa.core.store import stored
from rpa.model import lotka
from rpa.model.model import Model
from rpa.model.rates import Group
from rpa.simulation.plan import Plan, Site, for_good
from rpa.simulation.running import growth_of, run

PASSES, RUNS, BURN_IN = 40, 200, 200  # passes through the pool
YEARS_IN_A_SERIES = 2000
Changes = tuple[tuple[Group, float], ...]  # lasting factors on groups of rates


def measured_growth(model: Model, measure: str, changes: Changes = ()) -> float:
    """Without catastrophes or crowding."""
    if measure == "deterministic" or not model.varies:
        if not changes:
            return model.growth
        return float(lotka.growth_rate(model.central.scaled_groups(changes), model.growth)[0])
    if measure == "geometric_mean":
        return float(_geometric_mean(model, changes))
    # The sum of separate lines follows whichever is ahead, and so grows faster than any of them.
    lines = [_long_run_growth(_growth_plan(model, changes, line)) for line in range(model.lines)]
    return lotka.geometric_mean(np.array(lines))


@stored
def _geometric_mean(model: Model, changes: Changes) -> Array:
    growth = lotka.growth_rate(model.pool.scaled_groups(changes), model.growth)
    return np.array(lotka.geometric_mean(growth))


@stored
def _long_run_growth(plan: Plan) -> Array:
    return np.array(growth_of(run(plan)))


def _growth_plan(model: Model, changes: Changes, line: int) -> Plan:
    settings = model.biology.simulation
    runs, years = RUNS, BURN_IN + max(BURN_IN, PASSES * settings.pool // RUNS)
    if model.biology.variation.correlation.years:
        runs, years = -(-runs * years // YEARS_IN_A_SERIES), YEARS_IN_A_SERIES
    in_line = [fish.step % model.lines == line for fish in model.cycle.classes]
    start = in_line * model.stable / model.stable.sum()
    site = Site(model, tuple(start), counted=(1.0,) * len(start))
    events = tuple(for_good("", group, factor, years) for group, factor in changes)
    return Plan((site,), runs, (years,), settings.seed, events, burn_in=BURN_IN, even_years=True)
