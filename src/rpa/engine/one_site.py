"""The fast loop: one site whose numbers scale, so with no whole fish and no Allee effect."""

import math

from rpa.core.arrays import Array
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
    Workspace,
    Years,
)
from rpa.engine.lanes import first_lane, lesser, load, store
from rpa.engine.random import MATRICES, NO_OWNER, SEVERITY, STRIKES, quantile, stream, uniform
from rpa.engine.year import (
    add,
    copy_lanes,
    crowd,
    gather,
    hatched,
    pick,
    scale,
    set_fixed,
    spawn,
    survive,
    tally,
    thin,
)

RESCALE = 1e100
LARGEST_LOG_FACTOR = 400.0  # so that a size stays finite
EVERY_CHANCE = -1.0  # as luck, which is below them all


@compiled
def project_one_site(
    years: Years,
    layout: Layout,
    sites: Sites,
    scaling: Scaling,
    strikes: Strikes,
    schedule: Schedule,
    first: int,
    last: int,
    paths: Paths,
    space: Workspace,
) -> None:
    """Fills in runs first to last-1.

    Without crowding, catastrophes and rescaling are kept as a factor beside the fish, one for
    each chance, so that one projection serves every chance.
    """
    fish, horizon = space.fish[0], schedule.checkpoints[-1]
    likeliest = 0.0
    for k in range(len(strikes.chances)):
        likeliest = max(likeliest, strikes.chances[k])

    for run in range(first, last, LANES):
        lanes = min(LANES, last - run)
        _start(sites, schedule, run, space)
        pick(space.rows[0], years, space.keys[MATRICES], NO_OWNER, run - first, 0)
        checkpoint = 0
        for year in range(horizon):
            rows, coming = space.rows[year % 2], space.rows[(year + 1) % 2]
            following = min(year + 1, horizon - 1)
            pick(coming, years, space.keys[MATRICES], NO_OWNER, run - first, following)
            gather(space.cells, years.pools[0], rows, years.pools[0], coming)
            if year == 0 or sites.factor_set[0, year - 1] != NONE:
                set_fixed(space.cells, years)
            if sites.factor_set[0, year] != NONE:
                scale(space.cells, scaling, sites.factor_set[0, year])
            if year == schedule.burn_in:
                store(space.total, hatched(fish))
                for lane in range(LANES):
                    space.log_growth[lane] = -math.log(space.total[lane])
                store(space.years_grown, 0.0)
            _live_a_year(layout, sites, strikes, likeliest, year, space)
            store(space.counts, tally(fish, sites.counted[0]))
            _rescale(sites.crowding[0] == Crowding.NONE, strikes.chances, space)
            for k in range(len(strikes.chances)):
                ratio = load(space.counts) * load(space.factor[k])
                store(space.lowest[k], lesser(load(space.lowest[k]), ratio))
            if year + 1 == schedule.checkpoints[checkpoint]:
                _record(paths, checkpoint, run, lanes, space)
                checkpoint += 1
        store(space.total, hatched(fish))
        for lane in range(lanes):
            paths.log_growth[run + lane] = space.log_growth[lane] + math.log(space.total[lane])
            paths.years_grown[run + lane] = space.years_grown[lane]


@helper
def _start(sites: Sites, schedule: Schedule, run: int, space: Workspace) -> None:
    for source in (MATRICES, STRIKES, SEVERITY):
        for lane in range(LANES):
            space.keys[source, lane] = stream(schedule.seed, run + lane, source)
    for c in range(space.fish.shape[1]):
        store(space.fish[0, c], sites.start[0, c] * sites.size[0])
    for k in range(len(space.factor)):
        store(space.log_factor[k], -math.log(schedule.unit))
        store(space.factor[k], 1 / schedule.unit)
        store(space.lowest[k], 1.0)


@helper
def _live_a_year(
    layout: Layout, sites: Sites, strikes: Strikes, likeliest: float, year: int, space: Workspace
) -> None:
    fish, keys, struck = space.fish[0], space.keys, 0
    if likeliest:
        store(space.luck, uniform(load(keys[STRIKES]), year))
        struck = load(space.luck) < likeliest
    add(space.years_grown, 1.0)
    if strikes.instead:
        copy_lanes(space.held, fish, struck)

    if layout.spawns_first:
        spawn(fish, space.cells, layout)
    crowd(fish[0], sites.crowding[0], sites.beta[0] / sites.capacity_factor[0, year])
    survive(fish, space.cells, layout)
    if not layout.spawns_first:
        spawn(fish, space.cells, layout)

    if strikes.instead:
        copy_lanes(fish, space.held, struck)
    while struck:
        lane, struck = first_lane(struck)
        space.years_grown[lane] -= strikes.instead
        spared = quantile(strikes.spared, uniform(keys[SEVERITY, lane], year))
        if sites.crowding[0] == Crowding.NONE:
            _multiply(strikes.chances, space.luck[lane], math.log(spared), lane, space)
        else:
            thin(fish, lane, spared)
            space.log_growth[lane] -= math.log(spared)


@helper
def _rescale(uncrowded: bool, chances: Array, space: Workspace) -> None:
    """Under crowding, small numbers must keep their true size; they can safely reach 0."""
    fish = space.fish[0]
    bulk = load(fish[0]) + load(space.counts)
    extreme = bulk > RESCALE
    if uncrowded:
        extreme |= (bulk > 0) & (bulk < 1 / RESCALE)
    while extreme:
        lane, extreme = first_lane(extreme)
        by = math.sqrt(fish[0, lane] + space.counts[lane])
        thin(fish, lane, 1 / by)
        space.counts[lane] /= by
        space.log_growth[lane] += math.log(by)
        _multiply(chances, EVERY_CHANCE, math.log(by), lane, space)


@helper
def _multiply(chances: Array, luck: float, log: float, lane: int, space: Workspace) -> None:
    for k in range(len(chances)):
        if luck < chances[k]:
            space.log_factor[k, lane] += log
            space.factor[k, lane] = math.exp(min(space.log_factor[k, lane], LARGEST_LOG_FACTOR))


@helper
def _record(paths: Paths, checkpoint: int, run: int, lanes: int, space: Workspace) -> None:
    for k in range(len(space.lowest)):
        for lane in range(lanes):
            paths.lowest[k, checkpoint, run + lane] = space.lowest[k, lane]
        if paths.ratios.size:
            for lane in range(lanes):
                paths.ratios[k, checkpoint, run + lane] = space.counts[lane] * space.factor[k, lane]
