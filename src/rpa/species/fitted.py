"""Blocks that name a data file, replaced by the formulas fitted to it."""

import json
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any

from rpa.core.errors import InputError, SpeciesError
from rpa.core.files import digest
from rpa.schema.blocks import Data
from rpa.schema.changes import changed
from rpa.schema.spec import FORM_BLOCKS, Spec

if TYPE_CHECKING:
    from rpa.fitting.blocks import BlockFit


@dataclass
class DataFits:
    """Each data block is fitted once. `stored` is plain data, so a run can be repeated from it."""

    folder: Path
    stored: dict[str, dict[str, Any]] = field(default_factory=dict)

    def applied(self, spec: Spec, data: dict[str, Any]) -> dict[str, Any]:
        curves: dict[str, Any] = {}
        for key, kind, form, block in data_blocks(spec):
            growth_key, growth = spec.block(form, "growth")
            curve = (
                growth
                and growth.von_bertalanffy
                and growth.von_bertalanffy.model_dump(exclude_none=True)
            )
            request = {
                "key": key,
                "kind": spec.density.regulation if kind == "density" else kind,
                "data": block.data.model_dump(exclude_defaults=True),
                "growth": curves.get(growth_key, curve)
                if kind in ("survival", "maturity")
                else None,
            }
            name = json.dumps(request, sort_keys=True)
            if name not in self.stored:
                file, found = block.data.file, self.fit(request, resamples=0)
                self.stored[name] = {
                    "file": file, "sha256": digest(self.path(file)), "notes": found.notes,
                    "keys": found.keys,
                }  # fmt: skip
            keys = self.stored[name]["keys"]
            curves[key] = keys.get("von_bertalanffy")
            for part, value in (keys | {"data": None}).items():
                # What the file itself says of these outranks what the headers suggest.
                if part not in ("length", "source") or not getattr(block, part):
                    data = changed(data, f"{key}.{part}", value)
        return data

    def fit(self, request: dict[str, Any], resamples: int, seed: int = 1) -> "BlockFit":
        from rpa.fitting.blocks import fit_block
        from rpa.fitting.estimates import Bootstrap

        data, key = Data(**request["data"]), f"{request['key']}.data"
        try:
            return fit_block(
                request["kind"],
                self.path(data.file),
                data,
                request["growth"],
                Bootstrap(resamples, seed),
            )
        except InputError as error:
            raise SpeciesError(
                key, f"{key}: {error.place or data.file}: {error.problem}", error.fix
            ) from None

    def path(self, file: str) -> Path:
        return self.folder / file.replace("\\", "/")

    def notes(self) -> list[str]:
        return list(
            dict.fromkeys(note for entry in self.stored.values() for note in entry["notes"])
        )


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
