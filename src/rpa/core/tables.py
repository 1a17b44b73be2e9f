"""A result's tables are each declared once: their columns, with type, unit and meaning.

The order of a CSV, the format of a number and the manual's reference all follow from that.
"""

from dataclasses import dataclass
from typing import Any, NamedTuple, TypeAlias

Row: TypeAlias = dict[str, Any]


class Kind(NamedTuple):
    """What a column holds. Call it with a meaning to make a column."""

    type: str
    unit: str = ""
    style: str = "n"  # a name in wording.numbers.STYLES, or a Python format

    def __call__(self, meaning: str) -> "Column":
        return Column(self, meaning)


class Column(NamedTuple):
    kind: Kind
    meaning: str


TEXT = Kind("text")
PROSE = Kind("prose")  # its wording may change between releases
FLAG = Kind("true or false")
WHOLE = Kind("whole number", style="exact")
STATED = Kind("number", style="exact")  # as the user gave it
NUMBER = Kind("number")
PRECISE = Kind("number", style="n4")
FISH = Kind("number", "fish", "n2")
STATED_FISH = Kind("number", "fish", "exact")
SHARE = Kind("number", "share", "pct")
CHANCE = Kind("number", "share", "pct2")  # a share that was simulated
CHANGE = Kind("number", "proportional change", "change")
GROWTH = Kind("number", "λ a year", ".3f")
ELASTICITY = Kind("number", style=".3f")
INDEX = Kind("number", style=".2f")
YEARS = Kind("number", "years", "n2")
STATED_YEARS = Kind("whole number", "years", "exact")
AREA = Kind("number", "m²", "area")
MM = Kind("number", "mm")
KG = Kind("number", "kg", "n2")

SCENARIO = {"scenario": TEXT("The scenario; base is the file as it stands")}


@dataclass(frozen=True)
class Table:
    name: str
    meaning: str
    columns: dict[str, Column]
    more: str = ""  # what else it has, where the user's own keys name columns

    def ordered(self, row: Row) -> Row:
        if self.more:
            return row
        if strays := row.keys() - self.columns.keys():
            raise KeyError(f"the table {self.name} declares no column {min(strays)}")
        return {name: row[name] for name in self.columns if name in row}

    def kind(self, column: str) -> Kind:
        return self.columns[column].kind if column in self.columns else STATED


def distinct(rows: list[Row], column: str) -> list[Any]:
    return list(dict.fromkeys(row[column] for row in rows))
