"""Each analysis's optional settings, with the studies' defaults."""

from typing import Annotated, Any, Literal, Self, TypeAlias, TypeVar

from pydantic import AfterValidator, Field, model_validator

from rpa.schema.data_files import DataFile
from rpa.schema.dynamics import GrowthMeasure, Lambda
from rpa.schema.values import (
    FOLDED,
    ONE_OR_MORE,
    ByAge,
    Distribution,
    Invalid,
    Keys,
    Name,
    Names,
    Number,
    Positive,
    Sourced,
    Text,
    Title,
    Whole,
    chance,
)
from rpa.wording import Message

MOST_RUNS = 5_000_000
T = TypeVar("T")
Several: TypeAlias = Annotated[
    list[T],
    Field(min_length=1, max_length=12),
    ONE_OR_MORE,
    AfterValidator(lambda values: list(dict.fromkeys(values))),
]
Chance: TypeAlias = Annotated[Number, chance()]
Fraction: TypeAlias = Annotated[Chance, Field(gt=0, lt=1)]
Horizon: TypeAlias = Annotated[Whole, Field(ge=1, le=2000)]
Runs: TypeAlias = Annotated[Whole, Field(ge=100, le=MOST_RUNS)]
FewerRuns: TypeAlias = Annotated[Whole, Field(ge=100, le=200_000)]


class SimulationSettings(Sourced):
    seed: Annotated[Whole, Field(ge=0, lt=2**63)] = 1
    """The same seed gives the same numbers."""
    pool: Annotated[Whole, Field(ge=1000, le=500_000)] = 50_000
    """How many random matrices the years are picked from."""
    measure: GrowthMeasure = "stochastic"
    """The measure of λ that simulations calibrate to, where a calibration names none."""
    count: Annotated[Literal["adults", "adult_females", "past_first_year"], FOLDED] = "adults"
    """The unit of thresholds, population sizes and MVP."""


class AnalysisSettings(Sourced):
    scenarios: Names | None = Field(None, min_length=1)
    """Those to run when none is asked for."""


class ElasticitySettings(AnalysisSettings):
    runs: FewerRuns = 5000
    """How many random matrices to draw."""


class Repeated(Keys):
    cuts: Several[Fraction] = [0.05, 0.1, 0.2, 0.3, 0.5, 0.75]
    """The shares by which a rate is cut."""
    every: Several[Annotated[Whole, Field(ge=1, le=100)]] = [1, 2, 5, 10]
    """The years from one cut to the next."""
    rates: Names | None = None
    """By default, the survival of each stage and of all. An empty list turns it off."""
    years: Annotated[Whole, Field(ge=10, le=500)] = 100
    """How many to follow."""
    runs: FewerRuns = 1000
    """How many to simulate."""


class HarmSettings(AnalysisSettings):
    runs: FewerRuns = 5000
    """How many random matrices to draw."""
    targets: Several[Lambda] = [1.0]
    """The growth rates that recovery effort aims for."""
    declines: Several[Fraction] = [0.01, 0.03, 0.05]
    """The declines in mean λ that the papers' rule for one removal accepts."""
    removals: Several[Fraction] = [0.1, 0.25, 0.5]
    """The shares of a stage whose single removal is costed."""
    window: Annotated[Whole, Field(ge=1, le=50)] | None = None
    """By default 10 years or three generations, whichever is shorter."""
    repeated: Repeated = Repeated()
    """A cut every few years, simulated."""


class MvpSettings(AnalysisSettings):
    """The first value of each list makes the headline."""

    runs: Runs = 50_000
    """How many to simulate."""
    threshold: Several[Positive] = [50.0, 2.0]
    """A population is lost at this count or fewer."""
    catastrophe: Several[Chance] = [0.15, 0.1]
    """The chance of a catastrophe; by default per generation."""
    risk: Several[Fraction] = [0.01]
    """The accepted chance of being lost."""
    years: Several[Horizon] = [100]
    """The years within which that chance holds."""
    group: Name | None = None
    """With links, the group whose least total is found; by default the first that is linked."""


class Habitat(Sourced):
    water: Annotated[Literal["river", "lake"], FOLDED] = "river"
    """Which relation gives the area that one fish needs."""
    rule: (
        Annotated[Literal["survivors", "geometric_mean", "midyear", "stage_length", "peak"], FOLDED]
        | None
    ) = None
    """By default survivors, which charges for no eggs. The others are the papers' rules."""
    adults_per_ha: Positive | None = None
    """An observed density, used for adults in place of the allometry."""
    available_ha: Positive | None = None
    """The suitable habitat that there is, to set against the need."""
    other_needs: Annotated[list[Text], ONE_OR_MORE] = []
    """Needs besides area, in words, for the report."""


class MapvSettings(AnalysisSettings):
    adults: Positive | None = None
    """A given target, in place of the simulated MVP."""


class RecoverySettings(AnalysisSettings):
    runs: FewerRuns = 5000
    """How many to simulate."""
    years: Annotated[Whole, Field(ge=100, le=1000)] = 250
    """How many to follow."""
    catastrophe: Chance | None = None
    """By default the first of mvp."""
    threshold: Positive | None = None
    """By default the first of mvp."""
    adults: Positive | None = None
    """The target; by default the MVP."""
    strategies: dict[Name, dict[Name, Annotated[Number, Field(gt=-1, le=100)]]] | None = Field(
        None, max_length=24
    )
    """For each strategy, the rise in each group of rates: 0.2 is 20%."""


class ObservedAges(Sourced):
    f: Annotated[Number, Field(ge=0, le=10)] = 0.0
    """The fishing mortality that the sampled stock bears."""
    by_age: ByAge[Annotated[Number, Field(ge=0)]] | None = None
    """The spawners of each age."""
    data: DataFile = None
    """In place of by_age: a file that has their ages."""

    @model_validator(mode="after")
    def _one_origin(self) -> Self:
        self.one_of("by_age", "data")
        return self


class HarvestSettings(AnalysisSettings):
    max_f: Annotated[Number, Field(ge=0.1, le=10)] = 1.1
    """The largest fishing mortality to try."""
    f: Several[Annotated[Number, Field(ge=0, le=10)]] = [0.0, 0.25, 0.5, 1.0]
    """The fishing mortalities at which to show the age structure."""
    observed: dict[Name, ObservedAges] = {}
    """Samples of spawners' ages to test the model against."""


class Uncertainty(Sourced):
    """What is not known, as opposed to what varies from year to year."""

    inputs: dict[Name, Distribution] = Field({}, max_length=30)
    """For the dotted key of any number, the distribution of what it might be."""
    names: dict[Name, Title] = {}
    """Plain words for those keys."""
    draws: Literal[16, 32, 64, 128, 256, 512, 1024, 2048, 4096] = 64
    """More draws give surer intervals, and take longer."""
    runs: Runs = 5000
    """For each draw."""


class Published(Keys):
    """Figures from a study, and where to find what this program computes for them."""

    what: Text
    """The figure's name in the report."""
    find: Annotated[str, Field(pattern=r"^\w+\.\w+\.\w+$")]
    """command.table.column"""
    where: dict[str, Any] = {}
    """The values, by column, that pick the row of that table."""
    value: Number | None = None
    """The study's figure."""
    by: str | None = None
    """The column that tells several figures apart."""
    values: dict[str, Number] | None = None
    """In place of value: one figure for each value of the column named by `by`."""
    set: dict[str, Any] = {}
    """Changes to the file that put it on the study's footing."""
    reason: Text | None = None
    """Why the two differ."""

    @model_validator(mode="after")
    def _one_or_several(self) -> Self:
        self.one_of("value", "values")
        if (self.values is None) != (self.by is None):
            raise Invalid(Message("schema.errors.by_and_values"))
        return self
