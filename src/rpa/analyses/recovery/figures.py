"""The figures of `rpa recovery`."""

from collections.abc import Iterator

import numpy as np

from rpa.analyses.recovery.summary import target_of
from rpa.analyses.recovery.tables import QUANTILES
from rpa.core.findings import Findings
from rpa.core.tables import distinct
from rpa.display.canvas import (
    COLOURS,
    GREY,
    Picture,
    log_scale,
    named,
    numbers,
    panels,
    picture,
)
from rpa.display.views import firsts, names_of
from rpa.wording import label, say

BANDS = {
    "legend_most": ("lower", "upper", 0.18),
    "legend_half": ("lower_quartile", "upper_quartile", 0.4),
}


def pictures(found: Findings) -> Iterator[Picture]:
    for number, row in enumerate(row for row in firsts(found.tables["recovery"]) if row["target"]):
        strategies = distinct(found.rows("recovery", scenario=row["scenario"]), "strategy")
        y = say("labels.axis_count", unit=say(f"words.{row['unit']}"))
        figure, grid = panels(names_of("strategy", strategies), label("year"), y, height=1.6)
        floor, ceiling = min(row["threshold"], row["target"] / 10) / 2, row["target"] * 30
        for axes, strategy in zip(grid, strategies, strict=False):
            fan = found.rows("trajectories", scenario=row["scenario"], strategy=strategy)
            years = numbers(fan, "year")
            size = {key: np.clip(numbers(fan, key), floor / 10, ceiling * 10) for key in QUANTILES}
            for name, (lower, upper, alpha) in BANDS.items():
                named(
                    axes.fill_between(
                        years, size[lower], size[upper], color=COLOURS[0], alpha=alpha, linewidth=0
                    ),
                    label(name),
                )
            named(axes.plot(years, size["median"], color=COLOURS[0]), label("legend_median"))
            named(
                axes.axhline(row["target"], color=COLOURS[1], linestyle="--", linewidth=1),
                label("legend_target"),
            )
            named(
                axes.axhline(row["threshold"], color=GREY, linestyle=":", linewidth=1),
                label("legend_threshold"),
            )
            axes.set(xlim=(0, row["years"]), ylim=(floor, ceiling))
            log_scale(axes, "y")
        yield picture(
            figure,
            "recovery.figures.recovery",
            found,
            f"recovery_{number + 1}" if number else "",
            **row | {"target": target_of(found, row)},
        )
