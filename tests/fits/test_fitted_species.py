"""From a spreadsheet to a species file, and from its data blocks to an answer."""

import shutil

import numpy as np
import pytest
import simulate_example
from pytest import approx
from support import ROOT, csv_text, one, write

import rpa

EXAMPLES = ROOT / "species" / "examples"


@pytest.fixture
def dace(here):
    shutil.copy(EXAMPLES / "simulated_dace.yaml", "dace.yaml")
    shutil.copy(EXAMPLES / "simulated_dace.csv", here)
    return here / "simulated_dace.csv"


def test_the_example_gives_back_what_it_was_simulated_from():
    result = rpa.fit(rpa.load("simulated_dace"), runs=100)
    truth = {
        "linf": simulate_example.LINF,
        "k": simulate_example.K,
        "l50": simulate_example.L50,
        "m0": simulate_example.M0,
    }
    for name, value in truth.items():
        (row,) = result.rows("estimates", parameter=name)
        assert row["estimate"] == approx(value, abs=3 * row["se"]), name


def test_changing_the_data_changes_the_answer(dace):
    before = one(rpa.mvp(rpa.load("dace.yaml"), runs=1000), "model", "generation_time")
    lines = dace.read_text().splitlines()
    dace.write_text("\n".join(lines[: len(lines) // 2]))
    assert one(rpa.mvp(rpa.load("dace.yaml"), runs=1000), "model", "generation_time") != before


def test_a_fit_s_error_reaches_the_rates():
    (row,) = rpa.elasticity(rpa.load("simulated_dace"), scenario="base").tables["summary"]
    assert row["lambda_lower"] < 0.99 < 1.01 < row["lambda_upper"]


def test_from_a_spreadsheet_to_an_mvp_without_editing(cli, dace):
    assert "Wrote mine.yaml" in cli("init --out mine.yaml", dace.name).words
    text = (dace.parent / "mine.yaml").read_text(encoding="utf-8")
    assert text.count(dace.name) == 4
    assert cli("mvp mine.yaml --json --no-figures --runs 1000").tables["mvp"][0]["mvp"] > 50
    again = cli("init --out mine.yaml", dace.name)
    assert (again.status, "already exists" in again.err) == (2, True)
    assert (dace.parent / "mine.yaml").read_text(encoding="utf-8") == text


def test_init_from_ages_and_lengths_that_never_level_off(cli):
    age = np.repeat([1, 2, 3, 4], [16, 8, 4, 2])
    write("data/mine.csv", csv_text(âge=age, longueur=10 + 25 * age + 0.5 * age**2 + [2, -2] * 15))
    assert cli("init data/mine.csv --out species").status == 0
    assert "as the data cannot fix it" in rpa.load("species/mine.yaml").base.growth.assumed
    assert cli("mapv species/mine.yaml --json --no-figures --runs 1000").tables["mapv"][0][
        "area_m2"
    ]


def test_init_allows_for_a_survey_in_the_fall(here):
    age = np.repeat([0, 1, 2, 3, 4, 5], 10)
    length = 250 - 245 * np.exp(-0.35 * (age + 0.5)) + [2, -2] * 30  # half a year after 1 June
    path = write("fall.csv", csv_text(age=age, tl=length, date=["2021-11-30"] * 60))
    forced = rpa.fit(path, model="growth", hatch_length=5, runs=100)
    assert any("fits much worse than a free one" in note for note in forced.notes)
    rpa.init(path)
    curve = rpa.load("fall.yaml").base.growth.von_bertalanffy
    assert [curve.linf, curve.k] == approx([250, 0.35], rel=1e-3)


def test_init_from_a_few_values_marks_only_what_it_assumed(cli):
    cli("init --name Shiner --linf 90 --k 0.5 --max-age 5 --age-at-maturity 2 --hatch-length 4")
    spec = rpa.load("shiner.yaml").base
    assert not (spec.growth.assumed or spec.maturity.assumed or spec.life_cycle.assumed)
    assert spec.survival.assumed and spec.fecundity.assumed and spec.variation.assumed
    assert spec.life_cycle.stages["adult"] == ["2-5"]


@pytest.mark.parametrize(
    ("options", "message"),
    [("", "nothing to describe growth"), ("--linf 90 --k -1", "--k: -1 is not a possible value")],
)
def test_init_refuses_and_writes_nothing(cli, here, options, message):
    outcome = cli(f"init {options}")
    assert (outcome.status, message in outcome.words, list(here.iterdir())) == (2, True, [])
