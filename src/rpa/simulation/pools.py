"""A plan's random years, laid out for the engine: a row of non-zero cells for each matrix."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import chain
from typing import NamedTuple

import numpy as np

from rpa.core.arrays import Array, aligned
from rpa.core.store import fingerprint, remembered
from rpa.engine.inputs import CELLS_IN_A_LINE, LANES, NONE, Layout, Years
from rpa.model.draws import Sampling
from rpa.model.model import Model
from rpa.model.rates import Group, Rate, Rates
from rpa.simulation.plan import Plan, ScaleRates

CELLS_IN_A_BLOCK = 2_000_000
# Sites with rates or years of their own have a pool each, of a size that keeps them all in memory.
CELLS_IN_ALL_POOLS, LINKED_POOL = 25_000_000, 10_000
AT_RANDOM = np.zeros((0, 0), np.int32)


@dataclass(frozen=True)
class Source:
    """Where one pool's matrices come from."""

    model: Model
    lasting: tuple[tuple[Group, float], ...]  # factors that γ follows
    site: str = ""  # the name of a site whose years are partly its own

    def rates(self, sampling: Sampling) -> Rates:
        if sampling.years:
            from rpa.simulation.series import serial_rates  # the engine is slow to load

            return serial_rates(self.model, sampling).scaled_groups(self.lasting)
        return self.model.sampled(sampling).scaled_groups(self.lasting)


@dataclass(frozen=True)
class Columns:
    """What a row holds: the chances of entering each class, then the four below."""

    classes: int
    stayers: tuple[int, ...]
    breeders: tuple[int, ...]
    with_maturity: bool  # of each breeder, for an Allee effect
    limited: Group  # the rates that an event could take past what is possible

    def stay(self, c: int) -> int:
        return self.classes - 1 + self.stayers.index(c) if c in self.stayers else NONE

    def births(self, c: int) -> int:
        first = self.classes - 1 + len(self.stayers)
        return first + self.breeders.index(c) if c in self.breeders else NONE

    def maturity(self, c: int) -> int:
        held = self.with_maturity and c in self.breeders
        return self.births(c) + len(self.breeders) if held else NONE

    def limit(self, rate: Rate) -> int:
        if rate not in self.limited:
            return NONE
        return self.width - len(self.limited) + self.limited.index(rate)

    @property
    def width(self) -> int:
        breeding = len(self.breeders) * (2 if self.with_maturity else 1)
        return self.classes - 1 + len(self.stayers) + breeding + len(self.limited)

    def of(self, rates: Rates) -> list[Array]:
        rows = rates.enter[1:] + [rates.stay[c] for c in self.stayers]
        rows += [rates.births[c] for c in self.breeders]
        if self.with_maturity:
            rows += [rates.maturity[c] for c in self.breeders]
        for rate, row in zip(self.limited, rates.of(self.limited), strict=True):
            # A shorter interval multiplies births, by no more than the interval itself.
            rows.append(row if rate.field == "interval" else 1 / np.maximum(row, 1e-100))
        return rows


class Block(NamedTuple):
    """Some runs, and the years that they live through."""

    runs: range
    years: Callable[[], Years]  # drawn when called for


class Pools:
    def __init__(self, plan: Plan) -> None:
        self.plan, self.model = plan, plan.sites[0].model
        biology, correlation = self.model.biology, plan.links.correlation
        self.varies = any(site.model.varies for site in plan.sites)
        self.serial = self.varies and biology.variation.correlation.years != 0
        # Sites that share no years can pick their own from one pool, unless years come in series.
        self.apart = correlation == 0 and not (self.serial or plan.even_years)
        self.linked = self.varies and correlation < 1 and not self.apart
        by_site = [self._source(at) for at in range(len(plan.sites))]
        keys = [fingerprint(source) for source in by_site]
        distinct = dict(zip(keys, by_site, strict=True))
        self.sources = tuple(distinct.values())
        self.of_site = [list(distinct).index(key) for key in keys]

    @property
    def layout(self) -> Layout:
        cycle, columns = self.model.cycle, self.columns
        return Layout(
            parent=np.array([fish.parent for fish in cycle.classes]),
            stay_column=np.array([columns.stay(c) for c in range(columns.classes)]),
            breeders=np.array(columns.breeders),
            births_column=columns.births(columns.breeders[0]),
            maturity_column=columns.maturity(columns.breeders[0]),
            spawns_first=cycle.pre_breeding,
        )

    @property
    def cells(self) -> int:
        """About how many a year has, over all pools. No event may change it."""
        return sum(2 * len(source.model.cycle.classes) for source in self.sources)

    def blocks(self) -> Iterator[Block]:
        """One pool for all runs; or, where years are correlated, fresh draws for every year."""
        plan = self.plan
        cells = plan.cells_of_whole or self.cells
        correlation = plan.links.correlation if self.linked else 1.0
        if not self.serial:
            size = self.model.biology.simulation.pool
            if len(self.sources) > 1 or plan.cells_of_whole:
                size = min(size, CELLS_IN_ALL_POOLS // cells)
            if self.linked:
                size = min(size, LINKED_POOL)
            pools, fixed = _pools(
                self.sources, self.columns, Sampling(size, correlation=correlation)
            )
            order = AT_RANDOM
            if plan.even_years:
                order = _even_order(pools.shape[1], plan.runs, plan.years, plan.burn_in, plan.seed)
            yield Block(range(plan.runs), partial(Years, pools, fixed, order, self.apart))
            return
        width = self.columns.width - len(self.columns.limited)  # without those that events add
        size = min(plan.runs, max(1, CELLS_IN_A_BLOCK // (plan.years * width)))
        size = max(1, min(size, CELLS_IN_ALL_POOLS // (plan.years * cells)))
        if LANES < size < plan.runs:
            size -= size % LANES
        order = np.arange(size * plan.years, dtype=np.int32).reshape(plan.years, size).T.copy()

        def drawn(block: int) -> Years:
            sampling = Sampling(size * plan.years, plan.years, block, correlation)
            return Years(*_tabled(self.sources, self.columns, sampling), order, False)

        for block, first in enumerate(range(0, plan.runs, size), 1):
            yield Block(range(first, min(first + size, plan.runs)), partial(drawn, block))

    def _source(self, at: int) -> Source:
        site = self.plan.sites[at]
        lasting = tuple(
            (event.rates, event.factors[0])
            for event in self.plan.events
            if isinstance(event, ScaleRates) and event.advance_follows and at in event.sites
        )
        return Source(site.model, lasting, site.name if self.linked else "")

    @cached_property
    def columns(self) -> Columns:
        plan, classes = self.plan, range(len(self.model.cycle.classes))
        stayers, breeders = set[int](), set[int]()
        for source in self.sources:
            stayers.update(source.model.stayers)
            breeders.update(source.model.breeders)
        limited = [
            rate
            for event in plan.events
            if isinstance(event, ScaleRates) and not event.advance_follows
            for rate in event.rates
            if _could_pass_its_limit(rate, event)
        ]
        return Columns(
            classes=len(classes),
            stayers=tuple(sorted(stayers)),
            breeders=tuple(sorted(breeders)),
            with_maturity=any(site.allee for site in plan.sites),
            limited=tuple(dict.fromkeys(limited)),
        )


def cells_of(plan: Plan) -> int:
    """What its parts must size their pools by; 0 where one pool serves all its sites."""
    pools = Pools(plan)
    return pools.cells if len(pools.sources) > 1 else 0


def _could_pass_its_limit(rate: Rate, event: ScaleRates) -> bool:
    if rate.field == "interval":
        return min(event.factors) < 1
    return rate.field == "advance" or (rate.field != "eggs" and max(event.factors) > 1)


def _tabled(
    sources: tuple[Source, ...], columns: Columns, sampling: Sampling
) -> tuple[Array, Array]:
    """The pools, and the cells that they leave out: a lone pool ends with the last that varies."""
    from rpa.engine.filling import fill_pool  # the engine is slow to load

    def cells_from(source: Source) -> list[Array]:
        return columns.of(source.rates(sampling._replace(site=source.site)))

    first, width = cells_from(sources[0]), columns.width
    while len(sources) == 1 and width > 1 and len(first[width - 1]) == 1:
        width -= 1
    matrices = sampling.size if any(source.model.varies for source in sources) else 1
    pools = aligned((len(sources), matrices, width + -width % CELLS_IN_A_LINE), zeros=False)
    for pool, cells in zip(pools, chain([first], map(cells_from, sources[1:])), strict=True):
        fill_pool(pool, cells)
    return pools, np.array([cell[0] for cell in first])


_pools = remembered(1)(_tabled)


@remembered(2)
def _even_order(matrices: int, runs: int, years: int, burn_in: int, seed: int) -> Array:
    """After the burn-in, every matrix comes equally often, which removes most sampling error."""
    order: Array = np.resize(np.arange(matrices, dtype=np.int32), runs * (years - burn_in))
    np.random.default_rng(seed).shuffle(order)
    order = order.reshape(runs, years - burn_in)
    return np.concatenate([np.roll(order[:, -burn_in:], 1, axis=0), order], axis=1)
