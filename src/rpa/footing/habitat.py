"""The habitat that a population's fish need, class by class."""

from functools import partial
from typing import NamedTuple

import numpy as np

from rpa.biology.habitat import area_per_fish
from rpa.core.arrays import Array, Values
from rpa.footing.footing import Footing
from rpa.model import density
from rpa.model.vital import VitalRates
from rpa.schema.spec import Spec

HECTARE = 10_000
SURVIVORS = "survivors"  # the rule under which no egg is charged as a fish


class Needs(NamedTuple):
    """By class."""

    charged: list[int]  # the classes that are charged for
    fish: Array  # for each egg of a settled population
    area_each: Array  # square metres


def rule_of(spec: Spec) -> str:
    return spec.habitat.rule or SURVIVORS


def needs_of(footing: Footing) -> Needs:
    model, habitat, rule = footing.model, footing.spec.habitat, rule_of(footing.spec)
    # Crowding strikes during the first year, so the settled survival is the one to use.
    rates = density.replacing(model.central) if footing.curve else model.central
    classes, fish = model.cycle.classes, footing.structure.copy()
    charged, areas = list(model.cycle.censused), np.zeros(len(classes))
    if rule == SURVIVORS:
        charged, rule = (
            list(range(len(classes))),
            "geometric_mean" if model.cycle.by_age else "stage_length",
        )
        fish[0] *= rates.survival[0][0]
    for c in charged:
        if c == 0 and rule_of(footing.spec) == SURVIVORS:
            areas[c] = model.centre.mean(classes[c], partial(_need_at_age_1, habitat.water))[0]
        elif classes[c].stage == "adult" and habitat.adults_per_ha:
            areas[c] = HECTARE / habitat.adults_per_ha
        else:
            need = partial(_need, rule, habitat.water, rates.survival[c][0])
            areas[c] = model.centre.mean(classes[c], need)[0]
    return Needs(charged, fish, areas)


def area_per_counted(footing: Footing) -> float:
    """Square metres for each counted fish, with the rest of its population."""
    needs = needs_of(footing)
    return float(needs.fish @ needs.area_each / (footing.structure @ footing.model.counted))


def _need_at_age_1(water: str, form: VitalRates, step: int) -> Values:
    return area_per_fish(form.body.length(1.0, "total"), water)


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
