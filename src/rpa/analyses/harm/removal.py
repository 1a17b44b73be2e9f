"""What one removal really costs: the reproductive value that it takes, and for how long."""

import math
from dataclasses import replace

import numpy as np

from rpa.analyses.harm.tables import REMOVAL_COST
from rpa.core.arrays import Array
from rpa.core.findings import Findings
from rpa.core.store import stored
from rpa.footing.footing import Footing, Purpose, footing_of
from rpa.footing.planner import Planner
from rpa.model import density, lotka
from rpa.model.rates import Rates
from rpa.simulation.plan import Plan
from rpa.simulation.running import Keep, run

OUTCOMES = {
    "growing": "regrown",
    "stable": "for_good",
    "declining": "none_allowed",
    "unclear": "unclear",
}
REGROWN = 0.99  # of the unharmed size


def add_removal_cost(found: Findings, footing: Footing, trend: str) -> None:
    model, crowded = footing.model, _crowded(footing)
    rates = density.replacing(crowded.model.central) if crowded else model.central
    value = lotka.value_shares(rates, 1.0 if crowded else model.growth)
    # Fish that die on spawning have no survival to cut, but they can still be removed.
    for stage in dict.fromkeys([*model.cycle.stages, "all"]):
        taken = _share_in_stage(rates, stage, 1.0 if crowded else model.growth)
        for removal in footing.spec.harm.removals:
            loss, outcome = removal * float(value @ taken), OUTCOMES[trend]
            years: float | None = None
            if crowded:
                outcome, years = "regrown", _years_to_refill(crowded, 1 - removal * taken)
            elif trend == "growing":
                years = -math.log1p(-loss) / math.log(footing.growth)
            found.add(
                REMOVAL_COST,
                scenario=footing.scenario.name,
                stage=stage,
                removal=removal,
                loss=loss,
                outcome=outcome,
                years_to_regrow=years,
            )


def _crowded(footing: Footing) -> Planner | None:
    """The stock at its capacity, if it has one."""
    if not footing.spec.density.regulation:
        return None
    planner = Planner(footing_of(footing.scenario, Purpose.PROJECTION))
    return planner if planner.curve and not planner.failure else None


def _share_in_stage(rates: Rates, stage: str, growth: float) -> Array:
    """Of each class, just before spawning. The year's young have by then entered their next."""
    classes = rates.cycle.classes
    shares = np.array([float(c.step > 0 and stage in ("all", c.stage)) for c in classes])
    if not shares.any():
        for c, fish in enumerate(classes):
            if fish.step == 1:
                shares[c] = 1 - rates.stay[c][0] / growth
    return shares


def _years_to_refill(planner: Planner, left: Array) -> int | None:
    settings = planner.spec.harm.repeated
    unharmed = planner.plan(settings.runs, range(1, settings.years + 1))
    start = planner.start * left
    start[0] = start @ np.concatenate(planner.model.central.births)  # those left then spawn
    harmed = replace(unharmed, sites=(replace(unharmed.sites[0], start=tuple(start)),))
    short = np.flatnonzero(_mean_sizes(harmed) < REGROWN * _mean_sizes(unharmed)) + 1
    last_short_year = int(short.max(initial=0))
    return last_short_year + 1 if last_short_year < settings.years else None


@stored
def _mean_sizes(plan: Plan) -> Array:
    return run(plan, Keep.RATIOS).ratios[0].mean(axis=1)
