"""Finds the header of a grid, and tells the data from the titles, totals and remarks about it."""

import re
from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from rpa.core.errors import InputError
from rpa.data.grid import Grid, is_number
from rpa.data.numbers import decimal_mark
from rpa.data.reading import some_lines
from rpa.data.records import Records
from rpa.data.vocabulary import Vocabulary, words
from rpa.wording import Message

SUMMARY = re.compile(
    r"(grand |sub-?)?(totals?|totaux|sum|somme|mean|average|moyenne|median)\s*:?", re.I
)
MEASURED = "age length weight fecundity mature catch count effort stock recruits survival"
HEADING_ROLES = {*MEASURED.split(), "date", "month", "year", "species", "sex", "pass", "at_large"}


class _Merit(NamedTuple):
    """How like a header a row is. Earlier fields count first."""

    wide: bool
    names_a_role: bool
    score: int
    names: int


def find_records(
    grid: Grid, vocabulary: Vocabulary, asked: Iterable[str], decimal: str | None
) -> Records:
    """`asked` are the headers that the user has named."""
    at = _header_row(grid, vocabulary, asked)
    header, rows = list(grid.rows[at]), list(range(at + 1, len(grid.rows)))
    if rows and (with_units := _with_units(header, grid.rows[rows[0]], vocabulary)):
        header, rows = with_units, rows[1:]
    header = _aligned(grid, header, rows)
    extras = {
        r for r in rows if grid.rows[r] == grid.rows[at] or _is_remark(grid.rows[r], len(header))
    }
    rows = [r for r in rows if r not in extras]
    if not rows:
        raise InputError(Message("reading.errors.no_rows"), place=grid.origin)
    records = Records(grid, header, rows, decimal_mark(grid, decimal), tuple(grid.notes))
    if not extras:
        return records
    lines = some_lines([grid.lines[r] for r in sorted(extras)])
    return records.noting(
        Message("reading.notes.summary_rows", file=grid.file, count=len(extras), lines=lines)
    )


def _with_units(header: list[str], below: list[str], vocabulary: Vocabulary) -> list[str] | None:
    """The header joined to the row below, if that holds only units or cells merged with it."""
    pairs = list(zip(header, below + [""] * len(header), strict=False))
    units = ["" if cell == name else cell for name, cell in pairs]
    if any(units) and all(set(words(unit)) <= vocabulary.unit_words for unit in units):
        return [f"{name} {unit}".strip() for name, unit in zip(header, units, strict=True)]
    return None


def _aligned(grid: Grid, header: list[str], rows: list[int]) -> list[str]:
    """The header, once it is certain that no row's cells have slipped sideways."""
    long = [r for r in rows if len(grid.rows[r]) > len(header)]
    if not long or not grid.separator:
        return header
    firsts = [grid.rows[r][0] for r in rows]
    if firsts == [str(n + 1) for n in range(len(rows))] and grid.separator != ",":
        return ["", *header]  # R's write.table leaves its row names without a heading
    if grid.separator == "," or len(long) > len(rows) / 2:
        cells = len(grid.rows[long[0]])
        problem = Message("reading.errors.long_row", cells=cells, header=len(header))
        raise InputError(problem, place=grid.place(long[0]))
    return header


def _is_remark(row: list[str], width: int) -> bool:
    first = row[0] or next(cell for cell in row if cell)
    if first[0].isdigit():
        return False
    if len(row) == 1 and first.startswith(("#", "```")):
        return True
    if len(row) == 1 and " " in first and (width > 1 or first.startswith("*")):
        return True
    return bool(SUMMARY.fullmatch(first))


def _header_row(grid: Grid, vocabulary: Vocabulary, asked: Iterable[str]) -> int:
    """The row that names the most roles, among those about as wide as the data."""
    head = grid.rows[:100]
    filled = [sum(map(bool, row)) for row in head]
    widths = Counter(n for n, row in zip(filled, head, strict=True) if any(map(is_number, row)))
    width = max(widths, key=widths.__getitem__, default=1)
    wanted = set(map(words, asked))
    texts = [at for at, row in enumerate(head[:50]) if sum(map(is_number, row)) < filled[at]]
    known = {
        cell
        for cell in {cell for at in texts for cell in head[at][:200] if not is_number(cell)}
        if len(cell) < 80
        and (words(cell) in wanted or any(vocabulary.match(cell, r) for r in HEADING_ROLES))
    }

    def merit(at: int) -> _Merit:
        names = [cell for cell in head[at] if cell and not is_number(cell)]
        roles = sum(name in known for name in names)
        leads = at + 1 < len(head) and any(map(is_number, head[at + 1]))
        return _Merit(filled[at] > width / 2 and bool(names), roles > 0, roles + leads, len(names))

    # A row with numbers in it heads the table only if no row of plain names does.
    plain = [at for at in texts if not any(map(is_number, head[at]))]
    plain = [at for at in plain if merit(at).wide and merit(at).names_a_role]
    best = max(plain or texts, key=merit, default=None)
    if best is None or not merit(best).wide:
        raise InputError(Message("reading.errors.no_header"), place=grid.origin)
    # A header's cell that is merged downwards repeats in the row of units below it.
    if best and _with_units(head[best - 1], head[best], vocabulary) and merit(best - 1).wide:
        return best - 1
    return best
