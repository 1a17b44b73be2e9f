"""A study's figures beside those computed here, as a table."""

from rpa.analyses.registry import ANALYSES
from rpa.analyses.report.tables import PUBLISHED
from rpa.core.findings import Findings
from rpa.core.tables import NUMBER, PRECISE, Kind, Row
from rpa.display.views import NO_TABLE, Shown, Summary, View, shown
from rpa.wording import name_of, say

SIMULATED = ("n2", "pct2")


def published_view(found: Findings) -> View:
    entries = {entry["what"]: entry for entry in found.run.get("resolved", {}).get("published", [])}
    rows, summary, before = [], Summary(), None
    for row in found.rows(PUBLISHED):
        entry, what = entries.get(row["what"], {}), name_of("text", row["what"])
        if row["item"]:
            what = say("words.placed", place=what, what=name_of(entry.get("by", ""), row["item"]))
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


def _kind(entry: Row, row: Row) -> Kind:
    """In the study's unit, with the digits that the figure has elsewhere in the report."""
    if not entry:
        return PRECISE
    command, table, column = entry["find"].split(".")
    kinds = [each.kind(column) for each in ANALYSES[command].tables if each.name == table]
    if kinds and kinds[0].style in (*SIMULATED, "change", "area"):
        return Kind("number", style="n2")
    if kinds and kinds[0].style.endswith("f"):
        return kinds[0]
    return Kind("number", style="whole") if abs(row["computed"] or 0) >= 1000 else NUMBER
