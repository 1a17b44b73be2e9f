"""From a species block's data file to the formula that takes its place, with the fit's error."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from rpa.biology.growth import VonBertalanffy
from rpa.core.errors import InputError
from rpa.data.sample import Sample, read_sample
from rpa.fitting.checks.differences import require_one_species
from rpa.fitting.estimates import Bootstrap, Fit, NoEstimate, require
from rpa.fitting.maturity import MIDPOINTS, KnifeEdge
from rpa.fitting.models import fit_model
from rpa.fitting.models.growth import has_recaptures
from rpa.fitting.models.mortality import catch_at_age, take_catch
from rpa.fitting.models.options import FitOptions
from rpa.schema.blocks import UNLOGGED, GrowthCurve
from rpa.schema.data_files import Data
from rpa.schema.values import OLDEST, central
from rpa.wording import Message, in_english

MODEL_OF = {"weight": "length-weight", "beverton_holt": "beverton-holt"}
LENGTH_ROLES = ("length", "release_length")
# The keys of a data block that say how to fit it, and the models that each acts on.
ACTS_ON = {
    "hatch_length": ("growth", "recaptures"),
    "linf": ("growth", "recaptures"),
    "means": ("growth",),
    "dated": ("growth",),
    "hatch_day": ("growth", "catch-curve", "ages"),
    "scale": ("length-weight", "fecundity"),
    "ages": ("catch-curve",),
    "regression": ("catch-curve",),
    "weighted": ("catch-curve",),
}


@dataclass
class BlockFit:
    model: str
    sample: Sample
    fit: Fit | None
    keys: dict[str, Any]  # to set in the block

    @property
    def notes(self) -> list[Message]:
        own = [*self.fit.flags.values(), *self.fit.notes] if self.fit else []
        return [*self.sample.reading.notes, *own]


def fit_block(
    kind: str, path: Path, data: Data, growth: dict[str, Any] | None, bootstrap: Bootstrap
) -> BlockFit:
    """`kind` is a block's name, a recruitment curve, `ages` or `trend`."""
    try:
        return fit_opened(kind, read_sample(path, data), data, growth, bootstrap)
    except InputError as error:
        raise error.at(str(path)) from None


def fit_opened(
    kind: str, opened: Sample, data: Data, growth: dict[str, Any] | None, bootstrap: Bootstrap
) -> BlockFit:
    """As `fit_block`, for a file that several blocks share."""
    sample = opened.afresh()
    options = FitOptions(data, bootstrap, _curve(GrowthCurve(**growth)) if growth else None)
    model = MODEL_OF.get(kind, kind)
    if kind == "survival" and not sample.has("survival"):
        model = "catch-curve"
        require(bool(growth), Message("fitting.errors.m0_needs_growth"))
    for key in _unused_keys(model, sample, data):
        sample.reading.note(
            Message("fitting.warnings.unused_key", key=f"data.{key}", file=sample.file, model=model)
        )
    if kind == "ages":
        return BlockFit(kind, sample, None, {"by_age": _fish_by_age(sample, options)})
    try:
        fits = fit_model(model, sample, options)
    except KnifeEdge as edge:
        return _maturing_at_once(sample, edge)
    # Maturity goes by length where there are lengths at age, unless only its ages fix it.
    fits = fits if growth else fits[::-1]
    fit = next((each for each in fits if "flat_ridge" not in each.flags), fits[0])
    if "flat_ridge" in fit.flags:
        raise NoEstimate(Message("fitting.errors.flagged", flag=fit.flags["flat_ridge"]))
    if model == "trend":
        years = {"first_year": int(fit.x.min()), "last_year": int(fit.x.max())}
        trend = {"mu": fit["mu"], "se": fit.estimates["mu"].se} | years
        return BlockFit(model, sample, fit, {"trend": trend})
    source = Message("fitting.notes.fitted_to", n=fit.statistics["n"], file=sample.file)
    keys = _formula(model, fit, data) | {"source": in_english(source)}
    for role in LENGTH_ROLES:
        if role in fit.axes and (measure := sample.measure(role)):
            keys["length"] = measure
    return BlockFit(model, sample, fit, keys)


def _unused_keys(model: str, sample: Sample, data: Data) -> list[str]:
    if model == "growth" and has_recaptures(sample):
        model = "recaptures"
    used = {key for key, models in ACTS_ON.items() if model in models}
    if not (data.dated if model == "growth" else not sample.has("age")):
        used.discard("hatch_day")  # no date is turned into an age
    given = data.model_dump(exclude_defaults=True)
    return [key for key in ACTS_ON if key in given and key not in used]


def _maturing_at_once(sample: Sample, edge: KnifeEdge) -> BlockFit:
    sample.reading.note(Message(f"fitting.warnings.all_mature_at_{edge.by}", at=edge.midpoint))
    keys: dict[str, Any] = {f"at_{edge.by}": float(edge.midpoint)}
    if edge.by == "length" and (measure := sample.measure()):
        keys["length"] = measure
    return BlockFit("maturity", sample, None, keys)


def _fish_by_age(sample: Sample, options: FitOptions) -> dict[str, float]:
    require_one_species(sample)
    caught = catch_at_age(take_catch(sample, options))
    counts = np.bincount(np.minimum(caught.ages, OLDEST).astype(int), caught.catches)
    return {str(age): float(counts[age]) for age in np.flatnonzero(counts)}


def _formula(model: str, fit: Fit, data: Data) -> dict[str, Any]:
    size, _ = fit.axes
    if model == "growth":
        if data.hatch_length:
            curve = _with_error(fit, {"linf": "linf", "k": "k"})
            return {"von_bertalanffy": curve | {"hatch_length": data.hatch_length}}
        require("t0" in fit.estimates, Message("fitting.errors.recaptures_need_hatch"))
        return {"von_bertalanffy": _with_error(fit, {"linf": "linf", "k": "k", "t0": "t0"})}
    if model in ("fecundity", "length-weight"):
        power = _with_error(fit, {"a": "a", "b": "b"})
        return {"power": power | {"of": "weight"} if size == "weight" else power}
    if model == "maturity":
        half, _ = MIDPOINTS[size]
        return {"logistic": _with_error(fit, {half: half, "slope": f"slope_{size}"})}
    if model in ("catch-curve", "survival"):
        name = _m0_asked_for(fit, data)
        error = {"of": ["m0"], "covariance": [[fit.relative_error(name) ** 2]]}
        return {"lorenzen": {"m0": fit[name], "error": error}}
    recruits = _with_error(fit, {"alpha": "a"})
    return {"curve": model.replace("-", "_"), "recruits": recruits, "beta": fit["b"]}


def _m0_asked_for(fit: Fit, data: Data) -> str:
    if data.weighted and "m0_weighted" in fit.estimates:
        return "m0_weighted"
    if (data.weighted or data.regression) and "m0_regression" in fit.estimates:
        return "m0_regression"
    return "m0"


def _with_error(fit: Fit, names: dict[str, str]) -> dict[str, Any]:
    """`names` maps the formula's parameters to the fit's."""
    free = {own: name for own, name in names.items() if fit.estimates[name].se}
    at = [list(fit.estimates).index(name) for name in free.values()]
    scale = np.array([1.0 if own in UNLOGGED else fit[name] for own, name in free.items()])
    covariance = fit.covariance[np.ix_(at, at)] / np.outer(scale, scale)
    error = {"error": {"of": list(free), "covariance": covariance.tolist()}} if free else {}
    return {own: fit[name] for own, name in names.items()} | error


def _curve(given: GrowthCurve) -> VonBertalanffy:
    linf, k = central(given.linf), central(given.k)
    if given.hatch_length:
        return VonBertalanffy.through_hatch(linf, k, central(given.hatch_length))
    return VonBertalanffy(linf, k, central(given.t0 or 0.0))
