"""Pydantic's findings, reworded for a biologist: the key, the value, the rule and the fix."""

import re
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ValidationError

from rpa.core.errors import InputError, SpeciesError, brief, suggest, together
from rpa.schema.spec import Spec
from rpa.schema.values import Invalid
from rpa.wording import Message, Words

M = TypeVar("M", bound=BaseModel)
BOUNDS = {"gt": "above", "ge": "at least", "lt": "below", "le": "at most"}
SHAPES = {
    "dict_type": ("a table of keys and values", "Write {key: value}, or indent the keys below it."),
    "list_type": ("a list", "Write [first, second]."),
    "string_type": ("text", "Put the text in quotes."),
    "string_pattern_mismatch": ("like mvp.mvp.growth", "Write command.table.column."),
    "bool_parsing": ("true or false", "Write true or false."),
    "finite_number": ("a finite number", "Write a number."),
    "int_from_float": ("a whole number", "Leave out the decimals."),
}
SHAPES["model_type"] = SHAPES["dict_type"]
SHAPES["bool_type"] = SHAPES["bool_parsing"]


def explain(error: ValidationError) -> list[SpeciesError]:
    found = [_explain(dict(item)) for item in error.errors(include_url=False)]
    # A misspelt key would otherwise be told twice: as unknown, and as missing.
    meant = {(e.key.rpartition(".")[0], e.complaint.fix) for e in found if e.unknown}
    return [
        e
        for e in found
        if (e.key.rpartition(".")[0], Message("words.did_you_mean", name=e.key.rpartition(".")[2]))
        not in meant
    ]


def from_options(model: type[M], /, **options: Any) -> M:
    """A block built from a command's options, which take the blame for any mistake."""
    try:
        return model(**options)
    except ValidationError as error:
        errors = (e.at("--" + e.key.replace("_", "-")) for e in explain(error))
        raise InputError(together(errors)) from None


def _explain(item: dict[str, Any]) -> SpeciesError:
    path = [str(part) for part in item["loc"] if not re.fullmatch(r"<\w+>|\[key\]", str(part))]
    key, kind, context = ".".join(path), item["type"], item.get("ctx", {})
    if kind == "extra_forbidden":
        fix = suggest(path[-1], _keys_under(path[:-1]))
        return SpeciesError(key, f"{brief(key)} is not a known key.", fix, unknown=True)
    if kind == "missing":
        return SpeciesError(key, f"{key} is missing.", f"Add a line that starts `{path[-1]}:`.")
    if isinstance(invalid := context.get("error"), Invalid):
        return SpeciesError(key, f"{key} {invalid.problem}", invalid.fix)
    if key == "format":
        problem = f"format is {brief(item['input'])}, but this version of rpa reads format 1."
        return SpeciesError(key, problem, "Upgrade rpa, or write format: 1.")
    value = item["input"]
    rule, fix = _rule(kind, context, value, item["msg"])
    if value in (None, ""):
        value, fix = "empty", "Give it a value, or remove the key."
    return SpeciesError(key, f"{key} is {brief(value)}, but must be {rule}.", fix)


def _rule(kind: str, context: dict[str, Any], value: Any, fallback: str) -> tuple[str, Words]:
    if kind in SHAPES:
        return SHAPES[kind]
    if kind == "literal_error":
        choices = re.findall(r"\w+(?=')|\d+", context["expected"])
        return context["expected"].replace("'", ""), suggest(str(value), choices)
    if kind.startswith(("float_", "int_")):
        if re.fullmatch(r"-?\d+,\d+", str(value)):
            return "a number", "Write decimals with a point (0.5), and 1000 for 1,000."
        if re.fullmatch(r"[\d.]+ ?%", str(value)):
            return "a number", "Write a percentage as a share: 0.15 for 15%."
        return "a number", "Write a number, without a unit."
    for name, words in BOUNDS.items():
        if name in context:
            bound = f"{words} {context[name]:,.12g}"
            return bound, f"Give a value that is {bound}."
    for name, words in {"min_length": "at least", "max_length": "at most"}.items():
        if name in context:
            unit = "characters" if kind.startswith("string") else "entries"
            return f"{words} {context[name]} {unit} long", "Check its commas and brackets."
    return "valid", fallback + "."


def _keys_under(path: list[str]) -> list[str]:
    model: type[BaseModel] = Spec
    named = False  # whether the next part is a user's name for an entry, not a field
    for part in path:
        if named or part not in model.model_fields:
            named = False
            continue
        annotation = model.model_fields[part].annotation
        named = "dict[" in str(annotation) or str(annotation).startswith("list[")
        model = _model_in(annotation) or model
    return [name for name in model.model_fields if name != "error"]


def _model_in(annotation: Any) -> type[BaseModel] | None:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return annotation
    return next(filter(None, map(_model_in, get_args(annotation))), None)
