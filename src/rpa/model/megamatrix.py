"""λ and its elasticities for populations that exchange fish (Hunter and Caswell 2005).

A year is each population's own matrix, and then dispersal. Together they are one sparse matrix.
"""

from collections.abc import Sequence
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from scipy.sparse.linalg import splu

from rpa.core.arrays import Array
from rpa.model.rates import Rates, Rows

Sparse: TypeAlias = Any
FIELDS = ("survival", "advance", "eggs", "maturity", "interval")
TIED, JUST_ABOVE = 1e-9, 1e-11


class Flow(NamedTuple):
    source: int
    destination: int
    shares: Array  # of each class, those that leave
    survival: float


class Megamatrix:
    """Vectors are held by population, each over all its classes."""

    def __init__(self, rates: Sequence[Rates], flows: Sequence[Flow]) -> None:
        self.rates, self.flows = rates, flows
        self.ends = np.cumsum([len(own.cycle.classes) for own in rates])
        self.step = sparse.block_diag([_with_eggs(own) for own in rates], format="csr")
        self.dispersal = self._dispersal()
        self.matrix = sparse.csr_array(self.dispersal @ self.step)
        self.matrix.eliminate_zeros()
        _, labels = connected_components(self.matrix, connection="strong")
        order = np.argsort(labels, kind="stable")
        blocks = np.split(order, np.flatnonzero(np.diff(labels[order])) + 1)
        roots = [self._root_of(block) for block in blocks]
        self.growth = max(roots)
        leading = [
            b for b, root in zip(blocks, roots, strict=True) if root > self.growth * (1 - TIED)
        ]
        # Parts that grow alike and lead no fish to each other each hold an equal share of λ.
        self.tied = len(leading) > 1
        self.pairs = [
            self._vectors(block) for block in (leading if self.tied else [np.sort(order)])
        ]

    def weights(self) -> Array:
        """Each population's share of the elasticity of λ."""
        by_class = np.mean([stable * value for stable, value in self.pairs], axis=0)
        return np.array([part.sum() for part in self._parts(by_class)])

    def stable(self) -> list[Array] | None:
        """The fish of each population, once settled. Where parts are tied, the start decides it."""
        return None if self.tied else self._parts(self.pairs[0][0])

    def rate_elasticities(self) -> list[dict[str, Rows]]:
        """For each population, as `lotka.elasticities` gives them."""
        found = [{name: np.zeros(len(own.survival)) for name in FIELDS} for own in self.rates]
        for stable, value in self.pairs:
            before_dispersal = self.dispersal.T @ value
            parts = zip(self.rates, self._parts(stable), self._parts(before_dispersal), strict=True)
            for own, (rates, fish, worth) in zip(found, parts, strict=True):
                for name, row in _flows_of_value(rates, fish, worth).items() if fish.any() else ():
                    own[name] += row / (self.growth * len(self.pairs))
        return [{name: list(row[:, None]) for name, row in own.items()} for own in found]

    def flow_elasticities(self) -> Array:
        """To the share that takes each route: negative where fish are worth more at home."""
        found = np.zeros(len(self.flows))
        for stable, value in self.pairs:
            fish, worth = self._parts(self.step @ stable), self._parts(value)
            for at, flow in enumerate(self.flows):
                gain = flow.survival * worth[flow.destination] - worth[flow.source]
                found[at] += (flow.shares * fish[flow.source]) @ gain
        return found / (self.growth * len(self.pairs))

    def _parts(self, vector: Array) -> list[Array]:
        return np.split(vector, self.ends[:-1])

    def _dispersal(self) -> Sparse:
        places = self._parts(np.arange(self.ends[-1]))
        staying, cells = np.ones(self.ends[-1]), []
        for flow in self.flows:
            staying[places[flow.source]] -= flow.shares
            cells.append(
                (flow.shares * flow.survival, places[flow.destination], places[flow.source])
            )
        everywhere = np.arange(len(staying))
        cells.append((np.maximum(staying, 0), everywhere, everywhere))
        values, rows, columns = map(np.concatenate, zip(*cells, strict=True))
        return sparse.csr_array((values, (rows, columns)), shape=2 * (len(staying),))

    def _root_of(self, block: Array) -> float:
        """Noda's iteration, which closes in on λ from both sides, even if the block is periodic."""
        if len(block) == 1:
            return float(self.matrix[block[0], block[0]])
        matrix, vector = self.matrix[block][:, block], np.ones(len(block))
        for _ in range(200):
            ratios = matrix @ vector / vector
            if np.ptp(ratios) <= 2 * JUST_ABOVE * ratios.max():
                break
            vector = np.maximum(_shifted(matrix, ratios.max()).solve(vector), 1e-300)
            vector = np.maximum(vector / vector.max(), 1e-280)
        return float(ratios.max())

    def _vectors(self, block: Array) -> tuple[Array, Array]:
        """The stable numbers and the reproductive values, scaled so that their product is 1."""
        solver = _shifted(self.matrix[block][:, block], self.growth * (1 + JUST_ABOVE))
        stable, value = np.zeros((2, self.ends[-1]))
        for vector, side in ((stable, "N"), (value, "T")):
            own = np.ones(len(block))
            for _ in range(6):
                own = np.abs(solver.solve(own / own.max(), side))
            vector[block] = own / own.sum()
        return stable, value / (value @ stable)


def _shifted(matrix: Sparse, growth: float) -> Any:
    identity = sparse.identity(matrix.shape[0])
    return splu(sparse.csc_array(growth * (1 + JUST_ABOVE) * identity - matrix))


def _with_eggs(rates: Rates) -> Sparse:
    """A population's matrix, with an empty class for the eggs where the census counts none."""
    survival, births = rates.matrices()
    return sparse.csr_array(np.pad(survival + births, (int(rates.cycle.pre_breeding), 0)))


def _flows_of_value(rates: Rates, fish: Array, worth: Array) -> dict[str, Array]:
    """The reproductive value that passes through each rate in a year, with γ held fixed."""
    survival, advance, enter, stay, births = map(
        np.concatenate, (rates.survival, rates.advance, rates.enter, rates.stay, rates.births)
    )
    parents = np.array([each.parent for each in rates.cycle.classes])
    before, after = fish.copy(), worth.copy()  # of the year's survival
    if rates.cycle.pre_breeding:
        before[0] = births @ fish
    else:
        after += worth[0] * births
    entering = enter * before[parents]
    entering[0] = 0.0
    onward = np.bincount(parents, after * entering, len(parents))
    if rates.cycle.pre_breeding:
        born = births * fish * (onward[0] / before[0] if before[0] else 0.0)
    else:
        born = births * (entering + stay * before) * worth[0]
    return {
        "survival": onward + after * stay * before,
        "advance": onward - after * survival * advance * before,
        "eggs": born,
        "maturity": born,
        "interval": -born,
    }
