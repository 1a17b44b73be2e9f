"""`rpa.mvp` against the second simulator, over every pair of options."""

import numpy as np
import pytest
from chance import ERRORS, RPA_DRIFT, RPA_OFFSET, assert_share, share_moved
from chub import (
    CENSUSES,
    CLASSES,
    CURVES,
    SIZES,
    SPREADS,
    allee,
    can_be_written,
    chub,
    crowding,
    merged,
)
from covering import covering_array, every_pair, label, pairs_in
from plain.calibration import calibrated
from plain.projection import project
from support import one, species

import rpa

YEARS, RUNS, OUR_RUNS = 20, 6000, 6000

TIES = {
    "none": {},
    "one_value": {"survival": 0.6},
    "full": {"survival": 1},
    "neighbours": {"survival": {"neighbours": 0.8}},
    "first_year_apart": {"survival": 1, "first_year": 0},
    "first_year_tied": {"survival": 0.4, "first_year": 0.6},
}
EGG_TIES = {"none": 0, "full": 1, "neighbours": {"neighbours": 0.7}}
# Each is about 7% a year, and none would pass for another.
CHANCES = {"generation": 0.25, "generation_divided": 0.3, "year": 0.07}

OPTIONS = {
    "census": CENSUSES,
    "classes": CLASSES,
    "target": [None, 0.96, 1, 1.04],
    "measure": ["deterministic", "geometric_mean", "stochastic"],
    "lever": ["first_year_survival", "m0"],
    "curve": CURVES,
    "rebound": ["max_growth", "max_survival"],
    "allee": [0, 25],
    "first_year": [None, *SPREADS, "mortality_cv", "first_year_sdlog"],
    "later": [*SPREADS, "mortality_cv"],
    "eggs": [None, *SPREADS],
    "ties": list(TIES),
    "egg_ties": list(EGG_TIES),
    "memory": [0, 0.5],
    "whole": [False, True],
    "size": [0.6, "beta"],
    "timing": ["after", "instead"],
    "per": list(CHANCES),
    "unit": list(SIZES),
}


def is_crowded(case):
    return case["curve"] is not None and (case["target"] or 1) >= 1


def idle_options(case):
    """The options that cannot matter in this case, each with the options that make it so."""
    idle = {}
    if case["target"] is None or is_crowded(case):
        idle["measure"] = {"target", "curve"}
    if case["target"] is None or (is_crowded(case) and case["target"] > 1):
        idle["lever"] = {"target", "curve"}
    if not is_crowded(case):
        idle["rebound"] = {"target", "curve"}
    if case["curve"] and not is_crowded(case):
        idle["curve"] = {"target", "measure"}
    if case["eggs"] is None:
        idle["egg_ties"] = {"eggs"}
    return idle


def tried(case):
    """A pair with an idle option is not put to the test, unless it is the cause of the idling."""
    if not can_be_written(case["classes"], case["first_year"], case["later"]):
        return set()
    idle = idle_options(case)
    return {
        (a, b)
        for a, b in pairs_in(case)
        if b[0] in idle.get(a[0], OPTIONS) and a[0] in idle.get(b[0], OPTIONS)
    }


# The measure matters only without crowding, and the rebound only with it.
IMPOSSIBLE = every_pair({name: OPTIONS[name] for name in ["measure", "rebound"]})
CASES = covering_array(OPTIONS, tried, IMPOSSIBLE)


def file_of(case):
    correlation = TIES[case["ties"]] | {
        "fecundity": EGG_TIES[case["egg_ties"]],
        "years": case["memory"],
    }
    file = chub(
        *(case[key] for key in ["census", "classes", "first_year", "later", "eggs"]),
        variation={"correlation": correlation, "demographic": case["whole"]},
        catastrophes={key: case[key] for key in ["size", "timing", "per"]},
        simulation={"count": case["unit"]},
        populations={"Creek": {"size": SIZES[case["unit"]]}},
    )
    if case["target"]:
        file["calibrate"] = {key: case[key] for key in ["target", "measure", "lever"]}
    return merged(file, crowding(case["curve"], case["rebound"]), allee(case["allee"]))


def test_every_pair_of_options_is_tried():
    assert set().union(*map(tried, CASES)) == every_pair(OPTIONS) - IMPOSSIBLE


@pytest.mark.parametrize("case", CASES, ids=label)
def test_risk_and_calibration(case):
    assert_same_risk(file_of(case), CHANCES[case["per"]])


@pytest.mark.parametrize("classes", CLASSES)
@pytest.mark.parametrize("census", CENSUSES)
class TestWhatOtherNoiseWouldHide:
    def test_a_catastrophe_instead_of_a_year_of_fast_growth(self, census, classes):
        file = chub(
            census,
            classes,
            first_year="uniform",
            density={"max_survival": 0.2},
            catastrophes={"timing": "instead", "per": "year"},
            populations={"Creek": {"size": 500}},
        )
        assert_same_risk(file, chance=0.3)

    def test_whole_fish_in_unchanging_years(self, census, classes):
        file = chub(
            census,
            classes,
            variation={"demographic": True},
            calibrate={"target": 1, "measure": "deterministic"},
            populations={"Creek": {"size": 100}},
        )
        assert_same_risk(file, chance=0.01)


def assert_same_risk(file, chance):
    rng = np.random.default_rng(1)
    model = calibrated(file, rng, default={"target": 1})
    paths = project(file, model, rng, years=YEARS, runs=OUR_RUNS, catastrophe=chance)
    lowest = paths["Creek"].counts.min(axis=0)
    # Off the whole and half numbers, where a count of whole fish could tie with it.
    threshold = max(np.round(np.quantile(lowest, 0.35)), 2) + 0.1
    assert 0.1 < np.mean(lowest <= threshold) < 0.9, "this case would show little"

    result = rpa.mvp(
        species(file), threshold=threshold, catastrophe=chance, risk=0.3, years=YEARS, runs=RUNS
    )

    drift = np.hypot(model.drift, RPA_DRIFT) if model.drift else 0
    offset = np.hypot(model.offset, RPA_OFFSET) if model.curve else 0
    assert_same_model(result.tables["model"][0], model, drift, offset)
    risk = one(result, "populations", "extinction_risk")
    error = share_moved(lowest, threshold, drift * YEARS + offset)
    assert_share(risk, lowest <= threshold, RUNS, "risk", error)


def assert_same_model(found, model, drift, offset):
    # A generation's growth is about proportional to first-year survival.
    generation = model.life.generation_time()
    allowed = ERRORS * drift * generation + 1e-5
    assert found["first_year_survival"] == pytest.approx(model.life.survival[0].centre, rel=allowed)
    assert found["m0_factor"] == pytest.approx(model.m0_factor, rel=allowed)
    assert found["generation_time"] == pytest.approx(generation, rel=allowed)
    if model.curve:
        assert found["b"] == pytest.approx(model.b, rel=ERRORS * offset)
