"""The answer and the tables of `rpa report`."""

from rpa.analyses.elasticity.summary import most_sensitive
from rpa.analyses.report.advice import advice_of
from rpa.analyses.status.summary import by_place, limits_met
from rpa.core.findings import Findings
from rpa.core.tables import AREA, CHANCE, FISH, GROWTH
from rpa.display.views import Summary, shown
from rpa.wording import name_of, say

OF_REAL_POPULATIONS = ("extinction_risk", "limits_met")  # headlines that not every species has


def fill(summary: Summary, found: Findings) -> None:
    advice = advice_of(found)
    for topic, text in advice.answers:
        summary.answer(topic, text)
    for heading, points in (("assumptions", advice.assumptions), ("levers", advice.levers)):
        if points:
            summary.answer(
                say("words.placed", place=say(f"advice.{heading}"), what=" ".join(points))
            )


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
    } | _of_real_populations(found)


def _of_real_populations(found: Findings) -> dict[str, str]:
    """What a new survey moves: the risk and the status of the first total or lone population."""
    figures = {}
    if prospects := found.rows("prospects", leads=True):
        risk, scenario = shown(CHANCE, prospects[0]["extinction_risk"]), prospects[0]["scenario"]
        figures["extinction_risk"] = say("report.with_scenario", value=risk, scenario=scenario)
    if criteria := found.rows("criteria", leads=True):
        figures["limits_met"] = "; ".join(limits_met(by_place(criteria)[0])) or "–"
    return figures
