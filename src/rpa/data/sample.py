"""The fish of one file, or of one group in it, as the quantities that a model asks for."""

import os
from collections.abc import Sequence
from copy import copy
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from rpa.core.arrays import Array
from rpa.core.errors import InputError, brief
from rpa.data.codes import read_maturity, read_sex
from rpa.data.formats import read_grid
from rpa.data.heading import find_records
from rpa.data.layouts import read_layouts
from rpa.data.quantities import CellReader, Quantity
from rpa.data.reading import Decision, Reading, role_name
from rpa.data.records import Records
from rpa.data.reshaping import reshaped, stacked
from rpa.data.roles import Roles
from rpa.data.screening import WITNESSES, Witness, screen, without_codes
from rpa.data.vocabulary import Vocabulary
from rpa.schema.data_files import Directions
from rpa.wording import Message

ZERO_ALLOWED = ("age", "catch", "count", "mature", "immature", "survival", "sex", "pass", "year")
LOGGED = ("stock", "recruits", "fecundity")  # where a 0 is real, but the fit is on logs
SMALL_MM = 100  # a sample with no larger fish may well be in centimetres


class Sample:
    """Each column is read once. `reading` gathers the account of those that are used."""

    def __init__(self, records: Records, vocabulary: Vocabulary, directions: Directions) -> None:
        self.records, self.directions = records, directions
        self.roles = Roles(records, vocabulary, directions)
        self.reading = Reading(records.grid.file)
        self.filtered: list[Decision] = []  # the rows that `where` left out
        self._as_written: dict[tuple[str, int], Quantity] = {}
        self._screened: dict[tuple[str, int], Quantity] = {}

    @property
    def file(self) -> str:
        return self.records.grid.file

    def afresh(self) -> "Sample":
        """The same fish with an empty account, for another model."""
        sample = copy(self)
        sample.reading = Reading(self.file, list(self.filtered), list(self.records.notes))
        return sample

    def with_records(self, records: Records) -> "Sample":
        sample = Sample(records, self.roles.vocabulary, self.directions)
        sample.filtered = self.filtered
        return sample.afresh()

    def groups(self, columns: Sequence[int]) -> dict[str, "Sample"]:
        found = self.records.groups(columns)
        return {label: self.with_records(records) for label, records in found.items()}

    def has(self, *roles: str) -> bool:
        return all(map(self.roles.claims, roles))

    def header(self, role: str) -> str:
        return self.records.header[self.roles.claim(role).column]

    def measure(self, role: str = "length") -> str | None:
        return self.roles.vocabulary.measure(self.header(role)) if self.has(role) else None

    def unused(self) -> list[Decision]:
        """The columns that the account does not name."""
        used, unused = {decision.column for decision in self.reading.decisions}, []
        for column, header in enumerate(self.records.header):
            if header and brief(header) not in used:
                why = "unused" if self.roles.of(column) else "unknown"
                unused.append(
                    Decision("unused", Message(f"reading.notes.why.{why}"), brief(header))
                )
        return unused

    def peek(self, role: str) -> Quantity | None:
        """A quantity to check another by. It is not used, so its faults do not matter."""
        try:
            return self.read(role, self.roles.claim(role).column) if self.has(role) else None
        except InputError:
            return None

    def use(self, role: str, quantity: Quantity | None = None) -> Quantity:
        """The quantity of a role, entered in the account."""
        column, why = self.roles.claim(role)
        return self.enter(quantity or self.read(role, column), column, role, why)

    def enter(self, quantity: Quantity, column: int, role: str, why: Message) -> Quantity:
        name, rows = brief(self.records.header[column]), int((~np.isnan(quantity.values)).sum())
        self.reading.decide(
            Decision("column", why, name, None, role, quantity.unit, rows), *quantity.decisions
        )
        self.reading.note(*quantity.notes)
        return quantity

    def read(self, role: str, column: int) -> Quantity:
        if (role, column) not in self._screened:
            self._screened[role, column] = self._read(role, column)
        return self._screened[role, column]

    def numbers(self, role: str, column: int) -> Quantity:
        """A column as it is written, with nothing screened out and no codes classed."""
        if (role, column) not in self._as_written:
            reader = CellReader(self.roles, column, role, self.directions)
            self._as_written[role, column] = reader.read()
        return self._as_written[role, column]

    def take(self, *roles: str, optional: Sequence[str] = ()) -> "Selection":
        """The rows that have each role. They may lack those that are optional."""
        if self.directions.pool and self.roles.years and not self.has(*roles):
            lacking = next(role for role in reversed(roles) if not self.has(role))
            years = {self.records.header[column]: {lacking: column} for column in self.roles.years}
            pooled = self.with_records(stacked(self.records, years, "period"))
            pooled.reading = self.reading
            return pooled.take(*roles, optional=optional)
        return self.select({role: self.use(role) for role in roles}, optional)

    def take_counted(self, *roles: str, optional: Sequence[str] = ()) -> "Selection":
        """As `take`, with the fish that each row stands for as `count`."""
        if self.has("count"):
            rows = self.take(*roles, "count", optional=optional)
            column = brief(self.header("count"))
            self.reading.note(Message("fitting.notes.counts_used", column=column))
            return rows.only(rows["count"] > 0)
        for at in self.roles.numbering:
            name = brief(self.records.header[at])
            self.reading.note(Message("reading.notes.numbering", file=self.file, column=name))
        rows = self.take(*roles, optional=optional)
        return rows.having(count=np.ones(len(rows)))

    def select(self, quantities: dict[str, Quantity], optional: Sequence[str] = ()) -> "Selection":
        values = {role: quantity.values for role, quantity in quantities.items()}
        rows = Selection(self, np.arange(len(self.records.rows)), values)
        for role, quantity in quantities.items():
            what = role_name(role)
            if role not in optional:
                for reason, aside in quantity.set_aside.items():
                    rows = rows.without(aside[rows.places], reason)
                rows = rows.without(np.isnan(rows[role]), _reason("missing", what))
            if role in LOGGED:
                rows = rows.without(rows[role] == 0, _reason("zero", what))
            if role != "increment":
                impossible = rows[role] < 0 if role in ZERO_ALLOWED else rows[role] <= 0
                rows = rows.without(impossible, _reason("impossible", what))
        return rows

    def _read(self, role: str, column: int) -> Quantity:
        if role == "sex":
            return read_sex(self.roles, column, self.directions)
        if role == "mature":
            size = self.peek("length") or self.peek("age")
            return read_maturity(self.roles, column, self.directions, size.values if size else None)
        found = self.numbers(role, column)
        quantity = replace(
            found,
            set_aside=dict(found.set_aside),
            decisions=list(found.decisions),
            notes=list(found.notes),
        )
        about = {"file": self.file, "column": brief(self.records.header[column])}
        if role == "age" and (negative := quantity.values < 0).any():
            # These fish are unaged, and so belong in an age–length key.
            quantity.put_aside(negative, _reason("impossible", role_name(role)))
        if not self.directions.as_is:
            screen(quantity, role, about, self._witnesses(role))
        if role == "length" and not quantity.unit_stated and not (quantity.values > SMALL_MM).any():
            quantity.notes.append(Message("reading.warnings.maybe_centimetres", **about))
        return quantity

    def _witnesses(self, role: str) -> list[Witness]:
        witnesses = []
        for other in WITNESSES.get(role, ()):
            # The weight of a batch says nothing of one fish's length.
            if "weight" in (role, other) and self.has("count"):
                continue
            try:
                found = self.numbers(other, self.roles.claim(other).column)
            except InputError:
                continue
            witnesses.append(Witness(other, without_codes(found)))
        return witnesses


@dataclass(frozen=True)
class Selection:
    """Some rows of a sample, with their values by role."""

    sample: Sample
    places: Array  # among the sample's rows
    values: dict[str, Array]

    def __getitem__(self, role: str) -> Array:
        return self.values[role]

    def __len__(self) -> int:
        return len(self.places)

    @property
    def lines(self) -> Array:
        return self.sample.records.lines[self.places]

    def having(self, **values: Array) -> "Selection":
        return replace(self, values=self.values | values)

    def only(self, kept: Array) -> "Selection":
        values = {role: each[kept] for role, each in self.values.items()}
        return Selection(self.sample, self.places[kept], values)

    def without(self, dropped: Array, reason: Message) -> "Selection":
        if not dropped.any():
            return self
        self.sample.reading.drop(self.lines[dropped], reason)
        return self.only(~dropped)


def read_sample(path: Path, directions: Directions) -> Sample:
    vocabulary = Vocabulary(read_layouts(Path(directions.layout) if directions.layout else None))
    grid = read_grid(path, directions.sheet, directions.encoding)
    records = find_records(grid, vocabulary, directions.columns.values(), directions.decimal)
    filtered = []
    for condition in directions.where:
        before, records = len(records.rows), records.where(condition)
        why = Message("reading.notes.why.where", condition=brief(condition))
        filtered.append(Decision("filtered", why, rows=before - len(records.rows)))
    sample = Sample(records, vocabulary, directions)
    sample.filtered = filtered
    if usual := reshaped(sample.roles, directions):
        # A column that the user named may have gone into the new ones.
        names = {name.casefold() for name in usual.header} | {"none"}
        kept = {r: name for r, name in directions.columns.items() if name.casefold() in names}
        sample.directions = directions.model_copy(update={"columns": kept})
        return sample.with_records(usual)
    return sample.afresh()


class OpenFiles:
    """Reads a file once, however many blocks are fitted to it."""

    def __init__(self) -> None:
        self._samples: dict[tuple[Path, str], Sample] = {}

    def sample(self, path: Path, directions: Directions) -> Sample:
        if directions.layout:
            directions = directions.model_copy(
                update={"layout": os.path.abspath(directions.layout)}
            )
        key = path.resolve(), directions.model_dump_json(include=set(Directions.model_fields))
        if key not in self._samples:
            self._samples[key] = read_sample(path, directions)
        return self._samples[key].afresh()


def _reason(kind: str, what: Message) -> Message:
    return Message(f"reading.notes.reason.{kind}", what=what)
