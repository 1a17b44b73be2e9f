"""Speed and memory, as ratios within one run: python benchmarks/run.py [SECTION ...]"""

import json
import os
import subprocess
import sys
import tempfile
import time
from functools import cache
from pathlib import Path

import baselines
import numpy as np

import rpa
from rpa.core import store
from rpa.fitting.estimates import Bootstrap
from rpa.fitting.growth import fit_growth
from rpa.footing.footing import Purpose, footing_of
from rpa.footing.planner import Planner
from rpa.model.model import Model
from rpa.model.sensitivity import drawn_elasticities
from rpa.simulation.running import run as simulate
from rpa.viability.study import Question, Viability

RUNS, YEARS = 50_000, 100
# Runs a command, then says how much memory it took and which heavy libraries it loaded.
PROBE = """
import atexit, json, re, sys
def tell():
    try:
        peak = int(re.search(r"VmHWM:\\s*(\\d+)", open("/proc/self/status").read())[1]) / 1024
    except OSError:
        peak = float("nan")
    heavy = [name for name in ("numba", "scipy", "matplotlib") if name in sys.modules]
    print("\\n" + json.dumps([peak, heavy]), file=sys.stderr)
atexit.register(tell)
from rpa.cli.main import main
main()
"""


def seconds(work, repeats=3):
    """The best of a few, as other load only ever adds time."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


def command(line, repeats=1, **environment):
    """Seconds, peak MB and heavy libraries of a whole command."""
    done = []

    def run():
        arguments = [sys.executable, "-c", PROBE, *line.split()]
        env = os.environ | environment
        done.append(subprocess.run(arguments, capture_output=True, check=True, env=env))

    return seconds(run, repeats), *json.loads(done[-1].stderr.splitlines()[-1])


def show(what, value, aim, detail=""):
    sign, bound = aim.split()
    met = value >= float(bound) if sign == ">=" else value <= float(bound)
    print(f"{what:<58}{value:>8.3g}  {aim:<8}{'met' if met else 'MISSED':<7}{detail}", flush=True)


def versus(what, slow, fast, aim):
    show(what, slow / fast, aim, f"{slow:.3g} s / {fast:.3g} s")


@cache
def redhorse():
    planner = Planner(footing_of(rpa.load("black_redhorse").scenario("base"), Purpose.PROJECTION))
    matrices, chance = baselines.dense_matrices(planner.model.pool), planner.yearly(0.15)

    def dense():
        random = np.random.default_rng(1)
        picks = random.integers(len(matrices), size=(YEARS, RUNS))
        spared = np.where(random.random((YEARS, RUNS)) < chance, 0.5, 1.0)
        baselines.dense_lowest(matrices, planner.start, planner.model.counted, picks, spared)

    return planner, chance, seconds(dense)


def engine():
    planner, _, dense = redhorse()

    def each(runs, times):
        def work():
            for _ in range(times):
                simulate(planner.plan(runs, [YEARS], [0.15]))

        return seconds(work, 1) / times

    # Timed in turn and over equal spans, as a short span is likelier to find the machine quiet.
    once, tenfold = np.min([(each(RUNS, 10), each(10 * RUNS, 1)) for _ in range(8)], axis=0)
    versus("Dense NumPy over the engine, Black Redhorse", dense, once, ">= 25")
    versus("Ten times the runs, engine alone", tenfold, once, "<= 11")


def commands():
    dense, fresh = redhorse()[2], str(Path("compiled").resolve())
    first = command("mvp bull_trout", NUMBA_CACHE_DIR=fresh)[0]
    later, peak, _ = command("mvp bull_trout", 3, NUMBA_CACHE_DIR=fresh)
    versus("rpa mvp bull_trout over the dense baseline", later, dense, "<= 2")
    print(f"  its first run, which compiles the engine: {first:.3g} s")
    show("  its peak memory, MB", peak, "<= 500")
    small = command("mvp black_redhorse", 2)[0]
    versus(
        "Ten times the runs, whole command",
        command("mvp black_redhorse --runs 500000")[0],
        small,
        "<= 11",
    )
    took, _, heavy = command("--help", 3)
    show("Heavy libraries loaded by --help", len(heavy), "<= 0", f"{took:.2g} s")
    exact = ["check", "fit", "elasticity", "mapv --adults 1720", "harm --scenario declining"]
    lines = [f"{line} black_redhorse" for line in exact] + ["harvest white_sucker"]
    loading = [line for line in lines if "numba" in command(f"{line} --no-figures")[2]]
    show(
        "Commands that load the engine and need no simulation",
        len(loading),
        "<= 0",
        ", ".join(loading),
    )


def elasticity():
    spec = rpa.load("black_redhorse").base.biology
    matrices = baselines.dense_matrices(Model.of(spec).drawn(5000))
    loop = seconds(lambda: baselines.eig_elasticities(matrices))
    own = seconds(lambda: (store.forget(), drawn_elasticities(Model.of(spec), 5000)))
    versus("numpy.linalg.eig over 5,000-draw elasticities", loop, own, ">= 5")


def old_age():
    values = "--linf 1500 --k 0.05 --max-age 100 --age-at-maturity 20 --hatch-length 10"
    command(f"init --name old {values}")
    extra = "\nweight: {power: {a: 1e-5, b: 3}}\nscenarios: {fished: {set: {density: "
    with open("old.yaml", "a", encoding="utf-8") as file:
        file.write(extra + "{max_survival: 0.2, spawners: 1000}}}}\n")
    names = ["check", "fit", "elasticity", "harm", "mvp", "mapv", "recovery", "harvest"]
    costs = {
        name: command(f"{name} old.yaml")[:2]
        for name in [*names, "sweep --vary mvp.risk=0.01,0.05", "report"]
    }
    print(
        "A fish that lives 100 years: "
        + ", ".join(f"{n.split()[0]} {t:.0f} s" for n, (t, _) in costs.items())
    )
    print(f"  the highest peak memory: {max(peak for _, peak in costs.values()):.0f} MB")


def fits():
    random = np.random.default_rng(1)

    def survey(fish):
        age = random.integers(1, 13, fish)
        return age, np.rint(500 * (1 - np.exp(-0.25 * (age + 0.05))) * random.normal(1, 0.07, fish))

    age, length = survey(300)
    loop = seconds(lambda: baselines.curve_fit_bootstrap(age, length, 1000, (500, 0.25, -0.05)))
    own = seconds(lambda: fit_growth(age, length, Bootstrap(1000)))
    versus("curve_fit over 1,000 bootstrap growth fits", loop, own, ">= 5")
    costs = []
    for fish in (50_000, 500_000):
        np.savetxt(
            "fish.csv", np.column_stack(survey(fish)), "%d", ",", header="age,tl", comments=""
        )
        costs.append(command("fit fish.csv --model growth --no-figures", 2))
    versus("500,000 fish over 50,000: time", costs[1][0], costs[0][0], "<= 11")
    show(
        "  and memory",
        costs[1][1] / costs[0][1],
        "<= 11",
        f"{costs[1][1]:.0f} MB / {costs[0][1]:.0f} MB",
    )


def search():
    spec, found = rpa.load("eastern_sand_darter").scenario("base"), []
    question = Question(1, 0.052, YEARS, 0.05)
    own = seconds(lambda: (store.forget(), found.append(Viability.of(spec).mvp(question))), 4)
    mvp, lower, upper = found[0]
    b, precision = Viability.of(spec).planner.b, np.log(upper / lower) / 2
    plain = seconds(lambda: found.append(baselines.darter_bisection(b, RUNS, 0.05, precision)), 1)
    versus("NumPy bisection over the darter's MVP search", plain, own, ">= 10")
    print(f"  they find {found[-1]:,.0f} and {mvp:,}, each to ±{precision:.1%}")


def report():
    names = ("check", "fit", "elasticity", "harm", "mvp", "mapv", "recovery")
    apart = sum(command(f"{name} black_redhorse")[0] for name in names)
    whole = command("report black_redhorse", 2)[0]
    versus("A report over its analyses one by one", whole, apart, "<= 1")
    unchanged = command("report black_redhorse --if-changed", 3)[0]
    versus("An unchanged --if-changed over a full report", unchanged, whole, "<= 0.05")


def sweep():
    line = "mvp bull_trout --scenario mixed --set forms.small.share={}"
    apart = 20 * sum(command(line.format(share))[0] for share in (0.1, 0.3, 0.5, 0.7, 0.9))
    few = command("sweep bull_trout --vary forms.small.share=0.05:0.95:0.1")[1]
    took, peak, _ = command("sweep bull_trout --vary forms.small.share=0.005:0.995:0.01")
    versus("A 100-point sweep over 100 commands (20 × 5 timed)", took, apart, "<= 0.2")
    show(
        "  its memory over that of 10 points", peak / few, "<= 1.1", f"{peak:.0f} MB / {few:.0f} MB"
    )


SECTIONS = [engine, commands, elasticity, fits, search, report, sweep, old_age]

if __name__ == "__main__":
    print(f"{'':<58}{'ratio':>8}  aim     ({os.cpu_count()} cores)")
    home = Path.cwd()
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        for section in SECTIONS:
            if section.__name__ in sys.argv[1:] or not sys.argv[1:]:
                section()
        os.chdir(home)
