"""One look for every figure, and its saving as PNG and SVG."""

import io
import math
import textwrap
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Any

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, LogLocator, NullFormatter, NullLocator, ScalarFormatter
from PIL import Image

from rpa.core.arrays import Array
from rpa.core.findings import Findings
from rpa.core.tables import Row
from rpa.display.png import as_png
from rpa.wording import Words, say
from rpa.wording.conventions import with_local_marks
from rpa.wording.numbers import rounded, written

# Okabe and Ito's palette, which readers with any common colour blindness can tell apart.
COLOURS = ["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000", "#999999"]
DASHES = ["-", "--", "-.", ":"]
MARKERS = "osD^vP<X"
SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
GREY = "#555555"
WIDTH, DPI, MOST_PANELS, MOST_SERIES = 6.5, 300, 12, 12
STYLE: dict[Any, Any] = {
    "font.size": 8.5,
    "axes.titlesize": 9,
    "figure.labelsize": 9,
    "legend.fontsize": 8,
    "legend.frameon": False,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.titlelocation": "left",
    "lines.linewidth": 1.3,
    "lines.markersize": 4,
    "axes.formatter.useoffset": False,
    "axes.formatter.limits": (-6, 9),
    "svg.hashsalt": "rpa",
    "text.parse_math": False,  # so that $x_$ in a name stays text
}


@dataclass(frozen=True)
class Picture:
    name: str
    caption: str
    description: str
    kind: str  # the last part of its key in the wording
    inches: float  # its height without its legend, which is the same in any language
    figure: Figure | None  # until it is rendered as the two below
    png: bytes = b""
    svg: bytes = b""


@contextmanager
def house_style() -> Iterator[None]:
    with matplotlib.rc_context(), warnings.catch_warnings():
        matplotlib.rcdefaults()  # a user's matplotlibrc must not change a result
        matplotlib.rcParams.update(STYLE)
        warnings.filterwarnings("ignore", "Glyph .* missing")
        yield


def panels(
    titles: Sequence[Words],
    x: str = "",
    y: str = "",
    height: float = 2.4,
    across: int = 3,
    share: bool = True,
) -> tuple[Figure, list[Axes]]:
    """A grid with a panel for each title, and common axis labels where they are given."""
    titles = titles[:MOST_PANELS]
    across = min(len(titles), 2 if len(titles) == 4 else across)
    down = math.ceil(len(titles) / across)
    figure = Figure(
        (WIDTH, min(8.0, height * down + (1.2 if len(titles) == 1 else 0.8))), layout="constrained"
    )
    grid = list(figure.subplots(down, across, sharey=share, squeeze=False).flat)
    for spare in grid[len(titles) :]:
        spare.remove()
    for at, (axes, title) in enumerate(zip(grid, titles, strict=False)):
        axes.set_title(wrapped(title, 75 // across) if len(titles) > 1 else "")
        if at + across >= len(titles):
            axes.set_xlabel(wrapped(x, 90 // across if across < 3 else 24, 3))
        if at % across == 0:
            axes.set_ylabel(wrapped(y, 34 if down > 1 else 45))
    return figure, grid[: len(titles)]


def look(number: int) -> dict[str, Any]:
    """A colour and a dash, so that lines differ in grey print too."""
    return {
        "color": COLOURS[number % len(COLOURS)],
        "linestyle": DASHES[(number + number // 8) % len(DASHES)],
    }


def wrapped(text: object, width: int, lines: int = 2) -> str:
    return "\n".join(textwrap.wrap(str(text), width, max_lines=lines, placeholder="…"))


def numbers(rows: list[Row], column: str, times: float = 1.0) -> Array:
    return np.array([np.nan if row[column] is None else row[column] for row in rows], float) * times


def log_scale(axes: Axes, which: str) -> None:
    """With ticks that do not crowd. Call it once the data are drawn."""
    axis: Axis = getattr(axes, f"{which}axis")
    getattr(axes, f"set_{which}scale")("log")
    low, high = axis.get_view_interval()
    few_decades = high < 30 * low
    axis.set_major_locator(
        LogLocator(subs=(1, 2, 5) if few_decades else (1,), numticks=7 if which == "x" else 8)
    )
    written = _power_of_ten if high >= 1e4 and not few_decades else rounded
    axis.set_major_formatter(FuncFormatter(lambda value, _: written(value)))
    axis.set_minor_formatter(NullFormatter())
    axis.set_minor_locator(NullLocator())


def _power_of_ten(value: float) -> str:
    return "10" + str(round(math.log10(value))).translate(SUPERSCRIPTS)


def name_rows(axes: Axes, names: Sequence[Words], width: int = 30, lines: int = 2) -> None:
    axes.set_yticks(range(len(names)), [wrapped(name, width, lines) for name in names])
    axes.set_ylim(len(names) - 0.5, -0.5)


def legend(figure: Figure) -> None:
    """Below the panels, where it can cover nothing."""
    artists: list[Any] = [
        a for axes in figure.axes for a in (*axes.lines, *axes.collections, *axes.containers)
    ]
    # Not by label, because matplotlib drops any label that starts with an underscore.
    entries = {
        name: artist for artist in artists[::-1] if (name := getattr(artist, "legend_name", None))
    }
    names = list(dict.fromkeys(a.legend_name for a in artists if hasattr(a, "legend_name")))
    if names:
        texts = [" " + wrapped(name, 60) for name in names]
        across = max(1, min(len(names), 100 // (min(60, max(map(len, texts))) + 7)))
        figure.set_figheight(figure.get_figheight() + 0.17 * (math.ceil(len(names) / across) - 1))
        figure.legend(
            [entries[name] for name in names], texts, loc="outside lower center", ncols=across
        )


def named(artist: Any, name: object) -> None:
    """Gives an artist, or the first of a list of them, its entry in the legend."""
    (artist[0] if isinstance(artist, list) else artist).legend_name = str(name)


class _LocalTicks(ScalarFormatter):
    def __call__(self, value: float, position: int | None = None) -> str:
        if 1e4 <= abs(value) < 1e9:  # past any year, which takes no thousands mark
            return self.fix_minus(written(value, "exact"))
        return with_local_marks(super().__call__(value, position))


def _localise_ticks(figure: Figure) -> None:
    for axis in [axis for axes in figure.axes for axis in (axes.xaxis, axes.yaxis)]:
        if type(axis.get_major_formatter()) is ScalarFormatter:
            axis.set_major_formatter(_LocalTicks())


def picture(figure: Figure, key: str, found: Findings, /, file: str = "", **values: Any) -> Picture:
    kind, inches = key.rpartition(".")[2], figure.get_figheight()
    legend(figure)
    _localise_ticks(figure)
    values["species"] = found.run["species"]
    caption, description = (say(f"{key}.{part}", **values) for part in ("caption", "description"))
    return Picture(file or kind, caption, description, kind, inches, figure)


def rendered(picture: Picture) -> Picture:
    """Laid out once, for both formats. This is most of the time that a figure takes."""
    figure, svg = picture.figure, io.BytesIO()
    assert figure
    figure.set_dpi(DPI)
    canvas = FigureCanvasAgg(figure)
    if layout := figure.get_layout_engine():
        layout.execute(figure)
    figure.set_layout_engine(None)
    canvas.draw()
    image = Image.fromarray(np.asarray(canvas.buffer_rgba())).convert("RGB")
    png = as_png(np.asarray(image), DPI)
    figure.savefig(svg, format="svg", metadata={"Date": None})
    del canvas.renderer  # its pixels, which would last as long as the figure
    return replace(picture, figure=None, png=png, svg=svg.getvalue())
