"""A file's events as a plan's: the years in which each acts, its factors and its fish."""

from collections.abc import Iterator, Mapping

import numpy as np

from rpa.core.arrays import Array
from rpa.core.errors import SpeciesError, brief, suggest
from rpa.model.density import settled
from rpa.model.model import Model
from rpa.model.rates import Group
from rpa.schema.document import fold
from rpa.schema.events import EventBlock, points_of, span_of
from rpa.schema.references import entry_named, known_as, places_of
from rpa.schema.spec import Spec
from rpa.schema.values import ages_in
from rpa.simulation.plan import (
    ByClass,
    ByYear,
    Event,
    ScaleCapacity,
    ScaleRates,
    ScaleRoute,
    Transfer,
)
from rpa.wording import Message


def events_for(spec: Spec, models: Mapping[str, Model], years: int) -> Iterator[Event]:
    """Those that touch these populations, whose places in `models` are their sites."""
    sites = {name: at for at, name in enumerate(models)}
    for name, event in spec.events.items():
        key, places = f"events.{name}", [p for p in places_of(event, spec) if p in sites]
        if not places:
            continue
        if event.kind != "scale":
            yield from _transfers(name, spec, {p: (sites[p], models[p]) for p in places}, years)
            continue
        factors = factors_of(name, spec, years)
        if event.route is not None:
            yield ScaleRoute(name, known_as(event.route, spec.links.dispersal), factors)
        elif event.scales_capacity:
            yield ScaleCapacity(name, factors, tuple(sites[place] for place in places))
        else:
            scaled: dict[Group, list[int]] = {}
            for place in places:
                scaled.setdefault(rates_of(key, event, models[place]), []).append(sites[place])
            yield from (ScaleRates(name, rates, factors, tuple(at)) for rates, at in scaled.items())


def acting_years(event: EventBlock, spec: Spec, years: int) -> range:
    """As the file counts them, within a projection of this length."""
    now = spec.project.now
    first, last = (now + 1, None) if event.years is None else span_of(event.years)
    acting = range(
        first, now + years + 1 if last is None else min(last, now + years) + 1, event.every
    )
    return acting[len(range(first, now + 1, event.every)) :]


def factors_of(name: str, spec: Spec, years: int) -> ByYear:
    event = spec.events[name]
    if event.dose is None:
        assert event.by is not None
        return _when_acting(event, spec, years, _by_year(event.by, spec, years), otherwise=1.0)
    factors = _response(name, event, _by_year(event.dose, spec, years))
    if event.today is not None:
        (today,) = _response(name, event, np.array([event.today]))
        if not today:
            key = f"events.{name}.today"
            problem = Message("stressors.errors.no_response_today", key=key, dose=event.today)
            raise SpeciesError(key, problem)
        factors = factors / today
    return _when_acting(event, spec, years, factors, otherwise=1.0)


def classes_of(stage: str | None, model: Model, key: str) -> ByClass:
    """1 for each class that the census finds in a stage, an age or a range of ages."""
    classes = model.cycle.classes
    if stage is None:
        return tuple(float(fish.step > 0) for fish in classes)
    named: dict[str, set[int]] = {}
    for c, fish in enumerate(classes):
        own_form = f"{fish.stage}_{fish.branch}" if fish.stage and fish.branch else None
        for name in filter(None, (fish.stage, own_form, fish.within, fish.name)):
            named.setdefault(name, set()).add(c)
    if known := entry_named(stage, named):
        found = named[known]
    else:
        ages = (ages_in(stage) or ()) if model.cycle.by_age else ()
        found = {c for c, fish in enumerate(classes) if fish.step in ages}
    if not found:
        problem = Message("events.errors.no_such_stage", key=key, name=brief(stage))
        raise SpeciesError(key, problem, suggest(stage, named))
    if not (found := found.intersection(model.cycle.censused)):
        raise SpeciesError(key, Message("events.errors.not_censused", key=key, name=brief(stage)))
    return tuple(float(c in found) for c in range(len(classes)))


def _transfers(
    name: str, spec: Spec, places: Mapping[str, tuple[int, Model]], years: int
) -> Iterator[Transfer]:
    event, key = spec.events[name], f"events.{name}.stage"
    number = np.full(years, getattr(event, event.kind))
    fish = _when_acting(event, spec, years, number, otherwise=0.0)
    if event.kind == "move":
        (source, model), (destination, _) = places.values()
        yield Transfer(
            name, source, destination, fish, classes_of(event.stage, model, key), event.arriving
        )
        return
    for site, model in places.values():
        classes = classes_of(event.stage, model, key)
        if event.kind == "remove":
            yield Transfer(name, site, None, fish, classes)
            continue
        spread = settled(model.central) * classes
        if not spread.any():
            raise SpeciesError(key, Message("events.errors.none_to_add", key=key))
        yield Transfer(name, None, site, fish, tuple(spread / spread.sum()), event.arriving)


def rates_of(key: str, event: EventBlock, model: Model) -> Group:
    assert event.scale
    name = entry_named(event.scale, model.names.every) or fold(event.scale)
    return model.names.find(name, f"{key}.scale")


def _when_acting(
    event: EventBlock, spec: Spec, years: int, values: Array, otherwise: float
) -> ByYear:
    acts = np.isin(_calendar(spec, years), acting_years(event, spec, years))
    return tuple(np.where(acts, values, otherwise).tolist())


def _calendar(spec: Spec, years: int) -> Array:
    return spec.project.now + np.arange(1, years + 1)


def _by_year(given: float | dict[str, float], spec: Spec, years: int) -> Array:
    if isinstance(given, dict):
        return np.interp(_calendar(spec, years), *points_of(given))
    return np.full(years, given)


def _response(name: str, event: EventBlock, doses: Array) -> Array:
    assert isinstance(event.response, dict)
    known, factors = map(np.array, points_of(event.response))
    if event.between == "step":
        return np.array(factors[np.maximum(np.searchsorted(known, doses, "right") - 1, 0)])
    if event.between == "log":
        if known[0] <= 0:
            key = f"events.{name}.between"
            raise SpeciesError(key, Message("stressors.errors.log_of_zero", key=key))
        known, doses = np.log(known), np.log(np.maximum(doses, known[0]))
    return np.array(np.interp(doses, known, factors))
