"""Density dependence, whole fish and harvest, against closed forms and plain projections."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq
from support import annual, one, planner_of, ratios, species

import rpa
from rpa.simulation.running import Keep, run

CURVES = {
    "beverton_holt": lambda x: 1 / (1 + x),
    "ricker": lambda x: np.exp(-x),
    "ceiling": lambda x: 1 / max(x, 1),
}
CONSTANT = {"survival.by_age.2": 0.4, "maturity.by_age.2": 0.75}
FISHED = CONSTANT | {
    "density": {"max_survival": 0.06, "spawners": 1000},
    "weight.by_age": {"2": 100, "3": 200, "4": 300},
}


@pytest.mark.parametrize("curve", CURVES)
def test_closed_form_equilibria_equal_a_long_projection(curve):
    result = rpa.harvest(species(changes=FISHED | {"density.curve": curve}))
    beta, f = one(result, "summary", "beta"), 0.5
    mature, eggs = np.array([0, 0.75, 1, 1]), np.array([0, 150, 260, 340]) / 2
    survival, fish = np.array([0.4, 0.45, 0.45, 0.45]), np.full(4, 100.0)  # ages 1 to 4
    for _ in range(3000):
        laid = fish * mature @ eggs
        left = fish * survival * (1 - mature + mature * np.exp(-f))
        fish = np.array([0.06 * laid * CURVES[curve](beta * laid), *left[:3]])
    total = f - np.log(survival)
    kg = fish * mature * f / total * (1 - np.exp(-total)) @ [0, 0.1, 0.2, 0.3]
    assert one(result, "yield", "spawners", f=0) == approx(1000)
    assert one(result, "yield", "spawners", f=f) == approx(fish @ mature)
    assert one(result, "yield", "sustained_kg", f=f) == approx(kg)


@pytest.mark.parametrize("census", ["pre-breeding", "post-breeding"])
@pytest.mark.parametrize("curve", CURVES)
def test_the_engine_settles_at_the_carrying_capacity(curve, census):
    fish = species(changes=FISHED | {"density.curve": curve, "life_cycle.census": census})
    plan = planner_of(fish).plan(1, [2000], size=500)
    depleted = replace(plan, sites=(replace(plan.sites[0], size=50),))
    assert run(depleted, Keep.COUNTS).counts.item() == approx(500, rel=1e-6)


def test_b_makes_the_geometric_mean_the_carrying_capacity():
    fish = species(changes={"density.max_survival": 0.06, "variation.mortality_cv": 0.2})
    sizes = ratios(fish, 20_000, 150)
    assert np.log(sizes).mean() == approx(0, abs=0.02)


@pytest.mark.parametrize("founders", [1, 3])
def test_a_branching_process_dies_out_with_its_known_chance(founders):
    fish = annual(0.13, variation={"demographic": True})  # Poisson offspring with a mean of 1.3
    lost = brentq(lambda q: np.exp(1.3 * (q - 1)) - q, 0, 0.99) ** founders
    lowest = ratios(fish, 50_000, 60, size=founders)
    assert (lowest == 0).mean() == approx(lost, abs=4 * np.sqrt(lost * (1 - lost) / 50_000))


def test_whole_fish_in_branches_keep_the_matrix_s_mean():
    constant = {"forms.small.share": 0.3, "simulation.pool": 1000}
    fish = rpa.load("bull_trout", constant).flattened("uncertain").changed({"variation": None})
    plain, whole = (fish.changed({"variation.demographic": d}) for d in (False, True))
    sizes = [ratios(s, 4000, 20, size=2000) for s in (plain, whole)]
    assert sizes[1].std() > 0.01
    assert sizes[1].mean() == approx(sizes[0].mean(), abs=0.005)


def test_the_allee_effect_has_its_critical_size():
    # Growth is 2 A² / (50² + A²), which is 1 at A = 50.
    fish = annual(0.2, density={"allee": 50})
    assert one(rpa.mvp(fish, threshold=2, catastrophe=0, runs=1000), "mvp", "mvp") in (50, 51)


def test_catastrophes_of_beta_size_kill_their_mean_share():
    fish = annual(0.1, catastrophes={"size": "beta", "per": "year"})
    spared = ratios(fish, 50_000, 1, chance=1.0)
    assert spared.mean() == approx(0.5 - 0.5 * 0.762 / (0.762 + 1.5), abs=0.002)


@pytest.mark.parametrize(("timing", "left"), [("after", 1.5), ("instead", 0.5)])
def test_a_catastrophe_follows_the_year_s_growth_or_replaces_it(timing, left):
    fish = annual(0.3, catastrophes={"timing": timing, "per": "year"})
    sizes = ratios(fish, 1, 1, chance=1.0)
    assert sizes.item() == approx(left)


def test_with_each_option_all_but_off_the_linear_result_returns():
    plain = rpa.mvp(species(), runs=5000).tables["mvp"]
    slight = species(changes={"variation": {"mortality_cv": 1e-9, "correlation": {"years": 1e-9}}})
    assert slight.base != species().base
    for row, linear in zip(rpa.mvp(slight, runs=5000).tables["mvp"], plain, strict=True):
        assert linear["lower"] <= row["mvp"] <= linear["upper"]
    # An Allee effect too slight to matter sends the same runs through the search.
    searched = rpa.mvp(species(changes={"density.allee": 1e-6}), runs=5000, threshold=50)
    for row, linear in zip(searched.tables["mvp"], plain, strict=False):
        assert linear["lower"] <= row["mvp"] <= linear["upper"]


@pytest.mark.parametrize(
    ("count", "per_adult"), [("adult_females", 0.5), ("past_first_year", 1 + 1 / 0.661)]
)
def test_what_is_counted(count, per_adult):
    # At λ = 1, each fish of age 1 stands beside 0.4 + 0.18 + 0.081 adults.
    result = rpa.mvp(species(changes=CONSTANT | {"simulation.count": count}), runs=1000)
    row, adults = result.tables["mvp"][0], result.rows("stages", stage="adult")[0]["number"]
    assert (row["unit"], row["mvp"]) == (count, approx(adults * per_adult))


def test_repeated_harm_scales_a_beverton_holt_stock():
    fish = annual(0.3, density={"max_survival": 0.3})  # the stock settles in proportion to R0 − 1
    result = rpa.harm(fish)
    cuts = {"rate": "survival.all", "every": 1}
    assert one(result, "repeated", "relative_size", cut=0.2, **cuts) == approx((2.4 - 1) / (3 - 1))
    assert one(result, "repeated", "collapses", cut=0.75, **cuts)


def test_chronic_harm_to_a_regulated_stock_rests_on_its_highest_survival():
    result = rpa.harm(annual(0.9, density={"max_survival": 0.25}))
    assert one(result, "chronic", "exact", rate="survival.all") == approx(1 / 2.5 - 1)


def test_repeated_harm_tips_a_growing_population_where_it_outweighs_growth():
    rows = rpa.harm(annual(0.11)).rows("repeated", rate="survival.all")
    assert len(rows) == 28
    for row in rows:
        assert row["chance_of_decline"] == (1.1 ** row["every"] * (1 - row["cut"]) < 1)


@pytest.mark.parametrize(
    ("density", "sentence"),
    [
        ({"max_survival": 0.05}, "collapses"),
        ({"max_survival": 0.9, "curve": "ricker"}, "cycles"),  # ln R0 is above 2
    ],
)
def test_a_stock_with_no_capacity_gets_a_sentence(density, sentence):
    fish = annual(0.1, density=density | {"beta": 1e-4}, weight={"by_age": {"1": 10}})
    result = rpa.mvp(fish, runs=1000)
    assert {row["mvp"] for row in result.tables["mvp"]} == {None}
    assert any(sentence in note for note in result.notes)
    assert one(rpa.harvest(fish), "yield", "sustained_kg", f=0) is None


def test_no_capacity_that_meets_the_risk_gets_a_sentence():
    fish = annual(0.1, density={"max_survival": 0.11, "allee": 5})
    result = rpa.mvp(fish, runs=1000, catastrophe=0.9)
    assert {row["mvp"] for row in result.tables["mvp"]} == {None}
    assert any("no population size within reach" in note for note in result.notes)


def test_observed_ages_are_tested_against_the_model():
    stable = {"2": 3000, "3": 1800, "4": 810}  # 0.75 × 0.4, then 0.4 × 0.45, then × 0.45
    observed = {"same": {"by_age": stable}, "young": {"by_age": {"2": 90, "3": 10}}}
    result = rpa.harvest(species(changes=FISHED | {"harvest.observed": observed}))
    same, young = result.tables["age_test"]
    assert (same["ks_d"], same["r2"]) == approx((0, 1))
    assert young["ks_d"] == approx(0.9 - 3000 / 5610)
    assert young["p"] < 0.001


def test_a_climb_may_start_below_the_threshold():
    fish = annual(0.12, recovery={"catastrophe": 0, "threshold": 50, "adults": 300})
    assert rpa.recovery(fish).tables["recovery"][0]["years_to_recovery"] == 13  # 1.2¹³ > 10


def test_recovery_times_without_randomness():
    fish = annual(0.08, recovery={"catastrophe": 0, "threshold": 2, "adults": 1000})
    now, helped = rpa.recovery(fish, strategies={"help": {"survival.all": 0.5}}).tables["recovery"]
    assert now["years_to_extinction"] == np.ceil(np.log(2 / 1000) / np.log(0.8))
    assert (now["extinction_risk"], now["years_to_recovery"]) == (1, None)
    assert (helped["growth"], helped["extinction_risk"]) == approx((1.2, 0))
    assert helped["years_to_recovery"] == np.ceil(np.log(10) / np.log(1.2))
