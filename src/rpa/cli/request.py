"""What was typed after a command, and the loading, saving and printing that follow from it."""

import inspect
import sys
from dataclasses import dataclass, field
from functools import partial
from importlib import import_module
from pathlib import Path
from typing import Any

from rpa.analyses.declaring import Analysis, Option
from rpa.analyses.options import as_in_a_file, pairs
from rpa.core import progress
from rpa.core.errors import InputError, brief
from rpa.core.findings import Findings
from rpa.wording import Message, say

DATA_SUFFIXES = (".csv", ".tsv", ".txt", ".tab", ".dat", ".xlsx", ".xlsm", ".xls", ".ods")
LOADED_FOR_A_REPORT = ("rpa.output.saving", "jinja2", "docx")
OUTPUT = Message("help.panels.output")

SPECIES = (
    Option("scenario", str, "NAME", Message("help.options.scenario"), repeats=True),
    Option("changes", str, "KEY=VALUE", Message("help.options.changes"), True, ("--set",)),
    Option("seed", int, "N", Message("help.options.seed")),
    Option("runs", int, "N", Message("help.options.runs")),
    Option("no_cache", bool, "", Message("help.options.no_cache")),
)
FOLDER = (
    Option("out", Path, "DIR", Message("help.options.out"), panel=OUTPUT),
    Option("no_figures", bool, "", Message("help.options.no_figures"), panel=OUTPUT),
)
PRINTING = (
    Option("json", bool, "", Message("help.options.json"), panel=OUTPUT),
    Option("quiet", bool, "", Message("help.options.quiet"), panel=OUTPUT),
)
LANGUAGE = Option("language", str, "en|fr|en,fr", Message("help.options.language"), panel=OUTPUT)


@dataclass(frozen=True)
class Request:
    options: dict[str, Any] = field(default_factory=dict)  # the analysis's own
    scenario: list[str] | None = None
    changes: list[str] | None = None
    seed: int | None = None
    runs: int | None = None
    no_cache: bool = False
    out: Path | None = None
    no_figures: bool = False
    json: bool = False
    quiet: bool = False
    if_changed: bool = False
    depfile: Path | None = None
    template: list[Path] | None = None

    def subject(self, given: str, takes_data: bool = False) -> Any:
        """The species, loaded; or the path of a data file."""
        if given.lower().endswith(DATA_SUFFIXES):
            if not takes_data:
                raise InputError(Message("species.errors.is_data"), place=given)
            if self.changes or self.scenario:
                raise InputError(Message("species.errors.needs_species"), place=given)
            return given
        from rpa.species.loading import load

        texts = pairs(self.changes or [], "--set", "--set survival.by_age.2=0.4")
        return load(given, {k: as_in_a_file(v, f"--set {brief(k)}") for k, v in texts.items()})

    def call(self, analysis: Analysis, subject: Any, **extra: Any) -> Findings:
        """A common option that the analysis has no use for is said not to apply."""
        from rpa.analyses.starting import note_unused
        from rpa.core import store

        parameters = inspect.signature(analysis.function).parameters
        takes_any = any(p.kind is p.VAR_KEYWORD for p in parameters.values())
        common = {"scenario": self.scenario, "seed": self.seed, "runs": self.runs}
        given = {name: value for name, value in common.items() if value is not None}
        taken = {name: given.pop(name) for name in list(given) if takes_any or name in parameters}
        with store.bypassed(self.no_cache):
            found: Findings = analysis.function(subject, **self.options, **taken, **extra)
        note_unused(found, **given)
        return found

    def call_for_saving(self, analysis: Analysis, subject: Any, **extra: Any) -> Findings:
        """Drawing is slow to start, so it starts beside the numbers."""
        from rpa.analyses.showing import get_ready_to_draw
        from rpa.core.cores import in_a_copy

        work = partial(self.call, analysis, subject, **extra)

        def get_ready() -> None:
            get_ready_to_draw(analysis)
            for module in LOADED_FOR_A_REPORT if analysis.name == "report" else ():
                import_module(module)

        return work() if self.no_figures else in_a_copy(work, get_ready)

    def folder_for(self, given: str, command: str) -> Path:
        return self.out or Path("outputs", stem(given), command)

    def listen(self) -> None:
        if not self.quiet:
            from rpa.output.terminal import ProgressBars

            progress.listener.set(ProgressBars())

    def save(self, found: Findings, folder: Path, stamp: dict[str, Any] | None = None) -> None:
        from rpa.output.saving import save

        save(found, folder, not self.no_figures, stamp, self.template or ())

    def show(self, found: Findings, folder: Path | None = None) -> None:
        if self.json:
            from rpa.output.saving import as_json

            print(as_json(found))
        elif not self.quiet:
            from rpa.output import terminal

            terminal.print_result(found, saved=folder is not None)
            if folder:
                print(say("words.written", folder=folder), file=sys.stderr)


def stem(given: str) -> str:
    """A folder's name, from the file's own: never from anything written inside it."""
    return Path(given).stem.strip(".") or "species"
