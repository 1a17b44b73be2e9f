"""Every fit that a data file allows, for each group of its rows."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from pydantic import Field

from rpa.analyses.check.reading import add_reading
from rpa.analyses.fit.rows import add_dropped, add_fit, add_notes
from rpa.analyses.fit.tables import ESTIMATES
from rpa.biology.growth import VonBertalanffy
from rpa.core.errors import InputError, brief, suggest, together
from rpa.core.files import digest
from rpa.core.findings import Findings
from rpa.core.places import portable
from rpa.core.tables import Row
from rpa.core.version import versions
from rpa.data.reading import Decision
from rpa.data.sample import Sample, read_sample
from rpa.fitting.checks import Misreading
from rpa.fitting.estimates import Bootstrap
from rpa.fitting.models import MODELS, choose_models, fit_model, parts_of
from rpa.fitting.models.options import FitOptions
from rpa.schema.data_files import Data
from rpa.schema.explaining import from_options
from rpa.schema.values import Number, Positive
from rpa.wording import Message

ON_A_CURVE = ("growth", "catch-curve", "survival")
# The models that each option acts on.
ACTS_ON = {
    "hatch_length": ON_A_CURVE,
    "linf": ON_A_CURVE,
    "k": ("catch-curve", "survival"),
    "t0": ("catch-curve", "survival"),
    "means": ("growth",),
    "dated": ("growth",),
    "hatch_day": ("growth", "catch-curve"),
    "scale": ("length-weight", "fecundity"),
    "ages": ("catch-curve",),
    "modes": ("length-frequency",),
    "mature": ("maturity",),
    "immature": ("maturity",),
    "female": ("maturity", "fecundity"),
}


class FileKeys(Data):
    """A data block's keys, and those that only a bare file has."""

    k: Positive | None = None
    t0: Number | None = None
    modes: int | None = Field(None, ge=1, le=10)
    runs: int = Field(1000, ge=100, le=20_000)
    seed: int = Field(1, ge=0)


def fit_file(
    path: Path, model: str | None, columns: dict[str, str], by: list[str], given: dict[str, Any]
) -> Findings:
    keys = from_options(FileKeys, file=str(path), columns=columns, **given)
    model = _model_named(model) if model else None
    options = FitOptions(keys, Bootstrap(keys.runs, keys.seed), _growth(keys), keys.modes)
    whole = read_sample(path, keys)
    models, skipped = ([model], {}) if model else choose_models(whole)
    if not models:
        header = [brief(name) for name in whole.records.header[:30]]
        raise InputError(Message("fit.errors.nothing_to_fit", columns=header), place=str(path))
    found = Findings({ESTIMATES.name: []}, list(whole.reading.notes), _record(path, keys))
    found.run["options"] = {"model": model, "columns": columns, "by": by, **given}
    if keys.layout:
        found.run["options"]["layout"] = portable(Path(keys.layout))

    reading: list[Row] = []
    refusals = []
    for name, group, sample in _attempts(whole, models, by):
        try:
            fits = fit_model(name, sample, options)
        except InputError as error:
            place = (
                Message("fit.notes.in_group", file=str(path), group=group) if group else str(path)
            )
            if isinstance(error, Misreading):
                raise error.at(place) from None
            refusals.append(error.at(place))
            key = "fit.notes.group_not_fitted" if group else "fit.notes.not_fitted"
            found.note(Message(key, model=name, group=group, why=error.in_one_line))
            sample.reading.decide(Decision("skipped", error.in_one_line))
        else:
            for fit in fits:
                add_fit(found, name, group, fit)
                add_notes(found, group, fit)
            found.note(*sample.reading.notes)
            add_dropped(found, name, group, sample.reading)
        for decision in [*sample.reading.decisions, *sample.unused()]:
            reading.append(decision._asdict() | {"model": name, "group": group})
    if not found.rows(ESTIMATES):
        raise InputError(together(refusals))
    reading += [{"kind": "skipped", "model": name, "why": why} for name, why in skipped.items()]
    add_reading(found, [row | {"file": path.name} for row in reading])
    for option in given:
        if option in ACTS_ON and not set(ACTS_ON[option]) & set(models):
            flag = "--" + option.replace("_", "-")
            found.note(Message("fit.notes.unused_option", option=flag, models=models))
    return found


def _attempts(
    whole: Sample, models: list[str], by: list[str]
) -> Iterator[tuple[str, str | None, Sample]]:
    """Each model, with each group of rows and its label."""
    groups = whole.groups(list(map(whole.records.named, by))) if by else {"": whole}
    for label, group in groups.items():
        for model in models:
            for part, sample in parts_of(model, group).items():
                yield model, ", ".join(filter(None, [label, part])) or None, sample


def _model_named(typed: str) -> str:
    model = typed.lower().replace("_", "-")
    if model not in MODELS:
        problem = Message("fit.errors.no_model", model=brief(model))
        raise InputError(problem, suggest(model, MODELS), "--model")
    return model


def _record(path: Path, keys: FileKeys) -> dict[str, Any]:
    return {
        "command": "fit",
        "species": path.stem,
        "file": portable(path),
        "sha256": digest(path),
        "seed": keys.seed,
        "versions": versions(),
    }


def _growth(keys: FileKeys) -> VonBertalanffy | None:
    if keys.k is None and keys.t0 is None:
        return None
    if keys.linf and keys.k and keys.t0 is not None:
        return VonBertalanffy(keys.linf, keys.k, keys.t0)
    if keys.linf and keys.k and keys.hatch_length:
        if keys.hatch_length >= keys.linf:
            raise InputError(Message("fitting.errors.large_hatchling"), place="--hatch-length")
        return VonBertalanffy.through_hatch(keys.linf, keys.k, keys.hatch_length)
    missing = [f"--{name}" for name in ("linf", "k", "t0") if getattr(keys, name) is None]
    raise InputError(Message("fit.errors.part_of_a_curve", options=missing))
