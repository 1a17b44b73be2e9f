"""Closed-form sums on risk and recovery."""

import math
from collections.abc import Iterable

EXTIRPATING_SHARE = 0.04  # of catastrophes (Reed et al. 2003)
THREATENED_RISK = 0.1  # within 100 years: COSEWIC's criterion E


def yearly_chance(per_generation: float, generation_time: float) -> float:
    return 1 - (1 - per_generation) ** (1 / generation_time)


def extirpation_chance(yearly_catastrophe: float, years: int) -> float:
    return 1 - (1 - EXTIRPATING_SHARE * yearly_catastrophe) ** years


def any_persists(risks: Iterable[float], extirpation: float = 0.0) -> float:
    """The chance that at least one of several independent populations is left."""
    return 1 - math.prod(risk + (1 - risk) * extirpation for risk in risks)


def years_to_reach(target: float, size: float, growth: float) -> float:
    return max(0.0, math.log(target / size) / math.log(growth))


def power_curve_size(a: float, b: float, risk: float) -> float:
    """The size at which risk = a N^-b."""
    return (a / risk) ** (1 / b)


def power_curve_knee(a: float, b: float) -> float:
    """The size at which the curve falls at its mean slope between risks of 10% and 0.1%."""
    slope = 0.099 / (power_curve_size(a, b, 0.001) - power_curve_size(a, b, 0.1))
    return (a * b / slope) ** (1 / (b + 1))
