"""Mortality from how numbers fall with age."""

import numpy as np

from rpa.biology.growth import VonBertalanffy
from rpa.core.arrays import Array, Values
from rpa.fitting.estimates import (
    Bootstrap,
    Fit,
    Report,
    least_squares,
    require,
    resampled,
    summarise,
)
from rpa.fitting.regression import line
from rpa.wording import say


def fit_catch_curve(
    age: Array,
    catch: Array,
    bootstrap: Bootstrap,
    limb: range | None = None,
    growth: VonBertalanffy | None = None,
) -> Fit:
    """On the descending limb: by default from the most numerous age on."""
    ages, which = np.unique(age, return_inverse=True)
    catches = np.bincount(which, catch, len(ages))
    require(catches.any(), "no fish were caught.", "Check the catch column.")
    first, last = (limb[0], limb[-1]) if limb else (ages[catches.argmax()], np.inf)
    used = (ages >= first) & (ages <= last) & (catches > 0)
    fix = "Supply older ages, or choose the limb with --ages FIRST-LAST (data.ages)."
    problem = f"there is no descending limb: only {used.sum()} of the 3 ages needed have fish"
    problem += f" from age {first:g} on."
    require(used.sum() >= 3, problem, fix)
    x, logs = ages[used], np.log(catches[used])
    intercept, slope = line(x, logs[None], np.ones((1, len(x))))[0]
    require(slope < -1e-12, "there is no descending limb: catches do not fall with age.", fix)
    # Each age is weighted by its fitted log catch, so that the rare old fish count for less.
    fitted = intercept + slope * x
    weights = np.maximum(fitted, fitted[fitted > 0].min()) if (fitted > 0).any() else None

    def regress(on: Array, report: Report, weights: Array | None = None) -> Fit:
        fit = Fit(("age", "catch"), ages[catches > 0], catches[catches > 0], predict, logged=True)
        return least_squares(
            fit,
            logs,
            lambda y, w: line(on, y, w),
            lambda a, b: a + b * on,
            report,
            bootstrap,
            weights,
        )

    def predict(at: Array) -> Array:
        return np.where(
            (at >= x[0]) & (at <= x[-1]),
            np.exp(intercept + slope * np.clip(at, x[0], x[-1])),
            np.nan,
        )

    fit = regress(x, lambda a, b: {"z": -b, "intercept": a, "annual_mortality": 1 - np.exp(b)})
    fit.notes.append(say("fitting.notes.limb", first=x[0], last=x[-1]))
    if growth:
        require(growth.length(x[0]) > 0, f"the growth curve has no length at age {x[0]:g}.", fix)
        size, scale = np.log(growth.length(x)) + growth.k * x, -growth.k * growth.linf
        own = regress(size, lambda a, b: {"m0": scale * b})
        fit.also(own)
    if weights is not None:
        fit.also(regress(x, lambda a, b: {"z_weighted": -b}, weights))
        if growth:
            fit.also(regress(size, lambda a, b: {"m0_weighted": scale * b}, weights))
    if (catches == np.rint(catches)).all() and (x == np.rint(x)).all():
        fit.also(_chapman_robson(fit, x - x[0], catches[used], bootstrap))
    else:
        fit.notes.append(say("fitting.notes.needs_counts", estimator="Chapman–Robson"))
    if not fit.relative_error("z") < 0.5:
        fit.flags["flat_ridge"] = say("fitting.warnings.flat_catch_curve")
    return fit


def age_from_length(length: Array, season: Array, growth: VonBertalanffy) -> Array:
    """Whole years, given the years from the hatching season to capture (NaN if not known)."""
    with np.errstate(invalid="ignore", divide="ignore"):
        exact = np.where(length < growth.linf, growth.age(length), np.nan)
    return np.maximum(np.floor(exact - np.nan_to_num(season, nan=0.5) + 0.5), 0)


def _chapman_robson(like: Fit, years: Array, catches: Array, bootstrap: Bootstrap) -> Fit:
    n, lived = catches.sum(), catches @ years
    survival = lived / (n + lived - 1)
    bias = (n - 1) * (n - 2) / (n * (lived + 1) * (n + lived - 1))

    def report(s: Values) -> dict[str, Values]:
        return {"cr_s": s, "cr_z": -np.log(s), "cr_z_corrected": -np.log(s) - bias}

    def resample(generator: np.random.Generator, size: int) -> Array:
        drawn = generator.multinomial(int(n), catches / n, size) @ years
        return (drawn / (n + drawn - 1))[:, None]

    fit = Fit(like.axes, like.x, like.y, like.predict)
    variance = np.array([[survival * (survival - (lived - 1) / (n + lived - 2))]])
    summarise(
        fit, report, np.array([survival]), variance, resampled(fit, resample, bootstrap, len(years))
    )
    corrected = fit.estimates["cr_z_corrected"]
    hoenig = 2 * np.sinh(corrected.estimate / 2) / np.sqrt(n)
    fit.estimates["cr_z_corrected"] = corrected._replace(se=hoenig)
    return fit
