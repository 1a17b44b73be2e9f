"""The second simulator against theory and published figures, so that it is fit to judge rpa."""

import ast
from pathlib import Path

import numpy as np
import pytest
from chance import margin
from chub import merged
from plain.calibration import calibrated
from plain.projection import project
from scipy import stats


def simulate(file, **settings):
    rng = np.random.default_rng(1)
    return project(file, calibrated(file, rng), rng, **settings)


def annual(survival, **blocks):
    """Each year multiplies the fish by ten times its survival."""
    return {
        "life_cycle": {"census": "pre-breeding", "max_age": 1, "stages": {"adult": 1}},
        "survival": {"by_age": {"1": survival}},
        "fecundity": {"by_age": {"1": 20}},
        "catastrophes": {"per": "year"},
    } | blocks


def test_it_imports_nothing_from_rpa():
    imported = set()
    for path in Path(__file__).with_name("plain").glob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                imported |= {alias.name for alias in node.names}
            if isinstance(node, ast.ImportFrom) and node.level == 0:
                imported.add(node.module)
    assert imported == {"dataclasses", "functools", "itertools", "numpy", "scipy"}


def test_log_size_is_a_random_walk_with_the_stated_ties():
    memory, years, runs = 0.5, 10, 20_000
    file = annual(
        {"median": 0.1, "sdlog": 0.2},
        variation={"correlation": {"years": memory}},
        populations={"A": {"size": 1}, "B": {"size": 1}},
        links={"correlation": 0.3},
    )
    paths = simulate(file, years=years, runs=runs, catastrophe=0)
    a, b = (np.log(paths[name].counts[-1]) for name in "AB")
    gaps = np.abs(np.subtract.outer(range(years), range(years)))
    assert a.var() == pytest.approx(0.2**2 * np.sum(memory**gaps), rel=0.04)
    assert np.corrcoef(a, b)[0, 1] == pytest.approx(0.3, abs=0.03)


def test_a_stochastic_rate_of_one_cancels_the_mean_log():
    file = annual({"mean": 0.1, "sd": 0.05}, calibrate={"target": 1, "measure": "stochastic"})
    model = calibrated(file, np.random.default_rng(1))
    mean_log = stats.beta(3.5, 31.5).expect(np.log)
    expected = 0.1 * 0.1 / np.exp(mean_log)
    assert model.life.survival[0].centre == pytest.approx(expected, rel=4 * model.drift)


@pytest.mark.parametrize(("shared", "risk"), [(1, 0.2340), (0, 0.1250)])
def test_shared_catastrophes_give_the_binomial_risk(shared, risk):
    file = annual(
        0.1,
        populations={"A": {"size": 2000}, "B": {"size": 2000}},
        links={"shared_catastrophes": shared},
    )
    lost = simulate(file, years=100, runs=5000, catastrophe=0.05)["total"].lost(50)
    assert lost[-1].mean() == pytest.approx(risk, abs=margin(risk, 5000, np.inf))


def test_the_peregrines_of_hunter_and_caswell():
    durations = {"egg": 1, "young": 1, "adult": 200}
    file = {
        "life_cycle": {"census": "pre-breeding", "durations": durations, "stages": {}},
        "survival": {"by_stage": {"egg": 1, "young": 0.72, "adult": 0.77}},
        "fecundity": {"by_stage": {"adult": 0.2556}, "female_share": 1},
        "populations": {
            "A": {"size": 1},
            "B": {"size": 1, "set": {"fecundity.by_stage.adult": 0.1908}},
        },
        "links": {
            "dispersal": {
                a + b: {"from": a, "to": b, "stage": "young", "share": 0.27}
                for a, b in ["AB", "BA"]
            }
        },
    }
    counts = simulate(file, years=150, runs=1, catastrophe=0)["total"].counts[:, 0]
    assert counts[-1] / counts[-2] == pytest.approx(0.943322, abs=1e-6)


DARTER = {
    "life_cycle": {"census": "pre-breeding", "max_age": 4, "stages": {"adult": "1-4"}},
    "survival": {"by_age": {"2-4": 0.386}},
    "fecundity": {"by_age": {"1-4": {"median": 214.5, "sdlog": 0.05}}},
    "maturity": {"by_age": {"1": 0.911, "2-4": 1}},
    "density": {"max_survival": 0.01766, "allee": 50},
    "variation": {
        "mortality_cv": {"1": 0.1, "2-4": 0.2},
        "correlation": {"survival": 1, "fecundity": 1},
        "demographic": True,
    },
    "catastrophes": {"size": "beta", "timing": "instead", "per": "year"},
    "simulation": {"count": "past_first_year"},
}


def test_the_eastern_sand_darters_crowding():
    assert calibrated(DARTER, np.random.default_rng(1)).b == pytest.approx(0.01865, rel=0.03)


def test_a_release_of_darters():
    """0.65 is from a separate model with whole fish; the study's own code gives 0.69."""
    release = {
        "populations": {"New": {"size": 0, "capacity": 11_465}},
        "events": {"release": {"add": 100, "years": 1, "survival": 0.5}},
    }
    paths = simulate(merged(DARTER, release), years=50, runs=4000, catastrophe=0.052)["New"]
    assert paths.success(2, 3335, 15).mean() == pytest.approx(0.65, abs=0.03)
