"""The risk to each named population, and to each group of them."""

from rpa.analyses.mvp.tables import PERSISTENCE, POPULATIONS
from rpa.biology import persistence
from rpa.core.findings import Findings
from rpa.viability.scaled import FEWEST_LOST
from rpa.viability.study import Question, Viability
from rpa.wording import Message

CRITERION_E_YEARS = 100


def add_populations(found: Findings, study: Viability, question: Question, mvp: int | None) -> None:
    spec, fastest = study.footing.spec, study.footing.model.max_growth
    if not spec.populations:
        return
    case = {"scenario": study.footing.scenario.name} | question._asdict()
    groups: dict[str, list[float]] = {}
    for name, population in spec.populations.items():
        risk = study.risk(population.size, question)
        if_stable = study.if_stable.risk(population.size, question) if study.if_stable else None
        groups.setdefault(population.group, []).append(risk)
        found.add(
            POPULATIONS,
            case,
            population=name,
            size=population.size,
            extinction_risk=risk,
            risk_at_lower=study.risk(population.lower, question) if population.lower else None,
            risk_at_upper=study.risk(population.upper, question) if population.upper else None,
            threatened=_threatened(question, risk, if_stable),
            years_to_mvp=_best_case(population.size, mvp, fastest),
            risk_if_stable=if_stable,
        )
        if risk * spec.mvp.runs < FEWEST_LOST:
            found.note(Message("mvp.notes.risk_below_resolution", risk=FEWEST_LOST / spec.mvp.runs))
    yearly = study.planner.yearly(question.catastrophe)
    extirpation = persistence.extirpation_chance(yearly, question.years)
    for group, risks in groups.items():
        found.add(
            PERSISTENCE,
            case,
            group=group,
            populations=len(risks),
            persistence=persistence.any_persists(risks),
            extirpation=extirpation,
            with_extirpation=persistence.any_persists(risks, extirpation),
            persistence_if_shared=1 - min(risks),
        )
    found.note(Message(f"mvp.notes.{'populations' if fastest else 'populations_no_max_growth'}"))
    if study.planner.curve:
        found.note(Message("mvp.notes.populations_at_capacity"))


def _threatened(question: Question, risk: float, if_stable: float | None) -> bool | None:
    """No verdict where the two meanings of stable disagree."""
    verdicts = {
        each >= persistence.THREATENED_RISK for each in (risk, if_stable) if each is not None
    }
    return verdicts.pop() if len(verdicts) == 1 and question.years == CRITERION_E_YEARS else None


def _best_case(size: float, mvp: int | None, fastest: float | None) -> float | None:
    return persistence.years_to_reach(mvp, size, fastest) if mvp and fastest and size else None
