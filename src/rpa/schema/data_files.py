"""How a species file points to a data file, and says how to read and fit it."""

from typing import Annotated, Literal, TypeAlias

from pydantic import Field, model_validator

from rpa.schema.values import (
    FOLDED,
    Keys,
    Name,
    Names,
    Positive,
    Whole,
)


class Directions(Keys):
    """How to read a data file."""

    sheet: Name | None = None
    """Of a workbook."""
    encoding: Name | None = None
    """Of a text file, such as cp1252, where the guess is wrong."""
    layout: Annotated[str, Field(min_length=1, max_length=1000)] | None = None
    """A YAML file of your own headers and codes."""
    columns: dict[str, Name] = {}
    """The column of a role, where its header does not tell."""
    where: Names = []
    """Conditions on rows, such as lake=Harrison or age>=2."""
    decimal: Annotated[Literal["point", "comma"], FOLDED] | None = None
    """The decimal mark, where the file does not show it."""
    unit: Annotated[Literal["mm", "cm", "in"], FOLDED] | None = None
    """Of the lengths, where their header gives none."""
    weight_unit: Annotated[Literal["mg", "g", "kg", "oz", "lb"], FOLDED] | None = None
    """Of the weights, where their header gives none."""
    missing: Names = []
    """Codes for a missing value, in any column or as ROLE=CODE."""
    as_is: bool = False
    """Keep values that look like codes, and go on where the fish seem implausible."""
    pool: bool = False
    """Accept several species, or columns headed by years, as one sample."""
    mature: Names = []
    """The values that mean mature."""
    immature: Names = []
    """The values that mean immature."""
    female: Names = []
    """The values that mean female."""

    def missing_codes(self, role: str) -> list[str]:
        """Those given for every column, and those given as ROLE=CODE for this one."""
        pairs = (entry.rpartition("=") for entry in self.missing)
        return [code.strip() for own, _, code in pairs if own.strip().lower() in ("", role)]


class Data(Directions):
    """A file to fit, and how to read and fit it."""

    file: Annotated[str, Field(min_length=1, max_length=1000)]
    """Its path, from the species file's folder."""
    hatch_length: Positive | None = None
    """Forces a growth curve through this length in mm at age 0."""
    linf: Positive | None = None
    """Fixes a growth curve's asymptotic length, in mm."""
    means: bool = False
    """Fit growth to the mean at each age, weighted by its fish."""
    dated: bool = False
    """Add to whole ages the part of the year between hatch_day and the sampling date."""
    scale: Annotated[Literal["log", "raw"], FOLDED] = "log"
    """On which to fit weight or eggs."""
    ages: Name | None = None
    """The descending limb of a catch curve, such as 2-6; by default from the commonest age on."""
    regression: bool = False
    """Take m0 from the regression of log catches, and not from the count regression."""
    weighted: bool = False
    """Take m0 from the weighted regression of log catches."""
    hatch_day: Annotated[Whole, Field(ge=1, le=366)] = 152
    """The day of the year of hatching. Ages go up on 1 January."""

    @model_validator(mode="before")
    @classmethod
    def _just_a_path(cls, given: object) -> object:
        return {"file": given} if isinstance(given, str) else given


DataFile: TypeAlias = Annotated[
    Data | None, Field(json_schema_extra={"anyOf": [{"type": ["string", "object", "null"]}]})
]
