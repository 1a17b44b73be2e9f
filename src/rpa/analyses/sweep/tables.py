"""The tables of `rpa sweep`."""

from rpa.analyses.mvp.tables import CASE, UNIT
from rpa.core.tables import FISH, FLAG, INDEX, NUMBER, PROSE, SCENARIO, TEXT, WHOLE, Kind, Table

ERROR = {"error": PROSE("Why it has no answer")}
QUANTITY = {"quantity": TEXT("lambda, harm, mvp or area_m2; or a column of another analysis")}

SWEEP = Table(
    "sweep",
    "Each point of the grid, or each draw of what is not known",
    ERROR,
    more="First each varied key, then the columns of the analysis's main table",
)
UNCERTAINTY = Table(
    "uncertainty",
    "What is not known, carried into each answer",
    QUANTITY
    | {
        "estimate": NUMBER("If the central values are right"),
        "median": NUMBER("Over the draws"),
        "lower": NUMBER("Their 2.5% point"),
        "upper": NUMBER("Their 97.5% point; empty where it has no limit"),
    },
    more="First the columns that say which answer it is",
)
AVERAGED = Table(
    "averaged",
    "The MVP that holds the risk on average over what is not known",
    CASE
    | {
        "mvp": FISH("That size"),
        "plain": FISH("The MVP if the central values are right"),
        "draws": WHOLE("How many succeeded"),
        "has_fits": FLAG("Whether the error of a fit is among the inputs"),
    }
    | UNIT,
)
RANKING = Table(
    "ranking",
    "Each input's share of the uncertainty, as Sobol indices",
    SCENARIO
    | QUANTITY
    | {
        "input": TEXT("Its dotted key"),
        "name": PROSE("The same, in words"),
        "first_order": INDEX("Its share on its own"),
        "total": INDEX("Its share with its interactions"),
        "lower": INDEX("The lower end of that share's 95% interval"),
        "upper": INDEX("The upper end"),
        "overwritten": FLAG("Whether calibration cancels it"),
    },
)
CHOICES = Table(
    "choices",
    "The MVP under other modelling choices, one at a time",
    SCENARIO
    | {
        "choice": PROSE("What is chosen"),
        "option": PROSE("How"),
        "mvp": FISH("The MVP"),
        "lower": FISH("The lower end of its 95% Monte Carlo interval"),
        "upper": FISH("The upper end"),
        "ratio": Kind("number", style="n2")("Against the file's own"),
    }
    | ERROR,
)
TABLES = (SWEEP, UNCERTAINTY, AVERAGED, RANKING, CHOICES)
