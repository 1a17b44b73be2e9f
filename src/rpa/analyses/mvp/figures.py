"""The figures of `rpa mvp`."""

from collections.abc import Iterator

from rpa.core.findings import Findings
from rpa.core.tables import distinct
from rpa.display.canvas import (
    GREY,
    MOST_SERIES,
    Picture,
    log_scale,
    look,
    named,
    numbers,
    panels,
    picture,
)
from rpa.display.views import like, names_of
from rpa.wording import label, say

SERIES = ["scenario", "threshold", "catastrophe", "years"]


def pictures(found: Findings) -> Iterator[Picture]:
    every = found.tables["mvp"]
    rows = [row for row in every if row["mvp"] and row["risk"] == every[0]["risk"]]
    if not rows:
        return
    names, unit = distinct(rows, "scenario"), say(f"words.{rows[0]['unit']}")
    cases = list(dict.fromkeys(say("labels.legend_case", **row) for row in rows))[:MOST_SERIES]
    by_size, size_grid = panels(
        names_of("scenario", names), say("labels.axis_size", unit=unit), label("axis_risk")
    )
    by_year, year_grid = panels(names_of("scenario", names), label("year"), label("axis_risk"))
    for name, sizes, years in zip(names, size_grid, year_grid, strict=False):
        for row in [row for row in rows if row["scenario"] == name]:
            if (case := say("labels.legend_case", **row)) not in cases:
                continue
            style = look(cases.index(case))
            curve = [
                point for point in like(found.rows("risk_curve"), row, SERIES) if point["risk"]
            ]
            if all(point["size"] < row["mvp"] for point in curve):  # or its dot would stand apart
                curve.append({"size": row["mvp"], "risk": row["risk"]})
            named(sizes.plot(numbers(curve, "size"), numbers(curve, "risk", 100), **style), case)
            own = like(every, row, SERIES)
            sizes.plot(numbers(own, "mvp"), numbers(own, "risk", 100), "o", color=style["color"])
            if row["threshold"] != rows[0]["threshold"]:
                continue  # each starts at its own MVP, so the curves would lie on one another
            course = like(found.rows("risk_over_time"), row, [*SERIES, "risk"])
            named(
                years.plot(
                    numbers(course, "year"), numbers(course, "extinction_risk", 100), **style
                ),
                case,
            )
        for axes in (sizes, years):
            named(
                axes.axhline(100 * rows[0]["risk"], color=GREY, linewidth=0.6),
                label("legend_accepted"),
            )
    for axes in size_grid:
        log_scale(axes, "x")
        log_scale(axes, "y")
    yield picture(by_size, "mvp.figures.risk_curve", found, **rows[0])
    yield picture(by_year, "mvp.figures.risk_over_time", found, **rows[0])
