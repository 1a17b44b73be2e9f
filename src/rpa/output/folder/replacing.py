"""Replacing rpa's files in a folder, out of sight.

The new files are first written aside. A stand-in, which holds them and links to everyone else's
files, takes the folder's name in one step. The folder itself is then brought up to date, and takes
its name back. So the name always shows one whole result, and other people's files never move.
"""

import errno
import os
import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from rpa.core.errors import InputError
from rpa.output.folder import ownership
from rpa.output.folder.ownership import MANIFEST
from rpa.output.folder.places import beside, check_writable, locked, usual_path
from rpa.output.folder.stand_in import StandIn
from rpa.wording import Message


def replace_folder(
    folder: Path, files: dict[str, bytes], stamp: dict[str, Any] | None = None
) -> None:
    check_writable(folder)
    folder = usual_path(folder)
    with locked(folder):
        work = beside(folder, "work")
        stand_in = StandIn(folder, work)
        stand_in.clear_away()  # what a killed run left
        ownership.check_replaceable(folder, list(files))
        try:
            new = work / "new"
            new.mkdir(parents=True)
            for name, content in (files | {MANIFEST: ownership.record(files, stamp)}).items():
                _write(new / name, content)
            if folder.exists():
                _update(folder, new, stand_in)
            else:
                new.rename(folder)
        except InputError as error:
            raise error.at(str(folder)) from None
        finally:
            stand_in.clear_away()


def _update(folder: Path, new: Path, stand_in: StandIn) -> None:
    retired = new.with_name("retired")
    retired.mkdir()
    ready = stand_in.build(new)
    with _uninterrupted():
        if not (ready and stand_in.change_places()):
            # In plain sight: a kill here can leave files missing, but never two results mixed.
            _move_in(new, folder, retired)
            return
        try:
            _move_in(new, stand_in.path, retired)
        except (InputError, OSError):
            # If the folder cannot get its name back, the stand-in keeps it, with the new result.
            if stand_in.change_places():
                raise
        else:
            stand_in.change_places()


def _move_in(new: Path, folder: Path, retired: Path) -> None:
    """All the moves, or none. In this order, the manifest is always true of the files there."""
    edited = ownership.edited_documents(folder)
    moves = []
    for name in ownership.own_files(folder):
        keep = name in edited and not os.path.lexists(folder / edited[name])
        moves.append((folder / name, folder / edited[name] if keep else retired / name))
    moves += [(new / name, folder / name) for name in [MANIFEST, *ownership.manifest(new)["files"]]]
    done: list[tuple[Path, Path]] = []
    try:
        for source, target in moves:
            _move(source, target)
            done.append((source, target))
    except (InputError, OSError):
        for source, target in reversed(done):
            target.rename(source)
        raise


def _move(source: Path, target: Path) -> None:
    if os.path.lexists(target):
        raise InputError(Message("output.errors.not_ours", name=target.name))
    try:
        source.rename(target)
    except OSError as error:
        if isinstance(error, PermissionError) or error.errno == errno.EBUSY:
            raise InputError(Message("output.errors.in_use", name=source.name)) from None
        raise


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
