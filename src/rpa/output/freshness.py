"""Whether a stored report still matches its inputs, told from content and with nothing loaded."""

from pathlib import Path
from typing import Any

from rpa.core.files import digest
from rpa.core.version import versions
from rpa.output.folder import manifest
from rpa.wording.languages import languages


def recipe(file: Path, options: dict[str, Any]) -> dict[str, Any]:
    """All that a report depends on, but for its data files."""
    return {
        "species": digest(file),
        "options": options,
        "versions": versions(),
        "language": ",".join(languages()),
    }


def stored_stamp(folder: Path) -> dict[str, Any]:
    return manifest(folder).get("stamp") or {}


def is_fresh(folder: Path, file: Path, wanted: dict[str, Any]) -> bool:
    stored = manifest(folder)
    stamp = stored.get("stamp") or {}
    # A reviewer's edits to the Word file are no reason to write it again.
    files = {folder / name: sha for name, sha in stored["files"].items()}
    files |= {file.parent / name: sha for name, sha in stamp.get("data", {}).items()}
    return stamp.get("recipe") == wanted and all(
        path.exists() if path.suffix == ".docx" else digest(path) == sha
        for path, sha in files.items()
    )


def make_rule(folder: Path, file: Path, data: list[str]) -> str:
    """For make: the report depends on these data files, which may later be removed."""

    def escaped(path: Path) -> str:
        return "".join(
            {"$": "$$"}.get(c, "\\" + c if c in " #:;*?[%" else c)
            for c in path.as_posix()
            if c != "\n"
        )

    paths = [escaped(file.parent / name) for name in data]
    return "".join(
        [
            f"{escaped(folder / 'report.html')}: {' '.join(paths)}\n",
            *(f"{path}:\n" for path in paths),
        ]
    )
