"""Held to a stochastic growth of 1 and without crowding, a harder life never lowers the MVP."""

from itertools import pairwise

import numpy as np
import pytest
from chance import ERRORS, RPA_DRIFT, log_error_of_mvp
from chub import EGGS, chub, merged, varying
from support import species

import rpa


def steps(key, values):
    """Each value as the nested blocks of its dotted key."""
    for part in reversed(key.split(".")):
        values = [{part: value} for value in values]
    return values


TIES = "variation.correlation"
LADDERS = {
    "mortality_cv": steps("variation.mortality_cv", [0.05, 0.2, 0.35]),
    "first_year_sdlog": steps("variation.first_year_sdlog", [0.1, 0.6, 1]),
    "egg_sdlog": [{"eggs": varying(EGGS, "median_sdlog", cv)} for cv in [0.05, 0.7, 1.3]],
    "egg_sd": [{"eggs": varying(EGGS, "mean_sd", cv)} for cv in [0.05, 0.8, 2]],
    "survival_ties": steps(f"{TIES}.survival", [0, 0.5, 1]),
    "neighbours": steps(f"{TIES}.survival.neighbours", [0, 0.6, 0.95]),
    "first_year_ties": steps(
        TIES, [{"survival": 1, "first_year": tie} for tie in [-0.5, 0, 0.5, 1]]
    ),
    "memory": steps(f"{TIES}.years", [0, 0.6]),
    "catastrophe": steps("mvp.catastrophe", [0, 0.1, 0.2]),
    "catastrophe_size": steps("catastrophes.size", [0.2, 0.5, "beta"]),
    "years": steps("mvp.years", [10, 30, 60]),
    "threshold": steps("mvp.threshold", [2, 20, 50]),
}
WAYS = {
    "ages": ("post-breeding", "ages", "after"),
    "stages": ("pre-breeding", "stages", "instead"),
}


def mvp_of(way, step):
    census, classes, timing = WAYS[way]
    file = chub(
        census,
        classes,
        variation={"mortality_cv": 0.25},
        calibrate={"target": 1, "measure": "stochastic"},
        catastrophes={"timing": timing},
        mvp={"threshold": 50, "catastrophe": 0.1, "risk": 0.1, "years": 20, "runs": 8000},
    )
    if "eggs" in step:
        table, adults = ("by_age", "3-6") if classes == "ages" else ("by_stage", "adult")
        step = {"fecundity": {table: {adults: step["eggs"]}}}
        step["variation"] = {"correlation": {"fecundity": 1}}
    (row,) = rpa.mvp(species(merged(file, step))).tables["mvp"]
    return row


def rise(easier, harder):
    """The change in log MVP, in standard errors."""
    variances = [
        log_error_of_mvp(row) ** 2 + (RPA_DRIFT * row["years"]) ** 2 for row in [easier, harder]
    ]
    return np.log(harder["mvp"] / easier["mvp"]) / np.sqrt(sum(variances))


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize("ladder", LADDERS)
def test_a_harder_life_needs_more_fish(ladder, way):
    rows = [mvp_of(way, step) for step in LADDERS[ladder]]
    mvps = [row["mvp"] for row in rows]
    assert all(rise(easier, harder) > -ERRORS for easier, harder in pairwise(rows)), mvps
    # An option that was ignored would never lower the MVP either.
    assert rise(rows[0], rows[-1]) > ERRORS, mvps
