"""What the timing of long classes does: where it misleads, and where it rounds."""

import math
from collections.abc import Iterator
from dataclasses import replace

from rpa.core.arrays import column
from rpa.core.errors import SpeciesError
from rpa.footing.footing import Footing, Purpose, footing_of
from rpa.model.model import Model
from rpa.model.sensitivity import central_elasticities
from rpa.wording import Message

UNLIKE = 0.1  # the share by which stages and ages may differ before both are given
MINOR_ELASTICITY = 0.05
STAGES_MISLEAD = "footing.warnings.stages_mislead"


def stages_against_ages(footing: Footing) -> Iterator[Message]:
    """Classes of many years let some fish skip years, and so can give another animal."""
    scenario, cycle = footing.scenario, footing.spec.life_cycle
    if footing.model.cycle.by_age or all(years == 1 for years in (cycle.durations or {}).values()):
        return
    exact = scenario.spec.model_copy(
        update={"life_cycle": cycle.model_copy(update={"timing": "exact"})}
    )
    purpose = Purpose.MATRIX if footing.curve else footing.purpose
    try:
        by_stage = footing_of(scenario, purpose, draft=True).model
        by_age = footing_of(replace(scenario, spec=exact), purpose, draft=True).model
    except SpeciesError:
        return
    pairs = {
        Message("footing.parts.generation_time"): (
            by_stage.generation_time,
            by_age.generation_time,
        ),
        Message("footing.parts.growth"): (by_stage.growth, by_age.growth),
    }
    rough, right = central_elasticities(by_stage), central_elasticities(by_age)
    for stage in cycle.stages:
        values = rough.get(f"survival.{stage}", 0.0), right.get(f"survival.{stage}", 0.0)
        if max(values) > MINOR_ELASTICITY:
            pairs[Message("footing.parts.elasticity", stage=stage)] = values
    differences = [
        Message("footing.parts.difference", what=what, by_stage=one, by_age=other)
        for what, (one, other) in pairs.items()
        if one and other and abs(one / other - 1) > UNLIKE
    ]
    if differences:
        yield Message(STAGES_MISLEAD, scenario=scenario.name, differences=differences)


def rounded_ages(model: Model) -> Iterator[Message]:
    if model.cycle.ages and _rounds_ages(model):
        yield Message("footing.notes.ages_rounded", ends=_ends(model))


def _rounds_ages(model: Model) -> bool:
    spans = [span for form in model.centre.forms.values() for span in form.body.class_spans]
    years = [float(column(span.years)[0]) for span in spans]
    return any(math.isfinite(each) and abs(each - round(each)) > 1e-9 for each in years)


def _ends(model: Model) -> list[Message]:
    ages: dict[str, list[int]] = {}
    for fish in model.cycle.classes:
        name = f"{fish.within}_{fish.branch}" if fish.branch else fish.within
        ages.setdefault(name, []).append(fish.step)
    return [
        Message("footing.parts.ages", name=name, first=own[0], last=own[-1])
        for name, own in ages.items()
        if len(own) > 1
    ]
