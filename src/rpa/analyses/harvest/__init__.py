"""What fishing does to a stock with a recruitment curve: its ages, its yield and its eggs."""

from rpa.analyses.declaring import Analysis, Series
from rpa.analyses.harvest.tables import TABLES, YIELD
from rpa.wording import Message

ANALYSIS = Analysis(
    __name__,
    Message("help.commands.harvest"),
    TABLES,
    series=Series(YIELD, "sustained_kg", ("scenario", "f"), (("listed", True),)),
    in_report=True,
)
