"""A result as files: a CSV for each table, result.json, the figures and any report."""

import csv
import io
import json
from collections.abc import Sequence
from itertools import zip_longest
from pathlib import Path
from typing import Any

from rpa.analyses.showing import draw
from rpa.core.errors import InputError
from rpa.core.findings import Findings
from rpa.core.tables import Row
from rpa.core.version import versions
from rpa.display.glossary import in_plain_words
from rpa.display.notes import SUMMARY_FILE
from rpa.output.folder import replace_folder
from rpa.output.terminal import whole_summary
from rpa.wording import Message, in_english, say, speaking, without_directions
from rpa.wording.languages import file_name, languages

FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def save(
    found: Findings,
    folder: Path,
    figures: bool,
    stamp: dict[str, Any] | None = None,
    templates: Sequence[str | Path] = (),
) -> None:
    """In each language that is spoken. `templates` are Word files, for a report."""
    files = {f"{name}.csv": as_csv(rows) for name, rows in found.tables.items() if rows}
    files["result.json"] = as_json(found).encode()
    codes = languages()
    for code, template in zip_longest(codes, _read_templates(found, templates)):
        with speaking(code), in_plain_words(found):
            for name, content in _worded(found, figures, template).items():
                files[file_name(name, codes[0])] = content
    replace_folder(folder, files, stamp)


def _read_templates(found: Findings, paths: Sequence[str | Path]) -> list[bytes]:
    if not paths:
        return []
    if found.run["command"] != "report":
        raise InputError(Message("report.errors.template_unused", command=found.run["command"]))
    from rpa.output.report.word.template import templates_from

    return templates_from(paths)


def _worded(found: Findings, figures: bool, template: bytes | None) -> dict[str, bytes]:
    """The files that change with the language."""
    try:
        return _worded_in_full(found, figures, template)
    except LookupError:  # a table or a column that its release did not have
        if found.run["versions"]["program"] == versions()["program"]:
            raise
    if figures or found.run["command"] == "report":
        raise InputError(Message("output.errors.other_release"))
    lines = [say("output.tables_alone"), *map(str, found.notes)]
    return {SUMMARY_FILE: "".join(f"{line}\n" for line in lines).encode()}


def _worded_in_full(found: Findings, figures: bool, template: bytes | None) -> dict[str, bytes]:
    files = {SUMMARY_FILE: whole_summary(found).encode()}
    with without_directions():  # their captions are for a report
        pictures = draw(found) if figures else {}
    for picture in [picture for group in pictures.values() for picture in group]:
        files |= {f"{picture.name}.png": picture.png, f"{picture.name}.svg": picture.svg}
    if found.run["command"] == "report":
        from rpa.output.report import documents

        files |= documents(found, pictures, template)
    return files


def as_json(found: Findings) -> str:
    notes = list(dict.fromkeys(map(in_english, found.notes)))
    whole = {"tables": found.tables, "notes": notes, "run": found.run}
    return json.dumps(whole, allow_nan=False, default=_text)


def _text(value: Any) -> str:
    if not isinstance(value, Message):
        raise TypeError(f"{type(value).__name__} has no place in a result")
    return in_english(value)


def as_csv(rows: list[Row]) -> bytes:
    columns = list(dict.fromkeys(column for row in rows for column in row))
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(map(_cell, columns))
    writer.writerows([_cell(row.get(column)) for column in columns] for row in rows)
    # Excel garbles a user's accents unless the file starts with a byte-order mark, which a script
    # may take for part of the first header. So rpa's own λ does not call for one.
    own = [*columns, *(cell for row in rows for cell in row.values() if isinstance(cell, str))]
    return text.getvalue().encode("utf-8" if "".join(own).isascii() else "utf-8-sig")


def _cell(value: Any) -> Any:
    if isinstance(value, Message):
        value = in_english(value)
    if isinstance(value, bool):
        return str(value).upper()  # as both R and Excel read it
    # A spreadsheet would run text that starts like a formula.
    return f"'{value}" if isinstance(value, str) and value.startswith(FORMULA_STARTS) else value
