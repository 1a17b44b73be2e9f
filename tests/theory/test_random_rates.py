"""Drawn rates have the moments and correlations that the file states."""

import numpy as np
import pytest
from pytest import approx
from scipy import stats
from support import species

from rpa.model.draws import Sampling
from rpa.model.model import Model
from rpa.simulation.series import serial_rates

LOGNORMAL = {"survival.by_age": {"1-4": {"median": 0.1, "sdlog": 0.2}}}


def model(changes):
    return Model.of(species(changes=changes).base.biology)


@pytest.mark.parametrize(("mean", "sd"), [(0.4, 0.05), (0.9, 0.2), (0.002, 0.003)])
def test_a_share_keeps_its_moments_and_its_bounds(mean, sd):
    drawn = model({"survival.by_age.2": {"mean": mean, "sd": sd}}).pool.survival[1]
    assert [drawn.mean(), drawn.std()] == approx([mean, sd], rel=0.005)
    assert 0 <= drawn.min() < drawn.max() <= 1


def test_a_count_keeps_its_moments():
    eggs = model({"fecundity.by_age.3": {"mean": 260, "sd": 130}}).pool.eggs[3]
    assert [eggs.mean(), eggs.std()] == approx([260, 130], rel=0.005)


def test_median_and_uniform():
    rates = model(LOGNORMAL).pool
    assert [np.median(rates.survival[0]), np.log(rates.survival[0]).std()] == approx(
        [0.1, 0.2], 1e-3
    )
    assert np.quantile(rates.maturity[2], [0, 0.3, 1]) == approx([0.5, 0.65, 1], abs=1e-3)


def test_noise_on_mortality_has_its_cv_and_leaves_a_survival_of_one():
    rates = model({"variation.mortality_cv": 0.3, "survival.by_age.4": 1}).pool
    mortality = -np.log(rates.survival[2])
    assert np.median(rates.survival[2]) == approx(0.45, rel=1e-3)
    assert mortality.std() / mortality.mean() == approx(0.3, rel=0.005)
    assert mortality.min() >= 0
    assert (rates.survival[3] == 1).all()


@pytest.mark.parametrize(
    ("within", "expected"),
    [(0, [0, 0, 0]), (0.6, [0.6] * 3), (1, [1] * 3), ({"neighbours": 0.5}, [0.5, 0.25, 0.125])],
)
def test_correlation_between_ages(within, expected):
    rates = model(LOGNORMAL | {"variation.correlation.survival": within}).pool
    assert np.corrcoef(np.log(rates.survival[:4]))[0, 1:] == approx(expected, abs=0.015)


@pytest.mark.parametrize("rho", [0.7, -0.4])
def test_correlation_between_years(rho):
    tied = model(LOGNORMAL | {"variation.correlation.years": rho})
    rates = serial_rates(tied, Sampling(100_000, years=5))
    logs = np.log(rates.survival[0]).reshape(5, -1)
    assert np.corrcoef(logs)[2, 3:] == approx([rho, rho**2], abs=0.025)
    assert logs.std(axis=1) == approx([0.2] * 5, rel=0.02)


def test_fresh_years_cover_each_distribution_evenly_and_apart():
    tied = model(LOGNORMAL | {"variation.correlation.years": 0.5})
    size = 24_000  # with many factors, which a stride through the scores must not share
    blocks = [serial_rates(tied, Sampling(size, years=1, block=block)) for block in range(1, 6)]
    rows = np.array([row for rates in blocks for row in rates.survival[:4]])
    quantiles = stats.lognorm(0.2, scale=0.1).ppf((np.arange(size) + 0.5) / size)
    assert np.abs(np.sort(rows) / quantiles - 1).max() < 1e-6
    between = np.corrcoef(np.vstack([rows[:, 1:], rows[:, :-1]]))[np.triu_indices(2 * len(rows), 1)]
    assert np.abs(between).max() < 4.5 / np.sqrt(size)
