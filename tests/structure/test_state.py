"""No result depends on an earlier call, on the machine, or on a damaged cache."""

import json
import os
import shutil
import subprocess
import sys
from collections import deque

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import DARTER, QUICK, ROOT, contents, csv_text, species, write

import rpa
from rpa.core import store
from rpa.engine.batches import share_out
from rpa.wording import Message

CHANGES = [
    {},
    {"survival.by_age.3": 0.3},
    {"max_growth.rate": 1.5, "density.curve": "beverton_holt"},
    {"max_growth.rate": 2.5, "density.curve": "beverton_holt"},
    {"variation.demographic": True, "mvp.threshold": 5, "mvp.catastrophe": 0.1},
    {"catastrophes.size": 0.7},
]
CALLS = [
    ("mvp", {"risk": 0.05, "years": 20}),
    ("mvp", {"risk": 0.01, "years": 20}),
    ("mapv", {"years": 20}),
    ("harm", {}),
    ("check", {}),
]
FRESH = {}


def fresh(change, call):
    if (change, call) not in FRESH:
        store.forget()
        name, options = CALLS[call]
        fish = species(DARTER + QUICK, CHANGES[change])
        FRESH[change, call] = getattr(rpa, name)(fish, **options)
    return FRESH[change, call]


@settings(max_examples=15)
@given(
    st.lists(
        st.tuples(st.integers(0, len(CHANGES) - 1), st.integers(0, len(CALLS) - 1)),
        min_size=2,
        max_size=6,
    )
)
def test_any_order_of_calls_gives_what_fresh_calls_give(order):
    expected = [fresh(*step) for step in order]
    fish = species(DARTER + QUICK)
    copies = [fish.changed(change) for change in CHANGES]
    for (change, call), wanted in zip(order, expected, strict=True):
        name, options = CALLS[call]
        result = getattr(rpa, name)(copies[change], **options)
        assert (result.tables, result.notes) == (wanted.tables, wanted.notes)
        result.run["input"]["survival"]["by_age"]["1"] = 0.5  # nothing of a result is shared


@pytest.fixture
def fitted(here):
    eggs = [80, 150, 260, 400, 60, 140, 230, 390]
    write("data/eggs.csv", csv_text(tl=[40, 50, 60, 70] * 2, eggs=eggs, site=[*"aaaabbbb"]))
    text = DARTER.replace("by_age: {2: 150, 3: 260, 4: 340}", "data: eggs.csv")
    return write("data/fish.yaml", text + QUICK).resolve()


def test_a_changed_copy_leaves_the_original_its_own_fits(fitted):
    fish = rpa.load(fitted)
    rpa.fit(fish.changed({"fecundity.data.where": "site=a"}), runs=100)
    assert [row["n"] for row in rpa.fit(fish, runs=100).tables["fits"]] == [8]


def test_a_changed_copy_shares_no_value_with_its_caller():
    values = {"1": 0.02, "2-4": 0.4}
    fish = species().changed({"survival.by_age": values})
    values["1"] = 0.9
    assert rpa.check(fish.changed({"name": "Again"})).tables["life_history"][0]["survival"] == 0.02


def test_numpy_numbers_and_whole_number_keys_can_be_set():
    changes = {"survival.by_age": {1: np.float32(0.25), "2-4": np.float64(0.5)}}
    fish = species(changes=changes | {"mvp.years": np.arange(10, 30, 10)})
    result = rpa.check(fish)
    assert [row["survival"] for row in result.tables["life_history"]] == [0.25, 0.5, 0.5, 0.5, 0]
    assert json.loads(result.to_json())["run"]["resolved"]["mvp"]["years"] == [10, 20]


@pytest.mark.parametrize("elsewhere", [False, True])
def test_nothing_of_the_machine_is_in_a_result_and_it_replays(
    cli, fitted, here, monkeypatch, elsewhere
):
    if elsewhere:
        monkeypatch.chdir(write("other/file", "").parent)
    matrix = write(here / "data/matrix.csv", "a,b\n0,2\n0.3,0.5\n")
    lines = ["fit --runs 100", "sweep --vary survival.by_age.3=0.5,7", "elasticity"]
    for line, subject in zip(lines, [fitted, fitted, matrix], strict=True):
        assert cli(line, subject, "--no-figures", "--out", here / "data/out").status == 0
        assert not any(here.name.encode() in file for file in contents(here / "data/out").values())
        assert cli("replay", here / "data/out").status == 0


def test_replay_allows_for_another_processor_and_for_new_wording(here):
    rpa.harm(species(DARTER + QUICK)).save("out", figures=False)
    record = json.loads((here / "out/result.json").read_text(encoding="utf-8"))
    record["tables"]["chronic"][0]["advice"] = "As it was once put."
    record["tables"]["summary"][0]["lambda"] *= 1 + 1e-13
    assert rpa.replay(write("near.json", json.dumps(record))).run["replay"]["identical"]
    record["tables"]["chronic"][0]["exact"] *= 1 + 1e-7
    assert rpa.replay(write("far.json", json.dumps(record))).run["replay"]["differing"] == [
        "chronic"
    ]


def test_findings_hold_messages_and_a_result_holds_text():
    fish = species(DARTER + QUICK)
    found, result = rpa.harm.__wrapped__(fish), rpa.harm(fish)
    assert (
        {type(note) for note in found.notes}
        == {type(found.tables["chronic"][0]["advice"])}
        == {Message}
    )
    assert (
        {type(note) for note in result.notes}
        == {type(result.tables["chronic"][0]["advice"])}
        == {str}
    )


def test_the_store_refuses_what_could_hide_state():
    with pytest.raises(TypeError, match="not plain data"):
        store.fingerprint((1, object()))


def test_a_batch_s_own_error_is_raised():
    with pytest.raises(IndexError):
        share_out(deque([list, lambda: [][0], list]))


KERNEL = """
import numpy as np
from rpa.engine.compiling import compiled
@compiled
def size_of(values):
    return values.itemsize
if __name__ == "__main__":
    print(size_of(np.zeros(1, np.int8)), size_of(np.zeros(1, np.int64)))
"""


def test_a_damaged_or_crossed_cache_of_compiled_code_only_costs_a_compilation(here):
    def printed():
        env = os.environ | {"NUMBA_CACHE_DIR": str(here / "cache")}
        return subprocess.run([sys.executable, script], env=env, capture_output=True).stdout.split()

    script = write("kernel.py", KERNEL)
    assert printed() == [b"1", b"8"]
    first, second = sorted(here.glob("cache/**/*.nbc"))
    shutil.copy(first, second)  # as two processes that compile at once can leave it
    assert printed() == [b"1", b"8"]
    for pattern in ("*.nbc", "*.nbi"):
        for path in here.glob(f"cache/**/{pattern}"):
            path.write_bytes(b"")
        assert printed() == [b"1", b"8"]


def test_a_type_checker_knows_the_public_functions(here):
    script = write("use.py", 'import rpa\nrpa.mvp(rpa.load("x"), runs="many").save("out")\n')
    command = [sys.executable, "-m", "mypy", script.resolve()]
    said = subprocess.run(command, cwd=ROOT, capture_output=True, encoding="utf-8").stdout
    assert 'Argument "runs"' in said
    assert "Found 1 error" in said
