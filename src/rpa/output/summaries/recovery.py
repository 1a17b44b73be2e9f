"""The answer and the tables of `rpa recovery`."""

from rpa.output.views import Summary, firsts
from rpa.result import Result
from rpa.wording import say


def fill(summary: Summary, result: Result) -> None:
    rows = result.tables["recovery"]
    for now in firsts(rows):
        best = max(
            result.rows("recovery", scenario=now["scenario"]), key=lambda row: row["growth"] or 0
        )
        values = best | {"species": result.run["species"], "before": now["growth"]}
        values |= {
            "unit": say(f"words.{best['unit']}"),
            "per": say(f"words.per_{best['catastrophe_per']}"),
        }
        parts = ["headline"]
        if best["target"]:
            values["risk_before"] = now["extinction_risk"]
            parts += ["riskier"] * (best["extinction_risk"] > now["extinction_risk"] + 0.01)
            parts += [
                "time" if best["years_to_recovery"] else "never",
                "setting",
            ]
        summary.answers.append("".join(say(f"recovery.answers.{part}", **values) for part in parts))
    columns = [
        "strategy",
        "growth",
        "geometric_mean",
        "years_to_extinction",
        "extinction_risk",
        "years_to_recovery",
    ]
    summary.show(say("recovery.answers.table"), "recovery", rows, ["scenario"], columns)
