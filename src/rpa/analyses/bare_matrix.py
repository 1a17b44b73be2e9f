"""Elasticity for a projection matrix that comes with no species file."""

from pathlib import Path

import numpy as np

from rpa.core.arrays import Array
from rpa.core.errors import InputError
from rpa.core.files import digest
from rpa.core.version import versions
from rpa.model import eigen
from rpa.result import Result
from rpa.wording import say

SCENARIO = "base"
ROUNDING = 1e-9


def bare_elasticity(path: Path, births_file: str | Path | None, sheet: str | None) -> Result:
    from rpa.data.matrix import read_matrix

    classes, matrix, notes = read_matrix(path, sheet)
    beside = path.with_suffix(f".F{path.suffix}")
    births_path = Path(births_file) if births_file else beside if beside.is_file() else None
    options = {"births": births_path and str(births_path), "sheet": sheet}
    run = {"command": "elasticity", "species": path.stem, "file": str(path), "options": options}
    result = Result(notes=notes, run=run | {"sha256": digest(path), "versions": versions()})

    births = None
    if births_path:
        births = read_matrix(births_path, None)[1]
        if births.shape != matrix.shape or (births > matrix * (1 + ROUNDING)).any():
            problem = (
                f"these births are not part of {path.name}: the size differs, or a cell is larger."
            )
            raise InputError(problem, "Give the matrix's birth terms alone.", str(births_path))
        result.note(say("elasticity.notes.births_from_file", file=births_path.name))
    elif (matrix[1:].sum(axis=0) <= 1 + ROUNDING).all() and len(matrix) > 1:
        births = np.zeros_like(matrix)
        births[0] = matrix[0]
        result.note(say("elasticity.notes.births_from_first_row"))
    _require_breeding(matrix, births, str(path))

    found, time = eigen.analyse(matrix), None
    if births is None:
        result.note(say("elasticity.notes.births_unknown"))
    elif found.stable is not None:
        time = eigen.generation_time(np.maximum(matrix - births, 0), births, found.stable)
        result.note(
            say(
                "elasticity.notes.never_die" if time is None else "elasticity.notes.generation_time"
            )
        )
    result.add("summary", scenario=SCENARIO, **{"lambda": found.growth}, generation_time=time)
    shapes = {
        "repeated": found.stable is None,
        "periodic": found.periodic,
        "reducible": found.reducible,
    }
    result.note(*(say(f"elasticity.notes.{shape}") for shape in shapes if shapes[shape]))
    add_matrix_tables(result, SCENARIO, classes, matrix, found, zeros=True)

    parts = (
        {"from": matrix} if births is None else {"survival": matrix - births, "fecundity": births}
    )
    for word, part in parts.items():
        sums = (
            None if found.sensitivity is None else (found.sensitivity * part).sum(0) / found.growth
        )
        members = {name: [c] for c, name in enumerate(classes) if part[:, c].any()}
        for name, columns in (members | {"all": list(range(len(classes)))}).items():
            result.add(
                "elasticity", scenario=SCENARIO, rate=f"{word}.{name}",
                elasticity=None if sums is None else sums[columns].sum(), mean=None, lower=None,
                upper=None, kind="group" if name == "all" else "stage", single=name != "all",
            )  # fmt: skip
    return result


def add_matrix_tables(
    result: Result,
    scenario: str,
    classes: list[str],
    matrix: Array,
    found: eigen.Eigen,
    zeros: bool,
) -> None:
    sensitivity = found.sensitivity
    for c, name in enumerate(classes):
        result.add(
            "classes", scenario=scenario, **{"class": name},
            stable=None if found.stable is None else found.stable[c],
            reproductive_value=None if found.value is None else found.value[c],
        )  # fmt: skip
    for to, start in np.argwhere((matrix > 0) | zeros):
        slope = None if sensitivity is None else sensitivity[to, start]
        result.add(
            "matrix", scenario=scenario, **{"from": classes[start], "to": classes[to]},
            value=matrix[to, start], sensitivity=slope,
            elasticity=slope and slope * matrix[to, start] / found.growth,
        )  # fmt: skip


def _require_breeding(matrix: Array, births: Array | None, place: str) -> None:
    paths = eigen.reaches(matrix)
    # A birth counts only if the newborn can grow into a parent like its own.
    if not (((matrix if births is None else births) > 0) & paths.T).any():
        problem = "no fish reaches the breeding stage, so the life cycle never closes."
        fix = "Look for a missing transition. Columns are the stage left, rows the stage entered."
        raise InputError(problem, fix, place)
