"""The text of a first species file, with each assumption marked where it stands."""

import json
from dataclasses import dataclass, field
from typing import Any

from rpa.wording import Message, say

ORDER = (
    *("life_cycle", "growth", "weight", "survival", "maturity", "fecundity", "lengths"),
    *("variation", "max_growth", "calibrate", "scenarios", "mvp"),
)
LONGEST_MARK = 2000


@dataclass
class Draft:
    name: str
    blocks: dict[str, dict[str, Any]] = field(default_factory=dict)
    assumptions: dict[str, list[Message]] = field(default_factory=dict)  # by block

    def assume(self, block: str, what: str, **values: Any) -> None:
        self.assumptions.setdefault(block, []).append(Message(f"starter.notes.{what}", **values))

    def text(self) -> str:
        parts = [f"# {say('starter.answers.header')}\nname: {_flow(self.name)}"]
        for key in sorted(self.blocks, key=ORDER.index):
            lines = [f"{name}: {_flow(value)}" for name, value in self.blocks[key].items()]
            # In the block lengths, the mark belongs to each conversion.
            if key in self.assumptions and key != "lengths":
                mark = " ".join(map(str, self.assumptions[key]))[:LONGEST_MARK]
                lines.append(f"assumed: {_flow(mark)}")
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


def _flow(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_flow(each)}" for key, each in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(_flow, value)) + "]"
    if isinstance(value, Bare):
        return value
    if isinstance(value, float):
        return f"{value:.10g}"
    return json.dumps(str(value) if isinstance(value, Message) else value, ensure_ascii=False)
