"""Which vital rates matter most to population growth."""

from rpa.analyses.declaring import Analysis, Option, Series, Subject
from rpa.analyses.elasticity.tables import ELASTICITIES, TABLES
from rpa.analyses.options import SHEET

BIRTHS = Option(
    "births", str, "FILE", "A matrix's birth terms; by default NAME.F.csv, if it is there."
)
ANALYSIS = Analysis(
    __name__,
    "Which life stages matter most to population growth.",
    TABLES,
    (BIRTHS, SHEET),
    Subject("SPECIES|MATRIX", "A species, or a matrix as CSV with a header of stage names.", True),
    Series(ELASTICITIES, "elasticity", ("scenario", "rate"), (("kind", "stage"),), ("lambda",)),
    runs_key="elasticity.runs",
    in_report=True,
)
