"""The figures of `rpa harvest`."""

from collections.abc import Iterator

from rpa.core.findings import Findings
from rpa.core.tables import distinct
from rpa.display.canvas import COLOURS, Picture, look, named, numbers, panels, picture
from rpa.display.views import names_of
from rpa.wording import label, say


def pictures(found: Findings) -> Iterator[Picture]:
    rows = found.tables["yield"]
    figure, (kg, spr) = panels(["", ""], label("f"), share=False)
    for number, name in enumerate(distinct(rows, "scenario")):
        own, colour = found.rows("yield", scenario=name), COLOURS[number % len(COLOURS)]
        f = numbers(own, "f")
        named(
            kg.plot(f, numbers(own, "sustained_kg"), color=colour),
            say("labels.legend_sustained", scenario=name),
        )
        first = kg.plot(f, numbers(own, "first_year_kg"), color=colour, dashes=(2 + 3 * number, 3))
        named(first, say("labels.legend_first_year", scenario=name))
        spr.plot(f, numbers(own, "spr"), **look(number))
    kg.set(ylabel=label("axis_yield"), ylim=(0, None))
    spr.set(ylabel=label("spr"), ylim=(0, 1.02))
    yield picture(figure, "harvest.figures.yield", found, **rows[-1])

    if ages := found.rows("ages"):
        names, fs = distinct(ages, "scenario"), distinct(ages, "f")
        figure, grid = panels(names_of("scenario", names), label("age"), label("axis_spawners"))
        for axes, name in zip(grid, names, strict=False):
            for number, fishing in enumerate(fs):
                own = found.rows("ages", scenario=name, f=fishing)
                named(
                    axes.plot(numbers(own, "age"), numbers(own, "share", 100), **look(number)),
                    say("labels.legend_f", f=fishing),
                )
            axes.locator_params(axis="x", integer=True)
        yield picture(figure, "harvest.figures.spawner_ages", found, low=min(fs), high=max(fs))

    if observed := found.rows("observed_ages"):
        samples = distinct(observed, "sample")
        figure, grid = panels(names_of("sample", samples), label("age"), label("axis_spawners"))
        for axes, sample in zip(grid, samples, strict=False):
            own = found.rows("observed_ages", scenario=observed[0]["scenario"], sample=sample)
            named(
                axes.bar(numbers(own, "age"), numbers(own, "observed", 100), color=COLOURS[5]),
                label("legend_observed"),
            )
            named(
                axes.plot(numbers(own, "age"), numbers(own, "share", 100), "o-", color=COLOURS[1]),
                label("legend_model"),
            )
            axes.locator_params(axis="x", integer=True)
        yield picture(figure, "harvest.figures.observed_ages", found, count=len(samples))
