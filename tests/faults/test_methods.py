"""The methods that stand in for missing data, kept calibrations, and the cost of one removal."""

import numpy as np
import pytest
from perch import EGGS, NOISY, SURVIVAL, found, growing_at, length, leslie, noted, perch
from pytest import approx
from scipy.integrate import quad
from support import one


def column(result, name):
    return np.array([row[name] for row in result.tables["life_history"]], float)


def test_mortality_from_the_oldest_age_stops_falling_at_maturity():
    fish = perch(survival={"lorenzen": {"oldest_age": 7}}, maturity={"at_age": 3})
    adult = 4.899 * 7**-0.916

    def mortality(age):
        return adult * max(1, length(3) / length(age))

    survival = [np.exp(-quad(mortality, age, age + 1)[0]) for age in range(5)]
    assert column(found("check", fish), "survival")[:5] == approx(survival)


def test_eggs_on_weight():
    on_weight = {"power": {"a": 12, "b": 1.1, "of": "weight"}}
    fish = perch(fecundity=on_weight, weight={"power": {"a": 8e-6, "b": 3.1}})
    eggs = 12 * (8e-6 * length([3, 4, 5]) ** 3.1) ** 1.1
    assert column(found("check", fish), "eggs")[3:] == approx(eggs)


@pytest.mark.parametrize(("cautious", "slope"), [(True, 0.92), (False, 2.64)])
def test_the_fastest_growth_from_weight(cautious, slope):
    fastest = {"grams_at_maturity": 60, "cautious": cautious}
    result = found("check", perch(max_growth=fastest, calibrate={"target": "max"}))
    assert one(result, "scenarios", "lambda") == approx(np.exp(slope * 60**-0.35))


def test_exact_timing_rounds_the_ends_of_classes_and_says_so():
    fish = perch(
        life_cycle={
            "census": "post-breeding",
            "timing": "exact",
            "durations": {"yoy": 1, "juvenile": 2.4, "adult": 2.4},
            "stages": {"yoy": "yoy", "juvenile": "juvenile", "adult": "adult"},
        },
        survival={"by_stage": {"yoy": 0.004, "juvenile": 0.4, "adult": 0.6}},
        fecundity={"by_stage": {"adult": 1000}},
    )
    result = found("check", fish)
    # The classes end at 3.4 and 5.8, so at 3 and 6.
    assert column(result, "survival") == approx([0.004, 0.4, 0.4, 0.6, 0.6, 0])
    assert noted(result, "ages_rounded")


@pytest.mark.parametrize("lever", ["first_year_survival", "m0"])
def test_a_kept_lever_is_that_of_the_simulation_too(lever):
    halved = {f"fecundity.by_age.{age}": EGGS[age - 1] / 2 for age in (3, 4, 5)}
    scenarios = {
        "stable": {"calibrate": {"lever": lever}},
        "silted": {"calibrate": {"keep": "stable"}, "set": halved},
    }
    result = found("mvp", perch(NOISY, scenarios=scenarios), scenario=["stable", "silted"])
    stable, silted = result.tables["model"]
    for held in ("first_year_survival", "m0_factor"):
        assert silted[held] == stable[held]
    # Half the eggs in each generation of G years.
    expected = 0.5 ** (1 / silted["generation_time"])
    assert one(result, "mvp", "growth", scenario="silted") == approx(expected, abs=0.01)


@pytest.mark.parametrize("census", ["post-breeding", "pre-breeding"])
@pytest.mark.parametrize("target", [1, 1.2])
def test_a_removal_costs_what_a_long_projection_is_left_short_of(census, target):
    result = found("harm", perch({"life_cycle.census": census}, calibrate={"target": target}))
    later = np.linalg.matrix_power(leslie(growing_at(target)) / target, 600)
    settled = later[:, 0]
    for stage, ages in {"juvenile": [1, 2], "adult": [3, 4, 5]}.items():
        left = settled * (1 - 0.25 * np.isin(np.arange(1, 6), ages))
        loss = 1 - (later @ left).sum() / settled.sum()
        (row,) = result.rows("removal_cost", stage=stage, removal=0.25)
        years = approx(-np.log(1 - loss) / np.log(target)) if target > 1 else None
        assert (row["loss"], row["years_to_regrow"]) == (approx(loss), years)


@pytest.mark.parametrize("census", ["post-breeding", "pre-breeding"])
def test_under_crowding_the_regrowth_is_simulated(census):
    result = found("harm", perch({"life_cycle.census": census, "density.max_survival": 0.008}))
    settled = np.cumprod(growing_at(1))  # for one egg
    crowding = 0.008 / settled[0] - 1
    fish, short = settled * [1, 1, 0.5, 0.5, 0.5], 0
    for year in range(1, 101):
        eggs = fish @ EGGS / 2
        fish = np.array([0.008 * eggs / (1 + crowding * eggs), *fish[:-1] * SURVIVAL[1:]])
        if fish[2:].sum() < 0.99 * settled[2:].sum():
            short = year
    assert one(result, "removal_cost", "years_to_regrow", stage="adult", removal=0.5) == short + 1
