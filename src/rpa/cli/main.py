"""The entry point: bad input ends with status 2 and a message, never a traceback."""

import atexit
import gc
import io
import os
import sys
from concurrent.futures import BrokenExecutor
from itertools import pairwise
from typing import NoReturn

from rpa.cli.commands import application
from rpa.core.cores import forking
from rpa.core.errors import InputError, system_reason
from rpa.core.languages import chosen
from rpa.wording import say, speaking


def main() -> None:
    # Matrices here are small, and idle linear-algebra threads would only slow the engine's.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    _ease_memory_upkeep()
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # for a console that has no λ
    try:
        asked = chosen(_language_in(sys.argv[1:]))
    except InputError as error:
        _stop(str(error), 2)
    with speaking(*asked), forking():
        _run()


def _ease_memory_upkeep() -> None:
    # What imports make lasts to the end, and the collector would search it again and again.
    gc.set_threshold(100_000, 20, 100)
    atexit.register(gc.freeze)
    # Once so large a block is freed, the GNU C library keeps smaller ones for the next array,
    # where it would give them back to the system and fault them in again page by page.
    bytes(30 * 2**20)


def _language_in(typed: list[str]) -> str | None:
    """Read before all else, so that help and mistakes are in it too."""
    values = [after for word, after in pairwise(typed) if word == "--language"]
    values += [word.partition("=")[2] for word in typed if word.startswith("--language=")]
    return ",".join(values) if values else None


def _run() -> None:
    try:
        application()(prog_name="rpa")
    except InputError as error:
        _stop(str(error), 2)
    except BrokenExecutor:
        _stop(say("options.errors.worker_lost"), 1)
    except MemoryError:
        _stop(say("options.errors.out_of_memory"), 1)
    except OSError as error:
        _stop(
            say(
                "options.errors.system",
                file=error.filename or "rpa",
                why=system_reason(error),
            ),
            1,
        )


def _stop(message: str, status: int) -> NoReturn:
    print(message, file=sys.stderr)
    sys.exit(status)
