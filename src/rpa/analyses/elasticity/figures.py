"""The figures of `rpa elasticity`."""

from collections.abc import Iterator

import numpy as np

from rpa.analyses.elasticity.summary import most_sensitive
from rpa.analyses.elasticity.tables import ELASTICITIES, ROLES, of_the_whole
from rpa.core.findings import Findings
from rpa.core.tables import distinct
from rpa.display.canvas import (
    COLOURS,
    GREY,
    MARKERS,
    Picture,
    name_rows,
    named,
    numbers,
    panels,
    picture,
    wrapped,
)
from rpa.display.views import names_of
from rpa.wording import label, name_of

MOST_GROUPS, MOST_TICKS = 30, 11


def pictures(found: Findings) -> Iterator[Picture]:
    names = distinct(found.tables["summary"], "scenario")[: len(COLOURS)]
    if not (top := most_sensitive(found, names[0])):
        return
    rows = [
        row
        for row in of_the_whole(found, ELASTICITIES)
        if row["kind"] != "rate" and row["scenario"] in names
    ]
    groups = distinct(rows, "rate")[:MOST_GROUPS]
    figure, (axes,) = panels(
        [""], label("axis_elasticity"), height=len(groups) * (0.16 + 0.045 * len(names))
    )
    for number, name in enumerate(names):
        own = [row for row in rows if row["scenario"] == name and row["rate"] in groups]
        y = np.array([groups.index(row["rate"]) for row in own]) + 0.8 * (
            (number + 0.5) / len(names) - 0.5
        )
        axes.hlines(
            y, numbers(own, "lower"), numbers(own, "upper"), color=COLOURS[number], linewidth=1
        )
        named(
            axes.plot(numbers(own, "elasticity"), y, MARKERS[number], color=COLOURS[number]),
            name_of("scenario", name),
        )
    for at in range(0, len(groups), 2):
        axes.axhspan(at - 0.5, at + 0.5, color="#f2f2f2", linewidth=0, zorder=0)
    axes.axvline(0, color=GREY, linewidth=0.6)
    name_rows(axes, names_of("rate", groups), 44)
    if found.rows(ROLES):  # which have no random matrices
        yield picture(figure, "elasticity.figures.linked", found, "elasticity", **top)
        return
    yield picture(figure, "elasticity.figures.elasticity", found, **top)
    if "input" in found.run:
        yield _by_class(found, names)


def _by_class(found: Findings, names: list[str]) -> Picture:
    rows = [
        row
        for row in of_the_whole(found, ELASTICITIES)
        if row["single"] and row["rate"].startswith(("survival.", "fecundity."))
    ]
    figure, grid = panels(
        names_of("scenario", names), label("axis_class"), label("axis_elasticity"), height=1.9
    )
    for axes, name in zip(grid, names, strict=False):
        own = [
            row | {"class": row["rate"].partition(".")[2]}
            for row in rows
            if row["scenario"] == name
        ]
        classes = distinct(own, "class")
        for number, kind in enumerate(("survival", "fecundity")):
            part = [row for row in own if row["rate"].startswith(kind)]
            x = np.array([classes.index(row["class"]) for row in part]) + 0.24 * number - 0.12
            axes.vlines(
                x,
                numbers(part, "lower"),
                numbers(part, "upper"),
                color=COLOURS[number],
                linewidth=1,
            )
            named(
                axes.plot(
                    x, numbers(part, "elasticity"), MARKERS[number], ms=3, color=COLOURS[number]
                ),
                name_of("block", kind),
            )
        classes = names_of("class", classes)
        worded = max(map(len, classes)) > 3
        ticks = range(0, len(classes), -(-len(classes) // (MOST_TICKS if worded else 8)))
        axes.set_xticks(ticks, [wrapped(classes[at], 36, 1) for at in ticks], rotation=90 * worded)
    top = max(
        (row for row in rows if row["scenario"] == names[0]), key=lambda row: row["elasticity"]
    )
    return picture(figure, "elasticity.figures.elasticity_by_class", found, **top)
