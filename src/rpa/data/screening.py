"""Numbers that are no measurement: codes for a missing value, and sizes that no such fish has."""

import re
from typing import NamedTuple

import numpy as np

from rpa.core.arrays import Array
from rpa.data.quantities import Quantity
from rpa.data.reading import Decision, role_name
from rpa.wording import Message

CODE = re.compile(r"9{2,}(\.9+)?|9\.9{2,}|9+8|8{2,}|7{2,}")
SHORT_CODE = 9  # where ages have one digit; many fish really are that old
NEIGHBOURS, FEWEST_ROWS, FEWEST_VALUES, FEWEST_MISFITS = 10, 15, 5, 4


class Bounds(NamedTuple):
    most: float  # of any freshwater fish, in mm, grams or years
    code_gap: float  # a code is at least this many times the largest real value
    gap: float  # and any other value is out of reach at this many times
    scatter: float  # fish alike in another measure differ in this one by less than this factor


BOUNDS = {
    "age": Bounds(200, 1.6, 3.0, 2.0),
    "length": Bounds(7500, 1.6, 2.5, 1.25),
    "weight": Bounds(2e6, 4.0, 15.0, 2.0),
    "fecundity": Bounds(1e8, 4.0, 30.0, 4.0),
    "release_length": Bounds(7500, 1.6, 2.5, 1.25),
    "recapture_length": Bounds(7500, 1.6, 2.5, 1.25),
}
TALLY_BOUNDS = Bounds(np.inf, 2.0, np.inf, np.inf)
TALLIES = ("catch", "count", "effort", "stock", "recruits", "at_large")
# What else is known of the same fish, best first.
WITNESSES = {
    "age": ("length",),
    "length": ("weight", "age"),
    "weight": ("length",),
    "fecundity": ("length", "weight"),
}


class Witness(NamedTuple):
    """Another measure of the same fish, which rises with the one that is screened."""

    role: str
    values: Array


def screen(quantity: Quantity, role: str, about: dict[str, str], witnesses: list[Witness]) -> None:
    """Puts aside what is no measurement, and says so. `about` names the file and the column."""
    if role not in BOUNDS and role not in TALLIES:
        return
    assert quantity.written is not None
    bounds, written = BOUNDS.get(role, TALLY_BOUNDS), quantity.written

    def put_aside(rows: Array, kind: str) -> None:
        shown = ", ".join(f"{value:.10g}" for value in np.unique(written[rows])[:5])
        count = int(rows.sum())
        quantity.put_aside(rows, Message(f"reading.notes.reason.{kind}", what=role_name(role)))
        why = Message(f"reading.notes.why.{kind}")
        quantity.decisions.append(
            Decision("code", why, about["column"], shown, "missing", None, count)
        )
        quantity.notes.append(
            Message(f"reading.warnings.{kind}", **about, value=shown, count=count)
        )

    codes = _like_codes(written[quantity.values > 0])
    others = (quantity.values > 0) & ~np.isin(written, codes)
    for code in codes:
        rows = written == code
        if _is_code(code, rows, written, others, role, witnesses):
            put_aside(rows, "code")
    if role == "age" and witnesses:
        rows = written == SHORT_CODE
        oldest = not (written[others] > SHORT_CODE).any()
        suspect = rows.sum() >= FEWEST_MISFITS and (oldest or rows.mean() > 0.25)
        if suspect and _belied(SHORT_CODE, rows, written, others & ~rows, witnesses):
            put_aside(rows, "code")
        unaged = _zeros_that_are_unaged(quantity.values, witnesses[0].values)
        if unaged.any():
            put_aside(unaged, "zero_age")
    if (beyond := _out_of_reach(quantity.values, bounds, witnesses)).any():
        put_aside(beyond, "out_of_reach")


def without_codes(quantity: Quantity) -> Array:
    """Its values, less any that might be a code, so that it can bear witness to another."""
    assert quantity.written is not None
    suspect = np.isin(quantity.written, _like_codes(quantity.written))
    return np.where(suspect, np.nan, quantity.values)


def _like_codes(written: Array) -> list[float]:
    return [value for value in np.unique(written[written > 9.9]) if CODE.fullmatch(f"{value:.10g}")]


def _is_code(
    code: float, rows: Array, written: Array, others: Array, role: str, witnesses: list[Witness]
) -> bool:
    if not others.any():
        return False
    if code > BOUNDS.get(role, TALLY_BOUNDS).code_gap * written[others].max():
        if role in TALLIES:
            return code >= 999
        return not _borne_out(rows, others, witnesses)
    # Within the range of real values, only the fish themselves can tell.
    if rows.sum() < 3 and code < 999 and role != "age":
        return False
    return _belied(code, rows, written, others, witnesses)


def _belied(
    code: float, rows: Array, written: Array, others: Array, witnesses: list[Witness]
) -> bool:
    """Whether many of the fish that share a value could not have it. Some will fit it by chance."""
    for witness in witnesses:
        known = witness.values > 0
        if (rows & known).any() and (others & known).sum() >= FEWEST_ROWS:
            misfits = _misfits(code, written[others & known], witness, others & known, rows & known)
            return bool(misfits.mean() >= (0.35 if misfits.sum() >= FEWEST_MISFITS else 0.5))
    return False


def _misfits(value: float, values: Array, witness: Witness, others: Array, rows: Array) -> Array:
    """Which of these fish are unlike those whose values lie just below and just above theirs."""
    order = np.argsort(values, kind="stable")
    values, seen = values[order], witness.values[others][order]
    at = int(np.searchsorted(values, value))
    # Ties are taken whole, or a file sorted by lake would give neighbours from one lake alone.
    low, high = values[max(at - NEIGHBOURS, 0)], values[min(at + NEIGHBOURS, len(values)) - 1]
    below, above = seen[:at][values[:at] >= low], seen[at:][values[at:] <= high]
    scatter = BOUNDS[witness.role].scatter
    least = np.quantile(below, 0.25) / scatter if len(below) else 0.0
    most = np.quantile(above, 0.75) * scatter if len(above) else np.inf
    return (witness.values[rows] < least) | (witness.values[rows] > most)


def _borne_out(rows: Array, others: Array, witnesses: list[Witness]) -> bool:
    """Whether these fish stand as far above the rest by another measure."""
    for witness in witnesses:
        own, rest = (witness.values[part & (witness.values >= 0)] for part in (rows, others))
        if len(own) and len(rest):
            return bool(own.min() > BOUNDS[witness.role].scatter * rest.max())
    return False


def _zeros_that_are_unaged(age: Array, length: Array) -> Array:
    """A 0 means "not aged" if fish of age 0 are as long as those two ages on."""
    measured = length > 0
    zeros, aged = (age == 0) & measured, (age > 0) & measured
    if not zeros.any() or aged.sum() < FEWEST_ROWS:
        return np.zeros(len(age), bool)
    youngest = aged & (age < age[aged].min() + 1)
    older = aged & ~youngest & (age < age[aged].min() + 3)
    longest = np.quantile(length[youngest], 0.9) * BOUNDS["length"].scatter
    if older.any():
        longest = max(longest, np.median(length[older]))
    if (length[zeros] > longest).mean() < 0.05:
        return np.zeros(len(age), bool)
    # Fish well short of the youngest aged ones may really be young of the year.
    return (age == 0) & ~(length < length[youngest].min() / BOUNDS["length"].scatter)


def _out_of_reach(values: Array, bounds: Bounds, witnesses: list[Witness]) -> Array:
    beyond = values > bounds.most
    usable = (values > 0) & ~beyond
    distinct = np.unique(values[usable])
    if usable.sum() < FEWEST_ROWS:
        return beyond
    for top in range(max(len(distinct) - 3, FEWEST_VALUES), len(distinct)):
        rows = usable & (values >= distinct[top])
        apart = distinct[top] > bounds.gap * distinct[top - 1]
        if apart and not _borne_out(rows, usable & ~rows, witnesses):
            return beyond | rows
    return beyond
