"""The answer and the tables of `rpa check`."""

from rpa.output.views import Summary
from rpa.result import Result, Row
from rpa.wording import say


def fill(summary: Summary, result: Result) -> None:
    summary.answers.append(say("check.answers.headline", **first_model(result)))
    if written := result.run.get("written"):
        summary.answers.insert(0, say("init.answers.headline", file=written))
    show_life_history(summary, result)
    columns = ["lambda", "generation_time", "first_year_survival", "description"]
    summary.show(
        say("check.answers.scenarios"),
        "scenarios",
        result.tables["scenarios"],
        ["scenario"],
        columns,
    )


def first_model(result: Result) -> Row:
    """The first scenario, with its species, its census in words and its number of classes."""
    first = result.tables["scenarios"][0]
    classes = len(result.rows("life_history", scenario=first["scenario"]))
    return first | {
        "species": result.run["species"],
        "census": say(f"words.{first['census']}"),
        "classes": classes - (first["census"] == "pre_breeding"),
    }


def show_life_history(summary: Summary, result: Result) -> None:
    rows = result.rows("life_history", scenario=result.tables["life_history"][0]["scenario"])
    long = ["age", "duration"] if any(row["duration"] != 1 for row in rows) else []
    columns = ["class", "stage", *long, "length", "survival", "maturity", "eggs"]
    summary.show(say("check.answers.life_history"), "life_history", rows, ["scenario"], columns)
