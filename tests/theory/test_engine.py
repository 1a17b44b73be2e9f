"""The projection against exact results and against plain matrix products."""

from dataclasses import replace

import baselines
import numpy as np
import pytest
from pytest import approx
from scipy import stats
from support import annual, one, planner_of, species

import rpa
from rpa.engine import random
from rpa.footing.footing import Purpose
from rpa.simulation.plan import ScaleRates
from rpa.simulation.pools import Pools
from rpa.simulation.running import Keep, run
from rpa.viability.study import Viability


def lognormal(drift, sdlog):
    """An annual fish whose log growth is normal each year."""
    return annual({"median": 0.001 * np.exp(drift), "sdlog": sdlog}, eggs=2000)


@pytest.mark.parametrize("chance", [0.02, 0.05])
@pytest.mark.parametrize("years", [40, 100])
def test_catastrophes_alone_give_the_binomial_answer(chance, years):
    result = rpa.mvp(annual(0.1), threshold=50, catastrophe=chance, years=years, risk=0.025)
    halvings = stats.binom.ppf(0.975, years, chance)
    assert one(result, "mvp", "mvp") == 50 * 2**halvings + 1  # a tie with the threshold is a loss
    for row in result.tables["risk_curve"]:
        exact = stats.binom.sf(np.ceil(np.log2(row["size"] / 50)) - 1, years, chance)
        assert row["risk"] == approx(exact, abs=4 * np.sqrt(exact * (1 - exact) / 50_000) + 1e-12)


def test_a_chance_per_generation_is_spread_over_its_years():
    planner = planner_of(species(changes={"catastrophes.generation_time": 4}))
    assert (1 - planner.yearly(0.15)) ** 4 == approx(0.85)


@pytest.mark.parametrize("drift", [-0.01, 0.0, 0.01])
def test_one_class_follows_the_diffusion_approximation(drift):
    sd, years = 0.15, 100
    study = Viability.of(lognormal(drift, sd).changed({"mvp.catastrophe": 0}).scenario("base"))
    # Siegmund's correction: a yearly census misses the dips between its counts.
    distance, spread = np.log(1000 / 50) + 0.5826 * sd, sd * np.sqrt(years)
    risk = stats.norm.cdf((-distance - drift * years) / spread)
    risk += np.exp(-2 * drift * distance / sd**2) * stats.norm.cdf(
        (-distance + drift * years) / spread
    )
    assert study.risks(0).risk(1000, 50, years) == approx(risk, abs=4 * np.sqrt(risk / 50_000))


@pytest.mark.parametrize("name", ["black_redhorse", "bull_trout", "mountain_sucker"])
def test_the_engine_equals_a_dense_projection_on_the_same_draws(name):
    planner = planner_of(rpa.load(name, {"simulation.pool": 1000}), Purpose.PROJECTION)
    plan = replace(planner.plan(200, [60]), even_years=True)
    (block,), model = Pools(plan).blocks(), planner.model
    matrices, picks = baselines.dense_matrices(model.pool), block.years().order.T
    dense = baselines.dense_lowest(
        matrices, planner.start, model.counted, picks, np.ones((60, 200))
    )
    assert np.ptp(dense) > 0
    assert run(plan).lowest[0, 0] == approx(dense, rel=1e-11)
    counts = run(replace(plan, checkpoints=tuple(range(61))), Keep.COUNTS).counts  # the other loop
    assert counts[0].min(axis=0) == approx(dense, rel=1e-11)


@pytest.mark.parametrize("growth", [0.05, 20])
def test_a_thousand_years_neither_overflow_nor_vanish(growth):
    fish = annual(growth / 1000, eggs=2000)
    (row,) = rpa.mvp(fish, years=1000, runs=1000, threshold=2, catastrophe=0.1).tables["mvp"]
    assert row["growth"] == approx(growth)
    assert row["mvp"] == (3 if growth > 1 else None)


def test_an_answer_does_not_depend_on_what_else_is_asked():
    fish, asked = species(), {"threshold": 20, "catastrophe": 0.1, "years": 50, "risk": 0.05}
    more = {
        "threshold": [2, 20],
        "catastrophe": [0.3, 0.1],
        "years": [80, 50],
        "risk": [0.01, 0.05],
    }
    alone, together = (rpa.mvp(fish, runs=4000, **options) for options in (asked, more))
    assert one(alone, "mvp", "mvp") == one(together, "mvp", "mvp", **asked)


def test_mvp_is_proportional_to_the_threshold():
    small, large = rpa.mvp(species(), threshold=[10, 1000], catastrophe=0.15).tables["mvp"]
    assert 0 <= 100 * small["mvp"] - large["mvp"] < 100


def test_the_monte_carlo_interval_covers_the_exact_mvp():
    # Over one year, the lowest count is a single lognormal draw.
    exact, fish = 1000 * np.exp(-0.5 * stats.norm.ppf(0.05)), lognormal(0, 0.5)
    question = {"threshold": 1000, "catastrophe": 0, "years": 1, "risk": 0.05, "runs": 1000}
    rows = [rpa.mvp(fish, seed=seed, **question).tables["mvp"][0] for seed in range(100)]
    covered = sum(row["lower"] <= exact <= row["upper"] for row in rows)
    assert stats.binomtest(covered, 100, 0.95).pvalue > 0.01


def test_calibration_to_the_stochastic_rate_is_the_default():
    fish = species(changes={"survival.by_age.1": {"median": 0.02, "sdlog": 0.8}})
    result = rpa.mvp(fish)
    assert result.tables["mvp"][0]["growth"] == approx(1, abs=0.0005)
    assert any("first-year survival was calibrated" in note for note in result.notes)


@pytest.mark.parametrize(
    "law",
    [
        stats.binom(12, 0.3), stats.binom(40, 0.9), stats.binom(40, 0.5), stats.binom(200, 0.1),
        stats.binom(300, 0.386), stats.binom(10**6, 0.7), stats.binom(3, 0.999),
        stats.poisson(0.4), stats.poisson(19), stats.poisson(20), stats.poisson(5000),
    ],
    ids=lambda law: f"{law.dist.name}{law.args}",
)  # fmt: skip
def test_whole_fish_follow_their_distributions(law):
    sampler = random.binomial if law.dist.name == "binom" else random.poisson
    evenly = np.arange(2**15, dtype=np.uint64) * 2**49 + 2**48
    drawn = np.array([sampler(key, *map(float, law.args)) for key in evenly])
    counts, times = np.unique(drawn, return_counts=True)
    assert np.cumsum(times) / len(drawn) == approx(law.cdf(counts), abs=2e-4)
    assert (np.diff(drawn) >= 0).all()
    assert (law.pmf(counts) > 0).all()


@pytest.mark.parametrize("keep", [Keep.RATIOS, Keep.COUNTS])
def test_a_cut_to_rates_that_never_vary_ends_when_its_years_do(keep):
    life = {"census": "post-breeding", "max_age": 20, "stages": {"yoy": 0, "adult": "1-20"}}
    survival = {"1": {"median": 0.01, "sdlog": 0.3}, "2-20": 0.7}
    blocks = {"life_cycle": life, "survival": {"by_age": survival}, "simulation": {"pool": 1000}}
    fish = species({"name": "Steady", "fecundity": {"by_age": {"1-20": 60}}} | blocks)
    planner, factors = planner_of(fish, Purpose.PROJECTION), (0.5, 1.0, 1.0) * 10
    cut = ScaleRates("cut", planner.model.names.every["fecundity.all"], factors)
    plan = replace(planner.plan(40, [30], events=[cut]), even_years=True)
    (block,), matrices = Pools(plan).blocks(), baselines.dense_matrices(planner.model.pool)
    numbers = np.tile(planner.start, (40, 1))
    for picks, factor in zip(block.years().order.T, factors, strict=True):
        numbers = np.einsum("rij,rj->ri", matrices[picks], numbers)
        numbers[:, 0] *= factor
    paths = run(plan, keep)
    found = paths.counts if keep is Keep.COUNTS else paths.ratios
    assert found[0, 0] == approx(numbers @ planner.model.counted, rel=1e-11)
