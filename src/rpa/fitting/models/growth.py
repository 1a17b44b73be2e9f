"""Growth, from ages and lengths or from recaptures."""

from contextlib import suppress

import numpy as np

from rpa.core.arrays import Array
from rpa.data.sample import Sample, Selection
from rpa.fitting.ageing import below_the_key, subsampling_weights
from rpa.fitting.checks.differences import compare_curves
from rpa.fitting.checks.plausibility import outliers
from rpa.fitting.estimates import FEW_ROWS, Bootstrap, Fit, NoEstimate, Scatter
from rpa.fitting.growth import fit_growth, mean_by_age
from rpa.fitting.models.options import FitOptions
from rpa.fitting.recaptures import fit_recaptures
from rpa.wording import Message


def growth(sample: Sample, options: FitOptions) -> list[Fit]:
    if has_recaptures(sample):
        return [_from_recaptures(sample, options)]
    data = options.data
    if data.dated:
        rows = sample.take_counted("age", "length", date_role(sample))
        age = np.maximum(np.floor(rows["age"]) + season(rows[date_role(sample)], options), 0)
    else:
        rows = sample.take_counted("age", "length")
        age = rows["age"]
    length, fish = rows["length"], rows["count"]

    def fitted(weights: Array, scatter: Scatter) -> Fit:
        x, y, weights = mean_by_age(age, length, weights) if data.means else (age, length, weights)
        fit = fit_growth(x, y, options.bootstrap, weights, data.hatch_length, data.linf, scatter)
        if data.hatch_length and not data.linf:
            _compare_with_free(fit, weights)
        return fit

    fit = fitted(fish, Scatter.UNEVEN)
    # Weights cannot mend a curve that the aged fish do not fix.
    if "flat_ridge" not in fit.flags and (stands_for := _subsampling(rows)) is not None:
        with suppress(NoEstimate):
            weighted = fitted(fish * stands_for, Scatter.SUBSAMPLED)
            if "flat_ridge" not in weighted.flags:
                fit = weighted
                fit.notes.append(Message("fitting.notes.subsampled"))
    if not data.means:
        fit.notes += outliers(rows, fit.residuals(), rows["length"])
    fit.notes += compare_curves(rows, rows["length"], fit.predict(age), "length_at_age")
    return [fit]


def has_recaptures(sample: Sample) -> bool:
    has = sample.has
    grown = has("release_length", "recapture_length") or has("increment", _start_role(sample))
    timed = has("at_large") or has("release_date", "recapture_date")
    return grown and timed and not {"age", "length"} <= set(sample.directions.columns)


def date_role(sample: Sample) -> str:
    return "month" if sample.has("month") and not sample.has("date") else "date"


def season(day: Array, options: FitOptions) -> Array:
    """The true age less the age in years, which by convention goes up on 1 January."""
    return (day - options.data.hatch_day) / 366


def _subsampling(rows: Selection) -> Array | None:
    """Crews age so many fish of each length, which makes the long and the short too common."""
    sample = rows.sample
    age, length, count = map(sample.peek, ("age", "length", "count"))
    if age is None or length is None or len(rows) < FEW_ROWS:
        return None
    fish = count.values if count else np.ones(len(age.values))
    unaged = np.isnan(age.values) & (length.values > 0) & (fish > 0)
    unaged &= ~below_the_key(age.values, length.values)
    if age.plus_group is not None:
        unaged &= ~age.plus_group
    if not unaged.any():
        return None
    places = np.concatenate([rows.places, np.flatnonzero(unaged)])
    return subsampling_weights(~unaged[places], length.values[places], fish[places])


def _start_role(sample: Sample) -> str:
    return "release_length" if sample.has("release_length") else "length"


def _from_recaptures(sample: Sample, options: FitOptions) -> Fit:
    start = _start_role(sample)
    end = "recapture_length" if sample.has("recapture_length") else "increment"
    if sample.has("at_large"):
        rows = sample.take(start, end, "at_large")
    else:
        rows = sample.take(start, end, "release_date", "recapture_date")
        rows = rows.having(at_large=rows["recapture_date"] - rows["release_date"])
        rows = rows.without(rows["at_large"] <= 0, Message("fitting.notes.never_at_large"))
    released = rows[start]
    recaptured = released + rows[end] if end == "increment" else rows[end]
    data = options.data
    fit = fit_recaptures(
        released, recaptured, rows["at_large"], options.bootstrap, data.hatch_length, data.linf
    )
    expected = fit["linf"] - (fit["linf"] - released) * np.exp(-fit["k"] * rows["at_large"])
    fit.notes += outliers(rows, recaptured - expected, recaptured)
    fit.notes += compare_curves(rows, recaptured, expected, "length_at_recapture")
    return fit


def _compare_with_free(forced: Fit, fish: Array) -> None:
    with suppress(NoEstimate):
        free = fit_growth(forced.x, forced.y, Bootstrap(0), fish)
        worse = forced.statistics["rss"] > 1.15 * free.statistics["rss"] and len(fish) >= 30
        if worse and abs(forced["k"] / free["k"] - 1) > 0.1:
            warning = Message("fitting.warnings.forced_growth", linf=free["linf"], k=free["k"])
            forced.notes.append(warning)
