"""An invented perch, its arithmetic in plain NumPy, and the reading of an analysis's findings."""

import numpy as np
from support import species

from rpa.analyses.registry import ANALYSES
from rpa.analyses.showing import summarise

SURVIVAL = np.array([0.004, 0.4, 0.6, 0.6, 0.6])  # to ages 1 to 5
EGGS = np.array([0, 0, 900, 1300, 1600])  # at those ages
GROWTH = {"linf": 260, "k": 0.35, "hatch_length": 6}
PERCH = {
    "name": "Perch",
    "life_cycle": {
        "census": "post-breeding",
        "max_age": 5,
        "stages": {"yoy": 0, "juvenile": "1-2", "adult": "3-5"},
    },
    "growth": {"von_bertalanffy": GROWTH},
    "survival": {"by_age": {"1": 0.004, "2": 0.4, "3-5": 0.6}},
    "fecundity": {"by_age": {"3": 900, "4": 1300, "5": 1600}},
    "simulation": {"pool": 2000},
    "elasticity": {"runs": 100},
    "harm": {"runs": 100, "repeated": {"rates": []}},
    "mvp": {"runs": 2000, "threshold": 50, "catastrophe": 0.15},
    "recovery": {"runs": 100, "years": 100},
    "project": {"runs": 200},
}
NOISY = {"variation": {"first_year_sdlog": 0.5, "mortality_cv": {"2-5": 0.2}}}
CROWDED = {"density": {"curve": "beverton_holt"}, "max_growth": {"rate": 1.5}}
FISHED = {
    "density": {"max_survival": 0.008, "spawners": 2000},
    "weight": {"by_age": {"3-5": 200}},
}


def perch(*changes, **blocks):
    """With dotted keys changed, and whole blocks replaced."""
    return species(PERCH | blocks, {key: new[key] for new in changes for key in new})


def found(command, fish, **options):
    """Findings, whose notes are still messages."""
    return ANALYSES[command].function(fish, **options)


def noted(findings, key):
    """The values of each note whose key ends so."""
    notes = [note for note in findings.notes if getattr(note, "key", "").endswith(f".{key}")]
    return [dict(note.values) for note in notes]


def headline(findings):
    return " ".join(summarise(findings).answers)


def leslie(survival=SURVIVAL, eggs=EGGS):
    """Just before spawning, for ages 1 and up."""
    matrix = np.diag(np.array(survival[1:], float), -1)
    matrix[0] = survival[0] * np.array(eggs) / 2
    return matrix


def growth(survival=SURVIVAL, eggs=EGGS):
    return np.linalg.eigvals(leslie(survival, eggs)).real.max()


def growing_at(rate):
    """The survivals that give this λ, by the Euler–Lotka equation."""
    births = (np.cumprod(SURVIVAL) * EGGS / 2 / rate ** np.arange(1, 6)).sum()
    return SURVIVAL / [births, 1, 1, 1, 1]


def length(age, linf=260, k=0.35, hatch_length=6):
    return linf - (linf - hatch_length) * np.exp(-k * np.array(age))
