"""Work that is shared among cores gives the same bytes, and long work shows its progress."""

import os
import subprocess
import sys

import pytest
from support import DARTER, QUICK, RPA, contents, process, write

linux = pytest.mark.skipif(sys.platform != "linux", reason="processes are copied on Linux only")

SCENARIOS = """\
scenarios:
  a: {calibrate: {target: 1}}
  b: {calibrate: {target: 1}, set: {variation.correlation.years: 0.4, mvp.runs: 12000}}
  c: {calibrate: {target: 1}, set: {catastrophes.size: beta, mvp.runs: 5000}}
"""
SHARED_OUT = """
import os
from rpa.core.cores import forking, side_by_side
from rpa.core.errors import InputError

def work(item):
    if item > 3:
        raise InputError(f"bad {item}")
    return item, os.getpid() == parent

parent = os.getpid()
print(list(side_by_side(work, range(2), alone_for=0)))
with forking():
    print(list(side_by_side(work, range(2), alone_for=0)))
    try:
        list(side_by_side(work, range(9), alone_for=0))
    except InputError as error:
        print(error)
"""


def test_scenarios_and_figures_have_the_same_bytes_on_any_number_of_cores(here):
    write("fish.yaml", DARTER + QUICK + SCENARIOS)
    for cores in "13":
        done = process(f"mvp fish.yaml --out {cores}", NUMBA_NUM_THREADS=cores)
        assert done.returncode == 0, done.stderr
    assert contents("1") == contents("3")


@linux
def test_only_the_command_is_copied_and_the_first_error_is_the_one_raised():
    env = os.environ | {"NUMBA_NUM_THREADS": "2"}
    printed = subprocess.check_output([sys.executable, "-c", SHARED_OUT], env=env, text=True)
    assert printed.splitlines() == ["[(0, True), (1, True)]", "[(0, False), (1, False)]", "bad 4"]


@linux
def test_progress_shows_in_a_terminal_and_not_in_a_log(cli):
    write("fish.yaml", DARTER + QUICK + SCENARIOS)
    line, shown = "elasticity fish.yaml --no-figures", b""
    screen, terminal = os.openpty()
    env = os.environ | {"TERM": "xterm"}
    with subprocess.Popen([*RPA, *line.split()], stdout=terminal, stderr=terminal, env=env):
        os.close(terminal)
        with pytest.raises(OSError):  # which is how a terminal ends
            while True:
                shown += os.read(screen, 4096)
    os.close(screen)
    assert b"Assessing the scenarios" in shown
    assert "Assessing" not in cli(line).words
