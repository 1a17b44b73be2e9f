"""A text that a file gives in several languages, as in {en: Bull Trout, fr: Omble à tête plate}."""

from collections.abc import Iterator
from typing import Any

from rpa.wording.languages import ENGLISH, available


def is_translated(value: Any) -> bool:
    return (
        isinstance(value, dict)
        and bool(value)
        and all(str(code).lower() in available() for code in value)
        and all(type(text) in (str, int, float) and text != "" for text in value.values())
    )


def first_text(texts: dict[str, Any]) -> str:
    """The one that CSV and JSON carry: the English, or else the only other."""
    by_code = {code.lower(): text for code, text in texts.items()}
    return str(by_code.get(ENGLISH, next(iter(by_code.values()))))


def every_translated(node: Any) -> Iterator[dict[str, str]]:
    if is_translated(node):
        yield {code.lower(): str(text) for code, text in node.items()}
    elif isinstance(node, dict | list):
        for part in node.values() if isinstance(node, dict) else node:
            yield from every_translated(part)


def translated_twice(data: Any) -> list[str]:
    """A translation is found by its first text, so that text can have only one."""
    seen: dict[str, dict[str, str]] = {}
    twice = [own for own in every_translated(data) if seen.setdefault(first_text(own), own) != own]
    return list(dict.fromkeys(map(first_text, twice)))
