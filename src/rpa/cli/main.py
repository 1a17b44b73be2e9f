"""The entry point: bad input ends with status 2 and a message, never a traceback."""

import io
import os
import sys
from concurrent.futures import BrokenExecutor

from rpa.cli.commands import application
from rpa.core.errors import InputError
from rpa.wording import say


def main() -> None:
    # Matrices here are small, and idle linear-algebra threads would only slow the engine's.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # for a console that has no λ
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
                why=str(error.strerror or error),
            ),
            1,
        )


def _stop(message: str, status: int) -> None:
    print(message, file=sys.stderr)
    sys.exit(status)
