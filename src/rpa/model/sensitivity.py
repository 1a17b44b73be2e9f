"""The elasticity of λ to each named rate: of the central matrix, and of random ones."""

import numpy as np

from rpa.core.arrays import Array
from rpa.model import lotka
from rpa.model.model import Model
from rpa.model.rates import Group, Rates

BOUNDS = (0.025, 0.975)
DECLINING = 1 - 1e-9


def central_elasticities(model: Model) -> dict[str, float]:
    parts = lotka.elasticities(model.central, np.array([model.growth]))
    return {n: lotka.elasticity_of(group, parts)[0] for n, group in model.names.every.items()}


def drawn_elasticities(model: Model, runs: int) -> tuple[Array, dict[str, Array]]:
    """λ of each random matrix, and its elasticity to each rate and group."""
    rates = model.drawn(runs)
    growth = lotka.growth_rate(rates, model.growth)
    with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
        parts = lotka.elasticities(rates, growth)
    return growth, {n: lotka.elasticity_of(group, parts) for n, group in model.names.every.items()}


def interval(values: Array) -> tuple[float, float]:
    """The 2.5% and 97.5% points. A draw in which nothing breeds has no value, and is left out."""
    finite = np.sort(values[np.isfinite(values)])  # several times as fast as np.quantile
    if not len(finite):
        return np.nan, np.nan
    lower, upper = np.interp(np.multiply(BOUNDS, len(finite) - 1), np.arange(len(finite)), finite)
    return lower, upper


def plausible_scope(model: Model, drawn: Rates, group: Group) -> float | None:
    """The smallest rise from a central value to its 97.5% point; undefined if nothing varies."""
    if drawn.draws == 1 or any(rate.field == "interval" for rate in group):
        return None
    rises = []
    for row, centre in zip(drawn.of(group), model.central.of(group), strict=True):
        _, upper = interval(row)
        rises.append(upper / centre[0] - 1)
    return min(rises)
