"""The reference of the species file's keys, from the schema's own descriptions."""

import re
from typing import Any

from documenting.markdown import anchor, codes, table
from rpa.schema.data_files import Data
from rpa.schema.spec import Spec
from rpa.schema.values import Sourced

Node = dict[str, Any]
TOP = "The top of the file"
# Blocks that stand in many places have a heading of their own, and come last.
SHARED = {"Distribution": "A spread", "Data": "A data file", "FitError": "A fit's error"}
WORDS = {"number": "number", "integer": "whole number", "boolean": "true or false"}
BOUNDS = {"ge": "≥", "gt": ">", "le": "≤", "lt": "<"}


def reference() -> str:
    whole = Spec.model_json_schema()
    blocks = whole["$defs"] | {"Spec": whole, "Data": Data.model_json_schema()}
    headings = {"Spec": TOP}
    _name_blocks(blocks, "Spec", "", headings)
    headings |= SHARED
    return "".join(_section(blocks[name], heading, headings) for name, heading in headings.items())


def _name_blocks(blocks: dict[str, Node], block: str, path: str, headings: dict[str, str]) -> None:
    """Each by the first dotted key at which it stands."""
    for key, node in blocks[block]["properties"].items():
        for option in _options(node):
            entries = option.get("additionalProperties")
            named = isinstance(entries, dict)
            inner = _block_of(entries if named else option.get("items", option))
            if inner and inner not in headings | SHARED:
                dotted = path + key + ".NAME" * named
                headings[inner] = f"`{dotted}`"
                _name_blocks(blocks, inner, f"{dotted}.", headings)


def _section(block: Node, heading: str, headings: dict[str, str]) -> str:
    keys, required = block["properties"], block.get("required", ())
    rows = [
        (
            f"`{key}`",
            _takes(node, headings),
            "required" if key in required else _default(node.get("default")),
            _with_code(node["description"]),
        )
        for key, node in keys.items()
        if key not in Sourced.model_fields or heading == TOP
    ]
    about = [] if heading == TOP else [_with_code(block.get("description", ""))]
    if "source" in keys and heading != TOP:
        about.append(f"Takes {codes(Sourced.model_fields)}.")
    lead = " ".join(f"{text.rstrip('.')}." for text in about if text)
    body = table(["Key", "Takes", "Default", "Meaning"], rows)
    return f"\n## {heading}\n\n" + (f"{lead}\n\n" if lead else "") + body


def _options(node: Node) -> list[Node]:
    members = node.get("anyOf") or node.get("oneOf")
    if members and "enum" not in node:
        return [option for member in members for option in _options(member)]
    return [] if node.get("type") == "null" else [node]


def _block_of(node: Node) -> str:
    return str(node.get("$ref", "")).rpartition("/")[2]


def _takes(node: Node, headings: dict[str, str]) -> str:
    return " or ".join(dict.fromkeys(_kind(option, headings) for option in _options(node)))


def _kind(node: Node, headings: dict[str, str]) -> str:
    kind = node.get("type")
    if block := _block_of(node) or ("Data" if isinstance(kind, list) else ""):
        words = SHARED[block].lower() if block in SHARED else "keys"
        return f"[{words}](#{anchor(headings[block])})"
    if "enum" in node or "const" in node:
        spellings = node.get("enum") or [node["const"]]
        return codes(word for word in spellings if not _respells(word, spellings))
    if kind == "array":
        return f"list ({_takes(node['items'], headings)})"
    if kind == "object":
        if "enum" in node.get("propertyNames", ()):
            return "`{en, fr}`"
        entries = node.get("additionalProperties")
        return f"table ({_takes(entries, headings)})" if isinstance(entries, dict) else "table"
    bounds = [f"{sign} {node[key]:,.10g}" for key, sign in BOUNDS.items() if key in node]
    return f"{WORDS.get(kind, 'text')} {', '.join(bounds)}".strip()


def _respells(word: object, words: list[object]) -> bool:
    return "_" in str(word) and str(word).replace("_", "-") in words


def _default(value: Any) -> str:
    if isinstance(value, list):
        return ", ".join(map(_default, value))
    if value is None or isinstance(value, dict):
        return ""
    return f"`{value:g}`" if isinstance(value, float) else f"`{str(value).lower()}`"


def _with_code(text: str) -> str:
    """Marks what can only be a key or an option."""
    return re.sub(r"--[a-z]+|\b[a-z][a-z0-9]*(?:[._][a-zA-Z0-9][\w-]*)+", r"`\g<0>`", text)
