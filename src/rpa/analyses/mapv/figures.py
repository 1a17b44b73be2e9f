"""The figures of `rpa mapv`."""

from collections.abc import Iterator

from rpa.analyses.mvp.tables import CASE
from rpa.core.findings import Findings
from rpa.core.tables import distinct
from rpa.display.canvas import COLOURS, Picture, name_rows, named, numbers, panels, picture
from rpa.display.views import firsts, like, names_of
from rpa.wording import label
from rpa.wording.numbers import LEAST_IN_HECTARES, area

HECTARES = 1e-4


def pictures(found: Findings) -> Iterator[Picture]:
    totals = [row for row in firsts(found.rows("mapv", stage="total")) if row["area_m2"]]
    if not totals:
        return
    stages = [stage for stage in distinct(found.tables["mapv"], "stage") if stage != "total"] + [
        "total"
    ]
    figure, grid = panels(
        names_of("scenario", distinct(totals, "scenario")),
        label("axis_area"),
        height=0.4 + 0.25 * len(stages),
    )
    for axes, total in zip(grid, totals, strict=False):
        rows = like(found.tables["mapv"], total, list(CASE))
        # The axis has the unit in which the total is written.
        small = total["area_m2"] < LEAST_IN_HECTARES
        scale = 1.0 if small else HECTARES
        axes.set_xlabel(label("axis_small_area" if small else "axis_area"))
        colours = [COLOURS[0] if row["stage"] == "total" else COLOURS[5] for row in rows]
        bars = axes.barh(
            [stages.index(row["stage"]) for row in rows],
            numbers(rows, "area_m2", scale),
            0.65,
            color=colours,
        )
        box = {"facecolor": "white", "edgecolor": "none", "pad": 0.5}
        axes.bar_label(
            bars, [area(row["area_m2"]) for row in rows], padding=3, fontsize=7.5, bbox=box
        )
        widest = total["area_m2"] * (1.2 + 0.12 * min(len(totals), 3))
        # Habitat many times the need would squash the bars, and is told in the answer instead.
        if total["available_m2"] and total["available_m2"] < 6 * total["area_m2"]:
            named(
                axes.axvline(total["available_m2"] * scale, color=COLOURS[1], linestyle="--"),
                label("legend_available"),
            )
            widest = max(widest, 1.05 * total["available_m2"])
        axes.set_xlim(0, widest * scale)
        axes.locator_params("x", nbins=4)  # long numbers would run together
        name_rows(axes, names_of("stage", stages))
    yield picture(figure, "mapv.figures.area", found, **totals[0])
