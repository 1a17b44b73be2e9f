"""How much harm a population can bear, or how much help it needs."""

from rpa.analyses.declaring import Analysis, Series
from rpa.analyses.harm.tables import CHRONIC, TABLES
from rpa.wording import Message

ANALYSIS = Analysis(
    __name__,
    Message("help.commands.harm"),
    TABLES,
    series=Series(CHRONIC, "exact", ("scenario", "rate"), (("kind", "stage"),), ("lambda",)),
    runs_key="harm.runs",
    in_report=True,
)
