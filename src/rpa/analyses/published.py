"""A study's published figures beside those computed here."""

import json

import rpa
from rpa.core.errors import SpeciesError, suggest
from rpa.result import Result
from rpa.species.loading import Species

COMMANDS = ("check", "fit", "elasticity", "harm", "mvp", "mapv", "recovery", "harvest")


def add_published(result: Result, species: Species, parts: dict[str, Result]) -> None:
    """Takes each figure from the results in hand, or else runs what it needs."""
    extra: dict[str, Result] = {}
    for number, entry in enumerate(species.base.published):
        key, (command, table, column) = f"published.{number}", entry.find.split(".")
        if command not in COMMANDS:
            raise SpeciesError(
                f"{key}.find", f"{key}.find names no command.", suggest(command, COMMANDS)
            )
        source = parts.get(command)
        if entry.set or source is None or not source.rows(table, **entry.where):
            scenario = entry.where.get("scenario")
            name = json.dumps([command, scenario, entry.set])
            if name not in extra:
                changed = species.changed(entry.set, f"{key}.set")
                extra[name] = getattr(rpa, command)(changed, scenario=scenario)
            source = extra[name]
        figures = entry.values.items() if entry.values else [(None, entry.value)]
        for label, value in figures:
            rows = source.rows(table, **entry.where)
            rows = [
                row for row in rows if label is None or label in _spellings(row.get(entry.by or ""))
            ]
            if len(rows) != 1 or column not in rows[0]:
                picked = sum(column in row for row in rows)
                problem = f"{key} must pick one value of {entry.find}, but picks {picked}."
                raise SpeciesError(
                    key, problem, "Check find, where and by against the command's CSV."
                )
            computed = rows[0][column]
            result.add(
                "published", what=entry.what, item=label, published=value, computed=computed,
                difference=computed / value - 1 if value and computed is not None else None,
                reason=entry.reason,
            )  # fmt: skip


def _spellings(value: object) -> tuple[str, ...]:
    return (str(value), f"{value:g}") if isinstance(value, float) else (str(value),)
