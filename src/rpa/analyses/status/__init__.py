"""A screen of each population against the quantitative criteria for a species at risk."""

from rpa.analyses.declaring import Analysis, Series
from rpa.analyses.status.tables import CRITERIA, TABLES
from rpa.wording import Message

ANALYSIS = Analysis(
    __name__,
    Message("help.commands.status"),
    TABLES,
    series=Series(
        CRITERIA,
        "value",
        ("scenario", "group", "population", "criterion", "category"),
        shown=(("leads", True), ("category", "threatened")),
        beside=("met",),
    ),
    runs_key="project.runs",
    in_report=True,
    uses=("links", "events"),
)
