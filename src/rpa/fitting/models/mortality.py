"""Mortality, from the ages of a catch or from estimates of survival."""

import numpy as np

from rpa.core.errors import InputError, brief
from rpa.data.sample import Sample, Selection
from rpa.fitting.ageing import (
    CatchAtAge,
    age_from_length,
    below_the_key,
    by_age_length_key,
    key_width,
)
from rpa.fitting.catch_curve import decline, descending_limb, fit_catch_curve
from rpa.fitting.checks.differences import compare_curves, compare_mortality
from rpa.fitting.estimates import Estimate, Fit, require
from rpa.fitting.models.growth import date_role, season
from rpa.fitting.models.options import FitOptions
from rpa.fitting.survival import fit_survival
from rpa.schema.values import ages_in
from rpa.wording import Message

READABLE_SHARE_OF_LINF = 0.9  # past it, a year's growth is lost in the scatter of lengths


def catch_curve(sample: Sample, options: FitOptions) -> list[Fit]:
    ages = ages_in(options.data.ages or "")
    if options.data.ages and not ages:
        raise InputError(Message("fitting.errors.ages_no_range", ages=brief(options.data.ages)))
    rows = take_catch(sample, options)
    fit = fit_catch_curve(catch_at_age(rows), options.bootstrap, ages, options.growth)
    if not options.growth:
        fit.notes.append(Message("fitting.notes.m0_needs_growth"))

    def mortality(group: Selection) -> Estimate:
        limb = descending_limb(catch_at_age(group), ages)
        return decline(limb, limb.ages)

    fit.notes += compare_mortality(rows, mortality)
    return [fit]


def survival(sample: Sample, options: FitOptions) -> list[Fit]:
    if not options.growth:
        raise InputError(Message("fitting.errors.survival_needs_growth"))
    rows = sample.take("age", "survival")
    fit = fit_survival(rows["age"], rows["survival"], options.growth, options.bootstrap)
    fit.notes += compare_curves(rows, rows["survival"], fit.predict(rows["age"]), "survival")
    return [fit]


def take_catch(sample: Sample, options: FitOptions) -> Selection:
    """Rows with an `age` and a `count`, and with a `length` where some are unaged."""
    has = sample.has
    if has("length") and not has("age"):
        return _aged_by_curve(_counting_catch(sample), options)
    if has("length") and _has_unaged(sample):
        return _for_a_key(_counting_catch(sample))
    if has("catch") or (sample.roles.years and not has("length")):
        rows = sample.take("age", "catch")
        return rows.having(count=rows["catch"])
    rows = sample.take_counted("age")
    if not has("count") and len(rows) == len(np.unique(rows["age"])):
        sample.roles.claim("catch")  # one row for each age is a table, so its catch must be named
    return rows.having(age=np.floor(rows["age"]))


def catch_at_age(rows: Selection) -> CatchAtAge:
    aged = ~np.isnan(rows["age"])
    require(aged.any(), Message("fitting.errors.no_catch"))
    if aged.all():
        caught = CatchAtAge.tallied(rows["age"], rows["count"])
    else:
        caught = by_age_length_key(rows["age"], rows["length"], rows["count"])
    if "plus_group" in rows.values and rows["plus_group"].any():
        caught = caught.only(caught.ages < rows["age"][rows["plus_group"]].min())
    if "catch" in rows.values and (listed := rows.sample.peek("age")):
        # An age whose catch is missing from a table is unknown, not empty.
        unknown = np.setdiff1d(listed.values, rows["age"])
        caught = caught.only(~np.isin(caught.ages, unknown))
    return caught


def _counting_catch(sample: Sample) -> Sample:
    """Beside lengths, a catch is the number of fish in the row."""
    if not sample.has("catch"):
        return sample
    columns = {**sample.directions.columns, "count": sample.header("catch"), "catch": "none"}
    directions = sample.directions.model_copy(update={"columns": columns})
    counting = Sample(sample.records, sample.roles.vocabulary, directions)
    counting.reading = sample.reading
    return counting


def _has_unaged(sample: Sample) -> bool:
    age = sample.use("age")
    unaged = np.isnan(age.values)
    return bool((unaged if age.plus_group is None else unaged & ~age.plus_group).any())


def _for_a_key(sample: Sample) -> Selection:
    """The aged fish may have been picked by length, so they need not look like the catch."""
    rows, read = sample.take_counted("age", "length", optional=["age", "length"]), sample.use("age")
    rows = rows.having(age=np.floor(rows["age"]))
    if read.plus_group is not None and read.written is not None:
        plus = read.plus_group[rows.places]
        age = np.where(plus, read.written[rows.places], rows["age"])
        rows = rows.having(age=age, plus_group=plus)
    unknown = np.isnan(rows["age"]) & np.isnan(rows["length"])
    rows = rows.without(unknown, Message("fitting.notes.no_age_or_length"))
    in_key = ~np.isnan(rows["age"] + rows["length"])
    if not in_key.any():
        return rows.without(np.isnan(rows["age"]), Message("fitting.notes.no_key"))
    below = below_the_key(rows["age"], rows["length"])
    rows = rows.without(below, Message("fitting.notes.below_key"))
    aged, lengths = ~np.isnan(rows["age"]), rows["length"][~np.isnan(rows["length"])]
    if not aged.all():
        counts = {"unaged": rows["count"][~aged].sum(), "aged": rows["count"][aged].sum()}
        sample.reading.note(Message("fitting.notes.key", **counts, width=key_width(lengths)))
    return rows


def _aged_by_curve(sample: Sample, options: FitOptions) -> Selection:
    if not (growth := options.growth):
        raise InputError(Message("fitting.errors.lengths_need_growth"))
    if sample.has(role := date_role(sample)):
        rows = sample.take_counted("length", role, optional=[role])
        since_hatching = season(rows[role], options)
    else:
        rows = sample.take_counted("length")
        since_hatching = np.full(len(rows), np.nan)
    dated = "undated" if np.isnan(since_hatching).all() else "dated"
    sample.reading.note(
        Message(f"fitting.warnings.aged_{dated}", count=len(rows), day=options.data.hatch_day)
    )
    rows = rows.having(age=age_from_length(rows["length"], since_hatching, growth))
    last = max(np.floor(growth.age(READABLE_SHARE_OF_LINF * growth.linf)), 3)
    return rows.without(~(rows["age"] <= last), Message("fitting.notes.too_long_to_age", age=last))
