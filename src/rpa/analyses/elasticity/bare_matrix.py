"""Elasticity for a projection matrix that comes with no species file."""

from pathlib import Path

import numpy as np

from rpa.analyses.elasticity.tables import CLASSES, ELASTICITIES, MATRIX, SUMMARY
from rpa.core.arrays import Array
from rpa.core.errors import InputError
from rpa.core.files import digest
from rpa.core.findings import Findings
from rpa.core.places import portable
from rpa.core.version import versions
from rpa.model import eigen
from rpa.species.species import BASE
from rpa.wording import Message

ROUNDING = 1e-9


def bare_elasticity(path: Path, births_file: str | Path | None, sheet: str | None) -> Findings:
    from rpa.data.matrix import read_matrix

    classes, matrix, notes = read_matrix(path, sheet)
    births_path = Path(births_file) if births_file else _births_beside(path)
    run = {
        "command": "elasticity",
        "species": path.stem,
        "file": portable(path),
        "options": {"births": portable(births_path) if births_path else None, "sheet": sheet},
        "sha256": digest(path),
        "versions": versions(),
    }
    found = Findings(run=run)
    found.note(*notes)
    births = _births(found, path, births_path, matrix)
    _require_breeding(matrix, births, str(path))

    solved, time = eigen.analyse(matrix), None
    if births is not None and solved.stable is not None:
        time = eigen.generation_time(np.maximum(matrix - births, 0), births, solved.stable)
        found.note(Message(f"elasticity.notes.{'generation_time' if time else 'never_die'}"))
    found.add(SUMMARY, {"lambda": solved.growth}, scenario=BASE, generation_time=time)
    shapes = {
        "repeated": solved.stable is None,
        "periodic": solved.periodic,
        "reducible": solved.reducible,
    }
    found.note(*(Message(f"elasticity.notes.{shape}") for shape in shapes if shapes[shape]))
    add_matrix_tables(found, BASE, classes, matrix, solved, zeros=True)
    if births is None:
        _add_sums(found, "from", matrix, classes, solved)
    else:
        _add_sums(found, "survival", matrix - births, classes, solved)
        _add_sums(found, "fecundity", births, classes, solved)
    return found


def add_matrix_tables(
    found: Findings,
    scenario: str,
    classes: list[str],
    matrix: Array,
    solved: eigen.Eigen,
    zeros: bool,
) -> None:
    for c, name in enumerate(classes):
        found.add(
            CLASSES,
            {"class": name},
            scenario=scenario,
            stable=None if solved.stable is None else solved.stable[c],
            reproductive_value=None if solved.value is None else solved.value[c],
        )
    sensitivity = _sensitivity(solved, matrix)
    for to, start in np.argwhere((matrix > 0) | zeros):
        found.add(
            MATRIX,
            {"from": classes[start], "to": classes[to]},
            scenario=scenario,
            value=matrix[to, start],
            sensitivity=sensitivity[to, start],
            elasticity=sensitivity[to, start] * matrix[to, start] / solved.growth,
        )


def _sensitivity(solved: eigen.Eigen, matrix: Array) -> Array:
    """Not a number where it is undefined."""
    return np.full(matrix.shape, np.nan) if solved.sensitivity is None else solved.sensitivity


def _births_beside(path: Path) -> Path | None:
    beside = path.with_suffix(f".F{path.suffix}")
    return beside if beside.is_file() else None


def _births(found: Findings, path: Path, births_path: Path | None, matrix: Array) -> Array | None:
    from rpa.data.matrix import read_matrix

    if births_path:
        _, births, _ = read_matrix(births_path, None)
        if births.shape != matrix.shape or (births > matrix * (1 + ROUNDING)).any():
            problem = Message("elasticity.errors.other_births", file=path.name)
            raise InputError(problem, place=str(births_path))
        found.note(Message("elasticity.notes.births_from_file", file=births_path.name))
        return births
    if len(matrix) > 1 and (matrix[1:].sum(axis=0) <= 1 + ROUNDING).all():
        births = np.zeros_like(matrix)
        births[0] = matrix[0]
        found.note(Message("elasticity.notes.births_from_first_row"))
        return births
    found.note(Message("elasticity.notes.births_unknown"))
    return None


def _add_sums(
    found: Findings, word: str, part: Array, classes: list[str], solved: eigen.Eigen
) -> None:
    """The elasticity to a part of the matrix, by the class that fish leave."""
    sums = (_sensitivity(solved, part) * part).sum(axis=0) / solved.growth
    members = {name: [c] for c, name in enumerate(classes) if part[:, c].any()}
    for name, columns in (members | {"all": list(range(len(classes)))}).items():
        found.add(
            ELASTICITIES,
            dict.fromkeys(("mean", "lower", "upper")),
            scenario=BASE,
            rate=f"{word}.{name}",
            elasticity=sums[columns].sum(),
            kind="group" if name == "all" else "stage",
            single=name != "all",
        )


def _require_breeding(matrix: Array, births: Array | None, place: str) -> None:
    paths = eigen.reaches(matrix)
    # A birth counts only if the newborn can grow into a parent like its own.
    if not (((matrix if births is None else births) > 0) & paths.T).any():
        raise InputError(Message("elasticity.errors.never_closes"), place=place)
