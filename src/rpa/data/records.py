"""The rows under a header, to be filtered and grouped."""

import operator
import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from rpa.core.arrays import Array
from rpa.core.errors import InputError, brief, suggest
from rpa.data.grid import Grid, is_number
from rpa.data.numbers import MISSING, parse_number
from rpa.data.vocabulary import words
from rpa.wording import Message

COMPARISONS: dict[str, Callable[[Any, Any], bool]] = {
    ">=": operator.ge,
    "<=": operator.le,
    "!=": operator.ne,
    "==": operator.eq,
    "=": operator.eq,
    ">": operator.gt,
    "<": operator.lt,
}
CONDITION = re.compile(rf"(?P<column>.+?)(?P<sign>{'|'.join(COMPARISONS)})(?P<value>.*)")
MOST_GROUPS = 200


class Levels(NamedTuple):
    """A column as its distinct cells, so that each is read only once."""

    cells: list[str]
    of_row: Array  # each row's place among them

    def tally(self) -> dict[str, int]:
        rows = np.bincount(self.of_row, minlength=len(self.cells))
        return dict(zip(self.cells, rows.tolist(), strict=True))

    def spread(self, values: Iterable[Any]) -> Array:
        """From a value for each distinct cell to one for each row."""
        return np.array(list(values))[self.of_row]

    def labels(self) -> "Levels":
        """As names of groups: letter case does not matter, and a missing value is at -1."""
        names = {cell.casefold(): cell for cell in self.cells if cell.casefold() not in MISSING}
        places = {name: at for at, name in enumerate(sorted(names))}
        of_row = self.spread(places.get(cell.casefold(), -1) for cell in self.cells)
        return Levels([names[name] for name in places], of_row)


@dataclass(frozen=True)
class Records:
    grid: Grid
    header: list[str]
    rows: list[int]  # places in the grid
    mark: str | None  # the decimal mark
    notes: tuple[Message, ...] = ()
    _levels: dict[int, Levels] = field(default_factory=dict, init=False, repr=False)

    @cached_property
    def lines(self) -> Array:
        return np.array(self.grid.lines)[self.rows]

    def cells(self, column: int) -> list[str]:
        rows = self.grid.rows
        return [rows[r][column] if column < len(rows[r]) else "" for r in self.rows]

    def levels(self, column: int) -> Levels:
        if column not in self._levels:
            cells = self.cells(column)
            places = {cell: at for at, cell in enumerate(dict.fromkeys(cells))}
            of_row = np.fromiter(map(places.__getitem__, cells), np.intp, len(cells))
            self._levels[column] = Levels(list(places), of_row)
        return self._levels[column]

    def place_of(self, column: int, cell: str) -> Message:
        return self.grid.place(self.rows[self.cells(column).index(cell)])

    def named(self, name: str) -> int:
        """The column with this header, in any letter case."""
        for spelling in (str, words):
            found = [c for c, cell in enumerate(self.header) if spelling(cell) == spelling(name)]
            if len(found) == 1:
                return found[0]
        if found:
            problem = Message("reading.errors.named_twice", count=len(found), column=brief(name))
            raise InputError(problem, place=self.grid.origin)
        problem = Message("reading.errors.no_column", column=brief(name))
        raise InputError(problem, suggest(name, map(brief, self.header)), self.grid.origin)

    def noting(self, note: Message) -> "Records":
        return replace(self, notes=(*self.notes, note))

    def rebuilt(self, header: list[str], rows: list[tuple[int, list[str]]]) -> "Records":
        """The same file in another shape. Each row comes with the line that it is from."""
        grid = replace(self.grid, rows=[], lines=[]).fill(rows)
        return replace(self, grid=grid, header=header, rows=list(range(len(grid.rows))))

    def where(self, condition: str) -> "Records":
        if not (parts := CONDITION.fullmatch(condition)):
            raise InputError(Message("reading.errors.no_condition", condition=brief(condition)))
        column, value = self.named(parts["column"].strip()), parts["value"].strip()
        levels = self.levels(column)
        passes = levels.spread(self._passes(cell, parts["sign"], value) for cell in levels.cells)
        if not passes.any():
            problem = Message("reading.errors.no_match", condition=brief(condition))
            fix = suggest(value, sorted(map(brief, levels.cells)))
            raise InputError(problem, fix, self.grid.origin)
        kept = replace(self, rows=np.array(self.rows)[passes].tolist())
        blank = levels.tally().get("", 0)
        if blank > len(self.rows) / 2 and parts["sign"] == "=" and value:
            values = {"file": self.grid.file, "column": brief(self.header[column]), "count": blank}
            return kept.noting(Message("reading.warnings.mostly_blank", **values))
        return kept

    def groups(self, columns: Sequence[int]) -> dict[str, "Records"]:
        found: dict[str, tuple[str, list[int]]] = {}
        for row, *cells in zip(self.rows, *map(self.cells, columns), strict=True):
            label = ", ".join(cell or "NA" for cell in cells)
            _, rows = found.setdefault(label.casefold(), (label, []))
            rows.append(row)
        if len(found) > MOST_GROUPS:
            problem = Message(
                "reading.errors.many_groups",
                columns=[brief(self.header[column]) for column in columns],
                count=len(found),
                most=MOST_GROUPS,
            )
            raise InputError(problem, place=self.grid.origin)
        return {label: replace(self, rows=rows) for _, (label, rows) in sorted(found.items())}

    def _passes(self, cell: str, sign: str, value: str) -> bool:
        try:
            if is_number(value):
                return COMPARISONS[sign](parse_number(cell, self.mark), parse_number(value, "."))
        except ValueError:
            return sign == "!="
        return COMPARISONS[sign](cell.casefold(), value.casefold())
