"""The text of a first species file, with each assumption marked where it stands."""

import json
from dataclasses import dataclass, field
from typing import Any

from rpa.schema.values import LONGEST_TEXT
from rpa.wording import Message, Words, say, speaking
from rpa.wording.languages import available

ORDER = (
    *("life_cycle", "growth", "weight", "survival", "maturity", "fecundity", "lengths"),
    *("variation", "max_growth", "calibrate", "scenarios", "mvp"),
)


@dataclass
class Draft:
    name: Words
    blocks: dict[str, dict[str, Any]] = field(default_factory=dict)
    assumptions: dict[str, list[Message]] = field(default_factory=dict)  # by block

    def assume(self, block: str, what: str, **values: Any) -> None:
        self.assumptions.setdefault(block, []).append(Message(f"starter.notes.{what}", **values))

    def text(self) -> str:
        parts = [f"# {say('starter.answers.header')}\nname: {_flow(self.name)}"]
        for key in sorted(self.blocks, key=ORDER.index):
            lines = [line for entry in self.blocks[key].items() for line in _lines(*entry)]
            # In the block lengths, the mark belongs to each conversion.
            if key in self.assumptions and key != "lengths":
                mark = Message("words.sentences", sentences=self.assumptions[key])
                lines += _lines("assumed", mark)
            parts.append(f"# {say(f'starter.answers.{key}')}\n{key}:\n  " + "\n  ".join(lines))
        return "\n\n".join(parts) + "\n"

    def notes(self) -> list[Message]:
        return [
            Message("starter.notes.assumed", block=key, what=self.assumptions[key])
            for key in sorted(self.assumptions, key=ORDER.index)
        ]


class Bare(str):
    """A word of our own, which needs no quotes. A user's text always gets them."""


def ages(first: int, last: int) -> Bare:
    return Bare(first if first == last else f"{first}-{last}")


def _lines(name: str, value: Any) -> list[str]:
    """One line, but for a table that holds a text."""
    if isinstance(value, Message):
        value = _in_each_language(value)
    elif not (isinstance(value, dict) and any(isinstance(v, Message) for v in value.values())):
        return [f"{name}: {_flow(value)}"]
    return [f"{name}:", *(f"  {line}" for entry in value.items() for line in _lines(*entry))]


def _in_each_language(message: Message) -> dict[str, str]:
    """So that the file serves a report in any."""
    texts = {}
    for code in available():
        with speaking(code):
            texts[code] = str(message)[:LONGEST_TEXT]
    return texts


def _flow(value: Any) -> str:
    if isinstance(value, Message):
        return _flow(_in_each_language(value))
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_flow(each)}" for key, each in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(_flow, value)) + "]"
    if isinstance(value, Bare):
        return value
    if isinstance(value, float):
        return f"{value:.10g}"
    return json.dumps(value, ensure_ascii=False)
