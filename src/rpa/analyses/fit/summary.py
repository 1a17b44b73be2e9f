"""The answer and the tables of `rpa fit`."""

import math

from rpa.analyses.check.reading import show_reading
from rpa.analyses.check.summary import show_life_history
from rpa.analyses.fit.tables import ESTIMATES
from rpa.core.findings import Findings
from rpa.core.tables import NUMBER, Row
from rpa.display.views import Shown, Summary, capital, span
from rpa.wording import name_of, say
from rpa.wording.numbers import rounded, within_error

MOST_SENTENCES = 6
LEADING = {
    *("linf", "k", "t0", "a", "b", "l50", "a50", "z_counts", "m0", "mu"),
    *("removal_n0", "leslie_n0", "delury_n0"),
}


def fill(summary: Summary, found: Findings) -> None:
    rows, in_report = found.rows(ESTIMATES), "parts" in found.run
    of_species = "life_history" in found.tables
    if of_species and not in_report:
        summary.answer(say("fit.answers.derived", species=found.run["species"]))
    fits = list(dict.fromkeys((row["model"], row["group"]) for row in rows))
    if len(fits) > MOST_SENTENCES:
        flagged = {(row["model"], row["group"]) for row in rows if row["flag"]}
        summary.answer(say("fit.answers.many", count=len(fits), flagged=len(flagged)))
    else:
        for model, group in fits:
            summary.answer(
                *_sentences(model, group, found.rows(ESTIMATES, model=model, group=group))
            )
    one_of_each = len(fits) == len({model for model, _ in fits})
    keys = ["model"] if of_species and one_of_each else ["model", "group"]
    columns = ["parameter", "estimate", "se", "interval", "flag"]
    summary.show(
        say("fit.answers.estimates"), ESTIMATES, list(map(_to_its_error, rows)), keys, columns
    )
    if not in_report:
        show_reading(summary, found)
        if of_species:
            show_life_history(summary, found)


def fit_name(model: str, group: str | None) -> str:
    if group and group != model:
        return say("fit.answers.of_group", model=model, group=group)
    return name_of("model", model)


def _to_its_error(row: Row) -> Row:
    estimate, low, high = (
        None if row[name] is None else Shown(within_error(row[name], row["se"]))
        for name in ("estimate", "lower", "upper")
    )
    se = None if row["se"] is None else Shown(rounded(row["se"], 2))
    return row | {"estimate": estimate, "se": se, "interval": span(NUMBER, low, high)}


def _sentences(model: str, group: str | None, rows: list[Row]) -> list[str]:
    name = capital(fit_name(model, group))
    leading = [r for r in rows if r["parameter"] in LEADING or r["parameter"].startswith("mean_")]
    estimates = [say("fit.answers.estimate", **_to_its_error(row)) for row in leading]
    key = "flagged_headline" if any(row["flag"] for row in rows) else "headline"
    sentences = [
        say(
            f"fit.answers.{key}", model=name, estimates=say("words.between_clauses").join(estimates)
        )
    ]
    for row in leading:
        if row["parameter"] == "mu":
            change, lower, upper = (math.expm1(row[end]) for end in ("estimate", "lower", "upper"))
            sentences.append(say("fit.answers.trend", change=change, lower=lower, upper=upper))
    return sentences
