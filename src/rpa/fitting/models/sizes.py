"""Weight at length, and the modes of length."""

import numpy as np

from rpa.core.errors import brief
from rpa.data.sample import Sample
from rpa.fitting.allometry import fit_allometry
from rpa.fitting.checks.differences import compare_curves
from rpa.fitting.checks.plausibility import (
    check_batches,
    check_weights,
    outliers,
    weighed_in_batches,
)
from rpa.fitting.estimates import Fit
from rpa.fitting.length_frequency import fit_length_frequency
from rpa.fitting.models.options import FitOptions
from rpa.wording import Message


def length_weight(sample: Sample, options: FitOptions) -> list[Fit]:
    if weighed_in_batches(sample):
        rows = sample.take("length", "weight", "count", optional=["count"])
        rows = rows.having(weight=rows["weight"] / np.fmax(rows["count"], 1))
        columns = {role: brief(sample.header(role)) for role in ("weight", "count")}
        sample.reading.note(Message("fitting.notes.batches", file=sample.file, **columns))
    else:
        rows = sample.take("length", "weight")
        check_batches(rows)
    length, weight = rows["length"], rows["weight"]
    fit = fit_allometry(length, weight, "weight", options.bootstrap, options.data.scale == "raw")
    check_weights(fit, sample)
    fit.notes += outliers(rows, np.log(weight / fit.predict(length)), np.log(weight))
    fit.notes += compare_curves(rows, weight, fit.predict(length), "weight_at_length")
    return [fit]


def length_frequency(sample: Sample, options: FitOptions) -> list[Fit]:
    rows = sample.take_counted("length")
    length, fish = rows["length"], rows["count"]
    fit = fit_length_frequency(length, fish, options.bootstrap, options.modes)
    if (fish == 1).all():
        fit.notes += compare_curves(rows, length, np.full(len(rows), length.mean()), "length")
    return [fit]
