"""Finding where a simulated quantity just meets a goal, with few runs far from it and all near it.

Every trial uses the same random numbers, so the quantity changes smoothly with the value tried.
"""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import NamedTuple

CLEAR = 4.0  # standard errors from the goal, at which more runs could not change the verdict
FEWEST_RUNS, MORE_RUNS = 400, 5  # of a first look; and the factor for each closer one
# After this many trials with all the runs, a gap this small beside the error is not worth closing.
FULL_TRIALS, NEGLIGIBLE = 6, 0.5
LOOKS_AT_A_PEAK = 6
Z = 1.96


class Trial(NamedTuple):
    margin: float  # by how much the goal is met; negative where it is missed
    error: float
    runs: int

    @property
    def meets(self) -> bool:
        return self.margin >= -1e-12


class Crossing(NamedTuple):
    """`bound` is least or most; or all or none, where the verdict is the same over the range."""

    bound: str
    value: float
    lower: float | None = None
    upper: float | None = None
    elsewhere: tuple[float, ...] = ()  # roughly where else the verdict changes


class Search:
    def __init__(
        self, trial: Callable[[float, int], Trial], runs: int, rounded: Callable[[float], float]
    ) -> None:
        """`trial` takes a value and a number of runs. Only `rounded` values are tried."""
        self.trial, self.runs, self.rounded = trial, runs, rounded
        self.tried: dict[float, Trial] = {}
        self.looks_left = LOOKS_AT_A_PEAK

    def crossing(self, ladder: Sequence[float], near: float, least_if_flat: bool) -> Crossing:
        """The one nearest to `near`. The ladder is the values that are looked at first."""
        for value in ladder:
            self._try(value, self._first_runs)
        while True:
            pairs = [(a, b) for a, b in pairwise(sorted(self.tried)) if self._differ(a, b)]
            if not pairs:
                if self._settle(self._most_doubtful()) or self._look_beside_a_peak():
                    continue
                return self._uniform(least_if_flat)
            low, high = min(pairs, key=lambda pair: max(pair[0] - near, near - pair[1], 0))
            if self._settle(low) or self._settle(high):
                continue
            if (middle := self._between(low, high)) is not None:
                self._try(middle, min(self.tried[low].runs, self.tried[high].runs))
                continue
            value = high if self.tried[high].meets else low
            if self.tried[value].runs < self.runs:
                self._try(value, self.runs)
                continue
            lower, upper = self._end(low, high, -1), self._end(low, high, 1)
            others = [b for a, b in pairs if (a, b) != (low, high) and self._is_clear(a, b)]
            elsewhere = [b for b in others if b < (lower or low) or b > (upper or high)]
            bound = "least" if value == high else "most"
            return Crossing(bound, value, lower, upper, tuple(elsewhere))

    def _try(self, value: float, runs: int) -> None:
        self.tried[value] = self.trial(value, min(runs, self.runs))

    def _differ(self, one: float, other: float) -> bool:
        return self.tried[one].meets != self.tried[other].meets

    def _is_clear(self, *values: float) -> bool:
        trials = [self.tried[value] for value in values]
        return any(abs(trial.margin) > CLEAR * trial.error for trial in trials)

    def _settle(self, value: float) -> bool:
        """Takes a closer look if its verdict is in doubt, and says whether it did."""
        trial = self.tried[value]
        if trial.runs == self.runs or self._is_clear(value):
            return False
        self._try(value, trial.runs * MORE_RUNS)
        return True

    def _look_beside_a_peak(self) -> bool:
        """Where too little and too much both fail, the goal may be met between two values tried."""
        values, best = sorted(self.tried), self._most_doubtful()
        peak = self.tried[best]
        ends = (self.tried[values[0]], self.tried[values[-1]])
        stands_out = all(peak.margin - end.margin > CLEAR * end.error for end in ends)
        if peak.meets or not stands_out or not self.looks_left:
            return False
        self.looks_left -= 1
        at = values.index(best)
        middles = {self.rounded((best + values[at + way]) / 2) for way in (-1, 1)}
        for middle in sorted(middles - set(values)):
            self._try(middle, self._first_runs)
        return len(self.tried) > len(values)

    @property
    def _first_runs(self) -> int:
        return max(FEWEST_RUNS, self.runs // MORE_RUNS**2)

    def _most_doubtful(self) -> float:
        return min(self.tried, key=lambda value: abs(self.tried[value].margin))

    def _uniform(self, least_if_flat: bool) -> Crossing:
        low, *_, high = sorted(2 * list(self.tried))
        first, last = self.tried[low], self.tried[high]
        if first.meets:
            gap = last.margin - first.margin
            flat = not abs(gap) > CLEAR * max(first.error, last.error)
            bound, value = "all", low if (least_if_flat if flat else gap > 0) else high
        else:
            bound, value = "none", self._most_doubtful()
        if self.tried[value].runs < self.runs:
            self._try(value, self.runs)
            if self.tried[value].meets != first.meets:
                return self.crossing((), value, least_if_flat)
        return Crossing(bound, value)

    def _between(self, low: float, high: float) -> float | None:
        """The next value to try, or None where the two are as near as they need be."""
        first, last = self.tried[low], self.tried[high]
        gap, error = abs(last.margin - first.margin), max(first.error, last.error)
        full = sum(trial.runs == self.runs for trial in self.tried.values())
        if (
            full >= FULL_TRIALS
            and first.runs == last.runs == self.runs
            and gap <= NEGLIGIBLE * error
        ):
            return None
        shares = [0.5]
        # Close in, the quantity is nearly a line. Far out it may be a step, and halving is safest.
        if math.isfinite(gap) and gap < 10 * CLEAR * error:
            shares.insert(0, min(0.9, max(0.1, abs(first.margin) / gap)))
        middles = (self.rounded(low + share * (high - low)) for share in shares)
        return next((middle for middle in middles if low < middle < high), None)

    def _end(self, low: float, high: float, way: int) -> float | None:
        """Of the Monte Carlo interval: where the margin passes what chance alone could give."""
        start, other = (high, low) if way > 0 else (low, high)
        sign = 1 if self.tried[start].meets else -1
        reach = Z * self.tried[high if self.tried[high].meets else low].error
        outward = sorted((v for v in self.tried if (v - start) * way >= 0), reverse=way < 0)
        for inner, outer in pairwise([other, *outward]):
            before, after = (sign * self.tried[value].margin for value in (inner, outer))
            if after >= reach:
                share = (reach - before) / (after - before) if math.isfinite(after - before) else 1
                end = inner + share * (outer - inner)
                return max(end, start) if way > 0 else min(end, start)
        return None
