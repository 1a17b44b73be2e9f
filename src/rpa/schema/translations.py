"""A text that a file gives in several languages, as in {en: Bull Trout, fr: Omble à tête plate}."""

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
