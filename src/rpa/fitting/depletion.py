"""Abundance from falling catches: the removal estimate, and Leslie's and DeLury's regressions."""

import numpy as np

from rpa.core.arrays import Array, Values
from rpa.fitting.estimates import (
    Bootstrap,
    Fit,
    inverse,
    least_squares,
    require,
    resampled,
    summarise,
)
from rpa.fitting.regression import line, straight_line
from rpa.wording import Message

NO_DECLINE = Message("fitting.errors.no_decline")


def removal(catch: Array, effort: Array | None = None) -> tuple[float, float]:
    """The maximum-likelihood abundance and catchability."""
    require(len(catch) > 1 and catch.any(), Message("fitting.errors.one_pass"))
    effort = np.ones(len(catch)) if effort is None else effort
    ((size, catchability),) = _removals(catch[None], effort)
    require(np.isfinite(size), NO_DECLINE)
    return size, catchability


def fit_depletion(catch: Array, effort: Array, bootstrap: Bootstrap) -> Fit:
    """Rows are passes, in order."""
    size, catchability = removal(catch, effort)
    rate, caught, spent = catch / effort, np.cumsum(catch) - catch, np.cumsum(effort) - effort
    fit = Fit(
        ("caught_before", "catch_rate"),
        caught,
        rate,
        lambda x: (size - x) * -np.expm1(-catchability * effort.mean()) / effort.mean(),
    )
    fit.statistics["n"] = len(catch)
    if (catch == np.rint(catch)).all():
        _add_removal(fit, catch, effort, np.array([size, catchability]), bootstrap)
    else:
        fit.notes.append(Message("fitting.notes.removal_needs_counts"))
    regressions = {"leslie": (caught, rate), "leslie_ricker": (caught + catch / 2, rate)}
    if catch.all():
        regressions |= {
            "delury": (spent, np.log(rate)),
            "delury_ricker": (spent + effort / 2, np.log(rate)),
        }
    else:
        fit.notes.append(Message("fitting.notes.delury_needs_catches"))
    if len(catch) < 3:
        regressions = {}
    for name, (x, y) in regressions.items():
        _, slope = straight_line(x, y)
        if slope < 0:
            fit.also(_regress(fit, name, x, y, bootstrap))
        else:
            fit.notes.append(Message("fitting.notes.no_regression", estimator=name))
    sizes = [name for name in fit.estimates if name.endswith("_n0")]
    require(bool(sizes), NO_DECLINE)
    if "leslie_n0" in sizes:
        fit.predict = lambda x: fit["leslie_q"] * (fit["leslie_n0"] - x)
    if not fit.relative_error(sizes[0]) < 0.5:
        fit.flags["flat_ridge"] = Message("fitting.warnings.flat_depletion")
    if short := [name for name in sizes if fit[name] < catch.sum() * (1 - 1e-9)]:
        fit.notes.append(
            Message("fitting.warnings.below_catch", parameter=short, total=catch.sum())
        )
    return fit


def _removals(catches: Array, effort: Array) -> Array:
    """Bisection on the score of the likelihood, given the total caught (Zippin 1956)."""
    total, spent, whole = catches.sum(axis=1), np.cumsum(effort) - effort, effort.sum()

    def score(q: Array) -> Array:
        per_pass = effort / np.expm1(np.minimum(q[:, None] * effort, 700)) - spent
        return (catches * per_pass).sum(axis=1) - total * whole / np.expm1(
            np.minimum(q * whole, 700)
        )

    low, high = np.full(len(total), 1e-5 / whole), np.full(len(total), 50 / effort.min())
    declines = score(low) > 0
    for _ in range(60):
        middle = np.sqrt(low * high)
        rising = score(middle) > 0
        low, high = np.where(rising, middle, low), np.where(rising, high, middle)
    return np.column_stack([np.where(declines, total / -np.expm1(-low * whole), np.inf), low])


def _add_removal(fit: Fit, catch: Array, effort: Array, found: Array, bootstrap: Bootstrap) -> None:
    size, q = found
    spent = np.concatenate([[0.0], np.cumsum(effort)])
    left = np.exp(-q * spent)
    shares = np.maximum(np.append(-np.diff(left), left[-1]), 1e-200)  # each pass, then never caught
    slopes = np.append(np.diff(spent * left), -spent[-1] * left[-1])
    information = np.array(
        [
            [(1 - shares[-1]) / (size * shares[-1]), spent[-1]],
            [spent[-1], size * (slopes**2 / shares).sum()],
        ]
    )

    def resample(generator: np.random.Generator, count: int) -> Array:
        return _removals(
            generator.multinomial(round(size), shares / shares.sum(), count)[:, :-1], effort
        )

    def report(n0: Values, q: Values) -> dict[str, Values]:
        return {"removal_n0": n0, "removal_q": q}

    summarise(
        fit, report, found, inverse(information), resampled(fit, resample, bootstrap, len(catch))
    )
    expected = size * shares[:-1]
    if len(catch) > 2 and ((catch - expected) ** 2 / expected).sum() > 4 * (len(catch) - 2) + 4:
        fit.notes.append(Message("fitting.warnings.uneven_catchability"))


def _regress(like: Fit, name: str, x: Array, y: Array, bootstrap: Bootstrap) -> Fit:
    def report(intercept: Values, slope: Values) -> dict[str, Values]:
        first_rate = np.exp(intercept) if name.startswith("delury") else intercept
        size = np.where(np.real(slope) < 0, -first_rate / slope, np.inf)
        return {f"{name}_n0": size, f"{name}_q": -slope}

    fit = Fit(like.axes, x, y, like.predict)
    return least_squares(
        fit, y, lambda y, w: line(x, y, w), lambda a, b: a + b * x, report, bootstrap
    )
