"""The answer and the tables of `rpa mvp`."""

from rpa.output.views import Summary, firsts, like, span, with_interval
from rpa.result import Result, Row
from rpa.schema.settings import QUESTION
from rpa.wording import say

CASE = ["scenario", *QUESTION]


def fill(summary: Summary, result: Result) -> None:
    rows = result.tables["mvp"]
    summary.answers += [_answer(result, row) for row in firsts(rows)]
    if not any(row["mvp"] for row in rows):
        return
    differs = any(row["mvp_if_stable"] != row["mvp"] for row in rows)
    columns = ["mvp", "mc_interval", "growth", *["mvp_if_stable"] * differs]
    title = say("mvp.answers.table", unit=say(f"words.{rows[0]['unit']}"))
    summary.show(title, "mvp", with_interval(rows, "mvp", "mc_interval"), CASE, columns)

    first = like(result.rows("stages"), rows[0], QUESTION)
    summary.show(say("mvp.answers.stages"), "stages", first, CASE, ["stage", "number"], brief=False)
    populations = [
        row
        | {
            "risk_interval": span("risk", row["risk_at_upper"], row["risk_at_lower"])
            if row["risk_at_upper"] is not None and row["risk_at_lower"] is not None
            else None
        }
        for row in like(result.rows("populations"), rows[0], CASE)
    ]
    columns = [
        "population",
        "size",
        "extinction_risk",
        "risk_interval",
        "threatened",
        "years_to_mvp",
    ]
    summary.show(
        say("mvp.answers.populations"),
        "populations",
        populations,
        CASE[:4],
        columns,
        len(populations) <= 12,
    )
    groups = [
        row for row in like(result.rows("persistence"), rows[0], QUESTION) if row["populations"] > 1
    ]
    columns = ["group", "populations", "persistence", "with_extirpation"]
    summary.show(
        say("mvp.answers.persistence"), "persistence", groups, CASE[:4], columns, brief=False
    )
    for table, columns in {
        "power_curve": ["a", "b", "knee", "knee_risk", "mvp_from_curve"],
        "logistic_curve": ["mvp_from_curve"],
    }.items():
        fitted = like(result.rows(table), rows[0], ["risk"])
        summary.show(say(f"mvp.answers.{table}"), table, fitted, CASE, columns, brief=False)


def _answer(result: Result, row: Row) -> str:
    model = result.rows("model", scenario=row["scenario"])[0]
    values = row | {"species": result.run["species"], "unit": say(f"words.{row['unit']}")}
    if row["mvp"] is None:
        return say(
            "mvp.answers.none",
            **values,
            why=say(f"mvp.answers.{model['failure'] or 'unmet'}", **values),
        )
    text = say("mvp.answers.headline", **values, per=say(f"words.per_{model['catastrophe_per']}"))
    if model["curve"]:
        return text + say("mvp.answers.capacity", curve=say(f"words.{model['curve']}"))
    text += say("mvp.answers.growth", **row)
    if model["loosely_stable"]:
        text += say(
            "mvp.answers.if_stable" if row["mvp_if_stable"] else "mvp.answers.if_stable_none", **row
        )
    return text
