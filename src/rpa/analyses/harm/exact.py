"""The lasting change in a group of rates that really brings λ to a target. γ follows survival."""

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from rpa.core.arrays import Array
from rpa.footing.calibration import root
from rpa.footing.footing import Footing
from rpa.model import lotka
from rpa.model.model import Model
from rpa.model.rates import LIMITS, Group, Rate, Rates
from rpa.model.sensitivity import BOUNDS
from rpa.simulation.growth import measured_growth

WIDEST = 30.0  # the log of the largest factor tried
HALVINGS = 56
SMALLEST_POOL, NEAR = 1000, 2e-5
DRAWS_FOR_AN_INTERVAL, HALVINGS_FOR_AN_INTERVAL = 1000, 18


class Exact(NamedTuple):
    change: float | None
    growth_at_limit: float | None = None  # where no change will do


def exact_changes(footing: Footing, groups: list[Group], target: float) -> list[Exact]:
    """On the footing's measure of λ."""
    model, central_target = footing.model, _central_target(footing, target)
    factors, reached = _bisected(model.central, groups, central_target, HALVINGS)
    if footing.measure != "deterministic" and model.varies:
        return [
            _refined(footing, group, target, factor)
            for group, factor in zip(groups, factors[:, 0], strict=True)
        ]
    at_limit = lotka.growth_rate(_changed(model.central, groups, factors), model.growth)
    return [
        Exact(math.expm1(factor)) if met else Exact(None, growth)
        for factor, met, growth in zip(factors[:, 0], reached[:, 0], at_limit, strict=True)
    ]


def exact_intervals(footing: Footing, groups: list[Group], target: float) -> Array:
    """Each group's 2.5% and 97.5% points over random matrices; infinite past what is possible."""
    drawn = footing.model.drawn(min(footing.spec.harm.runs, DRAWS_FOR_AN_INTERVAL))
    aim, halvings = _central_target(footing, target), HALVINGS_FOR_AN_INTERVAL
    factors, reached = _bisected(drawn, groups, aim, halvings if drawn.draws > 1 else HALVINGS)
    changes = np.where(reached, np.expm1(factors), np.copysign(np.inf, factors))
    return np.quantile(changes, BOUNDS, axis=1, method="nearest").T


def maximum_scope(central: Rates, group: Group) -> float:
    """The rise that takes the group's highest rate to its limit."""
    limits = np.array([LIMITS[rate.field][1] for rate in group])
    return float((limits / np.concatenate(central.of(group))).min()) - 1


def _central_target(footing: Footing, target: float) -> float:
    """The central λ at which the footing's measure would about meet the target."""
    return target * footing.model.growth / footing.growth


def _bisected(
    rates: Rates, groups: list[Group], target: float, halvings: int
) -> tuple[Array, Array]:
    """By group and draw: the log of the factor, or of its limit, and whether that is enough."""
    shape = len(groups), rates.draws
    tiled = rates.tiled(len(groups))
    faster = lotka.grows_faster(rates, target)

    def crossed(log_factors: Array) -> Array:
        changed = _changed(tiled, groups, log_factors)
        return lotka.grows_faster(changed, target).reshape(shape) != faster

    lowest, highest = np.array([_room(rates, group) for group in groups]).transpose(1, 0, 2)
    # Only a longer spawning interval slows growth.
    slows = np.array([[all(rate.field == "interval" for rate in group)] for group in groups])
    near: Array = np.zeros(shape)
    far: Array = np.asarray(np.where(faster != slows, lowest, highest))
    reached = crossed(far)
    for _ in range(halvings):
        middle = (near + far) / 2
        past = crossed(middle)
        near, far = np.where(past, near, middle), np.where(past, middle, far)
    return far, reached


def _changed(rates: Rates, groups: list[Group], log_factors: Array) -> Rates:
    """All the groups at once: the draws of each stand in turn."""
    factors: dict[Rate, Array] = {}
    for at, (group, row) in enumerate(zip(groups, np.exp(log_factors), strict=True)):
        for rate in group:
            factors.setdefault(rate, np.ones(log_factors.shape))[at] = row
    return rates.scaled_each({rate: factor.ravel() for rate, factor in factors.items()})


def _room(rates: Rates, group: Group) -> Array:
    """The logs of the least and the greatest factor, by draw. A rate that reaches its limit
    stays there while the rest of its group goes on."""
    rows = np.array([np.broadcast_to(row, rates.draws) for row in rates.of(group)])
    floors, ceilings = np.array([LIMITS[rate.field] for rate in group]).T[..., None]
    rows = np.maximum(rows, 1e-300)
    with np.errstate(divide="ignore"):
        ends = np.log([(floors / rows).min(axis=0), (ceilings / rows).max(axis=0)])
    return np.clip(ends, -WIDEST, WIDEST)


def _refined(footing: Footing, group: Group, target: float, start: float) -> Exact:
    """From the central matrix's answer. The change is measured on a smaller pool, on the same
    years with and without it."""
    small = _with_pool(footing.model, max(SMALLEST_POOL, footing.spec.harm.runs))
    gap = math.log(footing.growth / target) - math.log(measured_growth(small, footing.measure))
    sign = -1 if all(rate.field == "interval" for rate in group) else 1
    low, high = sorted(sign * _room(footing.model.central, group)[:, 0])

    def miss(x: float) -> float:
        growth = measured_growth(small, footing.measure, ((group, math.exp(sign * x)),))
        return math.log(growth) + gap if growth > 0 else -math.inf

    slope = abs(math.log(footing.growth / target) / start) if start else 1.0
    x, left = root(miss, sign * start, max(slope, 1e-9), (low, high), NEAR)
    if abs(left) > 10 * NEAR:
        return Exact(None, target * math.exp(left))
    return Exact(math.expm1(sign * x))


def _with_pool(model: Model, size: int) -> Model:
    settings = model.biology.simulation
    smaller = settings.model_copy(update={"pool": min(size, settings.pool)})
    return replace(model, biology=model.biology.model_copy(update={"simulation": smaller}))
