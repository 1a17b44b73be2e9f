"""Each named population through time, with and without events, and the action that is enough."""

from rpa.analyses.declaring import Analysis, Option, Series
from rpa.analyses.options import CATASTROPHE, THRESHOLD
from rpa.analyses.project.tables import PLACE, PROSPECTS, TABLES
from rpa.wording import Message

SOLVING = Message("help.panels.solving")
OPTIONS = (
    Option("years", int, "N", Message("help.options.project_years")),
    Option("threshold", float, "N", THRESHOLD.help),
    Option("catastrophe", float, "P", CATASTROPHE.help),
    Option("target", float, "N", Message("help.options.project_target")),
    Option("solve", str, "KEY", Message("help.options.project_solve"), panel=SOLVING),
    Option("until", str, "COLUMN=VALUE", Message("help.options.project_until"), panel=SOLVING),
    Option("between", str, "LOW,HIGH", Message("help.options.project_between"), panel=SOLVING),
    Option("population", str, "NAME", Message("help.options.project_population"), panel=SOLVING),
)
ANALYSIS = Analysis(
    __name__,
    Message("help.commands.project"),
    TABLES,
    OPTIONS,
    series=Series(
        PROSPECTS,
        "extinction_risk",
        tuple(PLACE),
        shown=(("leads", True),),
        beside=("success", "decline"),
    ),
    runs_key="project.runs",
    in_report=True,
    uses=("links", "events"),
)
