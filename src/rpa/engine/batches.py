"""Running a kernel on threads, in batches short enough for Ctrl-C to be heard."""

from collections import deque
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import numpy as np

from rpa.core.arrays import Array, aligned
from rpa.engine.compiling import threads
from rpa.engine.inputs import LANES, Workspace
from rpa.engine.random import SOURCES

FEWEST_YEARS, MOST_YEARS = 30_000, 400_000  # lived in a batch, over its runs and sites
# Kept between projections: starting threads would cost more than a small one takes.
_helpers = ThreadPoolExecutor(max(1, threads() - 1))


def in_batches(work: Callable[[range], None], runs: range, years_a_run: int) -> None:
    years = min(max(len(runs) * years_a_run // (4 * threads()), FEWEST_YEARS), MOST_YEARS)
    size = LANES * max(1, years // (years_a_run * LANES))
    work(runs[:0])  # any compiling happens here, where Ctrl-C can stop it
    share_out(deque(partial(work, runs[at : at + size]) for at in range(0, len(runs), size)))


def share_out(batches: deque[Callable[[], None]]) -> None:
    """This thread works too, so nothing waits on a helper that has not started."""

    def next_batch() -> Callable[[], None] | None:
        try:
            return batches.popleft()
        except IndexError:
            return None

    def work() -> None:
        while batch := next_batch():
            batch()

    helping = [_helpers.submit(work) for _ in range(min(threads(), len(batches)) - 1)]
    try:
        work()
    finally:
        batches.clear()
        for helper in helping:
            if not helper.cancel():
                helper.result()


def workspace(sites: int, classes: int, columns: int, chances: int) -> Workspace:
    def lanes(*shape: int, kind: type = np.float64) -> Array:
        return aligned((*shape, LANES), kind)

    return Workspace(
        fish=lanes(sites, classes),
        arriving=lanes(sites, classes),
        staying=np.zeros((sites, classes)),
        held=lanes(classes),
        unplaced=np.zeros(classes),
        cells=lanes(columns + columns % 2),
        rows=lanes(2, kind=np.int32),
        keys=lanes(SOURCES, kind=np.uint64),
        luck=lanes(),
        spared=lanes(),
        counts=lanes(),
        total=lanes(),
        log_growth=lanes(),
        years_grown=lanes(),
        log_factor=lanes(chances),
        factor=lanes(chances),
        lowest=lanes(chances),
    )
