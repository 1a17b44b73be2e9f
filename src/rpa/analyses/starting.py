"""What every analysis does first: apply its options, pick its scenarios and start its record."""

import math
from collections.abc import Callable, Sequence
from typing import Any, TypeAlias

from rpa.analyses.registry import ANALYSES
from rpa.core.cores import WORTH_SHARING, side_by_side
from rpa.core.errors import InputError
from rpa.core.findings import Findings
from rpa.core.places import portable
from rpa.core.progress import task
from rpa.core.version import versions
from rpa.footing.telling import is_told_once
from rpa.schema.rules import steps
from rpa.schema.spec import Spec
from rpa.species.catalogue import portable_folder
from rpa.species.species import Species
from rpa.wording import Message, from_plain

FEW_SCENARIOS = 3
LARGE_POOL = 2_000_000  # matrices × classes
Scenarios: TypeAlias = str | Sequence[str] | None
Numbers: TypeAlias = float | Sequence[float] | None
Assess: TypeAlias = Callable[[Findings, Species, str], Any]
FLAGS = {"strategies": "--strategy"}  # where it is not the name of the option


def with_options(species: Species, block: str, **options: Any) -> Species:
    """Each option is a key of the species file, so it is checked and recorded like any other."""
    if not isinstance(species, Species):
        raise InputError(Message("species.errors.not_loaded"))
    for name, value in options.items():
        if value is not None and not (isinstance(value, list | tuple) and not value):
            key = "simulation.seed" if name == "seed" else f"{block}.{name}"
            species = species.changed({key: value}, FLAGS.get(name, f"--{name}"))
    return species


def named(species: Species, asked: Scenarios) -> list[str]:
    """The scenarios that were asked for, once they are known to exist."""
    names = [asked] if isinstance(asked, str) else list(dict.fromkeys(asked or []))
    return [species.scenario(name).name for name in names]


def begin(command: str, species: Species, **options: Any) -> Findings:
    """No findings yet, but the record of their run."""
    fits = species.fits
    run = {
        "command": command,
        "species": species.name,
        "seed": species.base.simulation.seed,
        "options": options,
        "file": portable(species.file.name),
        "folder": portable_folder(species.folder),
        "input": species.file.data,
        "changes": [[change.key, change.value] for change in species.changes],
        "fits": fits,
        "resolved": species.base.written(),
        "versions": versions(),
    }
    found = Findings(run=run)
    found.note(*species.notes)
    for fit in fits.values():
        found.note(*from_plain(fit["notes"]))
    return found


def assess_each(
    command: str, species: Species, names: list[str], assess: Assess, **options: Any
) -> Findings:
    found = begin(command, species, scenario=names, **options)

    def assessed(name: str) -> Findings:
        own = Findings(notes=list(found.notes), run=found.run)
        with species.located(name):
            assess(own, species, name)
        note_unused_blocks(own, command, species.spec(name))
        return own

    with task(Message("words.assessing"), len(names)) as step:
        for own in side_by_side(assessed, names, _seconds_alone(species, names)):
            for table, rows in own.tables.items():
                found.tables.setdefault(table, []).extend(rows)
            told = any(map(is_told_once, found.notes))
            found.note(*(note for note in own.notes if not (told and is_told_once(note))))
            step()
    return found


def _seconds_alone(species: Species, names: list[str]) -> float:
    """Before the scenarios are shared out. Large pools would take much memory side by side, and
    one of them keeps all cores busy."""
    if len(steps(species.base.biology)) * species.base.simulation.pool > LARGE_POOL:
        return math.inf
    return WORTH_SHARING if len(names) <= FEW_SCENARIOS else 0.0


def note_unused_blocks(found: Findings, command: str, spec: Spec) -> None:
    for block, stated in {"links": spec.links.stated, "events": bool(spec.events)}.items():
        if stated and block not in ANALYSES[command].uses:
            found.note(Message(f"events.notes.{block}_unused", command=command))


def note_unused(found: Findings, **options: Any) -> None:
    """Says of each option that was given that it does not apply."""
    for name, value in options.items():
        if value is not None and value != []:
            command, flag = found.run["command"], "--" + name.replace("_", "-")
            found.note(Message("options.notes.not_used", option=flag, command=command))
