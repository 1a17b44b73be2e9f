"""The answer and the tables of `rpa mvp`."""

from rpa.analyses.basis import footing_row, rests_on
from rpa.analyses.mvp.tables import (
    CASE,
    LOGISTIC_CURVE,
    MODEL,
    MVP,
    PERSISTENCE,
    POPULATIONS,
    POWER_CURVE,
    QUESTION,
    STAGES,
)
from rpa.core.findings import Findings
from rpa.core.tables import CHANCE, FISH, Row
from rpa.display.views import Summary, firsts, like, span, with_interval
from rpa.wording import say

FEW_POPULATIONS = 12
BEYOND_OUTLOOK = ("risk_if_stable", "years_to_mvp")
SETTING = ["scenario", "threshold", "catastrophe", "years"]


def fill(summary: Summary, found: Findings) -> None:
    rows = found.rows(MVP)
    if pair := rebound_pair(found, firsts(rows)):
        rebounding, other = pair
        values = {"rebounding": rebounding["scenario"], "other": other["scenario"]}
        values |= {"low": rebounding["mvp"], "high": other["mvp"]} | _named(found, other)
        summary.answer(say(f"mvp.answers.{'pair' if other['mvp'] else 'pair_unbounded'}", **values))
    for row in firsts(rows):
        basis = rests_on(found, row["scenario"])
        summary.answer(*_answer(found, row), basis, kind=(basis, row["mvp"] is None))
    if any(row["mvp"] for row in rows):
        _show_sizes(summary, found)
    _show_populations(summary, found)
    fitted = {
        "power_curve": (POWER_CURVE, ["a", "b", "knee", "knee_risk", "mvp_from_curve"]),
        "logistic_curve": (LOGISTIC_CURVE, ["mvp_from_curve"]),
    }
    for name, (table, columns) in fitted.items():
        own = found.rows(table, risk=rows[0]["risk"])
        summary.show(say(f"mvp.answers.{name}"), table, own, list(CASE), columns, brief=False)


def rebound_pair(found: Findings, rows: list[Row]) -> tuple[Row, Row] | None:
    """The first scenario that rebounds and the first stable one that does not, if both are here."""
    bases = {footing_row(found, row["scenario"])["basis"]: row for row in reversed(rows)}
    if "at_capacity" not in bases or "stable" not in bases:
        return None
    rebounding = bases["at_capacity"]
    sized = rebounding.get("mvp") or rebounding.get("area_m2")
    return (rebounding, bases["stable"]) if sized else None


def _named(found: Findings, row: Row) -> Row:
    return {"species": found.run["species"], "unit": say(f"words.{row['unit']}")}


def _answer(found: Findings, row: Row) -> list[str]:
    (model,) = found.rows(MODEL, scenario=row["scenario"])
    values = row | _named(found, row)
    if row["mvp"] is None:
        why = say(f"mvp.answers.{model['failure'] or 'unmet'}", **values)
        return [say("mvp.answers.none", **values, why=why)]
    headline = say(
        "mvp.answers.headline", **values, per=say(f"words.per_{model['catastrophe_per']}")
    )
    sentences = [headline, say("mvp.answers.linked", **row)] if row.get("linked") else [headline]
    if model["curve"]:
        return [*sentences, say("mvp.answers.capacity", curve=say(f"words.{model['curve']}"))]
    sentences.append(say("mvp.answers.growth", **row))
    if model["loosely_stable"]:
        template = "if_stable" if row["mvp_if_stable"] else "if_stable_none"
        sentences.append(say(f"mvp.answers.{template}", **row))
    return sentences


def _show_sizes(summary: Summary, found: Findings) -> None:
    rows, columns = found.rows(MVP), ["mvp", "mc_interval", "growth"]
    if any(row["loosely_stable"] for row in found.rows(MODEL)):
        columns.append("mvp_if_stable")
    title = say("mvp.answers.table", **_named(found, rows[0]))
    summary.show(title, MVP, with_interval(rows, FISH, "mc_interval"), list(CASE), columns)
    stages, columns = like(found.rows(STAGES), rows[0], list(QUESTION)), ["stage", "number"]
    summary.show(say("mvp.answers.stages"), STAGES, stages, list(CASE), columns, brief=False)


def _show_populations(summary: Summary, found: Findings) -> None:
    first = found.rows(MVP)[0]
    rows = [
        row | {"risk_interval": _risk_at_bounds(row)}
        for row in like(found.rows(POPULATIONS), first, list(CASE))
    ]
    columns = ["population", "size", "extinction_risk", "risk_interval"]
    if found.rows(MODEL)[0]["loosely_stable"]:
        columns.append("risk_if_stable")
    columns += ["threatened", "years_to_mvp"]
    title = say("mvp.answers.populations")
    if not _has_outlook(found, first["scenario"]):
        summary.show(title, POPULATIONS, rows, SETTING, columns, len(rows) <= FEW_POPULATIONS)
    elif added := [c for c in BEYOND_OUTLOOK if c in columns and any(row[c] for row in rows)]:
        columns = ["population", "size", *added]
        summary.show(title, POPULATIONS, rows, SETTING, columns, False, "beyond_outlook")

    groups = like(found.rows(PERSISTENCE), first, list(QUESTION))
    groups = [row for row in groups if row["populations"] > 1]
    columns = ["group", "populations", "persistence", "persistence_if_shared", "with_extirpation"]
    summary.show(say("mvp.answers.persistence"), PERSISTENCE, groups, SETTING, columns, brief=False)


def _has_outlook(found: Findings, scenario: str) -> bool:
    """A report gives one risk for each population: that of its outlook, where it has one."""
    project = found.run.get("parts", {}).get("project", {})
    return "prospects" in project.get("tables", ()) and scenario in project["options"]["scenario"]


def _risk_at_bounds(row: Row) -> str | None:
    if row["risk_at_upper"] is None or row["risk_at_lower"] is None:
        return None
    return span(CHANCE, row["risk_at_upper"], row["risk_at_lower"])
