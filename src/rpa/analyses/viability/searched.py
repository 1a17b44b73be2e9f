"""Risk where size itself matters: a search over sizes, on common random numbers."""

import math
from bisect import bisect_left

import numpy as np

from rpa.analyses.viability.scaled import FEWEST_LOST, TIE, Estimate, Point, ranks
from rpa.core.arrays import Array
from rpa.core.progress import Step, task
from rpa.engine.projection import growth
from rpa.model.simulation import Simulation
from rpa.wording import say


def ladder(top: float) -> list[int]:
    """Sizes are tried on fixed rungs, so an answer does not depend on what else was asked."""
    return sorted({round(2 ** (rung / 2)) for rung in range(int(2 * math.log2(top)) + 1)})


LADDER = ladder(2**30)
STEEPEST = 2.0  # the fall in risk between two sizes that may be bridged by interpolation


class SearchedRisk:
    def __init__(
        self,
        simulation: Simulation,
        chance: float,
        thresholds: list[float],
        checkpoints: list[int],
        runs: int,
    ) -> None:
        self.simulation, self.chance, self.runs = simulation, chance, runs
        self.thresholds, self.checkpoints = thresholds, checkpoints
        self.tried: dict[tuple[float, int], tuple[Array, float]] = {}

    def mvp(self, threshold: float, years: int, risk: float) -> Estimate:
        with task(say("words.searching")) as step:
            rung = self._scout(threshold, years, risk, step)
            levels = (rank / self.runs for rank in ranks(self.runs, risk))
            sizes = [self._solve(threshold, years, level, rung, step) for level in levels]
        return Estimate(*sizes)

    def growth_at(self, size: float | None) -> float:
        """Of the runs nearest in size."""
        full = [tried for tried, runs in self.tried if runs == self.runs]
        nearest = min(full, key=lambda tried: abs(math.log(tried / (size or LADDER[-1]))))
        return self.tried[nearest, self.runs][1]

    def risk(self, size: float, threshold: float, years: int, runs: int | None = None) -> float:
        return float(self.over_time(size, threshold, runs)[self.checkpoints.index(years)])

    def over_time(self, size: float, threshold: float, runs: int | None = None) -> Array:
        key = (size, runs or self.runs)
        if key not in self.tried:
            paths = self.simulation.run(
                key[1], np.array(self.checkpoints), [self.chance], size=size
            )
            lost = [(paths.lowest[0] <= t * TIE / size).mean(axis=1) for t in self.thresholds]
            self.tried[key] = np.array(lost), growth(paths)
        return self.tried[key][0][self.thresholds.index(threshold)]

    def curve(self, threshold: float, years: int) -> list[Point]:
        """On every other rung, with fewer runs where the search did not go."""
        few, points = min(self.runs, max(2000, self.runs // 10)), []
        for size in [size for size in LADDER[::2] if size >= threshold]:
            runs = self.runs if (size, self.runs) in self.tried else few
            risk = self.risk(size, threshold, years, runs)
            if risk * runs < FEWEST_LOST / 2:
                break
            points.append(Point(size, risk, runs))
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
