"""A study's figures beside those computed here, as a table."""

from itertools import zip_longest

from rpa.analyses.registry import ANALYSES
from rpa.analyses.report.tables import PUBLISHED
from rpa.core.findings import Findings
from rpa.core.tables import NUMBER, PRECISE, Kind, Row, Table
from rpa.display.views import NO_TABLE, Shown, Summary, View, cell, shown
from rpa.wording import name_of, say

UNKNOWN: Row = {}  # the entry of a row, in findings that have no record
TWO_DIGITS = ("n2", "pct2", "change", "area")


def published_view(found: Findings) -> View:
    stated = found.run.get("resolved", {}).get("published", [])
    entries = [entry for entry in stated for _ in entry.get("values") or [entry]]  # one a row
    rows, summary, before = [], Summary(), None
    for row, entry in zip_longest(found.rows(PUBLISHED), entries, fillvalue=UNKNOWN):
        what = name_of("text", row["what"])
        if row["item"]:
            what = say("words.placed", place=what, what=_item(entry, row["item"]))
        same = row["reason"] and row["reason"] == before
        rows.append(
            {
                "what": what,
                "published": row["published"],
                "computed": Shown(shown(_kind(entry, row), row["computed"])),
                "reason": say("report.same_reason") if same else row["reason"] or "",
            }
        )
        before = row["reason"]
    summary.show("", NO_TABLE, rows, [], ["what", "published", "computed", "reason"])
    return summary.views[0]


def _declared(entry: Row) -> Table:
    command, name, _ = entry["find"].split(".")
    return next((table for table in ANALYSES[command].tables if table.name == name), NO_TABLE)


def _item(entry: Row, item: str) -> str:
    """Which of several figures it is, as its own table would show that."""
    if not entry:
        return item
    table, column = _declared(entry), entry["by"]
    is_number = column in table.columns and table.kind(column).type.endswith("number")
    return cell(table, column, float(item) if is_number else item)


def _kind(entry: Row, row: Row) -> Kind:
    """In the study's unit, with the digits that the figure has elsewhere in the report."""
    if not entry:
        return PRECISE
    kind = _declared(entry).kind(entry["find"].rpartition(".")[2])
    if kind.style in TWO_DIGITS:
        return Kind("number", style="n2")
    if kind.style.endswith("f"):
        return kind
    return Kind("number", style="whole") if abs(row["computed"] or 0) >= 1000 else NUMBER
