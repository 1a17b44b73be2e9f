"""A removal in one year of a window, and the decline in growth that it causes."""

import numpy as np

from rpa.analyses.elasticity import interval
from rpa.analyses.harms.chronic import window
from rpa.core.arrays import Array
from rpa.model import density, lotka
from rpa.model.model import Model
from rpa.result import Result
from rpa.wording import say

REMOVALS = np.array([*np.arange(20) / 20, 0.975, 0.99, 0.999, 1.0])
READINGS = ("removal", "precautionary", "permissive")


def add_transient(result: Result, model: Model, name: str) -> None:
    spec, years = model.spec, window(model)
    # A removal takes fish; it does not change how long the others stay in their stage.
    rates = model.drawn(spec.harm.runs).with_advance_held()
    growth = lotka.growth_rate(rates, model.growth)
    picks = np.random.default_rng(spec.simulation.seed).integers(
        len(growth), size=(years, len(growth))
    )
    picks[0] = np.arange(len(growth))  # the year of the removal
    unharmed = np.exp(np.log(growth)[picks].mean(axis=0))

    for stage, group in model.names.stages.items():
        curves, harmed = [], growth
        for removal in REMOVALS:
            harmed = lotka.growth_rate(rates.scaled(group, 1 - removal), harmed)
            decline = np.maximum(unharmed * (1 - (harmed / growth) ** (1 / years)), 0.0)
            lower, upper = interval(decline)
            curves.append((decline.mean(), upper, lower))
            result.add(
                "transient_curves", scenario=name, stage=stage, removal=removal,
                decline=decline.mean(), lower=lower, upper=upper,
            )  # fmt: skip
        for accepted in spec.harm.declines:
            allowed = [_allowed(curve, accepted) for curve in np.array(curves).T]
            row = dict(zip(READINGS, allowed, strict=True))
            result.add("transient", scenario=name, stage=stage, decline=accepted, **row)
            if None in allowed:
                result.note(say("harm.notes.removal_unbounded"))
            _add_fish(result, model, name, stage, accepted, row)


def _allowed(declines: Array, accepted: float) -> float | None:
    """Decline is nearly straight against the removal's instantaneous rate, so read it there."""
    if declines[-1] < accepted:
        return None
    rate = np.interp(accepted, declines[:-1], -np.log1p(-REMOVALS[:-1]))
    return float(-np.expm1(-rate))


def _add_fish(
    result: Result,
    model: Model,
    name: str,
    stage: str,
    accepted: float,
    row: dict[str, float | None],
) -> None:
    if not model.spec.populations:
        return
    numbers, cycle = density.structure(model), model.cycle
    classes = list(cycle.censused) if stage == "all" else cycle.in_stage(stage) or [0]
    per_counted = numbers[classes].sum() / (numbers @ model.counted)
    survival = np.concatenate([model.central.survival[c] for _, c in model.names.stages[stage]])
    exposed = numbers[[c for _, c in model.names.stages[stage]]]
    for population, estimate in model.spec.populations.items():
        fish = estimate.size * per_counted
        result.add(
            "transient_fish", scenario=name, population=population, stage=stage, decline=accepted,
            number=fish, **{f"{key}_fish": rate and rate * fish for key, rate in row.items()},
            shortcut_fish=accepted * fish * np.average(survival, weights=exposed),
        )  # fmt: skip
