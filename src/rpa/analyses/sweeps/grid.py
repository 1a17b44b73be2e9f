"""An analysis at every combination of some keys' values, on common random numbers."""

import json
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import product
from typing import Any

from rpa.analyses.common import matrix_model, stable_scenarios
from rpa.analyses.sweeps.workers import Outcome, Task, Workers, failure
from rpa.core.errors import InputError, UnknownKeyError, brief
from rpa.result import Result, Row
from rpa.species.loading import Species
from rpa.wording import say

MOST_POINTS = 10_000
# The table that each analysis gives a sweep.
TABLES = {
    "mvp": "mvp", "mapv": "mapv", "elasticity": "elasticity", "harm": "chronic",
    "recovery": "recovery", "harvest": "yield",
}  # fmt: skip


def default_scenarios(species: Species, analysis: str) -> list[str]:
    """One, as scenarios often differ by the very key that is varied."""
    own = getattr(species.base, analysis).scenarios
    return (
        own or (stable_scenarios(species) if analysis in ("mvp", "mapv") else species.scenarios)
    )[:1]


def check_grid(species: Species, vary: Mapping[str, Sequence[Any]], names: list[str]) -> int:
    """The number of points, once every key is known and some point is valid."""
    points = math.prod(map(len, vary.values()))
    if not 0 < points <= MOST_POINTS:
        problem = f"the grid has {points:,} points, but must have 1 to {MOST_POINTS:,}."
        raise InputError(problem, "Use wider steps, or vary fewer keys.", "--vary")
    first: InputError | None = None
    for point in _points(vary):
        try:
            _at(species, point, names)
            return points
        except UnknownKeyError:
            raise
        except InputError as error:
            first = first or error
    assert first
    raise first


def add_grid(
    result: Result, species: Species, vary: Mapping[str, Sequence[Any]], analysis: str,
    names: list[str], workers: Workers,
) -> None:  # fmt: skip
    def tasks() -> Iterator[Task | Outcome]:
        for point, name in product(_points(vary), names):
            try:
                yield Task(evaluate, _at(species, point, [name]), (analysis, name))
            except InputError as error:
                yield failure(error)

    count = math.prod(map(len, vary.values())) * len(names)
    outcomes = workers.map(tasks(), count, say("words.sweeping"))
    columns = dict.fromkeys(next((o["rows"][0] for o in outcomes if o.get("rows")), ["scenario"]))
    notes: dict[str, str] = {}
    for (point, name), outcome in zip(product(_points(vary), names), outcomes, strict=True):
        shown = {k: json.dumps(v) if isinstance(v, dict | list) else v for k, v in point.items()}
        for row in outcome.get("rows", [{"scenario": name}]):
            result.add("sweep", **shown | columns | row, error=outcome.get("error"))
        for note in outcome.get("notes", []):
            # Notes that differ only in their numbers are told once, for the first point.
            where = ", ".join(f"{key} = {brief(value)}" for key, value in shown.items())
            kind = "".join(c for c in note if c.isalpha())
            notes.setdefault(kind, say("sweep.notes.at_point", point=where, note=note))
    result.note(*notes.values())
    if failed := sum("error" in outcome for outcome in outcomes):
        result.note(say("sweep.warnings.points_failed", failed=failed, count=count))
    answers = [outcome.get("rows") for outcome in outcomes]
    if count > len(names) and not failed and answers[len(names) :] == answers[: -len(names)]:
        result.note(say("sweep.notes.sweep_flat"))


def evaluate(species: Species, analysis: str, name: str) -> Outcome:
    """Only the work that the analysis's main table needs."""
    from rpa.analyses import elasticity, harvest, mapv, mvp, recovery
    from rpa.analyses.harms.chronic import add_chronic

    result, spec = Result(), species.spec(name)
    with species.located(name):
        if analysis in ("elasticity", "harm"):
            model = matrix_model(spec)
            (add_chronic if analysis == "harm" else elasticity.add_elasticity)(result, model, name)
            rows = result.rows(TABLES[analysis])
            return {"rows": [row | {"lambda": model.growth} for row in rows], "notes": result.notes}
        adders = {"mvp": mvp.add_mvp, "mapv": mapv.add_mapv, "recovery": recovery.add_recovery}
        adders.get(analysis, harvest.add_harvest)(result, species, name)
    return {"rows": result.rows(TABLES[analysis]), "notes": result.notes}


def _points(vary: Mapping[str, Sequence[Any]]) -> Iterator[Row]:
    return (dict(zip(vary, values, strict=True)) for values in product(*vary.values()))


def _at(species: Species, point: Row, names: list[str]) -> Species:
    changed = replace(
        species, memo={}, fits=replace(species.fits, stored=dict(species.fits.stored))
    )
    changed = changed.changed(point, "--vary")
    for name in names:
        changed.spec(name)
    return changed
