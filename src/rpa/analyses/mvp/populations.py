"""The risk to each named population, and to each group of them."""

from dataclasses import replace

from rpa.analyses.mvp.tables import PERSISTENCE, POPULATIONS
from rpa.biology import persistence
from rpa.core.findings import Findings
from rpa.footing.sites import capacity_notes, own_rate_notes, site_of, trend_notes
from rpa.viability.losses import share_lost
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
        risk = _risk(study, name, population.size, question)
        if_stable = (
            _risk(study.if_stable, name, population.size, question) if study.if_stable else None
        )
        lower, upper = (
            _risk(study, name, bound, question) if bound else None
            for bound in (population.lower, population.upper)
        )
        groups.setdefault(population.group, []).append(risk)
        found.add(
            POPULATIONS,
            case,
            population=name,
            size=population.size,
            extinction_risk=risk,
            risk_at_lower=lower,
            risk_at_upper=upper,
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
    if spec.links.stated or spec.events:
        found.note(Message("mvp.notes.populations_alone"))
    found.note(*own_rate_notes(study.planner), *trend_notes(study.planner))
    if any(own.capacity or own.available_ha for own in spec.populations.values()):
        splits_a_total = spec.linked_groups and not spec.density.regulation
        found.note(*(() if splits_a_total else capacity_notes(study.planner)))
    elif study.planner.curve:
        found.note(Message("mvp.notes.populations_at_capacity"))


def _risk(study: Viability, name: str, size: float, question: Question) -> float:
    """One with rates or a capacity of its own needs runs of its own."""
    spec, planner = study.footing.spec, study.planner
    population = spec.populations[name]
    capacity = spec.density.regulation and (population.capacity or population.available_ha)
    if size <= question.threshold or not (population.set or capacity):
        return study.risk(size, question)
    site = replace(site_of(planner, name), size=size, size_spread=(0.0, 0.0))
    plan = planner.plan(spec.mvp.runs, [question.years], [question.catastrophe], size)
    return float(share_lost(replace(plan, sites=(site,)), question.threshold / size)[0, 0])


def _threatened(question: Question, risk: float, if_stable: float | None) -> bool | None:
    """No verdict where the two meanings of stable disagree."""
    verdicts = {
        each >= persistence.THREATENED_RISK for each in (risk, if_stable) if each is not None
    }
    return verdicts.pop() if len(verdicts) == 1 and question.years == CRITERION_E_YEARS else None


def _best_case(size: float, mvp: int | None, fastest: float | None) -> float | None:
    return persistence.years_to_reach(mvp, size, fastest) if mvp and fastest and size else None
