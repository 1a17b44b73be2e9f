"""Running a task at each draw of what is not known, all on the same random years."""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

import numpy as np
from scipy.special import ndtri

from rpa.analyses.sweep.sobol import design
from rpa.analyses.sweep.unknowns import Unknown
from rpa.analyses.sweep.workers import Outcome, Task, Workers, failure
from rpa.core.arrays import Array
from rpa.core.errors import InputError, SpeciesError
from rpa.core.findings import Findings
from rpa.core.tables import Row
from rpa.species.species import Species
from rpa.wording import Message

INDEPENDENT_BLOCKS = 2  # of Saltelli's design; each later one mixes these two


class Draws(NamedTuple):
    values: list[Row]  # of the inputs, in each independent draw
    outcomes: list[Outcome]  # of those draws
    blocks: list[list[Outcome]]  # of the whole design

    @property
    def good(self) -> list[Outcome]:
        return [outcome for outcome in self.outcomes if "error" not in outcome]


def run_draws(
    found: Findings,
    species: Species,
    name: str,
    inputs: list[Unknown],
    task_for: Callable[[Row, bool], Task],
    workers: Workers,
) -> Draws:
    """`task_for` takes the drawn values, and whether the draw is an independent one."""
    spec = species.spec(name)
    size, widths = spec.uncertainty.draws, [unknown.width for unknown in inputs]
    blocks = [_values(inputs, ndtri(block)) for block in design(widths, size, spec.simulation.seed)]

    def tasks() -> Iterator[Task | Outcome]:
        for number, block in enumerate(blocks):
            for values in block:
                try:
                    yield task_for(values, number < INDEPENDENT_BLOCKS)
                except InputError as error:
                    yield failure(error)

    outcomes = workers.map(tasks(), len(blocks) * size, Message("words.drawing"))
    draws = Draws(
        values=[values for block in blocks[:INDEPENDENT_BLOCKS] for values in block],
        outcomes=outcomes[: INDEPENDENT_BLOCKS * size],
        blocks=[outcomes[at : at + size] for at in range(0, len(outcomes), size)],
    )
    _tell_of_failures(found, draws)
    if assumed := [unknown.name for unknown in inputs if unknown.assumed]:
        found.note(Message("sweep.notes.assumed_inputs", names=assumed))
    for key in sorted(spec.uncertainty.names.keys() - spec.uncertainty.inputs.keys()):
        idle = {"key": f"uncertainty.names.{key}", "needs": f"uncertainty.inputs.{key}"}
        found.note(Message("schema.warnings.idle", **idle))
    return draws


def spread(values: list[float | None]) -> Row:
    """The median and the 95% interval. A draw with no answer is beyond every other."""
    numbers = [np.inf if value is None else value for value in values]
    median, lower, upper = np.quantile(numbers, [0.5, 0.025, 0.975], method="nearest")
    return {"median": median, "lower": lower, "upper": upper}


def _values(inputs: list[Unknown], scores: Array) -> list[Row]:
    ends = np.cumsum([unknown.width for unknown in inputs])
    columns: dict[str, Any] = {}
    for unknown, rows in zip(inputs, np.split(scores, ends[:-1]), strict=True):
        columns |= {key: np.array(drawn).tolist() for key, drawn in unknown.values(rows).items()}
    return [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]


def _tell_of_failures(found: Findings, draws: Draws) -> None:
    reasons = [outcome["error"] for outcome in draws.outcomes if "error" in outcome]
    failed, count = len(reasons), len(draws.outcomes)
    if failed > count / 2:
        raise SpeciesError(
            "uncertainty", Message("sweep.errors.most_draws_fail", reason=reasons[0])
        )
    if failed:
        found.note(
            Message("sweep.warnings.draws_failed", failed=failed, count=count, reason=reasons[0])
        )
