"""Advice that once misled though its numbers were right."""

import numpy as np
import pytest
from perch import (
    CROWDED,
    EGGS,
    FISHED,
    NOISY,
    SURVIVAL,
    found,
    growing_at,
    growth,
    headline,
    noted,
    perch,
)
from pytest import approx
from scipy.stats import norm
from support import one

import rpa
from rpa.analyses.registry import ANALYSES
from rpa.analyses.showing import summarise

STABLE = {"calibrate": {"target": 1}}
LAKES = {"populations": {"East": {"size": 4000}, "West": {"size": 2500}}}


def test_a_calibration_is_worded_as_an_assumption():
    words = headline(found("harm", perch(STABLE)))
    assert words.startswith("If Perch") and "assumes a stable population" in words


@pytest.mark.parametrize("command", [name for name, own in ANALYSES.items() if own.series])
@pytest.mark.parametrize("rebounds", [False, True])
def test_every_headline_says_what_it_rests_on(command, rebounds):
    marks = {"fecundity.assumed": "A guess", "simulation.count": "adult_females"}
    fish = perch(NOISY, LAKES, marks, FISHED if rebounds or command == "harvest" else STABLE)
    words = headline(found(command, fish))
    assert "fecundity are assumed" in words
    if command in ("elasticity", "harm"):
        assert "λ of the central matrix" in words
        assert ("sparse" if rebounds else "assumes a stable") in words
    elif rebounds or command == "harvest":
        assert "that rebounds" in words
    else:
        assert "stochastic growth rate was set to 1" in words
        assert "Nothing lets it rebound" in words
    if command in ("mvp", "mapv", "recovery", "project"):
        assert "adult females" in words


@pytest.mark.parametrize(
    "options",
    [
        {"uncertainty": True},
        {"uncertainty": True, "analysis": "mapv"},
        {"vary": {"survival.by_age.2": [0.3, 0.5]}},
    ],
)
def test_a_sweep_s_headline_says_what_it_rests_on(options):
    unknown = {"inputs": {"survival.by_age.2": {"mean": 0.4, "sd": 0.05}}, "draws": 16}
    fish = perch(NOISY, STABLE, {"mvp.years": 20}, uncertainty=unknown | {"runs": 1000})
    words = headline(found("sweep", fish, **options))
    assert "stochastic growth rate was set to 1" in words and "adults" in words


def test_a_sweep_over_the_calibration_claims_no_single_one():
    words = headline(found("sweep", perch(NOISY), vary={"calibrate.target": [1, 1.1]}))
    assert "differs from one point to another" in words and "set to" not in words


@pytest.mark.parametrize(
    ("target", "outcome"), [(0.8, "none_allowed"), (1, "for_good"), (1.3, "regrown")]
)
def test_one_removal_is_costed_and_the_papers_rule_is_no_quota(target, outcome):
    result = found("harm", perch(LAKES, calibrate={"target": target}))
    assert {row["outcome"] for row in result.tables["removal_cost"]} == {outcome}
    assert result.tables["transient"] and noted(result, "papers_rule")
    assert "mean λ" not in headline(result) and "may be removed" not in headline(result)
    for view in summarise(result).views:
        assert ("rule" in view.title) == view.table.startswith("transient")


@pytest.mark.parametrize("census", ["post-breeding", "pre-breeding"])
def test_removing_fish_that_spawn_once_is_costed(census):
    stages = {"yoy": 0, "juvenile": "1-4", "adult": 5}
    salmon = perch(
        {"life_cycle.stages": stages, "life_cycle.census": census},
        fecundity={"by_age": {"5": 6000}},
        calibrate={"target": 1},
    )
    result = found("harm", salmon)
    costs = {row["stage"]: row["loss"] for row in result.rows("removal_cost", removal=0.1)}
    assert costs["adult"] == pytest.approx(0.1 / 5)  # one of five cohorts of equal value
    assert "10% of the adult fish" in headline(result)


@pytest.mark.parametrize(("highest", "told"), [(0.6, False), (0.99, True)])
def test_a_rise_past_the_largest_possible_is_explained(highest, told):
    survival = {"by_age": {"1": 0.004, "2": 0.4, "3-4": 0.6, "5": highest}}
    result = found("harm", perch(survival=survival, calibrate={"target": 0.95}))
    assert bool(noted(result, "past_the_scope")) == told


@pytest.mark.parametrize("scenario", ["loose", "wet"])
def test_no_verdict_where_the_two_meanings_of_stable_disagree(scenario):
    scenarios = {
        "loose": {"calibrate": {"target": 1, "measure": "geometric_mean"}},
        "wet": {"calibrate": {"keep": "loose"}, "set": {"survival.by_age.5": 0.61}},
    }
    fish = perch({"variation.first_year_sdlog": 0.9}, scenarios=scenarios)
    (sizes,) = found("mvp", fish, scenario=scenario, risk=0.1).tables["mvp"]
    assert sizes["mvp_if_stable"] > 3 * sizes["mvp"]
    between = (sizes["mvp"] * sizes["mvp_if_stable"]) ** 0.5
    sizes = {"few": sizes["mvp"] / 2, "between": between, "many": 2 * sizes["mvp_if_stable"]}

    named = fish.changed({"populations": {name: {"size": size} for name, size in sizes.items()}})
    risks = found("mvp", named, scenario=scenario).tables["populations"]
    assert [row["threatened"] for row in risks] == [True, None, False]

    def verdict(size):
        needed = found("mapv", fish, scenario=scenario, adults=size).rows("mapv", stage="total")
        habitat = fish.changed({"habitat.available_ha": needed[0]["area_m2"] / 10_000})
        result = found("mapv", habitat, scenario=scenario, risk=0.1)
        return one(result, "mapv", "enough", stage="total"), "no verdict" in headline(result)

    assert list(map(verdict, sizes.values())) == [(False, False), (None, True), (True, False)]


def test_the_whole_range_is_told_from_one_population_s_need():
    words = headline(found("mapv", perch(STABLE, LAKES, {"habitat.available_ha": 900}), adults=900))
    assert "One population" in words and "whole range, which 2 populations share" in words


def test_persistence_is_given_with_bad_years_shared_and_not():
    result = found("mvp", perch(NOISY, STABLE, LAKES))
    east, west = (row["extinction_risk"] for row in result.tables["populations"])
    (row,) = result.tables["persistence"]
    assert 0 < east < west
    assert (row["persistence"], row["persistence_if_shared"]) == approx((1 - east * west, 1 - east))
    (view,) = [view for view in summarise(result).views if view.table == "persistence"]
    assert len(view.headings) == 5


def test_adults_that_growth_can_spare_are_not_called_expendable():
    result = found("harm", perch(calibrate={"target": 1.6}))
    (row,) = result.rows("chronic", rate="survival.adult")
    without_adults = growth(growing_at(1.6) * [1, 1, 1, 0, 0])
    assert (row["exact"], row["lambda_at_limit"]) == (None, approx(without_adults))
    assert f"{without_adults:.4g}" in headline(result) and "not expendable" in headline(result)


def test_years_to_the_mvp_are_marked_as_a_best_case():
    result = found("mvp", perch(NOISY, STABLE, LAKES, max_growth={"rate": 1.5}))
    years = np.log(one(result, "mvp", "mvp") / 4000) / np.log(1.5)
    assert one(result, "populations", "years_to_mvp", population="East") == approx(years)
    (view,) = [view for view in summarise(result).views if view.table == "populations"]
    assert "best" in view.headings[-1].lower()


def test_strategies_are_compared_like_with_like():
    strategies = {
        "young": {"survival.yoy": 0.3},
        "adults": {"survival.adult": 0.1},
        "both": {"survival.yoy": 0.3, "survival.adult": 0.1},
        "miracle": {"survival.juvenile": 0.6},
    }
    result = found("recovery", perch(NOISY, STABLE), strategies=strategies, adults=500)
    rows = {row["strategy"]: row for row in result.tables["recovery"]}
    assert min(rows[name]["growth"] for name in ("both", "miracle")) > rows["young"]["growth"]
    assert [name for name in strategies if rows[name]["contains_others"]] == ["both"]
    assert [name for name in strategies if rows[name]["within_scope"] is False] == ["miracle"]
    assert '"young" gives the fastest growth' in headline(result)


def test_the_interval_belongs_to_the_exact_harm():
    fish = perch({"variation.first_year_sdlog": 0.3, "harm.runs": 1000}, calibrate={"target": 1.4})
    result = found("harm", fish)
    # Only the first year varies, so a draw's exact cut takes it back to the stable value.
    cuts = growing_at(1)[0] / growing_at(1.4)[0] * np.exp(0.3 * norm.ppf([0.025, 0.5, 0.975])) - 1
    (row,) = result.rows("chronic", rate="survival.yoy")
    assert [row["exact_lower"], row["exact"], row["exact_upper"]] == approx(cuts, abs=0.003)
    for row in result.tables["chronic"]:
        if row["exact_lower"] is not None:
            assert -1 <= row["exact_lower"] <= row["exact"] <= row["exact_upper"]


def test_a_first_file_s_headline_gives_both_bounds(here):
    rpa.init(name="shiner", linf=70, k=0.5, max_age=4, age_at_maturity=2, eggs=600)
    fish = rpa.load("shiner.yaml", {"simulation.pool": 1000})
    result = found("mvp", fish, runs=1000, threshold=50, catastrophe=0.15, years=50)
    assert [row["rebounds"] for row in result.tables["footing"]] == [True, False]
    rebounds, bound = (row["mvp"] for row in result.tables["mvp"])
    assert 50 < rebounds < bound / 3
    first = summarise(result).answers[0]
    assert "if it rebounds" in first and "if it does not" in first


def test_an_assumed_value_is_an_uncertain_input():
    assumed = {"variation": {"mortality_cv": 0.15, "assumed": "A guess"}, "mvp.years": 30}
    measured = {"survival.by_age.2": {"mean": SURVIVAL[1], "sd": 0.01}}
    fish = perch(STABLE, assumed, uncertainty={"inputs": measured, "draws": 16, "runs": 1000})
    result = found("sweep", fish, uncertainty=True)
    shares = {row["input"]: row["total"] for row in result.tables["ranking"]}
    assert shares["variation.mortality_cv"] == approx(sum(shares.values()), abs=0.02)
    assert sum(shares.values()) == approx(1, abs=0.2)
    (advice,) = summarise(result).closing
    assert "assumed year-to-year spread of mortality accounts for most" in advice


def test_a_growth_above_1_under_crowding_is_said_to_set_only_the_matrix():
    crowded = found("mvp", perch(NOISY, CROWDED, calibrate={"target": 1.2}))
    assert noted(crowded, "target_sets_matrix")
    assert crowded.tables["mvp"] == found("mvp", perch(NOISY, CROWDED)).tables["mvp"]


def test_a_horizon_of_few_generations_gets_a_warning():
    generation = np.average(np.arange(1, 6), weights=np.cumprod(SURVIVAL) * EGGS)
    (warning,) = noted(found("mvp", perch(NOISY), years=12), "few_generations")
    assert warning["generations"] == approx(12 / generation)
    assert not noted(found("mvp", perch(NOISY), years=[12, 20]), "few_generations")


@pytest.mark.parametrize("command", ["mvp", "project"])
def test_a_risk_that_leaves_out_a_counted_decline_gets_a_warning(command):
    counted = {"populations.East.trend": {"mu": -0.08}}
    (warning,) = noted(found(command, perch(NOISY, STABLE, LAKES, counted)), "trend_unused")
    assert warning["populations"] == ("East",)
    followed = perch(NOISY, LAKES, counted, calibrate={"target": "trend"})
    assert not noted(found(command, followed), "trend_unused")
