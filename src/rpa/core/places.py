"""Paths as a result records them. It may be mailed, so it holds nothing of the machine."""

from collections.abc import Iterator
from pathlib import Path


def portable(path: str | Path) -> str:
    """From the working folder; or, for what lies outside it, the name alone."""
    whole = Path(path).absolute()
    for top, inside in ((Path.cwd(), whole), (Path.cwd().resolve(), whole.resolve())):
        if inside.is_relative_to(top):
            return inside.relative_to(top).as_posix()
    return whole.name


def likely_places(recorded: str, result: Path) -> Iterator[Path]:
    """Where a recorded path may lead: from here, or from a folder above the stored result."""
    for start in (Path(), *result.absolute().parents):
        yield start / recorded
    for start in (Path(), *result.absolute().parents):
        yield start / Path(recorded).name
