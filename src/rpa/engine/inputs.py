"""The arrays that the engine takes and gives.

Runs advance side by side, one in each lane, so that the processor's vector units can be used. A
class of fish, or a cell of the year's matrix, is thus a row with one value for each lane.
"""

from enum import IntEnum
from typing import NamedTuple

from rpa.core.arrays import Array

LANES = 32
CELLS_IN_A_LINE = 8  # of the processor's cache
NONE = -1  # in place of a column, a site or a set of factors


class Crowding(IntEnum):
    NONE = 0
    BEVERTON_HOLT = 1
    RICKER = 2
    CEILING = 3  # on eggs
    CAP = 4  # on the count itself, for a population that does not rebound


class Layout(NamedTuple):
    """Where the non-zero cells of a matrix stand in its row of a pool. Class 0 is the eggs.

    Column c-1 is the chance of entering class c from its parent.
    """

    parent: Array  # by class
    stay_column: Array  # by class; NONE where no fish stays
    breeders: Array
    births_column: int  # of the first breeder
    maturity_column: int  # of the first breeder; NONE unless there is an Allee effect
    spawns_first: bool  # a pre-breeding census


class Years(NamedTuple):
    """The random matrices that a batch of runs lives through."""

    pools: Array  # by pool, matrix and column, with each matrix on whole lines of cache
    fixed: Array  # by column: the value in every matrix, of those that the pools stop short of
    order: Array  # the matrix of each run and year; empty where it is picked at random
    apart: bool  # whether each site picks its own


class Sites(NamedTuple):
    """Each field has one entry for each site."""

    pool: Array
    key: Array  # of its own random numbers
    start: Array  # the fish in each class, for each one counted
    counted: Array  # the weight of each class in the count
    size: Array  # the median
    spread: Array  # the SD of log size: below the median, and above it
    crowding: Array
    beta: Array  # crowding per egg; under a cap, 1 / capacity
    allee: Array
    capacity_factor: Array  # by year
    factor_set: Array  # by year: the row of Scaling.factors in force, or NONE
    whole_fish: bool


class Scaling(NamedTuple):
    """The rates that events scale. A rate multiplies some columns of the year's matrix."""

    factors: Array  # by set and rate
    columns: Array  # by rate, padded with NONE
    limit_column: Array  # by rate: the column that holds the largest factor possible, or NONE
    stay_column: Array  # by rate: for γ, the column that falls as it rises; else NONE


class Transfers(NamedTuple):
    """Fish that leave a site, enter one, or both. Each field has one entry for each transfer."""

    source: Array
    destination: Array
    amount: Array  # by year: a number of fish, or for a route the share that leaves
    survival: Array
    classes: Array  # by class: 1 where fish are taken from it, or its share of added fish
    key: Array  # of its own random numbers


class Strikes(NamedTuple):
    chances: Array  # of a catastrophe each year; several only where they merely multiply a run
    spared: Array  # evenly spaced quantiles of the share that survives
    instead: bool  # of the year's step
    shared: float  # the share of catastrophes that strike all sites together


class Schedule(NamedTuple):
    seed: int
    checkpoints: Array  # the years to record, from 0 for the start; the last one ends a run
    burn_in: int  # the years before growth is measured
    unit: float  # the count that ratios refer to


class Paths(NamedTuple):
    """What the runs did. Ratios are of the total count, by catastrophe chance, checkpoint, run."""

    lowest: Array  # ratio so far
    ratios: Array  # empty unless asked for
    counts: Array  # by site, checkpoint and run; empty unless asked for
    log_growth: Array  # by run, after the burn-in and without catastrophes
    years_grown: Array


class Dice(NamedTuple):
    """A draw of whole fish in each lane."""

    keys: Array
    trials: Array
    chances: Array
    drawn: Array


class Workspace(NamedTuple):
    """The kernels allocate nothing, so each call is lent these. The last axis is the lanes."""

    fish: Array  # by site and class
    arriving: Array  # by site and class
    staying: Array  # by site and class, with no lanes: the share that no route has drawn on yet
    held: Array  # by class: the fish before a step that a catastrophe replaces
    unplaced: Array  # by class: the chance of the fates not yet drawn
    dice: Dice
    cells: Array  # by column
    rows: Array  # the matrix in use, and the next
    keys: Array  # by source of chance
    luck: Array
    spared: Array
    counts: Array
    total: Array
    log_growth: Array
    years_grown: Array
    log_factor: Array  # by catastrophe chance
    factor: Array
    lowest: Array
