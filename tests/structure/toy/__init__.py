"""An analysis that exists only to show what a new one needs."""

from rpa.analyses.declaring import Analysis, Option, Series
from rpa.core.tables import FISH, SCENARIO, Table

SIZES = Table("sizes", "Where 100 fish would be", SCENARIO | {"fish": FISH("After some years")})
ANALYSIS = Analysis(
    __name__,
    "Where 100 fish would be.",
    (SIZES,),
    (Option("years", int, "N", "How long."),),
    series=Series(SIZES, "fish", ("scenario",)),
    in_report=True,
)
