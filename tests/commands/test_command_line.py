"""The commands, their fixed tables and columns, and what they print."""

import csv
import json
import subprocess
import sys

import pytest
from pytest import approx
from support import DARTER, QUICK, contents, process, write

import rpa

FISHED = "weight: {power: {a: 1e-5, b: 3}}\n"
FISHED += "scenarios: {fished: {set: {density: {max_survival: 0.06, spawners: 1000}}}}\n"
COLUMNS = {
    "check": {"life_history": "scenario class survival eggs"},
    "fit": {"life_history": "length survival eggs"},
    "elasticity": {
        "summary": "scenario lambda generation_time",
        "classes": "scenario class stable reproductive_value",
        "elasticity": "scenario rate elasticity mean lower upper",
        "matrix": "scenario from to value sensitivity elasticity",
    },
    "harm": {
        "chronic": "scenario rate harm lower upper exact",
        "transient": "scenario stage decline removal precautionary permissive",
    },
    "mvp": {
        "mvp": "scenario threshold catastrophe years risk mvp lower upper growth mvp_if_stable"
    },
    "mapv": {"mapv": "scenario threshold catastrophe years risk stage number area_m2"},
    "recovery": {"recovery": "scenario strategy growth extinction_risk years_to_recovery"},
    "harvest": {
        "yield": "scenario f spawners first_year_kg sustained_kg spr",
        "sensitivity": "scenario output parameter sensitivity",
    },
    "sweep --vary survival.by_age.3=0.4,0.5": {"sweep": "survival.by_age.3 mvp"},
}


@pytest.mark.parametrize("line", COLUMNS)
def test_a_command_prints_its_answer_and_writes_its_tables(cli, here, line):
    write("darter.yaml", DARTER + QUICK + FISHED)
    outcome, folder = cli(line, "darter.yaml"), here / "outputs" / "darter" / line.split()[0]
    assert outcome.status == 0
    assert "Example Darter" in " ".join(outcome.out.split("\n\n")[0].split())
    assert max(map(len, outcome.out.splitlines())) <= 80
    assert "Note:" not in outcome.out
    figures = {path.stem for path in folder.glob("*.png")}
    assert figures and figures == {path.stem for path in folder.glob("*.svg")}
    printed = cli(line, "darter.yaml", "--json", "--no-figures")
    assert (set(json.loads(printed.out)), printed.err) == ({"tables", "notes", "run"}, "")
    for table, columns in COLUMNS[line].items():
        with (folder / f"{table}.csv").open(encoding="utf-8") as file:
            rows = list(csv.DictReader(file))
        assert set(columns.split()) <= set(rows[0]) & set(printed.tables[table][0])
        assert len(rows) == len(printed.tables[table])
    assert cli("replay", folder).status == 0


@pytest.mark.parametrize("command", ["fit", "elasticity", "harm", "mvp", "mapv"])
@pytest.mark.parametrize(
    "name", ["black_redhorse", "bull_trout", "mountain_sucker", "plains_minnow", "white_sucker"]
)
def test_every_study_goes_through_every_main_command(cli, name, command):
    quick = "--set simulation.pool=1000 --set harm.repeated.runs=100 --set harm.runs=100"
    outcome = cli(f"{command} {name} --no-figures --set mvp.runs=1000 {quick}")
    assert outcome.status == 0
    assert max(map(len, outcome.out.splitlines())) <= 80
    assert "None" not in outcome.out and "nan" not in outcome.out.split()


def test_a_fish_that_lives_a_hundred_years_goes_through_every_analysis(here):
    rpa.init(name="old", linf=1500, k=0.05, max_age=100, age_at_maturity=20, hatch_length=10)
    fish, _, _ = (here / "old.yaml").read_text(encoding="utf-8").partition("\nscenarios:")
    write("old.yaml", f"{fish}\n{QUICK}{FISHED}")
    result = rpa.report(rpa.load("old.yaml"))
    assert len(result.rows("classes", scenario="base")) == 101
    assert result.tables["mvp"][0]["growth"] == approx(1, abs=0.005)
    assert {"chronic", "mapv", "recovery", "yield"} <= set(result.tables)


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("mvp bul_trout", "Did you mean bull_trout?"),
        ("mvp bull_trout --runs 99999999999", "is 99999999999, but must be at most 5,000,000"),
        ("mvp bull_trout --runs 0", "must be at least 100"),
        ("mvp bull_trout --risk 0.0001", "needs at least 100,000 runs"),
        ("mvp bull_trout --threshold nan", "finite"),
        ("mvp bull_trout --years 5000", "at most 2,000"),
        ("mvp bull_trout --seed -1", "at least 0"),
        ("mvp bull_trout --scenario smal", "Did you mean small?"),
        ("mvp bull_trout --set forms.smal.share=1", "Did you mean small?"),
        ("mvp bull_trout --set nonsense", "not a name and a value"),
        ("mvp fish.csv", "needs a species file"),
        ("harvest bull_trout", "needs age classes"),
        ("harvest black_redhorse", "needs a recruitment curve"),
        ("recovery mountain_sucker --strategy survival.adlt=0.2", "Did you mean survival.adult?"),
        ("fit fish.csv --model groth", "Did you mean growth?"),
        ("replay nowhere.json", "cannot be read"),
    ],
)  # fmt: skip
def test_a_bad_option_is_refused_with_status_2(cli, line, message):
    outcome = cli(line)
    assert (outcome.status, outcome.out) == (2, "")
    assert message in outcome.words


@pytest.mark.parametrize("name", ["black_redhorse", "eastern_sand_darter"])
def test_one_seed_gives_the_same_bytes_on_any_number_of_threads(here, name):
    line = f"mvp {name} --runs 3000 --set simulation.pool=2000 --no-figures --out"
    for threads in "13":
        assert process(f"{line} {threads}", NUMBA_NUM_THREADS=threads).returncode == 0
    assert contents("1") == contents("3")


def test_another_seed_gives_other_runs(cli):
    write("darter.yaml", DARTER + QUICK)
    first, second = (cli(f"mvp darter.yaml --json --no-figures --seed {n}").tables for n in (1, 2))
    assert first["mvp"] != second["mvp"]


@pytest.mark.parametrize(
    ("line", "unwanted"),
    [
        ("--help", "numba scipy matplotlib"),
        ("elasticity black_redhorse --no-figures", "numba matplotlib"),
        ("mapv black_redhorse --adults 1720 --no-figures", "numba"),
    ],
)
def test_heavy_libraries_load_only_where_needed(here, line, unwanted):
    command = [sys.executable, "-X", "importtime", "-m", "rpa", *line.split()]
    imports = subprocess.run(command, capture_output=True, encoding="utf-8", check=True).stderr
    loaded = {row.rpartition("|")[2].strip() for row in imports.splitlines()}
    assert "typer" in loaded
    assert not loaded & set(unwanted.split())
