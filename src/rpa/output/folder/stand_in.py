"""A whole copy of an output folder, made of links, to hold its name while it is updated."""

import errno
import json
import os
import shutil
import stat
from contextlib import suppress
from pathlib import Path

from rpa.output.folder import ownership
from rpa.output.folder.exchange import exchange, settle

MOST_ENTRIES = 50_000
MOST_COPIED_BYTES = 200 * 2**20  # of files that cannot be linked


class StandIn:
    """It lives in the folder `work`. After `change_places`, `path` is the real folder."""

    def __init__(self, folder: Path, work: Path) -> None:
        self.folder, self.work = folder, work
        self.path, self.spare = work / "stand-in", work / "spare"
        # Each entry's version as it was carried over. It is on disk while the two may differ.
        self.inventory = work / "carried.json"
        self.carried: dict[str, str] = {}
        self.copied_bytes = 0

    def build(self, new: Path) -> bool:
        """From the new files and the folder's foreign ones. False where there can be none."""
        if self.work.parent == self.folder:
            return False
        own, edited = ownership.own_files(self.folder), ownership.edited_documents(self.folder)
        entries = {kept: self.folder / name for name, kept in edited.items()}
        entries |= {path.name: path for path in self.folder.iterdir() if path.name not in own}
        self.carried = {}
        try:
            self.path.mkdir()
            for file in new.iterdir():
                self._link(file, self.path / file.name)
            for name, source in entries.items():
                self._carry(source, name)
            shutil.copymode(self.folder, self.path)
            self._save_inventory(self.carried)
        except OSError:
            return False
        return True

    def change_places(self) -> bool:
        """False, with nothing moved, where the system refuses."""
        try:
            exchange(self.folder, self.path, self.spare)
        except OSError:
            return self.spare.exists() and not self.path.exists() and self.folder.exists()
        return True

    def clear_away(self) -> None:
        """Removes the working folder, once the folder has all that anyone else saved in it."""
        if not self.work.exists():
            return
        if self.spare.exists() and self.folder.exists() and self.path.exists():
            # The folder was made anew after a kill between two renames, so it has nothing yet.
            self._hand_all_back()
            self._save_inventory({})
            _remove(self.path)
        settle(self.folder, self.path, self.spare)
        if self.inventory.exists():
            self._hand_all_back()
            self.inventory.unlink()
        _remove(self.work)

    def _save_inventory(self, carried: dict[str, str]) -> None:
        draft = self.inventory.with_suffix(".draft")
        draft.write_text(json.dumps(carried), encoding="utf-8")
        draft.replace(self.inventory)

    def _carry(self, source: Path, name: str) -> None:
        if len(self.carried) >= MOST_ENTRIES:
            raise OSError(errno.E2BIG, os.strerror(errno.E2BIG))
        target = self.path / name
        if _is_folder(source):
            if os.path.ismount(source):
                raise OSError(errno.EXDEV, os.strerror(errno.EXDEV))
            target.mkdir()
            for entry in source.iterdir():
                self._carry(entry, f"{name}/{entry.name}")
            shutil.copystat(source, target)
        else:
            self._link(source, target)
        self.carried[name] = _version(target)

    def _link(self, source: Path, target: Path) -> None:
        if source.is_symlink():
            target.symlink_to(os.readlink(source))
            return
        try:
            os.link(source, target)
        except OSError as error:
            self.copied_bytes += source.stat().st_size
            if error.errno == errno.EXDEV or self.copied_bytes > MOST_COPIED_BYTES:
                raise
            if not source.is_file():
                raise
            shutil.copy2(source, target)

    def _hand_all_back(self) -> None:
        self.carried = json.loads(self.inventory.read_text(encoding="utf-8"))
        for name, kept in ownership.edited_documents(self.path).items():
            (self.path / name).replace(self.path / kept)
        for name in set(os.listdir(self.path)) - set(ownership.own_files(self.path)):
            self._hand_back(name)

    def _hand_back(self, name: str) -> None:
        """Moves to the folder whatever was made or saved since it was carried over."""
        source, target = self.path / name, self.folder / name
        if _is_folder(source) and (name in self.carried or _is_folder(target)):
            for entry in os.listdir(source):
                self._hand_back(f"{name}/{entry}")
            return
        if _version(source) == self.carried.get(name):
            return
        if os.path.lexists(target):
            if _version(target) == _version(source):
                return
            if _version(target) != self.carried.get(name):  # both were changed, so both stay
                target = target.with_name(ownership.kept_name(source))
        target.parent.mkdir(parents=True, exist_ok=True)
        source.replace(target)


def _is_folder(path: Path) -> bool:
    return path.is_dir() and not path.is_symlink()


def _version(path: Path) -> str:
    """The same for a file, its links and its copies, until one is saved anew."""
    if path.is_symlink():
        return f"-> {os.readlink(path)}"
    status = path.stat()
    return "/" if stat.S_ISDIR(status.st_mode) else f"{status.st_size} {status.st_mtime_ns}"


def _remove(tree: Path) -> None:
    for parent, _, _ in os.walk(tree):
        with suppress(OSError):
            os.chmod(parent, stat.S_IRWXU)  # a read-only folder cannot be emptied
    shutil.rmtree(tree, ignore_errors=True)
    if tree.exists():  # Windows keeps read-only and open files; they must not block the next run
        tree.rename(tree.with_name(f"{tree.name}-{os.urandom(4).hex()}"))
