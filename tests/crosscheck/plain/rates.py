"""A vital rate, and the value that it takes in a year with a given normal score."""

from dataclasses import dataclass, replace
from functools import cache

import numpy as np
from scipy import stats

SCORES = np.linspace(-6, 6, 241)


@cache
def beta_quantiles(a, b):
    return stats.beta.ppf(stats.norm.cdf(SCORES), a, b)


def beta_at(scores, mean, sd):
    """Read from a table, as the exact quantile would take most of the running time."""
    total = mean * (1 - mean) / sd**2 - 1
    return np.interp(scores, SCORES, beta_quantiles(mean * total, (1 - mean) * total))


@dataclass(frozen=True)
class Rate:
    """`written` is the file's own value. A calibration moves `centre` away from it."""

    centre: float
    written: float
    noise: str = "none"
    spread: float = 0.0

    def moved_to(self, centre):
        return replace(self, centre=centre)

    def at(self, scores):
        """A high score is a good year, however the noise is written."""
        match self.noise:
            case "none":
                return np.full(scores.shape, self.centre)
            case "lognormal":
                return self.centre * np.exp(self.spread * scores)
            case "lognormal_with_mean":
                sdlog = np.sqrt(np.log1p((self.spread / self.written) ** 2))
                return self.centre * np.exp(sdlog * scores - sdlog**2 / 2)
            case "beta":
                return self.centre / self.written * beta_at(scores, self.written, self.spread)
            case "uniform":
                drawn = self.written + self.spread * (stats.norm.cdf(scores) - 0.5)
                return self.centre / self.written * drawn
            case "mortality":
                return self.centre ** (2 * beta_at(-scores, 0.5, self.spread / 2))
        raise ValueError(self.noise)


def read_rate(entry, is_share):
    match entry:
        case {"median": median, "sdlog": sdlog}:
            return Rate(median, median, "lognormal", sdlog)
        case {"mean": mean, "sd": sd}:
            return Rate(mean, mean, "beta" if is_share else "lognormal_with_mean", sd)
        case {"uniform": [low, high]}:
            return Rate((low + high) / 2, (low + high) / 2, "uniform", high - low)
    return Rate(float(entry), float(entry))


def span(text, last=None):
    """The whole numbers of `3`, `2-4`, or `5-` up to the last."""
    first, dash, end = str(text).partition("-")
    if not dash:
        return [int(first)]
    return list(range(int(first), int(end or last) + 1))
