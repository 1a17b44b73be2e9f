"""Which vital rates matter most to population growth."""

from pathlib import Path

import numpy as np

from rpa.analyses.bare_matrix import add_matrix_tables, bare_elasticity
from rpa.analyses.common import Scenarios, begin, chosen, matrix_model, matrix_notes, with_options
from rpa.core.arrays import Array
from rpa.model import eigen, lotka
from rpa.model.model import Model
from rpa.result import Result
from rpa.species.loading import Species
from rpa.wording import say

BOUNDS = (0.025, 0.975)


def elasticity(
    species: Species | str | Path,
    *,
    scenario: Scenarios = None,
    runs: int | None = None,
    seed: int | None = None,
    births: str | Path | None = None,
    sheet: str | None = None,
) -> Result:
    """λ, stable distribution and elasticities of a species, or of a matrix in a file."""
    if isinstance(species, str | Path):
        return bare_elasticity(Path(species), births, sheet)
    species = with_options(species, "elasticity", runs=runs, seed=seed)
    names = chosen(species, scenario, species.base.elasticity.scenarios, species.scenarios)
    result = begin("elasticity", species, scenario=names)
    for name in names:
        with species.located(name):
            add_elasticity(result, matrix_model(species.spec(name)), name)
    return result


def drawn_elasticities(model: Model, runs: int) -> tuple[Array, dict[str, Array]]:
    """λ of each random matrix, and its elasticity to each rate and group."""
    rates = model.drawn(runs)
    growth = lotka.growth_rate(rates, model.growth)
    with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
        parts = lotka.elasticities(rates, growth)
    return growth, {n: lotka.elasticity_of(group, parts) for n, group in model.names.every.items()}


def central_elasticities(model: Model) -> dict[str, float]:
    parts = lotka.elasticities(model.central, np.array([model.growth]))
    return {n: lotka.elasticity_of(group, parts)[0] for n, group in model.names.every.items()}


def interval(values: Array) -> tuple[float, float]:
    """The 2.5% and 97.5% points. A draw in which nothing breeds has no value, and is left out."""
    lower, upper = np.quantile(values[np.isfinite(values)], BOUNDS)
    return lower, upper


def add_elasticity(result: Result, model: Model, name: str) -> None:
    spec, cycle = model.spec, model.cycle
    growth, drawn = drawn_elasticities(model, spec.elasticity.runs)
    time = lotka.generation_time(model.central)
    lower, upper = interval(growth)
    result.add(
        "summary", scenario=name, **{"lambda": model.growth}, generation_time=time,
        geometric_mean=lotka.geometric_mean(growth), lambda_lower=lower, lambda_upper=upper,
        share_declining=(growth < 1 - 1e-9).mean(),
        first_year_survival=model.central.survival[0][0],
    )  # fmt: skip
    if time is None:
        result.note(say("elasticity.notes.never_die"))
    result.note(*matrix_notes(model, name))
    for rate, value in central_elasticities(model).items():
        lower, upper = interval(drawn[rate])
        result.add(
            "elasticity", scenario=name, rate=rate, elasticity=value, mean=np.nanmean(drawn[rate]),
            lower=lower, upper=upper, kind=model.names.kind(rate),
            single=rate in model.names.single,
        )  # fmt: skip
    matrix = sum(model.central.matrices())
    classes = [cycle.classes[c].name for c in cycle.censused]
    assert isinstance(matrix, np.ndarray)
    add_matrix_tables(result, name, classes, matrix, eigen.analyse(matrix), zeros=False)
    _add_drivers(result, model, name, growth)


def _add_drivers(result: Result, model: Model, name: str, growth: Array) -> None:
    if np.ptp(growth) < 1e-12:
        return
    rates = model.drawn(model.spec.elasticity.runs)
    rows = {rate: rates.of(group)[0] for rate, group in model.names.single.items()}
    shares = {
        rate: np.corrcoef(row, growth)[0, 1] ** 2
        for rate, row in rows.items()
        if np.std(row) > 1e-14
    }
    for rate in sorted(shares, key=lambda rate: -shares[rate]):
        result.add("drivers", scenario=name, rate=rate, explained=shares[rate])
    if sum(shares.values()) > 1.1:
        result.note(say("elasticity.notes.drivers_overlap"))
