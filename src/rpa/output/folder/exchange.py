"""Two folders take each other's names."""

import ctypes
import os
import sys
from pathlib import Path

AT_FDCWD = -100  # Linux's fcntl.h
RENAME_EXCHANGE = 2  # Linux's fs.h; macOS's RENAME_SWAP has the same value


def exchange(one: Path, other: Path, spare: Path) -> None:
    """In one step where the system can; else by renames, with `one` briefly at `spare`."""
    if _in_one_step(one, other):
        return
    one.rename(spare)
    try:
        other.rename(one)
    finally:
        settle(one, other, spare)


def settle(one: Path, other: Path, spare: Path) -> None:
    """Ends an exchange by renames: it is undone if `one` is absent, and finished otherwise."""
    if spare.exists():
        spare.rename(other if one.exists() and not other.exists() else one)


def _in_one_step(one: Path, other: Path) -> bool:
    if sys.platform == "win32":
        return False
    system, first, second = ctypes.CDLL(None), os.fsencode(one), os.fsencode(other)
    if hasattr(system, "renameat2"):
        return system.renameat2(AT_FDCWD, first, AT_FDCWD, second, RENAME_EXCHANGE) == 0
    if hasattr(system, "renamex_np"):
        return system.renamex_np(first, second, RENAME_EXCHANGE) == 0
    return False
