"""The kinds of value that a species file holds: numbers, distributions, ages and names."""

import re
from collections.abc import Callable
from datetime import date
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

from rpa.core.errors import SpeciesError, brief
from rpa.schema.document import fold
from rpa.schema.translations import first_text, is_translated
from rpa.wording import Message
from rpa.wording.languages import available

OLDEST = 200
LARGEST = 1e12
LONGEST_TEXT = 2000
T = TypeVar("T")


class Invalid(ValueError):
    """Raised by validators, which do not know their key: it is added to the problem later."""

    def __init__(self, problem: Message, fix: Message | None = None) -> None:
        super().__init__(problem.key)  # pydantic prints this, before the key is known
        self.problem, self.fix = problem, fix

    def about(self, key: str) -> SpeciesError:
        problem = Message(self.problem.key, key=key, **dict(self.problem.values))
        return SpeciesError(key, problem, self.fix or "")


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
            raise Invalid(Message("schema.errors.both", first=given[0], second=given[1]))
        if needed and not given:
            raise Invalid(Message("schema.errors.incomplete", names=names))


def _as_text(value: Any) -> Any:
    return str(value) if type(value) in (int, float) else value


def _in_first_language(value: Any) -> Any:
    if not isinstance(value, dict):
        return value
    if not is_translated(value) or max(len(str(text)) for text in value.values()) > LONGEST_TEXT:
        raise Invalid(Message("schema.errors.not_translated", names=available(), most=LONGEST_TEXT))
    return first_text(value)


class _OrTranslated:
    """For an editor that checks a file by its JSON schema."""

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: Any, as_json: Any) -> dict[str, Any]:
        text = as_json(schema)
        each = {"type": "object", "propertyNames": {"enum": list(available())}}
        return {"anyOf": [text, each | {"additionalProperties": text}]}


def _as_day(value: Any) -> date:
    try:
        return date.fromisoformat(str(value))
    except ValueError:
        raise Invalid(Message("schema.errors.not_a_date", value=brief(value))) from None


def _not_a_flag(value: Any) -> Any:
    if isinstance(value, bool):
        raise Invalid(Message("schema.errors.flag_for_number", value=str(value).lower()))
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

Name: TypeAlias = Annotated[str, Field(min_length=1, max_length=120), BeforeValidator(_as_text)]
# A title or a text is only read by people, and may be given in each language.
Title: TypeAlias = Annotated[Name, BeforeValidator(_in_first_language), _OrTranslated]
Text: TypeAlias = Annotated[
    str,
    Field(min_length=1, max_length=LONGEST_TEXT),
    BeforeValidator(_as_text),
    BeforeValidator(_in_first_language),
    _OrTranslated,
]
Names: TypeAlias = Annotated[list[Name], ONE_OR_MORE]
Number: TypeAlias = Annotated[float, Field(ge=-LARGEST, le=LARGEST), BeforeValidator(_not_a_flag)]
Day: TypeAlias = Annotated[date, BeforeValidator(_as_day)]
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
    """With sd: a beta for a share, a normal for t0, and a lognormal for the rest."""
    sd: Annotated[Number, Field(ge=0)] | None = None
    """The standard deviation."""
    median: Annotated[Number, Field(gt=0)] | None = None
    """With sdlog: a lognormal, with survival capped at 1."""
    sdlog: Annotated[Number, Field(ge=0, le=5)] | None = None
    """The standard deviation of the log."""
    uniform: Annotated[list[Number], Field(min_length=2, max_length=2)] | None = None
    """The lowest and the highest value."""

    @model_validator(mode="after")
    def _one_shape(self) -> Self:
        given = {name for name, value in self if value is not None}
        if given not in ({"mean", "sd"}, {"median", "sdlog"}, {"uniform"}):
            fix = Message("schema.errors.not_a_distribution_fix")
            if not given:
                raise Invalid(Message("schema.errors.empty_distribution"), fix)
            raise Invalid(Message("schema.errors.not_a_distribution", names=sorted(given)), fix)
        if self.uniform and self.uniform[0] > self.uniform[1]:
            low, high = self.uniform
            raise Invalid(Message("schema.errors.range_reversed", first=low, second=high))
        return self


def central(rate: float | Distribution) -> float:
    """The mean, median or midpoint, whichever the file states."""
    if not isinstance(rate, Distribution):
        return rate
    if rate.uniform:
        return sum(rate.uniform) / 2
    if rate.median is not None:
        return rate.median
    return rate.mean or 0.0


def _stated(rate: float | Distribution) -> list[float]:
    return rate.uniform if isinstance(rate, Distribution) and rate.uniform else [central(rate)]


def share_of(name: str) -> AfterValidator:
    """Holds the key of this name between 0 and 1."""
    return _from_0_to_1(lambda value: Message("schema.errors.not_a_share", value=value, name=name))


def chance() -> AfterValidator:
    return _from_0_to_1(lambda value: Message("schema.errors.not_a_chance", value=value))


def _from_0_to_1(problem: Callable[[float], Message]) -> AfterValidator:
    def check(rate: Any) -> Any:
        for value in _stated(rate):
            if not 0 <= value <= 1:
                raise Invalid(problem(value), _fix_for_share(value))
        if isinstance(rate, Distribution) and rate.sd:
            mean = central(rate)
            widest = (mean * (1 - mean)) ** 0.5
            if rate.sd >= widest:
                raise Invalid(
                    Message("schema.errors.sd_too_wide", sd=rate.sd, mean=mean, widest=widest)
                )
        return rate

    return AfterValidator(check)


def _fix_for_share(value: float) -> Message:
    if not 1 < value <= 100:
        return Message("schema.fixes.from_0_to_1")
    if value == int(value):
        return Message("schema.fixes.meant_whole_percent", percent=value, share=value / 100)
    return Message("schema.fixes.meant_percent", percent=value, share=value / 100)


def _bounded(allowed: Callable[[float], bool], template: str) -> AfterValidator:
    def check(rate: Any) -> Any:
        for value in _stated(rate):
            if not allowed(value):
                raise Invalid(Message(template, value=value), Message("schema.fixes.check_unit"))
        if isinstance(rate, Distribution) and rate.sd and not rate.mean:
            raise Invalid(Message("schema.errors.zero_varies"))
        return rate

    return AfterValidator(check)


Varying: TypeAlias = Annotated[
    Annotated[Number, NUMBER] | Annotated[Distribution, KEYS], NUMBER_OR_KEYS
]
Amount: TypeAlias = Annotated[Varying, _bounded(lambda value: value >= 0, "schema.errors.negative")]
Size: TypeAlias = Annotated[
    Varying, _bounded(lambda value: value > 0, "schema.errors.not_positive")
]
Interval: TypeAlias = Annotated[
    Varying, _bounded(lambda value: value >= 1, "schema.errors.under_a_year")
]
Positive: TypeAlias = Annotated[Number, Field(gt=0)]


def ages_in(text: str) -> range | None:
    """The ages that `3` or `3-5` stands for; None where it is neither."""
    match = re.fullmatch(r"(\d{1,3})(?:\s*[-–]\s*(\d{1,3}))?", text, re.ASCII)
    if not match:
        return None
    first, last = int(match[1]), int(match[2] or match[1])
    return range(first, last + 1) if first <= last else None


def _by_age(table: dict[str, T]) -> dict[str, T]:
    seen: set[int] = set()
    for key in table:
        if (ages := ages_in(key)) is None:
            raise Invalid(Message("schema.errors.not_an_age", entry=brief(key)))
        if twice := seen.intersection(ages):
            raise Invalid(Message("schema.errors.age_twice", age=min(twice)))
        seen.update(ages)
    return table


ByAge: TypeAlias = Annotated[dict[str, T], AfterValidator(_by_age)]


def each_age(table: dict[str, T] | None) -> dict[int, T]:
    return {age: value for key, value in (table or {}).items() for age in ages_in(key) or ()}
