"""λ and its derivatives from the Euler-Lotka equation, for any number of draws at once.

A life cycle is a tree with one way in, the egg, so no matrix need be decomposed. With
w[0] = 1 and w[c] = enter[c] w[parent] / (λ - stay[c]), λ solves Σ births[c] w[c] = 1.
"""

from itertools import compress
from typing import NamedTuple

import numpy as np

from rpa.core.arrays import ZERO, Array, Values, column
from rpa.model.rates import Group, Rates, Rows


def growth_rate(rates: Rates, guess: Values = 1.0) -> Array:
    """Newton's method on log scales, where the equation is convex."""
    floor = column(1e-30)  # λ is above every chance of staying
    for stay in compress(rates.stay, rates.lingers):
        floor = np.maximum(floor, stay)
    growth = np.maximum(guess, floor * 1.01) * np.ones(rates.draws)
    nearest_of_all = floor * (1 + 1e-14)
    for _ in range(200):
        with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
            factor = _newton_factor(*_discounted(rates, growth))
        nearest = np.maximum(floor + (growth - floor) * 0.1, nearest_of_all)
        before, growth = growth, np.maximum(growth * factor, nearest)
        # Convergence is quadratic, so a step this small leaves an error near rounding.
        if (np.abs(growth - before) <= 1e-7 * (growth - floor) + 1e-13).all():
            break
    return growth


def _newton_factor(offspring: Array, mean_age: Array) -> Array:
    """offspring ** (1 / mean_age), within bounds."""
    surplus = offspring - 1
    if np.abs(surplus).max() < 0.1:  # Padé's form agrees to second order, and needs no logarithm
        span = mean_age * (offspring + 1)
        return (span + surplus) / (span - surplus)
    step = np.where(offspring == 0, -np.inf, np.log(offspring) / mean_age)
    return np.exp(np.minimum(np.where(np.isnan(step), 1.0, step), 5.0))


def grows_faster(rates: Rates, target: float) -> Array:
    """Whether λ is above a target, without solving for it."""
    with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
        faster = _discounted(rates, np.full(rates.draws, target))[0] > 1
    for stay in rates.stay:
        faster |= stay >= target
    return faster


def elasticity_of(group: Group, elasticities: dict[str, Rows]) -> Array:
    return sum((elasticities[name][c] for name, c in group), np.zeros(1))


def geometric_mean(values: Array) -> float:
    return float(np.exp(np.log(values).mean()))


def lifetime_eggs(rates: Rates) -> float:
    """R0 of central rates: the daughters that one egg leaves."""
    return float(_discounted(rates, column(1.0))[0][0])


def generation_time(rates: Rates) -> float | None:
    """The mean age of the parents of a cohort's offspring; undefined if adults never die."""
    if max(stay[0] for stay in rates.stay) > 1 - 1e-9:
        return None
    return float(_discounted(rates, column(1.0))[1][0])


def stable_numbers(rates: Rates, growth: Values) -> Rows:
    """The fish in each class for each egg."""
    numbers = [column(1.0)]
    for c, fish_class in enumerate(rates.cycle.classes[1:], 1):
        numbers.append(rates.enter[c] * numbers[fish_class.parent] / (growth - rates.stay[c]))
    return numbers


def value_shares(rates: Rates, growth: float) -> Array:
    """Each class's share of a stable population's reproductive value, just before spawning."""
    lingering = np.concatenate(_contributions(rates, column(growth)).lingering)
    lingering[0] = 0.0  # last year's eggs have hatched, and this year's are not yet laid
    return lingering / lingering.sum()


class Contributions(NamedTuple):
    """To the births of the Euler-Lotka equation, by class."""

    own: Rows
    onward: Rows  # from later classes
    lingering: Rows  # both, over the years spent in the class


def _contributions(rates: Rates, growth: Array) -> Contributions:
    classes = rates.cycle.classes
    own = [b * w for b, w in zip(rates.births, stable_numbers(rates, growth), strict=True)]
    onward: Rows = [np.zeros(1) for _ in classes]
    for c in range(len(classes) - 1, 0, -1):
        onward[classes[c].parent] = onward[classes[c].parent] + own[c] + onward[c]
    lingering = [(own[c] + onward[c]) / (growth - rates.stay[c]) for c in range(len(classes))]
    return Contributions(own, onward, lingering)


def elasticities(rates: Rates, growth: Array) -> dict[str, Rows]:
    """Of λ to each field of the rates, by class, with γ held fixed."""
    classes = rates.cycle.classes
    own, onward, lingering = _contributions(rates, growth)
    mean_age = growth * sum(lingering[1:])
    births = [row / mean_age for row in own]
    return {
        "survival": [
            (later + stay * held) / mean_age
            for later, stay, held in zip(onward, rates.stay, lingering, strict=True)
        ],
        "advance": [
            (onward[c] - rates.survival[c] * rates.advance[c] * lingering[c]) / mean_age
            for c in range(len(classes))
        ],
        "eggs": births,
        "maturity": births,
        "interval": [-row for row in births],
    }


def _discounted(rates: Rates, growth: Array) -> tuple[Array, Array]:
    """The left side of the equation, and minus its slope on log scales."""
    discount = 1 / growth
    numbers: Rows = [column(1.0)]
    ages: list[Values] = [0.0]
    offspring, aged = np.zeros(len(growth)), np.zeros(len(growth))
    for c, fish_class in enumerate(rates.cycle.classes[1:], 1):
        stays = rates.lingers[c]
        waiting = 1 / (growth - rates.stay[c]) if stays else discount
        numbers.append(rates.enter[c] * numbers[fish_class.parent] * waiting)
        ages.append(ages[fish_class.parent] + (growth * waiting if stays else 1.0))
        if rates.births[c] is not ZERO:
            born = rates.births[c] * numbers[c]
            offspring += born
            born *= ages[c]
            aged += born
    return offspring, aged / offspring
