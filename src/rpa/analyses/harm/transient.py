"""The papers' rule: a removal in one year of a window, and the decline in mean λ that it causes.

It allows more the faster a population declines, so it is for comparison with them, not advice.
"""

import math
from collections.abc import Iterator

import numpy as np

from rpa.analyses.harm.tables import TRANSIENT, TRANSIENT_CURVES, TRANSIENT_FISH
from rpa.core.arrays import Array
from rpa.core.findings import Findings
from rpa.footing.footing import Footing
from rpa.model import density, lotka
from rpa.model.rates import Group, Rates
from rpa.model.sensitivity import interval
from rpa.wording import Message

EVEN = 20
REMOVALS = np.array([*np.arange(EVEN) / EVEN, 0.975, 0.99, 0.999, 1.0])
LONGEST_WINDOW, GENERATIONS_IN_A_WINDOW = 10, 3


def window(footing: Footing) -> int:
    generations = GENERATIONS_IN_A_WINDOW * (footing.model.generation_time or math.inf)
    return footing.spec.harm.window or int(min(LONGEST_WINDOW, generations + 1e-9))


def add_transient(found: Findings, footing: Footing) -> None:
    model, spec, years = footing.model, footing.spec, window(footing)
    # A removal takes fish; it does not change how long the others stay in their stage.
    rates = model.drawn(spec.harm.runs).with_advance_held()
    growth = lotka.growth_rate(rates, model.growth)
    generator = np.random.default_rng(spec.simulation.seed)
    picks = generator.integers(len(growth), size=(years, len(growth)))
    picks[0] = np.arange(len(growth))  # the year of the removal
    unharmed = np.exp(np.log(growth)[picks].mean(axis=0))

    for stage, group in model.names.stages.items():
        case = {"scenario": footing.scenario.name, "stage": stage}
        curves: dict[str, list[float]] = {"removal": [], "precautionary": [], "permissive": []}
        for removal, harmed in zip(REMOVALS, _harmed_growth(rates, group, growth), strict=True):
            decline = np.maximum(unharmed * (1 - (harmed / growth) ** (1 / years)), 0.0)
            mean, (lower, upper) = decline.mean(), interval(decline)
            found.add(
                TRANSIENT_CURVES, case, removal=removal, decline=mean, lower=lower, upper=upper
            )
            curves["removal"].append(mean)
            curves["precautionary"].append(upper)
            curves["permissive"].append(lower)
        for accepted in spec.harm.declines:
            removals = {name: _reaching(np.array(curves[name]), accepted) for name in curves}
            found.add(TRANSIENT, case, removals, decline=accepted)
            _add_fish(found, footing, stage, accepted, removals)
    found.note(Message("harm.notes.papers_rule"))


def _harmed_growth(rates: Rates, group: Group, unharmed: Array) -> Iterator[Array]:
    """λ at each removal. While they are evenly spaced, the last three point to the next."""
    latest = [unharmed]
    for at, removal in enumerate(REMOVALS):
        guess = 3 * (latest[2] - latest[1]) + latest[0] if 3 <= at < EVEN else latest[-1]
        harmed = lotka.growth_rate(
            rates.scaled(group, 1 - removal), np.maximum(guess, latest[-1] / 2)
        )
        latest = [*latest[-2:], harmed]
        yield harmed


def _reaching(declines: Array, accepted: float) -> float | None:
    """Decline is nearly straight against the removal's instantaneous rate, so read it there."""
    if declines[-1] < accepted:
        return None
    rate = np.interp(accepted, declines[:-1], -np.log1p(-REMOVALS[:-1]))
    return float(-np.expm1(-rate))


def _add_fish(
    found: Findings,
    footing: Footing,
    stage: str,
    accepted: float,
    removals: dict[str, float | None],
) -> None:
    if not footing.spec.populations:
        return
    model, cycle = footing.model, footing.model.cycle
    at_capacity = footing.spec.density.regulation and footing.growth >= 1
    numbers = density.settled(model.central) if at_capacity else model.stable
    classes = list(cycle.censused) if stage == "all" else cycle.in_stage(stage) or [0]
    per_counted = numbers[classes].sum() / (numbers @ model.counted)
    exposed = [rate.at for rate in model.names.stages[stage]]
    survival = np.average(np.concatenate(model.central.survival)[exposed], weights=numbers[exposed])
    for name, population in footing.spec.populations.items():
        fish = population.size * per_counted
        found.add(
            TRANSIENT_FISH,
            {
                f"{key}_fish": None if share is None else share * fish
                for key, share in removals.items()
            },
            scenario=footing.scenario.name,
            population=name,
            stage=stage,
            decline=accepted,
            number=fish,
            shortcut_fish=accepted * fish * survival,
        )
