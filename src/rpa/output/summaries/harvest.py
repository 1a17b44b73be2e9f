"""The answer and the tables of `rpa harvest`."""

from rpa.output.views import Summary
from rpa.result import Result, Row, distinct
from rpa.wording import say


def fill(summary: Summary, result: Result) -> None:
    for row in result.tables["summary"]:
        key = row["state"] if row["state"] != "steady" else "headline" if row["f_max"] else "rising"
        summary.answers.append(say(f"harvest.answers.{key}", **row, species=result.run["species"]))
    asked = {*distinct(result.rows("ages"), "f"), *distinct(result.tables["summary"], "max_f")}
    rows = [row for row in result.tables["yield"] if row["f"] in asked]
    unsteady = ["state"] * any(row["state"] != "steady" for row in rows)
    columns = ["f", "spawners", "first_year_kg", "sustained_kg", "spr", *unsteady]
    summary.show(say("harvest.answers.yield"), "yield", rows, ["scenario"], columns)
    wide: dict[tuple[str, str], Row] = {}
    for row in result.rows("sensitivity"):
        wide.setdefault((row["scenario"], row["parameter"]), dict(row))[row["output"]] = round(
            row["sensitivity"], 3
        )
    columns = ["parameter", "eggs", "yoy", "spawners", "total"]
    summary.show(
        say("harvest.answers.sensitivity"),
        "sensitivity",
        list(wide.values()),
        ["scenario"],
        columns,
    )
    columns = ["sample", "f", "n", "ks_d", "p", "r2"]
    summary.show(
        say("harvest.answers.test"), "age_test", result.rows("age_test"), ["scenario"], columns
    )
