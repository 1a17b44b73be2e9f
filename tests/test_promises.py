"""What a release offered keeps working: its Python names, its species files and its results."""

import json

import pytest
from support import ROOT

import rpa

RELEASED = ROOT / "tests" / "released"
NAMES = "load Species Result InputError check fit init elasticity harm mvp mapv recovery harvest"


def test_the_public_names():
    assert set(rpa.__all__) == {*NAMES.split(), "sweep", "report", "replay"}
    assert all(callable(getattr(rpa, name)) for name in rpa.__all__)


@pytest.mark.parametrize("path", sorted(RELEASED.glob("*/*.json")), ids=lambda path: path.name)
def test_a_released_file_and_its_result_open_whole(path):
    stored = json.loads(path.read_text(encoding="utf-8"))
    species = rpa.load(path.with_name(stored["run"]["file"]))
    assert rpa.check(species).run["resolved"] == stored["run"]["resolved"]
    again = rpa.replay(path)
    for name, rows in stored["tables"].items():
        assert set(rows[0]) <= set(again.tables[name][0]), name
