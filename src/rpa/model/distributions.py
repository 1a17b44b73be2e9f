"""Standard normal scores to draws of a rate. Every distribution goes this way, for the copula."""

from functools import lru_cache
from typing import Literal, TypeAlias

import numpy as np
from scipy.special import betaincinv, ndtr

from rpa.core.arrays import Array
from rpa.schema.values import Distribution

Kind: TypeAlias = Literal["share", "count", "signed"]
WIDEST_SCORE, NODES = 6.0, 601


def from_scores(rate: Distribution, kind: Kind, scores: Array) -> Array:
    if rate.uniform:
        return rate.uniform[0] + (rate.uniform[1] - rate.uniform[0]) * ndtr(scores)
    if rate.median:
        return rate.median * np.exp((rate.sdlog or 0.0) * scores)
    mean, sd = rate.mean or 0.0, rate.sd or 0.0
    if kind == "signed" or sd <= 1e-6 * mean:
        return mean + sd * scores
    if kind == "share":
        return beta(mean, sd, scores)
    sdlog = np.sqrt(np.log1p((sd / mean) ** 2))
    return mean * np.exp(sdlog * scores - sdlog**2 / 2)


def mortality_noise(cv: float, scores: Array) -> Array:
    """A factor on mortality: symmetric about 1, nearly normal, and never negative."""
    return 2 * beta(0.5, max(cv, 1e-6) / 2, scores)


def beta(mean: float, sd: float, scores: Array) -> Array:
    # The exact quantile costs a microsecond or more, so it is tabled on the scores.
    table = _beta_table(mean, sd)
    position = (np.clip(scores / WIDEST_SCORE, -1, 1 - 1e-12) + 1) * (NODES - 1) / 2
    below = position.astype(np.intp)
    return table[below] + (position - below) * np.diff(table)[below]


@lru_cache(maxsize=256)
def _beta_table(mean: float, sd: float) -> Array:
    size = mean * (1 - mean) / sd**2 - 1
    chances = ndtr(np.linspace(-WIDEST_SCORE, WIDEST_SCORE, NODES))
    return betaincinv(mean * size, (1 - mean) * size, chances)
