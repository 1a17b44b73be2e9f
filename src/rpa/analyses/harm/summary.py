"""The answer and the tables of `rpa harm`."""

from rpa.analyses.basis import rests_on
from rpa.analyses.harm.tables import (
    CHRONIC,
    EFFORT,
    REMOVAL_COST,
    REPEATED,
    SUMMARY,
    TRANSIENT,
    TRANSIENT_FISH,
)
from rpa.core.findings import Findings
from rpa.core.tables import CHANGE, Row, distinct
from rpa.display.views import Shown, Summary, firsts, like, with_interval
from rpa.wording import listed, say

FEW_SCENARIOS = 3


def fill(summary: Summary, found: Findings) -> None:
    scenarios = found.rows(SUMMARY)
    leading = firsts(scenarios, "trend")
    for row in leading:
        summary.answer(*_answer(found, row))
    if len(scenarios) > len(leading) and "parts" not in found.run:
        summary.closing.append(say("harm.answers.others", count=len(scenarios) - len(leading)))

    moving = [row for row in _groups(found.rows(CHRONIC)) if row["trend"] != "stable"]
    for name in distinct(moving, "scenario"):
        rows = [row for row in moving if row["scenario"] == name]
        columns, leads = ["rate", "exact", "exact_interval"], name in distinct(leading, "scenario")
        summary.show(say("harm.answers.chronic"), CHRONIC, rows, ["scenario"], columns, leads)
    title, keys = say("harm.answers.effort_table"), ["scenario", "target"]
    columns = ["rate", "exact", "effort", "maximum_scope", "plausible_scope"]
    rows = _groups(found.rows(EFFORT))
    summary.show(title, EFFORT, rows, keys, columns, len(scenarios) <= FEW_SCENARIOS)

    harmable = [row["scenario"] for row in scenarios if row["trend"] != "declining"]
    name = (harmable or distinct(scenarios, "scenario"))[0]
    rows, columns = (
        found.rows(REMOVAL_COST, scenario=name),
        ["stage", "removal", "loss", "years_to_regrow"],
    )
    summary.show(say("harm.answers.cost_table"), REMOVAL_COST, rows, ["scenario"], columns)
    _show_papers_rule(summary, found, name)
    _show_repeated(summary, found)


def _groups(rows: list[Row]) -> list[Row]:
    """With a dash where no change will do, so that the column is never left out."""
    rows = [row for row in rows if row["kind"] != "rate"]
    rows = with_interval(rows, CHANGE, "exact_interval", "exact_lower", "exact_upper")
    return [row | {"exact": Shown("–")} if row["exact"] is None else row for row in rows]


def _show_papers_rule(summary: Summary, found: Findings, name: str) -> None:
    rows, title = found.rows(TRANSIENT, scenario=name), say("harm.answers.transient_table")
    columns = ["stage", "decline", "precautionary", "removal", "permissive"]
    summary.show(title, TRANSIENT, rows, ["scenario"], columns, brief=False)
    if fish := found.rows(TRANSIENT_FISH, scenario=name):
        keys = ["scenario", "population"]
        columns = ["stage", "decline", "number", "precautionary_fish", "removal_fish"]
        rows = like(fish, fish[0], keys)
        summary.show(say("harm.answers.fish"), TRANSIENT_FISH, rows, keys, columns, brief=False)


def _show_repeated(summary: Summary, found: Findings) -> None:
    if repeated := found.rows(REPEATED):
        rows = found.rows(REPEATED, scenario=repeated[0]["scenario"], rate=repeated[-1]["rate"])
        rows = [row for row in rows if row["cut"] or row["every"] == rows[0]["every"]]
        keys, columns = ["scenario", "rate"], ["cut", "every", "chance_of_decline", "relative_size"]
        summary.show(say("harm.answers.repeated"), REPEATED, rows, keys, columns, brief=False)


def _answer(found: Findings, row: Row) -> list[str]:
    """The words rest on the exact solution only."""
    name, trend = row["scenario"], row["trend"]
    values = row | {"species": found.run["species"]}
    rates = found.rows(CHRONIC, scenario=name, kind="stage")
    rates += found.rows(CHRONIC, scenario=name, rate="survival.all")
    unreachable = [rate for rate in rates if rate["exact"] is None]
    if trend == "growing":
        sentences = [say("harm.answers.growing", **values, cuts=_changes(rates, "cut"))]
        sentences += [say("harm.answers.not_expendable", **rate) for rate in unreachable]
        if row["sparse"]:
            sentences.append(say("harm.answers.regulated"))
    elif trend == "declining":
        sentences = [say("harm.answers.declining", **values)]
        if rises := _changes(rates, "rise"):
            sentences.append(say("harm.answers.effort", rises=rises))
        sentences += [say("harm.answers.beyond_reach", **rate) for rate in unreachable]
    else:
        sentences = [say(f"harm.answers.{trend}", **values)]
    return [*sentences, *_cost_of_a_removal(found, name), rests_on(found, name)]


def _changes(rates: list[Row], template: str) -> str | None:
    solved = sorted((row for row in rates if row["exact"]), key=lambda row: abs(row["exact"]))
    sizes = [
        say(f"harm.answers.{template}", size=abs(row["exact"]), rate=row["rate"]) for row in solved
    ]
    return listed(sizes, "or") if sizes else None


def _cost_of_a_removal(found: Findings, name: str) -> list[str]:
    costs = found.rows(REMOVAL_COST, scenario=name, stage="adult")
    cost = (costs or found.rows(REMOVAL_COST, scenario=name))[0]
    if cost["outcome"] not in ("regrown", "for_good"):
        return []
    outcome, years = cost["outcome"], cost["years_to_regrow"]
    if outcome == "regrown" and (years is None or years < 1):
        outcome = "regrown_late" if years is None else "regrown_soon"
    return [say("harm.answers.cost", **cost), say(f"harm.answers.{outcome}", **cost)]
