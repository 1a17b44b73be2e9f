"""Eggs, and the daughters that they make."""

from rpa.core.arrays import Values


def allometry(a: Values, b: Values, length: Values) -> Values:
    """Eggs, or grams, as a power of length."""
    return a * length**b


def daughters(eggs: Values, female_share: float, mature: Values, interval: Values) -> Values:
    return female_share * mature / interval * eggs
