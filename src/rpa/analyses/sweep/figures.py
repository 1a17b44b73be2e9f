"""The figures of `rpa sweep`."""

from collections.abc import Iterator

import numpy as np

from rpa.analyses.sweep.summary import followed, series_of, swept_table
from rpa.core.findings import Findings
from rpa.core.tables import Row, distinct
from rpa.display.canvas import (
    COLOURS,
    GREY,
    MOST_SERIES,
    Picture,
    log_scale,
    look,
    name_rows,
    named,
    numbers,
    panels,
    picture,
    wrapped,
)
from rpa.display.views import lower, setting
from rpa.wording import Message, label, name_of, say


def pictures(found: Findings) -> Iterator[Picture]:
    if not found.run["options"].get("uncertainty"):
        yield from _grid(found)
        return
    name, column = found.run["options"]["scenario"][0], series_of(found).column
    ranking = found.rows("ranking", scenario=name, quantity=column)
    if any(row["total"] for row in ranking):
        figure, (axes,) = panels([""], label("axis_share"), height=0.33 * len(ranking))
        axes.barh(range(len(ranking)), numbers(ranking, "total"), 0.6, color=COLOURS[5])
        axes.hlines(
            range(len(ranking)),
            numbers(ranking, "lower"),
            numbers(ranking, "upper"),
            color="black",
            linewidth=1,
        )
        name_rows(axes, [name_of("name", row["name"]) for row in ranking], 36)
        yield picture(figure, "sweep.figures.ranking", found, **ranking[0], what=label(column))
    if choices := [row for row in found.rows("choices", scenario=name) if row["mvp"]]:
        unit = say(f"words.{found.tables['averaged'][0]['unit']}")
        figure, (axes,) = panels(
            [""], say("labels.axis_mvp", unit=unit), height=0.24 * len(choices)
        )
        mvp, y = numbers(choices, "mvp"), range(len(choices))
        axes.hlines(y, numbers(choices, "lower"), numbers(choices, "upper"), color=COLOURS[0])
        axes.plot(mvp, y, "o", color=COLOURS[0])
        if choices[0]["ratio"]:
            axes.axvline(mvp[0], color=GREY, linewidth=0.6)
        name_rows(
            axes,
            [_choice(row) for row in choices],
            44,
        )
        log_scale(axes, "x")
        yield picture(figure, "sweep.figures.choices", found, low=mvp.min(), high=mvp.max())


def _choice(row: Row) -> str:
    if row["choice"] == Message("words.choice_none"):
        return str(row["option"])
    return say("words.placed", place=row["choice"], what=row["option"])


def _grid(found: Findings) -> Iterator[Picture]:
    column, table, (keys, rows) = series_of(found).column, swept_table(found), followed(found)
    if not (rows := [row for row in rows if row[column] is not None]):
        return
    key, *others = found.run["options"]["vary"]
    if "threshold" in keys:  # the others only scale the curve
        rows = [row for row in rows if row["threshold"] == rows[0]["threshold"]]
    keys = [k for k in [*others, *keys] if len(distinct(rows, k)) > 1]
    series: dict[str, list[Row]] = {}
    for row in rows:
        series.setdefault(", ".join(setting(table, k, row[k]) for k in keys), []).append(row)
    for name, own in list(series.items()) if column == "mvp" else ():
        if any(row["mvp_if_stable"] not in (None, row["mvp"]) for row in own):
            series[", ".join(filter(None, [name, label("legend_stable")]))] = [
                row | {"mvp": row["mvp_if_stable"], "lower": None, "upper": None} for row in own
            ]
    values = distinct(rows, key)
    worded = not all(type(value) in (int, float) for value in values)
    heading = (
        say("labels.axis_mvp", unit=say(f"words.{rows[0]['unit']}"))
        if column == "mvp"
        else label(column)
    )
    heading += {"area_m2": " (m²)", "exact": f": {lower(label('axis_change'))}"}.get(column, "")
    if "threshold" in rows[0] and len(distinct(rows, "threshold")) == 1 and rows[0]["threshold"]:
        heading += ", " + setting(table, "threshold", rows[0]["threshold"])
    times = 100 if column == "exact" else 1
    figure, (axes,) = panels([""], key, heading)
    for number, (name, own) in enumerate(list(series.items())[:MOST_SERIES]):
        own = own if worded else sorted(own, key=lambda row: row[key])
        x = np.array([values.index(row[key]) if worded else row[key] for row in own])
        style = look(number)
        style["linestyle"] = "" if worded else style["linestyle"]
        line = axes.plot(
            x, numbers(own, column, times), marker="o" if len(own) < 40 else "", **style
        )
        if column == "mvp":
            axes.vlines(
                x, numbers(own, "lower"), numbers(own, "upper"), color=style["color"], linewidth=0.8
            )
        if name:
            named(line, name)
    if worded:
        axes.set_xticks(
            range(len(values)), [wrapped(value, 80 // len(values) + 3) for value in values]
        )
    every = numbers(rows, column)
    if every.min() > 0 and every.max() > 10 * every.min():
        log_scale(axes, "y")
    yield picture(
        figure,
        "sweep.figures.sweep",
        found,
        quantity=label(column),
        key=key,
        low=every.min(),
        high=every.max(),
        points=len(values),
    )
