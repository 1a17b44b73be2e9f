"""The columns that a model needs, found by role and read as numbers in mm, grams and years."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from rpa.arrays import Array
from rpa.data import headers
from rpa.data.dates import day_of_year
from rpa.data.grid import is_number
from rpa.data.numbers import MISSING, AmbiguousNumber, parse_number
from rpa.data.table import Table, some_lines
from rpa.errors import InputError, brief, suggest
from rpa.wording import lookup, say

MATURE = {"mature", "matures", "mat", "yes", "y", "oui", "o", "true", "vrai", "t", "1", "adult"}
IMMATURE = {"immature", "immatures", "imm", "i", "no", "n", "non", "false", "faux", "0", "juvenile"}
SMALL_MM = 100  # a sample with no larger fish may well be in centimetres
ZERO_ALLOWED = ("age", "catch", "count", "mature", "survival")


@dataclass
class Sample:
    table: Table
    columns: Mapping[str, str] = field(default_factory=dict)
    pool: bool = False
    mature: Sequence[str] = ()
    length_unit: str | None = None
    notes: list[str] = field(default_factory=list)
    dropped: list[tuple[int, str]] = field(default_factory=list)  # line and reason

    def __post_init__(self) -> None:
        for role in self.columns:
            if role not in headers.ROLES:
                raise InputError(f"{brief(role)} is not a role.", suggest(role, headers.ROLES))

    @property
    def file(self) -> str:
        return Path(self.table.grid.name).name

    def candidates(self, role: str) -> list[int]:
        if role in self.columns:
            return [self.table.named(self.columns[role])]
        taken = {self.table.named(name) for name in self.columns.values()}
        found = [c for c, name in enumerate(self.table.header) if headers.has_role(name, role)]
        worded = role in ("mature", "date", "month")
        return [c for c in found if c not in taken and (worded or self._has_numbers(c))]

    def has(self, *roles: str) -> bool:
        return all(map(self.candidates, roles))

    @property
    def years(self) -> list[int]:
        """Columns headed by a year: one variable, spread sideways."""
        return [c for c, h in enumerate(self.table.header) if re.fullmatch(r"[Xx]?(19|20)\d\d", h)]

    def column(self, role: str) -> int:
        found, header = self.candidates(role), self.table.header
        if len(found) == 1:
            return found[0]
        option = f"--column {role}=NAME (in a species file, data.columns)"
        if found:
            problem = f"more than one column could be the {role}: {_names(header, found)}."
            fix = f"Choose with {option}."
        elif self.years:
            problem = (
                f"the {role} seems to be spread over the columns {_names(header, self.years)}."
            )
            fix = f"Pool them with --pool, or choose one with {option}."
        else:
            every = _names(header, range(len(header)))
            problem = f"no column of numbers is named like {role}; there are {every}."
            fix = f"Name it with {option}."
        raise InputError(problem, fix, self.table.grid.name)

    def measure(self) -> str | None:
        found = self.candidates("length")
        return headers.measure(self.table.header[found[0]]) if len(found) == 1 else None

    def take(self, *roles: str, optional: Sequence[str] = ()) -> list[Array]:
        """One array for each role. Rows that lack a role, unless it is optional, are dropped."""
        spread = self.years if self.pool and not self.has(*roles) else []
        copies = max(1, len(spread))
        arrays = [
            np.concatenate([self._values(role, c) for c in spread])
            if spread and role == roles[-1]
            else np.tile(self._values(role, self.column(role)), copies)
            for role in roles
        ]
        lines = np.tile(np.array(self.table.grid.lines)[self.table.rows], copies)
        kept = np.ones(len(lines), bool)
        for role, values in zip(roles, arrays, strict=True):
            impossible = values < 0 if role in ZERO_ALLOWED else values <= 0
            missing = np.isnan(values) & (role not in optional)
            for why, bad in (("missing", missing & kept), ("impossible", impossible & kept)):
                what = lookup(f"words.role_{role}", role)
                self.drop(lines[bad], say(f"words.{why}_value", role=what))
                kept &= ~bad
        self.lines = lines[kept]
        return [values[kept] for values in arrays]

    def drop(self, lines: Array, reason: str) -> None:
        if len(lines):
            self.dropped += [(line, reason) for line in lines.tolist()]
            shown = some_lines(lines[:13].tolist())
            self.notes.append(
                say("notes.dropped", file=self.file, count=len(lines), reason=reason, lines=shown)
            )

    def _has_numbers(self, column: int) -> bool:
        rows = self.table.grid.rows
        return any(rows[r][column][:1].isdigit() or is_number(rows[r][column])
                   for r in self.table.rows if column < len(rows[r]))  # fmt: skip

    def _values(self, role: str, column: int) -> Array:
        cells, name = self.table.cells(column), self.table.header[column]
        distinct = dict.fromkeys(cells)
        read: Callable[[str], float] = lambda cell: self._number(cell, role, name)  # noqa: E731
        if role == "mature":
            read = self._maturity
        elif role in ("date", "month"):
            read = day_of_year(distinct, role)
        values = {}
        for cell in distinct:
            try:
                values[cell] = read(cell)
            except InputError as error:
                raise error.at(self.table.grid.place(self.table.rows[cells.index(cell)])) from None
        if role == "age" and any(cell.endswith("+") for cell in distinct):
            self.notes.append(say("notes.plus_ages", file=self.file))
        if (declared := self._unit(name, role)) and declared[1] != 1:
            self.notes.append(say("notes.converted", file=self.file, column=name, unit=declared[0]))
        if role == "length" and not declared and not any(v > SMALL_MM for v in values.values()):
            self.notes.append(say("notes.maybe_centimetres", file=self.file, column=name))
        return np.fromiter(map(values.__getitem__, cells), float, len(cells))

    def _unit(self, name: str, role: str) -> tuple[str, float] | None:
        declared, given = headers.unit(name, role), self.length_unit if role == "length" else None
        if not given:
            return declared
        if declared and declared[1] != headers.UNITS[role][given]:
            problem = (
                f"the column {brief(name)} is in {declared[0]}, but the unit given is {given}."
            )
            raise InputError(problem, "Leave out --unit (data.unit).", self.table.grid.name)
        return given, headers.UNITS[role][given]

    def _number(self, cell: str, role: str, name: str) -> float:
        if cell.startswith("#") or not any(map(str.isdigit, cell)):  # as in #DIV/0!
            return np.nan
        text, size = cell.removesuffix("+") if role == "age" else cell, self._unit(name, role)
        own = re.fullmatch(r"(.*\d)\s*([a-zA-Z]+)", text[:60])
        if own and own[2].lower() in headers.UNITS.get(role, {}):
            text, size = own[1], (own[2], headers.UNITS[role][own[2].lower()])
        try:
            number = parse_number(text, self.table.mark) * (size[1] if size else 1)
        except AmbiguousNumber:
            problem = f"{brief(name)} is {cell}, whose mark could be a decimal or a thousands mark."
            fix = "Name the decimal mark with --decimal point or --decimal comma (data.decimal)."
            raise InputError(problem, fix) from None
        except ValueError:
            number = np.inf
        if abs(number) > 1e15:
            condition = f"{brief(name)}!={brief(cell)}"
            fix = f"Correct the cell, or leave such rows out with --where '{condition}'."
            raise InputError(
                f"{brief(name)} is '{brief(cell)}', which is not a usable number.", fix
            )
        return number

    def _maturity(self, cell: str) -> float:
        word = cell.casefold()
        if word in MISSING:
            return np.nan
        if self.mature:
            return float(word in [value.casefold() for value in self.mature])
        if word in MATURE | IMMATURE or word == "m":
            return float(word not in IMMATURE)
        if is_number(cell) and 0 <= (share := self._number(cell, "mature", "mature")) <= 1:
            return share
        problem = f"the maturity '{brief(cell)}' is neither mature nor immature."
        raise InputError(
            problem, "List each value that means mature with --mature VALUE (data.mature)."
        )


def _names(header: list[str], columns: Sequence[int]) -> str:
    return ", ".join(brief(header[c]) for c in columns[:30] if header[c])
