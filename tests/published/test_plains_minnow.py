"""Expected values are the study's, or come from a separate recomputation of it where marked."""

import pytest
from pytest import approx
from support import each, estimates, one

import rpa

FISH = rpa.load("plains_minnow")
RATES = [f"{rate}.{age}" for rate in ("survival", "fecundity") for age in (1, 2, 3)]
MODELS = {  # λ as recomputed, and the study's Table 3
    "maximum_growth": (4.478, [0.61, 0.32, 0.07, 0.29, 0.25, 0.07]),
    "high_flow": (2.576, [0.80, 0.15, 0.05, 0.65, 0.10, 0.05]),
    "tabled_stable": (0.989, [0.42, 0.38, 0.20, 0.04, 0.18, 0.20]),
    "low_flow": (0.952, [0.40, 0.39, 0.21, 0.00, 0.18, 0.21]),
}


def test_mortality_from_temperature():
    result = rpa.fit(FISH, scenario="from_temperature")
    assert estimates(result) == approx({"adult_m": 0.776, "m0": 63.3}, rel=0.01)
    survival = each(result, "life_history", "survival", "class", "012")
    assert survival == approx([0.097, 0.449, 0.523], abs=0.003)


@pytest.mark.parametrize("scenario", MODELS)
def test_growth_and_elasticities(scenario):
    result, (growth, table) = rpa.elasticity(FISH, scenario=scenario), MODELS[scenario]
    assert one(result, "summary", "lambda") == approx(growth, abs=0.002)
    assert each(result, "elasticity", "elasticity", "rate", RATES) == approx(table, abs=0.015)


def test_stable_distribution():
    shares = each(rpa.elasticity(FISH, scenario="stable"), "classes", "stable", "class", "123")
    assert shares == approx([0.59, 0.268, 0.142], abs=0.005)


def test_transient_harm():
    result = rpa.harm(FISH, scenario=["stable", "high_flow"])

    def removals(scenario, decline, reading="permissive"):
        stages = ["yoy", "adult", "all"]
        return each(
            result, "transient", reading, "stage", stages, scenario=scenario, decline=decline
        )

    assert removals("stable", 0.01) == approx([0.17, 0.125, 0.075], abs=0.015)
    assert removals("stable", 0.03) == approx([0.44, 0.34, 0.21], abs=0.02)
    assert removals("stable", 0.05) == approx([0.63, 0.505, 0.325], abs=0.02)
    assert removals("high_flow", 0.01) == approx([0.045, 0.34, 0.03], rel=0.15)  # recomputed
    for row in result.rows("transient", scenario="stable"):
        assert row["precautionary"] < row["removal"] < row["permissive"]


def test_mvp_as_recomputed():
    result = rpa.mvp(FISH)
    middles = {2: [2700, 22_000], 50: [67_000, 550_000]}  # of the ranges over several seeds
    for threshold, sizes in middles.items():
        found = each(result, "mvp", "mvp", "catastrophe", [0.1, 0.15], threshold=threshold)
        assert found == approx(sizes, rel=0.25)
    stable = one(result, "mvp", "mvp_if_stable", threshold=2, catastrophe=0.15)
    assert stable == approx(58_000, rel=0.25)


def test_area():
    result = rpa.mapv(FISH, adults=60_646)
    per_fish = each(result, "area_per_fish", "area_m2", "class", "123")
    assert per_fish == approx([0.59, 1.041, 1.295], rel=0.01)
    assert one(result, "mapv", "area_m2", stage="total") == approx(120_000, rel=0.02)
    assert any("115 km" in note for note in result.notes)
