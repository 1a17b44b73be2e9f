"""How the spoken language writes numbers, lists, plurals and dates. Babel knows."""

import re
from datetime import date
from functools import cache
from typing import TYPE_CHECKING

from rpa.wording.languages import lookup

if TYPE_CHECKING:
    from babel import Locale


def with_local_marks(number: str) -> str:
    """A number as Python writes it, such as 1,234.5, with the language's own marks."""
    return number.translate(_marks(lookup("words.locale")))


def with_percent_sign(number: str) -> str:
    pattern = _locale(lookup("words.locale")).percent_formats[None]
    return f"{pattern.prefix[0]}{number}{pattern.suffix[0]}"


def listed(items: list[str], joint: str = "and") -> str:
    from babel.lists import format_list

    locale = _locale(lookup("words.locale"))
    return format_list(items, "or" if joint == "or" else "standard", locale)


def is_singular(count: float) -> bool:
    return _locale(lookup("words.locale")).plural_form(count) == "one"


def long_date(day: date) -> str:
    from babel.dates import format_date

    text = format_date(day, "long", _locale(lookup("words.locale")))
    # French writes 1er, which Babel does not.
    return re.sub(r"\b1\b", lookup("words.first_of_month"), text)


@cache
def _locale(name: str) -> "Locale":
    from babel import Locale

    return Locale.parse(name)


@cache
def _marks(name: str) -> dict[int, str]:
    from babel.numbers import get_decimal_symbol, get_group_symbol

    return {ord("."): get_decimal_symbol(name), ord(","): get_group_symbol(name)}
