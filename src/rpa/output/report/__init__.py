"""The report: one outline, written out as HTML and as Word."""

from typing import TYPE_CHECKING

from rpa.core.findings import Findings
from rpa.wording import without_directions

if TYPE_CHECKING:
    from rpa.display.canvas import Picture


def documents(
    found: Findings, pictures: dict[str, list["Picture"]], template: bytes | None = None
) -> dict[str, bytes]:
    from rpa.output.report import html
    from rpa.output.report.outline import outline
    from rpa.output.report.word import writing

    with without_directions():
        document = outline(found, pictures)
    return {"report.html": html.render(document), "report.docx": writing.render(document, template)}
