"""The tables that say what was projected: its settings, populations, events and routes."""

from rpa.analyses.project.tables import PROJECTION, ROUTES, SCHEDULE, STARTS
from rpa.core.findings import Findings
from rpa.footing.describing import event_in_words, route_in_words
from rpa.footing.events import acting_years
from rpa.schema.populations import TOTAL
from rpa.schema.references import places_of
from rpa.viability.projection import Projection


def add_scene(found: Findings, projection: Projection) -> None:
    spec = projection.spec
    links = projection.plan(max(spec.grouped, key=lambda g: len(spec.grouped[g]))).links
    several = any(len(names) > 1 for names in spec.grouped.values())
    found.add(
        PROJECTION,
        scenario=projection.name,
        years=projection.years,
        start=spec.project.start,
        runs=spec.project.runs,
        threshold=spec.threshold_projected,
        catastrophe=spec.catastrophe_projected,
        catastrophe_per=spec.catastrophes.per,
        unit=spec.simulation.count,
        sustained=projection.sustained,
        decline_years=projection.decline_years,
        correlation=links.correlation if several else None,
        shared_catastrophes=links.shared_catastrophes if several else None,
        linked=bool(spec.linked_groups) or any(e.kind == "move" for e in spec.events.values()),
    )
    for group in spec.grouped:
        _add_starts(found, projection, group)
        _add_routes(found, projection, group)
    _add_schedule(found, projection)


def _add_starts(found: Findings, projection: Projection, group: str) -> None:
    sites = projection.plan(group).sites
    starts = {site.name: (site.size, site.capacity) for site in sites}
    if len(sites) > 1:
        capacities = [site.capacity for site in sites if site.capacity]
        whole = sum(capacities) if len(capacities) == len(sites) else None
        starts[TOTAL] = sum(site.size for site in sites), whole
    for place, (size, capacity) in starts.items():
        case = {"scenario": projection.name, "group": group, "population": place}
        found.add(STARTS, case, size=size, capacity=capacity, target=projection.target(place))


def _add_routes(found: Findings, projection: Projection, group: str) -> None:
    spec, plan = projection.spec, projection.plan(group)
    case = {"scenario": projection.name, "group": group}
    for route in plan.links.routes:
        found.add(
            ROUTES,
            case,
            {"from": plan.sites[route.source].name, "to": plan.sites[route.destination].name},
            route=route.name,
            kind="dispersal",
            share=route.share,
            share_with_events=plan.route_shares(route)[-1],
            what=route_in_words(route.name, spec),
        )
    for name, event in spec.events.items():
        if event.kind == "move" and (ends := places_of(event, spec))[0] in spec.grouped[group]:
            found.add(
                ROUTES,
                case,
                dict(zip(("from", "to"), ends, strict=True)),
                route=name,
                kind="move",
                share=None,
                share_with_events=None,
                what=event_in_words(name, spec, projection.years),
            )


def _add_schedule(found: Findings, projection: Projection) -> None:
    spec = projection.spec
    for name, event in spec.events.items():
        acting = acting_years(event, spec, projection.years)
        what = event_in_words(name, spec, projection.years)
        for place in places_of(event, spec):
            found.add(
                SCHEDULE,
                scenario=projection.name,
                event=name,
                kind=event.kind,
                group=spec.populations[place].group,
                population=place,
                first=acting[0],
                last=acting[-1],
                every=event.every,
                what=what,
            )
