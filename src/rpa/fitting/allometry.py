"""Weight or eggs as a power of body size, fitted on logs or on the raw scale."""

import numpy as np

from rpa.core.arrays import Array, Values
from rpa.data.reading import role_name
from rpa.fitting.estimates import Bootstrap, Fit, least_squares, require
from rpa.fitting.regression import Separable, line
from rpa.wording import Message


def fit_allometry(
    size: Array,
    amount: Array,
    what: str,
    bootstrap: Bootstrap,
    raw: bool = False,
    of: str = "length",
) -> Fit:
    """`what` and `of` are the roles of the amount and of the size."""
    names = {"what": role_name(what), "of": role_name(of)}
    sizes = len(np.unique(size))
    problem = Message(f"fitting.errors.few_sizes_{of}", fish=len(size), sizes=sizes, **names)
    require(len(size) > 2 and sizes > 1, problem)
    logs = np.log(size)

    def report(ln_a: Values, b: Values) -> dict[str, Values]:
        return {"a": np.exp(ln_a), "b": b, "ln_a": ln_a}

    def on_logs(ln_a: Values, b: Values) -> Array:
        return ln_a + b * logs

    fit = Fit((of, what), size, amount, lambda x: np.exp(fit["ln_a"] + fit["b"] * np.log(x)))
    fit.logged = not raw
    if raw:
        centred = logs - logs.mean()
        model = Separable(centred, lambda x, b: np.exp(b * x), has_level=False, has_scale=True)
        b = model.best(amount, np.ones(len(amount)), -5, 15)
        require(np.isfinite(b), Message("fitting.errors.no_power", **names))

        def solve(y: Array, weights: Array) -> Array:
            power, _, scale = model.solve(y, weights, b, 4.0).T
            return np.column_stack([np.log(scale) - power * logs.mean(), power])

        least_squares(fit, amount, solve, lambda *p: np.exp(on_logs(*p)), report, bootstrap)
    else:
        least_squares(
            fit, np.log(amount), lambda y, w: line(logs, y, w), on_logs, report, bootstrap
        )
    if fit["b"] <= 2 * (fit.estimates["b"].se or 0):
        fit.flags["flat_ridge"] = Message("fitting.warnings.flat_allometry", **names, b=fit["b"])
    return fit
