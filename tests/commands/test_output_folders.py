"""Outputs are replaced whole or not at all, and nothing else is touched."""

import errno
import json
import os
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from support import DARTER, QUICK, RPA, contents, write

import rpa
from rpa.output import folder
from rpa.output.folder import MANIFEST, replace_folder

OLD, NEW = {"a.csv": b"old", "b.csv": b"old"}, {"a.csv": b"new", "c.csv": b"new"}
# Dies without warning at the nth write, rename or removal.
KILLED = f"""
import os, sys
from pathlib import Path
from rpa.output.folder import replace_folder
left = int(sys.argv[1])
def hook(event, arguments):
    global left
    if event in ("os.rename", "os.remove") or event == "open" and "w" in str(arguments[1]):
        left -= 1
        if left < 0:
            os._exit(9)
sys.addaudithook(hook)
replace_folder(Path("out"), {NEW})
"""


def results(path="out"):
    return {name: content for name, content in contents(path).items() if name.endswith(".csv")}


def test_its_own_stale_files_go_and_other_people_s_stay(here):
    replace_folder(here / "out", OLD)
    write("out/notes.txt", "mine")
    replace_folder(here / "out", NEW)
    assert set(contents("out")) == {*NEW, "notes.txt", MANIFEST}
    assert results() == NEW


def test_a_file_that_it_did_not_write_is_never_overwritten(here):
    write("out/a.csv", "mine")
    with pytest.raises(rpa.InputError, match="rpa did not write it"):
        replace_folder(here / "out", NEW)
    assert contents("out") == {"a.csv": b"mine"}


def test_a_word_file_that_a_reviewer_edited_is_kept(here):
    replace_folder(here / "out", {"report.docx": b"first"})
    write("out/report.docx", "with comments")
    for content in (b"second", b"third"):
        replace_folder(here / "out", {"report.docx": content})
    assert {path.read_bytes() for path in here.glob("out/*.docx")} == {b"with comments", b"third"}


def test_a_full_disk_leaves_the_earlier_result(cli, monkeypatch):
    write("darter.yaml", DARTER + QUICK)
    cli("mvp darter.yaml --no-figures --out out")
    before, room = contents("out"), iter(range(3))

    def sync(descriptor):
        if next(room, None) is None:
            raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(folder.os, "fsync", sync)
    outcome = cli("mvp darter.yaml --no-figures --out out --seed 2")
    assert (outcome.status, "No space left" in outcome.err) == (1, True)
    assert contents("out") == before


def test_bad_input_leaves_the_earlier_result(cli):
    write("darter.yaml", DARTER + QUICK)
    cli("mvp darter.yaml --no-figures --out out")
    before = contents("out")
    assert cli("mvp darter.yaml --out out --set calibrate.target=50").status == 2
    assert contents("out") == before


@pytest.mark.parametrize("shared_with_other_files", [False, True])
def test_a_kill_at_any_step_never_mixes_results(here, shared_with_other_files):
    for step in range(30):
        replace_folder(here / "out", OLD)
        assert results() == OLD
        if shared_with_other_files:
            write("out/notes.txt", "mine")
        status = subprocess.run([sys.executable, "-B", "-c", KILLED, str(step)]).returncode
        left = results() if Path("out").exists() else {}
        assert len(set(left.values())) <= 1
        assert left in (OLD, NEW, {}) or shared_with_other_files
        if status == 0:
            break
    assert (status, step > 4, results()) == (0, True, NEW)


def test_overlapping_runs_never_mix_results(here):
    def run(number):
        replace_folder(here / "out", dict.fromkeys(OLD, b"%d" % number))

    with ThreadPoolExecutor(4) as pool:
        list(pool.map(run, range(24)))
    assert set(results()) == set(OLD)
    assert len(set(results().values())) == 1


@pytest.mark.skipif(os.name == "nt", reason="Windows has no SIGINT to send")
def test_ctrl_c_leaves_the_earlier_result(cli):
    cli("mvp black_redhorse --runs 1000 --no-figures --out out")
    before = contents("out")
    line = "mvp black_redhorse --runs 2000000 --years 1000 --out out"
    running = subprocess.Popen(
        [*RPA, *line.split()],
        stderr=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    time.sleep(4)
    running.send_signal(signal.SIGINT)
    assert b"Traceback" not in running.communicate(timeout=60)[1]
    assert running.returncode != 0
    assert contents("out") == before


def test_a_record_replays_without_its_files_and_tells_of_a_difference(cli, here):
    cli("elasticity simulated_dace --no-figures --out out --set survival.data.weighted=true")
    record = json.loads((here / "out" / "result.json").read_text(encoding="utf-8"))
    record["run"] |= {"file": "gone.yaml", "folder": "gone"}
    assert "gave the same tables" in cli("replay", write("moved.json", json.dumps(record))).words
    record["tables"]["summary"][0]["lambda"] += 1e-9
    outcome = cli("replay", write("edited.json", json.dumps(record)))
    assert (outcome.status, "differs from the stored run in: summary" in outcome.words) == (1, True)
