"""Eigen analysis of any one non-negative matrix: reducible, periodic or defective."""

from dataclasses import dataclass

import numpy as np

from rpa.core.arrays import Array


@dataclass(frozen=True)
class Eigen:
    """The vectors are None where λ is a repeated root, as no one direction then dominates."""

    growth: float
    stable: Array | None
    value: Array | None
    periodic: bool
    reducible: bool

    @property
    def sensitivity(self) -> Array | None:
        if self.stable is None or self.value is None:
            return None
        return np.outer(self.value, self.stable) / (self.value @ self.stable)


def reaches(matrix: Array) -> Array:
    """[i, j] is true where class j leads to class i, in any number of years or none."""
    paths = (matrix > 0) | np.eye(len(matrix), dtype=bool)
    for _ in range(len(matrix).bit_length()):
        paths = paths.astype(float) @ paths > 0
    return paths


def analyse(matrix: Array) -> Eigen:
    # Within a block of classes that all reach each other the root is simple, so it is accurate
    # even where the whole matrix is defective.
    paths = reaches(matrix)
    blocks = [np.flatnonzero(row) for row in np.unique(paths & paths.T, axis=0)]
    spectra = [np.linalg.eigvals(matrix[np.ix_(block, block)]) for block in blocks]
    growth = max(float(spectrum.real.max()) for spectrum in spectra)
    leading = [i for i, roots in enumerate(spectra) if roots.real.max() >= growth * (1 - 1e-10)]
    periodic = (np.abs(spectra[leading[0]]) > growth * (1 - 1e-9)).sum() > 1
    if len(leading) > 1:
        return Eigen(growth, None, None, bool(periodic), True)
    member = blocks[leading[0]][0]
    stable = _vector(matrix, growth, member, paths[:, member])
    value = _vector(matrix.T, growth, member, paths[member])
    value /= value[np.flatnonzero(value)[0]]
    return Eigen(growth, stable / stable.sum(), value, bool(periodic), len(blocks) > 1)


def generation_time(survival: Array, births: Array, stable: Array) -> float | None:
    """The mean age of the parents of a cohort's offspring; undefined if some never die."""
    cohort, paths = births @ stable, reaches(survival)
    on_the_way = paths[:, cohort > 0].any(axis=1) & paths[births.any(axis=0)].any(axis=0)
    moves = survival[np.ix_(on_the_way, on_the_way)]
    if not on_the_way.any() or np.abs(np.linalg.eigvals(moves)).max() > 1 - 1e-10:
        return None
    years_lived = np.linalg.inv(np.eye(len(moves)) - moves)
    fertility, lived = births.sum(axis=0)[on_the_way], years_lived @ cohort[on_the_way]
    return float(fertility @ years_lived @ lived / (fertility @ lived))


def _vector(matrix: Array, growth: float, member: int, nonzero: Array) -> Array:
    """The eigenvector with 1 at a class of the leading block, and exact zeros where due."""
    others = nonzero & (np.arange(len(matrix)) != member)
    system = growth * np.eye(others.sum()) - matrix[np.ix_(others, others)]
    vector = np.zeros(len(matrix))
    vector[member], vector[others] = 1.0, np.linalg.solve(system, matrix[others, member])
    return np.abs(vector)
