"""One scenario's risk of extinction, simulated when first needed."""

import math
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import product
from typing import NamedTuple

import numpy as np

from rpa.core.arrays import Array
from rpa.core.errors import SpeciesError
from rpa.footing.footing import Footing, Purpose, footing_of, truly_stable
from rpa.footing.planner import Planner
from rpa.footing.sites import own_rate_notes
from rpa.footing.telling import failure_note
from rpa.footing.totals import Total
from rpa.schema.settings import MOST_RUNS, MvpSettings
from rpa.simulation.plan import Plan
from rpa.species.species import Scenario
from rpa.viability.losses import realised_growth
from rpa.viability.scaled import FEWEST_LOST, ScaledRisk, ViableSize
from rpa.viability.searched import SearchedRisk
from rpa.wording import Message

MOST_CELLS, MOST_YEARS = 40_000_000, 2_000_000_000
CHECKPOINT_CELLS, MOST_CHECKPOINTS = 8_000_000, 20
FEW_FISH, IMPRACTICAL = 200, 10_000_000
FEW_GENERATIONS = 5  # the IUCN's horizon for a high risk of extinction
RUNS_FOR_GROWTH = 5000


class Question(NamedTuple):
    """What one MVP is the answer to."""

    threshold: float
    catastrophe: float
    years: int
    risk: float


def questions(settings: MvpSettings) -> Iterator[Question]:
    """The first makes the headline."""
    asked = product(settings.threshold, settings.catastrophe, settings.years, settings.risk)
    return (Question(*values) for values in asked)


class Viability:
    """Of one population; or, where the file has links and it is not `alone`, of a group's total."""

    def __init__(self, footing: Footing, alone: bool = False) -> None:
        self.footing, self.settings, self.alone = footing, footing.spec.mvp, alone
        self.planner = Planner(footing)
        group = None if alone else footing.spec.viable_group
        self.total = Total(self.planner, group) if group else None
        self._risks: dict[float, ScaledRisk | SearchedRisk] = {}

    @classmethod
    def of(cls, scenario: Scenario, alone: bool = False) -> "Viability":
        check_runs(scenario.spec.mvp)
        return cls(footing_of(scenario, Purpose.VIABILITY), alone)

    @property
    def start(self) -> Array:
        """The fish in each class for each one counted."""
        return self.total.start if self.total else self.planner.start

    @property
    def scales(self) -> bool:
        return (self.total or self.planner).scales

    @cached_property
    def if_stable(self) -> "Viability | None":
        """The study of a truly stable population, where this one is stable in any sense."""
        if self.footing.loosely_stable:
            return Viability(truly_stable(self.footing), self.alone)
        return self if self.footing.assumes_stable else None

    @cached_property
    def checkpoints(self) -> list[int]:
        """The horizons, and as many years between them as memory comfortably allows."""
        settings = self.settings
        room = CHECKPOINT_CELLS // (settings.runs * len(settings.catastrophe))
        count = max(2, min(MOST_CHECKPOINTS, room))
        between = np.linspace(0, max(settings.years), count + 1)[1:]
        return sorted({*settings.years, *np.ceil(between).astype(int).tolist()})

    def plan(self, catastrophe: float, size: float | None = None) -> Plan:
        if self.total:
            return self.total.plan(self.settings.runs, self.checkpoints, catastrophe, size)
        chances = self.settings.catastrophe if self.planner.shares_catastrophes else [catastrophe]
        return self.planner.plan(self.settings.runs, self.checkpoints, chances, size)

    def risks(self, catastrophe: float) -> ScaledRisk | SearchedRisk:
        """Risk against size, at one chance of catastrophe."""
        if catastrophe not in self._risks:
            self._risks[catastrophe] = self._simulated(catastrophe)
        return self._risks[catastrophe]

    def mvp(self, question: Question) -> ViableSize:
        if self.planner.failure:
            return ViableSize(None, None, None)
        risks = self.risks(question.catastrophe)
        return risks.mvp(question.threshold, question.years, question.risk)

    def risk(self, size: float, question: Question) -> float:
        if size <= question.threshold:
            return 1.0
        return self.risks(question.catastrophe).risk(size, question.threshold, question.years)

    def growth(self, question: Question, size: float | None) -> float | None:
        """The growth that the runs really had, between catastrophes."""
        if self.planner.failure:
            return self.planner.uncrowded_growth if self.planner.can_be_simulated else None
        if self.total:  # catastrophes that strike some sites cannot be divided out of a sum
            runs = min(self.settings.runs, RUNS_FOR_GROWTH)
            calm = self.total.plan(runs, [question.years], 0.0, None if self.scales else size)
            return float(realised_growth(calm))
        return self.planner.real_growth(self.risks(question.catastrophe).growth_at(size))

    def notes(self, mvps: Sequence[float | None]) -> list[Message]:
        """On the sizes that were found."""
        if self.planner.failure:
            return [failure_note(self.planner)]
        name, sizes, notes = self.footing.scenario.name, [mvp for mvp in mvps if mvp], []
        if self.total:
            notes += self._total_notes(self.total)
        if None in mvps:
            notes.append(Message("mvp.notes.no_mvp", scenario=name))
        if max(sizes, default=0) > IMPRACTICAL:
            notes.append(Message("mvp.warnings.impractical_mvp", scenario=name))
        years, generation = max(self.settings.years), self.planner.generation_time
        if sizes and generation and years < FEW_GENERATIONS * generation:
            longer = round(2 * FEW_GENERATIONS * generation, -1)
            values = {"years": years, "generations": years / generation, "longer": int(longer)}
            notes.append(Message("mvp.warnings.few_generations", **values))
        whole_fish = self.footing.spec.variation.demographic
        if not whole_fish and min(sizes, default=FEW_FISH) < FEW_FISH:
            notes.append(Message("mvp.warnings.few_fish", size=FEW_FISH))
        return notes

    def target_notes(self) -> list[Message]:
        """For an analysis that takes this MVP as its target."""
        if not self.footing.loosely_stable:
            return []
        measure = Message(f"words.{self.footing.measure}")
        return [Message("mvp.warnings.target_loosely_stable", measure=measure)]

    def _total_notes(self, total: Total) -> list[Message]:
        spec, split = self.footing.spec, "capacities" if total.by_capacity else "sizes"
        notes = [Message(f"mvp.notes.split_as_{split}"), *own_rate_notes(self.planner)]
        if others := [group for group in spec.linked_groups if group != total.group]:
            notes.append(Message("mvp.notes.other_groups", group=total.group, others=others))
        return notes

    def _simulated(self, catastrophe: float) -> ScaledRisk | SearchedRisk:
        settings = self.settings
        if not self.scales:
            return SearchedRisk(lambda size: self.plan(catastrophe, size), settings.threshold)
        shared = self.planner.shares_catastrophes and not self.total
        place = settings.catastrophe.index(catastrophe) if shared else 0
        return ScaledRisk(self.plan(catastrophe), place, settings.years)


def check_runs(settings: MvpSettings) -> None:
    runs, risk = settings.runs, min(settings.risk)
    needed = math.ceil(FEWEST_LOST / risk - 1e-6)
    if runs < needed:
        problem = Message("mvp.errors.too_few_runs", risk=risk, runs=runs, needed=needed)
        past_limit = Message("mvp.errors.runs_past_limit", most=MOST_RUNS)
        raise SpeciesError("mvp.risk", problem, past_limit if needed > MOST_RUNS else "")
    kept = runs * len(settings.catastrophe) * (len(settings.years) + 2)
    if kept > MOST_CELLS or runs * max(settings.years) > MOST_YEARS:
        raise SpeciesError("mvp.runs", Message("mvp.errors.too_many_runs", runs=runs))
