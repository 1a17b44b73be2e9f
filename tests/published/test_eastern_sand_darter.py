"""Expected values are those stored with the authors' code, or recomputed where marked."""

import baselines
import pytest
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


REINTRODUCED = rpa.load("darter_reintroduction")


@pytest.mark.parametrize(
    ("allee", "fish", "years", "arrive", "capacity", "target", "success"),
    [
        (50, 100, 1, 0.5, 11_465, 3335, 0.650),
        (50, 250, 1, 0.5, 11_465, 3335, 0.930),
        (100, 250, 5, 0.1, 20_866, 6523, 0.280),
        (100, 500, 10, 0.5, 20_866, 6523, 0.978),
    ],
)
def test_releases_as_recomputed_in_whole_fish(
    allee, fish, years, arrive, capacity, target, success
):
    release = {"add": fish, "years": f"1-{years}", "survival": arrive}
    changes = {"density.allee": allee, "events.release": release}
    changes["populations.Empty Reach.capacity"] = capacity
    result = rpa.project(REINTRODUCED.changed(changes), target=target)
    assert one(result, "prospects", "success", events=True) == approx(success, abs=0.03)


def test_the_risk_to_a_source_as_recomputed_in_whole_fish():
    source = {"populations": {"Source": {"size": 5000}}, "density.allee": 100}
    source["events"] = {"take": {"remove": 500, "years": "1-10"}}
    result = rpa.project(REINTRODUCED.changed(source), threshold=1)
    risks = each(result, "prospects", "extinction_risk", "events", [False, True])
    assert risks == approx([0.031, 0.233], abs=0.03)


def test_no_single_release_is_all_but_certain():
    result = rpa.project(REINTRODUCED, solve="events.release.add", until="success=0.995")
    assert one(result, "solved", "value") is None
