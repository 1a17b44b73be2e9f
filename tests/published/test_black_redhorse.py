"""Expected values are the study's, or come from a separate recomputation of it where marked."""

import pytest
from pytest import approx
from support import each, one

import rpa
from rpa.biology.persistence import power_curve_knee

FISH = rpa.load("black_redhorse")
GROUPS = [f"survival.{name}" for name in ("yoy", "juvenile", "early_adult", "late_adult")]
GROUPS += ["fecundity.early_adult", "fecundity.late_adult"]


@pytest.fixture(scope="module")
def elasticity():
    return rpa.elasticity(FISH)


def test_growth_and_calibration(elasticity):
    assert one(elasticity, "summary", "lambda", scenario="base") == approx(1, abs=0.005)
    assert one(elasticity, "summary", "generation_time", scenario="base") == approx(8.2, abs=0.05)
    found = each(elasticity, "summary", "first_year_survival", "scenario", ["stable", "growing"])
    assert found == approx([0.000443, 0.00907], rel=0.01)  # recomputed


@pytest.mark.parametrize(
    ("scenario", "published"),
    [
        ("growing", [0.19, 0.54, 0.26, 0.01, 0.18, 0.00]),
        ("stable", [0.12, 0.36, 0.43, 0.09, 0.09, 0.03]),
    ],
)
def test_elasticities(elasticity, scenario, published):
    found = each(elasticity, "elasticity", "elasticity", "rate", GROUPS, scenario=scenario)
    assert found == approx(published, abs=0.01)


def test_first_order_harm_beyond_minus_one_does_not_mean_a_rate_can_be_lost():
    (row,) = rpa.harm(FISH, scenario="growing").rows("chronic", rate="survival.1")
    assert row["harm"] == approx(-1.97, abs=0.01)
    assert row["exact"] == approx(0.000443 / 0.00907 - 1, abs=0.001)
    assert "-95%" in row["advice"]


def test_mvp():
    result = rpa.mvp(FISH)

    def sizes(threshold, column="mvp"):
        return [
            one(result, "mvp", column, threshold=threshold, risk=0.015, catastrophe=p, years=years)
            for p, years in [(0.1, 100), (0.15, 100), (0.15, 180)]
        ]

    assert sizes(50) == approx([770, 1720, 5810], rel=0.2)
    assert sizes(2) == approx([28, 61, 222], rel=0.15)  # recomputed
    assert sizes(50, "mvp_if_stable")[1] == approx(3700, rel=0.15)  # recomputed


def test_knees_of_the_published_curves():
    curves = [(3067, 2.506), (962, 1.985), (110177, 2.376), (140762, 2.157)]
    curves += [(607, 1.572), (13669, 1.599)]
    knees = [power_curve_knee(a, b) for a, b in curves]
    assert knees == approx([130, 270, 770, 1720, 930, 5810], rel=0.01)


def test_area():
    stages = ["yoy", "juvenile", "adult", "total"]
    areas = each(rpa.mapv(FISH, adults=1720), "mapv", "area_m2", "stage", stages)
    assert areas == approx([5000, 37_000, 103_000, 145_000], abs=1000)
