"""The answer and the tables of `rpa report`."""

from rpa.analyses.elasticity.summary import most_sensitive
from rpa.analyses.showing import summarise
from rpa.core.findings import Findings
from rpa.core.tables import AREA, CHANCE, FISH, GROWTH, distinct
from rpa.display.views import Summary, firsts, shown
from rpa.wording import name_of, say

ADVICE = {
    "elasticity": "stage",
    "harm": "harm",
    "mvp": "mvp",
    "mapv": "area",
    "harvest": "harvest",
    "sweep": "uncertainty",
}


def fill(summary: Summary, found: Findings) -> None:
    summary.answers += [f"{topic} {text}" for topic, text in advice(found)]


def advice(found: Findings) -> list[tuple[str, str]]:
    """Each topic, with its leading answers."""
    topics: list[tuple[str, str]] = []
    for command, topic in ADVICE.items():
        if not (part := found.part(command)).tables:
            continue
        own = summarise(part)
        if command == "harm":
            trends = distinct(part.tables["summary"], "trend")
            topics += zip([say(f"report.advice_{t}") for t in trends], own.answers, strict=True)
            continue
        sentences = own.answers if command == "harvest" else own.answers[:1]
        if command == "mapv":  # a scenario with another verdict must not be left out
            verdicts = [row["enough"] for row in firsts(part.rows("mapv", stage="total"))]
            own_answers = own.answers[-len(verdicts) :]
            sentences = [
                own_answers[verdicts.index(verdict)] for verdict in dict.fromkeys(verdicts)
            ]
        topics.append((say(f"report.advice_{topic}"), " ".join(sentences + own.closing)))
    return topics


def headlines(found: Findings) -> dict[str, str]:
    """The few figures that an index compares and a rebuild reports on, by column name."""
    growth, mvp = found.tables["summary"][0], found.tables["mvp"][0]
    stage = most_sensitive(found.part("elasticity"), growth["scenario"]) or {}
    every = found.rows("chronic", rate="survival.all")
    harm = next((row for row in every if row["trend"] == "growing"), every[0])
    cut = (
        shown(CHANCE, -harm["exact"])
        if harm["trend"] == "growing" and harm["exact"]
        else say("report.none_allowable")
    )
    area = next(iter(found.rows("mapv", stage="total")), {})
    return {
        "lambda": say(
            "report.with_scenario",
            value=shown(GROWTH, growth["lambda"]),
            scenario=growth["scenario"],
        ),
        "sensitive_stage": name_of("rate", stage.get("rate", "–")),
        "allowable_harm": say("report.with_scenario", value=cut, scenario=harm["scenario"]),
        "mvp": say("report.mvp_basis", **mvp | {"unit": say(f"words.{mvp['unit']}")}),
        "mvp_if_stable": shown(FISH, mvp["mvp_if_stable"]),
        "area_m2": shown(AREA, area.get("area_m2")),
    }
