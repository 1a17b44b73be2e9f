"""A table as a reader sees it, in the terminal or in a report: chosen columns, rounded."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from rpa.core.tables import Kind, Row, Table, distinct
from rpa.wording import Message, label, lookup, name_of, say
from rpa.wording.numbers import written

NO_TABLE = Table("", "For what is shown, but is in no CSV", {})


@dataclass
class View:
    title: str
    table: str  # the CSV that has it all
    headings: list[str]
    rows: list[list[str]]
    numeric: list[bool]
    brief: bool = True  # whether the terminal shows it too
    key: str = ""  # by which a report finds its caption
    settings: list[str] = field(default_factory=list)  # what is the same in every row
    values: Row = field(default_factory=dict)  # its first row, for the caption to draw on

    @property
    def whole_title(self) -> str:
        return f"{self.title} ({'; '.join(self.settings)})" if self.settings else self.title


@dataclass
class Summary:
    answers: list[str] = field(default_factory=list)
    views: list[View] = field(default_factory=list)
    closing: list[str] = field(default_factory=list)
    _kinds: dict[Any, str] = field(default_factory=dict)

    def answer(self, *sentences: str, kind: Any = None) -> None:
        """A paragraph. Those of one `kind` say the same but for their numbers."""
        self.answers.append(" ".join(sentences))
        self._kinds.setdefault(kind or self.answers[-1], self.answers[-1])

    @property
    def leading(self) -> list[str]:
        """The first answer of each kind."""
        return list(self._kinds.values())

    def show(
        self,
        title: str,
        table: Table,
        rows: list[Row],
        keys: Sequence[str],
        columns: Sequence[str],
        brief: bool = True,
        key: str = "",
    ) -> None:
        """A key that is the same in every row becomes a setting; an empty column is left out."""
        if not rows:
            return
        fixed = [name for name in keys if len(distinct(rows, name)) == 1]
        given = [setting(table, name, rows[0][name]) for name in fixed if rows[0][name] is not None]
        used = [name for name in keys if name not in fixed]
        used += [name for name in columns if any(row.get(name) is not None for row in rows)]
        view = View(
            title=title,
            table=table.name,
            headings=[heading(table, name).rstrip() for name in used],
            rows=[[cell(table, name, row.get(name)) for name in used] for row in rows],
            numeric=[any(_is_number(row.get(name)) for row in rows) for name in used],
            brief=brief,
            key=key or table.name,
            settings=given,
            values=rows[0],
        )
        self.views.append(view)


class Shown(str):
    """A number that is already written out."""


def heading(table: Table, column: str) -> str:
    """The table's own label for a column, or else the one that all tables share."""
    return str(lookup(f"labels.in_{table.name}.{column}", label(column)))


def setting(table: Table, column: str, value: Any) -> str:
    words = lower(heading(table, column))
    return say("words.fixed_column", heading=words, value=cell(table, column, value))


def cell(table: Table, column: str, value: Any) -> str:
    return name_of(column, value) if type(value) is str else shown(table.kind(column), value)


def shown(kind: Kind, value: Any) -> str:
    if value is None:
        return "–"
    if isinstance(value, str | Message):
        return str(value)
    if isinstance(value, bool):
        return say("words.yes" if value else "words.no")
    return written(value, kind.style)


def names_of(kind: str, keys: Sequence[Any]) -> list[str]:
    return [name_of(kind, key) for key in keys]


def span(kind: Kind, lower: Any, upper: Any) -> Shown | None:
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


def _is_number(value: Any) -> bool:
    return isinstance(value, int | float | Shown)


def capital(words: str) -> str:
    """To start a sentence. A symbol such as λ stays as it is."""
    return words[0].upper() + words[1:] if words[1:2].isalpha() or words[1:2] == "’" else words


def lower(words: str) -> str:
    """To stand within a sentence. An abbreviation keeps its capitals."""
    return words[0].lower() + words[1:] if words[1:2].islower() else words
