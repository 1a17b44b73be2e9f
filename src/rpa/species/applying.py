"""A scenario's or a user's change, applied with care for names that may be misspelt."""

from contextlib import suppress
from typing import Any

from pydantic import ValidationError

from rpa.core.errors import SpeciesError, brief
from rpa.schema.changes import changed, lacks_entry, missing_entry, value_at
from rpa.schema.document import fold
from rpa.schema.explaining import explain
from rpa.schema.spec import Spec
from rpa.wording import Message


def applied(data: dict[str, Any], key: str, value: Any, file: dict[str, Any]) -> dict[str, Any]:
    """To remove a key that is not there does nothing, unless it looks like a misspelling."""
    if value is not None or value_at(data, key) is not None:
        return changed(data, key, value)
    try:
        Spec.model_validate(changed(data, key, None))
    except ValidationError as error:
        if unknown := [problem for problem in explain(error) if problem.unknown]:
            raise unknown[0] from None
    if lacks_entry(data, key) and not _a_scenario_sets(file, key):
        problem = Message("schema.errors.nothing_to_remove", key=brief(key))
        raise SpeciesError(key, problem, unknown=True)
    return data


def another_scenario_has(data: dict[str, Any], key: str) -> bool:
    """Whether one of them adds the event, the population or the route that the key lies in."""
    for changes in _changes_of_scenarios(data):
        theirs = data
        with suppress(SpeciesError):  # which is told when that scenario is run
            for own, value in changes.items():
                theirs = changed(theirs, own, value)
        if not missing_entry(theirs, key):
            return True
    return False


def overlap(one: str, other: str) -> bool:
    """Whether one dotted key lies within the other."""
    return all(a == b for a, b in zip(fold(one).split("."), fold(other).split("."), strict=False))


def _a_scenario_sets(file: dict[str, Any], key: str) -> bool:
    return any(
        value is not None and overlap(own, key)
        for changes in _changes_of_scenarios(file)
        for own, value in changes.items()
    )


def _changes_of_scenarios(data: dict[str, Any]) -> list[dict[str, Any]]:
    """Read from plain data, which may not be valid yet."""
    scenarios = _table(value_at(data, "scenarios"))
    return [_table(value_at(scenario, "set")) for scenario in scenarios.values()]


def _table(value: Any) -> dict[str, Any]:
    return value if isinstance(value, dict) else {}
