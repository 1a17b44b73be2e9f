"""Maturity, eggs and recruits. Females stand for the population wherever sex is known."""

from dataclasses import replace

import numpy as np

from rpa.core.arrays import Array
from rpa.data.sample import Sample, Selection
from rpa.data.tallies import take_maturity
from rpa.fitting.allometry import fit_allometry
from rpa.fitting.checks.differences import compare_curves, compare_maturity, maturity_differs
from rpa.fitting.checks.plausibility import check_eggs, outliers
from rpa.fitting.estimates import Bootstrap, Fit, NoEstimate
from rpa.fitting.maturity import fit_maturity
from rpa.fitting.models.options import FitOptions
from rpa.fitting.recruitment import fit_recruitment
from rpa.wording import Message

MALE = Message("fitting.notes.male")
FEMALE_SHARE = 0.5


def fecundity(sample: Sample, options: FitOptions) -> list[Fit]:
    of = _size_of_mother(sample)
    rows = sample.take(of, "fecundity")
    if sample.has("sex"):
        rows = rows.without(_sex(rows) == 0, MALE)
    size, eggs = rows[of], rows["fecundity"]
    fit = fit_allometry(size, eggs, "fecundity", options.bootstrap, options.data.scale == "raw", of)
    fit.notes += outliers(rows, np.log(eggs / fit.predict(size)), np.log(eggs))
    fit.notes += compare_curves(rows, eggs, fit.predict(size), "eggs")
    check_eggs(fit, rows.sample)
    return [fit]


def maturity(sample: Sample, options: FitOptions) -> list[Fit]:
    """By length and by age, as far as the columns allow."""
    sizes = ("length", "age")
    roles = [role for role in sizes if role in sample.roles.named]
    roles = roles or [role for role in sizes if sample.has(role)] or ["length"]
    fits, refusals = [], []
    for role in roles:
        try:
            fits.append(_maturity_by(role, take_maturity(sample, role), options.bootstrap))
        except NoEstimate as error:
            refusals.append(error)
    if not fits:
        raise refusals[0]
    for refusal in refusals:
        fits[0].notes.append(Message("fitting.notes.one_maturity_curve", why=refusal.in_one_line))
    return fits


def recruitment(curve: str, sample: Sample, options: FitOptions) -> list[Fit]:
    rows = sample.take("stock", "recruits")
    fit = fit_recruitment(rows["stock"], rows["recruits"], curve, options.bootstrap)
    fit.notes += compare_curves(rows, rows["recruits"], fit.predict(rows["stock"]), "recruits")
    return [fit]


def _size_of_mother(sample: Sample) -> str:
    """Length, unless weight is asked for or far more of the females have one."""
    for role in ("length", "weight"):
        if role in sample.roles.named:
            return role
    eggs, length, weight = map(sample.peek, ("fecundity", "length", "weight"))
    if eggs and length and weight:
        measured, weighed = ((eggs.values * size.values > 0).sum() for size in (length, weight))
        return "weight" if weighed > 2 * measured else "length"
    return "weight" if sample.has("weight") and not sample.has("length") else "length"


def _sex(rows: Selection) -> Array:
    return rows.sample.use("sex").values[rows.places]


def _maturity_by(role: str, rows: Selection, bootstrap: Bootstrap) -> Fit:
    def fitted(some: Selection, bootstrap: Bootstrap) -> Fit:
        return fit_maturity(some[role], some["mature"], some.values.get("count"), role, bootstrap)

    def fixes_curve(some: Selection) -> bool:
        try:
            return "flat_ridge" not in fitted(some, Bootstrap(0)).flags
        except NoEstimate:
            return False

    notes, needs_males = [], False
    if rows.sample.has("sex"):
        rows = rows.having(sex=_sex(rows))
    if "sex" in rows.values and (rows["sex"] == 1).any() and not (rows["sex"] == 1).all():
        unlogged = replace(rows, sample=rows.sample.afresh())
        needs_males = not fixes_curve(_females(unlogged)) and fixes_curve(rows)
        if needs_males and not _sexes_differ(rows, fitted(rows, Bootstrap(0))):
            notes.append(Message("fitting.warnings.both_sexes"))
        else:
            rows = _females(rows)
            notes.append(Message("fitting.notes.females_only"))
    elif "sex" in rows.values and (rows["sex"] == 0).any():
        notes.append(Message("fitting.warnings.no_females"))
    fit = fitted(rows, bootstrap)
    if needs_males and "flat_ridge" in fit.flags:
        # A rough curve of the females is still nearer the truth than that of earlier males.
        fit.flags["few_fish"] = fit.flags.pop("flat_ridge")
    fit.notes += notes + compare_maturity(rows, fit.predict(rows[role]))
    return fit


def _females(rows: Selection) -> Selection:
    rows = rows.without(rows["sex"] == 0, MALE)
    unsexed = np.isnan(rows["sex"])
    # Where it is the young that cannot be sexed, leaving them out would make maturity look early.
    if "count" in rows.values and unsexed.any() and rows["mature"][unsexed].mean() < 0.1:
        rows.sample.reading.note(Message("fitting.notes.unsexed_young", count=unsexed.sum()))
        return rows.having(count=rows["count"] * np.where(unsexed, FEMALE_SHARE, 1))
    return rows.without(unsexed, Message("fitting.notes.unsexed"))


def _sexes_differ(rows: Selection, pooled: Fit) -> bool:
    sexed = rows.only(~np.isnan(rows["sex"]))
    size, _ = pooled.axes
    return maturity_differs(sexed, pooled.predict(sexed[size]), sexed["sex"].astype(int), 0.05)
