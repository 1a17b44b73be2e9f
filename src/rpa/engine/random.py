"""Random numbers addressed by seed, run and year, so that threads cannot change them."""

import math

import numpy as np

from rpa.arrays import Array, Values
from rpa.engine.compiling import compiled, inlined

STEP = np.uint64(0x9E3779B97F4A7C15)
# Past this many fish the noise is under a millionth of the count, and lgamma loses its digits.
COUNTLESS = 1e12


@inlined
def bits(key: Values, counter: Values) -> Values:
    """Number `counter` of the SplitMix64 stream that starts at `key`."""
    z = key + (np.uint64(counter) + np.uint64(1)) * STEP
    z = (z ^ (z >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    z = (z ^ (z >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return z ^ (z >> np.uint64(31))


@inlined
def uniform(key: Values, counter: Values) -> Values:
    return (np.int64(bits(key, counter) >> np.uint64(12)) + 0.5) * 2.0**-52


@inlined
def quantile(table: Array, chance: float) -> float:
    position = chance * (len(table) - 1)
    below = int(position)
    return table[below] + (position - below) * (table[below + 1] - table[below])


@compiled
def binomial(key: Values, trials: float, chance: float) -> float:
    if trials <= 0 or chance <= 0:
        return 0.0
    if chance >= 1 or trials > COUNTLESS:
        return np.rint(trials * min(chance, 1.0))
    p = min(chance, 1 - chance)
    rarer = _few_successes(key, trials, p) if trials * p < 10 else _many_successes(key, trials, p)
    return rarer if chance <= 0.5 else trials - rarer


@inlined
def _few_successes(key: Values, n: float, p: float) -> float:
    left, mass, k = uniform(key, 0), math.exp(n * math.log1p(-p)), 0.0
    while left > mass and k < min(n, 200):
        left -= mass
        mass *= (n - k) * p / ((k + 1) * (1 - p))
        k += 1
    return k


@inlined
def _many_successes(key: Values, n: float, p: float) -> float:
    """Transformed rejection with squeeze (Hörmann 1993, algorithm BTRS)."""
    sd = math.sqrt(n * p * (1 - p))
    b = 1.15 + 2.53 * sd
    a = -0.0873 + 0.0248 * b + 0.01 * p
    tries = 0
    while True:
        u, v = uniform(key, tries) - 0.5, uniform(key, tries + 1)
        tries += 2
        edge = 0.5 - abs(u)
        k = np.floor((2 * a / edge + b) * u + n * p + 0.5)
        if k < 0 or k > n:
            continue
        if edge >= 0.07 and v <= 0.92 - 4.2 / b:
            return k
        mode = np.floor((n + 1) * p)
        log_ratio = _log_factorial(mode) + _log_factorial(n - mode)
        log_ratio += (k - mode) * math.log(p / (1 - p)) - _log_factorial(k) - _log_factorial(n - k)
        if math.log(v * (2.83 + 5.1 / b) * sd / (a / edge**2 + b)) <= log_ratio:
            return k


@compiled
def poisson(key: Values, mean: float) -> float:
    """Inversion for small means, else transformed rejection (Hörmann 1993, algorithm PTRS)."""
    if mean > COUNTLESS:
        return np.rint(mean)
    if mean < 10:
        left, mass, k = uniform(key, 0), math.exp(-mean), 0.0
        while left > mass and k < 200:
            left -= mass
            k += 1
            mass *= mean / k
        return k
    b = 0.931 + 2.53 * math.sqrt(mean)
    a = -0.059 + 0.02483 * b
    tries = 0
    while True:
        u, v = uniform(key, tries) - 0.5, uniform(key, tries + 1)
        tries += 2
        edge = 0.5 - abs(u)
        k = np.floor((2 * a / edge + b) * u + mean + 0.43)
        if edge >= 0.07 and v <= 0.9277 - 3.6224 / (b - 2):
            return k
        if k < 0 or (edge < 0.013 and v > edge):
            continue
        hat = v * (1.1239 + 1.1328 / (b - 3.4)) / (a / edge**2 + b)
        if math.log(hat) <= k * math.log(mean) - mean - _log_factorial(k):
            return k


LOG_FACTORIALS = np.array([math.lgamma(k + 1) for k in range(256)])


@compiled
def _log_factorial(k: float) -> float:
    # Stirling's series is good to 1e-10 from here up, and faster than lgamma.
    if k < len(LOG_FACTORIALS):
        return LOG_FACTORIALS[int(k)]
    return (k + 0.5) * math.log(k) - k + 0.9189385332046728 + 1 / (12 * k)
