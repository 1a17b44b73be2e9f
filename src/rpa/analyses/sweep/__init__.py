"""How sure an answer is: over a grid of values, or over what the species file does not know."""

from rpa.analyses.declaring import Analysis, Option
from rpa.analyses.sweep.tables import TABLES
from rpa.analyses.sweep.varying import read_grid

OPTIONS = (
    Option(
        "vary",
        str,
        "KEY=VALUES",
        "A dotted key with a,b,c or first:last:step.",
        repeats=True,
        read=read_grid,
    ),
    Option("analysis", str, "NAME", "The command to run at each point; by default mvp."),
    Option("uncertainty", bool, "", "Draw what is not known, and rank it."),
    Option("jobs", int, "N", "Use this many local processes."),
    Option("scheduler", str, "ADDRESS", "Use this Dask cluster."),
)
ANALYSIS = Analysis(
    __name__,
    "How an answer moves with its inputs, and what to measure next.",
    TABLES,
    OPTIONS,
    in_report=True,
)
