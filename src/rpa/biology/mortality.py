"""Mortality that falls with length, M = m0 / L (Lorenzen 2000)."""

import numpy as np

from rpa.biology.growth import VonBertalanffy
from rpa.core.arrays import Values


def survival_between(growth: VonBertalanffy, m0: Values, start: Values, end: Values) -> Values:
    """The integral of m0 / L along the growth curve, as a chance of surviving."""
    ratio = growth.length(start) * np.exp(-growth.k * (end - start)) / growth.length(end)
    return ratio ** (m0 / (growth.k * growth.linf))


def survival_at_length(m0: Values, length: Values) -> Values:
    return np.exp(-m0 / length)


def adult_mortality(growth: VonBertalanffy, celsius: Values) -> Values:
    """FishBase's update of Pauly's (1980) equation, which takes L∞ in centimetres."""
    return 10**-0.065 * (growth.linf / 10) ** -0.287 * growth.k**0.604 * celsius**0.513


def mortality_from_oldest_age(oldest_age: Values) -> Values:
    """The yearly rate of mature fish (Then et al. 2015)."""
    return 4.899 * oldest_age**-0.916


def m0_from_temperature(
    growth: VonBertalanffy, celsius: Values, first_adult_age: Values, last_age: Values
) -> Values:
    adult_length = np.sqrt(growth.length(first_adult_age) * growth.length(last_age))
    return adult_mortality(growth, celsius) * adult_length


def share_caught(fishing: Values, natural: Values) -> Values:
    """Baranov's catch equation."""
    total = np.maximum(fishing + natural, 1e-300)
    return -fishing / total * np.expm1(-total)
