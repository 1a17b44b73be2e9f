"""Numbers as people write them: decimal commas, thousands marks, and words for no value."""

import math
import re
from collections.abc import Iterable
from itertools import islice

from rpa.data.grid import Grid, is_number

MISSING = {"", "na", "n/a", "#n/a", "n.a.", "nan", "null", "none", "nd", "n.d.", "n/d", "s.o."}
MISSING |= {".", "-", "--", "–", "—", "?", "unknown", "inconnu", "undetermined", "indéterminé"}
SPACED = re.compile(r"[-+]?\d{1,3}([ '\xa0\u202f]\d{3})+([.,]\d+)?")
GROUPED = {mark: re.compile(rf"[-+]?[1-9]\d{{0,2}}([{mark}]\d{{3}})+") for mark in ".,"}


class AmbiguousNumber(ValueError):
    """Such as 1,234 in a file that does not show which mark is its decimal."""


def decimal_mark(grid: Grid, declared: str | None = None) -> str | None:
    """The file's decimal mark, from the numbers in it that can be read only one way."""
    if declared:
        return "," if declared == "comma" else "."
    cells: Iterable[str] = (cell for row in islice(grid.rows, 20_000) for cell in row)
    seen = {
        _evident_mark(cell) for cell in cells if ("." in cell or "," in cell) and is_number(cell)
    }
    seen.discard(None)
    if len(seen) == 1:
        return seen.pop()
    return "." if not seen and grid.separator != ";" and not _has_commas(grid) else None


def parse_number(cell: str, mark: str | None) -> float:
    """NaN for a missing value; ValueError for anything else that is no number."""
    if cell.lower() in MISSING:
        return math.nan
    if not is_number(cell):
        raise ValueError(cell)
    text = cell.replace("−", "-")
    if SPACED.fullmatch(text):
        text = re.sub(r"[ '\xa0\u202f]", "", text)
        mark = "," if "," in text else "."
    if "." in text or "," in text:
        if (mark := _evident_mark(text) or mark) is None:
            raise AmbiguousNumber(cell)
        other = "," if mark == "." else "."
        whole = text.partition(mark)[0]
        if other in text and not GROUPED[other].fullmatch(whole):
            raise ValueError(cell)
        text = text.replace(other, "").replace(mark, ".")
    if math.isinf(number := float(text)):
        raise ValueError(cell)
    return number


def is_error(cell: str) -> bool:
    """What a failed sum leaves behind, such as #DIV/0! or Inf."""
    return cell.startswith("#") or cell.lower().lstrip("+-") in ("inf", "infinity", "∞")


def _evident_mark(number: str) -> str | None:
    last = max(".,", key=number.rfind)
    if GROUPED[last].fullmatch(number):
        return None if number.count(last) == 1 else ("," if last == "." else ".")
    return last


def _has_commas(grid: Grid) -> bool:
    return any("," in cell and is_number(cell) for row in grid.rows for cell in row)
