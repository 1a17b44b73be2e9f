"""Simulated data give back their parameters, and intervals cover at about their stated rate."""

import numpy as np
import pytest
from pytest import approx
from scipy import stats
from support import csv_text, estimates, write

import rpa
from rpa.biology.growth import VonBertalanffy
from rpa.fitting.ageing import CatchAtAge
from rpa.fitting.allometry import fit_allometry
from rpa.fitting.catch_curve import fit_catch_curve
from rpa.fitting.depletion import fit_depletion
from rpa.fitting.estimates import Bootstrap
from rpa.fitting.growth import fit_growth
from rpa.fitting.length_frequency import fit_length_frequency
from rpa.fitting.maturity import fit_maturity
from rpa.fitting.recruitment import fit_recruitment

BOOTSTRAP = Bootstrap(500)
CURVE = VonBertalanffy.through_hatch(300, 0.4, 6)
GROWTH = {"linf": 300, "k": 0.4, "hatch_length": 6}


def growth(random, fish=120):
    age = random.integers(1, 10, fish).astype(float)
    return fit_growth(age, CURVE.length(age) * random.normal(1, 0.06, fish), BOOTSTRAP)


def few_fish(random):
    age = np.repeat(np.arange(1.0, 8), 2)
    return fit_growth(age, CURVE.length(age) + random.normal(0, 8, 14), BOOTSTRAP)


def fecundity(random):
    length = random.uniform(100, 300, 40)
    eggs = 0.002 * length**2.6 * random.lognormal(0, 0.25, 40)
    return fit_allometry(length, eggs, "fecundity", BOOTSTRAP)


def maturity(random):
    length = np.rint(random.uniform(80, 220, 150))
    mature = random.random(150) < stats.logistic.cdf(length, 150, 12)
    return fit_maturity(length, mature * 1.0, np.ones(150), "length", BOOTSTRAP)


def catch_curve(random):
    age = np.arange(8.0)
    catch = 900 * np.exp(-0.5 * age + random.normal(0, 0.2, 8))
    return fit_catch_curve(CatchAtAge.tallied(age, catch), BOOTSTRAP, range(8))


def removal(random):
    catch = random.multinomial(800, [*0.35 * 0.65 ** np.arange(4), 0.65**4])[:4]
    return fit_depletion(catch * 1.0, np.ones(4), BOOTSTRAP)


def recruitment(curve, share):
    def fit(random):
        stock = random.uniform(20, 1000, 40)
        recruits = 5 * stock * share(0.004 * stock) * random.lognormal(0, 0.15, 40)
        return fit_recruitment(stock, recruits, curve, BOOTSTRAP)

    return fit


def modes(random):
    length = np.rint(
        np.where(random.random(250) < 0.6, random.normal(60, 6, 250), random.normal(110, 10, 250))
    )
    return fit_length_frequency(length, np.ones(250), Bootstrap(250), 2)


@pytest.mark.parametrize(
    ("simulate", "truth"),
    [
        (growth, {"linf": 300, "k": 0.4}),
        (few_fish, {"linf": 300, "k": 0.4}),
        (fecundity, {"b": 2.6}),
        (maturity, {"l50": 150}),
        (catch_curve, {"z": 0.5}),
        (removal, {"removal_n0": 800}),
        (recruitment("beverton_holt", lambda x: 1 / (1 + x)), {"a": 5, "b": 0.004}),
        (recruitment("ricker", lambda x: np.exp(-x)), {"a": 5, "b": 0.004}),
        (modes, {"mean_2": 110, "share_1": 0.6}),
    ],
)
def test_recovery_and_coverage(simulate, truth):
    random = np.random.default_rng(1)
    fits = [simulate(random).estimates for _ in range(200)]
    for name, value in truth.items():
        assert np.median([fit[name].estimate for fit in fits]) == approx(value, rel=0.03)
        covered = np.mean([fit[name].lower <= value <= fit[name].upper for fit in fits])
        assert covered == approx(0.95, abs=3 * np.sqrt(0.95 * 0.05 / 200)), name


def fit(options, **columns):
    return estimates(rpa.fit(write("fish.csv", csv_text(**columns)), runs=100, **options))


@pytest.mark.parametrize(
    "options",
    [{"hatch_length": 6}, {"linf": 300}, {"linf": 300, "hatch_length": 6}, {"means": True}],
)
def test_each_kind_of_growth_fit(here, options):
    age = np.repeat(np.arange(1, 7), 2)
    found = fit({"model": "growth"} | options, age=age, tl=CURVE.length(age) + [4, -4] * 6)
    assert found == approx({"linf": 300, "k": 0.4, "t0": CURVE.t0}, rel=1e-4)


def test_mean_lengths_are_weighted_by_their_fish(here):
    age, length = np.arange(1, 7), CURVE.length(np.arange(1, 7))
    length[-1] += 60
    found = fit({"model": "growth"}, age=age, tl=length, n=[10**6] * 5 + [1])
    assert found["linf"] == approx(300, rel=1e-4)


def test_fecundity_on_the_raw_scale(here):
    length = np.repeat([100.0, 150, 200, 300], 2)
    eggs = 0.002 * length**2.6 + [200, -200] * 4
    found = fit({"model": "fecundity", "scale": "raw"}, tl=length, eggs=eggs)
    assert [found["a"], found["b"]] == approx([0.002, 2.6], rel=1e-4)


def alive(m0, ages):
    """By summing m0 / L in small steps, so as not to lean on the closed form."""
    steps = np.arange(0.0005, max(ages), 0.001)
    return np.exp(-np.interp(ages, steps + 0.0005, np.cumsum(m0 / CURVE.length(steps)) * 0.001))


def test_m0_from_a_catch_curve_and_from_survival(here):
    ages = np.arange(1, 8)
    numbers = alive(120, ages)
    found = fit({"model": "catch-curve", **GROWTH}, age=ages, catch=1e6 * numbers)
    assert [found["m0"], found["m0_weighted"]] == approx([120, 120], rel=1e-4)
    found = fit({"model": "survival", **GROWTH}, age=ages[1:], survival=numbers[1:] / numbers[:-1])
    assert found["m0"] == approx(120, rel=1e-4)


@pytest.mark.parametrize("day", ["2019-05-13", "13/05/2019", "13 mai 2019", 43598])
def test_unaged_fish_are_aged_from_length_and_date(here, day):
    ages = np.repeat([1, 2, 3, 4], [80, 40, 20, 10])
    # Caught in May, just short of a whole number of years since a June hatching.
    lengths, dates = CURVE.length(ages - 0.05), [day] * 150
    found = fit({"model": "catch-curve", **GROWTH}, tl=lengths, date=dates)
    assert [found["z"], found["intercept"]] == approx(np.log([2, 160]))


def test_the_number_of_modes_is_found(here):
    random = np.random.default_rng(1)
    length = np.concatenate([random.normal(mean, 5, 200) for mean in (50, 90, 125)])
    found = fit({}, tl=np.rint(length))
    means = [value for name, value in found.items() if name.startswith("mean")]
    assert means == approx([50, 90, 125], rel=0.02)
