"""The options that several analyses share, and the reading of their text."""

from typing import Any

from rpa.analyses.declaring import Option
from rpa.core.errors import InputError, brief
from rpa.wording import Message

READING = "Reading a data file"


def pairs(texts: list[str], option: str, example: str) -> dict[str, str]:
    """Each of several `name=value`."""
    found: dict[str, str] = {}
    for text in texts:
        key, equals, value = (part.strip() for part in text.partition("="))
        if not (key and equals and value):
            problem = Message("options.errors.not_a_pair", text=brief(text), example=example)
            raise InputError(problem, place=option)
        if key in found:
            raise InputError(Message("options.errors.twice", key=brief(key)), place=option)
        found[key] = value
    return found


def as_in_a_file(text: str, option: str) -> Any:
    """A value, read as a species file would read it."""
    from rpa.schema.document import parse

    try:
        return parse(text, option).data
    except InputError as error:
        raise InputError(error.complaint.problem, error.complaint.fix, option) from None


def _roles(texts: list[str]) -> dict[str, str]:
    named = pairs(texts, "--column", "--column length=TL")
    return {role.lower(): name for role, name in named.items()}


THRESHOLD = Option("threshold", float, "N", "A run is lost at this many fish or fewer.", True)
CATASTROPHE = Option(
    "catastrophe",
    float,
    "P",
    "The chance of a catastrophe, such as 0.15; by default per generation.",
    repeats=True,
)
RISK = Option("risk", float, "P", "The accepted risk, such as 0.01.", repeats=True)
YEARS = Option("years", int, "N", "The horizon.", repeats=True)
ADULTS = Option("adults", float, "N", "A given target, in place of the simulated MVP.")

LINF = Option("linf", float, "MM", "A known L∞.")
K = Option("k", float, "RATE", "A known growth coefficient.")
HATCH_LENGTH = Option("hatch_length", float, "MM", "Force growth through this length at age 0.")
SHEET = Option("sheet", str, "NAME", "The sheet of a workbook.", panel=READING)
DATA_FILE = (
    Option(
        "columns", str, "ROLE=NAME", "The column of a role.", True, ("--column",), _roles, READING
    ),
    SHEET,
    Option(
        "where",
        str,
        "CONDITION",
        "Keep rows such as lake=Harrison or 'age>=2'.",
        repeats=True,
        flags=("--where", "--filter"),
        panel=READING,
    ),
    Option(
        "decimal",
        str,
        "point|comma",
        "The decimal mark, where the file does not show it.",
        panel=READING,
    ),
    Option("unit", str, "mm|cm|in", "The unit of length, where no header gives it.", panel=READING),
    Option("weight_unit", str, "g|kg|lb|oz|mg", "The same, of weight.", panel=READING),
    Option("mature", str, "VALUE", "A value that means mature.", repeats=True, panel=READING),
    Option("immature", str, "VALUE", "A value that means immature.", repeats=True, panel=READING),
    Option("female", str, "VALUE", "A value that means female.", repeats=True, panel=READING),
    Option(
        "missing",
        str,
        "CODE",
        "A code for no value, such as 9999 or age=0.",
        repeats=True,
        panel=READING,
    ),
    Option("encoding", str, "NAME", "Of a text file, such as cp1252.", panel=READING),
    Option("layout", str, "FILE", "A YAML file of your own headers and codes.", panel=READING),
    Option("pool", bool, "", "Pool several species, or columns headed by years.", panel=READING),
    Option(
        "as_is", bool, "", "Keep values that look like codes or seem implausible.", panel=READING
    ),
)
