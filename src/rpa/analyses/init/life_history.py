"""The fish of a first species file: as given, else as fitted, else as assumed."""

import math
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from rpa.analyses.init.draft import Bare, Draft, ages
from rpa.analyses.init.survey import Survey
from rpa.biology.growth import VonBertalanffy, usual_grams
from rpa.biology.maturity import length_at_maturity
from rpa.core.errors import InputError
from rpa.fitting.blocks import BlockFit
from rpa.fitting.checks import Misreading
from rpa.fitting.checks.plausibility import check_growing
from rpa.fitting.estimates import NoEstimate
from rpa.fitting.models import lacks
from rpa.fitting.models.growth import date_role, has_recaptures
from rpa.schema.values import OLDEST
from rpa.wording import Message, Words

HATCH_LENGTH, EGGS = 5.0, 1000.0
LARGEST_SHARE_OF_LINF, FEW_AGED = 0.95, 30
LIFE_SPANS = 3  # a fish is within 5% of L∞ at about the age 3 / k, which stands in for longevity
CONVERSIONS = {"fork": 0.93, "standard": 0.84}


@dataclass(frozen=True)
class Given:
    """The values that the user knows."""

    linf: float | None
    k: float | None
    hatch_length: float | None
    max_age: int | None
    age_at_maturity: int | None
    eggs: float | None
    temperature: float | None


@dataclass
class Describer:
    """Fills in a draft. Each block may need those before it."""

    draft: Draft
    given: Given
    survey: Survey | None
    notes: list[Message] = field(default_factory=list)

    def describe(self) -> None:
        self.curve = self._fitted_growth(self.survey) if self._fits_growth else self._given_growth()
        if not self.given.hatch_length:
            self.draft.assume("growth", "hatch", length=HATCH_LENGTH)
        self.growth = VonBertalanffy.through_hatch(**self.curve)
        self.last_age = self.given.max_age or _between(2, self._oldest_age(), OLDEST)
        self.adult_age = self._maturity()
        self.adult_length = float(self.growth.length(self.adult_age))
        self.weights = self._weights()
        self._survival()
        self._fecundity()
        self._life_cycle()

    def adult_grams(self) -> float:
        """At the first adult age."""
        if self.weights and self.weights.fit:
            return float(self.weights.fit.predict(np.array(self.adult_length)))
        return usual_grams(self.adult_length)

    @property
    def _fits_growth(self) -> bool:
        return self.survey is not None and not (self.given.linf and self.given.k)

    def _given_growth(self) -> dict[str, float]:
        given, hatch = self.given, self.given.hatch_length or HATCH_LENGTH
        k = given.k or (round(LIFE_SPANS / given.max_age, 3) if given.max_age else None)
        if not (given.linf and k):
            raise InputError(Message("starter.errors.no_growth"))
        if given.linf <= hatch:
            raise InputError(Message("starter.errors.small_linf", linf=given.linf), place="--linf")
        if not given.k:
            self.draft.assume("growth", "k")
        curve = {"linf": given.linf, "k": k, "hatch_length": hatch}
        self.draft.blocks["growth"] = {"von_bertalanffy": curve}
        return curve

    def _fitted_growth(self, survey: Survey | None) -> dict[str, float]:
        assert survey
        given, sample = self.given, survey.sample.afresh()
        if not (sample.has("age") or has_recaptures(sample)) and given.linf and given.max_age:
            survey.skip("growth", lacks("age"))
            return self._given_growth()
        options: dict[str, Any] = {"hatch_length": given.hatch_length or HATCH_LENGTH}
        if given.linf:
            options["linf"] = given.linf
        if given.k:
            self.notes.append(Message("starter.notes.k_unused"))
        role = (
            "recapture_length"
            if has_recaptures(sample) and sample.has("recapture_length")
            else "length"
        )
        largest = sample.take(role)[role].max(initial=0)
        if not given.hatch_length and largest < 6 * HATCH_LENGTH:
            problem = Message("starter.errors.small_fish", largest=largest)
            raise InputError(problem, place=str(survey.path))
        try:
            found = survey.fit("growth", **options)
        except NoEstimate:
            if given.linf:
                raise
            check_growing(sample)
            options["linf"] = float(f"{largest / LARGEST_SHARE_OF_LINF:.4g}")
            found = survey.fit("growth", **options)
            self.draft.assume("growth", "linf")
        if dated := self._dated_growth(survey, found, options):
            found, options["dated"] = dated, True
            self.draft.assume("growth", "hatch_day")
        assert found.fit
        if (fish := found.fit.statistics["n"]) < FEW_AGED and not sample.has("count"):
            self.notes.append(Message("starter.warnings.few_fish", count=fish))
        self._name_data("growth", found, options)
        return {name: found.keys["von_bertalanffy"][name] for name in ("linf", "k", "hatch_length")}

    def _dated_growth(
        self, survey: Survey, plain: BlockFit, options: dict[str, Any]
    ) -> BlockFit | None:
        """The fit with dates, if it is better. Whole ages put fish caught in the fall too young."""
        if not survey.sample.has(date_role(survey.sample)) or has_recaptures(survey.sample):
            return None
        survey.sample.roles.claim(date_role(survey.sample))  # of several, the user must choose
        try:
            dated = survey.fit("growth", **options, dated=True)
        except InputError as error:
            self.notes.append(Message("starter.warnings.dates_unused", why=error.in_one_line))
            return None
        assert plain.fit and dated.fit
        before, after = plain.fit.statistics, dated.fit.statistics
        if after["n"] >= 0.9 * before["n"] and after["sigma"] ** 2 < 0.9 * before["sigma"] ** 2:
            return dated
        survey.keep_reading(dated)
        return None

    def _oldest_age(self) -> int:
        usual = round(LIFE_SPANS / self.curve["k"])
        age = self.survey.sample.peek("age") if self.survey else None
        if age is None or not (age.values >= 0).any():
            self.draft.assume("life_cycle", "longevity")
            return usual
        oldest = int(np.nanmax(age.values))
        if age.plus_group is not None:
            self.draft.assume("life_cycle", "longevity")
            return max(oldest + 1, usual)
        self.draft.assume("life_cycle", "oldest")
        return oldest

    def _maturity(self) -> int:
        """The first adult age."""
        if age := self.given.age_at_maturity:
            if age > self.last_age:
                problem = Message("starter.errors.late_maturity", age=age, last=self.last_age)
                raise InputError(problem, place="--age-at-maturity")
        elif found := self._try("maturity", "mature"):
            self._name_data("maturity", found)
            fitted = found.keys.get("logistic", found.keys)
            if half_age := fitted.get("a50") or fitted.get("at_age"):
                return self._first_age("age", half_age)
            return self._first_age("length", fitted.get("l50") or fitted["at_length"])
        else:
            age = self._first_age("length", length_at_maturity(self.growth.linf, "froese_binohlan"))
            self.draft.assume("maturity", "maturity")
        self.draft.blocks["maturity"] = {"at_age": age}
        return age

    def _first_age(self, by: str, size: float) -> int:
        age = size if by == "age" else self.growth.age(min(size, 0.99 * self.growth.linf))
        return _between(1, math.ceil(age), self.last_age)

    def _weights(self) -> BlockFit | None:
        if not (self.survey and self.survey.sample.has("weight", "length")):
            return None
        found = self._try("weight", "weight", marked="max_growth")
        if found:
            self.survey.keep_reading(found)
            self.notes += found.notes
        return found

    def _survival(self) -> None:
        if self.given.temperature:
            self.draft.blocks["survival"] = {"lorenzen": {"temperature": self.given.temperature}}
        elif found := self._try("survival", "age"):
            self._name_data("survival", found)
        else:
            self.draft.blocks["survival"] = {"lorenzen": {"oldest_age": self.last_age}}
            self.draft.assume("survival", "oldest_age", age=self.last_age)

    def _fecundity(self) -> None:
        if self.given.eggs or not (found := self._try("fecundity", "fecundity")):
            power = {"a": self.given.eggs or EGGS, "b": 3, "at_length": round(self.adult_length, 1)}
            self.draft.blocks["fecundity"] = {"power": power}
            self.draft.assume("fecundity", "cube")
            if not self.given.eggs:
                self.draft.assume("fecundity", "eggs", eggs=EGGS)
            return
        self._name_data("fecundity", found)
        if found.keys["power"].get("of") != "weight":
            return
        if self.weights:
            self._name_data("weight", self.weights)
        else:
            self.draft.blocks["weight"] = {"power": {"a": Bare("0.00001"), "b": 3}}
            self.draft.assume("weight", "weight")

    def _life_cycle(self) -> None:
        stages = {"yoy": ages(0, 0)}
        if self.adult_age > 1:
            stages["juvenile"] = ages(1, self.adult_age - 1)
        stages["adult"] = ages(self.adult_age, self.last_age)
        cycle = {"census": Bare("post-breeding"), "max_age": self.last_age, "stages": stages}
        self.draft.blocks["life_cycle"] = cycle

    def _try(self, kind: str, role: str, marked: str | None = None) -> BlockFit | None:
        """Where the data give no block, the terminal and the block `marked` both say why."""
        if not self.survey:
            return None
        if not self.survey.sample.has(role):
            self.survey.skip(kind, lacks(role))
            return None
        why: Words
        try:
            found = self.survey.fit(kind, self.curve)
            if not (found.fit and "implausible" in found.fit.flags):
                return found
            why = found.fit.flags["implausible"]
        except Misreading:
            raise
        except InputError as error:
            why = error.in_one_line
        self.survey.skip(kind, why)
        what = Message(f"words.block_{kind}")
        self.draft.assume(marked or kind, "not_fitted", kind=what, why=why)
        self.notes.append(Message("starter.warnings.not_fitted", kind=what))
        return None

    def _name_data(self, kind: str, found: BlockFit, options: dict[str, Any] | None = None) -> None:
        assert self.survey
        self.draft.blocks[kind] = {"data": self.survey.keys | (options or {})}
        if (measure := found.keys.get("length")) in CONVERSIONS:
            mark = Message("starter.notes.conversion")
            conversion = {"slope": CONVERSIONS[measure], "assumed": mark}
            self.draft.blocks.setdefault("lengths", {})[measure] = conversion
            self.draft.assumptions["lengths"] = [mark]


def _between(least: int, value: int, most: int) -> int:
    return max(least, min(value, most))
