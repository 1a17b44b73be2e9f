"""A first species file, from a data file or from a few life-history values."""

import json
import math
import os
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from rpa.analyses.check import check
from rpa.biology.growth import VonBertalanffy
from rpa.biology.maturity import length_at_maturity
from rpa.errors import InputError
from rpa.fitting.blocks import BlockFit, fit_block
from rpa.fitting.estimates import Bootstrap, NoEstimate
from rpa.fitting.models import read_samples
from rpa.result import Result
from rpa.species.blocks import Data
from rpa.species.document import parse
from rpa.species.fitted import DataFits
from rpa.species.loading import Species
from rpa.species.values import OLDEST
from rpa.wording import say

HATCH_LENGTH, TEMPERATURE, EGGS = 5.0, 10.0, 1000.0
LARGEST_SHARE_OF_LINF = 0.95
CONVERSIONS = {"fork": 0.93, "standard": 0.84}
READING = ("sheet", "columns", "where", "decimal", "mature")


def init(
    data: str | Path | None = None,
    *,
    out: str | Path | None = None,
    name: str | None = None,
    linf: float | None = None,
    k: float | None = None,
    hatch_length: float | None = None,
    max_age: int | None = None,
    age_at_maturity: int | None = None,
    eggs: float | None = None,
    temperature: float | None = None,
    **reading: Any,
) -> Result:
    """Write a species file to `out`, a file or a folder, and return its check. `reading` takes
    sheet, columns, where, decimal and mature, as `fit` does."""
    values = {"linf": linf, "k": k, "hatch-length": hatch_length, "max-age": max_age}
    for option, value in (
        values | {"age-at-maturity": age_at_maturity, "eggs": eggs, "temperature": temperature}
    ).items():
        if value is not None and not 0 < value <= (OLDEST if "age" in option else 1e9):
            raise InputError(
                f"{value} is not a possible value.", "Give a number above 0.", f"--{option}"
            )
    name = name or (Path(data).stem.replace("_", " ") if data else "New species")
    path = _destination(out, Path(data).stem if data else name)
    draft = _Draft(
        Path(data) if data else None,
        path.parent,
        {key: reading[key] for key in READING if reading.get(key)},
    )
    curve, oldest = draft.growth(linf, k, hatch_length, max_age)
    draft.survival(curve, temperature)
    last = max_age or oldest
    mature = draft.maturity(curve, age_at_maturity, last)
    draft.fecundity(curve, eggs, mature)

    text = draft.text(name, mature, last, max_age is None)
    path.parent.mkdir(parents=True, exist_ok=True)
    result = check(Species(parse(text, str(path)), DataFits(path.parent)))
    result.note(*draft.refused)
    with path.open("x", encoding="utf-8") as file:
        file.write(text)
    result.run["written"] = str(path)
    return result


def _destination(out: str | Path | None, name: str) -> Path:
    path = Path(out or ".")
    if path.suffix.lower() not in (".yaml", ".yml"):
        stem = "_".join("".join(c if c.isalnum() else " " for c in name.lower()).split())[:80]
        path = path / f"{stem or 'species'}.yaml"
    if path.exists():
        raise InputError(
            "this file already exists.", "Choose another with --out FILE.yaml.", str(path)
        )
    return path


@dataclass
class _Draft:
    """Each block as YAML text: fitted where the data allow, else assumed and marked so."""

    data: Path | None
    folder: Path
    reading: dict[str, Any]
    blocks: dict[str, list[str]] = field(default_factory=dict)
    measures: set[str | None] = field(default_factory=set)
    refused: list[str] = field(default_factory=list)

    def growth(
        self, linf: float | None, k: float | None, hatch: float | None, max_age: int | None
    ) -> tuple[dict[str, float], int]:
        assumed = [] if hatch else [say("starter.assumed_hatch", length=HATCH_LENGTH)]
        hatch = hatch or HATCH_LENGTH
        if self.data and not (linf and k):
            options = {"hatch_length": hatch} | ({"linf": linf} if linf else {})
            try:
                found = self._fit("growth", None, options)
            except NoEstimate:
                if linf:
                    raise
                largest = read_samples(self.data, self._data({}))[None].take("length")[0].max()
                options["linf"] = float(f"{largest / LARGEST_SHARE_OF_LINF:.4g}")
                found = self._fit("growth", None, options)
                assumed.append(say("starter.assumed_linf"))
            assert found.fit
            if found.fit["linf"] < 6 * hatch and assumed:
                problem = f"L∞ is only {found.fit['linf']:.3g}, so these lengths may not be in mm."
                raise InputError(
                    problem,
                    "Put the unit in the header, as in `length (cm)`, or give --hatch-length.",
                    str(self.data),
                )
            self.blocks["growth"] += _assumed(assumed)
            return found.keys["von_bertalanffy"], min(OLDEST, max(2, int(found.fit.x.max())))
        if not (linf and (k or max_age)):
            raise InputError(
                "there is nothing to describe growth with.",
                "Give a data file of ages and lengths, or --linf with --k or --max-age.",
            )
        if hatch >= linf:
            raise InputError(
                f"{linf:g} mm is no longer than a hatchling.", "Give L∞ in mm.", "--linf"
            )
        # A fish is within 5% of L∞ at about the age 3 / k, which stands in for its longevity.
        assumed += [] if k else [say("starter.assumed_k")]
        curve = {"linf": linf, "k": k or round(3 / (max_age or 1), 3), "hatch_length": hatch}
        self.blocks["growth"] = [f"von_bertalanffy: {_flow(curve)}", *_assumed(assumed)]
        return curve, min(OLDEST, max(2, round(3 / curve["k"])))

    def survival(self, curve: dict[str, float], temperature: float | None) -> None:
        if temperature or not self._try("survival", curve, "age"):
            assumed = (
                [] if temperature else [say("starter.assumed_temperature", degrees=TEMPERATURE)]
            )
            self.blocks["survival"] = [
                f"lorenzen: {{temperature: {temperature or TEMPERATURE:g}}}",
                *_assumed(assumed),
            ]

    def maturity(self, curve: dict[str, float], age: int | None, last: int) -> int:
        growth = VonBertalanffy.through_hatch(curve["linf"], curve["k"], curve["hatch_length"])
        if age and age > last:
            raise InputError(
                f"age {age} is past the last age, {last}.", "Raise --max-age.", "--age-at-maturity"
            )
        if not age and (found := self._try("maturity", curve, "mature")):
            fitted = found.keys["logistic"]
            half = fitted.get("a50") or growth.age(min(fitted["l50"], 0.99 * growth.linf))
            return int(np.clip(math.ceil(half), 1, last))
        assumed = [] if age else [say("starter.assumed_maturity")]
        age = age or int(
            np.clip(
                math.ceil(growth.age(length_at_maturity(growth.linf, "froese_binohlan"))), 1, last
            )
        )
        self.blocks["maturity"] = [f"at_age: {age}", *_assumed(assumed)]
        return age

    def fecundity(self, curve: dict[str, float], eggs: float | None, mature: int) -> None:
        if eggs or not self._try("fecundity", curve, "fecundity"):
            growth = VonBertalanffy.through_hatch(curve["linf"], curve["k"], curve["hatch_length"])
            power = {"a": eggs or EGGS, "b": 3, "at_length": round(float(growth.length(mature)), 1)}
            assumed = [
                say("starter.assumed_cube"),
                *([] if eggs else [say("starter.assumed_eggs", eggs=EGGS)]),
            ]
            self.blocks["fecundity"] = [f"power: {_flow(power)}", *_assumed(assumed)]

    def text(self, name: str, mature: int, last: int, last_assumed: bool) -> str:
        stages = {"yoy": "0", "juvenile": _span(1, mature - 1), "adult": _span(mature, last)}
        why = say("starter.assumed_oldest" if self.data else "starter.assumed_longevity")
        cycle = [
            "census: post-breeding", f"max_age: {last}",
            "stages: {" + ", ".join(f"{stage}: {ages}" for stage, ages in stages.items() if ages) + "}",
            *_assumed([why] if last_assumed else []),
        ]  # fmt: skip
        blocks = {"life_cycle": cycle} | self.blocks
        if kinds := sorted(kind for kind in self.measures if kind in CONVERSIONS):
            usual = json.dumps(say("starter.assumed_conversion"))
            blocks["lengths"] = [
                f"{kind}: {{slope: {CONVERSIONS[kind]}, assumed: {usual}}}" for kind in kinds
            ]
        later = f", {_span(2, last)}: 0.2" if last > 1 else ""
        blocks["variation"] = [
            f"mortality_cv: {{1: 0.1{later}}}",
            *_assumed([say("starter.assumed_variation")]),
        ]
        blocks["calibrate"] = ["target: 1", *_assumed([say("starter.assumed_stable")])]
        parts = [f"# {say('starter.header')}\nname: {json.dumps(name, ensure_ascii=False)}"]
        for key, lines in blocks.items():
            parts.append(f"# {say(f'starter.{key}')}\n{key}:\n  " + "\n  ".join(lines))
        return "\n\n".join(parts) + "\n"

    def _data(self, options: dict[str, Any]) -> Data:
        return Data(file=str(self.data), **self.reading, **options)

    def _fit(self, kind: str, curve: dict[str, float] | None, options: dict[str, Any]) -> BlockFit:
        assert self.data
        found = fit_block(kind, self.data, self._data(options), curve, Bootstrap(0))
        try:
            file = Path(os.path.relpath(self.data.resolve(), self.folder.resolve()))
        except ValueError:  # on another Windows drive
            file = self.data.resolve()
        self.blocks[kind] = [f"data: {_flow({'file': file.as_posix()} | self.reading | options)}"]
        self.measures.add(found.keys.get("length"))
        return found

    def _try(self, kind: str, curve: dict[str, float], role: str) -> BlockFit | None:
        if not (self.data and read_samples(self.data, self._data({}))[None].has(role)):
            return None
        try:
            return self._fit(kind, curve, {})
        except NoEstimate as error:
            self.refused.append(say("notes.not_fitted", what=kind, why=error.problem))
            return None


def _flow(values: dict[str, Any]) -> str:
    return (
        "{"
        + ", ".join(
            f"{key}: {json.dumps(value, ensure_ascii=False)}" for key, value in values.items()
        )
        + "}"
    )


def _assumed(parts: list[str]) -> list[str]:
    return [f"assumed: {json.dumps('. '.join(parts), ensure_ascii=False)}"] if parts else []


def _span(first: int, last: int) -> str:
    return "" if last < first else str(first) if first == last else f"{first}-{last}"
