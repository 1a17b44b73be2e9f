"""The package's functions against the plain NumPy and SciPy ways of doing their work."""

from functools import cache, partial

import baselines
import numpy as np
from against_release import survey
from measuring import afresh, in_turn, seconds, versus

import rpa
from rpa.fitting.estimates import Bootstrap
from rpa.fitting.growth import fit_growth
from rpa.footing.footing import Purpose, footing_of
from rpa.footing.planner import Planner
from rpa.model.model import Model
from rpa.model.sensitivity import drawn_elasticities
from rpa.simulation.running import run
from rpa.viability.study import Question, Viability

RUNS, YEARS = 50_000, 100


@cache
def redhorse():
    return Planner(footing_of(rpa.load("black_redhorse").scenario("base"), Purpose.PROJECTION))


@cache
def dense_seconds():
    planner = redhorse()
    matrices, chance = baselines.dense_matrices(planner.model.pool), planner.yearly(0.15)

    def dense():
        random = np.random.default_rng(1)
        picks = random.integers(len(matrices), size=(YEARS, RUNS))
        spared = np.where(random.random((YEARS, RUNS)) < chance, 0.5, 1.0)
        baselines.dense_lowest(matrices, planner.start, planner.model.counted, picks, spared)

    return min(seconds(dense) for _ in range(2))


def engine():
    def each(runs, times):
        plan = redhorse().plan(runs, [YEARS], [0.15])
        return seconds(lambda: [run(plan) for _ in range(times)]) / times

    # Over equal spans, as a short span is likelier to find the machine quiet.
    once, tenfold = in_turn(partial(each, RUNS, 10), partial(each, 10 * RUNS, 1), repeats=5)
    what = "Dense NumPy over the engine: Black Redhorse, 50,000 runs of 100 years"
    yield versus(what, dense_seconds(), once, "≥ 70")
    yield versus("Ten times the runs, engine alone", tenfold, once, "≤ 11")


def elasticity():
    biology = rpa.load("black_redhorse").base.biology
    matrices = baselines.dense_matrices(Model.of(biology).drawn(5000))
    loop = afresh(lambda: baselines.eig_elasticities(matrices))
    own = afresh(lambda: drawn_elasticities(Model.of(biology), 5000))
    what = "A loop over `numpy.linalg.eig` over 5,000-draw elasticities"
    yield versus(what, *in_turn(loop, own, repeats=2), "≥ 5")


def bootstrap():
    age, length = survey(300)
    loop = afresh(lambda: baselines.curve_fit_bootstrap(age, length, 1000, (500, 0.25, -0.05)))
    own = afresh(lambda: fit_growth(age, length, Bootstrap(1000)))
    what = "A loop over `curve_fit` over 1,000 bootstrap growth fits"
    yield versus(what, *in_turn(loop, own), "≥ 5")


def search():
    darter, found = rpa.load("eastern_sand_darter").scenario("base"), []
    question = Question(1, 0.052, YEARS, 0.05)
    (own,) = in_turn(afresh(lambda: found.append(Viability.of(darter).mvp(question))))
    mvp, lower, upper = found[0]
    b, precision = Viability.of(darter).planner.b, np.log(upper / lower) / 2
    plain = seconds(lambda: found.append(baselines.darter_bisection(b, RUNS, 0.05, precision)))
    what = f"NumPy bisection over the darter's MVP search, both to ±{precision:.0%}"
    line = versus(what, plain, own, "≥ 10")
    yield line._replace(measured=f"{line.measured}; they find {found[-1]:,.0f} and {mvp:,}")


PARTS = [engine, elasticity, bootstrap, search]
