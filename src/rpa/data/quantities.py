"""One column's cells as numbers, in mm, grams and years, by what the column holds."""

import re
from dataclasses import dataclass, field

import numpy as np

from rpa.core.arrays import Array
from rpa.core.errors import InputError, brief
from rpa.data.dates import Calendar
from rpa.data.numbers import MISSING, AmbiguousNumber, is_error, parse_number
from rpa.data.reading import Decision
from rpa.data.roles import Roles
from rpa.data.vocabulary import DIMENSIONS, Unit, words
from rpa.schema.data_files import Directions
from rpa.wording import Message, Words

LONGEST_YEARS_AT_LARGE = 30
LARGEST = 1e15
BIN = re.compile(r"[\[(]?(\d[\d.,]*?) ?(?:[-–—]|to|à|(?<=\d), ?(?=.*[\])]$)) ?<?(\d[\d.,]*)[\])]?")
OPEN_BIN = re.compile(r"[<>≤≥]=? ?\d[\d.,]*|\d[\d.,]* ?\+")
OF_ONE_TAGGED_FISH = ("release_length", "recapture_length")  # measured on the same board
USUAL_UNITS = {"length": "mm", "weight": "g", "time": "years"}


@dataclass
class Quantity:
    """A column that has been read. A row with no usable value holds NaN."""

    values: Array
    unit: Words | None = None
    unit_stated: bool = False
    plus_group: Array | None = None  # the rows of an oldest age that stands for all older ones
    set_aside: dict[Message, Array] = field(default_factory=dict)  # rows, by reason
    decisions: list[Decision] = field(default_factory=list)
    notes: list[Message] = field(default_factory=list)
    written: Array | None = None  # the numbers before any change of unit

    def put_aside(self, rows: Array, reason: Message) -> None:
        self.values = np.where(rows, np.nan, self.values)
        self.set_aside[reason] = rows | self.set_aside.get(reason, False)


class CellReader:
    def __init__(self, roles: Roles, column: int, role: str, directions: Directions) -> None:
        self.roles, self.column, self.role, self.directions = roles, column, role, directions
        self.records, self.vocabulary = roles.records, roles.vocabulary
        self.name, self.levels = self.records.header[column], self.records.levels(column)
        self.about = {"file": self.records.grid.file, "column": brief(self.name)}
        self.dimension = DIMENSIONS.get(role)
        self.calendar = Calendar(self.levels.cells if "date" in role or role == "year" else ())
        self.zero = set(map(words, self.vocabulary.known.codes["age"]["zero"]))
        self.missing = MISSING | {code.casefold() for code in directions.missing_codes(role)}

    def read(self) -> Quantity:
        cells = []
        for cell in self.levels.cells:
            try:
                cells.append(self._cell(cell))
            except InputError as error:
                raise error.at(self.records.place_of(self.column, cell)) from None
        written = self.levels.spread(number for number, _ in cells)
        own_sizes = self.levels.spread(size for _, size in cells)
        quantity = Quantity(written, written=written)
        own_sizes = np.where(np.isnan(own_sizes), self._sizes_beside(quantity), own_sizes)
        size = self._settle_unit(quantity, written[np.isnan(own_sizes)])
        quantity.values = written * np.nan_to_num(own_sizes, nan=size)
        self._account_for_codes(quantity)
        errors = [c for c in self.levels.cells if is_error(c) and c.casefold() not in self.missing]
        if errors:
            shown = list(map(brief, errors[:5]))
            quantity.notes.append(
                Message("reading.warnings.error_cells", **self.about, cells=shown)
            )
        if self.role == "age":
            self._account_for_plus(quantity)
        if self.role == "length":
            self._account_for_lengths(quantity)
        return quantity

    def _cell(self, cell: str) -> tuple[float, float]:
        """The number, and the size of the unit written in the cell; NaN for what is not there."""
        if cell.casefold() in self.missing:
            return np.nan, np.nan
        if self.role in ("date", "month"):
            return self.calendar.day_of_year(cell), 1.0
        if self.role in ("release_date", "recapture_date"):
            return self.calendar.date(cell).toordinal() / 365.25, 1.0
        if self.role == "year" and not re.fullmatch(r"\d{1,4}(\.0+)?", cell):
            return self.calendar.year(cell), 1.0
        if self.role == "pass":
            return _pass_number(cell), 1.0
        if self.role == "age" and words(cell) in self.zero:
            return 0.0, 1.0
        if is_error(cell) or not any(map(str.isdigit, cell)):
            return np.nan, np.nan
        text, size = cell.removesuffix("+").strip() if self.role == "age" else cell, np.nan
        own = re.fullmatch(r"(.*\d)\s*([a-zA-Z]+|%)", text[:60])
        if own and own[2].lower() in self.vocabulary.units(self.role):
            text, size = own[1], self.vocabulary.units(self.role)[own[2].lower()]
        if self.role == "length" and OPEN_BIN.fullmatch(text[:60]):
            return np.nan, np.nan
        if self.role == "length" and (ends := BIN.fullmatch(text[:60])):
            low, high = self._number(ends[1], cell), self._number(ends[2], cell)
            if low < high:
                return (low + high) / 2, size
        return self._number(text, cell), size

    def _number(self, text: str, cell: str) -> float:
        values = {"column": brief(self.name), "cell": brief(cell)}
        try:
            number = parse_number(text, self.records.mark)
        except AmbiguousNumber:
            raise InputError(Message("reading.errors.ambiguous_mark", **values)) from None
        except ValueError:
            number = np.inf
        if abs(number) > LARGEST:
            raise InputError(Message("reading.errors.no_number", **values))
        return number

    def _sizes_beside(self, quantity: Quantity) -> Array | float:
        """The size of each row's unit, where another column gives it."""
        column = self.roles.unit_column(self.column, self.role)
        if column is None or self._stated_unit():
            return np.nan
        units, levels = self.vocabulary.units(self.role), self.records.levels(column)
        name, quantity.unit = self.records.header[column], ", ".join(self.roles.filled(column))
        why = Message("reading.notes.why.units", column=brief(self.name))
        rows = int((levels.labels().of_row >= 0).sum())
        quantity.decisions.append(Decision("column", why, brief(name), meaning="unit", rows=rows))
        return levels.spread(units.get(cell.lower(), np.nan) for cell in levels.cells)

    def _settle_unit(self, quantity: Quantity, bare: Array) -> float:
        """The size of the unit of the `bare` numbers, whose cells give none."""
        units, unit = self.vocabulary.units(self.role), self._stated_unit()
        largest = np.nanmax(bare, initial=0)
        quantity.unit_stated = unit is not None or not largest
        if unit and self.dimension == "share" and 0 < largest <= 1 and not self.directions.as_is:
            # A spreadsheet shows 45% for a cell that holds 0.45.
            quantity.notes.append(Message("reading.notes.already_shares", **self.about))
            return 1.0
        if not unit and (usual := self.roles.layout.units.get(self.role)) in units:
            unit = Unit(usual, units[usual])
        if not unit and self.role in OF_ONE_TAGGED_FISH:
            others = (c.column for role in OF_ONE_TAGGED_FISH for c in self.roles.claims(role))
            stated = (self.vocabulary.unit(self.records.header[c], self.role) for c in others)
            unit = next(filter(None, stated), None)
        if not unit and self.role == "at_large" and largest:
            name = "days" if largest > LONGEST_YEARS_AT_LARGE else "years"
            quantity.notes.append(Message(f"reading.warnings.at_large_{name}", **self.about))
            unit = Unit(name, units[name])
        if not unit:
            if self.dimension in USUAL_UNITS and largest:
                quantity.unit = Message(f"reading.notes.assumed.{USUAL_UNITS[self.dimension]}")
            return 1.0
        quantity.unit = unit.name
        if unit.size != 1:
            quantity.notes.append(Message("reading.notes.converted", **self.about, unit=unit.name))
        return unit.size

    def _stated_unit(self) -> Unit | None:
        declared = self.vocabulary.unit(self.name, self.role)
        options = {"length": self.directions.unit, "weight": self.directions.weight_unit}
        if not (given := options.get(self.dimension or "")):
            return declared
        size = self.vocabulary.units(self.role)[given]
        if declared and declared.size != size:
            values = {"column": brief(self.name), "declared": declared.name, "given": given}
            problem = Message("reading.errors.two_units", **values)
            raise InputError(problem, place=self.records.grid.origin)
        return Unit(given, size)

    def _account_for_codes(self, quantity: Quantity) -> None:
        why = Message("reading.notes.why.asked")
        for cell, rows in self.levels.tally().items():
            if cell.casefold() in self.missing - MISSING:
                decision = Decision("code", why, brief(self.name), brief(cell), "missing")
                quantity.decisions.append(decision._replace(rows=rows))

    def _account_for_plus(self, quantity: Quantity) -> None:
        """Where the oldest age alone has a plus, 5+ means 5 or older."""
        ages = [cell for cell in self.levels.cells if re.fullmatch(r"\d{1,3} ?\+?", cell)]
        plus = {age for age in ages if age.endswith("+")}
        if not plus:
            return
        oldest = max(ages, key=lambda age: int(age.rstrip("+")))
        if len(ages) > 2 and plus - {"0+"} == {oldest}:
            quantity.plus_group = self.levels.of_row == self.levels.cells.index(oldest)
            quantity.put_aside(quantity.plus_group, Message("reading.notes.reason.plus_group"))
            quantity.notes.append(Message("reading.notes.plus_group", **self.about))
        else:
            quantity.notes.append(Message("reading.notes.plus_ages", **self.about))

    def _account_for_lengths(self, quantity: Quantity) -> None:
        cells = [cell[:60] for cell in self.levels.cells]
        if any(map(BIN.match, cells)):
            quantity.notes.append(Message("reading.notes.bins", **self.about))
        if (open_ended := self.levels.spread(bool(OPEN_BIN.match(c)) for c in cells)).any():
            quantity.put_aside(open_ended, Message("reading.notes.reason.open_bin"))


def _pass_number(cell: str) -> float:
    if digits := re.findall(r"\d{1,6}", cell):
        return float(digits[0])
    for number, names in enumerate(("first i a", "second ii b", "third iii c", "fourth iv d"), 1):
        if set(words(cell)) & set(names.split()):
            return number
    raise InputError(Message("reading.errors.no_pass", cell=brief(cell)))
