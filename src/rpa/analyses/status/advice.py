"""What a report's first page says of status and trend."""

from rpa.analyses.project.summary import whose
from rpa.analyses.status.summary import by_place, criteria_met
from rpa.analyses.status.tables import CRITERIA
from rpa.core.findings import Findings
from rpa.core.tables import Row
from rpa.display.advice import Advice
from rpa.wording import Message, say

MOST_GROUPS = 2


def advise(advice: Advice, found: Findings) -> None:
    rows = found.rows(CRITERIA, scenario=found.rows(CRITERIA)[0]["scenario"], leads=True)
    places = sorted(by_place(rows), key=lambda own: [not met for met in criteria_met(own).values()])
    # The gravest leads. Groups may be the same fish sorted in two ways, and so have one verdict.
    same = [own for own in places if _verdict(own, [""]) == _verdict(places[0], [""])][:MOST_GROUPS]
    sentences = [_verdict(places[0], [whose(own[0], rows) for own in same])]
    notes = [note for note in found.notes if isinstance(note, Message)]
    sentences += [str(note) for note in notes if note.key == "status.notes.mature"][:1]
    if more := len(places) - len(same):
        sentences.append(say("advice.more_groups", count=more))
    if all(row["lacks"] for row in rows if row["criterion"] == "A2"):
        sentences.append(say("advice.status.no_trend"))
    advice.answer("status", *sentences, say("advice.status.screen", **rows[0]))


def _verdict(rows: list[Row], names: list[str]) -> str:
    category = next((name for name, met in criteria_met(rows).items() if met), "none")
    because = criteria_met(rows).get(category, [])
    reasons = [say(f"advice.status.reasons.{criterion}") for criterion in because]
    size = next(row["value"] for row in rows if row["criterion"] == "D1")
    sentences = [say(f"advice.status.{category}", whose=names, size=size, reasons=reasons)]
    past = next(row for row in rows if row["criterion"] == "A2")
    if not past["lacks"]:
        way = "fall" if past["value"] >= 0 else "rise"
        sentences.append(say(f"advice.status.{way}", share=abs(past["value"]), years=past["years"]))
    return " ".join(sentences)
