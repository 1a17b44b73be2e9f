"""What every command shares: the common options, and loading, saving and printing."""

import inspect
import sys
from collections.abc import Callable
from dataclasses import dataclass, fields
from functools import wraps
from pathlib import Path
from typing import Any

import typer

import rpa
from rpa.cli.options import Json, NoFigures, Out, Quiet, Runs, Scenario, Seed, Set, settings
from rpa.core import progress
from rpa.core.errors import InputError
from rpa.output.folder import check_writable
from rpa.result import Result

DATA_SUFFIXES = (".csv", ".tsv", ".txt", ".tab", ".dat", ".xlsx", ".xlsm", ".xls", ".ods")

app = typer.Typer(
    help="Recovery Potential Assessments of freshwater fishes, from one YAML file per species.",
    epilog="Try: rpa mvp bull_trout",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
)


@dataclass(frozen=True)
class Common:
    scenario: Scenario = None
    changes: Set = None
    seed: Seed = None
    runs: Runs = None
    out: Out = None
    json: Json = False
    quiet: Quiet = False
    no_figures: NoFigures = False

    @property
    def options(self) -> dict[str, Any]:
        return {"scenario": self.scenario, "seed": self.seed, "runs": self.runs}

    def load(self, given: str) -> Any:
        if given.lower().endswith(DATA_SUFFIXES):
            fix = "Write one from it with rpa init, or fit it with rpa fit."
            raise InputError(
                "this is a data file, and the command needs a species file.", fix, given
            )
        return rpa.load(given, settings(self.changes))

    def species_or_data(self, given: str) -> Any:
        if not given.lower().endswith(DATA_SUFFIXES):
            return self.load(given)
        if self.changes or self.scenario:
            raise InputError("--set and --scenario need a species file.", "Leave them out.", given)
        return given

    def folder_for(self, given: str, command: str) -> Path:
        return self.out or Path("outputs", stem(given), command)

    def analyse(self, given: str, command: str, **options: Any) -> None:
        self.run(
            given,
            command,
            lambda: getattr(rpa, command)(self.load(given), **self.options, **options),
        )

    def run(self, given: str, command: str, analysis: Callable[[], Result]) -> None:
        folder = self.folder_for(given, command)
        check_writable(folder)
        self.listen()
        result = analysis()
        result.save(folder, not self.no_figures)
        self.show(result, folder)

    def listen(self) -> None:
        if not self.quiet:
            from rpa.output.terminal import ProgressBars

            progress.listener.set(ProgressBars())

    def show(self, result: Result, folder: Path | None = None) -> None:
        if self.json:
            print(result.to_json())
        elif not self.quiet:
            from rpa.output import terminal
            from rpa.output.summaries import summarise
            from rpa.wording import say

            terminal.print_summary(summarise(result))
            terminal.print_notes(result.notes)
            if folder:
                print(say("words.written", folder=folder), file=sys.stderr)


def stem(given: str) -> str:
    """A folder's name, from the file's own: never from anything written inside it."""
    return Path(given).stem.strip(".") or "species"


def command(function: Callable[..., None]) -> Callable[..., None]:
    """Registers a command, with the common options in place of its argument `common`."""
    own = [p for p in inspect.signature(function).parameters.values() if p.name != "common"]
    shared = inspect.signature(Common).parameters.values()

    @wraps(function)
    def run(**given: Any) -> None:
        common = Common(**{field.name: given.pop(field.name) for field in fields(Common)})
        function(**given, common=common)

    run.__signature__ = inspect.Signature([*own, *shared])  # type: ignore[attr-defined]
    run.__annotations__ = {parameter.name: parameter.annotation for parameter in [*own, *shared]}
    app.command()(run)
    return function
