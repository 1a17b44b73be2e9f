"""What `rpa init` assumes, and that it says so."""

import json

import numpy as np
import pytest
from pytest import approx
from support import csv_text, noted, one, write
from survey import AGE, LENGTH, MATURE, PLAIN, WEIGHT

import rpa
import rpa.data.sample
from rpa.wording import Message, from_plain

MINNOW = {"linf": 80, "k": 0.35, "max_age": 8, "age_at_maturity": 4}


def first_file(columns=None, **given):
    data = write("fish.csv", csv_text(**columns)) if columns else None
    result = rpa.init(data, out=f"fish{given.get('eggs', '')}.yaml", **given)
    return result, rpa.load(result.run["written"])


def test_with_no_data_mortality_follows_the_oldest_age(here):
    result, species = first_file(**MINNOW, eggs=5000)
    survival = one(result, "life_history", "survival", scenario="base", age=5)
    assert survival == approx(np.exp(-4.899 * 8**-0.916))
    grams = 1e-5 * (80 - 75 * np.exp(-0.35 * 4)) ** 3
    fastest = species.base.max_growth
    assert (fastest.grams_at_maturity, fastest.cautious) == (approx(grams, rel=0.005), True)
    assert species.base.mvp.scenarios == ["rebounds", "no_rebound"]
    assert species.spec("rebounds").variation.demographic


def test_few_eggs_lower_the_fastest_growth_or_rule_it_out(here):
    _, species = first_file(**MINNOW, eggs=200)
    fastest = rpa.check(species.changed({"calibrate.target": "max"}), scenario="base")
    assert 0.495 < one(fastest, "scenarios", "first_year_survival") <= 0.5
    assert "lowered" in species.base.max_growth.assumed
    result, species = first_file(**MINNOW, eggs=25)
    assert species.base.mvp.scenarios == ["no_rebound"]
    assert noted(result, "Only the scenario with no rebound")


def test_the_guess_at_eggs_cancels(here):
    answers = []
    for eggs in (100, 100_000):
        _, species = first_file(linf=90, k=0.5, max_age=5, age_at_maturity=2, eggs=eggs)
        quick = {"mvp.runs": 1000, "mvp.threshold": 50, "mvp.catastrophe": 0.15}
        result = rpa.mapv(species.changed(quick | {"simulation.pool": 1000}))
        answers.append([row["area_m2"] for row in result.rows("mapv", stage="total")])
        assert not noted(result, "cancels its changes")
    rebounds, no_rebound = answers[0]
    assert rebounds < no_rebound
    assert answers[0] == approx(answers[1], rel=0.05)


def test_a_fallback_is_told_in_the_file_and_in_the_notes(here):
    result, species = first_file(PLAIN | {"mature": MATURE + 1})
    assert "--mature" in species.base.maturity.assumed
    assert noted(result, "Assumed in maturity: The fit of maturity failed")
    assert "holds 1 and 2" in one(result, "reading", "why", kind="skipped", model="maturity")
    for block in [row["block"] for row in result.tables["sources"] if row["assumed"]]:
        assert noted(result, f"Assumed in {block}:")


def test_females_set_the_first_adult_age(here):
    columns = {
        "sex": np.repeat(["F", "M"], len(AGE)),
        "age": [*AGE, *AGE],
        "length": [*LENGTH, *LENGTH],
        "mature": [*(AGE >= 5).astype(int), *(AGE >= 2).astype(int)],
    }
    _, species = first_file(columns)
    assert species.base.life_cycle.stages["adult"] == ["5-7"]


def test_maturity_with_no_overlap_comes_between_the_two(here):
    _, species = first_file({"age": AGE, "length": LENGTH, "mature": (LENGTH > 230).astype(int)})
    assert (
        LENGTH[LENGTH <= 230].max() < species.base.maturity.at_length < LENGTH[LENGTH > 230].min()
    )
    assert species.base.life_cycle.stages["adult"] == ["4-7"]  # the curve passes 230 mm at 3.5


def test_the_sampling_date_is_taken_or_asked_for(here):
    age = np.repeat([0, 1, 2, 3, 4, 5], [20, 14, 10, 6, 4, 2])
    fish = {"age": age, "tl": 250 - 245 * np.exp(-0.35 * (age + 0.5)) + [2, -2] * 28}
    dates = {"Start date": ["2021-03-01"] * 56, "Date entered": ["2022-02-01"] * 56}
    with pytest.raises(rpa.InputError, match="--column date="):
        first_file(fish | dates | {"End date": ["2021-12-15"] * 56})
    _, species = first_file(fish | dates | {"Date caught": ["2021-11-30"] * 56})
    assert species.base.growth.von_bertalanffy.k == approx(0.35, rel=1e-3)
    assert species.base.survival.assumed is None


def test_eggs_on_weight_reach_the_model(here):
    write("eggs.csv", csv_text(grams=[100, 200, 400], eggs=[3000, 6000, 12_000]))
    _, species = first_file(PLAIN)
    changes = {"fecundity": {"data": "eggs.csv"}, "weight": {"power": {"a": 1e-5, "b": 3}}}
    (row,) = rpa.check(species.changed(changes)).rows("life_history", scenario="base", age=6)
    assert row["eggs"] == approx(30 * 1e-5 * row["length"] ** 3)


def test_weights_give_the_fastest_growth_and_the_file_is_read_once(here, monkeypatch):
    reads, read_grid = [], rpa.data.sample.read_grid
    monkeypatch.setattr(rpa.data.sample, "read_grid", lambda *a: reads.append(a) or read_grid(*a))
    write("fish.csv", csv_text(**PLAIN | {"weight": 2 * WEIGHT}))
    result = rpa.init("fish.csv")
    assert len(reads) == 1
    length = result.rows("life_history", stage="adult")[0]["length"]
    fastest = rpa.load("fish.yaml").base.max_growth
    assert fastest.grams_at_maturity == approx(2e-5 * length**3, rel=0.03)


def test_a_stored_fit_keeps_its_notes_and_reading(here):
    _, species = first_file(PLAIN)
    result = rpa.check(species)
    result.save("stored", figures=False)
    (here / "fish.csv").unlink()
    again = rpa.replay("stored")
    assert again.tables["reading"] == result.tables["reading"]
    assert set(result.notes) <= set(again.notes)
    fits = json.loads(result.to_json())["run"]["fits"].values()
    assert {type(note) for fit in fits for note in from_plain(fit["notes"])} == {Message}


def test_fit_takes_a_species_by_its_path_or_name(here):
    first_file(PLAIN)
    for given in ("fish.yaml", here / "fish.yaml", "white_sucker"):
        assert "life_history" in rpa.fit(given, runs=100).tables
