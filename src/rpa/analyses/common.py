"""What every analysis does first: apply its options, pick scenarios and calibrate their models."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, TypeAlias

from rpa.core.errors import InputError
from rpa.core.version import versions
from rpa.model import density
from rpa.model.calibration import calibrated
from rpa.model.model import Model
from rpa.result import Result
from rpa.schema.dynamics import Calibration
from rpa.schema.spec import FORM_BLOCKS, Spec
from rpa.species.loading import BASE, Species
from rpa.wording import say

if TYPE_CHECKING:  # the engine is loaded only by what simulates
    from rpa.model.simulation import Simulation

Scenarios: TypeAlias = str | Sequence[str] | None
Numbers: TypeAlias = float | Sequence[float] | None


def with_options(species: Species, block: str, **options: Any) -> Species:
    """Each option is a key of the species file, so it is checked and recorded like any other."""
    if not isinstance(species, Species):
        raise InputError("an analysis takes a loaded species.", "Call rpa.load(path) first.")
    for name, value in options.items():
        if value is not None and not (isinstance(value, list | tuple) and not value):
            key = "simulation.seed" if name == "seed" else f"{block}.{name}"
            plain = value.tolist() if hasattr(value, "tolist") else value
            species = species.changed({key: plain}, f"--{name}")
    return species


def begin(command: str, species: Species, **options: Any) -> Result:
    """An empty result with the record of its run."""
    for scenario in species.scenarios:  # so that the record holds every scenario's fits
        species.spec(scenario)
    run = {
        "command": command,
        "species": species.name,
        "seed": species.base.simulation.seed,
        "options": options,
        "file": species.document.name,
        "folder": species.fits.folder.as_posix(),
        "input": species.document.data,
        "changes": [[change.key, change.value] for change in species.changes],
        "fits": species.fits.stored,
        "resolved": species.base.written(),
        "versions": versions(),
    }
    return Result(notes=[*species.notes, *species.fits.notes()], run=run)


def chosen(species: Species, asked: Scenarios, *defaults: list[str] | None) -> list[str]:
    names = [asked] if isinstance(asked, str) else list(dict.fromkeys(asked or []))
    for name in names:
        species.spec(name)
    return names or next(filter(None, defaults), [BASE])


def stable_scenarios(species: Species) -> list[str]:
    """Those that mvp runs unasked."""
    stable = [name for name in species.scenarios if is_stable(species.spec(name))]
    return species.base.mvp.scenarios or stable or [BASE]


def is_stable(spec: Spec) -> bool:
    return bool(spec.calibrate and spec.calibrate.lever != "none" and spec.calibrate.target == 1)


def matrix_model(spec: Spec) -> Model:
    """For elasticity and harm: calibrated on the central matrix, unless the file says otherwise."""
    if is_sparse(spec):
        return density.uncrowded(Model.of(spec))
    return apply(Model.of(spec), spec.calibrate, "deterministic")


def is_sparse(spec: Spec) -> bool:
    """Whether the matrix is that of a regulated stock with no crowding."""
    return bool(spec.density.regulation) and not (spec.calibrate and spec.calibrate.lever != "none")


def matrix_notes(model: Model, scenario: str) -> list[str]:
    """Where a matrix's rates are not what a reader would suppose."""
    sparse, notes = is_sparse(model.spec), []
    if model.spec.density.regulation:
        notes += [
            say(f"footing.notes.matrix_{'sparse' if sparse else 'calibrated'}", scenario=scenario)
        ]
    if model.cycle.classes[0].stage is None:
        notes += [say("footing.notes.survival_leads_in", stage=model.cycle.survival_stage(0))]
    return notes


def simulation_model(spec: Spec, calibration: Calibration | None) -> Model:
    """For a simulation. Under density dependence, crowding sets first-year survival."""
    if not spec.density.regulation:
        return apply(Model.of(spec), calibration, spec.simulation.measure)
    own = spec.calibrate if spec.calibrate and spec.calibrate.lever == "m0" else None
    return density.uncrowded(apply(Model.of(spec), own, "deterministic"))


def apply(model: Model, calibration: Calibration | None, measure: str) -> Model:
    if calibration is None or calibration.lever == "none":
        return model
    target = model.max_growth if calibration.target == "max" else calibration.target
    assert isinstance(target, float)
    return calibrated(model, calibration.lever, target, calibration.measure or measure)


def blocks_with_fit_error(spec: Spec) -> dict[str, Any]:
    """Each formula that carries a fit's error, by its key."""
    blocks = dict(spec.block(form, name) for form in spec.shares() for name in FORM_BLOCKS)
    return {
        f"{key}.{name}": formula
        for key, block in (blocks | {"density": spec.density}).items()
        for name, formula in block or ()
        if getattr(formula, "error", None)
    }


def stabilised_note(model: Model, scenario: str) -> str:
    """For a scenario that names no calibration."""
    measure, survival = say(f"words.{model.spec.simulation.measure}"), model.central.survival[0][0]
    return say("footing.notes.stabilised", scenario=scenario, measure=measure, survival=survival)


def failure_note(simulation: "Simulation", scenario: str) -> str:
    """For a regulated stock that has no carrying capacity."""
    return say(
        f"footing.notes.{simulation.failure}", scenario=scenario, growth=simulation.uncrowded_growth
    )


def simulation_notes(model: Model, scenario: str) -> list[str]:
    """Where a simulation's randomness is not what a reader would suppose."""
    spec, varies = model.spec, model.pool.draws > 1
    correlation = spec.variation.correlation
    tables = [spec.block(form, "survival")[1] for form in spec.shares()]
    tabled = any(
        not isinstance(rate, float)
        for block in tables
        for rate in (block.by_age or block.by_stage or {}).values()
    )
    keys = {
        "warnings.no_variation": not varies,
        "notes.fit_error_as_variation": bool(blocks_with_fit_error(spec)),
        "notes.allee_census": spec.density.allee and not model.cycle.pre_breeding,
        "notes.noise_twice": tabled and bool(spec.variation.mortality_cv),
        "notes.nothing_to_correlate": correlation.survival
        and not (tabled or spec.variation.mortality_cv),
    }
    return [say(f"footing.{key}", scenario=scenario) for key in keys if keys[key]]
