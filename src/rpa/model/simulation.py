"""A model as a simulated population, with the file's catastrophes, density and noise."""

from collections.abc import Sequence
from functools import cache, cached_property

import numpy as np
from scipy.special import betaincinv

from rpa.biology.persistence import yearly_chance
from rpa.biology.recruitment import CURVES
from rpa.core.arrays import Array
from rpa.core.errors import SpeciesError
from rpa.engine.inputs import Catastrophes, Feedback, Harm, Paths
from rpa.engine.projection import UNHARMED, project
from rpa.model import density, lotka
from rpa.model.model import Model
from rpa.model.pool import Adjustment, Pool, unchanged


class Simulation:
    """A regulated model must come with first-year survival at its maximum."""

    def __init__(self, model: Model) -> None:
        self.model, self.spec = model, model.spec
        self.curve = self.spec.density.regulation
        self.pool = Pool(model)
        numbers = density.structure(model)
        self.start = numbers / (numbers @ model.counted)  # the fish in each class for one counted

    @property
    def scales(self) -> bool:
        """Whether a population twice the size has the same history, doubled."""
        return not (self.spec.density.allee or self.spec.variation.demographic)

    @property
    def shares_catastrophes(self) -> bool:
        return self.scales and not self.curve and self.spec.catastrophes.timing == "after"

    @cached_property
    def uncrowded_growth(self) -> float:
        return self.pool.stochastic_growth()

    @cached_property
    def failure(self) -> str | None:
        """Why a regulated stock has no carrying capacity, if it has none."""
        if not self.curve:
            return None
        if min(self.uncrowded_growth, self.model.growth) <= 1 + 1e-6:
            return "collapses"
        return "cycles" if density.cycles(self.model.central, self.curve) else None

    @cached_property
    def b(self) -> float:
        """The crowding that makes the geometric mean count K, when there are no catastrophes."""
        assert self.curve
        steady = density.crowding(self.model.central, self.curve) / self.start[0]
        if self.pool.rates.draws == 1:
            return steady
        # Numbers scale with 1/b, so one simulation at a trial value gives the answer.
        runs = max(100, self.spec.simulation.pool // 25)
        paths = project(
            self.pool.blocks(runs, 600), runs, self.pool.tree(self.model.counted), self.start,
            np.arange(200, 601, 4), self.spec.simulation.seed + 1,
            feedback=Feedback(CURVES.index(self.curve) + 1, steady, 0.0), keep_sizes=True,
        )  # fmt: skip
        return steady * lotka.geometric_mean(np.maximum(paths.sizes, 1e-300))

    @cached_property
    def generation_time(self) -> float | None:
        return self.spec.catastrophes.generation_time or lotka.generation_time(self.model.central)

    def yearly(self, chance: float) -> float:
        """A stated chance of catastrophe, as a chance each year."""
        per = self.spec.catastrophes.per
        if per == "year" or chance == 0:
            return chance
        if self.generation_time is None:
            problem = "catastrophes are per generation, which is undefined: adults never die."
            raise SpeciesError("catastrophes", problem, "Set catastrophes.per to year.")
        if per == "generation_divided":
            return chance / self.generation_time
        return yearly_chance(chance, self.generation_time)

    def run(
        self,
        runs: int,
        checkpoints: Array,
        yearly_chances: Sequence[float] = (0.0,),
        *,
        size: float | None = None,
        start_share: float = 1.0,
        change: Adjustment = unchanged,
        harm: Harm = UNHARMED,
        keep_sizes: bool = False,
    ) -> Paths:
        """Counts come as ratios to `size`, which is also K. With no size, numbers are so large
        that whole fish and missed mates do not matter."""
        pool = self.pool if change is unchanged else Pool(self.model, change)
        whole = size is not None and self.spec.variation.demographic
        allee = self.spec.density.allee if size is not None else 0.0
        size, years = size or 1.0, int(checkpoints[-1])
        feedback = Feedback(0, 0.0, allee) if allee else None
        if self.curve:
            feedback = Feedback(CURVES.index(self.curve) + 1, self.b / size, allee)
        start = self.start * size * start_share
        settings = self.spec.catastrophes
        catastrophes = Catastrophes(
            np.array(yearly_chances, float), _spared(settings.size), settings.timing == "instead"
        )
        return project(
            pool.blocks(runs, years), runs, pool.tree(self.model.counted),
            _whole_fish(start, self.model.counted) if whole else start, checkpoints,
            self.spec.simulation.seed, start_count=size, catastrophes=catastrophes,
            feedback=feedback, whole=whole, harm=harm, burn_in=years // 4,
            keep_sizes=keep_sizes,
        )  # fmt: skip


@cache
def _spared(killed: float | str) -> Array:
    if isinstance(killed, str):
        return 0.5 - 0.5 * betaincinv(0.762, 1.5, np.linspace(0, 1, 2**14 + 1))
    return np.full(2, 1 - killed)


def _whole_fish(start: Array, counted: Array) -> Array:
    """Rounded through running totals, so that the counted classes keep their sum."""
    whole = start.copy()
    for part in (counted > 0, (counted == 0) & (np.arange(len(start)) > 0)):
        whole[part] = np.diff(np.rint(np.cumsum(start[part])), prepend=0.0)
    return whole
