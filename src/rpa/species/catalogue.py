"""Finding a species file: by its path, or by the name of one that ships with the package."""

import os
from pathlib import Path

from rpa.core.errors import InputError, suggest
from rpa.core.places import likely_places, portable
from rpa.wording import Message

PACKAGE = Path(__file__).parents[1]
SUFFIXES = (".yaml", ".yml")
BUNDLED = Path("<bundled>")


def bundled_folder() -> Path:
    # A wheel carries a copy of the checkout's species folder.
    folder = PACKAGE / "bundled"
    return folder if folder.is_dir() else PACKAGE.parents[1] / "species"


def bundled() -> dict[str, Path]:
    return {path.stem: path for path in sorted(bundled_folder().rglob("*.yaml"))}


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


def portable_folder(folder: Path) -> str:
    """A species' folder as a result records it."""
    if folder.absolute().is_relative_to(bundled_folder()):
        return (BUNDLED / folder.absolute().relative_to(bundled_folder())).as_posix()
    return portable(folder)


def likely_folders(recorded: str, result: Path) -> list[Path]:
    """Where a recorded folder may be on this machine."""
    if Path(recorded).is_relative_to(BUNDLED):
        return [bundled_folder() / Path(recorded).relative_to(BUNDLED)]
    return [*likely_places(recorded, result), *likely_places(".", result)]
