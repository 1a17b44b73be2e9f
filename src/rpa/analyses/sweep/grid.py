"""An analysis at every combination of some keys' values, on common random numbers."""

import json
import math
from collections.abc import Iterator, Mapping, Sequence
from importlib import import_module
from itertools import product
from typing import Any, TypeAlias

from rpa.analyses.declaring import Analysis
from rpa.analyses.starting import note_unused_blocks
from rpa.analyses.sweep.tables import SWEEP
from rpa.analyses.sweep.varying import MOST_POINTS
from rpa.analyses.sweep.workers import Outcome, Task, Workers, failure
from rpa.core.errors import InputError, UnknownKeyError, brief
from rpa.core.findings import Findings
from rpa.core.tables import Row, distinct
from rpa.footing.tables import FOOTING
from rpa.species.species import Species
from rpa.wording import Message

Grid: TypeAlias = Mapping[str, Sequence[Any]]


def check_grid(species: Species, grid: Grid, names: list[str]) -> None:
    """Refuses it unless every key is known and some point is valid."""
    points = math.prod(map(len, grid.values()))
    if not 0 < points <= MOST_POINTS:
        problem = Message("sweep.errors.grid_size", points=points, most=MOST_POINTS)
        raise InputError(problem, place="--vary")
    refusals = []
    for point in _points(grid):
        try:
            _at(species, point, names)
            return
        except UnknownKeyError:
            raise
        except InputError as error:
            refusals.append(error)
    raise refusals[0]


def add_grid(
    found: Findings,
    species: Species,
    grid: Grid,
    analysis: Analysis,
    names: list[str],
    workers: Workers,
) -> None:
    cases = list(product(_points(grid), names))

    def tasks() -> Iterator[Task | Outcome]:
        for point, name in cases:
            try:
                yield Task(evaluate, _at(species, point, [name]), (analysis.package, name))
            except InputError as error:
                yield failure(error)

    outcomes = workers.map(tasks(), len(cases), Message("words.sweeping"))
    answers = [outcome.get("rows") for outcome in outcomes]
    blank = dict.fromkeys(next((rows[0] for rows in answers if rows), ["scenario"]))
    notes: dict[str, Message] = {}  # those that differ only in their values are told once
    for (point, name), outcome in zip(cases, outcomes, strict=True):
        shown = {k: json.dumps(v) if isinstance(v, dict | list) else v for k, v in point.items()}
        for row in outcome.get("rows", [{"scenario": name}]):
            found.add(SWEEP, shown, blank, row, error=outcome.get("error"))
        where = ", ".join(f"{key} = {brief(value)}" for key, value in shown.items())
        for note in outcome.get("notes", []):
            kind = note.key if isinstance(note, Message) else note
            notes.setdefault(kind, Message("sweep.notes.at_point", point=where, note=note))
    found.note(*notes.values())
    add_shared_footing(found, outcomes)
    if failed := sum("error" in outcome for outcome in outcomes):
        found.note(Message("sweep.warnings.points_failed", failed=failed, count=len(cases)))
    elif len(cases) > len(names) and answers[len(names) :] == answers[: -len(names)]:
        found.note(Message("sweep.notes.sweep_flat"))


def evaluate(species: Species, package: str, name: str) -> Outcome:
    """Only the work that the analysis's main table needs."""
    analysis: Analysis = import_module(package).ANALYSIS
    assert analysis.series
    found = Findings()
    with species.located(name):
        if cheaper := analysis.hook("run", "swept_rows"):
            rows = cheaper(found, species, name)
        else:
            analysis.hook("run", "assess")(found, species, name)
            rows = found.rows(analysis.series.table)
    note_unused_blocks(found, analysis.name, species.spec(name))
    return {"rows": rows, "notes": found.notes, "footing": found.rows(FOOTING)[:1]}


def add_shared_footing(found: Findings, outcomes: list[Outcome]) -> None:
    """For each scenario, what all its points stand on. A cell in which they differ is empty."""
    rows = [row for outcome in outcomes for row in outcome.get("footing", [])]
    for name in distinct(rows, "scenario"):
        own = [row for row in rows if row["scenario"] == name]
        found.add(FOOTING, {column: _shared([row[column] for row in own]) for column in own[0]})


def _shared(cells: list[Any]) -> Any:
    first = cells[0]
    if all(isinstance(cell, float) for cell in cells):
        return first if all(math.isclose(cell, first, rel_tol=1e-6) for cell in cells) else None
    return first if all(cell == first for cell in cells) else None


def _points(grid: Grid) -> Iterator[Row]:
    return (dict(zip(grid, values, strict=True)) for values in product(*grid.values()))


def _at(species: Species, point: Row, names: list[str]) -> Species:
    changed = species.changed(point, "--vary")
    for name in names:
        changed.scenario(name)
    return changed
