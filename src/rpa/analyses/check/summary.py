"""The answer and the tables of `rpa check`."""

from rpa.analyses.check.reading import show_reading
from rpa.analyses.check.tables import LIFE_HISTORY, PLAN, SCENARIOS
from rpa.core.findings import Findings
from rpa.core.tables import Row, distinct
from rpa.display.views import Summary
from rpa.wording import name_of, say


def fill(summary: Summary, found: Findings) -> None:
    if written := found.run.get("written"):
        summary.answer(say("init.answers.headline", file=written))
    summary.answer(say("check.answers.headline", **first_model(found)))
    show_reading(summary, found)
    show_life_history(summary, found)
    columns = ["lambda", "generation_time", "first_year_survival", "description"]
    rows = found.rows(SCENARIOS)
    if any(row["description"] for row in rows):
        rows = [row | {"description": row["description"] or ""} for row in rows]
    if "parts" not in found.run and any(
        name_of("scenario", r["scenario"]) != r["scenario"] for r in rows
    ):
        rows, columns = [row | {"typed": row["scenario"]} for row in rows], ["typed", *columns]
    summary.show(say("check.answers.scenarios"), SCENARIOS, rows, ["scenario"], columns)
    for command in distinct(found.rows(PLAN), "command"):
        rows = found.rows(PLAN, command=command)
        rows = found.rows(PLAN, command=command, scenario=rows[0]["scenario"])
        title = say("check.answers.plan", command=command)
        if "parts" in found.run:
            rows = [row | {"name": _name_in_plan(row)} for row in rows]
        key = "plan_of_outlook" if command == "project" else "plan"
        summary.show(title, PLAN, rows, ["scenario"], ["part", "name", "what"], key=key)


def _name_in_plan(row: Row) -> str | None:
    kind = "population" if row["part"] == "site" else row["part"]
    return name_of(kind, row["name"]) if row["name"] else None


def leading_scenario(found: Findings) -> str:
    """The first; in a report, that of its first answer."""
    of_answers = found.run.get("parts", {}).get("elasticity", {}).get("options", {})
    names = distinct(found.rows(LIFE_HISTORY), "scenario")
    return str(next((name for name in of_answers.get("scenario", []) if name in names), names[0]))


def first_model(found: Findings) -> Row:
    """The first scenario, with its species, its census in words and its number of classes."""
    first = found.rows(SCENARIOS, scenario=leading_scenario(found))[0]
    classes = len(found.rows(LIFE_HISTORY, scenario=first["scenario"]))
    return first | {
        "species": found.run["species"],
        "census": say(f"words.{first['census']}"),
        "classes": classes - 1 if first["census"] == "pre_breeding" else classes,
    }


def show_life_history(summary: Summary, found: Findings) -> None:
    rows = found.rows(LIFE_HISTORY, scenario=leading_scenario(found))
    long = ["age", "duration"] if any(row["duration"] != 1 for row in rows) else []
    columns = ["class", "stage", *long, "length", "survival", "maturity", "eggs"]
    summary.show(say("check.answers.life_history"), LIFE_HISTORY, rows, ["scenario"], columns)
