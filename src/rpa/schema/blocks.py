"""The blocks that describe the fish: each a table, a named formula or a data file to fit."""

from typing import Annotated, Literal, Self, TypeAlias

import numpy as np
from pydantic import Field, model_validator

from rpa.schema.data_files import DataFile
from rpa.schema.values import (
    FOLDED,
    NUMBER,
    NUMBER_OR_WORD,
    OLDEST,
    WORD,
    Amount,
    ByAge,
    Interval,
    Invalid,
    Keys,
    Name,
    Names,
    Number,
    Positive,
    Size,
    Sourced,
    Varying,
    Whole,
    central,
    share_of,
)
from rpa.wording import Message

Measure: TypeAlias = Annotated[Literal["total", "fork", "standard"], FOLDED]
Empirical: TypeAlias = Annotated[Literal["froese_binohlan", "froese_binohlan_ln"], FOLDED, WORD]
Years: TypeAlias = Annotated[Number, Field(ge=1, le=OLDEST), NUMBER]
Until: TypeAlias = Annotated[Literal["maturity", "longevity", "life"], FOLDED, WORD]
SurvivalRate: TypeAlias = Annotated[Varying, share_of("survival")]
MatureShare: TypeAlias = Annotated[Varying, share_of("maturity")]
UNLOGGED = ("b", "t0")  # fitted parameters whose error is not on the log scale


class LifeCycleBlock(Sourced):
    census: Annotated[Literal["post_breeding", "pre_breeding"], FOLDED] = Field(
        json_schema_extra={
            "enum": ["post-breeding", "pre-breeding", "post_breeding", "pre_breeding"]
        }
    )
    """Whether fish are counted just after spawning, with their eggs, or just before."""
    max_age: Annotated[Whole, Field(ge=1, le=OLDEST)] | None = None
    """The last age class."""
    durations: dict[Name, Annotated[Years | Until, NUMBER_OR_WORD]] | None = Field(
        None, min_length=2, max_length=50
    )
    """In place of max_age: classes in order from birth, with their years or what ends them."""
    stages: dict[Name, Names] = Field(max_length=50)
    """The ages or classes of each life stage. Simulations count the stage named adult."""
    timing: Annotated[Literal["approximate", "exact"], FOLDED] = "approximate"
    """With durations: exact runs each class as its ages, so that no fish skips a year."""
    longevity: Annotated[Years | Empirical, NUMBER_OR_WORD] | None = None
    """The greatest age, for a class that ends at longevity: years, or a regression's name."""
    branch_at: Name | None = None
    """The first age or class in which the growth forms live apart."""

    @model_validator(mode="after")
    def _ages_or_durations(self) -> Self:
        self.one_of("max_age", "durations")
        return self


class FitError(Keys):
    """The joint error of fitted parameters: of their logs, but for b and t0."""

    of: list[str]
    """The parameters, in the order of the matrix."""
    covariance: list[list[Number]]
    """Their covariance matrix, row by row."""


class Formula(Keys):
    error: FitError | None = None
    """The joint error of its parameters, from a fit. A data file fills this in."""

    @model_validator(mode="after")
    def _error_matches(self) -> Self:
        if self.error:
            names, rows = self.error.of, self.error.covariance
            known = {name for name, value in self if value is not None} - {"error"}
            square = len(rows) == len(names) and all(len(row) == len(names) for row in rows)
            if not (square and known.issuperset(names)):
                raise Invalid(Message("schema.errors.error_mismatch"))
            matrix = np.array(rows).reshape(len(names), len(names))
            if not names or np.linalg.eigvalsh(matrix)[0] < -1e-10 * np.diag(matrix).min():
                raise Invalid(Message("schema.errors.impossible_covariance"))
        return self


class GrowthCurve(Formula):
    linf: Size
    """The asymptotic length in mm."""
    k: Size
    """The growth coefficient, a year."""
    t0: Varying | None = None
    """The age at which the curve has no length."""
    hatch_length: Size | None = None
    """In place of t0: forces the curve through this length at age 0."""

    @model_validator(mode="after")
    def _one_anchor(self) -> Self:
        self.one_of("t0", "hatch_length")
        if self.hatch_length and central(self.hatch_length) >= central(self.linf):
            raise Invalid(Message("schema.errors.hatches_full_grown"))
        return self


class Lorenzen(Formula):
    m0: Size | None = None
    """Mortality at a length of 1 mm."""
    temperature: Size | None = None
    """In place of m0: the mean yearly temperature in °C."""
    oldest_age: Size | None = None
    """In place of m0: the greatest age reached, which gives the mortality of mature fish."""

    @model_validator(mode="after")
    def _one_origin(self) -> Self:
        self.one_of("m0", "temperature", "oldest_age")
        return self


class Power(Formula):
    """a × (length / at_length) ^ b"""

    a: Size
    """The coefficient."""
    b: Size
    """The exponent."""
    at_length: Positive = 1.0
    """The length in mm at which the value is a."""


class EggPower(Power):
    """a × (length / at_length) ^ b, or a × grams ^ b"""

    of: Annotated[Literal["length", "weight"], FOLDED] = "length"
    """What eggs are a power of. Weight comes from the weight block."""

    @model_validator(mode="after")
    def _no_length_on_weight(self) -> Self:
        if self.of == "weight" and self.at_length != 1:
            raise Invalid(Message("schema.errors.at_length_on_weight"))
        return self


class Logistic(Formula):
    l50: Size | None = None
    """The length in mm at which half are mature."""
    a50: Size | None = None
    """In place of l50: the age at which half are mature."""
    slope: Size
    """The rise in the log odds for each mm, or for each year."""

    @model_validator(mode="after")
    def _one_midpoint(self) -> Self:
        self.one_of("l50", "a50")
        return self


class Relation(Sourced):
    data: DataFile = None
    """A file of fish, to fit this block to."""
    length: Measure | None = None
    """The kind of length that this block gives or takes; by default that of growth, or total."""


class GrowthBlock(Relation):
    von_bertalanffy: GrowthCurve | None = None
    """The growth curve."""
    by_age: ByAge[Positive] | None = None
    """Beside a curve, it overrides the curve at the ages that it spans."""
    start_age: Annotated[Number, Field(ge=0, lt=1)] = 0.0
    """Where the first year starts, for a curve with no plausible length at age 0."""

    @model_validator(mode="after")
    def _one_origin(self) -> Self:
        self.one_of("von_bertalanffy", "data", needed=not self.by_age)
        return self


class SurvivalBlock(Relation):
    by_age: ByAge[SurvivalRate] | None = None
    """From age j-1 to age j. An entry overrides the formula at its age."""
    by_stage: dict[Name, SurvivalRate] | None = None
    """Yearly survival, by class of life_cycle.durations."""
    mortality_by_age: ByAge[Annotated[Number, Field(ge=0, le=50)]] | None = None
    """Instantaneous mortality from age j-1 to age j."""
    lorenzen: Lorenzen | None = None
    """Mortality that falls as fish grow: m0 / length."""

    @model_validator(mode="after")
    def _one_formula(self) -> Self:
        self.one_of("mortality_by_age", "lorenzen", "data", needed=False)
        return self


class FecundityBlock(Relation):
    by_age: ByAge[Amount] | None = None
    """Eggs per female. Ages before the first listed lay none."""
    by_stage: dict[Name, Amount] | None = None
    """Eggs per female, by class of life_cycle.durations."""
    power: EggPower | None = None
    """Eggs per female as a power of length or weight."""
    female_share: Annotated[Number, share_of("female_share"), Field(gt=0)] = 0.5
    """Of the young."""
    spawning_interval: Interval = 1.0
    """Years from one spawning to the next."""

    @model_validator(mode="after")
    def _one_formula(self) -> Self:
        self.one_of("power", "data", needed=False)
        return self


class MaturityBlock(Relation):
    by_age: ByAge[MatureShare] | None = None
    """The share that is mature at each age."""
    by_stage: dict[Name, MatureShare] | None = None
    """The share that is mature, by class of life_cycle.durations."""
    logistic: Logistic | None = None
    """A curve on length or on age."""
    at_age: Size | None = None
    """All mature at this age."""
    at_length: Annotated[Annotated[Positive, NUMBER] | Empirical, NUMBER_OR_WORD] | None = None
    """All mature at this length: mm, or the name of a regression on linf."""
    spawning_share: ByAge[Annotated[Number, share_of("spawning_share"), Field(gt=0)]] | None = None
    """The share of mature fish that spawn in a year, at ages where some skip."""

    @model_validator(mode="after")
    def _one_formula(self) -> Self:
        self.one_of("logistic", "at_age", "at_length", "data", needed=False)
        return self


class WeightBlock(Relation):
    """Grams."""

    by_age: ByAge[Positive] | None = None
    """Grams at each age."""
    power: Power | None = None
    """Grams as a power of length."""

    @model_validator(mode="after")
    def _one_origin(self) -> Self:
        self.one_of("by_age", "power", "data")
        return self


class Conversion(Sourced):
    """This length = slope × total length + intercept."""

    slope: Annotated[Number, Field(ge=0.5, le=1.1)]
    """Of this length against total length."""
    intercept: Annotated[Number, Field(ge=-50, le=50)] = 0.0
    """In mm."""


class Lengths(Keys):
    fork: Conversion | None = None
    """Fork length from total length."""
    standard: Conversion | None = None
    """Standard length from total length."""


class Form(Sourced):
    """A growth form. Its blocks replace the species' own."""

    share: Annotated[Number, share_of("share")] | None = None
    """Of the fish that reach the branch. One form may leave it out, and takes the rest."""
    growth: GrowthBlock | None = None
    """In place of the species' growth."""
    survival: SurvivalBlock | None = None
    """In place of the species' survival."""
    fecundity: FecundityBlock | None = None
    """In place of the species' fecundity."""
    maturity: MaturityBlock | None = None
    """In place of the species' maturity."""


class MaxGrowth(Sourced):
    rate: Annotated[Number, Field(gt=1, le=100)] | None = None
    """The fastest λ."""
    grams_at_maturity: Annotated[Number, Field(ge=0.1)] | None = None
    """In place of rate: the weight that it is predicted from."""
    cautious: bool = False
    """With grams_at_maturity: about the lowest fastest growth seen at that size, not the mean."""

    @model_validator(mode="after")
    def _one_origin(self) -> Self:
        self.one_of("rate", "grams_at_maturity")
        if self.cautious and self.rate:
            raise Invalid(Message("schema.errors.cautious_rate"))
        return self
