"""From a file to a species: every scenario validated, and every data block fitted."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from rpa.core.errors import InputError, brief, line_of, together
from rpa.core.files import decode, read_bytes
from rpa.schema.changes import as_plain
from rpa.schema.document import LIMIT_MB, parse
from rpa.schema.labels import idle_labels
from rpa.schema.translations import translated_twice
from rpa.species.catalogue import locate
from rpa.species.species import Change, Species
from rpa.wording import Message


def load(path: str | Path, set: Mapping[str, Any] | None = None) -> Species:
    """Read a species.

    Args:
        path: A species file, or the name of a bundled species.
        set: New values for dotted keys, as `--set` gives them.

    Returns:
        The species, which every analysis takes.

    Example:
        >>> rpa.load("black_redhorse", set={"survival.by_age.2.median": 0.5}).name
        'Black Redhorse'
    """
    found = locate(path)
    text, code_page = decode(read_bytes(found, LIMIT_MB), str(path))
    file = parse(text, str(path))
    if not isinstance(file.data, dict):
        problem = Message(f"species.errors.{'empty' if file.data is None else 'not_a_table'}")
        raise InputError(problem, Message("species.errors.needs"), line_of(str(path), 1))
    notes = []
    if code_page:
        notes.append(Message("reading.notes.code_page", file=found.name, page=code_page))
    changes = [
        Change(str(key), as_plain(value), f"--set {brief(key)}")
        for key, value in (set or {}).items()
    ]
    species = Species(file, found.parent, tuple(changes), tuple(notes))
    errors = []
    for scenario in species.scenarios:
        try:
            species.scenario(scenario)
        except InputError as error:
            errors.append(error)
    if errors:
        raise InputError(together(errors))
    idle = [Message("species.notes.idle_label", name=name) for name in idle_labels(species.base)]
    idle += [
        Message("species.notes.translated_twice", text=brief(text))
        for text in translated_twice(file.data)
    ]
    if species.fits or idle:
        return replace(species, known_fits=species.fits, notes=(*notes, *idle))
    return species
