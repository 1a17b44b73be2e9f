"""The population of a first species file. Nothing is known of it, so two bounds are written."""

import math

from rpa.analyses.init.draft import Bare, Draft, ages
from rpa.biology.growth import fastest_growth
from rpa.model.model import Model
from rpa.species.species import Species
from rpa.wording import Message

FIRST_YEAR_SDLOG, MORTALITY_CV = 0.5, 0.2
BEST_FIRST_YEAR = 0.5  # the highest survival from egg to age 1 that is believable
# Whole fish cost a draw for each age, and an MVP under crowding is precise with fewer runs.
RUNS_OF_WHOLE_FISH = 5000
LIGHTEST_GRAMS = 0.1  # below it, the formula for the fastest growth is not to be used


def describe_variation(draft: Draft, last_age: int) -> None:
    draft.blocks["variation"] = {"first_year_sdlog": FIRST_YEAR_SDLOG}
    if last_age > 1:
        draft.blocks["variation"]["mortality_cv"] = {ages(2, last_age): MORTALITY_CV}
    draft.assume("variation", "variation")
    draft.blocks["calibrate"] = {"target": 1}
    draft.assume("calibrate", "stable")


def describe_rebound(draft: Draft, fish: Species, grams: float, weighed: bool) -> list[Message]:
    """`fish` is the draft so far, and `grams` its weight at maturity. Returns any warnings."""
    grams = max(float(f"{grams:.3g}"), LIGHTEST_GRAMS)
    cautious = float(fastest_growth(grams, cautious=True))
    at_best = fish.changed({"survival.by_age.1": BEST_FIRST_YEAR})
    possible = math.floor(1000 * Model.of(at_best.base.biology).growth) / 1000
    scenarios, warnings = {}, []
    if possible <= 1:
        draft.assumptions.pop("max_growth", None)
        draft.assume("calibrate", "no_rebound", survival=BEST_FIRST_YEAR)
        warnings.append(Message("starter.warnings.no_rebound", survival=BEST_FIRST_YEAR))
    else:
        if possible < cautious:
            draft.blocks["max_growth"] = {"rate": possible}
            draft.assume("max_growth", "lowered", rate=cautious, survival=BEST_FIRST_YEAR)
        else:
            draft.blocks["max_growth"] = {"grams_at_maturity": grams, "cautious": True}
            draft.assume("max_growth", "cautious", rate=cautious)
        if not weighed:
            draft.assume("max_growth", "weight")
        changes: dict[str, object] = {
            "density.curve": Bare("beverton_holt"),
            "variation.demographic": True,
            "mvp.runs": RUNS_OF_WHOLE_FISH,
        }
        scenarios["rebounds"] = {"description": Message("starter.answers.rebounds"), "set": changes}
    scenarios["no_rebound"] = {"description": Message("starter.answers.no_rebound")}
    draft.blocks["scenarios"] = scenarios
    draft.blocks["mvp"] = {"scenarios": list(map(Bare, scenarios))}
    return warnings
