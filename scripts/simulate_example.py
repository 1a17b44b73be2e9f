"""Writes species/examples/simulated_dace.csv: a survey of a fish that does not exist."""

import csv
import sys
from datetime import date, timedelta
from pathlib import Path

import numpy as np

LINF, K, HATCH_LENGTH, M0 = 120.0, 0.45, 6.0, 55.0
L50, STEEPNESS, EGGS_A, EGGS_B = 72.0, 0.2, 0.002, 3.0
FISH, UNAGED = 600, 0.2


def length_at(age):
    return LINF - (LINF - HATCH_LENGTH) * np.exp(-K * age)


def main(path):
    random = np.random.default_rng(2026)
    ages = np.arange(1, 8)
    alive = (length_at(ages) * np.exp(K * ages)) ** (-M0 / (K * LINF))
    with path.open("w", newline="", encoding="utf-8") as file:
        rows = csv.writer(file, lineterminator="\n")
        rows.writerow(["SIMULATED DATA: no such fish was ever caught"])
        rows.writerow(["Date", "Site", "Age", "TL (mm)", "Weight (g)", "Maturity", "Eggs"])
        for age in random.choice(ages, FISH, p=alive / alive.sum()):
            length = length_at(age) * random.normal(1, 0.06)
            mature = random.random() < 1 / (1 + np.exp(STEEPNESS * (L50 - length)))
            eggs = EGGS_A * length**EGGS_B * random.lognormal(0, 0.2)
            rows.writerow(
                [
                    date(2025, 5, 28) + timedelta(int(random.integers(10))),
                    random.choice(["upper", "lower"]),
                    "NA" if random.random() < UNAGED else age,
                    round(length),
                    round(1e-5 * length**3 * random.lognormal(0, 0.1), 2),
                    "mature" if mature else "immature",
                    round(eggs) if mature and random.random() < 0.4 else "NA",
                ]
            )


if __name__ == "__main__":
    main(Path(sys.argv[1]))
