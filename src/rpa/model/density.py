"""A density-dependent stock without randomness: where it settles, and whether it stays there."""

from dataclasses import replace

import numpy as np

from rpa.biology.recruitment import equilibrium_crowding, recruit_elasticity
from rpa.core.arrays import Array
from rpa.model import lotka
from rpa.model.rates import Rate, Rates

FIRST_YEAR = (Rate("survival", 0),)


def crowding(rates: Rates, curve: str) -> float:
    """β times the eggs at equilibrium; 0 where the stock cannot replace itself."""
    return equilibrium_crowding(curve, lotka.lifetime_eggs(rates))


def replacing(rates: Rates) -> Rates:
    """With the first-year survival that holds the stock steady."""
    return rates.scaled(FIRST_YEAR, 1 / lotka.lifetime_eggs(rates))


def settled(rates: Rates) -> Array:
    """The fish in each class for each egg, in a population that neither grows nor declines."""
    return np.concatenate(lotka.stable_numbers(replacing(rates), 1.0))


def cycles(rates: Rates, curve: str, mating: float = 1.0) -> bool:
    """Whether a small push away from the equilibrium grows."""
    settled_crowding = equilibrium_crowding(curve, lotka.lifetime_eggs(rates) * mating)
    # Under an Allee effect, eggs rise faster than the fish that lay them.
    response = recruit_elasticity(curve, settled_crowding) * (1 + 2 * (1 - mating))
    if response >= -1:
        return False
    steady = replacing(rates)
    survival, births = replace(steady, cycle=replace(rates.cycle, pre_breeding=False)).matrices()
    jacobian = survival + births
    jacobian[:, 0] *= response
    return bool(np.abs(np.linalg.eigvals(jacobian)).max() > 1 + 1e-9)
