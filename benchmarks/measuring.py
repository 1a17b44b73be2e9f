"""Timing whole commands and functions, of this program and of the last release."""

import io
import itertools
import os
import re
import subprocess
import sys
import tarfile
import tempfile
import time
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[1]
LAST_RELEASE = "d17553b"
new_seeds = itertools.count(101)


class Line(NamedTuple):
    what: str
    value: float
    aim: str  # such as "≥ 2"; empty where there is none
    measured: str = ""

    @property
    def missed(self):
        if not self.aim:
            return False
        sign, bound = self.aim.split()
        return not (self.value >= float(bound) if sign == "≥" else self.value <= float(bound))

    def __str__(self):
        aim = self.aim + (", **missed**" if self.missed else "")
        return f"| {self.what} | {self.value:.3g} | {aim} | {self.measured} |"


def versus(what, above, below, aim):
    return Line(what, above / below, aim, f"{above:.3g} s, {below:.3g} s")


def seconds(work):
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def in_turn(*timers, repeats=3):
    """The least time of each, as other load only ever adds to it."""
    rounds = [[timer() for timer in timers] for _ in range(repeats)]
    return [min(times) for times in zip(*rounds, strict=True)]


def afresh(work):
    """A timer of a function, with nothing in the store."""
    from rpa.core import store

    def timer():
        store.forget()
        return seconds(work)

    return timer


class Program(NamedTuple):
    source: Path

    def start(self, line, store=None, **environment):
        """With a store on disk, as a user has; it is empty unless one is given."""
        env = os.environ | {"PYTHONPATH": str(self.source), "RPA_NO_CACHE": ""} | environment
        env["RPA_CACHE_DIR"] = store or new_folder()
        arguments = [sys.executable, "-m", "rpa", *line.split()]
        folder = Path(self.source.parent.name + " outputs")
        if line.split()[0] not in ("--help", "init"):
            arguments += ["--out", str(folder / line.split()[0])]
        with open("said.txt", "wb") as said:
            return subprocess.Popen(arguments, stdout=subprocess.DEVNULL, stderr=said, env=env)

    def seconds(self, line, store=None, **environment):
        return seconds(lambda: _finish(self.start(line, store, **environment)))

    def timer(self, line):
        return lambda: self.seconds(line)

    def seconds_and_megabytes(self, line):
        """The peak of the command and all its workers together. It is NaN but on Linux."""
        started, peak = time.perf_counter(), 0
        process = self.start(line)
        while process.poll() is None:
            with suppress(OSError, TypeError):  # a process may end as it is read
                peak = max(peak, _kilobytes(process.pid))
            with suppress(subprocess.TimeoutExpired):
                process.wait(0.1)
        _finish(process)
        return time.perf_counter() - started, peak / 1024 or float("nan")

    def heavy_libraries(self, line):
        _finish(self.start(line, PYTHONPROFILEIMPORTTIME="1"))
        said = Path("said.txt").read_text(encoding="utf-8")
        return set(re.findall(r"\| +(numba|scipy|matplotlib)$", said, re.MULTILINE))


def _finish(process):
    if process.wait():
        sys.exit(f"{' '.join(process.args)} failed:\n{Path('said.txt').read_text('utf-8')}")


def _kilobytes(pid):
    def read(of, file, name):
        return int(re.search(rf"{name}:\s*(\d+)", Path(f"/proc/{of}/{file}").read_text())[1])

    workers = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
    together = sum(read(each, "smaps_rollup", "Pss") for each in [pid, *workers]) if workers else 0
    return max(together, read(pid, "status", "VmHWM"))


def new_folder():
    return tempfile.mkdtemp(dir=Path.cwd())


def _warmed(program):
    """With its engine compiled."""
    program.seconds("mvp eastern_sand_darter --runs 1000")
    program.seconds("mvp black_redhorse --runs 1000 --years 10 --set simulation.pool=1000 " + TIED)
    return program


TIED = "--set variation.correlation.years=0.5"


@cache
def today():
    return _warmed(Program(ROOT / "src"))


@cache
def released():
    command = ["git", "-C", ROOT, "archive", LAST_RELEASE, "src", "species"]
    with tarfile.open(fileobj=io.BytesIO(subprocess.check_output(command))) as archive:
        archive.extractall("release", filter="data")
    return _warmed(Program(Path("release/src").resolve()))
