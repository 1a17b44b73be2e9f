"""Finding a species file: by its path, or by the name of one that ships with the package."""

import os
from pathlib import Path

from rpa.core.errors import InputError, suggest
from rpa.wording import Message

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
    problem = Message("schema.errors.no_such_species", suggestion=suggest(path.stem, known))
    raise InputError(problem, place=str(given))
