"""Which language is spoken, and its templates. A language is a folder beside this file."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from pathlib import Path
from typing import Any

import yaml

FOLDER = Path(__file__).parent
ENGLISH = "en"
_spoken: ContextVar[tuple[str, ...]] = ContextVar("spoken", default=())


@cache
def available() -> tuple[str, ...]:
    folders = (path.name for path in FOLDER.iterdir() if path.is_dir() and path.name.isalpha())
    return tuple(sorted(folders, key=lambda name: (name != ENGLISH, name)))


def codes_in(text: str) -> tuple[str, ...]:
    """`en,fr` as its codes. A region, as in fr_CA, is ignored."""
    parts = (part.strip().lower().replace("-", "_").partition("_")[0] for part in text.split(","))
    return tuple(dict.fromkeys(parts))


def languages() -> tuple[str, ...]:
    """All that were asked for, by `speaking` or else by RPA_LANGUAGE."""
    asked = _spoken.get() or codes_in(os.environ.get("RPA_LANGUAGE", ENGLISH))
    return tuple(code for code in asked if code in available()) or (ENGLISH,)


def language() -> str:
    """The one that words come in."""
    return languages()[0]


@contextmanager
def speaking(*chosen: str) -> Iterator[None]:
    """Within it, words come in the first language, and files are saved in each."""
    token = _spoken.set(chosen)
    try:
        yield
    finally:
        _spoken.reset(token)


def file_name(name: str, first: str) -> str:
    """In the first language a file has its plain name, and in another such as report.fr.html."""
    stem, _, suffix = name.rpartition(".")
    return name if language() == first else f"{stem}.{language()}.{suffix}"


def lookup(key: str, default: str | None = None) -> Any:
    """A key such as `mvp.warnings.few_fish` names a file, then the path within it."""
    file, _, name = key.partition(".")
    templates = templates_of(language(), file)
    return templates[name] if default is None else templates.get(name, default)


def has_template(key: str) -> bool:
    return lookup(key, "") != ""


@cache
def templates_of(code: str, file: str) -> dict[str, Any]:
    """Each section and entry of one file of one language, by its dotted path."""
    path = FOLDER / code / f"{file}.yaml"
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    return _dotted(yaml.load(path.read_text(encoding="utf-8"), loader)) if path.exists() else {}


def _dotted(sections: dict[str, Any]) -> dict[str, Any]:
    found = dict(sections)
    for name, section in sections.items():
        if isinstance(section, dict):
            found |= {f"{name}.{key}": entry for key, entry in _dotted(section).items()}
    return found
