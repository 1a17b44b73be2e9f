"""Each criterion, for each total and population."""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from rpa.analyses.starting import Scenarios, assess_each, named, with_options
from rpa.analyses.status.evidence import Evidence
from rpa.analyses.status.tables import CRITERIA
from rpa.biology import criteria
from rpa.biology.criteria import LAST_PAIR, LONGEST_PERIOD, Criterion
from rpa.core.findings import Findings
from rpa.core.tables import Row
from rpa.footing.scene import followed_in_report, scene_notes
from rpa.footing.telling import few_of, record_footing
from rpa.footing.usual import projected_scenarios
from rpa.schema.populations import TOTAL
from rpa.schema.spec import Spec
from rpa.simulation.plan import CAP, Plan, Site
from rpa.species.species import Species
from rpa.viability.losses import TIE
from rpa.viability.outlook import Outlook, Yardstick, outlooks
from rpa.viability.projection import Projection
from rpa.wording import Message

FUTURE_DECLINE = [criterion for criterion in criteria.CRITERIA if criterion.name == "A3"]

usual_scenarios = projected_scenarios
report_options = followed_in_report


def status(
    species: Species,
    *,
    scenario: Scenarios = None,
    runs: int | None = None,
    seed: int | None = None,
) -> Findings:
    """Screen the named populations against the quantitative criteria of COSEWIC and the IUCN.

    Args:
        species: From `rpa.load`.
        scenario: One name or several; by default those of `rpa.project`.
        runs: How many to simulate.
        seed: The random seed.

    Returns:
        The tables criteria and footing. The total of each group comes first.

    Example:
        >>> result = rpa.status(rpa.load("plains_minnow"))
        >>> result.rows("criteria", criterion="D1", category="threatened")[0]["met"]
        False
    """
    species = with_options(species, "project", runs=runs, seed=seed)
    names = named(species, scenario) or usual_scenarios(species)
    return assess_each("status", species, names, assess)


def assess(found: Findings, species: Species, name: str) -> None:
    projection = Projection(species, name, "status", LONGEST_PERIOD)
    for group in projection.spec.grouped:
        _add_group(found, projection, group)
    record_footing(found, projection.planner.footing)
    found.note(*_notes(projection), *scene_notes(projection.planner), *projection.model_notes())


def _add_group(found: Findings, projection: Projection, group: str) -> None:
    plan, places, trends = projection.plan(group), projection.places(group), projection.spec.trends
    declines, risks = _declines(projection, plan, len(places)), _risks(plan, len(places))
    for at in np.roll(range(len(places)), 1):  # the total leads
        sites = plan.sites if places[at] == TOTAL else [plan.sites[at]]
        evidence = Evidence(sites, [trends.get(site.name) for site in sites])
        case = {"scenario": projection.name, "group": group, "population": places[at]}
        for criterion in criteria.CRITERIA:
            years = criterion.period(projection.generation)
            if criterion.name in ("A3", "E"):
                years = round(years)
            found.add(
                CRITERIA,
                dict.fromkeys(CRITERIA.columns) | case,
                _judged(criterion, years, evidence, declines[at], risks[at]),
                criterion=criterion.name,
                category=criterion.category,
                limit=criterion.limit,
                years=years or None,
                decline_limit=criterion.decline,
                leads=at == len(places) - 1,
            )


def _judged(
    criterion: Criterion, years: float, evidence: Evidence, declines: Outlook, risks: Outlook
) -> Row:
    limit = criterion.limit
    if criterion.name == "A2":
        if not evidence.has_trend:
            return {"lacks": "trend"}
        decline, chance = evidence.decline(-years, limit)
        return {"value": decline, "met": decline * TIE >= limit, "chance": chance}
    if criterion.name == "A3":
        if math.isnan(decline := declines.prospects.decline):
            return {"lacks": "fish"}
        chance = declines.decline_chances[FUTURE_DECLINE.index(criterion)]
        return {"value": decline, "met": decline * TIE >= limit, "chance": chance}
    if criterion.name == "E":
        assert risks.course
        risk = risks.course.extinction_risk[round(years)]
        return {"value": risk, "met": risk >= limit}
    small = {"value": evidence.size, "met": evidence.size < limit}
    small_chance = evidence.chance_under(limit)
    if criterion.decline is None:
        return small | {"chance": small_chance}
    if not evidence.has_trend:
        return small | {"met": None, "lacks": "trend"} if small["met"] else small
    decline, chance = evidence.decline(years, criterion.decline)
    if chance is not None:
        chance *= small["met"] if small_chance is None else small_chance
    met = bool(small["met"]) and decline * TIE >= criterion.decline
    return small | {"met": met, "decline": decline, "chance": chance}


def _declines(projection: Projection, plan: Plan, places: int) -> list[Outlook]:
    """In mature fish, whatever the file counts."""
    years = round(FUTURE_DECLINE[0].period(projection.generation))
    plan = replace(plan, sites=tuple(map(_counting_mature, plan.sites)))
    plan = replace(plan, checkpoints=(0, years, plan.years) if years < plan.years else (0, years))
    limits = tuple(criterion.limit for criterion in FUTURE_DECLINE)
    return outlooks(plan, Yardstick(0.0, (None,) * places, 1, 1, limits), with_course=False)


def _counting_mature(site: Site) -> Site:
    """A ceiling is on the count itself, so it goes into the new unit with it."""
    counting = replace(site, counted=tuple(site.model.mature))
    if site.curve == CAP and site.capacity:
        return replace(counting, capacity=site.capacity * float(site.model.mature @ site.start))
    return counting


def _risks(plan: Plan, places: int) -> list[Outlook]:
    model = plan.sites[0].model
    females = model.biology.simulation.count == "adult_females"
    last_pair = LAST_PAIR * (model.counted.max() if females else 1.0)
    return outlooks(plan, Yardstick(last_pair / TIE**2, (None,) * places, 1, 1))


def _on_both_sides(spec: Spec, ratio: float) -> list[str]:
    """Those whose adults and whose mature fish lie on different sides of a limit on size."""
    sizes = [(name, own.size) for name, own in spec.populations.items()]
    for names in spec.grouped.values():
        if len(names) > 1:
            sizes.insert(0, (TOTAL, sum(spec.populations[name].size for name in names)))
    limits = [each.limit for each in criteria.CRITERIA if each.name in ("C1", "D1")]
    split = (n for n, size in sizes if any((size < at) != (size * ratio < at) for at in limits))
    return list(dict.fromkeys(split))


def _notes(projection: Projection) -> Iterator[Message]:
    spec, planner = projection.spec, projection.planner
    if without := [n for n, own in spec.populations.items() if own.size and not own.trend]:
        yield Message("status.notes.no_trend", populations=few_of(without))
    period = FUTURE_DECLINE[0].period(projection.generation)
    short = [
        name
        for name, trend in spec.trends.items()
        if trend.first_year and trend.last_year and trend.last_year - trend.first_year < period - 1
    ]
    if short:
        yield Message("status.warnings.short_series", populations=few_of(short), years=period)
    ratio = float(planner.model.mature @ planner.start)
    if not math.isclose(ratio, 1):
        yield Message(
            "status.notes.mature", ratio=ratio, unit=Message(f"words.{spec.simulation.count}")
        )
        if spec.simulation.count == "adults" and (split := _on_both_sides(spec, ratio)):
            yield Message("status.warnings.adults_or_mature", populations=few_of(split))
    own = spec.calibrate
    if spec.trends and not (own and own.target == "trend" and planner.footing.calibration):
        yield Message("status.notes.trend_not_projected", scenario=projection.name)
    yield Message("status.notes.not_screened")
