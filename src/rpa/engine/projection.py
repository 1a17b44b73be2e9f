"""Running the kernel on threads, in batches short enough for Ctrl-C to be heard."""

from collections import deque
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from functools import partial
from typing import NamedTuple

import numpy as np

from rpa.core.arrays import Array
from rpa.engine.compiling import threads
from rpa.engine.inputs import Catastrophes, Feedback, Harm, Paths, Tree
from rpa.engine.kernel import project_runs, workspace

FEWEST_YEARS, MOST_YEARS = 30_000, 200_000  # in a batch
CALM = Catastrophes(np.zeros(1), np.ones(2), False)
UNHARMED = Harm(0, np.ones(0))
AT_RANDOM = np.zeros((0, 0), np.int32)
# Kept between projections: starting threads would cost more than a small one takes.
_helpers = ThreadPoolExecutor(max(1, threads() - 1))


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
    harm: Harm = UNHARMED,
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
    checkpoints, years = np.asarray(checkpoints, np.int64), int(checkpoints[-1])

    def run_batch(block: Block, at: int, size: int) -> None:
        batch = block.runs[at : at + size]
        project_runs(
            block.pool, block.order[at : at + size], harm, tree, start, float(start_count),
            catastrophes, feedback, whole or None, np.uint64(seed), batch.start, batch.stop,
            checkpoints, burn_in, paths, *workspace(block.pool, len(start), shape[0], years),
        )  # fmt: skip

    for block in blocks:
        count = len(block.runs)
        each = min(max(count * years // (4 * threads()), FEWEST_YEARS), MOST_YEARS)
        size = -(-each // years)
        run_batch(block, 0, 0)  # any compiling happens here, where Ctrl-C can stop it
        _share(deque(partial(run_batch, block, at, size) for at in range(0, count, size)))
    return paths


def growth(paths: Paths) -> float:
    """The yearly growth between catastrophes, over the runs that still had fish."""
    alive = np.isfinite(paths.log_growth)
    years = paths.years_grown[alive].sum()
    return float(np.exp(paths.log_growth[alive].sum() / years)) if years else float("nan")


def _share(batches: deque[Callable[[], None]]) -> None:
    """This thread works too, so nothing waits on a helper that has not started."""

    def work() -> None:
        with suppress(IndexError):
            while True:
                batches.popleft()()

    helping = [_helpers.submit(work) for _ in range(min(threads(), len(batches)) - 1)]
    try:
        work()
    finally:
        batches.clear()
        for helper in helping:
            if not helper.cancel():
                helper.result()
