"""A stressor's dose–response curve, from a spreadsheet or from a CEMPRA workbook."""

import math
import re
from pathlib import Path
from typing import NamedTuple

from rpa.core.errors import InputError, brief
from rpa.data.formats import read_grid
from rpa.data.grid import Grid, is_number
from rpa.data.numbers import MISSING, AmbiguousNumber, decimal_mark, parse_number
from rpa.schema.events import LARGEST_RESPONSE, MOST_POINTS, ResponseFile
from rpa.wording import Message

PERCENT = re.compile(r"%|per ?cent|pour ?cent|(?<![a-z])pct(?![a-z])", re.IGNORECASE)
RESPONSE, DOSE = (re.compile(word, re.IGNORECASE) for word in ("r[eé]s?ponse", "dose"))


class Curve(NamedTuple):
    factors: dict[float, float]  # by dose
    between: str | None  # where the workbook says how it runs between doses
    notes: list[Message]


def read_response(path: Path, given: ResponseFile) -> Curve:
    grid = read_grid(path, given.sheet, given.encoding)
    _drop_empty_columns(grid)
    first = _first_point(grid)
    header = grid.rows[first - 1] if first else []
    if _is_swapped(header):
        raise InputError(Message("stressors.errors.swapped"), place=grid.place(first - 1))
    responses = _points(grid, first, decimal_mark(grid, given.decimal))
    if not 2 <= len(responses) <= MOST_POINTS:
        problem = Message("stressors.errors.points", count=len(responses), most=MOST_POINTS)
        raise InputError(problem, place=grid.origin)
    unit = _unit(grid, header, first, max(responses.values()))
    between, notes = _as_cempra_says(path, grid, min(responses))
    if _has_spread(grid, header, first):
        notes.append(Message("stressors.notes.spread_unused", file=grid.origin_by_name))
    factors = {dose: responses[dose] / unit for dose in sorted(responses)}
    return Curve(factors, between, [*grid.notes, *notes])


def _drop_empty_columns(grid: Grid) -> None:
    while not any(row[0] for row in grid.rows):
        grid.rows = [row[1:] for row in grid.rows]


def _bare(cell: str) -> str:
    return cell.removesuffix("%").strip()


def _first_point(grid: Grid) -> int:
    """A row with a response but no readable dose, such as <5, is a faulty point and no header."""

    def has_number(at: int, column: int) -> bool:
        return len(grid.rows[at]) > 1 and is_number(_bare(grid.rows[at][column]))

    first = next((at for at in range(len(grid.rows)) if has_number(at, 0)), len(grid.rows))
    while first and has_number(first - 1, 1):
        first -= 1
    return first


def _is_swapped(header: list[str]) -> bool:
    if len(header) < 2 or DOSE.search(header[0]) or RESPONSE.search(header[1]):
        return False
    return bool(RESPONSE.search(header[0]) or DOSE.search(header[1]))


def _points(grid: Grid, first: int, mark: str | None) -> dict[float, float]:
    responses: dict[float, float] = {}
    for at, row in enumerate(grid.rows[first:], first):
        cells = [*row, ""][:2]
        if all(cell.lower() in MISSING for cell in cells) or _is_remark(row):
            continue
        dose, response = (_number(cell, mark, grid, at) for cell in cells)
        if response < 0:
            problem = Message("stressors.errors.negative", value=response)
            raise InputError(problem, place=grid.place(at))
        if responses.setdefault(dose, response) != response:
            problem = Message("stressors.errors.dose_twice", dose=dose)
            raise InputError(problem, place=grid.place(at))
    return responses


def _is_remark(row: list[str]) -> bool:
    return len(row) == 1 and not is_number(row[0])


def _number(cell: str, mark: str | None, grid: Grid, at: int) -> float:
    try:
        number = parse_number(_bare(cell), mark)
    except AmbiguousNumber:
        problem = Message("stressors.errors.ambiguous", value=cell)
        raise InputError(problem, place=grid.place(at)) from None
    except ValueError:
        number = math.nan
    if math.isnan(number):
        problem = Message("stressors.errors.not_a_number", value=brief(cell))
        raise InputError(problem, place=grid.place(at))
    return number


def _unit(grid: Grid, header: list[str], first: int, largest: float) -> float:
    """What a response of no effect is written as."""
    if any(row[1].endswith("%") for row in grid.rows[first:] if len(row) > 1):
        return 100.0
    in_percent = len(header) > 1 and bool(PERCENT.search(header[1]))
    if in_percent and largest <= 1:
        raise InputError(Message("stressors.errors.shares_as_percent"), place=grid.origin)
    if not in_percent and largest > LARGEST_RESPONSE:
        problem = Message("stressors.errors.percent_as_shares", value=largest)
        raise InputError(problem, place=grid.origin)
    return 100.0 if in_percent else 1.0


def _has_spread(grid: Grid, header: list[str], first: int) -> bool:
    if len(header) < 3 or header[2].lower() != "sd":
        return False
    return any(row[2].strip("0.,") for row in grid.rows[first:] if len(row) > 2)


def _as_cempra_says(path: Path, grid: Grid, least_dose: float) -> tuple[str | None, list[Message]]:
    """A CEMPRA workbook has a sheet Main, with a row for each of its other sheets."""
    if "main" not in [name.strip().lower() for name in grid.sheets]:
        return None, []
    try:
        header, *rows = ([cell.lower() for cell in row] for row in read_grid(path, "Main").rows)
    except InputError:  # it is empty, and so not CEMPRA's
        return None, []
    own = next((row for row in rows if row[0] == grid.sheet.strip().lower()), [])
    said, notes = dict(zip(header, own, strict=False)), []
    if said.get("interaction", "") not in MISSING:
        values = {"file": grid.origin_by_name, "interaction": brief(said["interaction"])}
        notes.append(Message("stressors.notes.interaction_unused", **values))
    if said.get("function") == "step":
        return "step", notes
    if said.get("stress_scale") == "log" and least_dose > 0:
        return "log", [*notes, Message("stressors.notes.log", file=grid.origin_by_name)]
    if said.get("stress_scale") == "log":
        notes.append(Message("stressors.warnings.no_log", file=grid.origin_by_name))
    return None, notes
