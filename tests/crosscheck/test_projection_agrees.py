"""`rpa.project` against the second simulator, over every pair of events, links and options.

With nothing left to chance the two must agree to six figures, which is far the sharper test.
"""

import numpy as np
import pytest
from chance import RPA_OFFSET, assert_mean, assert_quantile, assert_share, share_moved
from chub import CENSUSES, CLASSES, CURVES, SIZES, chub, crowding, merged
from covering import covering_array, every_pair, label, pairs_in
from plain.calibration import calibrated
from plain.projection import project
from river import CALIBRATIONS, EVENTS, IMPOSSIBLE, ROUTES, STARTS, YEARS, river
from support import each, one, species

import rpa

RUNS, OUR_RUNS = 4000, 2500

WITHOUT_CHANCE = {
    "event": list(EVENTS),
    "routes": list(ROUTES),
    "curve": CURVES,
    "allee": [0, 40],
    "census": CENSUSES,
    "classes": CLASSES,
    "unit": list(SIZES),
    "calibration": list(CALIBRATIONS),
    "start": [start for start in STARTS if start != "uncertain"],
}
WITH_CHANCE = WITHOUT_CHANCE | {
    "event": ["overlapping", "capacity", "remove", "add", "move", "barrier"],
    "start": STARTS,
    "whole": [False, True],
    "correlation": [None, 0, 0.5, 1],
    "shared_catastrophes": [None, 0, 0.5, 1],
    "memory": [0, 0.5],
    "size": [0.6, "beta"],
    "timing": ["after", "instead"],
}


def tried(case):
    pairs = pairs_in(case)
    return set() if pairs & IMPOSSIBLE else pairs


EXACT_CASES = covering_array(WITHOUT_CHANCE, tried, IMPOSSIBLE)
RANDOM_CASES = covering_array(WITH_CHANCE, tried, IMPOSSIBLE)


def test_every_pair_of_options_is_tried():
    for options, cases in [(WITHOUT_CHANCE, EXACT_CASES), (WITH_CHANCE, RANDOM_CASES)]:
        assert set().union(*map(tried, cases)) == every_pair(options) - IMPOSSIBLE


def assert_same_arithmetic(file):
    file = merged(file, {"project": {"runs": 100, "catastrophe": 0}})
    result, rng = rpa.project(species(file)), np.random.default_rng(1)
    model = calibrated(file, rng)
    for events, version in [(True, file), (False, file | {"events": {}})]:
        for name, paths in project(version, model, rng, years=YEARS, runs=1, catastrophe=0).items():
            where = {"events": events, "population": name}
            found = each(result, "outlook", "median", "year", range(YEARS + 1), **where)
            assert found == pytest.approx(paths.counts[:, 0], rel=1e-6, abs=1e-6), where
            assert_same_prospects(result, where, paths, file["project"])


def assert_same_prospects(result, where, paths, settings):
    threshold, target = settings["threshold"], settings["target"]
    (found,) = result.rows("prospects", **where)
    assert found["extinction_risk"] == paths.lost(threshold)[-1, 0], where
    assert found["success"] == paths.success(threshold, target, settings["sustained"])[0], where
    assert years_to_target(found) == paths.arrival(target)[0], where


def years_to_target(prospects):
    return np.inf if prospects["years_to_target"] is None else prospects["years_to_target"]


@pytest.mark.parametrize("case", EXACT_CASES, ids=label)
def test_without_chance(case):
    assert_same_arithmetic(river(case))


@pytest.mark.parametrize("census", CENSUSES)
def test_a_declining_population_is_uncrowded_up_to_its_capacity(census):
    file = chub(
        census,
        calibrate={"target": 0.9, "measure": "deterministic"},
        populations={
            "Upper": {"size": 150, "capacity": 200},
            "Lower": {"size": 90, "capacity": 900},
        },
        events={"tank": {"add": 500, "years": "2-4"}},
        project={"years": YEARS, "threshold": 40, "target": 210, "sustained": 3},
    )
    assert_same_arithmetic(merged(file, crowding("beverton_holt")))


def file_with_chance(case):
    file = merged(
        river(case, first_year="median_sdlog", later="mean_sd"),
        {
            "variation": {
                "correlation": {"survival": 0.7, "years": case["memory"]},
                "demographic": case["whole"],
            },
            "catastrophes": {"size": case["size"], "timing": case["timing"]},
            "project": {"runs": RUNS, "catastrophe": 0.3},
        },
    )
    stated = [key for key in ["correlation", "shared_catastrophes"] if case[key] is not None]
    return merged(file, *({"links": {key: case[key]}} for key in stated))


@pytest.mark.parametrize("case", RANDOM_CASES, ids=label)
def test_with_chance(case):
    file, rng = file_with_chance(case), np.random.default_rng(1)
    settings, model = file["project"], calibrated(file, rng)
    ours = project(
        file, model, rng, years=YEARS, runs=OUR_RUNS, catastrophe=settings["catastrophe"]
    )
    offset = np.hypot(model.offset, RPA_OFFSET) if model.curve else 0

    result = rpa.project(species(file))

    for name, paths in ours.items():
        for year in [2, YEARS]:
            (found,) = result.rows("outlook", events=True, population=name, year=year)
            assert_like_outlook(found, paths, settings, offset)
        (found,) = result.rows("prospects", events=True, population=name)
        assert_like_prospects(found, paths, settings, offset)

    at_the_end = [ours[name].counts[-1] for name in file["populations"]]
    occupied = np.sum(np.array(at_the_end) > settings["threshold"], axis=0)
    found = one(result, "prospects", "occupied", events=True, population="total")
    assert_mean(found, occupied, RUNS, "occupied", offset / 2)


def assert_like_outlook(found, paths, settings, offset):
    year, threshold, target = found["year"], settings["threshold"], settings["target"]
    counts, what = paths.counts[year], f"{found['population']} in year {year}"
    for column, level in {"lower": 0.025, "median": 0.5, "upper": 0.975}.items():
        assert_quantile(found[column], level, counts, RUNS, f"{column} of {what}", offset)
    assert_mean(found["mean"], counts, RUNS, f"mean of {what}", offset)
    error = share_moved(counts, target, offset)
    assert_share(found["target_chance"], counts >= target, RUNS, f"target of {what}", error)
    # A population that has yet to rise above the threshold is neither lost nor safe.
    if year == YEARS or paths.counts[0].any():
        error = share_moved(paths.counts[: year + 1].min(axis=0), threshold, offset)
        lost = paths.lost(threshold)[year]
        assert_share(found["extinction_risk"], lost, RUNS, f"risk of {what}", error)


def assert_like_prospects(found, paths, settings, offset):
    name, threshold, target = found["population"], settings["threshold"], settings["target"]
    first, last = paths.counts[0], paths.counts[-1]
    error = share_moved(last, threshold, offset)
    assert_share(
        found["extinction_risk"], paths.lost(threshold)[-1], RUNS, f"risk of {name}", error
    )
    success = paths.success(threshold, target, settings["sustained"])
    error = share_moved(last, target, offset)
    assert_share(found["success"], success, RUNS, f"success of {name}", error)
    assert_quantile(years_to_target(found), 0.5, paths.arrival(target), RUNS, f"years of {name}")
    if first.any():
        assert_quantile(1 - found["decline"], 0.5, last / first, RUNS, f"left of {name}", offset)
    else:
        assert found["decline"] is None
