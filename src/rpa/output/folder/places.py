"""Where a folder's lock and working files go."""

import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryFile

from rpa.core.errors import InputError
from rpa.wording import Message

# While a stand-in has a folder's name, a process that works in the folder finds itself here.
SET_ASIDE = re.compile(r"/\.([^/]+)\.rpa-work/(stand-in|spare)(?=/|$)")


def usual_path(folder: Path) -> Path:
    """The absolute path, even if the folder is set aside just now."""
    return Path(SET_ASIDE.sub(r"/\1", folder.resolve().as_posix()))


def beside(folder: Path, purpose: str) -> Path:
    """A working path for a folder: next to it, or inside it where its parent is closed to us."""
    folder = usual_path(folder)
    closed = folder.is_dir() and (os.path.ismount(folder) or not os.access(folder.parent, os.W_OK))
    return (folder if closed else folder.parent) / f".{folder.name}.rpa-{purpose}"


def check_writable(folder: Path) -> None:
    target = usual_path(folder)
    existing = next(path for path in [target, *target.parents] if path.exists())
    if not existing.is_dir() or not _takes_files(existing):
        problem = Message("output.errors.not_writable", path=str(existing))
        raise InputError(problem, place=str(folder))


def _takes_files(folder: Path) -> bool:
    """Permissions do not tell, and where no file can be made a lock would wait for ever."""
    try:
        TemporaryFile(dir=folder).close()
    except OSError:
        return False
    return os.access(folder, os.W_OK)


@contextmanager
def locked(folder: Path, purpose: str = "lock") -> Iterator[None]:
    """Waits for any other run. The system frees the lock if its holder is killed."""
    from filelock import FileLock

    lock = beside(folder, purpose)
    lock.parent.mkdir(parents=True, exist_ok=True)
    with FileLock(lock):
        yield
