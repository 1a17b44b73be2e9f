"""From a species block's data file to the formula that takes its place, with the fit's error."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from rpa.biology.growth import VonBertalanffy
from rpa.core.errors import InputError
from rpa.data.sample import Sample
from rpa.fitting.estimates import Bootstrap, Fit, NoEstimate
from rpa.fitting.models import MODELS, Request, catch_at_age, read_samples
from rpa.schema.blocks import UNLOGGED, Data, GrowthCurve
from rpa.schema.values import central
from rpa.wording import say

MODEL_OF = {"weight": "length-weight", "beverton_holt": "beverton-holt"}


@dataclass
class BlockFit:
    model: str
    sample: Sample
    fit: Fit | None
    keys: dict[str, Any]  # to set in the block

    @property
    def notes(self) -> list[str]:
        own = [*self.fit.flags.values(), *self.fit.notes] if self.fit else []
        return [*self.sample.table.grid.notes, *self.sample.notes, *map(str, own)]


def fit_block(
    kind: str, path: Path, data: Data, growth: dict[str, Any] | None, bootstrap: Bootstrap
) -> BlockFit:
    sample = read_samples(path, data)[None]
    if (mixed := sample.mixture("species")) and not data.pool:
        fix = "Choose one with --where (data.where), or accept them all with data.pool."
        raise InputError(f"the fish differ in {mixed}.", fix, str(path))
    request = Request(data, bootstrap, _curve(GrowthCurve(**growth)) if growth else None)
    if kind == "ages":
        age, fish = catch_at_age(sample, request)
        counts = np.bincount(np.minimum(age, 999).astype(int), fish)
        return BlockFit(
            kind,
            sample,
            None,
            {"by_age": {str(a): float(counts[a]) for a in np.flatnonzero(counts)}},
        )
    model = MODEL_OF.get(kind, kind)
    if kind == "survival" and not sample.has("survival"):
        model = "catch-curve"
        if not growth:
            problem = "m0 from a catch curve needs a growth curve: linf, k and t0 are missing."
            raise NoEstimate(problem, "Add growth.von_bertalanffy with those keys, or growth.data.")
    fits = MODELS[model](sample, request)
    fit = fits[0] if growth else fits[-1]  # maturity goes by length where there are lengths at age
    if "flat_ridge" in fit.flags:
        raise NoEstimate(
            fit.flags["flat_ridge"], "Until then, give this block as a table or a formula."
        )
    if model == "trend":
        years = {"first_year": int(fit.x.min()), "last_year": int(fit.x.max())}
        trend = {"mu": fit["mu"], "se": fit.estimates["mu"].se} | years
        return BlockFit(model, sample, fit, {"trend": trend})
    source = say("words.fitted_to", n=fit.statistics["n"], file=path.name)
    keys = _formula(model, fit, data) | {"source": source}
    if sample.measure() and kind != "survival" and "length" in fit.axes:
        keys["length"] = sample.measure()
    return BlockFit(model, sample, fit, keys)


def _formula(model: str, fit: Fit, data: Data) -> dict[str, Any]:
    if model == "growth":
        anchor = {"hatch_length": data.hatch_length} if data.hatch_length else {}
        names = {name: name for name in ("linf", "k", "t0") if name != "t0" or not anchor}
        return {"von_bertalanffy": _with_error(fit, names) | anchor}
    if model in ("fecundity", "length-weight"):
        return {"power": _with_error(fit, {"a": "a", "b": "b"})}
    if model == "maturity":
        by = fit.axes[0]
        return {"logistic": _with_error(fit, {f"{by[0]}50": f"{by[0]}50", "slope": f"slope_{by}"})}
    if model in ("catch-curve", "survival"):
        name = "m0_weighted" if data.weighted and "m0_weighted" in fit.estimates else "m0"
        error = {"of": ["m0"], "covariance": [[fit.relative_error(name) ** 2]]}
        return {"lorenzen": {"m0": fit[name], "error": error}}
    curve = model.replace("-", "_")
    return {"curve": curve, "recruits": _with_error(fit, {"alpha": "a"}), "beta": fit["b"]}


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
