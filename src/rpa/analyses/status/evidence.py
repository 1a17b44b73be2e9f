"""What is known of a population or a total, for the criteria: its mature fish and its trend."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from statistics import NormalDist

import numpy as np

from rpa.core.arrays import Array
from rpa.model.draws import even_scores
from rpa.schema.populations import Trend
from rpa.simulation.plan import Site

DRAWS = 20_000  # of a sum of uncertain sizes


@dataclass(frozen=True)
class Evidence:
    sites: Sequence[Site]
    trends: Sequence[Trend | None]

    @cached_property
    def sizes(self) -> Array:
        """In mature fish of both sexes."""
        return np.array([site.size * (site.model.mature @ site.start) for site in self.sites])

    @property
    def size(self) -> float:
        return float(f"{self.sizes.sum():.12g}")  # so that rounding cannot cross a limit

    def chance_under(self, limit: float) -> float | None:
        """None where no size has bounds."""
        if not any(any(site.size_spread) for site in self.sites):
            return None
        return float((self._drawn_sizes < limit).mean())

    @property
    def has_trend(self) -> bool:
        """A total needs that of every population that has fish."""
        stocked = [trend for trend, size in zip(self.trends, self.sizes, strict=True) if size]
        return all(stocked or self.trends)

    def decline(self, years: float, limit: float) -> tuple[float, float | None]:
        """Over the years to come, or for negative years those past; and its chance of the limit.

        Each population follows its own trend, so a total's is not the mean of theirs.
        """
        weights = self.sizes if self.sizes.any() else np.ones(len(self.sizes))
        pairs = [(trend, w) for trend, w in zip(self.trends, weights, strict=True) if trend and w]
        then = np.array([weight * math.exp(trend.mu * years) for trend, weight in pairs])
        mu = math.log(then.sum() / weights.sum()) / years
        decline, errors = -math.expm1(mu * abs(years)), [trend.se for trend, _ in pairs]
        if None in errors:
            return decline, None
        se = float(np.linalg.norm(then / then.sum() * np.array(errors, float)))
        if not se:
            return decline, float(decline >= limit)
        return decline, NormalDist(mu, se).cdf(math.log(1 - limit) / abs(years))

    @cached_property
    def _drawn_sizes(self) -> Array:
        """Each from evenly spaced quantiles, in an order of its own."""
        scores, rng = even_scores(DRAWS), np.random.default_rng(0)
        total = np.zeros(DRAWS)
        for site, size in zip(self.sites, self.sizes, strict=True):
            total += rng.permutation(
                size * np.exp(scores * np.where(scores < 0, *site.size_spread))
            )
        return total
