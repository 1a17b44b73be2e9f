"""The tables of `rpa fit`."""

from rpa.analyses.check.tables import LIFE_HISTORY, READING
from rpa.core.tables import FLAG, NUMBER, PRECISE, PROSE, TEXT, WHOLE, Table

MODEL = {"model": TEXT("The model that was fitted")}
GROUP = {"group": TEXT("The group of rows, or the block of the species file")}
FLAGGED = {"flag": TEXT("Why not to trust it")}
FIT = {"fit": WHOLE("The number of the fit")}

ESTIMATES = Table(
    "estimates",
    "Each parameter of each fit",
    MODEL
    | {
        "parameter": TEXT("Its name"),
        "estimate": PRECISE("Its value; lengths are in mm"),
        "se": NUMBER("Its standard error"),
        "lower": NUMBER("The lower end of its 95% interval"),
        "upper": NUMBER("The upper end"),
    }
    | GROUP
    | FLAGGED,
)
FITS = Table(
    "fits",
    "How well each model fits",
    FIT
    | MODEL
    | GROUP
    | {
        "x": TEXT("What it is fitted against"),
        "y": TEXT("What is fitted"),
        "n": WHOLE("The rows used"),
        "rss": NUMBER("The residual sum of squares"),
        "sigma": NUMBER("The residual standard deviation"),
        "r2": NUMBER("The share of variance explained"),
        "deviance": NUMBER("For a logistic or count regression"),
        "loglik": NUMBER("The log-likelihood"),
    }
    | FLAGGED
    | {"logged": FLAG("Whether it was fitted to the log of y")},
)
X, FITTED = {"x": NUMBER("As in the table fits")}, {"fitted": NUMBER("The model's value of y")}
POINTS = Table(
    "points",
    "The data of each fit",
    FIT | X | {"y": NUMBER("As observed")} | FITTED | {"residual": NUMBER("On the fit's scale")},
)
CURVES = Table("curves", "Each fitted curve", FIT | X | FITTED)
DROPPED = Table(
    "dropped",
    "Each row that a fit left out",
    MODEL | GROUP | {"line": WHOLE("Its line in the file"), "reason": PROSE("Why")},
)
TABLES = (ESTIMATES, FITS, POINTS, CURVES, DROPPED, READING, LIFE_HISTORY)
