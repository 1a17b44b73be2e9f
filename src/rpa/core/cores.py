"""Sharing work among the processor's cores. No result depends on how many there are."""

import os
import signal
import sys
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Executor
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, TypeVar

from rpa.core import progress

Item = TypeVar("Item")
Outcome = TypeVar("Outcome")
MOST_COPIES = 8
WORTH_SHARING = 0.1  # seconds of work; less than that is done before copies would have started
_may_fork: ContextVar[bool] = ContextVar("may_fork", default=False)
_share_of_cores: ContextVar[int] = ContextVar("share_of_cores", default=0)  # of a worker
_inherited: list[Callable[[int], Any]] = []


def cores() -> int:
    """All that this process may use, unless NUMBA_NUM_THREADS says otherwise."""
    if share := _share_of_cores.get():
        return share
    if (stated := os.environ.get("NUMBA_NUM_THREADS", "")).isdecimal():
        return max(1, int(stated))
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


@contextmanager
def forking() -> Iterator[None]:
    """For the command alone: a program that calls this package may not bear being copied."""
    token = _may_fork.set(True)
    try:
        yield
    finally:
        _may_fork.reset(token)


def copies_for(pieces: int) -> int:
    """How many copies of this process should share some pieces of work; 1 to do without."""
    safe = _may_fork.get() and sys.platform == "linux" and threading.active_count() == 1
    return max(1, min(pieces, cores(), MOST_COPIES)) if safe else 1


def side_by_side(
    work: Callable[[Item], Outcome], items: Sequence[Item], alone_for: float = WORTH_SHARING
) -> Iterator[Outcome]:
    """The outcomes in order. What the first items load is there for the copies that do the rest."""
    started, done = time.monotonic(), 0
    while done < len(items):
        if time.monotonic() - started >= alone_for and copies_for(len(items) - done) > 1:
            break
        yield work(items[done])
        done += 1
    if left := range(done, len(items)):
        _inherited.append(lambda at: work(items[at]))
        try:
            with processes(copies_for(len(left)), "fork") as pool:
                yield from pool.map(_do_inherited, left)
        finally:
            _inherited.pop()


def _do_inherited(at: int) -> Any:
    return _inherited[-1](at)


@contextmanager
def processes(count: int, method: str) -> Iterator[Executor]:
    """Workers that end with this process, however it ends."""
    import multiprocessing
    from concurrent.futures import ProcessPoolExecutor

    others, context = set(multiprocessing.active_children()), multiprocessing.get_context(method)
    pool = ProcessPoolExecutor(count, context, _become_worker, (max(1, cores() // count),))
    try:
        yield pool
    except BaseException:
        for worker in set(multiprocessing.active_children()) - others:
            worker.terminate()
        raise
    finally:
        pool.shutdown(cancel_futures=True)


def _become_worker(own_cores: int) -> None:
    import multiprocessing

    _share_of_cores.set(own_cores)
    _may_fork.set(False)
    progress.listener.set(progress.unheard)
    signal.signal(signal.SIGINT, signal.SIG_IGN)

    def follow_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=follow_parent, daemon=True).start()
