"""A page that compares several species."""

from pathlib import Path
from urllib.parse import quote

from rpa.analyses.report.summary import OF_REAL_POPULATIONS
from rpa.core.errors import InputError
from rpa.core.tables import Row
from rpa.display.views import NO_TABLE, Summary
from rpa.output.folder import replace_file
from rpa.output.report import html
from rpa.output.report.document import Document, Exhibit
from rpa.wording import Message, lookup, say
from rpa.wording.languages import file_name

MARK = b'<meta name="generator" content="fish-rpa">'


def write_index(folder: Path, rows: list[Row], failed: list[str], first_language: str) -> None:
    """Each row has a species, the stem of its file, and its headline figures."""
    names = [row["species"] for row in rows]
    rows = [
        row | {"species": f"{row['species']} ({row['stem']})"}
        if names.count(row["species"]) > 1
        else row
        for row in rows
    ]
    document, summary = Document(say("report.index_title")), Summary()
    document.paragraph(lookup("output.needs_review", ""), kind="notice")
    document.paragraph(say("report.index_text"))
    summary.show(
        say("report.index_table"),
        NO_TABLE,
        rows,
        [],
        [c for c in (rows[0] if rows else ()) if c not in ("stem", *OF_REAL_POPULATIONS)],
    )
    for view in summary.views:
        caption, cited = f"{view.title}.", say("report.index_cited")
        document.exhibits([Exhibit("table", "index", caption, cited, view)])
    report = file_name("report.html", first_language)
    document.links = {row["species"]: f"./{quote(row['stem'])}/report/{report}" for row in rows}
    document.items([say("report.index_failed", file=file) for file in failed])
    path, page = folder / file_name("index.html", first_language), html.render(document)
    before = path.read_bytes() if path.exists() else MARK
    if MARK not in before:
        raise InputError(Message("report.errors.foreign_index"), place=str(path))
    if page != before:
        replace_file(path, page)
