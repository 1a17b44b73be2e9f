"""Blocks that name a data file, replaced by the formulas fitted to it or the table read from it."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias

from rpa.core.errors import InputError, SpeciesError
from rpa.core.files import digest
from rpa.schema.changes import changed
from rpa.schema.data_files import Data
from rpa.schema.events import ResponseFile
from rpa.schema.spec import FORM_BLOCKS, Spec
from rpa.wording import Message, to_plain

if TYPE_CHECKING:
    from rpa.data.sample import OpenFiles
    from rpa.fitting.blocks import BlockFit

# Each fit by what was asked of it, in JSON. It is plain data, so a run can be repeated from it.
Fits: TypeAlias = dict[str, dict[str, Any]]
RESPONSE = "response"  # the kind of request that is only read
FILE_KEYS = {"trend": "counts", RESPONSE: "response"}  # for other kinds it is data


def with_fits(
    spec: Spec, data: dict[str, Any], folder: Path, known: Fits, files: "OpenFiles | None" = None
) -> tuple[dict[str, Any], Fits]:
    """The file's data with each data block replaced by its formula, and the fits used."""
    fits: Fits = {}
    fitted_curves: dict[str, Any] = {}

    def keys_for(request: dict[str, Any]) -> dict[str, Any]:
        nonlocal files
        name = json.dumps(request, sort_keys=True)
        if name in known:
            fits[name] = known[name]
        elif request["kind"] == RESPONSE:
            fits[name] = _response_record(request, folder)
        else:
            files = files or _open_files()
            fits[name] = _record(request, folder, files)
        return {FILE_KEYS.get(request["kind"], "data"): None} | dict(fits[name]["keys"])

    for key, kind, form, block in data_blocks(spec):
        request = {
            "key": key,
            "kind": spec.density.regulation if kind == "density" else kind,
            "data": block.data.model_dump(exclude_defaults=True),
            "growth": _growth_curve(spec, kind, form, fitted_curves),
        }
        keys = keys_for(request)
        fitted_curves[key] = keys.get("von_bertalanffy")
        for part, value in keys.items():
            # What the file itself says of these outranks what the headers suggest.
            if part not in ("length", "source") or not getattr(block, part):
                data = changed(data, f"{key}.{part}", value)
    for name, population in spec.populations.items():
        if population.counts:
            key = f"populations.{name}"
            for part, value in keys_for(_request(key, "trend", population.counts)).items():
                data = changed(data, f"{key}.{part}", value)
    for name, event in spec.events.items():
        if isinstance(event.response, ResponseFile):
            keys = keys_for(_request(f"events.{name}", RESPONSE, event.response))
            data = changed(data, f"events.{name}.response", keys["response"])
            if keys["between"] and not event.between:
                data = changed(data, f"events.{name}.between", keys["between"])
    return data, fits


def _request(key: str, kind: str, file: Data | ResponseFile) -> dict[str, Any]:
    return {
        "key": key,
        "kind": kind,
        "data": file.model_dump(exclude_defaults=True),
        "growth": None,
    }


def fit_request(
    request: dict[str, Any], folder: Path, files: "OpenFiles", resamples: int = 0, seed: int = 1
) -> "BlockFit":
    from rpa.fitting.blocks import fit_opened
    from rpa.fitting.estimates import Bootstrap

    data = Data(**request["data"])
    if data.layout:
        data = data.model_copy(update={"layout": str(data_path(folder, data.layout))})
    try:
        sample, bootstrap = (
            files.sample(data_path(folder, data.file), data),
            Bootstrap(resamples, seed),
        )
        return fit_opened(request["kind"], sample, data, request["growth"], bootstrap)
    except InputError as error:
        raise _in_its_file(request, error) from None


def _in_its_file(request: dict[str, Any], error: InputError) -> SpeciesError:
    key = f"{request['key']}.{FILE_KEYS.get(request['kind'], 'data')}"
    problem, fix, place = error.complaint
    place = place or request["data"]["file"]
    return SpeciesError(
        key, Message("species.errors.in_data", key=key, place=place, what=problem), fix
    )


def data_path(folder: Path, file: str) -> Path:
    return folder / file.replace("\\", "/")


def _open_files() -> "OpenFiles":
    from rpa.data.sample import OpenFiles

    return OpenFiles()


def _record(request: dict[str, Any], folder: Path, files: "OpenFiles") -> dict[str, Any]:
    file, layout = request["data"]["file"], request["data"].get("layout")
    found = fit_request(request, folder, files)
    decisions = [*found.sample.reading.decisions, *found.sample.unused()]
    return {
        "file": file,
        "sha256": digest(data_path(folder, file)),
        "layouts": {layout: digest(data_path(folder, layout))} if layout else {},
        "model": found.model,
        "notes": to_plain(found.notes),
        "reading": to_plain([decision._asdict() for decision in decisions]),
        "keys": found.keys,
    }


def _response_record(request: dict[str, Any], folder: Path) -> dict[str, Any]:
    from rpa.data.responses import read_response

    given = ResponseFile(**request["data"])
    try:
        curve = read_response(data_path(folder, given.file), given)
    except InputError as error:
        raise _in_its_file(request, error) from None
    table = {repr(dose): factor for dose, factor in curve.factors.items()}
    return {
        "file": given.file,
        "sha256": digest(data_path(folder, given.file)),
        "layouts": {},
        "model": RESPONSE,
        "notes": to_plain(curve.notes),
        "reading": [],
        "keys": {"response": table, "between": curve.between},
    }


def _growth_curve(spec: Spec, kind: str, form: str | None, fitted: dict[str, Any]) -> Any:
    """For the fits that turn ages into lengths."""
    key, growth = spec.block(form, "growth")
    if kind not in ("survival", "maturity"):
        return None
    if key in fitted:
        return fitted[key]
    if growth and growth.von_bertalanffy:
        return growth.von_bertalanffy.model_dump(exclude_none=True)
    return None


def data_blocks(spec: Spec) -> Iterator[tuple[str, str, str | None, Any]]:
    """The key, kind, form and block of each that has data. Growth comes before what needs it."""
    blocks: list[tuple[str, str, str | None, Any]] = [
        (kind, kind, None, getattr(spec, kind)) for kind in (*FORM_BLOCKS, "weight", "density")
    ]
    for name, form in spec.forms.items():
        blocks += [
            (f"forms.{name}.{kind}", kind, name, getattr(form, kind)) for kind in FORM_BLOCKS
        ]
    blocks += [(f"harvest.observed.{n}", "ages", None, b) for n, b in spec.harvest.observed.items()]
    return (entry for entry in blocks if entry[3] and entry[3].data)
