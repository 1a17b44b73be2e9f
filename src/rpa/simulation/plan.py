"""Everything that a simulation needs, as plain data. Every simulation runs from a plan.

An MVP is one site with no events. Repeated harm and recovery strategies are events.
"""

from dataclasses import dataclass
from typing import TypeAlias

from rpa.model.model import Model
from rpa.model.rates import Group

ByYear: TypeAlias = tuple[float, ...]  # from the first step on
ByClass: TypeAlias = tuple[float, ...]
CAP = "cap"  # as a site's curve: no crowding, but a count that cannot pass the capacity


@dataclass(frozen=True)
class Site:
    model: Model
    start: ByClass  # the fish in each class, for each one counted
    counted: ByClass  # the weight of each class in the count
    size: float = 1.0
    size_spread: tuple[float, float] = (0.0, 0.0)  # the SD of log size, below and above
    capacity: float | None = None
    curve: str | None = None
    b: float = 0.0  # crowding is b × eggs / capacity
    allee: float = 0.0
    name: str = ""


@dataclass(frozen=True)
class ScaleRates:
    name: str
    rates: Group
    factors: ByYear
    sites: tuple[int, ...] = (0,)
    # γ follows a survival that has changed for good. An occasional removal leaves it as it was.
    advance_follows: bool = False

    def __post_init__(self) -> None:
        if self.advance_follows and len(set(self.factors)) > 1:
            raise ValueError("γ can follow only a change that is the same every year")


@dataclass(frozen=True)
class ScaleCapacity:
    name: str
    factors: ByYear
    sites: tuple[int, ...]


@dataclass(frozen=True)
class ScaleRoute:
    name: str
    route: str
    factors: ByYear


@dataclass(frozen=True)
class Transfer:
    """A removal has no destination, an addition no source, and a move has both."""

    name: str
    source: int | None
    destination: int | None
    fish: ByYear
    classes: ByClass  # 1 where fish are taken from a class; for an addition, each one's share
    survival: float = 1.0


Event: TypeAlias = ScaleRates | ScaleCapacity | ScaleRoute | Transfer


@dataclass(frozen=True)
class Route:
    name: str
    source: int
    destination: int
    share: float
    classes: ByClass
    survival: float = 1.0


@dataclass(frozen=True)
class Links:
    correlation: float = 1.0
    shared_catastrophes: float = 1.0
    routes: tuple[Route, ...] = ()


@dataclass(frozen=True)
class Catastrophes:
    chances: tuple[float, ...] = (0.0,)  # yearly; several only where they merely multiply a run
    killed: float | str = 0.5  # a share, or beta
    instead: bool = False  # of the year's step


@dataclass(frozen=True)
class Plan:
    sites: tuple[Site, ...]
    runs: int
    checkpoints: tuple[int, ...]  # the years to record; the last one ends a run
    seed: int
    events: tuple[Event, ...] = ()
    links: Links = Links()
    catastrophes: Catastrophes = Catastrophes()
    whole_fish: bool = False
    burn_in: int = 0  # the years before growth is measured
    even_years: bool = False  # whether each matrix of the pool is used equally often
    # Where it is a part of a larger plan: about how many cells a year has in all that one's pools.
    # Pools are sized by it, so that all the parts live through the same years.
    cells_of_whole: int = 0

    @property
    def years(self) -> int:
        return self.checkpoints[-1]

    @property
    def size(self) -> float:
        return sum(site.size for site in self.sites)

    def route_shares(self, route: Route) -> list[float]:
        """The share that leaves in each year, with barriers and fishways."""
        shares = [route.share] * self.years
        for event in self.events:
            if isinstance(event, ScaleRoute) and event.route == route.name:
                shares = [share * by for share, by in zip(shares, event.factors, strict=True)]
        return shares


def for_good(name: str, rates: Group, factor: float, years: int) -> ScaleRates:
    """A lasting change at one site, which γ follows."""
    return ScaleRates(name, rates, (factor,) * years, advance_follows=True)
