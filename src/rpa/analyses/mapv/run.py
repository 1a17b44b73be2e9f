"""The area by stage for each MVP, or for a given number of adults."""

from collections import Counter
from typing import NamedTuple

from rpa.analyses.mapv.tables import AREA_PER_FISH, MAPV
from rpa.analyses.mvp.tables import QUESTION
from rpa.analyses.starting import Numbers, Scenarios, assess_each, named, note_unused, with_options
from rpa.core.errors import SpeciesError
from rpa.core.findings import Findings
from rpa.core.tables import Row
from rpa.footing.footing import Footing, Purpose, footing_of
from rpa.footing.habitat import HECTARE, SURVIVORS, Needs, needs_of, rule_of
from rpa.footing.telling import record_footing
from rpa.footing.usual import stable_scenarios
from rpa.model.plausibility import implausible
from rpa.species.species import Species
from rpa.viability.study import Viability, questions
from rpa.wording import Message


class Target(NamedTuple):
    question: Row
    size: float | None
    lower: float | None = None
    upper: float | None = None
    if_stable: float | None = None
    loosely_stable: bool = False
    linked: int | None = None  # the populations that share it


def mapv(
    species: Species,
    *,
    scenario: Scenarios = None,
    adults: float | None = None,
    threshold: Numbers = None,
    catastrophe: Numbers = None,
    risk: Numbers = None,
    years: Numbers = None,
    runs: int | None = None,
    seed: int | None = None,
) -> Findings:
    """The minimum area for population viability.

    Args:
        species: From `rpa.load`.
        scenario: One name or several; by default those that are stable.
        adults: A given target, in place of the simulated MVP.
        threshold: A run is lost at this many fish or fewer.
        catastrophe: The chance of a catastrophe; by default per generation.
        risk: The accepted risk.
        years: The horizon.
        runs: How many to simulate.
        seed: The random seed.

    Returns:
        The tables mapv, area_per_fish and footing.

    Example:
        >>> result = rpa.mapv(rpa.load("black_redhorse"), adults=1720)
        >>> round(result.rows("mapv", stage="total")[0]["area_m2"] / 10_000, 1)
        14.5
    """
    asked = {"threshold": threshold, "catastrophe": catastrophe, "risk": risk, "years": years}
    species = with_options(species, "mapv", adults=adults)
    species = with_options(species, "mvp", **asked, runs=runs, seed=seed)
    names = named(species, scenario) or usual_scenarios(species)
    found = assess_each("mapv", species, names, assess)
    if all(species.spec(name).mapv.adults for name in names):
        note_unused(found, **asked, runs=runs)
    return found


def usual_scenarios(species: Species) -> list[str]:
    return species.base.mapv.scenarios or stable_scenarios(species)


def report_options(report: Findings, species: Species, asked: list[str]) -> Row | None:
    """Area alone needs more than a valid file must give."""
    for name in asked or usual_scenarios(species):
        try:
            needs_of(footing_of(species.scenario(name), Purpose.VIABILITY, draft=True))
        except SpeciesError as error:
            report.note(Message("mapv.notes.no_area", why=error.in_one_line))
            return None
    return {"scenario": asked}


def assess(found: Findings, species: Species, name: str) -> None:
    footing = footing_of(species.scenario(name), Purpose.VIABILITY)
    spec, cycle, needs = footing.spec, footing.model.cycle, needs_of(footing)
    if spec.mapv.adults:
        targets = [Target(dict.fromkeys(QUESTION), spec.mapv.adults)]
        if spec.links.stated:
            found.note(Message("mapv.notes.given_target_unlinked"))
    else:
        targets = _simulated(found, Viability.of(footing.scenario))
    for target in targets:
        _add_areas(found, footing, needs, target)
    for c in needs.charged:
        found.add(
            AREA_PER_FISH,
            {"class": cycle.classes[c].name},
            scenario=name,
            stage=cycle.classes[c].stage,
            area_m2=needs.area_each[c],
            rule=rule_of(spec),
            water=spec.habitat.water,
        )
    record_footing(found, footing)
    found.note(Message("mapv.notes.area"))
    if rule_of(spec) == SURVIVORS:
        found.note(Message("mapv.notes.survivors"))
    elif 0 in needs.charged:
        found.note(Message("mapv.notes.papers_rule"))
    for need in spec.habitat.other_needs:
        found.note(Message("mapv.notes.other_need", need=need.rstrip(".")))
    if 0 not in needs.charged:
        found.note(Message("mapv.notes.area_without_young"))


def _simulated(found: Findings, study: Viability) -> list[Target]:
    footing, targets = study.footing, []
    for question in questions(study.settings):
        if_stable = study.if_stable.mvp(question).mvp if study.if_stable else None
        viable = study.mvp(question)
        linked = len(study.total.sites) if study.total else None
        targets.append(
            Target(question._asdict(), *viable, if_stable, footing.loosely_stable, linked)
        )
    found.note(*study.notes([target.size for target in targets]), *study.target_notes())
    return targets


def _add_areas(found: Findings, footing: Footing, needs: Needs, target: Target) -> None:
    spec, model, cycle = footing.spec, footing.model, footing.model.cycle
    fish = needs.fish / (footing.structure @ (model.adults if spec.mapv.adults else model.counted))
    parts = {
        stage: [
            c for c in needs.charged if (cycle.classes[c].stage or cycle.survival_stage(c)) == stage
        ]
        for stage in cycle.stages
    }
    groups = Counter(population.group for population in spec.populations.values())
    for stage, classes in (parts | {"total": needs.charged}).items():
        if not classes:
            continue
        each = float(fish[classes] @ needs.area_each[classes])
        available = _times(spec.habitat.available_ha, HECTARE) if stage == "total" else None
        found.add(
            MAPV,
            target.question,
            scenario=footing.scenario.name,
            stage=stage,
            number=_times(target.size, fish[classes].sum()),
            area_m2=_times(target.size, each),
            lower_m2=_times(target.lower, each),
            upper_m2=_times(target.upper, each),
            available_m2=available,
            enough=_verdict(footing, target, each, available),
            target=target.size,
            unit="adults" if spec.mapv.adults else spec.simulation.count,
            loosely_stable=target.loosely_stable,
            area_if_stable_m2=_times(target.if_stable, each),
            populations=None if target.linked else max(groups.values(), default=None),
            **({"linked": target.linked} if target.linked else {}),
        )


def _times(value: float | None, factor: float) -> float | None:
    return None if value is None else value * factor


def _verdict(footing: Footing, target: Target, each: float, available: float | None) -> bool | None:
    """Whether the habitat is enough; None where that cannot be told."""
    if available is None or target.size is None:
        return None
    enough = available >= target.size * each
    if enough and implausible(footing.model):
        return None
    enough_if_stable = target.if_stable is not None and available >= target.if_stable * each
    return None if target.loosely_stable and enough != enough_if_stable else enough
