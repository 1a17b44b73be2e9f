"""The curves that the studies fit to simulated risks, for comparison with published advice."""

import math

import numpy as np

from rpa.biology.persistence import power_curve_knee, power_curve_size
from rpa.core.arrays import Array
from rpa.core.tables import Row
from rpa.fitting.regression import logistic
from rpa.viability.scaled import RiskPoint

FEWEST_POINTS = 3


def power_curve(points: list[RiskPoint], risk: float) -> Row | None:
    """risk = a N^-b, fitted on logs between risks of 0.1% and 10%, and never read outside them."""
    sizes, risks, _ = _columns([point for point in points if 0.001 <= point.risk <= 0.1])
    if len(set(risks)) < FEWEST_POINTS:
        return None
    slope, intercept = np.polyfit(np.log(sizes), np.log(risks), 1)
    if not -50 < slope < -0.02 or intercept > 500:
        return None
    a, b = math.exp(intercept), -slope
    knee = _within(power_curve_knee(a, b), sizes)
    return {
        "a": a,
        "b": b,
        "knee": knee,
        "knee_risk": a * knee**-b if knee else None,
        "mvp_from_curve": _within(power_curve_size(a, b, risk), sizes),
    }


def logistic_curve(points: list[RiskPoint], risk: float) -> Row | None:
    """Extinction regressed on log10 K, where the risk is under a half, and inverted."""
    sizes, risks, runs = _columns([point for point in points if 0 < point.risk <= 0.5])
    if len(set(risks)) < FEWEST_POINTS:
        return None
    intercept, slope = logistic(np.log10(sizes), (risks * runs)[None], runs[None])[0]
    if not slope < -0.01:
        return None
    exponent = min((math.log(risk / (1 - risk)) - intercept) / slope, 100)
    return {"intercept": intercept, "slope": slope, "mvp_from_curve": _within(10**exponent, sizes)}


def _columns(points: list[RiskPoint]) -> Array:
    return np.array(points).reshape(-1, len(RiskPoint._fields)).T


def _within(size: float, sizes: Array) -> float | None:
    return size if sizes.min() <= size <= sizes.max() else None
