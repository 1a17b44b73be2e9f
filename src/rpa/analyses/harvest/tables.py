"""The tables of `rpa harvest`."""

from rpa.core.tables import (
    FISH,
    FLAG,
    INDEX,
    KG,
    NUMBER,
    SCENARIO,
    SHARE,
    STATED,
    STATED_YEARS,
    TEXT,
    Table,
)

F = {"f": STATED("Fishing mortality, a year")}
STATE = {"state": TEXT("steady, cycles or collapses")}
AGE = {"age": STATED_YEARS("Of the spawners")}
SAMPLE = {"sample": TEXT("Its name in the file")}
MODEL_SHARE = {"share": SHARE("Of the model's spawners")}

YIELD = Table(
    "yield",
    "The stock at equilibrium against fishing mortality",
    SCENARIO
    | F
    | {
        "spawners": FISH("At equilibrium"),
        "first_year_kg": KG("The first year's catch from an unfished stock"),
        "sustained_kg": KG("The yearly catch at equilibrium"),
        "spr": INDEX("Lifetime eggs as a share of the unfished"),
    }
    | STATE
    | {"listed": FLAG("Whether harvest.f lists this F")},
)
AGES = Table(
    "ages",
    "The spawners' ages at equilibrium",
    SCENARIO | F | AGE | {"number": FISH("Of that age")} | MODEL_SHARE,
)
SUMMARY = Table(
    "summary",
    "Each stock, and its largest sustained yield",
    SCENARIO
    | {"curve": TEXT("The recruitment curve")}
    | STATE
    | {
        "beta": NUMBER("Crowding per egg"),
        "unfished_spawners": FISH("At equilibrium"),
        "f_max": NUMBER("The F of the largest yield; empty where that lies at an edge"),
        "largest_kg": KG("That yield, a year"),
        "max_f": STATED("The largest F tried"),
        "f_collapse": NUMBER("The least F tried at which the stock is lost"),
    },
)
SENSITIVITY = Table(
    "sensitivity",
    "The % change in each output for a 1% rise in a parameter",
    SCENARIO
    | {
        "output": TEXT("eggs, yoy, spawners or total"),
        "parameter": TEXT("The one that rises"),
        "sensitivity": NUMBER("The % change"),
    },
)
AGE_TEST = Table(
    "age_test",
    "The model against each sample of observed ages",
    SCENARIO
    | SAMPLE
    | F
    | {
        "n": STATED("The fish in the sample"),
        "ks_d": NUMBER("The Kolmogorov–Smirnov distance"),
        "p": NUMBER("Its p-value"),
        "r2": NUMBER("The squared correlation of observed and expected shares"),
    },
)
OBSERVED_AGES = Table(
    "observed_ages",
    "Observed ages beside the model's",
    SCENARIO | SAMPLE | AGE | {"observed": SHARE("Of the sample")} | MODEL_SHARE,
)
TABLES = (YIELD, AGES, SUMMARY, SENSITIVITY, AGE_TEST, OBSERVED_AGES)
