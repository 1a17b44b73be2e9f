"""Which files of a folder are rpa's to replace."""

import hashlib
import json
import os
from pathlib import Path
from typing import Any

from rpa.core.errors import InputError
from rpa.core.files import digest
from rpa.wording import Message

MANIFEST = ".rpa-files.json"


def manifest(folder: Path) -> dict[str, Any]:
    """What rpa last wrote here: `files` maps each name to its SHA-256."""
    try:
        found = json.loads((folder / MANIFEST).read_text(encoding="utf-8"))
        own = {name: sha for name, sha in found["files"].items() if name == Path(name).name}
        return dict(found) | {"files": own}
    except (OSError, ValueError, KeyError, TypeError, AttributeError):
        return {"files": {}}


def record(files: dict[str, bytes], stamp: dict[str, Any] | None) -> bytes:
    """The manifest of these files."""
    hashes = {name: hashlib.sha256(content).hexdigest() for name, content in files.items()}
    return json.dumps({"files": hashes, "stamp": stamp}, indent=1).encode()


def own_files(folder: Path) -> list[str]:
    """Those that are there, with the manifest last."""
    return [name for name in [*manifest(folder)["files"], MANIFEST] if (folder / name).is_file()]


def edited_documents(folder: Path) -> dict[str, str]:
    """A Word file that a reviewer has changed is no longer ours to replace: it gets a new name."""
    return {
        name: kept_name(folder / name)
        for name, written in manifest(folder)["files"].items()
        if name.endswith(".docx") and (folder / name).is_file() and digest(folder / name) != written
    }


def kept_name(file: Path) -> str:
    """A name for this version of a file, which no other version shares."""
    return f"{file.stem}.edited-{digest(file)[:8]}{file.suffix}"


def check_replaceable(folder: Path, new_names: list[str]) -> None:
    own = own_files(folder)
    for name in sorted(new_names):
        if name not in own and os.path.lexists(folder / name):
            raise InputError(Message("output.errors.not_ours", name=name), place=str(folder))
    for name in own:
        for marker in _markers(name):
            if (folder / marker).exists():
                problem = Message("output.errors.open_in_office", name=name, marker=marker)
                raise InputError(problem, place=str(folder))
        if name.endswith(".docx") and not digest(folder / name):  # unread, it may hold edits
            raise InputError(Message("output.errors.in_use", name=name), place=str(folder))


def _markers(name: str) -> list[str]:
    """What Office and LibreOffice put beside an open file. Word drops up to two first letters."""
    dropped = min(max(len(Path(name).stem) - 6, 0), 2) if name.endswith(".docx") else 0
    return [f"~${name[dropped:]}", f".~lock.{name}#"]
