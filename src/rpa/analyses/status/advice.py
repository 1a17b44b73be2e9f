"""What a report's first page says of status and trend."""

from rpa.analyses.project.summary import whose
from rpa.analyses.status.summary import by_place, criteria_met
from rpa.analyses.status.tables import CRITERIA
from rpa.core.findings import Findings
from rpa.core.tables import Row
from rpa.display.advice import Advice
from rpa.wording import say

MOST_GROUPS = 2


def advise(advice: Advice, found: Findings) -> None:
    rows = found.rows(CRITERIA, scenario=found.rows(CRITERIA)[0]["scenario"], leads=True)
    places = by_place(rows)
    # Groups may be the same fish, sorted in two ways.
    alike: dict[str, list[list[Row]]] = {}
    for own in places[:MOST_GROUPS]:
        alike.setdefault(_verdict(own, [""]), []).append(own)
    sentences = [
        _verdict(same[0], [whose(own[0], rows) for own in same]) for same in alike.values()
    ]
    if more := len(places[MOST_GROUPS:]):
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
