"""A table as a reader sees it, in the terminal or in a report: chosen columns, rounded."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from rpa.core.tables import Kind, Row, Table, distinct
from rpa.wording import Message, label, lookup, say
from rpa.wording.numbers import STYLES

NO_TABLE = Table("", "For what is shown, but is in no CSV", {})


@dataclass
class View:
    title: str
    table: str  # the CSV that has it all
    headings: list[str]
    rows: list[list[str]]
    numeric: list[bool]
    brief: bool = True  # whether the terminal shows it too


@dataclass
class Summary:
    answers: list[str] = field(default_factory=list)
    views: list[View] = field(default_factory=list)
    closing: list[str] = field(default_factory=list)

    def answer(self, *sentences: str) -> None:
        """A paragraph."""
        self.answers.append(" ".join(sentences))

    def show(
        self,
        title: str,
        table: Table,
        rows: list[Row],
        keys: Sequence[str],
        columns: Sequence[str],
        brief: bool = True,
    ) -> None:
        """A key that is the same in every row moves to the title; an empty column is left out."""
        if not rows:
            return
        fixed = [key for key in keys if len(distinct(rows, key)) == 1]
        given = [
            f"{_lower(heading(table, key))} {shown(table.kind(key), rows[0][key])}"
            for key in fixed
            if rows[0][key] is not None
        ]
        used = [key for key in keys if key not in fixed]
        used += [name for name in columns if any(row.get(name) is not None for row in rows)]
        view = View(
            title=f"{title} ({', '.join(given)})" if given else title,
            table=table.name,
            headings=[heading(table, name) for name in used],
            rows=[[shown(table.kind(name), row.get(name)) for name in used] for row in rows],
            numeric=[any(_is_number(row.get(name)) for row in rows) for name in used],
            brief=brief,
        )
        self.views.append(view)


class Shown(str):
    """A number that is already written out."""


def heading(table: Table, column: str) -> str:
    """The table's own label for a column, or else the one that all tables share."""
    return str(lookup(f"labels.in_{table.name}.{column}", label(column)))


def shown(kind: Kind, value: Any) -> str:
    if value is None:
        return "–"
    if isinstance(value, str | Message):
        return str(value)
    if isinstance(value, bool):
        return say("words.yes" if value else "words.no")
    return STYLES[kind.style](value) if kind.style in STYLES else format(value, kind.style)


def in_words(rate: str) -> str:
    """survival.adult as adult survival, for a sentence."""
    kind, _, of = rate.partition(".")
    if kind not in ("survival", "fecundity") or not of:
        return rate
    template = f"words.rate_{kind}_age" if of.isdigit() else f"words.rate_{kind}"
    return say(template, of=lookup(f"words.stage_{of}", of.replace("_", " ")))


def span(kind: Kind, lower: float | None, upper: float | None) -> Shown | None:
    if lower is None and upper is None:
        return None
    low, high = (
        say("words.unbounded") if end is None else shown(kind, end) for end in (lower, upper)
    )
    return Shown(say("words.range", lower=low, upper=high))


def with_interval(
    rows: list[Row], kind: Kind, name: str = "interval", lower: str = "lower", upper: str = "upper"
) -> list[Row]:
    return [row | {name: span(kind, row.get(lower), row.get(upper))} for row in rows]


def firsts(rows: list[Row], key: str = "scenario") -> list[Row]:
    """The first row for each value of a key."""
    found: dict[Any, Row] = {}
    for row in rows:
        found.setdefault(row[key], row)
    return list(found.values())


def like(rows: list[Row], model: Row, keys: Sequence[str]) -> list[Row]:
    return [row for row in rows if all(row[key] == model[key] for key in keys)]


def _is_number(cell: Any) -> bool:
    return isinstance(cell, int | float | Shown)


def _lower(words: str) -> str:
    return words[0].lower() + words[1:] if words[1:2].islower() else words
