"""What every analysis returns: named tidy tables, notes and a record of the run."""

import json
import math
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TypeAlias

from rpa.wording import Words

Row: TypeAlias = dict[str, Any]
Table: TypeAlias = list[Row]


@dataclass
class Result:
    """`tables` maps a name to its rows; `run` holds all that is needed to repeat the run."""

    tables: dict[str, Table] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    run: dict[str, Any] = field(default_factory=dict)

    def add(self, table: str, /, **row: Any) -> None:
        self.tables.setdefault(table, []).append({key: _plain(row[key]) for key in row})

    def note(self, *notes: Words) -> None:
        self.notes += [note for note in dict.fromkeys(map(str, notes)) if note not in self.notes]

    def rows(self, table: str, /, **where: Any) -> Table:
        """The rows of a table whose columns have the given values."""
        rows = self.tables.get(table, [])
        return [row for row in rows if all(row.get(key) == where[key] for key in where)]

    def part(self, command: str) -> "Result":
        """One analysis out of a report, with no tables if it did not apply."""
        entry = self.run["parts"].get(command, {"tables": {}, "options": {}})
        tables = {table: self.tables[name] for table, name in entry["tables"].items()}
        return Result(
            tables, self.notes, self.run | {"command": command, "options": entry["options"]}
        )

    def save(self, folder: str | Path, figures: bool = True) -> None:
        """Write the tables, figures and any report, replacing an earlier result whole."""
        from rpa.output.saving import save

        save(self, Path(folder), figures)

    def to_json(self) -> str:
        whole = {"tables": self.tables, "notes": self.notes, "run": self.run}
        return json.dumps(whole, allow_nan=False)


def distinct(rows: Table, column: str) -> list[Any]:
    return list(dict.fromkeys(row[column] for row in rows))


def _plain(value: Any) -> Any:
    """NumPy values become Python's, and what is not a finite number becomes undefined."""
    if hasattr(value, "item"):
        value = value.item()
    if isinstance(value, float):
        return value + 0.0 if math.isfinite(value) else None
    return value
