"""Vital rates by class, and the non-zero cells of the matrix that follow from them."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from rpa.biology.fecundity import daughters
from rpa.biology.maturity import share_advancing
from rpa.core.arrays import ONE, ZERO, Array, Values
from rpa.model.life_cycle import LifeCycle

Rows: TypeAlias = list[Array]  # one for each class: a value for each draw, or one for all
LIMITS = {
    "survival": (0.0, 1.0),
    "maturity": (0.0, 1.0),
    "advance": (0.0, 1.0),
    "eggs": (0.0, np.inf),
    "interval": (1.0, np.inf),
}


class Rate(NamedTuple):
    """One vital rate of one class."""

    field: str  # of Rates
    at: int  # the class


Group: TypeAlias = tuple[Rate, ...]


@dataclass(frozen=True)
class Rates:
    cycle: LifeCycle
    survival: Rows
    years: Rows
    eggs: Rows
    maturity: Rows
    interval: Rows
    spawning_share: list[float]
    female_share: list[float]
    held: dict[int, Array] = field(default_factory=dict)  # γ, where it is not to follow survival
    # The rates that these were scaled from, whose cells they share in the classes left alone.
    origin: "Rates | None" = None
    changed: frozenset[int] = frozenset()

    @cached_property
    def lingers(self) -> list[bool]:
        """Whether fish can stay in each class from one year to the next."""
        return self.origin.lingers if self.origin else [years.max() > 1 for years in self.years]

    @cached_property
    def advance(self) -> Rows:
        """γ: the share of survivors that leave the class."""

        def of(c: int) -> Array:
            if c in self.held:
                return self.held[c]
            return share_advancing(self.survival[c], self.years[c]) if self.lingers[c] else ONE

        return self._by_class("advance", of)

    @cached_property
    def stay(self) -> Rows:
        def of(c: int) -> Array:
            return self.survival[c] * (1 - self.advance[c]) if self.lingers[c] else ZERO

        return self._by_class("stay", of)

    @cached_property
    def enter(self) -> Rows:
        """The chance of reaching each class from its parent. Class 0 is entered by birth."""

        def of(c: int) -> Array:
            parent, share = self.cycle.classes[c].parent, self.cycle.classes[c].share
            if self.advance[parent] is ONE and share == 1:
                return self.survival[parent]
            return self.survival[parent] * (self.advance[parent] * share)

        return self._by_class("enter", of, [fish.parent for fish in self.cycle.classes])

    @cached_property
    def births(self) -> Rows:
        def of(c: int) -> Array:
            if self.eggs[c] is ZERO:
                return ZERO
            female = self.female_share[c] * self.spawning_share[c]
            return daughters(self.eggs[c], female, self.maturity[c], self.interval[c])

        return self._by_class("births", of)

    def _by_class(
        self, name: str, of: Callable[[int], Array], rests_on: list[int] | None = None
    ) -> Rows:
        """`rests_on` is the class whose rates each row follows from, if not its own."""
        shared = getattr(self.origin, name, None)
        return [
            shared[c] if shared and source not in self.changed else of(c)
            for c, source in enumerate(rests_on or range(len(self.survival)))
        ]

    @cached_property
    def draws(self) -> int:
        return max(map(len, self.stay + self.enter + self.births))

    def of(self, group: Group) -> Rows:
        return [getattr(self, name)[c] for name, c in group]

    def scaled(self, group: Group, factor: Values) -> "Rates":
        return self.scaled_each(dict.fromkeys(group, factor))

    def scaled_groups(self, changes: Iterable[tuple[Group, float]]) -> "Rates":
        """A rate in several groups takes the product of their factors."""
        factors: dict[Rate, float] = {}
        for group, factor in changes:
            for rate in group:
                factors[rate] = factors.get(rate, 1.0) * factor
        return self.scaled_each(factors) if factors else self

    def scaled_each(self, factors: Mapping[Rate, Values]) -> "Rates":
        """With rates multiplied; no share goes above 1, and no interval below a year."""
        new: dict[str, Any] = {name: list(getattr(self, name)) for name in LIMITS}
        new["advance"] = dict(self.held)
        for (name, c), factor in factors.items():
            new[name][c] = np.clip(getattr(self, name)[c] * factor, *LIMITS[name])
        changed = frozenset(rate.at for rate in factors)
        return replace(self, held=new.pop("advance"), origin=self, changed=changed, **new)

    def tiled(self, times: int) -> "Rates":
        """With its draws repeated, so that several changes can be tried at once."""
        fields = ("survival", "years", "eggs", "maturity", "interval")
        repeated: dict[str, Any] = {
            name: [np.tile(row, times) if len(row) > 1 else row for row in getattr(self, name)]
            for name in fields
        }
        return replace(self, origin=None, **repeated)

    def with_advance_held(self) -> "Rates":
        return replace(self, held=dict(enumerate(self.advance)), origin=self, changed=frozenset())

    def matrices(self) -> tuple[Array, Array]:
        """The survival and the birth matrix of central rates, for the censused classes."""
        size = len(self.cycle.classes)
        moves, spawning = np.diag([stay[0] for stay in self.stay]), np.zeros((size, size))
        for c in range(1, size):
            moves[c, self.cycle.classes[c].parent] = self.enter[c][0]
            spawning[0, c] = self.births[c][0]
        if self.cycle.pre_breeding:
            return moves[1:, 1:], (moves @ spawning)[1:, 1:]
        return moves, spawning @ moves
