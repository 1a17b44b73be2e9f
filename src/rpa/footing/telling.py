"""A footing as a result records it: a row of a table, and notes where it could surprise."""

from rpa.core.findings import Findings
from rpa.footing.footing import Footing, Purpose
from rpa.footing.planner import Planner
from rpa.footing.tables import FOOTING
from rpa.schema.spec import Spec
from rpa.schema.values import Distribution
from rpa.wording import Message


def record_footing(found: Findings, footing: Footing) -> None:
    name, calibration = footing.scenario.name, footing.calibration
    if found.rows(FOOTING, scenario=name, purpose=footing.purpose.value):
        return
    found.add(
        FOOTING,
        scenario=name,
        purpose=footing.purpose.value,
        lever=calibration.lever if calibration else None,
        basis=_basis(footing),
        target=footing.target,
        kept_from=None,
        measure=footing.measure,
        rebounds=footing.curve is not None,
        first_year_survival=footing.model.first_year_survival,
        m0_factor=footing.model.levers.m0,
        central_lambda=footing.model.growth,
        assumed=_assumed(footing.spec),
        unit=footing.spec.simulation.count,
    )
    found.note(*footing_notes(footing))


def footing_notes(footing: Footing) -> list[Message]:
    if footing.purpose is Purpose.MATRIX:
        return _matrix_notes(footing)
    return _simulation_notes(footing) if footing.purpose.simulates else []


def failure_note(planner: Planner) -> Message:
    """For a regulated stock that has no carrying capacity."""
    name, growth = planner.footing.scenario.name, planner.uncrowded_growth
    return Message(f"footing.notes.{planner.failure}", scenario=name, growth=growth)


def _basis(footing: Footing) -> str:
    if footing.curve:
        return "sparse" if footing.purpose is Purpose.MATRIX else "at_capacity"
    if footing.calibration:
        return "stable" if footing.assumes_stable else "calibrated"
    return "as_written"


def _assumed(spec: Spec) -> Message | None:
    blocks = dict(spec.biology)
    for form in spec.forms.values():
        blocks |= {name: block for name, block in form if getattr(block, "assumed", None)}
    blocks["catastrophes"] = spec.catastrophes
    names = [name for name, block in blocks.items() if getattr(block, "assumed", None)]
    if not names:
        return None
    return Message("words.all_of", items=[Message(f"words.block_{name}") for name in names])


def _matrix_notes(footing: Footing) -> list[Message]:
    name, cycle, notes = footing.scenario.name, footing.model.cycle, []
    if footing.spec.density.regulation:
        kind = "sparse" if footing.curve else "calibrated"
        notes.append(Message(f"footing.notes.matrix_{kind}", scenario=name))
    if cycle.classes[0].stage is None:
        notes.append(Message("footing.notes.survival_leads_in", stage=cycle.survival_stage(0)))
    return notes


def _simulation_notes(footing: Footing) -> list[Message]:
    spec, name, notes = footing.spec, footing.scenario.name, []
    blocks = [spec.block(form, "survival")[1] for form in spec.shares()]
    rates = [rate for block in blocks for rate in (block.by_age or block.by_stage or {}).values()]
    tabled = any(isinstance(rate, Distribution) for rate in rates)
    if not footing.model.varies:
        notes.append(Message("footing.warnings.no_variation", scenario=name))
    if tabled and spec.variation.mortality_cv:
        notes.append(Message("footing.notes.noise_twice", scenario=name))
    if spec.variation.correlation.survival and not (tabled or spec.variation.mortality_cv):
        notes.append(Message("footing.notes.nothing_to_correlate", scenario=name))
    if footing.calibration and not spec.calibrate:
        survival, measure = footing.model.first_year_survival, Message(f"words.{footing.measure}")
        notes.append(
            Message("footing.notes.stabilised", scenario=name, measure=measure, survival=survival)
        )
    return notes
