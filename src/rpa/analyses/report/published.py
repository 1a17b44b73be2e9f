"""A study's published figures beside those computed here."""

import json

from rpa.analyses.registry import ANALYSES
from rpa.analyses.report.tables import PUBLISHED
from rpa.core.errors import SpeciesError, suggest
from rpa.core.findings import Findings
from rpa.core.tables import Row
from rpa.schema.settings import Published
from rpa.species.species import Species
from rpa.wording import Message, in_english


def add_published(found: Findings, species: Species, parts: dict[str, Findings]) -> None:
    """Takes each figure from the results in hand, or else runs what it needs."""
    commands = [name for name, analysis in ANALYSES.items() if analysis.in_report]
    extra: dict[str, Findings] = {}
    for number, entry in enumerate(species.base.published):
        key, (command, table, column) = f"published.{number}", entry.find.split(".")
        if command not in commands:
            problem = Message("report.errors.no_command", key=key)
            raise SpeciesError(f"{key}.find", problem, suggest(command, commands))
        rows = _matching(parts.get(command, Findings()).rows(table), entry)
        if entry.set or not rows:
            scenario = entry.where.get("scenario")
            name = json.dumps([command, scenario, entry.set])
            if name not in extra:
                changed = species.changed(entry.set, f"{key}.set")
                extra[name] = ANALYSES[command].function(changed, scenario=scenario)
            rows = _matching(extra[name].rows(table), entry)
        figures = entry.values.items() if entry.values else [(None, entry.value)]
        for item, value in figures:
            own = [
                row for row in rows if item is None or item in _spellings(row.get(entry.by or ""))
            ]
            if len(own) != 1 or column not in own[0]:
                picked = sum(column in row for row in own)
                problem = Message("report.errors.not_one", key=key, find=entry.find, picked=picked)
                raise SpeciesError(key, problem)
            computed = own[0][column]
            found.add(
                PUBLISHED,
                what=entry.what,
                item=item,
                published=value,
                computed=computed,
                difference=computed / value - 1 if value and computed is not None else None,
                reason=entry.reason,
            )


def _matching(rows: list[Row], entry: Published) -> list[Row]:
    def matches(cell: object, wanted: object) -> bool:
        return (in_english(cell) if isinstance(cell, Message) else cell) == wanted

    return [row for row in rows if all(matches(row.get(c), v) for c, v in entry.where.items())]


def _spellings(value: object) -> tuple[str, ...]:
    if isinstance(value, float):
        return str(value), f"{value:g}"
    return (in_english(value if isinstance(value, Message) else str(value)),)
