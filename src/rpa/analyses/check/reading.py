"""The `reading` table, which `check`, `fit` and `init` share."""

import json
from collections.abc import Iterable

from rpa.analyses.check.tables import READING
from rpa.core.findings import Findings
from rpa.core.tables import Row, distinct
from rpa.display.views import Summary
from rpa.species.species import Species
from rpa.wording import from_plain, lookup, say

KINDS = ("column", "code", "unused", "filtered", "dropped", "skipped")
OF_ONE_FIT = ("dropped", "skipped")


def add_reading(found: Findings, rows: Iterable[Row]) -> None:
    """What several fits say alike of a file is said once. A column used by any is not unused."""
    whole = [dict.fromkeys(READING.columns) | row for row in [*found.rows(READING), *rows]]
    used = {(row["file"], row["column"]) for row in whole if row["kind"] == "column"}
    kept = {}
    for row in whole:
        if row["kind"] not in OF_ONE_FIT:
            row["model"] = None
        if row["kind"] in ("unused", "filtered"):
            row["group"] = None
        if row["kind"] != "unused" or (row["file"], row["column"]) not in used:
            kept[tuple(row.values())] = row
    found.tables.pop(READING.name, None)
    for row in sorted(kept.values(), key=lambda row: max(KINDS.index(row["kind"]), 1)):
        found.add(READING, row)


def add_stored_readings(found: Findings, species: Species) -> None:
    """A record of the last release has none."""
    rows = []
    for request, fit in species.fits.items():
        for decision in from_plain(fit.get("reading", [])):
            block = json.loads(request)["key"] if decision["kind"] in OF_ONE_FIT else None
            rows.append(decision | {"file": fit["file"], "model": fit["model"], "group": block})
    add_reading(found, rows)


def show_reading(summary: Summary, found: Findings) -> None:
    rows = found.rows(READING)
    keys = ["file"] if len(distinct(rows, "file")) > 1 else []
    taken: dict[tuple[str, ...], Row] = {}
    for row in [row for row in rows if row["kind"] in ("column", "code")]:
        names = "role" if row["kind"] == "column" else "class"
        meaning = lookup(f"reading.notes.{names}.{row['meaning']}", row["meaning"])
        key = row["file"], row["column"], row["value"], row["meaning"]
        earlier = taken[key]["rows"] if key in taken and row["group"] else 0
        taken[key] = row | {"meaning": meaning, "rows": earlier + row["rows"]}
    columns = ["column", "value", "meaning", "unit", "rows", "why"]
    summary.show(say("reading.answers.taken"), READING, list(taken.values()), keys, columns)

    left_out = [row for row in rows if row["kind"] in ("filtered", "skipped")]
    for row in found.rows(READING, kind="dropped"):
        left_out.append(row | {"why": say("reading.answers.dropped", reason=row["why"])})
    for file in distinct(rows, "file"):
        if unused := distinct(found.rows(READING, kind="unused", file=file), "column"):
            left_out.append(
                {"file": file, "why": say("reading.answers.unused", columns=unused[:30])}
            )
    grouped = any(row["group"] for row in rows if row["kind"] == "column")
    columns = ["model", *(["group"] if grouped else []), "rows", "why"]
    summary.show(say("reading.answers.left_out"), READING, left_out, keys, columns, key="left_out")
