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
from typing import Any, TypeVar, cast

from rpa.core import progress

Item = TypeVar("Item")
Outcome = TypeVar("Outcome")
MOST_COPIES, SHARE_OF_MEMORY = 8, 0.25
FOLLOWER = "follows its parent"  # a thread that holds no lock, and so is no bar to copying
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
    only_thread = sum(thread.name != FOLLOWER for thread in threading.enumerate()) == 1
    if not (_may_fork.get() and only_thread and sys.platform == "linux"):
        return 1
    import resource

    own = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * 1024
    room = SHARE_OF_MEMORY * os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    return max(1, min(pieces, cores(), MOST_COPIES, int(room / own)))


def in_a_copy(work: Callable[[], Outcome], meanwhile: Callable[[], None]) -> Outcome:
    """The work's memory then goes with it. `meanwhile` only saves time, and may be left undone."""
    if copies_for(2) == 1:
        return work()
    with _inheriting(lambda _: work()), processes(1, "fork", leads=True) as pool:
        outcome = pool.submit(_do_inherited, 0)
        meanwhile()
        return cast(Outcome, outcome.result())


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
        count = copies_for(len(left))
        with _inheriting(lambda at: work(items[at])), processes(count, "fork") as pool:
            yield from pool.map(_do_inherited, left)


@contextmanager
def _inheriting(work: Callable[[int], Any]) -> Iterator[None]:
    """A copy finds its work in its own memory, so only outcomes need be sent."""
    _inherited.append(work)
    try:
        yield
    finally:
        _inherited.pop()


def _do_inherited(at: int) -> Any:
    return _inherited[-1](at)


@contextmanager
def processes(count: int, method: str, leads: bool = False) -> Iterator[Executor]:
    """Workers that end with this process, however it ends. One that leads may have its own."""
    import multiprocessing
    from concurrent.futures import ProcessPoolExecutor

    others, context = set(multiprocessing.active_children()), multiprocessing.get_context(method)
    pool = ProcessPoolExecutor(count, context, _become_worker, (max(1, cores() // count), leads))
    try:
        yield pool
    except BaseException:
        for worker in set(multiprocessing.active_children()) - others:
            worker.terminate()
        raise
    finally:
        pool.shutdown(cancel_futures=True)


def _become_worker(own_cores: int, leads: bool) -> None:
    import multiprocessing

    _share_of_cores.set(own_cores)
    if not leads:
        _may_fork.set(False)
        progress.listener.set(progress.unheard)
    signal.signal(signal.SIGINT, signal.SIG_IGN)

    def follow_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=follow_parent, name=FOLLOWER, daemon=True).start()
