"""The share mature as a logistic curve of length or age."""

import numpy as np
from scipy.special import xlogy

from rpa.biology.maturity import share_mature
from rpa.core.arrays import Array, Values
from rpa.data.reading import role_name
from rpa.fitting.estimates import (
    Bootstrap,
    Fit,
    NoEstimate,
    inverse,
    require,
    resampled,
    summarise,
)
from rpa.fitting.regression import logistic
from rpa.wording import Message

MIDPOINTS = {"length": ("l50", "l95"), "age": ("a50", "a95")}


class KnifeEdge(NoEstimate):
    """Every mature fish is larger, or older, than every immature one."""

    def __init__(self, by: str, last_immature: float, first_mature: float) -> None:
        ends = {"low": last_immature, "high": first_mature}
        super().__init__(Message("fitting.errors.knife_edge", what=role_name(by), by=by, **ends))
        self.by, self.midpoint = by, (last_immature + first_mature) / 2


def fit_maturity(
    size: Array, mature: Array, fish: Array | None, by: str, bootstrap: Bootstrap
) -> Fit:
    """`mature` is 0 or 1 for each fish, or a share of the `fish` in its row, if they are known."""
    weights = np.ones(len(size)) if fish is None else fish
    sizes, which = np.unique(size, return_inverse=True)
    trials, successes = np.bincount(which, weights), np.bincount(which, weights * mature)
    some, not_all = sizes[successes > 0], sizes[successes < trials]
    falling = Message("fitting.errors.maturity_falls", what=role_name(by))
    require(len(some) > 0 and len(not_all) > 0, Message("fitting.errors.one_maturity"))
    require(some.max() > not_all.min(), falling)
    if some.min() >= not_all.max():
        raise KnifeEdge(by, not_all.max(), some.min())
    (parameters,) = logistic(sizes, successes[None], trials[None])
    intercept, slope = parameters
    require(slope > 0, falling)
    half, most = MIDPOINTS[by]

    def report(intercept: Values, slope: Values) -> dict[str, Values]:
        points = {half: -intercept / slope, most: (np.log(19) - intercept) / slope}
        return points | {f"slope_{by}": slope, f"intercept_{by}": intercept}

    def predict(x: Array) -> Array:
        return share_mature(x, -intercept / slope, slope)

    def resample(generator: np.random.Generator, count: int) -> Array:
        cells = np.concatenate([successes, trials - successes])
        drawn = generator.multinomial(round(cells.sum()), cells / cells.sum(), count)
        ripe, unripe = np.split(drawn, 2, axis=1)
        return logistic(sizes, ripe, ripe + unripe)

    seen = trials > 0
    fit = Fit((by, "maturity"), sizes[seen], successes[seen] / trials[seen], predict)
    share, design = predict(sizes), np.column_stack([np.ones(len(sizes)), sizes])
    variance = trials * share * (1 - share)
    covariance = inverse(design.T @ (variance[:, None] * design))
    deviance = -2 * (xlogy(successes, share) + xlogy(trials - successes, 1 - share)).sum()
    fit.statistics = {"n": round(trials.sum()), "deviance": deviance}
    if fish is None:
        # The scatter of the shares about the curve stands in for their unknown sample sizes.
        require(len(sizes) > 2, Message("fitting.errors.few_shares"))
        scatter = ((successes - trials * share) ** 2 / np.maximum(variance, 1e-12)).sum()
        summarise(fit, report, parameters, covariance * scatter / (len(sizes) - 2), None)
        fit.notes.append(Message("fitting.warnings.shares_of_unknown"))
    else:
        draws = resampled(fit, resample, bootstrap, len(size))
        summarise(fit, report, parameters, covariance, draws)
    if not fit.relative_error(f"slope_{by}") < 0.5 or not 0 < fit[half] <= sizes.max():
        fit.flags["flat_ridge"] = Message("fitting.warnings.flat_maturity", by=role_name(by))
    return fit
