"""A species as a population model: its life cycle, its central rates and its random ones."""

import math
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from rpa.biology.growth import fastest_growth
from rpa.core.arrays import Array
from rpa.core.errors import SpeciesError
from rpa.core.store import remembered, stored
from rpa.model import lotka
from rpa.model.draws import Central, Random, Sampling
from rpa.model.groups import RateNames
from rpa.model.history import History, Levers
from rpa.model.life_cycle import LifeCycle
from rpa.model.rates import Rates
from rpa.schema.spec import Biology
from rpa.wording import Message

MOST_POOL_CELLS = 20_000_000
MOST_EGGS = 1e12


@dataclass(frozen=True)
class Model:
    """Two plain values, from which all the rest follows."""

    biology: Biology
    levers: Levers = field(default_factory=Levers)

    @classmethod
    def of(cls, biology: Biology) -> "Model":
        """With the rates as they stand, once they are known to make a life cycle."""
        model = cls(biology)
        with np.errstate(over="ignore", invalid="ignore"):
            model._check()
        return model

    def with_levers(self, **levers: Any) -> "Model":
        return replace(self, levers=self.levers._replace(**levers))

    @cached_property
    def centre(self) -> History:
        return _central_history(self.biology)

    @property
    def cycle(self) -> LifeCycle:
        return self.centre.cycle

    @cached_property
    def central(self) -> Rates:
        return self.centre.rates(self.levers)

    @property
    def first_year_survival(self) -> float:
        return float(self.central.survival[0][0])

    @cached_property
    def growth(self) -> float:
        """λ of the central matrix."""
        return float(lotka.growth_rate(self.central)[0])

    @property
    def generation_time(self) -> float | None:
        return lotka.generation_time(self.central)

    @cached_property
    def stable(self) -> Array:
        """The fish in each class for each egg."""
        return np.concatenate(lotka.stable_numbers(self.central, self.growth))

    @cached_property
    def names(self) -> RateNames:
        return RateNames(self.biology, self.central)

    @property
    def max_growth(self) -> float | None:
        if not (given := self.biology.max_growth):
            return None
        return given.rate or float(fastest_growth(given.grams_at_maturity, given.cautious))

    @cached_property
    def counted(self) -> Array:
        """The weight of each class in the count that thresholds and MVP refer to."""
        count, classes = self.biology.simulation.count, self.cycle.classes
        if count == "past_first_year":
            return np.array([float(c.step > 0) for c in classes])
        return self.adults * self.central.female_share if count == "adult_females" else self.adults

    @cached_property
    def adults(self) -> Array:
        adults = np.array([float(c.stage == "adult" and c.step > 0) for c in self.cycle.classes])
        if not adults @ self.stable > 0:
            raise SpeciesError("life_cycle.stages", Message("model.errors.no_adults"))
        return adults

    @cached_property
    def mature(self) -> Array:
        """The share of each class that is mature."""
        rates = self.central
        return np.concatenate(rates.maturity) * (np.concatenate(rates.births) > 0)

    @cached_property
    def varies(self) -> bool:
        """Whether any rate differs from one year to the next."""
        return _varies(self.biology)

    @cached_property
    def lines(self) -> int:
        """How many lines of cohorts never interbreed, as when all fish spawn at one age."""
        if self.stayers:
            return 1
        return math.gcd(*(self.cycle.classes[c].step for c in self.breeders))

    @property
    def stayers(self) -> list[int]:
        """The classes in which fish can stay from one year to the next, in some random year."""
        return [int(c) for c in np.flatnonzero(self._roles[0])]

    @property
    def breeders(self) -> list[int]:
        """The classes that lay eggs in some random year."""
        return [int(c) for c in np.flatnonzero(self._roles[1])]

    @cached_property
    def _roles(self) -> Array:
        return _staying_and_breeding(self.biology)

    @property
    def pool(self) -> Rates:
        """The random matrices that a simulation's years are picked from."""
        return self.drawn(self.biology.simulation.pool)

    def drawn(self, size: int) -> Rates:
        return self.sampled(Sampling(size))

    def sampled(self, sampling: Sampling) -> Rates:
        if sampling.site:  # these are used once, and would crowd out the pool
            return _drawn_history(self.biology, sampling).rates(self.levers)
        return _remembered_rates(self, sampling)

    def _history(self, sampling: Sampling) -> History:
        size, classes = sampling.size, len(self.cycle.classes)
        if size * classes > MOST_POOL_CELLS:
            most = MOST_POOL_CELLS // classes
            problem = Message(
                "model.errors.too_many_matrices", size=size, classes=classes, most=most
            )
            raise SpeciesError("simulation.pool", problem)
        return _remembered_history(self.biology, sampling)

    def _check(self) -> None:
        rates, classes = self.central, self.cycle.classes
        births = np.concatenate(rates.births)
        if not (births < MOST_EGGS).all():
            raise SpeciesError("fecundity", Message("model.errors.too_many_eggs"))
        if not births.any():
            raise SpeciesError("fecundity", Message("model.errors.none_has_eggs"))
        if not np.concatenate(lotka.stable_numbers(rates, 1.001)) @ births:
            raise SpeciesError("survival", Message("model.errors.none_survives"))
        parents = {c.parent for c in classes[1:]}
        for c, fish in enumerate(classes):
            if c not in parents and rates.stay[c][0] and not births[c]:
                problem = Message("model.errors.last_class_barren", name=fish.name)
                raise SpeciesError("life_cycle.durations", problem)
        RateNames(self.biology, rates)  # which checks the file's groups


@remembered(16)
def _central_history(biology: Biology) -> History:
    return History(biology, LifeCycle.of(biology), Central())


def _drawn_history(biology: Biology, sampling: Sampling) -> History:
    draws = Random(sampling, biology.simulation.seed, biology.variation.correlation)
    return History(biology, _central_history(biology).cycle, draws)


_remembered_history = remembered(2)(_drawn_history)


@remembered(1)
def _remembered_rates(model: Model, sampling: Sampling) -> Rates:
    return model._history(sampling).rates(model.levers)


@stored
def _staying_and_breeding(biology: Biology) -> Array:
    history = Model(biology)._history(Sampling(biology.simulation.pool))
    classes = range(len(history.cycle.classes))
    return np.array([[history.lingers(c) for c in classes], [history.breeds(c) for c in classes]])


@remembered(16)
def _varies(biology: Biology) -> bool:
    return _drawn_history(biology, Sampling(size=2)).rates(Levers()).draws > 1
