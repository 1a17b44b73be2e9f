"""Von Bertalanffy growth from the gains of tagged fish (Fabens 1965)."""

import numpy as np

from rpa.core.arrays import Array, Values
from rpa.fitting.estimates import Bootstrap, Fit, least_squares, require
from rpa.wording import Message

AROUND = 3 * np.linspace(-1, 1, 161) ** 3  # where ln k of a resample is sought: mostly close by


def fit_recaptures(
    released: Array,
    recaptured: Array,
    years: Array,
    bootstrap: Bootstrap,
    hatch_length: float | None = None,
    linf: float | None = None,
) -> Fit:
    """Gains say nothing of age, so there is a t0 only with a hatch length."""
    from scipy.optimize import minimize_scalar

    problem = Message("fitting.errors.few_recaptures", fish=len(years))
    require(len(years) > 2 and np.ptp(released) > 0, problem)
    gain, ones = recaptured - released, np.ones((1, len(years)))

    def profile(log_k: Array, gains: Array, weights: Array) -> tuple[Array, Array]:
        """L∞ and the sum of squares, for each row of data and each k."""
        share = -np.expm1(-np.exp(log_k) * years[:, None])  # of the way left to L∞
        start = released[:, None] * share
        squares, cross = weights @ share**2, (weights * gains) @ share + weights @ (start * share)
        top = np.full_like(cross, linf) if linf else cross / squares
        rest = 2 * (weights * gains) @ start + weights @ start**2
        return top, rest - 2 * top * cross + top**2 * squares

    def loss(log_k: float) -> float:
        _, losses = profile(np.array([log_k]), gain[None], ones)
        return losses.item()

    grid = np.linspace(np.log(1e-3), np.log(20), 80)
    at = int(np.argmin([loss(log_k) for log_k in grid]))
    require(0 < at < len(grid) - 1, Message("fitting.errors.gains_do_not_fall"))
    bounds, options = (grid[at - 1], grid[at + 1]), {"xatol": 1e-10}
    best = minimize_scalar(loss, bounds=bounds, method="bounded", options=options).x

    def solve(gains: Array, weights: Array) -> Array:
        log_k = best + (AROUND if len(weights) > 1 else np.zeros(1))
        top, losses = profile(log_k, gains, weights)
        at = losses.argmin(axis=1)
        found = np.column_stack([np.exp(log_k[at]), top[np.arange(len(at)), at]])
        return found[:, :1] if linf else found

    def predict(k: Values, top: Values = linf) -> Array:
        return (top - released) * (1 - np.exp(-k * years))

    def report(k: Values, top: Values = linf) -> dict[str, Values]:
        if not hatch_length:
            return {"linf": top, "k": k}
        return {"linf": top, "k": k, "t0": np.log(1 - hatch_length / top) / k}

    (parameters,) = solve(gain[None], ones)
    k, top = np.exp(best), linf or parameters[-1]
    require(
        top > max(hatch_length or 0, released.min()), Message("fitting.errors.gains_do_not_fall")
    )
    yearly = -np.expm1(-k)
    # Each gain is drawn as it would be after just one year.
    shown = gain * yearly / -np.expm1(-k * years)
    fit = Fit(("release_length", "yearly_gain"), released, shown, lambda x: (top - x) * yearly)
    least_squares(fit, gain, solve, predict, report, bootstrap)
    fit.notes.append(Message("fitting.notes.recaptures"))
    largest = recaptured.max()
    if not linf and (not fit.relative_error("linf") < 0.25 or top > 2 * largest):
        fit.flags["flat_ridge"] = Message("fitting.warnings.flat_growth", linf=top, largest=largest)
    return fit
