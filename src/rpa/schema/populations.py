"""The real populations, the links between them, and how they are followed through time."""

from typing import Annotated, Any, Self, TypeAlias

from pydantic import Field, model_validator

from rpa.schema.data_files import DataFile
from rpa.schema.settings import AnalysisSettings, Chance, Fraction, Horizon, Runs
from rpa.schema.values import Invalid, Keys, Name, Number, Positive, Sourced, Whole, share_of
from rpa.wording import Message

TOTAL = "total"  # the name of a group's sum
MOST_ROUTES = 2500
Fish: TypeAlias = Annotated[Number, Field(ge=0)]
Arriving: TypeAlias = Annotated[Number, share_of("survival")]


class Trend(Keys):
    mu: Annotated[Number, Field(ge=-4, le=4)]
    """The mean yearly change in the log of its size."""
    se: Annotated[Number, Field(ge=0)] | None = None
    """The standard error of mu."""
    first_year: Whole | None = None
    """Of the counts that it was fitted to."""
    last_year: Whole | None = None
    """With first_year, it tells whether a past decline is extrapolated."""


class Population(Sourced):
    size: Fish
    """Now, in the unit of simulation.count."""
    lower: Positive | None = None
    """The lower end of an interval for size."""
    upper: Positive | None = None
    """Its upper end. With these, each run draws a size of its own."""
    level: Fraction = 0.95
    """Of the interval from lower to upper."""
    group: Name = "all"
    """Populations of one group are summed as its total."""
    capacity: Positive | None = None
    """Its carrying capacity, under density dependence."""
    available_ha: Positive | None = None
    """In place of capacity: its habitat."""
    target: Positive | None = None
    """In place of project.target."""
    set: dict[str, Any] = {}
    """Its own rates, by dotted key. They are set after the calibration, and not recalibrated."""
    counts: DataFile = None
    """A file of yearly counts, to fit its trend to."""
    trend: Trend | None = None
    """In place of counts."""

    @model_validator(mode="after")
    def _bounds_in_order(self) -> Self:
        self.one_of("counts", "trend", needed=False)
        if not (self.lower or self.size) <= self.size <= (self.upper or self.size):
            raise Invalid(Message("schema.errors.size_outside_bounds"))
        if self.upper and not self.size:
            raise Invalid(Message("events.errors.uncertain_and_empty"))
        return self


class Dispersal(Sourced):
    """One route."""

    from_: Name = Field(alias="from")
    """The population that the fish leave."""
    to: Name
    """The population that they enter, in the same group."""
    share: Annotated[Number, share_of("share")]
    """Of the fish in the stage, those that leave each year."""
    stage: Name | None = None
    """A stage, an age or a range of ages; by default all fish past their first year."""
    survival: Arriving = 1.0
    """The share of those that leave that arrive."""


class LinksBlock(Sourced):
    correlation: Annotated[Number, share_of("correlation")] | None = None
    """Between the yearly rates of any two populations of a group; by default 1."""
    shared_catastrophes: Annotated[Number, share_of("shared_catastrophes")] | None = None
    """The share of catastrophes that strike a whole group together; by default 1."""
    dispersal: dict[Name, Dispersal] = Field({}, max_length=MOST_ROUTES)
    """The routes by which fish change population each year, by name."""

    @property
    def states_sharing(self) -> bool:
        return self.correlation is not None or self.shared_catastrophes is not None

    @property
    def stated(self) -> bool:
        return self.states_sharing or bool(self.dispersal)


class ProjectSettings(AnalysisSettings):
    years: Horizon = 100
    """How many to follow."""
    runs: Runs = 10_000
    """How many to simulate."""
    start: Annotated[Whole, Field(ge=1000, le=3000)] | None = None
    """The calendar year of the sizes. Events then use calendar years."""
    threshold: Fish | None = None
    """By default the first of mvp."""
    catastrophe: Chance | None = None
    """By default the first of mvp."""
    target: Positive | None = None
    """By default the MVP; under density dependence, the MVP at a risk of 5%."""
    sustained: Horizon | None = None
    """The last years, whose geometric mean must reach the target; by default one generation."""

    @property
    def now(self) -> int:
        """The year of the sizes, as events count years."""
        return self.start or 0
