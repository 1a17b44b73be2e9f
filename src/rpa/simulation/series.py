"""Rates for years that are correlated in time: a fresh draw for each year of each run.

An MVP needs hundreds of millions of them, so the work that a pool does once is here made cheap.
"""

import math
from functools import lru_cache

import numpy as np

from rpa.core.arrays import Array
from rpa.core.store import remembered
from rpa.engine.series import deal, interpolate, tie_years
from rpa.model.distributions import Kind, from_scores, mortality_noise
from rpa.model.draws import Random, Sampling, even_scores, named_number
from rpa.model.history import History
from rpa.model.model import Model
from rpa.model.rates import Rates
from rpa.schema.values import Distribution

# Between the nodes of a table, a lognormal with an sdlog of 1 is off by at most 2 in a million.
WIDEST_SCORE, NODES = 8.0, 4097
AT_NODES = np.linspace(-WIDEST_SCORE, WIDEST_SCORE, NODES)
TABLES = 400  # kept at once: two for each class of the longest life cycle


def serial_rates(model: Model, sampling: Sampling) -> Rates:
    biology = model.biology
    draws = Series(sampling, biology.simulation.seed, biology.variation.correlation)
    return History(biology, model.cycle, draws).rates(model.levers)


class Series(Random):
    def _shuffled(self, key: str) -> Array:
        """One shuffled deck of scores, dealt from its own card and with its own stride."""
        size = self.sampling.size
        stride, first = divmod(named_number(f"{self.seed} {self.sampling.block} {key}"), size)
        while math.gcd(stride, size) > 1:
            stride += 1
        scores = np.empty(size)
        deal(_deck(size, self.seed), first, stride % size, scores)
        return scores

    def _scores(self, key: str) -> Array:
        scores = super()._scores(key)
        tie_years(scores.reshape(self.sampling.years, -1), float(self.correlation.years))
        return scores

    def _values(self, rate: Distribution, kind: Kind, scores: Array) -> Array:
        return _read_off(_table_of(rate, kind), scores)

    def _mortality_noise(self, cv: float, scores: Array) -> Array:
        return _read_off(_table_of_noise(cv), scores)


@lru_cache(maxsize=2)
def _deck(size: int, seed: int) -> Array:
    return np.random.default_rng(seed).permutation(even_scores(size))


@remembered(TABLES)
def _table_of(rate: Distribution, kind: Kind) -> Array:
    return _with_rises(from_scores(rate, kind, AT_NODES))


@remembered(TABLES)
def _table_of_noise(cv: float) -> Array:
    return _with_rises(mortality_noise(cv, AT_NODES))


def _with_rises(values: Array) -> Array:
    return np.column_stack([values, np.diff(values, append=values[-1])])


def _read_off(table: Array, scores: Array) -> Array:
    values = np.empty(len(scores))
    interpolate(table, WIDEST_SCORE, scores, values)
    return values
