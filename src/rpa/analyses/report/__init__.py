"""Every analysis that applies to a species, as one result."""

from rpa.analyses.declaring import A_SPECIES, Analysis
from rpa.analyses.report.tables import TABLES

ANALYSIS = Analysis(
    __name__,
    "Run every analysis that applies, and write the report as HTML and Word.",
    TABLES,
    subject=A_SPECIES._replace(metavar="SPECIES…"),
)
