"""Which vital rates matter most to population growth."""

from rpa.analyses.declaring import Analysis, Option, Series, Subject
from rpa.analyses.elasticity.tables import ELASTICITIES, TABLES
from rpa.analyses.options import SHEET
from rpa.wording import Message

BIRTHS = Option("births", str, "FILE", Message("help.options.elasticity_births"))
ANALYSIS = Analysis(
    __name__,
    Message("help.commands.elasticity"),
    TABLES,
    (BIRTHS, SHEET),
    Subject("SPECIES|MATRIX", Message("help.subjects.elasticity"), True),
    Series(ELASTICITIES, "elasticity", ("scenario", "rate"), (("kind", "stage"),), ("lambda",)),
    runs_key="elasticity.runs",
    in_report=True,
    uses=("links",),
)
