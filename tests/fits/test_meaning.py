"""What columns and codes are taken to mean: the same fish give the same fits, or a question."""

import io
import tempfile
from contextlib import chdir

import numpy as np
import openpyxl
import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st
from pytest import approx
from support import csv_text, estimates, noted, write
from survey import (
    AGE,
    EVERY_TENTH,
    LENGTH,
    MATURE,
    PLAIN,
    WEIGHT,
    coded,
    fit,
    leading,
    meanings,
    only,
)

import rpa

FISH = len(AGE)
ALTERNATE = np.arange(FISH) % 2


@pytest.fixture(scope="module")
def plain():
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        return leading(fit(PLAIN))


HEADERS = {
    "age": {"Age": 1, "Âge (ans)": 1, "Final age": 1, "age_months": 12},
    "length": {"TL": 1, "FLEN": 1, "Longueur (cm)": 0.1, "Length IN": 1 / 25.4, "TLmm": 1},
    "weight": {
        "WT": 1,
        "Masse (kg)": 0.001,
        "Weight Pounds": 1 / 453.59237,
        "wt_oz": 1 / 28.349523125,
    },
    "mature": {"Maturity": 1, "Maturité": 1, "is_mature": 1},
}
UNRELATED = {
    "Lat": np.linspace(46, 47, FISH).round(3),
    "Long": np.linspace(81, 84, FISH).round(3),
    "No": np.arange(FISH) + 1,
    "Gonad weight": (WEIGHT / 20).round(2),
    "Mesh size": 25 + 13 * ALTERNATE,
    "Net length": [30] * FISH,
    "Crew": np.where(ALTERNATE, "north", "south"),
    "Size group": LENGTH // 50,
}


@settings(max_examples=25, phases=[Phase.generate])
@given(
    st.tuples(*(st.sampled_from(list(names)) for names in HEADERS.values())),
    st.sets(st.sampled_from(list(UNRELATED))),
    st.sampled_from(["NA", "9999", "-99", "999999", ""]),
    st.randoms(use_true_random=False),
)
def test_no_other_way_of_writing_a_survey_changes_an_estimate(plain, names, more, code, random):
    columns = {
        name: [f"{value:.10g}" for value in PLAIN[role] * HEADERS[role][name]]
        for role, name in zip(HEADERS, names, strict=True)
    }
    columns = {name: [*cells, *[code] * 3] for name, cells in columns.items()}
    columns |= {name: [*UNRELATED[name], *UNRELATED[name][:3]] for name in sorted(more)}
    rows = random.sample(range(FISH + 3), FISH + 3)
    columns = only(dict(random.sample(list(columns.items()), len(columns))), rows)
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        try:
            result = fit(columns)
        except rpa.InputError as error:
            assert "--" in str(error)
            return
    found = leading(result)
    assert found == approx({name: plain[name] for name in found}, rel=1e-5)
    assert found.keys() == plain.keys() or noted(result, "Not fitted")


def test_a_clean_survey_raises_no_question_and_shows_its_reading(here):
    result = fit(PLAIN | {"Observer": ["x"] * FISH}, hatch_length=6)
    assert [note for note in result.notes if "--" in note and "m0" not in note] == []
    taken = {
        row["column"]: (row["meaning"], row["unit"])
        for row in result.rows("reading", kind="column")
    }
    assert taken["length"] == ("length", "mm (assumed)")
    assert meanings(result, "mature") == {"0": "immature", "1": "mature"}
    assert [row["column"] for row in result.rows("reading", kind="unused")] == ["Observer"]
    (skipped,) = result.rows("reading", kind="skipped")
    assert (skipped["model"], "--column fecundity=" in skipped["why"]) == ("fecundity", True)


def test_longitude_is_no_length(here):
    result = fit({"Latitude": UNRELATED["Lat"], "LONG": UNRELATED["Long"], "age": AGE})
    assert "linf" not in estimates(result)


@pytest.mark.parametrize(
    ("role", "code"),
    [
        ("length", 999),
        ("length", 5000),
        ("weight", 999.9),
        ("weight", 99),
        ("age", 99),
        ("age", 0),
        ("age", 50),
    ],
)
def test_a_code_is_no_measurement(here, role, code):
    result = fit(PLAIN | {role: coded(PLAIN[role], code)})
    assert leading(result) == approx(leading(fit(PLAIN | {role: coded(PLAIN[role], "NA")})))
    assert meanings(result, role) == {str(code): "missing"}
    assert noted(result, "--as-is")


def test_real_nines_and_real_young_are_kept(here):
    age, length = [0] * 6 + [*AGE], [22, 30, 35, 41, 28, 99, *LENGTH]
    assert "dropped" not in fit({"age": age, "length": length}).tables
    old = np.arange(9, 109, 3)
    sturgeon = {"age": old, "length": np.rint(1500 * -np.expm1(-0.05 * old))}
    assert "dropped" not in fit(sturgeon, model="growth").tables


def test_flags_settle_what_is_a_code(here):
    columns = {"age": AGE, "length": coded(LENGTH, 123)}
    assert len(fit(columns, model="growth", missing=["length=123"]).tables["dropped"]) == 13
    columns = {"length": LENGTH, "weight": coded(WEIGHT, 9999)}
    assert "dropped" not in fit(columns, as_is=True).tables


def test_maturity_codes_are_shown_and_the_unknown_left_out(here):
    known = leading(fit(only({"length": LENGTH, "mature": MATURE}, ~EVERY_TENTH)))
    columns = {"length": LENGTH, "maturity": coded(MATURE + 1, 9)}
    with pytest.raises(rpa.InputError, match=r"(?s)holds 1 and 2.*--mature"):
        fit(columns)
    result = fit(columns, mature=["2"])
    assert leading(result) == approx(known)
    assert meanings(result, "maturity") == {"1": "immature", "2": "mature", "9": "unknown"}
    result = fit({"length": LENGTH, "maturity": coded(MATURE + 1, 7)}, mature=["2"])
    assert leading(result) == approx(known)
    assert noted(result, "are fish whose maturity is 7 mature?")


def test_the_word_mature_is_mature_whatever_is_listed(here, plain):
    words = np.where(MATURE, np.where(ALTERNATE, "mature", "R"), "A")
    assert leading(fit({"length": LENGTH, "mat": words}, mature=["R"]))["l50"] == approx(
        plain["l50"]
    )


def test_maturity_that_falls_with_size_names_its_flag(here):
    with pytest.raises(rpa.InputError, match=r"(?s)does not rise with length.*--mature"):
        fit({"length": LENGTH, "mature": 1 - MATURE})


SEX = np.where(ALTERNATE, "F", "M")
LAYOUTS = {
    "Ontario": {
        "SPC": [316] * FISH,
        "FLEN": np.rint(0.94 * LENGTH),
        "TLEN": LENGTH,
        "RWT": WEIGHT,
        "SEX": ALTERNATE + 1,
        "MAT": MATURE + 1,
        "AGE": AGE,
    },
    "Quebec": {
        "No spécimen": np.arange(FISH),
        "Long. totale max (mm)": LENGTH,
        "Masse (g)": WEIGHT,
        "Sexe": SEX,
        "Maturité sexuelle": np.where(MATURE, "O", "N"),
        "Âge 1": AGE,
        "Âge 2": AGE + ALTERNATE,
    },
    "US": {
        "Survey Begin Date": ["01-May-21"] * FISH,
        "Sample Date": ["05/21/2021"] * FISH,
        "Waterbody Name": ["Long"] * FISH,
        "Length IN": (LENGTH / 25.4).round(1),
        "Length MM": LENGTH,
        "Weight Grams": WEIGHT,
        "Gender": SEX,
        "Maturity": np.where(MATURE, "Ripe", "Immature"),
        "Age (observed annuli)": AGE,
    },
    "NEON": {
        "taxonID": ["SEMATR"] * FISH,
        "passNumber": ALTERNATE + 1,
        "fishTotalLength": LENGTH,
        "fishWeight": WEIGHT,
        "sex": SEX,
        "mature": MATURE,
        "age": AGE,
    },
    "Darwin Core": {
        "occurrenceID": np.tile(np.arange(FISH), 3),
        "sex": np.tile(np.where(ALTERNATE, "female", "male"), 3),
        "reproductiveCondition": np.tile(np.where(MATURE, "mature", "immature"), 3),
        "measurementType": np.repeat(["total length", "weight", "age"], FISH),
        "measurementValue": [*LENGTH / 10, *WEIGHT, *AGE],
        "measurementUnit": np.repeat(["cm", "g", "years"], FISH),
    },
}


@pytest.mark.parametrize("agency", LAYOUTS)
def test_an_agency_s_export(here, plain, agency):
    females = leading(fit(only(PLAIN, ALTERNATE == 1), model="maturity"))
    assert leading(fit(LAYOUTS[agency])) == approx(plain | females)


def test_a_layout_of_one_s_own(here, plain):
    own = """
    layouts:
      Our lab:
        columns: {length: [GROESSE], weight: [GEWICHT], age: [ALTER], mature: [REIFE]}
        units: {length: cm}
        codes: {mature: {mature: [B], immature: [A]}}
    """
    columns = {
        "GROESSE": LENGTH / 10,
        "GEWICHT": WEIGHT,
        "ALTER": AGE,
        "REIFE": np.where(MATURE, "B", "A"),
    }
    write("lab/ours.yaml", own)
    assert leading(fit(columns, layout="lab/ours.yaml")) == approx(plain)
    rpa.init("fish.csv", layout="lab/ours.yaml", out="species/fish.yaml")
    assert rpa.load("species/fish.yaml").base.maturity.logistic.l50 == approx(plain["l50"])
    with pytest.raises(rpa.InputError, match=r"wrong key or value at 'layouts\.Our lab\.colums'"):
        fit(columns, layout=str(write("bad.yaml", own.replace("columns", "colums"))))


def test_units_that_no_header_gives(here, plain):
    with pytest.raises(rpa.InputError, match=r"(?s)Are these the units.*--unit"):
        fit(PLAIN | {"length": LENGTH / 10})
    pounds = PLAIN | {"weight": [f"{grams / 453.59237:.8f}" for grams in WEIGHT]}
    assert fit(pounds).rows("fits", model="length-weight")[0]["flag"] == "implausible"
    assert leading(fit(pounds, weight_unit="lb")) == approx(plain, rel=1e-5)


def test_weights_of_batches(here, plain):
    fish = np.where(LENGTH < 150, 5 + np.arange(FISH) % 11, 1)
    batches = {"length": LENGTH, "weight": (WEIGHT * fish).round(1)}
    assert leading(fit(batches | {"Qty": fish}))["b"] == approx(plain["b"])
    with pytest.raises(rpa.InputError, match="count=Anzahl"):
        fit(batches | {"Anzahl": fish}, unit="mm")
    with pytest.raises(rpa.InputError, match=r"(?s)that of no fish.*--column count="):
        fit(batches, unit="mm")


def test_eggs_that_outweigh_their_mother(here):
    result = fit({"length": [60, 70, 80, 95], "eggs": [4e5, 7e5, 1e6, 1.7e6]})
    assert noted(result, "would outweigh her")


def two_groups(column, length=1.0, weight=1.0):
    return {
        column: np.repeat(["first", "second"], FISH),
        "age": [*AGE, *AGE],
        "length": [*LENGTH, *np.rint(LENGTH * length)],
        "weight": [*WEIGHT, *(WEIGHT * weight * length**3).round(1)],
    }


@pytest.mark.parametrize("column", ["Common name", "SPP_CODE", "Art"])
def test_species_stop_the_fit_under_any_header(here, plain, column):
    columns = two_groups(column, length=0.6, weight=1.8)
    with pytest.raises(rpa.InputError, match=f"--by '{column}'"):
        fit(columns)
    assert leading(fit(columns, by=[column]), "first")["b"] == approx(plain["b"])
    assert noted(fit(columns, pool=True, as_is=True), "were pooled")


@pytest.mark.parametrize("column", ["Lake", "Gear", "Gewässer"])
def test_other_groups_are_named_only_where_they_differ(here, column):
    assert noted(fit(two_groups(column, length=0.8)), f"groups of {column} differ")
    assert not noted(fit(two_groups(column)), "differ")


def test_rivers_that_differ_in_mortality(here):
    catch = [*(800 * 0.5 ** np.arange(4)), *(625 * 0.8 ** np.arange(4))]
    result = fit({"River": np.repeat(["Elk", "Bow"], 4), "age": [1, 2, 3, 4] * 2, "catch": catch})
    assert noted(result, "0.69 for Elk and 0.22 for Bow")


def test_females_set_maturity(here):
    columns = {
        "sex": np.repeat([2, 1], FISH),
        "length": [*LENGTH, *LENGTH],
        "mature": [*MATURE, *(LENGTH > 140).astype(int)],
    }
    assert noted(fit(columns), "Name it with --female")
    females = leading(fit({"length": LENGTH, "mature": MATURE}))
    assert leading(fit(columns, female=["2"])) == approx(females)


def book(rows, prepare=None):
    saved, workbook = io.BytesIO(), openpyxl.Workbook()
    for row in rows:
        workbook.active.append(row)
    prepare(workbook)
    workbook.save(saved)
    return write("fish.xlsx", saved.getvalue())


def test_merged_cells_and_a_hidden_sheet(here):
    def prepare(workbook):
        workbook.active.merge_cells("A1:A2")
        workbook.active.merge_cells(f"A3:A{FISH + 2}")
        lookup = workbook.create_sheet("codes")
        lookup.sheet_state = "hidden"
        for row in (["code", "name"], [1, "a"], [2, "b"]):
            lookup.append(row)

    rows = [["Elk", *fish] for fish in zip(AGE.tolist(), (LENGTH / 10).tolist(), strict=True)]
    path = book([["Lake", "Age", "Length"], [None, "years", "cm"], *rows, ["Bow", 1, 9]], prepare)
    result = rpa.fit(path, model="growth", where=["lake=Elk"], runs=100)
    assert estimates(result) == approx(estimates(fit(PLAIN, model="growth")))


def test_cells_shown_in_percent(here):
    def prepare(workbook):
        for cell in workbook.active["B"]:
            cell.number_format = "0%"

    growth = {"linf": 300, "k": 0.4, "t0": -0.05}
    path = book([["Age", "Survival (%)"], [2, 0.41], [3, 0.55], [4, 0.62]], prepare)
    as_text = fit({"Age": [2, 3, 4], "Survival (%)": ["41%", "55%", "62%"]}, **growth)
    assert leading(rpa.fit(path, runs=100, **growth)) == approx(leading(as_text))


def test_accents_survive_from_a_windows_file_to_excel(here):
    columns = {"Nº": np.arange(FISH), "lieu": ["Rivière ½ •"] * FISH, "age": AGE}
    path = write("fish.csv", csv_text(**columns).encode("cp1252"))
    rpa.fit(path, by=["lieu"], runs=100).save("out", figures=False)
    saved = (here / "out" / "estimates.csv").read_bytes()
    assert saved.startswith(b"\xef\xbb\xbf") and "Rivière ½ •" in saved.decode()
    path = write("czech.csv", csv_text(lieu=["Dyje č"] * FISH, age=AGE).encode("cp1250"))
    result = rpa.fit(path, by=["lieu"], encoding="cp1250", runs=100)
    assert result.tables["fits"][0]["group"] == "Dyje č"
    with pytest.raises(rpa.InputError, match="line 2 is not in the encoding utf-8"):
        rpa.fit(path, encoding="utf-8")
