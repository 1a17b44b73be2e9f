"""A species' life history for a set of draws, worked out once, then set by the two levers."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from rpa.core.arrays import ZERO, Array, Values, column
from rpa.model.draws import Central
from rpa.model.life_cycle import FishClass, LifeCycle
from rpa.model.rates import Rates
from rpa.model.vital import VitalRates
from rpa.schema.dynamics import Variation
from rpa.schema.spec import Biology
from rpa.schema.values import each_age


class Levers(NamedTuple):
    """Factors on first-year survival and on all mortality."""

    first_year_survival: float = 1.0
    m0: float = 1.0
    as_written: tuple[tuple[str | None, int], ...] = ()  # the forms and steps that m0 leaves alone


class History:
    def __init__(self, biology: Biology, cycle: LifeCycle, draws: Central) -> None:
        self.cycle = cycle
        self.forms = {
            form: VitalRates(biology, form, draws, cycle.ages.get(form))
            for form in biology.shares()
        }
        classes = cycle.classes
        self.survival = [
            [(weight, *self.forms[form].survival(c.step)) for form, weight in c.forms.items()]
            for c in classes
        ]
        variation = biology.variation
        self.first_year_factor = draws.first_year_factor(variation.first_year_sdlog or 0.0)
        ages = dict.fromkeys(c.step + 1 for c in classes)
        by_age = {age: draws.mortality_factor(_mortality_cv(variation, age), age) for age in ages}
        self.noise = [by_age[c.step + 1] for c in classes]
        self.years = [self.mean(c, lambda form, step: form.body.spans[step].years) for c in classes]
        self.maturity = [self.mean(c, VitalRates.maturity) for c in classes]
        self.eggs = [
            self.mean(c, VitalRates.eggs) if mature.any() else ZERO
            for c, mature in zip(classes, self.maturity, strict=True)
        ]
        self.interval = [self.mean(c, lambda form, _: form.interval) for c in classes]
        self.spawning_share = [self.mean(c, VitalRates.spawning_share)[0] for c in classes]
        self.female_share = [
            self.mean(c, lambda form, _: form.blocks["fecundity"][1].female_share)[0]
            for c in classes
        ]

    def breeds(self, c: int) -> bool:
        return bool(self.eggs[c].any())

    def lingers(self, c: int) -> bool:
        """Whether fish can stay in a class from one year to the next."""
        return bool(self.years[c].max() > 1)

    def mean(self, c: FishClass, of: Callable[[VitalRates, int], Values]) -> Array:
        """A quantity of a class: the weighted mean over its growth forms."""
        first, *others = (column(of(self.forms[form], c.step)) for form in c.forms)
        weights = list(c.forms.values())[1:]
        # Written as differences, so that a value shared by all forms comes back exactly.
        steps = [weight * (row - first) for weight, row in zip(weights, others, strict=True)]
        return sum(steps, first)

    def rates(self, levers: Levers) -> Rates:
        survival = []
        for c, (parts, noise) in enumerate(zip(self.survival, self.noise, strict=True)):
            factor = levers.first_year_survival * self.first_year_factor if c == 0 else 1.0
            fish = self.cycle.classes[c]
            powers = [
                1.0 if (form, fish.step) in levers.as_written else levers.m0 for form in fish.forms
            ]
            terms = [
                factor * weight * _raised(base, column(power)) * spread
                for (weight, spread, base), power in zip(parts, powers, strict=True)
            ]
            row = np.minimum(sum(terms[1:], terms[0]), 1.0)
            survival.append(row if noise is None else _raised(row, noise))
        return Rates(
            self.cycle,
            survival,
            self.years,
            self.eggs,
            self.maturity,
            self.interval,
            self.spawning_share,
            self.female_share,
        )


def _raised(survival: Array, power: Array) -> Array:
    """By way of the logarithm, which for many draws is twice as fast as `**`."""
    if len(power) == 1 and power[0] == 1:
        return survival
    if len(survival) == len(power) == 1 or not survival.min() > 0:
        return survival**power
    return np.exp(power * np.log(survival))


def _mortality_cv(variation: Variation, age_reached: int) -> float:
    if age_reached == 1 and variation.first_year_sdlog is not None:
        return 0.0
    if isinstance(variation.mortality_cv, dict):
        return each_age(variation.mortality_cv).get(age_reached, 0.0)
    return variation.mortality_cv
