"""The figures of `rpa project`."""

from collections.abc import Iterator

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import MaxNLocator

from rpa.analyses.project.network import network_picture
from rpa.analyses.project.summary import whose
from rpa.analyses.project.tables import OUTLOOK, PROJECTION, PROSPECTS, SCHEDULE, STARTS
from rpa.core.findings import Findings
from rpa.core.tables import Row, distinct
from rpa.display.canvas import COLOURS, GREY, Picture, log_scale, named, numbers, panels, picture
from rpa.display.views import firsts
from rpa.schema.populations import TOTAL
from rpa.wording import label, name_of, say

MOST_FIGURES, MOST_PLACES = 6, 6  # of each kind; and the panels of one
EVENT_COLOURS = [COLOURS[at] for at in (2, 3, 4, 5, 6)]
EVENT_HEIGHT = 0.035  # of a panel


def pictures(found: Findings) -> Iterator[Picture]:
    cases = [
        (setting, group)
        for setting in found.rows(PROJECTION)
        for group in distinct(found.rows(STARTS, scenario=setting["scenario"]), "group")
    ]
    for number, (setting, group) in enumerate(cases[:MOST_FIGURES]):
        suffix = f"_{number + 1}" if number else ""
        several = len(distinct(found.rows(STARTS), "group")) > 1
        which = say("project.figures.of_group", group=group) if several else ""
        yield _outlook(found, setting, group, which, f"outlook{suffix}")
        if setting["linked"] and found.rows(STARTS, group=group, population=TOTAL):
            yield network_picture(found, setting, group, which, f"network{suffix}")


def _outlook(found: Findings, setting: Row, group: str, which: str, file: str) -> Picture:
    case = {"scenario": setting["scenario"], "group": group}
    *others, leading = firsts(found.rows(PROSPECTS, **case), "population")
    if len(others) >= MOST_PLACES:
        others = sorted(others, key=lambda row: -row["extinction_risk"])[: MOST_PLACES - 1]
        which = say("project.figures.most_at_risk", which=which, count=len(others))
    places, outlook = [leading, *others], found.rows(OUTLOOK, **case)
    y = say("labels.axis_count", unit=say(f"words.{setting['unit']}"))
    titles = [name_of("population", row["population"]) for row in places]
    figure, grid = panels(titles, label("year"), y, height=2.0)
    schedule = found.rows(SCHEDULE, **case)
    for axes, row in zip(grid, places, strict=True):
        (start,) = found.rows(STARTS, **case, population=row["population"])
        course = [each for each in outlook if each["population"] == row["population"]]
        _draw_course(axes, course, _floor(setting))
        if start["target"]:
            line = axes.axhline(start["target"], color=COLOURS[1], linestyle="--", linewidth=1)
            named(line, label("legend_target"))
        if setting["threshold"]:
            line = axes.axhline(setting["threshold"], color="black", linestyle=":", linewidth=1)
            named(line, label("legend_threshold"))
        _mark_events(axes, schedule, row["population"])
    shown = [row for row in outlook if row["population"] in distinct(places, "population")]
    targets = [row["target"] or 0 for row in found.rows(STARTS, **case)]
    top, floor = max(*numbers(shown, "upper"), *targets, 10 * _floor(setting)), _floor(setting)
    room = 0.04 + EVENT_HEIGHT * min(len(distinct(schedule, "event")), len(EVENT_COLOURS))
    for axes in grid:
        axes.set(xlim=(outlook[0]["year"], outlook[-1]["year"]))
        axes.set(ylim=(floor, floor * (top / floor) ** (1 / (1 - room))))
        axes.xaxis.set_major_locator(MaxNLocator(5, integer=True, steps=[1, 2, 2.5, 5, 10]))
        log_scale(axes, "y")
    own = [
        row
        for row in shown
        if (row["population"], row["events"]) == (leading["population"], leading["events"])
    ]
    values = {
        "whose": whose(leading, found.rows(STARTS)),
        "size": own[0]["median"],
        "median": own[-1]["median"],
    }
    values["events"] = say("project.figures.bars") if schedule else ""
    return picture(figure, "project.figures.outlook", found, file, **setting, **values, which=which)


def _floor(setting: Row) -> float:
    return float(max(min(setting["threshold"] / 3, 10), 0.5))


def _draw_course(axes: Axes, course: list[Row], floor: float) -> None:
    both = len(distinct(course, "events")) > 1
    for events in distinct(course, "events"):
        rows = [row for row in course if row["events"] == events]
        main = events or not both
        colour, years = COLOURS[0] if main else GREY, numbers(rows, "year")
        lower, median, upper = (
            np.maximum(numbers(rows, key), floor) for key in ("lower", "median", "upper")
        )
        axes.fill_between(
            years, lower, upper, color=colour, alpha=0.2 if main else 0.12, linewidth=0
        )
        line = axes.plot(
            years,
            median,
            color=colour,
            linestyle="-" if main else "-.",
            zorder=3 + main,
            clip_on=False,
        )
        name = "no_events" if not both else "with_events" if events else "without_events"
        named(line, say(f"project.figures.{name}"))


def _mark_events(axes: Axes, schedule: list[Row], place: str) -> None:
    """Along the top, a line for each event. Those past the last colour share its line."""
    names, last = distinct(schedule, "event"), len(EVENT_COLOURS) - 1
    for row in firsts([row for row in schedule if place in (TOTAL, row["population"])], "event"):
        at = min(names.index(row["event"]), last)
        years = np.arange(row["first"], row["last"] + 1, row["every"])
        lasting = row["every"] == 1 and len(years) > 1
        marks = axes.plot(
            years[[0, -1]] if lasting else years,
            np.full(2 if lasting else len(years), 0.985 - EVENT_HEIGHT * at),
            "-" if lasting else "s",
            color=EVENT_COLOURS[at],
            linewidth=3,
            markersize=2.6,
            solid_capstyle="butt",
            transform=axes.get_xaxis_transform(),
        )
        shares_a_line = at == last and len(names) > last + 1
        more = say("project.figures.more_events", count=len(names) - last)
        named(marks, more if shares_a_line else name_of("event", row["event"]))
