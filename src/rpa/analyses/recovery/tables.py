"""The tables of `rpa recovery`."""

from rpa.analyses.mvp.tables import PER, QUESTION, UNIT
from rpa.core.tables import CHANCE, FISH, FLAG, GROWTH, SCENARIO, STATED_YEARS, TEXT, Table

STRATEGY = {"strategy": TEXT("Its name; the status quo comes first")}
QUANTILES = {
    "lower": 0.025,
    "lower_quartile": 0.25,
    "median": 0.5,
    "upper_quartile": 0.75,
    "upper": 0.975,
}

RECOVERY = Table(
    "recovery",
    "What each strategy does",
    SCENARIO
    | STRATEGY
    | {
        "geometric_mean": GROWTH("Of the random matrices' λ, as the papers give it"),
        "growth": GROWTH("The long-run growth, between catastrophes and with no crowding"),
        "years_to_extinction": STATED_YEARS("The median, from the target"),
        "extinction_risk": CHANCE("Within 100 years, from the target"),
        "years_to_recovery": STATED_YEARS("Until 95% of runs reach the target from a tenth of it"),
        "target": FISH("The MVP, or the adults that were given"),
        "threshold": QUESTION["threshold"],
        "catastrophe": QUESTION["catastrophe"],
        "years": STATED_YEARS("How many were simulated"),
    }
    | UNIT
    | PER
    | {
        "within_scope": FLAG("Whether each rise is within the plausible scope; empty if not known"),
        "contains_others": FLAG("Whether it does all that another strategy does, and more"),
    },
)
TRAJECTORIES = Table(
    "trajectories",
    "The runs that start at a tenth of the target",
    SCENARIO
    | STRATEGY
    | {"year": STATED_YEARS("From the start")}
    | {name: FISH(f"The {share:.1%} point of the runs") for name, share in QUANTILES.items()},
)
TABLES = (RECOVERY, TRAJECTORIES)
