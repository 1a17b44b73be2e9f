"""The counts of each site of a plan, from parts that are small enough to hold.

Random numbers follow a site's name, so a site has the same history in a part as in the whole.
"""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from rpa.core.arrays import Array
from rpa.core.store import fingerprint
from rpa.simulation.plan import Event, Plan, ScaleRoute, Transfer
from rpa.simulation.pools import cells_of
from rpa.simulation.running import Keep, run

COUNTS_IN_A_PART = 12_000_000
MOST_COUNTS = 250_000_000  # of sites that exchange fish, and so cannot be parted


class History(NamedTuple):
    """Sites whose counts are multiples of the same runs."""

    counts: Array  # by checkpoint and run
    times: dict[int, float]  # the multiple, by site


def histories(plan: Plan) -> Iterator[History]:
    alone, cells = _alike_but_for_size(plan), cells_of(plan)
    for sites in alone.values():
        (counts,) = run(_of_unit_size(_part(plan, sites[:1], cells)), Keep.COUNTS).counts
        yield History(counts, {at: plan.sites[at].size for at in sites})
    taken = {at for sites in alone.values() for at in sites}
    others = [sites for sites in connected(plan) if sites[0] not in taken]
    for sites in _packed(plan, others):
        counts = run(_part(plan, sites, cells), Keep.COUNTS).counts
        yield from (History(own, {at: 1.0}) for at, own in zip(sites, counts, strict=True))


def connected(plan: Plan) -> list[list[int]]:
    """The sets of sites between which fish pass."""
    sets = [[at] for at in range(len(plan.sites))]
    for source, destination in _ways(plan):
        if source is not None and destination is not None and sets[source] is not sets[destination]:
            joined = sorted(sets[source] + sets[destination])
            for at in joined:
                sets[at] = joined
    return [sites for at, sites in enumerate(sets) if sites[0] == at]


def _ways(plan: Plan) -> Iterator[tuple[int | None, int | None]]:
    """Where fish leave and arrive."""
    yield from ((route.source, route.destination) for route in plan.links.routes)
    yield from ((e.source, e.destination) for e in plan.events if isinstance(e, Transfer))


def _alike_but_for_size(plan: Plan) -> dict[str, list[int]]:
    """Sites that share all their luck, and whose history would double if their numbers did."""
    links = plan.links
    if plan.whole_fish or links.correlation < 1 or links.shared_catastrophes < 1:
        return {}
    touched = {end for way in _ways(plan) for end in way}
    alike: dict[str, list[int]] = {}
    for at, site in enumerate(plan.sites):
        if site.size and not (at in touched or site.allee or any(site.size_spread)):
            alike.setdefault(fingerprint(_of_unit_size(_part(plan, [at], 0))), []).append(at)
    return alike


def _of_unit_size(plan: Plan) -> Plan:
    (site,) = plan.sites
    capacity = site.capacity and site.capacity / site.size
    return replace(plan, sites=(replace(site, size=1.0, capacity=capacity, name=""),))


def _packed(plan: Plan, sets: list[list[int]]) -> Iterator[list[int]]:
    """Several sets run together where they have the same classes, and there is room."""
    room = COUNTS_IN_A_PART // (plan.runs * len(plan.checkpoints))
    open_parts: dict[object, list[int]] = {}
    for sites in sets:
        shape = plan.sites[sites[0]].model.cycle.shape
        if shape in open_parts and len(open_parts[shape]) + len(sites) > room:
            yield open_parts.pop(shape)
        open_parts.setdefault(shape, []).extend(sites)
    yield from open_parts.values()


def _part(plan: Plan, sites: list[int], cells: int) -> Plan:
    places = {at: place for place, at in enumerate(sites)}
    routes = tuple(
        replace(route, source=places[route.source], destination=places[route.destination])
        for route in plan.links.routes
        if route.source in places
    )
    events = (_within(event, places, {route.name for route in routes}) for event in plan.events)
    return replace(
        plan,
        sites=tuple(plan.sites[at] for at in sites),
        events=tuple(filter(None, events)),
        links=replace(plan.links, routes=routes),
        cells_of_whole=cells,
    )


def _within(event: Event, places: dict[int, int], routes: set[str]) -> Event | None:
    if isinstance(event, ScaleRoute):
        return event if event.route in routes else None
    if isinstance(event, Transfer):
        source, destination = (
            None if end is None else places.get(end) for end in (event.source, event.destination)
        )
        if source is None and destination is None:
            return None
        return replace(event, source=source, destination=destination)
    sites = tuple(places[at] for at in event.sites if at in places)
    return replace(event, sites=sites) if sites else None
