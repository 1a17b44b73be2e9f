"""Linked populations: published and exact figures, and the identities that links must keep."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from reaches import CROWDED, MATRIX, NOISE, STEADY, TWO, course, dace, projected, prospects
from scipy import stats
from support import each, noted, one, process, species, write

import rpa
from rpa.core.store import forget

DRIFT = {"from": "Upper", "to": "Lower", "stage": "juvenile", "share": 0.2}


def test_the_peregrines_of_hunter_and_caswell():
    there_and_back = {"out": ("One", "Two"), "back": ("Two", "One")}
    peregrine = {
        "name": "Peregrine",
        "life_cycle": {
            "census": "pre-breeding",
            "durations": {"chick": 1, "young": 1, "adult": "life"},
            "stages": {"yoy": "chick", "juvenile": "young", "adult": "adult"},
        },
        "survival": {"by_stage": {"chick": 0.5, "young": 0.72, "adult": 0.77}},
        "fecundity": {"by_stage": {"adult": 4 * 0.2556}},
        "populations": {
            "One": {"size": 100},
            "Two": {"size": 100, "set": {"fecundity.by_stage.adult": 4 * 0.1908}},
        },
        "links": {
            "dispersal": {
                name: {"from": source, "to": end, "stage": "juvenile", "share": 0.27}
                for name, (source, end) in there_and_back.items()
            }
        },
    }
    result = rpa.elasticity(species(peregrine))
    growth = [row["lambda"] for row in result.tables["summary"]]
    assert growth == approx([0.943322, 0.961417, 0.919417], abs=1e-6)
    adult = each(
        result, "elasticity", "elasticity", "population", ["One", "Two"], rate="survival.adult"
    )
    assert adult == approx([0.471913, 0.217653], abs=1e-6)
    counts = course(rpa.project(species(peregrine), catastrophe=0, target=1, runs=100), "total")
    assert counts[-1] / counts[-2] == approx(0.943322, abs=1e-6)


def dense_growth(eggs, drift, run):
    """Upper and Lower, with juveniles that drift down and adults that run up."""
    lower = MATRIX * [[eggs], [1], [1]]
    down, up = np.diag([drift, 0, 0]), np.diag([0, run, run])
    moves = np.block([[np.eye(3) - down, up], [0.8 * down, np.eye(3) - up]])
    steps = np.block([[MATRIX, 0 * MATRIX], [0 * MATRIX, lower]])
    return np.linalg.eigvals(moves @ steps).real.max()


@settings(max_examples=20)
@given(
    eggs=st.floats(0.2, 3),
    drift=st.floats(0.05, 0.95),
    run=st.sampled_from([0, 0.1, 0.6]),
)
def test_elasticities_are_the_slopes_of_the_dense_matrix(eggs, drift, run):
    routes = {
        "drift": DRIFT | {"share": drift, "survival": 0.8},
        "run": {"from": "Lower", "to": "Upper", "stage": "adult", "share": run},
    }
    own = {"populations.Lower.set": {"fecundity.by_age.2-3": 100 * eggs}}
    result = rpa.elasticity(dace(TWO, own, {"links.dispersal": routes}), runs=100)
    values = np.array([eggs, drift, run])
    assert result.tables["summary"][0]["lambda"] == approx(dense_growth(*values), rel=1e-9)
    rates = [("Lower", "fecundity.all"), ("total", "dispersal.drift"), ("total", "dispersal.run")]
    for (population, rate), nudge in zip(rates, 1e-6 * np.eye(3), strict=True):
        slope = (
            np.log(dense_growth(*values * (1 + nudge)) / dense_growth(*values * (1 - nudge))) / 2e-6
        )
        found = one(result, "elasticity", "elasticity", population=population, rate=rate)
        assert found == approx(slope, abs=1e-6)


@pytest.mark.parametrize("name", ["black_redhorse", "mountain_sucker", "bull_trout"])
def test_an_even_exchange_between_twins_changes_no_elasticity(name):
    fish = rpa.load(name)
    routes = {a: {"from": a, "to": b, "share": 0.3, "stage": "adult"} for a, b in ("AB", "BA")}
    twins = {"populations": {"A": {"size": 9}, "B": {"size": 9}}, "links.dispersal": routes}
    alone, linked = (
        rpa.elasticity(f, scenario="base", runs=100) for f in (fish, fish.changed(twins))
    )
    expected = {row["rate"]: row["elasticity"] for row in alone.tables["elasticity"]}
    halves = {
        row["rate"]: 2 * row["elasticity"] for row in linked.rows("elasticity", population="A")
    }
    assert halves == approx(expected, abs=1e-8)


def test_sources_and_sinks():
    own = {"populations.Upper.set": {"fecundity.by_age.2-3": 300}, "links.dispersal.drift": DRIFT}
    result = rpa.elasticity(dace(TWO, own), runs=100)
    roles = [(row["role"], round(row["elasticity"], 9)) for row in result.tables["roles"]]
    assert roles == [("source", 1), ("sink", 0)]


HALVED = STEADY | {
    "populations": {"Upper": {"size": 2000}, "Lower": {"size": 2000}},
    "calibrate.lever": "none",
    "project": {"threshold": 50, "catastrophe": 0.05, "runs": 40_000, "target": 1},
}


def exact_risks(size):
    """Of a total of 50 within 100 years: with every catastrophe shared, and with none."""
    halvings = np.arange(101)
    chances, left = stats.binom(100, 0.05).pmf(halvings), size / 2 / 2.0**halvings
    return chances[2 * left <= 50].sum(), chances @ (left[:, None] + left <= 50) @ chances


def test_shared_catastrophes_exactly():
    assert exact_risks(4000) == approx((0.2340, 0.1250), abs=1e-4)
    for shared, risk in zip((1, 0), exact_risks(4000), strict=True):
        result = projected(HALVED, {"links.shared_catastrophes": shared})
        assert prospects(result, "total")["extinction_risk"] == approx(risk, abs=0.007)
    unstated = projected(HALVED)
    assert prospects(unstated, "total")["extinction_risk"] == approx(0.2340, abs=0.007)
    assert prospects(unstated, "total")["risk_if_independent"] == approx(0.1250, abs=0.007)
    assert noted(unstated, "If they shared none")


def test_the_mvp_is_the_least_total():
    apart = dace(HALVED, {"links.shared_catastrophes": 0})
    size = one(rpa.mvp(apart, threshold=50, catastrophe=0.05, risk=0.1, runs=40_000), "mvp", "mvp")
    assert exact_risks(size)[1] <= 0.1 + 0.005 and exact_risks(size - 1)[1] >= 0.1 - 0.005
    assert exact_risks(size)[0] > 0.15


def test_the_least_total_has_the_accepted_risk_when_split_as_the_capacities():
    links = {"links": {"correlation": 0.3, "dispersal": {"drift": DRIFT | {"survival": 0.5}}}}
    links |= {"populations.Upper.capacity": 100, "populations.Lower.capacity": 300}
    question = {"threshold": 20, "catastrophe": 0.1, "years": 30, "runs": 5000}
    size = one(rpa.mvp(dace(NOISE, CROWDED, TWO, links), risk=0.2, **question), "mvp", "mvp")
    split = {"Upper": size / 4, "Lower": size * 3 / 4}
    split = {f"populations.{name}": {"size": own} for name, own in split.items()}
    result = projected(NOISE, CROWDED, TWO, links, split, **question)
    assert prospects(result, "total")["extinction_risk"] == approx(0.2, abs=0.02)


@pytest.mark.parametrize("links", [{}, {"correlation": 0.2, "shared_catastrophes": 0.4}])
def test_one_population_with_links_is_the_unlinked_one(links):
    for analysis in (rpa.project, rpa.mvp, rpa.elasticity):
        alone, linked = (analysis(dace(NOISE, each), runs=1000) for each in ({}, {"links": links}))
        assert linked.tables == alone.tables


@pytest.mark.parametrize("more", [{}, {"density.allee": 30}])
def test_twins_that_share_everything_move_as_one(more):
    twins = projected(NOISE, more, {"populations.Lower": {"size": 1000}})
    alone = course(projected(NOISE, more), column="mean")
    assert course(twins, "Lower", "mean") == approx(alone)
    assert course(twins, "total", "mean") == approx(2 * alone)


@settings(max_examples=15)
@given(share=st.floats(0, 1), back=st.floats(0, 1), moved=st.integers(0, 5000))
def test_fish_that_all_arrive_keep_the_total(share, back, moved):
    routes = {
        "drift": DRIFT | {"share": share},
        "run": {"from": "Lower", "to": "Upper", "share": back},
    }
    truck = {"move": moved, "from": "Upper", "to": "Lower"}
    linked = projected(NOISE, TWO, {"links.dispersal": routes, "events.truck": truck})
    expected = course(projected(NOISE, TWO), "total", "mean")
    assert course(linked, "total", "mean") == approx(expected, rel=1e-9)


RIVER = {
    "populations": {
        "Upper": {"size": 90, "lower": 50, "upper": 200},
        "Lower": {"size": 60},
        "Side": {"size": 40, "set": {"fecundity.by_age.2-3": 120}},
        "Pond": {"size": 70},
    },
    "links": {"correlation": 0.5, "shared_catastrophes": 0.5, "dispersal": {"drift": DRIFT}},
    "events.bait": {"remove": 3, "in": ["Side", "Lower"]},
    "variation.demographic": True,
    "project.runs": 4000,
}


def by_population(result):
    return {(row["population"], row["events"]): row for row in result.tables["prospects"]}


def test_the_order_of_populations_changes_nothing():
    backwards = {"populations": dict(reversed(RIVER["populations"].items()))}
    assert by_population(projected(NOISE, RIVER, backwards)) == by_population(
        projected(NOISE, RIVER)
    )


def test_their_names_change_only_the_random_numbers():
    text = str(dace(NOISE, RIVER).base.written()).replace("Upper", "Top").replace("Lower", "Foot")
    renamed = rpa.project(species(text.replace("True", "true"))).tables["prospects"]
    risks = [row["extinction_risk"] for row in projected(NOISE, RIVER).tables["prospects"]]
    assert [row["extinction_risk"] for row in renamed] == approx(risks, abs=0.035)


@pytest.mark.parametrize("years", [0, 0.4])
def test_a_group_run_in_parts_is_the_group_run_whole(years, monkeypatch):
    changes = NOISE, RIVER, {"variation.correlation.years": years, "project.runs": 300}
    whole = projected(*changes).tables
    forget()
    monkeypatch.setattr("rpa.simulation.splitting.COUNTS_IN_A_PART", 1)
    assert projected(*changes).tables == whole


def test_populations_with_lives_of_different_length_share_their_years():
    short = {"life_cycle.max_age": 2, "life_cycle.stages.adult": 2}
    short |= {"survival.by_age.3": None, "fecundity.by_age": {"2": 100}}
    results = [
        projected(NOISE, TWO, {"populations.Lower.set": own})
        for own in (short, {"survival.by_age.3": 0})
    ]
    first, second = (course(result, "total", "upper") for result in results)
    assert first == approx(second)


def test_the_same_bytes_on_one_thread_and_on_many(here):
    write("fish.yaml", str(dace(NOISE, RIVER).base.written()))
    line = "project fish.yaml --json --no-figures"
    single, many = (process(line, NUMBA_NUM_THREADS=n, XDG_CACHE_HOME=str(here / n)) for n in "13")
    assert single.returncode == 0 and single.stdout == many.stdout


def test_groups_are_never_summed():
    lakes = {"populations.Pond": {"size": 50, "group": "lakes"}}
    rows = projected(TWO, lakes).tables["starts"]
    assert [(row["group"], row["size"]) for row in rows if row["population"] == "total"] == [
        ("all", 1400)
    ]


def test_other_analyses_say_that_they_leave_links_out():
    fish = dace(TWO, {"links.correlation": 0.5, "harm.repeated.rates": []})
    assert noted(rpa.harm(fish, runs=100), "does not use links")
    assert noted(rpa.recovery(fish, runs=100, adults=100), "does not use links")


MISTAKES = {
    "no population has that name": {"links.dispersal.drift.to": "Lowest"},
    "fish stay within a group": {"populations.Lower.group": "lakes"},
    "to itself": {"links.dispersal.drift.to": "upper"},
    "take 110%": {"links.dispersal.stray": {"from": "Upper", "to": "Lower", "share": 0.9}},
    "in year 3, events raise": {
        "events.ladder": {"scale": "dispersal.drift", "by": 6, "years": "3-"}
    },
    "has none of that name": {"events.ladder": {"scale": "dispersal.drif", "by": 2}},
    "at most 2,?500": {"links.dispersal": {str(at): DRIFT for at in range(2501)}},
    "too many to hold": {"project.runs": 5_000_000, "project.years": 100},
}


@pytest.mark.parametrize("words", MISTAKES)
def test_mistakes(words):
    with pytest.raises(rpa.InputError, match=words):
        rpa.check(dace(TWO, {"links.dispersal.drift": DRIFT}, MISTAKES[words]))
