"""Every sentence and label, by key. A language is a folder of templates.

A key such as `mvp.warnings.few_fish` names a file of that folder, then the path within it.
"""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from string import Formatter
from typing import Any, TypeAlias

import yaml

from rpa.wording.numbers import STYLES

FOLDER = Path(__file__).parent
ENGLISH = "en"
_spoken: ContextVar[str | None] = ContextVar("spoken", default=None)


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


def language() -> str:
    asked = _spoken.get() or os.environ.get("RPA_LANGUAGE", ENGLISH)
    return asked if asked.isalpha() and (FOLDER / asked).is_dir() else ENGLISH


@contextmanager
def speaking(chosen: str) -> Iterator[None]:
    """Within it, words come in this language."""
    token = _spoken.set(chosen)
    try:
        yield
    finally:
        _spoken.reset(token)


def in_english(words: Words) -> str:
    """For CSV and JSON, which do not change with the language."""
    with speaking(ENGLISH):
        return str(words)


def say(key: str, /, **values: Any) -> str:
    """A template, filled in. Users' text is only ever a value, never a template."""
    return _Filler().vformat(lookup(key), (), values)


def lookup(key: str, default: str | None = None) -> Any:
    file, _, name = key.partition(".")
    templates = _templates(language(), file)
    return templates[name] if default is None else templates.get(name, default)


def has_template(key: str) -> bool:
    return lookup(key, "") != ""


def label(column: str) -> str:
    """The heading of a column, which is also the label of its axis."""
    return str(lookup(f"labels.{column}", column))


def listed(items: list[str], joint: str = "and") -> str:
    *first, last = items
    return say(f"words.{joint}", first=", ".join(first), last=last) if first else last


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


@cache
def _templates(folder: str, file: str) -> dict[str, Any]:
    path = FOLDER / folder / f"{file}.yaml"
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    own = _dotted(yaml.load(path.read_text(encoding="utf-8"), loader)) if path.exists() else {}
    return own if folder == ENGLISH else _templates(ENGLISH, file) | own


def _dotted(sections: dict[str, Any]) -> dict[str, Any]:
    """Each section and each entry within it, by its dotted path."""
    found = dict(sections)
    for name, section in sections.items():
        if isinstance(section, dict):
            found |= {f"{name}.{key}": entry for key, entry in _dotted(section).items()}
    return found


class _Filler(Formatter):
    """A sequence is joined by commas, or as `{names:and}`, `{names:or}` or `{parts:lines}`."""

    def format_field(self, value: Any, format_spec: str) -> str:
        if value is None:
            return "–"
        if format_spec == "one_line":
            return " ".join(str(value).split())
        if isinstance(value, Message):
            return str(value)
        if isinstance(value, list | tuple):
            return self._joined(value, format_spec)
        return STYLES[format_spec](value) if format_spec in STYLES else format(value, format_spec)

    def _joined(self, values: list[Any] | tuple[Any, ...], how: str) -> str:
        if how in ("and", "or"):
            return listed([self.format_field(value, "") for value in values], how)
        if how in ("lines", "sentences"):
            return ("\n" if how == "lines" else " ").join(map(str, values))
        return ", ".join(self.format_field(value, how) for value in values)
