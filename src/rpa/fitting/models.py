"""Which columns each model takes from a sample, and with which options."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import numpy as np

from rpa.biology.growth import VonBertalanffy
from rpa.core.arrays import Array
from rpa.core.errors import InputError, brief
from rpa.data.sample import Sample
from rpa.data.table import read_table
from rpa.fitting.allometry import fit_allometry
from rpa.fitting.catch_curve import age_from_length, fit_catch_curve
from rpa.fitting.depletion import fit_depletion
from rpa.fitting.estimates import Bootstrap, Fit, NoEstimate
from rpa.fitting.growth import fit_growth, mean_by_age
from rpa.fitting.length_frequency import fit_length_frequency
from rpa.fitting.maturity import fit_maturity
from rpa.fitting.recruitment import fit_recruitment
from rpa.fitting.survival import fit_survival
from rpa.fitting.trend import fit_trend
from rpa.schema.blocks import Data
from rpa.schema.values import ages_in
from rpa.wording import say

OUTLYING = 8.0  # robust standard deviations
NO_GROWTH = (
    "Give --linf, --k and --t0; in a species file, growth.von_bertalanffy with linf, k and t0."
)


@dataclass(frozen=True)
class Request:
    data: Data
    bootstrap: Bootstrap
    growth: VonBertalanffy | None = None
    modes: int | None = None


def read_samples(path: Path, data: Data, by: list[str] | None = None) -> dict[str | None, Sample]:
    table = read_table(path, data.sheet, data.columns, data.decimal).where(data.where)
    groups = table.groups(by or [])
    return {
        name: Sample(rows, data.columns, data.pool, data.mature, data.unit)
        for name, rows in groups.items()
    }


def counted(sample: Sample, *roles: str, optional: tuple[str, ...] = ()) -> list[Array]:
    """The roles, then the fish that each row stands for."""
    if not sample.has("count"):
        arrays = sample.take(*roles, optional=optional)
        return [*arrays, np.ones(len(arrays[0]))]
    *arrays, fish = sample.take(*roles, "count", optional=optional)
    sample.notes.append(
        say("fitting.notes.counts_used", column=sample.table.header[sample.column("count")])
    )
    sample.lines = sample.lines[fish > 0]
    return [array[fish > 0] for array in (*arrays, fish)]


def catch_at_age(sample: Sample, request: Request) -> tuple[Array, Array]:
    """From a table of catches, or from one row a fish, with unaged fish aged by their length."""
    if sample.has("catch") or (sample.years and not sample.has("length")):
        if sample.has("age") or not sample.has("length"):
            age, catch = sample.take("age", "catch")
            return age, catch
        sample.columns = {**sample.columns, "count": sample.table.header[sample.column("catch")]}
    if sample.has("length") and not (sample.has("age") or request.growth):
        problem = "a catch curve from lengths needs a growth curve: linf, k and t0 are missing."
        raise InputError(problem, NO_GROWTH)
    if not (request.growth and sample.has("length")):
        age, fish = counted(sample, "age")
        if len(age) == len(np.unique(age)) and not sample.has("count"):
            sample.column("catch")
        return np.floor(age), fish
    roles = [role for role in ("age", _date_role(sample)) if sample.has(role)]
    *arrays, length, fish = counted(sample, *roles, "length", optional=(*roles, "length"))
    found, unknown = dict(zip(roles, arrays, strict=True)), np.full(len(length), np.nan)
    age = np.floor(found.get("age", unknown))
    season = _season(found.get(_date_role(sample), unknown), request.data)
    if unaged := int((np.isnan(age) & ~np.isnan(length)).sum()):
        age = np.where(np.isnan(age), age_from_length(length, season, request.growth), age)
        dated = "undated" if np.isnan(season).all() else "dated"
        sample.notes.append(
            say(f"fitting.notes.aged_{dated}", count=unaged, day=request.data.hatch_day)
        )
    sample.drop(sample.lines[np.isnan(age)], say("words.cannot_be_aged"))
    return age[~np.isnan(age)], fish[~np.isnan(age)]


def _date_role(sample: Sample) -> str:
    return "month" if sample.has("month") and not sample.has("date") else "date"


def _season(day: Array, data: Data) -> Array:
    """The true age less the age in years, which by convention goes up on 1 January."""
    return (day - data.hatch_day) / 366


def _growth(sample: Sample, request: Request) -> list[Fit]:
    data = request.data
    age, length, *day, fish = counted(sample, "age", "length", *[_date_role(sample)] * data.dated)
    if day:
        age = np.maximum(np.floor(age) + _season(day[0], data), 0)
    if data.means:
        age, length, fish = mean_by_age(age, length, fish)
    fit = fit_growth(age, length, request.bootstrap, fish, data.hatch_length, data.linf)
    if data.hatch_length and not data.linf:
        _compare_with_free(fit, fish)
    return [fit if data.means else _with_outliers(fit, sample, fit.residuals())]


def _compare_with_free(forced: Fit, fish: Array) -> None:
    with suppress(NoEstimate):
        free = fit_growth(forced.x, forced.y, Bootstrap(0), fish)
        worse = forced.statistics["rss"] > 1.15 * free.statistics["rss"] and len(fish) >= 30
        if worse and abs(forced["k"] / free["k"] - 1) > 0.1:
            forced.notes.append(
                say("fitting.warnings.forced_growth", linf=free["linf"], k=free["k"])
            )


def _allometry(role: str, sample: Sample, request: Request) -> list[Fit]:
    length, size = sample.take("length", role)
    fit = fit_allometry(length, size, role, request.bootstrap, request.data.scale == "raw")
    return [_with_outliers(fit, sample, np.log(size / fit.predict(length)))]


def _maturity(sample: Sample, request: Request) -> list[Fit]:
    roles = [role for role in ("length", "age") if role in sample.columns]
    roles = roles or [role for role in ("length", "age") if sample.has(role)] or ["length"]
    fits, refusals = [], []
    for role in roles:
        size, mature, fish = counted(sample, role, "mature")
        if not sample.has("count") and ((mature > 0) & (mature < 1)).any():
            raise InputError(
                "maturity is a share, but of how many fish?",
                "Name that column with --column count=NAME.",
            )
        try:
            fits.append(fit_maturity(size, mature, fish, role, request.bootstrap))
        except InputError as error:
            refusals.append(error)
    if not fits:
        raise refusals[0]
    fits[0].notes += [f"{error.problem[0].upper()}{error.problem[1:]}" for error in refusals]
    return fits


def _catch_curve(sample: Sample, request: Request) -> list[Fit]:
    limb = ages_in(request.data.ages or "")
    if request.data.ages and not limb:
        raise InputError(f"ages is {brief(request.data.ages)}, not a range.", "Write it like 2-6.")
    fit = fit_catch_curve(*catch_at_age(sample, request), request.bootstrap, limb, request.growth)
    fit.notes += [] if request.growth else [say("fitting.notes.m0_needs_growth")]
    return [fit]


def _survival(sample: Sample, request: Request) -> list[Fit]:
    if not request.growth:
        raise InputError(
            "m0 from survival needs a growth curve: linf, k and t0 are missing.", NO_GROWTH
        )
    age, survival = sample.take("age", "survival")
    return [fit_survival(age, survival, request.growth, request.bootstrap)]


def _depletion(sample: Sample, request: Request) -> list[Fit]:
    role = "count" if sample.has("count") and not sample.has("catch") else "catch"
    catch, *effort = sample.take(role, *(["effort"] if sample.has("effort") else []))
    if sample.dropped and sample.dropped[-1][0] < sample.lines.max(initial=0):
        line = sample.dropped[-1][0]
        problem = f"the pass on line {line} is incomplete, and every later one depends on it."
        raise InputError(problem, "Give its catch and effort.")
    sample.notes += [] if effort else [say("fitting.notes.equal_effort")]
    return [fit_depletion(catch, effort[0] if effort else np.ones(len(catch)), request.bootstrap)]


def _recruitment(curve: str, sample: Sample, request: Request) -> list[Fit]:
    stock, recruits = sample.take("stock", "recruits")
    return [fit_recruitment(stock, recruits, curve, request.bootstrap)]


def _trend(sample: Sample, request: Request) -> list[Fit]:
    if sample.has("catch", "effort"):
        year, catch, effort = sample.take("year", "catch", "effort")
        return [fit_trend(year, catch / effort, np.zeros(len(year), int))]
    header, when, series = sample.table.header, sample.column("year"), []
    for name in [name for at, name in enumerate(header) if at != when]:
        own = Sample(sample.table, {"year": header[when], "catch": name})
        series.append(own.take("year", "catch"))
    survey = np.repeat(np.arange(len(series)), [len(year) for year, _ in series])
    year, index = np.concatenate(series, axis=1)
    return [fit_trend(year, index, survey)]


def _length_frequency(sample: Sample, request: Request) -> list[Fit]:
    length, fish = counted(sample, "length")
    return [fit_length_frequency(length, fish, request.bootstrap, request.modes)]


def _with_outliers(fit: Fit, sample: Sample, residuals: Array) -> Fit:
    distance = np.abs(residuals - np.median(residuals))
    far = distance > OUTLYING * 1.4826 * np.median(distance) + 1e-9 * np.abs(fit.y).max()
    if far.any() and len(far) >= 20:
        lines = ", ".join(map(str, sample.lines[far][:12]))
        fit.notes.append(
            say("fitting.warnings.outliers", file=sample.file, count=far.sum(), lines=lines)
        )
    return fit


MODELS: dict[str, Callable[[Sample, Request], list[Fit]]] = {
    "growth": _growth,
    "length-weight": partial(_allometry, "weight"),
    "fecundity": partial(_allometry, "fecundity"),
    "maturity": _maturity,
    "catch-curve": _catch_curve,
    "survival": _survival,
    "depletion": _depletion,
    "beverton-holt": partial(_recruitment, "beverton_holt"),
    "ricker": partial(_recruitment, "ricker"),
    "trend": _trend,
    "length-frequency": _length_frequency,
}


def applicable(sample: Sample) -> list[str]:
    """The models that a sample's headers call for."""
    has = sample.has
    tabled = has("catch") or has("count") or bool(sample.years)
    fitting = {
        "growth": has("age", "length"),
        "length-weight": has("length", "weight"),
        "fecundity": has("length", "fecundity"),
        "maturity": has("mature") and (has("length") or has("age")),
        "catch-curve": has("age") and not (has("survival") or (tabled and has("length"))),
        "survival": has("age", "survival"),
        "depletion": has("catch") and not (has("age") or has("length") or has("year")),
        "trend": has("year") and tabled and not (has("age") or has("length")),
        "beverton-holt": has("stock", "recruits"),
        "ricker": has("stock", "recruits"),
    }
    return [model for model in fitting if fitting[model]] or ["length-frequency"] * has("length")
