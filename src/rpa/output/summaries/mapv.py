"""The answer and the tables of `rpa mapv`."""

from rpa.output.summaries.mvp import CASE
from rpa.output.views import Summary, firsts, like, span
from rpa.result import Result
from rpa.schema.settings import QUESTION
from rpa.wording import say


def fill(summary: Summary, result: Result) -> None:
    totals = result.rows("mapv", stage="total")
    for row in firsts(totals):
        values = row | {
            "species": result.run["species"],
            "unit": say(f"words.{row['unit']}"),
        }
        parts = ["none"]
        if row["area_m2"]:
            parts = ["headline", *["target"] * bool(row["risk"])]
            parts += ["enough" if row["enough"] else "short"] * bool(row["available_m2"])
            parts += ["loosely_stable"] * row["loosely_stable"]
        summary.answers.append("".join(say(f"mapv.answers.{part}", **values) for part in parts))
    needs = result.run["resolved"].get("habitat", {}).get("other_needs", [])
    summary.closing += [say("mapv.notes.other_need", need=need.rstrip(".")) for need in needs]
    first = [row for row in like(result.tables["mapv"], totals[0], QUESTION) if row["area_m2"]]
    summary.show(say("mapv.answers.stages"), "mapv", first, CASE, ["stage", "number", "area_m2"])
    if len(totals) > len(firsts(totals)) and any(row["area_m2"] for row in totals):
        rows = [
            row | {"mc_interval": span("area_m2", row["lower_m2"], row["upper_m2"])}
            for row in totals
        ]
        summary.show(
            say("mapv.answers.totals"),
            "mapv",
            rows,
            CASE,
            ["target", "area_m2", "mc_interval", "enough"],
        )
