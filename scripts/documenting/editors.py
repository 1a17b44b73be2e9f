"""What editors read: the species file's JSON Schema, and the package's names."""

import json

from rpa.analyses.registry import ANALYSES
from rpa.schema.spec import Spec

TRUE_LISTS = ("uniform", "covariance", "of", "removals", "published")
# Pydantic leaves its own names on bounds that follow a validator.
BOUNDS = {"ge": "minimum", "gt": "exclusiveMinimum", "le": "maximum", "lt": "exclusiveMaximum"}


def schema() -> str:
    header = {"$schema": "https://json-schema.org/draft/2020-12/schema", "title": "rpa species"}
    whole = header | _as_read(Spec.model_json_schema())
    return json.dumps(whole, indent=1, ensure_ascii=False) + "\n"


def _as_read(node, name=""):
    """The reader also takes a number as a name, and one value as a list of one."""
    if isinstance(node, list):
        return [_as_read(item, name) for item in node]
    if not isinstance(node, dict):
        return node
    own = {
        key.replace("oneOf", "anyOf"): _as_read(value, name if key in ("anyOf", "items") else key)
        for key, value in node.items()
        if key != "title"
    }
    own |= {proper: own.pop(key) for key, proper in BOUNDS.items() if key in own}
    if own.get("type") == "string" and "enum" not in own:
        own["type"] = ["string", "number"]
    if own.get("type") == "array" and name not in TRUE_LISTS:
        return {"anyOf": [own, own["items"]]}
    return own


def stub() -> str:
    """For type checkers, which cannot follow the registry."""
    imports = [f"from {a.package}.run import {name} as _{name}" for name, a in ANALYSES.items()]
    lines = [
        "# Generated from the registry by make docs.",
        *sorted(imports),
        "from rpa.core.errors import InputError as InputError",
        "from rpa.result import Result as Result",
        "from rpa.result import public as _public",
        "from rpa.species.loading import load as load",
        "from rpa.species.species import Species as Species",
        "",
        *(f"{name} = _public(_{name})" for name in ANALYSES),
    ]
    return "\n".join(lines) + "\n"
