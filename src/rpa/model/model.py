"""A species as a population model: its life cycle, its central rates and its random ones."""

from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from rpa.biology.growth import fastest_growth
from rpa.core.arrays import Array
from rpa.core.errors import SpeciesError
from rpa.model import lotka
from rpa.model.draws import Central, Random
from rpa.model.groups import RateNames
from rpa.model.history import History, Levers
from rpa.model.life_cycle import LifeCycle
from rpa.model.rates import Rates
from rpa.schema.spec import Spec

MOST_POOL_CELLS = 20_000_000


@dataclass(frozen=True)
class Model:
    spec: Spec
    centre: History
    levers: Levers = field(default_factory=Levers)
    # Drawn life histories by their number, shared between settings of the levers.
    histories: dict[int, History] = field(default_factory=dict)

    @classmethod
    def of(cls, spec: Spec) -> "Model":
        """With the rates as they stand, once they are known to make a life cycle."""
        with np.errstate(over="ignore", invalid="ignore"):
            model = cls(spec, History(spec, LifeCycle.of(spec), Central()))
            model._check()
        return model

    @property
    def cycle(self) -> LifeCycle:
        return self.centre.cycle

    def with_levers(self, **levers: float) -> "Model":
        return replace(self, levers=self.levers._replace(**levers))

    @cached_property
    def central(self) -> Rates:
        return self.centre.rates(self.levers)

    @cached_property
    def growth(self) -> float:
        """λ of the central matrix."""
        return float(lotka.growth_rate(self.central)[0])

    @cached_property
    def stable(self) -> Array:
        """The fish in each class for each egg."""
        return np.concatenate(lotka.stable_numbers(self.central, self.growth))

    @cached_property
    def names(self) -> RateNames:
        return RateNames(self.spec, self.central)

    @property
    def max_growth(self) -> float | None:
        if not (given := self.spec.max_growth):
            return None
        return given.rate or float(fastest_growth(given.grams_at_maturity))

    @cached_property
    def counted(self) -> Array:
        """The weight of each class in the count that thresholds and MVP refer to."""
        count, classes = self.spec.simulation.count, self.cycle.classes
        if count == "past_first_year":
            return np.array([float(c.step > 0) for c in classes])
        return self.adults * self.central.female_share if count == "adult_females" else self.adults

    @cached_property
    def adults(self) -> Array:
        adults = np.array([float(c.stage == "adult" and c.step > 0) for c in self.cycle.classes])
        if not adults @ self.stable > 0:
            problem = "adults are counted, but no fish reaches a stage named adult."
            raise SpeciesError("life_cycle.stages", problem, "Name the breeding stage adult.")
        return adults

    def drawn(self, size: int) -> Rates:
        if size * len(self.cycle.classes) > MOST_POOL_CELLS:
            most = MOST_POOL_CELLS // len(self.cycle.classes)
            problem = f"{size:,} random matrices of {len(self.cycle.classes)} classes are too many."
            raise SpeciesError("simulation.pool", problem, f"Use at most {most:,}.")
        if size not in self.histories:
            draws = Random(size, self.spec.simulation.seed, self.spec.variation.correlation)
            self.histories[size] = History(self.spec, self.cycle, draws)
        return self.histories[size].rates(self.levers)

    @cached_property
    def pool(self) -> Rates:
        return self.drawn(self.spec.simulation.pool)

    def series(self, runs: int, years: int, block: int) -> Rates:
        """Years correlated in time: draw `year * runs + run`."""
        seed, correlation = self.spec.simulation.seed, self.spec.variation.correlation
        draws = Random(runs * years, seed, correlation, years, block + 1)
        return History(self.spec, self.cycle, draws).rates(self.levers)

    def _check(self) -> None:
        rates, classes = self.central, self.cycle.classes
        if not all(births[0] < 1e12 for births in rates.births):
            problem = "fecundity gives more than 10^12 eggs a female."
            raise SpeciesError("fecundity", problem, "Check a and b; lengths are in mm.")
        if not any(births[0] for births in rates.births):
            problem = "the life cycle never breeds: no class is both mature and has eggs."
            raise SpeciesError("fecundity", problem, "Check fecundity and maturity.")
        if not np.concatenate(lotka.stable_numbers(rates, 1.001)) @ np.concatenate(rates.births):
            problem = "the life cycle never breeds: no fish survives to a class with eggs."
            raise SpeciesError("survival", problem, "Look for a survival of 0.")
        parents = {c.parent for c in classes[1:]}
        for c, fish in enumerate(classes):
            if c not in parents and rates.stay[c][0] and not rates.births[c][0]:
                problem = f"the last class, {fish.name}, does not breed."
                raise SpeciesError("life_cycle.durations", problem, "Give it eggs, or drop it.")
        self.names  # noqa: B018 (finding the file's groups checks them)
