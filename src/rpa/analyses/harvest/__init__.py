"""What fishing does to a stock with a recruitment curve: its ages, its yield and its eggs."""

from rpa.analyses.declaring import Analysis, Series
from rpa.analyses.harvest.tables import TABLES, YIELD

ANALYSIS = Analysis(
    __name__,
    "Yield and age structure against fishing mortality.",
    TABLES,
    series=Series(YIELD, "sustained_kg", ("scenario", "f"), (("listed", True),)),
    in_report=True,
)
