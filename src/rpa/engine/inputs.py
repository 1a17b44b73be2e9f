"""The arrays that the engine takes and gives."""

from typing import NamedTuple

from rpa.core.arrays import Array


class Tree(NamedTuple):
    """Where the non-zero cells stand in a row of the pool. Class 0 is the eggs.

    Column c-1 is the chance of entering class c from its parent. Then come the chances of
    staying, the daughters of each breeder and, for an Allee effect, each breeder's share mature.
    """

    parent: Array
    stay_column: Array  # by class; 0 where no fish stays
    breeders: Array
    births_column: int
    spawns_first: bool  # a pre-breeding census
    counted: Array  # the weight of each class in the count


class Catastrophes(NamedTuple):
    chances: Array  # yearly; several only where they merely multiply a run
    spared: Array  # evenly spaced quantiles of the share that survives
    instead: bool


class Feedback(NamedTuple):
    """How rates depend on numbers."""

    curve: int  # 0 for none, else one more than its place in biology.recruitment.CURVES
    beta: float
    allee: float


class Harm(NamedTuple):
    every: int  # years, starting with the first; 0 for never
    factors: Array  # on each column of the pool


class Paths(NamedTuple):
    """The count as a ratio to its start, by catastrophe chance, checkpoint and run."""

    lowest: Array
    sizes: Array  # empty unless asked for
    log_growth: Array  # by run, after the burn-in and without catastrophes
    years_grown: Array
