"""A footing as a result records it: a row of a table, and notes where it could surprise."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from rpa.core.errors import SpeciesError
from rpa.core.findings import Findings
from rpa.footing.footing import Footing, Purpose, footing_of
from rpa.footing.planner import Planner
from rpa.footing.tables import FOOTING
from rpa.footing.timing import STAGES_MISLEAD, rounded_ages, stages_against_ages
from rpa.model.history import Levers
from rpa.model.plausibility import implausible
from rpa.schema.dynamics import Calibration
from rpa.schema.overridden import first_year_replaced, overridden
from rpa.schema.spec import Spec
from rpa.wording import Message, Words

CANCELLED = 0.002  # the least change in λ worth telling of
DECLINE = 0.99  # below which a λ is not just a stable one, rounded
MOST_NAMES = 4


def record_footing(found: Findings, footing: Footing) -> None:
    scenario, calibration = footing.scenario, footing.calibration
    if found.rows(FOOTING, scenario=scenario.name, purpose=footing.purpose.value):
        return
    found.add(
        FOOTING,
        scenario=scenario.name,
        purpose=footing.purpose.value,
        basis=_basis(footing),
        lever=calibration.lever if calibration else None,
        target=footing.target,
        kept_from=scenario.kept.name if scenario.kept else None,
        measure=footing.measure,
        rebounds=footing.curve is not None,
        first_year_survival=footing.model.first_year_survival,
        m0_factor=footing.model.levers.m0,
        central_lambda=footing.model.growth,
        assumed=_assumed(footing.spec),
        unit=footing.spec.simulation.count,
    )
    found.note(*scenario.warnings)
    found.note(*implausible(footing.model), *overridden(footing.spec))
    found.note(*_calibration_notes(footing), *_cancelled_changes(footing))
    found.note(*_maturity_notes(footing))
    found.note(*_matrix_notes(footing), *_variation_notes(footing), *rounded_ages(footing.model))
    if not any(map(is_told_once, found.notes)):
        found.note(*stages_against_ages(footing))


def is_told_once(note: Words) -> bool:
    """For the first scenario that it holds of, and no other."""
    return isinstance(note, Message) and note.key == STAGES_MISLEAD


def failure_note(planner: Planner) -> Message:
    """For a regulated stock that has no carrying capacity."""
    name, growth = planner.footing.scenario.name, planner.uncrowded_growth
    return Message(f"footing.notes.{planner.failure}", scenario=name, growth=growth)


def few_of(names: Iterable[str]) -> list[Words]:
    """As many as a sentence can hold."""
    listed: list[Words] = list(names)
    if len(listed) > MOST_NAMES + 1:
        listed[MOST_NAMES:] = [Message("events.notes.and_others", count=len(listed) - MOST_NAMES)]
    return listed


def _basis(footing: Footing) -> str:
    if footing.scenario.kept:
        return "kept"
    if footing.curve:
        return "sparse" if footing.purpose is Purpose.MATRIX else "at_capacity"
    if footing.calibration:
        return "stable" if footing.assumes_stable else "calibrated"
    return "as_written"


def _assumed(spec: Spec) -> Message | None:
    blocks = dict(spec.biology) | {"catastrophes": spec.catastrophes}
    for form in spec.forms.values():
        blocks |= {name: block for name, block in form if getattr(block, "assumed", None)}
    names = [name for name, block in blocks.items() if getattr(block, "assumed", None)]
    if not names:
        return None
    return Message("words.all_of", items=[Message(f"words.block_{name}") for name in names])


def _calibration_notes(footing: Footing) -> Iterator[Message]:
    name, own = footing.scenario.name, footing.spec.calibrate
    if footing.calibration and not own:
        survival, measure = footing.model.first_year_survival, Message(f"words.{footing.measure}")
        yield Message("footing.notes.stabilised", scenario=name, measure=measure, survival=survival)
    if not own and (written := _as_written(footing)) < min(DECLINE, footing.model.growth):
        yield Message("footing.notes.written_decline", scenario=name, growth=written)
    if own and own.target == "trend" and footing.calibration:
        names = few_of(footing.spec.trends)
        yield Message("events.notes.trend", scenario=name, growth=footing.target, populations=names)
    if footing.declines_uncrowded:
        yield Message("footing.notes.decline_without_crowding", scenario=name)
    if footing.kept and footing.loosely_stable and footing.purpose.simulates:
        kept, measure = footing.kept.scenario.name, Message(f"words.{footing.kept.measure}")
        yield Message("footing.warnings.keeps_loosely", scenario=name, kept=kept, measure=measure)
    if footing.curve and (replaced := first_year_replaced(footing.spec)):
        yield replaced
    if own and footing.scenario.kept:
        if (own.lever, own.target) != (Calibration().lever, Calibration().target):
            yield Message("footing.notes.keep_wins", scenario=name, kept=footing.scenario.kept.name)
    elif own and own.lever != "none" and own.target != 1 and footing.curve:
        yield Message("footing.notes.target_sets_matrix", scenario=name)


def _as_written(footing: Footing) -> float:
    return replace(footing.model, levers=Levers()).growth


def _cancelled_changes(footing: Footing) -> Iterator[Message]:
    """A lever that is solved anew undoes what a scenario, or --set, has changed."""
    scenario, density = footing.scenario, footing.spec.density
    solves = footing.calibration or (
        footing.curve and not (density.max_survival or density.recruits)
    )
    if not (solves and scenario.before) or scenario.kept:
        return
    if bool(density.regulation) != bool(scenario.before.spec.density.regulation):
        return  # survival when sparse and survival at λ = 1 are not the same lever
    try:
        before = footing_of(scenario.before, footing.purpose, draft=True).model.levers
    except SpeciesError:
        return
    now = footing_of(scenario, footing.purpose, draft=True).model
    held = replace(now, levers=before).growth
    if abs(held / now.growth - 1) > CANCELLED:
        lever = "m0" if now.levers.m0 != before.m0 else "first_year_survival"
        what = "set" if scenario.before.name == scenario.name else "changes"
        yield Message(
            f"footing.warnings.{what}_cancelled",
            scenario=scenario.name,
            before=scenario.before.name,
            growth=held,
            lever=Message(f"words.lever_{lever}"),
            moved=getattr(now.levers, lever) / getattr(before, lever) - 1,
        )


def _matrix_notes(footing: Footing) -> Iterator[Message]:
    name, cycle = footing.scenario.name, footing.model.cycle
    if footing.purpose is not Purpose.MATRIX:
        return
    if footing.spec.density.regulation:
        kind = "sparse" if footing.curve else "calibrated"
        yield Message(f"footing.notes.matrix_{kind}", scenario=name)
    if cycle.classes[0].stage is None:
        yield Message("footing.notes.survival_leads_in", stage=cycle.survival_stage(0))


def _maturity_notes(footing: Footing) -> Iterator[Message]:
    """A table of maturity, or the stage adult, may leave out or take in a class by mistake."""
    classes, mature = footing.model.cycle.classes, footing.model.central.maturity
    immature = [
        c.within for at, c in enumerate(classes) if c.stage == "adult" and not mature[at][0]
    ]
    if immature:
        yield Message("footing.warnings.immature_adults", names=few_of(dict.fromkeys(immature)))


def _variation_notes(footing: Footing) -> Iterator[Message]:
    if footing.purpose.simulates and not footing.model.varies:
        yield Message("footing.warnings.no_variation", scenario=footing.scenario.name)
