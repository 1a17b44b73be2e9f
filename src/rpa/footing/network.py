"""The plan of a group of populations, with its events and its links."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from rpa.core.arrays import Array
from rpa.core.errors import SpeciesError
from rpa.footing.events import classes_of, events_for
from rpa.footing.planner import Planner
from rpa.footing.sites import site_of
from rpa.model.model import Model
from rpa.schema.references import known_as
from rpa.schema.spec import Spec
from rpa.simulation.plan import Links, Plan, Route, ScaleRoute, Transfer
from rpa.wording import Message

ALL_OF_THEM = 1 + 1e-9  # a sum of shares, allowing for rounding


def group_plan(
    planner: Planner, names: Sequence[str], runs: int, years: int, chance: float, events: bool
) -> Plan:
    """It records every year, from the start."""
    spec, sites = planner.spec, tuple(site_of(planner, name) for name in names)
    models = {site.name: site.model for site in sites}
    plan = replace(
        planner.plan(runs, range(years + 1), [chance]),
        sites=sites,
        events=tuple(events_for(spec, models, years)) if events else (),
        links=links_among(spec, models),
        whole_fish=spec.variation.demographic,
    )
    for event in plan.events:
        if isinstance(event, Transfer) and None not in (event.source, event.destination):
            ends = [
                site for at, site in enumerate(sites) if at in (event.source, event.destination)
            ]
            require_same_classes({site.name: site.model for site in ends}, spec)
    _check_fishways(plan, spec)
    return plan


def links_among(spec: Spec, models: Mapping[str, Model]) -> Links:
    """A population on its own shares its years with nobody, so nothing about them can matter."""
    if len(models) == 1:
        return Links()
    routes, given = tuple(_routes(spec, models)), spec.links
    for source, name in enumerate(models):
        leaving = [route for route in routes if route.source == source]
        shares = np.array([[route.share] for route in leaving])
        if fault := _too_many_leave(leaving, shares, models[name]):
            _, first, values = fault
            problem = Message("events.errors.shares_past_one", name=name, **values)
            raise SpeciesError(f"links.dispersal.{first}.share", problem)
    correlation, shared = (
        1.0 if value is None else value for value in (given.correlation, given.shared_catastrophes)
    )
    return Links(correlation, shared, routes)


def require_same_classes(models: Mapping[str, Model], spec: Spec) -> None:
    (first, model), *others = models.items()
    for second, other in others:
        if other.cycle.shape != model.cycle.shape:
            own = second if spec.populations[second].set else first
            problem = Message("events.errors.other_classes", first=first, second=second)
            raise SpeciesError(f"populations.{own}.set", problem)


def _routes(spec: Spec, models: Mapping[str, Model]) -> Iterator[Route]:
    sites = {name: at for at, name in enumerate(models)}
    for name, route in spec.links.dispersal.items():
        source, destination = (known_as(end, spec.populations) for end in (route.from_, route.to))
        if source in sites:
            require_same_classes({end: models[end] for end in (source, destination)}, spec)
            classes = classes_of(route.stage, models[source], f"links.dispersal.{name}.stage")
            yield Route(
                name, sites[source], sites[destination], route.share, classes, route.survival
            )


def _check_fishways(plan: Plan, spec: Spec) -> None:
    scaled = {event.route: event.name for event in plan.events if isinstance(event, ScaleRoute)}
    for source in sorted({route.source for route in plan.links.routes if route.name in scaled}):
        site, leaving = plan.sites[source], [r for r in plan.links.routes if r.source == source]
        shares = np.array([plan.route_shares(route) for route in leaving])
        if fault := _too_many_leave(leaving, shares, site.model):
            step, _, values = fault
            year = spec.project.now + step + 1
            problem = Message(
                "events.errors.shares_past_one_in", name=site.name, year=year, **values
            )
            event = next(scaled[route.name] for route in leaving if route.name in scaled)
            raise SpeciesError(f"events.{event}", problem)


def _too_many_leave(
    routes: list[Route], shares: Array, model: Model
) -> tuple[int, str, dict[str, object]] | None:
    """`shares` is by route and year. Returns the first such year, a route, and what to tell."""
    if not routes:
        return None
    leaving = shares.T @ np.array([route.classes for route in routes])
    if leaving.max() <= ALL_OF_THEM:
        return None
    year, c = np.argwhere(leaving > ALL_OF_THEM)[0]
    names = [route.name for route in routes if route.classes[c]]
    fish = model.cycle.classes[c].name
    return int(year), names[-1], {"routes": names, "share": leaving[year, c], "fish": fish}
