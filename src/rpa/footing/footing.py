"""Which calibration and which measure of λ an analysis stands on."""

from dataclasses import dataclass, replace
from enum import Enum
from functools import cached_property

from rpa.core.arrays import Array
from rpa.footing.calibration import calibrated, uncrowded
from rpa.model import density
from rpa.model.model import Model
from rpa.schema.dynamics import Calibration
from rpa.schema.spec import Spec
from rpa.simulation.growth import measured_growth
from rpa.species.species import Scenario

STABLE = 2e-4  # as near to 1 as a calibration promises


class Purpose(Enum):
    MATRIX = "matrix"  # elasticity and harm
    PROJECTION = "projection"  # a simulation of the population as the scenario has it
    VIABILITY = "viability"  # the same, but made stable where the scenario names no calibration
    EQUILIBRIUM = "equilibrium"  # a fished stock, with no randomness

    @property
    def simulates(self) -> bool:
        return self in (Purpose.PROJECTION, Purpose.VIABILITY)


@dataclass(frozen=True)
class Footing:
    scenario: Scenario
    purpose: Purpose
    model: Model
    calibration: Calibration | None  # the one that was solved
    measure: str  # of λ
    curve: str | None  # the crowding in force; first-year survival is then at its maximum
    draft: bool = False

    @property
    def spec(self) -> Spec:
        return self.scenario.spec

    @cached_property
    def growth(self) -> float:
        """λ on its measure; under crowding, that of a sparse population."""
        return measured_growth(self.model, self.measure)

    @property
    def target(self) -> float | None:
        return _target(self.model, self.calibration) if self.calibration else None

    @property
    def assumes_stable(self) -> bool:
        return self.calibration is not None and self.calibration.target == 1

    @property
    def loosely_stable(self) -> bool:
        """Stable by a measure other than the growth that the population really has."""
        return self.assumes_stable and self.measure != "stochastic" and self.model.varies

    @cached_property
    def structure(self) -> Array:
        """The fish in each class for each egg, in a population that has settled."""
        crowded = self.spec.density.regulation
        return density.settled(self.model.central) if crowded else self.model.stable


def footing_of(scenario: Scenario, purpose: Purpose, draft: bool = False) -> Footing:
    """A draft is solved on the central matrix, whatever the measure, so it simulates nothing."""
    spec = scenario.spec
    model, curve = Model.of(spec.biology), spec.density.regulation
    calibration = spec.calibrate
    if calibration is None and purpose is Purpose.VIABILITY:
        calibration = Calibration()
    usual = spec.simulation.measure if purpose.simulates else "deterministic"
    measure = (calibration and calibration.measure) or usual
    if draft:
        measure = "deterministic"
    if calibration and calibration.lever == "none":
        calibration = None

    if curve and not (calibration and purpose is Purpose.MATRIX):
        if calibration and calibration.lever == "m0":
            model = _solved(model, spec, calibration, calibration.measure or "deterministic")
        return Footing(scenario, purpose, uncrowded(model), None, measure, curve, draft)
    if calibration:
        model = _solved(model, spec, calibration, measure)
    return Footing(scenario, purpose, model, calibration, measure, None, draft)


def truly_stable(footing: Footing) -> Footing:
    """The same, on the same draws, held to a stochastic growth rate of 1."""
    assert footing.calibration
    truly = footing.calibration.model_copy(update={"measure": "stochastic"})
    return footing_of(_recalibrated(footing.scenario, truly), footing.purpose)


def made_stable(scenario: Scenario) -> Scenario:
    """With its calibration, whatever that aims at, aimed at λ = 1."""
    own = scenario.spec.calibrate
    if not own or scenario.spec.density.regulation:
        return scenario
    if own.lever == "none":
        return _recalibrated(scenario, None)
    return _recalibrated(scenario, own.model_copy(update={"target": 1.0}))


def trend_of(growth: float) -> str:
    if abs(growth - 1) <= STABLE:
        return "stable"
    return "growing" if growth > 1 else "declining"


def is_stable(spec: Spec) -> bool:
    """Whether a scenario says that it is."""
    return bool(spec.calibrate and spec.calibrate.lever != "none" and spec.calibrate.target == 1)


def _solved(model: Model, spec: Spec, calibration: Calibration, measure: str) -> Model:
    key = "calibrate" if spec.calibrate else "survival"
    return calibrated(model, calibration.lever, _target(model, calibration), measure, key)


def _target(model: Model, calibration: Calibration) -> float:
    target = model.max_growth if calibration.target == "max" else calibration.target
    assert isinstance(target, float)
    return target


def _recalibrated(scenario: Scenario, calibration: Calibration | None) -> Scenario:
    return replace(scenario, spec=scenario.spec.model_copy(update={"calibrate": calibration}))
