"""The report: one outline, written out as HTML and as Word."""

from typing import TYPE_CHECKING

from rpa.core.findings import Findings

if TYPE_CHECKING:
    from rpa.display.canvas import Picture


def documents(found: Findings, pictures: dict[str, list["Picture"]]) -> dict[str, bytes]:
    from rpa.output.report import html, word
    from rpa.output.report.outline import outline

    document = outline(found, pictures)
    return {"report.html": html.render(document), "report.docx": word.render(document)}
