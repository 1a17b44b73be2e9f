"""A fit's estimates: standard errors by the delta method, and intervals by the bootstrap."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from typing import NamedTuple, TypeAlias

import numpy as np
from scipy.special import ndtr, stdtrit

from rpa.core.arrays import Array, Values
from rpa.core.errors import InputError
from rpa.wording import Message

Report: TypeAlias = Callable[..., dict[str, Values]]  # from parameters to named quantities
FEW_ROWS, MANY_ROWS = 30, 10_000


class NoEstimate(InputError):
    """The data were read, but cannot support the model."""


class Bootstrap(NamedTuple):
    resamples: int = 1000
    seed: int = 1

    def batches(self) -> Iterator[tuple[np.random.Generator, int]]:
        generator = np.random.default_rng(self.seed)
        for done in range(0, self.resamples, 250):
            yield generator, max(2, min(250, self.resamples - done))


class Scatter(Enum):
    """What a least-squares fit may assume of its rows."""

    EVEN = auto()
    UNEVEN = auto()  # some scatter more than others, so intervals must allow for that
    SUBSAMPLED = auto()  # and their weights undo a subsampling, so the errors must too


class Estimate(NamedTuple):
    estimate: float
    se: float | None = None
    lower: float | None = None
    upper: float | None = None


@dataclass
class Fit:
    axes: tuple[str, str]
    x: Array
    y: Array
    predict: Callable[[Array], Array]
    estimates: dict[str, Estimate] = field(default_factory=dict)
    covariance: Array = field(default_factory=lambda: np.zeros((0, 0)))  # of the estimates
    statistics: dict[str, float] = field(default_factory=dict)
    flags: dict[str, Message] = field(default_factory=dict)  # why not to trust it, by kind
    notes: list[Message] = field(default_factory=list)
    logged: bool = False  # whether it was fitted to the log of y

    def __getitem__(self, name: str) -> float:
        return self.estimates[name].estimate

    def relative_error(self, name: str) -> float:
        return (self.estimates[name].se or 0.0) / abs(self[name]) if self[name] else np.inf

    def residuals(self) -> Array:
        """On the scale of the fit."""
        fitted = self.predict(self.x)
        return np.log(self.y / fitted) if self.logged else self.y - fitted

    def also(self, other: "Fit") -> None:
        self.estimates |= other.estimates
        self.notes += other.notes


def require(enough: bool | np.bool_, problem: Message) -> None:
    if not enough:
        raise NoEstimate(problem)


def with_interval(value: float, se: float, freedom: float = np.inf) -> Estimate:
    """With Student's 95% interval."""
    reach = stdtrit(freedom, 0.975) * se
    return Estimate(float(value), float(se), float(value - reach), float(value + reach))


def slopes(function: Callable[..., Values], parameters: Array) -> Array:
    """Derivatives by a complex step, which loses no digits to cancellation."""
    steps = parameters + 1e-30j * np.eye(len(parameters))
    return np.column_stack([np.imag(function(*step)) * 1e30 for step in steps])


def inverse(information: Array) -> Array:
    scale = np.sqrt(np.abs(np.diag(information))) + 1e-300
    scaled = information / np.outer(scale, scale)
    try:
        return np.linalg.inv(scaled) / np.outer(scale, scale)
    except np.linalg.LinAlgError:
        return np.full(information.shape, np.inf)


def summarise(
    fit: Fit,
    report: Report,
    parameters: Array,
    covariance: Array,
    resampled: Array | None,
    tail: float = 0.025,
) -> Fit:
    """Fills in the estimates. Without resamples, the intervals are the normal ones."""
    values = report(*parameters)
    with np.errstate(all="ignore"):
        gradient = slopes(lambda *p: np.array(list(report(*p).values()), complex), parameters)
        fit.covariance = gradient @ covariance @ gradient.T
        errors = np.sqrt(np.diag(fit.covariance))
        spread = {} if resampled is None else report(*resampled.T)
    for (name, value), se in zip(values.items(), errors, strict=True):
        bounds = value - 1.96 * se, value + 1.96 * se
        if se == 0:
            fit.estimates[name] = Estimate(float(value))
            continue
        if name in spread and not np.isnan(spread[name]).all():
            usable = spread[name][~np.isnan(spread[name])]
            bounds = tuple(np.quantile(usable, [tail, 1 - tail], method="nearest"))
        fit.estimates[name] = Estimate(float(value), float(se), *bounds)
    return fit


def least_squares(
    fit: Fit,
    y: Array,
    solve: Callable[[Array, Array], Array],
    predict: Callable[..., Array],
    report: Report,
    bootstrap: Bootstrap,
    weights: Array | None = None,
    scatter: Scatter = Scatter.EVEN,
) -> Fit:
    """`solve` gives parameters for rows of y and of weights; `predict` gives y from parameters."""
    weights = np.ones(len(y)) if weights is None else weights
    parameters = solve(y[None], weights[None])[0]
    fitted, spare = predict(*parameters), len(y) - len(parameters)
    rss = float(weights @ (y - fitted) ** 2)
    total = float(weights @ (y - np.average(y, weights=weights)) ** 2)
    sigma = np.sqrt(rss / spare)
    fit.statistics |= {
        "n": len(y),
        "rss": rss,
        "sigma": sigma,
        "r2": 1 - rss / total if total else np.nan,
    }
    jacobian = slopes(predict, parameters)
    with np.errstate(invalid="ignore"):
        unscaled = inverse(jacobian.T @ (weights[:, None] * jacobian))
        covariance = sigma**2 * unscaled
    robust = None
    if scatter is not Scatter.EVEN and len(y) >= FEW_ROWS:
        robust = _sandwich(jacobian, unscaled, weights, y - fitted)
        covariance = robust if scatter is Scatter.SUBSAMPLED else covariance

    def resample(generator: np.random.Generator, size: int) -> Array:
        if len(y) >= FEW_ROWS:
            return solve(y[None], weights * _picks(generator, size, len(y)))
        # Too few rows to resample: simulate errors instead, with their size as uncertain as it is.
        noise = generator.normal(size=(size, len(y))) / np.sqrt(weights)
        noise *= sigma * np.sqrt(spare / generator.chisquare(spare, (size, 1)))
        return solve(fitted + noise, np.tile(weights, (size, 1)))

    # Percentile intervals run narrow; Hesterberg's (2015) expansion restores their coverage.
    tail = ndtr(np.sqrt(len(y) / spare) * stdtrit(spare, 0.025)) if len(y) >= FEW_ROWS else 0.025
    summarise(
        fit, report, parameters, covariance, resampled(fit, resample, bootstrap, len(y)), tail
    )
    if robust is not None:
        _widen(fit, summarise(replace(fit, estimates={}), report, parameters, robust, None), spare)
    return fit


def _sandwich(jacobian: Array, unscaled: Array, weights: Array, residuals: Array) -> Array:
    """The covariance that holds for any scatter: HC3 of MacKinnon and White (1985)."""
    with np.errstate(all="ignore"):
        influence = weights[:, None] * jacobian @ unscaled
        leverage = np.minimum((influence * jacobian).sum(axis=1), 0.9)
        pulls = influence * (residuals / (1 - leverage))[:, None]
        return pulls.T @ pulls


def _widen(fit: Fit, robust: Fit, freedom: int) -> None:
    """A bootstrap runs narrow where a few rows, such as the oldest fish, decide an estimate."""
    for name, own in fit.estimates.items():
        other = with_interval(own.estimate, robust.estimates[name].se or 0.0, freedom)
        if own.se and np.isfinite(other.se or 0.0):
            bounds = np.array([own.lower, own.upper, other.lower, other.upper], float)
            fit.estimates[name] = own._replace(lower=bounds.min(), upper=bounds.max())


def resampled(
    fit: Fit, resample: Callable[[np.random.Generator, int], Array], bootstrap: Bootstrap, rows: int
) -> Array | None:
    if not bootstrap.resamples:
        return None
    if rows > MANY_ROWS:
        fit.notes.append(Message("fitting.notes.normal_intervals", rows=MANY_ROWS))
        return None
    with np.errstate(all="ignore"):
        return np.concatenate([resample(*batch) for batch in bootstrap.batches()])


def _picks(generator: np.random.Generator, size: int, rows: int) -> Array:
    """How often each row is picked in each resample."""
    picks = generator.integers(rows, size=(size, rows)) + rows * np.arange(size)[:, None]
    return np.bincount(picks.ravel(), minlength=size * rows).reshape(size, rows)
