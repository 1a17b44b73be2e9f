"""Weight or eggs as a power of length, fitted on logs or on the raw scale."""

import numpy as np

from rpa.core.arrays import Array, Values
from rpa.fitting.estimates import Bootstrap, Fit, least_squares, require
from rpa.fitting.regression import Separable, line
from rpa.wording import say


def fit_allometry(
    length: Array, size: Array, what: str, bootstrap: Bootstrap, raw: bool = False
) -> Fit:
    problem = (
        f"{len(length)} fish of {len(np.unique(length))} lengths cannot fix a curve of {what}."
    )
    require(
        len(length) > 2 and np.ptp(length) > 0,
        problem,
        "Supply at least 3 fish, of several lengths.",
    )
    logs = np.log(length)

    def report(ln_a: Values, b: Values) -> dict[str, Values]:
        return {"a": np.exp(ln_a), "b": b, "ln_a": ln_a}

    fit = Fit(("length", what), length, size, lambda x: np.exp(fit["ln_a"] + fit["b"] * np.log(x)))
    fit.logged = not raw
    if raw:
        model = Separable(logs - logs.mean(), lambda x, b: np.exp(b * x), False, True)
        b = model.best(size, np.ones(len(size)), -5, 15)
        require(
            np.isfinite(b),
            f"{what} follows no power of length.",
            "Fit on logs, or check the columns.",
        )

        def solve(y: Array, weights: Array) -> Array:
            power, _, scale = model.solve(y, weights, b, 4.0).T
            return np.column_stack([np.log(scale) - power * logs.mean(), power])

        least_squares(fit, size, solve, lambda ln_a, b: np.exp(ln_a + b * logs), report, bootstrap)
    else:
        least_squares(
            fit,
            np.log(size),
            lambda y, w: line(logs, y, w),
            lambda ln_a, b: ln_a + b * logs,
            report,
            bootstrap,
        )
    if fit["b"] <= 2 * (fit.estimates["b"].se or 0):
        fit.flags["flat_ridge"] = say("fitting.warnings.flat_allometry", what=what, b=fit["b"])
    return fit
