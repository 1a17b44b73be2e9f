"""What a report's first page says of allowable harm."""

from rpa.analyses.basis import footing_row
from rpa.analyses.harm.tables import CHRONIC, SUMMARY
from rpa.core.findings import Findings
from rpa.core.tables import Row
from rpa.display.advice import Advice
from rpa.display.views import firsts
from rpa.wording import Message, say

ASSUMED_GROWTH = {"stable", "calibrated", "kept"}


def advise(advice: Advice, found: Findings) -> None:
    rows = firsts(found.rows(SUMMARY), "trend")
    advice.answer("harm", *(_verdict(found, row) for row in rows))
    bases = {footing_row(found, row["scenario"])["basis"] for row in rows}
    if _follows_counts(found, rows):
        advice.assume(say("advice.harm.trend_counted"))
        return
    if bases & ASSUMED_GROWTH:
        advice.assume(say("advice.harm.trend_assumed"))
    elif "as_written" in bases:
        advice.assume(say("advice.harm.trend_derived"))
    if bases & {*ASSUMED_GROWTH, "as_written"}:
        advice.would_change(say("advice.harm.measure_trend"))


def _follows_counts(found: Findings, rows: list[Row]) -> bool:
    notes = [note for note in found.notes if isinstance(note, Message)]
    counted = [dict(note.values)["scenario"] for note in notes if note.key == "events.notes.trend"]
    return all(row["scenario"] in counted for row in rows)


def _verdict(found: Findings, row: Row) -> str:
    every = found.rows(CHRONIC, scenario=row["scenario"], rate="survival.all")
    exact = every[0]["exact"] if every else None
    template = "sparse" if row["sparse"] and row["trend"] == "growing" else row["trend"]
    if exact is None and row["trend"] in ("growing", "declining"):
        template = f"{row['trend']}_beyond"
    pace, size = abs(row["lambda"] - 1), abs(exact or 0)
    return say(f"advice.harm.{template}", scenario=row["scenario"], pace=pace, size=size)
