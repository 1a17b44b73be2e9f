"""The tables of `rpa project`."""

from rpa.analyses.mvp.tables import PER, UNIT
from rpa.core.tables import (
    CHANCE,
    FISH,
    FLAG,
    INDEX,
    NUMBER,
    PROSE,
    SCENARIO,
    SHARE,
    STATED,
    STATED_FISH,
    STATED_YEARS,
    TEXT,
    WHOLE,
    Kind,
    Table,
)

YEAR = Kind("whole number", style="d")  # a calendar year takes no thousands mark
WHO = {
    "group": TEXT("The group of populations"),
    "population": TEXT("Its name; total is the sum of a group of several"),
}
PLACE = SCENARIO | {"events": FLAG("Whether the file's events act")} | WHO

OUTLOOK = Table(
    "outlook",
    "Each population's count, year by year",
    PLACE
    | {
        "year": YEAR("From 0, the start; with project.start, the calendar year"),
        "median": FISH("Over the runs"),
        "mean": FISH("Over the runs"),
        "lower": FISH("Their 2.5% point"),
        "upper": FISH("Their 97.5% point"),
        "extinction_risk": CHANCE("The chance that it has been lost by that year"),
        "target_chance": CHANCE("The chance that it is at or above its target that year"),
        "step": STATED_YEARS("The years since the start"),
    },
)
PROSPECTS = Table(
    "prospects",
    "What becomes of each population",
    PLACE
    | {
        "extinction_risk": CHANCE("The chance that it is lost by the end"),
        "success": CHANCE("The chance that it is never lost, and ends at or above its target"),
        "years_to_target": STATED_YEARS("The median; empty if most runs never arrive"),
        "decline": CHANCE("The median share lost in three generations; negative for a rise"),
        "occupied": INDEX("For a total: the mean number above the threshold at the end"),
        "risk_if_independent": CHANCE("For a total, where links state no sharing: with none"),
        "leads": FLAG("Whether it is a total, or the only population of its group"),
    },
)
SOLVED = Table(
    "solved",
    "The value of a key at which a goal is just met",
    SCENARIO
    | {
        "key": TEXT("What was solved for"),
        "goal": TEXT("A column of prospects and its value, such as success=0.9"),
        "value": STATED("Empty where nothing in the range meets the goal"),
        "achieved": NUMBER("The column at that value; with none, the nearest that it came"),
        "lower": NUMBER("The lower end of the value's 95% Monte Carlo interval"),
        "upper": NUMBER("The upper end; either is empty where chance alone could remove it"),
        "bound": TEXT("least or most, for a value; all or none, for the whole range"),
        "searched_from": STATED("The lowest value tried"),
        "searched_to": STATED("The highest"),
        "column": TEXT("The goal's column"),
        "aim": STATED("The goal's value"),
    }
    | WHO,
)
PROJECTION = Table(
    "projection",
    "The settings of each scenario's projection",
    SCENARIO
    | {
        "years": STATED_YEARS("How many were followed"),
        "start": YEAR("The calendar year of the sizes"),
        "runs": WHOLE("How many were simulated"),
        "threshold": STATED_FISH("A population is lost at this count or fewer"),
        "catastrophe": SHARE("The chance of a catastrophe"),
    }
    | PER
    | UNIT
    | {
        "sustained": STATED_YEARS("The last years, whose geometric mean must reach the target"),
        "decline_years": STATED_YEARS("Those over which the decline is measured"),
        "correlation": NUMBER("Between the yearly rates of two populations"),
        "shared_catastrophes": SHARE("Those that strike a whole group together"),
        "linked": FLAG("Whether the file has links, or moves fish"),
    },
)
STARTS = Table(
    "starts",
    "Each population at the start",
    SCENARIO
    | WHO
    | {
        "size": FISH("The median of its count"),
        "capacity": FISH("The one in force; empty where there is none"),
        "target": FISH("Its own, the file's, or the MVP"),
    },
)
SCHEDULE = Table(
    "schedule",
    "What each event does, to each population that it touches",
    SCENARIO
    | {"event": TEXT("Its name"), "kind": TEXT("scale, remove, move or add")}
    | WHO
    | {
        "first": YEAR("The first year in which it acts"),
        "last": YEAR("The last"),
        "every": STATED_YEARS("It acts once in this many"),
        "what": PROSE("The event in words"),
    },
)
ROUTES = Table(
    "routes",
    "The ways by which fish pass between populations",
    SCENARIO
    | {
        "group": WHO["group"],
        "route": TEXT("The name of a dispersal route, or of a move"),
        "kind": TEXT("dispersal or move"),
        "from": TEXT("The population left"),
        "to": TEXT("The population entered"),
        "share": SHARE("For dispersal, the share of the stage that leaves each year"),
        "share_with_events": SHARE("The same in the last year, with barriers and fishways"),
        "what": PROSE("The route in words"),
    },
)
TABLES = (OUTLOOK, PROSPECTS, SOLVED, PROJECTION, STARTS, SCHEDULE, ROUTES)
