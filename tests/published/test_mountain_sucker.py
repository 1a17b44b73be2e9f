"""Expected values are the study's, or come from a separate recomputation of it where marked."""

import pytest
from pytest import approx
from support import each, one

import rpa

FISH = rpa.load("mountain_sucker")
GROUPS = ["survival.immature", "survival.adult", "survival.all", "fecundity.all", "everything"]


@pytest.fixture(scope="module")
def harm():
    return rpa.harm(FISH, scenario="base")


def test_growth_and_generation_time():
    (row,) = rpa.elasticity(FISH, scenario="base").tables["summary"]
    assert row["lambda"] == approx(0.7486, abs=0.001)  # recomputed
    assert row["geometric_mean"] == approx(0.78, abs=0.02)
    assert row["generation_time"] == approx(3.3, abs=0.15)


@pytest.mark.parametrize(
    ("target", "published"),
    [(1, [0.65, 0.70, 0.34, 1.30, 0.26]), (1.28, [1.37, 1.47, 0.71, 2.74, 0.54])],
)
def test_recovery_effort(harm, target, published):
    found = each(harm, "effort", "effort", "rate", GROUPS, target=target)
    assert found == approx(published, abs=0.01)


def test_range_and_scope_of_effort(harm):
    young, later = (harm.rows("effort", target=1, rate=rate)[0] for rate in GROUPS[:2])
    assert [young["lower"], young["upper"]] == approx([0.46, 0.78], abs=0.06)
    assert [young["maximum_scope"], later["maximum_scope"]] == approx([4.43, 0.92], abs=0.01)
    assert [young["plausible_scope"], later["plausible_scope"]] == approx([0.84, 0.28], abs=0.04)
    assert young["own_lower"] < 0 < 2 < young["own_upper"]


def test_recovery_strategies():
    result = rpa.recovery(FISH)
    names = ["immature +84%", "adult +28%", "all +28%", "immature +84%, adult +28%"]
    growth = each(result, "recovery", "geometric_mean", "strategy", names)
    assert growth == approx([1.09, 0.86, 0.98, 1.20], abs=0.02)
    years = each(result, "recovery", "years_to_recovery", "strategy", names[::3])
    assert years == approx([43, 21], rel=0.2)
    assert one(result, "recovery", "years_to_extinction", strategy="status quo") == approx(32, 0.25)


def test_mvp_as_recomputed():
    result = rpa.mvp(FISH)
    for chance, sizes in {0.1: [186, 1860, 4650], 0.15: [443, 4430, 11070]}.items():
        found = each(result, "mvp", "mvp", "threshold", [2, 20, 50], catastrophe=chance)
        assert found == approx(sizes, rel=0.2)
    headline = result.tables["mvp"][0]
    assert headline["growth"] == approx(1.10, abs=0.02)
    assert headline["mvp_if_stable"] > 10_000_000


def test_area():
    names = ["stable", "stable_observed_density"]
    areas = each(rpa.mapv(FISH, adults=6396), "mapv", "area_m2", "scenario", names, stage="total")
    assert areas == approx([29_903, 166_490], rel=0.02)
