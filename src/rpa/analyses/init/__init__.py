"""A first species file, from a data file or from a few life-history values."""

from rpa.analyses import options
from rpa.analyses.declaring import Analysis, Option, Subject

OPTIONS = (
    Option("name", str, "TEXT", "The species' name."),
    Option("out", str, "FILE", "The .yaml file to write, or its folder."),
    options.LINF,
    options.K,
    options.HATCH_LENGTH,
    Option("max_age", int, "N", "The last age."),
    Option("age_at_maturity", int, "N", "The first adult age."),
    Option("eggs", float, "N", "The eggs of a newly mature female."),
    Option("temperature", float, "°C", "The yearly mean, for mortality."),
    *options.DATA_FILE,
)
ANALYSIS = Analysis(
    __name__,
    "Write a first species file, from a data file or from a few values.",
    options=OPTIONS,
    subject=Subject("[DATA]", "A file of fish, with ages and lengths.", takes_data=True),
    replays=False,
)
