"""Fish that are removed, moved or added at the census, and fish that disperse."""

import numpy as np

from rpa.core.arrays import Array
from rpa.engine.compiling import helper
from rpa.engine.inputs import LANES, NONE, Transfers, Workspace
from rpa.engine.lanes import greater, in_every_lane, lesser, load, store
from rpa.engine.random import TRANSFERS, binomial, binomials, bits, own, uniform
from rpa.engine.year import add, tally


@helper
def transfer(transfers: Transfers, whole_fish: bool, year: int, space: Workspace) -> None:
    """In the order given. Fish are taken evenly from those present, and never more than there."""
    for at in range(len(transfers.source)):
        if transfers.amount[at, year] <= 0:
            continue
        if whole_fish:
            for lane in range(LANES):
                key = bits(own(space.keys[TRANSFERS, lane], transfers.key[at]), year)
                _transfer_whole(transfers, at, year, space.fish, lane, key)
        else:
            _transfer_evenly(transfers, at, year, space.fish)


@helper
def _transfer_evenly(transfers: Transfers, at: int, year: int, fish: Array) -> None:
    source, destination = transfers.source[at], transfers.destination[at]
    weights, share = transfers.classes[at], in_every_lane(transfers.amount[at, year])
    if source != NONE:
        share = lesser(1.0, share / greater(tally(fish[source], weights), 1e-300))
    for c in range(len(weights)):
        taken = share * weights[c]
        if source != NONE:
            present = load(fish[source, c])
            taken = lesser(taken * present, present)
            store(fish[source, c], present - taken)
        if destination != NONE:
            add(fish[destination, c], taken * transfers.survival[at])


@helper
def _transfer_whole(
    transfers: Transfers, at: int, year: int, fish: Array, lane: int, key: int
) -> None:
    source, destination = transfers.source[at], transfers.destination[at]
    weights, number = transfers.classes[at], transfers.amount[at, year]
    share, survival = number, transfers.survival[at]
    if source != NONE:
        present = 0.0
        for c in range(len(weights)):
            present += weights[c] * fish[source, c, lane]
        share = min(1.0, number / present) if present > 0 else 0.0
    # Fish are rounded through a running total that starts at random, so none is lost. Eggs are not.
    running, placed = uniform(key, len(weights)), 0.0
    for c in range(len(weights)):
        taken = share * weights[c] * (1.0 if source == NONE else fish[source, c, lane])
        if c > 0:
            running += taken
            taken = np.floor(running) - placed
            placed += taken
        if source != NONE:
            taken = min(taken, fish[source, c, lane])
            fish[source, c, lane] -= taken
        if destination != NONE:
            arrived = binomial(bits(key, c), taken, survival) if c > 0 else taken * survival
            fish[destination, c, lane] += arrived


@helper
def disperse(routes: Transfers, whole_fish: bool, year: int, space: Workspace) -> None:
    """All routes draw on the numbers before any fish arrives."""
    fish, arriving, staying = space.fish, space.arriving, space.staying
    for site in range(len(fish)):
        for c in range(fish.shape[1]):
            staying[site, c] = 1.0
    for at in range(len(routes.source)):
        source, destination = routes.source[at], routes.destination[at]
        share, survival = routes.amount[at, year], routes.survival[at]
        for c in range(fish.shape[1]):
            if routes.classes[at, c] == 0 or share == 0:
                continue
            of_the_rest = min(1.0, share / max(staying[source, c], 1e-300))
            staying[source, c] -= share
            here, there = fish[source, c], arriving[destination, c]
            if whole_fish and c > 0:
                keys = bits(bits(own(load(space.keys[TRANSFERS]), routes.key[at]), year), c)
                leaving = binomials(bits(keys, 0), load(here), of_the_rest, space.dice)
                add(there, binomials(bits(keys, 1), leaving, survival, space.dice))
            else:
                leaving = load(here) * of_the_rest
                add(there, leaving * survival)
            store(here, load(here) - leaving)
    for at in range(len(routes.source)):
        for c in range(fish.shape[1]):
            if routes.classes[at, c]:
                here, there = fish[routes.destination[at], c], arriving[routes.destination[at], c]
                add(here, load(there))
                store(there, 0.0)
