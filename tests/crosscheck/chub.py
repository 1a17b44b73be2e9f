"""An invented chub, written in each of the ways that a species file allows."""

from copy import deepcopy

CENSUSES = ["post-breeding", "pre-breeding"]
CLASSES = ["ages", "stages", "exact_stages"]
CURVES = [None, "beverton_holt", "ricker", "ceiling"]
# About 150 adults in each unit: few enough for the Allee effect and chance deaths to matter.
SIZES = {"adults": 150, "adult_females": 60, "past_first_year": 550}
SPREADS = ["mean_sd", "median_sdlog", "uniform"]

# As written, it grows about 2% a year, and its generation is about four years.
FIRST_YEAR, JUVENILE, ADULT, EGGS = 0.016, 0.5, 0.62, 400


def varying(centre, noise, cv):
    """A table's entry. Noise that is stated under `variation` leaves it a plain number."""
    return {
        "mean_sd": {"mean": centre, "sd": cv * centre},
        "median_sdlog": {"median": centre, "sdlog": cv},
        "uniform": {"uniform": [centre * (1 - 1.7 * cv), centre * (1 + 1.7 * cv)]},
    }.get(noise, centre)


def chub(census="post-breeding", classes="ages", first_year=None, later=None, eggs=None, **blocks):
    """`first_year`, `later` and `eggs` name the kind of noise on those rates."""
    yoy = varying(FIRST_YEAR, first_year, 0.5)
    juvenile, adult = varying(JUVENILE, later, 0.25), varying(ADULT, later, 0.25)
    laid = varying(EGGS, eggs, 0.5)
    if classes == "ages":
        cycle = {"max_age": 6, "stages": {"yoy": 0, "juvenile": "1-2", "adult": "3-6"}}
        table, adults = "by_age", "3-6"
        survival = {"1": yoy, "2-3": juvenile, "4-6": adult}
    else:
        durations = {"yoy": 1, "juvenile": 2, "adult": 4}
        cycle = {"durations": durations, "stages": {name: name for name in durations}}
        table, adults = "by_stage", "adult"
        survival = {"yoy": yoy, "juvenile": juvenile, "adult": adult}
    if classes == "exact_stages":
        cycle["timing"] = "exact"

    variation, mortality_cv = {}, {}
    if first_year == "first_year_sdlog":
        variation["first_year_sdlog"] = 0.5
    if first_year == "mortality_cv":
        mortality_cv["1"] = 0.12
    if later == "mortality_cv":
        mortality_cv["2-6"] = 0.4
    if mortality_cv:
        variation["mortality_cv"] = mortality_cv if classes == "ages" else 0.15

    file = {
        "name": "Invented Chub",
        "life_cycle": {"census": census, **cycle},
        "growth": {"von_bertalanffy": {"linf": 130, "k": 0.4, "hatch_length": 6}},
        "survival": {table: survival},
        # No two of the adults, the mature fish and twice the females are the same number.
        "fecundity": {table: {adults: laid}, "female_share": 0.4},
        "maturity": {table: {adults: 0.8}},
        "variation": variation,
        "simulation": {"pool": 10_000},
    }
    return merged(file, blocks)


def can_be_written(classes, first_year, later):
    """Stages take one `mortality_cv` for all, which leaves no room for a table's own spread."""
    if classes == "ages" or "mortality_cv" not in [first_year, later]:
        return True
    return later == "mortality_cv" and first_year in ["mortality_cv", "first_year_sdlog"]


def merged(file, *changes):
    file = deepcopy(file)
    for change in changes:
        for key, value in change.items():
            both_blocks = isinstance(value, dict) and isinstance(file.get(key), dict)
            file[key] = merged(file[key], value) if both_blocks else deepcopy(value)
    return file


def crowding(curve, rebound="max_growth"):
    if curve is None:
        return {}
    if rebound == "max_growth":
        return {"density": {"curve": curve}, "max_growth": {"rate": 1.35}}
    return {"density": {"curve": curve, "max_survival": 0.05}}


def allee(mature):
    return {"density": {"allee": mature}} if mature else {}
