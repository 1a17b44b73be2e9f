"""Whether a table has the same numbers as before. A later release may add columns, or reword."""

import math
from typing import Any

from rpa.analyses.registry import ANALYSES
from rpa.core.findings import Findings
from rpa.core.tables import PROSE, Row
from rpa.wording import Message

RELATIVE, ABSOLUTE = 1e-9, 1e-12
EVERY_COLUMN = "*"  # where the rows themselves differ


def differing_columns(old: list[Row], found: Findings, table: str) -> list[str]:
    new = found.rows(table)
    if len(old) != len(new):
        return [EVERY_COLUMN]
    columns = dict.fromkeys(column for row in old for column in row)
    compared = [column for column in columns if not _is_prose(column, found, table)]
    names = [column for column in compared if all(isinstance(row.get(column), str) for row in old)]

    def in_order(rows: list[Row]) -> list[Row]:
        return sorted(rows, key=lambda row: [str(row.get(column)) for column in names])

    pairs = list(zip(in_order(old), in_order(new), strict=True))
    return [c for c in compared if not all(_same(a.get(c), b.get(c)) for a, b in pairs)]


def _is_prose(column: str, found: Findings, name: str) -> bool:
    if any(isinstance(row.get(column), Message) for row in found.rows(name)):
        return True
    return any(
        table.kind(column) == PROSE
        for analysis in ANALYSES.values()
        for table in analysis.tables
        if name in (table.name, f"{analysis.name}_{table.name}")
    )


def _same(old: Any, new: Any) -> bool:
    if isinstance(old, int | float) and isinstance(new, int | float):
        return math.isclose(old, new, rel_tol=RELATIVE, abs_tol=ABSOLUTE)
    return bool(old == new)
