"""Numbers that once went wrong where two options crossed. Each is set against plain arithmetic."""

import numpy as np
import pytest
from perch import (
    CROWDED,
    EGGS,
    FISHED,
    GROWTH,
    NOISY,
    SURVIVAL,
    found,
    growing_at,
    growth,
    headline,
    length,
    noted,
    perch,
)
from pytest import approx
from scipy.optimize import brentq
from scipy.special import expit
from scipy.stats import norm, spearmanr
from support import model_of, one, planner_of

CENSUSES = ["post-breeding", "pre-breeding"]
CREEK = {"populations": {"Creek": {"size": 3000}}}
STABLE = {"calibrate": {"target": 1}}


def mvp_of(fish, **options):
    return found("mvp", fish, **options).tables["mvp"][0]["mvp"]


def test_density_dependence_keeps_a_stated_decline():
    fish = perch(NOISY, CROWDED, CREEK, calibrate={"target": 0.88})
    result = found("mvp", fish)
    assert one(result, "mvp", "mvp") is None
    assert one(result, "populations", "extinction_risk") == 1  # 3,000 × 0.88¹⁰⁰ is 0.008
    recovery = found("recovery", fish)
    assert recovery.tables["recovery"][0]["growth"] == approx(0.88, abs=0.005)
    assert noted(recovery, "target_rebounds")
    assert one(found("project", fish), "prospects", "extinction_risk") == 1


@pytest.mark.parametrize("measure", [None, "stochastic"])
def test_a_declining_stock_has_no_sustained_yield(measure):
    # These eggs vary so much that a long-run growth of 0.99 has a central λ above 1.
    eggs = {"fecundity.by_age": {"3-5": {"mean": 1200, "sd": 2000}}}
    fish = perch(FISHED, eggs, calibrate={"target": 0.99, "measure": measure})
    assert one(found("harvest", fish), "summary", "state") == "collapses"


@pytest.mark.parametrize("blocks", [{}, CROWDED])
def test_a_decline_in_the_rates_that_an_mvp_replaces_is_told(blocks):
    falling = {"survival.by_age.1": growing_at(0.8)[0]}
    (note,) = noted(found("mvp", perch(NOISY, blocks, falling)), "written_decline")
    assert note["growth"] == approx(0.8)
    assert not noted(found("mvp", perch(NOISY, blocks)), "written_decline")


def survival_ties(*changes):
    """The correlations of the normal scores of survival, to each age."""
    drawn = model_of(perch(*changes)).drawn(4000).survival[:5]
    return 2 * np.sin(np.pi / 6 * spearmanr(np.array(drawn), axis=1).statistic)


@pytest.mark.parametrize(
    "first_year",
    [
        {"survival.by_age.1": {"median": 0.004, "sdlog": 0.5}},
        {"survival.by_age.1": {"mean": 0.004, "sd": 0.002}},
        {"survival.by_age.1": {"uniform": [0.002, 0.006]}},
        {"variation.first_year_sdlog": 0.5},
    ],
)
@pytest.mark.parametrize(("tie", "expected"), [(1, 1), ({"neighbours": 0.8}, 0.8)])
def test_a_good_year_is_good_however_its_noise_is_written(first_year, tie, expected):
    later = {"variation": {"mortality_cv": {"2-5": 0.25}, "correlation": {"survival": tie}}}
    ties = survival_ties(later, first_year)
    assert ties[0, 1:] == approx(expected ** np.arange(1, 5), abs=0.04)


def test_the_first_year_may_stand_apart_from_ages_that_are_tied():
    apart = {"survival": 1, "first_year": 0}
    ties = survival_ties(NOISY, {"variation.correlation": apart})
    assert ties[1:, 1:] == approx(np.ones((4, 4)))
    assert ties[0, 1:] == approx(np.zeros(4), abs=0.04)
    none, later, every = (
        mvp_of(perch(NOISY, {"variation.correlation": tie}), runs=10_000)
        for tie in ({}, apart, {"survival": 1})
    )
    assert none < later < every


@pytest.mark.parametrize("target", [1, 1.2])
def test_the_uncertainty_of_a_scenario_stands_on_its_calibration(target):
    unknown = {"inputs": {"survival.by_age.2": {"mean": 0.4, "sd": 0.05}}, "draws": 16}
    fish = perch(NOISY, calibrate={"target": target}, uncertainty=unknown | {"runs": 1000})
    result = found("sweep", fish, uncertainty=True)
    # A cut to all survival multiplies λ by as much.
    for quantity, value in {"lambda": target, "harm": 1 / target - 1}.items():
        (row,) = result.rows("uncertainty", quantity=quantity)
        assert [row["estimate"], row["lower"], row["upper"]] == approx([value] * 3, abs=1e-6)


# Good years for the young are so good that it grows, though its central matrix declines.
BOOMS = {"variation": {"first_year_sdlog": 1.5}}


def test_harm_is_on_the_measure_that_was_calibrated():
    result = found("harm", perch(BOOMS, calibrate={"target": 1.03, "measure": "stochastic"}))
    (summary,) = result.tables["summary"]
    assert summary["central_lambda"] < 1
    assert (summary["trend"], summary["lambda"]) == ("growing", approx(1.03, abs=2e-4))
    assert one(result, "chronic", "exact", rate="survival.all") == approx(1 / 1.03 - 1, abs=5e-4)


def test_two_rates_on_either_side_of_1_are_both_given():
    result = found("harm", perch(BOOMS, {"survival.by_age.1": growing_at(0.98)[0]}))
    (summary,) = result.tables["summary"]
    assert summary["lambda"] == approx(0.98) and summary["stochastic_lambda"] > 1
    assert summary["trend"] == "unclear"
    assert "0.98" in headline(result) and f"{summary['stochastic_lambda']:.4g}" in headline(result)


def test_a_survival_that_reaches_1_lets_the_rest_of_its_group_go_on():
    survival = np.array([0.001, 0.4, 0.95, 0.6, 0.6])
    fish = perch({"survival.by_age.1": 0.001, "survival.by_age.3": 0.95})

    def raised(rise):
        return np.minimum(survival * [1, 1 + rise, 1 + rise, 1, 1], 1)

    rise = brentq(lambda rise: growth(raised(rise)) - 1, 0, 1.5)
    assert 0.95 * (1 + rise) > 1
    assert one(found("harm", fish), "chronic", "exact", rate="survival.juvenile") == approx(rise)


LONG_LIVED = {
    "life_cycle": {
        "census": "post-breeding",
        "durations": {"yoy": 1, "juvenile": 14, "adult": 40},
        "stages": {"yoy": "yoy", "juvenile": "juvenile", "adult": "adult"},
    },
    "survival": {"by_stage": {"yoy": 0.001, "juvenile": 0.75, "adult": 0.9}},
    "fecundity": {"by_stage": {"adult": 20_000}},
}


def test_long_classes_run_as_their_ages_or_say_what_that_would_change():
    ages = np.arange(15, 55)
    generation = np.average(ages, weights=0.9**ages)
    exact = found("elasticity", perch(STABLE, {"life_cycle.timing": "exact"}, **LONG_LIVED))
    assert one(exact, "summary", "generation_time") == approx(generation)
    # At λ = 1, each year before maturity has an elasticity of 1 / G.
    assert one(exact, "elasticity", "elasticity", rate="survival.juvenile") == approx(
        14 / generation
    )
    assert not noted(exact, "stages_mislead")

    rough = found("elasticity", perch(STABLE, **LONG_LIVED))
    (note,) = noted(rough, "stages_mislead")
    both = [(dict(d.values)["by_stage"], dict(d.values)["by_age"]) for d in note["differences"]]
    assert approx((one(rough, "summary", "generation_time"), generation)) in both


def test_exact_timing_says_that_it_splits_a_class_s_bad_years():
    exact = {"life_cycle.timing": "exact", "variation.mortality_cv": 0.2}
    assert noted(found("check", perch(exact, **LONG_LIVED)), "ages_vary_apart")
    tied = perch(exact, {"variation.correlation.survival": 1}, **LONG_LIVED)
    assert not noted(found("check", tied), "ages_vary_apart")


def test_a_long_class_s_maturity_is_the_mean_over_its_survivors():
    fish = perch({"maturity": {"logistic": {"a50": 15, "slope": 0.6}}}, **LONG_LIVED)
    fish = fish.changed({"fecundity.by_stage.juvenile": 5000})
    ages = np.arange(15, 55)
    mature = np.average(expit(0.6 * (ages - 15)), weights=0.9**ages)
    assert one(found("check", fish), "life_history", "maturity", stage="adult") == approx(mature)


def test_an_allee_effect_lets_fishing_end_a_stock():
    result = found("harvest", perch(FISHED, {"density.allee": 700, "harvest.max_f": 2}))
    beta, collapse = (one(result, "summary", column) for column in ("beta", "f_collapse"))

    def spawners_left(f):
        fish = 2000 / (1 + 0.6 + 0.36) * np.array([1 / 0.24, 1 / 0.6, 1, 0.6, 0.36])
        for _ in range(3000):
            mature = fish[2:].sum()
            eggs = fish @ EGGS / 2 * mature**2 / (700**2 + mature**2)
            older = fish[:-1] * SURVIVAL[1:] * np.exp(-f * (EGGS[:-1] > 0))
            fish = np.array([0.008 * eggs / (1 + beta * eggs), *older])
        return fish[2:].sum()

    assert spawners_left(0) == approx(2000)
    assert one(result, "yield", "spawners", f=0.25) == approx(spawners_left(0.25))
    assert spawners_left(collapse) < 1 < spawners_left(collapse - 0.03)
    without = found("harvest", perch(FISHED, {"harvest.max_f": 2}))
    assert (one(without, "summary", "f_collapse") or 2) > collapse + 0.3


@pytest.mark.parametrize("census", CENSUSES)
@pytest.mark.parametrize("eggs", [1, 100])
def test_area_charges_for_no_eggs_under_either_census(census, eggs):
    fecundity = {"by_age": {str(age): int(EGGS[age - 1]) * eggs for age in (3, 4, 5)}}
    fish = perch(STABLE, {"life_cycle.census": census}, fecundity=fecundity)
    alive = np.cumprod(growing_at(1))
    numbers = 1000 * alive[[0, 0, 1, 2, 3, 4]] / alive[2:].sum()
    lengths = np.array([length(1), *np.sqrt(length(range(1, 6)) * length(range(2, 7)))])
    area = numbers @ (np.exp(-13.28) * lengths**2.904)
    assert one(found("mapv", fish, adults=1000), "mapv", "area_m2", stage="total") == approx(area)


def test_crowding_does_not_shrink_the_first_year_s_spread():
    for blocks in (STABLE, CROWDED, {"density.max_survival": 0.05}):
        model = planner_of(perch({"variation.first_year_sdlog": 0.5}, blocks)).model
        assert np.log(model.pool.survival[0]).std() == approx(0.5, rel=0.01)


def test_a_fit_s_error_is_doubt_and_not_weather():
    error = {"of": ["m0"], "covariance": [[0.04]]}
    known, fitted = (
        perch(NOISY, survival={"lorenzen": {"m0": 90} | more}, uncertainty={"draws": 16})
        for more in ({}, {"error": error})
    )
    assert mvp_of(fitted) == mvp_of(known)
    swept = found("sweep", fitted, uncertainty=True, analysis="elasticity")
    drawn = {row["survival.lorenzen.m0"] for row in swept.tables["sweep"]}
    assert np.log(list(drawn)).std() == approx(0.2, rel=0.15)


def test_the_allee_effect_is_the_same_under_either_census():
    allee = {"density.allee": 150, "catastrophes.size": 0.7, "mvp.runs": 1000, "mvp.years": 50}
    post, pre = (
        mvp_of(perch(NOISY, CROWDED, allee, {"life_cycle.census": census})) for census in CENSUSES
    )
    assert post == approx(pre, rel=0.01)
    assert post > 1.3 * mvp_of(perch(NOISY, CROWDED, allee, {"density.allee": 0}))


def test_simulation_noise_is_not_uncertainty():
    inputs = {"survival.by_age.2": {"uniform": [0.39999, 0.40001]}}
    fish = perch(NOISY, STABLE, uncertainty={"inputs": inputs, "draws": 16, "runs": 1000})
    (row,) = found("sweep", fish, uncertainty=True).rows("uncertainty", quantity="mvp")
    assert [row["lower"], row["upper"]] == approx([row["estimate"]] * 2, rel=0.005)


DROUGHT = {"stable": STABLE, "drought": {"like": "stable", "set": {"survival.by_age.4": 0.2}}}


def test_a_kept_calibration_lets_a_drought_act_and_a_new_one_says_that_it_cancels_it():
    dry = growing_at(1) * [1, 1, 1, 1 / 3, 1]
    kept = perch({"scenarios.drought.calibrate": {"keep": "stable"}}, scenarios=DROUGHT)
    result = found("harm", kept, scenario="drought")
    assert one(result, "summary", "lambda") == approx(growth(dry))
    assert one(result, "summary", "trend") == "declining"

    (note,) = noted(found("harm", perch(scenarios=DROUGHT)), "changes_cancelled")
    assert (note["scenario"], note["growth"]) == ("drought", approx(growth(dry)))
    assert note["moved"] == approx(1 / (np.cumprod(dry) @ EGGS / 2) - 1)


@pytest.mark.parametrize(
    ("changes", "note", "loser"),
    [
        ({"survival.mortality_by_age": {"3": 2}}, "loses_at_ages", "survival.mortality_by_age"),
        ({"survival.lorenzen": {"m0": 50}}, "loses", "survival.lorenzen"),
        ({"fecundity.power": {"a": 0.001, "b": 3}}, "loses", "fecundity.power"),
        ({"fecundity.power": {"a": 1, "b": 1}, "maturity.at_age": 3}, "loses", "fecundity.power"),
        ({"maturity": {"at_age": 4, "by_age": {"3-5": 1}}}, "loses", "maturity.at_age"),
        ({"maturity.at_age": 4}, "loses_at_ages", "fecundity.by_age"),
        ({"maturity.by_age": {"4-5": 1}}, "loses_at_ages", "fecundity.by_age"),
        (
            {"fecundity": {"power": {"a": 0.001, "b": 3}, "by_age": {"2": 300}}},
            "loses_at_ages",
            "fecundity.by_age",
        ),
        ({"density.max_survival": 0.02}, "first_year_replaced", "survival"),
        ({"calibrate": {"lever": "none", "target": 0.9}}, "loses", "calibrate.target"),
        (
            {"catastrophes": {"per": "year", "generation_time": 9}},
            "loses",
            "catastrophes.generation_time",
        ),
    ],
)
def test_a_key_that_loses_is_named(changes, note, loser):
    assert [values["key"] for values in noted(found("check", perch(changes)), note)] == [loser]


@pytest.mark.parametrize(
    "changes",
    [
        {"fecundity.power": {"a": 0.001, "b": 3}, "maturity.at_age": 2},
        {"fecundity": {"power": {"a": 0.001, "b": 3}, "by_age": {"3": 900}}},
        {"maturity": {"at_age": 4, "by_age": {"3": 0.5}}},
    ],
)
def test_a_formula_that_gives_any_age_does_not_lose(changes):
    assert not noted(found("check", perch(changes)), "loses")


def test_a_stated_stock_size_says_that_it_hides_a_scenario_s_changes():
    scenarios = {
        "dry": {"set": {"survival.by_age.4": 0.2}},
        "ricker": {"set": {"density.curve": "ricker"}},
    }
    assert noted(found("harvest", perch(FISHED, scenarios=scenarios)), "size_held") == [
        {"scenario": "dry"}
    ]
    per_egg = {"density": {"max_survival": 0.008, "beta": 1e-6}}
    assert not noted(found("harvest", perch(FISHED, per_egg, scenarios=scenarios)), "size_held")


def test_adults_that_never_mature_are_named():
    late = {"maturity": {"at_age": 4}}
    assert noted(found("check", perch(late)), "immature_adults") == [{"names": ("3",)}]
    assert not noted(found("check", perch()), "immature_adults")


def test_lengths_in_centimetres_get_a_warning_and_no_verdict():
    in_cm = {"growth.von_bertalanffy": GROWTH | {"linf": 26, "hatch_length": 0.6}}
    habitat = {"habitat.available_ha": 500}
    result = found("mapv", perch(STABLE, habitat, in_cm), adults=1000)
    assert noted(result, "tiny_hatchling") and noted(result, "too_many_eggs")
    assert one(result, "mapv", "enough", stage="total") is None
    result = found("mapv", perch(STABLE, habitat), adults=1000)
    assert not noted(result, "tiny_hatchling") and not noted(result, "too_many_eggs")
    assert one(result, "mapv", "enough", stage="total") is True


def test_each_line_of_a_fish_that_spawns_once_is_stable():
    cycle = {"census": "pre-breeding", "max_age": 3, "stages": {"young": "1-2", "adult": 3}}
    fish = perch(
        {"variation.first_year_sdlog": 0.8, "mvp.catastrophe": 0, "mvp.years": 3},
        life_cycle=cycle,
        survival={"by_age": {"1": 0.02, "2-3": 0.5}},
        fecundity={"by_age": {"3": 1000}},
    )
    result = found("mvp", fish, runs=20_000)
    # A line is multiplied once a generation, by s₁ × 0.5² × 500, whose log must average 0.
    assert one(result, "model", "first_year_survival") == approx(1 / 125, rel=0.003)
    # In three years only the fish hatched in the first meet a random year and then mature.
    assert one(result, "mvp", "mvp") == approx(50 * np.exp(0.8 * norm.ppf(0.99)), rel=0.08)
