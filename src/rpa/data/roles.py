"""Which column is taken for which role, and why."""

import re
from typing import NamedTuple

import numpy as np

from rpa.core.errors import InputError, brief, suggest
from rpa.data.dates import YEAR
from rpa.data.grid import is_number
from rpa.data.layouts import AgencyLayout
from rpa.data.numbers import MISSING
from rpa.data.reading import role_name
from rpa.data.records import Records
from rpa.data.vocabulary import Match, Vocabulary, words
from rpa.schema.data_files import Directions
from rpa.wording import Message

NO_COLUMN = "none"
GROUPING = ("species", "sex", "site", "gear", "period", "year")
WORDED = (*GROUPING, "mature", "date", "month", "release_date", "recapture_date", "tag", "pass")
LABEL_WORDS = {"id", "no", "code", "number", "name", "nom", "type"}
MUCH_FULLER = 1.25
DEGREES = re.compile(r"[-−]\d+[.,]\d|\d+[.,]\d{3}")  # as no fish is measured


class Claim(NamedTuple):
    column: int
    why: Message


class Roles:
    def __init__(self, records: Records, vocabulary: Vocabulary, directions: Directions) -> None:
        self.records, self.vocabulary, self.asked = records, vocabulary, directions.columns
        for role in self.asked:
            if role not in vocabulary.known.roles:
                problem = Message("reading.errors.no_role", role=brief(role))
                raise InputError(problem, suggest(role, vocabulary.known.roles))
        self.named = {
            role: records.named(name)
            for role, name in self.asked.items()
            if name.lower() != NO_COLUMN
        }
        self.layout_name, self.layout = vocabulary.layout(records.header) or ("", AgencyLayout())
        self.numbering: list[int] = []  # columns named like a count that only number the rows
        self._claims: dict[str, list[Claim]] = {}

    def claims(self, role: str) -> list[Claim]:
        """The columns with the best claim to a role."""
        if role not in self._claims:
            self._claims[role] = self._find(role)
        return self._claims[role]

    def claim(self, role: str) -> Claim:
        found = self.claims(role)
        if len(found) == 1:
            return found[0]
        if found:
            problem, columns = "several_columns", [claim.column for claim in found]
        elif self.years:
            problem, columns = "spread_over_years", self.years
        else:
            problem, columns = "no_such_role", list(range(len(self.records.header)))
        names = [brief(self.records.header[c]) for c in columns[:30] if self.records.header[c]]
        values = {"what": role_name(role), "role": role, "columns": names}
        raise InputError(
            Message(f"reading.errors.{problem}", **values), place=self.records.grid.origin
        )

    def of(self, column: int) -> list[str]:
        """Every role that a column might have."""
        header = self.records.header[column]
        named = [role for role, at in self.named.items() if at == column]
        listed = [role for role in self.layout.columns if column in self._listed(role)]
        sexes = ["sex"] if column in (claim.column for claim in self.claims("sex")) else []
        return named or listed or self.vocabulary.roles(header) or sexes

    def is_label(self, column: int) -> bool:
        """A column headed Site holds sites; one headed Site A may hold the fish caught there."""
        header = self.records.header[column]
        roles = set(self.of(column)) & {*GROUPING, "month"}
        plain = len(set(words(header)) - LABEL_WORDS) == 1 and not re.search(r"\d", header)
        return any(plain or self.vocabulary.match(header, role) == Match.NAME for role in roles)

    @property
    def years(self) -> list[int]:
        """Columns headed by a year: one variable, spread sideways."""
        header = self.records.header
        return [c for c, name in enumerate(header) if re.fullmatch(r"[Xx]?(19|20)\d\d", name)]

    def filled(self, column: int) -> list[str]:
        """Its distinct cells that are not missing."""
        return [c for c in self.records.levels(column).cells if c.casefold() not in MISSING]

    def unit_column(self, column: int, role: str) -> int | None:
        """The column of this one's units: Length units anywhere, or plain Units next to it."""
        signs, units = set(self.vocabulary.known.unit_headers), self.vocabulary.units(role)
        for other, header in enumerate(self.records.header):
            if other == column or not signs & set(words(header)):
                continue
            rest = " ".join(word for word in words(header) if word not in signs)
            about_it = self.vocabulary.match(rest, role) if rest else other == column + 1
            cells = self.filled(other)
            if about_it and cells and all(cell.lower() in units for cell in cells):
                return other
        return None

    def unnamed_numbers(self) -> list[int]:
        """The columns of whole numbers that no usual role of theirs explains."""
        return [
            column
            for column, header in enumerate(self.records.header)
            if header
            and set(self.of(column)) <= {"catch"}
            and (cells := self.filled(column))
            and all(cell.isdecimal() and len(cell) < 7 for cell in cells)
        ]

    def _find(self, role: str) -> list[Claim]:
        if role in self.named:
            return [Claim(self.named[role], Message("reading.notes.why.asked"))]
        if role in self.asked:
            return []
        if listed := [column for column in self._listed(role) if self._suits(column, role)]:
            why = Message("reading.notes.why.layout", layout=brief(self.layout_name))
            return [Claim(self._first_unless_sparse(listed), why)]
        matches = {c: self.vocabulary.match(h, role) for c, h in enumerate(self.records.header)}
        taken = {c for other in self.layout.columns if other != role for c in self._listed(other)}
        found = [c for c in matches if matches[c] and c not in taken and self._suits(c, role)]
        if not found:
            by_value = {"year": self._years_by_value, "sex": self._sex_by_value}
            return by_value[role]() if role in by_value else []
        best = max(matches[column] for column in found)
        why = Message(f"reading.notes.why.{'name' if best == Match.NAME else 'hint'}")
        found = self._in_one_unit([column for column in found if matches[column] == best], role)
        return [Claim(column, why) for column in found]

    def _listed(self, role: str) -> list[int]:
        names = list(map(self.vocabulary.name, self.records.header))
        listed = []
        for wanted in map(self.vocabulary.name, self.layout.columns.get(role, [])):
            listed += self._metric_first([c for c, n in enumerate(names) if n == wanted], role)
        return listed

    def _suits(self, column: int, role: str) -> bool:
        """Whether the cells bear out the header."""
        cells, name = self.filled(column), words(self.records.header[column])
        if column in self.named.values() or not cells:
            return False
        if role == "length" and name == ("long",):
            placed = any(self.vocabulary.match(h, "latitude") for h in self.records.header)
            return not placed and not any(map(DEGREES.match, cells))
        if role == "fecundity" and self.vocabulary.unit(self.records.header[column], "weight"):
            return False  # eggs per kg, or grams of eggs
        if role == "mature" and name == ("mo",):  # a maturity ogive, unless it is the month
            return not all(cell.isdecimal() and 1 <= float(cell) <= 12 for cell in cells)
        vague = self.vocabulary.match(self.records.header[column], role) == Match.HINT
        if role == "count" and vague and _numbers_the_rows(self.records.cells(column)):
            self.numbering.append(column)
            return False
        return role in WORDED or any(cell[0].isdigit() or _is_amount(cell) for cell in cells)

    def _in_one_unit(self, columns: list[int], role: str) -> list[int]:
        """Length (mm) beside Length (in) is one measurement, and needs no question."""
        headers = [self.records.header[column] for column in columns]
        units = {self.vocabulary.unit(header, role) for header in headers}
        alike = len(set(map(self.vocabulary.name, headers))) == 1
        if alike and None not in units and len(units) == len(columns):
            return [self._first_unless_sparse(self._metric_first(columns, role))]
        return columns

    def _metric_first(self, columns: list[int], role: str) -> list[int]:
        def converted(column: int) -> bool:
            unit = self.vocabulary.unit(self.records.header[column], role)
            return unit is not None and unit.size != 1

        return sorted(columns, key=converted)

    def _first_unless_sparse(self, columns: list[int]) -> int:
        values = [(self.records.levels(c).labels().of_row >= 0).sum() for c in columns]
        enough = max(values) / MUCH_FULLER
        return next(c for c, count in zip(columns, values, strict=True) if count >= enough)

    def _years_by_value(self) -> list[Claim]:
        for column in range(len(self.records.header)):
            cells = self.filled(column)
            unclaimed = set(self.of(column)) <= {"period", "gear", "date"}
            if unclaimed and len(cells) > 1 and all(map(YEAR.search, cells)):
                return [Claim(column, Message("reading.notes.why.years"))]
        return []

    def _sex_by_value(self) -> list[Claim]:
        """A column of F and M, whatever its header."""
        codes = self.vocabulary.known.codes["sex"]
        for column, header in enumerate(self.records.header):
            if column in self.named.values() or set(self.vocabulary.roles(header)) - {"stock"}:
                continue
            seen = {cell.casefold() for cell in self.filled(column)} - set(codes["unknown"])
            females, males = (seen & set(codes[sex]) for sex in ("female", "male"))
            if females and males and seen == females | males:
                return [Claim(column, Message("reading.notes.why.sexes"))]
        return []


def _is_amount(cell: str) -> bool:
    return is_number(cell) or bool(re.match(r"[\[(<>]\d", cell))


def _numbers_the_rows(cells: list[str]) -> bool:
    """Whether a column headed No. or N gives each fish its number, and so counts nothing."""
    numbers = np.array([int(cell) for cell in cells if cell.isdecimal() and len(cell) < 16])
    if len(numbers) < 10:
        return False
    steps, most_differ = np.diff(numbers), len(np.unique(numbers)) > 0.9 * len(numbers)
    shuffled = most_differ and (len(numbers) >= 60 or np.ptp(numbers) < 2 * len(numbers))
    return bool(shuffled or (steps > 0).all() or (steps == 1).mean() > 0.6)
