"""Estimates from a data file, or from every data block of a species."""

from rpa.analyses import options
from rpa.analyses.declaring import Analysis, Option, Subject
from rpa.analyses.fit.tables import TABLES

MODELS = (
    "growth, length-weight, fecundity, maturity, catch-curve, survival, depletion, trend,"
    " beverton-holt, ricker or length-frequency. By default, all that the columns allow."
)
OPTIONS = (
    Option("model", str, "NAME", MODELS),
    options.HATCH_LENGTH,
    options.LINF,
    options.K,
    Option("t0", float, "AGE", "With --linf and --k, the growth curve that m0 needs."),
    Option("means", bool, "", "Fit growth to the mean at each age, weighted by its fish."),
    Option("dated", bool, "", "For growth, refine whole ages by the sampling date."),
    Option("scale", str, "log|raw", "The scale on which to fit weight or fecundity."),
    Option("ages", str, "FIRST-LAST", "The descending limb of a catch curve."),
    Option("hatch_day", int, "N", "The day of the year of hatching, for ageing by length."),
    Option("modes", int, "N", "The modes of a length frequency."),
    *options.DATA_FILE,
    Option(
        "by",
        str,
        "COLUMN",
        "Fit each group of rows on its own.",
        repeats=True,
        flags=("--by", "--group"),
        panel=options.READING,
    ),
)
ANALYSIS = Analysis(
    __name__,
    "Estimate growth, mortality and other rates from field data.",
    TABLES,
    OPTIONS,
    Subject("DATA|SPECIES", "A CSV, TSV, xlsx, xls or ods file; or a species.", takes_data=True),
    in_report=True,
)
