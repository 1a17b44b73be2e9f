"""Species and small helpers that the tests share."""

import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import pytest

import rpa
from rpa.footing.footing import Purpose, footing_of
from rpa.footing.planner import Planner
from rpa.model.model import Model
from rpa.simulation.running import Keep, run

ROOT = Path(__file__).parents[1]
RPA = [sys.executable, "-m", "rpa"]

DARTER = """\
name: Example Darter
life_cycle:
  census: post-breeding
  max_age: 4
  stages: {yoy: 0, juvenile: 1, adult: 2-4}
growth:
  von_bertalanffy: {linf: 70, k: 0.6, t0: -0.15}
survival:
  by_age: {1: 0.02, 2: {mean: 0.4, sd: 0.05}, 3-4: 0.45}
fecundity:
  by_age: {2: 150, 3: 260, 4: 340}
maturity:
  by_age: {2: {uniform: [0.5, 1]}, 3-4: 1}
"""
# For tests of what is done with a result, where its precision does not matter.
QUICK = """\
simulation: {pool: 1000}
elasticity: {runs: 200}
harm: {runs: 200, repeated: {runs: 100, cuts: [0.2], every: [1, 5]}}
mvp: {runs: 1000}
recovery: {runs: 100, years: 100}
"""


def write(name, content):
    path = Path(name)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


def species(content=DARTER, changes=None):
    """A loaded species, from text or from plain data."""
    with tempfile.TemporaryDirectory() as folder:
        text = content if isinstance(content, str) else json.dumps(content)
        return rpa.load(write(Path(folder, "fish.yaml"), text), changes)


def annual(survival, eggs=20, **blocks):
    """One class: each year multiplies the fish by survival × eggs / 2."""
    return species(
        {
            "name": "Annual",
            "life_cycle": {"census": "pre-breeding", "max_age": 1, "stages": {"adult": 1}},
            "survival": {"by_age": {"1": survival}},
            "fecundity": {"by_age": {"1": eggs}},
            "calibrate": {"lever": "none"},
            "catastrophes": {"per": "year"},
        }
        | blocks
    )


def model_of(fish):
    return Model.of(fish.base.biology)


def planner_of(fish, purpose=Purpose.VIABILITY):
    return Planner(footing_of(fish.scenario("base"), purpose))


def ratios(fish, runs, year, chance=0.0, size=None):
    """Each run's count in that year, against its start."""
    return run(planner_of(fish).plan(runs, [year], [chance], size), Keep.RATIOS).ratios.ravel()


def one(result, table, column, **where):
    (row,) = result.rows(table, **where)
    return row[column]


def each(result, table, column, key, values, **where):
    return [one(result, table, column, **where, **{key: value}) for value in values]


def noted(result, words):
    return any(words in note for note in result.notes)


def estimates(result, column="estimate"):
    return {row["parameter"]: row[column] for row in result.tables["estimates"]}


def csv_text(**columns):
    rows = zip(*columns.values(), strict=True)
    return "\n".join([",".join(columns), *(",".join(map(str, row)) for row in rows)]) + "\n"


def reference(kind):
    """R's results for public data sets, as test cases. They are kept beside the checkout."""
    folder = ROOT.parent / "shared" / "data" / kind
    if not folder.is_dir():
        skip = pytest.mark.skip(reason=f"the public {kind} data are not beside this checkout")
        return [pytest.param(None, None, marks=skip)]
    entries = json.loads((folder / "reference.json").read_text(encoding="utf-8"))
    return [pytest.param(folder, entry, id=entry["file"]) for entry in entries]


def process(line, **environment):
    env = os.environ | environment
    return subprocess.run([*RPA, *line.split()], capture_output=True, env=env, encoding="utf-8")


def contents(folder):
    return {path.name: path.read_bytes() for path in Path(folder).iterdir()}


def wait_until(condition, seconds=120):
    end = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < end, "waited in vain"
        time.sleep(0.02)
