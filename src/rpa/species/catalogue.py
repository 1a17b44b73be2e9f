"""Finding a species file: by its path, or by the name of one that ships with the package."""

import os
from pathlib import Path

from rpa.core.errors import InputError, suggest

PACKAGE = Path(__file__).parents[1]
SUFFIXES = (".yaml", ".yml")


def bundled() -> dict[str, Path]:
    # A wheel carries a copy of the checkout's species folder.
    folder = PACKAGE / "bundled"
    folder = folder if folder.is_dir() else PACKAGE.parents[1] / "species"
    return {path.stem: path for path in sorted(folder.rglob("*.yaml"))}


def locate(given: str | Path) -> Path:
    path = Path(given)
    if os.path.isfile(path):
        return path
    known = bundled()
    name = str(given).lower().replace("-", "_").replace(" ", "_").removesuffix(".yaml")
    if name in known and not str(given).endswith(SUFFIXES):
        return known[name]
    fix = "Check the path. For a bundled species, give its name alone. " + str(
        suggest(path.stem, known)
    )
    raise InputError("there is no such file or bundled species.", fix, str(given))
