"""The resolved species: every class and rate that the analyses will use, and its plan."""

from rpa.analyses.check.tables import TABLES
from rpa.analyses.declaring import Analysis
from rpa.wording import Message

ANALYSIS = Analysis(
    __name__,
    Message("help.commands.check"),
    TABLES,
    in_report=True,
    uses=("links", "events"),
)
