"""One animal gives one set of answers, under either census and by age or by exact stages."""

import numpy as np
import pytest
from chance import ERRORS, RPA_DRIFT, RPA_OFFSET, log_error_of_mvp
from chub import CENSUSES, allee, chub, crowding, merged
from river import EVENTS, YEARS
from support import each, one, species

import rpa

POST, PRE = CENSUSES
# Stages that fish leave by chance are another animal than ages, but the same under each census.
SAME = [
    ((POST, "ages"), (PRE, "ages")),
    ((POST, "ages"), (POST, "exact_stages")),
    ((POST, "ages"), (PRE, "exact_stages")),
    ((POST, "stages"), (PRE, "stages")),
]
either_way = pytest.mark.parametrize("ways", SAME, ids=lambda ways: "=".join(map("/".join, ways)))
RATES = ["survival.yoy", "survival.juvenile", "survival.adult", "survival.all", "fecundity.all"]
QUICK = {"elasticity": {"runs": 100}, "harm": {"runs": 100, "repeated": {"rates": []}}}

FOOTINGS = {
    "as_written": {},
    "growing": {"calibrate": {"target": 1.15}},
    "declining_by_m0": {"calibrate": {"target": 0.9, "lever": "m0"}},
    "sparse": crowding("beverton_holt"),
}


def matrix_answers(fish):
    elasticity, harm = rpa.elasticity(fish), rpa.harm(fish)
    answers = {
        "lambda": one(elasticity, "summary", "lambda"),
        "generation time": one(elasticity, "summary", "generation_time"),
        **{
            f"elasticity to {r}": one(elasticity, "elasticity", "elasticity", rate=r) for r in RATES
        },
        **{f"exact harm to {r}": one(harm, "chronic", "exact", rate=r) for r in RATES},
        "area": one(rpa.mapv(fish, adults=1000), "mapv", "area_m2", stage="total"),
    }
    return {name: np.nan if value is None else value for name, value in answers.items()}


@either_way
@pytest.mark.parametrize("footing", FOOTINGS)
def test_growth_elasticity_harm_and_area(ways, footing):
    files = (merged(chub(*way), QUICK, FOOTINGS[footing]) for way in ways)
    first, second = (matrix_answers(species(file)) for file in files)
    assert second == pytest.approx(first, rel=1e-5, nan_ok=True)


MODELS = {
    "linear": {},
    "crowded": merged(crowding("ricker"), {"simulation": {"count": "past_first_year"}}),
    "allee": merged(crowding("beverton_holt"), allee(200), {"catastrophes": {"size": 0.8}}),
    "allee_instead_whole": merged(
        crowding("ceiling"),
        allee(200),
        {"variation": {"demographic": True}, "catastrophes": {"timing": "instead", "size": "beta"}},
    ),
}


@either_way
@pytest.mark.parametrize("model", MODELS)
def test_mvp(ways, model):
    years, rows = 20, []
    for way in ways:
        file = chub(*way, "median_sdlog", "mean_sd", variation={"correlation": {"survival": 0.5}})
        fish = species(merged(file, MODELS[model]))
        result = rpa.mvp(fish, threshold=10, catastrophe=0.3, risk=0.3, years=years, runs=8000)
        rows += result.tables["mvp"]
    calibration = RPA_DRIFT * years if model == "linear" else RPA_OFFSET
    error = np.sqrt(sum(log_error_of_mvp(row) ** 2 + calibration**2 for row in rows))
    first, second = (row["mvp"] for row in rows)
    assert abs(np.log(second / first)) <= ERRORS * error, (first, second)


def outlook(way, events):
    file = chub(
        *way,
        populations={name: {"size": 150, "capacity": 250} for name in ["Upper", "Lower"]},
        events=events,
        project={"years": YEARS, "runs": 100, "catastrophe": 0, "threshold": 2, "target": 200},
    )
    result = rpa.project(species(merged(file, crowding("beverton_holt"), allee(40))))
    years = range(YEARS + 1)
    return each(result, "outlook", "median", "year", years, events=True, population="Upper")


@either_way
@pytest.mark.parametrize("event", ["dated", "past_one", "overlapping", "dose", "capacity"])
def test_scaled_survival_and_capacity(ways, event):
    first, second = (outlook(way, EVENTS[event]) for way in ways)
    assert second == pytest.approx(first, rel=1e-6)


@either_way
def test_scaled_fecundity(ways):
    """A spawning ends one post-breeding year, and begins the next pre-breeding one."""
    years = {POST: "2-4", PRE: "3-5"}
    first, second = (
        outlook(way, {"weir": {"scale": "fecundity.all", "by": 0.3, "years": years[way[0]]}})
        for way in ways
    )
    assert second == pytest.approx(first, rel=1e-6)
