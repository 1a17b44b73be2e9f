"""The columns that a model needs, found by role and read as numbers in mm, grams and years."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from rpa.core.arrays import Array
from rpa.core.errors import InputError, brief, suggest
from rpa.data import headers
from rpa.data.cells import Column, numbers_the_rows
from rpa.data.grid import is_number
from rpa.data.numbers import MISSING
from rpa.data.table import Table, some_lines
from rpa.wording import lookup, say

NO_COLUMN = "none"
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
        named = {r: self.table.named(n) for r, n in self.columns.items() if n.lower() != NO_COLUMN}
        if role in self.columns:
            return [named[role]] if role in named else []
        found = [c for c, name in enumerate(self.table.header) if headers.has_role(name, role)]
        worded = role in ("mature", "date", "month")
        found = [c for c in found if c not in named.values() and (worded or self._has_numbers(c))]
        for c in [c for c in found if role == "count" and numbers_the_rows(self.table.cells(c))]:
            self.notes.append(
                say("reading.notes.numbering", file=self.file, column=self.table.header[c])
            )
            found.remove(c)
        return found

    def mixture(self, role: str) -> str | None:
        """The column and its values, if the rows are of several species or sexes."""
        for c, name in enumerate(self.table.header):
            if headers.has_role(name, role):
                kinds = {cell.casefold(): brief(cell) for cell in sorted({*self.table.cells(c)})}
                if len(values := sorted(kinds[k] for k in kinds.keys() - MISSING)) > 1:
                    shown = ", ".join(values[:6]) + " …" * (len(values) > 6)
                    return f"{brief(name)} ({shown})"
        return None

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
        for mixed in filter(None, map(self.mixture, ("species", "sex"))):
            self.notes.append(say("reading.warnings.pooled", file=self.file, mixed=mixed))
        return [values[kept] for values in arrays]

    def drop(self, lines: Array, reason: str) -> None:
        if len(lines):
            self.dropped += [(line, reason) for line in lines.tolist()]
            shown = some_lines(lines[:13].tolist())
            self.notes.append(
                say(
                    "reading.notes.dropped",
                    file=self.file,
                    count=len(lines),
                    reason=reason,
                    lines=shown,
                )
            )

    def _has_numbers(self, column: int) -> bool:
        rows = self.table.grid.rows
        return any(rows[r][column][:1].isdigit() or is_number(rows[r][column])
                   for r in self.table.rows if column < len(rows[r]))  # fmt: skip

    def _values(self, role: str, at: int) -> Array:
        column = Column(self.table, at, role, self.mature, self.length_unit)
        values = column.values
        self.notes += column.notes(self.file)
        return values


def _names(header: list[str], columns: Sequence[int]) -> str:
    return ", ".join(brief(header[c]) for c in columns[:30] if header[c])
