"""One year in the life of a population, in every lane, touching only the non-zero cells."""

import math

import numpy as np

from rpa.core.arrays import Array, Values
from rpa.engine.compiling import helper, inlined, prefetch
from rpa.engine.inputs import NONE, Crowding, Layout, Scaling, Years
from rpa.engine.random import binomial, bits, own, poisson, uniform

CELLS_IN_A_CACHE_LINE = 8


@helper
def pick(rows: Array, years: Years, keys: Array, owner: int, first: int, year: int) -> None:
    """The year's matrix for each lane; `first` is the first lane's place in the batch."""
    if len(years.order):
        last = len(years.order) - 1
        for lane in range(len(rows)):
            rows[lane] = years.order[min(first + lane, last), year]
    else:
        for lane in range(len(rows)):
            rows[lane] = uniform(own(keys[lane], owner), year) * years.pools.shape[1]


@helper
def gather(cells: Array, pool: Array, rows: Array, coming: Array) -> None:
    """Each lane's matrix, out of the pool. The rows that come next are sent for meanwhile."""
    width = pool.shape[1]
    for lane in range(len(rows)):
        for column in range(0, width + CELLS_IN_A_CACHE_LINE - 1, CELLS_IN_A_CACHE_LINE):
            prefetch(pool, coming[lane], min(column, width - 1))
        matrix = pool[rows[lane]]
        for column in range(width):
            cells[column, lane] = matrix[column]


@helper
def scale(cells: Array, scaling: Scaling, factor_set: int, allowed: Array) -> None:
    for rate in range(len(scaling.columns)):
        factor = scaling.factors[factor_set, rate]
        if factor == 1:
            continue
        limit, stay = scaling.limit_column[rate], scaling.stay_column[rate]
        for lane in range(len(allowed)):
            allowed[lane] = factor if limit == NONE else min(factor, cells[limit, lane])
        for column in scaling.columns[rate]:
            if column != NONE:
                for lane in range(len(allowed)):
                    cells[column, lane] *= allowed[lane]
        if stay != NONE:  # the limit is 1 / γ
            for lane in range(len(allowed)):
                room = cells[limit, lane]
                cells[stay, lane] *= (room - allowed[lane]) / max(room - 1, 1e-300)


@helper
def spawn(fish: Array, cells: Array, layout: Layout) -> None:
    eggs = fish[0]
    for lane in range(len(eggs)):
        eggs[lane] = 0.0
    for at in range(len(layout.breeders)):
        births, parents = cells[layout.births_column + at], fish[layout.breeders[at]]
        for lane in range(len(eggs)):
            eggs[lane] += births[lane] * parents[lane]


@helper
def share_mating(fish: Array, cells: Array, layout: Layout, allee: float, lane: int) -> float:
    if allee == 0:
        return 1.0
    mature = 0.0
    for at in range(len(layout.breeders)):
        mature += cells[layout.maturity_column + at, lane] * fish[layout.breeders[at], lane]
    return mature**2 / (allee**2 + mature**2)


@helper
def miss_mates(fish: Array, cells: Array, layout: Layout, allee: float) -> None:
    if allee > 0:
        for lane in range(fish.shape[1]):
            fish[0, lane] *= share_mating(fish, cells, layout, allee, lane)


@helper
def crowd(eggs: Array, crowding: int, beta: float) -> None:
    if crowding == Crowding.BEVERTON_HOLT:
        for lane in range(len(eggs)):
            eggs[lane] /= 1 + beta * eggs[lane]
    elif crowding == Crowding.RICKER:
        for lane in range(len(eggs)):
            eggs[lane] *= math.exp(-beta * eggs[lane])
    elif crowding == Crowding.CEILING:
        for lane in range(len(eggs)):
            eggs[lane] /= max(beta * eggs[lane], 1.0)


@helper
def survive(fish: Array, cells: Array, layout: Layout) -> None:
    """Oldest first, so that each class reads its parent before that changes."""
    for c in range(len(fish) - 1, 0, -1):
        number, parents, enter = fish[c], fish[layout.parent[c]], cells[c - 1]
        if layout.stay_column[c] == NONE:
            for lane in range(len(number)):
                number[lane] = enter[lane] * parents[lane]
        else:
            stay = cells[layout.stay_column[c]]
            for lane in range(len(number)):
                number[lane] = enter[lane] * parents[lane] + stay[lane] * number[lane]


@helper
def survive_whole(
    fish: Array, cells: Array, layout: Layout, unplaced: Array, lane: int, key: int
) -> None:
    """Each fish has one fate: a multinomial, drawn as binomials on those not yet placed."""
    for c in range(len(fish)):
        unplaced[c] = 1.0
    for c in range(len(fish) - 1, 0, -1):
        parent, enter = layout.parent[c], cells[c - 1, lane]
        if parent == 0:
            number = poisson(bits(key, c), enter * fish[0, lane])
        else:
            chance = enter / max(unplaced[parent], 1e-300)
            number = binomial(bits(key, c), fish[parent, lane], chance)
            fish[parent, lane] -= number
            unplaced[parent] -= enter
        if layout.stay_column[c] != NONE:
            stay = cells[layout.stay_column[c], lane] / max(unplaced[c], 1e-300)
            number += binomial(bits(key, len(fish) + c), fish[c, lane], stay)
        fish[c, lane] = number


@helper
def thin(fish: Array, lane: int, spared: float, whole_fish: bool, key: int) -> None:
    fish[0, lane] *= spared
    for c in range(1, len(fish)):
        if whole_fish:
            fish[c, lane] = binomial(bits(key, c), fish[c, lane], spared)
        else:
            fish[c, lane] *= spared


@helper
def tally(count: Array, fish: Array, weights: Array) -> None:
    for lane in range(len(count)):
        count[lane] = 0.0
    for c in range(len(fish)):
        weight, number = weights[c], fish[c]
        if weight:
            for lane in range(len(count)):
                count[lane] += weight * number[lane]


@inlined
def hatched(fish: Array, lane: int) -> float:
    total = 0.0
    for c in range(1, len(fish)):
        total += fish[c, lane]
    return total


@inlined
def copy_lane(target: Array, source: Array, lane: int) -> None:
    for c in range(len(source)):
        target[c, lane] = source[c, lane]


@inlined
def fill(row: Array, value: float) -> None:
    for lane in range(len(row)):
        row[lane] = value


@inlined
def no_key() -> Values:
    return np.uint64(0)
