"""Running a stored result again from its own record."""

import json
from pathlib import Path
from typing import Any

import rpa
from rpa.core.errors import InputError
from rpa.core.files import decode, digest, read_bytes
from rpa.result import Result
from rpa.schema.document import YamlFile
from rpa.species.fitted import DataFits
from rpa.species.loading import Change, Species
from rpa.wording import say

LIMIT_MB = 500
COMMANDS = (
    "check",
    "fit",
    "elasticity",
    "harm",
    "mvp",
    "mapv",
    "recovery",
    "harvest",
    "sweep",
    "report",
)
NOT_OPTIONS = ("jobs", "scheduler", "journal")  # a record says what to compute, never where


def replay(path: str | Path) -> Result:
    """Repeat the run in a result.json, or in a folder that has one, and compare the tables."""
    file = Path(path) / "result.json" if Path(path).is_dir() else Path(path)
    try:
        stored = json.loads(decode(read_bytes(file, LIMIT_MB), str(file))[0])
        run, tables = stored["run"], dict(stored["tables"])
        if run["command"] not in COMMANDS or set(run["options"]) & set(NOT_OPTIONS):
            raise ValueError(run["command"])
        subject, before = _subject(run, file), dict(run["versions"])
        result: Result = getattr(rpa, run["command"])(subject, **run["options"])
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
        problem = "this is not a result that rpa wrote, or it has been edited."
        raise InputError(problem, "Give the result.json of an output folder.", str(file)) from None
    differing = [name for name in tables if not _same(tables[name], result.tables.get(name))]
    result.run["replay"] = {"identical": not differing, "differing": differing}
    newer = [
        name for name, version in result.run["versions"].items() if before.get(name) != version
    ]
    if differing:
        result.note(
            say(
                "replay.warnings.replay_differs",
                tables=", ".join(differing),
                versions=", ".join(newer) or None,
            )
        )
    else:
        result.note(say("replay.notes.replay_same"))
    return result


def _same(old: list[dict[str, Any]], new: list[dict[str, Any]] | None) -> bool:
    """A later release may add columns."""
    return (
        new is not None
        and len(old) == len(new)
        and all(b | a == b for a, b in zip(old, new, strict=True))
    )


def _subject(run: dict[str, Any], file: Path) -> Species | Path:
    source = Path(run["file"])
    if "input" not in run:  # a bare matrix or data file, which the record only points to
        if digest(source) != run["sha256"]:
            problem = f"{source} has changed or moved since this run."
            raise InputError(problem, "Restore it, and replay from the same folder.", str(file))
        return source
    changes = tuple(Change(key, value, "the record") for key, value in run["changes"])
    return Species(
        YamlFile(run["file"], run["input"]), DataFits(Path(run["folder"]), run["fits"]), changes
    )
