"""What events and links must agree on with the populations that they name."""

from collections.abc import Iterator, Mapping

from rpa.core.errors import SpeciesError, brief, suggest
from rpa.schema.document import NUMBER, fold
from rpa.schema.events import EventBlock, points_of, span_of
from rpa.schema.populations import TOTAL, Dispersal
from rpa.schema.spec import Spec
from rpa.wording import Message

Problems = Iterator[SpeciesError]
CALENDAR = 1000  # a year from here on is a calendar year, unless the projection is that long


def entry_named(name: str, table: Mapping[str, object]) -> str | None:
    """In any letter case. As a value, a name such as 007 or 1.10 has been read as a number."""
    if name in table:
        return name
    alike = [entry for entry in table if fold(entry) == fold(name)]
    if not alike and NUMBER.fullmatch(name):
        alike = [e for e in table if NUMBER.fullmatch(e) and float(e) == float(name)]
    return alike[0] if len(alike) == 1 else None


def known_as(name: str | None, table: Mapping[str, object]) -> str:
    """For a name that has been checked."""
    found = entry_named(name or "", table)
    assert found is not None
    return found


def places_of(event: EventBlock, spec: Spec) -> list[str]:
    """The populations that an event touches."""
    route = None
    if event.route is not None:
        route = spec.links.dispersal[known_as(event.route, spec.links.dispersal)]
    ends = route or (event if event.kind == "move" else None)
    names = [ends.from_, ends.to] if ends else event.in_ or list(spec.populations)
    return list(dict.fromkeys(known_as(name, spec.populations) for name in names))


def reserved_names(spec: Spec) -> Problems:
    for name in spec.populations:
        if fold(name) == TOTAL:
            yield SpeciesError(f"populations.{name}", Message("events.errors.named_total"))


def broken_references(spec: Spec) -> Problems:
    # A file with none of these keys is never summed, so it may have any names.
    if spec.events or spec.links.stated:
        yield from reserved_names(spec)
        if not spec.populations:
            block = "events" if spec.events else "links"
            yield SpeciesError(block, Message("events.errors.no_populations", key=block))
            return
    for name, route in spec.links.dispersal.items():
        yield from _ends(f"links.dispersal.{name}", route, spec)
    for name, event in spec.events.items():
        yield from _event(f"events.{name}", event, spec)
    if spec.mvp.group and spec.mvp.group not in spec.linked_groups:
        problem = Message("events.errors.no_such_group", key="mvp.group", name=spec.mvp.group)
        choices = suggest(spec.mvp.group, spec.linked_groups) if spec.linked_groups else ""
        yield SpeciesError("mvp.group", problem, choices)
    aims_at_trend = spec.calibrate is not None and spec.calibrate.target == "trend"
    if aims_at_trend and not spec.trends:
        yield SpeciesError("calibrate", Message("events.errors.no_trend"))


def _event(key: str, event: EventBlock, spec: Spec) -> Problems:
    for name in event.in_ or []:
        yield from _population(f"{key}.in", name, spec)
    if event.kind == "move":
        yield from _ends(key, event, spec)
    routes = spec.links.dispersal
    if event.route is not None and entry_named(event.route, routes) is None:
        problem = Message("events.errors.no_such_route", key=key, name=brief(event.route))
        yield SpeciesError(f"{key}.scale", problem, suggest(event.route, routes) if routes else "")
    if event.years is not None:
        first, _ = span_of(event.years)
        yield from _same_calendar(f"{key}.years", [first], spec)
    for part, table in {"by": event.by, "dose": event.dose}.items():
        if isinstance(table, dict):
            yield from _same_calendar(f"{key}.{part}", points_of(table)[0], spec)


def _same_calendar(key: str, years: list[int] | list[float], spec: Spec) -> Problems:
    """A table by year is flat beyond its ends, so the wrong kind of year would pass unseen."""
    start = spec.project.start
    if start and years[0] < CALENDAR:
        problem = Message("events.errors.needs_calendar", key=key, year=years[0], start=start)
        yield SpeciesError(key, problem)
    if not start and years[-1] > max(CALENDAR, spec.project.years):
        yield SpeciesError(key, Message("events.errors.needs_start", key=key, year=years[-1]))


def _population(key: str, name: str, spec: Spec) -> Problems:
    if entry_named(name, spec.populations) is None:
        problem = Message("events.errors.no_such_population", key=key, name=brief(name))
        yield SpeciesError(key, problem, suggest(name, spec.populations))


def _ends(key: str, way: Dispersal | EventBlock, spec: Spec) -> Problems:
    unknown = [
        *_population(f"{key}.from", way.from_ or "", spec),
        *_population(f"{key}.to", way.to or "", spec),
    ]
    yield from unknown
    if unknown:
        return
    source, destination = (known_as(end, spec.populations) for end in (way.from_, way.to))
    groups = [spec.populations[end].group for end in (source, destination)]
    if source == destination:
        yield SpeciesError(f"{key}.to", Message("events.errors.goes_nowhere", key=key, name=source))
    elif groups[0] != groups[1]:
        problem = Message("events.errors.across_groups", key=key, groups=groups)
        yield SpeciesError(f"{key}.to", problem)
