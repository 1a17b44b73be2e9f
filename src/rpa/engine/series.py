"""The loops that fresh draws for every year of every run spend their time in."""

import math

from numpy import uintp as unsigned  # as an index, it spares a test for being negative

from rpa.core.arrays import Array
from rpa.engine.compiling import compiled


@compiled
def deal(deck: Array, first: int, stride: int, hand: Array) -> None:
    """Every card once, if the stride shares no factor with their number."""
    at = first
    for place in range(len(hand)):
        hand[unsigned(place)] = deck[unsigned(at)]
        at += stride
        at -= len(deck) if at >= len(deck) else 0


@compiled
def tie_years(scores: Array, correlation: float) -> None:
    """Independent normal scores, by year and run, become series with the same variance."""
    fresh = math.sqrt(1 - correlation**2)
    for year in range(1, len(scores)):
        before, now = scores[year - 1], scores[year]
        for run in range(len(now)):
            now[run] = correlation * before[run] + fresh * now[run]


@compiled
def interpolate(table: Array, widest: float, scores: Array, values: Array) -> None:
    """Each row of the table is a value and its rise to the next, from -widest to widest."""
    middle = (len(table) - 1) / 2
    steps = middle / widest
    for place in range(len(scores)):
        position = min(max(scores[unsigned(place)] * steps + middle, 0.0), 2 * middle)
        below = unsigned(int(position))
        values[unsigned(place)] = table[below, 0] + (position - int(position)) * table[below, 1]
