"""A cut to a group of rates every few years."""

from itertools import product
from typing import NamedTuple

import numpy as np

from rpa.analyses.harm.tables import REPEATED
from rpa.core.arrays import Array
from rpa.core.errors import SpeciesError
from rpa.core.findings import Findings
from rpa.core.store import stored
from rpa.footing.footing import Footing, Purpose, footing_of
from rpa.footing.planner import Planner
from rpa.footing.telling import failure_note, record_footing
from rpa.model.rates import Group
from rpa.model.sensitivity import DECLINING
from rpa.simulation.plan import Plan, ScaleRates
from rpa.simulation.running import Keep, growth_of, run
from rpa.wording import Message

UNLIKE = 0.005  # a gap in yearly growth that shows over a century
COLLAPSED = 1e-3  # of the unharmed size
LARGER_THAN_UNHARMED = 1.01


class Course(NamedTuple):
    mean_size: float
    chance_of_decline: float
    growth: float


def add_repeated(found: Findings, chronic: Footing) -> None:
    """`chronic` is the footing of chronic harm."""
    name, settings = chronic.scenario.name, chronic.spec.harm.repeated
    planner = Planner(footing_of(chronic.scenario, Purpose.PROJECTION))
    record_footing(found, planner.footing)
    if not planner.can_be_simulated:
        found.note(failure_note(planner))
        return
    # The long-run size is taken over the second half, and over every phase of the harm.
    first = settings.years // 2 + 1 if planner.curve else settings.years
    checkpoints = range(first, settings.years + 1)

    def course(events: list[ScaleRates]) -> Course:
        return Course(*_course(planner.plan(settings.runs, checkpoints, events=events)))

    unharmed = course([])
    unlike = max(UNLIKE, abs(chronic.growth - 1) / 10)
    real = planner.real_growth(unharmed.growth)
    if not planner.curve and abs(real - chronic.growth) > unlike:
        found.note(Message("harm.notes.repeated_real_growth", scenario=name, growth=real))
    groups = _groups(planner)
    cases = list(product(groups, [0.0, *sorted(settings.cuts)], settings.every))
    # Yearly cuts may each need a pool of their own, so they come after all that share one.
    courses = {
        (rate, cut, every): course(_cuts(planner, groups[rate], cut, every)) if cut else unharmed
        for rate, cut, every in sorted(cases, key=lambda case: case[2] == 1)
    }
    for rate, cut, every in cases:
        harmed = courses[rate, cut, every]
        share = harmed.mean_size / unharmed.mean_size if planner.curve else None
        found.add(
            REPEATED,
            scenario=name,
            rate=rate,
            cut=cut,
            every=every,
            chance_of_decline=harmed.chance_of_decline,
            relative_size=share,
            collapses=None if share is None else share < COLLAPSED,
        )
        if planner.curve == "ricker" and (share or 0) > LARGER_THAN_UNHARMED:
            found.note(Message("harm.warnings.overcompensation", scenario=name))
    found.note(Message("harm.notes.repeated_harm", years=settings.years))


def _groups(planner: Planner) -> dict[str, Group]:
    names, key = planner.model.names, "harm.repeated.rates"
    asked = planner.spec.harm.repeated.rates or [f"survival.{stage}" for stage in names.stages]
    groups = {rate: names.find(rate, key) for rate in asked}
    for name, group in groups.items():
        if any(rate.field == "advance" for rate in group):
            raise SpeciesError(key, Message("harm.errors.cannot_cut", rate=name))
    return groups


def _cuts(planner: Planner, group: Group, cut: float, every: int) -> list[ScaleRates]:
    """Harm to the spawning interval lengthens it."""
    years, model = planner.spec.harm.repeated.years, planner.model
    # A cut every year is chronic, so it also changes how many fish move on from a long class.
    follows = every == 1 and any(map(model.centre.lingers, range(len(model.cycle.classes))))
    intervals = tuple(rate for rate in group if rate.field == "interval")
    others = tuple(rate for rate in group if rate.field != "interval")
    events = []
    for rates, factor in ((others, 1 - cut), (intervals, 1 / (1 - cut))):
        factors = tuple(1.0 if year % every else factor for year in range(years))
        if rates:
            events.append(ScaleRates("harm", rates, factors, advance_follows=follows))
    return events


@stored
def _course(plan: Plan) -> Array:
    paths = run(plan, Keep.RATIOS)
    (ratios,) = paths.ratios
    return np.array(Course(ratios.mean(), (ratios[-1] < DECLINING).mean(), growth_of(paths)))
