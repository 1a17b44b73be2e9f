"""What an analysis says of itself. It is light to import, so that `--help` starts at once."""

from collections.abc import Callable
from dataclasses import dataclass
from importlib import import_module
from importlib.util import find_spec
from typing import Any, NamedTuple

from rpa.core.tables import Table
from rpa.wording import Message, Words


class Option(NamedTuple):
    """A flag of the command, and the keyword of the function that it fills."""

    name: str
    type: type
    metavar: str
    help: Words
    repeats: bool = False
    flags: tuple[str, ...] = ()  # by default its name
    read: Callable[[Any], Any] | None = None  # from what was typed to what the function takes
    panel: Words | None = None


class Subject(NamedTuple):
    """The command's argument."""

    metavar: str
    help: Words
    takes_data: bool = False  # whether a data file may stand in place of a species


class Series(NamedTuple):
    """What a sweep follows of an analysis."""

    table: Table
    column: str
    keys: tuple[str, ...]  # the columns that tell its rows apart
    shown: tuple[tuple[str, Any], ...] = ()  # the values of the rows worth showing
    beside: tuple[str, ...] = ()  # further columns to show


A_SPECIES = Subject("SPECIES", Message("help.subjects.species"))


@dataclass(frozen=True)
class Analysis:
    """Its `run` module has a function of the analysis's name.

    One with a `series` also has `usual_scenarios(species)` and `assess(found, species, name)`,
    and may have a cheaper `swept_rows`; its `summary` may word a row as `series_name`.
    One with `in_report` may have `report_options`.
    """

    package: str
    help: Words
    tables: tuple[Table, ...] = ()
    options: tuple[Option, ...] = ()
    subject: Subject = A_SPECIES
    series: Series | None = None
    runs_key: str | None = None  # the key of the species file that --runs sets
    in_report: bool = False
    replays: bool = True
    uses: tuple[str, ...] = ()  # of links and events; it is said not to use the others

    @property
    def name(self) -> str:
        return self.package.rpartition(".")[2]

    @property
    def function(self) -> Any:
        return self.hook("run", self.name)

    def hook(self, module: str, name: str) -> Any:
        """A function of one of its modules, or None where it has none."""
        path = f"{self.package}.{module}"
        return getattr(import_module(path), name, None) if find_spec(path) else None
