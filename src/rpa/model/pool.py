"""Rates laid out for the engine: a row of non-zero cells for each random year."""

from collections.abc import Callable, Iterator
from functools import lru_cache

import numpy as np

from rpa.core.arrays import Array
from rpa.engine.inputs import Tree
from rpa.engine.projection import Block, growth, project
from rpa.model.model import Model
from rpa.model.rates import Rates

Adjustment = Callable[[Rates], Rates]
CELLS_IN_A_BLOCK = 2_000_000
PASSES, SERIES, BURN_IN = 40, 200, 200


def unchanged(rates: Rates) -> Rates:
    return rates


class Pool:
    """The years that a model's runs live through, after an optional change to its rates."""

    def __init__(self, model: Model, change: Adjustment = unchanged) -> None:
        self.model, self.change = model, change
        self.rates = change(model.pool)
        size = len(model.cycle.classes)
        self.stayers = [c for c in range(size) if self.rates.stay[c].any()]
        self.breeders = [c for c in range(size) if self.rates.births[c].any()]
        self.table = self._table(self.rates)

    def tree(self, counted: Array) -> Tree:
        cycle = self.model.cycle
        first_stay = len(cycle.classes) - 1
        stay_column = np.zeros(len(cycle.classes), np.uintp)
        stay_column[self.stayers] = first_stay + np.arange(len(self.stayers))
        return Tree(
            np.array([c.parent for c in cycle.classes], np.uintp),
            stay_column,
            np.array(self.breeders, np.uintp),
            first_stay + len(self.stayers),
            cycle.pre_breeding,
            counted,
        )

    @property
    def serial(self) -> bool:
        return bool(self.model.spec.variation.correlation.years) and self.rates.draws > 1

    def blocks(self, runs: int, years: int) -> Iterator[Block]:
        """One pool for all runs; or, where years are correlated, fresh draws for every year."""
        if not self.serial:
            yield Block(self.table, range(runs))
            return
        size = min(runs, max(1, CELLS_IN_A_BLOCK // (years * self.table.shape[1])))
        order = np.arange(size * years, dtype=np.int32).reshape(years, size).T.copy()
        for block, first in enumerate(range(0, runs, size)):
            table = self._table(self.change(self.model.series(size, years, block)))
            yield Block(table, range(first, min(first + size, runs)), order)

    def stochastic_growth(self) -> float:
        """The long-run growth without catastrophes or crowding.

        Every matrix of the pool is used equally often, which removes most of the sampling error.
        """
        model, seed = self.model, self.model.spec.simulation.seed
        years = BURN_IN + PASSES * model.spec.simulation.pool // SERIES
        runs = SERIES
        if self.serial:
            runs, years = -(-runs * years // 2000), 2000
            blocks = self.blocks(runs, years)
        else:
            order = _balanced(self.rates.draws, years - BURN_IN, seed)
            blocks = iter([Block(self.table, range(runs), order)])
        tree = self.tree(np.ones(len(model.stable)))
        start = model.stable / model.stable.sum()
        return growth(project(blocks, runs, tree, start, np.array([years]), seed, burn_in=BURN_IN))

    def factors(self, harm: Adjustment) -> Array:
        """What a cut to some rates does to each column; with γ held, the same in every year."""
        central = self.model.central.with_advance_held()
        before, after = self._table(central)[0], self._table(harm(central))[0]
        return np.divide(after, before, out=np.ones(len(before)), where=before > 0)

    def _table(self, rates: Rates) -> Array:
        rows = rates.enter[1:] + [rates.stay[c] for c in self.stayers]
        rows += [rates.births[c] for c in self.breeders]
        if self.model.spec.density.allee:
            rows += [rates.maturity[c] for c in self.breeders]
        table = np.empty((rates.draws, len(rows)))
        for at in range(0, rates.draws, 4096):  # a strip at a time stays in the cache
            for column, row in enumerate(rows):
                table[at : at + 4096, column] = row[at : at + 4096] if len(row) > 1 else row
        return table


@lru_cache(maxsize=2)
def _balanced(matrices: int, years: int, seed: int) -> Array:
    order: Array = (np.arange(SERIES * years) % matrices).astype(np.int32)
    np.random.default_rng(seed).shuffle(order)
    order = order.reshape(SERIES, years)
    return np.concatenate([np.roll(order, 1, axis=0)[:, -BURN_IN:], order], axis=1)
