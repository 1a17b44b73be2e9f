"""The screen against the criteria, and the trend that feeds it."""

import numpy as np
import pytest
import yaml
from pytest import approx
from reaches import DACE, STEADY, TWO, course, dace
from scipy import stats
from support import QUICK, csv_text, noted, write

import rpa

YEARS = np.arange(2001, 2021)
WOBBLE = np.random.default_rng(1).normal(0, 0.1, 20).cumsum()


def criteria(*changes, population="Upper"):
    rows = rpa.status(dace(STEADY, *changes)).rows("criteria", population=population)
    return {(row["criterion"], row["category"][0]): row for row in rows}


def test_a_past_decline_and_its_chance():
    found = criteria({"populations.Upper.trend": {"mu": -0.05, "se": 0.02}})
    assert found["A2", "e"]["value"] == approx(
        1 - np.exp(-0.5)
    )  # ten years outlast three generations
    assert (found["A2", "e"]["met"], found["A2", "t"]["met"]) == (False, True)
    assert found["A2", "e"]["chance"] == approx(stats.norm(-0.05, 0.02).cdf(np.log(0.5) / 10))
    assert found["C1", "e"]["decline"] == approx(1 - np.exp(-0.25))
    assert found["C1", "e"]["met"]


def test_what_is_lacking_is_named_and_not_guessed():
    found = criteria({"populations.Upper.size": 3000})
    assert [found[key]["met"] for key in [("A2", "t"), ("C1", "t"), ("C1", "e")]] == [
        None,
        None,
        False,
    ]
    assert found["A2", "t"]["lacks"] == "trend"


def test_sizes_are_of_mature_fish_of_both_sexes():
    assert not criteria()["D1", "t"]["met"]  # 1,000 is not under 1,000
    females = criteria({"simulation.count": "adult_females", "populations.Upper.size": 200})
    assert (females["D1", "e"]["value"], females["D1", "e"]["met"]) == (400, False)
    bounds = {"populations.Upper": {"size": 400, "lower": 250, "upper": 900, "level": 0.8}}
    assert criteria(bounds)["D1", "e"]["chance"] == approx(0.1, abs=1e-3)


def test_the_future_has_its_events_whatever_the_projections_length():
    found = criteria({"events.silt": {"scale": "survival.all", "by": 0.93}, "project.years": 5})
    assert found["A3", "e"]["value"] == approx(1 - 0.93**10)
    assert (found["E", "e"]["value"], found["E", "t"]["value"]) == (0, 1)  # under 2 in year 86


def test_extinction_is_below_two_fish():
    found = criteria(
        {"populations.Upper.size": 1024, "project.catastrophe": 0.1, "project.runs": 20_000}
    )
    assert found["E", "t"]["value"] == approx(stats.binom(100, 0.1).sf(9), abs=0.012)


def test_the_total_leads_and_each_population_follows_its_own_trend():
    trends = {"populations.Upper.trend": {"mu": -0.1}, "populations.Lower.trend": {"mu": 0.05}}
    first = rpa.status(dace(STEADY, TWO, trends)).tables["criteria"][0]
    assert first["population"] == "total"
    assert first["value"] == approx(1 - 1400 / (1000 * np.e + 400 * np.exp(-0.5)))
    assert (
        criteria(TWO, {"populations.Upper.trend": {"mu": -0.1}}, population="total")["A2", "e"][
            "met"
        ]
        is None
    )


def surveyed(counts, **more):
    write("upper.csv", csv_text(year=YEARS[: len(counts)], count=counts))
    file = DACE | STEADY | {"populations": {"Upper": {"size": 1000, "counts": "upper.csv"}}}
    return rpa.load(write("fish.yaml", str(file | {"calibrate": {"target": "trend"}} | more)))


def test_a_new_survey_is_carried_through_to_the_projection(here):
    for mu in (-0.04, 0.02):
        result = rpa.project(surveyed(900 * np.exp(mu * np.arange(20))))
        assert course(result) == approx(1000 * np.exp(mu * np.arange(13)), rel=1e-6)
    assert noted(result, "counts twice")
    result.save("stored", figures=False)
    (here / "upper.csv").unlink()
    assert rpa.replay("stored").run["replay"]["identical"]


def test_a_rebuild_says_how_a_new_trend_moved_the_risk_and_the_status(cli):
    file = DACE | STEADY | yaml.safe_load(QUICK) | {"calibrate": {"target": "trend"}}
    for mu in (0, -0.4):
        upper = {"size": 1000, "trend": {"mu": mu}}
        write("fish.yaml", str(file | {"populations": {"Upper": upper}}))
        moved = cli("report fish.yaml --if-changed --no-figures").out
    assert "Extinction risk: 0% (base) → 100% (base)" in moved
    assert "status: – → the limit for Endangered under A2" in moved


def test_the_error_of_the_trend_is_an_input_of_the_uncertainty(here):
    fish = surveyed(900 * np.exp(WOBBLE - 0.05 * np.arange(20)), uncertainty={"draws": 128})
    trend = rpa.fit("upper.csv", model="trend").rows("estimates", parameter="mu")[0]
    result = rpa.sweep(fish, uncertainty=True, analysis="project")
    (row,) = result.rows("uncertainty", quantity="decline")
    ends = 1 - np.exp(3 * (trend["estimate"] + np.array([1.96, -1.96]) * trend["se"]))
    assert [row["lower"], row["upper"]] == approx(ends, abs=0.02)


def test_a_series_too_short_for_a_trend(here):
    with pytest.raises(rpa.InputError, match=r"populations.Upper.counts.*at least 4 years"):
        surveyed([50, 40, 45])


def test_both_work_in_a_sweep():
    fish = dace(STEADY, {"events.bait": {"remove": 1}})
    vary = {"events.bait.remove": [10, 90]}
    rows = rpa.sweep(fish, vary, analysis="project").rows("sweep", events=True)
    assert [row["extinction_risk"] for row in rows] == [0, 1]
    rows = rpa.sweep(fish, vary, analysis="status").rows(
        "sweep", criterion="A3", category="threatened"
    )
    assert [row["value"] for row in rows] == approx([0.1, 0.9])


@pytest.mark.parametrize(("swings", "warns"), [([1, -1] * 6, True), ([1] * 6 + [-1] * 6, False)])
def test_a_trend_with_no_real_change_about_it_warns_of_its_interval(here, swings, warns):
    rows = [f"{2000 + at},{500 + 80 * swing}" for at, swing in enumerate(swings)]
    result = rpa.fit(write("counts.csv", "\n".join(["year,count", *rows])), model="trend")
    assert noted(result, "likely too narrow") == warns


def test_adults_and_mature_fish_on_either_side_of_a_limit_are_told():
    half_mature = STEADY | {"maturity.by_age.1": 0.5}
    for size, told in ((1500, True), (2200, False)):
        result = rpa.status(dace(half_mature, {"populations.Upper.size": size}))
        assert result.rows("criteria", criterion="D1")[0]["value"] == size / 2
        assert noted(result, "different sides of a limit") == told
