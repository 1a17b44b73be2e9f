"""Risk where the model scales: one set of runs answers every size, threshold and horizon."""

import math
from typing import NamedTuple

import numpy as np
from scipy.special import bdtr

from rpa.core.arrays import Array

LARGEST_MVP = 1e12
FEWEST_LOST = 10  # runs; a smaller risk is not measured, only glimpsed
TIE = 1 + 1e-9  # a run that lands on the threshold is lost, whatever the rounding


class Estimate(NamedTuple):
    """With its 95% Monte Carlo interval. None where no size meets the risk."""

    mvp: int | None
    lower: int | None
    upper: int | None


class Point(NamedTuple):
    size: float
    risk: float
    runs: int


def ranks(runs: int, risk: float) -> tuple[int, int, int]:
    """The most runs that may be lost, and the ranks that bound it with 95% confidence."""
    allowed = math.floor(risk * runs * TIE)
    reach = int(4 * math.sqrt(runs * risk) + 4)
    near = np.arange(max(0, allowed - reach), min(runs, allowed + reach + 1))
    below, above = np.searchsorted(bdtr(near, runs, risk), [0.025, 0.975])
    last = len(near) - 1
    return (
        min(allowed, runs - 1),
        int(near[min(above, last)]),
        max(0, int(near[min(below, last)]) - 1),
    )


class ScaledRisk:
    def __init__(self, lowest: Array, checkpoints: list[int], growth: float) -> None:
        """`lowest` is each run's lowest ratio to its start, up to each checkpoint."""
        self.lowest, self.checkpoints, self.growth = lowest, checkpoints, growth
        self.runs = lowest.shape[1]
        self._sorted: set[int] = set()

    def mvp(self, threshold: float, years: int, risk: float) -> Estimate:
        ratios = self._ratios(years)[list(ranks(self.runs, risk))]
        bound = threshold * TIE
        return Estimate(*(int(bound / r) + 1 if r * LARGEST_MVP > bound else None for r in ratios))

    def growth_at(self, size: float | None) -> float:
        return self.growth

    def risk(self, size: float, threshold: float, years: int) -> float:
        return (
            int(np.searchsorted(self._ratios(years), threshold * TIE / size, "right")) / self.runs
        )

    def over_time(self, size: float, threshold: float) -> Array:
        return (self.lowest <= threshold * TIE / size).mean(axis=1)

    def curve(self, threshold: float, years: int) -> list[Point]:
        """From certain loss to the smallest risk that the runs can measure."""
        rarest = max(self._ratios(years)[FEWEST_LOST], threshold / LARGEST_MVP)
        sizes = np.unique(np.ceil(np.geomspace(threshold, threshold / rarest, 60)))
        return [Point(size, self.risk(size, threshold, years), self.runs) for size in sizes]

    def _ratios(self, years: int) -> Array:
        at = self.checkpoints.index(years)
        if at not in self._sorted:
            self.lowest[at].sort()
            self._sorted.add(at)
        return self.lowest[at]
