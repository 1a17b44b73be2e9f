"""The store on disk saves time and can do nothing else."""

import json
import os
import pickle
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from support import DARTER, QUICK, ROOT, contents, csv_text, write

import rpa
from rpa.core import cache_folder, store
from rpa.engine import batches

KEY = "0" * 64


@pytest.fixture
def answers(here, monkeypatch):
    """The store's folder, in use and empty."""
    monkeypatch.delenv("RPA_NO_CACHE")
    monkeypatch.setenv("RPA_CACHE_DIR", str(here / "cache"))
    write("fish.yaml", DARTER + QUICK)
    store.forget()
    return here / "cache" / "answers"


@pytest.fixture
def simulates(cli, answers, monkeypatch):
    """Runs a command as a new process would, and says whether it used the engine."""
    used, share_out = [], batches.share_out
    monkeypatch.setattr(batches, "share_out", lambda *work: used.append(share_out(*work)))

    def run(line, out="out"):
        store.forget()
        used.clear()
        assert cli(line, "--no-figures", "--out", out).status == 0
        return bool(used)

    return run


@pytest.mark.parametrize("command", ["mvp", "harm", "project"])
def test_a_stored_answer_has_the_bytes_of_a_fresh_one(simulates, command):
    line = f"{command} fish.yaml --set populations.Creek.size=300 --set project.runs=200"
    assert simulates(line, "first")
    assert not simulates(line, "stored")
    assert simulates(f"{line} --no-cache", "fresh")
    assert contents("first") == contents("stored") == contents("fresh")


def test_mapv_after_mvp_simulates_nothing(simulates):
    assert simulates("mvp fish.yaml")
    assert not simulates("mapv fish.yaml")


@pytest.mark.parametrize(
    "change",
    [
        "survival.by_age.3=0.4500001",
        "survival.by_age.2.sd=0.06",
        "fecundity.female_share=0.4",
        "catastrophes.size=0.6",
        "catastrophes.timing=instead",
        "variation.correlation.years=0.1",
        "variation.demographic=true",
        "simulation.seed=2",
        "simulation.pool=1001",
        "simulation.count=past_first_year",
        "mvp.runs=1001",
        "mvp.years=99",
    ],
)
def test_a_changed_key_is_not_answered_from_the_store(simulates, change):
    line = "mvp fish.yaml --risk 0.05 --threshold 50 --catastrophe 0.1"
    simulates(line)
    assert simulates(f"{line} --set {change}", "changed")
    simulates(f"{line} --set {change} --no-cache", "fresh")
    assert contents("changed") == contents("fresh")


def test_a_changed_data_file_is_not_answered_from_the_store(simulates):
    write("fish.yaml", DARTER.replace("by_age: {2: 150, 3: 260, 4: 340}", "data: e.csv") + QUICK)
    write("e.csv", csv_text(tl=[40, 50, 60, 70], eggs=[80, 150, 260, 400]))
    simulates("mvp fish.yaml")
    assert not simulates("mvp fish.yaml")
    before = os.stat("e.csv")
    write("e.csv", csv_text(tl=[40, 50, 60, 70], eggs=[80, 150, 260, 401]))
    os.utime("e.csv", ns=(before.st_atime_ns, before.st_mtime_ns))
    assert simulates("mvp fish.yaml")


def test_a_changed_program_is_not_answered_from_the_store(answers, here):
    shutil.copytree(ROOT / "src/rpa", "copy/rpa", ignore=shutil.ignore_patterns("__pycache__"))
    script = "from rpa.core.store import stored\nstored(lambda: print('worked') or 1)()"

    def works_it_out():
        env = os.environ | {"PYTHONPATH": str(here / "copy")}
        return bool(subprocess.check_output([sys.executable, "-c", script], env=env))

    assert [works_it_out(), works_it_out()] == [True, False]
    with open("copy/rpa/engine/year.py", "a", encoding="utf-8") as file:
        file.write("\n")
    assert works_it_out()


def test_replay_and_no_cache_neither_read_nor_write(simulates, answers, cli):
    simulates("mvp fish.yaml --no-cache", "true")
    assert simulates("replay true")
    assert not answers.exists()
    simulates("mvp fish.yaml")
    for path in answers.glob("?" * 64):  # wrong answers, with right checksums
        if (answer := cache_folder.read(path.name)).size > 1000:
            cache_folder.write(path.name, answer / 2)
    simulates("mvp fish.yaml", "misled")
    assert contents("misled")["mvp.csv"] != contents("true")["mvp.csv"]
    # What that left in memory is passed over too.
    assert rpa.replay("true").run["replay"]["identical"]
    assert cli("mvp fish.yaml --no-cache --no-figures --out fresh").status == 0
    assert contents("fresh") == contents("true")


def test_no_cache_reaches_the_workers_of_a_sweep(cli, answers):
    line = "sweep fish.yaml --vary calibrate.target=1,1.1 --analysis elasticity --jobs 2 --json"
    assert cli(line, "--set", "calibrate.measure=geometric_mean", "--no-cache").tables
    assert not answers.exists()


@pytest.mark.parametrize(
    "damage",
    [
        lambda content: b"",
        lambda content: content[:-8],
        lambda content: content[:-1] + bytes([content[-1] ^ 1]),
    ],
)
def test_damage_only_costs_time(simulates, answers, damage):
    simulates("mvp fish.yaml", "first")
    for path in answers.iterdir():
        path.write_bytes(damage(path.read_bytes()))
    assert simulates("mvp fish.yaml", "second")
    assert not simulates("mvp fish.yaml", "third")
    assert contents("first") == contents("second") == contents("third")


def test_a_store_that_cannot_be_written_only_costs_time(simulates):
    write("cache", "a file, where the folder should be")
    assert simulates("mvp fish.yaml") and simulates("mvp fish.yaml")
    assert json.loads(contents("out")["result.json"])["tables"]["mvp"][0]["mvp"]


def test_an_answer_under_another_key_is_not_taken(answers):
    cache_folder.write(KEY, np.ones(3))
    shutil.copy(answers / KEY, answers / ("1" * 64))
    assert cache_folder.read(KEY).tolist() == [1, 1, 1]
    assert cache_folder.read("1" * 64) is None


def test_objects_are_never_unpickled(answers):
    np.save("objects.npy", np.array([{}]), allow_pickle=True)
    for content in (pickle.dumps(np.ones(3)), (answers.parents[1] / "objects.npy").read_bytes()):
        write(answers / KEY, cache_folder._checksum(KEY, content) + content)
        assert cache_folder.read(KEY) is None


def test_it_stays_within_its_size_and_keeps_what_is_in_use(answers, monkeypatch):
    monkeypatch.setattr(cache_folder, "MOST_BYTES", 2**20)
    left_by_a_kill = write(answers / f"{KEY}.{'a' * 32}", bytes(50_000))
    os.utime(left_by_a_kill, (0, 0))
    foreign = write(answers / "notes.txt", "mine")
    cache_folder.write(KEY, np.ones(5000))
    for number in range(1, 100):
        cache_folder.write(f"{number:064x}", np.full(5000, float(number)))
        os.utime(answers / f"{number:064x}", (number, number))
        assert sum(map(len, contents(answers).values())) <= 2**20
    assert cache_folder.read(KEY) is not None
    assert cache_folder.read(f"{1:064x}") is None
    assert foreign.exists() and not left_by_a_kill.exists()


def test_those_who_share_it_see_a_whole_answer_or_none(answers, monkeypatch):
    monkeypatch.setattr(cache_folder, "MOST_BYTES", 2**20)

    def write_and_read(turn):
        number = turn % 25
        cache_folder.write(f"{number:064x}", np.full(5000, number))
        found = cache_folder.read(f"{number:064x}")
        return None if found is None else found.tolist() == [number] * 5000

    with ThreadPoolExecutor(4) as users:  # it takes no lock, so threads meet as processes do
        assert set(users.map(write_and_read, range(400))) - {None} == {True}
