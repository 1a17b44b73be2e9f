"""Every analysis that applies to a species, as one result."""

from rpa.analyses.declaring import A_SPECIES, Analysis
from rpa.analyses.report.tables import TABLES
from rpa.wording import Message

ANALYSIS = Analysis(
    __name__,
    Message("help.commands.report"),
    TABLES,
    subject=A_SPECIES._replace(metavar="SPECIES…"),
)
