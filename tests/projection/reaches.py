"""A fish whose arithmetic can be done on paper, in named populations."""

import numpy as np
from support import species

import rpa

# Counted before breeding. Age 1 is juvenile; each adult leaves 100 × 0.5 × 0.02 = 1 of age 1.
MATRIX = np.array([[0, 1, 1], [0.5, 0, 0], [0, 0.6, 0]])
ADULTS = np.array([0, 1, 1])
DACE = {
    "name": "Dace",
    "life_cycle": {
        "census": "pre-breeding",
        "max_age": 3,
        "stages": {"yoy": 0, "juvenile": 1, "adult": "2-3"},
    },
    "survival": {"by_age": {"1": 0.02, "2": 0.5, "3": 0.6}},
    "fecundity": {"by_age": {"2-3": 100}},
    "catastrophes": {"per": "year"},
    "simulation": {"pool": 2000},
    "populations": {"Upper": {"size": 1000}},
    "project": {"years": 12, "runs": 100, "catastrophe": 0, "threshold": 20, "target": 500},
}
NOISE = {"survival.by_age.1": {"median": 0.025, "sdlog": 0.5}, "project.catastrophe": 0.1}
CROWDED = {"density": {"max_survival": 0.05}}
TWO = {"populations": {"Upper": {"size": 1000}, "Lower": {"size": 400}}}
# One class, which just replaces itself: 0.1 × 20 eggs / 2.
STEADY = {
    "life_cycle": {"census": "pre-breeding", "max_age": 1, "stages": {"adult": 1}},
    "survival": {"by_age": {"1": 0.1}},
    "fecundity": {"by_age": {"1": 20}},
}


def dace(*changes):
    fish = species(DACE)
    return fish.changed({key: value for each in changes for key, value in each.items()})


def projected(*changes, **options):
    return rpa.project(dace(*changes), **options)


def course(result, population="Upper", column="median", **where):
    """With the events, if there are any."""
    where.setdefault("events", result.tables["outlook"][0]["events"])
    return np.array([row[column] for row in result.rows("outlook", population=population, **where)])


def prospects(result, population="Upper"):
    return result.rows("prospects", population=population)[0]


def stable(matrix=MATRIX, adults=1000):
    values, vectors = np.linalg.eig(matrix)
    fish = np.abs(vectors[:, values.real.argmax()])
    return adults * fish / (fish @ ADULTS)
