"""The tables of `rpa elasticity`."""

from typing import Any

from rpa.analyses.check.tables import GENERATION_TIME, GROWTH_ON_ITS_MEASURE, MEASURE
from rpa.core.findings import Findings
from rpa.core.tables import (
    CHANCE,
    ELASTICITY,
    FLAG,
    GROWTH,
    NUMBER,
    SCENARIO,
    SHARE,
    TEXT,
    Row,
    Table,
)

RATE = {"rate": TEXT("A vital rate or a group of them, such as survival.adult")}
KIND = {"kind": TEXT("stage for the survival of one stage; else group, rate or route")}
WHOSE = {
    "group": TEXT("With links, the group of populations"),
    "population": TEXT("With links, its name; total is the whole group"),
}
SHARE_DECLINING = {"share_declining": CHANCE("Of the random matrices, those with λ below 1")}

SUMMARY = Table(
    "summary",
    "The growth of each scenario",
    SCENARIO
    | GROWTH_ON_ITS_MEASURE
    | GENERATION_TIME
    | {
        "geometric_mean": GROWTH("Of the random matrices' λ"),
        "lambda_lower": GROWTH("Their 2.5% point"),
        "lambda_upper": GROWTH("Their 97.5% point"),
    }
    | SHARE_DECLINING
    | {"first_year_survival": NUMBER("From egg to age 1")}
    | MEASURE
    | WHOSE,
)
ELASTICITIES = Table(
    "elasticity",
    "The % change in λ for a 1% change in each rate",
    SCENARIO
    | RATE
    | {
        "elasticity": ELASTICITY("In the matrix of central rates"),
        "mean": ELASTICITY("Over the random matrices"),
        "lower": ELASTICITY("Their 2.5% point"),
        "upper": ELASTICITY("Their 97.5% point"),
    }
    | KIND
    | {"single": FLAG("Whether it is one rate of one class")}
    | WHOSE,
)
CLASSES = Table(
    "classes",
    "The eigenvectors of the central matrix",
    SCENARIO
    | {
        "class": TEXT("A class that the census counts"),
        "stable": SHARE("Its share of the stable distribution"),
        "reproductive_value": NUMBER("Of one fish, against one of the first class"),
    },
)
MATRIX = Table(
    "matrix",
    "The cells of the central matrix",
    SCENARIO
    | {
        "from": TEXT("The class left"),
        "to": TEXT("The class entered"),
        "value": NUMBER("The cell"),
        "sensitivity": NUMBER("Of λ to the cell"),
        "elasticity": ELASTICITY("Of λ to the cell"),
    },
)
DRIVERS = Table(
    "drivers",
    "The rates that explain the spread in λ",
    SCENARIO | RATE | {"explained": CHANCE("Its squared correlation with λ over the draws")},
)
ROLES = Table(
    "roles",
    "With links, what each population is to its group",
    SCENARIO
    | WHOSE
    | {
        "role": TEXT(
            "source, sink or balanced: by whether its λ alone is above 1, below it or at it"
        ),
        "lambda_alone": GROWTH("With no fish leaving or arriving"),
        "lambda_unaided": GROWTH("With fish leaving, and none arriving"),
        "stable": SHARE("Its share of the group's count, once that has settled"),
        "elasticity": ELASTICITY("Of the group's λ to all its rates together; these sum to 1"),
    },
)
TABLES = (SUMMARY, ELASTICITIES, ROLES, CLASSES, MATRIX, DRIVERS)


def of_the_whole(found: Findings, table: Table, **where: Any) -> list[Row]:
    """The rows of the species; with links, those of the first group's total."""
    rows = found.rows(table, **where)
    groups = {row["scenario"]: row.get("group") for row in reversed(rows)}
    whole = [row for row in rows if row.get("population", "total") == "total"]
    return [row for row in whole if row.get("group") == groups[row["scenario"]]]
