"""What is kept of a plan's runs for the risk of extinction."""

import numpy as np

from rpa.core.arrays import Array
from rpa.core.store import remembered, stored
from rpa.simulation.plan import Plan
from rpa.simulation.running import growth_of, run

TIE = 1 + 1e-9  # a run that lands on the threshold is lost, whatever the rounding
_paths = remembered(3)(run)


@stored
def lowest_ratios(plan: Plan, year: int) -> Array:
    """Each run's lowest ratio to its start, by catastrophe chance and in rising order."""
    return np.sort(_paths(plan).lowest[:, plan.checkpoints.index(year)])


@stored
def share_lost(plan: Plan, ratio: float) -> Array:
    """The runs that have fallen to this ratio to their start, by chance and checkpoint."""
    return (_paths(plan).lowest <= ratio * TIE).mean(axis=2)


@stored
def realised_growth(plan: Plan) -> Array:
    return np.array(growth_of(_paths(plan)))
