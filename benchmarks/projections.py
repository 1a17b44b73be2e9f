"""Named populations through time: events, solving, memory and networks."""

import json
from dataclasses import replace
from functools import partial
from itertools import pairwise
from pathlib import Path

import baselines
import yaml
from measuring import ROOT, Line, afresh, in_turn, seconds, today, versus

import rpa
from rpa.simulation.running import Keep, run
from rpa.viability.projection import Projection

CREEK = {"Creek": {"size": 2000}}
FIVE_EVENTS = {
    "bridge": {"scale": "survival.yoy", "by": 0.6, "years": "1-3"},
    "warming": {"scale": "survival.adult", "by": {1: 1, 50: 0.9}},
    "shoals": {"scale": "fecundity.all", "by": 1.2, "years": "5-"},
    "bycatch": {"remove": 20, "stage": "adult", "every": 2},
    "hatchery": {"add": 500, "stage": "juvenile", "survival": 0.5},
}
DENSE_CELLS = 15_000_000  # in the matrices of one year


def redhorse(name, **blocks):
    """A species file: Black Redhorse, with these blocks."""
    species = yaml.safe_load((ROOT / "species/black_redhorse.yaml").read_text(encoding="utf-8"))
    whole = json.loads(
        json.dumps(species | {"project": {"target": 3000}, "published": []} | blocks)
    )
    Path(f"{name}.yaml").write_text(yaml.safe_dump(whole, sort_keys=False), encoding="utf-8")
    return f"{name}.yaml"


def plan_of(file):
    projection = Projection(rpa.load(file), "base", "project")
    (group,) = projection.spec.grouped
    return projection.plan(group)


def simulating(plan):
    """A timer, which takes in the drawing of the plan's pools."""
    return afresh(partial(run, plan, Keep.COUNTS))


def events():
    files = (
        redhorse("five", populations=CREEK, events=FIVE_EVENTS),
        redhorse("none", populations=CREEK),
    )
    commands = [today().timer(f"project {file}") for file in files]
    yield versus("`project` with five events over none", *in_turn(*commands, repeats=2), "≤ 2")
    plans = [replace(plan_of(file), runs=50_000) for file in files]
    yield versus("Their simulations alone", *in_turn(*map(simulating, plans)), "≤ 2")


def solve():
    darter = rpa.load("darter_reintroduction")
    solving = afresh(lambda: rpa.project(darter, solve="events.release.add", until="success=0.9"))
    times = in_turn(solving, afresh(lambda: rpa.project(darter)))
    yield versus("Solving for the darter's release over projecting it, in Python", *times, "≤ 6")


def populations():
    commands = [today().timer(f"{command} bull_trout") for command in ("project", "mvp")]
    times = in_turn(*commands, repeats=2)
    yield versus("`project bull_trout`, 35 populations, over `mvp bull_trout`", *times, "≤ 3")


def life_of(ages):
    """With a small pool, which is all that should grow with the number of classes."""
    return {
        "life_cycle": {
            "census": "post-breeding",
            "max_age": ages,
            "stages": {"adult": f"3-{ages}", "juvenile": "1-2", "yoy": 0},
        },
        "survival": {"by_age": {1: {"median": 0.001, "sdlog": 0.4}, f"2-{ages}": 0.7}},
        "fecundity": {"by_age": {f"3-{ages}": 2000}},
        "maturity": {"by_age": {f"3-{ages}": 1}},
        "groups": {},
        "simulation": {"pool": 5000},
    }


def memory():
    def peak(ages):
        file = redhorse("aged", populations=CREEK, **life_of(ages))
        return today().seconds_and_megabytes(f"project {file} --runs 100000 --no-figures")[1]

    many, few = peak(64), peak(4)
    what = "Memory of 100,000 runs of 100 years: 64 ages over 4"
    yield Line(what, many / few, "≤ 1.1", f"{many:.0f} MB, {few:.0f} MB")


def chain(reaches):
    names = [f"Reach {number}" for number in range(reaches)]
    pairs = pairwise(names)
    route = {"stage": "juvenile", "share": 0.05}
    routes = {f"{a} to {b}": route | {"from": a, "to": b} for p in pairs for a, b in (p, p[::-1])}
    return redhorse(
        f"chain{reaches}",
        populations={name: {"size": 1000 + 10 * at} for at, name in enumerate(names)},
        links={"correlation": 0.5, "shared_catastrophes": 0.5, "dispersal": routes},
    )


def network():
    files = chain(50), chain(5)
    commands = [today().timer(f"project {file}") for file in files]
    what = "`project` of 50 populations in a chain over 5"
    yield versus(what, *in_turn(*commands, repeats=1), "≤ 12")
    long, short = map(plan_of, files)
    times = in_turn(simulating(long), simulating(short))
    yield versus("Their simulations alone", *times, "≤ 12")
    for plan, own in zip((long, short), times, strict=True):
        few = replace(plan, runs=DENSE_CELLS // (len(plan.sites) * len(plan.sites[0].start)) ** 2)
        dense = seconds(partial(baselines.dense_network, few)) * plan.runs / few.runs
        what = (
            f"Dense NumPy over the engine: those {len(plan.sites)} ({few.runs:,} runs, scaled up)"
        )
        yield versus(what, dense, own, "≥ 20")


PARTS = [events, solve, populations, memory, network]
