"""Mortality from how numbers fall with age."""

import numpy as np

from rpa.biology.growth import VonBertalanffy
from rpa.core.arrays import Array, Values
from rpa.fitting.ageing import CatchAtAge
from rpa.fitting.estimates import (
    Bootstrap,
    Estimate,
    Fit,
    Report,
    least_squares,
    require,
    resampled,
    summarise,
    with_interval,
)
from rpa.fitting.regression import line, poisson, straight_line
from rpa.wording import Message

FEWEST_AGES = 3


def fit_catch_curve(
    caught: CatchAtAge,
    bootstrap: Bootstrap,
    ages: range | None = None,
    growth: VonBertalanffy | None = None,
) -> Fit:
    """The count regression leads. Beside it stand the regression on logs and Chapman–Robson."""
    limb = descending_limb(caught, ages)
    first, last = limb.ages[0], limb.ages[-1]
    intercept, slope = poisson(limb.ages, limb.catches)

    def predict(at: Array) -> Array:
        curve = np.exp(intercept + slope * np.clip(at, first, last))
        return np.where((at >= first) & (at <= last), curve, np.nan)

    seen = caught.only(caught.catches > 0)
    fit = Fit(("age", "catch"), seen.ages, seen.catches, predict, logged=True)
    fit.estimates["z_counts"] = decline(limb, limb.ages)
    require(fit["z_counts"] > 1e-12, Message("fitting.errors.catches_do_not_fall"))
    fit.notes.append(Message("fitting.notes.limb", first=first, last=last))
    if growth:
        require(growth.length(first) > 0, Message("fitting.errors.limb_too_early", age=first))
        fit.estimates["m0"] = decline(limb, _exposure(limb.ages, growth))
    _add_log_regressions(fit, limb.only(limb.catches > 0), growth, bootstrap)
    if limb.of_fish and (limb.ages == np.rint(limb.ages)).all():
        fit.also(_chapman_robson(fit, limb.ages - first, limb.catches, bootstrap))
    else:
        fit.notes.append(Message("fitting.notes.chapman_robson_needs_counts"))
    if not fit.relative_error("z_counts") < 0.5:
        # A few fish can fall on a line by chance, which is no reason to trust it.
        by_chance = fit["z"] > 0 and fit.relative_error("z") < 0.5
        fit.flags["few_fish" if by_chance else "flat_ridge"] = Message(
            "fitting.warnings.flat_catch_curve"
        )
    return fit


def descending_limb(caught: CatchAtAge, ages: range | None) -> CatchAtAge:
    """By default from the most numerous age on."""
    require(caught.catches.any(), Message("fitting.errors.no_catch"))
    first, last = (ages[0], ages[-1]) if ages else (caught.ages[caught.catches.argmax()], np.inf)
    limb = caught.only((caught.ages >= first) & (caught.ages <= last))
    filled = np.count_nonzero(limb.catches)
    problem = Message("fitting.errors.short_limb", ages=filled, least=FEWEST_AGES, first=first)
    require(filled >= FEWEST_AGES, problem)
    return limb


def decline(limb: CatchAtAge, x: Array) -> Estimate:
    """How fast the log of the catch falls with x, by a Poisson regression that keeps empty ages."""
    intercept, slope = poisson(x, limb.catches)
    expected = np.exp(intercept + slope * x) + 1e-300
    centred, spare = x - np.average(x, weights=expected), len(x) - 2
    information = expected @ centred**2
    pearson = (limb.catches - expected) ** 2 / (expected + np.diag(limb.key_error))
    dispersion = pearson.sum() / spare
    se = np.sqrt(information + centred @ limb.key_error @ centred) / information
    if limb.of_fish and dispersion <= 1:
        return with_interval(-slope, se)
    return with_interval(-slope, se * np.sqrt(dispersion), spare)


def _exposure(ages: Array, growth: VonBertalanffy) -> Array:
    """The integral of 1 / length up to each age, less a constant: m0 times it is the mortality."""
    return (np.log(growth.length(ages)) + growth.k * ages) / (growth.k * growth.linf)


def _add_log_regressions(
    fit: Fit, limb: CatchAtAge, growth: VonBertalanffy | None, bootstrap: Bootstrap
) -> None:
    """The usual catch curve. It cannot use empty ages, and so runs low for long-lived fish."""
    logs = np.log(limb.catches)

    def regress(x: Array, report: Report, weights: Array | None = None) -> Fit:
        own = Fit(fit.axes, fit.x, fit.y, fit.predict)
        least_squares(
            own,
            logs,
            lambda y, w: line(x, y, w),
            lambda a, b: a + b * x,
            report,
            bootstrap,
            weights,
        )
        fit.also(own)
        return own

    def report(intercept: Values, slope: Values) -> dict[str, Values]:
        return {"z": -slope, "intercept": intercept, "annual_mortality": 1 - np.exp(slope)}

    fit.statistics = regress(limb.ages, report).statistics
    if growth:
        regress(_exposure(limb.ages, growth), lambda a, b: {"m0_regression": -b})
    # Each age is weighted by its fitted log catch, so that the rare old fish count for less.
    intercept, slope = straight_line(limb.ages, logs)
    fitted = intercept + slope * limb.ages
    if (fitted > 0).any():
        weights = np.maximum(fitted, fitted[fitted > 0].min())
        regress(limb.ages, lambda a, b: {"z_weighted": -b}, weights)
        if growth:
            regress(_exposure(limb.ages, growth), lambda a, b: {"m0_weighted": -b}, weights)


def _chapman_robson(like: Fit, years: Array, catches: Array, bootstrap: Bootstrap) -> Fit:
    n, lived = catches.sum(), catches @ years
    survival = lived / (n + lived - 1)
    bias = (n - 1) * (n - 2) / (n * (lived + 1) * (n + lived - 1))

    def report(s: Values) -> dict[str, Values]:
        return {"cr_s": s, "cr_z": -np.log(s), "cr_z_corrected": -np.log(s) - bias}

    def resample(generator: np.random.Generator, size: int) -> Array:
        drawn = generator.multinomial(round(n), catches / n, size) @ years
        return (drawn / (n + drawn - 1))[:, None]

    fit = Fit(like.axes, like.x, like.y, like.predict)
    variance = np.array([[survival * (survival - (lived - 1) / (n + lived - 2))]])
    draws = resampled(fit, resample, bootstrap, len(years))
    summarise(fit, report, np.array([survival]), variance, draws)
    corrected = fit.estimates["cr_z_corrected"]
    hoenig = 2 * np.sinh(corrected.estimate / 2) / np.sqrt(n)
    fit.estimates["cr_z_corrected"] = corrected._replace(se=hoenig)
    return fit
