"""Where data cannot support a fit, the message says why and what to supply."""

import pytest
from pytest import approx
from support import DARTER, csv_text, estimates, write

import rpa

ACCELERATING = {"stock": [10, 20, 30, 40], "recruits": [5, 20, 45, 80]}
STRAIGHT = {"age": [2, 2, 3, 3, 4, 4], "length": [40, 42, 50, 52, 60, 62]}


@pytest.mark.parametrize(
    ("model", "columns", "words"),
    [
        ("growth", STRAIGHT, ["cannot fix L∞", "--linf", "--hatch-length"]),
        ("growth", {"age": [1, 1, 2, 2], "length": [40, 42, 50, 52]}, ["4 fish of 2 ages"]),
        ("growth", {"age": [1, 2, 3, 4, 5], "length": [90, 70, 60, 55, 53]}, ["does not rise"]),
        ("beverton-holt", ACCELERATING, ["no sign of compensation"]),
        ("ricker", ACCELERATING, ["no sign of compensation"]),
        ("depletion", {"catch": [120, 90, 260]}, ["catches do not decline", "no estimate"]),
        ("catch-curve", {"age": [1, 2, 3, 4], "catch": [10, 14, 20, 29]}, ["no descending limb"]),
        ("catch-curve", {"length": [50, 60, 70, 80]}, ["linf, k and t0 are missing"]),
        ("maturity", {"length": [10, 20, 30, 40], "mature": [0, 0, 1, 1]}, ["between 20 and 30"]),
        ("maturity", {"length": [10, 20, 30], "mature": [1, 1, 1]}, ["all mature"]),
        ("maturity", {"length": [10, 20, 30], "mature": ["no", "III", "V"]}, ["--mature"]),
        ("length-weight", {"length": [10, 10, 10], "weight": [1, 2, 3]}, ["several lengths"]),
        ("length-frequency", {"length": [10, 11, 30]}, ["too few"]),
    ],
)  # fmt: skip
def test_the_refusal_explains_itself(cli, model, columns, words):
    outcome = cli(f"fit --model {model}", write("fish.csv", csv_text(**columns)))
    assert (outcome.status, outcome.out) == (2, "")
    assert all(phrase in outcome.words for phrase in words), outcome.err


def test_what_the_message_asks_for_gives_a_fit(here):
    path = write("fish.csv", csv_text(**STRAIGHT))
    assert estimates(rpa.fit(path, model="growth", linf=100))["linf"] == 100


def test_catches_given_as_rates(here):
    result = rpa.fit(write("fish.csv", csv_text(age=[1, 2, 3, 4], catch=[6.4, 3.2, 1.6, 0.8])))
    assert estimates(result)["annual_mortality"] == approx(0.5)
    assert "cr_z" not in estimates(result)
    assert any("Chapman–Robson needs counts" in note for note in result.notes)


@pytest.mark.parametrize(
    ("lengths", "flag", "message"),
    [
        ([20, 26, 38, 44, 55, 61, 70, 77], "flat_ridge", "flat ridge"),
        ([20, 21, 50, 51, 62, 63, 67, 68], "hatch_length", "not plausible"),
    ],
)
def test_a_flagged_curve_never_flows_into_a_model(cli, lengths, flag, message):
    data = write("fish.csv", csv_text(age=[1, 1, 2, 2, 3, 3, 4, 4], tl=lengths))
    assert flag in rpa.fit(data, model="growth").tables["estimates"][0]["flag"]
    write("fish.yaml", DARTER)
    by_length = "survival={lorenzen: {m0: 30}}"
    outcome = cli("check fish.yaml --set", "growth={data: fish.csv}", "--set", by_length)
    assert outcome.status == 2
    assert message in outcome.words
