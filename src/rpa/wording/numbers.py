"""Numbers as a reader should see them: no more digits than a simulation supports."""

from collections.abc import Callable


def rounded(value: float, digits: int = 3) -> str:
    short = float(f"{value:.{digits}g}")
    if 10 ** (digits - 1) <= abs(short) < 1e10:
        return f"{short:,.0f}"
    return f"{short + 0.0:.{digits}g}".replace("e+", "e").replace("e-0", "e-")


def percent(share: float) -> str:
    # A chance just short of certainty must not be rounded up to it.
    if 0.9995 <= share < 1:
        return ">99.9%"
    return "<0.001%" if 0 < share < 1e-5 else rounded(100 * share) + "%"


def change(share: float) -> str:
    return ("+" if share > 0 else "") + rounded(100 * share) + "%"


def area(square_metres: float) -> str:
    if square_metres >= 1e7:
        return f"{rounded(square_metres / 1e6)} km²"
    if square_metres >= 1e3:
        return f"{rounded(square_metres / 1e4)} ha"
    return f"{rounded(square_metres)} m²"


STYLES: dict[str, Callable[[float], str]] = {
    "n": rounded,
    "n2": lambda value: rounded(value, 2),
    "n4": lambda value: rounded(value, 4),
    "whole": lambda value: f"{value:,.0f}",
    "exact": lambda value: f"{value:,.10g}",
    "pct": percent,
    "change": change,
    "area": area,
}
