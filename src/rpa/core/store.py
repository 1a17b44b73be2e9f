"""The only cache. An answer is filed under a hash of all that it was computed from.

Whatever is cached is a pure function of plain values, so no key of a species file can be
forgotten, and no result can depend on an earlier call. Small answers also go to the user's cache
folder, where the hash covers the program and the processor too.
"""

import hashlib
import os
import platform
import threading
import uuid
import weakref
from collections import OrderedDict
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import fields, is_dataclass
from functools import wraps
from typing import Any, ParamSpec, TypeVar

import numpy as np
from pydantic import BaseModel

from rpa.core import cache_folder
from rpa.core.arrays import Array
from rpa.core.version import versions

Arguments = ParamSpec("Arguments")
Answer = TypeVar("Answer")
MOST_BYTES_IN_MEMORY = 32 * 2**20
BYTES_AN_ENTRY = 1000  # its key and its bookkeeping
# Taken at once, as the files may be changed under a process that runs for long. Processors with
# other vector units round the last digit of a logarithm otherwise, and may share a home folder.
PROGRAM = repr(
    [
        versions(),
        platform.system(),
        platform.machine(),
        np.show_config("dicts").get("SIMD Extensions"),
    ]
)
_fresh_start: ContextVar[str] = ContextVar("fresh_start", default="")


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
            self._trim(self.room - 1)  # first, so that a large one never stands beside its heir
        answer = compute()
        with self.lock:
            if key not in self.answers:
                self.answers[key] = answer
                self.weight += self.weigh(answer)
            self._trim(max(self.room, self.weigh(answer)))
        return answer

    def _trim(self, weight: int) -> None:
        while self.weight > weight:
            self.weight -= self.weigh(self.answers.popitem(last=False)[1])


_shelves: list[Shelf] = []
_digests: dict[int, str] = {}  # of the blocks of species files that are alive, by identity
_arrays = Shelf(MOST_BYTES_IN_MEMORY, lambda array: array.nbytes + BYTES_AN_ENTRY)


def stored(function: Callable[Arguments, Array]) -> Callable[Arguments, Array]:
    """For what is slow to compute and small to keep. Its array comes back read-only."""

    @wraps(function)
    def from_the_store(*given: Arguments.args, **named: Arguments.kwargs) -> Array:
        def compute() -> Array:
            on_disk = not (is_bypassed() or os.environ.get("RPA_NO_CACHE"))
            answer = cache_folder.read(key) if on_disk else None
            if answer is None:
                answer = np.array(function(*given, **named))
                if on_disk:
                    cache_folder.write(key, answer)
            answer.flags.writeable = False
            return answer

        key = _key(function, given, named)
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
            key = _key(function, given, named)
            answer: Answer = shelf.get(key, lambda: function(*given, **named))
            return answer

        return from_memory

    return decorate


@contextmanager
def bypassed(asked: bool = True) -> Iterator[None]:
    """Within it, nothing from before is used, and the disk is neither read nor written."""
    token = _fresh_start.set(_fresh_start.get() or (uuid.uuid4().hex if asked else ""))
    try:
        yield
    finally:
        _fresh_start.reset(token)


def is_bypassed() -> bool:
    return bool(_fresh_start.get())


def forget() -> None:
    """Empties the store in memory."""
    for shelf in _shelves:
        with shelf.lock:
            shelf.answers.clear()
            shelf.weight = 0


def _key(function: Callable[..., Any], *arguments: Any) -> str:
    name = f"{function.__module__}.{function.__name__}"
    return fingerprint((PROGRAM, _fresh_start.get(), name, arguments))


def fingerprint(value: Any) -> str:
    return hashlib.sha256(_spelled(value).encode()).hexdigest()


def _spelled(value: Any) -> str:
    """Every part of a plain value, as text. Anything else is refused, as it could hide state."""
    if type(value) in (float, int, str):
        return repr(value)
    if isinstance(value, np.generic):
        value = value.item()
    if value is None or isinstance(value, (int, float, str)):
        return repr(value)
    if isinstance(value, (tuple, list)):
        if {*map(type, value)} == {float}:  # such as a factor for each year
            return repr(list(value)).replace(" ", "")
        return f"[{','.join(map(_spelled, value))}]"
    if isinstance(value, dict):
        return _spelled(list(value.items()))
    if isinstance(value, BaseModel):
        return _digest_of(value)
    if is_dataclass(value):
        parts = [getattr(value, field.name) for field in fields(value)]
        return type(value).__name__ + _spelled(parts)
    raise TypeError(f"{type(value).__name__} is not plain data")


def _digest_of(block: BaseModel) -> str:
    """A block is frozen, and is part of thousands of keys, so it is spelled only once."""
    if id(block) not in _digests:
        _digests[id(block)] = fingerprint((type(block).__name__, block.model_dump_json()))
        weakref.finalize(block, _digests.pop, id(block), None)
    return _digests[id(block)]
