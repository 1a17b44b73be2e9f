"""From a plan to its paths."""

from collections import deque
from collections.abc import Callable
from enum import Enum
from functools import partial

import numpy as np

from rpa.core.progress import task, unheard
from rpa.engine.inputs import Paths, Schedule, Years
from rpa.simulation.arrays import route_arrays, site_arrays, strike_arrays, transfer_arrays
from rpa.simulation.plan import CAP, Plan, Transfer
from rpa.simulation.pools import Block, Pools
from rpa.wording import Message

COST_OF_WHOLE_FISH = 10  # about, for each cell
MANY_PIECES = 100  # of work, which take long enough to show their progress
MOST_BYTES_DRAWN = 128 * 2**20  # in the pools of correlated years that threads hold at once


class Keep(Enum):
    """What to keep of each run at each checkpoint."""

    LOWEST = "its lowest ratio to the start so far"
    RATIOS = "that, and its ratio to the start"
    COUNTS = "the count at each site"


def run(plan: Plan, keep: Keep = Keep.LOWEST) -> Paths:
    from rpa.engine.batches import batches_of, share_out, workspace  # the engine is slow to load

    pools = Pools(plan)
    layout, strikes = pools.layout, strike_arrays(plan)
    sites, scaling = site_arrays(plan, pools)
    schedule = Schedule(plan.seed, np.array(plan.checkpoints), plan.burn_in, float(plan.size or 1))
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

    def project(years: Years, first: int, batch: range) -> None:
        """`first` is the first run that the years are for."""
        own = years._replace(order=years.order[batch.start - first : batch.stop - first])
        space = workspace(len(plan.sites), pools.columns.classes, pools.columns.width, chances)
        kernel(own, *inputs, batch.start, batch.stop, paths, space)

    def draw_and_project(block: Block) -> None:
        project(block.years(), block.runs.start, block.runs)

    first, *later = pools.blocks()
    years, cells = first.years(), plan.years * len(plan.sites) * pools.columns.width
    cells *= COST_OF_WHOLE_FISH if plan.whole_fish else 1
    if not kernel.signatures:  # it is compiled in this thread, where Ctrl-C can stop it
        with task(Message("words.starting_engine")):
            project(years, 0, range(0))
    work: deque[Callable[[], None]] = deque()
    work += [partial(project, years, 0, batch) for batch in batches_of(first.runs, cells)]
    work += [partial(draw_and_project, block) for block in later]
    threads = max(1, MOST_BYTES_DRAWN // years.pools.nbytes) if later else None
    del years  # so that its memory goes with its last batch
    is_long = len(work) > MANY_PIECES
    with (task if is_long else unheard)(Message("words.simulating"), len(work)) as step:
        share_out(work, step, threads)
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
