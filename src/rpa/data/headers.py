"""What a column holds and in what unit, from its header in English or French."""

import re
import unicodedata

MEASURES = {
    "total": "tl lt totallength lengthtotal longueurtotale",
    "fork": "fl lf forklength lengthfork longueurfourche longueuralafourche",
    "standard": "sl ls standardlength longueurstandard",
}
# A header has a role if it is one of these names, or holds one of the words before the bar.
ROLES = {
    "age": "age ages otoage | ageclass",
    "length": "length len longueur taille size tl fl sl lt lf | l long lg "
    + " ".join(MEASURES.values()),
    "weight": "weight mass poids masse wt | w",
    "fecundity": "fecundity fecondite eggs egg oeufs ovules | fec",
    "mature": "mature maturity maturite mat | ",
    "catch": "catch catches captures capture prises carcasses removals cpue | removed caught",
    "count": "count frequency frequence effectif | n no nb freq number nombre nfish samplesize",
    "effort": "effort | ",
    "stock": "stock spawners geniteurs reproducteurs ssb escapement | s",
    "recruits": "recruits recruit recruitment recrues recrutement | r",
    "survival": "survival survie | ",
    "year": "year annee | yr an",
    "date": "date | ",
    "month": "month mois | ",
    "species": "| species spp sp spname espece taxon",
    "sex": "| sex sexe",
}
NOT_THE_VALUE = {"ln", "log", "log10", "sd", "se", "cv", "id", "type", "sample", "mesh", "gonad"}
# The date of capture is no catch.
ABOUT_A_CAPTURE = "date year annee month mois day jour time heure site lieu location method methode"
ABOUT_A_CAPTURE += " gear engin age length longueur taille"
UNITS = {
    "length": {
        "mm": 1.0,
        "cm": 10.0,
        "m": 1000.0,
        "in": 25.4,
        "inch": 25.4,
        "inches": 25.4,
        "po": 25.4,
    }
    | {f"{p}met{end}": x for p, x in (("milli", 1.0), ("centi", 10.0)) for end in ("res", "ers")},
    "weight": {"g": 1.0, "grams": 1.0, "grammes": 1.0, "kg": 1000.0, "mg": 0.001, "lb": 453.59237}
    | {"lbs": 453.59237, "oz": 28.349523125},
    "age": dict.fromkeys(("y", "yr", "yrs", "year", "years", "an", "ans", "annees"), 1.0)
    | dict.fromkeys(("months", "mois"), 1 / 12)
    | dict.fromkeys(("days", "jours"), 1 / 365.25),
}
THOUSANDS = dict.fromkeys(("x1000", "1000", "000", "thousands", "milliers"), 1e3) | {
    "millions": 1e6
}
UNITS |= dict.fromkeys(("fecundity", "stock", "recruits"), THOUSANDS)
UNITS |= {role: dict.fromkeys(("%", "percent", "pct"), 0.01) for role in ("mature", "survival")}
ALL_UNITS = {unit for units in UNITS.values() for unit in units if not unit.isdigit()}


def words(header: str) -> list[str]:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", header).lower().replace("œ", "oe")
    plain = unicodedata.normalize("NFKD", spaced).encode("ascii", "ignore").decode()
    return re.findall(r"[a-z]+\d*|\d+", plain)


def has_role(header: str, role: str) -> bool:
    held, _, alone = ROLES[role].partition("|")
    parts = words(header)
    name = _name(parts)
    if name in held.split() + alone.split():
        return True
    # "Length at age" is a length, not an age.
    before = re.split(r" (?:at|per|par|a l) ", " ".join(parts))[0].split()
    if role == "catch" and set(before) & set(ABOUT_A_CAPTURE.split()):
        return False
    return bool(set(before) & set(held.split())) and not set(parts) & NOT_THE_VALUE


def unit(header: str, role: str) -> tuple[str, float] | None:
    """The unit that a header declares, and its size in mm, grams or years."""
    parts = words(header)
    parts = parts if role == "mature" else parts[1:]
    parts += ["%"] * ("%" in header)
    units = (
        {} if UNITS.get(role) is THOUSANDS and {"per", "par"} & {*parts} else UNITS.get(role, {})
    )
    declared = [word for word in parts if word in units]
    return (declared[-1], UNITS[role][declared[-1]]) if declared else None


def measure(header: str) -> str | None:
    """Total, fork or standard length, where the header says."""
    parts = words(header)
    names = {_name(parts), *parts}
    return next((kind for kind, known in MEASURES.items() if names & {*known.split()}), None)


def _name(parts: list[str]) -> str:
    return "".join(parts[:1] + [part for part in parts[1:] if part not in ALL_UNITS])
