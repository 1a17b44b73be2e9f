"""A grid as a table: its header found, its rows filtered and grouped."""

import operator
import re
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from rpa.core.errors import InputError, brief, suggest
from rpa.data import headers
from rpa.data.grid import Grid, is_number, read_grid
from rpa.data.numbers import decimal_mark, parse_number
from rpa.wording import say

SUMMARY = re.compile(
    r"(grand |sub-?)?(totals?|totaux|sum|somme|mean|average|moyenne|median)\s*:?", re.I
)
COMPARISONS: dict[str, Callable[[Any, Any], bool]] = {
    ">=": operator.ge, "<=": operator.le, "!=": operator.ne, "==": operator.eq, "=": operator.eq,
    ">": operator.gt, "<": operator.lt,
}  # fmt: skip
MOST_GROUPS = 200


@dataclass(frozen=True)
class Table:
    grid: Grid
    header: list[str]
    rows: list[int]  # places in the grid
    mark: str | None  # the decimal mark

    def cells(self, column: int) -> list[str]:
        rows = self.grid.rows
        return [rows[r][column] if column < len(rows[r]) else "" for r in self.rows]

    def named(self, name: str) -> int:
        """The column with this header, in any letter case."""
        for spelling in (str, headers.words):
            found = [c for c, cell in enumerate(self.header) if spelling(cell) == spelling(name)]
            if len(found) == 1:
                return found[0]
        if found:
            problem = f"{len(found)} columns are named {brief(name)}."
            raise InputError(problem, "Rename one of them.", self.grid.name)
        fix = suggest(name, map(brief, self.header))
        raise InputError(f"there is no column {brief(name)}.", fix, self.grid.name)

    def where(self, conditions: Sequence[str]) -> "Table":
        table = self
        for condition in conditions:
            parts = re.fullmatch(r"(.+?)(>=|<=|!=|==|=|>|<)(.*)", condition)
            if not parts:
                raise InputError(
                    f"'{brief(condition)}' is not a condition.", "Write lake=Harrison or age>=2."
                )
            cells = table.cells(table.named(parts[1].strip()))
            passes = {cell: table._passes(cell, parts[2], parts[3].strip()) for cell in set(cells)}
            kept = [row for row, cell in zip(table.rows, cells, strict=True) if passes[cell]]
            if not kept:
                fix = suggest(parts[3], sorted(map(brief, passes)))
                raise InputError(f"no row has {brief(condition)}.", fix, self.grid.name)
            table = replace(table, rows=kept)
        return table

    def groups(self, names: Sequence[str]) -> dict[str | None, "Table"]:
        if not names:
            return {None: self}
        found: dict[str, tuple[str, list[int]]] = {}
        columns = [self.cells(self.named(name)) for name in names]
        for row, *cells in zip(self.rows, *columns, strict=True):
            label = ", ".join(cell or "NA" for cell in cells)
            found.setdefault(label.casefold(), (label, []))[1].append(row)
        if len(found) > MOST_GROUPS:
            problem = f"{', '.join(names)} makes {len(found):,} groups; the limit is {MOST_GROUPS}."
            raise InputError(problem, "Group by a column with fewer values.", self.grid.name)
        return {label: replace(self, rows=rows) for _, (label, rows) in sorted(found.items())}

    def _passes(self, cell: str, sign: str, value: str) -> bool:
        try:
            if is_number(value):
                return COMPARISONS[sign](parse_number(cell, self.mark), parse_number(value, "."))
        except ValueError:
            return sign == "!="
        return COMPARISONS[sign](cell.casefold(), value.casefold())


def read_table(
    path: Path, sheet: str | None, columns: Mapping[str, str], decimal: str | None = None
) -> Table:
    grid = read_grid(path, sheet)
    at = _header_row(grid, list(columns.values()))
    header, rows = list(grid.rows[at]), list(range(at + 1, len(grid.rows)))
    below = [headers.words(cell) for cell in grid.rows[rows[0]]] if rows else []
    if any(below) and all(set(words) <= headers.ALL_UNITS for words in below):
        units = grid.rows[rows.pop(0)]
        header[: len(units)] = [f"{n} {u}".strip() for n, u in zip(header, units, strict=False)]
    header = aligned(grid, header, rows)
    extras = {
        r for r in rows if grid.rows[r] == grid.rows[at] or _is_remark(grid.rows[r], len(header))
    }
    if extras:
        lines = some_lines([grid.lines[r] for r in sorted(extras)])
        grid.notes.append(
            say("reading.notes.summary_rows", file=path.name, count=len(extras), lines=lines)
        )
    return Table(grid, header, [r for r in rows if r not in extras], decimal_mark(grid, decimal))


def aligned(grid: Grid, header: list[str], rows: list[int]) -> list[str]:
    """The header, once it is certain that no row's cells have slipped sideways."""
    long = [r for r in rows if len(grid.rows[r]) > len(header)]
    if not long or not grid.separator:
        return header
    firsts = [grid.rows[r][0] for r in rows]
    if firsts == [str(n + 1) for n in range(len(rows))] and grid.separator != ",":
        return ["", *header]  # R's write.table leaves its row names without a heading
    if grid.separator == "," or len(long) > len(rows) / 2:
        problem = f"this row has {len(grid.rows[long[0]])} cells, but the header has {len(header)}."
        fix = "Name every column. With decimal commas, separate the columns with semicolons."
        raise InputError(problem, fix, grid.place(long[0]))
    return header


def some_lines(lines: Sequence[int]) -> str:
    return ", ".join(map(str, lines[:12])) + (" …" if len(lines) > 12 else "")


def _is_remark(row: list[str], width: int) -> bool:
    first = next(cell for cell in row if cell)
    if first[0].isdigit():
        return False
    footnote = (
        len(row) == 1 and (width > 1 or first[0] in "#*") and (" " in first or first[0] == "#")
    )
    return footnote or bool(SUMMARY.fullmatch(first))


def _header_row(grid: Grid, asked: list[str]) -> int:
    """The row that names the most roles, among those about as wide as the data."""
    head = grid.rows[:100]
    filled = [sum(map(bool, row)) for row in head]
    numeric = [n for n, row in zip(filled, head, strict=True) if any(map(is_number, row))]
    width = Counter(numeric).most_common(1)[0][0] if numeric else 1
    wanted = [headers.words(name) for name in asked]

    def merit(at: int) -> tuple[bool, bool, int, int]:
        names = [cell for cell in head[at] if cell and not is_number(cell)]
        known = sum(
            headers.words(name) in wanted or any(headers.has_role(name, r) for r in headers.ROLES)
            for name in names
            if len(name) < 80
        )
        leads = at + 1 < len(head) and any(map(is_number, head[at + 1]))
        return filled[at] > width / 2 and bool(names), known > 0, known + leads, len(names)

    texts = [at for at, row in enumerate(head[:50]) if sum(map(is_number, row)) < filled[at]]
    # A row with numbers in it heads the table only if no row of plain names does.
    plain = [at for at in texts if not any(map(is_number, head[at])) and all(merit(at)[:2])]
    best = max(plain or texts, key=merit, default=None)
    if best is None or not merit(best)[0]:
        raise InputError(
            "no header row was found.", "Name the columns in a row above the data.", grid.name
        )
    return best
