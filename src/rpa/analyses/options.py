"""The options that several analyses share, and the reading of their text."""

from typing import Any

from rpa.analyses.declaring import Option
from rpa.core.errors import InputError, brief
from rpa.wording import Message

READING = Message("help.panels.reading")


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


THRESHOLD = Option("threshold", float, "N", Message("help.options.threshold"), True)
CATASTROPHE = Option(
    "catastrophe",
    float,
    "P",
    Message("help.options.catastrophe"),
    repeats=True,
)
RISK = Option("risk", float, "P", Message("help.options.risk"), repeats=True)
YEARS = Option("years", int, "N", Message("help.options.years"), repeats=True)
ADULTS = Option("adults", float, "N", Message("help.options.adults"))

LINF = Option("linf", float, "MM", Message("help.options.linf"))
K = Option("k", float, "RATE", Message("help.options.k"))
HATCH_LENGTH = Option("hatch_length", float, "MM", Message("help.options.hatch_length"))
SHEET = Option("sheet", str, "NAME", Message("help.options.sheet"), panel=READING)
DATA_FILE = (
    Option(
        "columns",
        str,
        "ROLE=NAME",
        Message("help.options.columns"),
        True,
        ("--column",),
        _roles,
        READING,
    ),
    SHEET,
    Option(
        "where",
        str,
        "CONDITION",
        Message("help.options.where"),
        repeats=True,
        flags=("--where", "--filter"),
        panel=READING,
    ),
    Option(
        "decimal",
        str,
        "point|comma",
        Message("help.options.decimal"),
        panel=READING,
    ),
    Option("unit", str, "mm|cm|in", Message("help.options.unit"), panel=READING),
    Option("weight_unit", str, "g|kg|lb|oz|mg", Message("help.options.weight_unit"), panel=READING),
    Option("mature", str, "VALUE", Message("help.options.mature"), repeats=True, panel=READING),
    Option("immature", str, "VALUE", Message("help.options.immature"), repeats=True, panel=READING),
    Option("female", str, "VALUE", Message("help.options.female"), repeats=True, panel=READING),
    Option(
        "missing",
        str,
        "CODE",
        Message("help.options.missing"),
        repeats=True,
        panel=READING,
    ),
    Option("encoding", str, "NAME", Message("help.options.encoding"), panel=READING),
    Option("layout", str, "FILE", Message("help.options.layout"), panel=READING),
    Option("pool", bool, "", Message("help.options.pool"), panel=READING),
    Option("as_is", bool, "", Message("help.options.as_is"), panel=READING),
)
