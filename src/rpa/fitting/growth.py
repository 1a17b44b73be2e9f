"""Von Bertalanffy growth: free, forced through a hatch length, with L∞ fixed, or both."""

import numpy as np
from scipy.special import fdtrc

from rpa.biology.growth import VonBertalanffy, plausible_hatchling
from rpa.core.arrays import Array, Values
from rpa.fitting.estimates import Bootstrap, Fit, Scatter, least_squares, require
from rpa.fitting.regression import Separable, straight_line
from rpa.wording import Message


def fit_growth(
    age: Array,
    length: Array,
    bootstrap: Bootstrap,
    weights: Array | None = None,
    hatch_length: float | None = None,
    linf: float | None = None,
    scatter: Scatter = Scatter.UNEVEN,
) -> Fit:
    fixed = {"k": None, "linf": linf, "t0": hatch_length}
    fitted = [name for name in fixed if fixed[name] is None]
    free = len(fitted)
    ages = len(np.unique(age[age > 0] if hatch_length else age))
    problem = Message("fitting.errors.few_ages", fish=len(age), ages=ages, free=free)
    require(ages >= free and len(age) > free, problem)
    require((hatch_length or 0) < (linf or length.max()), Message("fitting.errors.large_hatchling"))
    weights = np.ones(len(age)) if weights is None else weights
    first = 0.0 if hatch_length else age.min()
    offset = linf or hatch_length or 0.0
    drop = hatch_length - linf if linf and hatch_length else 1.0

    def shape(ages: Array, log_k: Values) -> Array:
        exponent = -np.exp(log_k) * (ages - first)
        return drop * np.exp(exponent) if linf else -np.expm1(exponent)

    model = Separable(age, shape, has_level=free == 3, has_scale=free > 1)
    span = age.max() - first
    log_k = model.best(length - offset, weights, np.log(1e-4 / span), np.log(60 / span))
    if linf:
        require(log_k > -np.inf, Message("fitting.errors.not_towards_linf"))
    require(log_k > -np.inf, Message("fitting.errors.no_linf"))
    require(log_k < np.inf, Message("fitting.errors.no_k"))

    def solve(y: Array, w: Array) -> Array:
        theta, level, scale = model.solve(y - offset, w, log_k, 4.0).T
        k = np.exp(theta)
        top = np.full(len(k), linf) if linf else offset + level + scale
        with np.errstate(invalid="ignore", divide="ignore"):
            t0 = first + np.log((-scale if linf else scale) / top) / k
        # A resample at the flat end of the search has no finite L∞.
        top = np.where((theta < log_k - 3.9) & (linf is None), np.inf, top)
        return np.column_stack([{"k": k, "linf": top, "t0": t0}[name] for name in fitted])

    def curve(*parameters: Values) -> VonBertalanffy:
        known: dict[str, Values] = {"linf": linf} | dict(zip(fitted, parameters, strict=True))
        if hatch_length:
            known["t0"] = np.log(1 - hatch_length / known["linf"]) / known["k"]
        return VonBertalanffy(**known)

    def report(*parameters: Values) -> dict[str, Values]:
        found = curve(*parameters)
        return {"linf": found.linf, "k": found.k, "t0": found.t0}

    parameters = solve(length[None], weights[None])[0]
    found = curve(*parameters)
    rising = np.isfinite(parameters).all() and found.linf > (hatch_length or 0)
    require(rising, Message("fitting.errors.not_towards_linf"))
    fit = Fit(("age", "length"), age, length, found.length)

    def predict(*parameters: Values) -> Array:
        return curve(*parameters).length(age)

    least_squares(fit, length, solve, predict, report, bootstrap, weights, scatter)
    _flag(fit, weights, free, linf, hatch_length)
    return fit


def mean_by_age(age: Array, length: Array, weights: Array) -> tuple[Array, Array, Array]:
    ages, which = np.unique(age, return_inverse=True)
    fish = np.bincount(which, weights)
    return ages, np.bincount(which, weights * length) / fish, fish


def _flag(fit: Fit, weights: Array, free: int, linf: float | None, hatch: float | None) -> None:
    age, length, rss = fit.x, fit.y, fit.statistics["rss"]
    if not linf:
        if hatch:
            straight = hatch + age * (weights @ (age * (length - hatch))) / (weights @ age**2)
        else:
            intercept, slope = straight_line(age, length, weights)
            straight = intercept + slope * age
        spare = len(age) - free
        gain = (weights @ (length - straight) ** 2 - rss) * spare / max(rss, 1e-300)
        unbent = fdtrc(1, spare, max(gain, 0.0)) > 0.05
        if unbent or not fit.relative_error("linf") < 0.25 or fit["linf"] > 2 * length.max():
            fit.flags["flat_ridge"] = Message(
                "fitting.warnings.flat_growth", linf=fit["linf"], largest=length.max()
            )
    at_hatching = float(fit.predict(np.zeros(1))[0])
    if not hatch and not plausible_hatchling(at_hatching, fit["linf"]):
        fit.flags["hatch_length"] = Message(
            "fitting.warnings.implausible_hatch", length=at_hatching
        )
