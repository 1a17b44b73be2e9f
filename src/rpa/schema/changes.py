"""Changing one dotted key of a species, as scenarios, --set and sweeps all do."""

from typing import Any

from rpa.core.errors import SpeciesError, brief, suggest
from rpa.schema.document import DEEPEST, fold
from rpa.schema.values import ages_in

# A new entry in these is a misspelling far more often than a wish for an empty one.
NAMED_ENTRIES = ("forms", "scenarios")


def changed(data: dict[str, Any], key: str, value: Any) -> dict[str, Any]:
    """A copy with the key set; None removes it. What is untouched is shared, never altered."""
    parts = key.split(".")
    if not all(parts) or len(parts) > DEEPEST:
        problem = f"'{brief(key)}' is not a dotted key."
        raise SpeciesError(key, problem, "Write it like survival.by_age.2.", unknown=True)
    return dict(_set(data, parts, value, key, ""))


def value_at(data: Any, key: str) -> Any:
    """The value of a dotted key, or None where there is none."""
    for part in key.split("."):
        if not isinstance(data, dict):
            return None
        data = _split_range(data, part)
        data = data.get(_spelling(data, part))
    return data


def _set(node: Any, parts: list[str], value: Any, key: str, above: str) -> Any:
    if not parts:
        return value
    if isinstance(node, list) and parts[0].isdecimal() and int(parts[0]) < len(node):
        at = int(parts[0])
        return [*node[:at], _set(node[at], parts[1:], value, key, ""), *node[at + 1 :]]
    if above == "data" and isinstance(node, str):
        node = {"file": node}
    if node is not None and not isinstance(node, dict):
        problem = f"{brief(key)} cannot be set: {above} is {brief(node)}, with no {parts[0]} in it."
        raise SpeciesError(key, problem, f"Set the whole of {above}.", unknown=True)
    table = _split_range(node or {}, parts[0])
    if above in ("set", "inputs", "groups"):  # their keys are themselves dotted
        parts = [".".join(parts)] if above != "inputs" else _input_key(table, parts)
    name = _spelling(table, parts[0])
    if above in NAMED_ENTRIES and name not in table and len(parts) > 1:
        problem = f"{brief(key)}: there is no {brief(name)} in {above}."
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
