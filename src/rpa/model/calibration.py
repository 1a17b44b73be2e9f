"""Solving one lever so that one measure of λ meets a target."""

import math
from collections.abc import Callable

from rpa.core.errors import SpeciesError
from rpa.model import lotka
from rpa.model.model import Model

TOLERANCES = {"deterministic": 1e-13, "geometric_mean": 2e-6, "stochastic": 3e-5}
BIOLOGY = {"life_cycle", "growth", "survival", "fecundity", "maturity", "lengths", "forms"}
BIOLOGY |= {"density", "variation", "simulation"}
_solved: dict[tuple[object, ...], float] = {}


def measured_growth(model: Model, measure: str) -> float:
    if measure == "deterministic" or model.pool.draws == 1:
        return model.growth
    if measure == "geometric_mean":
        return lotka.geometric_mean(lotka.growth_rate(model.pool, model.growth))
    from rpa.model.pool import Pool  # the engine is loaded only by what simulates

    return Pool(model).stochastic_growth()


def calibrated(model: Model, lever: str, target: float, measure: str) -> Model:
    key = (model.spec.model_dump_json(include=BIOLOGY), model.levers, lever, target, measure)
    factor = _solved.get(key) or _solve(model, lever, target, measure)
    if len(_solved) > 200:
        _solved.clear()
    _solved[key] = factor
    return model.with_levers(**{lever: factor})


def _solve(model: Model, lever: str, target: float, measure: str) -> float:
    """Works on x, the log of the lever, signed so that growth rises with it."""
    sign = -1 if lever == "m0" else 1
    uncut = model.with_levers(first_year_survival=1.0).central.survival[0][0]
    limits = (-5.0, 12.0) if lever == "m0" else (-200.0, -math.log(uncut))

    def miss(x: float, by: str = "deterministic") -> float:
        growth = measured_growth(model.with_levers(**{lever: math.exp(sign * x)}), by)
        return math.log(growth / target) if growth > 0 else -math.inf

    exact = TOLERANCES["deterministic"]
    x, gap = _root(miss, min(0.0, limits[1]), 0.2, limits, exact)
    if measure != "deterministic":
        # The central matrix gives the start and the slope, so the pool is visited only a few times.
        slope = max((miss(x) - miss(x - 0.01)) / 0.01, 0.01)
        x, gap = _root(lambda x: miss(x, measure), x, slope, limits, TOLERANCES[measure] / target)
    if not abs(gap) < 1e-4:
        name = measure.replace("_", " ")
        problem = f"no value of {lever} gives a {name} growth rate of {target:g}: "
        problem += f"the nearest that it can reach is {target * math.exp(gap):.4g}."
        fix = "Choose a target within reach or the other lever, or check the other rates."
        raise SpeciesError("calibrate" if model.spec.calibrate else "survival", problem, fix)
    return math.exp(sign * x)


def _root(
    miss: Callable[[float], float], x: float, slope: float, limits: tuple[float, float], near: float
) -> tuple[float, float]:
    """Secant steps on a rising function, kept inside what is known. Returns x and its miss."""
    (low, high), gap, untried = limits, miss(x), set(limits)
    for _ in range(100):
        low, high = (x, high) if gap < 0 else (low, x)
        if abs(gap) <= near or high - low < 1e-14:
            break
        following = x - max(-3.0, min(3.0, gap / slope))
        if not low < following < high:
            end = high if gap < 0 else low
            following = end if end in untried else (low + high) / 2
            untried.discard(end)
        if following == x:
            break
        following_gap = miss(following)
        rise = (following_gap - gap) / (following - x)
        x, gap, slope = following, following_gap, rise if 1e-9 < rise < math.inf else 1e-9
    return x, gap
