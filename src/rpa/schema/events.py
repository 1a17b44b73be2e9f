"""What is done to populations: changes to rates or capacity, removals, moves and stocking."""

import re
from typing import Annotated, Any, Literal, Self, TypeAlias

from pydantic import AfterValidator, BeforeValidator, Discriminator, Field, Tag, model_validator

from rpa.core.errors import brief
from rpa.schema.document import NUMBER as NUMERAL
from rpa.schema.document import fold
from rpa.schema.populations import Arriving, Fish
from rpa.schema.values import (
    FOLDED,
    KEYS,
    NUMBER,
    NUMBER_OR_KEYS,
    Invalid,
    Keys,
    Name,
    Names,
    Number,
    Sourced,
    Whole,
)
from rpa.wording import Message

MOST_EVENTS, MOST_POINTS = 500, 2000
LARGEST_RESPONSE = 10  # above it, one that does not say so is likely in percent
CAPACITY, DISPERSAL = "capacity", "dispersal."  # what an event may scale, besides a rate
# The keys that each kind of event may have, besides its own and its years.
KINDS = {
    "scale": ("by", "dose", "today", "response", "between", "in_"),
    "remove": ("stage", "in_"),
    "add": ("stage", "survival", "in_"),
    "move": ("stage", "survival", "from_", "to"),
}
OF_A_STRESSOR = ("today", "response", "between")


def span_of(years: int | str) -> tuple[int, int | None]:
    """The first and last of `3`, `1-5` or `5-`."""
    match = re.fullmatch(r"(\d{1,4})\s*([-–]\s*(\d{1,4})?)?", str(years), re.ASCII)
    if not match or int(match[3] or match[1]) < int(match[1]):
        raise Invalid(Message("events.errors.not_years", value=brief(years)))
    return int(match[1]), None if match[2] and not match[3] else int(match[3] or match[1])


def points_of(table: dict[str, float]) -> tuple[list[float], list[float]]:
    """A table's keys, as numbers in rising order, and its values."""
    pairs = sorted((float(key), value) for key, value in table.items())
    return [key for key, _ in pairs], [value for _, value in pairs]


def _years(given: Any) -> int | str:
    if isinstance(given, float) and given.is_integer():
        given = int(given)
    first, last = span_of(given)
    return first if first == last else str(given)


def _keyed_by_numbers(table: dict[str, float]) -> dict[str, float]:
    seen: set[float] = set()
    for key in table:
        if not NUMERAL.fullmatch(key) or abs(float(key)) > 1e12:
            raise Invalid(Message("events.errors.not_a_point", entry=brief(key)))
        if float(key) in seen:
            raise Invalid(Message("events.errors.point_twice", entry=key))
        seen.add(float(key))
    return table


def _file_or_table(value: Any) -> str:
    named = isinstance(value, dict) and any(fold(key) in ResponseFile.model_fields for key in value)
    return "<file>" if named or isinstance(value, str | ResponseFile) else "<keys>"


class ResponseFile(Keys):
    """A spreadsheet whose first two columns are dose and response."""

    file: Annotated[str, Field(min_length=1, max_length=1000)]
    """Its path, from the species file's folder."""
    sheet: Name | None = None
    """Of a workbook. In CEMPRA's, it is the stressor's name."""
    encoding: Name | None = None
    """Of a text file, such as cp1252, where the guess is wrong."""
    decimal: Annotated[Literal["point", "comma"], FOLDED] | None = None
    """The decimal mark, where the file does not show it."""

    @model_validator(mode="before")
    @classmethod
    def _just_a_path(cls, given: object) -> object:
        return {"file": given} if isinstance(given, str) else given


POINTS = Field(min_length=1, max_length=MOST_POINTS)
Factor: TypeAlias = Annotated[Number, Field(ge=0, le=1e6)]
Factors: TypeAlias = Annotated[dict[str, Factor], POINTS, AfterValidator(_keyed_by_numbers), KEYS]
Doses: TypeAlias = Annotated[dict[str, Number], POINTS, AfterValidator(_keyed_by_numbers), KEYS]
Response: TypeAlias = Annotated[
    Factors | Annotated[ResponseFile, Tag("<file>")], Discriminator(_file_or_table)
]


class EventBlock(Sourced):
    """A change from today. It has one of scale, remove, add and move."""

    scale: Name | None = None
    """A rate or group that elasticity names, capacity, or dispersal.NAME."""
    remove: Fish | None = None
    """Fish of both sexes, each time it acts, from each population."""
    add: Fish | None = None
    """Fish of both sexes, each time it acts, to each population."""
    move: Fish | None = None
    """Fish of both sexes, each time it acts."""
    years: Annotated[int | str, BeforeValidator(_years)] | None = None
    """One year, a range such as 1-5, or 5- for good; by default always."""
    every: Annotated[Whole, Field(ge=1, le=2000)] = 1
    """It acts in its first year, and then once in this many."""
    in_: Annotated[Names, Field(min_length=1)] | None = Field(None, alias="in")
    """One population or a list; by default each of them."""
    from_: Name | None = Field(None, alias="from")
    """The population that a move takes fish from."""
    to: Name | None = None
    """The population that it brings them to."""
    stage: Name | None = None
    """A stage, an age or a range of ages; by default all fish past their first year."""
    survival: Arriving | None = None
    """The share of added or moved fish that arrive; by default 1."""
    by: Annotated[Annotated[Factor, NUMBER] | Factors, NUMBER_OR_KEYS] | None = None
    """The factor: a number, or a table by year."""
    dose: Annotated[Annotated[Number, NUMBER] | Doses, NUMBER_OR_KEYS] | None = None
    """In place of by, the level of a stressor: a number, or a table by year."""
    today: Number | None = None
    """The dose that the rates already bear."""
    response: Response | None = None
    """The factor at each dose, or a file that has it."""
    between: Annotated[Literal["linear", "step", "log"], FOLDED] | None = None
    """How the response runs between doses; by default linear, or as a CEMPRA workbook says."""

    @property
    def kind(self) -> str:
        return next(kind for kind in KINDS if getattr(self, kind) is not None)

    @property
    def route(self) -> str | None:
        """The one that it scales, if it is a barrier or a fishway."""
        scaled = self.scale or ""
        return scaled[len(DISPERSAL) :] if scaled.lower().startswith(DISPERSAL) else None

    @property
    def arriving(self) -> float:
        return 1.0 if self.survival is None else self.survival

    @property
    def scales_capacity(self) -> bool:
        return fold(self.scale or "") == CAPACITY

    @model_validator(mode="after")
    def _keys_of_its_kind(self) -> Self:
        self.one_of(*KINDS)
        for keys in KINDS.values():
            self._refuse([key for key in keys if key not in KINDS[self.kind]], self.kind)
        if self.kind == "scale":
            self.one_of("by", "dose")
            self._refuse(OF_A_STRESSOR if self.dose is None else (), "by")
            self._refuse(("in_",) if self.route is not None else (), f"scale: {self.scale}")
        self._require(("response",) if self.dose is not None else ())
        self._require(("from_", "to") if self.kind == "move" else ())
        # Measured against today's, a response may be in any unit.
        largest = max(self.response.values()) if isinstance(self.response, dict) else 0
        if largest > LARGEST_RESPONSE and self.today is None and self.route is None:
            raise Invalid(Message("events.errors.response_in_percent", value=largest))
        return self

    def _refuse(self, keys: list[str] | tuple[str, ...], beside: str) -> None:
        for key in keys:
            if getattr(self, key) is not None:
                raise Invalid(Message("events.errors.stray", name=key.rstrip("_"), beside=beside))

    def _require(self, keys: tuple[str, ...]) -> None:
        for key in keys:
            if getattr(self, key) is None:
                raise Invalid(Message("events.errors.lacks", name=key.rstrip("_")))
