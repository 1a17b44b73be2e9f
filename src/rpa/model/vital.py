"""The vital rates of one growth form in each class, from its tables and formulas."""

import math
from collections.abc import Callable
from functools import cached_property
from typing import Any

import numpy as np

from rpa.biology import mortality
from rpa.biology.fecundity import allometry
from rpa.biology.maturity import share_mature
from rpa.core.arrays import ONE, ZERO, Array, Values, column
from rpa.core.errors import SpeciesError
from rpa.model.body import Body
from rpa.model.draws import Central
from rpa.schema.rules import members
from rpa.schema.spec import FORM_BLOCKS, Biology
from rpa.schema.values import OLDEST, central, each_age
from rpa.wording import Message

HALF_MATURE = 0.5


class VitalRates:
    def __init__(
        self, biology: Biology, form: str | None, draws: Central, ages: list[str] | None
    ) -> None:
        self.biology, self.draws, self.body = biology, draws, Body(biology, form, draws, ages)
        self.names = self.body.names
        self.tabled_by_age = not biology.life_cycle.durations
        self.runs_by_age = self.tabled_by_age or ages is not None
        self.blocks = {name: biology.block(form, name) for name in FORM_BLOCKS}
        self.tables = {name: self._table(self.blocks[name][1]) for name in FORM_BLOCKS}
        adults = members(biology, "adult") if "adult" in biology.life_cycle.stages else []
        self.adult_steps = [step for step, name in enumerate(self.names) if name in adults]
        self.formulas: dict[str, dict[str, Array]] = {}

    def survival(self, step: int) -> tuple[Array, Array]:
        """The survival out of a class, as (spread, base): the m0 lever raises base to a power."""
        key, block = self.blocks["survival"]
        if self.runs_by_age and step == len(self.names) - 1 and self.body.lasts_a_year(step):
            return ONE, ZERO
        entry = step + 1 if self.tabled_by_age else step  # by age, it is listed by the age reached
        if (rate := self.tables["survival"].get(entry)) is not None:
            drawn = self.draws.value(key, rate, "share", "survival", step + 1)
            return drawn / (central(rate) or 1.0), column(central(rate))
        if (instantaneous := each_age(block.mortality_by_age).get(entry)) is not None:
            return ONE, column(np.exp(-instantaneous))
        if block.lorenzen:
            return ONE, self._lorenzen(step)
        density = self.biology.density
        if step == 0 and density.max_survival:
            return ONE, column(density.max_survival)
        if step == 0 and density.recruits:
            return ONE, recruit_survival(self.biology, self.draws)
        problem = Message("model.errors.no_survival", key=key, name=self.names[step])
        raise SpeciesError(f"{key}.by_stage", problem)

    def survival_is_listed(self, step: int) -> bool:
        """Whether a table gives it, and not a formula."""
        entry = step + 1 if self.tabled_by_age else step
        instantaneous = each_age(self.blocks["survival"][1].mortality_by_age)
        return entry in self.tables["survival"] or entry in instantaneous

    def maturity(self, step: int) -> Array:
        key, _ = self.blocks["maturity"]
        if (rate := self.tables["maturity"].get(step)) is not None:
            return np.minimum(self.draws.value(f"{key}.{step}", rate, "share"), 1.0)
        if step and self._has_maturity_formula:
            if self.body.lasts_a_year(step):
                return self._share_mature(self.body.spans[step].age)
            return self._mean_share_mature(step)
        if self.tables["maturity"] or not step:
            return ZERO
        breeding = (
            self.adult_steps if self.blocks["fecundity"][1].power else self.tables["fecundity"]
        )
        return ONE if step in breeding else ZERO

    def eggs(self, step: int) -> Array:
        key, block = self.blocks["fecundity"]
        if (rate := self.tables["fecundity"].get(step)) is not None:
            return self.draws.value(key, rate, "count", "fecundity", step)
        if not block.power:
            raise SpeciesError(key, Message("model.errors.no_eggs", key=key, name=self.names[step]))
        if block.power.of == "weight":
            return self._power(key, block, self._grams(step, self.body.spawning_length))
        return self._power(key, block, self.body.spawning_length(step, block.length))

    @cached_property
    def interval(self) -> Array:
        key, block = self.blocks["fecundity"]
        drawn = self.draws.value(f"{key}.spawning_interval", block.spawning_interval, "count")
        return np.maximum(drawn, 1.0)

    def spawning_share(self, step: int) -> float:
        block = self.blocks["maturity"][1]
        return each_age(block.spawning_share if block else None).get(step, 1.0)

    def grams(self, step: int) -> Array:
        return self._grams(step, self.body.class_length)

    def _grams(self, step: int, length: Callable[[int, str | None], Array]) -> Array:
        block = self.biology.weight
        if block and block.power:
            return self._power("weight", block, length(step, block.length))
        if block and step in each_age(block.by_age):
            return column(each_age(block.by_age)[step])
        raise SpeciesError("weight", Message("model.errors.no_weight", age=step))

    @cached_property
    def m0(self) -> Values:
        key, block = self.blocks["survival"]
        p = self._formula(f"{key}.lorenzen", block.lorenzen)
        if "m0" in p:
            return p["m0"]
        if "oldest_age" in p:
            return self.mature_mortality * self.body.curve.length(self._age_at_maturity)
        age, years = self.body.spans[-1]
        last_age = age if self.runs_by_age and years == 1 else age + years
        curve, first_adult_age = self.body.curve, self._first_adult_age
        return mortality.m0_from_temperature(curve, p["temperature"], first_adult_age, last_age)

    @cached_property
    def mature_mortality(self) -> Array:
        key, block = self.blocks["survival"]
        oldest_age = self._formula(f"{key}.lorenzen", block.lorenzen)["oldest_age"]
        return mortality.mortality_from_oldest_age(oldest_age)

    @property
    def _has_maturity_formula(self) -> bool:
        _, block = self.blocks["maturity"]
        return bool(block and (block.logistic or block.at_age or block.at_length))

    def _share_mature(self, age: Values) -> Array:
        key, block = self.blocks["maturity"]
        if not block.logistic:
            return column(age >= self.body.first_mature_age - 1e-9)
        p = self._formula(f"{key}.logistic", block.logistic)
        if "a50" in p:
            return share_mature(age, p["a50"], p["slope"])
        return share_mature(self.body.length(age, block.length), p["l50"], p["slope"])

    def _mean_share_mature(self, step: int) -> Array:
        """Over the ages of a long class, each weighted by the fish that live to reach it."""
        age, years = self.body.spans[step]
        _, survival = self.survival(step)
        mature, alive = ZERO, ZERO
        for year in range(math.ceil(min(np.max(years), OLDEST))):
            weight = survival**year * np.clip(years - year, 0, 1)
            mature, alive = mature + weight * self._share_mature(age + year), alive + weight
        return column(mature / alive)

    @cached_property
    def _first_adult_age(self) -> Values:
        """The start of the first class that is at least half mature when it starts."""
        for step, (age, _) in enumerate(self.body.spans):
            by_formula = step and self._has_maturity_formula and step not in self.tables["maturity"]
            if (
                self._share_mature(age) if by_formula else self.maturity(step)
            ).mean() >= HALF_MATURE:
                break
        return age

    @cached_property
    def _age_at_maturity(self) -> Values:
        """The file's own, where it gives one; it may fall within a class."""
        key, block = self.blocks["maturity"]
        if block and (block.at_age or block.at_length):
            return self.body.first_mature_age
        if block and block.logistic and block.logistic.a50 and not self.runs_by_age:
            return self._formula(f"{key}.logistic", block.logistic)["a50"]
        return self._first_adult_age

    def _lorenzen(self, step: int) -> Array:
        key, block = self.blocks["survival"]
        curve = self.body.curve
        if block.length not in (None, self.body.growth.length or "total"):
            raise SpeciesError(f"{key}.length", Message("model.errors.m0_length", key=key))
        age, levels_off = self.body.spans[step].age, block.lorenzen.oldest_age is not None
        if not self.body.lasts_a_year(step):
            survival = mortality.survival_at_length(self.m0, self.body.class_length(step, None))
            return np.minimum(survival, np.exp(-self.mature_mortality)) if levels_off else survival
        start, end = (age if step else self.body.first_age), age + 1
        # From the oldest age, mortality stops falling once a fish is mature.
        turn = np.clip(self._age_at_maturity, start, end) if levels_off else end
        with np.errstate(invalid="ignore"):  # a drawn curve may start after this class does
            survival = mortality.survival_between(curve, self.m0, start, turn)
        if levels_off:
            survival = survival * np.exp(-self.mature_mortality * (end - turn))
        return np.where(curve.length(start) > 0, survival, 0.0)

    def _power(self, key: str, block: Any, length: Array) -> Array:
        p = self._formula(f"{key}.power", block.power)
        return allometry(p["a"], p["b"], length / p["at_length"])

    def _formula(self, key: str, formula: Any) -> dict[str, Array]:
        if key not in self.formulas:
            self.formulas[key] = self.draws.formula(key, formula)
        return self.formulas[key]

    def _table(self, block: Any) -> dict[int, Any]:
        """A block's entries by age, or by the place of their class."""
        if self.tabled_by_age:
            return each_age(getattr(block, "by_age", None))
        entries = getattr(block, "by_stage", None) or {}
        stages = self.biology.life_cycle.stages
        by_name = {name: entries[s] for s in stages if s in entries for name in stages[s]} | entries
        return {step: by_name[name] for step, name in enumerate(self.names) if name in by_name}


def recruit_survival(biology: Biology, draws: Central) -> Array:
    """From egg to age 1 without crowding, by the stock-recruitment curve."""
    assert biology.density.recruits
    p = draws.formula("density.recruits", biology.density.recruits)
    return p["alpha"] * np.exp(-p["mortality"] * (1 - p["age"]))
