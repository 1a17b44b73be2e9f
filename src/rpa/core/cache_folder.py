"""Arrays kept on disk between commands, a file for each. Whatever goes wrong only costs time.

A file appears whole or not at all, and starts with a checksum of its key and its content, so
processes need no lock. It holds numbers in NumPy's format, and is never unpickled.
"""

import hashlib
import io
import os
import re
import uuid
from contextlib import suppress
from pathlib import Path

import numpy as np

from rpa.core.arrays import Array

MOST_BYTES = 256 * 2**20
LARGEST_SHARE = 1 / 8  # that one answer may take
SHARE_KEPT = 3 / 4  # when room is made
PAGE = 16 * 2**10  # room is counted in these, which also limits the number of files
TALLY = "pages"  # a file with one byte for each page in use, so that no write need list the folder
OURS = re.compile(r"[0-9a-f]{64}(\.[0-9a-f]{32})?")
CHECKSUM_BYTES = 32


def read(key: str) -> Array | None:
    with suppress(OSError, ValueError, EOFError, RuntimeError):
        path = folder() / key
        with path.open("rb") as file:
            checksum, content = file.read(CHECKSUM_BYTES), file.read(path.stat().st_size)
        if checksum == _checksum(key, content):
            with suppress(OSError):
                os.utime(path)  # those longest unused go first
            return np.lib.format.read_array(io.BytesIO(content), allow_pickle=False)
    return None


def write(key: str, answer: Array) -> None:
    if answer.nbytes > MOST_BYTES * LARGEST_SHARE:
        return
    buffer = io.BytesIO()
    np.lib.format.write_array(buffer, answer, allow_pickle=False)
    content = buffer.getvalue()
    with suppress(OSError, RuntimeError):  # the second, where the user has no home
        home = folder()
        home.mkdir(mode=0o700, parents=True, exist_ok=True)
        _take_room(home, _pages(CHECKSUM_BYTES + len(content)))
        draft = home / f"{key}.{uuid.uuid4().hex}"
        try:
            draft.write_bytes(_checksum(key, content) + content)
            draft.replace(home / key)
        finally:
            draft.unlink(missing_ok=True)


def folder() -> Path:
    if chosen := os.environ.get("RPA_CACHE_DIR"):
        return Path(chosen, "answers")
    from platformdirs import user_cache_path

    return user_cache_path("fish-rpa", appauthor=False) / "answers"


def _take_room(home: Path, pages: int) -> None:
    with (home / TALLY).open("ab", buffering=0) as tally:
        in_use = os.fstat(tally.fileno()).st_size
        if not in_use or (in_use + pages) * PAGE > MOST_BYTES:  # lost, or full
            tally.truncate(_remove_oldest(home))
        tally.write(bytes(pages))


def _remove_oldest(home: Path) -> int:
    """Drafts left by a kill go the same way. Returns the pages still in use."""
    files, in_use = [], 0
    for path in home.iterdir():
        with suppress(OSError):  # another process may be doing the same
            if OURS.fullmatch(path.name):
                status = path.stat()
                files.append((status.st_mtime_ns, _pages(status.st_size), path))
    for _, pages, path in sorted(files, reverse=True):
        if (in_use + pages) * PAGE <= MOST_BYTES * SHARE_KEPT:
            in_use += pages
        else:
            with suppress(OSError):
                path.unlink()
    return in_use


def _pages(size: int) -> int:
    return size // PAGE + 1


def _checksum(key: str, content: bytes) -> bytes:
    return hashlib.sha256(key.encode() + content).digest()
