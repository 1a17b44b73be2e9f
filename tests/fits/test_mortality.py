"""The count regression and the age–length key."""

import numpy as np
import pytest
import simulate_surveys
from pytest import approx
from scipy.optimize import brentq
from scipy.stats import binom
from support import DARTER, estimates, write
from survey import fit, leading

import rpa


def test_empty_ages_count(here):
    age = np.array([4] * 9 + [5, 5, 5, 5, 6, 6, 7, 7, 7, 9, 10, 10, 13, 16, 21, 30])
    ages = np.arange(4, 31)
    # At its maximum likelihood, the curve has the mean age of the catch.
    z = brentq(lambda z: np.average(ages, weights=np.exp(-z * ages)) - age.mean(), 0.01, 2)
    found = estimates(fit({"age": age}))
    assert found["z_counts"] == approx(z)
    assert found["z"] < z / 2


def test_an_age_whose_catch_is_missing_is_not_empty(here):
    assert leading(fit({"age": [1, 2, 3, 4, 5], "catch": [80, 40, "NA", 10, 5]})) == approx(
        {"z_counts": np.log(2)}
    )


def test_scatter_past_that_of_counting_widens_the_interval(here):
    even = np.array([6400, 3200, 1600, 800, 400, 200])
    errors = [
        estimates(fit({"age": range(6), "catch": catch}), "se")["z_counts"]
        for catch in (even, np.rint(even * [1.3, 0.7, 1.3, 0.7, 1.3, 0.7]))
    ]
    assert errors[0] == approx((even.sum() * np.cov(range(6), fweights=even, ddof=0)) ** -0.5)
    assert errors[1] > 5 * errors[0]


def test_an_aged_subsample_is_not_the_catch(here):
    # Ten are aged of each length. Half the fish of 150 mm are of age 2, and half of age 3.
    read = {100: [1] * 10, 130: [2] * 10, 150: [2, 3] * 5, 180: [3] * 10, 220: [4] * 10}
    caught = {100: 160, 130: 60, 150: 40, 180: 20, 220: 20}
    age = [a for mm in caught for a in read[mm] + [""] * (caught[mm] - 10)]
    result = fit(
        {"age": age, "length": np.repeat(*zip(*caught.items(), strict=True))}, model="catch-curve"
    )
    assert [estimates(result)[name] for name in ("z_counts", "z")] == approx(np.log([2, 2]))


def test_a_key_gives_the_regression_of_log_catches(here):
    columns = {"age": [1, 2, 3, 4, 5, 8], "catch": [90, 30, 22, 6, 2, 1]}
    found = estimates(fit(columns, linf=70, k=0.6, t0=-0.15))
    write("fish.yaml", DARTER)
    for keys, name in [({}, "m0"), ({"regression": True}, "m0_regression")]:
        species = rpa.load("fish.yaml", {"survival": {"data": {"file": "fish.csv"} | keys}})
        assert species.base.survival.lorenzen.m0 == approx(found[name])
    assert found["m0"] != approx(found["m0_regression"], rel=0.05)


@pytest.mark.parametrize(
    ("fish", "size", "subsampled", "surveys"),
    [
        ("Long-lived", 80, False, 40),
        ("Short-lived", 80, False, 40),
        ("Short-lived", 2000, True, 10),
    ],
)
def test_simulated_surveys(fish, size, subsampled, surveys):
    found = simulate_surveys.performance(
        simulate_surveys.FISHES[fish], size, subsampled, surveys, 0
    )
    for name, (bias, covered, unsure) in found.items():
        assert abs(bias) < 0.1 and unsure < 0.1, name
        # So few surveys can show only that coverage is not clearly under 88%.
        assert covered >= binom.ppf(0.05, surveys, 0.88) / surveys, name
