"""λ, the stable distribution and the elasticities of a species."""

from pathlib import Path

import numpy as np

from rpa.analyses.check.run import growth_cells
from rpa.analyses.elasticity.bare_matrix import add_matrix_tables, bare_elasticity
from rpa.analyses.elasticity.tables import DRIVERS, ELASTICITIES, SUMMARY, of_the_whole
from rpa.analyses.starting import Scenarios, assess_each, named, note_unused, with_options
from rpa.core.arrays import Array
from rpa.core.findings import Findings
from rpa.core.tables import Row
from rpa.footing.footing import Footing, Purpose, footing_of
from rpa.footing.telling import record_footing
from rpa.model import eigen, lotka
from rpa.model.sensitivity import DECLINING, central_elasticities, drawn_elasticities, interval
from rpa.species.species import Species
from rpa.wording import Message

OVERLAPPING = 1.1  # a sum of shares that sampling error cannot explain


def elasticity(
    species: Species | str | Path,
    *,
    scenario: Scenarios = None,
    runs: int | None = None,
    seed: int | None = None,
    births: str | Path | None = None,
    sheet: str | None = None,
) -> Findings:
    """Which life stages matter most to population growth.

    Args:
        species: From `rpa.load`; or the path of a file that holds a projection matrix.
        scenario: One name or several; by default all.
        runs: How many random matrices to draw.
        seed: The random seed.
        births: For a matrix, the file of its birth terms.
        sheet: For a matrix, the sheet of its workbook.

    Returns:
        The tables summary, elasticity, classes, matrix, drivers, footing and, with links, roles.

    Example:
        >>> result = rpa.elasticity(rpa.load("black_redhorse"), scenario="stable")
        >>> round(result.rows("elasticity", rate="survival.yoy")[0]["elasticity"], 2)
        0.12
    """
    if isinstance(species, str | Path):
        found = bare_elasticity(Path(species), births, sheet)
        note_unused(found, scenario=scenario, runs=runs, seed=seed)
        return found
    species = with_options(species, "elasticity", runs=runs, seed=seed)
    names = named(species, scenario) or usual_scenarios(species)
    found = assess_each("elasticity", species, names, assess)
    note_unused(found, births=births, sheet=sheet)
    return found


def usual_scenarios(species: Species) -> list[str]:
    return species.base.elasticity.scenarios or species.scenarios


def swept_rows(found: Findings, species: Species, name: str) -> list[Row]:
    assess(found, species, name)
    summary = found.rows(SUMMARY)[0]
    return [row | {"lambda": summary["lambda"]} for row in of_the_whole(found, ELASTICITIES)]


def assess(found: Findings, species: Species, name: str) -> None:
    footing = footing_of(species.scenario(name), Purpose.MATRIX)
    model, cycle = footing.model, footing.model.cycle
    growth, drawn = drawn_elasticities(model, footing.spec.elasticity.runs)
    if footing.spec.linked_groups:
        from rpa.analyses.elasticity.linked import add_linked  # sparse matrices are slow to load

        add_linked(found, footing)
    else:
        _add_alone(found, footing, growth, drawn)
    survival, births = model.central.matrices()
    classes, matrix = [cycle.classes[c].name for c in cycle.censused], survival + births
    add_matrix_tables(found, name, classes, matrix, eigen.analyse(matrix), zeros=False)
    _add_drivers(found, footing, growth)
    record_footing(found, footing)


def _add_alone(found: Findings, footing: Footing, growth: Array, drawn: dict[str, Array]) -> None:
    model, name = footing.model, footing.scenario.name
    lower, upper = interval(growth)
    found.add(
        SUMMARY,
        growth_cells(footing),
        generation_time=model.generation_time,
        geometric_mean=lotka.geometric_mean(growth),
        lambda_lower=lower,
        lambda_upper=upper,
        share_declining=(growth < DECLINING).mean(),
        first_year_survival=model.first_year_survival,
    )
    if model.generation_time is None:
        found.note(Message("elasticity.notes.never_die"))
    for rate, value in central_elasticities(model).items():
        lower, upper = interval(drawn[rate])
        found.add(
            ELASTICITIES,
            scenario=name,
            rate=rate,
            elasticity=value,
            mean=np.nanmean(drawn[rate]),
            lower=lower,
            upper=upper,
            kind=model.names.kind(rate),
            single=rate in model.names.single,
        )


def _add_drivers(found: Findings, footing: Footing, growth: Array) -> None:
    if np.ptp(growth) < 1e-12:
        return
    rates = footing.model.drawn(footing.spec.elasticity.runs)
    rows = {rate: rates.of(group)[0] for rate, group in footing.model.names.single.items()}
    shares = {
        rate: np.corrcoef(row, growth)[0, 1] ** 2
        for rate, row in rows.items()
        if np.std(row) > 1e-14
    }
    for rate in sorted(shares, key=lambda rate: -shares[rate]):
        found.add(DRIVERS, scenario=footing.scenario.name, rate=rate, explained=shares[rate])
    if sum(shares.values()) > OVERLAPPING:
        found.note(Message("elasticity.notes.drivers_overlap"))
