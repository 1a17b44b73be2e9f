"""The figures of `rpa harm`."""

from collections.abc import Iterator

import numpy as np

from rpa.core.findings import Findings
from rpa.core.tables import Row, distinct
from rpa.display.canvas import (
    COLOURS,
    GREY,
    MARKERS,
    Picture,
    look,
    name_rows,
    named,
    numbers,
    panels,
    picture,
)
from rpa.display.views import names_of
from rpa.wording import label, name_of, say

WIDEST_CHANGE = 400.0  # percent; first-order values for minor rates run far beyond any use


def pictures(found: Findings) -> Iterator[Picture]:
    rows = [row for row in found.tables["chronic"] if row["trend"] != "stable"]
    if rows := [row for row in rows if row["kind"] == "stage" or row["rate"].endswith(".all")]:
        yield _chronic(found, rows)
    yield _transient(found)
    if repeated := found.rows("repeated"):
        yield _repeated(found, [row for row in repeated if row["rate"] == repeated[-1]["rate"]])


def _chronic(found: Findings, rows: list[Row]) -> Picture:
    names, rates = distinct(rows, "scenario"), distinct(rows, "rate")
    figure, grid = panels(
        names_of("scenario", names), label("axis_change"), height=0.5 + 0.22 * len(rates)
    )
    for axes, name in zip(grid, names, strict=False):
        own = [row for row in rows if row["scenario"] == name]
        y = np.array([rates.index(row["rate"]) for row in own])
        first, exact = numbers(own, "harm", 100), numbers(own, "exact", 100)
        # An end that is out of reach runs off the axis.
        lower = np.nan_to_num(numbers(own, "exact_lower", 100), nan=-100.0)
        upper = np.nan_to_num(numbers(own, "exact_upper", 100), nan=10 * WIDEST_CHANGE)
        spanned = np.isfinite(exact) & [row["own_lower"] != row["own_upper"] for row in own]
        axes.hlines(
            y[spanned] - 0.14, lower[spanned], upper[spanned], color=COLOURS[1], linewidth=1
        )
        named(axes.plot(exact, y - 0.14, "D", color=COLOURS[1]), label("legend_exact"))
        named(axes.plot(first, y + 0.14, "o", color=COLOURS[0]), label("legend_first_order"))
        axes.axvline(0, color=GREY, linewidth=0.6)
        reach = 1.1 * max(WIDEST_CHANGE, np.nanmax(np.abs([0, *exact])))
        axes.set_xlim(*np.clip(axes.get_xlim(), -reach, reach))
        axes.locator_params(axis="x", nbins=4 if len(names) > 2 else 7)
        name_rows(axes, names_of("rate", rates))
    total = next(row for row in rows if row["rate"] == "survival.all")
    return picture(figure, "harm.figures.chronic_harm", found, **total)


def _transient(found: Findings) -> Picture:
    rows = found.tables["transient_curves"]
    names, stages = distinct(rows, "scenario"), distinct(rows, "stage")
    accepted = distinct(found.tables["transient"], "decline")
    figure, grid = panels(
        names_of("scenario", names), label("axis_removal"), label("axis_decline"), height=1.9
    )
    for axes, name in zip(grid, names, strict=False):
        for number, stage in enumerate(stages):
            own = found.rows("transient_curves", scenario=name, stage=stage)
            x, style = numbers(own, "removal", 100), look(number)
            axes.fill_between(
                x,
                numbers(own, "lower"),
                numbers(own, "upper"),
                color=style["color"],
                alpha=0.15,
                linewidth=0,
            )
            named(axes.plot(x, numbers(own, "decline"), **style), name_of("stage", stage))
        for decline in accepted:
            axes.axhline(decline, color=GREY, linewidth=0.6, linestyle=":")
        axes.set(xlim=(0, 100), ylim=(0, 2 * max(accepted)))
    return picture(
        figure, "harm.figures.transient_harm", found, **found.rows("transient", stage="all")[0]
    )


def _repeated(found: Findings, rows: list[Row]) -> Picture:
    names, cuts = distinct(rows, "scenario"), distinct(rows, "cut")
    column = (
        "relative_size"
        if all(row["relative_size"] is not None for row in rows)
        else "chance_of_decline"
    )
    figure, grid = panels(
        names_of("scenario", names), label("axis_every"), label(f"axis_{column}"), height=1.9
    )
    for axes, name in zip(grid, names, strict=False):
        for number, cut in enumerate(cuts):
            own = sorted(
                (row for row in rows if (row["scenario"], row["cut"]) == (name, cut)),
                key=lambda row: row["every"],
            )
            line = axes.plot(
                numbers(own, "every"),
                numbers(own, column, 100),
                marker=MARKERS[number % len(MARKERS)],
                **look(number),
            )
            named(line, say("labels.legend_cut", cut=cut))
        axes.set_xticks(distinct(rows, "every"))
        axes.set_ylim(-4, max(104, 104 * max(row[column] for row in rows)))
    return picture(
        figure,
        "harm.figures.repeated_harm",
        found,
        rate=rows[0]["rate"],
        low=min(cuts),
        high=max(cuts),
    )
