"""The kinds of value that a species file holds: numbers, distributions, ages and names."""

import re
from collections.abc import Callable
from typing import Annotated, Any, Self, TypeAlias, TypeVar

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Discriminator,
    Field,
    Tag,
    model_validator,
)

from rpa.core.errors import brief
from rpa.schema.document import fold

OLDEST = 200
LARGEST = 1e12
T = TypeVar("T")


class Invalid(ValueError):
    """Raised by validators. The problem is worded to follow the key's name."""

    def __init__(self, problem: str, fix: str) -> None:
        self.problem, self.fix = problem, fix


class Keys(BaseModel):
    model_config = ConfigDict(
        extra="forbid", allow_inf_nan=False, frozen=True, use_attribute_docstrings=True
    )

    @model_validator(mode="before")
    @classmethod
    def _any_letter_case(cls, given: Any) -> Any:
        return {fold(key): given[key] for key in given} if isinstance(given, dict) else given

    def one_of(self, *names: str, needed: bool = True) -> None:
        given = [name for name in names if getattr(self, name) is not None]
        if len(given) > 1:
            raise Invalid(f"has both {given[0]} and {given[1]}.", "Keep one of them.")
        if needed and not given:
            raise Invalid("is incomplete.", f"Give one of: {', '.join(names)}.")


def _as_text(value: Any) -> Any:
    return str(value) if type(value) in (int, float) else value


def _not_a_flag(value: Any) -> Any:
    if isinstance(value, bool):
        raise Invalid(f"is {str(value).lower()}, but must be a number.", "Write a number.")
    return value


def _shape(value: Any) -> str:
    if isinstance(value, dict | BaseModel):
        return "<keys>"
    return "<word>" if isinstance(value, str) and value[:1].isalpha() else "<number>"


# Unions choose their member by shape, so that a mistake gets one message, not one for each member.
NUMBER, KEYS, WORD = Tag("<number>"), Tag("<keys>"), Tag("<word>")
NUMBER_OR_KEYS = Discriminator(lambda v: "<keys>" if _shape(v) == "<keys>" else "<number>")
NUMBER_OR_WORD = Discriminator(lambda v: "<word>" if _shape(v) == "<word>" else "<number>")
FOLDED = BeforeValidator(lambda value: fold(value) if isinstance(value, str) else value)
ONE_OR_MORE = BeforeValidator(lambda v: list(v) if isinstance(v, list | tuple) else [v])

Text: TypeAlias = Annotated[str, Field(min_length=1, max_length=2000), BeforeValidator(_as_text)]
Name: TypeAlias = Annotated[str, Field(min_length=1, max_length=120), BeforeValidator(_as_text)]
Number: TypeAlias = Annotated[float, Field(ge=-LARGEST, le=LARGEST), BeforeValidator(_not_a_flag)]
Whole: TypeAlias = Annotated[int, BeforeValidator(_not_a_flag)]


class Sourced(Keys):
    source: Text | None = None
    """Where these values come from."""
    inferred: Text | None = None
    """Which values were worked out from a study's results, not read from it."""
    assumed: Text | None = None
    """Which values stand in for missing data."""


class Distribution(Keys):
    """One of {mean, sd}, {median, sdlog} and {uniform: [low, high]}."""

    mean: Number | None = None
    sd: Annotated[Number, Field(ge=0)] | None = None
    median: Annotated[Number, Field(gt=0)] | None = None
    sdlog: Annotated[Number, Field(ge=0, le=5)] | None = None
    uniform: Annotated[list[Number], Field(min_length=2, max_length=2)] | None = None

    @model_validator(mode="after")
    def _one_shape(self) -> Self:
        given = {name for name, value in self if value is not None}
        if given not in ({"mean", "sd"}, {"median", "sdlog"}, {"uniform"}):
            raise Invalid(
                f"has {', '.join(sorted(given)) or 'no keys'}, which is not a distribution.",
                "Write a number, {mean, sd}, {median, sdlog} or {uniform: [low, high]}.",
            )
        if self.uniform and self.uniform[0] > self.uniform[1]:
            raise Invalid(f"has the range {self.uniform}, high end first.", "Swap the two ends.")
        return self


def central(rate: float | Distribution) -> float:
    """The mean, median or midpoint, whichever the file states."""
    if not isinstance(rate, Distribution):
        return rate
    return sum(rate.uniform) / 2 if rate.uniform else rate.median or rate.mean or 0.0


def _stated(rate: float | Distribution) -> list[float]:
    return rate.uniform if isinstance(rate, Distribution) and rate.uniform else [central(rate)]


def share_of(what: str) -> AfterValidator:
    def check(rate: Any) -> Any:
        for value in _stated(rate):
            if not 0 <= value <= 1:
                fix = "Write a number from 0 to 1."
                if 1 < value <= 100:
                    digits = 2 if value == int(value) else 4
                    fix = f"If you meant {value:g}%, write {value / 100:.{digits}f}."
                raise Invalid(f"is {value:g}, but {what} is a share from 0 to 1.", fix)
        if isinstance(rate, Distribution) and rate.sd:
            widest = (central(rate) * (1 - central(rate))) ** 0.5
            if rate.sd >= widest:
                problem = f"has sd {rate.sd:g}, which no share with mean {rate.mean:g} can have."
                raise Invalid(problem, f"Give an sd below {widest:.3g}, or {{median, sdlog}}.")
        return rate

    return AfterValidator(check)


def _bounded(allowed: Callable[[float], bool], rule: str) -> AfterValidator:
    def check(rate: Any) -> Any:
        for value in _stated(rate):
            if not allowed(value):
                raise Invalid(f"is {value:g}, but must be {rule}.", "Check the value and its unit.")
        if isinstance(rate, Distribution) and rate.sd and not rate.mean:
            raise Invalid("has a mean of 0 but varies.", "Write 0, or a mean above 0.")
        return rate

    return AfterValidator(check)


Rate: TypeAlias = Annotated[
    Annotated[Number, NUMBER] | Annotated[Distribution, KEYS], NUMBER_OR_KEYS
]
Amount: TypeAlias = Annotated[Rate, _bounded(lambda value: value >= 0, "0 or more")]
Size: TypeAlias = Annotated[Rate, _bounded(lambda value: value > 0, "above 0")]
Interval: TypeAlias = Annotated[Rate, _bounded(lambda value: value >= 1, "1 year or more")]
Positive: TypeAlias = Annotated[Number, Field(gt=0)]


def ages_in(text: str) -> range | None:
    """The ages that `3` or `3-5` stands for; None where it is neither."""
    match = re.fullmatch(r"(\d{1,3})(?:\s*[-–]\s*(\d{1,3}))?", text, re.ASCII)
    return (range(int(match[1]), int(match[2] or match[1]) + 1) or None) if match else None


def _by_age(table: dict[str, T]) -> dict[str, T]:
    seen: set[int] = set()
    for key in table:
        if (ages := ages_in(key)) is None:
            raise Invalid(f"has the key '{brief(key)}', not an age.", "Write 3, or 3-5.")
        if twice := seen.intersection(ages):
            raise Invalid(f"gives age {min(twice)} twice.", "Give each age one value.")
        seen.update(ages)
    return table


ByAge: TypeAlias = Annotated[dict[str, T], AfterValidator(_by_age)]


def each_age(table: dict[str, T] | None) -> dict[int, T]:
    return {age: value for key, value in (table or {}).items() for age in ages_in(key) or ()}
