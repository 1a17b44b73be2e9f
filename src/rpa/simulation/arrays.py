"""A plan's sites, events and catastrophes as the arrays that the engine takes."""

from functools import cache

import numpy as np

from rpa.core.arrays import Array
from rpa.engine.inputs import NONE, Crowding, Scaling, Sites, Strikes, Transfers
from rpa.model.draws import named_number
from rpa.model.rates import Rate
from rpa.simulation.plan import CAP, Plan, ScaleCapacity, ScaleRates, Site, Transfer
from rpa.simulation.pools import Pools

# The share killed by a catastrophe is 0.5 + 0.5 Beta(these), as in the Eastern Sand Darter model.
KILLED_BETA = (0.762, 1.5)
QUANTILES = 2**14 + 1
NEXT_TO_NOTHING = 1e-100  # a factor that can still be divided by


def site_arrays(plan: Plan, pools: Pools) -> tuple[Sites, Scaling]:
    capacity_factor = np.ones((len(plan.sites), plan.years))
    for event in plan.events:
        if isinstance(event, ScaleCapacity):
            capacity_factor[list(event.sites)] *= event.factors
    scaling, factor_set = _scaling(plan, pools)
    sites = Sites(
        pool=np.array(pools.of_site),
        key=np.array([_key(site.name) for site in plan.sites], np.uint64),
        start=np.array([site.start for site in plan.sites], float),
        counted=np.array([site.counted for site in plan.sites], float),
        size=np.array([site.size for site in plan.sites], float),
        spread=np.array([site.size_spread for site in plan.sites], float),
        crowding=np.array([Crowding[(site.curve or "none").upper()] for site in plan.sites]),
        beta=np.array([_beta(site) for site in plan.sites], float),
        allee=np.array([site.allee for site in plan.sites], float),
        capacity_factor=np.maximum(capacity_factor, NEXT_TO_NOTHING),
        factor_set=factor_set,
        whole_fish=plan.whole_fish,
    )
    return sites, scaling


def transfer_arrays(plan: Plan) -> Transfers:
    """Removals, then moves, then additions."""
    events = [event for event in plan.events if isinstance(event, Transfer)]
    events.sort(key=lambda event: (event.source is None, event.destination is not None))
    return _transfers(plan, events)


def route_arrays(plan: Plan) -> Transfers:
    yearly = [
        Transfer(
            f"route {route.name}",
            route.source,
            route.destination,
            tuple(plan.route_shares(route)),
            route.classes,
            route.survival,
        )
        for route in plan.links.routes
    ]
    return _transfers(plan, yearly)


def strike_arrays(plan: Plan) -> Strikes:
    given = plan.catastrophes
    shared = float(plan.links.shared_catastrophes)
    return Strikes(np.array(given.chances, float), _spared(given.killed), given.instead, shared)


def _beta(site: Site) -> float:
    if not (site.curve and site.capacity):
        return 0.0
    return (1.0 if site.curve == CAP else site.b) / site.capacity


def _key(name: str) -> int:
    """Random numbers follow names, so the order of a file's entries changes nothing."""
    return named_number(name) if name else 0


def _transfers(plan: Plan, events: list[Transfer]) -> Transfers:
    def places(sites: list[int | None]) -> Array:
        return np.array([NONE if site is None else site for site in sites], int)

    def own_name(event: Transfer) -> str:
        ends = [plan.sites[at].name for at in (event.source, event.destination) if at is not None]
        return " ".join([event.name, *ends])

    classes = len(plan.sites[0].start)
    return Transfers(
        source=places([event.source for event in events]),
        destination=places([event.destination for event in events]),
        amount=np.array([event.fish for event in events], float).reshape(-1, plan.years),
        survival=np.array([event.survival for event in events], float),
        classes=np.array([event.classes for event in events], float).reshape(-1, classes),
        key=np.array([_key(own_name(event)) for event in events], np.uint64),
    )


def _scaling(plan: Plan, pools: Pools) -> tuple[Scaling, Array]:
    """The distinct sets of factors, and the set in force at each site in each year."""
    events = [e for e in plan.events if isinstance(e, ScaleRates) and not e.advance_follows]
    rates = list(dict.fromkeys(rate for event in events for rate in event.rates))
    sets: dict[tuple[float, ...], int] = {}
    factor_set = np.full((len(plan.sites), plan.years), NONE)
    for site in {site for event in events for site in event.sites}:
        factors = np.ones((plan.years, len(rates)))
        for event in [event for event in events if site in event.sites]:
            factors[:, [rates.index(rate) for rate in event.rates]] *= np.c_[list(event.factors)]
        intervals = [at for at, rate in enumerate(rates) if rate.field == "interval"]
        factors[:, intervals] = 1 / np.maximum(factors[:, intervals], NEXT_TO_NOTHING)
        for year in np.flatnonzero((factors != 1).any(axis=1)):
            factor_set[site, year] = sets.setdefault(tuple(factors[year].tolist()), len(sets))

    touched = [_columns_of(rate, pools) for rate in rates]
    columns = np.full((len(rates), max(map(len, touched), default=0)), NONE)
    for row, own in zip(columns, touched, strict=True):
        row[: len(own)] = own
    stays = [pools.columns.stay(r.at) if r.field == "advance" else NONE for r in rates]
    scaling = Scaling(
        factors=np.array(list(sets), float).reshape(len(sets), len(rates)),
        columns=columns,
        limit_column=np.array([pools.columns.limit(rate) for rate in rates], int),
        stay_column=np.array(stays, int),
    )
    return scaling, factor_set


def _columns_of(rate: Rate, pools: Pools) -> list[int]:
    """The cells of the matrix that a rate multiplies."""
    classes, columns = pools.model.cycle.classes, pools.columns
    leaving = [c - 1 for c in range(1, len(classes)) if classes[c].parent == rate.at]
    if rate.field == "advance":
        return leaving
    if rate.field == "survival":
        return [*leaving, columns.stay(rate.at)]
    if rate.field == "maturity":
        return [columns.births(rate.at), columns.maturity(rate.at)]
    return [columns.births(rate.at)]


@cache
def _spared(killed: float | str) -> Array:
    if isinstance(killed, str):
        from scipy.special import betaincinv

        return 0.5 - 0.5 * betaincinv(*KILLED_BETA, np.linspace(0, 1, QUANTILES))
    return np.full(2, 1.0 - killed)
