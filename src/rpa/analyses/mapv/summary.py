"""The answer and the tables of `rpa mapv`."""

from rpa.analyses.basis import rests_on
from rpa.analyses.mapv.tables import MAPV
from rpa.analyses.mvp.summary import rebound_pair
from rpa.analyses.mvp.tables import CASE, QUESTION
from rpa.core.findings import Findings
from rpa.core.tables import AREA, FISH, STATED_FISH, Row
from rpa.display.views import Summary, firsts, like, shown, with_interval
from rpa.wording import Message, say


def fill(summary: Summary, found: Findings) -> None:
    totals, species = found.rows(MAPV, stage="total"), found.run["species"]
    pair = rebound_pair(found, firsts(totals))
    if pair and totals[0]["risk"] and pair[1]["area_m2"]:
        rebounding, other = pair
        values = {"rebounding": rebounding["scenario"], "low": rebounding["area_m2"]}
        values |= {"other": other["scenario"], "high": other["area_m2"]}
        summary.answer(say("mapv.answers.pair", species=species, **values))
    for row in firsts(totals):
        values = row | {"species": species, "unit": say(f"words.{row['unit']}")}
        values["target"] = target_of(row)
        sentences = [say(f"mapv.answers.{template}", **values) for template in _templates(row)]
        basis = rests_on(found, row["scenario"])
        summary.answer(*sentences, basis, kind=(basis, *_templates(row)))
    summary.closing += other_needs(found)

    first = [row for row in like(found.rows(MAPV), totals[0], list(QUESTION)) if row["area_m2"]]
    columns = ["stage", "number", "area_m2"]
    summary.show(say("mapv.answers.stages"), MAPV, first, list(CASE), columns)
    if len(totals) > len(firsts(totals)) and any(row["area_m2"] for row in totals):
        rows = with_interval(totals, AREA, "mc_interval", "lower_m2", "upper_m2")
        columns = ["target", "area_m2", "mc_interval", "enough"]
        if any(row["loosely_stable"] for row in rows):
            columns[2] = "area_if_stable_m2"
        summary.show(say("mapv.answers.totals"), MAPV, rows, list(CASE), columns, key="totals")


def target_of(row: Row) -> str:
    """One that was given keeps its digits."""
    return shown(FISH if row["risk"] else STATED_FISH, row["target"])


def other_needs(found: Findings) -> list[str]:
    messages = [note for note in found.notes if isinstance(note, Message)]
    return [str(note) for note in messages if note.key == "mapv.notes.other_need"]


def _templates(row: Row) -> list[str]:
    if not row["area_m2"]:
        return ["none"]
    templates = ["headline_linked" if row.get("linked") else "headline"]
    if row["risk"]:
        templates.append("target")
    if row.get("linked"):
        templates.append("linked")
    if row["loosely_stable"]:
        templates.append("loosely_stable" if row["area_if_stable_m2"] else "loosely_stable_none")
    if row["available_m2"]:
        templates.append(verdict(row))
    return templates


def verdict(row: Row) -> str:
    if row["enough"] is None:
        return "two_readings" if row["loosely_stable"] else "no_verdict"
    if not row["enough"]:
        return "short"
    return "enough_shared" if (row["populations"] or 0) > 1 else "enough"
