"""Every sentence and label, by key, in the language that is spoken.

In a template, a value may have a style:

    {mvp:n2} {risk:pct}   a style of `numbers`, or a Python format such as .3f
    {count:row|rows}      the first word if the count takes the singular, else the second
    {share:typed}         as it must be typed in a file: a key as it is, a number with a point.
                          A Python format may follow, as in typed.2f
    {names:and}           a list; also or, lines and sentences. By default it has commas

A value named for a kind of key, such as {scenario} or {rate}, is put in plain words by `names`.
Text within [[ ]] is a direction to whoever runs rpa, such as a key to set. A report leaves it out.
"""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from datetime import date
from string import Formatter
from typing import Any, TypeAlias

from rpa.wording.conventions import is_singular, listed, long_date
from rpa.wording.languages import ENGLISH, has_template, language, lookup, speaking
from rpa.wording.names import is_scenario, name_of, naming
from rpa.wording.numbers import written

__all__ = [
    "Message",
    "Words",
    "from_plain",
    "has_template",
    "in_english",
    "label",
    "language",
    "listed",
    "lookup",
    "name_of",
    "say",
    "speaking",
    "to_plain",
    "warns",
    "without_directions",
]
DIRECTION = re.compile(r"\[\[(.*?)\]\]", re.S)
_directing: ContextVar[bool] = ContextVar("directing", default=True)


@dataclass(frozen=True, init=False)
class Message:
    """A note, a piece of advice or an error: a key with values, put into words only at output.

    A value is a number, a user's text, another message, or a sequence of these.
    """

    key: str
    values: tuple[tuple[str, Any], ...]

    def __init__(self, key: str, /, **values: Any) -> None:
        object.__setattr__(self, "key", key)
        object.__setattr__(self, "values", tuple((n, _frozen(v)) for n, v in values.items()))

    def __str__(self) -> str:
        return say(self.key, **dict(self.values))

    @property
    def warns(self) -> bool:
        """Whether it says that a number may be wrong, also by way of a message inside it."""
        inner = [value for _, value in self.values if isinstance(value, Message)]
        return ".warnings." in self.key or any(message.warns for message in inner)


Words: TypeAlias = Message | str  # plain text is a user's own, and is never translated


@contextmanager
def without_directions() -> Iterator[None]:
    token = _directing.set(False)
    try:
        yield
    finally:
        _directing.reset(token)


def warns(note: Words) -> bool:
    return isinstance(note, Message) and note.warns


def in_english(words: Words) -> str:
    """For CSV and JSON, which keep their keys and do not change with the language."""
    with speaking(ENGLISH), naming(None):
        return str(words)


def say(key: str, /, **values: Any) -> str:
    """A template, filled in. Users' text is only ever a value, never a template."""
    template, parts = DIRECTION.sub(r"\1" if _directing.get() else "", lookup(key)), []
    for text, name, style, _ in Formatter().parse(template):
        filled = _filled(name, values[name], style or "") if name else ""
        # In "scenario small form grows", only quotation marks show where the name ends.
        # A report, whose reader never saw the names, has them around every one.
        unclear = " " in filled or not _directing.get()
        if unclear and is_scenario(name) and text.lower().endswith(lookup("words.scenario")):
            filled = say("words.quoted_title", title=filled)
        parts += [text, filled]
    return "".join(parts)


def label(column: str) -> str:
    """The heading of a column, which is also the label of its axis."""
    return str(lookup(f"labels.{column}", column))


def to_plain(value: Any) -> Any:
    """Data with its messages spelled out as tables of keys, so that JSON can carry them."""
    if isinstance(value, Message):
        return {"message": value.key, "values": to_plain(dict(value.values))}
    if isinstance(value, dict):
        return {name: to_plain(part) for name, part in value.items()}
    return [to_plain(part) for part in value] if isinstance(value, list | tuple) else value


def from_plain(value: Any) -> Any:
    """The reverse of `to_plain`."""
    if isinstance(value, dict):
        parts = {name: from_plain(part) for name, part in value.items()}
        if set(parts) == {"message", "values"}:
            return Message(parts["message"], **parts["values"])
        return parts
    return [from_plain(part) for part in value] if isinstance(value, list) else value


def _frozen(value: Any) -> Any:
    if isinstance(value, list | tuple):
        return tuple(map(_frozen, value))
    return value.item() if hasattr(value, "item") else value


def _filled(name: str, value: Any, style: str) -> str:
    if "|" in style:
        one, _, several = style.partition("|")
        count = len(value) if isinstance(value, list | tuple) else float(f"{value or 0:.2g}")
        return one if is_singular(count) else several
    if value is None:
        return "–"
    if style == "one_line":
        return " ".join(str(value).split())
    if isinstance(value, list | tuple):
        return _joined(name, value, style)
    if style.startswith("typed"):
        digits = style.removeprefix("typed") or ".12g"
        return format(value, digits) if isinstance(value, float) else str(value)
    if isinstance(value, date):
        return long_date(value)
    return written(value, style) if _is_number(value) else name_of(name, value)


def _joined(name: str, values: list[Any] | tuple[Any, ...], style: str) -> str:
    if style in ("and", "or"):
        return listed([_filled(name, value, "") for value in values], style)
    if style in ("lines", "sentences"):
        return ("\n" if style == "lines" else " ").join(map(str, values))
    # Where a comma is the decimal mark, it cannot also part the numbers.
    decimals = style != "typed" and any(isinstance(value, float) for value in values)
    between = str(lookup("words.between_decimals")) if decimals else ", "
    return between.join(_filled(name, value, style) for value in values)


def _is_number(value: Any) -> bool:
    return hasattr(value, "__float__") and not isinstance(value, bool)
