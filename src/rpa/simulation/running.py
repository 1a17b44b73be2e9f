"""From a plan to its paths."""

from enum import Enum
from functools import partial

import numpy as np

from rpa.engine.inputs import Paths, Schedule
from rpa.simulation.arrays import route_arrays, site_arrays, strike_arrays, transfer_arrays
from rpa.simulation.plan import CAP, Plan, Transfer
from rpa.simulation.pools import Block, Pools


class Keep(Enum):
    """What to keep of each run at each checkpoint."""

    LOWEST = "its lowest ratio to the start so far"
    RATIOS = "that, and its ratio to the start"
    COUNTS = "the count at each site"


def run(plan: Plan, keep: Keep = Keep.LOWEST) -> Paths:
    from rpa.engine.batches import in_batches, workspace  # the engine is slow to load

    pools = Pools(plan)
    layout, strikes = pools.layout, strike_arrays(plan)
    sites, scaling = site_arrays(plan, pools)
    schedule = Schedule(plan.seed, np.array(plan.checkpoints), plan.burn_in, plan.size or 1.0)
    fast = _suits_the_fast_loop(plan) and keep is not Keep.COUNTS
    chances = len(strikes.chances)
    if chances > 1 and not (fast and not plan.sites[0].curve and not strikes.instead):
        raise ValueError("catastrophes that change a run's course need one projection each")
    if fast:
        from rpa.engine.one_site import project_one_site as kernel

        inputs: tuple[object, ...] = (layout, sites, scaling, strikes, schedule)
    else:
        from rpa.engine.many_sites import project_many_sites as kernel

        transfers, routes = transfer_arrays(plan), route_arrays(plan)
        inputs = (layout, sites, scaling, transfers, routes, strikes, schedule)
    paths = _empty_paths(plan, keep)

    def work(block: Block, batch: range) -> None:
        at = batch.start - block.runs.start
        years = block.years._replace(order=block.years.order[at : at + len(batch)])
        space = workspace(len(plan.sites), pools.columns.classes, pools.columns.width, chances)
        kernel(years, *inputs, batch.start, batch.stop, paths, space)

    for block in pools.blocks():
        in_batches(partial(work, block), block.runs, plan.years * len(plan.sites))
    return paths


def growth_of(paths: Paths) -> float:
    """The yearly growth between catastrophes, over the runs that still had fish."""
    alive = np.isfinite(paths.log_growth)
    years = paths.years_grown[alive].sum()
    return float(np.exp(paths.log_growth[alive].sum() / years)) if years else float("nan")


def _suits_the_fast_loop(plan: Plan) -> bool:
    """Whether it is one site, whose history would simply double if its numbers did."""
    site, *others = plan.sites
    if others or any(isinstance(event, Transfer) for event in plan.events):
        return False
    return not (plan.whole_fish or site.allee or site.curve == CAP or any(site.size_spread))


def _empty_paths(plan: Plan, keep: Keep) -> Paths:
    each, nothing = (len(plan.checkpoints), plan.runs), (0, 0, 0)
    by_chance = (len(plan.catastrophes.chances), *each)
    return Paths(
        lowest=np.empty(nothing if keep is Keep.COUNTS else by_chance),
        ratios=np.empty(by_chance if keep is Keep.RATIOS else nothing),
        counts=np.empty((len(plan.sites), *each) if keep is Keep.COUNTS else nothing),
        log_growth=np.empty(plan.runs),
        years_grown=np.empty(plan.runs),
    )
