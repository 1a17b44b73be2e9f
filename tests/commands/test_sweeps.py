"""Sweeps over a grid and over what is not known, here and on other processes."""

import socket
import subprocess
import sys

import numpy as np
import pytest
from distributed import Client
from pytest import approx
from scipy import stats
from support import (
    DARTER,
    QUICK,
    RPA,
    annual,
    contents,
    each,
    one,
    process,
    species,
    wait_until,
    write,
)

import rpa
from rpa.analyses.sweep import grid, sobol

SWEEP = "sweep darter.yaml --no-figures --vary survival.by_age.3=0.3:0.69:0.01 --runs 30000 --out"
UNSURE = """\
uncertainty:
  draws: 32
  runs: 2000
  inputs:
    survival.by_age.1.median: {uniform: [0.01, 0.04]}
    survival.by_age.1.sdlog: {uniform: [0.1, 1]}
  names: {survival.by_age.1.sdlog: the spread of first-year survival}
"""


def test_each_point_is_the_plain_analysis_on_the_same_random_numbers():
    fish = species(DARTER + QUICK)
    result = rpa.sweep(fish, {"survival.by_age.3": [0.3, 0.6], "fecundity.by_age.2": [100, 200]})
    point = {"survival.by_age.3": 0.6, "fecundity.by_age.2": 100}
    plain = rpa.mvp(fish.changed(point)).tables["mvp"]
    assert result.rows("sweep", **point) == [point | row | {"error": None} for row in plain]
    assert len(result.tables["sweep"]) == 4 * len(plain)


@pytest.mark.parametrize("analysis", ["mapv", "elasticity", "harm", "recovery", "harvest"])
def test_any_analysis_can_be_swept(cli, here, analysis):
    write("darter.yaml", DARTER + QUICK + "weight: {power: {a: 1e-5, b: 3}}")
    stock = "density={max_survival: 0.06, spawners: 1000}"
    outcome = cli(
        f"sweep darter.yaml --analysis {analysis} --vary survival.by_age.3=0.3,0.6 --out out --set",
        stock,
    )
    assert "Over 2 points of survival.by_age.3" in outcome.words
    assert (here / "out" / "sweep.png").is_file()


def test_a_key_that_changes_nothing_is_said_to(cli):
    write("darter.yaml", DARTER + QUICK)
    words = cli("sweep darter.yaml --analysis harm --vary max_growth.rate=1.2,1.6,2").words
    assert "Over 3 points" in words
    assert "Every point gave the same answer" in words


def test_a_point_that_fails_is_a_row_with_its_reason():
    vary = {"calibrate.target": [1, 50, -1]}
    errors = [
        row["error"]
        for row in rpa.sweep(
            annual(0.1).changed(
                {"calibrate.lever": "m0", "mvp.threshold": 2, "mvp.catastrophe": 0}
            ),
            vary,
            runs=1000,
        ).tables["sweep"]
    ]
    assert errors[0] is None
    assert "the nearest that it can reach" in errors[1]
    assert "must be at least 0.01" in errors[2]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("--vary forms.small.shar=0,1", "Did you mean share?"),
        ("--vary forms.small.share=0:1:1e-9", "a grid must have 1 to 10,000"),
        ("--vary simulation.seed=1:1000:1 --vary forms.small.share=0:1:0.01", "101,000 points"),
        ("--vary forms.small.share=0,1 --analysis mvpp", "Did you mean mvp?"),
        ("--vary forms.small.share=0,1 --jobs 0", "Give 1 to 256"),
        ("", "either --vary or --uncertainty"),
    ],
)
def test_a_bad_sweep_is_refused_before_any_work(cli, monkeypatch, options, message):
    monkeypatch.setattr(grid, "evaluate", None)
    outcome = cli(f"sweep bull_trout {options}")
    assert (outcome.status, message in outcome.words) == (2, True)


def test_a_stopped_sweep_resumes(here, monkeypatch):
    fish, vary = species(DARTER + QUICK), {"survival.by_age.3": [0.3, 0.4, 0.5, 0.6, 0.7]}
    whole, calls, original = rpa.sweep(fish, vary), [], grid.evaluate

    def evaluate(*arguments):
        calls.append(arguments)
        if len(calls) == 4:
            raise KeyboardInterrupt
        return original(*arguments)

    monkeypatch.setattr(grid, "evaluate", evaluate)
    with pytest.raises(KeyboardInterrupt):
        rpa.sweep(fish, vary, journal="journal")
    assert rpa.sweep(fish, vary, journal="journal").tables == whole.tables
    assert (len(calls), (here / "journal").exists()) == (6, False)


@pytest.fixture
def cluster(tmp_path_factory):
    """A scheduler and two workers on loopback, in a folder that has none of the sweep's files."""
    with socket.socket() as free:
        free.bind(("127.0.0.1", 0))
        port = free.getsockname()[1]
    address, local = f"tcp://127.0.0.1:{port}", "--host 127.0.0.1 --no-dashboard"
    local += " --dashboard-address 127.0.0.1:0"
    lines = [f"scheduler --port {port}", *[f"worker {address} --nthreads 1 --no-nanny"] * 2]
    processes = [
        subprocess.Popen(
            [sys.executable, "-m", "dask", *f"{line} {local}".split()],
            cwd=tmp_path_factory.mktemp("elsewhere"),
            stderr=subprocess.DEVNULL,
        )
        for line in lines
    ]
    try:
        with Client(address, timeout=120) as client:
            client.wait_for_workers(2, timeout=120)
        yield address, processes[1]
    finally:
        for each_process in processes:
            each_process.kill()
            each_process.wait()


def test_the_same_bytes_from_one_process_two_and_a_cluster_that_loses_a_worker(cli, here, cluster):
    address, worker = cluster
    write("eggs.csv", "tl,eggs\n40,80\n50,150\n60,260\n70,400\n")
    write(
        "darter.yaml", DARTER.replace("by_age: {2: 150, 3: 260, 4: 340}", "data: eggs.csv") + QUICK
    )
    assert cli(SWEEP, "one").status == 0
    assert process(f"{SWEEP} two --jobs 2").returncode == 0
    running = subprocess.Popen([*RPA, *SWEEP.split(), "cluster", "--quiet", "--scheduler", address])
    journal = here / ".cluster.rpa-journal"
    wait_until(lambda: journal.exists() and journal.read_bytes().count(b"\n") >= 4)
    worker.kill()
    assert journal.read_bytes().count(b"\n") < 40
    assert running.wait(timeout=120) == 0
    assert contents("one") == contents("two") == contents("cluster")


def test_sobol_indices_of_the_ishigami_function():
    x = 2 * np.pi * np.array(sobol.design([1, 1, 1], 4096, seed=1)) - np.pi
    values = np.sin(x[:, 0]) + 7 * np.sin(x[:, 1]) ** 2 + 0.1 * x[:, 2] ** 4 * np.sin(x[:, 0])
    (first, _), (total, _) = sobol.indices(np.stack([values, 5 + values**2], axis=1))
    assert first == approx([0.314, 0.442, 0], abs=0.02)
    assert total == approx([0.558, 0.442, 0.244], abs=0.02)


def test_intervals_and_shares_for_a_growth_that_is_a_product_of_lognormals():
    unsure = {
        "survival.by_age.1": {"median": 0.01, "sdlog": 0.03},
        "fecundity.by_age.1": {"median": 300, "sdlog": 0.04},
    }
    settings = {"inputs": unsure, "draws": 128, "runs": 1000}
    fish = annual(0.01, 300, uncertainty=settings, simulation={"pool": 1000}, mvp={"runs": 1000})
    result = rpa.sweep(fish, uncertainty=True)
    shares = each(result, "ranking", "total", "input", unsure, quantity="lambda")
    assert shares == approx([9 / 25, 16 / 25], abs=0.03)
    bounds = stats.lognorm(0.05, scale=1.5).interval(0.95)
    (growth,), (harm,) = (result.rows("uncertainty", quantity=name) for name in ("lambda", "harm"))
    assert [growth["lower"], growth["upper"]] == approx(bounds, rel=0.01)
    assert harm["median"] == approx(1 / 1.5 - 1, abs=0.005)


def test_the_ranking_names_what_matters_and_what_calibration_overwrites(cli, here):
    write("darter.yaml", DARTER.replace("0.02", "{median: 0.02, sdlog: 0.5}") + QUICK + UNSURE)
    words = cli("sweep darter.yaml --uncertainty --out out").words
    assert "The spread of first-year survival accounts for most of the uncertainty in MVP" in words
    assert "survival.by_age.1.median has no effect on MVP, because calibration overwrites" in words
    assert {"ranking.png", "choices.png", "averaged.csv"} <= set(contents("out"))


def test_an_input_that_calibration_overwrites_is_ranked_though_nothing_else_is_unknown():
    key = "survival.by_age.1.median"
    fish = species(DARTER.replace("0.02", "{median: 0.02, sdlog: 0.5}") + QUICK).changed(
        {"uncertainty.inputs": {key: {"median": 0.02, "sdlog": 0.3}}}
    )
    (row,) = rpa.sweep(fish, uncertainty=True).rows("ranking", quantity="mvp")
    assert (row["input"], row["total"], row["overwritten"]) == (key, 0, True)


def test_with_no_uncertainty_the_plain_result_returns():
    fish = species(DARTER + QUICK)
    result, plain = rpa.sweep(fish, uncertainty=True), rpa.mvp(fish).tables["mvp"][0]["mvp"]
    (row,) = result.rows("uncertainty", quantity="mvp")
    assert row["lower"] == row["upper"] == one(result, "averaged", "mvp") == plain


def test_no_range_counts_both_as_uncertainty_and_as_variation():
    twice = "uncertainty: {inputs: {survival.by_age.2: {uniform: [0.3, 0.5]}}}"
    with pytest.raises(rpa.InputError, match="counted twice"):
        rpa.sweep(species(DARTER + twice), uncertainty=True)
