"""The share mature as a logistic curve of length or age."""

import numpy as np
from scipy.special import xlogy

from rpa.biology.maturity import share_mature
from rpa.core.arrays import Array, Values
from rpa.fitting.estimates import Bootstrap, Fit, inverse, require, resampled, summarise
from rpa.fitting.regression import logistic
from rpa.wording import say


def fit_maturity(size: Array, mature: Array, fish: Array, by: str, bootstrap: Bootstrap) -> Fit:
    """`mature` is 0 or 1 for each fish, or a share of the `fish` in its row."""
    sizes, which = np.unique(size, return_inverse=True)
    trials, successes = np.bincount(which, fish), np.bincount(which, fish * mature)
    some, not_all = sizes[successes > 0], sizes[successes < trials]
    fix = "Supply fish on both sides of maturity, or give maturity as a table."
    require(len(some) > 0 and len(not_all) > 0, "the fish are all mature, or all immature.", fix)
    require(
        some.max() > not_all.min(),
        f"maturity does not rise with {by}.",
        "Check which values mean mature.",
    )
    problem = f"mature and immature fish do not overlap in {by}, so the curve's steepness has "
    problem += f"no estimate: maturity comes between {not_all.max():g} and {some.min():g}."
    require(
        some.min() < not_all.max(),
        problem,
        f"Give maturity as at_{by}, or supply more fish near it.",
    )
    parameters = logistic(sizes, successes[None], trials[None])[0]
    require(
        parameters[1] > 0, f"maturity does not rise with {by}.", "Check which values mean mature."
    )
    letter = by[0]

    def report(intercept: Values, slope: Values) -> dict[str, Values]:
        points = {
            f"{letter}50": -intercept / slope,
            f"{letter}95": (np.log(19) - intercept) / slope,
        }
        return points | {f"slope_{by}": slope, f"intercept_{by}": intercept}

    def predict(x: Array) -> Array:
        return share_mature(x, -parameters[0] / parameters[1], parameters[1])

    def resample(generator: np.random.Generator, size: int) -> Array:
        cells = np.concatenate([successes, trials - successes])
        drawn = generator.multinomial(round(cells.sum()), cells / cells.sum(), size)
        return logistic(
            sizes, drawn[:, : len(sizes)], drawn[:, : len(sizes)] + drawn[:, len(sizes) :]
        )

    seen = trials > 0
    fit = Fit((by, "maturity"), sizes[seen], successes[seen] / trials[seen], predict)
    share, design = predict(sizes), np.column_stack([np.ones(len(sizes)), sizes])
    covariance = inverse(design.T @ ((trials * share * (1 - share))[:, None] * design))
    deviance = -2 * (xlogy(successes, share) + xlogy(trials - successes, 1 - share)).sum()
    fit.statistics = {"n": round(trials.sum()), "deviance": deviance}
    summarise(fit, report, parameters, covariance, resampled(fit, resample, bootstrap, len(size)))
    if not fit.relative_error(f"slope_{by}") < 0.5 or not 0 < fit[f"{letter}50"] <= sizes.max():
        fit.flags["flat_ridge"] = say("fitting.warnings.flat_maturity", by=by)
    return fit
