"""Each group of populations, simulated with its events and without them."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

from rpa.analyses.project.goal import goal_of
from rpa.analyses.project.scene import add_scene
from rpa.analyses.project.solving import Solver
from rpa.analyses.project.tables import OUTLOOK, PROSPECTS
from rpa.analyses.starting import Scenarios, begin, named, note_unused, with_options
from rpa.core.findings import Findings
from rpa.core.tables import Row
from rpa.footing.scene import followed_in_report, scene_notes
from rpa.footing.telling import record_footing
from rpa.footing.usual import projected_scenarios
from rpa.schema.populations import TOTAL
from rpa.species.species import Species
from rpa.viability.outlook import Course
from rpa.viability.projection import Projection, with_fewer_runs
from rpa.wording import Message

# The risk with nothing shared is only a note, so a large group gets fewer runs for it.
SITE_RUNS_APART, FEWEST_RUNS_APART = 60_000, 1000
ANSWERS = ("extinction_risk", "success", "years_to_target", "decline", "occupied")

usual_scenarios = projected_scenarios
report_options = followed_in_report


def project(
    species: Species,
    *,
    scenario: Scenarios = None,
    years: int | None = None,
    threshold: float | None = None,
    catastrophe: float | None = None,
    target: float | None = None,
    solve: str | None = None,
    until: str | Mapping[str, float] | None = None,
    between: str | Sequence[float] | None = None,
    population: str | None = None,
    runs: int | None = None,
    seed: int | None = None,
) -> Findings:
    """Follow each named population through time, with and without the file's events.

    Args:
        species: From `rpa.load`.
        scenario: One name or several; by default the file as it stands, or its stable scenarios.
        years: How many to follow.
        threshold: A population is lost at this many fish or fewer.
        catastrophe: The chance of a catastrophe; by default per generation.
        target: The recovery target, in place of the MVP.
        solve: A dotted key, whose value is to be found.
        until: The goal that it must just meet, such as "success=0.9" or {"success": 0.9}.
        between: The lowest and highest value to try.
        population: Whose goal it is; by default the total's. A group's name stands for its total.
        runs: How many to simulate.
        seed: The random seed.

    Returns:
        The tables outlook, prospects, solved, projection, starts, schedule, routes and footing.

    Example:
        >>> result = rpa.project(rpa.load("darter_reintroduction"))
        >>> round(result.rows("prospects", events=True)[0]["success"], 1)
        0.7
    """
    settings = {"years": years, "threshold": threshold, "catastrophe": catastrophe}
    species = with_options(species, "project", **settings, target=target, runs=runs, seed=seed)
    names = named(species, scenario) or usual_scenarios(species)
    goal = goal_of(solve, until, between, population)
    found = begin("project", species, scenario=names, **(goal.options if goal else {}))
    projections, solvers = {}, {}
    for name in names:
        with species.located(name):
            projections[name] = Projection(species, name, "project")
            if goal:
                solvers[name] = Solver(projections[name], goal)
    for name, projection in projections.items():
        with species.located(name):
            _add_projection(found, projection, with_course=True)
            if goal:
                solvers[name].add_to(found)
    if not goal:
        note_unused(found, between=between, population=population)
    return found


def swept_rows(found: Findings, species: Species, name: str) -> list[Row]:
    _add_projection(found, Projection(species, name, "project"), with_course=False)
    return found.rows(PROSPECTS)


def _add_projection(found: Findings, projection: Projection, with_course: bool) -> None:
    spec = projection.spec
    for events in (True, False) if spec.events else (False,):
        for group in spec.grouped:
            outlooks = projection.outlooks(group, projection.plan(group, events), with_course)
            for place, outlook in outlooks.items():
                case = {"scenario": projection.name, "events": events, "group": group}
                case["population"] = place
                answers = {name: getattr(outlook.prospects, name) for name in ANSWERS}
                if math.isfinite(years := answers["years_to_target"]):
                    answers["years_to_target"] = int(years)
                apart = None
                if place == TOTAL and events == bool(spec.events) and with_course:
                    apart = _risk_apart(found, projection, group, answers["extinction_risk"])
                leads = place == projection.places(group)[-1]
                found.add(PROSPECTS, case, answers, risk_if_independent=apart, leads=leads)
                if outlook.course:
                    _add_course(found, case, outlook.course, spec.project.now)
    add_scene(found, projection)
    record_footing(found, projection.planner.footing)
    found.note(*scene_notes(projection.planner), *projection.notes())


def _add_course(found: Findings, case: Row, course: Course, start: int) -> None:
    for step, values in enumerate(zip(*(column.tolist() for column in course), strict=True)):
        cells = dict(zip(Course._fields, values, strict=True))
        found.add(OUTLOOK, case, cells, year=start + step, step=step)


def _risk_apart(found: Findings, projection: Projection, group: str, risk: float) -> float | None:
    """The total's, at the hopeful end, where the file says nothing of what populations share."""
    if projection.spec.links.states_sharing:
        return None
    plan = projection.plan(group, bool(projection.spec.events))
    plan = with_fewer_runs(plan, max(FEWEST_RUNS_APART, SITE_RUNS_APART // len(plan.sites)))
    plan = replace(plan, links=replace(plan.links, correlation=0.0, shared_catastrophes=0.0))
    outlooks = projection.outlooks(group, plan, with_course=False, with_targets=False)
    apart = outlooks[TOTAL].prospects.extinction_risk
    several = len(projection.spec.grouped) > 1
    whose = Message(f"project.names.{'total_of' if several else 'total'}", group=group)
    values = {"scenario": projection.name, "whose": whose, "runs": plan.runs}
    found.note(Message("project.notes.if_independent", **values, risk=risk, apart=apart))
    return apart
