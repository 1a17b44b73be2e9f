"""Tables that are not one row for each fish: bins, tallies, passes, tags and years."""

import numpy as np
import pytest
from pytest import approx
from scipy import stats
from support import ROOT, estimates, noted
from survey import fit, leading

import rpa

MIDDLES = np.arange(45, 135, 10)
COUNTS = np.array([3, 25, 60, 25, 3, 6, 30, 29, 5])


def test_length_classes_and_their_counts(here):
    plain = estimates(fit({"length": MIDDLES, "n": 3 * COUNTS}))
    for classes in (
        [f"{m - 5}-{m + 5}" for m in MIDDLES],
        [f'"[{m - 5},{m + 5})"' for m in MIDDLES],
    ):
        assert estimates(fit({"TL": classes, "freq": 3 * COUNTS})) == approx(plain)
    limits = {"TL min": MIDDLES - 5, "TL max": MIDDLES + 5, "count": 3 * COUNTS}
    assert estimates(fit(limits)) == approx(plain)
    for first, second in [("June", "Sept"), ("2019", "2020"), ("Site A", "Site B")]:
        wide = {"length": MIDDLES, first: COUNTS, second: 2 * COUNTS, "Total": 3 * COUNTS}
        assert estimates(fit(wide)) == approx(plain)


SIZES = np.arange(100, 340, 30)
SHARES = stats.logistic.cdf(SIZES, 205, 25)
RIPE = np.rint(40 * SHARES).astype(int)


@pytest.mark.parametrize(
    "columns",
    [
        {"No. examined": [40] * 8, "No. mature": RIPE},
        {"mature": RIPE, "immature": 40 - RIPE},
        {"total": [40] * 8, "mature": RIPE},
        {"n": [40] * 8, "mature": RIPE / 40},
        {"prop_mature": SHARES.round(4)},
        {"maturity": (100 * SHARES).round(1)},
    ],
    ids=lambda columns: ", ".join(columns),
)
def test_tallies_and_shares_of_mature_fish(here, columns):
    # The shares are symmetric about 205, so rounding cannot move the midpoint.
    assert leading(fit({"length": SIZES} | columns))["l50"] == approx(205, rel=1e-4)


@pytest.mark.parametrize(
    "columns",
    [
        {"Reach": list("ABABAB"), "Run": [3, 1, 1, 3, 2, 2], "Catch": [16, 90, 100, 10, 40, 30]},
        {"Tronçon": list("AAABBB"), "catch": [100, 40, 16, 90, 30, 10]},
        {"Creek": ["A", "B"], "1st": [100, 90], "2nd": [40, 30], "3rd": [16, 10]},
        {"Unit": ["A", "B"], "Pass 1": [100, 90], "Pass 2": [40, 30], "Pass 3": [16, 10]},
        {"Site": ["A", "B"], "C1": [100, 90], "C2": [40, 30], "C3": [16, ""], "Total": [156, 120]},
    ],
    ids=lambda columns: ", ".join(columns),
)
def test_removals_by_site(here, columns):
    result = fit(columns)
    sizes = [leading(result, site)["removal_n0"] for site in "AB"]
    assert sizes == approx([100 / 0.6, 90 / (2 / 3)], rel=1e-4)


def test_passes_that_repeat_are_a_question(here):
    with pytest.raises(rpa.InputError, match="missing or comes twice"):
        fit({"pass": [1, 2, 1, 2], "catch": [50, 20, 30, 10]})


def test_eggs_on_weight(here):
    result = fit({"Mass (kg)": [2, 4, 8, 16], "Fecundity": [30_000, 60_000, 120_000, 240_000]})
    assert leading(result) == approx({"a": 15, "b": 1})


def test_a_year_of_no_recruits_says_why_it_is_left_out(here):
    stock = np.array([10, 40, 90, 200, 500, 20])
    result = fit(
        {"SSB": stock, "Rec": [*(4 * stock / (1 + 0.01 * stock))[:-1], 0]}, model="beverton-holt"
    )
    assert leading(result) == approx({"a": 4, "b": 0.01}, rel=1e-4)
    assert noted(result, "0 for recruits, which has no log")


RELEASED, DAYS = np.arange(150, 450, 30), np.array([200, 365, 731, 400, 300] * 2)
RECAPTURED = (600 - (600 - RELEASED) * np.exp(-0.2 * DAYS / 365.25)).round(4)
START = np.full(10, np.datetime64("2018-05-20"))


@pytest.mark.parametrize(
    "columns",
    [
        {"L1": RELEASED, "L2": RECAPTURED, "dt (years)": (DAYS / 365.25).round(7)},
        {
            "TL at tagging": RELEASED,
            "Recap TL": RECAPTURED,
            "Tag date": START,
            "Recap date": START + DAYS,
        },
        {"length": RELEASED, "increment": (RECAPTURED - RELEASED).round(4), "days": DAYS},
        {"PIT": [*range(10)] * 2, "date": [*START, *START + DAYS], "FL": [*RELEASED, *RECAPTURED]},
    ],
    ids=lambda columns: ", ".join(columns),
)
def test_growth_from_recaptures(here, columns):
    assert leading(fit(columns)) == approx({"linf": 600, "k": 0.2}, rel=1e-4)


YEARS = np.arange(2008, 2020)
FALLING = 4000 * np.exp(-0.1 * np.arange(12))


def test_a_yearly_index_is_a_trend_and_no_depletion(here):
    effort = np.array([10, 20, 40] * 4)
    columns = {"Season": YEARS, "catch": (FALLING * effort).round(4), "effort": effort}
    assert leading(fit(columns)) == approx({"mu": -0.1})
    with pytest.raises(rpa.InputError, match="not a depletion"):
        fit(columns, model="depletion")


def test_surveys_have_levels_of_their_own(here):
    early, late = FALLING.round(4).astype(str), (FALLING * 5).round(4).astype(str)
    early[8:], late[:5] = "", ""
    wide = {"year": YEARS, "weir": early, "snorkel": late, "Temperature": range(12)}
    long = {
        "year": [*YEARS] * 2,
        "method": np.repeat(["weir", "snorkel"], 12),
        "n": [*early, *late],
    }
    for columns in (wide, long):
        assert leading(fit(columns)) == approx({"mu": -0.1})


def test_the_trend_of_exact_counts_is_that_of_their_changes(here):
    found = estimates(fit({"year": [2000, 2001, 2003, 2004], "count": [100, 200, 200, 50]}))
    mu = np.log(0.5) / 4
    squares = (np.log(2) - mu) ** 2 + (2 * mu) ** 2 / 2 + (np.log(0.25) - mu) ** 2
    assert [found["count_mu"], found["count_var"]] == approx([mu, squares / 2])


def test_a_zero_counts_as_half_the_least_count(here):
    result = fit({"year": YEARS[:5], "count": [64, 32, 16, 8, 0]})
    assert leading(result) == approx({"mu": np.log(0.5)})
    assert noted(result, "half the least count")


def test_a_short_series_is_refused(cli):
    with pytest.raises(rpa.InputError, match="at least 4 years"):
        fit({"year": YEARS[:3], "count": [50, 40, 45]}, model="trend")


def test_the_trend_is_drawn(cli, here):
    fit({"year": YEARS, "count": FALLING.round()})
    assert "log size = -0.1" in cli("fit fish.csv --out drawn").words
    assert (here / "drawn" / "fit_trend.png").exists()


TRENDS = ROOT.parent / "shared" / "data" / "trends"


@pytest.mark.skipif(not TRENDS.is_dir(), reason="the public counts are not beside this checkout")
@pytest.mark.parametrize(
    ("file", "expected"),
    [
        ("grizzly.csv", [0.021340, 0.013051, 0.02109, 0.008222, 0.002249, 0.01480]),
        ("wild_dogs.csv", [-0.051700, 0.164635, -0.05293, 0.079920, 0.041523, 0.06294]),
        ("okanagan_redds.csv", [0.059325, 0.679071, 0.06109, 0.595023, 0.033386, 0.10706]),
    ],
)
def test_the_trends_of_public_counts(file, expected):
    result = rpa.fit(TRENDS / file, model="trend")
    names = ("count_mu", "count_var", "mu", "process_var", "observation_var")
    found = [*map(estimates(result).get, names), estimates(result, "se")["mu"]]
    assert found == approx(expected, rel=0.01)
