"""What a release offered keeps working: its names, its flags, its files and its numbers."""

import gzip
import inspect
import json
import pickle

import numpy as np
import pytest
import typer.main
import yaml
from pytest import approx
from scipy import stats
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


def test_a_released_result_saves_its_tables_and_says_how_to_get_its_figures(tmp_path):
    stored = json.loads((RELEASED / "mvp.json").read_text(encoding="utf-8"))
    earlier = rpa.Result(**stored)
    del earlier._messages  # as the first release pickled it
    result = pickle.loads(pickle.dumps(earlier))
    result.save(tmp_path / "out", figures=False)
    with pytest.raises(rpa.InputError, match=r"rpa\.replay"):
        result.save(tmp_path / "out")
    assert json.loads((tmp_path / "out/result.json").read_text(encoding="utf-8")) == stored
    assert (tmp_path / "out/mvp.csv").is_file()


def only_correlated_years_moved(choices, again):
    assert any("Monte Carlo error" in note for note in again.notes)
    for old, new in zip(choices, again.tables["choices"], strict=True):
        if old["option"] == "years correlated at 0.5":
            assert max(old["lower"], new["lower"]) < min(old["upper"], new["upper"])
        else:
            assert all(new[column] == approx(old[column]) for column in ("mvp", "lower", "upper"))


def test_a_stored_result_with_correlated_years_is_like_that_of_one_more_seed():
    stored = json.loads(
        gzip.decompress((RELEASED / "results/correlated_years.json.gz").read_bytes())
    )
    fish, seeds = rpa.load("black_redhorse", dict(stored["run"]["changes"])), 20
    tables = [rpa.mvp(fish, scenario="stable", seed=seed).tables["mvp"] for seed in range(seeds)]
    # A prediction interval for one more draw, wide enough for all 24 comparisons to pass 19 in 20.
    reach = stats.t.ppf(1 - 0.025 / 24, seeds - 1) * np.sqrt(1 + 1 / seeds)
    for at, row in enumerate(stored["tables"]["mvp"]):
        for column in ("mvp", "mvp_if_stable", "growth"):
            now = np.log([table[at][column] for table in tables])
            assert abs(np.log(row[column]) - now.mean()) < reach * now.std(ddof=1), column


@pytest.mark.parametrize("path", RESULTS, ids=lambda path: path.name)
def test_a_stored_result_has_its_numbers_still_but_for_those_corrected(path, tmp_path, monkeypatch):
    monkeypatch.chdir(ROOT)
    content = gzip.decompress(path.read_bytes())
    again = rpa.replay(write(tmp_path / "result.json", content))
    moved = {table: " ".join(columns) for table, columns in again.run["replay"]["columns"].items()}
    corrected = CORRECTED.get(path.name.removesuffix(".json.gz"), {})
    if "choices" in moved and "choices" not in corrected:
        only_correlated_years_moved(json.loads(content)["tables"]["choices"], again)
        del moved["choices"]
    assert moved == corrected
    for table, rows in json.loads(content)["tables"].items():
        before = list(rows[0])
        assert [column for column in again.tables[table][0] if column in before] == before, table


def test_a_caller_may_add_a_table_of_their_own():
    result = rpa.Result()
    result.add("mine", size=3)
    assert result.rows("mine") == [{"size": 3}]
