"""The figures of `rpa check`."""

from collections.abc import Iterator

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from rpa.analyses.check.summary import leading_scenario
from rpa.core.findings import Findings
from rpa.core.tables import Row, distinct
from rpa.display.canvas import (
    COLOURS,
    GREY,
    WIDTH,
    Picture,
    look,
    named,
    numbers,
    panels,
    picture,
    wrapped,
)
from rpa.wording import label, name_of
from rpa.wording.numbers import rounded

MOST_NODES = 9
GAP = "⋯"


def pictures(found: Findings) -> Iterator[Picture]:
    yield _life_cycle(found, _first_scenario(found))
    yield life_history(found)


def life_history(found: Findings) -> Picture:
    rows = _first_scenario(found)
    columns = {"length": "length", "survival": "survival", "eggs": "fecundity"}
    columns = {column: name for column, name in columns.items() if any(row[column] for row in rows)}
    figure, grid = panels([""] * len(columns), label("age"), height=1.7, share=False)
    forms = [form for form in distinct(rows, "form") if form] or [None]
    for axes, (column, name) in zip(grid, columns.items(), strict=True):
        for number, form in enumerate(forms):
            own = [row for row in rows if row["form"] in (None, form) and row[column]]
            line = axes.plot(
                numbers(own, "age"),
                numbers(own, column),
                marker="o" if len(own) < 30 else "",
                **look(number),
            )
            if form:
                named(line, name_of("form", form))
        axes.set_ylabel(wrapped(label(name), 24))
        last = max(row["age"] for row in rows)
        axes.set(
            xlim=(-0.05 * last, 1.05 * last), ylim=(0, 1.08 * max(r[column] or 0 for r in rows))
        )
        axes.locator_params(axis="x", integer=True, nbins=6)
    survival = [row["survival"] for row in rows if row["survival"]]
    eggs = max(row["eggs"] for row in rows)
    return picture(
        figure,
        "check.figures.life_history",
        found,
        scenario=rows[0]["scenario"],
        low=min(survival),
        high=max(survival),
        eggs=eggs,
    )


def _first_scenario(found: Findings) -> list[Row]:
    return found.rows("life_history", scenario=leading_scenario(found))


def _life_cycle(found: Findings, rows: list[Row]) -> Picture:
    forms = [form for form in distinct(rows, "form") if form] or [None]
    figure = Figure((WIDTH, 0.15 + 1.5 * len(forms)), layout="constrained")
    axes, stages, longest = figure.subplots(), distinct(rows, "stage"), 0
    for lane, form in enumerate(forms):
        path = [row for row in rows if row["form"] in (None, form)]
        if len(path) > MOST_NODES:
            hidden = path[MOST_NODES - 3 : -2]
            gap = hidden[0] | {
                "class": GAP,
                "stay": 0,
                "daughters": max(r["daughters"] for r in hidden),
            }
            path = [*path[: MOST_NODES - 3], gap, *path[-2:]]
        height, longest = (len(forms) - 1) / 2 - lane, max(longest, len(path))
        places = [(x, height if row["form"] else 0.0) for x, row in enumerate(path)]
        for x, row in enumerate(path):
            if row["form"] or not lane:
                _node(
                    axes,
                    row,
                    places[x],
                    places[x - 1] if x else None,
                    COLOURS[stages.index(row["stage"]) % len(COLOURS)],
                )
        if form:
            first = next(place for place, row in zip(places, path, strict=True) if row["form"])
            name = wrapped(name_of("form", form), 30, 1)
            axes.annotate(name, first, (-20, -28), textcoords="offset points", style="italic")
        # Every breeder drops to a rail that runs back to the egg.
        rail = height - 0.42 if height <= 0 else height + 0.55
        breeders = [place for place, row in zip(places, path, strict=True) if row["daughters"]]
        for x, y in breeders:
            line = axes.plot([x, x], [y, rail], color=COLOURS[1], linewidth=0.9, zorder=0)
            named(line, label("legend_births"))
        if breeders:
            axes.plot([0, breeders[-1][0]], [rail, rail], color=COLOURS[1], linewidth=0.9)
            _arrow(axes, (0, rail), (0, 0), COLOURS[1], 0)
    for number, stage in enumerate(stages):
        if stage:
            named(
                axes.plot(
                    [], [], "o", mfc="white", mew=1.5, ms=8, color=COLOURS[number % len(COLOURS)]
                ),
                name_of("stage", stage),
            )
    top = len(forms) / 2 + (0.15 if len(forms) > 1 else -0.15)
    axes.set(xlim=(-0.5, longest - 0.5), ylim=(-len(forms) / 2 - 0.05, top))
    axes.set_axis_off()
    breeding = sum(bool(row["daughters"]) for row in rows)
    return picture(
        figure,
        "check.figures.life_cycle",
        found,
        scenario=rows[0]["scenario"],
        count=len(rows),
        breeders=breeding,
    )


def _node(
    axes: Axes,
    row: Row,
    place: tuple[float, float],
    before: tuple[float, float] | None,
    colour: str,
) -> None:
    x, y = place
    name = name_of("class", row["class"].removesuffix(f"_{row['form']}"))
    lines = wrapped(name, 8, 3).splitlines()
    axes.plot(x, y, "o", ms=34, mfc="white", mew=1.5, color=colour, clip_on=False)
    size = 8 if len(name) < 5 else 7 if len(lines) < 3 else 6
    axes.text(x, y, "\n".join(lines), ha="center", va="center", fontsize=size, linespacing=1)
    if before:
        _arrow(axes, before, place, GREY, 17)
        middle = (x - 0.5, (y + before[1]) / 2)
        offset = (0, 17) if y == before[1] else (-11, 7 if y > before[1] else -11)
        axes.annotate(
            rounded(row["enter"], 2),
            middle,
            offset,
            textcoords="offset points",
            ha="center",
            fontsize=7,
            color=GREY,
        )
    if row["stay"]:
        axes.annotate(
            f"↻ {rounded(row['stay'], 2)}",
            place,
            (3, 23),  # beside the line to the eggs
            textcoords="offset points",
            fontsize=7,
            color=GREY,
        )


def _arrow(
    axes: Axes, start: tuple[float, float], end: tuple[float, float], colour: str, gap: int
) -> None:
    style = {"arrowstyle": "-|>", "color": colour, "shrinkA": gap, "shrinkB": 17, "linewidth": 0.9}
    axes.annotate("", end, start, arrowprops=style)
