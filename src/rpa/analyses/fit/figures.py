"""The figures of `rpa fit`."""

from collections.abc import Iterator
from typing import Any

from matplotlib.ticker import MaxNLocator

from rpa.analyses.check.figures import life_history
from rpa.analyses.fit.summary import fit_name
from rpa.core.findings import Findings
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
from rpa.display.views import lower
from rpa.wording import label, say

MOST_FITS = 24


def pictures(found: Findings) -> Iterator[Picture]:
    models = [row["model"] for row in found.rows("fits")]
    for fit in found.rows("fits")[:MOST_FITS]:
        points, curve = (found.rows(table, fit=fit["fit"]) for table in ("points", "curves"))
        x, y = numbers(points, "x"), numbers(points, "y")
        figure, (left, right) = panels(["", ""], label(fit["x"]), height=2.2, share=False)
        dots: dict[str, Any] = {
            "color": COLOURS[0],
            "alpha": 0.9 if len(x) < 60 else 0.35,
            "mew": 0,
            "rasterized": len(x) > 300,
        }
        if fit["model"] == "length-frequency":
            named(left.bar(x, y, 0.9 * (x[1] - x[0]), color=COLOURS[5]), label("legend_data"))
        else:
            named(left.plot(x, y, "o", **dots), label("legend_data"))
        named(
            left.plot(numbers(curve, "x"), numbers(curve, "fitted"), color=COLOURS[1]),
            label("legend_fit"),
        )
        left.set_ylabel(label(fit["y"]))
        if fit["model"] in ("catch-curve", "trend"):
            log_scale(left, "y")
        if fit["model"] == "trend":
            for axes in (left, right):
                axes.xaxis.set_major_locator(MaxNLocator(5, integer=True))
                axes.xaxis.set_major_formatter("{x:.0f}")
        right.plot(x, numbers(points, "residual"), "o", **dots)
        right.axhline(0, color=GREY, linewidth=0.8)
        kind = "log_residual" if fit["logged"] else "residual"
        right.set_ylabel(say(f"labels.{kind}", of=lower(label(fit["y"]))))
        name = fit["model"].replace("-", "_") + (
            f"_{fit['fit']}" if models.count(fit["model"]) > 1 else ""
        )
        yield picture(
            figure,
            "fit.figures.fit",
            found,
            f"fit_{name}",
            what=fit_name(fit["model"], fit["group"]),
            x=label(fit["x"]),
            y=label(fit["y"]),
            points=len(x),
        )
    if "life_history" in found.tables and "parts" not in found.run:
        yield life_history(found)
