"""Events against matrix arithmetic, and the rules by which a population is lost."""

import io

import numpy as np
import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from reaches import (
    ADULTS,
    CROWDED,
    DACE,
    MATRIX,
    NOISE,
    STEADY,
    TWO,
    course,
    dace,
    projected,
    prospects,
    stable,
)
from scipy import stats
from support import noted, one, write

import rpa


@settings(max_examples=25)
@given(
    by=st.floats(0, 3),
    first=st.integers(1, 12),
    every=st.integers(1, 4),
    removed=st.integers(0, 900),
    added=st.integers(0, 900),
)
def test_a_projection_is_the_matrix_arithmetic(by, first, every, removed, added):
    events = {
        "flood": {"scale": "survival.juvenile", "by": by, "years": f"{first}-", "every": every},
        "tank": {"add": added, "stage": 1, "years": "2-4", "survival": 0.5},
        "bait": {"remove": removed, "stage": "adult", "every": 2},
    }
    fish, expected = stable(), [1000]
    for year in range(1, 13):
        if year % 2 and fish @ ADULTS:
            fish = fish * (1 - ADULTS * min(1, removed / (fish @ ADULTS)))
        fish[0] += added / 2 * (2 <= year <= 4)
        matrix = MATRIX.copy()
        if year in range(first, 13, every):
            matrix[1, 0] = min(1, 0.5 * by)
        fish = matrix @ fish
        expected.append(fish @ ADULTS)
    result = projected({"events": events})
    assert course(result) == approx(expected, rel=1e-6, abs=1e-6)
    growth = np.linalg.eigvals(MATRIX).real.max()
    assert course(result, events=False) == approx(1000 * growth ** np.arange(13))


def test_the_exact_harm_brings_growth_to_one():
    fish = dace({"fecundity.by_age.2-3": 200, "harm": {"runs": 100, "repeated": {"rates": []}}})
    harm = one(rpa.harm(fish), "chronic", "exact", rate="survival.yoy")
    assert harm == approx(1 / 1.6 - 1)  # an egg leaves 1.6 daughters
    harmed = fish.changed({"events.harm": {"scale": "survival.yoy", "by": 1 + harm}})
    counts = course(rpa.project(harmed, years=200))
    assert counts[-1] / counts[-2] == approx(1, abs=1e-9)


@pytest.mark.parametrize(
    "footing", [{"calibrate": {"target": 1}}, CROWDED], ids=["stable", "crowded"]
)
def test_a_population_of_the_mvps_size_has_the_accepted_risk(footing):
    question = {"threshold": 20, "catastrophe": 0.1, "years": 40, "runs": 10_000}
    size = one(rpa.mvp(dace(NOISE, footing), risk=0.2, **question), "mvp", "mvp")
    result = projected(NOISE, footing, {"populations.Upper.size": size}, **question)
    assert prospects(result)["extinction_risk"] == approx(0.2, abs=0.012)


def test_the_target_is_the_mvp_and_under_crowding_that_at_five_percent():
    asked = {"project.target": None, "mvp": {"runs": 2000, "risk": [0.01, 0.05], "years": 30}}
    for footing, risk in (({"calibrate": {"target": 1}}, 0.01), (CROWDED, 0.05)):
        fish = dace(NOISE, footing, asked)
        mvp = one(rpa.mvp(fish, threshold=50, catastrophe=0.15), "mvp", "mvp", risk=risk)
        assert one(rpa.project(fish), "starts", "target") == mvp


def test_events_and_their_absence_share_their_random_years():
    changes = {"events.spill": {"scale": "survival.adult", "by": 1.5, "years": 6}}
    for years in (0, 0.5):
        result = projected(NOISE, changes, {"variation.correlation.years": years})
        with_it, without = (course(result, column="mean", events=each) for each in (True, False))
        assert with_it[:6] == approx(without[:6], rel=1e-12)
        assert with_it[6] > without[6]


def test_an_uncertain_size_has_its_bounds_at_its_level():
    upper = {"size": 400, "lower": 250, "upper": 900, "level": 0.8}
    result = projected({"populations.Upper": upper}, runs=40_000, years=1)
    stretch = stats.norm.ppf(0.975) / stats.norm.ppf(0.9)
    start = [course(result, column=column)[0] for column in ("lower", "median", "upper")]
    assert start == approx([400 * (250 / 400) ** stretch, 400, 400 * 2.25**stretch], rel=0.03)


def test_calendar_years_are_the_same_steps():
    steps = {"scale": "survival.yoy", "by": {"1": 1, "9": 0.2}, "years": "2-", "every": 3}
    dated = steps | {"by": {"2027": 1, "2035": 0.2}, "years": "2028-"}
    result = projected({"events.a": dated, "project.start": 2026})
    assert course(result) == approx(course(projected({"events.a": steps})))
    assert course(result, column="year").tolist() == list(range(2026, 2039))


def yearly_factors(event, fish=None):
    fish = fish or dace(STEADY, {"events.silt": {"scale": "fecundity.all"} | event})
    counts = course(rpa.project(fish, years=4))
    return counts[1:] / counts[:-1]


def test_a_response_is_measured_against_today():
    silt = {"dose": {"1": 10, "4": 100}, "today": 10, "response": {"0": 1, "20": 0.9, "60": 0.3}}
    assert yearly_factors(silt) == approx(np.array([0.95, 0.6, 0.3, 0.3]) / 0.95)


def with_response(here, response):
    event = {"scale": "fecundity.all", "dose": {"1": 0, "4": 30}, "response": response}
    return rpa.load(write("fish.yaml", str(DACE | STEADY | {"events": {"silt": event}})))


@pytest.mark.parametrize(
    "text",
    [
        "dose,factor\n0,1\n20,0.5\n",
        "Silt and spawning\n\nsilt (mg/L);capacity (%)\n20;50,0\n\n0;100\n",
        "dose\tresponse\n0\t100%\n20\t50%\n",
    ],
)
def test_a_response_file_as_people_save_it(here, text):
    write("silt.csv", text)
    assert yearly_factors({}, with_response(here, "silt.csv")) == approx([1, 0.75, 0.5, 0.5])


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("dose,factor\n<5,1\n10,0.8\n20,0.5\n", '"<5" is not one'),
        ("dose,factor\n,1\n10,0.8\n20,0.5\n", "must both be numbers"),
        ("response,dose\n1,0\n0.5,2\n", "come before the doses"),
    ],
)
def test_a_faulty_response_file_is_not_read_as_another_curve(here, text, words):
    write("silt.csv", text)
    with pytest.raises(rpa.InputError, match=words):
        yearly_factors({}, with_response(here, "silt.csv"))


@pytest.mark.parametrize(("function", "expected"), [("continuous", 0.75), ("step", 1)])
def test_a_cempra_workbook_says_how_its_curve_runs(here, function, expected):
    workbook, saved = openpyxl.Workbook(), io.BytesIO()
    workbook.active.title = "Main"
    workbook.active.append(["Stressors", "Stressor_cat", "Interaction", "Stress_Scale", "Function"])
    workbook.active.append(["Silt", "Silt", "NA", "linear", function])
    sheet = workbook.create_sheet("Silt")
    for row in [["Silt", "Mean System Capacity (%)", "SD"], [20, 50, 0], [0, 100, 0]]:
        sheet.append(row)
    workbook.save(saved)
    write("curves.xlsx", saved.getvalue())
    fish = with_response(here, {"file": "curves.xlsx", "sheet": "silt"})
    assert yearly_factors({}, fish) == approx([1, expected, 0.5, 0.5])


def test_a_capacity_from_habitat_uses_the_area_of_mapv():
    growth = {"growth.von_bertalanffy": {"linf": 90, "k": 0.6, "t0": -0.1}}
    fish = dace(CROWDED, growth, {"populations.Upper.available_ha": 2})
    area = one(rpa.mapv(fish, adults=1000), "mapv", "area_m2", stage="total")
    assert course(rpa.project(fish, years=300))[-1] == approx(1000 * 20_000 / area, rel=1e-6)


def test_own_rates_come_after_the_calibration():
    own = {
        "populations.Lower.set": {"fecundity.by_age.1": 10},
        "populations.Side": {"size": 100, "set": {"survival.by_age.1": 0.2}},
    }
    result = projected(STEADY, TWO, own, {"calibrate.target": 1.2})
    growth = [
        course(result, name)[1] / course(result, name)[0] for name in ("Upper", "Lower", "Side")
    ]
    assert growth == approx([1.2, 0.6, 2])
    assert noted(result, "Side sets a survival") and not noted(result, "Lower sets a survival")


@pytest.mark.parametrize(("age", "own"), [(1, 0.04), (2, 0.3)])
def test_a_survival_that_a_population_sets_escapes_the_m0_lever(age, own):
    # Both survivals, 0.04 and 0.25, are halved on logs: 0.2 × 0.5 × 10 daughters is 1.
    biennial = {
        "life_cycle": {"census": "pre-breeding", "max_age": 2, "stages": {"young": 1, "adult": 2}},
        "survival.by_age": {"1": 0.04, "2": 0.25},
        "fecundity.by_age": {"2": 20},
        "calibrate": {"lever": "m0", "target": 1},
        "populations.Upper.set": {f"survival.by_age.{age}": own},
    }
    other = {1: 0.5, 2: 0.2}[age]
    assert course(projected(biennial))[2] == approx(1000 * own * other * 10, rel=1e-3)


def test_a_factor_that_cannot_have_its_effect_is_told():
    def told(words, *changes, **events):
        return noted(projected(*changes, {"events": events}), words)

    assert told("past its limit", a={"scale": "spawning_interval", "by": 0.5})
    assert told("past its limit", a={"scale": "survival.adult", "by": 2})
    assert not told("past its limit", a={"scale": "survival.adult", "by": 1.5})
    run = {"links.dispersal.run": {"from": "Upper", "to": "Lower", "share": 0.1}}
    dam, fishway = ({"scale": "dispersal.run", "by": by} for by in (0, 2))
    assert told("fishway does nothing", TWO, run, dam=dam, fishway=fishway)
    assert told("does nothing", TWO, run, {"links.dispersal.run.share": 0}, fishway=fishway)
    assert not told("does nothing", TWO, run, dam=dam | {"years": "1-3"}, fishway=fishway)


def test_a_misspelt_event_that_is_set_or_varied_is_told():
    fish = dace({"events.tank": {"add": 5}})
    for name, told in (("tank", False), ("tnak", True)):
        result = rpa.sweep(fish, analysis="project", vary={f"events.{name}.add": [1, 2]})
        assert noted(result, "Check its spelling") == told
        assert noted(rpa.project(fish.changed({f"events.{name}.add": 1})), "its spelling") == told


def test_an_uncertain_input_must_name_an_event_that_exists():
    fish = dace({"uncertainty.inputs": {"events.tnak.add": {"uniform": [1, 9]}}})
    with pytest.raises(rpa.InputError, match="no scenario has"):
        rpa.sweep(fish, analysis="project", uncertainty=True)


def test_a_ceiling_leaves_whole_fish():
    declining = {"calibrate.target": 0.9, "variation.demographic": True}
    result = projected(CROWDED, declining, {"populations.Upper.capacity": 99.9})
    assert course(result)[1] == 99  # of some 900


def restocked(events, threshold=50):
    changes = {"populations.Upper.size": 0, "events": events}
    return projected(STEADY, changes, threshold=threshold, target=60)


def test_an_empty_site_is_judged_after_its_last_release():
    enough, too_few = (restocked({"tank": {"add": n, "years": "1-3"}}) for n in (20, 16))
    assert (prospects(enough)["success"], prospects(enough)["years_to_target"]) == (1, 3)
    assert prospects(enough)["decline"] is None
    assert course(too_few, column="extinction_risk")[:5].tolist() == [0, 0, 0, 0, 1]


def test_with_releases_for_good_it_is_judged_once_it_has_risen():
    tank = {"tank": {"add": 20}}
    assert prospects(restocked(tank))["extinction_risk"] == 0
    assert prospects(restocked(tank, threshold=500))["extinction_risk"] == 1
    spill = restocked(tank | {"spill": {"scale": "survival.all", "by": 0.1, "years": 5}})
    assert course(spill, column="extinction_risk")[4:7].tolist() == [0, 1, 1]
    assert course(spill)[-1] > 60 and prospects(spill)["success"] == 0


def test_a_name_may_hold_dots_or_look_like_a_number():
    names = ["St. Mary", "St. Mary River", "Elk R.", "1.10", "set"]
    fish = dace({"populations": {name: {"size": 1} for name in names}})
    fish = fish.changed({f"populations.{name}.size": 100 + at for at, name in enumerate(names)})
    fish = fish.changed({"events": {"2.5": {"remove": 1, "in": 1.10}}})
    result = rpa.project(fish.changed({"events.2.5.remove": 50}), years=1)
    assert [course(result, name)[0] for name in names] == approx([100, 101, 102, 103, 104])
    changed = [
        name for name in names if course(result, name)[1] < course(result, name, events=False)[1]
    ]
    assert changed == ["1.10"]


def test_what_events_leave_out_is_said():
    result = projected({"events.tank": {"add": 5}})
    assert noted(result, "counts twice") and noted(result, "Genetics is left out")
    assert noted(rpa.elasticity(dace({"events.tank": {"add": 5}})), "does not use events")
    assert {row["events"] for row in projected().tables["prospects"]} == {False}


MISTAKES = {
    "no population has that name": {"events.a": {"remove": 5, "in": "Uper"}},
    "survival.adlt": {"events.a": {"scale": "survival.adlt", "by": 0.5}},
    "can never act": {"events.a": {"remove": 5, "years": "13-20"}},
    "no scenario has density dependence": {"events.a": {"scale": "capacity", "by": 0.5}},
    "events.a.add": {"events.a": {"add": -5}},
    "no stage or age": {"events.a": {"add": 5, "stage": "smolt"}},
    "no fish of age 0": {"events.a": {"add": 5, "stage": "yoy"}},
    "does not apply beside remove": {"events.a": {"remove": 5, "survival": 0.5}},
    "needs response": {"events.a": {"scale": "survival.yoy", "dose": 5}},
    "looks like percent": {
        "events.a": {"scale": "survival.yoy", "dose": 5, "response": {0: 100, 9: 50}}
    },
    "has 501 entries, but may have at most 500": {
        "populations": {n: {"size": 5} for n in range(501)}
    },
    "looks like a calendar year": {"events.a": {"remove": 5, "years": 2030}},
    "years are calendar years": {"events.a": {"remove": 5, "years": 3}, "project.start": 2026},
    "Give it a capacity": CROWDED | {"populations.Upper.size": 0},
    "named total": {"populations.Total": {"size": 5}},
    "names none": {"populations": None},
    "shared by all populations": {"populations.Upper.set": {"simulation.seed": 2}},
    "no population has counts": {"calibrate.target": "trend"},
    "only 12 are followed": {"project.sustained": 13},
}


@pytest.mark.parametrize("words", MISTAKES)
def test_a_mistake_is_met_before_any_work(words, monkeypatch):
    monkeypatch.setattr("rpa.simulation.pools.Pools.__init__", lambda *_: pytest.fail("simulated"))
    with pytest.raises(rpa.InputError, match=words):
        projected(NOISE, {"calibrate.target": 1}, MISTAKES[words])
