"""Running the kernel on threads, in batches short enough for Ctrl-C to be heard."""

from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor
from typing import NamedTuple

import numpy as np

from rpa.arrays import Array
from rpa.engine.compiling import threads
from rpa.engine.inputs import Catastrophes, Feedback, Paths, Tree
from rpa.engine.kernel import project_runs, workspace

YEARS_IN_A_BATCH = 250_000
CALM = Catastrophes(np.zeros(1), np.ones(2), False)
AT_RANDOM = np.zeros((0, 0), np.int32)


class Block(NamedTuple):
    """A pool and the runs that use it: at random, or in a given order by run and year."""

    pool: Array
    runs: range
    order: Array = AT_RANDOM


def project(
    blocks: Iterable[Block],
    runs: int,
    tree: Tree,
    start: Array,
    checkpoints: Array,
    seed: int,
    *,
    start_count: float = 1.0,
    catastrophes: Catastrophes = CALM,
    feedback: Feedback | None = None,
    whole: bool = False,
    harm_every: int = 0,
    burn_in: int = 0,
    keep_sizes: bool = False,
) -> Paths:
    """Project up to the last checkpoint, a year counted from 1."""
    if whole and feedback is None:
        feedback = Feedback(0, 0.0, 0.0)
    if len(catastrophes.chances) > 1 and (feedback or catastrophes.instead):
        raise ValueError("catastrophes that change a run's course need one projection each")
    shape = (len(catastrophes.chances), len(checkpoints), runs)
    sizes = np.empty(shape if keep_sizes else (0, 0, 0))
    paths = Paths(np.empty(shape), sizes, np.empty(runs), np.empty(runs))
    years = np.asarray(checkpoints, np.int64)

    def run_batch(block: Block, at: int, size: int) -> None:
        batch = block.runs[at : at + size]
        project_runs(
            block.pool, block.order[at : at + size], harm_every, tree, start, float(start_count),
            catastrophes, feedback, whole or None, np.uint64(seed), batch.start, batch.stop,
            years, burn_in, paths, *workspace(len(start), shape[0], int(years[-1])),
        )  # fmt: skip

    workers = ThreadPoolExecutor(threads())
    try:
        for block in blocks:
            share = -(-len(block.runs) // threads())
            size = max(1, min(YEARS_IN_A_BATCH // int(years[-1]), share))
            run_batch(block, 0, 1)  # any compiling happens here, where Ctrl-C can stop it
            jobs = [
                workers.submit(run_batch, block, at, size) for at in range(1, len(block.runs), size)
            ]
            for job in jobs:
                job.result()
    finally:
        workers.shutdown(cancel_futures=True)
    return paths


def growth(paths: Paths) -> float:
    """The yearly growth between catastrophes, over the runs that still had fish."""
    alive = np.isfinite(paths.log_growth)
    years = paths.years_grown[alive].sum()
    return float(np.exp(paths.log_growth[alive].sum() / years)) if years else float("nan")
