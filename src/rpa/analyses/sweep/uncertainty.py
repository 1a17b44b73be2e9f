"""What is not known, carried into λ, harm, the MVP and its area, each on its scenario's footing."""

from dataclasses import replace

import numpy as np

from rpa.analyses.harm.exact import exact_changes
from rpa.analyses.sweep.drawing import run_draws, spread
from rpa.analyses.sweep.sobol import add_mvp_ranking
from rpa.analyses.sweep.tables import AVERAGED, SWEEP, UNCERTAINTY
from rpa.analyses.sweep.unknowns import blocks_with_fit_error, check_inputs, unknowns
from rpa.analyses.sweep.workers import Outcome, Task, Workers
from rpa.core.arrays import Array
from rpa.core.errors import SpeciesError
from rpa.core.findings import Findings
from rpa.core.tables import Row
from rpa.footing.footing import Footing, Purpose, footing_of, trend_of
from rpa.footing.habitat import area_per_counted
from rpa.footing.telling import record_footing
from rpa.species.species import BASE, Scenario, Species
from rpa.viability.scaled import LARGEST_MVP
from rpa.viability.searched import ladder
from rpa.viability.study import Viability, check_runs, questions
from rpa.wording import Message

QUANTITIES = ("lambda", "harm", "mvp", "area_m2")
INNER_POOL = 5000
LADDER = ladder(LARGEST_MVP)
SMALLEST_SHARE = 0.25  # of the central MVP; the size that is safe on average is not below it


def add_uncertainty(found: Findings, species: Species, name: str, workers: Workers) -> None:
    check_inputs(species, name)
    scenario, spec = species.scenario(name), species.spec(name)
    inputs, question = unknowns(spec), next(questions(spec.mvp))
    case = {"scenario": name} | question._asdict()
    study = Viability.of(scenario)
    plain = _answers(scenario, study)
    record_footing(found, study.footing)
    found.note(*study.notes([plain["mvp"]]))
    outcomes, averaged = [plain], plain["mvp"]
    if inputs:
        outcomes, averaged = _drawn(found, species, case, plain, workers)
    else:
        found.note(Message("sweep.notes.no_uncertainty", scenario=name))
        found.add(SWEEP, case, {quantity: plain[quantity] for quantity in QUANTITIES}, error=None)
    for quantity in QUANTITIES:
        interval = spread([outcome[quantity] for outcome in outcomes])
        found.add(UNCERTAINTY, case, {"quantity": quantity, "estimate": plain[quantity]}, interval)
    found.add(
        AVERAGED,
        case,
        mvp=averaged,
        plain=plain["mvp"],
        draws=len(outcomes) if inputs else 0,
        has_fits=bool(blocks_with_fit_error(spec)),
        unit=spec.simulation.count,
    )


def _drawn(
    found: Findings, species: Species, case: Row, plain: Outcome, workers: Workers
) -> tuple[list[Outcome], int | None]:
    """The draws that succeeded, and the size that holds the risk on average over them."""
    name = case["scenario"]
    spec, inputs = species.spec(name), unknowns(species.spec(name))
    inner = {f"mvp.{key}": value for key, value in case.items() if key != "scenario"}
    inner["mvp.runs"] = spec.uncertainty.runs
    inner["simulation.pool"] = min(spec.simulation.pool, INNER_POOL)
    central = species.flattened(name, inner)
    try:
        check_runs(central.base.mvp)
    except SpeciesError as error:
        fix = Message("sweep.errors.too_few_runs_fix")
        raise SpeciesError("uncertainty.runs", error.complaint.problem, fix) from None
    # The draws have fewer runs than the plain answer, and all share one Monte Carlo error.
    # Dividing it out leaves only what the inputs do.
    rough = answers_of(central, name, None)["mvp"]
    correction = plain["mvp"] / rough if plain["mvp"] and rough else 1.0

    def task(values: Row, independent: bool) -> Task:
        smallest = SMALLEST_SHARE * (rough or 0) if independent else None
        return Task(answers_of, species.flattened(name, inner | values), (name, smallest))

    draws = run_draws(found, species, name, inputs, task, workers)
    add_mvp_ranking(found, name, inputs, draws.blocks, spec.simulation.seed)
    for values, outcome in zip(draws.values, draws.outcomes, strict=True):
        if outcome.get("mvp"):
            outcome["mvp"] = round(outcome["mvp"] * correction)
        if outcome.get("area_m2"):
            outcome["area_m2"] *= correction
        cells = {quantity: outcome.get(quantity) for quantity in QUANTITIES}
        found.add(SWEEP, values, case, cells, error=outcome.get("error"))
    found.note(
        Message(
            "sweep.notes.uncertainty_loops", draws=len(draws.outcomes), runs=spec.uncertainty.runs
        )
    )
    size = _size_at(np.mean([outcome["risks"] for outcome in draws.good], axis=0), case["risk"])
    # Reading a size off the ladder has an error of its own, which the central draw shares.
    on_ladder = _size_at(np.array(answers_of(central, name, 0)["risks"]), case["risk"])
    if size and on_ladder and plain["mvp"]:
        size *= plain["mvp"] / on_ladder
    return draws.good, round(size) if size else None


def answers_of(species: Species, name: str, smallest: float | None) -> Outcome:
    """Of a flattened scenario. With `smallest`, also its risk at each size from there up."""
    scenario = replace(species.scenario(BASE), name=name)
    with species.located(BASE):
        study = Viability.of(scenario)
        answers = _answers(scenario, study, with_harm=smallest is not None)
        if smallest is not None:
            answers["risks"] = _risks(study, smallest)
    return answers


def _answers(scenario: Scenario, study: Viability, with_harm: bool = True) -> Outcome:
    matrix = footing_of(scenario, Purpose.MATRIX)
    mvp = study.mvp(next(questions(study.settings))).mvp
    try:
        area = mvp * area_per_counted(study.footing) if mvp else None
    except SpeciesError:  # no lengths; mapv is the command that says what is missing
        area = None
    levers = study.footing.model.levers
    return {
        "lambda": matrix.growth,
        "harm": _allowable_harm(matrix) if with_harm else None,
        "mvp": mvp,
        "area_m2": area,
        "levers": [levers.first_year_survival, levers.m0],
    }


def _allowable_harm(footing: Footing) -> float:
    if trend_of(footing.growth) != "growing":
        return 0.0
    (exact,) = exact_changes(footing, [footing.model.names.stages["all"]], 1.0)
    return -1.0 if exact.change is None else exact.change


def _risks(study: Viability, smallest: float) -> list[float]:
    question, risks = next(questions(study.settings)), [1.0]
    for size in LADDER:
        unknown = study.planner.failure or size < smallest
        risks.append(risks[-1] if unknown or not risks[-1] else study.risk(size, question))
    return risks[1:]


def _size_at(risks: Array, accepted: float) -> float | None:
    """Where the risk on the ladder of sizes falls to the accepted one."""
    safe = np.flatnonzero(risks <= accepted)
    if not len(safe):
        return None
    rung = safe[0]
    if not rung or not risks[rung]:
        return LADDER[rung]
    along = np.log(risks[rung - 1] / accepted) / np.log(risks[rung - 1] / risks[rung])
    return float(LADDER[rung - 1] * (LADDER[rung] / LADDER[rung - 1]) ** along)
