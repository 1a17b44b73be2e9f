"""Each input's share of the uncertainty, as Sobol indices."""

import numpy as np
from scipy.stats import qmc, sobol_indices

from rpa.analyses.sweep.tables import RANKING
from rpa.analyses.sweep.unknowns import Unknown
from rpa.analyses.sweep.workers import Outcome
from rpa.core.arrays import Array
from rpa.core.findings import Findings
from rpa.viability.scaled import LARGEST_MVP
from rpa.wording import Message

RESAMPLES, FEWEST_DRAWS = 200, 8


def design(widths: list[int], draws: int, seed: int) -> list[Array]:
    """Saltelli's samples on the unit cube: A, B, then A with each input's rows from B."""
    points = qmc.Sobol(2 * sum(widths), rng=seed).random(draws).T
    a, b = np.split(np.clip(points, 1e-9, 1 - 1e-9), 2)
    owner = np.repeat(np.arange(len(widths)), widths)[:, None]
    return [a, b, *(np.where(owner == at, b, a) for at in range(len(widths)))]


def indices(values: Array) -> tuple[Array, Array]:
    """The first-order and total index of each input, from outputs laid out as `design` is."""
    # SciPy fails on one input of one output, so the output is given twice.
    twice = np.stack([values, values], axis=1)
    shares = sobol_indices(
        func={"f_A": twice[0], "f_B": twice[1], "f_AB": twice[2:]}, n=values.shape[1]
    )
    first, total = np.reshape([shares.first_order, shares.total_order], (2, 2, -1))[:, 0]
    return first.clip(0, 1), total.clip(0, 1)  # sampling error can stray past what a share can be


def add_ranking(
    found: Findings, name: str, inputs: list[Unknown], blocks: list[list[Outcome]], seed: int
) -> None:
    whole = [d for d in range(len(blocks[0])) if not any("error" in block[d] for block in blocks)]
    if len(whole) < FEWEST_DRAWS:
        found.note(Message("sweep.notes.no_ranking"))
        return
    whole = whole[: 2 ** (len(whole).bit_length() - 1)]  # the estimator takes a power of two

    def table(quantity: str) -> Array:
        return np.array([[block[d][quantity] or np.nan for d in whole] for block in blocks], float)

    mvp = np.nan_to_num(table("mvp"), nan=LARGEST_MVP)
    idle = (np.abs(mvp[2:] - mvp[0]) <= np.maximum(1, 0.01 * mvp[0])).mean(axis=1) >= 0.95
    levers = np.log([[block[d]["levers"] for d in whole] for block in blocks])
    absorbed = np.abs(levers[2:] - levers[0]).max(axis=(1, 2)) > 0.01
    for at in np.flatnonzero(idle):
        found.note(
            Message(
                "sweep.notes.overwritten" if absorbed[at] else "sweep.notes.no_effect",
                input=inputs[at].name,
            )
        )

    picks = np.random.default_rng(seed).integers(len(whole), size=(RESAMPLES, len(whole)))
    outputs = {"mvp": np.log(mvp), "area_m2": np.log(table("area_m2")), "lambda": table("lambda")}
    for quantity, values in outputs.items():
        if not np.ptp(values) > 1e-9:
            continue
        first, total = indices(values)
        lower, upper = np.quantile(
            [indices(values[:, pick])[1] for pick in picks], [0.025, 0.975], axis=0
        )
        for at in np.argsort(-total, kind="stable"):
            shares = {
                "first_order": first[at],
                "total": total[at],
                "lower": lower[at],
                "upper": upper[at],
            }
            none = quantity == "mvp" and idle[at]
            found.add(
                RANKING,
                scenario=name,
                quantity=quantity,
                input=inputs[at].key,
                name=inputs[at].name,
                **(dict.fromkeys(shares, 0.0) if none else shares),
                overwritten=bool(none and absorbed[at]),
            )
