"""The only cache. An answer is filed under a hash of all that it was computed from.

Whatever is cached is a pure function of plain values, so no key of a species file can be
forgotten, and no result can depend on an earlier call.
"""

import hashlib
import threading
from collections import OrderedDict
from collections.abc import Callable
from dataclasses import fields, is_dataclass
from functools import wraps
from typing import Any, ParamSpec, TypeVar

import numpy as np
from pydantic import BaseModel

from rpa.core.arrays import Array

Arguments = ParamSpec("Arguments")
Answer = TypeVar("Answer")
MOST_BYTES_IN_MEMORY = 32 * 2**20
BYTES_AN_ENTRY = 1000  # its key and its bookkeeping


class Shelf:
    """The most recently used answers, up to a total weight."""

    def __init__(self, room: int, weigh: Callable[[Any], int]) -> None:
        self.room, self.weigh, self.weight = room, weigh, 0
        self.answers: OrderedDict[str, Any] = OrderedDict()
        self.lock = threading.Lock()
        _shelves.append(self)

    def get(self, key: str, compute: Callable[[], Any]) -> Any:
        with self.lock:
            if key in self.answers:
                self.answers.move_to_end(key)
                return self.answers[key]
        answer = compute()
        with self.lock:
            if key not in self.answers:
                self.answers[key] = answer
                self.weight += self.weigh(answer)
            while self.weight > self.room and len(self.answers) > 1:
                self.weight -= self.weigh(self.answers.popitem(last=False)[1])
        return answer


_shelves: list[Shelf] = []
_arrays = Shelf(MOST_BYTES_IN_MEMORY, lambda array: array.nbytes + BYTES_AN_ENTRY)


def stored(function: Callable[Arguments, Array]) -> Callable[Arguments, Array]:
    """For what is slow to compute and small to keep. Its array comes back read-only."""

    @wraps(function)
    def from_the_store(*given: Arguments.args, **named: Arguments.kwargs) -> Array:
        def compute() -> Array:
            answer = np.array(function(*given, **named))
            answer.flags.writeable = False
            return answer

        key = fingerprint((function.__module__, function.__name__, given, named))
        answer: Array = _arrays.get(key, compute)
        return answer

    return from_the_store


def remembered(
    entries: int,
) -> Callable[[Callable[Arguments, Answer]], Callable[Arguments, Answer]]:
    """For large working values, of which the latest few are kept. Callers must not alter them."""

    def decorate(function: Callable[Arguments, Answer]) -> Callable[Arguments, Answer]:
        shelf = Shelf(entries, lambda answer: 1)

        @wraps(function)
        def from_memory(*given: Arguments.args, **named: Arguments.kwargs) -> Answer:
            key = fingerprint((given, named))
            answer: Answer = shelf.get(key, lambda: function(*given, **named))
            return answer

        return from_memory

    return decorate


def forget() -> None:
    """Empties the store in memory."""
    for shelf in _shelves:
        with shelf.lock:
            shelf.answers.clear()
            shelf.weight = 0


def fingerprint(value: Any) -> str:
    return hashlib.sha256(_spelled(value).encode()).hexdigest()


def _spelled(value: Any) -> str:
    """Every part of a plain value, as text. Anything else is refused, as it could hide state."""
    if isinstance(value, np.generic):
        value = value.item()
    if value is None or isinstance(value, int | float | str):
        return repr(value)
    if isinstance(value, tuple | list):
        return f"[{','.join(map(_spelled, value))}]"
    if isinstance(value, dict):
        return _spelled(list(value.items()))
    if isinstance(value, BaseModel):
        return type(value).__name__ + value.model_dump_json()
    if is_dataclass(value):
        parts = [getattr(value, field.name) for field in fields(value)]
        return type(value).__name__ + _spelled(parts)
    raise TypeError(f"{type(value).__name__} is not plain data")
