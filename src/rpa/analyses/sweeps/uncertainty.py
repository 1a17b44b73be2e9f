"""Parameters drawn in an outer loop and years in an inner one: intervals, and what drives them."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from scipy.special import ndtri

from rpa.analyses.common import blocks_with_fit_error, is_stable, matrix_model
from rpa.analyses.harms.chronic import exact_changes
from rpa.analyses.mapv import class_areas
from rpa.analyses.mvp import questions
from rpa.analyses.sweeps.sobol import add_ranking, design
from rpa.analyses.sweeps.unknowns import Unknown, unknowns, without_unknowns
from rpa.analyses.sweeps.workers import Outcome, Task, Workers, failure
from rpa.analyses.viability.scaled import LARGEST_MVP
from rpa.analyses.viability.searched import ladder
from rpa.analyses.viability.study import Viability, check_runs, stabilised
from rpa.core.arrays import Array
from rpa.core.errors import InputError, SpeciesError
from rpa.result import Result, Row
from rpa.species.loading import Species
from rpa.wording import say

QUANTITIES = ("lambda", "harm", "mvp", "area_m2")
INNER_POOL = 5000
LADDER = ladder(LARGEST_MVP)


def add_uncertainty(result: Result, species: Species, name: str, workers: Workers) -> None:
    spec, certain = species.spec(name), without_unknowns(species, name)
    inputs, question = unknowns(spec), next(questions(spec))
    certain = certain.changed({f"mvp.{key}": value for key, value in question.items()})
    case = {"scenario": name, **question}
    plain = outputs(certain, name, True)
    result.note(*plain["notes"])
    if not inputs:
        result.note(say("sweep.notes.no_uncertainty", scenario=name))
        result.add(
            "sweep", **case, **{quantity: plain[quantity] for quantity in QUANTITIES}, error=None
        )
        _add_intervals(result, case, plain, [plain])
        result.add(
            "averaged",
            **case,
            mvp=plain["mvp"],
            plain=plain["mvp"],
            draws=0,
            has_fits=False,
            unit=spec.simulation.count,
        )
        return

    draws, seed = spec.uncertainty.draws, spec.simulation.seed
    inner = {
        "mvp.runs": spec.uncertainty.runs,
        "simulation.pool": min(spec.simulation.pool, INNER_POOL),
    }
    try:
        check_runs(certain.changed(inner).base.mvp)
    except SpeciesError as error:
        raise SpeciesError("uncertainty.runs", error.problem, "Raise uncertainty.runs.") from None
    blocks = [
        _values(inputs, ndtri(block)) for block in design([u.width for u in inputs], draws, seed)
    ]

    def tasks() -> Iterator[Task | Outcome]:
        for number, block in enumerate(blocks):
            for draw, values in enumerate(block):
                # A draw and its variants share their years; different draws do not, so the
                # simulation's own error averages out.
                own = inner | values | {"simulation.seed": (seed * 8192 + draw) % 2**62}
                try:
                    yield Task(
                        outputs,
                        replace(certain, memo={}).changed(own, "uncertainty.inputs"),
                        (name, number < 2),
                    )
                except InputError as error:
                    yield failure(error)

    outcomes = workers.map(tasks(), len(blocks) * draws, say("words.drawing"))
    for values, outcome in zip(blocks[0] + blocks[1], outcomes, strict=False):
        found = {quantity: outcome.get(quantity) for quantity in QUANTITIES}
        result.add("sweep", **values, **case, **found, error=outcome.get("error"))
    good = [outcome for outcome in outcomes[: 2 * draws] if "error" not in outcome]
    if len(good) < 2 * draws:
        reason = next(outcome["error"] for outcome in outcomes if "error" in outcome)
        if len(good) < draws:
            raise SpeciesError(
                "uncertainty", f"most draws fail. The first: {reason}", "Narrow the inputs."
            )
        result.note(
            say(
                "sweep.warnings.draws_failed",
                failed=2 * draws - len(good),
                count=2 * draws,
                reason=reason,
            )
        )
    _add_intervals(result, case, plain, good)
    averaged = _size_at(np.mean([outcome["risks"] for outcome in good], axis=0), question["risk"])
    result.add(
        "averaged",
        **case,
        mvp=averaged,
        plain=plain["mvp"],
        draws=len(good),
        has_fits=bool(blocks_with_fit_error(spec)),
        unit=spec.simulation.count,
    )
    add_ranking(
        result,
        name,
        inputs,
        [outcomes[at : at + draws] for at in range(0, len(outcomes), draws)],
        seed,
    )
    result.note(say("sweep.notes.uncertainty_loops", draws=2 * draws, runs=spec.uncertainty.runs))


def outputs(species: Species, name: str, in_full: bool) -> Outcome:
    """λ and harm from the rates as stated; MVP and area once the population is made stable."""
    spec = species.base
    with species.located("base"):
        stated = matrix_model(
            spec.model_copy(update={"calibrate": None}) if is_stable(spec) else spec
        )
        study, question = Viability(stabilised(spec)), next(questions(spec))
        mvp = study.mvp(**question).mvp
        try:
            area = mvp and mvp * float(study.simulation.start @ class_areas(spec, study.model))
        except SpeciesError:  # no lengths; mapv is the command that says what is missing
            area = None
    found = {
        "lambda": stated.growth,
        "mvp": mvp,
        "area_m2": area,
        "levers": list(study.model.levers),
    }
    if not in_full:
        return found
    harm = exact_changes(stated, [stated.names.stages["all"]], 1.0)[0] if stated.growth > 1 else 0.0
    risks = [1.0] * len(LADDER)
    for rung, size in enumerate([] if study.simulation.failure else LADDER):
        if size > question["threshold"]:
            curve = study.curve(question["catastrophe"])
            risks[rung] = risks[rung - 1] and curve.risk(
                size, question["threshold"], question["years"]
            )
    return found | {
        "harm": -1.0 if harm is None else harm,
        "risks": risks,
        "notes": study.notes(name, [mvp]),
    }


def _values(inputs: list[Unknown], scores: Array) -> list[Row]:
    ends = np.cumsum([unknown.width for unknown in inputs])
    columns: dict[str, Array] = {}
    for unknown, rows in zip(inputs, np.split(scores, ends[:-1]), strict=True):
        columns |= unknown.values(rows)
    return [
        dict(zip(columns, row, strict=True)) for row in np.array(list(columns.values())).T.tolist()
    ]


def _add_intervals(result: Result, case: Row, plain: Outcome, outcomes: list[Outcome]) -> None:
    for quantity in QUANTITIES:
        values = [np.inf if o[quantity] is None else o[quantity] for o in outcomes]
        median, lower, upper = np.quantile(values, [0.5, 0.025, 0.975], method="nearest")
        result.add(
            "uncertainty",
            **case,
            quantity=quantity,
            estimate=plain[quantity],
            median=median,
            lower=lower,
            upper=upper,
        )


def _size_at(risks: Array, accepted: float) -> int | None:
    """Where the mean risk on the ladder of sizes falls to the accepted one."""
    safe = np.flatnonzero(risks <= accepted)
    if not len(safe):
        return None
    rung = safe[0]
    if not rung or not risks[rung]:
        return LADDER[rung]
    along = np.log(risks[rung - 1] / accepted) / np.log(risks[rung - 1] / risks[rung])
    return int(np.ceil(LADDER[rung - 1] * (LADDER[rung] / LADDER[rung - 1]) ** along))
