"""The space that one fish needs."""

import numpy as np

from rpa.core.arrays import Values

# Intercept and exponent: rivers from Randall et al. (1995), lakes from Minns (2003).
ALLOMETRIES = {"river": (-13.28, 2.904), "lake": (-10.37, 2.58)}


def area_per_fish(total_length: Values, water: str) -> Values:
    """Square metres."""
    intercept, exponent = ALLOMETRIES[water]
    return np.exp(intercept) * total_length**exponent
