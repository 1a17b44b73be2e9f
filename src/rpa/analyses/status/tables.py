"""The table of `rpa status`."""

from rpa.analyses.project.tables import PROSPECTS, WHO
from rpa.core.tables import CHANCE, FLAG, NUMBER, SCENARIO, SHARE, TEXT, YEARS, Table

CRITERIA = Table(
    "criteria",
    "Each total and population against the IUCN's limits, on which COSEWIC bases its own",
    SCENARIO
    | WHO
    | {
        "criterion": TEXT("A2, A3, C1, D1 or E"),
        "category": TEXT("endangered or threatened"),
        "value": NUMBER("For A2 and A3 a decline, for C1 and D1 the mature fish, for E a chance"),
        "limit": NUMBER("A decline or a chance meets it at or above this, and a size below it"),
        "met": FLAG("Whether the value meets it; empty where the data are lacking"),
        "chance": CHANCE(
            "That it is truly met, given the error in the size, the trend or the runs"
        ),
        "years": YEARS("The period"),
        "decline": SHARE("For C1, the decline over that period if the trend goes on"),
        "decline_limit": SHARE("For C1, the decline that it also needs"),
        "lacks": TEXT("What it lacks: trend, or fish for a decline from none"),
        "leads": PROSPECTS.columns["leads"],
    },
)
TABLES = (CRITERIA,)
