"""A small simulated survey, for tests to write out in other ways."""

import numpy as np
from support import csv_text, write

import rpa

_random = np.random.default_rng(7)
AGE = np.repeat([1, 2, 3, 4, 5, 6, 7], [48, 32, 20, 14, 8, 5, 3])
LENGTH = np.rint((350 - 344 * np.exp(-0.3 * AGE)) * _random.normal(1, 0.05, len(AGE))).astype(int)
WEIGHT = np.round(1e-5 * LENGTH**3.0 * _random.lognormal(0, 0.06, len(AGE)), 1)
MATURE = (_random.logistic(200, 22, len(AGE)) < LENGTH).astype(int)
PLAIN = {"age": AGE, "length": LENGTH, "weight": WEIGHT, "mature": MATURE}
EVERY_TENTH = np.arange(len(AGE)) % 10 == 3


def fit(columns, **options):
    return rpa.fit(write("fish.csv", csv_text(**columns)), runs=100, **options)


def leading(result, group=None):
    names = ("linf", "k", "a", "b", "l50", "z_counts", "removal_n0", "mu", "m0", "mean_1")
    rows = result.rows("estimates", group=group)
    return {row["parameter"]: row["estimate"] for row in rows if row["parameter"] in names}


def only(columns, kept):
    return {name: np.asarray(values)[kept] for name, values in columns.items()}


def coded(values, code, rows=EVERY_TENTH):
    return np.where(rows, str(code), np.asarray(values).astype(str))


def meanings(result, column):
    return {
        row["value"]: row["meaning"] for row in result.rows("reading", kind="code", column=column)
    }
