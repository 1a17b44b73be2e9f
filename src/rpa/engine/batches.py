"""Running a kernel on threads, in batches short enough for Ctrl-C to be heard."""

import math
from collections import deque
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextvars import copy_context

import numpy as np

from rpa.core.arrays import Array, aligned
from rpa.core.cores import cores
from rpa.core.progress import Step
from rpa.engine.inputs import LANES, Dice, Workspace
from rpa.engine.random import SOURCES

FEWEST_CELLS, MOST_CELLS = 1_000_000, 8_000_000  # multiplied in a batch


def batches_of(runs: range, cells_a_run: int) -> list[range]:
    """Of about one size, and at least four for each core where there is work enough."""
    cells = len(runs) * cells_a_run
    shared = min(4 * cores(), cells // FEWEST_CELLS) if cores() > 1 else 1
    count = max(1, shared, cells // MOST_CELLS)
    count -= count % cores() if count > cores() else 0
    size = LANES * math.ceil(len(runs) / (count * LANES))
    return [runs[at : at + size] for at in range(0, len(runs), size)]


def share_out(
    batches: deque[Callable[[], None]], step: Step = lambda: None, most_threads: int | None = None
) -> None:
    """This thread works too, so nothing waits on a helper that has not started."""

    def next_batch() -> Callable[[], None] | None:
        try:
            return batches.popleft()
        except IndexError:
            return None

    def work() -> None:
        while batch := next_batch():
            batch()
            step()

    helpers = min(cores(), len(batches), most_threads or cores()) - 1
    # No thread outlives the work, as a process with threads cannot safely be copied.
    with ThreadPoolExecutor(max(1, helpers)) as threads:
        try:
            helping = [threads.submit(copy_context().run, work) for _ in range(helpers)]
            work()
        finally:
            batches.clear()
        for helper in helping:
            helper.result()


def workspace(sites: int, classes: int, columns: int, chances: int) -> Workspace:
    def lanes(*shape: int, kind: type = np.float64) -> Array:
        return aligned((*shape, LANES), kind)

    return Workspace(
        fish=lanes(sites, classes),
        arriving=lanes(sites, classes),
        staying=np.zeros((sites, classes)),
        held=lanes(classes),
        unplaced=lanes(classes),
        dice=Dice(lanes(kind=np.uint64), lanes(), lanes(), lanes()),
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
