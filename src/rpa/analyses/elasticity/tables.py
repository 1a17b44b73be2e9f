"""The tables of `rpa elasticity`."""

from rpa.analyses.check.tables import GENERATION_TIME, GROWTH_ON_ITS_MEASURE, MEASURE
from rpa.core.tables import CHANCE, ELASTICITY, FLAG, GROWTH, NUMBER, SCENARIO, SHARE, TEXT, Table

RATE = {"rate": TEXT("A vital rate or a group of them, such as survival.adult")}
KIND = {"kind": TEXT("stage for the survival of one stage; else group or rate")}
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
    | MEASURE,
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
    | {"single": FLAG("Whether it is one rate of one class")},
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
TABLES = (SUMMARY, ELASTICITIES, CLASSES, MATRIX, DRIVERS)
