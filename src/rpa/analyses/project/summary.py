"""The answer and the tables of `rpa project`."""

from rpa.analyses.basis import rests_on
from rpa.analyses.project.tables import (
    OUTLOOK,
    PROJECTION,
    PROSPECTS,
    ROUTES,
    SCHEDULE,
    SOLVED,
    STARTS,
)
from rpa.core.findings import Findings
from rpa.core.tables import CHANCE, FISH, SHARE, STATED_FISH, Row, distinct
from rpa.display.views import Shown, Summary, firsts, shown
from rpa.schema.populations import TOTAL
from rpa.wording import name_of, say

FEW_ROWS = 26  # that the terminal shows of a table
MOST_AT_RISK = 6  # that it shows of a longer one
MOST_ANSWERS = 6  # groups of one scenario


def fill(summary: Summary, found: Findings) -> None:
    for row in found.rows(SOLVED):
        summary.answer(*_solution(found, row))
    for setting in found.rows(PROJECTION):
        leading = firsts(found.rows(PROSPECTS, scenario=setting["scenario"], leads=True), "group")
        for row in leading[:MOST_ANSWERS]:
            summary.answer(*_answer(found, setting, row))
    summary.answer(*_basis(found))
    _show_prospects(summary, found)
    for table, key, title in ((SCHEDULE, "event", "events"), (ROUTES, "route", "routes")):
        rows = [row for row in found.rows(table) if row["kind"] != "move" or table is SCHEDULE]
        rows = list({(row[key], str(row["what"])): row for row in reversed(rows)}.values())[::-1]
        keys = ["scenario"] if len(distinct(rows, "scenario")) > 1 else []
        title = say(f"project.answers.{title}")
        summary.show(title, table, rows, keys, [key, "what"], len(rows) <= FEW_ROWS // 2)


def whose(row: Row, every: list[Row]) -> str:
    """A population or a total, as a sentence names it. `every` has a row of each group."""
    if row["population"] != TOTAL:
        return name_of("population", row["population"])
    several = len(distinct(every, "group")) > 1
    return say(f"project.names.{'total_of' if several else 'total'}", group=row["group"])


def series_name(row: Row) -> str:
    return say("project.names.swept", whose=in_a_sweep(row))


def in_a_sweep(row: Row) -> str:
    """Whose row it is, where the other groups are not known."""
    if row["population"] != TOTAL:
        return name_of("population", row["population"])
    return say(f"project.names.{'total' if row['group'] == 'all' else 'total_of'}", **row)


def where(row: Row) -> Row:
    return {key: row[key] for key in ("scenario", "group", "population")}


def _place(row: Row) -> tuple[str, ...]:
    return tuple(where(row).values())


def _answer(found: Findings, setting: Row, row: Row) -> list[str]:
    (start,) = found.rows(STARTS, **where(row))
    end = found.rows(OUTLOOK, **where(row), events=row["events"])[-1]
    values = (
        setting | start | row | {"median": end["median"], "whose": whose(row, found.rows(STARTS))}
    )
    values |= {"species": found.run["species"], "unit": say(f"words.{setting['unit']}")}
    values["target"] = _target(found, start["target"])
    if row["events"]:
        (without,) = found.rows(PROSPECTS, **where(row), events=False)
        values |= {
            "risk_without": without["extinction_risk"],
            "success_without": without["success"],
        }
    ending = "_with_events" if row["events"] else ""
    sentences = [say(f"project.answers.risk{ending}", **values)]
    if row["success"] is not None:
        sentences.append(say(f"project.answers.success{ending}", **values))
    if row["population"] == TOTAL:
        group = {"scenario": row["scenario"], "group": row["group"], "events": row["events"]}
        own = found.rows(PROSPECTS, **group, leads=False)
        worst = max(own, key=lambda each: each["extinction_risk"])
        values |= {
            "count": len(own),
            "worst": worst["population"],
            "risk": worst["extinction_risk"],
        }
        sentences.append(say("project.answers.occupied", **values))
        if worst["extinction_risk"]:
            sentences.append(say("project.answers.worst", **values))
    return sentences


def _target(found: Findings, target: float | None) -> str:
    """One that was given keeps its digits."""
    resolved = found.run["resolved"]
    blocks = [resolved.get("project", {}), *resolved.get("populations", {}).values()]
    return shown(STATED_FISH if target in [b.get("target") for b in blocks] else FISH, target)


def _basis(found: Findings) -> list[str]:
    """Said once for scenarios that stand on the same."""
    bases: dict[str, list[str]] = {}
    for setting in found.rows(PROJECTION):
        per = say(f"words.per_{setting['catastrophe_per']}")
        setting_in_words = say("project.answers.setting", **setting, per=per)
        basis = f"{rests_on(found, setting['scenario'])} {setting_in_words}"
        bases.setdefault(basis, []).append(setting["scenario"])
    if len(bases) == 1:
        return list(bases)
    return [
        say("project.answers.basis_of", scenario=names, basis=basis)
        for basis, names in bases.items()
    ]


def _solution(found: Findings, row: Row) -> list[str]:
    kind, (setting,) = (
        PROSPECTS.kind(row["column"]),
        found.rows(PROJECTION, scenario=row["scenario"]),
    )
    if kind is CHANCE:
        kind = SHARE  # a goal of 99.5% must not be shown as 99%
    goal = say(
        f"project.goals.{row['column']}",
        whose=whose(row, found.rows(STARTS)),
        aim=shown(kind, row["aim"]),
        years=setting["years"],
    )
    values = row | {"species": found.run["species"], "goal": goal}
    values["achieved"] = shown(kind, row["achieved"])
    if row["bound"] == "none" and values["achieved"] == shown(kind, row["aim"]):
        values["achieved"] = say("project.solved.just_short", aim=values["achieved"])
    if row["achieved"] is None:
        return [say("project.solved.none_at_all", **values)]
    sentences = [say(f"project.solved.{row['bound']}", **values)]
    if row["bound"] in ("least", "most"):
        bounded = row["lower"] is not None and row["upper"] is not None
        sentences.append(say(f"project.solved.{'error' if bounded else 'open_error'}", **values))
    return [*sentences, say("project.solved.as_it_stands")]


def _question(found: Findings, scenario: str) -> Row:
    (setting,) = found.rows(PROJECTION, scenario=scenario)
    return {key: Shown(shown(PROJECTION.kind(key), setting[key])) for key in ("threshold", "years")}


def _show_prospects(summary: Summary, found: Findings) -> None:
    starts = {_place(row): row for row in found.rows(STARTS)}
    order = {place: at for at, place in enumerate(starts)}
    rows = sorted(found.rows(PROSPECTS), key=lambda row: order[_place(row)])
    rows = [row | {"size": round(starts[_place(row)]["size"])} for row in rows]
    keys = [key for key in ("scenario", "group") if len(distinct(rows, key)) > 1]
    if "parts" in found.run:  # a report's caption stands alone
        rows = [row | _question(found, row["scenario"]) for row in rows]
        keys = list(dict.fromkeys(["scenario", *keys, "threshold", "years"]))
    columns = ["population", *(["events"] if len(distinct(rows, "events")) > 1 else [])]
    columns += ["size", "extinction_risk", "success", "years_to_target", "decline"]
    if all(row["years_to_target"] == 0 for row in rows):  # each is there already
        columns.remove("years_to_target")
    title, key = say("project.answers.prospects"), "prospects"
    if len(rows) > FEW_ROWS:
        ranked = sorted(
            (row for row in rows if not row["leads"]), key=lambda row: -row["extinction_risk"]
        )
        worst = list(dict.fromkeys(_place(row) for row in ranked))[:MOST_AT_RISK]
        few = [row for row in rows if row["leads"] or _place(row) in worst]
        summary.show(say("project.answers.most_at_risk"), PROSPECTS, few, keys, columns)
        title, key = say("project.answers.each"), "each"
    summary.show(title, PROSPECTS, rows, keys, columns, len(rows) <= FEW_ROWS, key)
