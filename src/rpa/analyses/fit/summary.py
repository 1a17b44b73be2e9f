"""The answer and the tables of `rpa fit`."""

from rpa.analyses.check.summary import show_life_history
from rpa.analyses.fit.tables import ESTIMATES
from rpa.core.findings import Findings
from rpa.core.tables import NUMBER
from rpa.display.views import Summary, with_interval
from rpa.wording import say

MOST_SENTENCES = 6
HEADLINE = (
    "linf",
    "k",
    "t0",
    "a",
    "b",
    "l50",
    "a50",
    "z",
    "m0",
    "removal_n0",
    "leslie_n0",
    "delury_n0",
)


def fill(summary: Summary, found: Findings) -> None:
    rows = found.rows("estimates")
    fits = list(dict.fromkeys((row["model"], row["group"]) for row in rows))
    if len(fits) > MOST_SENTENCES:
        flagged = {(row["model"], row["group"]) for row in rows if row["flag"]}
        summary.answers.append(say("fit.answers.many", count=len(fits), flagged=len(flagged)))
    for model, group in fits if len(fits) <= MOST_SENTENCES else ():
        own = found.rows("estimates", model=model, group=group)
        main = [
            row
            for row in own
            if row["parameter"] in HEADLINE or row["parameter"].startswith("mean")
        ]
        estimates = ", ".join(say("fit.answers.estimate", **row) for row in main)
        name = model.capitalize() + (f" ({group})" if group and group != model else "")
        flag = say("fit.answers.flagged") if any(row["flag"] for row in own) else ""
        summary.answers.append(say("fit.answers.headline", model=name, estimates=estimates) + flag)
    keys = (
        ["model"]
        if "life_history" in found.tables and len(fits) == len({m for m, _ in fits})
        else ["model", "group"]
    )
    columns = ["parameter", "estimate", "se", "interval", "flag"]
    summary.show(
        say("fit.answers.estimates"), ESTIMATES, with_interval(rows, NUMBER), keys, columns
    )
    if "life_history" in found.tables and "parts" not in found.run:
        summary.answers.insert(0, say("fit.answers.derived", species=found.run["species"]))
        show_life_history(summary, found)
