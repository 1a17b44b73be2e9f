"""Whether the groups of fish that a fit pooled are alike, by each column that it did not use."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import NamedTuple

import numpy as np
from scipy.special import chdtrc, fdtrc

from rpa.core.arrays import Array
from rpa.core.errors import brief
from rpa.data.grid import is_number
from rpa.data.reading import Decision
from rpa.data.roles import GROUPING
from rpa.data.sample import Sample, Selection
from rpa.fitting.checks import Misreading
from rpa.fitting.estimates import Estimate, NoEstimate
from rpa.wording import Message

# Many columns are tried, so a difference must be both beyond doubt and large enough to matter.
CHANCE = 0.001
MATTERS = {
    "length_at_age": 1.10,
    "length_at_recapture": 1.05,
    "weight_at_length": 1.15,
    "length": 1.25,
    "eggs": 1.25,
    "recruits": 1.5,
    "survival": 1.2,
    "mortality": 1.3,
}
LIKE_SPECIES = {"length_at_age": 1.5, "weight_at_length": 1.4}
FEWEST_FISH, MOST_GROUPS, MOST_NUMBERED_GROUPS, MOST_SHOWN = 3, 100, 12, 6


class Split(NamedTuple):
    """The groups into which one column parts some rows."""

    column: str
    recognised: bool  # as a site, a sex, a gear or a time
    names: list[str]
    group: Array  # of each row; -1 for one that is in none


def require_one_species(sample: Sample) -> None:
    for column, why in sample.roles.claims("species"):
        labels, header = (
            sample.records.levels(column).labels(),
            brief(sample.records.header[column]),
        )
        names, rows = list(map(brief, labels.cells)), int((labels.of_row >= 0).sum())
        sample.reading.decide(Decision("column", why, header, meaning="species", rows=rows))
        if len(names) > 1:
            values = {"column": header, "first": names[0]}
            shown = [*names[:MOST_SHOWN], "…"] if len(names) > MOST_SHOWN else names
            if not sample.directions.pool:
                problem = Message("fitting.errors.several_species", **values, names=shown)
                raise Misreading(problem, place=sample.records.grid.origin)
            sample.reading.note(
                Message("fitting.warnings.species_pooled", file=sample.file, **values, names=shown)
            )


def compare_curves(rows: Selection, seen: Array, expected: Array, what: str) -> list[Message]:
    """By how far each group lies above or below the common curve."""
    warnings, usable = [], (seen > 0) & (expected > 0)
    for split in _splits(rows):
        inside = usable & (split.group >= 0)
        along = np.log(expected[inside])
        shifts, chance = _shifts(np.log(seen[inside]) - along, along, split.group[inside])
        if not chance < CHANCE:
            continue
        high, low = int(np.nanargmax(shifts)), int(np.nanargmin(shifts))
        ratio = np.exp(shifts[high] - shifts[low])
        values = {
            "file": rows.sample.file,
            "column": split.column,
            "what": Message(f"fitting.notes.measure.{what}"),
            "high": split.names[high],
            "low": split.names[low],
            "more": ratio - 1,
        }
        directions = rows.sample.directions
        unexplained = not (split.recognised or directions.pool or directions.as_is)
        if unexplained and ratio > LIKE_SPECIES.get(what, np.inf):
            problem = Message("fitting.errors.like_species", **values)
            raise Misreading(problem, place=rows.sample.records.grid.origin)
        if ratio > MATTERS[what]:
            warnings.append(Message("fitting.warnings.groups_differ", **values))
    return warnings


def compare_maturity(rows: Selection, expected: Array) -> list[Message]:
    warnings = []
    for split in _splits(rows) if "count" in rows.values else ():
        inside = split.group >= 0
        some, group = rows.only(inside), split.group[inside]
        fish = np.maximum(np.bincount(group, some["count"]), 1e-12)
        shares = np.bincount(group, some["count"] * some["mature"]) / fish
        restates_maturity = np.average(shares * (1 - shares), weights=fish) < 0.05
        if restates_maturity and not split.recognised:
            continue
        excess = shares - np.bincount(group, some["count"] * expected[inside]) / fish
        if maturity_differs(some, expected[inside], group) and np.ptp(excess) > 0.05:
            names = {"early": split.names[excess.argmax()], "late": split.names[excess.argmin()]}
            about = {"file": rows.sample.file, "column": split.column}
            warnings.append(Message("fitting.warnings.maturity_differs", **about, **names))
    return warnings


def maturity_differs(
    rows: Selection, expected: Array, group: Array, chance: float = CHANCE
) -> bool:
    """A score test of the mature fish in each group against those that the curve expects."""
    fish = rows.values.get("count", np.ones(len(rows)))
    excess = np.bincount(group, fish * (rows["mature"] - expected))
    variance = np.bincount(group, fish * expected * (1 - expected))
    telling = variance > 0.5
    if telling.sum() < 2:
        return False
    score = (excess[telling] ** 2 / variance[telling]).sum()
    return bool(chdtrc(telling.sum() - 1, score) < chance)


def compare_mortality(rows: Selection, estimate: Callable[[Selection], Estimate]) -> list[Message]:
    """By Cochran's test of each group's own catch curve."""
    warnings = []
    for split in _splits(rows):
        found = {}
        for number, name in enumerate(split.names):
            with suppress(NoEstimate):
                found[name] = estimate(rows.only(split.group == number))
        if len(found) < 2:
            continue
        z = np.array([each.estimate for each in found.values()])
        weights = np.array([1 / max(each.se or 0, 1e-6) ** 2 for each in found.values()])
        spread = weights @ (z - np.average(z, weights=weights)) ** 2
        if chdtrc(len(z) - 1, spread) < CHANCE and z.max() > MATTERS["mortality"] * z.min():
            ranked = sorted(found, key=lambda name: -found[name].estimate)
            if len(ranked) > MOST_SHOWN:
                ranked = ranked[: MOST_SHOWN // 2] + ranked[-MOST_SHOWN // 2 :]
            each = [Message("fitting.notes.group_z", name=n, z=found[n].estimate) for n in ranked]
            about = {"file": rows.sample.file, "column": split.column}
            warnings.append(Message("fitting.warnings.mortality_differs", **about, groups=each))
    return warnings


def _shifts(residual: Array, along: Array, group: Array) -> tuple[Array, float]:
    """Each group's level in an analysis of covariance, and the chance of levels so far apart."""
    fish = np.bincount(group).astype(float)
    groups = np.count_nonzero(fish)
    spare = len(group) - groups - 1
    if groups < 2 or spare < 2:
        return fish, 1.0
    fish[fish == 0] = np.nan
    means, centres = np.bincount(group, residual) / fish, np.bincount(group, along) / fish
    slope, within = _through_origin(along - centres[group], residual - means[group])
    _, pooled = _through_origin(along - along.mean(), residual - residual.mean())
    ratio = max(pooled - within, 0) / (groups - 1) / max(within / spare, 1e-12)
    return means - slope * centres, float(fdtrc(groups - 1, spare, ratio))


def _through_origin(x: Array, y: Array) -> tuple[float, float]:
    """The slope, and the sum of squares about it."""
    slope = x @ y / (x @ x) if x @ x > 1e-12 else 0.0
    return slope, float(((y - slope * x) ** 2).sum())


def _splits(rows: Selection) -> Iterator[Split]:
    records, roles = rows.sample.records, rows.sample.roles
    used = {decision.column for decision in rows.sample.reading.decisions}
    for column, header in enumerate(records.header):
        found, name = set(roles.of(column)), brief(header)
        if found == {"date"} and [claim.column for claim in roles.claims("year")] == [column]:
            if (year := rows.sample.peek("year")) is None:
                continue
            years, group = np.unique(np.nan_to_num(year.values), return_inverse=True)
            names, group = [f"{each:.0f}" for each in years], np.where(year.values > 0, group, -1)
        elif found <= set(GROUPING) and header and (name not in used or "sex" in found):
            names, group = records.levels(column).labels()
        else:
            continue
        if len(names) > (
            MOST_GROUPS if found or not all(map(is_number, names)) else MOST_NUMBERED_GROUPS
        ):
            continue
        group = _without_rare(group[rows.places])
        if "sex" in found and (sex := rows.sample.peek("sex")) and (sex.values == 1).any():
            group = np.where(np.isnan(sex.values[rows.places]), -1, group)  # the young, mostly
        if len(np.unique(group[group >= 0])) > 1 and (found or not _restates_size(rows, group)):
            yield Split(name, bool(found), list(map(brief, names)), group)


def _without_rare(group: Array) -> Array:
    sizes = np.bincount(group + 1)
    return np.where(sizes[group + 1] >= FEWEST_FISH, group, -1)


def _restates_size(rows: Selection, group: Array) -> bool:
    """Whether the groups are only classes of length or of age."""
    for quantity in filter(None, map(rows.sample.peek, ("length", "age"))):
        size = quantity.values[rows.places]
        parts = [size[(group == each) & ~np.isnan(size)] for each in np.unique(group[group >= 0])]
        ranges = sorted((part.min(), part.max()) for part in parts if len(part))
        lows, highs = np.reshape(ranges, (-1, 2)).T
        gaps = lows[1:] - highs[:-1]
        # Two species may not overlap either, but two classes of one meet at their boundary.
        if len(gaps) and (gaps >= 0).all() and (len(gaps) > 1 or gaps[0] <= max(1, highs[0] / 4)):
            return True
    return False
