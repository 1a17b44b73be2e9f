"""The figure of linked populations: one row each, so that it reads as well for 50 as for 2."""

import math

import numpy as np
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.colors import Normalize
from matplotlib.figure import Figure

from rpa.analyses.project.tables import PROSPECTS, ROUTES, STARTS
from rpa.core.findings import Findings
from rpa.core.tables import Row
from rpa.display.canvas import COLOURS, GREY, WIDTH, Picture, name_rows, named, picture
from rpa.display.views import firsts, names_of
from rpa.wording import say

MOST_ROWS, TALLEST, TALLEST_ROW = 60, 7.6, 0.55  # the last two in inches
POINTS_AN_INCH = 72
HALF_WIDTH = 115  # of the panel, in points, at its narrowest
LOOKS = {
    "dispersal": (GREY, "-"),
    "lowered": (COLOURS[1], ":"),
    "raised": (COLOURS[2], "-"),
    "move": (COLOURS[0], "--"),
}


def network_picture(found: Findings, setting: Row, group: str, which: str, file: str) -> Picture:
    case = {"scenario": setting["scenario"], "group": group}
    rows = firsts(found.rows(PROSPECTS, **case, leads=False), "population")
    ranked = sorted(rows, key=lambda row: -row["extinction_risk"])
    if len(rows) > MOST_ROWS:
        rows = [row for row in rows if row in ranked[:MOST_ROWS]]
        which = say("project.figures.most_at_risk", which=which, count=MOST_ROWS)
    names, risks = [row["population"] for row in rows], [row["extinction_risk"] for row in rows]
    sizes = {row["population"]: row["size"] for row in found.rows(STARTS, **case)}
    height = min(TALLEST_ROW, TALLEST / len(rows))
    figure = Figure((WIDTH, max(2.4, height * len(rows) + 0.9)), layout="constrained")
    axes = figure.subplots()

    widest, largest = 0.85 * height * POINTS_AN_INCH, max(sizes[name] for name in names) or 1
    widths = [max(3.5, widest * math.sqrt(sizes[name] / largest)) for name in names]
    colours = ScalarMappable(Normalize(0, 100), colormaps["YlOrRd"])
    axes.scatter(
        [0] * len(rows),
        range(len(rows)),
        s=[width**2 for width in widths],
        c=[colours.cmap(risk) for risk in risks],
        edgecolors="black",
        linewidths=0.6,
        zorder=3,
    )
    routes = found.rows(ROUTES, **case)
    _draw_routes(axes, [r for r in routes if {r["from"], r["to"]} <= set(names)], names, widest)
    _label_rows(axes, names, [sizes[name] for name in names], risks, small=height < 0.2)
    figure.colorbar(
        colours,
        ax=axes,
        label=say("project.figures.axis_risk"),
        aspect=30,
        shrink=min(1, 2.5 / figure.get_figheight()),
    )
    values = setting | {"count": len(ranked), "routes": len(routes), "which": which}
    values |= {"worst": ranked[0]["population"], "risk": ranked[0]["extinction_risk"]}
    values["unit"] = say(f"words.{setting['unit']}")
    return picture(figure, "project.figures.network", found, file, **values)


def _label_rows(
    axes: Axes, names: list[str], sizes: list[float], risks: list[float], small: bool
) -> None:
    axes.set(xlim=(-1.05, 1.05), xticks=[])
    name_rows(axes, names_of("population", names), lines=1 if small else 2)
    numbers = axes.secondary_yaxis("right")
    texts = [
        say("project.figures.size_and_risk", size=size, risk=risk)
        for size, risk in zip(sizes, risks, strict=True)
    ]
    numbers.set_yticks(range(len(names)), texts)
    for each in (axes, numbers):
        each.tick_params(length=0, labelsize=7 if small else 8.5)
        each.spines[:].set_visible(False)
    for at in range(0, len(names), 2):
        axes.axhspan(at - 0.5, at + 0.5, color="#f5f5f5", linewidth=0, zorder=0)


def _draw_routes(axes: Axes, routes: list[Row], names: list[str], widest: float) -> None:
    """`widest` is the largest circle, in points."""
    gap, head = (widest / 2 + 3) / HALF_WIDTH, min(5.0, widest / 2.5)
    ends = [(names.index(route["from"]), names.index(route["to"])) for route in routes]
    longest = max((abs(last - first) for first, last in ends), default=1)
    most = max((route["share"] or 0 for route in routes), default=0) or 1
    drawn: list[tuple[int, int]] = []
    for route, (first, last) in zip(routes, ends, strict=True):
        # Routes between the same two stand one outside the other.
        reach = 0.25 + 0.5 * abs(last - first) / max(longest, 3) + 0.16 * drawn.count((first, last))
        side, kind = math.copysign(1, last - first), _kind(route)
        # It leaves a little past the middle of its row, and arrives a little before it.
        turn = np.linspace(0, np.pi, 40)
        x = side * (gap + (min(reach, 1.0) - gap) * np.sin(turn))
        y = (first + last) / 2 - (last - first - 0.24 * side) / 2 * np.cos(turn)
        thickness = 0.6 + 1.4 * (route["share"] or 0) / most
        colour, dash = LOOKS[kind]
        axes.plot(x, y, color=colour, linestyle=dash, linewidth=thickness)
        axes.plot(x[-1], y[-1], "<" if side > 0 else ">", color=colour, markersize=head)
        named(axes.plot([], [], color=colour, linestyle=dash), say(f"project.figures.{kind}"))
        drawn.append((first, last))


def _kind(route: Row) -> str:
    if route["kind"] == "move" or route["share_with_events"] == route["share"]:
        return str(route["kind"])
    return "lowered" if route["share_with_events"] < route["share"] else "raised"
