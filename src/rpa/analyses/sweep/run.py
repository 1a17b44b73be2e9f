"""Choosing the kind of sweep, its analysis and its scenarios."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import Any

from rpa.analyses.declaring import Analysis
from rpa.analyses.registry import ANALYSES
from rpa.analyses.starting import Scenarios, begin, named, note_unused, with_options
from rpa.analyses.sweep.grid import add_grid, check_grid
from rpa.analyses.sweep.unknowns import unknowns
from rpa.analyses.sweep.varying import MOST_POINTS
from rpa.analyses.sweep.workers import Workers
from rpa.core.errors import InputError, brief, suggest
from rpa.core.findings import Findings
from rpa.core.places import portable
from rpa.core.tables import Row
from rpa.footing.usual import stable_scenarios
from rpa.schema.changes import as_plain
from rpa.species.species import Species
from rpa.wording import Message


def sweep(
    species: Species,
    vary: Mapping[str, Iterable[Any]] | None = None,
    *,
    analysis: str = "mvp",
    uncertainty: bool = False,
    scenario: Scenarios = None,
    runs: int | None = None,
    seed: int | None = None,
    jobs: int | None = None,
    scheduler: str | None = None,
    journal: str | Path | None = None,
) -> Findings:
    """How an answer moves with its inputs. Give either `vary` or `uncertainty`.

    Args:
        species: From `rpa.load`.
        vary: The values of each dotted key. Every combination is run.
        analysis: The name of the analysis to run at each point.
        uncertainty: Whether to draw what is not known, and rank it.
        scenario: One name or several; by default the analysis's first.
        runs: How many at each point.
        seed: The random seed.
        jobs: How many local processes to use; by default one.
        scheduler: The address of a Dask cluster to use.
        journal: A file from which a stopped sweep resumes. It is removed at the end.

    Returns:
        The table sweep; with `uncertainty`, also uncertainty, ranking, averaged and choices.

    Example:
        >>> vary = {"calibrate.target": [1, 1.6]}
        >>> result = rpa.sweep(rpa.load("black_redhorse"), vary, analysis="elasticity")
        >>> [round(row["elasticity"], 2) for row in result.rows("sweep", rate="survival.yoy")]
        [0.12, 0.19]
    """
    if bool(vary) == uncertainty:
        raise InputError(Message("sweep.errors.one_kind"))
    swept, species = _sweepable(analysis), with_options(species, "sweep", seed=seed)
    runs_key = "uncertainty.runs" if uncertainty and analysis == "mvp" else swept.runs_key
    if runs is not None and runs_key:
        species = species.changed({runs_key: runs}, "--runs")
    workers = Workers(jobs, scheduler, Path(journal) if journal else None)
    names = named(species, scenario)
    if uncertainty:
        return _over_uncertainty(species, swept, names, workers)
    grid = {
        str(key): as_plain(list(islice(values, MOST_POINTS + 1)))
        for key, values in (vary or {}).items()
    }
    # One scenario, as scenarios often differ by the very key that is varied.
    names = names or swept.hook("run", "usual_scenarios")(species)[:1]
    check_grid(species, grid, names)
    found = begin("sweep", species, vary=grid, analysis=analysis, scenario=names)
    if not runs_key:
        note_unused(found, runs=runs)
    with workers:
        add_grid(found, _portable(species), grid, swept, names, workers)
    return found


def report_options(report: Findings, species: Species, asked: list[str]) -> Row | None:
    names = [name for name in uncertain_scenarios(species) if not asked or name in asked]
    return {"scenario": names, "uncertainty": True} if names else None


def uncertain_scenarios(species: Species) -> list[str]:
    """Those that state uncertainty of their own; else the stable one, if the file or a fit does."""
    inputs = species.base.uncertainty.inputs
    own = [name for name in species.scenarios if species.spec(name).uncertainty.inputs != inputs]
    usual = _quickest_stable(species)
    stated = [unknown for unknown in unknowns(species.spec(usual)) if not unknown.assumed]
    return own or ([usual] if stated else [])


def _quickest_stable(species: Species) -> str:
    """The first whose MVP needs no search, as each draw would need its own; else the first."""
    names = stable_scenarios(species)
    specs = {name: species.spec(name) for name in names}
    scaling = [n for n in names if not (specs[n].density.allee or specs[n].variation.demographic)]
    return (scaling or names)[0]


def _sweepable(name: str) -> Analysis:
    choices = {name: analysis for name, analysis in ANALYSES.items() if analysis.series}
    if name not in choices:
        problem = Message("sweep.errors.not_sweepable", name=brief(name))
        raise InputError(problem, suggest(name, choices), "--analysis")
    return choices[name]


def _portable(species: Species) -> Species:
    """A point's error becomes a cell of the result, and names the file."""
    return replace(species, file=replace(species.file, name=portable(species.file.name)))


def _over_uncertainty(
    species: Species, swept: Analysis, names: list[str], workers: Workers
) -> Findings:
    from rpa.analyses.sweep.choices import add_choices
    from rpa.analyses.sweep.other_uncertainty import add_other_uncertainty
    from rpa.analyses.sweep.uncertainty import add_uncertainty

    if swept.name == "mvp":
        names = names or uncertain_scenarios(species) or [_quickest_stable(species)]
    else:
        names = names or swept.hook("run", "usual_scenarios")(species)[:1]
    found = begin("sweep", species, uncertainty=True, analysis=swept.name, scenario=names)
    with workers:
        for name in names:
            with species.located(name):
                if swept.name == "mvp":
                    add_uncertainty(found, _portable(species), name, workers)
                    add_choices(found, _portable(species), name, workers)
                else:
                    add_other_uncertainty(found, _portable(species), swept, name, workers)
    return found
