"""The resolved species: every class and rate that the analyses will use, and its plan."""

from rpa.analyses.check.tables import TABLES
from rpa.analyses.declaring import Analysis

ANALYSIS = Analysis(
    __name__,
    "Validate a species file, print it as resolved, and draw its life cycle.",
    TABLES,
    in_report=True,
)
