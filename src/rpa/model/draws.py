"""Random values for a species' parameters.

Each parameter has its own stream, named by its key, so scenarios and the points of a sweep share
their random numbers. Each stream is a Latin hypercube: its values cover the distribution evenly.
"""

import hashlib
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from scipy.special import ndtri

from rpa.core.arrays import Array, column
from rpa.model.distributions import Kind, from_scores, mortality_noise
from rpa.schema.blocks import UNLOGGED, Formula
from rpa.schema.dynamics import Correlation, Falling
from rpa.schema.values import Distribution, central


class Sampling(NamedTuple):
    """Which random draws of a life history."""

    size: int
    years: int = 0  # if given, draw `year * runs + run` is of a series that is correlated in time
    block: int = 0  # another block has other draws
    correlation: float = 1.0  # with the years of the other sites
    site: str = ""


class Central:
    """No randomness: each parameter at its central value."""

    def value(
        self, key: str, rate: float | Distribution, kind: Kind, family: str = "", step: int = 0
    ) -> Array:
        return column(central(rate))

    def noise(self, key: str, cv: float, step: int) -> Array | None:
        return None

    def formula(self, key: str, formula: Formula) -> dict[str, Array]:
        return {
            name: self.value(f"{key}.{name}", rate, "signed" if name == "t0" else "count")
            for name, rate in formula
            if name != "error" and rate is not None
        }


class Random(Central):
    def __init__(self, sampling: Sampling, seed: int, correlation: Correlation) -> None:
        self.sampling, self.seed, self.correlation = sampling, seed, correlation
        self.chains: dict[str, list[Array]] = {}

    def value(
        self, key: str, rate: float | Distribution, kind: Kind, family: str = "", step: int = 0
    ) -> Array:
        if not isinstance(rate, Distribution):
            return column(rate)
        scores = self._related(key, family, step) if family else self._scores(key)
        return from_scores(rate, kind, scores)

    def noise(self, key: str, cv: float, step: int) -> Array | None:
        return mortality_noise(cv, self._related(key, "survival", step)) if cv else None

    def formula(self, key: str, formula: Formula) -> dict[str, Array]:
        values = super().formula(key, formula)
        if formula.error:
            scores = np.array([self._scores(f"{key}.error.{name}") for name in formula.error.of])
            values = with_error(values, formula, scores)
        return values

    def _related(self, key: str, family: str, step: int) -> Array:
        within = getattr(self.correlation, family)
        if isinstance(within, Falling):
            chain, rho = self.chains.setdefault(key, []), within.neighbours
            while len(chain) <= step:
                new = self._scores(f"{key}.{len(chain)}" if chain else family)
                chain.append(rho * chain[-1] + np.sqrt(1 - rho**2) * new if chain else new)
            return chain[step]
        if within == 0:
            return self._scores(f"{key}.{step}")
        if family not in self.chains:
            self.chains[family] = [self._scores(family)]
        if within == 1:
            return self.chains[family][0]
        own = self._scores(f"{key}.{step}")
        return np.sqrt(within) * self.chains[family][0] + np.sqrt(1 - within) * own

    def _scores(self, key: str) -> Array:
        scores, shared = self._shuffled(key), self.sampling.correlation
        if shared < 1:
            own = self._shuffled(f"{key} at {self.sampling.site}")
            scores = np.sqrt(shared) * scores + np.sqrt(1 - shared) * own
            scores /= scores.std()  # so that each site varies by just what the file states
        if self.sampling.years:
            series, rho = scores.reshape(self.sampling.years, -1), self.correlation.years
            for year in range(1, len(series)):
                series[year] = rho * series[year - 1] + np.sqrt(1 - rho**2) * series[year]
        return scores

    def _shuffled(self, key: str) -> Array:
        name = int.from_bytes(hashlib.sha256(key.encode()).digest()[:8])
        generator = np.random.default_rng([self.seed, self.sampling.block, name])
        return generator.permutation(_even_scores(self.sampling.size))


def with_error(values: dict[str, Array], formula: Formula, scores: Array) -> dict[str, Array]:
    """Fitted parameters moved by their joint error, given a row of normal scores for each."""
    assert formula.error
    covariance = np.array(formula.error.covariance)
    # A trace of jitter lets an exact fit, whose covariance is singular, factorise too.
    jitter = np.diag(1e-9 * np.diag(covariance) + 1e-30)
    errors = np.linalg.cholesky(covariance + jitter) @ scores
    return values | {
        name: values[name] + error if name in UNLOGGED else values[name] * np.exp(error)
        for name, error in zip(formula.error.of, errors, strict=True)
    }


@lru_cache(maxsize=4)
def _even_scores(size: int) -> Array:
    return ndtri((np.arange(size) + 0.5) / size)
