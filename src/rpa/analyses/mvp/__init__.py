"""The minimum viable population: the fewest fish whose risk of extinction is acceptable."""

from rpa.analyses.declaring import Analysis, Series
from rpa.analyses.mvp.tables import CASE, MVP, TABLES
from rpa.analyses.options import CATASTROPHE, RISK, THRESHOLD, YEARS
from rpa.wording import Message

ANALYSIS = Analysis(
    __name__,
    Message("help.commands.mvp"),
    TABLES,
    (THRESHOLD, CATASTROPHE, RISK, YEARS),
    series=Series(MVP, "mvp", tuple(CASE), beside=("mc_interval", "growth", "mvp_if_stable")),
    runs_key="mvp.runs",
    in_report=True,
    uses=("links",),
)
