"""Speed and memory, as ratios within one run. It prints the table of docs/performance.md."""

import argparse
import os
import platform
import re
import sys
import tempfile
import time
from contextlib import chdir

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # as the command does, before NumPy loads
os.environ["RPA_NO_CACHE"] = "1"

import against_numpy
import against_release
import commands
import projections
from measuring import ROOT

from rpa.core.cores import cores

MODULES = (against_release, against_numpy, commands, projections)
PARTS = {part.__name__: part for module in MODULES for part in module.PARTS}
HEAD = "| Part | Compared | Ratio | Aim | Measured |\n|---|---|--:|--:|---|"
PAGE = ROOT / "docs" / "performance.md"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", help=f"by default all: {', '.join(PARTS)}")
    parser.add_argument("--write", action="store_true", help="put their rows in that page")
    asked = parser.parse_args()
    if unknown := set(asked.parts) - set(PARTS):
        parser.error(f"no such part: {', '.join(sorted(unknown))}")
    print(f"{cores()} cores, {platform.system()}, Python {platform.python_version()}\n\n{HEAD}")
    started = time.monotonic()
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        for name in asked.parts or PARTS:
            rows = [f"| {name} {line}" for line in PARTS[name]()]
            print(*rows, sep="\n", flush=True)
            if asked.write:
                write(name, rows)
    print(f"\n{time.monotonic() - started:.0f} s in all", file=sys.stderr)


def write(name, rows):
    """In place of that part's rows. The others stay."""
    before, table, after = re.split(rf"{re.escape(HEAD)}\n((?:\|.*\n)*)", PAGE.read_text("utf-8"))
    kept = [row for row in table.splitlines() if row.split()[1] in PARTS.keys() - {name}]
    ordered = sorted(kept + rows, key=lambda row: list(PARTS).index(row.split()[1]))
    PAGE.write_text(before + "\n".join([HEAD, *ordered, after]), "utf-8")


if __name__ == "__main__":
    main()
