"""The minimum area for population viability: the habitat that a viable population needs."""

from rpa.analyses.declaring import Analysis, Series
from rpa.analyses.mapv.tables import MAPV, TABLES
from rpa.analyses.mvp.tables import CASE
from rpa.analyses.options import ADULTS, CATASTROPHE, RISK, THRESHOLD, YEARS
from rpa.wording import Message

ANALYSIS = Analysis(
    __name__,
    Message("help.commands.mapv"),
    TABLES,
    (ADULTS, THRESHOLD, CATASTROPHE, RISK, YEARS),
    series=Series(MAPV, "area_m2", tuple(CASE), (("stage", "total"),), ("target",)),
    runs_key="mvp.runs",
    in_report=True,
    uses=("links",),
)
