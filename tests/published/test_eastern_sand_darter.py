"""Expected values are those stored with the authors' code, or recomputed where marked."""

import baselines
from pytest import approx
from support import each, one

import rpa
from rpa.viability.study import Viability

FISH = rpa.load("eastern_sand_darter")


def test_b_and_mvp():
    result = rpa.mvp(FISH)
    assert one(result, "model", "b") == approx(0.01865, rel=0.03)
    assert each(result, "mvp", "mvp", "risk", [0.05, 0.01]) == approx([3335, 11_465], rel=0.15)
    assert one(result, "logistic_curve", "mvp_from_curve", risk=0.05) == approx(3335, rel=0.15)
    for row in result.tables["mvp"]:
        assert row["lower"] < row["mvp"] < row["upper"]
        assert row["unit"] == "past_first_year"


def test_catastrophes_after_the_step_as_recomputed():
    result = rpa.mvp(FISH.changed({"catastrophes.timing": "after"}))
    assert each(result, "mvp", "mvp", "risk", [0.05, 0.01]) == approx([2528, 7776], rel=0.15)


def test_risk_agrees_with_a_plain_numpy_model():
    study = Viability.of(FISH.scenario("base"))
    plain = baselines.darter_risk(500, study.planner.b, runs=20_000)
    standard_error = (plain * (1 - plain) * (1 / 20_000 + 1 / 50_000)) ** 0.5
    assert study.risks(0.052).risk(500, 1, 100) == approx(plain, abs=3 * standard_error)
