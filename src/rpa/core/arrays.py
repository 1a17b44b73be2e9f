"""The array types that the formulas share."""

import math
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[Any]
Values: TypeAlias = Any  # one number, or an array with one for each random draw


def aligned(shape: tuple[int, ...], kind: type = np.float64, zeros: bool = True) -> Array:
    """An array that starts on a line of the processor's cache, so that no vector straddles two."""
    size, line = math.prod(shape) * np.dtype(kind).itemsize, 64
    memory = (np.zeros if zeros else np.empty)(size + line, np.uint8)
    start = -memory.__array_interface__["data"][0] % line
    return memory[start : start + size].view(kind).reshape(shape)


def column(value: Values) -> Array:
    """A rate as an array: of length 1 where it is the same in every draw."""
    return np.array(value, float, copy=None, ndmin=1)


ZERO, ONE = column(0.0), column(1.0)
ZERO.flags.writeable = ONE.flags.writeable = False
