"""Which calibration and which measure of λ an analysis stands on."""

import math
from dataclasses import dataclass, replace
from enum import Enum
from functools import cached_property
from statistics import fmean

from rpa.core.arrays import Array
from rpa.footing.calibration import calibrated, uncrowded
from rpa.model.density import settled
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
    kept: "Footing | None" = None  # the one whose levers it holds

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
        """Stable by a measure other than the growth that the population really has; or
        holding the levers of one that is."""
        if self.kept:
            return self.kept.loosely_stable
        return self.assumes_stable and self.measure != "stochastic" and self.model.varies

    @cached_property
    def structure(self) -> Array:
        """The fish in each class for each egg, in a population that has settled."""
        return settled(self.model.central) if self.curve else self.model.stable

    @property
    def declines_uncrowded(self) -> bool:
        """Whether the file has density dependence, which its decline leaves no part to play."""
        crowds = self.spec.density.regulation is not None
        return crowds and self.purpose is not Purpose.MATRIX and self.curve is None


def footing_of(scenario: Scenario, purpose: Purpose, draft: bool = False) -> Footing:
    """A draft is solved on the central matrix, whatever the measure, so it simulates nothing."""
    spec, model = scenario.spec, Model.of(scenario.spec.biology)
    if scenario.kept:
        return _holding(scenario, model, footing_of(scenario.kept, purpose, draft))
    calibration, curve = spec.calibrate, spec.density.regulation
    if calibration and calibration.target == "trend":
        growth = math.exp(fmean(trend.mu for trend in spec.trends.values()))
        calibration = calibration.model_copy(update={"target": growth})
    if calibration is None and purpose is Purpose.VIABILITY and not curve:
        calibration = Calibration()
    usual = spec.simulation.measure if purpose.simulates else "deterministic"
    measure = "deterministic" if draft else (calibration and calibration.measure) or usual
    if calibration and calibration.lever == "none":
        calibration = None

    # A stated decline is the growth of an uncrowded population, so crowding then has no part.
    declines = calibration is not None and _target(model, calibration) < 1
    if declines and purpose is Purpose.EQUILIBRIUM:
        measure = "deterministic"  # with no randomness, any other could turn it into growth
    if curve and not declines and not (calibration and purpose is Purpose.MATRIX):
        if calibration and calibration.lever == "m0" and calibration.target == 1:
            own_measure = measure if calibration.measure else "deterministic"
            model = _solved(model, spec, calibration, own_measure)
        return Footing(scenario, purpose, uncrowded(model), None, measure, curve, draft)
    if calibration:
        model = _solved(model, spec, calibration, measure)
    return Footing(scenario, purpose, model, calibration, measure, None, draft)


def _holding(scenario: Scenario, model: Model, kept: Footing) -> Footing:
    """With the levers where another scenario solved them."""
    own, density = scenario.spec.calibrate, scenario.spec.density
    measure = own.measure if own and own.measure and not kept.draft else kept.measure
    model, curve = replace(model, levers=kept.model.levers), None
    calibrated_matrix = kept.calibration is not None and kept.purpose is Purpose.MATRIX
    if density.regulation and not calibrated_matrix and (kept.target or 1) >= 1:
        curve = density.regulation
        if not kept.curve or density.max_survival or density.recruits:
            model = uncrowded(model)
    return Footing(scenario, kept.purpose, model, None, measure, curve, kept.draft, kept)


def truly_stable(footing: Footing) -> Footing:
    """The same, on the same draws, held to a stochastic growth rate of 1."""
    if footing.kept:
        kept = truly_stable(footing.kept).scenario
        return footing_of(replace(footing.scenario, kept=kept), footing.purpose)
    assert footing.calibration
    truly = footing.calibration.model_copy(update={"measure": "stochastic"})
    return footing_of(_recalibrated(footing.scenario, truly), footing.purpose)


def made_stable(scenario: Scenario) -> Scenario:
    """With its calibration, whatever that aims at, aimed at λ = 1."""
    if scenario.kept:
        return replace(
            _recalibrated(scenario, made_stable(scenario.kept).spec.calibrate), kept=None
        )
    own = scenario.spec.calibrate
    if not own or own.lever == "none":
        return _recalibrated(scenario, None)
    return _recalibrated(scenario, own.model_copy(update={"target": 1.0}))


def trend_of(growth: float) -> str:
    if abs(growth - 1) <= STABLE:
        return "stable"
    return "growing" if growth > 1 else "declining"


def is_stable(scenario: Scenario) -> bool:
    """Whether a scenario says that it is."""
    own = scenario.spec.calibrate
    return own is not None and not scenario.kept and own.lever != "none" and own.target == 1


def _solved(model: Model, spec: Spec, calibration: Calibration, measure: str) -> Model:
    key = "calibrate" if spec.calibrate else "survival"
    return calibrated(model, calibration.lever, _target(model, calibration), measure, key)


def _target(model: Model, calibration: Calibration) -> float:
    target = model.max_growth if calibration.target == "max" else calibration.target
    assert isinstance(target, float)
    return target


def _recalibrated(scenario: Scenario, calibration: Calibration | None) -> Scenario:
    return replace(scenario, spec=scenario.spec.model_copy(update={"calibrate": calibration}))
