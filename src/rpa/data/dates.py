"""Dates as people write them."""

import re
from collections.abc import Iterable
from datetime import date, timedelta

from rpa.core.errors import InputError, brief
from rpa.data.vocabulary import words
from rpa.wording import Message

MONTHS = (
    *("jan", "feb|fev", "mar", "apr|avr", "may|mai", "jun|juin"),
    *("jul|juil", "aug|aou", "sep", "oct", "nov", "dec"),
)
NUMERIC = re.compile(r"(\d{1,4})[-/.](\d{1,2})[-/.](\d{1,4})(?:[ T].*)?")
COMPACT = re.compile(r"((?:19|20)\d\d)-?(\d\d)(\d\d)?")
SERIAL = re.compile(r"([2-6]\d{4})(\.\d+)?")  # a spreadsheet's count of days
YEAR = re.compile(r"(?<!\d)(1[89]|20)\d\d(?!\d)")
SERIAL_START = date(1899, 12, 30)
LEAP_YEAR, MID_MONTH = 2000, 15  # stand in for a year or a day that is not given


class Calendar:
    """Reads one column. Whether days or months come first is told from the whole of it."""

    def __init__(self, cells: Iterable[str]) -> None:
        parts = [m for m in map(NUMERIC.fullmatch, cells) if m and len(m[1]) < 4]
        self.day_first = any(int(m[1]) > 12 for m in parts)
        self.month_first = any(int(m[2]) > 12 for m in parts)

    def date(self, cell: str) -> date:
        if serial := SERIAL.fullmatch(cell):
            return SERIAL_START + timedelta(int(serial[1]))
        try:
            return date(*self._year_month_day(cell))
        except ValueError:
            raise InputError(Message("reading.errors.no_date", cell=brief(cell))) from None

    def day_of_year(self, cell: str) -> int:
        if cell.isdecimal() and len(cell) <= 2 and 1 <= int(cell) <= 12:
            return date(LEAP_YEAR, int(cell), MID_MONTH).timetuple().tm_yday
        return self.date(cell).replace(year=LEAP_YEAR).timetuple().tm_yday

    def year(self, cell: str) -> int:
        found = YEAR.search(cell)
        return int(found[0]) if found else self.date(cell).year

    def _year_month_day(self, cell: str) -> tuple[int, int, int]:
        if match := NUMERIC.fullmatch(cell):
            first, second, third = map(int, match.groups())
            if first > 31:
                return first, second, third
            if self.day_first == self.month_first and first != second:
                raise InputError(Message("reading.errors.day_or_month", cell=brief(cell)))
            month, day = (second, first) if self.day_first else (first, second)
            return _in_full(third), month, day
        if match := COMPACT.fullmatch(cell):
            return int(match[1]), int(match[2]), int(match[3] or MID_MONTH)
        numbers = [int(digits) for digits in re.findall(r"\d{1,4}", cell)]
        days = [number for number in numbers if number <= 31]
        years = [number for number in numbers if number > 31] or days[1:]
        year = _in_full(years[0]) if years else LEAP_YEAR
        return year, _named_month(cell), days[0] if days else MID_MONTH


def _named_month(cell: str) -> int:
    for month, stem in enumerate(MONTHS, 1):
        if any(re.match(stem, word) for word in words(cell)):
            return month
    raise ValueError(cell)


def _in_full(year: int) -> int:
    if year >= 100:
        return year
    return year + (1900 if year >= 69 else 2000)  # as POSIX reads two digits
