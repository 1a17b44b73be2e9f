"""How sure an answer is: over a grid of values, or over what the species file does not know."""

from collections.abc import Iterable, Mapping
from itertools import islice
from pathlib import Path
from typing import Any

from rpa.analyses.common import Scenarios, begin, chosen, stable_scenarios, with_options
from rpa.analyses.sweeps.grid import MOST_POINTS, TABLES, add_grid, check_grid, default_scenarios
from rpa.analyses.sweeps.workers import Workers
from rpa.core.errors import InputError, brief, suggest
from rpa.result import Result
from rpa.species.loading import Species


def sweep(
    species: Species,
    vary: Mapping[str, Iterable[Any]] | None = None,
    *,
    analysis: str = "mvp",
    uncertainty: bool = False,
    scenario: Scenarios = None,
    runs: int | None = None,
    seed: int | None = None,
    jobs: int = 1,
    scheduler: str | None = None,
    journal: str | Path | None = None,
) -> Result:
    """Give `vary`, from dotted keys to values, or `uncertainty`. A stopped sweep resumes from
    its `journal`, a file that is removed at the end."""
    if bool(vary) == uncertainty:
        raise InputError("a sweep takes either --vary or --uncertainty.", "Give one of the two.")
    if analysis not in TABLES or (uncertainty and analysis != "mvp"):
        fix = "With --uncertainty, leave it out." if uncertainty else suggest(analysis, TABLES)
        raise InputError(f"{brief(analysis)} cannot be swept.", fix, "--analysis")
    block = "uncertainty" if uncertainty else "mvp" if analysis == "mapv" else analysis
    species = with_options(species, block, runs=None if block == "harvest" else runs, seed=seed)
    workers = Workers(jobs, scheduler, Path(journal) if journal else None)
    if uncertainty:
        return _over_uncertainty(species, scenario, workers)
    grid = {key: _plain(values) for key, values in (vary or {}).items()}
    names = chosen(species, scenario, default_scenarios(species, analysis))
    check_grid(species, grid, names)
    result = begin("sweep", species, vary=grid, analysis=analysis, scenario=names)
    with workers:
        add_grid(result, species, grid, analysis, names, workers)
    return result


def uncertain_scenarios(species: Species) -> list[str]:
    """Those that state uncertainty of their own; else the stable one, if the file or a fit does."""
    from rpa.analyses.sweeps.unknowns import unknowns

    base = species.base.uncertainty
    own = [
        name for name in species.scenarios if species.spec(name).uncertainty.inputs != base.inputs
    ]
    return own or [name for name in stable_scenarios(species)[:1] if unknowns(species.spec(name))]


def _over_uncertainty(species: Species, scenario: Scenarios, workers: Workers) -> Result:
    from rpa.analyses.sweeps.choices import add_choices
    from rpa.analyses.sweeps.uncertainty import add_uncertainty

    names = chosen(species, scenario, uncertain_scenarios(species), stable_scenarios(species)[:1])
    result = begin("sweep", species, uncertainty=True, scenario=names)
    with workers:
        for name in names:
            with species.located(name):
                add_uncertainty(result, species, name, workers)
                add_choices(result, species, name, workers)
    return result


def _plain(values: Iterable[Any]) -> list[Any]:
    return [v.item() if hasattr(v, "item") else v for v in islice(values, MOST_POINTS + 1)]
