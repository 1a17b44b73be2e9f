"""The answer and the tables of `rpa elasticity`."""

from rpa.output.views import Shown, Summary, in_words, shown, span, with_interval
from rpa.result import Result, Row, distinct
from rpa.wording import say

ROOM = 56  # characters, for the scenarios that stand side by side


def most_sensitive(result: Result, scenario: str) -> Row | None:
    stages = result.rows("elasticity", scenario=scenario, kind="stage")
    return max(
        (row for row in stages if row["elasticity"]),
        key=lambda row: row["elasticity"],
        default=None,
    )


def fill(summary: Summary, result: Result) -> None:
    growth = result.tables["summary"]
    top = most_sensitive(result, growth[0]["scenario"])
    summary.answers.append(_answer(result, growth[0], top))
    rows = [
        row | {"lambda_interval": span("lambda", row.get("lambda_lower"), row.get("lambda_upper"))}
        for row in growth
    ]
    columns = ["lambda", "generation_time", "geometric_mean", "lambda_interval", "share_declining"]
    summary.show(say("elasticity.answers.summary"), "summary", rows, ["scenario"], columns)

    groups = [row for row in result.tables["elasticity"] if row["kind"] != "rate"]
    names = distinct(growth, "scenario")
    across = max(1, ROOM // (max(5, *map(len, names)) + 2))
    for start in range(0, len(names) if len(names) > 1 else 0, across):
        some, wide = names[start : start + across], dict[str, Row]()
        for row in [row for row in groups if row["scenario"] in some]:
            # A trailing space keeps a scenario's name from being taken for a column's.
            wide.setdefault(row["rate"], {"rate": row["rate"]})[row["scenario"] + " "] = Shown(
                shown("elasticity", row["elasticity"])
            )
        columns = ["rate", *(name + " " for name in some)]
        summary.show(
            say("elasticity.answers.side_by_side"), "elasticity", list(wide.values()), [], columns
        )
    first = with_interval(
        [row for row in groups if row["scenario"] == names[0]], "elasticity", "lambda_interval"
    )
    columns = ["rate", "elasticity", "mean", "lambda_interval"]
    summary.show(
        say("elasticity.answers.groups"),
        "elasticity",
        first if top else [],
        ["scenario"],
        columns,
        len(names) == 1,
    )
    drivers = result.rows("drivers", scenario=names[0])[:4]
    summary.show(
        say("elasticity.answers.drivers"), "drivers", drivers, ["scenario"], ["rate", "explained"]
    )
    classes, columns = (
        result.rows("classes", scenario=names[0]),
        ["class", "stable", "reproductive_value"],
    )
    summary.show(
        say("elasticity.answers.classes"),
        "classes",
        classes if top else [],
        ["scenario"],
        columns,
        "input" not in result.run,
    )


def _answer(result: Result, growth: Row, top: Row | None) -> str:
    values = growth | {"species": result.run["species"]}
    if not top:
        return say("elasticity.answers.undefined", **values)
    text = say("elasticity.answers.headline", **values | top | {"rate": in_words(top["rate"])})
    if "input" not in result.run:  # each stage of a bare matrix is a single rate
        return text
    stages = result.rows("elasticity", scenario=top["scenario"], kind="stage")
    earlier = sum(row["elasticity"] for row in stages[: stages.index(top)])
    if earlier > top["elasticity"]:
        return text + say("elasticity.answers.earlier", elasticity=earlier)
    singles = result.rows("elasticity", scenario=top["scenario"], single=True)
    # Every survival before maturity has the same elasticity, so ties go to the youngest.
    single = max(singles, key=lambda row: round(row["elasticity"], 9))
    if single["elasticity"] < top["elasticity"] - 1e-9:
        text += say("elasticity.answers.single", **single | {"rate": in_words(single["rate"])})
    return text
