"""The report: one outline, written out as HTML and as Word."""

from typing import TYPE_CHECKING

from rpa.result import Result

if TYPE_CHECKING:
    from rpa.output.figures.canvas import Picture


def documents(result: Result, pictures: dict[str, list["Picture"]]) -> dict[str, bytes]:
    from rpa.output.report import html, word
    from rpa.output.report.outline import outline

    document = outline(result, pictures)
    return {"report.html": html.render(document), "report.docx": word.render(document)}
