"""Body growth, and the fastest population growth that body size allows."""

from dataclasses import dataclass

import numpy as np

from rpa.core.arrays import Values

SMALLEST_HATCHLING_MM = 1.0
LARGEST_HATCHLING_MM = 40.0


@dataclass(frozen=True)
class VonBertalanffy:
    linf: Values
    k: Values
    t0: Values

    @classmethod
    def through_hatch(cls, linf: Values, k: Values, hatch_length: Values) -> "VonBertalanffy":
        return cls(linf, k, np.log1p(-hatch_length / linf) / k)

    def length(self, age: Values) -> Values:
        return -self.linf * np.expm1(-self.k * (age - self.t0))

    def age(self, length: Values) -> Values:
        return self.t0 - np.log1p(-length / self.linf) / self.k


def plausible_hatchling(length: float, adult_length: float) -> bool:
    return SMALLEST_HATCHLING_MM <= length <= min(LARGEST_HATCHLING_MM, adult_length / 3)


def fastest_growth(grams_at_maturity: Values, cautious: bool = False) -> Values:
    """The highest yearly λ to expect of a fish of this size (Randall and Minns 2000).

    The cautious value is about the lower 95% prediction limit of their data.
    """
    return np.exp((0.92 if cautious else 2.64) * grams_at_maturity**-0.35)


def usual_grams(length: Values) -> Values:
    """The weight of a fish of ordinary build."""
    return 1e-5 * length**3
