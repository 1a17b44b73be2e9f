"""The models: which of them a sample's columns call for, and how each is fitted to it."""

from collections.abc import Callable
from functools import partial

import numpy as np

from rpa.data.reading import role_name
from rpa.data.sample import Sample
from rpa.fitting.checks.differences import require_one_species
from rpa.fitting.checks.plausibility import check_length_unit
from rpa.fitting.estimates import Fit
from rpa.fitting.models import abundance, growth, mortality, reproduction, sizes
from rpa.fitting.models.options import FitOptions
from rpa.wording import Message

MODELS: dict[str, Callable[[Sample, FitOptions], list[Fit]]] = {
    "growth": growth.growth,
    "length-weight": sizes.length_weight,
    "fecundity": reproduction.fecundity,
    "maturity": reproduction.maturity,
    "catch-curve": mortality.catch_curve,
    "survival": mortality.survival,
    "depletion": abundance.depletion,
    "trend": abundance.trend,
    "beverton-holt": partial(reproduction.recruitment, "beverton_holt"),
    "ricker": partial(reproduction.recruitment, "ricker"),
    "length-frequency": sizes.length_frequency,
}
ON_LENGTH = ("growth", "length-weight", "fecundity", "maturity", "length-frequency")
# The roles that each model of single fish needs: one from each tuple.
NEEDS: dict[str, list[tuple[str, ...]]] = {
    "growth": [("age",), ("length",)],
    "length-weight": [("length",), ("weight",)],
    "fecundity": [("fecundity",), ("length", "weight")],
    "maturity": [("mature",), ("length", "age")],
    "catch-curve": [("age",)],
}
OTHER_NEEDS: dict[str, list[tuple[str, ...]]] = {
    "survival": [("age",), ("survival",)],
    "beverton-holt": [("stock",), ("recruits",)],
    "ricker": [("stock",), ("recruits",)],
}


def fit_model(model: str, sample: Sample, options: FitOptions) -> list[Fit]:
    """The sample's `reading` is left with the account of what was used."""
    require_one_species(sample)
    if model in ON_LENGTH:
        check_length_unit(sample)
    return MODELS[model](sample, options)


def parts_of(model: str, sample: Sample) -> dict[str, Sample]:
    """The groups that a model must never pool, such as the sites of a depletion."""
    columns = abundance.closed_populations(sample) if model == "depletion" else []
    return sample.groups(columns) if columns else {"": sample.afresh()}


def choose_models(sample: Sample) -> tuple[list[str], dict[str, Message]]:
    """Those that the columns call for, and why each other likely one is skipped."""
    has, skipped = sample.has, {}
    chosen = {"growth"} if growth.has_recaptures(sample) else set()
    for model, needs in (NEEDS | OTHER_NEEDS).items():
        lacking = [roles for roles in needs if not any(map(has, roles))]
        if not lacking:
            chosen.add(model)
        elif model not in chosen and (len(lacking) < len(needs) or model in NEEDS):
            (role, *_), *_ = lacking
            skipped[model] = lacks(role)
    if not has("survival"):
        skipped.pop("survival", None)
    tabled = has("catch") or has("count") or bool(sample.roles.years)
    maybe_means = tabled and has("length") and not _some_unaged(sample)
    if "catch-curve" in chosen and (has("survival") or maybe_means):
        chosen.remove("catch-curve")
        skipped["catch-curve"] = Message("fitting.notes.not_a_catch")
    elif "catch-curve" in chosen and len(chosen) > 1 and not tabled and _one_row_an_age(sample):
        chosen.remove("catch-curve")
        skipped["catch-curve"] = lacks("catch")
    if not (chosen or has("age") or has("length")):
        if abundance.is_yearly(sample):
            chosen.add("trend")
            if has("catch"):
                skipped["depletion"] = Message("fitting.notes.yearly_is_open")
        elif has("catch") or has("pass", "count"):
            chosen.add("depletion")
    if not chosen and has("length"):
        chosen.add("length-frequency")
    if has("pass", "length"):
        skipped["depletion"] = Message("fitting.notes.single_fish_by_pass")
    if not any(map(has, ("age", "length", "weight", "fecundity", "mature"))):
        skipped = {model: why for model, why in skipped.items() if model not in NEEDS}
    return [model for model in MODELS if model in chosen], skipped


def lacks(role: str) -> Message:
    return Message("fitting.notes.lacks_role", what=role_name(role), role=role)


def _some_unaged(sample: Sample) -> bool:
    """Counted fish that were measured but not aged are a catch, and no table of means."""
    age, length, count = map(sample.peek, ("age", "length", "count"))
    if age is None or length is None or count is None or age.plus_group is not None:
        return False
    return bool((np.isnan(age.values) & (length.values > 0) & (count.values > 0)).sum() > 1)


def _one_row_an_age(sample: Sample) -> bool:
    claims = sample.roles.claims("age")
    return all(len(sample.records.levels(c).cells) == len(sample.records.rows) for c, _ in claims)
