"""Running tasks in this process, on local cores or on a Dask cluster, with a journal to resume."""

import hashlib
import json
import time
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, Executor, Future, wait
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from rpa.core import store
from rpa.core.cores import WORTH_SHARING, copies_for, processes
from rpa.core.errors import InputError, brief
from rpa.core.progress import task as progress
from rpa.core.version import versions
from rpa.species.species import Species
from rpa.wording import Message, Words, from_plain, to_plain

MOST_JOBS, IN_FLIGHT = 256, 256
Outcome = dict[str, Any]  # plain data; it has the key "error" if the task failed


@dataclass(frozen=True)
class Task:
    """It carries all that it needs, fits included, so a worker needs no file."""

    function: Callable[..., Outcome]
    species: Species
    arguments: tuple[Any, ...] = ()

    def key(self) -> str:
        species = self.species
        changes = [(change.key, change.value) for change in species.changes]
        files = sorted({entry["sha256"] for entry in species.known_fits.values()})
        identity = [self.function.__name__, self.arguments, species.file.data, changes, files]
        return hashlib.sha256(json.dumps([*identity, versions()]).encode()).hexdigest()


def perform(task: Task, program: str, no_cache: bool = False) -> str:
    if versions()["program"] != program:
        raise InputError(Message("sweep.errors.other_version"))
    try:
        with store.bypassed(no_cache):
            return json.dumps(to_plain(task.function(task.species, *task.arguments)))
    except (InputError, ArithmeticError, ValueError) as error:
        return json.dumps(to_plain(failure(error)))


def failure(error: Exception) -> Outcome:
    return {"error": error.in_one_line if isinstance(error, InputError) else str(error)}


class Workers:
    """Use as a context: the journal is removed once everything inside it has finished."""

    def __init__(
        self, jobs: int | None = None, scheduler: str | None = None, journal: Path | None = None
    ):
        if jobs is not None and not 1 <= jobs <= MOST_JOBS:
            raise InputError(
                Message("sweep.errors.jobs", jobs=jobs, most=MOST_JOBS), place="--jobs"
            )
        if scheduler and jobs and jobs > 1:
            raise InputError(Message("sweep.errors.jobs_and_cluster"))
        self.jobs, self.scheduler, self.journal = jobs or 1, scheduler, journal
        self.may_spread = jobs is None and not scheduler
        self.done: dict[str, str] = {}
        self.executor: Executor | None = None
        self.stack = ExitStack()

    def __enter__(self) -> "Workers":
        if self.journal and self.journal.is_file():
            for line in self.journal.read_text(encoding="utf-8", errors="replace").split("\n"):
                key, _, rest = line.partition(" ")
                check, _, outcome = rest.partition(" ")
                if check == _checksum(outcome):  # a kill can leave the last line short
                    self.done[key] = outcome
        if self.scheduler or self.jobs > 1:
            pool = _cluster(self.scheduler) if self.scheduler else processes(self.jobs, "spawn")
            self.executor = self.stack.enter_context(pool)
        return self

    def __exit__(self, kind: Any, error: Any, traceback: Any) -> None:
        self.stack.__exit__(kind, error, traceback)
        if self.journal and error is None:
            self.journal.unlink(missing_ok=True)

    def map(self, tasks: Iterable[Task | Outcome], count: int, description: Words) -> list[Outcome]:
        """The outcomes in order. An outcome given in place of a task is passed through."""
        outcomes: list[Outcome] = []
        running: dict[Future[str], tuple[int, str]] = {}
        program, executor, jobs = versions()["program"], self.executor, self.jobs
        started = time.monotonic()
        with progress(description, count) as step, ExitStack() as copies:

            def finish(at: int, key: str, outcome: str) -> None:
                outcomes[at] = from_plain(json.loads(outcome))
                self._record(key, outcome)
                step()

            def drain(down_to: int) -> None:
                while running:
                    finished = wait(running, 0.5 if len(running) > down_to else 0, FIRST_COMPLETED)
                    for future in finished.done:
                        finish(*running.pop(future), future.result())
                    if len(running) <= down_to:
                        return

            for at, task in enumerate(tasks):
                is_long = time.monotonic() - started > WORTH_SHARING
                if is_long and self.may_spread and not executor and copies_for(count - at) > 1:
                    jobs = copies_for(count - at)
                    executor = copies.enter_context(processes(jobs, "fork"))
                outcomes.append({} if isinstance(task, Task) else task)
                if not isinstance(task, Task):
                    step()
                elif (key := task.key()) in self.done:
                    outcomes[at] = from_plain(json.loads(self.done[key]))
                    step()
                elif executor:
                    future = executor.submit(perform, task, program, store.is_bypassed())
                    running[future] = at, key
                    drain(IN_FLIGHT if self.scheduler else 2 * jobs)
                else:
                    finish(at, key, perform(task, program))
            drain(0)
        return outcomes

    def _record(self, key: str, outcome: str) -> None:
        if self.journal:
            self.journal.parent.mkdir(parents=True, exist_ok=True)
            with self.journal.open("a", encoding="utf-8") as file:
                file.write(f"\n{key} {_checksum(outcome)} {outcome}")


def _checksum(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:8]


@contextmanager
def _cluster(address: str) -> Iterator[Executor]:
    try:
        from distributed import Client
    except ImportError:
        raise InputError(Message("sweep.errors.no_dask"), place="--scheduler") from None
    try:
        client = Client(address, timeout=10, set_as_default=False)
    except (OSError, ValueError):
        problem = Message("sweep.errors.no_scheduler", address=brief(address))
        raise InputError(problem, place="--scheduler") from None
    with client:
        try:
            client.wait_for_workers(1, timeout=60)
        except TimeoutError:
            problem = Message("sweep.errors.no_worker", address=brief(address))
            raise InputError(problem, place="--scheduler") from None
        yield client.get_executor(pure=False)
