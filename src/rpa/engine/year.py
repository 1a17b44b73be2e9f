"""One year in the life of a population, touching only the non-zero cells."""

import math

import numpy as np

from rpa.core.arrays import Array, Values
from rpa.engine.compiling import inlined
from rpa.engine.inputs import Feedback, Tree
from rpa.engine.random import binomial, bits, poisson


@inlined
def spawn(fish: Array, cells: Array, tree: Tree) -> None:
    eggs = 0.0
    for j in range(len(tree.breeders)):
        eggs += cells[np.uintp(tree.births_column + j)] * fish[tree.breeders[j]]
    fish[0] = eggs


@inlined
def miss_mates(fish: Array, cells: Array, tree: Tree, feedback: Feedback) -> None:
    if feedback.allee > 0:
        mature = 0.0
        for j in range(len(tree.breeders)):
            mature += cells[tree.births_column + len(tree.breeders) + j] * fish[tree.breeders[j]]
        fish[0] *= mature**2 / (feedback.allee**2 + mature**2)


@inlined
def crowd(fish: Array, feedback: Feedback) -> None:
    crowding = feedback.beta * fish[0]
    if feedback.curve == 1:
        fish[0] /= 1 + crowding
    elif feedback.curve == 2:
        fish[0] *= math.exp(-crowding)
    elif feedback.curve == 3:
        fish[0] /= max(crowding, 1.0)


@inlined
def survive(fish: Array, cells: Array, tree: Tree) -> float:
    """Returns the count. Oldest first, so that each class reads its parent before that changes."""
    count = 0.0
    for back in range(1, len(fish)):
        c = np.uintp(len(fish) - back)
        number = cells[c - np.uintp(1)] * fish[tree.parent[c]]
        if tree.stay_column[c]:
            number += cells[tree.stay_column[c]] * fish[c]
        fish[c] = number
        count += tree.counted[c] * number
    return count


@inlined
def survive_whole(fish: Array, cells: Array, tree: Tree, left: Array, key: Values) -> float:
    """Each fish has one fate: a multinomial, drawn as binomials on those not yet placed."""
    count = 0.0
    for c in range(len(fish)):
        left[c] = 1.0
    for c in range(len(fish) - 1, 0, -1):
        parent, enter = tree.parent[c], cells[c - 1]
        if parent == 0:
            number = poisson(bits(key, c), enter * fish[0])
        else:
            number = binomial(bits(key, c), fish[parent], enter / max(left[parent], 1e-300))
            fish[parent] -= number
            left[parent] -= enter
        if tree.stay_column[c]:
            stay = cells[tree.stay_column[c]] / max(left[c], 1e-300)
            number += binomial(bits(key, len(fish) + c), fish[c], stay)
        fish[c] = number
        count += tree.counted[c] * number
    return count


@inlined
def strike(fish: Array, spared: float, whole: bool, key: Values) -> None:
    fish[0] *= spared
    for c in range(1, len(fish)):
        fish[c] = binomial(bits(key, c), fish[c], spared) if whole else fish[c] * spared


@inlined
def tally(fish: Array, weights: Array) -> float:
    count = 0.0
    for c in range(len(fish)):
        count += weights[c] * fish[c]
    return count


@inlined
def hatched(fish: Array) -> float:
    total = 0.0
    for c in range(1, len(fish)):
        total += fish[c]
    return total
