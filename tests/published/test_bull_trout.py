"""Expected values are the study's, or come from a separate recomputation of it where marked."""

import pytest
from pytest import approx
from support import each, one

import rpa
from rpa.biology import persistence

FISH = rpa.load("bull_trout")
STAGES = ["survival.yoy", "survival.juvenile", "survival.adult"]
FORMS = [
    f"survival.{stage}_{form}" for stage in ("juvenile", "adult") for form in ("small", "large")
]


@pytest.fixture(scope="module")
def elasticity():
    return rpa.elasticity(FISH)


@pytest.fixture(scope="module")
def mvp():
    return rpa.mvp(FISH)


@pytest.mark.parametrize(("form", "low", "high"), [("small", 196, 252), ("large", 1691, 2145)])
def test_adult_fecundity_term(elasticity, form, low, high):
    cell = {"from": "adult", "to": "yoy"}
    assert low < one(elasticity, "matrix", "value", scenario=form, **cell) < high


@pytest.mark.parametrize(
    ("scenario", "rates", "expected", "within"),
    [
        ("small_growing", STAGES, [0.16, 0.74, 0.10], 0.03),
        ("small", STAGES, [0.12, 0.67, 0.21], 0.04),
        ("small_declining", STAGES, [0.11, 0.64, 0.24], 0.04),
        ("small_collapsing", STAGES, [0.09, 0.59, 0.33], 0.04),
        ("large_growing", STAGES, [0.15, 0.71, 0.14], 0.03),
        ("large", STAGES, [0.13, 0.67, 0.20], 0.03),
        ("mixed", FORMS, [0.10, 0.44, 0.04, 0.16], 0.06),
        ("mixed_growing", FORMS[:2], [0.11, 0.45], 0.04),  # recomputed
    ],
)
def test_elasticities(elasticity, scenario, rates, expected, within):
    # The study tables the mean over its random matrices.
    found = each(elasticity, "elasticity", "mean", "rate", rates, scenario=scenario)
    assert found == approx(expected, abs=within)


def test_harm():
    names = ["small_growing", "large_growing"]
    result = rpa.harm(FISH, scenario=[*names, "mixed"])
    chronic = each(result, "chronic", "harm", "scenario", names, rate="survival.juvenile")
    assert chronic == approx([-0.61, -0.33], abs=0.03)
    removal = one(result, "transient", "removal", scenario="mixed", stage="all", decline=0.01)
    assert removal == approx(0.10, abs=0.02)


@pytest.mark.parametrize(
    ("scenario", "threshold", "chance", "recomputed"),
    [
        ("mixed", 2, 0.1, 136),
        ("mixed", 2, 0.15, 310),
        ("mixed", 50, 0.15, 7740),
        ("small", 2, 0.15, 359),
        ("large", 2, 0.15, 383),
    ],
)
def test_mvp(mvp, scenario, threshold, chance, recomputed):
    found = one(mvp, "mvp", "mvp", scenario=scenario, threshold=threshold, catastrophe=chance)
    assert found == approx(recomputed, rel=0.25)


def test_smaller_populations_run_higher_risks(mvp):
    rows = mvp.rows("populations", scenario="mixed", threshold=50, catastrophe=0.15)
    risks = [row["extinction_risk"] for row in sorted(rows, key=lambda row: row["size"])]
    assert len(risks) == 35
    assert risks == sorted(risks, reverse=True)
    assert risks[0] == 1  # 10 adults are below the threshold from the start


def test_the_published_curves_give_the_published_mvps():
    tables_6_and_7 = {
        (0.63, 0.91): 95, (0.57, 0.70): 320, (0.64, 0.58): 1300,
        (0.74, 0.74): 340, (0.67, 0.60): 1100, (0.74, 0.52): 3900,
        (1.24, 0.37): 4.6e5, (1.03, 0.33): 1.3e6, (1.44, 0.36): 9.9e5,
        (1.36, 0.34): 1.9e6, (1.08, 0.29): 1.0e7, (1.54, 0.33): 4.3e6,
    }  # fmt: skip
    found = [persistence.power_curve_size(a, b, 0.01) for a, b in tables_6_and_7]
    assert found == approx(list(tables_6_and_7.values()), rel=0.05)


def test_area_per_fish():
    table_8 = {
        "j1": 0.4, "j2_small": 1.1, "j3_small": 2.8, "j4_small": 8.6, "adult_small": 18.3,
        "j2_large": 5.2, "j3_large": 15.9, "j4_large": 69.1, "adult_large": 176.4,
    }  # fmt: skip
    result = rpa.mapv(FISH, scenario="mixed", adults=336)
    found = each(result, "area_per_fish", "area_m2", "class", table_8)
    assert found == approx(list(table_8.values()), rel=0.1)


def test_closed_forms():
    assert persistence.extirpation_chance(0.019, 100) == approx(0.073, abs=0.002)
    assert persistence.years_to_reach(4.3e6, 1940, 1.3) == approx(29.3, abs=0.2)
    assert persistence.any_persists([0.5, 0.2]) == approx(0.9)
    assert persistence.any_persists([0.5, 0.2], 0.1) == approx(1 - 0.55 * 0.28)
