"""Solvers that take many data sets at once, one a row, so that a bootstrap is a few array sums."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from rpa.core.arrays import Array, Values


def line(x: Array, y: Array, weights: Array) -> Array:
    """The intercept and slope of each row."""
    centred, total = x - x.mean(), weights.sum(axis=1)
    mean_x, mean_y = weights @ centred / total, (weights * y).sum(axis=1) / total
    spread = weights @ centred**2 / total - mean_x**2
    with np.errstate(divide="ignore", invalid="ignore"):
        slope = ((weights * y) @ centred / total - mean_x * mean_y) / spread
    return np.column_stack([mean_y - slope * (mean_x + x.mean()), slope])


def straight_line(x: Array, y: Array, weights: Array | None = None) -> tuple[float, float]:
    """The intercept and slope for one data set."""
    weights = np.ones(len(x)) if weights is None else weights
    ((intercept, slope),) = line(x, y[None], weights[None])
    return intercept, slope


def poisson(x: Array, counts: Array) -> tuple[float, float]:
    """The intercept and slope of the log of the expected count, by Newton's method."""
    expected = counts + counts.mean() / 10
    for _ in range(100):
        intercept, slope = straight_line(x, np.log(expected) + counts / expected - 1, expected)
        before, expected = expected, np.exp(np.clip(intercept + slope * x, -200, 200))
        if np.allclose(expected, before, rtol=1e-12, atol=0):
            break
    return intercept, slope


def logistic(x: Array, successes: Array, trials: Array) -> Array:
    """The intercept and slope of each row on the logit scale, by Newton's method."""
    start = (successes + 0.5) / (trials + 1)
    logit = np.log(start / (1 - start))
    for _ in range(40):
        share = 1 / (1 + np.exp(-np.clip(logit, -30, 30)))
        weights = trials * share * (1 - share)
        found = line(x, logit + (successes - trials * share) / np.maximum(weights, 1e-300), weights)
        before, logit = logit, found[:, :1] + found[:, 1:] * x
        if not (np.abs(logit - before) > 1e-9).any():
            break
    return found


@dataclass
class Separable:
    """y = level + scale × shape(x, θ). Only θ needs a search; the rest follows from it."""

    x: Array
    shape: Callable[[Array, Values], Array]
    has_level: bool
    has_scale: bool

    def __post_init__(self) -> None:
        self.order = np.argsort(self.x, kind="stable")
        self.distinct, self.starts = np.unique(self.x[self.order], return_index=True)

    def best(self, y: Array, weights: Array, low: float, high: float) -> float:
        """θ for one data set: -inf or inf where the fit only improves towards an end."""
        from scipy.optimize import minimize_scalar

        sums = self._sums(y[None], weights[None])

        def loss(theta: float) -> float:
            _, _, losses = self._at(*sums, self.shape(self.distinct, theta)[None])
            return losses.item()

        grid = np.linspace(low, high, 80)
        losses = np.array([loss(theta) for theta in grid])
        at, tie = int(np.nanargmin(losses)), 1e-12 * np.nanmax(np.abs(losses))
        for end, sign in ((0, -1), (-1, 1)):
            if losses[end] <= losses[at] + tie:
                return sign * np.inf
        bounds, options = (grid[at - 1], grid[at + 1]), {"xatol": 1e-10}
        return float(minimize_scalar(loss, bounds=bounds, method="bounded", options=options).x)

    def solve(self, y: Array, weights: Array, theta: float, reach: float) -> Array:
        """θ, level and scale for each row: at θ itself for one row, else searched around it."""
        total, summed = self._sums(y, weights)
        thetas = np.full(len(total), theta)
        if len(total) > 1:
            grid = theta + reach * np.linspace(-1, 1, 161)
            shapes = self.shape(self.distinct[:, None], grid)
            products = (total @ shapes, total @ shapes**2, summed @ shapes)
            _, _, losses = self._linear(total.sum(1)[:, None], summed.sum(1)[:, None], *products)
            at = np.clip(np.nan_to_num(losses, nan=np.inf).argmin(axis=1), 1, len(grid) - 2)
            left, middle, right = (losses[np.arange(len(at)), at + step] for step in (-1, 0, 1))
            with np.errstate(divide="ignore", invalid="ignore"):
                bend = left - 2 * middle + right
                shift = np.where(bend > 0, (left - right) / (2 * bend), np.sign(left - right))
            thetas = grid[at] + np.clip(shift, -1, 1) * (grid[1] - grid[0])
        level, scale, _ = self._at(total, summed, self.shape(self.distinct, thetas[:, None]))
        return np.column_stack([thetas, level, scale])

    def _sums(self, y: Array, weights: Array) -> tuple[Array, Array]:
        total, summed = np.broadcast_arrays(weights, weights * y)
        return (
            np.add.reduceat(total[:, self.order], self.starts, axis=1),
            np.add.reduceat(summed[:, self.order], self.starts, axis=1),
        )

    def _at(self, total: Array, summed: Array, shape: Array) -> tuple[Array, Array, Array]:
        parts = (total, summed, total * shape, total * shape**2, summed * shape)
        return self._linear(*(part.sum(axis=1) for part in parts))

    def _linear(
        self, n: Array, y: Array, g: Array, gg: Array, gy: Array
    ) -> tuple[Array, Array, Array]:
        """The level, the scale, and the sum of squares less a constant."""
        with np.errstate(divide="ignore", invalid="ignore"):
            if self.has_level:
                gg, gy = gg - g * g / n, gy - g * y / n
            scale = gy / gg if self.has_scale else np.ones_like(gy)
            level = (y - scale * g) / n if self.has_level else np.zeros_like(gy)
            return level, scale, scale * (scale * gg - 2 * gy)
