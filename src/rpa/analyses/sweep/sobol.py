"""Each input's share of the uncertainty, as Sobol indices."""

import numpy as np
from scipy.stats import qmc, sobol_indices

from rpa.analyses.sweep.tables import RANKING
from rpa.analyses.sweep.unknowns import Unknown
from rpa.analyses.sweep.workers import Outcome
from rpa.core.arrays import Array
from rpa.core.findings import Findings
from rpa.footing.footing import STABLE
from rpa.viability.scaled import LARGEST_MVP
from rpa.wording import Message

RESAMPLES, FEWEST_DRAWS = 200, 8
SHARES = ("first_order", "total", "lower", "upper")
NO_EFFECT = 0.01  # a proportional change


def design(widths: list[int], draws: int, seed: int) -> list[Array]:
    """Saltelli's samples on the unit cube: A, B, then A with each input's rows from B."""
    points = qmc.Sobol(2 * sum(widths), rng=seed).random(draws).T
    a, b = np.split(np.clip(points, 1e-9, 1 - 1e-9), 2)
    owner = np.repeat(np.arange(len(widths)), widths)[:, None]
    return [a, b, *(np.where(owner == at, b, a) for at in range(len(widths)))]


def indices(values: Array) -> tuple[Array, Array]:
    """The first-order and total index, by output and input. `values` is by block, output, draw."""
    shares = sobol_indices(
        func={"f_A": values[0], "f_B": values[1], "f_AB": values[2:]}, n=values.shape[2]
    )
    first, total = np.reshape([shares.first_order, shares.total_order], (2, values.shape[1], -1))
    return first.clip(0, 1), total.clip(0, 1)  # sampling error can stray past what a share can be


def whole_draws(found: Findings, blocks: list[list[Outcome]]) -> list[list[Outcome]] | None:
    """The design's draws that failed in no block, cut to the power of two that SciPy takes."""
    whole = [d for d in range(len(blocks[0])) if not any("error" in block[d] for block in blocks)]
    if len(whole) < FEWEST_DRAWS:
        found.note(Message("sweep.notes.no_ranking"))
        return None
    whole = whole[: 2 ** (len(whole).bit_length() - 1)]
    return [[block[draw] for draw in whole] for block in blocks]


def add_mvp_ranking(
    found: Findings, name: str, inputs: list[Unknown], every: list[list[Outcome]], seed: int
) -> None:
    if not (blocks := whole_draws(found, every)):
        return

    def table(quantity: str) -> Array:
        return np.array([[outcome[quantity] for outcome in block] for block in blocks], float)

    mvp, levers = np.nan_to_num(table("mvp"), nan=LARGEST_MVP), np.log(table("levers"))
    first, _, *mixed = mvp
    idle = (np.abs(mixed - first) <= np.maximum(1, NO_EFFECT * first)).mean(axis=1) >= 0.95
    first, _, *mixed = levers
    absorbed = np.abs(mixed - first).max(axis=(1, 2)) > NO_EFFECT
    for at in np.flatnonzero(idle):
        template = "overwritten" if absorbed[at] else "no_effect"
        found.note(Message(f"sweep.notes.{template}", input=inputs[at].name))
    add_ranking(found, name, "mvp", inputs, np.log(mvp), seed, idle, idle & absorbed)
    add_ranking(found, name, "area_m2", inputs, np.log(table("area_m2")), seed)
    if np.ptp(table("lambda")) > 2 * STABLE:  # or else a calibration has fixed it
        add_ranking(found, name, "lambda", inputs, table("lambda"), seed)


def add_ranking(
    found: Findings,
    name: str,
    quantity: str,
    inputs: list[Unknown],
    values: Array,
    seed: int,
    idle: Array | None = None,
    overwritten: Array | None = None,
) -> None:
    """`values` is by block and draw. An idle input is given no share."""
    if np.ptp(values) > 1e-9:
        shares = _shares(values, seed)
    elif overwritten is not None and overwritten.any():  # nothing moves, and the table says why
        shares = dict.fromkeys(SHARES, np.zeros(len(inputs)))
    else:
        return
    if idle is not None:
        shares = {column: np.where(idle, 0.0, share) for column, share in shares.items()}
    for at in np.argsort(-shares["total"], kind="stable"):
        found.add(
            RANKING,
            {column: share[at] for column, share in shares.items()},
            scenario=name,
            quantity=quantity,
            input=inputs[at].key,
            name=inputs[at].name,
            overwritten=overwritten is not None and bool(overwritten[at]),
        )


def _shares(values: Array, seed: int) -> dict[str, Array]:
    picks = np.random.default_rng(seed).integers(values.shape[1], size=(RESAMPLES, values.shape[1]))
    # The draws as they are, and then each resample, as the outputs of one call.
    first, total = indices(values[:, np.vstack([np.arange(values.shape[1]), picks])])
    lower, upper = np.quantile(total[1:], [0.025, 0.975], axis=0)
    return dict(zip(SHARES, (first[0], total[0], lower, upper), strict=True))
