"""Solving one lever so that one measure of λ meets a target."""

import math
from collections.abc import Callable

from rpa.core.errors import SpeciesError
from rpa.model.draws import Central
from rpa.model.model import Model
from rpa.model.vital import recruit_survival
from rpa.simulation.growth import measured_growth
from rpa.wording import Message

TOLERANCES = {"deterministic": 1e-13, "geometric_mean": 2e-6, "stochastic": 3e-5}
NEAR_ENOUGH = 1e-4  # in log growth
LOG_M0_LIMITS, LEAST_LOG_SURVIVAL = (-5.0, 12.0), -200.0


def calibrated(model: Model, lever: str, target: float, measure: str, key: str) -> Model:
    """`key` is the block to blame if the target is out of reach.

    It works on x, the log of the lever, signed so that growth rises with it.
    """
    if lever == "m0":
        sign, limits = -1, LOG_M0_LIMITS
    else:
        uncut = model.with_levers(first_year_survival=1.0).first_year_survival
        sign, limits = 1, (LEAST_LOG_SURVIVAL, -math.log(uncut))

    def at(x: float) -> Model:
        return model.with_levers(**{lever: math.exp(sign * x)})

    def miss(x: float, by: str = "deterministic") -> float:
        growth = measured_growth(at(x), by)
        return math.log(growth / target) if growth > 0 else -math.inf

    x, gap = root(miss, min(0.0, limits[1]), 0.2, limits, TOLERANCES["deterministic"])
    if measure != "deterministic":
        # The central matrix gives the start and the slope, so the pool is visited only a few times.
        slope = max((miss(x) - miss(x - 0.01)) / 0.01, 0.01)
        x, gap = root(lambda x: miss(x, measure), x, slope, limits, TOLERANCES[measure] / target)
    if not abs(gap) < NEAR_ENOUGH:
        problem = Message(
            "footing.errors.out_of_reach",
            lever=lever,
            measure=Message(f"words.{measure}"),
            target=target,
            nearest=target * math.exp(gap),
        )
        raise SpeciesError(key, problem)
    return at(x)


def uncrowded(model: Model) -> Model:
    """With first-year survival at its maximum; its spread is kept."""
    density = model.biology.density
    model = model.with_levers(first_year_survival=1.0)
    if not (density.max_survival or density.recruits):
        fastest = model.max_growth or 1.0
        return calibrated(model, "first_year_survival", fastest, "deterministic", "max_growth")
    highest = density.max_survival or recruit_survival(model.biology, Central())[0]
    return model.with_levers(first_year_survival=float(highest / model.first_year_survival))


def root(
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
