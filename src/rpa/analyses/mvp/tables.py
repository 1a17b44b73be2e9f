"""The tables of `rpa mvp`."""

from rpa.analyses.check.tables import GENERATION_TIME
from rpa.core.tables import (
    CHANCE,
    FISH,
    FLAG,
    GROWTH,
    NUMBER,
    SCENARIO,
    SHARE,
    STATED_FISH,
    STATED_YEARS,
    TEXT,
    WHOLE,
    YEARS,
    Table,
)

QUESTION = {
    "threshold": STATED_FISH("A run is lost at this count or fewer"),
    "catastrophe": SHARE("The chance of a catastrophe; by default per generation"),
    "years": STATED_YEARS("The horizon"),
    "risk": SHARE("The accepted risk"),
}
CASE = SCENARIO | QUESTION
UNIT = {"unit": TEXT("What is counted: adults, adult_females or past_first_year")}
PER = {"catastrophe_per": TEXT("What the chance of a catastrophe is per")}
LOOSELY_STABLE = {"loosely_stable": FLAG("Whether it is stable by other than its real growth")}
LINKED = {
    "group": TEXT("With links, the group whose total it is"),
    "linked": WHOLE("With links, how many populations share that total"),
}
FROM_CURVE = {"mvp_from_curve": FISH("Empty outside the sizes that were simulated")}

MVP = Table(
    "mvp",
    "The least viable size for each question",
    CASE
    | {
        "mvp": FISH("The least starting size whose risk is acceptable; empty where none is"),
        "lower": FISH("The lower end of its 95% Monte Carlo interval"),
        "upper": FISH("The upper end"),
        "growth": GROWTH("The growth that the runs really had, between catastrophes"),
        "mvp_if_stable": FISH("The MVP at a stochastic growth rate of 1"),
    }
    | UNIT
    | {"runs": WHOLE("How many were simulated")}
    | LINKED,
)
MODEL = Table(
    "model",
    "The simulated population",
    SCENARIO
    | {
        "curve": TEXT("The density dependence in force"),
        "b": NUMBER("Crowding is b × eggs / capacity"),
        "first_year_survival": NUMBER("Once calibrated; under crowding, its maximum"),
        "m0_factor": NUMBER("What calibration multiplied all mortality by"),
        "lambda": GROWTH("Of the simulation's central matrix"),
    }
    | GENERATION_TIME
    | {"uncrowded_growth": GROWTH("Under crowding, the long-run growth of a sparse population")}
    | PER
    | LOOSELY_STABLE
    | {"failure": TEXT("Why it has no capacity: collapses, cycles or declines")},
)
RISK_CURVE = Table(
    "risk_curve",
    "Risk against starting size",
    CASE
    | {
        "risk": SHARE("The simulated risk"),
        "size": FISH("At the start"),
        "runs": WHOLE("How many it rests on"),
    },
)
POWER_CURVE = Table(
    "power_curve",
    "The papers' curve, risk = a N^−b, for comparison with them",
    CASE
    | {
        "a": NUMBER("Its coefficient"),
        "b": NUMBER("Its exponent"),
        "knee": FISH("Where it falls at its mean slope between risks of 10% and 0.1%"),
        "knee_risk": CHANCE("The risk there"),
    }
    | FROM_CURVE,
)
LOGISTIC_CURVE = Table(
    "logistic_curve",
    "The later studies' regression of extinction on log10 K, for comparison with them",
    CASE
    | {"intercept": NUMBER("On the logit scale"), "slope": NUMBER("On the logit scale")}
    | FROM_CURVE,
)
POPULATIONS = Table(
    "populations",
    "The risk to each named population, on its own and with no events",
    CASE
    | {
        "population": TEXT("Its name"),
        "size": STATED_FISH("Its estimate"),
        "extinction_risk": CHANCE("At that size"),
        "risk_at_lower": CHANCE("At its lower bound"),
        "risk_at_upper": CHANCE("At its upper bound"),
        "threatened": FLAG("Whether the risk in 100 years is 10% or more; empty with no verdict"),
        "years_to_mvp": YEARS("A best case: at the fastest growth, with no catastrophes"),
        "risk_if_stable": CHANCE("At a stochastic growth rate of 1"),
    },
)
PERSISTENCE = Table(
    "persistence",
    "The chance that at least one population of a group persists",
    CASE
    | {
        "group": TEXT("Its name"),
        "populations": WHOLE("How many it has"),
        "persistence": CHANCE("If they share no bad years"),
        "extirpation": CHANCE("The chance that a catastrophe wipes one out"),
        "with_extirpation": CHANCE("Persistence, allowing for that"),
        "persistence_if_shared": CHANCE("If they share all their bad years"),
    },
)
STAGES = Table(
    "stages",
    "The fish in each stage at each MVP",
    CASE | {"stage": TEXT("A life stage"), "number": FISH("Of both sexes")},
)
RISK_OVER_TIME = Table(
    "risk_over_time",
    "Risk by year, starting at each MVP",
    CASE
    | {
        "size": FISH("At the start"),
        "year": STATED_YEARS("From the start"),
        "extinction_risk": CHANCE("By that year"),
    },
)
TABLES = (
    MVP,
    MODEL,
    RISK_CURVE,
    POWER_CURVE,
    LOGISTIC_CURVE,
    POPULATIONS,
    PERSISTENCE,
    STAGES,
    RISK_OVER_TIME,
)
