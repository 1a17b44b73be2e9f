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


class Needs(NamedTuple):
    """By class."""

    charged: list[int]  # the classes that are charged for
    fish: Array  # for each egg of a settled population
    area_each: Array  # square metres


def rule_of(spec: Spec) -> str:
    return spec.habitat.rule or ("stage_length" if spec.life_cycle.durations else "geometric_mean")


def needs_of(footing: Footing) -> Needs:
    model, habitat = footing.model, footing.spec.habitat
    # Crowding strikes during the first year, so the settled survival is the one to use.
    rates = density.replacing(model.central) if footing.curve else model.central
    charged, areas = list(model.cycle.censused), np.zeros(len(model.cycle.classes))
    for c in charged:
        fish = model.cycle.classes[c]
        if fish.stage == "adult" and habitat.adults_per_ha:
            areas[c] = HECTARE / habitat.adults_per_ha
        else:
            need = partial(_need, rule_of(footing.spec), habitat.water, rates.survival[c][0])
            areas[c] = model.centre.mean(fish, need)[0]
    return Needs(charged, footing.structure, areas)


def area_per_counted(footing: Footing) -> float:
    """Square metres for each counted fish, with the rest of its population."""
    needs = needs_of(footing)
    return float(needs.fish @ needs.area_each / (footing.structure @ footing.model.counted))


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
