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

# The score that survival's family shares is that of mortality.
WITH_MORTALITY, AGAINST_MORTALITY = 1, -1
# The parameters that set the level of a family of rates, and how they follow its score.
TIED_PARAMETERS = {
    "lorenzen.m0": ("survival", WITH_MORTALITY),
    "lorenzen.temperature": ("survival", WITH_MORTALITY),
    "lorenzen.oldest_age": ("survival", AGAINST_MORTALITY),
    "power.a": ("fecundity", 1),
}
FIRST_LATER_AGE = 2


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
        self, key: str, rate: float | Distribution, kind: Kind, family: str = "", age: int = 0
    ) -> Array:
        return column(central(rate))

    def mortality_factor(self, cv: float, age: int) -> Array | None:
        return None

    def first_year_factor(self, sdlog: float) -> Array:
        return column(1.0)

    def formula(self, key: str, formula: Formula) -> dict[str, Array]:
        """Its parameters. A fit's error is not among what varies from year to year."""
        return {
            name: self._parameter(f"{key}.{name}", name, rate)
            for name, rate in formula
            if isinstance(rate, float | Distribution)
        }

    def _parameter(self, key: str, name: str, rate: float | Distribution) -> Array:
        return column(central(rate))


class Random(Central):
    """A good year is good for every rate that is tied, however its noise is written."""

    def __init__(self, sampling: Sampling, seed: int, correlation: Correlation) -> None:
        self.sampling, self.seed, self.correlation = sampling, seed, correlation
        self.common: dict[str, list[Array]] = {}  # the scores that a family of rates shares

    def value(
        self, key: str, rate: float | Distribution, kind: Kind, family: str = "", age: int = 0
    ) -> Array:
        if not isinstance(rate, Distribution):
            return column(rate)
        sign = AGAINST_MORTALITY if family == "survival" else 1
        scores = self._related(key, family, age, sign) if family else self._scores(key)
        return self._values(rate, kind, scores)

    def mortality_factor(self, cv: float, age: int) -> Array | None:
        if not cv:
            return None
        return self._mortality_noise(
            cv, self._related("mortality", "survival", age, WITH_MORTALITY)
        )

    def first_year_factor(self, sdlog: float) -> Array:
        if not sdlog:
            return column(1.0)
        return np.exp(sdlog * self._related("first_year", "survival", 1, AGAINST_MORTALITY))

    def _parameter(self, key: str, name: str, rate: float | Distribution) -> Array:
        if not isinstance(rate, Distribution):
            return column(rate)
        family, sign = TIED_PARAMETERS.get(f"{key.split('.')[-2]}.{name}", ("", 1))
        tied = family and getattr(self.correlation, family) != 0
        scores = self._related(key, family, FIRST_LATER_AGE, sign) if tied else self._scores(key)
        return self._values(rate, "signed" if name == "t0" else "count", scores)

    def _values(self, rate: Distribution, kind: Kind, scores: Array) -> Array:
        return from_scores(rate, kind, scores)

    def _mortality_noise(self, cv: float, scores: Array) -> Array:
        return mortality_noise(cv, scores)

    def _related(self, key: str, family: str, age: int, sign: int) -> Array:
        """Survival is placed by the age reached, so the first year's is 1."""
        within = getattr(self.correlation, family)
        apart = family == "survival" and age == 1 and self.correlation.first_year is not None
        if isinstance(within, Falling):
            chained = self._chained(family, within.neighbours, FIRST_LATER_AGE if apart else age)
            weight = self.correlation.first_year if apart else 1.0
            return self._mixed(sign * chained, weight or 0.0, f"{key}.{age}")
        if within == 0:
            return self._scores(f"{key}.{age}")
        weight = (self.correlation.first_year or 0.0) / within**0.5 if apart else within**0.5
        return self._mixed(sign * self._chained(family, 1.0, 0), weight, f"{key}.{age}")

    def _chained(self, family: str, neighbours: float, age: int) -> Array:
        """The family's score at an age, each tied to that of the age before."""
        if family not in self.common:
            self.common[family] = [self._scores(family)]
        chain = self.common[family]
        while len(chain) <= age:
            chain.append(self._mixed(chain[-1], neighbours, f"{family}.{len(chain)}"))
        return chain[age]

    def _mixed(self, common: Array, weight: float, own_key: str) -> Array:
        if abs(weight) >= 1:
            return np.sign(weight) * common
        return weight * common + np.sqrt(1 - weight**2) * self._scores(own_key)

    def _scores(self, key: str) -> Array:
        scores, shared = self._shuffled(key), self.sampling.correlation
        if shared < 1:
            own = self._shuffled(f"{key} at {self.sampling.site}")
            scores = np.sqrt(shared) * scores + np.sqrt(1 - shared) * own
            scores /= scores.std()  # so that each site varies by just what the file states
        return scores

    def _shuffled(self, key: str) -> Array:
        generator = np.random.default_rng([self.seed, self.sampling.block, named_number(key)])
        return generator.permutation(even_scores(self.sampling.size))


def named_number(name: str) -> int:
    return int.from_bytes(hashlib.sha256(name.encode()).digest()[:8])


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
def even_scores(size: int) -> Array:
    return ndtri((np.arange(size) + 0.5) / size)
