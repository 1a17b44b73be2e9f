"""The codes for maturity and sex: what each value of a column is taken to mean, and why."""

from collections.abc import Collection, Mapping
from typing import NamedTuple

import numpy as np

from rpa.core.arrays import Array
from rpa.core.errors import InputError, brief
from rpa.data.numbers import MISSING
from rpa.data.quantities import Quantity
from rpa.data.reading import Decision
from rpa.data.records import Levels
from rpa.data.roles import Roles
from rpa.data.vocabulary import words
from rpa.schema.data_files import Directions
from rpa.wording import Message

VALUES = {"mature": 1.0, "immature": 0.0, "female": 1.0, "male": 0.0}
MOST_SHOWN = 30
CodeLists = Mapping[str, Collection[str]]  # by meaning


class Meaning(NamedTuple):
    name: str  # a key of VALUES, unknown or unsure
    why: Message


def read_maturity(
    roles: Roles, column: int, directions: Directions, size: Array | None
) -> Quantity:
    """1 for a mature fish, 0 for an immature one. `size` is any length or age of each."""
    levels, name = roles.records.levels(column), brief(roles.records.header[column])
    given = {"mature": directions.mature, "immature": directions.immature}
    meanings = _known(roles, levels, "mature", given, directions)
    unlisted = [cell for cell in levels.cells if cell not in meanings]
    if not directions.mature and set(map(_code, unlisted)) <= {"0", "1"}:
        for cell in unlisted:
            meanings[cell] = _because("mature" if _code(cell) == "1" else "immature", "zero_one")
    elif not directions.mature:
        values = {"column": name, "values": sorted(map(brief, unlisted))[:MOST_SHOWN]}
        place = roles.records.place_of(column, unlisted[0])
        raise InputError(Message("reading.errors.maturity_codes", **values), place=place)
    elif not directions.immature:
        for cell in _immature_among(unlisted, meanings, levels, size):
            meanings[cell] = _because("immature", "not_listed")
    quantity = _as_quantity(levels, meanings, name)
    about = {"file": roles.records.grid.file, "column": name}
    if unsure := sorted(brief(cell) for cell in levels.cells if cell not in meanings):
        values = {"values": unsure[:MOST_SHOWN]}
        quantity.notes.append(Message("reading.warnings.unsure_maturity", **about, **values))
    seen = set(map(_code, levels.cells))
    if absent := [brief(c) for codes in given.values() for c in codes if _code(c) not in seen]:
        quantity.notes.append(Message("reading.notes.codes_absent", **about, values=absent))
    return quantity


def read_sex(roles: Roles, column: int, directions: Directions) -> Quantity:
    """1 for a female, 0 for a male."""
    levels, name = roles.records.levels(column), brief(roles.records.header[column])
    meanings = _known(roles, levels, "sex", {"female": directions.female}, directions)
    unlisted = [cell for cell in levels.cells if cell not in meanings]
    if directions.female and len(unlisted) == 1:
        meanings[unlisted.pop()] = _because("male", "not_listed")
    quantity = _as_quantity(levels, meanings, name)
    if unlisted and not (quantity.values == 1).any():
        about = {"file": roles.records.grid.file, "column": name}
        values = sorted(map(brief, unlisted))[:MOST_SHOWN]
        quantity.notes.append(Message("reading.warnings.unsure_sex", **about, values=values))
    return quantity


def _known(
    roles: Roles, levels: Levels, role: str, given: CodeLists, directions: Directions
) -> dict[str, Meaning]:
    """The meaning of each cell that the user, the layout or common usage gives one."""
    sources: list[tuple[CodeLists, Message]] = [
        ({**given, "unknown": directions.missing_codes(role)}, Message("reading.notes.why.asked")),
        ({"unknown": MISSING}, Message("reading.notes.why.no_value")),
    ]
    listed = roles.layout.codes.get(role, {})
    usual = roles.vocabulary.known.codes[role]
    covered = {_code(c) for codes in (*listed.values(), *usual.values(), MISSING) for c in codes}
    # A layout's headers may come with other codes than its own.
    if set(map(_code, levels.cells)) <= covered:
        why = Message("reading.notes.why.layout", layout=brief(roles.layout_name))
        sources.append((listed, why))
    sources.append((usual, Message("reading.notes.why.usual")))
    known: dict[str, Meaning] = {}
    for classes, why in sources:
        for name, codes in classes.items():
            for code in codes:
                known.setdefault(_code(code), Meaning(name, why))
    return {cell: known[_code(cell)] for cell in levels.cells if _code(cell) in known}


def _immature_among(
    unlisted: list[str], meanings: dict[str, Meaning], levels: Levels, size: Array | None
) -> list[str]:
    """The code of the smallest fish, and any numbered stages from it up to the first mature one."""
    if not unlisted or any(meaning.name == "immature" for meaning in meanings.values()):
        return []
    if len(unlisted) == 1:
        return unlisted
    if size is None:
        return []
    measured = ~np.isnan(size)
    fish = np.bincount(levels.of_row[measured], minlength=len(levels.cells))
    totals = np.bincount(levels.of_row[measured], size[measured], len(levels.cells))
    means = dict(
        zip(levels.cells, np.where(fish, totals / np.maximum(fish, 1), np.inf), strict=True)
    )
    smallest = min(unlisted, key=means.__getitem__)
    stages = {cell: float(_code(cell)) for cell in levels.cells if _code(cell).isdecimal()}
    mature = [stages[c] for c in stages if c in meanings and meanings[c].name == "mature"]
    if smallest not in stages or not mature:
        return [smallest]
    between = [c for c in unlisted if c in stages and stages[smallest] < stages[c] < min(mature)]
    return [smallest, *between]


def _as_quantity(levels: Levels, meanings: dict[str, Meaning], column: str) -> Quantity:
    found = [meanings.get(cell) or _because("unsure", "unsure") for cell in levels.cells]
    quantity = Quantity(levels.spread(VALUES.get(meaning.name, np.nan) for meaning in found))
    tally = sorted(zip(levels.tally().items(), found, strict=True), key=lambda each: each[0])
    quantity.decisions = [
        Decision("code", meaning.why, column, brief(cell), meaning.name, rows=rows)
        for (cell, rows), meaning in tally[:MOST_SHOWN]
    ]
    return quantity


def _because(name: str, why: str) -> Meaning:
    return Meaning(name, Message(f"reading.notes.why.{why}"))


def _code(cell: str) -> str:
    """So that 2, 02 and 2.0 are one code, and so are Mâle and male."""
    try:
        return f"{float(cell.replace(',', '.')):g}"
    except ValueError:
        return " ".join(words(cell.casefold())) or cell
