"""The vital rates of one growth form in each class, from its tables and formulas."""

from functools import cached_property
from typing import Any

import numpy as np

from rpa.biology import mortality
from rpa.biology.fecundity import allometry
from rpa.biology.maturity import share_mature
from rpa.core.arrays import Array, Values, column
from rpa.core.errors import SpeciesError
from rpa.model.body import Body
from rpa.model.draws import Central
from rpa.schema.rules import members, steps
from rpa.schema.spec import FORM_BLOCKS, Biology
from rpa.schema.values import central, each_age
from rpa.wording import Message

ZERO, ONE = column(0.0), column(1.0)


class VitalRates:
    def __init__(self, biology: Biology, form: str | None, draws: Central) -> None:
        self.biology, self.draws, self.body = biology, draws, Body(biology, form, draws)
        self.names = steps(biology)
        self.by_age = not biology.life_cycle.durations
        self.blocks = {name: biology.block(form, name) for name in FORM_BLOCKS}
        self.tables = {name: self._table(self.blocks[name][1]) for name in FORM_BLOCKS}
        adults = members(biology, "adult") if "adult" in biology.life_cycle.stages else []
        self.adult_steps = [step for step, name in enumerate(self.names) if name in adults]
        self.formulas: dict[str, dict[str, Array]] = {}

    def survival(self, step: int) -> tuple[Array, Array]:
        """The survival out of a class, as (spread, base): the m0 lever raises base to a power."""
        key, block = self.blocks["survival"]
        entry = step + self.by_age
        if entry == len(self.names):
            return ONE, ZERO
        if (rate := self.tables["survival"].get(entry)) is not None:
            drawn = self.draws.value(key, rate, "share", "survival", entry)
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

    def maturity(self, step: int) -> Array:
        key, block = self.blocks["maturity"]
        if (rate := self.tables["maturity"].get(step)) is not None:
            return np.minimum(self.draws.value(f"{key}.{step}", rate, "share"), 1.0)
        age = self.body.spans[step].age
        if step and block and block.logistic:
            p = self._formula(f"{key}.logistic", block.logistic)
            size = age if "a50" in p else self.body.class_length(step, block.length)
            return share_mature(size, p.get("a50", p.get("l50")), p["slope"])
        if step and block and (block.at_age or block.at_length):
            return (age >= self.body.mature_age - 1e-9).astype(float)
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
        block = self.biology.weight
        if block and block.power:
            return self._power("weight", block, self.body.class_length(step, block.length))
        if block and step in each_age(block.by_age):
            return column(each_age(block.by_age)[step])
        raise SpeciesError("weight", Message("model.errors.no_weight", age=step))

    @cached_property
    def m0(self) -> Values:
        key, block = self.blocks["survival"]
        p = self._formula(f"{key}.lorenzen", block.lorenzen)
        if "m0" in p:
            return p["m0"]
        age, years = self.body.spans[-1]
        first = next((s for s in range(len(self.names)) if self.maturity(s).mean() >= 0.5), -1)
        ages = self.body.spans[first].age, age if self.by_age else age + years
        return mortality.m0_from_temperature(self.body.curve, p["temperature"], *ages)

    def _lorenzen(self, step: int) -> Array:
        key, block = self.blocks["survival"]
        curve = self.body.curve
        if block.length not in (None, self.body.growth.length or "total"):
            raise SpeciesError(f"{key}.length", Message("model.errors.m0_length", key=key))
        if not self.body.lasts_a_year(step):
            return mortality.survival_at_length(self.m0, self.body.class_length(step, None))
        age = self.body.spans[step].age
        start = age if step else self.body.first_age
        with np.errstate(invalid="ignore"):  # a drawn curve may start after this class does
            survival = mortality.survival_between(curve, self.m0, start, age + 1)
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
        if self.by_age:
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
