"""The IUCN's quantitative criteria, on which COSEWIC bases its own."""

from typing import NamedTuple

LONGEST_PERIOD = 100
LAST_PAIR = 2.0  # below it, a population is extinct


class Criterion(NamedTuple):
    name: str
    category: str
    limit: float  # a decline, a number of mature fish, or a chance of extinction
    generations: int = 0
    years: int = 0
    decline: float | None = None  # that a small population must also have

    def period(self, generation_time: float | None) -> float:
        """The longer of its generations and its years. Adults that never die take the longest."""
        generation = LONGEST_PERIOD if generation_time is None else generation_time
        return min(LONGEST_PERIOD, max(self.years, self.generations * generation))


CRITERIA = (
    Criterion("A2", "endangered", 0.5, generations=3, years=10),
    Criterion("A2", "threatened", 0.3, generations=3, years=10),
    Criterion("A3", "endangered", 0.5, generations=3, years=10),
    Criterion("A3", "threatened", 0.3, generations=3, years=10),
    Criterion("C1", "endangered", 2500, generations=2, years=5, decline=0.2),
    Criterion("C1", "threatened", 10_000, generations=3, years=10, decline=0.1),
    Criterion("D1", "endangered", 250),
    Criterion("D1", "threatened", 1000),
    Criterion("E", "endangered", 0.2, generations=5, years=20),
    Criterion("E", "threatened", 0.1, years=100),
)
