"""The entry point: bad input ends with status 2 and a message, never a traceback."""

import io
import os
import sys
from concurrent.futures import BrokenExecutor
from typing import Annotated

from typer import Exit, Option

from rpa.cli import analyses, data, reports  # noqa: F401 (importing them adds their commands)
from rpa.cli.command import app
from rpa.core.errors import InputError


def _print_version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        print(f"rpa {version('fish-rpa')}")
        raise Exit


@app.callback()
def _options(
    version: Annotated[
        bool, Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    pass


def main() -> None:
    # Matrices here are small, and idle linear-algebra threads would only slow the engine's.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # for a console that has no λ
    try:
        app(prog_name="rpa")
    except InputError as error:
        _stop(str(error), 2)
    except BrokenExecutor:
        _stop("A worker process was lost. Run the same command again to resume.", 1)
    except MemoryError:
        _stop("Out of memory. Ask for fewer runs or years.", 1)
    except OSError as error:
        _stop(f"{error.filename or 'rpa'}: {error.strerror or error}. Earlier results are kept.", 1)


def _stop(message: str, status: int) -> None:
    print(message, file=sys.stderr)
    sys.exit(status)
