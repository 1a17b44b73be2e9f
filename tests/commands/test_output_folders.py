"""Outputs are replaced whole or not at all, and nothing else is touched."""

import errno
import json
import os
import random
import shutil
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from itertools import count, cycle
from pathlib import Path

import pytest
from support import DARTER, QUICK, contents, wait_until, write

import rpa
from rpa.output.folder import MANIFEST, exchange, replace_folder, stand_in

OLD, NEW = {"a.csv": b"old", "b.csv": b"old"}, {"a.csv": b"new", "c.csv": b"new"}
FOREIGN = {".DS_Store": b"view", "notes/2024/field.txt": b"mine"}
# The command, which also leaves a file once it has simulated some runs.
TELLS_WHEN_UNDER_WAY = """
from rpa.cli.main import main
from rpa.engine import batches
share_out = batches.share_out
def telling(work, *more):
    if len(work) > 400:
        work.popleft()()
        open("started", "w").close()
    share_out(work, *more)
batches.share_out = telling
main()
"""
forks = pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork and SIGKILL")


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

    monkeypatch.setattr(os, "fsync", sync)
    outcome = cli("mvp darter.yaml --no-figures --out out --seed 2")
    assert (outcome.status, "No space left" in outcome.err) == (1, True)
    assert contents("out") == before


def test_bad_input_leaves_the_earlier_result(cli):
    write("darter.yaml", DARTER + QUICK)
    cli("mvp darter.yaml --no-figures --out out")
    before = contents("out")
    assert cli("mvp darter.yaml --out out --set calibrate.target=50").status == 2
    assert contents("out") == before


def shared_folder(out):
    replace_folder(out, OLD)
    for name, content in FOREIGN.items():
        write(out / name, content)
    (out / "shortcut").symlink_to("notes")
    return out


def foreign_files_are_in(out):
    there = all((out / name).read_bytes() == content for name, content in FOREIGN.items())
    return there and os.readlink(out / "shortcut") == "notes"


def csv_files(out):
    return {path.name: path.read_bytes() for path in out.glob("*.csv")}


def in_a_child(work):
    if child := os.fork():
        return child
    try:
        work()
        os._exit(0)
    finally:
        os._exit(1)


def killed_at(step, out, files):
    """Whether a run died before its nth use of the system, rather than finishing."""
    steps = count()

    def hook(event, arguments):
        if event.startswith(("os.", "open", "ctypes.dlopen")) and next(steps) == step:
            os._exit(9)

    def run():
        sys.addaudithook(hook)
        replace_folder(out, files)

    status = os.waitstatus_to_exitcode(os.waitpid(in_a_child(run), 0)[1])
    assert status in (0, 9)
    return status == 9


def refuse(*arguments, **options):
    raise PermissionError(errno.EACCES, "Permission denied")


@pytest.fixture(params=["exchange", "working folder", "no links", "renames", "closed parent"])
def system(request, monkeypatch):
    """Each kind of place that an output folder can be in."""
    monkeypatch.setattr(os, "fsync", lambda descriptor: None)  # slow, and no matter to a kill
    if request.param == "no links":
        monkeypatch.setattr(os, "link", refuse)
    if request.param == "renames":
        monkeypatch.setattr(exchange, "_in_one_step", lambda one, other: False)
    if request.param == "closed parent":
        monkeypatch.setattr(os, "access", lambda path, mode: Path(path).name == "out")
    return request.param


@pytest.fixture
def out(here, system, monkeypatch):
    (here / "out").mkdir()
    if system == "working folder":
        monkeypatch.chdir(here / "out")
    return shared_folder(here / "out")


@forks
@pytest.mark.parametrize("system", ["exchange", "renames", "closed parent"], indirect=True)
def test_a_kill_at_any_step_leaves_one_result_and_loses_nothing(out, system):
    seen = []
    for step in count():
        if not killed_at(step, out, NEW):
            break
        seen.append(left := csv_files(out))
        if system == "closed parent":
            assert left.items() <= OLD.items() or left.items() <= NEW.items()
        elif system == "exchange" or out.exists():
            assert left in (OLD, NEW)
            assert foreign_files_are_in(out)
        replace_folder(out, OLD)
        assert csv_files(out) == OLD
        assert foreign_files_are_in(out)
    assert OLD in seen and NEW in seen
    assert csv_files(out) == NEW
    assert not list(out.parent.rglob("*.rpa-work*"))


@forks
def test_real_kills_at_random_moments_leave_a_whole_folder(here):
    out, moments = shared_folder(here / "out"), random.Random(1)

    def write_for_ever():
        for files in cycle([NEW, OLD]):
            replace_folder(out, files)

    for _ in range(int(os.environ.get("RPA_TEST_KILLS", 15))):
        child = in_a_child(write_for_ever)
        time.sleep(moments.uniform(0, 0.06))
        os.kill(child, signal.SIGKILL)
        assert os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]) == -signal.SIGKILL
        assert csv_files(out) in (OLD, NEW)
        assert foreign_files_are_in(out)


def test_the_folder_and_other_people_s_files_stay_the_very_same(out, system):
    paths = [out, out / "notes", out / ".DS_Store"]
    before = [path.stat().st_ino for path in paths]
    replace_folder(Path() if system == "working folder" else out, NEW)
    assert csv_files(out) == NEW
    assert [path.stat().st_ino for path in paths] == before


def test_a_tree_too_large_to_link_is_left_where_it_is(here, monkeypatch):
    monkeypatch.setattr(stand_in, "MOST_ENTRIES", 2)
    replace_folder(out := shared_folder(here / "out"), NEW)
    assert csv_files(out) == NEW
    assert foreign_files_are_in(out)


@pytest.mark.parametrize("moment", [0, 1], ids=["before the stand-in", "into the stand-in"])
def test_what_is_saved_during_the_write_is_kept(here, monkeypatch, moment):
    out, calls = shared_folder(here / "out"), count()
    replace_folder(out, {"report.docx": b"first"})

    def save_then_exchange(*paths):
        if next(calls) == moment:
            write(out / "notes/new/late.txt", "late")
            write(here / "draft", "saved again").replace(out / ".DS_Store")
            write(here / "draft", "with comments").replace(out / "report.docx")
        exchange.exchange(*paths)

    monkeypatch.setattr(stand_in, "exchange", save_then_exchange)
    replace_folder(out, {"report.docx": b"second"})
    assert (out / "notes/new/late.txt").read_text() == "late"
    assert (out / ".DS_Store").read_text() == "saved again"
    assert {path.read_bytes() for path in out.glob("*.docx")} == {b"with comments", b"second"}


@forks
def test_mending_after_a_kill_does_not_undo_what_the_user_did_since(here):
    out = shared_folder(here / "out")
    for step in count(step=3):
        assert killed_at(step, out, NEW)
        if csv_files(out) == NEW:
            break
        replace_folder(out, OLD)
    shutil.rmtree(out / "notes")
    write(here / "draft", "saved again").replace(out / ".DS_Store")
    replace_folder(out, NEW)
    assert {path.name for path in out.iterdir()} == {*NEW, MANIFEST, ".DS_Store", "shortcut"}
    assert (out / ".DS_Store").read_text() == "saved again"


@forks
@pytest.mark.parametrize("system", ["renames"], indirect=True)
def test_a_folder_made_anew_after_a_kill_gets_its_files_back(out):
    for step in count():
        assert killed_at(step, out, NEW)
        if not out.exists():
            break
        replace_folder(out, OLD)
    write(out / "later.txt", "later")
    replace_folder(out, NEW)
    assert foreign_files_are_in(out)
    assert (csv_files(out), (out / "later.txt").read_text()) == (NEW, "later")


@pytest.mark.parametrize("held", ["a.csv", "report.docx"])
def test_a_locked_file_stops_the_run_with_everything_untouched(out, monkeypatch, held):
    def snapshot():
        return {path: path.read_bytes() for path in out.rglob("*") if path.is_file()}

    def as_on_windows(action):
        def act(source, *more, **options):
            if os.path.lexists(source) and os.path.samestat(os.lstat(source), locked):
                refuse()
            return action(source, *more, **options)

        return act

    replace_folder(out, OLD | {"report.docx": b"first"})
    write(out / "report.docx", "with comments")
    before, locked = snapshot(), (out / held).stat()
    with monkeypatch.context() as patch:
        for name in ("rename", "replace", "unlink"):
            patch.setattr(os, name, as_on_windows(getattr(os, name)))
        with pytest.raises(rpa.InputError, match=f"{held} is open in another program"):
            replace_folder(out, NEW | {"report.docx": b"second"})
    assert snapshot() == before
    replace_folder(out, NEW | {"report.docx": b"second"})
    assert {path.read_bytes() for path in out.glob("*.docx")} == {b"with comments", b"second"}


@pytest.mark.parametrize("marker", ["~$report.docx", ".~lock.report.docx#"])
def test_a_document_marked_as_open_stops_the_run(here, marker):
    replace_folder(here / "out", {"report.docx": b"first"})
    write(f"out/{marker}", "")
    before = contents("out")
    with pytest.raises(rpa.InputError, match="is marked as open"):
        replace_folder(here / "out", {"report.docx": b"second"})
    assert contents("out") == before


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
        [sys.executable, "-c", TELLS_WHEN_UNDER_WAY, *line.split()],
        stderr=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    try:
        wait_until(lambda: Path("started").exists() or running.poll() is not None)
        assert running.poll() is None
        running.send_signal(signal.SIGINT)
        _, errors = running.communicate(timeout=60)
    finally:
        running.kill()
    assert (running.returncode, errors) == (130, b"")
    assert contents("out") == before


def test_a_record_replays_without_its_files_and_tells_of_a_difference(cli, here):
    cli("elasticity simulated_dace --no-figures --out out --set survival.data.weighted=true")
    record = json.loads((here / "out" / "result.json").read_text(encoding="utf-8"))
    record["run"] |= {"file": "gone.yaml", "folder": "gone"}
    assert "gave the same tables" in cli("replay", write("moved.json", json.dumps(record))).words
    record["tables"]["summary"][0]["lambda"] += 1e-8
    outcome = cli("replay", write("edited.json", json.dumps(record)))
    assert (outcome.status, "differs from the stored run in: summary" in outcome.words) == (1, True)


def test_a_folder_that_takes_no_files_is_refused_before_any_work(cli, monkeypatch):
    def refuse(**_):
        raise FileNotFoundError

    monkeypatch.setattr("rpa.output.folder.places.TemporaryFile", refuse)
    assert cli("check bull_trout --out somewhere").status == 2
