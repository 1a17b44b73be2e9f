"""An output folder, replaced whole or not at all, that loses nothing rpa did not write."""

import hashlib
import json
import os
import shutil
import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from rpa.core.errors import InputError
from rpa.core.files import digest

MANIFEST = ".rpa-files.json"


def manifest(folder: Path) -> dict[str, Any]:
    """What rpa last wrote here: `files` maps each name to its SHA-256."""
    try:
        found = json.loads((folder / MANIFEST).read_text(encoding="utf-8"))
        own = {name: sha for name, sha in found["files"].items() if name == Path(name).name}
        return dict(found) | {"files": own}
    except (OSError, ValueError, KeyError, TypeError, AttributeError):
        return {"files": {}}


def beside(folder: Path, purpose: str) -> Path:
    """A working path for a folder: next to it, or inside it where its parent is closed to us."""
    folder = folder.resolve()
    closed = folder.is_dir() and (os.path.ismount(folder) or not os.access(folder.parent, os.W_OK))
    return (folder if closed else folder.parent) / f".{folder.name}.rpa-{purpose}"


def check_writable(folder: Path) -> None:
    existing = next(path for path in [folder.resolve(), *folder.resolve().parents] if path.exists())
    if not existing.is_dir() or not os.access(existing, os.W_OK):
        problem = f"{existing} is not a folder that can be written to."
        raise InputError(problem, "Choose another with --out DIR.", str(folder))


@contextmanager
def locked(folder: Path, purpose: str = "lock") -> Iterator[None]:
    """Waits for any other run. The system frees the lock if its holder is killed."""
    from filelock import FileLock

    lock = beside(folder, purpose)
    lock.parent.mkdir(parents=True, exist_ok=True)
    with FileLock(lock):
        yield


def replace_folder(
    folder: Path, files: dict[str, bytes], stamp: dict[str, Any] | None = None
) -> None:
    check_writable(folder)
    folder = folder.resolve()
    new, old = beside(folder, "new"), beside(folder, "old")
    with locked(folder):
        if old.exists() and not folder.exists():  # a run was killed between its two renames
            old.rename(folder)
        shutil.rmtree(new, ignore_errors=True)
        _remove_own(old)
        before = manifest(folder)["files"]
        foreign = {path.name for path in folder.glob("*")} - {*before, MANIFEST}
        if clash := sorted(foreign & set(files)):
            problem = f"{clash[0]} is here already, and rpa did not write it."
            raise InputError(problem, "Move it, or choose another folder with --out.", str(folder))
        edited = _edited_documents(folder, before)
        hashes = {name: hashlib.sha256(content).hexdigest() for name, content in files.items()}
        record = json.dumps({"files": hashes, "stamp": stamp}, indent=1).encode()
        try:
            new.mkdir()
            for name, content in (files | edited | {MANIFEST: record}).items():
                _write(new / name, content)
            with _uninterrupted():
                if foreign or Path.cwd() == folder or new.parent == folder or old.exists():
                    _move_in(new, folder, before, [*edited, *files])
                else:
                    _swap(new, folder, old)
        finally:
            shutil.rmtree(new, ignore_errors=True)


def replace_file(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{path.name}.{os.getpid()}")
    try:
        _write(draft, content)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def _write(path: Path, content: bytes) -> None:
    with path.open("wb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())


def _swap(new: Path, folder: Path, old: Path) -> None:
    if folder.exists():
        shutil.copymode(folder, new)
        folder.rename(old)
    try:
        new.rename(folder)
    except OSError:
        if old.exists():
            old.rename(folder)
        raise
    _remove_own(old)


def _move_in(new: Path, folder: Path, before: dict[str, str], names: list[str]) -> None:
    """For a folder that cannot be swapped, as it holds other files. All the old files go before
    any new one comes, and the manifest claims both meanwhile, so that results never mix."""
    claimed = dict.fromkeys([*before, *manifest(new)["files"]], "")
    replace_file(folder / MANIFEST, json.dumps({"files": claimed}).encode())
    for name in before:
        (folder / name).unlink(missing_ok=True)
    for name in [*names, MANIFEST]:
        (new / name).replace(folder / name)


def _remove_own(old: Path) -> None:
    for name in [*manifest(old)["files"], MANIFEST] if old.is_dir() else ():
        (old / name).unlink(missing_ok=True)
    if old.is_dir() and not any(old.iterdir()):
        old.rmdir()


def _edited_documents(folder: Path, before: dict[str, str]) -> dict[str, bytes]:
    """A Word file that a reviewer has changed is no longer ours to replace: it gets a new name."""
    now = {
        name: digest(folder / name) for name in before if name.endswith(".docx") and before[name]
    }
    return {
        f"{Path(name).stem}.edited-{sha[:8]}.docx": (folder / name).read_bytes()
        for name, sha in now.items()
        if sha and sha != before[name]
    }


@contextmanager
def _uninterrupted() -> Iterator[None]:
    """Holds Ctrl-C and a polite kill until the renames are done."""
    numbers = (
        (signal.SIGINT, signal.SIGTERM)
        if threading.current_thread() is threading.main_thread()
        else ()
    )
    caught: list[int] = []
    handlers = {n: signal.signal(n, lambda number, _: caught.append(number)) for n in numbers}
    try:
        yield
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
        if caught:
            signal.raise_signal(caught[0])
