"""A pool's rows, from an array for each of its columns."""

import numpy as np

from rpa.core.arrays import ZERO, Array
from rpa.engine.compiling import compiled
from rpa.engine.inputs import CELLS_IN_A_LINE

ROWS_IN_A_STRIP = 64


def fill_pool(pool: Array, columns: list[Array]) -> None:
    """A column has a value for each row, or one for all. Any that the pool has to spare are 0."""
    padded = [*columns, *[ZERO] * CELLS_IN_A_LINE]
    for first in range(0, pool.shape[1], CELLS_IN_A_LINE):
        _fill_columns(pool, first, tuple(map(_read_only, padded[first : first + CELLS_IN_A_LINE])))


def _read_only(values: Array) -> Array:
    """So that all are of one type to the compiler."""
    view = np.ascontiguousarray(values, float).view()
    view.flags.writeable = False
    return view


@compiled
def _fill_columns(pool: Array, first: int, columns: tuple[Array, ...]) -> None:
    for start in range(0, len(pool), ROWS_IN_A_STRIP):
        strip = pool[start : start + ROWS_IN_A_STRIP]
        for at in range(CELLS_IN_A_LINE):
            values, column = columns[at], np.uintp(first + at)
            if len(values) == 1:
                for row in range(len(strip)):
                    strip[row, column] = values[0]
            else:
                values = values[start:]
                for row in range(len(strip)):
                    strip[row, column] = values[row]
