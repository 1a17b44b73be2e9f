"""A result as files: a CSV for each table, result.json, the figures and any report."""

import csv
import io
from pathlib import Path
from typing import Any

from rpa.output.folder import replace_folder
from rpa.result import Result, Table

FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def save(result: Result, folder: Path, figures: bool, stamp: dict[str, Any] | None = None) -> None:
    files = {f"{name}.csv": as_csv(rows) for name, rows in result.tables.items() if rows}
    files["result.json"] = result.to_json().encode()
    pictures = {}
    if figures:
        from rpa.output.figures import draw

        pictures = draw(result)
    for picture in [picture for group in pictures.values() for picture in group]:
        files |= {f"{picture.name}.png": picture.png, f"{picture.name}.svg": picture.svg}
    if result.run["command"] == "report":
        from rpa.output.report import documents

        files |= documents(result, pictures)
    replace_folder(folder, files, stamp)


def as_csv(rows: Table) -> bytes:
    columns = list(dict.fromkeys(column for row in rows for column in row))
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(map(_cell, columns))
    writer.writerows([_cell(row.get(column)) for column in columns] for row in rows)
    return text.getvalue().encode()


def _cell(value: Any) -> Any:
    if isinstance(value, bool):
        return str(value).upper()  # as both R and Excel read it
    # A spreadsheet would run text that starts like a formula.
    return f"'{value}" if isinstance(value, str) and value.startswith(FORMULA_STARTS) else value
