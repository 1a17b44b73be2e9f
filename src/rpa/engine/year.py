"""One year in the life of a population, in every lane, touching only the non-zero cells."""

import math

from rpa.core.arrays import Array, Values
from rpa.engine.compiling import helper
from rpa.engine.inputs import CELLS_IN_A_LINE, LANES, NONE, Crowding, Dice, Layout, Scaling, Years
from rpa.engine.lanes import (
    first_lane,
    greater,
    in_every_lane,
    lesser,
    load,
    prefetch,
    store,
    turn_tile,
)
from rpa.engine.random import binomial, binomials, bits, own, poissons, uniform


@helper
def pick(rows: Array, years: Years, keys: Array, owner: int, first: int, year: int) -> None:
    """The year's matrix for each lane; `first` is the first lane's place in the batch."""
    if len(years.order):
        last = len(years.order) - 1
        for lane in range(len(rows)):
            rows[lane] = years.order[min(first + lane, last), year]
    else:
        store(rows, uniform(own(load(keys), owner), year) * years.pools.shape[1])


@helper
def gather(cells: Array, pool: Array, rows: Array, next_pool: Array, coming: Array) -> None:
    """Each lane's matrix, out of the pool. The rows that come next are sent for meanwhile."""
    width = min(len(cells), pool.shape[1])
    for lane in range(0, LANES, 4):
        for column in range(0, width, CELLS_IN_A_LINE):
            for ahead in range(lane, lane + 4):
                prefetch(next_pool, coming[ahead], column)
        four = rows[lane], rows[lane + 1], rows[lane + 2], rows[lane + 3]
        for column in range(0, width, 2):
            turn_tile(cells, lane, pool, four, column)


@helper
def set_fixed(cells: Array, years: Years) -> None:
    """The cells that no pool holds. They last until an event scales them."""
    for column in range(years.pools.shape[2], len(years.fixed)):
        store(cells[column], years.fixed[column])


@helper
def scale(cells: Array, scaling: Scaling, factor_set: int) -> None:
    for rate in range(len(scaling.columns)):
        factor = scaling.factors[factor_set, rate]
        if factor == 1:
            continue
        limit, stay = scaling.limit_column[rate], scaling.stay_column[rate]
        allowed = in_every_lane(factor) if limit == NONE else lesser(factor, load(cells[limit]))
        for at in range(scaling.columns.shape[1]):
            column = scaling.columns[rate, at]
            if column != NONE:
                multiply(cells[column], allowed)
        if stay != NONE:  # the limit is 1 / γ
            room = load(cells[limit])
            multiply(cells[stay], (room - allowed) / greater(room - 1, 1e-300))


@helper
def spawn(fish: Array, cells: Array, layout: Layout) -> None:
    store(fish[0], _over_breeders(fish, cells, layout.breeders, layout.births_column))


@helper
def share_mating(fish: Array, cells: Array, layout: Layout, allee: float) -> Values:
    if allee == 0:
        return in_every_lane(1.0)
    mature = _over_breeders(fish, cells, layout.breeders, layout.maturity_column)
    return mature * mature / (allee * allee + mature * mature)


@helper
def _over_breeders(fish: Array, cells: Array, breeders: Array, first_column: int) -> Values:
    total = in_every_lane(0.0)
    for at in range(len(breeders)):
        total += load(cells[first_column + at]) * load(fish[breeders[at]])
    return total


@helper
def crowd(eggs: Array, crowding: int, beta: float) -> None:
    if crowding == Crowding.BEVERTON_HOLT:
        store(eggs, load(eggs) / (1 + beta * load(eggs)))
    elif crowding == Crowding.RICKER:
        for lane in range(len(eggs)):
            eggs[lane] *= math.exp(-beta * eggs[lane])
    elif crowding == Crowding.CEILING:
        store(eggs, load(eggs) / greater(beta * load(eggs), 1.0))


@helper
def survive(fish: Array, cells: Array, layout: Layout) -> None:
    """Oldest first, so that each class reads its parent before that changes."""
    for c in range(len(fish) - 1, 0, -1):
        entering, stay = load(cells[c - 1]) * load(fish[layout.parent[c]]), layout.stay_column[c]
        if stay == NONE:
            store(fish[c], entering)
        else:
            store(fish[c], entering + load(cells[stay]) * load(fish[c]))


@helper
def survive_whole(
    fish: Array, cells: Array, layout: Layout, unplaced: Array, keys: Values, dice: Dice
) -> None:
    """Each fish has one fate: a multinomial, drawn as binomials on those not yet placed."""
    for c in range(len(fish)):
        store(unplaced[c], 1.0)
    for c in range(len(fish) - 1, 0, -1):
        parent, enter = layout.parent[c], load(cells[c - 1])
        parents = load(fish[parent])
        if parent == 0:
            number = poissons(bits(keys, c), enter * parents, dice)
        else:
            left = load(unplaced[parent])
            number = binomials(bits(keys, c), parents, enter / greater(left, 1e-300), dice)
            store(fish[parent], parents - number)
            store(unplaced[parent], left - enter)
        if layout.stay_column[c] != NONE:
            stay = load(cells[layout.stay_column[c]]) / greater(load(unplaced[c]), 1e-300)
            number += binomials(bits(keys, len(fish) + c), load(fish[c]), stay, dice)
        store(fish[c], number)


@helper
def thin_whole(fish: Array, lane: int, spared: float, key: int) -> None:
    fish[0, lane] *= spared
    for c in range(1, len(fish)):
        fish[c, lane] = binomial(bits(key, c), fish[c, lane], spared)


@helper
def thin(fish: Array, lane: int, spared: float) -> None:
    for c in range(len(fish)):
        fish[c, lane] *= spared


@helper
def tally(fish: Array, weights: Array) -> Values:
    count = in_every_lane(0.0)
    for c in range(len(fish)):
        if weights[c]:
            count += weights[c] * load(fish[c])
    return count


@helper
def hatched(fish: Array) -> Values:
    total = in_every_lane(0.0)
    for c in range(1, len(fish)):
        total += load(fish[c])
    return total


@helper
def copy_lanes(target: Array, source: Array, chosen: int) -> None:
    while chosen:
        lane, chosen = first_lane(chosen)
        for c in range(len(source)):
            target[c, lane] = source[c, lane]


@helper
def multiply(row: Array, by: Values) -> None:
    store(row, load(row) * by)


@helper
def add(row: Array, more: Values) -> None:
    store(row, load(row) + more)
