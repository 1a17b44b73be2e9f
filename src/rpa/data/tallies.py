"""Maturity as a code for each fish, as a tally of the fish in a row, or as a share of them."""

from dataclasses import replace

import numpy as np

from rpa.core.errors import InputError, brief
from rpa.data.numbers import is_error
from rpa.data.quantities import Quantity
from rpa.data.sample import Sample, Selection
from rpa.wording import Message


def take_maturity(sample: Sample, by: str) -> Selection:
    """Rows with the role `by`, the share `mature`, and the `count` of fish if it is known."""
    numbers = _as_numbers(sample)
    if numbers is None:
        return sample.take_counted(by, "mature")
    values = numbers.values[~np.isnan(numbers.values)]
    about = {"file": sample.file, "column": brief(sample.header("mature"))}
    if sample.has("immature") and not numbers.unit and (values == np.rint(values)).all():
        rows = _select(sample, by, numbers, "immature")
        return _from_tallies(rows.having(count=rows["mature"] + rows["immature"]), about)
    count_role = next((role for role in ("count", "total") if sample.has(role)), None)
    if count_role and _is_tally(numbers, sample.peek(count_role)):
        rows = _select(sample, by, numbers, count_role)
        return _from_tallies(rows.having(count=rows[count_role]), about)
    if count_role is None and "count" not in sample.roles.asked:
        _ask_for_totals(sample, numbers)
    if _is_percent(numbers):
        sample.reading.note(Message("reading.notes.percent_mature", **about))
        numbers = replace(numbers, values=numbers.values / 100, unit="%")
    elif not (values.max() <= 1 and ((values > 0) & (values < 1)).any()):
        return sample.take_counted(by, "mature")
    if count_role is None:
        return _select(sample, by, numbers)
    rows = _select(sample, by, numbers, count_role)
    return rows.having(count=rows[count_role]).only(rows[count_role] > 0)


def _as_numbers(sample: Sample) -> Quantity | None:
    column = sample.roles.claim("mature").column
    if sample.directions.mature or sample.roles.layout.codes.get("mature"):
        return None
    cells = [cell for cell in sample.roles.filled(column) if not is_error(cell)]
    if not all(any(map(str.isdigit, cell)) for cell in cells):
        return None
    try:
        numbers = sample.numbers("mature", column)
    except InputError:
        return None
    return None if np.isnan(numbers.values).all() else numbers


def _ask_for_totals(sample: Sample, mature: Quantity) -> None:
    """Tallies would pass for percents or codes, if the header of the fish examined is not known."""
    if len(np.unique(mature.values[~np.isnan(mature.values)])) < max(4, len(mature.values) / 2):
        return
    for column in sample.roles.unnamed_numbers():
        if _is_tally(mature, sample.numbers("count", column)):
            names = {"column": sample.header("mature"), "total": sample.records.header[column]}
            problem = Message("reading.errors.maybe_tallies", **{k: brief(names[k]) for k in names})
            raise InputError(problem, place=sample.records.grid.origin)


def _select(sample: Sample, by: str, mature: Quantity, *others: str) -> Selection:
    quantities = {by: sample.use(by), "mature": sample.use("mature", mature)}
    return sample.select(quantities | {role: sample.use(role) for role in others})


def _from_tallies(rows: Selection, about: dict[str, str]) -> Selection:
    rows.sample.reading.note(Message("reading.notes.tallies", **about))
    rows = rows.only(rows["count"] > 0)
    return rows.having(mature=rows["mature"] / rows["count"])


def _is_tally(mature: Quantity, count: Quantity | None) -> bool:
    """As opposed to codes such as 1 and 2, each with its number of fish."""
    if count is None or mature.unit:
        return False
    known = ~np.isnan(mature.values + count.values)
    ripe, fish = mature.values[known], count.values[known]
    if not known.any() or (ripe != np.rint(ripe)).any() or (ripe > fish).any() or ripe.max() <= 1:
        return False
    return bool(len(np.unique(ripe)) > 0.4 * len(ripe) or (ripe == fish)[ripe > 1].mean() > 0.3)


def _is_percent(mature: Quantity) -> bool:
    """As opposed to the codes of gonad stages, which come again and again."""
    values = mature.values[~np.isnan(mature.values)]
    kinds = len(np.unique(values))
    return bool(not mature.unit and 50 < values.max() <= 100 and kinds >= max(4, 0.4 * len(values)))
