"""From a footing to the plans of its simulations: their start, crowding and catastrophes."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from rpa.biology.persistence import yearly_chance
from rpa.core.arrays import Array
from rpa.core.errors import SpeciesError
from rpa.core.store import stored
from rpa.footing.footing import Footing
from rpa.model import density, lotka
from rpa.simulation.growth import measured_growth
from rpa.simulation.plan import Catastrophes, Event, Plan, Site
from rpa.simulation.running import Keep, run
from rpa.wording import Message

SETTLED_YEARS = tuple(range(200, 601, 4))  # over which a stock's mean size is taken
MATRICES_A_SETTLING_RUN = 25
BARELY_GROWING = 1 + 1e-6


class Planner:
    def __init__(self, footing: Footing) -> None:
        self.footing, self.spec = footing, footing.spec
        self.model, self.curve = footing.model, footing.curve
        # The fish in each class for each one counted.
        self.start = footing.structure / (footing.structure @ self.model.counted)

    @property
    def scales(self) -> bool:
        """Whether a population twice the size has the same history, doubled."""
        return not (self.spec.density.allee or self.spec.variation.demographic)

    @property
    def shares_catastrophes(self) -> bool:
        """Whether they merely multiply a run, so that one projection serves every chance."""
        return self.scales and not self.curve and self.spec.catastrophes.timing == "after"

    @cached_property
    def uncrowded_growth(self) -> float:
        return measured_growth(self.model, "stochastic")

    @cached_property
    def failure(self) -> str | None:
        """Why a regulated stock has no carrying capacity, if it has none."""
        if not self.curve:
            return "declines" if self.footing.declines_uncrowded else None
        if min(self.uncrowded_growth, self.model.growth) <= BARELY_GROWING:
            return "collapses"
        return "cycles" if density.cycles(self.model.central, self.curve) else None

    @property
    def can_be_simulated(self) -> bool:
        """A stated decline has no viable size, but runs like any uncrowded population."""
        return self.failure in (None, "declines")

    def real_growth(self, of_the_runs: float) -> float:
        """The sum of separate lines of cohorts grows faster than any of them."""
        lined = self.model.varies and self.model.lines > 1 and not self.curve
        return self.uncrowded_growth if lined else of_the_runs

    @cached_property
    def b(self) -> float:
        """The crowding that makes the geometric mean count K, when there are no catastrophes."""
        if not self.curve:
            return 0.0
        steady = density.crowding(self.model.central, self.curve) / self.start[0]
        if self.footing.draft or not self.model.varies:
            return float(steady)
        # Numbers scale with 1/b, so one simulation at a trial value gives the answer.
        runs = max(100, self.spec.simulation.pool // MATRICES_A_SETTLING_RUN)
        site = replace(self._bare_site, capacity=1.0, b=steady)
        trial = Plan((site,), runs, SETTLED_YEARS, self.spec.simulation.seed + 1)
        return float(steady * _geometric_mean_size(trial))

    @cached_property
    def generation_time(self) -> float | None:
        return self.spec.catastrophes.generation_time or self.model.generation_time

    def yearly(self, chance: float) -> float:
        """A stated chance of catastrophe, as a chance each year."""
        per = self.spec.catastrophes.per
        if per == "year" or chance == 0:
            return chance
        if self.generation_time is None:
            raise SpeciesError("catastrophes", Message("footing.errors.no_generation"))
        if per == "generation_divided":
            return chance / self.generation_time
        return yearly_chance(chance, self.generation_time)

    def site(self, size: float, capacity: float | None) -> Site:
        allee = self.spec.density.allee
        return replace(self._bare_site, size=size, capacity=capacity, b=self.b, allee=allee)

    def plan(
        self,
        runs: int,
        checkpoints: Sequence[int],
        chances: Sequence[float] = (0.0,),
        size: float | None = None,
        events: Sequence[Event] = (),
    ) -> Plan:
        """One population that starts at `size`, which is also its capacity. With no size, its
        numbers are so large that whole fish and missed mates do not matter."""
        site = self.site(size, size) if size else replace(self.site(1.0, 1.0), allee=0.0)
        given = self.spec.catastrophes
        yearly = tuple(self.yearly(chance) for chance in chances)
        return Plan(
            sites=(site,),
            runs=runs,
            checkpoints=tuple(map(int, checkpoints)),
            seed=self.spec.simulation.seed,
            events=tuple(events),
            catastrophes=Catastrophes(yearly, given.size, given.timing == "instead"),
            whole_fish=size is not None and self.spec.variation.demographic,
            burn_in=int(checkpoints[-1]) // 4,
        )

    @property
    def _bare_site(self) -> Site:
        return Site(self.model, tuple(self.start), tuple(self.model.counted), curve=self.curve)


@stored
def _geometric_mean_size(plan: Plan) -> Array:
    return np.array(lotka.geometric_mean(np.maximum(run(plan, Keep.RATIOS).ratios, 1e-300)))
