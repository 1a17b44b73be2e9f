"""Estimates from a data file, or from every data block of a species."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from pydantic import Field

from rpa.analyses.check.run import add_life_history
from rpa.analyses.fit.tables import CURVES, DROPPED, ESTIMATES, FITS, POINTS
from rpa.analyses.starting import Scenarios, begin, named, with_options
from rpa.biology.growth import VonBertalanffy
from rpa.biology.mortality import adult_mortality
from rpa.core.errors import InputError, SpeciesError, brief, suggest, together
from rpa.core.files import digest
from rpa.core.findings import Findings
from rpa.core.places import portable
from rpa.core.version import versions
from rpa.data.sample import Sample
from rpa.fitting.depletion import fit_depletion
from rpa.fitting.estimates import Bootstrap, Estimate, Fit
from rpa.fitting.models import MODELS, Request, applicable, read_samples
from rpa.model.model import Model
from rpa.schema.blocks import Data
from rpa.schema.explaining import from_options
from rpa.schema.values import Number, Positive, central
from rpa.species.fitted import fit_request
from rpa.species.species import Species
from rpa.wording import say

MOST_POINTS = 2000
STATISTICS = ("n", "rss", "sigma", "r2", "deviance", "loglik")


class Options(Data):
    """A data block's keys, and those that only a bare file has."""

    k: Positive | None = None
    t0: Number | None = None
    modes: int | None = Field(None, ge=1, le=10)
    runs: int = Field(1000, ge=100, le=20_000)
    seed: int = Field(1, ge=0)


def fit(
    species: Species | str | Path,
    *,
    model: str | None = None,
    columns: Mapping[str, str] | None = None,
    by: Sequence[str] = (),
    scenario: Scenarios = None,
    **options: Any,
) -> Findings:
    """Estimate rates from a data file, or from a species' data blocks.

    Args:
        species: From `rpa.load`; or the path of a data file.
        model: The one to fit; by default all that the columns allow.
        columns: The column of each role, where its header does not tell.
        by: Columns whose groups are each fitted on their own.
        scenario: For a species, one name or several.
        **options: The command's other options, such as `hatch_length` or `where`.

    Returns:
        The tables estimates, fits, points, curves and dropped.

    Example:
        >>> result = rpa.fit(rpa.load("white_sucker"))
        >>> round(result.rows("estimates", parameter="removal_n0")[0]["estimate"], -2)
        19100.0
    """
    options = {key: value for key, value in options.items() if value is not None}
    if not isinstance(species, Species):
        return _fit_file(Path(species), model, dict(columns or {}), list(by), options)
    if model or columns or by or set(options) - {"runs", "seed"}:
        problem = "a species file says for itself how its data are fitted."
        raise InputError(
            problem, "Put the option under data in the block, or use --set.", species.file.name
        )
    runs = from_options(Options, file="-", **options).runs
    species = with_options(species, "fit", seed=options.get("seed"))
    distinct = {
        species.spec(n).biology.model_dump_json(exclude={"max_growth", "weight", "groups"}): n
        for n in species.scenarios[::-1]
    }
    names = named(species, scenario) or [n for n in species.scenarios if n in distinct.values()]
    result = begin("fit", species, scenario=names, runs=runs)
    result.tables["estimates"] = []
    bootstrap = Bootstrap(runs, species.base.simulation.seed)
    for request in map(json.loads, species.fits):
        found = fit_request(request, species.folder, *bootstrap)
        if found.fit:
            _add_fit(result, found.model, request["key"], found.fit, found.sample)
    for name in names:
        with species.located(name):
            _add_derived(result, Model.of(species.spec(name).biology), name, bootstrap)
    return result


def _fit_file(
    path: Path, model: str | None, columns: dict[str, str], by: list[str], given: dict[str, Any]
) -> Findings:
    options = from_options(Options, file=str(path), columns=columns, **given)
    model = model and model.lower().replace("_", "-")
    if model and model not in MODELS:
        raise InputError(
            f"there is no model named {brief(model)}.", suggest(model, MODELS), "--model"
        )
    request = Request(
        options, Bootstrap(options.runs, options.seed), _growth(options), options.modes
    )
    samples = read_samples(path, options, by)
    first = next(iter(samples.values()))
    models = [model] if model else applicable(first)
    if not models:
        header = ", ".join(map(brief, first.table.header[:30]))
        problem = f"the columns ({header}) do not say what to fit."
        raise InputError(problem, "Give --model, and --column ROLE=NAME for each role.", str(path))
    run = {
        "command": "fit",
        "species": path.stem,
        "file": portable(path),
        "sha256": digest(path),
        "seed": options.seed,
        "options": {"model": model, "columns": columns, "by": by, **given},
        "versions": versions(),
    }
    result, refusals = Findings({"estimates": []}, list(first.table.grid.notes), run), []
    for group, unread in samples.items():
        for name in models:
            sample = replace(unread, notes=[], dropped=[])
            try:
                for found in MODELS[name](sample, request):
                    _add_fit(result, name, group, found, sample)
            except InputError as error:
                refusals.append(error.at(str(path) + (f", {group}" if group else "")))
                what = ", ".join(filter(None, [name, group]))
                result.note(say("fitting.notes.not_fitted", what=what, why=error.in_one_line))
    if not result.tables["estimates"]:
        raise InputError(together(refusals))
    return result


def _growth(options: Options) -> VonBertalanffy | None:
    if options.k is None and options.t0 is None:
        return None
    if not (options.linf and options.k) or (options.t0 is None and not options.hatch_length):
        missing = [f"--{name}" for name in ("linf", "k", "t0") if getattr(options, name) is None]
        raise InputError(f"the growth curve is missing {' and '.join(missing)}.", "Give all three.")
    if options.t0 is not None:
        return VonBertalanffy(options.linf, options.k, options.t0)
    return VonBertalanffy.through_hatch(
        options.linf, options.k, min(options.hatch_length or 0, options.linf / 2)
    )


def _add_fit(
    result: Findings, model: str, group: str | None, found: Fit, sample: Sample | None
) -> None:
    flag, number = ", ".join(found.flags) or None, len(result.rows("fits")) + 1
    _add_estimates(result, model, group, found.estimates, flag)
    result.add(
        FITS,
        fit=number,
        model=model,
        group=group,
        x=found.axes[0],
        y=found.axes[1],
        **{name: found.statistics.get(name) for name in STATISTICS},
        flag=flag,
        logged=found.logged,
    )
    shown = np.lexsort((found.y, found.x))
    if len(shown) > MOST_POINTS:
        shown = shown[np.linspace(0, len(shown) - 1, MOST_POINTS).astype(int)]
        result.note(say("fitting.notes.points_thinned", points=MOST_POINTS))
    points = np.column_stack([found.x, found.y, found.predict(found.x), found.residuals()])
    for x, y, fitted, residual in points[shown]:
        result.add(POINTS, fit=number, x=x, y=y, fitted=fitted, residual=residual)
    along = np.linspace(
        0 if model in ("growth", "ricker", "beverton-holt") else found.x.min(), found.x.max(), 120
    )
    for x, fitted in zip(along, found.predict(along), strict=True):
        result.add(CURVES, fit=number, x=x, fitted=fitted)
    notes = [*found.flags.values(), *found.notes]
    result.note(
        *(f"{group}: {note}" if group else note for note in notes),
        *(sample.notes if sample else []),
    )
    for line, reason in sample.dropped if sample else []:
        result.add(DROPPED, model=model, group=group, line=line, reason=reason)


def _add_estimates(
    result: Findings,
    model: str,
    group: str | None,
    estimates: dict[str, Estimate],
    flag: str | None,
) -> None:
    for parameter, value in estimates.items():
        result.add(
            ESTIMATES, model=model, parameter=parameter, **value._asdict(), group=group, flag=flag
        )


def _add_derived(result: Findings, model: Model, name: str, bootstrap: Bootstrap) -> None:
    add_life_history(result, model, name)
    for form in model.centre.forms.values():
        lorenzen = form.blocks["survival"][1].lorenzen
        if lorenzen and lorenzen.temperature:
            adult = adult_mortality(form.body.curve, central(lorenzen.temperature))
            estimates = {"adult_m": Estimate(adult[0]), "m0": Estimate(form.m0[0])}
            _add_estimates(result, "temperature", name, estimates, None)
    removals = model.biology.density.removals
    if removals and not result.rows("fits", group="density.removals"):
        try:
            found = fit_depletion(np.array(removals), np.ones(len(removals)), bootstrap)
        except InputError as error:
            raise SpeciesError("density.removals", error.problem, error.fix) from None
        _add_fit(result, "depletion", "density.removals", found, None)
