"""A fished stock at its equilibrium."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from rpa.biology.mortality import share_caught
from rpa.biology.recruitment import equilibrium_crowding, share_mating, share_of_max_survival
from rpa.core.arrays import Array, Values
from rpa.model import density, lotka
from rpa.model.rates import Rate, Rates


@dataclass(frozen=True)
class Stock:
    """Fish spawn at the start of the year, and only that year's spawners meet the fishery."""

    rates: Rates  # by age, unfished and uncrowded
    curve: str
    beta: float
    grams: Array
    later_survival: float  # from when the young are counted to age 1
    allee: float = 0.0
    f: float = 0.0

    def fished(self, f: float) -> "Stock":
        return replace(self, f=f)

    @cached_property
    def spawning(self) -> Array:
        rates = self.rates
        return (
            np.concatenate(rates.maturity) * rates.spawning_share / np.concatenate(rates.interval)
        )

    @cached_property
    def fished_rates(self) -> Rates:
        escaping = 1 + self.spawning * np.expm1(-self.f)
        return self.rates.scaled_each(
            {Rate("survival", c): share for c, share in enumerate(escaping)}
        )

    def holding(self, spawners: float) -> "Stock":
        """With the crowding at which the stock has this many spawners, if any crowding does."""
        potential_eggs = spawners / (self._for_each_egg @ self.spawning)
        mating = self._mating(potential_eggs)
        crowding = equilibrium_crowding(self.curve, self._lifetime_eggs * mating)
        return replace(self, beta=crowding / (potential_eggs * mating) if crowding else math.inf)

    @cached_property
    def state(self) -> str:
        if not self._potential_eggs:
            return "collapses"
        mating = self._mating(self._potential_eggs)
        return "cycles" if density.cycles(self.fished_rates, self.curve, mating) else "steady"

    @cached_property
    def numbers(self) -> Array:
        """By age, with the eggs at age 0."""
        numbers = self._potential_eggs * self._for_each_egg
        numbers[0] *= self._mating(self._potential_eggs)
        return numbers

    @cached_property
    def _lifetime_eggs(self) -> float:
        return lotka.lifetime_eggs(self.fished_rates)

    @cached_property
    def _for_each_egg(self) -> Array:
        return density.settled(self.fished_rates)

    def _mating(self, potential_eggs: Values) -> Values:
        mature = self._for_each_egg @ np.concatenate(self.rates.maturity)
        return share_mating(potential_eggs * mature, self.allee)

    @cached_property
    def _potential_eggs(self) -> float:
        """Those laid at equilibrium if every fish found a mate; 0 where there is no equilibrium.

        An Allee effect makes two equilibria or none. The upper one is where a stock settles.
        """
        if not self.allee or self.beta == math.inf:
            return equilibrium_crowding(self.curve, self._lifetime_eggs) / self.beta

        def gains(eggs: Values) -> Values:
            mating = self._mating(eggs)
            crowded = share_of_max_survival(self.curve, self.beta * eggs * mating)
            return self._lifetime_eggs * mating * crowded > 1

        most = 2 * self._lifetime_eggs / self.beta  # no curve can hold more
        tried = np.geomspace(most * 1e-9, most, 20_000)
        if not len(gaining := np.flatnonzero(gains(tried))):
            return 0.0
        low, high = tried[gaining[-1]], tried[gaining[-1] + 1]
        for _ in range(40):
            middle = (low + high) / 2
            low, high = (middle, high) if gains(middle) else (low, middle)
        return float(low)

    @property
    def spawners(self) -> Array:
        return self.numbers * self.spawning

    @property
    def spr(self) -> float:
        """The spawning potential ratio: lifetime eggs as a share of the unfished."""
        return self._lifetime_eggs / lotka.lifetime_eggs(self.rates)

    @property
    def sustained_kg(self) -> float:
        return self.catch_kg(self.spawners)

    def catch_kg(self, spawners: Array) -> float:
        survival = np.concatenate(self.rates.survival)
        survival[-1] = survival[-2]  # the oldest die at the year's end, not its start
        return (
            float(
                spawners * share_caught(self.f, -np.log(np.maximum(survival, 1e-300))) @ self.grams
            )
            / 1000
        )

    def outputs(self) -> dict[str, float]:
        young = self.numbers[1] / self.later_survival
        return {
            "eggs": self.numbers[0],
            "yoy": young,
            "spawners": self.spawners.sum(),
            "total": young + self.numbers[1:].sum(),
        }
