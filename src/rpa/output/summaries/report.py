"""The answer and the tables of `rpa report`."""

from rpa.output.summaries import summarise
from rpa.output.summaries.elasticity import most_sensitive
from rpa.output.views import Summary, firsts, shown
from rpa.result import Result, distinct
from rpa.wording import say

ADVICE = {
    "elasticity": "stage",
    "harm": "harm",
    "mvp": "mvp",
    "mapv": "area",
    "harvest": "harvest",
    "sweep": "uncertainty",
}


def fill(summary: Summary, result: Result) -> None:
    summary.answers += [f"{topic} {text}" for topic, text in advice(result)]


def advice(result: Result) -> list[tuple[str, str]]:
    """Each topic, with its leading answers."""
    found: list[tuple[str, str]] = []
    for command, topic in ADVICE.items():
        if not (part := result.part(command)).tables:
            continue
        own = summarise(part)
        if command == "harm":
            trends = distinct(part.tables["summary"], "trend")
            found += zip([say(f"report.advice_{t}") for t in trends], own.answers, strict=True)
            continue
        sentences = own.answers if command == "harvest" else own.answers[:1]
        if command == "mapv":  # a scenario with the opposite verdict must not be left out
            verdicts = [row["enough"] for row in firsts(part.rows("mapv", stage="total"))]
            sentences = [
                own.answers[verdicts.index(verdict)] for verdict in dict.fromkeys(verdicts)
            ]
        found.append((say(f"report.advice_{topic}"), " ".join(sentences + own.closing)))
    return found


def headlines(result: Result) -> dict[str, str]:
    """The few figures that an index compares and a rebuild reports on, by column name."""
    growth, mvp = result.tables["summary"][0], result.tables["mvp"][0]
    stage = most_sensitive(result.part("elasticity"), growth["scenario"]) or {}
    every = result.rows("chronic", rate="survival.all")
    harm = next((row for row in every if row["trend"] == "growing"), every[0])
    cut = (
        shown("removal", -harm["exact"])
        if harm["trend"] == "growing" and harm["exact"]
        else say("report.none_allowable")
    )
    area = next(iter(result.rows("mapv", stage="total")), {})
    return {
        "lambda": say(
            "report.with_scenario",
            value=shown("lambda", growth["lambda"]),
            scenario=growth["scenario"],
        ),
        "sensitive_stage": shown("rate", stage.get("rate")),
        "allowable_harm": say("report.with_scenario", value=cut, scenario=harm["scenario"]),
        "mvp": say("report.mvp_basis", **mvp | {"unit": say(f"words.{mvp['unit']}")}),
        "mvp_if_stable": shown("mvp", mvp["mvp_if_stable"]),
        "area_m2": shown("area_m2", area.get("area_m2")),
    }
