"""The answer and the tables of `rpa harvest`."""

from rpa.analyses.basis import rests_on
from rpa.analyses.harvest.tables import AGE_TEST, SENSITIVITY, SUMMARY, YIELD
from rpa.core.findings import Findings
from rpa.core.tables import Row, distinct
from rpa.display.views import Shown, Summary
from rpa.wording import say


def fill(summary: Summary, found: Findings) -> None:
    for row in found.rows(SUMMARY):
        values = row | {"species": found.run["species"]}
        sentences = [say(f"harvest.answers.{template}", **values) for template in _templates(row)]
        summary.answer(*sentences, rests_on(found, row["scenario"]))
    largest = distinct(found.rows(SUMMARY), "max_f")
    rows = [row for row in found.rows(YIELD) if row["listed"] or row["f"] in largest]
    columns = ["f", "spawners", "first_year_kg", "sustained_kg", "spr"]
    if any(row["state"] != "steady" for row in rows):
        columns.append("state")
    summary.show(say("harvest.answers.yield"), YIELD, rows, ["scenario"], columns)

    wide: dict[tuple[str, str], Row] = {}
    for row in found.rows(SENSITIVITY):
        cells = wide.setdefault((row["scenario"], row["parameter"]), dict(row))
        cells[row["output"]] = Shown(say("words.two_decimals", value=row["sensitivity"]))
    title, columns = (
        say("harvest.answers.sensitivity"),
        ["parameter", "eggs", "yoy", "spawners", "total"],
    )
    summary.show(title, SENSITIVITY, list(wide.values()), ["scenario"], columns)
    columns = ["sample", "f", "n", "ks_d", "p", "r2"]
    summary.show(say("harvest.answers.test"), AGE_TEST, found.rows(AGE_TEST), ["scenario"], columns)


def _templates(row: Row) -> list[str]:
    if row["state"] != "steady":
        return [row["state"]]
    templates = ["headline" if row["f_max"] else "rising"]
    if row["f_collapse"]:
        templates.append("lost")
    return [*templates, "no_variation"]
