"""The values of --vary."""

import math
from typing import Any

from rpa.analyses.options import as_in_a_file, pairs
from rpa.core.errors import InputError, brief
from rpa.wording import Message

MOST_POINTS = 10_000


def read_grid(texts: list[str]) -> dict[str, list[Any]]:
    given = pairs(texts, "--vary", "--vary key.path=1,2,3")
    return {
        key: _steps(text) or as_in_a_file(f"[{text}]", f"--vary {brief(key)}")
        for key, text in given.items()
    }


def _steps(text: str) -> list[float] | None:
    """first:last:step, with both ends included."""
    if ":" not in text or "{" in text:
        return None
    try:
        first, last, step = map(float, text.split(":"))
        count = math.floor((last - first) / step + 1e-9) + 1
    except (ValueError, ZeroDivisionError, OverflowError):
        raise InputError(
            Message("sweep.errors.not_a_range", text=brief(text)), place="--vary"
        ) from None
    if not 0 < count <= MOST_POINTS:
        values = {"text": brief(text), "points": max(count, 0), "most": MOST_POINTS}
        raise InputError(Message("sweep.errors.range_size", **values), place="--vary")
    steps = [float(f"{round(first + at * step, 15):.12g}") for at in range(count)]
    return [int(value) if value.is_integer() else value for value in steps]
