"""Recovery strategies compared: by growth, time to extinction, risk and time to recovery."""

from rpa.analyses.declaring import Analysis, Option, Series
from rpa.analyses.options import ADULTS, pairs
from rpa.analyses.recovery.tables import RECOVERY, TABLES
from rpa.core.errors import brief
from rpa.wording import Message


def _strategies(texts: list[str]) -> dict[str, dict[str, str]]:
    example = "survival.adult=0.2"
    return {brief(text): pairs(text.split(","), "--strategy", example) for text in texts}


STRATEGY = Option(
    "strategies",
    str,
    "RATE=RISE,…",
    Message("help.options.recovery_strategies"),
    repeats=True,
    flags=("--strategy",),
    read=_strategies,
)
ANALYSIS = Analysis(
    __name__,
    Message("help.commands.recovery"),
    TABLES,
    (ADULTS, STRATEGY),
    series=Series(RECOVERY, "growth", ("scenario", "strategy")),
    runs_key="recovery.runs",
    in_report=True,
)
