"""Runs a page's examples in order, as a reader would, in a folder that has the bundled species.

    ```yaml save=fish.yaml   is saved under that name; `append=fish.yaml` adds to that file
    ```python                is run
    ```console               each `$ rpa …` is run, and its output is written anew
    ![…](figures/NAME)       is given to `keep_figure`, before a later command can replace it

A command shows as many paragraphs as it did before. A paragraph of just … skips to the next table.
"""

import contextlib
import io
import re
import shlex
import shutil
import sys
from collections.abc import Callable
from pathlib import Path
from unittest.mock import patch

import rpa
from rpa.cli.main import main
from rpa.species.catalogue import bundled_folder

BLOCK = re.compile(r"^```(\w+)(?: (save|append)=(\S+))?\n(.*?)^```", re.M | re.S)
BLOCK_OR_FIGURE = re.compile(BLOCK.pattern + r"|figures/([\w.]+)\)", re.M | re.S)
COMMAND = re.compile(r"^\$ ((?:.*\\\n)*.*)\n((?:[^$\n].*\n|\n)*)", re.M)
SKIP, RULE = "…", "───"


def with_examples_run(
    page: str, folder: Path, keep_figure: Callable[[str], object] | None = None
) -> str:
    """With no `keep_figure`, nothing is drawn."""

    def command(match: re.Match[str]) -> str:
        line, before = match.groups()
        arguments = shlex.split(line.replace("\\\n", ""))
        if not keep_figure and arguments[1] != "init":
            arguments.append("--no-figures")
        return f"$ {line}\n{as_much_as(before, printed_by(arguments))}"

    def block(match: re.Match[str]) -> str:
        kind, action, name, text, figure = match.groups()
        if figure and keep_figure:
            keep_figure(figure)
        elif action:
            with open(name, "w" if action == "save" else "a", encoding="utf-8") as file:
                file.write(text)
            if kind == "yaml":
                rpa.check(rpa.load(name))
        elif kind == "python":
            with contextlib.redirect_stdout(io.StringIO()):
                exec(text, {})
        elif kind == "console":
            return f"```console\n{COMMAND.sub(command, text)}```"
        return match[0]

    shutil.copytree(bundled_folder(), folder / "species")
    with contextlib.chdir(folder):
        return BLOCK_OR_FIGURE.sub(block, page)


def printed_by(arguments: list[str]) -> str:
    """In this process, so that the examples share one start and one store."""
    out, errors = io.StringIO(), io.StringIO()
    with (
        patch.object(sys, "argv", arguments),
        contextlib.redirect_stdout(out),
        contextlib.redirect_stderr(errors),
    ):
        try:
            main()
        except SystemExit as stop:
            if stop.code:
                raise RuntimeError(f"{shlex.join(arguments)}\n{errors.getvalue()}") from None
    return "\n".join(line.rstrip() for line in out.getvalue().splitlines())


def as_much_as(before: str, output: str) -> str:
    left, shown = output.split("\n\n"), []
    for paragraph in before.rstrip("\n").split("\n\n") if before else ():
        if paragraph == SKIP:
            tables = (at for at in range(1, len(left)) if RULE in left[at])
            left = left[next(tables) :]
        shown.append(SKIP if paragraph == SKIP else left.pop(0))
    return "\n\n".join(shown) + "\n" * bool(shown)
