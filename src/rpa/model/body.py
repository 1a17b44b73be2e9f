"""The body of one growth form: its length at any age, and when each class starts and ends."""

import math
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from rpa.biology import maturity
from rpa.biology.growth import SMALLEST_HATCHLING_MM, VonBertalanffy, plausible_hatchling
from rpa.core.arrays import Array, Values, column
from rpa.core.errors import SpeciesError
from rpa.model.draws import Central, Random
from rpa.schema.rules import steps
from rpa.schema.spec import Biology
from rpa.schema.values import OLDEST, each_age
from rpa.wording import Message

SHORTEST_MM = SMALLEST_HATCHLING_MM / 10  # keeps a randomly drawn length above zero


class Span(NamedTuple):
    age: Values  # at which a class starts
    years: Values


class Body:
    """Each part is worked out when first asked for, so a file needs only the blocks it uses."""

    def __init__(
        self, biology: Biology, form: str | None, draws: Central, ages: list[str] | None = None
    ) -> None:
        """`ages` is the class of each age, where classes of several years run as their ages."""
        self.ages, self.names = ages, ages or steps(biology)
        self.biology, self.form, self.draws = biology, form, draws
        self.key, self.growth = biology.block(form, "growth")
        # The central body is checked and refused; a random one is only kept within bounds.
        self.checked = not isinstance(draws, Random)

    @cached_property
    def curve(self) -> VonBertalanffy:
        if not (self.growth and self.growth.von_bertalanffy):
            raise SpeciesError(self.key, Message("model.errors.no_growth_curve"))
        p = self.draws.formula(f"{self.key}.von_bertalanffy", self.growth.von_bertalanffy)
        if "t0" in p:
            return VonBertalanffy(p["linf"], p["k"], p["t0"])
        hatch_length = np.minimum(p["hatch_length"], 0.99 * p["linf"])
        return VonBertalanffy.through_hatch(p["linf"], p["k"], hatch_length)

    def length(self, age: Values, measure: str | None = None) -> Array:
        """In the given measure, or else in that of the growth block."""
        if self._tabled(age):
            table = each_age(self.growth.by_age)
            if np.min(age) < min(table):
                key = f"{self.key}.by_age"
                raise SpeciesError(
                    key, Message("model.errors.no_length_at_age", key=key, age=int(age))
                )
            length = column(np.interp(age, sorted(table), [table[a] for a in sorted(table)]))
        else:
            length = self.curve.length(age)
            if self.checked and length[0] <= 0:
                raise self._implausible(float(column(age)[0]), length[0])
        return self.converted(np.maximum(length, SHORTEST_MM), measure)

    def converted(self, length: Array, measure: str | None) -> Array:
        own = self.growth.length or "total"
        if measure in (None, own):
            return length
        if own != "total":
            conversion = self._conversion(own)
            length = (length - conversion.intercept) / conversion.slope
        if measure and measure != "total":
            conversion = self._conversion(measure)
            length = conversion.slope * length + conversion.intercept
        return np.maximum(length, SHORTEST_MM)

    @cached_property
    def first_age(self) -> Values:
        """Where the first year starts, once the length there is known to be plausible."""
        start = self.growth.start_age if self.growth else 0.0
        length = self.curve.length(start)[0]
        starts_later = start > 0 and length > 0
        stated = self.growth.von_bertalanffy.hatch_length is not None or starts_later
        if self.checked and not stated and not plausible_hatchling(length, self.curve.linf[0]):
            raise self._implausible(start, length)
        error = self.growth.von_bertalanffy.error
        if self.checked and error and "t0" in error.of:
            # A fitted curve must be plausible across its error, or early survival is mere noise.
            at = error.of.index("t0")
            t0_error = error.covariance[at][at] ** 0.5
            least = self.curve.length(start - 2 * t0_error)[0]
            if least <= 0:
                raise self._implausible(start, least, "model.errors.implausible_within_error")
        smallest = self.curve.age(SHORTEST_MM)
        return np.minimum(np.maximum(start, smallest), 0.99)

    @cached_property
    def mature_age(self) -> Array:
        key, block = self.biology.block(self.form, "maturity")
        if block and block.at_age:
            return self.draws.value(f"{key}.at_age", block.at_age, "count")
        if not (block and block.at_length):
            raise SpeciesError(key, Message("model.errors.no_age_at_maturity"))
        linf = self.curve.linf
        if isinstance(block.at_length, str):
            return self.curve.age(maturity.length_at_maturity(linf, block.at_length))
        # Conversions are linear, so two points turn the stated length into the curve's measure.
        half, whole = (self.converted(linf * part, block.length) for part in (0.5, 1.0))
        share = 0.5 + 0.5 * (block.at_length - half) / (whole - half)
        if self.checked and share[0] >= 1:
            problem = Message("model.errors.length_never_reached", key=key, length=block.at_length)
            raise SpeciesError(f"{key}.at_length", problem)
        return self.curve.age(np.minimum(share, 0.999) * linf)

    @cached_property
    def spans(self) -> list[Span]:
        """Of each step of life: a class, or under exact timing an age."""
        if not self.ages:
            return self.class_spans
        return [
            Span(float(age), 1.0 if self.lasts_a_year(age) else np.inf)
            for age in range(len(self.ages))
        ]

    @cached_property
    def first_mature_age(self) -> Values:
        """Under exact timing, a class that ends at maturity has had its end rounded."""
        durations = self.biology.life_cycle.durations or {}
        ending = [name for name in self.ages or () if durations[name] == "maturity"]
        if self.ages and ending:
            return self.ages.index(ending[0]) + len(ending)
        return self.mature_age

    def whole_ages(self) -> list[str]:
        """The class of each age, with the classes' ends rounded. One that lasts for life is one."""
        ages: list[str] = []
        for name, (age, years) in zip(self.names, self.class_spans, strict=True):
            end = float(column(age + years)[0])
            if OLDEST + 1 < end < np.inf:
                problem = Message("model.errors.too_many_ages", age=end, most=OLDEST)
                raise SpeciesError("life_cycle.timing", problem)
            ages += [name] * (1 if end == np.inf else math.floor(end + 0.5) - len(ages))
        return ages

    @cached_property
    def class_spans(self) -> list[Span]:
        """The starting age and the years of each class."""
        durations = self.biology.life_cycle.durations or dict.fromkeys(steps(self.biology), 1.0)
        spans: list[Span] = []
        age: Values = 0.0
        for name, duration in durations.items():
            years = self._end(duration) - age if isinstance(duration, str) else duration
            if self.checked and np.min(years) < 1:
                problem = Message("model.errors.class_too_short", name=name, years=np.min(years))
                raise SpeciesError(f"life_cycle.durations.{name}", problem)
            years = np.maximum(years, 1.0)
            spans.append(Span(age, years))
            age = age + years
        return spans

    def lasts_a_year(self, step: int) -> bool:
        durations = self.biology.life_cycle.durations
        if durations and self.ages:
            return durations[self.ages[step]] != "life"
        return not durations or list(durations.values())[step] == 1

    def class_length(self, step: int, measure: str | None) -> Array:
        """The starting length of a one-year class; the mean of the two ends for a longer one."""
        age, years = self.spans[step]
        start = self.length(age if step or self._tabled(0) else self.first_age, measure)
        return start if self.lasts_a_year(step) else (start + self.length(age + years, measure)) / 2

    def spawning_length(self, step: int, measure: str | None) -> Array:
        if step < len(self.spans) - 1 or self.lasts_a_year(step):
            return self.class_length(step, measure)
        age, _ = self.spans[step]
        return (self.length(age, measure) + self.length(np.inf, measure)) / 2

    def _tabled(self, age: Values) -> bool:
        ages = each_age(self.growth.by_age if self.growth else None)
        if not ages:
            return False
        return not self.growth.von_bertalanffy or bool(min(ages) <= np.max(age) <= max(ages))

    def _end(self, event: str) -> Values:
        if event == "maturity":
            return self.mature_age
        longevity = np.inf if event == "life" else self.biology.life_cycle.longevity
        if isinstance(longevity, str):
            return maturity.longevity(self.mature_age, longevity)
        return longevity

    def _conversion(self, measure: str) -> Any:
        if (conversion := getattr(self.biology.lengths, measure)) is None:
            raise SpeciesError(
                f"{self.key}.length", Message("model.errors.no_conversion", measure=measure)
            )
        return conversion

    def _implausible(
        self, age: float, length: float, template: str = "model.errors.implausible"
    ) -> SpeciesError:
        problem = Message(template, length=length, age=age)
        return SpeciesError(self.key, problem, Message("model.errors.implausible_fix"))
