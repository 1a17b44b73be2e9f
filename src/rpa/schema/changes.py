"""Changing one dotted key of a species, as scenarios, --set and sweeps all do."""

from collections.abc import Mapping
from pathlib import PurePath
from typing import Any

from rpa.core.errors import InputError, SpeciesError, brief, suggest
from rpa.schema.document import DEEPEST, fold
from rpa.schema.values import ages_in
from rpa.wording import Message

# A new entry in these is a misspelling far more often than a wish for an empty one.
NAMED_ENTRIES = ("forms", "scenarios")


def changed(data: dict[str, Any], key: str, value: Any) -> dict[str, Any]:
    """A copy with the key set; None removes it. What is untouched is shared, never altered."""
    parts = key.split(".")
    if not all(parts) or len(parts) > DEEPEST:
        raise SpeciesError(key, Message("schema.errors.not_dotted", key=brief(key)), unknown=True)
    return dict(_set(data, parts, value, key, ""))


def value_at(data: Any, key: str) -> Any:
    """The value of a dotted key, or None where there is none."""
    for part in key.split("."):
        if not isinstance(data, dict):
            return None
        data = _split_range(data, part)
        data = data.get(_spelling(data, part))
    return data


def as_plain(value: Any) -> Any:
    """A deep copy of a caller's value, as a file would give it: lists, numbers and text keys."""
    return _plain(value, depth=0)


def _plain(value: Any, depth: int) -> Any:
    if depth > DEEPEST:
        raise InputError(Message("schema.errors.too_deep", most=DEEPEST))
    if hasattr(value, "tolist"):  # NumPy's numbers and arrays
        value = value.tolist()
    if isinstance(value, list | tuple | range):
        return [_plain(item, depth + 1) for item in value]
    if isinstance(value, Mapping):
        table = {}
        for key, item in value.items():
            if str(key) in table:
                raise InputError(Message("schema.errors.key_twice", key=brief(key)))
            table[str(key)] = _plain(item, depth + 1)
        return table
    return str(value) if isinstance(value, PurePath) else value


def _set(node: Any, parts: list[str], value: Any, key: str, above: str) -> Any:
    if not parts:
        return value
    if isinstance(node, list) and parts[0].isdecimal() and int(parts[0]) < len(node):
        at = int(parts[0])
        return [*node[:at], _set(node[at], parts[1:], value, key, ""), *node[at + 1 :]]
    if above == "data" and isinstance(node, str):
        node = {"file": node}
    if node is not None and not isinstance(node, dict):
        problem = Message(
            "schema.errors.cannot_set",
            key=brief(key),
            above=above,
            value=brief(node),
            part=parts[0],
        )
        raise SpeciesError(key, problem, unknown=True)
    table = _split_range(node or {}, parts[0])
    # The keys of these three tables are themselves dotted.
    if above in ("set", "groups"):
        parts = [".".join(parts)]
    elif above == "inputs":
        parts = _input_key(table, parts)
    name = _spelling(table, parts[0])
    if above in NAMED_ENTRIES and name not in table and len(parts) > 1:
        problem = Message(
            "schema.errors.no_such_entry", key=brief(key), name=brief(name), above=above
        )
        raise SpeciesError(key, problem, suggest(name, table), unknown=True)
    table[name] = _set(table.get(name), parts[1:], value, key, fold(name))
    if table[name] is None and (node or {}).get(name) is not None:
        del table[name]
    return table


def _input_key(table: dict[str, Any], parts: list[str]) -> list[str]:
    above = ".".join(parts[:-1])
    return [above, parts[-1]] if above in table else [".".join(parts)]


def _spelling(table: dict[str, Any], name: str) -> str:
    return name if name in table else next((k for k in table if fold(k) == fold(name)), name)


def _split_range(table: dict[str, Any], name: str) -> dict[str, Any]:
    """A copy in which the named ages are one entry, cut out of any range that held them."""
    wanted = ages_in(name)
    if wanted is None or name in table:
        return dict(table)
    split: dict[str, Any] = {}
    for key, value in table.items():
        ages = ages_in(key) or range(0)
        if set(ages) & set(wanted):
            split |= {name if age in wanted else str(age): value for age in ages}
        else:
            split[key] = value
    return split
