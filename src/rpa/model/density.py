"""A density-dependent stock without randomness: where it settles, and whether it stays there."""

from dataclasses import replace

import numpy as np

from rpa.biology.recruitment import equilibrium_crowding, recruit_elasticity
from rpa.core.arrays import Array
from rpa.model import lotka
from rpa.model.calibration import calibrated
from rpa.model.draws import Central
from rpa.model.model import Model
from rpa.model.rates import Rates
from rpa.model.vital import recruit_survival

FIRST_YEAR = (("survival", 0),)


def uncrowded(model: Model) -> Model:
    """With first-year survival at its maximum; its spread is kept."""
    density = model.spec.density
    model = model.with_levers(first_year_survival=1.0)
    if not (density.max_survival or density.recruits):
        return calibrated(model, "first_year_survival", model.max_growth or 1.0, "deterministic")
    highest = density.max_survival or recruit_survival(model.spec, Central())[0]
    return model.with_levers(first_year_survival=highest / model.central.survival[0][0])


def crowding(rates: Rates, curve: str) -> float:
    """β times the eggs at equilibrium; 0 where the stock cannot replace itself."""
    return equilibrium_crowding(curve, lotka.lifetime_eggs(rates))


def replacing(rates: Rates) -> Rates:
    """With the first-year survival that holds the stock steady."""
    return rates.scaled(FIRST_YEAR, 1 / lotka.lifetime_eggs(rates))


def structure(model: Model) -> Array:
    """The fish in each class for each egg, in a population that has settled."""
    if not model.spec.density.regulation:
        return model.stable
    return np.concatenate(lotka.stable_numbers(replacing(model.central), 1.0))


def cycles(rates: Rates, curve: str) -> bool:
    """Whether a small push away from the equilibrium grows."""
    response = recruit_elasticity(curve, crowding(rates, curve))
    if response >= -1:
        return False
    steady = replacing(rates)
    survival, births = replace(steady, cycle=replace(rates.cycle, pre_breeding=False)).matrices()
    jacobian = survival + births
    jacobian[:, 0] *= response
    return bool(np.abs(np.linalg.eigvals(jacobian)).max() > 1 + 1e-9)
