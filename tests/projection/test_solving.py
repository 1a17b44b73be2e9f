"""The value that is just enough, against values known in closed form."""

import pytest
from pytest import approx
from reaches import CROWDED, NOISE, STEADY, TWO, dace, projected, prospects
from scipy import stats
from support import noted, write

import rpa

STOCKED = STEADY | {"populations.Upper.size": 0, "events.tank": {"add": 5, "years": "1-3"}}


def solved(*changes, **options):
    (row,) = projected(*changes, **options).tables["solved"]
    return row


def test_the_least_stocking():
    row = solved(STOCKED, solve="events.tank.add", until="success=0.9")
    assert (row["value"], row["achieved"], row["bound"]) == (167, 1, "least")  # 3 × 167 ≥ 500


def test_the_largest_take():
    bait = {"events.bait": {"remove": 1}}
    row = solved(STEADY, bait, solve="events.bait.remove", until={"extinction_risk": 0.05})
    assert (row["value"], row["bound"]) == (81, "most")  # 1,000 − 12 × 81 is over 20


def test_the_largest_loss_of_habitat():
    dam = {"events.dam": {"scale": "capacity", "by": 0.9}, "project.years": 100}
    row = solved(
        STEADY, {"density.max_survival": 0.3}, dam, solve="events.dam.by", until="success=90%"
    )
    assert row["value"] == approx(0.5, abs=2e-4)  # half the capacity of 1,000 is the target


def test_a_decline_and_an_unstated_key():
    spill = {"events.spill": {"scale": "survival.all", "by": 1}}
    row = solved(STEADY, spill, solve="events.spill.by", until="decline=0.271")
    assert row["value"] == approx(0.9, abs=2e-4)  # three generations of one year
    row = solved(
        STOCKED, {"events.tank.add": 1000}, solve="events.tank.survival", until="success=1"
    )
    assert row["value"] == approx(1 / 6, abs=2e-4)


def test_the_interval_covers_the_exact_value():
    # In one year the count is lognormal, so the size with a 10% risk of 1,000 is known.
    noisy = STEADY | {"survival.by_age.1": {"median": 0.1, "sdlog": 0.5}, "simulation.pool": 20_000}
    exact = 1000 * stats.lognorm(0.5).ppf(0.9)
    asked = {"solve": "populations.Upper.size", "until": "extinction_risk=0.1", "threshold": 1000}
    rows = [solved(noisy, **asked, years=1, runs=2000, seed=seed) for seed in range(20)]
    covered = sum(row["lower"] <= exact <= row["upper"] for row in rows)
    assert stats.binomtest(covered, 20, 0.95).pvalue > 0.01
    assert all(row["upper"] - row["lower"] < 0.2 * exact for row in rows)


def test_the_value_gives_what_was_achieved():
    changes = (
        NOISE,
        CROWDED,
        TWO,
        {"events.bait": {"remove": 10, "in": "Lower"}, "project.runs": 2000},
    )
    row = solved(
        *changes, solve="events.bait.remove", until="extinction_risk=0.1", population="lower"
    )
    risks = [
        prospects(projected(*changes, {"events.bait.remove": value}), "Lower")["extinction_risk"]
        for value in (row["value"], row["value"] + 2)
    ]
    assert row["achieved"] == risks[0] <= 0.1 < risks[1]


def test_a_range_in_which_nothing_or_everything_is_enough(cli):
    asked = {"solve": "events.tank.add", "until": "success=0.9"}
    assert solved(STOCKED, **asked, between=(0, 166))["value"] is None
    row = solved(STOCKED, **asked, between="200,900")
    assert (row["value"], row["bound"]) == (200, "all")
    write("fish.yaml", str(dace(STOCKED).base.written()))
    line = "project fish.yaml --solve events.tank.add --until success=0.9 --no-figures"
    assert "nothing in range is enough" in cli(line, "--between", "0,166").words
    assert "is 167" in cli(line).words
    assert cli("replay outputs/fish/project").status == 0


def test_a_goal_that_is_met_only_in_a_window_says_so():
    truck = {"events.truck": {"move": 30, "from": "Upper", "to": "Lower", "years": 1}}
    empty = {"populations.Lower.size": 0}
    result = projected(STEADY, TWO, empty, truck, solve="events.truck.move", until="occupied=2")
    assert result.tables["solved"][0]["value"] == 21
    assert noted(result, "changes again")


def test_an_event_that_only_a_scenario_has_is_solved_and_set_there_alone():
    truck = {"move": 30, "from": "Upper", "to": "Lower", "years": 1}
    fish = (STEADY, TWO, {"scenarios.rescue": {"set": {"events.truck": truck}}})
    asked = {"solve": "events.truck.move", "until": "success=1", "population": "Lower"}
    assert solved(*fish, **asked, scenario="rescue")["value"] == 100  # from 400 to the target
    with pytest.raises(rpa.InputError, match="in scenario base"):
        solved(*fish, **asked, scenario="base")
    result = projected(*fish, {"events.truck.move": 50}, scenario=["base", "rescue"])
    ends = result.rows("outlook", population="Lower", year=12)
    assert [row["median"] for row in ends] == approx([400, 450, 400])
    assert noted(result, "does nothing in scenario base")


def test_a_narrow_window_between_too_few_and_too_many_is_found():
    # Moving 256 of the 1,000 is too few, and moving 1,024 is too many.
    noisy = {"survival.by_age.1": {"median": 0.1, "sdlog": 0.2}, "populations.Lower.size": 0}
    truck = {"events.truck": {"move": 1, "from": "Upper", "to": "Lower", "years": 1}}
    asked = {"solve": "events.truck.move", "until": "occupied=1.7", "threshold": 350}
    row = solved(STEADY, TWO, noisy, truck, **asked, years=1, runs=2000)
    # The source all but surely stays above 350, so the other must in 70% of runs.
    assert row["value"] == approx(350 * stats.lognorm(0.2).ppf(0.7), rel=0.02)


def test_the_search_goes_up_to_the_limit_of_a_key():
    always = {"project.catastrophe": 1, "catastrophes.size": 0.5, "project.years": 1}
    row = solved(STEADY, always, solve="catastrophes.size", until="decline=0.9")
    assert (row["value"], row["bound"]) == (approx(0.9, abs=2e-4), "most")
    fishway = {
        "populations.Lower.size": 0,
        "links.dispersal.run": {"from": "Upper", "to": "Lower", "share": 0.1},
        "events.fishway": {"scale": "dispersal.run", "by": 1},
    }
    asked = {"solve": "events.fishway.by", "until": "success=1", "population": "Lower"}
    row = solved(STEADY, TWO, fishway, **asked, years=1, target=750)
    assert row["value"] == approx(7.5, abs=2e-3)


@pytest.mark.parametrize(
    ("response", "dose"),
    [({0: 1, 5000: 1, 9000: 0}, 7000), ({0: 0, 9: 0, 10: 1, 13: 1, 14: 0}, 9.5)],
)
def test_a_dose_is_sought_all_along_its_response(response, dose):
    silt = {"events.silt": {"scale": "survival.all", "dose": 0, "response": response}}
    row = solved(STEADY, silt, solve="events.silt.dose", until="decline=0.5", years=1)
    assert row["value"] == approx(dose, rel=1e-3)


def test_an_empty_site_is_not_taken_for_one_that_declines():
    asked = {"solve": "populations.Upper.size", "until": "decline=0.5", "years": 1}
    row = solved(STEADY, {"density.max_survival": 0.2, "populations.Upper.capacity": 1000}, **asked)
    assert (row["value"], row["bound"]) == (3000, "most")  # 2 / (1 + 3,000 / 1,000) is a half


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"until": None}, "each needs the other"),
        ({"until": "success"}, "not one column and a number"),
        ({"until": "sucess=0.9"}, "Did you mean success"),
        ({"until": "success=90"}, "Write 90% as 0.9"),
        ({"until": "success<=0.9"}, "wrong way"),
        ({"until": "occupied=2"}, "one population"),
        ({"solve": "events.tank.ad"}, "Did you mean add"),
        ({"solve": "events.tnak.add"}, "Did you mean tank"),
        ({"solve": "populations.Uper.size"}, "Did you mean Upper"),
        ({"solve": "events.tank.years"}, "rpa sweep"),
        ({"solve": "events.tank"}, "not a single number"),
        ({"between": "9,2"}, "lower and a higher"),
        ({"between": "-9,2"}, "events.tank.add"),
        ({"population": "Uper"}, "Did you mean Upper"),
    ],
)
def test_mistakes(options, words):
    with pytest.raises(rpa.InputError, match=words):
        projected(STOCKED, **{"solve": "events.tank.add", "until": "success=0.9"} | options)
