"""How sure an answer is: over a grid of values, or over what the species file does not know."""

from rpa.analyses.declaring import Analysis, Option
from rpa.analyses.sweep.tables import TABLES
from rpa.analyses.sweep.varying import read_grid
from rpa.wording import Message

OPTIONS = (
    Option(
        "vary",
        str,
        "KEY=VALUES",
        Message("help.options.sweep_vary"),
        repeats=True,
        read=read_grid,
    ),
    Option("analysis", str, "NAME", Message("help.options.sweep_analysis")),
    Option("uncertainty", bool, "", Message("help.options.sweep_uncertainty")),
    Option("jobs", int, "N", Message("help.options.sweep_jobs")),
    Option("scheduler", str, "ADDRESS", Message("help.options.sweep_scheduler")),
)
ANALYSIS = Analysis(
    __name__,
    Message("help.commands.sweep"),
    TABLES,
    OPTIONS,
    in_report=True,
)
