"""What a projection of the file's populations needs checked before any work, and told after."""

from collections.abc import Iterator
from functools import cache, partial

import numpy as np

from rpa.core.arrays import Array
from rpa.core.errors import SpeciesError
from rpa.core.findings import Findings
from rpa.core.tables import Row
from rpa.footing.events import acting_years, classes_of, factors_of, rates_of
from rpa.footing.footing import Purpose, footing_of
from rpa.footing.network import group_plan
from rpa.footing.planner import Planner
from rpa.footing.sites import capacity_notes, capacity_of, own_model, own_rate_notes
from rpa.footing.telling import few_of
from rpa.footing.usual import projected_scenarios
from rpa.model.model import Model
from rpa.model.rates import LIMITS
from rpa.schema.events import EventBlock, span_of
from rpa.schema.references import known_as, places_of, reserved_names
from rpa.simulation.plan import Plan
from rpa.species.species import Species
from rpa.wording import Message


def drafted(
    species: Species, name: str, command: str, years: int
) -> tuple[Planner, dict[str, Plan]]:
    """Each group's plan on the central matrix, which simulates nothing but meets every mistake."""
    spec = species.spec(name)
    if not spec.populations:
        raise SpeciesError(
            "populations", Message("events.errors.nothing_to_follow", command=command)
        )
    for error in reserved_names(spec):
        raise error
    for own, event in spec.events.items():
        key, now = f"events.{own}", spec.project.now
        if not acting_years(event, spec, years):
            span = {"years": event.years, "first": now + 1, "last": now + years}
            problem = Message("events.errors.never_acts", key=f"{key}.years", **span)
            raise SpeciesError(f"{key}.years", problem)
        regulations = (species.spec(each).density.regulation for each in species.scenarios)
        if event.scales_capacity and not any(regulations):
            raise SpeciesError(f"{key}.scale", Message("events.errors.no_density", key=key))
    planner = Planner(footing_of(species.scenario(name), Purpose.PROJECTION, draft=True))
    runs, chance = spec.project.runs, spec.catastrophe_projected
    plans = {
        group: group_plan(planner, names, runs, years, chance, events=True)
        for group, names in spec.grouped.items()
    }
    return planner, plans


def followed_in_report(report: Findings, species: Species, asked: list[str]) -> Row | None:
    """The scenarios that have populations, as a report's options; None if there are none."""
    usual = asked or projected_scenarios(species)
    names = [name for name in usual if species.spec(name).populations]
    if not names:
        return None
    # A file with no events or links may have a population named total, and still a report.
    for problem in reserved_names(species.base):
        report.note(Message("project.notes.not_followed", why=problem.in_one_line))
        return None
    return {"scenario": names}


def scene_notes(planner: Planner) -> Iterator[Message]:
    spec, scenario = planner.spec, planner.footing.scenario.name
    if planner.failure in ("collapses", "cycles"):
        growth = planner.uncrowded_growth
        yield Message(f"events.warnings.{planner.failure}", scenario=scenario, growth=growth)
    if spec.calibrate and spec.calibrate.target == "trend" and planner.footing.calibration:
        yield Message("events.notes.trend_as_known")
    if spec.events:
        yield Message("events.notes.from_today")
    if any(event.kind in ("add", "move") for event in spec.events.values()):
        yield Message("events.notes.stocked")
    yield from capacity_notes(planner)
    yield from own_rate_notes(planner)
    for name, population in spec.populations.items():
        if (population.lower is None) != (population.upper is None):
            yield Message("events.notes.one_bound", population=name)
    yield from _event_notes(planner)
    yield from _blunted_notes(planner)
    yield from _egg_notes(planner)


def _event_notes(planner: Planner) -> Iterator[Message]:
    spec, scenario = planner.spec, planner.footing.scenario.name
    first = spec.project.now + 1
    for name, event in spec.events.items():
        if event.years is not None and span_of(event.years)[0] < first:
            yield Message("events.warnings.starts_earlier", event=name, first=first)
        places = places_of(event, spec) if event.scales_capacity else []
        if names := few_of(place for place in places if not capacity_of(planner, place)):
            key = "events.warnings.capacity_event_unused"
            yield Message(key, scenario=scenario, event=name, populations=names)


def _blunted_notes(planner: Planner) -> Iterator[Message]:
    """Of factors that meet a rate's limit, or a route that nothing takes."""
    spec, scenario = planner.spec, planner.footing.scenario.name
    scaling = {name: event for name, event in spec.events.items() if event.kind == "scale"}
    factors = {name: np.array(factors_of(name, spec, spec.project.years)) for name in scaling}
    routes = {
        name: known_as(event.route, spec.links.dispersal)
        for name, event in scaling.items()
        if event.route is not None
    }
    for name, route in routes.items():
        others = [factors[other] for other in routes if other != name and routes[other] == route]
        shares = spec.links.dispersal[route].share * np.prod(others, axis=0)
        if factors[name].any() and (acts := factors[name] != 1).any() and not (shares * acts).any():
            case = {"scenario": scenario, "event": name}
            yield Message("events.warnings.route_closed", **case, route=route)
    model_of = cache(partial(own_model, planner))
    for name, event in scaling.items():
        if name in routes or event.scales_capacity:
            continue
        models = {id(model): model for model in map(model_of, places_of(event, spec))}
        if any(_passes_a_limit(name, event, model, factors[name]) for model in models.values()):
            yield Message("events.warnings.capped", scenario=scenario, event=name, rate=event.scale)


def _passes_a_limit(name: str, event: EventBlock, model: Model, factors: Array) -> bool:
    for field, c in rates_of(f"events.{name}", event, model):
        scaled, (low, high) = getattr(model.central, field)[c] * factors, LIMITS[field]
        if scaled.min() < low or scaled.max() > high:
            return True
    return False


def _egg_notes(planner: Planner) -> Iterator[Message]:
    spec = planner.spec
    stages = {
        f"events.{name}": (event.stage, places_of(event, spec)[0])
        for name, event in spec.events.items()
    }
    for name, route in spec.links.dispersal.items():
        stages[f"links.dispersal.{name}"] = route.stage, known_as(route.from_, spec.populations)
    for key, (stage, place) in stages.items():
        if stage and classes_of(stage, own_model(planner, place), key)[0]:
            yield Message("events.notes.eggs", key=key)
