"""The tables of `rpa harm`."""

from rpa.analyses.check.tables import GROWTH_ON_ITS_MEASURE, MEASURE
from rpa.analyses.elasticity.tables import KIND, RATE, SHARE_DECLINING
from rpa.core.tables import (
    CHANCE,
    CHANGE,
    FISH,
    FLAG,
    GROWTH,
    NUMBER,
    PROSE,
    SCENARIO,
    SHARE,
    STATED,
    STATED_YEARS,
    TEXT,
    YEARS,
    Table,
)

TREND = {"trend": TEXT("growing, stable or declining; unclear where two measures of λ disagree")}
STAGE = {"stage": TEXT("A life stage, or all")}
DECLINE = {"decline": STATED("The accepted decline in mean λ")}
CHANGES = {
    "lower": CHANGE("The 2.5% point of the first-order change, varying only the elasticity"),
    "upper": CHANGE("Its 97.5% point"),
    "exact": CHANGE("The change that really meets the target; empty where none does"),
    "own_lower": CHANGE("The 2.5% point of the first-order change, with each draw's own λ"),
    "own_upper": CHANGE("Its 97.5% point"),
}
EXACT_INTERVAL = {
    "exact_lower": CHANGE(
        "For a group: the 2.5% point of the exact change over the draws; at least −1"
    ),
    "exact_upper": CHANGE("Its 97.5% point; empty past a tenfold rise, or where no rise will do"),
    "lambda_at_limit": GROWTH("Where no change meets the target: λ after the largest one possible"),
}

SUMMARY = Table(
    "summary",
    "The growth that harm rests on",
    SCENARIO
    | GROWTH_ON_ITS_MEASURE
    | TREND
    | SHARE_DECLINING
    | {
        "window": STATED_YEARS("The window of the papers' rule for one removal"),
        "sparse": FLAG("Whether λ is that of a regulated stock with no crowding"),
    }
    | MEASURE
    | {"stochastic_lambda": GROWTH("The long-run growth of a scenario that is not calibrated")},
)
CHRONIC = Table(
    "chronic",
    "The lasting change in each rate that brings λ to 1. A cut is negative",
    SCENARIO
    | RATE
    | {"harm": CHANGE("To first order, as the papers give it")}
    | CHANGES
    | TREND
    | KIND
    | {"advice": PROSE("The exact change, in words")}
    | EXACT_INTERVAL,
)
EFFORT = Table(
    "effort",
    "The lasting rise in each rate that brings λ up to a target",
    SCENARIO
    | {"target": STATED("The λ aimed for")}
    | RATE
    | {"effort": CHANGE("To first order, as the papers give it")}
    | CHANGES
    | {
        "maximum_scope": CHANGE("The rise that takes the group's highest rate to its limit"),
        "plausible_scope": CHANGE("The least rise, in the group, to a rate's 97.5% point"),
    }
    | KIND
    | EXACT_INTERVAL,
)
REMOVAL_COST = Table(
    "removal_cost",
    "What one removal really costs",
    SCENARIO
    | STAGE
    | {
        "removal": SHARE("Of the stage, taken once, just before spawning"),
        "loss": CHANCE("Of the population's reproductive value"),
        "outcome": TEXT("regrown, for_good, none_allowed or unclear"),
        "years_to_regrow": YEARS("Under crowding, until the mean count is within 1% of unharmed"),
    },
)
TRANSIENT = Table(
    "transient",
    "The papers' rule for one removal in a window: for comparison with them, not advice",
    SCENARIO
    | STAGE
    | DECLINE
    | {
        "removal": CHANCE("At which the mean decline reaches the accepted one"),
        "precautionary": CHANCE("At which its 97.5% point does"),
        "permissive": CHANCE("At which its 2.5% point does"),
    },
)
TRANSIENT_CURVES = Table(
    "transient_curves",
    "The papers' decline in mean λ against the share removed",
    SCENARIO
    | STAGE
    | {
        "removal": SHARE("Of the stage"),
        "decline": NUMBER("The mean over the draws"),
        "lower": NUMBER("Their 2.5% point"),
        "upper": NUMBER("Their 97.5% point"),
    },
)
TRANSIENT_FISH = Table(
    "transient_fish",
    "The papers' rule in fish, for each population: not a quota",
    SCENARIO
    | {"population": TEXT("Its name")}
    | STAGE
    | DECLINE
    | {
        "number": FISH("In the stage"),
        "removal_fish": FISH("By the mean decline"),
        "precautionary_fish": FISH("By its 97.5% point"),
        "permissive_fish": FISH("By its 2.5% point"),
        "shortcut_fish": FISH("The decline × number × survival"),
    },
)
REPEATED = Table(
    "repeated",
    "A cut every few years, simulated",
    SCENARIO
    | RATE
    | {
        "cut": SHARE("Of the rate"),
        "every": STATED_YEARS("From one cut to the next"),
        "chance_of_decline": CHANCE("The runs that end below their start"),
        "relative_size": CHANCE("Under crowding: the long-run size, against the unharmed one"),
        "collapses": FLAG("Under crowding: whether next to nothing is left"),
    },
)
TABLES = (
    SUMMARY,
    CHRONIC,
    EFFORT,
    REMOVAL_COST,
    TRANSIENT,
    TRANSIENT_CURVES,
    TRANSIENT_FISH,
    REPEATED,
)
