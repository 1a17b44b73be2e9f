"""The figures of `rpa elasticity`."""

import math
from collections.abc import Iterator

import numpy as np

from rpa.analyses.elasticity.summary import most_sensitive
from rpa.analyses.elasticity.tables import CLASSES, ELASTICITIES, ROLES, of_the_whole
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

MOST_GROUPS, MOST_ROUTES, MOST_ROWS, MOST_AGES = 30, 10, 14, 8
KINDS = ("survival", "fecundity")


def pictures(found: Findings) -> Iterator[Picture]:
    names = distinct(found.tables["summary"], "scenario")[: len(COLOURS)]
    if not (top := most_sensitive(found, names[0])):
        return
    rows = [
        row
        for row in of_the_whole(found, ELASTICITIES)
        if row["kind"] != "rate" and row["scenario"] in names
    ]
    routes = [row for row in rows if row["kind"] == "route"]
    routes.sort(key=lambda row: -abs(row["elasticity"]))
    groups = distinct([row for row in rows if row["kind"] != "route"], "rate")[:MOST_GROUPS]
    groups += distinct(routes, "rate")[:MOST_ROUTES]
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
        row | {"class": row["rate"].partition(".")[2]}
        for row in of_the_whole(found, ELASTICITIES)
        if row["single"] and row["scenario"] in names and row["rate"].startswith(KINDS)
    ]
    classes = _in_life_order(found, distinct(rows, "class"))
    words, titles = names_of("class", classes), names_of("scenario", names)
    # Ages run along the bottom. Named classes need the room of a row each.
    in_rows = max(map(len, words)) > 3
    if in_rows:
        height = 0.5 + 0.17 * min(len(classes), MOST_ROWS)
        figure, grid = panels(titles, label("axis_elasticity"), height=height)
    else:
        figure, grid = panels(titles, label("axis_class"), label("axis_elasticity"), height=1.9)
    ticks = range(0, len(classes), math.ceil(len(classes) / (MOST_ROWS if in_rows else MOST_AGES)))
    for axes, name in zip(grid, names, strict=False):
        for number, kind in enumerate(KINDS):
            own = [row for row in rows if row["scenario"] == name and row["rate"].startswith(kind)]
            at = np.array([classes.index(row["class"]) for row in own]) + 0.24 * number - 0.12
            lines, values = axes.hlines if in_rows else axes.vlines, numbers(own, "elasticity")
            colour = COLOURS[number]
            lines(at, numbers(own, "lower"), numbers(own, "upper"), color=colour, linewidth=1)
            x, y = (values, at) if in_rows else (at, values)
            named(axes.plot(x, y, MARKERS[number], ms=3, color=colour), name_of("block", kind))
        axis = axes.yaxis if in_rows else axes.xaxis
        axis.set_ticks(ticks, [wrapped(words[at], 36, 1) for at in ticks])
        if in_rows:
            widest = np.nanmax([*numbers(rows, "upper"), *numbers(rows, "elasticity")])
            axes.set(xlim=(0, 1.05 * widest), ylim=(len(classes) - 0.5, -0.5))
    top = max(
        (row for row in rows if row["scenario"] == names[0]), key=lambda row: row["elasticity"]
    )
    return picture(figure, "elasticity.figures.elasticity_by_class", found, **top)


def _in_life_order(found: Findings, classes: list[str]) -> list[str]:
    if all(name.isdigit() for name in classes):
        return sorted(classes, key=int)
    order = list(dict.fromkeys([*distinct(found.rows(CLASSES), "class"), *classes]))
    return sorted(classes, key=order.index)
