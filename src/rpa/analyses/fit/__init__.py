"""Estimates from a data file, or from every data block of a species."""

from rpa.analyses import options
from rpa.analyses.declaring import Analysis, Option, Subject
from rpa.analyses.fit.tables import TABLES
from rpa.wording import Message

OPTIONS = (
    Option("model", str, "NAME", Message("help.options.fit_model")),
    options.HATCH_LENGTH,
    options.LINF,
    options.K,
    Option("t0", float, "AGE", Message("help.options.fit_t0")),
    Option("means", bool, "", Message("help.options.fit_means")),
    Option("dated", bool, "", Message("help.options.fit_dated")),
    Option("scale", str, "log|raw", Message("help.options.fit_scale")),
    Option("ages", str, "FIRST-LAST", Message("help.options.fit_ages")),
    Option("hatch_day", int, "N", Message("help.options.fit_hatch_day")),
    Option("modes", int, "N", Message("help.options.fit_modes")),
    *options.DATA_FILE,
    Option(
        "by",
        str,
        "COLUMN",
        Message("help.options.fit_by"),
        repeats=True,
        flags=("--by", "--group"),
        panel=options.READING,
    ),
)
ANALYSIS = Analysis(
    __name__,
    Message("help.commands.fit"),
    TABLES,
    OPTIONS,
    Subject("DATA|SPECIES", Message("help.subjects.fit"), takes_data=True),
    in_report=True,
)
