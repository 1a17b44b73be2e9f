"""The answer and the tables of `rpa harm`."""

from rpa.output.views import Summary, firsts, in_words, like, span, with_interval
from rpa.result import Result, Row, Table, distinct
from rpa.wording import listed, say


def fill(summary: Summary, result: Result) -> None:
    scenarios = result.tables["summary"]
    leading = firsts(scenarios, "trend")
    summary.answers += [_answer(result, row) for row in leading]
    if len(scenarios) > len(leading):
        summary.closing.append(say("harm.answers.others", count=len(scenarios) - len(leading)))
    moving = [row for row in _main(result.tables["chronic"]) if row["trend"] != "stable"]
    rows = [
        row | {"own_interval": span("harm", row["own_lower"], row["own_upper"])}
        for row in with_interval(moving, "harm")
    ]
    for name in distinct(rows, "scenario"):
        own, lead = (
            [row for row in rows if row["scenario"] == name],
            name in distinct(leading, "scenario"),
        )
        columns = ["rate", "exact", "harm", "interval", "own_interval"]
        summary.show(say("harm.answers.chronic"), "chronic", own, ["scenario"], columns, lead)
    columns = ["rate", "exact", "effort", "maximum_scope", "plausible_scope"]
    efforts = _main(result.rows("effort"))
    summary.show(
        say("harm.answers.effort_table"),
        "effort",
        efforts,
        ["scenario", "target"],
        columns,
        len(scenarios) <= 3,
    )

    name = next((row for row in scenarios if row["trend"] != "declining"), scenarios[0])["scenario"]
    columns = ["stage", "decline", "precautionary", "removal", "permissive"]
    summary.show(
        say("harm.answers.transient_table"),
        "transient",
        result.rows("transient", scenario=name),
        ["scenario"],
        columns,
    )
    if fish := result.rows("transient_fish", scenario=name):
        columns, keys = (
            ["stage", "decline", "number", "precautionary_fish", "removal_fish"],
            ["scenario", "population"],
        )
        summary.show(
            say("harm.answers.fish"),
            "transient_fish",
            like(fish, fish[0], keys),
            keys,
            columns,
            False,
        )
    if repeated := result.rows("repeated"):
        rows = like(repeated, repeated[0] | {"rate": repeated[-1]["rate"]}, ["scenario", "rate"])
        rows = [row for row in rows if row["cut"] or row["every"] == rows[0]["every"]]
        columns = ["cut", "every", "chance_of_decline", "relative_size"]
        summary.show(
            say("harm.answers.repeated"), "repeated", rows, ["scenario", "rate"], columns, False
        )


def _main(rows: Table) -> Table:
    return [row for row in rows if row["kind"] != "rate"]


def _answer(result: Result, row: Row) -> str:
    """The words rest on the exact solution only."""
    name, values = row["scenario"], row | {"species": result.run["species"]}
    rates = result.rows("chronic", scenario=name, kind="stage") + result.rows(
        "chronic", scenario=name, rate="survival.all"
    )
    solved = sorted((r for r in rates if r["exact"]), key=lambda r: abs(r["exact"]))
    part = "harm.answers.cut" if row["trend"] == "growing" else "harm.answers.rise"
    sizes = [say(part, size=abs(r["exact"]), rate=in_words(r["rate"])) for r in solved]
    changes = sizes and listed(sizes, "or")
    text = say(f"harm.answers.{row['trend']}", **values, cuts=changes or None)
    if row["trend"] == "declining" and changes:
        text += say("harm.answers.effort", rises=changes)
    if unreachable := [in_words(r["rate"]) for r in rates if r["exact"] is None]:
        text += say("harm.answers.unreachable", rates=listed(unreachable, "or"))
    if row["trend"] == "growing" and row["sparse"]:
        text += say("harm.answers.regulated")
    once = result.rows("transient", scenario=name, stage="all")[0]
    if row["trend"] != "declining" and once["precautionary"]:
        text += say("harm.answers.transient", **once, window=row["window"])
    return text
