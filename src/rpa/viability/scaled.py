"""Risk where the model scales: one set of runs answers every size, threshold and horizon."""

import math
from typing import NamedTuple

import numpy as np
from scipy.special import bdtr

from rpa.core.arrays import Array
from rpa.simulation.plan import Plan
from rpa.viability.losses import TIE, lowest_ratios, realised_growth, share_lost

LARGEST_MVP = 1e12
POINTS = 60  # on a curve of risk
FEWEST_LOST = 10  # runs; a smaller risk is not measured, only glimpsed


class ViableSize(NamedTuple):
    """With its 95% Monte Carlo interval. None where no size meets the risk."""

    mvp: int | None
    lower: int | None
    upper: int | None


class RiskPoint(NamedTuple):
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
    def __init__(self, plan: Plan, chance: int, horizons: list[int]) -> None:
        """`chance` is the place of its catastrophe chance among the plan's."""
        self.plan, self.chance, self.runs = plan, chance, plan.runs
        self.ratios = {years: lowest_ratios(plan, years)[chance] for years in horizons}
        self.growth = float(realised_growth(plan))

    def mvp(self, threshold: float, years: int, risk: float) -> ViableSize:
        def least_above(ratio: float) -> int | None:
            bound = threshold * TIE
            return int(bound / ratio) + 1 if ratio * LARGEST_MVP > bound else None

        return ViableSize(*(least_above(self.ratios[years][r]) for r in ranks(self.runs, risk)))

    def growth_at(self, size: float | None) -> float:
        return self.growth

    def risk(self, size: float, threshold: float, years: int) -> float:
        lost = np.searchsorted(self.ratios[years], threshold * TIE / size, "right")
        return int(lost) / self.runs

    def over_time(self, size: float, threshold: float) -> Array:
        return share_lost(self.plan, threshold / size)[self.chance]

    def points(self, threshold: float, years: int) -> list[RiskPoint]:
        """From certain loss to the smallest risk that the runs can measure."""
        rarest = max(self.ratios[years][FEWEST_LOST], threshold / LARGEST_MVP)
        sizes = np.unique(np.ceil(np.geomspace(threshold, threshold / rarest, POINTS)))
        return [RiskPoint(size, self.risk(size, threshold, years), self.runs) for size in sizes]
