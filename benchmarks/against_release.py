"""Whole commands against the last release: the same line, on the same new seed, in turn."""

import shutil

import numpy as np
from measuring import ROOT, TIED, Line, in_turn, new_folder, new_seeds, released, today, versus


def times_faster(line, aim, repeats, what=None):
    def both():
        seeded = f"{line} --seed {next(new_seeds)}"
        return released().seconds(seeded), today().seconds(seeded)

    before, now = np.min([both() for _ in range(repeats)], axis=0)
    return versus(f"Last release over now: {what or f'`{line}`'}", before, now, aim)


def mvp():
    def mvp_then_mapv(program, seed):
        lines, store = ("mvp bull_trout", "mapv bull_trout --no-figures"), new_folder()
        return [program.seconds(f"{line} --seed {seed}", store) for line in lines]

    seeds = [next(new_seeds) for _ in range(3)]
    rounds = [[mvp_then_mapv(each, seed) for each in (released(), today())] for seed in seeds]
    of_mvp, of_mapv = np.min(rounds, axis=0).T
    yield versus("Last release over now: `mvp bull_trout`", *of_mvp, "≥ 1.8")
    what = "Last release over now: `mapv bull_trout --no-figures`, after that `mvp`"
    yield versus(what, *of_mapv, "≥ 2.4")


def harm():
    yield times_faster("harm bull_trout", "≥ 2.6", 2)


def correlated():
    what = "`mvp black_redhorse` with years correlated at 0.5"
    yield times_faster(f"mvp black_redhorse {TIED}", "≥ 4.5", 1, what)


def report():
    yield times_faster("report bull_trout", "≥ 3", 1)


def old_age():
    shutil.copy(ROOT / "benchmarks/old_fish.yaml", ".")
    line = f"report old_fish.yaml --seed {next(new_seeds)}"
    (before, held_before), (now, held) = (
        program.seconds_and_megabytes(line) for program in (released(), today())
    )
    yield versus("Last release over now: the report of a fish of 100 ages", before, now, "≥ 2")
    yield Line("Its peak memory in MB", held, "≤ 500", f"{held_before:.0f} MB in the last release")


def no_loss():
    """The commands that no other line compares."""
    for line in (
        "elasticity bull_trout",
        "recovery black_redhorse",
        "harvest white_sucker",
        "mvp eastern_sand_darter",
    ):
        yield times_faster(line, "≥ 1", 2)


def survey(fish):
    random = np.random.default_rng(1)
    age = random.integers(1, 13, fish)
    return age, np.rint(500 * (1 - np.exp(-0.25 * (age + 0.05))) * random.normal(1, 0.07, fish))


def many_fish():
    for fish in (50_000, 500_000):
        table = np.column_stack(survey(fish))
        np.savetxt(f"{fish}.csv", table, "%d", ",", header="age,tl", comments="")
    few, many = (f"fit {fish}.csv --model growth --no-figures" for fish in (50_000, 500_000))
    timers = today().timer(many), released().timer(many), today().timer(few)
    now, before, of_few = in_turn(*timers, repeats=2)
    yield versus(
        "Now over the last release: reading and fitting 500,000 fish", now, before, "≤ 1.5"
    )
    yield versus("500,000 fish over 50,000", now, of_few, "≤ 11")
    held, held_by_few = (today().seconds_and_megabytes(line)[1] for line in (many, few))
    yield Line("Their memory", held / held_by_few, "≤ 11", f"{held:.0f} MB, {held_by_few:.0f} MB")


PARTS = [mvp, harm, correlated, report, old_age, no_loss, many_fish]
