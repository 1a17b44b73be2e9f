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
USERS_NAMES = (*NAMED_ENTRIES, "populations", "events", "dispersal")  # which may hold dots
DOTTED_KEYS = ("set", "groups", "by", "dose", "response")  # tables whose keys may hold dots
FILES = ("data", "counts", "response")  # for which a path is short for {file: path}


def changed(data: dict[str, Any], key: str, value: Any) -> dict[str, Any]:
    """A copy with the key set; None removes it. What is untouched is shared, never altered."""
    parts = key.split(".")
    if len(parts) > DEEPEST:
        raise _not_dotted(key)
    return dict(_set(data, parts, value, key, ""))


def value_at(data: Any, key: str) -> Any:
    """The value of a dotted key, or None where there is none."""
    parts, above = key.split("."), ""
    while parts:
        if isinstance(data, list) and parts[0].isdecimal() and int(parts[0]) < len(data):
            data, parts, above = data[int(parts[0])], parts[1:], ""
            continue
        if not isinstance(data, dict):
            return None
        table, name, parts = _entry(data, parts, above)
        data, above = table.get(name), _within(name, above)
    return data


def lacks_entry(data: dict[str, Any], key: str) -> bool:
    """Whether a key that has no value goes through a user's name that is not there."""
    parts = key.split(".")
    there = [n for n in range(1, len(parts)) if value_at(data, ".".join(parts[:n])) is not None]
    return any(fold(part) in USERS_NAMES for part in parts[max(there, default=1) - 1 : -1])


def missing_entry(data: dict[str, Any], key: str) -> tuple[str, str] | None:
    """The block and the name of an event, population or route that setting the key would add."""
    for block in ("events", "populations", "links.dispersal"):
        if fold(key).startswith(f"{block}."):
            table, parts = value_at(data, block), key.split(".")[block.count(".") + 1 :]
            table = table if isinstance(table, dict) else {}
            _, name, rest = _entry(table, parts, block.rpartition(".")[2])
            if rest and name not in table:
                return block, name
    return None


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
    if above in FILES and isinstance(node, str):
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
    table, name, rest = _entry(node or {}, parts, above)
    if not name:
        raise _not_dotted(key)
    if above in NAMED_ENTRIES and name not in table and rest:
        problem = Message(
            "schema.errors.no_such_entry", key=brief(key), name=brief(name), above=above
        )
        raise SpeciesError(key, problem, suggest(name, table), unknown=True)
    table[name] = _set(table.get(name), rest, value, key, _within(name, above))
    if table[name] is None and (node or {}).get(name) is not None:
        del table[name]
    return table


def _entry(
    table: dict[str, Any], parts: list[str], above: str
) -> tuple[dict[str, Any], str, list[str]]:
    """A copy of the table, the name in it that the parts start with, and the parts left."""
    if above in USERS_NAMES:
        for count in range(len(parts), 0, -1):  # the longest name that exists
            if (name := _spelling(table, ".".join(parts[:count]))) in table:
                return dict(table), name, parts[count:]
        return dict(table), parts[0], parts[1:]
    if above in DOTTED_KEYS:
        parts = [".".join(parts)]
    elif above == "inputs":
        parts = _input_key(table, parts)
    table = _split_range(table, parts[0])
    return table, _spelling(table, parts[0]), parts[1:]


def _within(name: str, above: str) -> str:
    """A user's name means nothing to the schema, even if it is `set` or `data`."""
    return "" if above in USERS_NAMES else fold(name)


def _not_dotted(key: str) -> SpeciesError:
    return SpeciesError(key, Message("schema.errors.not_dotted", key=brief(key)), unknown=True)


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
