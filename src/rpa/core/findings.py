"""What an analysis finds: tables, notes and a record of the run. It holds no sentence."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Self

from rpa.core.tables import Row, Table
from rpa.wording import Words


@dataclass
class Findings:
    tables: dict[str, list[Row]] = field(default_factory=dict)
    notes: list[Words] = field(default_factory=list)
    run: dict[str, Any] = field(default_factory=dict)

    def add(self, table: Table | str, /, *parts: Mapping[str, Any], **cells: Any) -> None:
        """A row, from mappings and from named cells."""
        row = {name: _plain(cell) for part in (*parts, cells) for name, cell in part.items()}
        if isinstance(table, str):  # a caller's own, which declares no columns
            self.tables.setdefault(table, []).append(row)
        else:
            self.tables.setdefault(table.name, []).append(table.ordered(row))

    def note(self, *notes: Words) -> None:
        self.notes += [note for note in dict.fromkeys(notes) if note not in self.notes]

    def rows(self, table: Table | str, /, **where: Any) -> list[Row]:
        """The rows of a table that match.

        Args:
            table: Its name.
            **where: The value that each named column must have.

        Returns:
            Each row as a dict, by column. A table that is not there has none.

        Example:
            >>> result = rpa.check(rpa.load("black_redhorse"))
            >>> round(result.rows("scenarios", scenario="growing")[0]["lambda"], 3)
            1.6
        """
        rows = self.tables.get(table if isinstance(table, str) else table.name, [])
        return [row for row in rows if all(row.get(key) == where[key] for key in where)]

    def part(self, command: str) -> Self:
        """One analysis out of a report.

        Args:
            command: Its name, such as "harm".

        Returns:
            Its tables under their own names; none if it did not apply.

        Example:
            >>> rpa.report(rpa.load("black_redhorse")).part("harm")  # doctest: +SKIP
        """
        entry = self.run["parts"].get(command, {"tables": {}, "options": {}})
        tables = {table: self.tables[name] for table, name in entry["tables"].items()}
        run = self.run | {"command": command, "options": entry["options"]}
        return replace(self, tables=tables, run=run)


def _plain(value: Any) -> Any:
    """NumPy values become Python's, and what is not a finite number becomes undefined."""
    if hasattr(value, "item"):
        value = value.item()
    if isinstance(value, float):
        return value + 0.0 if math.isfinite(value) else None
    return value
