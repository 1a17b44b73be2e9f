"""Sampling dates as days of the year."""

import re
from collections.abc import Callable, Iterable
from datetime import date, timedelta

from rpa.core.errors import InputError, brief
from rpa.data.headers import words
from rpa.data.numbers import MISSING

MONTHS = "jan feb|fev mar apr|avr may|mai jun|juin jul|juil aug|aou sep oct nov dec".split()  # noqa: SIM905
NUMERIC = re.compile(r"(\d{1,4})[-/.](\d{1,2})[-/.](\d{1,4})(?:[ T].*)?")


def day_of_year(cells: Iterable[str], role: str) -> Callable[[str], float]:
    """A reader for one column. Whether days or months come first is told from the whole of it."""
    parts = [m for m in map(NUMERIC.fullmatch, cells) if m and len(m[1]) < 4]
    day_first, month_first = (any(int(m[i]) > 12 for m in parts) for i in (1, 2))

    def read(cell: str) -> float:
        if cell.lower() in MISSING:
            return float("nan")
        if re.fullmatch(r"[2-6]\d{4}(\.\d+)?", cell):  # a spreadsheet's count of days
            known = date(1899, 12, 30) + timedelta(int(cell[:5]))
            return known.replace(year=2000).timetuple().tm_yday
        numbers, month = [int(n) for n in re.findall(r"\d{1,4}", cell)], _month(cell)
        day = next((n for n in numbers if n <= 31), 15) if month else 15
        if match := NUMERIC.fullmatch(cell):
            if len(match[1]) < 4 and day_first == month_first and match[1] != match[2]:
                problem = f"the date {cell} could have its day or its month first."
                raise InputError(problem, "Write dates as 2019-07-31.")
            first, second, third = numbers[:3]
            month, day = (
                (second, third) if first > 31 else (second, first) if day_first else (first, second)
            )
        elif role == "month" and len(numbers) == 1:
            month = numbers[0]
        try:
            return date(2000, month or 0, day).timetuple().tm_yday
        except ValueError:
            raise InputError(
                f"'{brief(cell)}' is not a {role}.", "Write dates as 2019-07-31."
            ) from None

    return read


def _month(cell: str) -> int | None:
    named = [n for n, stem in enumerate(MONTHS, 1) for word in words(cell) if re.match(stem, word)]
    return named[0] if named else None
