"""The array types that the formulas share."""

from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[Any]
Values: TypeAlias = Any  # one number, or an array with one for each random draw


def column(value: Values) -> Array:
    """A rate as an array: of length 1 where it is the same in every draw."""
    return np.atleast_1d(np.asarray(value, dtype=float))
