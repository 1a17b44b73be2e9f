"""A cut to a group of rates every few years."""

from functools import partial

import numpy as np

from rpa.analyses.common import failure_note, simulation_model
from rpa.core.arrays import Array
from rpa.core.errors import SpeciesError
from rpa.engine.inputs import Harm
from rpa.engine.projection import growth
from rpa.model.pool import Adjustment
from rpa.model.rates import Group, Rates
from rpa.model.simulation import Simulation
from rpa.result import Result
from rpa.schema.spec import Spec
from rpa.wording import say

UNLIKE = 0.005  # a gap in yearly growth that shows over a century
COLLAPSED = 1e-3  # of the unharmed size


def add_repeated(result: Result, spec: Spec, name: str, central: float) -> None:
    """`central` is the λ that chronic harm rests on."""
    settings = spec.harm.repeated
    model = simulation_model(spec, spec.calibrate)
    simulation = Simulation(model)
    if simulation.failure:
        result.note(failure_note(simulation, name))
        return
    names = settings.rates or [f"survival.{stage}" for stage in model.names.stages]
    # The long-run size is taken over the second half, and over every phase of the harm.
    checkpoints = np.arange(
        settings.years // 2 + 1 if simulation.curve else settings.years, settings.years + 1
    )
    run = partial(simulation.run, settings.runs, checkpoints, keep_sizes=True)
    paths = run()
    unharmed, real = paths.sizes[0], growth(paths)
    if not simulation.curve and abs(real - central) > max(UNLIKE, abs(central - 1) / 10):
        result.note(say("harm.notes.repeated_real_growth", scenario=name, growth=real))

    def harmed(cut: Adjustment, every: int) -> Array:
        # A cut every year is chronic, so it also changes how many fish move on from a long class.
        if every == 1 and simulation.pool.stayers:
            return run(change=cut).sizes[0]
        return run(harm=Harm(every, simulation.pool.factors(cut))).sizes[0]

    for rate in names:
        group = model.names.find(rate, "harm.repeated.rates")
        if any(field == "advance" for field, _ in group):
            problem = f"{rate} is a rate of moving on, which harm cannot cut."
            raise SpeciesError("harm.repeated.rates", problem, "Name survival or fecundity.")
        for cut in [0.0, *sorted(settings.cuts)]:
            for every in settings.every:
                sizes = harmed(partial(_cut, group, cut), every) if cut else unharmed
                share = sizes.mean() / unharmed.mean() if simulation.curve else None
                result.add(
                    "repeated", scenario=name, rate=rate, cut=cut, every=every,
                    chance_of_decline=(sizes[-1] < 1 - 1e-9).mean(), relative_size=share,
                    collapses=None if share is None else share < COLLAPSED,
                )  # fmt: skip
    shares = [row["relative_size"] or 0 for row in result.rows("repeated", scenario=name)]
    if simulation.curve == "ricker" and max(shares) > 1.01:
        result.note(say("harm.warnings.overcompensation", scenario=name))
    result.note(say("harm.notes.repeated_harm", years=settings.years))


def _cut(group: Group, cut: float, rates: Rates) -> Rates:
    # Harm to the spawning interval lengthens it.
    factors = {member: 1 / (1 - cut) if member[0] == "interval" else 1 - cut for member in group}
    return rates.scaled_each(factors)
