"""A fished stock at its equilibrium, in closed form."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from rpa.biology.mortality import share_caught
from rpa.core.arrays import Array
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

    @cached_property
    def state(self) -> str:
        if lotka.lifetime_eggs(self.fished_rates) <= 1:
            return "collapses"
        return "cycles" if density.cycles(self.fished_rates, self.curve) else "steady"

    @cached_property
    def numbers(self) -> Array:
        """By age, with the eggs at age 0."""
        eggs = density.crowding(self.fished_rates, self.curve) / self.beta
        return eggs * np.concatenate(
            lotka.stable_numbers(density.replacing(self.fished_rates), 1.0)
        )

    @property
    def spawners(self) -> Array:
        return self.numbers * self.spawning

    @property
    def spr(self) -> float:
        """The spawning potential ratio: lifetime eggs as a share of the unfished."""
        return lotka.lifetime_eggs(self.fished_rates) / lotka.lifetime_eggs(self.rates)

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
