"""Whole commands against one another."""

from against_numpy import dense_seconds
from measuring import Line, in_turn, new_folder, today, versus


def starting():
    rpa, line = today(), "mvp bull_trout"
    first = rpa.seconds(line, NUMBA_CACHE_DIR=new_folder())
    later, peak = rpa.seconds_and_megabytes(line)
    yield versus(f"`{line}` over the dense NumPy projection", later, dense_seconds(), "≤ 2")
    yield Line("Its peak memory in MB", peak, "≤ 500")
    yield versus("Its first use, which compiles the engine, over a later one", first, later, "")
    many, few = (rpa.seconds(f"mvp black_redhorse --runs {runs}") for runs in (500_000, 50_000))
    yield versus("Ten times the runs, whole command", many, few, "≤ 11")


def imports():
    rpa = today()
    heavy, took = rpa.heavy_libraries("--help"), rpa.seconds("--help")
    yield Line("Heavy libraries that `--help` loads", len(heavy), "≤ 0", f"{took:.2g} s")
    exact = ["check", "fit", "elasticity", "mapv --adults 1720", "harm --scenario declining"]
    lines = [f"{line} black_redhorse" for line in exact] + ["harvest white_sucker"]
    loading = [line for line in lines if "numba" in rpa.heavy_libraries(f"{line} --no-figures")]
    what = "Commands that load the engine and need no simulation"
    yield Line(what, len(loading), "≤ 0", ", ".join(loading))


def rebuilding():
    rpa, names = today(), ("check", "fit", "elasticity", "harm", "mvp", "mapv", "recovery")
    apart = sum(rpa.seconds(f"{name} black_redhorse") for name in names)
    whole = rpa.seconds("report black_redhorse")
    yield versus("A report over its analyses one by one, each with no store", whole, apart, "≤ 1")
    (unchanged,) = in_turn(rpa.timer("report black_redhorse --if-changed"))
    yield versus("An unchanged `--if-changed` over a full report", unchanged, whole, "≤ 0.05")


def sweep():
    rpa, line = today(), "mvp bull_trout --scenario mixed --set forms.small.share={}"
    apart = 25 * sum(rpa.seconds(line.format(share)) for share in (0.2, 0.4, 0.6, 0.8))
    (_, few), (took, peak) = (
        rpa.seconds_and_megabytes(f"sweep bull_trout --vary forms.small.share={values}")
        for values in ("0.05:0.95:0.1", "0.005:0.995:0.01")
    )
    what = "A 100-point sweep over 100 commands (25 times 4 that were timed)"
    yield versus(what, took, apart, "≤ 0.2")
    what = "Its memory over that of 10 points"
    yield Line(what, peak / few, "≤ 1.1", f"{peak:.0f} MB, {few:.0f} MB")


PARTS = [starting, imports, rebuilding, sweep]
