"""The MVP for each question, and the curves of risk behind it."""

from rpa.analyses.mvp.curves import logistic_curve, power_curve
from rpa.analyses.mvp.populations import add_populations
from rpa.analyses.mvp.tables import (
    LOGISTIC_CURVE,
    MODEL,
    MVP,
    POWER_CURVE,
    RISK_CURVE,
    RISK_OVER_TIME,
    STAGES,
)
from rpa.analyses.starting import Numbers, Scenarios, assess_each, named, with_options
from rpa.core.findings import Findings
from rpa.core.tables import Row
from rpa.footing.telling import record_footing
from rpa.footing.usual import stable_scenarios
from rpa.species.species import Species
from rpa.viability.study import Question, Viability, questions
from rpa.wording import Message

usual_scenarios = stable_scenarios


def mvp(
    species: Species,
    *,
    scenario: Scenarios = None,
    threshold: Numbers = None,
    catastrophe: Numbers = None,
    risk: Numbers = None,
    years: Numbers = None,
    runs: int | None = None,
    seed: int | None = None,
) -> Findings:
    """The minimum viable population, for each combination asked.

    Args:
        species: From `rpa.load`.
        scenario: One name or several; by default those that are stable.
        threshold: A run is lost at this many fish or fewer.
        catastrophe: The chance of a catastrophe; by default per generation.
        risk: The accepted risk.
        years: The horizon.
        runs: How many to simulate.
        seed: The random seed.

    Returns:
        The tables mvp, model, stages, risk_curve, risk_over_time, populations, persistence,
        power_curve, logistic_curve and footing.

    Example:
        >>> result = rpa.mvp(rpa.load("black_redhorse"), threshold=50, risk=0.015, years=100)
        >>> round(result.tables["mvp"][0]["mvp"], -3)
        2000
    """
    species = with_options(
        species,
        "mvp",
        threshold=threshold,
        catastrophe=catastrophe,
        risk=risk,
        years=years,
        runs=runs,
        seed=seed,
    )
    return assess_each("mvp", species, named(species, scenario) or usual_scenarios(species), assess)


def swept_rows(found: Findings, species: Species, name: str) -> list[Row]:
    _add_mvps(found, Viability.of(species.scenario(name)))
    return found.rows(MVP)


def assess(found: Findings, species: Species, name: str) -> None:
    study = Viability.of(species.scenario(name))
    sizes = _add_mvps(found, study)
    _add_model(found, study)
    if not study.planner.can_be_simulated:
        return
    alone = Viability(study.footing, alone=True) if study.total else study
    for question, size in sizes.items():
        if not study.planner.failure:
            _add_curves(found, study, question)
        add_populations(found, alone, question, None if study.total else size)
        if size is not None:
            _add_course(found, study, question, size)


def _add_mvps(found: Findings, study: Viability) -> dict[Question, int | None]:
    footing, sizes = study.footing, {}
    name = footing.scenario.name
    for question in questions(study.settings):
        viable = study.mvp(question)
        sizes[question] = viable.mvp
        found.add(
            MVP,
            question._asdict(),
            viable._asdict(),
            scenario=name,
            growth=study.growth(question, viable.mvp),
            mvp_if_stable=study.if_stable.mvp(question).mvp if study.if_stable else None,
            unit=footing.spec.simulation.count,
            runs=study.settings.runs,
            **_linked_cells(study),
        )
    record_footing(found, footing)
    found.note(*study.notes(list(sizes.values())))
    values = {"scenario": name, "growth": found.rows(MVP, scenario=name)[0]["growth"]}
    if footing.loosely_stable and not footing.kept:
        measure = Message(f"words.{footing.measure}")
        found.note(Message("mvp.warnings.loosely_stable", measure=measure, **values))
    elif not (footing.assumes_stable or footing.curve or study.planner.failure):
        found.note(Message("mvp.notes.not_stable", **values))
    return sizes


def _linked_cells(study: Viability) -> Row:
    """Nothing, where it is of one population."""
    total = study.total
    return {"group": total.group, "linked": len(total.sites)} if total else {}


def _add_model(found: Findings, study: Viability) -> None:
    planner, model = study.planner, study.footing.model
    found.add(
        MODEL,
        {"lambda": model.growth},
        scenario=study.footing.scenario.name,
        curve=planner.curve,
        b=planner.b if planner.curve and not planner.failure else None,
        first_year_survival=model.first_year_survival,
        m0_factor=model.levers.m0,
        generation_time=model.generation_time,
        uncrowded_growth=planner.uncrowded_growth if planner.curve else None,
        catastrophe_per=planner.spec.catastrophes.per,
        loosely_stable=study.footing.loosely_stable,
        failure=planner.failure,
    )


def _add_curves(found: Findings, study: Viability, question: Question) -> None:
    case = {"scenario": study.footing.scenario.name} | question._asdict()
    points = study.risks(question.catastrophe).points(question.threshold, question.years)
    if question.risk == study.settings.risk[0]:  # the curve is the same for every accepted risk
        for point in points:
            found.add(RISK_CURVE, case, point._asdict())
    if fitted := power_curve(points, question.risk):
        found.add(POWER_CURVE, case, fitted)
    as_in_later_studies = study.planner.curve or not study.scales
    if as_in_later_studies and (fitted := logistic_curve(points, question.risk)):
        found.add(LOGISTIC_CURVE, case, fitted)


def _add_course(found: Findings, study: Viability, question: Question, size: int) -> None:
    """What a population of the MVP's size holds, and how its risk grows."""
    case = {"scenario": study.footing.scenario.name} | question._asdict()
    cycle = study.footing.model.cycle
    for stage in cycle.stages:
        if classes := cycle.in_stage(stage):
            found.add(STAGES, case, stage=stage, number=size * study.start[classes].sum())
    risks = study.risks(question.catastrophe).over_time(size, question.threshold)
    for year, lost in zip([0, *study.checkpoints], [0.0, *risks], strict=True):
        if year <= question.years:
            found.add(RISK_OVER_TIME, case, size=size, year=year, extinction_risk=lost)
