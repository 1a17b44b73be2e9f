"""The tables of `rpa check`."""

from rpa.core.tables import GROWTH, MM, NUMBER, PROSE, SCENARIO, TEXT, WHOLE, YEARS, Table

GROWTH_ON_ITS_MEASURE = {"lambda": GROWTH("Population growth, on the scenario's measure")}
MEASURE = {
    "measure": TEXT("The measure of λ: deterministic, unless calibrate.measure names another"),
    "central_lambda": GROWTH("λ of the matrix of central rates"),
}
GENERATION_TIME = {"generation_time": YEARS("The mean age of the parents of a cohort's offspring")}

SCENARIOS = Table(
    "scenarios",
    "Each scenario, once calibrated",
    SCENARIO
    | GROWTH_ON_ITS_MEASURE
    | GENERATION_TIME
    | {
        "first_year_survival": NUMBER("From egg to age 1"),
        "m0_factor": NUMBER("What calibration multiplied all mortality by"),
        "census": TEXT("post_breeding or pre_breeding"),
        "description": TEXT("As the file gives it"),
    }
    | MEASURE,
)
LIFE_HISTORY = Table(
    "life_history",
    "The central rates of each class",
    SCENARIO
    | {
        "class": TEXT("An age or a named class, with its growth form"),
        "stage": TEXT("The life stage that it belongs to"),
        "parent": TEXT("The class that its fish come from"),
        "form": TEXT("Its growth form, where forms live apart"),
        "age": YEARS("The age at which it starts"),
        "duration": YEARS("How long it lasts"),
        "length": MM("At its start; in a class of several years, the mean of its two ends"),
        "survival": NUMBER("To the next year"),
        "enter": NUMBER("The yearly chance of reaching it from its parent"),
        "stay": NUMBER("The yearly chance of surviving and staying in it"),
        "maturity": NUMBER("The share that is mature"),
        "eggs": NUMBER("For each spawning female"),
        "daughters": NUMBER("Eggs for each fish of the class, a year"),
    },
)
SOURCES = Table(
    "sources",
    "Where the file says that its values come from",
    {
        "block": TEXT("The block's dotted key"),
        "source": PROSE("Its source"),
        "inferred": PROSE("What in it was worked out from a study's results"),
        "assumed": PROSE("What in it stands in for missing data"),
    },
)
PLAN = Table(
    "plan",
    "What a simulation of each scenario runs from",
    SCENARIO
    | {
        "command": TEXT("The command that runs this plan"),
        "step": WHOLE("The order of the rows"),
        "part": TEXT("runs, site, event, route, links or catastrophes"),
        "name": TEXT("Of the site, event or route"),
        "what": PROSE("That part of the plan, in words"),
    },
)
READING = Table(
    "reading",
    "How each data file was read",
    {
        "file": TEXT("The data file"),
        "kind": TEXT("column, code, unused (columns), filtered or dropped (rows), skipped (fits)"),
        "model": TEXT("The fit that dropped rows, or that was skipped"),
        "group": TEXT("The group of rows, or the block of the species file"),
        "column": TEXT("Its header"),
        "value": TEXT("A code in that column"),
        "meaning": TEXT("The role of the column, or the class of the code"),
        "unit": PROSE("The unit that the column was read in"),
        "rows": WHOLE("The rows that have a value or this code, or that were left out"),
        "why": PROSE("The reason"),
    },
)
TABLES = (SCENARIOS, LIFE_HISTORY, SOURCES, PLAN, READING)
