"""m0 from estimates of yearly survival, by least squares on the size-dependent formula."""

import numpy as np

from rpa.biology.growth import VonBertalanffy
from rpa.biology.mortality import survival_between
from rpa.core.arrays import Array
from rpa.fitting.estimates import Bootstrap, Fit, least_squares, require
from rpa.fitting.regression import Separable


def fit_survival(age: Array, survival: Array, growth: VonBertalanffy, bootstrap: Bootstrap) -> Fit:
    """Each survival is from age - 1 to age, as in a species file."""
    require(len(age) > 1, "one survival estimate gives m0 no error.", "Supply at least 2.")
    require(
        survival.max() <= 1,
        f"a survival is {survival.max():g}, above 1.",
        "Give shares, not percentages.",
    )
    problem = (
        f"the growth curve has no length at age {age.min() - 1:g}, where the first survival starts."
    )
    require(
        growth.length(age.min() - 1) > 0,
        problem,
        "List each survival by the age reached, or give a hatch length.",
    )

    def predict(ages: Array, log_m0: Array) -> Array:
        return survival_between(growth, np.exp(log_m0), ages - 1, ages)

    model = Separable(age, predict, has_level=False, has_scale=False)
    log_m0 = model.best(survival, np.ones(len(age)), -3, 10)
    require(np.isfinite(log_m0), "survival is 0 or 1 throughout.", "Check the survival column.")
    fit = Fit(("age", "survival"), age, survival, lambda x: predict(x, np.array(log_m0)))
    return least_squares(
        fit, survival, lambda y, w: model.solve(y, w, log_m0, 3.0)[:, :1],
        lambda p: predict(age, p), lambda p: {"m0": np.exp(p)}, bootstrap,
    )  # fmt: skip
