"""m0 from estimates of yearly survival, by least squares on the size-dependent formula."""

import numpy as np

from rpa.biology.growth import VonBertalanffy
from rpa.biology.mortality import survival_between
from rpa.core.arrays import Array
from rpa.fitting.estimates import Bootstrap, Fit, least_squares, require
from rpa.fitting.regression import Separable
from rpa.wording import Message


def fit_survival(age: Array, survival: Array, growth: VonBertalanffy, bootstrap: Bootstrap) -> Fit:
    """Each survival is from age - 1 to age, as in a species file."""
    require(len(age) > 1, Message("fitting.errors.one_survival"))
    require(survival.max() <= 1, Message("fitting.errors.survival_above_one", most=survival.max()))
    start = age.min() - 1
    require(growth.length(start) > 0, Message("fitting.errors.survival_too_early", age=start))

    def predict(ages: Array, log_m0: Array) -> Array:
        return survival_between(growth, np.exp(log_m0), ages - 1, ages)

    model = Separable(age, predict, has_level=False, has_scale=False)
    log_m0 = model.best(survival, np.ones(len(age)), -3, 10)
    require(np.isfinite(log_m0), Message("fitting.errors.survival_flat"))
    fit = Fit(("age", "survival"), age, survival, lambda x: predict(x, np.array(log_m0)))

    def solve(y: Array, weights: Array) -> Array:
        found, _, _ = model.solve(y, weights, log_m0, 3.0).T
        return found[:, None]

    return least_squares(
        fit, survival, solve, lambda p: predict(age, p), lambda p: {"m0": np.exp(p)}, bootstrap
    )
