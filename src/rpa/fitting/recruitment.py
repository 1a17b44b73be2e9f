"""Beverton-Holt and Ricker curves, with lognormal error."""

import numpy as np

from rpa.biology.recruitment import share_of_max_survival
from rpa.core.arrays import Array, Values
from rpa.fitting.estimates import Bootstrap, Fit, least_squares, require
from rpa.fitting.regression import Separable, line, straight_line
from rpa.wording import Message

NO_COMPENSATION = Message("fitting.errors.no_compensation")


def fit_recruitment(stock: Array, recruits: Array, curve: str, bootstrap: Bootstrap) -> Fit:
    problem = Message("fitting.errors.few_stocks", years=len(stock), sizes=len(np.unique(stock)))
    require(len(stock) > 2 and np.ptp(stock) > 0, problem)
    per_spawner, ones = np.log(recruits / stock), np.ones(len(stock))
    if curve == "ricker":
        _, slope = straight_line(stock, per_spawner)
        require(slope * stock.max() < -1e-9, NO_COMPENSATION)

        def solve(y: Array, weights: Array) -> Array:
            return line(stock, y, weights) * [1, -1]
    else:
        model = Separable(
            stock, lambda x, log_b: -np.log1p(np.exp(log_b) * x), has_level=True, has_scale=False
        )
        log_b = model.best(per_spawner, ones, np.log(1e-6 / stock.max()), np.log(1e6 / stock.min()))
        require(log_b > -np.inf, NO_COMPENSATION)
        require(log_b < np.inf, Message("fitting.errors.constant_recruitment"))

        def solve(y: Array, weights: Array) -> Array:
            theta, level, _ = model.solve(y, weights, log_b, 8.0).T
            endless = np.where(theta > log_b + 7.8, np.inf, 0.0)
            return np.column_stack([level + endless, np.exp(theta) + endless])

    def predict(ln_a: Values, b: Values) -> Array:
        return ln_a + np.log(share_of_max_survival(curve, b * stock))

    def report(ln_a: Values, b: Values) -> dict[str, Values]:
        return {"a": np.exp(ln_a), "b": b, "ln_a": ln_a}

    fit = Fit(
        ("stock", "recruits"),
        stock,
        recruits,
        lambda x: fit["a"] * x * share_of_max_survival(curve, fit["b"] * x),
        logged=True,
    )
    least_squares(fit, per_spawner, solve, predict, report, bootstrap)
    del fit.statistics["r2"]  # of recruits per spawner, which flatters any curve
    tolerable = 0.5 if curve == "ricker" else 1.0
    if not max(fit.relative_error("a"), fit.relative_error("b")) < tolerable:
        fit.flags["flat_ridge"] = Message("fitting.warnings.flat_recruitment")
    return fit
