"""Bare matrices: against R's popbio, and the cases that trip eigen analysis."""

import numpy as np
import pytest
from pytest import approx
from support import one, reference, write

import rpa


def matrix_file(rows, name="matrix.csv"):
    header = ",".join("abcdef"[: rows.count(";") + 1])
    return write(name, "\n".join([header, *rows.split(";")]))


def column(result, table, name):
    return np.array([row[name] for row in result.tables[table]])


@pytest.mark.parametrize(("folder", "entry"), reference("matrices"))
def test_agreement_with_r(folder, entry):
    result = rpa.elasticity(folder / entry["file"])
    found = {
        "lambda": column(result, "summary", "lambda"),
        "stable_stage": column(result, "classes", "stable"),
        "reproductive_value": column(result, "classes", "reproductive_value"),
        "sensitivity": column(result, "matrix", "sensitivity"),
        "elasticity": column(result, "matrix", "elasticity"),
    }
    for name, values in found.items():
        assert values == approx(np.ravel(entry[name]), rel=1e-8, abs=1e-8), name
    assert any("periodic" in note for note in result.notes) == (entry["damping_ratio"] is None)
    if entry["damping_ratio"] is None:  # with one age of breeding, all definitions agree
        assert one(result, "summary", "generation_time") == approx(entry["generation_time"])


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("0,NA;0.5,0.8", "line 2: the cell in row 1, column 2 (from b to a) is NA"),
        ("0,2;-0.5,0.8", "line 3: the cell in row 2, column 1 (from a to b) is -0.5"),
        ("0,2;0.5,", "column 2 (from b to b) is empty"),
        ("0,0,4.2;0.1,0.1,0;0,0,0", "no fish reaches the breeding stage"),
        ("0,0.1,0;0,0.4,0.3;55,0,0.7", "looks transposed: it has each a become 55 c"),
        ("0,0.5,0;0.2,0,0.6;0.9,0,0.7", "looks transposed"),
        ("0,2;0,5,0,8", "this row has 4 cells"),
    ],
)
def test_a_bad_matrix_is_named(cli, rows, message):
    outcome = cli("elasticity", matrix_file(rows))
    assert outcome.status == 2
    assert message in outcome.words


def test_stages_from_old_to_young_are_not_transposed(here):
    result = rpa.elasticity(write("matrix.csv", "adult,young\n0.5,0.25\n2,0"))
    assert one(result, "summary", "lambda") == approx(1)


def test_adults_that_never_die(cli):
    path = matrix_file("0,2;0.3,1")
    (row,) = cli("elasticity --json --no-figures", path).tables["summary"]
    assert (row["lambda"], row["generation_time"]) == (approx((1 + 3.4**0.5) / 2), None)
    assert "Generation time is undefined: adults never die" in cli("elasticity", path).words


def test_a_growth_of_exactly_one_has_a_generation_time(here):
    result = rpa.elasticity(matrix_file("0,1;0.5,0.5"))
    assert result.tables["summary"][0] == approx(
        {"scenario": "base", "lambda": 1, "generation_time": 3}
    )


def test_a_defective_matrix(here):
    # Two equal stages in a row repeat the root 0.5, with one eigenvector between them.
    result = rpa.elasticity(matrix_file("0,3,0,0;0.4,0.2,0,0;0,0.3,0.5,0;0,0,0.2,0.5"))
    assert one(result, "summary", "lambda") == approx(1.2)
    assert column(result, "classes", "reproductive_value") == approx([1, 3, 0, 0])


def test_two_equal_life_cycles_have_no_stable_distribution(cli):
    outcome = cli("elasticity", matrix_file("0,4,0,0;0.5,0,0,0;0,0,0,4;0,0,0.5,0"))
    assert "λ = 1.414; its elasticities are undefined" in outcome.words


def test_births_that_cannot_be_told_from_survival_come_from_a_second_file(here):
    path = matrix_file("0,1;0.5,2.5")
    assert one(rpa.elasticity(path), "summary", "generation_time") is None
    result = rpa.elasticity(path, births=matrix_file("0,1;0,2", "births.csv"))
    assert one(result, "summary", "generation_time") > 1


@pytest.mark.parametrize(
    "content",
    [
        ",a,b\na,0,2.5\nb,0.3,0.5",
        "a,b,Remarks\n0,2.5,from 2019\n0.3,0.5,",
        ",a,b,Source,Notes\na,0,2.5,,guess\nb,0.3,0.5,Smith 1990,",
        "to,a,b\nb,0.3,0.5\na,0,2.5",
        '"a" "b"\n"a" 0 2.5\n"b" 0.3 0.5',
        "Matrice de 2019\n\nœuf;âgé\n0;2,5\n0,3;0,5\n".encode("cp1252"),
        "a\tb\r\n0\t2.5\r\n0.3\t0.5\r\n".encode("utf-16"),
    ],
)
def test_a_matrix_as_people_save_it(here, content):
    result = rpa.elasticity(write("matrix.csv", content))
    assert column(result, "matrix", "value") == approx([0, 2.5, 0.3, 0.5])
