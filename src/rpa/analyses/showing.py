"""Any analysis's findings as a summary and as figures, from its tables alone."""

from typing import TYPE_CHECKING

from rpa.analyses.declaring import Analysis
from rpa.analyses.registry import ANALYSES
from rpa.core.cores import side_by_side
from rpa.core.findings import Findings
from rpa.display.views import Summary

if TYPE_CHECKING:
    from rpa.display.canvas import Picture


def summarise(found: Findings) -> Summary:
    """An analysis with no summary of its own shows its tables as they are."""
    analysis, summary = ANALYSES[found.run["command"]], Summary()
    if fill := analysis.hook("summary", "fill"):
        fill(summary, found)
        return summary
    for table in analysis.tables:
        summary.show(table.meaning, table, found.rows(table), [], list(table.columns))
    return summary


def get_ready_to_draw(analysis: Analysis) -> None:
    """Loads the code and the fonts."""
    from rpa.display.canvas import Picture, house_style, panels, rendered

    analysis.hook("summary", "fill")
    analysis.hook("figures", "pictures")
    with house_style():
        figure, _ = panels([""])
        figure.set_size_inches(1, 1)
        rendered(Picture("", "", "", "", 1, figure))


def draw(found: Findings) -> dict[str, list["Picture"]]:
    """The pictures by command: one command, or each part of a report."""
    from rpa.display.canvas import house_style, rendered

    pictures = {}
    with house_style():
        for part in [found.part(command) for command in found.run.get("parts", [])] or [found]:
            own = ANALYSES[part.run["command"]].hook("figures", "pictures")
            pictures[part.run["command"]] = list(own(part)) if own else []
        every = [picture for own in pictures.values() for picture in own]
        done = iter(list(side_by_side(rendered, every, alone_for=0)))
    return {command: [next(done) for _ in own] for command, own in pictures.items()}
