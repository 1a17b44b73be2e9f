"""What a report's first page says of the outlook."""

from rpa.analyses.project.summary import where, whose
from rpa.analyses.project.tables import PROJECTION, PROSPECTS
from rpa.core.findings import Findings
from rpa.core.tables import Row
from rpa.display.advice import Advice
from rpa.display.views import firsts
from rpa.wording import say


def advise(advice: Advice, found: Findings) -> None:
    setting = found.rows(PROJECTION)[0]
    rows = firsts(found.rows(PROSPECTS, scenario=setting["scenario"], leads=True), "group")
    row = max(rows, key=lambda each: each["extinction_risk"])
    risk, unit = _risk(found, row), say(f"words.{setting['unit']}")
    sentences = [say("advice.outlook.risk", **setting | {"unit": unit}, risk=risk)]
    if rows[1:]:
        sentences.append(say("advice.outlook.other_groups", count=len(rows) - 1))
    events = row["events"]
    if members := found.rows(PROSPECTS, scenario=setting["scenario"], leads=False, events=events):
        worst = max(members, key=lambda each: each["extinction_risk"])
        if worst["extinction_risk"]:
            template = "worst_with_events" if events else "worst"
            without = _chance_without_events(found, worst)
            sentences.append(say(f"advice.outlook.{template}", **worst, without=without))
    advice.answer("outlook", *sentences)
    if events:
        advice.assume(say("advice.outlook.events"))
    if row["risk_if_independent"] not in (None, row["extinction_risk"]):
        risk = _chance(row["risk_if_independent"])
        advice.would_change(say("advice.outlook.apart", risk=risk, whose=whose(row, rows)))


def _chance(share: float) -> str:
    """That no run was lost does not make the risk nothing."""
    return say(f"advice.outlook.{'chance' if share else 'unmeasured'}", share=share)


def _chance_without_events(found: Findings, row: Row) -> str:
    (without,) = found.rows(PROSPECTS, **where(row), events=False)
    return _chance(without["extinction_risk"])


def _risk(found: Findings, row: Row) -> str:
    name, risk = whose(row, found.rows(PROSPECTS)), _chance(row["extinction_risk"])
    if not row["events"]:
        return say("advice.outlook.of", risk=risk, whose=name)
    before = _chance_without_events(found, row)
    template = "either_way" if before == risk else "with_events"
    return say(f"advice.outlook.{template}", risk=risk, whose=name, without=before)
