"""The minimum area for population viability: the habitat that a viable population needs."""

from functools import partial
from typing import Any

import numpy as np

from rpa.analyses.common import (
    Numbers,
    Scenarios,
    begin,
    chosen,
    simulation_model,
    stabilised_note,
    stable_scenarios,
    with_options,
)
from rpa.biology.habitat import area_per_fish
from rpa.core.arrays import Array, Values
from rpa.model import density
from rpa.model.model import Model
from rpa.model.vital import VitalRates
from rpa.result import Result, Row
from rpa.schema.dynamics import Calibration
from rpa.schema.settings import QUESTION
from rpa.schema.spec import Spec
from rpa.species.loading import Species
from rpa.wording import say

Target = tuple[Row, tuple[Any, ...]]  # a question, and its size with the lower and upper bounds
HECTARE = 10_000
GIVEN = dict.fromkeys(QUESTION)


def mapv(
    species: Species,
    *,
    scenario: Scenarios = None,
    adults: float | None = None,
    threshold: Numbers = None,
    catastrophe: Numbers = None,
    risk: Numbers = None,
    years: Numbers = None,
    runs: int | None = None,
    seed: int | None = None,
) -> Result:
    """The area by stage for each MVP, or for a given number of adults."""
    species = with_options(
        with_options(species, "mapv", adults=adults), "mvp", threshold=threshold,
        catastrophe=catastrophe, risk=risk, years=years, runs=runs, seed=seed,
    )  # fmt: skip
    names = chosen(species, scenario, species.base.mapv.scenarios, stable_scenarios(species))
    result = begin("mapv", species, scenario=names)
    for name in names:
        with species.located(name):
            add_mapv(result, species, name)
    return result


def class_areas(spec: Spec, model: Model) -> Array:
    """Square metres for each fish of each class; none for the uncounted eggs before breeding."""
    habitat, cycle = spec.habitat, model.cycle
    areas = np.zeros(len(cycle.classes))
    for c in cycle.censused:
        fish = cycle.classes[c]
        if fish.stage == "adult" and habitat.adults_per_ha:
            areas[c] = HECTARE / habitat.adults_per_ha
            continue
        # Crowding strikes during the first year, so the settled survival is the one to use.
        rates = density.replacing(model.central) if spec.density.regulation else model.central
        need = partial(_need, rule(spec), habitat.water, rates.survival[c][0])
        areas[c] = model.centre.mean(fish, need)[0]
    return areas


def rule(spec: Spec) -> str:
    return spec.habitat.rule or ("stage_length" if spec.life_cycle.durations else "geometric_mean")


def _need(rule: str, water: str, survival: float, form: VitalRates, step: int) -> Values:
    body = form.body
    age, years = body.spans[step]
    if rule == "midyear":
        return area_per_fish(body.length(age + years / 2, "total"), water)
    own = body.class_length(step, "total")
    if rule == "stage_length" or (rule == "peak" and not body.lasts_a_year(step)):
        return area_per_fish(own, water)
    last = body.length(age + years, "total")
    if rule == "peak":
        return np.maximum(area_per_fish(own, water), survival * area_per_fish(last, water))
    first = own if body.lasts_a_year(step) else body.length(age, "total")
    return area_per_fish(np.sqrt(first * last), water)


def add_mapv(result: Result, species: Species, name: str) -> None:
    spec = species.spec(name)
    model = simulation_model(spec, spec.calibrate or Calibration())
    areas, numbers = class_areas(spec, model), density.structure(model)
    if spec.mapv.adults:
        targets: list[Target] = [(GIVEN, (spec.mapv.adults, None, None))]
        numbers, loose = numbers / (numbers @ model.adults), False
        if not (spec.calibrate or spec.density.regulation):
            result.note(stabilised_note(model, name))
    else:
        targets, loose = _simulated(result, species, name)
        numbers = numbers / (numbers @ model.counted)
    cycle, available = model.cycle, spec.habitat.available_ha
    parts = {stage: cycle.in_stage(stage) for stage in cycle.stages}
    parts["total"] = list(cycle.censused)
    for question, (size, lower, upper) in targets:
        for stage, classes in [part for part in parts.items() if part[1]]:
            each = numbers[classes] @ areas[classes]
            room = available * HECTARE if available and stage == "total" else None
            result.add(
                "mapv", scenario=name, **question, stage=stage,
                number=size and size * numbers[classes].sum(), area_m2=size and size * each,
                lower_m2=lower and lower * each, upper_m2=upper and upper * each, available_m2=room,
                enough=size and room and room >= size * each, target=size,
                unit="adults" if spec.mapv.adults else spec.simulation.count, loosely_stable=loose,
            )  # fmt: skip
    for c in cycle.censused:
        fish = cycle.classes[c]
        result.add(
            "area_per_fish", scenario=name, **{"class": fish.name}, stage=fish.stage,
            area_m2=areas[c], rule=rule(spec), water=spec.habitat.water,
        )  # fmt: skip
    result.note(
        say("mapv.notes.area"),
        *(say("mapv.notes.other_need", need=n.rstrip(".")) for n in spec.habitat.other_needs),
    )
    if cycle.pre_breeding:
        result.note(say("mapv.notes.area_without_young"))


def _simulated(result: Result, species: Species, name: str) -> tuple[list[Target], bool]:
    """The MVPs, and whether they rest on a loose meaning of stable."""
    from rpa.analyses.mvp import questions
    from rpa.analyses.viability.study import Viability

    study = Viability.of(species, species.spec(name))
    targets: list[Target] = [
        (question, tuple(study.mvp(**question))) for question in questions(species.spec(name))
    ]
    result.note(*study.notes(name, [sizes[0] for _, sizes in targets]))
    if study.loosely_stable:
        result.note(
            say("mvp.warnings.target_loosely_stable", measure=say(f"words.{study.measure}"))
        )
    return targets, study.loosely_stable
