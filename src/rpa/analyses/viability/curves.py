"""The curves that the studies fit to simulated risks, for comparison with published advice."""

import math

import numpy as np

from rpa.analyses.viability.scaled import Point
from rpa.biology.persistence import power_curve_knee, power_curve_size
from rpa.fitting.regression import logistic
from rpa.result import Row


def power_curve(points: list[Point], risk: float) -> Row | None:
    """risk = a N^-b, fitted on logs between risks of 0.1% and 10%, and never read outside them."""
    used = np.array([point[:2] for point in points if 0.001 <= point.risk <= 0.1]).reshape(-1, 2)
    if len(set(used[:, 1])) < 3:
        return None
    slope, intercept = np.polyfit(np.log(used[:, 0]), np.log(used[:, 1]), 1)
    if not -50 < slope < -0.02 or intercept > 500:
        return None
    a, b = math.exp(intercept), -slope
    knee = _within(power_curve_knee(a, b), used[:, 0])
    return {
        "a": a,
        "b": b,
        "knee": knee,
        "knee_risk": knee and a * knee**-b,
        "mvp_from_curve": _within(power_curve_size(a, b, risk), used[:, 0]),
    }


def logistic_curve(points: list[Point], risk: float) -> Row | None:
    """Extinction regressed on log10 K, where the risk is under a half, and inverted."""
    used = np.array([point for point in points if 0 < point.risk <= 0.5]).reshape(-1, 3)
    if len(set(used[:, 1])) < 3:
        return None
    sizes, risks, runs = used.T
    intercept, slope = logistic(np.log10(sizes), (risks * runs)[None], runs[None])[0]
    if not slope < -0.01:
        return None
    exponent = min((math.log(risk / (1 - risk)) - intercept) / slope, 100)
    return {"intercept": intercept, "slope": slope, "mvp_from_curve": _within(10**exponent, sizes)}


def _within(size: float, sizes: np.ndarray) -> float | None:
    return size if sizes.min() <= size <= sizes.max() else None
