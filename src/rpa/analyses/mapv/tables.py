"""The tables of `rpa mapv`."""

from rpa.analyses.mvp.tables import CASE, LINKED, LOOSELY_STABLE, UNIT
from rpa.core.tables import AREA, FISH, FLAG, SCENARIO, TEXT, WHOLE, Table

MAPV = Table(
    "mapv",
    "The habitat that one population needs, for each target",
    CASE
    | {
        "stage": TEXT("A life stage, or total"),
        "number": FISH("Those that are charged for"),
        "area_m2": AREA("The suitable habitat that they need"),
        "lower_m2": AREA("At the lower end of the MVP's Monte Carlo interval"),
        "upper_m2": AREA("At the upper end"),
        "available_m2": AREA("All the habitat that the file states"),
        "enough": FLAG("Whether that would hold one such population; empty with no verdict"),
        "target": FISH("The MVP, or the adults that were given"),
    }
    | UNIT
    | LOOSELY_STABLE
    | {
        "area_if_stable_m2": AREA("For the MVP at a stochastic growth rate of 1"),
        "populations": WHOLE("How many share the available habitat, in the file's largest group"),
        "linked": LINKED["linked"],
    },
)
AREA_PER_FISH = Table(
    "area_per_fish",
    "The habitat that one fish of each class needs",
    SCENARIO
    | {
        "class": TEXT("Its name"),
        "stage": TEXT("Its life stage"),
        "area_m2": AREA("For one fish"),
        "rule": TEXT("Which length stands for the class"),
        "water": TEXT("river or lake"),
    },
)
TABLES = (MAPV, AREA_PER_FISH)
