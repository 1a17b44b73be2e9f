"""What is not known, carried into the main table of any analysis but mvp."""

import numpy as np

from rpa.analyses.declaring import Analysis
from rpa.analyses.sweep.drawing import run_draws, spread
from rpa.analyses.sweep.grid import add_shared_footing, evaluate
from rpa.analyses.sweep.sobol import add_ranking, whole_draws
from rpa.analyses.sweep.tables import SWEEP, UNCERTAINTY
from rpa.analyses.sweep.unknowns import check_inputs, unknowns
from rpa.analyses.sweep.workers import Outcome, Task, Workers
from rpa.core.findings import Findings
from rpa.core.tables import Row
from rpa.species.species import BASE, Species
from rpa.wording import Message


def add_other_uncertainty(
    found: Findings, species: Species, analysis: Analysis, name: str, workers: Workers
) -> None:
    check_inputs(species, name)
    series, inputs = analysis.series, unknowns(species.spec(name))
    assert series
    keys = [key for key in series.keys if key != "scenario"]
    quantities = [series.column, *(c for c in series.beside if c in series.table.columns)]

    def rows_of(outcome: Outcome) -> dict[tuple[object, ...], Row]:
        shown = Findings({"rows": outcome.get("rows", [])}).rows("rows", **dict(series.shown))
        return {tuple(row[key] for key in keys): row for row in shown}

    def task(values: Row, independent: bool) -> Task:
        return Task(evaluate, species.flattened(name, values), (analysis.package, BASE))

    plain = evaluate(species, analysis.package, name)
    found.note(*plain["notes"])
    add_shared_footing(found, [plain])
    if not inputs:
        found.note(Message("sweep.notes.no_uncertainty", scenario=name))
    draws = run_draws(found, species, name, inputs, task, workers) if inputs else None
    drawn = list(zip(draws.values, draws.outcomes, strict=True)) if draws else [({}, plain)]
    for values, outcome in drawn:
        for row in rows_of(outcome).values() or [{}]:
            found.add(SWEEP, values, row, scenario=name, error=outcome.get("error"))

    good, moving = [rows_of(outcome) for _, outcome in drawn if "error" not in outcome], []
    for which, row in rows_of(plain).items():
        case = {"scenario": name} | {key: row[key] for key in keys}
        for quantity in quantities:
            interval = spread([rows[which][quantity] for rows in good if which in rows])
            found.add(
                UNCERTAINTY, case, {"quantity": quantity, "estimate": row[quantity]}, interval
            )
            if quantity == series.column and interval["lower"] < interval["upper"]:
                moving.append(which)
    if draws and moving and (blocks := whole_draws(found, draws.blocks)):
        cells = [
            [rows_of(each).get(moving[0], {}).get(series.column) for each in b] for b in blocks
        ]
        seed = species.spec(name).simulation.seed
        add_ranking(found, name, series.column, inputs, np.array(cells, float), seed)
