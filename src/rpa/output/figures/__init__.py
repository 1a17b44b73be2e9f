"""For each command, its figures. Each is drawn from the result's tables alone."""

import warnings
from importlib import import_module

import matplotlib

from rpa.output.figures.canvas import STYLE, Picture
from rpa.result import Result


def draw(result: Result) -> dict[str, list[Picture]]:
    """The pictures by command: one command, or each part of a report."""
    parts = [result.part(command) for command in result.run.get("parts", [])] or [result]
    with matplotlib.rc_context(), warnings.catch_warnings():
        matplotlib.rcdefaults()  # a user's matplotlibrc must not change a result
        matplotlib.rcParams.update(STYLE)
        warnings.filterwarnings("ignore", "Glyph .* missing")
        return {
            part.run["command"]: list(
                import_module(f"{__name__}.{part.run['command']}").pictures(part)
            )
            for part in parts
        }
