"""One column's cells as numbers, in mm, grams and years, by what the column holds."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from rpa.core.arrays import Array
from rpa.core.errors import InputError, brief
from rpa.data import headers
from rpa.data.dates import day_of_year
from rpa.data.grid import is_number
from rpa.data.numbers import MISSING, AmbiguousNumber, parse_number
from rpa.data.table import Table
from rpa.wording import say

MATURE = {"mature", "matures", "mat", "m", "yes", "y", "oui", "o", "true", "vrai", "t", "adult"}
IMMATURE = {"immature", "immatures", "imm", "i", "no", "n", "non", "false", "faux", "juvenile"}
AGE_ZERO = {"yoy", "young of year", "young-of-year", "young of the year", "jda"}
SMALL_MM = 100  # a sample with no larger fish may well be in centimetres


@dataclass
class Column:
    table: Table
    at: int
    role: str
    mature: Sequence[str] = ()  # the values that mean mature, if the usual words will not do
    length_unit: str | None = None

    def __post_init__(self) -> None:
        self.name, self.cells = self.table.header[self.at], self.table.cells(self.at)
        self.distinct = dict.fromkeys(self.cells)

    @cached_property
    def values(self) -> Array:
        read: Callable[[str], float] = self._maturity if self.role == "mature" else self._number
        if self.role in ("date", "month"):
            read = day_of_year(self.distinct, self.role)
        known = {}
        for cell in self.distinct:
            try:
                known[cell] = np.nan if cell == self.plus_group else read(cell)
            except InputError as error:
                row = self.table.rows[self.cells.index(cell)]
                raise error.at(self.table.grid.place(row)) from None
        return np.fromiter(map(known.__getitem__, self.cells), float, len(self.cells))

    @cached_property
    def plus_group(self) -> str | None:
        """The oldest age, where it alone has a plus: 5+ then means 5 or older."""
        ages = [c for c in self.distinct if self.role == "age" and re.fullmatch(r"\d{1,3} ?\+?", c)]
        plus = [age for age in ages if age.endswith("+")]
        oldest = max(ages, key=lambda age: int(age.rstrip("+")), default=None)
        return (
            oldest if len(ages) > 2 and plus in ([oldest], ["0+", oldest], [oldest, "0+"]) else None
        )

    @cached_property
    def unit(self) -> tuple[str, float] | None:
        declared = headers.unit(self.name, self.role)
        if self.role != "length" or not (given := self.length_unit):
            return declared
        if declared and declared[1] != headers.UNITS["length"][given]:
            problem = f"{brief(self.name)} is in {declared[0]}, but the unit given is {given}."
            raise InputError(problem, "Leave out --unit (data.unit).", self.table.grid.name)
        return given, headers.UNITS["length"][given]

    def notes(self, file: str) -> list[str]:
        plus = self.role == "age" and any(cell.endswith("+") for cell in self.distinct)
        unitless = self.role == "length" and not self.unit
        told = {
            "notes.plus_group" if self.plus_group else "notes.plus_ages": plus,
            "notes.converted": self.unit and self.unit[1] != 1,
            "warnings.maybe_centimetres": unitless and not (self.values > SMALL_MM).any(),
        }
        values = {"file": file, "column": self.name, "unit": self.unit and self.unit[0]}
        return [say(f"reading.{key}", **values) for key in told if told[key]]

    def _number(self, cell: str) -> float:
        if self.role == "age" and cell.casefold() in AGE_ZERO:
            return 0.0
        if cell.startswith("#") or not any(map(str.isdigit, cell)):  # as in #DIV/0!
            return np.nan
        text = cell.removesuffix("+").strip() if self.role == "age" else cell
        size, units = self.unit[1] if self.unit else 1.0, headers.UNITS.get(self.role, {})
        own = re.fullmatch(r"(.*\d)\s*([a-zA-Z]+|%)", text[:60])
        if own and own[2].lower() in units:
            text, size = own[1], units[own[2].lower()]
        name = brief(self.name)
        try:
            number = parse_number(text, self.table.mark) * size
        except AmbiguousNumber:
            problem = f"{name} is {cell}, whose mark could be a decimal or a thousands mark."
            fix = "Name the decimal mark with --decimal point or --decimal comma (data.decimal)."
            raise InputError(problem, fix) from None
        except ValueError:
            number = np.inf
        if abs(number) > 1e15:
            fix = f"Correct the cell, or leave such rows out with --where '{name}!={brief(cell)}'."
            raise InputError(f"{name} is '{brief(cell)}', which is not a usable number.", fix)
        return number

    def _maturity(self, cell: str) -> float:
        word = cell.casefold()
        if word in MISSING:
            return np.nan
        if self.mature:
            return float(word in [value.casefold() for value in self.mature])
        if word in MATURE | IMMATURE:
            return float(word in MATURE)
        if is_number(cell.rstrip("% ")) and 0 <= (share := self._number(cell)) <= 1:
            return share
        fix = "List each value that means mature with --mature VALUE (data.mature)."
        raise InputError(f"the maturity '{brief(cell)}' is neither mature nor immature.", fix)


def numbers_the_rows(cells: list[str]) -> bool:
    """Whether a column headed No. or N gives each fish its number, and so counts nothing."""
    numbers = np.array([int(cell) for cell in cells if cell.isdecimal() and len(cell) < 16])
    if len(numbers) < 10:
        return False
    steps, all_differ = np.diff(numbers), len(set(numbers)) == len(numbers)
    shuffled = all_differ and (len(numbers) >= 60 or np.ptp(numbers) < 2 * len(numbers))
    return bool(shuffled or (steps > 0).all() or (steps == 1).mean() > 0.6)
