"""Random numbers addressed by seed, run and year, so that threads cannot change them."""

import math

import numpy as np
from scipy.special import ndtri

from rpa.core.arrays import Array, Values
from rpa.engine.compiling import called, helper
from rpa.engine.inputs import Dice
from rpa.engine.lanes import as_float, first_lane, floor, load, look_up, sqrt, store

STEP = np.uint64(0x9E3779B97F4A7C15)
BITS_OF_ONE = np.float64(1).view(np.uint64)
# Below a mean of FEW fish, draws are exact. Above it, an expansion on a table of normal scores
# is several times as fast, and each cumulative chance is right to within 0.0002.
FEW, SCORE_BITS = 20, 14
SCORES = ndtri((np.arange(2**SCORE_BITS) + 0.5) / 2**SCORE_BITS).astype(np.float32)

NO_OWNER = np.uint64(0)
# Each run has its own stream for each source of chance, so that no option shifts another's draws.
MATRICES, STRIKES, SEVERITY, FATES, VICTIMS, OWN_STRIKES, SIZES, TRANSFERS = range(8)
SOURCES = 8


@helper
def bits(key: Values, counter: Values) -> Values:
    """Number `counter` of the SplitMix64 stream that starts at `key`."""
    z = key + (np.uint64(counter) + np.uint64(1)) * STEP
    z = (z ^ (z >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    z = (z ^ (z >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return z ^ (z >> np.uint64(31))


@helper
def stream(seed: Values, run: int, source: int) -> Values:
    return bits(bits(np.uint64(seed), run), source)


@helper
def own(key: Values, owner: Values) -> Values:
    """The stream of one site or transfer. With no owner, the run's own."""
    return bits(key, owner) if owner else key


@helper
def normal(key: Values) -> Values:
    return look_up(SCORES, key >> np.uint64(64 - SCORE_BITS))


@helper
def uniform(key: Values, counter: Values) -> Values:
    return _share(bits(key, counter))


@helper
def _share(key: Values) -> Values:
    """The top 52 bits, as the middle of one of that many equal parts of 0 to 1."""
    return as_float((key >> np.uint64(12)) | BITS_OF_ONE) - (1 - 2.0**-53)


@helper
def quantile(table: Array, chance: float) -> float:
    position = chance * (len(table) - 1)
    below = int(position)
    return table[below] + (position - below) * (table[below + 1] - table[below])


@called
def binomial(key: Values, trials: float, chance: float) -> float:
    """By inversion, so that runs of different sizes on the same key share their luck."""
    if trials <= 0 or chance <= 0 or chance >= 1:
        return trials if chance >= 1 else 0.0
    if trials * chance < FEW and chance <= 0.5:
        return _few_successes(_share(key), trials, chance)
    if trials * (1 - chance) < FEW:
        return trials - _few_successes(1 - _share(key), trials, 1 - chance)
    return _many(key, trials * chance, chance)


@called
def poisson(key: Values, mean: float) -> float:
    return _few_births(_share(key), mean) if mean < FEW else _many(key, mean, 0.0)


@called
def _throw(dice: Dice) -> None:
    """The lanes with many fish are drawn at once, and the others one by one."""
    trials, chances = load(dice.trials), load(dice.chances)
    few = (trials * chances < FEW) | (trials * (1 - chances) < FEW)
    store(dice.drawn, _many(load(dice.keys), trials * chances, chances))
    while few:
        lane, few = first_lane(few)
        dice.drawn[lane] = binomial(dice.keys[lane], dice.trials[lane], dice.chances[lane])


@helper
def binomials(keys: Values, trials: Values, chances: Values, dice: Dice) -> Values:
    store(dice.keys, keys)
    store(dice.trials, trials)
    store(dice.chances, chances)
    _throw(dice)
    return load(dice.drawn)


@helper
def poissons(keys: Values, means: Values, dice: Dice) -> Values:
    store(dice.keys, keys)
    store(dice.trials, means)
    store(dice.drawn, _many(keys, means, 0.0))
    few = means < FEW
    while few:
        lane, few = first_lane(few)
        dice.drawn[lane] = poisson(dice.keys[lane], dice.trials[lane])
    return load(dice.drawn)


@helper
def _many(key: Values, mean: Values, p: Values) -> Values:
    """The Cornish-Fisher expansion of the binomial quantile; with p = 0, of the Poisson."""
    z, spread = normal(key), p * (1 - p)
    sd = sqrt(mean * (1 - p))
    skew = (1 - 2 * p) * (z * z - 1) / 6
    tails = z * (14 * spread - 2 - (1 + 2 * spread) * z * z) / (72 * sd)
    return floor(mean + sd * z + skew + tails + 0.5)


@helper
def _few_successes(left: float, n: float, p: float) -> float:
    mass, odds, k = math.exp(n * math.log1p(-p)), p / (1 - p), 0.0
    while left > mass and k < min(n, 200):
        left -= mass
        mass *= odds * (n - k) / (k + 1)
        k += 1
    return k


@helper
def _few_births(left: float, mean: float) -> float:
    mass, k = math.exp(-mean), 0.0
    while left > mass and k < 200:
        left -= mass
        k += 1
        mass *= mean / k
    return k
