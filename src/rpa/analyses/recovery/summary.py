"""The answer and the tables of `rpa recovery`."""

import math

from rpa.analyses.basis import rests_on
from rpa.analyses.recovery.tables import RECOVERY
from rpa.core.findings import Findings
from rpa.core.tables import FISH, STATED_FISH, Row, distinct
from rpa.display.views import Summary, shown
from rpa.wording import say

RISKIER = 0.01


def fill(summary: Summary, found: Findings) -> None:
    rows = found.rows(RECOVERY)
    for name in distinct(rows, "scenario"):
        summary.answer(*_answer(found, found.rows(RECOVERY, scenario=name)), rests_on(found, name))
    columns = ["strategy", "growth", "years_to_extinction", "extinction_risk", "years_to_recovery"]
    columns.append("within_scope")
    summary.show(say("recovery.answers.table"), RECOVERY, rows, ["scenario"], columns)


def comparable(strategies: list[Row]) -> list[Row]:
    """Those that contain no other; and of these, those within scope, if any is."""
    single = [row for row in strategies if not row["contains_others"]]
    return [row for row in single if row["within_scope"] is not False] or single


def best_of(strategies: list[Row]) -> Row | None:
    """Of those whose growth is shown as the same, the one that recovers soonest."""

    def merit(row: Row) -> tuple[float, float, float]:
        growth = row["growth"] or 0
        return round(growth, 3), -(row["years_to_recovery"] or math.inf), growth

    return max(comparable(strategies), key=merit, default=None)


def target_of(found: Findings, row: Row) -> str:
    """One that was given keeps its digits."""
    given = found.run["resolved"].get("recovery", {}).get("adults")
    return shown(STATED_FISH if row["target"] == given else FISH, row["target"])


def _answer(found: Findings, rows: list[Row]) -> list[str]:
    now, *strategies = rows
    alike = comparable(strategies)
    best = best_of(strategies) or now
    left_out = [
        say("words.quoted", strategy=row["strategy"]) for row in strategies if row not in alike
    ]
    values = best | {
        "species": found.run["species"],
        "before": now["growth"],
        "risk_before": now["extinction_risk"],
        "unit": say(f"words.{best['unit']}"),
        "per": say(f"words.per_{best['catastrophe_per']}"),
        "strategies": left_out,
        "target": target_of(found, best),
    }
    if max(row["growth"] or 0 for row in rows) <= (now["growth"] or 0):
        return [say("recovery.answers.none_helps", **values)]
    templates = ["headline_alike" if left_out else "headline"]
    if best["within_scope"] is False:
        templates.append("out_of_scope")
    if best["target"]:
        if best["extinction_risk"] > now["extinction_risk"] + RISKIER:
            templates.append("riskier")
        templates += ["time" if best["years_to_recovery"] else "never", "setting"]
    if left_out:
        templates.append("left_out")
    return [say(f"recovery.answers.{template}", **values) for template in templates]
