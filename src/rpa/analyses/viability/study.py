"""One scenario's simulations, run when first needed and shared between analyses."""

import math
from functools import cached_property

import numpy as np

from rpa.analyses.common import (
    apply,
    failure_note,
    simulation_model,
    simulation_notes,
    stabilised_note,
)
from rpa.analyses.viability.scaled import FEWEST_LOST, Estimate, ScaledRisk
from rpa.analyses.viability.searched import SearchedRisk
from rpa.core.errors import SpeciesError
from rpa.engine.projection import growth
from rpa.model.calibration import BIOLOGY
from rpa.model.model import Model
from rpa.model.simulation import Simulation
from rpa.schema.dynamics import Calibration
from rpa.schema.settings import MOST_RUNS, MvpSettings
from rpa.schema.spec import Spec
from rpa.species.loading import Species
from rpa.wording import say

MOST_CELLS, MOST_YEARS = 40_000_000, 2_000_000_000
CHECKPOINT_CELLS = 8_000_000
FEW_FISH, IMPRACTICAL = 200, 10_000_000


class Viability:
    def __init__(self, spec: Spec, model: Model | None = None) -> None:
        self.spec, self.settings = spec, spec.mvp
        self.calibration = spec.calibrate or Calibration()
        self.model = model or simulation_model(spec, self.calibration)
        self.simulation = Simulation(self.model)
        self._curves: dict[float, ScaledRisk | SearchedRisk] = {}

    @classmethod
    def of(cls, species: Species, spec: Spec) -> "Viability":
        check_runs(spec.mvp)
        key = spec.model_dump_json(include=BIOLOGY | {"catastrophes", "calibrate", "max_growth"})
        key += spec.mvp.model_dump_json(exclude={"risk", "scenarios"})
        if key not in species.memo:
            if len(species.memo) >= 4:  # bounds the memory of a file with many scenarios
                del species.memo[next(iter(species.memo))]
            species.memo[key] = cls(spec)
        return species.memo[key]

    @property
    def measure(self) -> str:
        return self.calibration.measure or self.spec.simulation.measure

    @property
    def calibrated(self) -> bool:
        return self.calibration.lever != "none" and not self.simulation.curve

    @property
    def loosely_stable(self) -> bool:
        """Stable by a measure other than the growth that the population really has."""
        loose = self.measure != "stochastic" and self.simulation.pool.rates.draws > 1
        return self.calibrated and self.calibration.target == 1 and loose

    def truly_stable(self) -> "Viability":
        """The same study, on the same draws, held to a stochastic growth rate of 1."""
        truly = self.calibration.model_copy(update={"measure": "stochastic"})
        model = apply(self.model.with_levers(**{truly.lever: 1.0}), truly, "stochastic")
        return Viability(self.spec.model_copy(update={"calibrate": truly}), model)

    @cached_property
    def checkpoints(self) -> list[int]:
        """The horizons, and as many years between them as memory comfortably allows."""
        settings = self.settings
        count = min(20, CHECKPOINT_CELLS // (settings.runs * len(settings.catastrophe)))
        between = np.linspace(0, max(settings.years), max(count, 2) + 1)[1:]
        return sorted({*settings.years, *np.ceil(between).astype(int).tolist()})

    def curve(self, catastrophe: float) -> ScaledRisk | SearchedRisk:
        simulation, settings = self.simulation, self.settings
        if catastrophe in self._curves:
            return self._curves[catastrophe]
        if simulation.scales:
            chances = settings.catastrophe if simulation.shares_catastrophes else [catastrophe]
            yearly = [simulation.yearly(chance) for chance in chances]
            paths = simulation.run(settings.runs, np.array(self.checkpoints), yearly)
            for chance, lowest in zip(chances, paths.lowest, strict=True):
                self._curves[chance] = ScaledRisk(lowest, self.checkpoints, growth(paths))
        else:
            self._curves[catastrophe] = SearchedRisk(
                simulation, simulation.yearly(catastrophe), settings.threshold, self.checkpoints,
                settings.runs,
            )  # fmt: skip
        return self._curves[catastrophe]

    def mvp(self, threshold: float, catastrophe: float, years: int, risk: float) -> Estimate:
        if self.simulation.failure:
            return Estimate(None, None, None)
        return self.curve(catastrophe).mvp(threshold, years, risk)

    def notes(self, scenario: str, mvps: list[int | None]) -> list[str]:
        notes = simulation_notes(self.model, scenario)
        if self.calibrated and not self.spec.calibrate:
            notes += [stabilised_note(self.model, scenario)]
        if self.simulation.failure:
            return [*notes, failure_note(self.simulation, scenario)]
        if None in mvps:
            notes += [say("mvp.notes.no_mvp", scenario=scenario)]
        if any(mvp and mvp > IMPRACTICAL for mvp in mvps):
            notes += [say("mvp.warnings.impractical_mvp", scenario=scenario)]
        if not self.spec.variation.demographic and any(mvp and mvp < FEW_FISH for mvp in mvps):
            notes += [say("mvp.warnings.few_fish", size=FEW_FISH)]
        return notes


def stabilised(spec: Spec) -> Spec:
    """With its calibration, whatever that aims at, aimed at λ = 1."""
    own = spec.calibrate
    if not own or spec.density.regulation:
        return spec
    stable = None if own.lever == "none" else own.model_copy(update={"target": 1.0})
    return spec.model_copy(update={"calibrate": stable})


def check_runs(settings: MvpSettings) -> None:
    needed = math.ceil(FEWEST_LOST / min(settings.risk) - 1e-6)
    if settings.runs < needed:
        problem = f"a risk of {min(settings.risk):g} is too small to measure with "
        problem += f"{settings.runs:,} runs: it needs at least {needed:,} runs."
        fix = f"Use --runs {needed}, or accept a larger risk."
        fix = fix if needed <= MOST_RUNS else f"The limit is {MOST_RUNS:,}: accept a larger risk."
        raise SpeciesError("mvp.risk", problem, fix)
    kept = settings.runs * len(settings.catastrophe) * (len(settings.years) + 2)
    if kept > MOST_CELLS or settings.runs * max(settings.years) > MOST_YEARS:
        problem = f"{settings.runs:,} runs are too many for these horizons and catastrophe rates."
        raise SpeciesError("mvp.runs", problem, "Ask for fewer runs, years or rates at a time.")
