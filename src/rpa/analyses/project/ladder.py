"""The values that a key may take, and those of them that a search looks at first."""

import math
import re
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from rpa.analyses.project.goal import Goal
from rpa.core.errors import InputError, UnknownKeyError, brief, suggest
from rpa.schema.changes import missing_entry, value_at
from rpa.schema.events import points_of
from rpa.schema.spec import Spec
from rpa.wording import Message

FISH = re.compile(r"events\..+\.(add|remove|move)|populations\..+\.(size|capacity)", re.IGNORECASE)
DOSE = re.compile(r"(?P<event>events\..+)\.(dose(\.[\d.]+)?|today)", re.IGNORECASE)
NUMBERS_OF_FISH = (0, *(4**power for power in range(16)))
MULTIPLES = (0, 0.5, 2, *(4.0**power for power in range(-4, 6)))
MOST_DOSES, HALVINGS = 12, 12
DIGITS, LEAST_SHARE_OF_RANGE = 4, 1e-9


class Ladder:
    def __init__(
        self, spec: Spec, scenario: str, goal: Goal, check: Callable[[float], object]
    ) -> None:
        """`check` raises the error that the file would have with a value."""
        self.goal, self.check, self.data = goal, check, spec.model_dump(by_alias=True)
        stated = _stated(self.data, goal.key, scenario)
        self.whole = type(stated) is int or bool(FISH.fullmatch(goal.key))
        self.stated: float = 1 if stated is None else stated
        self.wanted = sorted(self._wanted())
        self.rungs = [value for value in self.wanted if self._allows(value)]
        if not self.rungs:
            check(self.stated)  # which says why
            self.rungs = [self.stated]

    def rounded(self, value: float) -> float:
        if abs(value) < LEAST_SHARE_OF_RANGE * (self.rungs[-1] - self.rungs[0]) and not self.whole:
            return 0.0
        return self._short(value)

    def beyond_the_ends(self) -> Iterator[list[float]]:
        """At each end that a refused value cut short, the values that lead up to the limit."""
        below = [value for value in self.wanted if value < self.rungs[0]][-1:]
        above = [value for value in self.wanted if value > self.rungs[-1]][:1]
        for refused in below + above:
            allowed = [self.rungs[0] if refused < self.rungs[0] else self.rungs[-1]]
            for _ in range(HALVINGS):
                if (middle := self._short((allowed[-1] + refused) / 2)) in (allowed[-1], refused):
                    break
                if self._allows(middle):
                    allowed.append(middle)
                else:
                    refused = middle
            yield allowed[1:]

    def _short(self, value: float) -> float:
        return round(value) if self.whole else float(f"{value:.{DIGITS}g}")

    def _wanted(self) -> set[float]:
        values = {self._short(value) for value in self._usual()}
        if not self.goal.between:
            return values
        low, high = self.goal.between
        ends = [math.ceil(low), math.floor(high)] if self.whole else [low, high]
        if ends[0] > ends[1]:
            problem = Message("project.errors.no_whole_number", key=self.goal.key)
            raise InputError(problem, place="--between")
        for end in ends:
            self.check(end)
        return {value for value in values if low < value < high} | set(ends)

    def _usual(self) -> list[float]:
        """All that the key may take, over many orders of size."""
        key, stated = self.goal.key, self.stated
        if FISH.fullmatch(key):
            from_nothing = self.goal.column == "decline" and key.lower().endswith(".size")
            return [fish for fish in (stated, *NUMBERS_OF_FISH) if fish or not from_nothing]
        if (dose := DOSE.fullmatch(key)) and (
            response := value_at(self.data, f"{dose['event']}.response")
        ):
            return [0, stated, *_telling_doses(response)]
        usual = [stated, 1, *(multiple * (stated or 1) for multiple in MULTIPLES)]
        if self.whole:
            return usual + [stated + way * 2**power for way in (-1, 1) for power in range(8)]
        return usual + [-value for value in usual if stated < 0]

    def _allows(self, value: float) -> bool:
        try:
            self.check(value)
        except UnknownKeyError:
            raise
        except InputError:
            return False
        return True


def _stated(data: dict[str, Any], key: str, scenario: str) -> float | None:
    # Setting a key of a misspelt event would add an event, and solve for that one.
    if missing := missing_entry(data, key):
        block, name = missing
        where = {"block": block, "scenario": scenario}
        problem = Message("project.errors.no_such_entry", **where, name=brief(name))
        names = value_at(data, block)
        raise InputError(problem, suggest(name, names) if names else "", "--solve")
    stated: float | None = value_at(data, key)
    if stated is not None and type(stated) not in (int, float):
        error = "range_of_years" if key.lower().endswith(".years") else "not_a_number"
        problem = Message(f"project.errors.{error}", key=brief(key), value=brief(stated))
        raise InputError(problem, place="--solve")
    return stated


def _telling_doses(response: dict[str, float]) -> list[float]:
    """Across the curve, which is flat beyond them, and at its best and its worst."""
    doses, factors = points_of(response)
    across = np.linspace(0, len(doses) - 1, MOST_DOSES).round().astype(int)
    return [doses[at] for at in (*across, np.argmin(factors), np.argmax(factors))]
