"""The yearly trend of a population, from counts or indices of its size."""

from dataclasses import dataclass

import numpy as np

from rpa.core.arrays import Array
from rpa.fitting.estimates import Estimate, Fit, NoEstimate, with_interval
from rpa.wording import Message

FEWEST_YEARS, FEW_YEARS, MOST_COUNTS = 4, 10, 1000
NEXT_TO_NOTHING = 1e-6


@dataclass(frozen=True)
class _Walk:
    """A random walk with drift, seen with error, at one split of the variance between the two."""

    coefficients: Array  # the drift, then each survey's level
    covariance: Array
    process_var: float
    observation_var: float
    deviance: float


def fit_trend(year: Array, index: Array, survey: Array) -> Fit:
    """One row for each count. Surveys are numbered from 0, and each has a level of its own."""
    years = np.unique(year)
    if len(years) < FEWEST_YEARS or len(year) - len(np.unique(survey)) < FEWEST_YEARS - 1:
        raise NoEstimate(
            Message("fitting.errors.short_series", years=len(years), least=FEWEST_YEARS)
        )
    if len(year) > MOST_COUNTS:
        raise NoEstimate(Message("fitting.errors.long_series", rows=len(year), most=MOST_COUNTS))
    zeros = year[index == 0]
    index = _without_zeros(index, survey)
    time, logs = year - years[0] + 1, np.log(index)
    walk = _likeliest_walk(time, logs, survey)
    mu, levels = walk.coefficients[0], walk.coefficients[1:]

    # Every survey is drawn on the scale of the first.
    scaled = index * np.exp(levels[0] - levels[survey])
    middle = np.mean(np.log(scaled) - mu * (year - years[0]))
    fit = Fit(
        ("year", "index"),
        year,
        scaled,
        lambda at: np.exp(middle + mu * (at - years[0])),
        logged=True,
    )
    fit.statistics = {"n": len(year)}
    drift = with_interval(mu, np.sqrt(walk.covariance[0, 0]), len(years) - 2)
    # The search stops just short of 0, and would leave a variance such as 1e-11.
    least = NEXT_TO_NOTHING * (walk.process_var + walk.observation_var)
    process, observation = (
        float(each) if each > least else 0.0 for each in (walk.process_var, walk.observation_var)
    )
    fit.estimates = {
        "mu": drift,
        "process_var": Estimate(process),
        "observation_var": Estimate(observation),
    }
    fit.estimates |= _from_changes(year[survey == 0], logs[survey == 0])
    if len(zeros):
        fit.notes.append(Message("fitting.warnings.zero_counts", years=np.unique(zeros).tolist()))
    if len(years) < FEW_YEARS:
        fit.notes.append(Message("fitting.warnings.few_years", years=len(years)))
    elif not process and observation > NEXT_TO_NOTHING:
        fit.notes.append(Message("fitting.warnings.no_wander"))
    return fit


def _without_zeros(index: Array, survey: Array) -> Array:
    """Leaving a zero out would hide the worst years, so it counts as half the least seen."""
    index = index.copy()
    for number in np.unique(survey):
        own = survey == number
        if not index[own].any():
            raise NoEstimate(Message("fitting.errors.all_zero"))
        index[own & (index == 0)] = index[own & (index > 0)].min() / 2
    return index


def _likeliest_walk(time: Array, logs: Array, survey: Array) -> _Walk:
    """By restricted maximum likelihood. Only the split of the variance needs a search."""
    from scipy.optimize import minimize_scalar

    design = np.column_stack([time, np.eye(survey.max() + 1)[survey]])
    spare = len(logs) - design.shape[1]
    # In this basis the observations are independent, whatever the split.
    wander, basis = np.linalg.eigh(np.minimum.outer(time, time))
    design, logs = basis.T @ design, basis.T @ logs

    def walk(process_share: float) -> _Walk:
        variances = process_share * np.maximum(wander, 0) + 1 - process_share
        information = design.T @ (design / variances[:, None])
        coefficients = np.linalg.solve(information, design.T @ (logs / variances))
        total = max(((logs - design @ coefficients) ** 2 / variances).sum() / spare, 1e-24)
        deviance = spare * np.log(total) + np.log(variances).sum()
        return _Walk(
            coefficients,
            total * np.linalg.inv(information),
            total * process_share,
            total * (1 - process_share),
            deviance + np.linalg.slogdet(information).logabsdet,
        )

    shares = np.linspace(0, 1 - 1e-9, 51)
    best = int(np.argmin([walk(share).deviance for share in shares]))
    around = shares[max(best - 1, 0)], shares[min(best + 1, len(shares) - 1)]
    found = minimize_scalar(
        lambda share: walk(share).deviance, bounds=around, method="bounded", options={"xatol": 1e-9}
    )
    return min(walk(shares[best]), walk(found.x), key=lambda each: each.deviance)


def _from_changes(year: Array, logs: Array) -> dict[str, Estimate]:
    """Dennis, Munholland and Scott (1991), who take every count to be exact."""
    years, which = np.unique(year, return_inverse=True)
    changes, gaps = np.diff(np.bincount(which, logs) / np.bincount(which)), np.diff(years)
    if len(changes) < 2:
        return {}
    mu = changes.sum() / gaps.sum()
    variance = ((changes - mu * gaps) ** 2 / gaps).sum() / (len(changes) - 1)
    return {
        "count_mu": with_interval(mu, np.sqrt(variance / gaps.sum()), len(changes) - 1),
        "count_var": Estimate(float(variance)),
    }
