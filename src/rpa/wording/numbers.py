"""Numbers as a reader should see them: no more digits than their error allows."""

import math
from collections.abc import Callable
from typing import Any

from rpa.wording.conventions import with_local_marks, with_percent_sign
from rpa.wording.languages import lookup

LEAST_IN_HECTARES = 1e3  # m²


def written(value: Any, style: str) -> str:
    """In one of STYLES, or else by a Python format."""
    return STYLES[style](value) if style in STYLES else with_local_marks(format(value, style))


def rounded(value: float, digits: int = 3) -> str:
    short = float(f"{value:.{digits}g}")
    if 10 ** (digits - 1) <= abs(short) < 1e13:
        return written(short, ",.0f")
    return written(short + 0.0, f".{digits}g").replace("e+", "e").replace("e-0", "e-")


def within_error(value: float, error: float | None) -> str:
    """To the place of the second digit of its standard error."""
    if not error or not value or not math.isfinite(error):
        return rounded(value, 4)
    digits = math.floor(math.log10(abs(value))) - math.floor(math.log10(error)) + 2
    return rounded(value, min(max(digits, 1), 5))


def percent(share: float, digits: int = 3) -> str:
    # A chance just short of certainty must not be rounded up to it.
    nearest = 1 - 10**-digits
    if (1 + nearest) / 2 <= share < 1:
        return ">" + percent(nearest, digits)
    if 0 < share < 1e-5:
        return "<" + percent(1e-5)
    return with_percent_sign(rounded(100 * share, digits))


def change(share: float) -> str:
    # Nor must a cut just short of everything.
    digits = 4 if -1 < share <= -0.995 else 2
    return with_percent_sign(("+" if share > 0 else "") + rounded(100 * share, digits))


def area(square_metres: float) -> str:
    large = square_metres >= LEAST_IN_HECTARES
    unit, size = ("hectares", 1e4) if large else ("square_metres", 1.0)
    return str(lookup(f"words.{unit}")).format(area=rounded(square_metres / size, 2))


# What comes of a simulation is good to two digits: n2, pct2, change and area.
STYLES: dict[str, Callable[[float], str]] = {
    "n": rounded,
    "n2": lambda value: rounded(value, 2),
    "n4": lambda value: rounded(value, 4),
    "whole": lambda value: written(value, ",.0f"),
    "exact": lambda value: written(value, ",.10g"),
    "pct": percent,
    "pct2": lambda share: percent(share, 2),
    "change": change,
    "area": area,
}
