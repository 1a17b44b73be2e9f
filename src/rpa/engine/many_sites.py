"""The general loop: any number of sites, in true numbers, with their events and their links."""

import math

import numpy as np

from rpa.engine.compiling import compiled, helper
from rpa.engine.inputs import (
    LANES,
    NONE,
    Crowding,
    Layout,
    Paths,
    Scaling,
    Schedule,
    Sites,
    Strikes,
    Transfers,
    Workspace,
    Years,
)
from rpa.engine.lanes import first_lane, greater, lesser, load, store
from rpa.engine.random import (
    FATES,
    MATRICES,
    NO_OWNER,
    OWN_STRIKES,
    SEVERITY,
    SIZES,
    SOURCES,
    STRIKES,
    VICTIMS,
    bits,
    normal,
    own,
    quantile,
    stream,
    uniform,
)
from rpa.engine.transfers import disperse, transfer
from rpa.engine.year import (
    add,
    copy_lanes,
    crowd,
    gather,
    hatched,
    multiply,
    pick,
    scale,
    set_fixed,
    share_mating,
    spawn,
    survive,
    survive_whole,
    tally,
    thin,
    thin_whole,
)

COUNTLESS = 1e100  # fish; numbers are held here, so that they stay finite


@compiled
def project_many_sites(
    years: Years,
    layout: Layout,
    sites: Sites,
    scaling: Scaling,
    transfers: Transfers,
    routes: Transfers,
    strikes: Strikes,
    schedule: Schedule,
    first: int,
    last: int,
    paths: Paths,
    space: Workspace,
) -> None:
    """Fills in runs first to last-1."""
    for run in range(first, last, LANES):
        lanes, checkpoint = min(LANES, last - run), 0
        _start(years, layout, sites, schedule, run, run - first, space)
        for year in range(schedule.checkpoints[-1] + 1):
            recorded = year == schedule.checkpoints[checkpoint]
            if year:
                if year - 1 == schedule.burn_in:
                    _total_hatched(space)
                    for lane in range(LANES):
                        space.log_growth[lane] = -math.log(space.total[lane])
                    store(space.years_grown, 0.0)
                transfer(transfers, sites.whole_fish, year - 1, space)
                _live_a_year(years, layout, sites, scaling, strikes, run - first, year - 1, space)
                if len(routes.source):
                    disperse(routes, sites.whole_fish, year - 1, space)
            store(space.total, 0.0)
            for site in range(len(space.fish)):
                _count(sites, site, year - 1, space)
                if recorded and paths.counts.size:
                    for lane in range(lanes):
                        paths.counts[site, checkpoint, run + lane] = space.counts[lane]
            if year:
                ratio = load(space.total) / schedule.unit
                store(space.lowest[0], lesser(load(space.lowest[0]), ratio))
            if recorded:
                _record(paths, schedule.unit, checkpoint, run, lanes, space)
                checkpoint += 1
        _total_hatched(space)
        for lane in range(lanes):
            paths.log_growth[run + lane] = space.log_growth[lane] + math.log(space.total[lane])
            paths.years_grown[run + lane] = space.years_grown[lane]


@helper
def _start(
    years: Years,
    layout: Layout,
    sites: Sites,
    schedule: Schedule,
    run: int,
    place: int,
    space: Workspace,
) -> None:
    for source in range(SOURCES):
        for lane in range(LANES):
            space.keys[source, lane] = stream(schedule.seed, run + lane, source)
    store(space.lowest[0], 1.0)
    for site in range(len(space.fish)):
        fish = space.fish[site]
        for lane in range(LANES):
            score = normal(own(space.keys[SIZES, lane], sites.key[site]))
            size = sites.size[site] * math.exp(score * sites.spread[site, int(score > 0)])
            for c in range(len(fish)):
                fish[c, lane] = sites.start[site, c] * size
            if sites.whole_fish:
                _round(sites, site, lane, space)
        if not layout.spawns_first and sites.allee[site] > 0:  # they have just spawned
            pick(space.rows[0], years, space.keys[MATRICES], NO_OWNER, place, 0)
            pool = years.pools[sites.pool[site]]
            gather(space.cells, pool, space.rows[0], pool, space.rows[0])
            set_fixed(space.cells, years)
            multiply(fish[0], share_mating(fish, space.cells, layout, sites.allee[site]))


@helper
def _round(sites: Sites, site: int, lane: int, space: Workspace) -> None:
    """Through running totals, so that the counted classes keep their sum."""
    fish = space.fish[site]
    for counted in (True, False):
        running, placed = 0.0, 0.0
        for c in range(1, len(fish)):
            if (sites.counted[site, c] > 0) == counted:
                running += fish[c, lane]
                fish[c, lane] = np.rint(running) - placed
                placed += fish[c, lane]


@helper
def _live_a_year(
    years: Years,
    layout: Layout,
    sites: Sites,
    scaling: Scaling,
    strikes: Strikes,
    place: int,
    year: int,
    space: Workspace,
) -> None:
    keys, gathered, last = space.keys[MATRICES], NONE, len(space.fish) - 1
    store(space.luck, uniform(load(space.keys[STRIKES]), year))
    pick(space.rows[0], years, keys, sites.key[0] if years.apart else NO_OWNER, place, year)
    for site in range(last + 1):
        rows = coming = space.rows[0]
        following = min(site + 1, last)
        if years.apart:
            rows, coming = space.rows[site % 2], space.rows[(site + 1) % 2]
            pick(coming, years, keys, sites.key[following], place, year)
        if years.apart or sites.pool[site] != gathered:
            gathered = sites.pool[site]
            next_pool = years.pools[sites.pool[following]]
            gather(space.cells, years.pools[gathered], rows, next_pool, coming)
            set_fixed(space.cells, years)
        if sites.factor_set[site, year] != NONE:
            scale(space.cells, scaling, sites.factor_set[site, year])
            gathered = NONE
        struck = _draw_catastrophes(strikes, sites.key[site], year, space)
        _step(layout, sites, site, struck, strikes.instead, year, space)


@helper
def _draw_catastrophes(strikes: Strikes, owner: int, year: int, space: Workspace) -> int:
    """Returns the lanes that are struck, and leaves the shares spared in the workspace."""
    together = strikes.shared * strikes.chances[0]
    alone = (strikes.chances[0] - together) / max(1 - together, 1e-300)
    struck = load(space.luck) < together
    if alone > 0:
        struck |= uniform(own(load(space.keys[OWN_STRIKES]), owner), year) < alone
    left = struck
    while left:
        lane, left = first_lane(left)
        severity = own(
            space.keys[SEVERITY, lane], NO_OWNER if space.luck[lane] < together else owner
        )
        space.spared[lane] = quantile(strikes.spared, uniform(severity, year))
    return struck


@helper
def _step(
    layout: Layout, sites: Sites, site: int, struck: int, instead: bool, year: int, space: Workspace
) -> None:
    """The year's step and its catastrophe. Under either census, those that come through mate."""
    fish, cells, held = space.fish[site], space.cells, space.held
    allee, owner, weight = sites.allee[site], sites.key[site], 1 / len(space.fish)
    stepless = struck if instead else 0
    copy_lanes(held, fish, stepless)

    if layout.spawns_first:
        spawn(fish, cells, layout)
        multiply(fish[0], share_mating(fish, cells, layout, allee))
    crowd(fish[0], sites.crowding[site], sites.beta[site] / sites.capacity_factor[site, year])
    if sites.whole_fish:
        fates = bits(own(load(space.keys[FATES]), owner), year)
        survive_whole(fish, cells, layout, space.unplaced, fates, space.dice)
    else:
        survive(fish, cells, layout)

    add(space.years_grown, weight)
    copy_lanes(fish, held, stepless)
    while struck:
        lane, struck = first_lane(struck)
        space.years_grown[lane] -= weight * instead
        space.log_growth[lane] -= weight * math.log(space.spared[lane])
        if sites.whole_fish:
            victims = bits(own(space.keys[VICTIMS, lane], owner), year)
            thin_whole(fish, lane, space.spared[lane], victims)
        else:
            thin(fish, lane, space.spared[lane])

    if not layout.spawns_first:
        mating = share_mating(fish, cells, layout, allee)
        spawn(fish, cells, layout)
        multiply(fish[0], mating)
        if stepless:  # with no step, the eggs are last year's
            before = greater(share_mating(held, cells, layout, allee), 1e-300)
            store(held[0], load(held[0]) * load(space.spared) * (mating / before))
            copy_lanes(fish[:1], held[:1], stepless)


@helper
def _count(sites: Sites, site: int, year: int, space: Workspace) -> None:
    """Leaves the site's count in the workspace, held to any cap, and adds it to the total."""
    fish, count = space.fish[site], space.counts
    store(count, tally(fish, sites.counted[site]))
    most = COUNTLESS
    if sites.crowding[site] == Crowding.CAP and year >= 0:
        most = sites.capacity_factor[site, year] / sites.beta[site]
        if sites.whole_fish:
            most = np.floor(most * (1 + 1e-12))
    over = load(count) > most
    while over:
        lane, over = first_lane(over)
        spared = most / count[lane]
        thin(fish, lane, spared)
        count[lane] = most
        if most == COUNTLESS:
            space.log_growth[lane] -= math.log(spared) / len(space.fish)
        elif sites.whole_fish:
            _round(sites, site, lane, space)
    add(space.total, load(count))


@helper
def _record(
    paths: Paths, unit: float, checkpoint: int, run: int, lanes: int, space: Workspace
) -> None:
    if paths.lowest.size:
        for lane in range(lanes):
            paths.lowest[0, checkpoint, run + lane] = space.lowest[0, lane]
    if paths.ratios.size:
        for lane in range(lanes):
            paths.ratios[0, checkpoint, run + lane] = space.total[lane] / unit


@helper
def _total_hatched(space: Workspace) -> None:
    store(space.total, 0.0)
    for site in range(len(space.fish)):
        add(space.total, hatched(space.fish[site]))
