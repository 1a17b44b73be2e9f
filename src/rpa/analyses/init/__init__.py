"""A first species file, from a data file or from a few life-history values."""

from rpa.analyses import options
from rpa.analyses.declaring import Analysis, Option, Subject
from rpa.wording import Message

OPTIONS = (
    Option("name", str, "TEXT", Message("help.options.init_name")),
    Option("out", str, "FILE", Message("help.options.init_out")),
    options.LINF,
    options.K,
    options.HATCH_LENGTH,
    Option("max_age", int, "N", Message("help.options.init_max_age")),
    Option("age_at_maturity", int, "N", Message("help.options.init_age_at_maturity")),
    Option("eggs", float, "N", Message("help.options.init_eggs")),
    Option("temperature", float, "°C", Message("help.options.init_temperature")),
    *options.DATA_FILE,
)
ANALYSIS = Analysis(
    __name__,
    Message("help.commands.init"),
    options=OPTIONS,
    subject=Subject("[DATA]", Message("help.subjects.init"), takes_data=True),
    replays=False,
)
