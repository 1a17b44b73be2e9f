"""What a release offered keeps working: its names, its flags, its files and its numbers."""

import gzip
import inspect
import json

import pytest
import typer.main
import yaml
from pytest import approx
from support import ROOT, write

import rpa
from rpa.cli.commands import application

RELEASED = ROOT / "tests" / "released" / "format_1"
SURFACE = json.loads((RELEASED / "surface.json").read_text(encoding="utf-8"))
RESULTS = sorted(RELEASED.glob("results/*.json.gz"))
CORRECTED = yaml.safe_load((ROOT / "tests" / "corrected.yaml").read_text(encoding="utf-8"))


def test_the_public_names():
    assert set(SURFACE["names"]) <= set(rpa.__all__)
    assert all(callable(getattr(rpa, name)) for name in rpa.__all__)


@pytest.mark.parametrize("name", SURFACE["arguments"])
def test_a_function_takes_its_arguments_as_before(name):
    parameters = inspect.signature(getattr(rpa, name)).parameters.values()
    now, before = [f"{p.kind.name} {p.name}" for p in parameters], SURFACE["arguments"][name]
    positional = [parameter for parameter in before if parameter.startswith("POSITIONAL")]
    assert now[: len(positional)] == positional
    assert set(before) <= set(now)


@pytest.mark.parametrize("name", SURFACE["flags"])
def test_a_command_takes_its_flags_as_before(name):
    command = typer.main.get_command(application()).commands[name]
    assert set(SURFACE["flags"][name]) <= {flag for each in command.params for flag in each.opts}


def test_a_released_file_opens_whole():
    stored = json.loads((RELEASED / "mvp.json").read_text(encoding="utf-8"))
    species = rpa.load(RELEASED / stored["run"]["file"])
    assert rpa.check(species).run["resolved"] == stored["run"]["resolved"]
    again = rpa.replay(RELEASED / "mvp.json")
    # Its Allee effect and its correlation have been corrected, and both need more fish.
    assert again.tables["mvp"][0]["mvp"] > stored["tables"]["mvp"][0]["mvp"]
    assert again.tables["model"][0]["lambda"] == approx(stored["tables"]["model"][0]["lambda"])


@pytest.mark.parametrize("path", RESULTS, ids=lambda path: path.name)
def test_a_stored_result_has_its_numbers_still_but_for_those_corrected(path, tmp_path, monkeypatch):
    monkeypatch.chdir(ROOT)
    content = gzip.decompress(path.read_bytes())
    again = rpa.replay(write(tmp_path / "result.json", content))
    moved = {table: " ".join(columns) for table, columns in again.run["replay"]["columns"].items()}
    assert moved == CORRECTED.get(path.name.removesuffix(".json.gz"), {})
    for table, rows in json.loads(content)["tables"].items():
        before = list(rows[0])
        assert [column for column in again.tables[table][0] if column in before] == before, table
