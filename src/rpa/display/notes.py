"""Notes that say the same of several scenarios, told once."""

from collections.abc import Iterable
from typing import Any

from rpa.core.findings import Findings
from rpa.wording import Message, Words, name_of

SUMMARY_FILE = "summary.txt"  # which has each note in full


def alike(found: Findings, notes: Iterable[Words]) -> list[list[Words]]:
    """In groups that differ only in scenario and figures. The leading scenario heads its group."""
    groups: dict[Any, list[Words]] = {}
    for note in {str(note): note for note in notes}.values():
        groups.setdefault(_gist(note), []).append(note)
    leading = [row["scenario"] for row in (found.rows("mvp") or found.rows("footing"))[:1]]
    return [
        sorted(group, key=lambda note: _scenario(note) not in leading) for group in groups.values()
    ]


def as_one(group: list[Words]) -> Words:
    """The first in full, and then the scenarios of the others."""
    first, *others = group
    names = [name_of("scenario", _scenario(note)) for note in others]
    if not names:
        return first
    same = all(_beside_scenario(note) == _beside_scenario(first) for note in others)
    quoted = [Message("words.quoted_title", title=name) for name in dict.fromkeys(names)]
    key = "output.also" if same else "output.also_with_other_figures"
    return Message(key, note=first, names=quoted, file=SUMMARY_FILE)


def _scenario(note: Words) -> str | None:
    name = dict(note.values).get("scenario") if isinstance(note, Message) else None
    return name if isinstance(name, str) else None


def _beside_scenario(note: Words) -> dict[str, Any]:
    values = note.values if isinstance(note, Message) else ()
    return {name: value for name, value in values if name != "scenario"}


def _gist(note: Words) -> Any:
    """Notes on different populations, events or rates are not alike."""
    if not isinstance(note, Message) or not _scenario(note):
        return str(note)
    named = _beside_scenario(note).items()
    return note.key, *(
        str(v) for name, v in named if name != "differences" and type(v) is not float
    )
