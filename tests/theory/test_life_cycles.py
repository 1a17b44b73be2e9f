"""Properties that hold for every life cycle: by age or by stage, branched or not."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from support import each, one, species

import rpa
from rpa.analyses.harm.exact import exact_changes
from rpa.footing.calibration import calibrated
from rpa.footing.footing import Purpose, footing_of
from rpa.model import eigen, lotka
from rpa.model.model import Model
from rpa.model.sensitivity import central_elasticities
from rpa.simulation.growth import measured_growth


@st.composite
def life_cycles(draw):
    size, by_age = draw(st.integers(2, 7)), draw(st.booleans())
    names = [str(age) if by_age else f"c{age}" for age in range(size + 1)]
    first_adult, table = draw(st.integers(1, size)), "by_age" if by_age else "by_stage"

    def rates():
        living = names[1:] if by_age else names
        return {
            "survival": {table: {name: draw(st.floats(0.05, 0.95)) for name in living}},
            "fecundity": {table: {name: draw(st.floats(1, 500)) for name in names[first_adult:]}},
        }

    cycle = {
        "census": draw(st.sampled_from(["pre-breeding", "post-breeding"])),
        "stages": {"young": names[:first_adult], "adult": names[first_adult:]},
    }
    if by_age:
        cycle["max_age"] = size
    else:
        years = st.one_of(st.just(1), st.floats(1.1, 6))
        cycle["durations"] = {name: draw(years) if name != "c0" else 1 for name in names}
    data = {"name": "Random", "life_cycle": cycle} | rates()
    if draw(st.booleans()):
        cycle["branch_at"] = draw(st.sampled_from(names[1:]))
        data["forms"] = {"one": {"share": draw(st.floats(0.1, 0.9))}, "two": rates()}
    return data


def model_of(data):
    return Model.of(species(data).base.biology)


def dominant(rates):
    return np.linalg.eigvals(sum(rates.matrices())).real.max()


@given(life_cycles())
def test_euler_lotka_agrees_with_the_eigenvalue_under_either_census(data):
    for census in ("pre-breeding", "post-breeding"):
        other = model_of(data | {"life_cycle": data["life_cycle"] | {"census": census}})
        assert dominant(other.central) == approx(model_of(data).growth, rel=1e-7)


@settings(max_examples=50)
@given(life_cycles())
def test_elasticities_match_finite_differences(data):
    model, step = model_of(data), 1e-5
    held = model.central.with_advance_held()
    for rate, value in central_elasticities(model).items():
        # The spawning interval sits at its floor of one year, so it can only rise.
        down = 1.0 if rate == "spawning_interval" else 1 - step
        high, low = (dominant(held.scaled(model.names.every[rate], f)) for f in (1 + step, down))
        assert value == approx(np.log(high / low) / np.log((1 + step) / down), abs=1e-4), rate


@given(life_cycles())
def test_the_elasticities_of_the_cells_sum_to_one(data):
    result = rpa.elasticity(species(data), runs=100)
    assert sum(row["elasticity"] for row in result.tables["matrix"]) == approx(1)
    assert sum(row["stable"] for row in result.tables["classes"]) == approx(1)


@settings(max_examples=50)
@given(life_cycles())
def test_the_exact_change_gives_a_growth_of_one(data):
    model = model_of(data)
    groups = [g for rate, g in model.names.every.items() if not rate.startswith("advance")]
    footing = footing_of(species(data).scenario("base"), Purpose.MATRIX)
    for group, (change, _) in zip(groups, exact_changes(footing, groups, 1.0), strict=True):
        if change is not None:
            assert dominant(model.central.scaled(group, 1 + change)) == approx(1, abs=1e-6)
        elif model.growth > 1:
            assert dominant(model.central.scaled(group, 1e-13)) > 1 - 1e-6


@given(life_cycles())
def test_generation_time_is_the_same_from_the_matrices(data):
    model = model_of(data)
    survival, births = model.central.matrices()
    stable = eigen.analyse(survival + births).stable
    assert lotka.generation_time(model.central) == approx(
        eigen.generation_time(survival, births, stable)
    )


def test_a_leslie_matrix_worked_by_hand():
    result = rpa.elasticity(species())
    offspring = np.cumprod([0.02, 0.4, 0.45, 0.45]) * [0, 150 * 0.75, 260, 340] / 2
    growth = np.roots([1, *-offspring]).real.max()
    assert one(result, "summary", "lambda") == approx(growth)
    assert one(result, "summary", "generation_time") == approx(
        np.average([1, 2, 3, 4], weights=offspring)
    )
    assert one(result, "matrix", "value", **{"from": "2", "to": "0"}) == approx(0.45 * 130)


@pytest.mark.parametrize("lever", ["first_year_survival", "m0"])
@pytest.mark.parametrize("measure", ["deterministic", "geometric_mean", "stochastic"])
def test_either_lever_reaches_each_measure(lever, measure):
    noisy = {"survival.by_age.1": {"median": 0.02, "sdlog": 0.5}}
    model = calibrated(
        Model.of(species(changes=noisy).base.biology), lever, 0.97, measure, "calibrate"
    )
    assert measured_growth(model, measure) == approx(0.97, abs=0.0002)


def test_harm_says_in_words_what_cannot_be_done():
    result = rpa.harm(species(changes={"survival.by_age.1": 0.001}))
    adult, young = each(result, "chronic", "advice", "rate", ["survival.adult", "survival.yoy"])
    assert "this rate alone cannot" in adult
    assert "No harm is allowable; a lasting change of +" in young
    assert one(result, "chronic", "exact", rate="survival.adult") is None


def test_a_removal_of_all_stages_lowers_mean_growth_by_its_root():
    fish = species(
        changes={"survival.by_age.2": 0.4, "maturity.by_age.2": 1, "calibrate.target": 1}
    ).changed({"harm.window": 10})
    removal = one(rpa.harm(fish), "transient", "removal", stage="all", decline=0.03)
    assert removal == approx(1 - 0.97**10, abs=1e-4)


def test_a_cut_every_year_agrees_with_chronic_harm_in_long_classes():
    fish = rpa.load("bull_trout").flattened("uncertain").changed({"variation": None})
    fish = fish.changed({"calibrate.target": 1.2, "harm.repeated.rates": "survival.juvenile"})
    limit = -one(rpa.harm(fish), "chronic", "exact", rate="survival.juvenile")
    cuts = [limit - 0.01, limit + 0.01]
    result = rpa.harm(fish.changed({"harm.repeated.cuts": cuts, "harm.repeated.years": 500}))
    assert each(result, "repeated", "chance_of_decline", "cut", cuts, every=1) == [0, 1]


def test_adults_that_never_die_have_no_generation_time():
    cycle = {"census": "post-breeding", "durations": {"yoy": 1, "adult": "life"}}
    fish = species(
        {
            "name": "Immortal",
            "life_cycle": cycle | {"stages": {"yoy": "yoy", "adult": "adult"}},
            "survival": {"by_stage": {"yoy": 0.01, "adult": 1}},
            "fecundity": {"by_stage": {"adult": 20}},
        }
    )
    result = rpa.elasticity(fish)
    assert one(result, "summary", "lambda") == approx(1.1)
    assert one(result, "summary", "generation_time") is None
    assert "Generation time is undefined: adults never die." in result.notes
