"""A table as a reader sees it, in the terminal or in a report: chosen columns, rounded."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from rpa.result import Row, Table, distinct
from rpa.wording import label, lookup, say
from rpa.wording.numbers import STYLES

STYLE_OF = {
    column: style
    for style, columns in {
        "pct": "catastrophe risk extinction_risk knee_risk persistence with_extirpation cut "
        "explained share_declining removal precautionary permissive chance_of_decline "
        "relative_size stable",
        "change": "harm effort exact maximum_scope plausible_scope",
        "area": "area_m2 available_m2",
        "exact": "threshold years size every n populations decline f published",
        ".3f": "growth geometric_mean lambda elasticity mean",
        ".2f": "first_order total_index spr",
        "n4": "estimate computed",
    }.items()
    for column in columns.split()
}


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

    def show(
        self,
        title: str,
        table: str,
        rows: Table,
        keys: Sequence[str],
        columns: Sequence[str],
        brief: bool = True,
    ) -> None:
        """A key that is the same in every row moves to the title; an empty column is left out."""
        if not rows:
            return
        fixed = [key for key in keys if len(distinct(rows, key)) == 1]
        given = [
            f"{_lower(label(k))} {shown(k, rows[0][k])}" for k in fixed if rows[0][k] is not None
        ]
        used = [key for key in keys if key not in fixed]
        used += [c for c in columns if any(row.get(c) is not None for row in rows) or c == "exact"]
        title = f"{title} ({', '.join(given)})" if given else title
        cells = [[shown(c, row.get(c)) for c in used] for row in rows]
        numeric = [any(isinstance(row.get(c), int | float | Shown) for row in rows) for c in used]
        self.views.append(View(title, table, list(map(label, used)), cells, numeric, brief))


class Shown(str):
    """A number that is already written out."""


def shown(column: str, value: Any) -> str:
    if value is None or isinstance(value, str):
        return "–" if value is None else value
    if isinstance(value, bool):
        return say("words.yes" if value else "words.no")
    style = STYLE_OF.get(column, "exact" if "." in column else "n")
    return STYLES[style](value) if style in STYLES else format(value, style)


def in_words(rate: str) -> str:
    """survival.adult as adult survival, for a sentence."""
    kind, _, of = rate.partition(".")
    if kind not in ("survival", "fecundity") or not of:
        return rate
    template = f"words.rate_{kind}" + "_age" * of.isdigit()
    return say(template, of=lookup(f"words.stage_{of}", of.replace("_", " ")))


def span(column: str, lower: float | None, upper: float | None) -> Shown | None:
    if lower is None and upper is None:
        return None
    ends = [say("words.unbounded") if end is None else shown(column, end) for end in (lower, upper)]
    return Shown(say("words.range", lower=ends[0], upper=ends[1]))


def with_interval(rows: Table, column: str, name: str = "interval") -> Table:
    return [row | {name: span(column, row["lower"], row["upper"])} for row in rows]


def firsts(rows: Table, key: str = "scenario") -> Table:
    """The first row for each value of a key."""
    found: dict[Any, Row] = {}
    for row in rows:
        found.setdefault(row[key], row)
    return list(found.values())


def like(rows: Table, model: Row, keys: Sequence[str]) -> Table:
    return [row for row in rows if all(row[key] == model[key] for key in keys)]


def _lower(heading: str) -> str:
    return heading[0].lower() + heading[1:] if heading[1:2].islower() else heading
