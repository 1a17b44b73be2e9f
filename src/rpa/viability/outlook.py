"""What the counts of a projection say: their course, the risk of loss and the chance of success."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from rpa.core.arrays import Array
from rpa.core.store import stored
from rpa.simulation.plan import Plan, Transfer
from rpa.simulation.splitting import History, histories
from rpa.viability.losses import TIE

QUANTILES = (0.025, 0.5, 0.975)


class Yardstick(NamedTuple):
    """What counts are measured against."""

    threshold: float
    targets: tuple[
        float | None, ...
    ]  # of each site; and last, if there are several, of their total
    sustained: int
    decline_years: int
    declines: tuple[float, ...] = ()  # those whose chance is wanted


class Prospects(NamedTuple):
    """NaN where undefined. The errors are Monte Carlo standard errors."""

    extinction_risk: float
    success: float
    years_to_target: float
    decline: float
    occupied: float
    years_to_target_error: float
    decline_error: float
    occupied_error: float


class Course(NamedTuple):
    """Each by year."""

    lower: Array
    median: Array
    upper: Array
    mean: Array
    extinction_risk: Array
    target_chance: Array


class Outlook(NamedTuple):
    prospects: Prospects
    decline_chances: Array
    course: Course | None


def outlooks(plan: Plan, yardstick: Yardstick, with_course: bool = True) -> list[Outlook]:
    """Of each site; and last, if there are several, of their total."""
    ends = np.cumsum([len(Prospects._fields), len(yardstick.declines)])
    found = []
    for row in _measured(plan, yardstick, with_course):
        prospects, chances, yearly = np.split(row, ends)
        course = Course(*yearly.reshape(len(Course._fields), -1)) if with_course else None
        found.append(Outlook(Prospects(*prospects.tolist()), chances, course))
    return found


@stored
def _measured(plan: Plan, yardstick: Yardstick, with_course: bool) -> Array:
    rows, sites = {}, len(plan.sites)
    occupied = np.zeros(plan.runs)
    for history in _with_total(plan):
        spread = _spread(history.counts) if with_course else None
        for at, times in history.times.items():
            runs = Runs(history.counts, times, yardstick, at, _last_release(plan, at))
            numbers = runs.prospects(occupied if at == sites else None)
            rows[at] = [np.array(numbers), runs.decline_chances()]
            if spread is not None:
                rows[at] += [*(spread * times), runs.risk_by_year(), runs.target_chances()]
            occupied = occupied + runs.above[-1]
    return np.array([np.concatenate(rows[at]) for at in sorted(rows)])


def _with_total(plan: Plan) -> Iterator[History]:
    several = len(plan.sites) > 1
    total = np.zeros((len(plan.checkpoints), plan.runs if several else 0))
    for history in histories(plan):
        if several:
            times = sum(history.times.values())
            total += history.counts if times == 1 else history.counts * times
        yield history
    if several:
        yield History(total, {len(plan.sites): 1.0})


def _spread(counts: Array) -> Array:
    """The quantiles and the mean, by year. A full sort is quicker than NumPy's selection."""
    ordered = np.sort(counts, axis=1)
    return np.array([*(_quantile(ordered, level) for level in QUANTILES), counts.mean(axis=1)])


def _quantile(ordered: Array, level: float) -> Array:
    """One of the values, so that whole fish stay whole."""
    return ordered[..., max(0, math.ceil(level * ordered.shape[-1]) - 1)]


def _last_release(plan: Plan, site: int) -> int | None:
    """The last year in which fish are put in. A move brings none to the total."""
    years = [
        int(np.flatnonzero(event.fish)[-1]) + 1
        for event in plan.events
        if isinstance(event, Transfer) and event.survival and any(event.fish)
        if (event.source is None if site == len(plan.sites) else event.destination == site)
    ]
    return max(years, default=None)


class Runs:
    """Those of one population. Its counts are `counts` × `times`, by year and run."""

    def __init__(
        self, counts: Array, times: float, yardstick: Yardstick, at: int, last_release: int | None
    ) -> None:
        self.counts, self.yardstick, self.never = counts, yardstick, len(counts)
        target = yardstick.targets[at]
        self.target = None if target is None else target / times / TIE
        self.above = counts > yardstick.threshold / times * TIE
        self.there = None if self.target is None else counts >= self.target
        self.lost_in = self._year_lost(last_release)
        started = counts[0] > 0
        self.declines = np.sort(1 - counts[yardstick.decline_years, started] / counts[0, started])

    def prospects(self, occupied: Array | None) -> Prospects:
        decline, decline_error = _median(self.declines)
        years = years_error = success = math.nan
        if self.there is not None:
            arrivals = self._first(self.there).astype(float)
            years, years_error = _median(np.sort(arrivals))
            years = math.nan if years == self.never else years
            with np.errstate(divide="ignore"):
                kept = np.exp(np.log(self.counts[-self.yardstick.sustained :]).mean(axis=0))
            success = ((kept >= self.target) & (self.lost_in == self.never)).mean()
        return Prospects(
            extinction_risk=(self.lost_in < self.never).mean(),
            success=success,
            years_to_target=years,
            decline=decline,
            occupied=math.nan if occupied is None else occupied.mean(),
            years_to_target_error=years_error,
            decline_error=decline_error,
            occupied_error=math.nan if occupied is None else occupied.std() / len(occupied) ** 0.5,
        )

    def decline_chances(self) -> Array:
        if not len(self.declines):
            return np.full(len(self.yardstick.declines), np.nan)
        return np.array([(self.declines * TIE >= each).mean() for each in self.yardstick.declines])

    def risk_by_year(self) -> Array:
        lost = np.bincount(self.lost_in, minlength=self.never + 1)[:-1]
        return np.array(lost.cumsum() / len(self.lost_in))

    def target_chances(self) -> Array:
        if self.there is None:
            return np.full(self.never, np.nan)
        return np.array(np.count_nonzero(self.there, axis=1) / self.there.shape[1])

    def _year_lost(self, last_release: int | None) -> Array:
        """A run that starts at or below the threshold is judged from the year after the last
        release. With no such year it is judged once it rises, and if it never does, from the start.
        """
        if self.above[0].all():
            return self._first(~self.above)
        if last_release is not None and last_release + 1 < self.never:
            judged_from = np.where(self.above[0], 0, last_release + 1)
        else:
            judged_from = self._first(self.above) % self.never
        return self._first(~self.above & (np.arange(self.never)[:, None] >= judged_from))

    def _first(self, happens: Array) -> Array:
        """The first such year of each run, or `never`. Row by row, as that is how it lies."""
        first, pending = np.zeros(happens.shape[1], np.int16), np.ones(happens.shape[1], bool)
        for year in happens:
            pending &= ~year
            first += pending
        return first


def _median(ordered: Array) -> tuple[float, float]:
    """With its standard error, from the ranks one error to each side."""
    if not len(ordered):
        return math.nan, math.nan
    reach = 0.5 / math.sqrt(len(ordered))
    low, middle, high = (float(_quantile(ordered, 0.5 + by)) for by in (-reach, 0, reach))
    return middle, (high - low) / 2
