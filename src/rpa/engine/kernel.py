"""The projection loop. Numba compiles away the options that are passed as None."""

import math

import numpy as np

from rpa.core.arrays import Array, Values
from rpa.engine.compiling import compiled, inlined, prefetch
from rpa.engine.inputs import Catastrophes, Feedback, Harm, Paths, Tree
from rpa.engine.random import bits, quantile, uniform
from rpa.engine.year import crowd, hatched, miss_mates, spawn, strike, survive, survive_whole, tally

# Each run has its own stream for each source of chance, so that no option shifts another's draws.
MATRICES, STRIKES, SEVERITY, FATES, VICTIMS = range(5)
RESCALE = 1e100
AHEAD = 4


@inlined
def stream(seed: Values, run: int, source: int) -> Values:
    return bits(bits(seed, run), source)


@compiled
def project_runs(
    pool: Array,
    order: Array,
    harm: Harm,
    tree: Tree,
    start: Array,
    start_count: float,
    catastrophes: Catastrophes,
    feedback: Feedback | None,
    whole: bool | None,
    seed: Values,
    first: int,
    last: int,
    checkpoints: Array,
    burn_in: int,
    paths: Paths,
    scratch: Array,
    rows: Array,
) -> None:
    """Fills in runs first to last-1."""
    chances, years = catastrophes.chances, checkpoints[-1]
    fish, left = scratch[0, : len(start)], scratch[1, : len(start)]
    # Catastrophes and rescaling are kept as factors beside the fish, one for each chance.
    log_factor, factor, lowest = scratch[2], scratch[3], scratch[4]
    harmed = scratch[5]
    likeliest = 0.0
    for chance in chances:
        likeliest = max(likeliest, chance)

    for run in range(first, last):
        matrices, strikes = stream(seed, run, MATRICES), stream(seed, run, STRIKES)
        for year in range(years):
            chosen = len(order) > 0
            rows[year] = order[run - first, year] if chosen else uniform(matrices, year) * len(pool)
        for c in range(len(start)):
            fish[c] = start[c]
        for k in range(len(chances)):
            log_factor[k], factor[k], lowest[k] = -math.log(start_count), 1 / start_count, 1.0
        count, log_growth, years_grown, checkpoint = tally(fish, tree.counted), 0.0, 0, 0

        for year in range(years):
            cells = pool[rows[year]]
            if harm.every and year % harm.every == 0:
                for column in range(len(cells)):
                    harmed[column] = cells[column] * harm.factors[column]
                cells = harmed
            for column in range(0, pool.shape[1] + 7, 8):
                prefetch(pool, rows[year + AHEAD], min(column, pool.shape[1] - 1))
            if year == burn_in:
                log_growth, years_grown = -math.log(hatched(fish)), 0
            luck = uniform(strikes, year)

            if not (catastrophes.instead and luck < likeliest):
                years_grown += 1
                if tree.spawns_first:
                    spawn(fish, cells, tree)
                if feedback is not None:
                    if tree.spawns_first:
                        miss_mates(fish, cells, tree, feedback)
                    crowd(fish, feedback)
                if whole is None:
                    count = survive(fish, cells, tree)
                else:
                    fates = bits(stream(seed, run, FATES), year)
                    count = survive_whole(fish, cells, tree, left, fates)
                if not tree.spawns_first:
                    spawn(fish, cells, tree)
                    if feedback is not None:
                        miss_mates(fish, cells, tree, feedback)

            if luck < likeliest:
                spared = quantile(catastrophes.spared, uniform(stream(seed, run, SEVERITY), year))
                if feedback is None:
                    _multiply(log_factor, factor, chances, luck, math.log(spared))
                else:
                    strike(fish, spared, whole is not None, bits(stream(seed, run, VICTIMS), year))
                    count = tally(fish, tree.counted)
                    log_growth -= math.log(spared)

            # With feedback, small numbers must keep their true size; they can safely reach 0.
            bulk = fish[0] + count
            if bulk > RESCALE or (feedback is None and 0 < bulk < 1 / RESCALE):
                by = math.sqrt(bulk)
                for c in range(len(fish)):
                    fish[c] /= by
                count /= by
                log_growth += math.log(by)
                _multiply(log_factor, factor, chances, -1.0, math.log(by))

            for k in range(len(chances)):
                lowest[k] = min(lowest[k], count * factor[k])
            if year + 1 == checkpoints[checkpoint]:
                for k in range(len(chances)):
                    paths.lowest[k, checkpoint, run] = lowest[k]
                    if paths.sizes.size:
                        paths.sizes[k, checkpoint, run] = count * factor[k]
                checkpoint += 1

        paths.log_growth[run] = log_growth + math.log(hatched(fish))
        paths.years_grown[run] = years_grown


@inlined
def _multiply(log_factor: Array, factor: Array, chances: Array, luck: float, log: float) -> None:
    for k in range(len(chances)):
        if luck < chances[k]:
            log_factor[k] += log
            # Capped so that a size stays finite; a factor too small to hold rightly becomes 0.
            factor[k] = math.exp(min(log_factor[k], 400.0))


def workspace(pool: Array, classes: int, chances: int, years: int) -> tuple[Array, Array]:
    """The kernel allocates nothing, so each call is lent its scratch space."""
    return np.empty((6, max(pool.shape[1], classes, chances) + 8)), np.zeros(
        years + AHEAD, np.uintp
    )
