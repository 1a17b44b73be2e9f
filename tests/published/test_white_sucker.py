"""Expected values are the study's, or come from a separate recomputation of it where marked."""

import pytest
from pytest import approx
from support import each, estimates, one

import rpa

FISH = rpa.load("white_sucker")
PARAMETERS = ["alpha", "beta", "a", "b"]


@pytest.fixture(scope="module")
def harvest():
    return rpa.harvest(FISH)


def test_removal_estimate_sets_the_stock(harvest):
    assert estimates(rpa.fit(FISH))["removal_n0"] == approx(19_141, abs=5)
    assert [row["spawners"] for row in harvest.rows("yield", f=0)] == approx([19_141] * 2, abs=5)


@pytest.mark.parametrize(
    ("scenario", "beta", "recomputed"),
    [("beverton_holt", 1.717e-7, 6890), ("ricker", 2.66e-8, 6670)],
)
def test_unfished_spawners_at_the_published_beta(scenario, beta, recomputed):
    fish = FISH.changed({"density.removals": None, "density.beta": beta})
    spawners = one(rpa.harvest(fish, scenario=scenario), "yield", "spawners", f=0)
    assert spawners == approx(recomputed, rel=0.05)


def test_sensitivities(harvest):
    def found(scenario, output, names):
        where = {"scenario": scenario, "output": output}
        return each(harvest, "sensitivity", "sensitivity", "parameter", names, **where)

    published = [1.069, -0.987, 1.038, 11.217]
    assert found("beverton_holt", "eggs", PARAMETERS) == approx(published, rel=0.06)
    assert found("ricker", "eggs", PARAMETERS) == approx([0.339, -0.999, 0.334, 3.356], rel=0.06)
    assert found("ricker", "yoy", "ab") == approx([-0.675, -6.605], rel=0.06)
    for scenario, published in {"beverton_holt": -2.333, "ricker": -0.714}.items():
        every_age, later = found(scenario, "eggs", ["mortality", "mortality_from_age_2"])
        assert every_age < published < later < 0


def test_age_structure(harvest):
    def share(f, first, last):
        rows = harvest.rows("ages", scenario="beverton_holt", f=f)
        return sum(row["share"] for row in rows if first <= row["age"] <= last)

    assert share(0.466, 3, 6) > 0.70
    assert share(0.466, 11, 21) < 0.05
    assert [share(0, 4, 8), share(0, 10, 21)] == approx([0.57, 0.25], abs=0.02)  # recomputed


def test_ricker_yields_twice_as_much(harvest):
    names = ["ricker", "beverton_holt"]
    ricker, beverton_holt = each(harvest, "summary", "largest_kg", "scenario", names)
    assert ricker / beverton_holt == approx(2, rel=0.25)
