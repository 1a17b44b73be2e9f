"""Estimates from a data file, or from every data block of a species."""

import json
import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from rpa.analyses.check.reading import add_stored_readings
from rpa.analyses.check.run import add_life_history
from rpa.analyses.fit.data_file import FileKeys, fit_file
from rpa.analyses.fit.rows import add_dropped, add_estimates, add_fit, add_notes
from rpa.analyses.fit.tables import ESTIMATES, FITS
from rpa.analyses.starting import Scenarios, begin, named, note_unused, with_options
from rpa.biology.mortality import adult_mortality
from rpa.core.errors import InputError, SpeciesError
from rpa.core.findings import Findings
from rpa.data.sample import OpenFiles
from rpa.fitting.depletion import fit_depletion
from rpa.fitting.estimates import Bootstrap, Estimate
from rpa.model.model import Model
from rpa.schema.explaining import from_options
from rpa.schema.values import central
from rpa.species.catalogue import SUFFIXES
from rpa.species.fitted import RESPONSE, fit_request
from rpa.species.loading import load
from rpa.species.species import Species
from rpa.wording import Message

REMOVALS = "density.removals"


def fit(
    species: Species | str | Path,
    *,
    model: str | None = None,
    columns: Mapping[str, str] | None = None,
    by: Sequence[str] = (),
    scenario: Scenarios = None,
    **options: Any,
) -> Findings:
    """Estimate growth, mortality and other rates from a data file, or from a species' data blocks.

    Args:
        species: A data file; or a species, its .yaml file or its bundled name.
        model: For a data file, such as "growth" or "trend"; by default all that its columns allow.
        columns: The header of each role that is not recognised, as in {"length": "LNG"}.
        by: Columns whose groups are each fitted on their own.
        scenario: For a species, one name or several; by default those that differ in their rates.
        **options: `runs` and `seed`, of the bootstrap. For a data file, any other option of the
            command, such as `where=["lake=Long"]`, `hatch_length=6` or `missing=["9999"]`.

    Returns:
        The tables estimates, fits, points, curves, dropped and reading; for a species, also
        life_history.

    Example:
        >>> result = rpa.fit("simulated_dace", runs=100)
        >>> round(result.rows("estimates", parameter="linf")[0]["estimate"])
        120
    """
    options = {key: value for key, value in options.items() if value is not None}
    if not isinstance(species, Species):
        if not _names_a_species(Path(species)):
            groups = [by] if isinstance(by, str) else list(by)
            found = fit_file(Path(species), model, dict(columns or {}), groups, options)
            note_unused(found, scenario=scenario)
            return found
        species = load(species)
    if model or columns or by or set(options) - {"runs", "seed"}:
        raise InputError(Message("fit.errors.species_decides"), place=species.file.name)
    runs = from_options(FileKeys, file="-", **options).runs
    return _fit_species(with_options(species, "fit", seed=options.get("seed")), scenario, runs)


def _names_a_species(path: Path) -> bool:
    return path.suffix.lower() in SUFFIXES or not (path.suffix or os.path.exists(path))


def _fit_species(species: Species, scenario: Scenarios, runs: int) -> Findings:
    names = named(species, scenario) or _with_rates_of_their_own(species)
    found = begin("fit", species, scenario=names, runs=runs)
    found.tables[ESTIMATES.name] = []
    bootstrap, files = Bootstrap(runs, species.base.simulation.seed), OpenFiles()
    for request in map(json.loads, species.fits):
        if request["kind"] == RESPONSE:
            continue
        block = fit_request(request, species.folder, files, *bootstrap)
        if block.fit:
            add_fit(found, block.model, request["key"], block.fit)
            found.note(*block.notes)
            add_dropped(found, block.model, request["key"], block.sample.reading)
    add_stored_readings(found, species)
    for name in names:
        with species.located(name):
            _add_derived(found, Model.of(species.spec(name).biology), name, bootstrap)
    return found


def _with_rates_of_their_own(species: Species) -> list[str]:
    firsts: dict[str, str] = {}
    for name in species.scenarios:
        biology = species.spec(name).biology
        firsts.setdefault(biology.model_dump_json(exclude={"max_growth", "weight", "groups"}), name)
    return list(firsts.values())


def _add_derived(found: Findings, model: Model, name: str, bootstrap: Bootstrap) -> None:
    add_life_history(found, model, name)
    for form in model.centre.forms.values():
        _, survival = form.blocks["survival"]
        if survival.lorenzen and survival.lorenzen.temperature:
            adult = adult_mortality(form.body.curve, central(survival.lorenzen.temperature))
            estimates = {"adult_m": Estimate(adult.item()), "m0": Estimate(form.m0.item())}
            add_estimates(found, "temperature", name, estimates, None)
    removals = model.biology.density.removals
    if removals and not found.rows(FITS, group=REMOVALS):
        try:
            fit = fit_depletion(np.array(removals), np.ones(len(removals)), bootstrap)
        except InputError as error:
            raise SpeciesError(REMOVALS, error.complaint.problem, error.complaint.fix) from None
        add_fit(found, "depletion", REMOVALS, fit)
        add_notes(found, REMOVALS, fit)
