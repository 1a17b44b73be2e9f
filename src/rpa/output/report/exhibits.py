"""Every table and figure of a report, each with a caption that stands alone."""

import re
from dataclasses import replace
from typing import Any

from rpa.core.findings import Findings
from rpa.display.views import View, capital
from rpa.output.report.document import Exhibit
from rpa.wording import Message, has_template, lookup, say

MOST_ROWS = 60
# The notes without which a table would seem to disagree with another, or with itself.
CAPTION_NOTES = {
    "elasticity.summary": ("elasticity.notes.linked",),
    "elasticity.drivers": ("elasticity.notes.drivers_overlap",),
    "harm.repeated": ("harm.notes.repeated_harm",),
    "mapv.mapv": ("mapv.notes.survivors", "mapv.notes.papers_rule"),
    "recovery.recovery": ("recovery.notes.recovery_with_density",),
}


def exhibits_of(
    found: Findings, command: str, views: list[View], pictures: list[Any]
) -> list[Exhibit]:
    return [
        *(table(found, f"{command}.{view.key}", view) for view in views),
        *(figure(f"{command}.{picture.kind}_figure", picture) for picture in pictures),
    ]


def table(found: Findings, key: str, view: View) -> Exhibit:
    """One that has no caption of its own takes its title in the terminal."""
    own = f"report.exhibits.{key}.caption"
    named = {"species": found.run["species"], "title": view.title}
    counted = found.rows("footing", scenario=view.values.get("scenario")) or found.rows("footing")
    named["unit"] = say(f"words.{counted[0]['unit']}")
    template = own if has_template(own) else "report.plain_caption"
    sentences = [say(template, **view.values | named)]
    notes = {note.key: note for note in reversed(found.notes) if isinstance(note, Message)}
    sentences += [str(notes[name]) for name in CAPTION_NOTES.get(key, ()) if name in notes]
    if view.settings:
        sentences.append(capital("; ".join(view.settings)) + ".")
    if view.table and (hidden := len(view.rows) - MOST_ROWS) > 0:
        sentences.append(say("report.more_rows", count=hidden, table=view.table))
        view = replace(view, rows=view.rows[:MOST_ROWS])
    view = replace(view, rows=[list(map(_with_true_minus, row, view.numeric)) for row in view.rows])
    cells = [cell for row in view.rows for cell in row]
    if "–" in cells and "(–)" not in sentences[0]:
        sentences.append(say("report.dash"))
    sentences += _symbols_in(" ".join([*sentences, *view.headings, *cells]))
    return Exhibit("table", key, " ".join(sentences), _cited(key), view)


def figure(key: str, picture: Any) -> Exhibit:
    symbols = _symbols_in(f"{picture.caption} {picture.description}")
    return Exhibit("figure", key, " ".join([picture.caption, *symbols]), _cited(key), picture)


def _with_true_minus(cell: str, numeric: bool) -> str:
    """A line may break after a hyphen, which would part a number from its sign."""
    return re.sub(r"-(?=\d)", "−", cell) if numeric else cell


def _cited(key: str) -> str:
    return str(lookup(f"report.exhibits.{key}.cited", say("report.plain_cited")))


def _symbols_in(text: str) -> list[str]:
    """The meaning of each symbol and abbreviation that it uses."""
    return [
        say("report.symbol", **entry)
        for entry in lookup("report.symbols").values()
        if re.search(rf"(?<!\w){re.escape(entry['sign'])}(?!\w)", text)
    ]
