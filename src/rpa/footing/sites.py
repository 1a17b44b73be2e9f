"""A named population as a site of a plan: its own rates, its starting size and its capacity."""

import math
from collections.abc import Iterator
from dataclasses import replace
from statistics import NormalDist

import numpy as np

from rpa.core.errors import SpeciesError
from rpa.footing.calibration import uncrowded
from rpa.footing.habitat import HECTARE, area_per_counted
from rpa.footing.planner import Planner
from rpa.footing.telling import few_of
from rpa.model.life_cycle import FishClass
from rpa.model.model import Model
from rpa.schema.document import fold
from rpa.schema.own_rates import with_own_rates
from rpa.schema.populations import Population
from rpa.schema.values import ages_in
from rpa.simulation.plan import CAP, Site
from rpa.wording import Message

NOTABLE_DECLINE = 0.01  # a year
SURVIVAL_TABLES = ("survival.by_age", "survival.by_stage", "survival.mortality_by_age")


def site_of(planner: Planner, name: str) -> Site:
    population, model = planner.spec.populations[name], own_model(planner, name)
    structure = replace(planner.footing, model=model).structure if population.set else None
    start = planner.start if structure is None else structure / (structure @ model.counted)
    capacity, crowded = capacity_of(planner, name), _is_crowded(planner)
    return Site(
        model,
        tuple(start),
        tuple(model.counted),
        size=population.size,
        size_spread=size_spread(population),
        capacity=capacity,
        curve=planner.curve if crowded else CAP if capacity else None,
        b=planner.b if crowded else 0.0,
        allee=model.biology.density.allee,
        name=name,
    )


def own_model(planner: Planner, name: str) -> Model:
    """The scenario's levers are held, but a survival that the population sets stands as it is."""
    spec, shared = planner.spec, planner.model
    keys = _keys_set(spec.populations[name])
    if not keys:
        return shared
    try:
        model = replace(Model.of(with_own_rates(spec, name).biology), levers=shared.levers)
        if shared.levers.m0 != 1:
            as_written = tuple(_survivals_set(model, keys))
            model = replace(model, levers=model.levers._replace(as_written=as_written))
        density = model.biology.density
        if planner.curve and (density.max_survival or density.recruits):
            return uncrowded(model)
        young = model.cycle.classes[0]
        if all(_is_listed(keys, model, form, young) for form in young.forms):
            return model.with_levers(first_year_survival=1.0)
        return model
    except SpeciesError as error:
        key = f"populations.{name}.set"
        problem = Message("words.placed", place=key, what=error.complaint.problem)
        raise SpeciesError(key, problem, error.complaint.fix) from None


def capacity_of(planner: Planner, name: str) -> float | None:
    """The one in force. Where the population cannot replace itself, it is only a ceiling."""
    population = planner.spec.populations[name]
    if not planner.spec.density.regulation:
        return None
    if population.capacity:
        return population.capacity
    if population.available_ha:
        return population.available_ha * HECTARE / area_per_counted(planner.footing)
    if not _is_crowded(planner):
        return None
    if not population.size:
        raise SpeciesError(f"populations.{name}", Message("events.errors.no_capacity", name=name))
    return population.size


def size_spread(population: Population) -> tuple[float, float]:
    """The SD of its log size, below the median and above it."""
    score = NormalDist().inv_cdf(0.5 + population.level / 2)
    below, above = (
        abs(math.log(bound / population.size)) / score if bound else 0.0
        for bound in (population.lower, population.upper)
    )
    return below, above


def capacity_notes(planner: Planner) -> Iterator[Message]:
    spec, scenario = planner.spec, planner.footing.scenario.name
    stated = [name for name, own in spec.populations.items() if own.capacity or own.available_ha]
    if stated and not spec.density.regulation:
        yield Message(
            "events.warnings.capacity_unused", scenario=scenario, populations=few_of(stated)
        )
    if _is_crowded(planner) and (unstated := [n for n in spec.populations if n not in stated]):
        yield Message("events.notes.capacity_is_size", populations=few_of(unstated))
    for name, population in spec.populations.items():
        if population.capacity and population.available_ha:
            yield Message("events.notes.habitat_unused", population=name)


def own_rate_notes(planner: Planner) -> Iterator[Message]:
    for name, population in planner.spec.populations.items():
        if not population.set:
            continue
        model, shared = own_model(planner, name), planner.model
        case = {"scenario": planner.footing.scenario.name, "population": name}
        keys = _keys_set(population)
        if _same_matrix(model, shared) and all(key.startswith(SURVIVAL_TABLES) for key in keys):
            yield Message("events.warnings.set_unused", **case)
        yield Message("events.notes.own_rates", **case, growth=model.growth, usual=shared.growth)
        if model.levers.as_written or (model.levers != shared.levers and not planner.curve):
            yield Message("events.warnings.set_replaces", **case, growth=model.growth)


def trend_notes(planner: Planner) -> Iterator[Message]:
    """Of the populations whose counts fall faster than the scenario lets them."""
    footing, spec = planner.footing, planner.spec
    if not spec.trends:
        return
    growth = 1.0 if _is_crowded(planner) else footing.growth
    falling = [
        name
        for name, trend in spec.trends.items()
        if math.exp(trend.mu) < min(growth, 1) - NOTABLE_DECLINE and not spec.populations[name].set
    ]
    if falling:
        values = {"scenario": footing.scenario.name, "populations": few_of(falling)}
        yield Message("events.warnings.trend_unused", **values)


def _is_crowded(planner: Planner) -> bool:
    return planner.curve is not None and planner.failure != "collapses"


def _keys_set(population: Population) -> list[str]:
    """Dotted in full, however the file nests them."""

    def leaves(key: str, value: object) -> Iterator[str]:
        yield key
        for part, inner in value.items() if isinstance(value, dict) else ():
            yield from leaves(f"{key}.{fold(part)}", inner)

    return [leaf for key, value in population.set.items() for leaf in leaves(fold(key), value)]


def _survivals_set(model: Model, keys: list[str]) -> Iterator[tuple[str | None, int]]:
    """The forms and steps whose survival these keys give, by a table or by m0."""
    for fish in model.cycle.classes:
        for form in fish.forms:
            vital = model.centre.forms[form]
            by_m0 = f"{fold(vital.blocks['survival'][0])}.lorenzen.m0" in keys
            if _is_listed(keys, model, form, fish) or (
                by_m0 and not vital.survival_is_listed(fish.step)
            ):
                yield form, fish.step


def _is_listed(keys: list[str], model: Model, form: str | None, fish: FishClass) -> bool:
    """Whether one of the keys is the entry for this class in a table of survival."""
    block = fold(model.biology.block(form, "survival")[0])
    for table, _, entry in (key.rpartition(".") for key in keys):
        if table == f"{block}.by_stage" and entry in (fold(fish.within), fold(fish.stage or "")):
            return True
        by_age = table in (f"{block}.by_age", f"{block}.mortality_by_age")
        if by_age and fish.step + 1 in (ages_in(entry) or ()):
            return True
    return False


def _same_matrix(one: Model, other: Model) -> bool:
    return np.array_equal(sum(one.central.matrices()), sum(other.central.matrices()))
