"""Parameters drawn in an outer loop and years in an inner one: intervals, and what drives them."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from scipy.special import ndtri

from rpa.analyses.harm.exact import exact_changes
from rpa.analyses.sweep.sobol import add_ranking, design
from rpa.analyses.sweep.tables import AVERAGED, SWEEP, UNCERTAINTY
from rpa.analyses.sweep.unknowns import Unknown, blocks_with_fit_error, unknowns, without_unknowns
from rpa.analyses.sweep.workers import Outcome, Task, Workers, failure
from rpa.core.arrays import Array
from rpa.core.errors import InputError, SpeciesError
from rpa.core.findings import Findings
from rpa.core.tables import Row
from rpa.footing.footing import Purpose, footing_of, is_stable, made_stable
from rpa.footing.habitat import area_per_counted
from rpa.species.species import BASE, Species
from rpa.viability.scaled import LARGEST_MVP
from rpa.viability.searched import ladder
from rpa.viability.study import Viability, check_runs, questions
from rpa.wording import Message

QUANTITIES = ("lambda", "harm", "mvp", "area_m2")
INNER_POOL = 5000
LADDER = ladder(LARGEST_MVP)


def add_uncertainty(found: Findings, species: Species, name: str, workers: Workers) -> None:
    spec, certain = species.spec(name), without_unknowns(species, name)
    inputs, question = unknowns(spec), next(questions(spec.mvp))._asdict()
    certain = certain.changed({f"mvp.{key}": value for key, value in question.items()})
    case = {"scenario": name, **question}
    plain = outputs(certain, name, True)
    found.note(*plain["notes"])
    if not inputs:
        found.note(Message("sweep.notes.no_uncertainty", scenario=name))
        found.add(
            SWEEP, **case, **{quantity: plain[quantity] for quantity in QUANTITIES}, error=None
        )
        _add_intervals(found, case, plain, [plain])
        found.add(
            AVERAGED,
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
        raise SpeciesError(
            "uncertainty.runs", error.complaint.problem, Message("sweep.errors.too_few_runs_fix")
        ) from None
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
                        certain.changed(own, "uncertainty.inputs"),
                        (name, number < 2),
                    )
                except InputError as error:
                    yield failure(error)

    outcomes = workers.map(tasks(), len(blocks) * draws, Message("words.drawing"))
    for values, outcome in zip(blocks[0] + blocks[1], outcomes, strict=False):
        cells = {quantity: outcome.get(quantity) for quantity in QUANTITIES}
        found.add(SWEEP, **values, **case, **cells, error=outcome.get("error"))
    good = [outcome for outcome in outcomes[: 2 * draws] if "error" not in outcome]
    if len(good) < 2 * draws:
        reason = next(outcome["error"] for outcome in outcomes if "error" in outcome)
        if len(good) < draws:
            raise SpeciesError(
                "uncertainty", Message("sweep.errors.most_draws_fail", reason=reason)
            )
        found.note(
            Message(
                "sweep.warnings.draws_failed",
                failed=2 * draws - len(good),
                count=2 * draws,
                reason=reason,
            )
        )
    _add_intervals(found, case, plain, good)
    averaged = _size_at(np.mean([outcome["risks"] for outcome in good], axis=0), question["risk"])
    found.add(
        AVERAGED,
        **case,
        mvp=averaged,
        plain=plain["mvp"],
        draws=len(good),
        has_fits=bool(blocks_with_fit_error(spec)),
        unit=spec.simulation.count,
    )
    add_ranking(
        found,
        name,
        inputs,
        [outcomes[at : at + draws] for at in range(0, len(outcomes), draws)],
        seed,
    )
    found.note(
        Message("sweep.notes.uncertainty_loops", draws=2 * draws, runs=spec.uncertainty.runs)
    )


def outputs(species: Species, name: str, in_full: bool) -> Outcome:
    """λ and harm from the rates as stated; MVP and area once the population is made stable."""
    scenario = replace(species.scenario(BASE), name=name)
    with species.located(BASE):
        stated = species.changed({"calibrate": None}) if is_stable(scenario.spec) else species
        matrix = footing_of(stated.scenario(BASE), Purpose.MATRIX)
        study = Viability(footing_of(made_stable(scenario), Purpose.VIABILITY))
        question = next(questions(study.settings))
        mvp = study.mvp(question).mvp
        try:
            area = mvp * area_per_counted(study.footing) if mvp else None
        except SpeciesError:  # no lengths; mapv is the command that says what is missing
            area = None
    levers = list(study.footing.model.levers)
    found = {"lambda": matrix.growth, "mvp": mvp, "area_m2": area, "levers": levers}
    if not in_full:
        return found
    harm: float | None = 0.0
    if matrix.growth > 1:
        harm = exact_changes(matrix, [matrix.model.names.stages["all"]], 1.0)[0].change
    risks = [1.0] * len(LADDER)
    for rung, size in enumerate([] if study.planner.failure else LADDER):
        if size > question.threshold:
            risks[rung] = risks[rung - 1] and study.risk(size, question)
    return found | {
        "harm": -1.0 if harm is None else harm,
        "risks": risks,
        "notes": study.notes([mvp]),
    }


def _values(inputs: list[Unknown], scores: Array) -> list[Row]:
    ends = np.cumsum([unknown.width for unknown in inputs])
    columns: dict[str, Array] = {}
    for unknown, rows in zip(inputs, np.split(scores, ends[:-1]), strict=True):
        columns |= unknown.values(rows)
    return [
        dict(zip(columns, row, strict=True)) for row in np.array(list(columns.values())).T.tolist()
    ]


def _add_intervals(found: Findings, case: Row, plain: Outcome, outcomes: list[Outcome]) -> None:
    for quantity in QUANTITIES:
        values = [np.inf if o[quantity] is None else o[quantity] for o in outcomes]
        median, lower, upper = np.quantile(values, [0.5, 0.025, 0.975], method="nearest")
        found.add(
            UNCERTAINTY,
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
