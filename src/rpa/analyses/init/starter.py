"""The text of a first species file: each block fitted where the data allow, else assumed."""

import json
import math
import os
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from rpa.biology.growth import VonBertalanffy
from rpa.biology.maturity import length_at_maturity
from rpa.core.errors import InputError
from rpa.data.cells import Column
from rpa.data.sample import Sample
from rpa.fitting.blocks import BlockFit, fit_block
from rpa.fitting.estimates import Bootstrap, NoEstimate
from rpa.fitting.models import read_samples
from rpa.schema.blocks import Data
from rpa.schema.explaining import from_options
from rpa.schema.values import OLDEST
from rpa.wording import say

HATCH_LENGTH, TEMPERATURE, EGGS = 5.0, 10.0, 1000.0
LARGEST_SHARE_OF_LINF, FEW_AGED = 0.95, 30
CONVERSIONS = {"fork": 0.93, "standard": 0.84}
Curve = dict[str, float]  # linf, k and hatch_length


@dataclass
class Draft:
    data: Path | None
    folder: Path
    reading: dict[str, Any]
    blocks: dict[str, list[str]] = field(default_factory=dict)  # the lines of each
    measures: set[str | None] = field(default_factory=set)
    notes: list[str] = field(default_factory=list)
    oldest_seen: bool = False  # whether the data show the last age

    def growth(
        self, linf: float | None, k: float | None, hatch: float | None, max_age: int | None
    ) -> tuple[Curve, int]:
        """The curve, and the last age that it or the data suggest."""
        if self.data and not (linf and k):
            return self._fitted_growth(linf, hatch)
        if not (linf and (k or max_age)):
            fix = "Give a data file of ages and lengths, or --linf with --k or --max-age."
            raise InputError("there is nothing to describe growth with.", fix)
        if linf <= (hatch or HATCH_LENGTH):
            problem = f"{linf:g} mm is no longer than a hatchling."
            raise InputError(problem, "Give L∞ in mm.", "--linf")
        # A fish is within 5% of L∞ at about the age 3 / k, which stands in for its longevity.
        rate = k or round(3 / (max_age or 1), 3)
        curve = {"linf": linf, "k": rate, "hatch_length": hatch or HATCH_LENGTH}
        marks = _assumed(hatch=not hatch, k=not k)
        self.blocks["growth"] = [f"von_bertalanffy: {_flow(curve)}", *marks]
        return curve, _between(2, round(3 / rate), OLDEST)

    def survival(self, curve: Curve, temperature: float | None) -> None:
        if temperature or not self._try("survival", curve, "age"):
            formula = f"lorenzen: {{temperature: {temperature or TEMPERATURE:g}}}"
            self.blocks["survival"] = [formula, *_assumed(temperature=not temperature)]

    def maturity(self, curve: Curve, age: int | None, last: int) -> int:
        """The first adult age."""
        growth = _growth(curve)
        if age and age > last:
            problem = f"age {age} is past the last age, {last}."
            raise InputError(problem, "Raise --max-age.", "--age-at-maturity")
        if not age and (found := self._try("maturity", curve, "mature")):
            fitted = found.keys["logistic"]
            half = fitted.get("a50") or growth.age(min(fitted["l50"], 0.99 * growth.linf))
            return _between(1, math.ceil(half), last)
        usual = growth.age(length_at_maturity(growth.linf, "froese_binohlan"))
        first = age or _between(1, math.ceil(usual), last)
        self.blocks["maturity"] = [f"at_age: {first}", *_assumed(maturity=not age)]
        return first

    def fecundity(self, curve: Curve, eggs: float | None, mature: int) -> None:
        if eggs or not self._try("fecundity", curve, "fecundity"):
            length = round(float(_growth(curve).length(mature)), 1)
            power = _flow({"a": eggs or EGGS, "b": 3, "at_length": length})
            self.blocks["fecundity"] = [f"power: {power}", *_assumed(cube=True, eggs=not eggs)]

    def text(self, name: str, mature: int, last: int, last_assumed: bool) -> str:
        ages = {"yoy": "0", "juvenile": _span(1, mature - 1), "adult": _span(mature, last)}
        stages = ", ".join(f"{stage}: {span}" for stage, span in ages.items() if span)
        marks = _assumed(**{"oldest" if self.oldest_seen else "longevity": last_assumed})
        cycle = ["census: post-breeding", f"max_age: {last}", f"stages: {{{stages}}}", *marks]
        blocks = {"life_cycle": cycle} | self.blocks
        if kinds := sorted(kind for kind in self.measures if kind in CONVERSIONS):
            (usual,) = _assumed(conversion=True)
            blocks["lengths"] = [f"{k}: {{slope: {CONVERSIONS[k]}, {usual}}}" for k in kinds]
        later = f", {_span(2, last)}: 0.2" if last > 1 else ""
        blocks["variation"] = [f"mortality_cv: {{1: 0.1{later}}}", *_assumed(variation=True)]
        blocks["calibrate"] = ["target: 1", *_assumed(stable=True)]
        parts = [f"# {say('starter.header')}\nname: {_quoted(name)}"]
        for key, lines in blocks.items():
            parts.append(f"# {say(f'starter.{key}')}\n{key}:\n  " + "\n  ".join(lines))
        return "\n\n".join(parts) + "\n"

    @cached_property
    def _sample(self) -> Sample:
        assert self.data
        return read_samples(self.data, from_options(Data, file=str(self.data), **self.reading))[
            None
        ]

    def _fitted_growth(self, linf: float | None, hatch: float | None) -> tuple[Curve, int]:
        options = {"hatch_length": hatch or HATCH_LENGTH} | ({"linf": linf} if linf else {})
        largest = self._sample.take("length")[0].max(initial=0)
        if not hatch and largest < 6 * HATCH_LENGTH:
            problem = f"the largest fish is only {largest:g}, so these lengths may not be in mm."
            fix = "Give --unit cm; or, for so small a fish, --hatch-length."
            raise InputError(problem, fix, str(self.data))
        try:
            found = self._fit("growth", None, options)
        except NoEstimate:
            if linf:
                raise
            options["linf"] = float(f"{largest / LARGEST_SHARE_OF_LINF:.4g}")
            found = self._fit("growth", None, options)
        assert found.fit
        curve, ages = found.keys["von_bertalanffy"], self._sample.take("age")[0]
        if dated := self._fits_better_dated(found, options):
            curve = self._fit("growth", None, options | {"dated": True}).keys["von_bertalanffy"]
        guessed = "linf" in options and not linf
        self.blocks["growth"] += _assumed(hatch=not hatch, linf=guessed, hatch_day=dated)
        if found.fit.statistics["n"] < FEW_AGED and not self._sample.has("count"):
            self.notes.append(say("fitting.warnings.few_aged", count=len(ages)))
        self.oldest_seen = not Column(
            self._sample.table, self._sample.column("age"), "age"
        ).plus_group
        oldest = (
            int(ages.max()) if self.oldest_seen else max(int(ages.max()) + 1, round(3 / curve["k"]))
        )
        return curve, _between(2, oldest, OLDEST)

    def _fits_better_dated(self, plain: BlockFit, options: dict[str, Any]) -> bool:
        """Whole ages put fish caught in the fall half a year too young."""
        assert self.data and plain.fit
        data = Data(file=str(self.data), **self.reading, **options, dated=True)
        try:
            dated = fit_block("growth", self.data, data, None, Bootstrap(0)).fit
        except InputError:
            return False
        assert dated
        before, after = plain.fit.statistics, dated.statistics
        return after["n"] == before["n"] and after["rss"] < 0.9 * before["rss"]

    def _fit(self, kind: str, curve: Curve | None, options: dict[str, Any]) -> BlockFit:
        assert self.data
        try:
            file = Path(os.path.relpath(self.data.resolve(), self.folder.resolve()))
        except ValueError:  # on another Windows drive
            file = self.data.resolve()
        keys = {"file": file.as_posix()} | self.reading | options
        found = fit_block(kind, self.data, Data(**keys), curve, Bootstrap(0))
        self.blocks[kind] = [f"data: {_flow(keys)}"]
        self.measures.add(found.keys.get("length"))
        return found

    def _try(self, kind: str, curve: Curve, role: str) -> BlockFit | None:
        if not (self.data and self._sample.has(role)):
            return None
        try:
            return self._fit(kind, curve, {})
        except InputError as error:
            self.notes.append(say("fitting.notes.not_fitted", what=kind, why=error.in_one_line))
            return None


def _growth(curve: Curve) -> VonBertalanffy:
    return VonBertalanffy.through_hatch(curve["linf"], curve["k"], curve["hatch_length"])


def _between(least: int, value: int, most: int) -> int:
    return max(least, min(value, most))


def _quoted(value: Any) -> str:
    return json.dumps(value, ensure_ascii=False)


def _flow(values: dict[str, Any]) -> str:
    return "{" + ", ".join(f"{key}: {_quoted(value)}" for key, value in values.items()) + "}"


def _assumed(**taken: bool) -> list[str]:
    """The line that marks the defaults taken, if there are any."""
    defaults = {"length": HATCH_LENGTH, "degrees": TEMPERATURE, "eggs": EGGS}
    parts = [say(f"starter.assumed_{what}", **defaults) for what in taken if taken[what]]
    return [f"assumed: {_quoted('. '.join(parts))}"] if parts else []


def _span(first: int, last: int) -> str:
    return "" if last < first else str(first) if first == last else f"{first}-{last}"
