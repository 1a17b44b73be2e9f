"""The account of how a file was read: its columns, its codes and the rows left out."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from rpa.core.arrays import Array
from rpa.wording import Message, Words

MOST_LINES = 12


class Decision(NamedTuple):
    """A row of the `reading` table."""

    kind: str  # column, code, filtered, dropped, unused or skipped
    why: Words
    column: str | None = None
    value: str | None = None
    meaning: str | None = None
    unit: Words | None = None
    rows: int | None = None


@dataclass
class Reading:
    file: str
    decisions: list[Decision] = field(default_factory=list)
    notes: list[Message] = field(default_factory=list)
    dropped: list[tuple[int, Message]] = field(default_factory=list)  # line and reason

    def decide(self, *decisions: Decision) -> None:
        self.decisions += [each for each in decisions if each not in self.decisions]

    def note(self, *notes: Message) -> None:
        self.notes += [note for note in notes if note not in self.notes]

    def drop(self, lines: Array, reason: Message) -> None:
        if not len(lines):
            return
        self.dropped += [(line, reason) for line in lines.tolist()]
        self.decide(Decision("dropped", reason, rows=len(lines)))
        values = {"count": len(lines), "reason": reason, "lines": some_lines(lines)}
        self.note(Message("reading.notes.dropped", file=self.file, **values))


def some_lines(lines: Sequence[int] | Array) -> str:
    shown = ", ".join(map(str, lines[:MOST_LINES]))
    return f"{shown} …" if len(lines) > MOST_LINES else shown


def role_name(role: str) -> Message:
    return Message(f"reading.notes.role.{role}")
