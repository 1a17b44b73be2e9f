"""The blocks that say how a population behaves: calibration, density, noise and catastrophes."""

from typing import Annotated, Literal, Self, TypeAlias

from pydantic import Field, model_validator

from rpa.schema.blocks import Formula
from rpa.schema.data_files import DataFile
from rpa.schema.values import (
    FOLDED,
    KEYS,
    NUMBER,
    NUMBER_OR_KEYS,
    NUMBER_OR_WORD,
    WORD,
    ByAge,
    Invalid,
    Keys,
    Name,
    Number,
    Positive,
    Sourced,
    share_of,
)
from rpa.wording import Message

GrowthMeasure: TypeAlias = Annotated[
    Literal["deterministic", "geometric_mean", "stochastic"], FOLDED
]
Lambda: TypeAlias = Annotated[Number, Field(ge=0.01, le=100)]
Strength: TypeAlias = Annotated[Number, Field(ge=0, le=1)]
MortalityCv: TypeAlias = Annotated[Number, Field(ge=0, le=0.5)]


class Calibration(Sourced):
    lever: Annotated[Literal["first_year_survival", "m0", "none"], FOLDED] = "first_year_survival"
    """What is solved for. With none, even a simulation takes the rates as they stand."""
    target: Annotated[
        Annotated[Lambda, NUMBER] | Annotated[Literal["max", "trend"], FOLDED, WORD], NUMBER_OR_WORD
    ] = 1.0
    """A λ; max for max_growth; or trend, for that of the populations' counts."""
    measure: GrowthMeasure | None = None
    """By default deterministic for elasticity and harm, and simulation.measure for the rest."""
    keep: Name | None = None
    """In place of a lever and target: hold the lever where this other scenario solved it."""


class Recruits(Formula):
    """A stock-recruitment curve on total eggs, with the young counted during their first year."""

    alpha: Annotated[Number, share_of("alpha"), Field(gt=0)]
    """The young for each egg, with no crowding."""
    age: Annotated[Number, Field(gt=0, le=1)] = 1.0
    """The age in years at which they are counted."""
    mortality: Annotated[Number, Field(ge=0, le=50)] = 0.0
    """The yearly rate, from that age to age 1."""


class Density(Sourced):
    curve: Annotated[Literal["beverton_holt", "ricker", "ceiling"], FOLDED] | None = None
    """Beverton-Holt by default, where max_survival or recruits is given."""
    max_survival: Annotated[Number, share_of("survival"), Field(gt=0)] | None = None
    """First-year survival with no crowding. By default, the value that gives max_growth."""
    recruits: Recruits | None = None
    """In place of max_survival: the young of each egg, counted during their first year."""
    allee: Annotated[Number, Field(ge=0)] = 0.0
    """The number of mature fish at which fecundity is halved."""
    beta: Positive | None = None
    """For harvest: crowding per egg."""
    spawners: Positive | None = None
    """In place of beta: the spawners of the unfished stock."""
    removals: Annotated[list[Annotated[Number, Field(ge=0)]], Field(max_length=100)] | None = None
    """In place of spawners: the catches of a removal experiment."""
    data: DataFile = None
    """In place of recruits and beta: total eggs (stock) and fish of age 1 (recruits) to fit."""

    @model_validator(mode="after")
    def _one_of_each(self) -> Self:
        self.one_of("beta", "spawners", "removals", "data", needed=False)
        self.one_of("recruits", "data", needed=False)
        if self.data and self.curve == "ceiling":
            raise Invalid(Message("schema.errors.fitted_ceiling"))
        return self

    @property
    def regulation(self) -> str | None:
        """The recruitment curve in force, if any."""
        if self.curve:
            return self.curve
        return "beverton_holt" if self.max_survival or self.recruits or self.data else None


class Falling(Keys):
    neighbours: Strength
    """Between neighbouring ages; it falls as a power of the gap in age."""


Within: TypeAlias = Annotated[
    Annotated[Strength, NUMBER] | Annotated[Falling, KEYS], NUMBER_OR_KEYS
]


class Correlation(Keys):
    survival: Within = 0.0
    """Between the survival of any two ages in one year."""
    first_year: Annotated[Number, Field(ge=-1, le=1)] | None = None
    """Between first-year survival and later survival; by default as between the later ages."""
    fecundity: Within = 0.0
    """Between the eggs of any two ages in one year."""
    years: Annotated[Number, Field(ge=-0.99, le=0.99)] = 0.0
    """Between one year and the next."""

    @model_validator(mode="after")
    def _first_year_is_possible(self) -> Self:
        if isinstance(self.survival, float) and (self.first_year or 0) ** 2 > self.survival:
            raise Invalid(Message("schema.errors.first_year_tie", most=self.survival**0.5))
        return self


class Variation(Sourced):
    mortality_cv: Annotated[
        Annotated[MortalityCv, NUMBER] | Annotated[ByAge[MortalityCv], KEYS], NUMBER_OR_KEYS
    ] = 0.0
    """Year-to-year noise on instantaneous mortality: one value, or a table by age."""
    first_year_sdlog: Annotated[Number, Field(ge=0, le=3)] | None = None
    """The SD of log first-year survival. It takes the place of mortality_cv in that year."""
    correlation: Correlation = Correlation()
    """How good and bad years go together."""
    demographic: bool = False
    """Whole fish: binomial survival and Poisson recruits."""


class CatastrophesBlock(Sourced):
    size: Annotated[
        Annotated[Number, share_of("size"), Field(lt=1), NUMBER]
        | Annotated[Literal["beta"], FOLDED, WORD],
        NUMBER_OR_WORD,
    ] = 0.5
    """The share killed; beta draws it as 0.5 + 0.5 Beta(0.762, 1.5)."""
    timing: Annotated[Literal["after", "instead"], FOLDED] = "after"
    """After the year's step, or instead of it."""
    per: Annotated[Literal["generation", "generation_divided", "year"], FOLDED] = "generation"
    """What a stated chance p is per. generation_divided takes p / G as the yearly chance."""
    generation_time: Annotated[Number, Field(ge=1)] | None = None
    """In place of the model's own."""
