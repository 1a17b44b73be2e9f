"""The data file behind a first species file. It is read once, and fitted block by block."""

import os
from pathlib import Path
from typing import Any

from rpa.core.tables import Row
from rpa.data.sample import OpenFiles
from rpa.fitting.blocks import BlockFit, fit_opened
from rpa.fitting.estimates import Bootstrap
from rpa.schema.data_files import Data
from rpa.schema.explaining import from_options
from rpa.wording import Words


class Survey:
    def __init__(self, path: Path, folder: Path, directions: dict[str, Any]) -> None:
        """`folder` is that of the species file."""
        self.path, self.files = path, OpenFiles()
        self.data = from_options(Data, file=str(path), **directions)
        self.sample = self.files.sample(path, self.data)
        self.keys = self.data.model_dump(exclude_defaults=True)
        self.keys = {"file": _seen_from(folder, Path(self.keys.pop("file")))} | self.keys
        if self.data.layout:
            self.keys["layout"] = _seen_from(folder, Path(self.data.layout))
        self.reading: list[Row] = []  # what the species file's own fits will not tell

    def fit(self, kind: str, curve: dict[str, float] | None = None, **options: Any) -> BlockFit:
        data = self.data.model_copy(update=options)
        return fit_opened(kind, self.sample, data, curve, Bootstrap(0))

    def skip(self, kind: str, why: Words) -> None:
        self.reading.append(
            {"file": self.keys["file"], "kind": "skipped", "model": kind, "why": why}
        )

    def keep_reading(self, found: BlockFit) -> None:
        """Of a fit that informed the file, but that the file does not name."""
        for decision in found.sample.reading.decisions:
            self.reading.append(
                decision._asdict() | {"file": self.keys["file"], "model": found.model}
            )


def _seen_from(folder: Path, path: Path) -> str:
    try:
        return Path(os.path.relpath(path.resolve(), folder.resolve())).as_posix()
    except ValueError:  # on another Windows drive
        return path.resolve().as_posix()
