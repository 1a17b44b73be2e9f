"""What a report's first page says of uncertainty."""

from rpa.analyses.sweep.summary import what_to_measure
from rpa.analyses.sweep.tables import AVERAGED, CHOICES, RANKING, UNCERTAINTY
from rpa.core.findings import Findings
from rpa.core.tables import FISH
from rpa.display.advice import Advice
from rpa.display.views import span
from rpa.wording import say


def advise(advice: Advice, found: Findings) -> None:
    for row in [row for row in found.rows(AVERAGED) if row["draws"]][:1]:
        name, unit = row["scenario"], say(f"words.{row['unit']}")
        (mvp,) = found.rows(UNCERTAINTY, scenario=name, quantity="mvp")
        interval = span(FISH, mvp["lower"], mvp["upper"])
        advice.would_change(
            say("advice.uncertainty.inputs", scenario=name, interval=interval, unit=unit),
            what_to_measure(found.rows(RANKING, scenario=name, quantity="mvp")),
        )
        sizes = [choice["mvp"] for choice in found.rows(CHOICES, scenario=name)]
        if known := sorted(filter(None, sizes)):
            interval = span(FISH, known[0], known[-1] if all(sizes) else None)
            advice.would_change(say("advice.uncertainty.choices", interval=interval, unit=unit))
