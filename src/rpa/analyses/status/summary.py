"""The answer and the tables of `rpa status`."""

from rpa.analyses.basis import rests_on
from rpa.analyses.project.summary import in_a_sweep, whose
from rpa.analyses.status.tables import CRITERIA
from rpa.core.findings import Findings
from rpa.core.tables import SHARE, STATED_FISH, Row, distinct
from rpa.display.views import Summary, shown
from rpa.wording import say

CATEGORIES = ("endangered", "threatened")
OF_SIZE = ("C1", "D1")
FEW_POPULATIONS, MOST_ANSWERS = 12, 6


def fill(summary: Summary, found: Findings) -> None:
    rows = found.rows(CRITERIA)
    places = by_place(rows)
    leading = [own for own in places if own[0]["leads"]]
    for name in distinct(rows, "scenario"):
        for own in [own for own in leading if own[0]["scenario"] == name][:MOST_ANSWERS]:
            summary.answer(*_answer(found, own))
    bases = dict.fromkeys(rests_on(found, name) for name in distinct(rows, "scenario"))
    summary.answer(say("status.answers.screen"), say("status.answers.projected"), *bases)

    keys = [key for key in ("scenario", "group") if len(distinct(rows, key)) > 1]
    lines = [line for own in leading for line in _lines(own)]
    columns = ["criterion", "value", "endangered", "threatened"]
    summary.show(say("status.answers.criteria"), CRITERIA, lines, keys, columns)
    others = [_at_a_glance(own) for own in places if not own[0]["leads"]]
    title, columns = say("status.answers.each"), ["population", "mature", *CATEGORIES]
    summary.show(title, CRITERIA, others, keys, columns, len(others) <= FEW_POPULATIONS, "each")


def by_place(rows: list[Row]) -> list[list[Row]]:
    places: dict[tuple[str, ...], list[Row]] = {}
    for row in rows:
        places.setdefault((row["scenario"], row["group"], row["population"]), []).append(row)
    return list(places.values())


def criteria_met(rows: list[Row]) -> dict[str, list[str]]:
    """The criteria, each under the highest category that it meets."""
    highest = {row["criterion"]: row["category"] for row in reversed(rows) if row["met"]}
    return {each: sorted(name for name in highest if highest[name] == each) for each in CATEGORIES}


def limits_met(rows: list[Row]) -> list[str]:
    met = criteria_met(rows)
    return [say(f"status.answers.{each}", criteria=met[each]) for each in met if met[each]]


def _answer(found: Findings, rows: list[Row]) -> list[str]:
    first, parts = rows[0], limits_met(rows)
    values = {"species": found.run["species"], "scenario": first["scenario"]}
    values["whose"] = whose(first, found.rows(CRITERIA))
    sentences = [say(f"status.answers.{'meets' if parts else 'meets_none'}", **values, parts=parts)]
    if lacking := distinct([row for row in rows if row["lacks"]], "criterion"):
        sentences.append(say("status.answers.lacks", criteria=lacking))
    return sentences


def _lines(rows: list[Row]) -> list[Row]:
    """One for each criterion, with its two categories side by side."""
    lines = []
    for criterion in distinct(rows, "criterion"):
        own = [row for row in rows if row["criterion"] == criterion]
        values = dict.fromkeys(filter(None, map(_value, own)))
        cells = {row["category"]: _verdict(row) for row in own}
        lines.append(own[0] | cells | {"value": "; ".join(values) or None})
    return lines


def _value(row: Row) -> str | None:
    if row["value"] is None:
        return None
    if row["criterion"] in OF_SIZE:
        size = say("status.values.size", **row)
        return (
            size if row["decline"] is None else f"{size}, {_change(row['decline'], row['years'])}"
        )
    if row["criterion"] == "E":
        return say("status.values.risk", **row)
    return _change(row["value"], row["years"])


def _change(decline: float, years: float) -> str:
    way = "fall" if decline >= 0 else "rise"
    return say(f"status.values.{way}", share=abs(decline), years=years)


def _verdict(row: Row) -> str:
    if row["lacks"]:
        return say(f"status.values.lacks_{row['lacks']}")
    verdict = say("status.values.met" if row["met"] else "status.values.not_met")
    limit = shown(STATED_FISH if row["criterion"] in OF_SIZE else SHARE, row["limit"])
    if row["decline_limit"]:
        limit = say("status.values.both_limits", size=limit, decline=row["decline_limit"])
    key = "verdict" if row["chance"] is None else "verdict_with_chance"
    return say(f"status.values.{key}", verdict=verdict, limit=limit, chance=row["chance"])


def _at_a_glance(rows: list[Row]) -> Row:
    size = next(row["value"] for row in rows if row["criterion"] == "D1")
    met = {category: ", ".join(names) or "–" for category, names in criteria_met(rows).items()}
    return rows[0] | met | {"mature": round(size)}


def series_name(row: Row) -> str:
    return say("status.answers.swept", criterion=row["criterion"], whose=in_a_sweep(row))
