"""From a record to the run that it describes."""

import json
from pathlib import Path
from typing import Any

from rpa.analyses.registry import ANALYSES
from rpa.analyses.replay.comparing import differing_columns
from rpa.core import store
from rpa.core.errors import InputError
from rpa.core.files import decode, digest, read_bytes
from rpa.core.findings import Findings
from rpa.core.places import likely_places
from rpa.schema.document import YamlFile
from rpa.species.catalogue import likely_folders
from rpa.species.fitted import data_path
from rpa.species.species import Change, Species
from rpa.wording import Message

LIMIT_MB = 500
NOT_OPTIONS = {"jobs", "scheduler", "journal"}  # a record says what to compute, never where


def replay(path: str | Path) -> Findings:
    """Repeat a stored run, and compare its numbers to within 1e-9. Wording is not compared.

    Args:
        path: A result.json, or a folder that has one.

    Returns:
        The new result. Its `run["replay"]` has `identical`, and the `differing` tables.

    Example:
        >>> rpa.check(rpa.load("black_redhorse")).save("stored", figures=False)
        >>> rpa.replay("stored").run["replay"]["identical"]
        True
    """
    file = Path(path) / "result.json" if Path(path).is_dir() else Path(path)
    try:
        text, _ = decode(read_bytes(file, LIMIT_MB), str(file))
        stored = json.loads(text)
        run, before = stored["run"], dict(stored["run"]["versions"])
        analysis, options = ANALYSES[run["command"]], dict(run["options"])
        if not analysis.replays or options.keys() & NOT_OPTIONS:
            raise ValueError(analysis.name)
        subject = _species(run, file) if "input" in run else _bare_file(run, file)
        if options.get("births"):
            options["births"] = _first_there(options["births"], file)
        with store.bypassed():
            found: Findings = analysis.function(subject, **options)
        columns = {
            name: differing_columns(rows, found, name) for name, rows in stored["tables"].items()
        }
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
        raise InputError(Message("replay.errors.not_a_result"), place=str(file)) from None
    differing = {name: own for name, own in columns.items() if own}
    found.run["replay"] = {
        "identical": not differing,
        "differing": list(differing),
        "columns": differing,
    }
    newer = [name for name, now in found.run["versions"].items() if before.get(name) != now]
    if differing:
        values = {"tables": list(differing), "versions": newer or None}
        found.note(Message("replay.warnings.replay_differs", **values))
        if "program" in newer and ("choices" in differing or _has_correlated_years(subject)):
            found.note(Message("replay.notes.redrawn"))
    else:
        found.note(Message("replay.notes.replay_same"))
    return found


def _has_correlated_years(subject: Species | Path) -> bool:
    if not isinstance(subject, Species):
        return False
    specs = [subject.base, *map(subject.spec, subject.scenarios)]
    return any(spec.variation.correlation.years for spec in specs)


def _species(run: dict[str, Any], file: Path) -> Species:
    """Only a run that fits its data anew needs their folder."""
    folders, fits = likely_folders(run["folder"], file), run["fits"].values()

    def has_the_data(folder: Path) -> bool:
        return all(digest(data_path(folder, fit["file"])) == fit["sha256"] for fit in fits)

    folder = next(filter(has_the_data, folders), folders[0])
    origin = Message("species.places.record")
    changes = tuple(Change(key, value, origin) for key, value in run["changes"])
    return Species(YamlFile(run["file"], run["input"]), folder, changes, known_fits=run["fits"])


def _bare_file(run: dict[str, Any], file: Path) -> Path:
    """A matrix or a data file, which the record only points to."""
    for place in likely_places(run["file"], file):
        if digest(place) == run["sha256"]:
            return place
    raise InputError(Message("replay.errors.moved", file=run["file"]), place=str(file))


def _first_there(recorded: str, file: Path) -> Path:
    return next(filter(Path.is_file, likely_places(recorded, file)), Path(recorded))
