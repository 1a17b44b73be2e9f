"""Risk where size itself matters: a search over sizes, on common random numbers."""

import math
from bisect import bisect_left
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from rpa.core.arrays import Array
from rpa.core.progress import Step, task
from rpa.simulation.plan import Plan
from rpa.viability.losses import realised_growth, share_lost
from rpa.viability.scaled import FEWEST_LOST, RiskPoint, ViableSize, ranks
from rpa.wording import Message


def ladder(top: float) -> list[int]:
    """Sizes are tried on fixed rungs, so an answer does not depend on what else was asked."""
    return sorted({round(2 ** (rung / 2)) for rung in range(int(2 * math.log2(top)) + 1)})


LADDER = ladder(2**30)
STEEPEST = 2.0  # the fall in risk between two sizes that may be bridged by interpolation


class Trial(NamedTuple):
    lost: dict[float, Array]  # by threshold, then checkpoint
    growth: float


class SearchedRisk:
    def __init__(self, plan_at: Callable[[float], Plan], thresholds: list[float]) -> None:
        """`plan_at` gives the plan for a starting size."""
        self.plan_at, self.thresholds = plan_at, thresholds
        self.runs, self.checkpoints = plan_at(1).runs, plan_at(1).checkpoints
        self.tried: dict[tuple[float, int], Trial] = {}  # by size and runs

    def mvp(self, threshold: float, years: int, risk: float) -> ViableSize:
        with task(Message("words.searching")) as step:
            rung = self._scout(threshold, years, risk, step)
            levels = (rank / self.runs for rank in ranks(self.runs, risk))
            sizes = [self._solve(threshold, years, level, rung, step) for level in levels]
        return ViableSize(*sizes)

    def growth_at(self, size: float | None) -> float:
        """Of the runs nearest in size."""
        full = [tried for tried, runs in self.tried if runs == self.runs]
        nearest = min(full, key=lambda tried: abs(math.log(tried / (size or LADDER[-1]))))
        return self.tried[nearest, self.runs].growth

    def risk(self, size: float, threshold: float, years: int, runs: int | None = None) -> float:
        return float(self.over_time(size, threshold, runs)[self.checkpoints.index(years)])

    def over_time(self, size: float, threshold: float, runs: int | None = None) -> Array:
        runs = runs or self.runs
        if (size, runs) not in self.tried:
            plan = replace(self.plan_at(size), runs=runs)
            lost = {each: share_lost(plan, each / size)[0] for each in self.thresholds}
            self.tried[size, runs] = Trial(lost, float(realised_growth(plan)))
        return self.tried[size, runs].lost[threshold]

    def points(self, threshold: float, years: int) -> list[RiskPoint]:
        """On every other rung, with fewer runs where the search did not go."""
        few, points = min(self.runs, max(2000, self.runs // 10)), []
        for size in [size for size in LADDER[::2] if size >= threshold]:
            runs = self.runs if (size, self.runs) in self.tried else few
            risk = self.risk(size, threshold, years, runs)
            if risk * runs < FEWEST_LOST / 2:
                break
            points.append(RiskPoint(size, risk, runs))
        return points

    def _scout(self, threshold: float, years: int, risk: float, step: Step) -> int:
        """The first rung that seems safe, found with few runs."""

        def safe(size: int, runs: int) -> bool:
            step()
            return (
                size > threshold and self.risk(size, threshold, years, min(runs, self.runs)) <= risk
            )

        rough = bisect_left(
            LADDER, True, key=lambda size: safe(size, math.ceil(FEWEST_LOST / risk))
        )
        near = max(0, rough - 2), min(len(LADDER), rough + 1)
        rung = bisect_left(LADDER, True, *near, key=lambda size: safe(size, math.ceil(100 / risk)))
        return min(rung, len(LADDER) - 1)

    def _solve(
        self, threshold: float, years: int, level: float, rung: int, step: Step
    ) -> int | None:
        def risk(size: int) -> float:
            step()
            return self.risk(size, threshold, years) if size > threshold else 1.0

        while risk(LADDER[rung]) > level:
            rung += 1
            if rung == len(LADDER):
                return None
        while rung and risk(LADDER[rung - 1]) <= level:
            rung -= 1
        low, high = LADDER[max(rung - 1, 0)], LADDER[rung]
        while risk(low) > STEEPEST * risk(high):
            if high - low <= max(1, low // 200):
                return high
            middle = (low + high) // 2
            low, high = (middle, high) if risk(middle) > level else (low, middle)
        if low == high:
            return high
        along = math.log(risk(low) / level) / math.log(risk(low) / risk(high))
        return min(high, math.ceil(low * (high / low) ** along))
