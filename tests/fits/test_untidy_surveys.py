"""Codes, errors and unknown headers: the tidy file's estimates come back, or a question does."""

import numpy as np
import openpyxl
import pytest
from pytest import approx
from support import csv_text, noted, write
from survey import AGE, LENGTH, MATURE, WEIGHT, coded, fit, leading

import rpa

pytestmark = pytest.mark.usefixtures("here")
ROW = np.arange(len(AGE))
YEARS, COUNTS = np.arange(2010, 2018), [400, 379, 340, 319, 280, 259, 220, 199]
CLASSES = np.arange(200, 480, 40)


def counted_by(header):
    """The file last fitted, with the answer that its question offers."""
    return rpa.fit("fish.csv", runs=100, columns={"count": header})


@pytest.mark.parametrize("code", [-9, -1, 9])
def test_fish_with_a_code_for_age_go_into_the_key_as_blank_ones_do(code):
    unaged = (AGE < 3) & (ROW % 4 > 0)
    blank = leading(fit({"age": coded(AGE, "", unaged), "length": LENGTH}))
    assert leading(fit({"age": coded(AGE, code, unaged), "length": LENGTH})) == approx(blank)


def test_fish_that_really_are_9_are_kept():
    result = fit({"age": AGE + 3, "length": LENGTH}, where=["age<=9"])
    assert not result.rows("reading", kind="dropped")


def test_tallies_of_unaged_fish_are_part_of_the_catch():
    unaged = (AGE < 3) & (ROW % 4 > 0)
    single = leading(fit({"age": coded(AGE, "", unaged), "length": LENGTH}))
    lengths, fish = np.unique(LENGTH[unaged], return_counts=True)
    tallied = {
        "age": [*AGE[~unaged], *[""] * len(fish)],
        "length": [*LENGTH[~unaged], *lengths],
        "Number of Fish": [*[1] * (~unaged).sum(), *fish],
    }
    assert leading(fit(tallied))["z_counts"] == approx(single["z_counts"], rel=0.02)


def test_a_code_in_kilograms_is_no_weight():
    kilograms = np.round(WEIGHT / 1000, 4)
    blank = leading(fit({"length": LENGTH, "weight_kg": coded(kilograms, "")}))
    assert leading(fit({"length": LENGTH, "weight_kg": coded(kilograms, 9.999)})) == approx(blank)


@pytest.mark.parametrize("cell", ["Inf", "#DIV/0!", "#N/A", "flood"])
def test_a_year_with_no_usable_count_is_listed(cell):
    result = fit({"year": YEARS, "count": coded(COUNTS, cell, YEARS == 2013)})
    assert [row["line"] for row in result.rows("dropped")] == [5]
    assert noted(result, f"holds {cell}") == (cell in ("Inf", "#DIV/0!"))


def test_so_is_one_with_an_error_in_a_workbook():
    book = openpyxl.Workbook()
    book.active.append(["year", "count"])
    for year, count in zip(YEARS.tolist(), COUNTS, strict=True):
        book.active.append([year, "#DIV/0!" if year == 2013 else count])
    book.save("counts.xlsx")
    assert [row["line"] for row in rpa.fit("counts.xlsx", runs=100).rows("dropped")] == [5]


@pytest.mark.parametrize("cell", ["#REF!", "-9"])
def test_one_bad_cell_does_not_lose_a_column_of_counts(cell):
    columns = {"length": CLASSES[:5], "May": [1, 4, 9, 4, 1], "June": [cell, 2, 5, 20, 9]}
    result = fit(columns, modes=1)
    fish = [1, 6, 14, 24, 10]
    assert leading(result)["mean_1"] == approx(np.average(CLASSES[:5], weights=fish), rel=1e-3)
    assert [row["line"] for row in result.rows("dropped")] == [2]


def test_batches_under_an_unknown_header_are_asked_about():
    fish = 1 + ROW % 7
    columns = {"length": LENGTH, "weight": (WEIGHT * fish).round(1), "CATCNT": fish}
    with pytest.raises(rpa.InputError, match="count=CATCNT"):
        fit(columns)
    assert leading(counted_by("CATCNT"))["b"] == approx(3, abs=0.05)


def test_tallies_under_an_unknown_header_do_not_pass_for_percents():
    columns = {"length": CLASSES, "NX": [60] * 7, "mature": [1, 4, 12, 30, 48, 56, 59]}
    with pytest.raises(rpa.InputError, match="count=NX"):
        fit(columns)
    assert leading(counted_by("NX"))["l50"] == approx(320)


def test_a_column_of_units_is_used():
    inches = ROW % 2 == 0
    lengths = np.where(inches, LENGTH / 25.4, LENGTH).round(5)
    found = fit({"age": AGE, "length": lengths, "Length units": np.where(inches, "in", "mm")})
    assert leading(found) == approx(leading(fit({"age": AGE, "length": LENGTH})), rel=1e-4)
    assert found.rows("reading", column="Length units")[0]["rows"] == len(AGE)


def test_the_units_of_something_else_are_not():
    found = fit({"age": AGE, "length": LENGTH, "Mesh units": ["in"] * len(AGE)})
    assert leading(found)["linf"] == approx(350, rel=0.1)


def test_a_recapture_is_in_the_unit_of_its_release():
    released = np.linspace(12, 36, 12).round(1)
    recaptured = (40 - (40 - released) * np.exp(-0.3) + 0.05 * (-1) ** np.arange(12)).round(2)
    columns = {"Release length (cm)": released, "Recapture length": recaptured, "years": [1] * 12}
    assert leading(fit(columns)) == approx({"linf": 400, "k": 0.3}, rel=0.02)


def test_f_and_m_are_the_sexes_whatever_their_header():
    sexes, columns = np.where(ROW % 2, "F", "M"), {"length": LENGTH, "mature": MATURE}
    assert leading(fit(columns | {"Genre": sexes})) == leading(fit(columns | {"sex": sexes}))


@pytest.mark.parametrize(
    ("header", "advice"), [("Long", "named like length"), ("Size", "does not rise")]
)
def test_a_first_file_is_not_built_on_what_is_no_length(header, advice):
    degrees = np.random.default_rng(1).uniform(80, 83, len(AGE)).round(3)
    with pytest.raises(rpa.InputError, match=advice):
        rpa.init(write("fish.csv", csv_text(age=AGE, **{header: degrees})))


def test_eggs_per_kilogram_are_not_a_fecundity():
    result = fit({"length": LENGTH, "weight": WEIGHT, "Eggs per kg": 20_000 + ROW})
    assert not result.rows("estimates", model="fecundity")


def test_a_table_of_lengths_by_age_gives_the_growth_of_its_fish():
    binned = LENGTH // 20 * 20 + 10
    classes = np.arange(binned.min(), binned.max() + 1, 20)
    ages = {f"Age {a}": [(binned[a == AGE] == c).sum() for c in classes] for a in range(1, 8)}
    single = leading(fit({"age": AGE, "length": binned}, model="growth"))
    assert leading(fit({"length": classes} | ages)) == approx(single, rel=1e-4)


def test_remarks_may_stand_anywhere_beside_a_matrix():
    text = "stage,Notes,young,adult\nyoung,2019,0,4\nadult,guess,0.25,0\n"
    assert noted(rpa.elasticity(write("matrix.csv", text)), "Notes is no stage")
