"""The options that commands share, and the reading of their text."""

import math
from pathlib import Path
from typing import Annotated, Any

from typer import Argument, Option

from rpa.core.errors import InputError, brief

SPECIES_HELP = "A species file, or the name of a bundled species such as bull_trout."
OUTPUT, READING = "Output", "Reading a data file"

SpeciesName = Annotated[str, Argument(metavar="SPECIES", help=SPECIES_HELP, show_default=False)]
Scenario = Annotated[
    list[str] | None, Option(metavar="NAME", help="Run this scenario. Repeatable.")
]
Set = Annotated[
    list[str] | None,
    Option("--set", metavar="KEY=VALUE", help="Change a dotted key of the file. Repeatable."),
]
Seed = Annotated[int | None, Option(metavar="N", help="The random seed; by default 1.")]
Runs = Annotated[int | None, Option(metavar="N", help="How many runs, draws or resamples.")]
Out = Annotated[
    Path | None,
    Option(metavar="DIR", help="By default outputs/<file stem>/<command>.", rich_help_panel=OUTPUT),
]
Json = Annotated[
    bool,
    Option("--json", help="Print the result as JSON, and nothing else.", rich_help_panel=OUTPUT),
]
Quiet = Annotated[bool, Option("--quiet", help="Print nothing but errors.", rich_help_panel=OUTPUT)]
NoFigures = Annotated[bool, Option("--no-figures", help="Draw no figures.", rich_help_panel=OUTPUT)]

Threshold = Annotated[
    list[float] | None,
    Option(metavar="N", help="A run is lost at this many fish or fewer. Repeatable."),
]
Catastrophe = Annotated[
    list[float] | None,
    Option(
        metavar="P",
        help="The chance of a catastrophe, such as 0.15; by default per generation. Repeatable.",
    ),
]
Risk = Annotated[
    list[float] | None, Option(metavar="P", help="The accepted risk, such as 0.01. Repeatable.")
]
Years = Annotated[list[int] | None, Option(metavar="N", help="The horizon. Repeatable.")]
Adults = Annotated[
    float | None, Option(metavar="N", help="A given target, in place of the simulated MVP.")
]

Column = Annotated[
    list[str] | None,
    Option(metavar="ROLE=NAME", help="The column of a role. Repeatable.", rich_help_panel=READING),
]
Sheet = Annotated[
    str | None, Option(metavar="NAME", help="The sheet of a workbook.", rich_help_panel=READING)
]
Where = Annotated[
    list[str] | None,
    Option(
        "--where",
        "--filter",
        metavar="CONDITION",
        help="Keep rows such as lake=Harrison or 'age>=2'. Repeatable.",
        rich_help_panel=READING,
    ),
]
Decimal = Annotated[
    str | None,
    Option(
        metavar="point|comma",
        help="The decimal mark, where the file does not show it.",
        rich_help_panel=READING,
    ),
]
Unit = Annotated[
    str | None,
    Option(
        metavar="mm|cm|in",
        help="The unit of length, where no header gives it.",
        rich_help_panel=READING,
    ),
]
Mature = Annotated[
    list[str] | None,
    Option(metavar="VALUE", help="A value that means mature. Repeatable.", rich_help_panel=READING),
]
Linf = Annotated[float | None, Option(metavar="MM", help="A known L∞.")]
K = Annotated[float | None, Option("--k", metavar="RATE", help="A known growth coefficient.")]
HatchLength = Annotated[
    float | None, Option(metavar="MM", help="Force growth through this length at age 0.")
]

MOST_STEPS = 10_000


def pairs(texts: list[str] | None, option: str, example: str) -> dict[str, str]:
    found: dict[str, str] = {}
    for text in texts or []:
        key, equals, value = (part.strip() for part in text.partition("="))
        if not (key and equals and value):
            raise InputError(
                f"'{brief(text)}' is not a name and a value.", f"Write {example}.", option
            )
        if key in found:
            raise InputError(f"{brief(key)} is given twice.", "Keep one.", option)
        found[key] = value
    return found


def settings(texts: list[str] | None) -> dict[str, Any]:
    given = pairs(texts, "--set", "--set survival.by_age.2=0.4")
    return {key: _yaml(text, f"--set {brief(key)}") for key, text in given.items()}


def grid(texts: list[str] | None) -> dict[str, list[Any]]:
    given = pairs(texts, "--vary", "--vary key.path=1,2,3 or --vary key.path=0:1:0.1")
    return {
        key: _steps(text) or _yaml(f"[{text}]", f"--vary {brief(key)}")
        for key, text in given.items()
    }


def _steps(text: str) -> list[float] | None:
    """first:last:step, with both ends included."""
    if ":" not in text or "{" in text:
        return None
    try:
        first, last, step = map(float, text.split(":"))
        count = math.floor((last - first) / step + 1e-9) + 1
    except (ValueError, ZeroDivisionError, OverflowError):
        raise InputError(
            f"'{brief(text)}' is not a range.", "Write first:last:step, as in 0:1:0.1.", "--vary"
        ) from None
    if not 0 < count <= MOST_STEPS:
        problem = f"{brief(text)} has {max(count, 0):,.6g} points, but a grid must have"
        problem += f" 1 to {MOST_STEPS:,}."
        raise InputError(problem, "Check the step and its sign.", "--vary")
    values = [float(f"{round(first + at * step, 15):.12g}") for at in range(count)]
    return [int(value) if value.is_integer() else value for value in values]


def _yaml(text: str, option: str) -> Any:
    from rpa.schema.document import parse

    try:
        return parse(text, option).data
    except InputError as error:
        raise InputError(error.problem, error.fix, option) from None
