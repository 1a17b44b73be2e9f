"""Every sentence and label that a result shows, by key. A language is a folder of templates."""

import os
from functools import cache
from pathlib import Path
from string import Formatter
from typing import Any

import yaml

from rpa.wording.numbers import STYLES


def language() -> str:
    asked = os.environ.get("RPA_LANGUAGE", "en")
    return asked if asked.isalpha() and (Path(__file__).parent / asked).is_dir() else "en"


def say(key: str, /, **values: Any) -> str:
    """The template `file.name`, filled in. Users' text is only ever a value, never a template."""
    return fill_in(lookup(key), values)


def fill_in(template: str, values: dict[str, Any]) -> str:
    return _Filler().vformat(template, (), values)


def lookup(key: str, default: str | None = None) -> Any:
    file, _, name = key.partition(".")
    templates = _templates(language(), file)
    return templates[name] if default is None else templates.get(name, default)


def label(column: str) -> str:
    """The heading of a column, which is also the label of its axis."""
    return str(lookup(f"labels.{column}", column))


def listed(items: list[str], joint: str = "and") -> str:
    *first, last = items
    return say(f"words.{joint}", first=", ".join(first), last=last) if first else last


@cache
def _templates(folder: str, file: str) -> dict[str, Any]:
    path = Path(__file__).parent / folder / f"{file}.yaml"
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    own = yaml.load(path.read_text(encoding="utf-8"), loader) if path.exists() else {}
    return own if folder == "en" else _templates("en", file) | own


class _Filler(Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        if value is None:
            return "–"
        return STYLES[format_spec](value) if format_spec in STYLES else format(value, format_spec)
