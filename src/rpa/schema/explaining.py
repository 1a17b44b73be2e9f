"""Pydantic's findings, reworded for a biologist: the key, the value, the rule and the fix."""

import re
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ValidationError

from rpa.core.errors import InputError, SpeciesError, brief, suggest, together
from rpa.schema.spec import Spec
from rpa.schema.values import Invalid
from rpa.wording import Message, Words

M = TypeVar("M", bound=BaseModel)
# The template for each of pydantic's kinds of error, and for each of its limits.
SHAPES = {
    "dict_type": "schema.errors.not_a_table",
    "model_type": "schema.errors.not_a_table",
    "list_type": "schema.errors.not_a_list",
    "string_type": "schema.errors.not_a_string",
    "string_pattern_mismatch": "schema.errors.not_a_column",
    "bool_parsing": "schema.errors.not_a_flag",
    "bool_type": "schema.errors.not_a_flag",
    "int_from_float": "schema.errors.not_whole",
}
BOUNDS = {
    "gt": "schema.errors.must_be_above",
    "ge": "schema.errors.must_be_at_least",
    "lt": "schema.errors.must_be_below",
    "le": "schema.errors.must_be_at_most",
}
TEXT_LENGTHS = {
    "min_length": "schema.errors.text_too_short",
    "max_length": "schema.errors.text_too_long",
}
LIST_LENGTHS = {
    "min_length": "schema.errors.too_few_entries",
    "max_length": "schema.errors.too_many_entries",
}


def explain(error: ValidationError) -> list[SpeciesError]:
    found = [_explain(dict(item)) for item in error.errors(include_url=False)]
    # A misspelt key would otherwise be told twice: as unknown, and as missing.
    unknown = [problem for problem in found if problem.unknown]
    return [problem for problem in found if not any(_misspells(u, problem.key) for u in unknown)]


def _misspells(unknown: SpeciesError, key: str) -> bool:
    block, _, name = key.rpartition(".")
    unknown_block, _, _ = unknown.key.rpartition(".")
    suggestion = Message("words.did_you_mean", name=name)
    return unknown_block == block and unknown.complaint.fix == suggestion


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
        return SpeciesError(
            key, Message("schema.errors.unknown_key", key=brief(key)), fix, unknown=True
        )
    if kind == "missing":
        return SpeciesError(key, Message("schema.errors.missing_key", key=key, name=path[-1]))
    if isinstance(invalid := context.get("error"), Invalid):
        return invalid.about(key)
    if key == "format":
        return SpeciesError(
            key, Message("schema.errors.unknown_format", value=brief(item["input"]))
        )
    if item["input"] in (None, ""):
        problem, _ = _broken_rule(item, key=key, value=Message("schema.words.empty"))
        return SpeciesError(key, problem, Message("schema.fixes.give_a_value"))
    return SpeciesError(key, *_broken_rule(item, key=key, value=brief(item["input"])))


def _broken_rule(item: dict[str, Any], **about: Words) -> tuple[Message, Words]:
    """The problem, and its fix where that is not the template's own."""
    kind, context, given = item["type"], item.get("ctx", {}), str(item["input"])
    if kind in SHAPES:
        return Message(SHAPES[kind], **about), ""
    if kind == "literal_error":
        choices = re.findall(r"\w+(?=')|\d+", context["expected"])
        if "<word>" in item["loc"]:  # of a key that also takes a number
            return Message("schema.errors.not_a_number_or_choice", choices=choices, **about), ""
        return Message("schema.errors.not_a_choice", choices=choices, **about), suggest(
            given, choices
        )
    if kind == "finite_number":
        return Message("schema.errors.not_finite", **about), Message("schema.fixes.write_a_number")
    if kind.startswith(("float_", "int_")):
        return Message("schema.errors.not_a_number", **about), _fix_for_number(given)
    for limit, template in BOUNDS.items():
        if limit in context:
            return Message(template, bound=context[limit], **about), ""
    if kind == "too_long" and isinstance(item["input"], dict):
        counts = {"most": context["max_length"], "count": len(item["input"])}
        return Message("schema.errors.too_many_named", **counts, **about), ""
    for limit, template in (TEXT_LENGTHS if kind.startswith("string") else LIST_LENGTHS).items():
        if limit in context:
            fix = Message("schema.fixes.check_commas")
            return Message(template, count=context[limit], **about), fix
    return Message("schema.errors.not_valid", reason=item["msg"], **about), ""


def _fix_for_number(given: str) -> Message:
    if re.fullmatch(r"-?\d+,\d+", given):
        return Message("schema.fixes.decimal_point")
    if re.fullmatch(r"[\d.]+ ?%", given):
        return Message("schema.fixes.percent_as_share")
    return Message("schema.fixes.no_unit")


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
    return [field.alias or name for name, field in model.model_fields.items() if name != "error"]


def _model_in(annotation: Any) -> type[BaseModel] | None:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return annotation
    return next(filter(None, map(_model_in, get_args(annotation))), None)
