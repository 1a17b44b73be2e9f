"""YAML to plain data that remembers its lines, within limits on size and nesting."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import yaml

from rpa.core.errors import InputError, brief, line_of
from rpa.wording import Message, Words

LIMIT_MB = 1
MOST_VALUES = 50_000
CHARACTERS_PER_VALUE = 100  # long text counts as several values
DEEPEST = 20
NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?", re.ASCII)
WORDS = {"": None, "~": None, "null": None, "true": True, "false": False}
NOT_NUMBERS = (".nan", ".inf", "+.inf", "-.inf")
LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
# How PyYAML's two parsers, in C and in Python, tell of each fault.
YAML_FAULTS = {
    "odd_start": "cannot start any token|tab character",
    "stray_colon": "mapping (values|keys) are not allowed",
    "no_colon": "expected ':'",
    "open_bracket": "expected ',' or|node content",
    "misaligned": "expected (key|<block end>|'-' indicator|'?<document start>)|entries are not",
    "open_quote": "unexpected (end of stream|document)",
    "backslash": "escape|hexdecimal",
}


def fold(key: str) -> str:
    """One spelling for a key, whatever its case, spaces and hyphens."""
    return re.sub(r"(?<=[^\W\d])[ -](?=[^\W\d])", "_", key.strip().lower())


@dataclass
class YamlFile:
    name: str
    data: Any = None
    lines: dict[str, int] = field(default_factory=dict)

    def place(self, key: str) -> Words:
        """The file and line of a dotted key, or of the nearest key above it."""
        key = fold(key)
        while key and key not in self.lines:
            key = key.rpartition(".")[0]
        return line_of(self.name, self.lines.get(key, 1)) if self.lines else self.name


def parse(text: str, name: str) -> YamlFile:
    reader = _Reader(text.replace("\xa0", " "), name)
    try:
        return reader.read()
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        line = mark.line + 1 if mark else reader.line
        reason = getattr(error, "problem", None)
        problem = (
            Message("schema.errors.not_yaml", reason=_fault(reason))
            if reason
            else Message("schema.errors.not_text")
        )
        raise InputError(
            problem, Message("schema.errors.not_yaml_fix"), line_of(name, line)
        ) from None


def _fault(reason: str) -> Message:
    kinds = (kind for kind, words in YAML_FAULTS.items() if re.search(words, reason))
    return Message(f"schema.yaml_faults.{next(kinds, 'other')}")


class _Reader:
    """Builds from events, so that limits apply before anything is expanded."""

    def __init__(self, text: str, name: str) -> None:
        self.events: Iterator[Any] = yaml.parse(text, LOADER)
        self.document = YamlFile(name)
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.values = 0
        self.line = 1

    def read(self) -> YamlFile:
        for event in self.events:
            if getattr(event, "value", None) == "" or not isinstance(event, yaml.NodeEvent):
                continue
            if self.document.data is not None:
                self.line = event.start_mark.line + 1  # type: ignore[union-attr]
                raise self.error(Message("schema.errors.second_document"))
            self.document.data = self.node(event, "", 0)
        return self.document

    def error(self, problem: Message, fix: Words = "") -> InputError:
        return InputError(problem, fix, line_of(self.document.name, self.line))

    def node(self, event: Any, path: str, depth: int) -> Any:
        self.line = event.start_mark.line + 1
        before = self.values
        if depth > DEEPEST:
            raise self.error(Message("schema.errors.too_deep", most=DEEPEST))
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self.error(Message("schema.errors.no_anchor", name=brief(event.anchor)))
            value, size = self.anchors[event.anchor]
            self.count(size)
            if depth + _depth(value) > DEEPEST:
                raise self.error(Message("schema.errors.aliases_too_deep", most=DEEPEST))
            return value
        self.count(1 + len(getattr(event, "value", "")) // CHARACTERS_PER_VALUE)
        if isinstance(event, yaml.ScalarEvent):
            value = self.scalar(event, path)
        elif isinstance(event, yaml.SequenceStartEvent):
            value = []
            while not isinstance(item := next(self.events), yaml.SequenceEndEvent):
                self.document.lines[f"{path}{len(value)}"] = item.start_mark.line + 1
                value.append(self.node(item, f"{path}{len(value)}.", depth + 1))
        else:
            value = self.mapping(path, depth)
        if event.anchor:
            self.anchors[event.anchor] = (value, self.values - before)
        return value

    def count(self, values: int) -> None:
        self.values += values
        if self.values > MOST_VALUES:
            raise self.error(Message("schema.errors.too_many_values", most=MOST_VALUES))

    def mapping(self, path: str, depth: int) -> dict[str, Any]:
        found: dict[str, Any] = {}
        merged: dict[str, Any] = {}
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            line = self.line = event.start_mark.line + 1
            if not isinstance(event, yaml.ScalarEvent):
                raise self.error(Message("schema.errors.key_not_a_name"))
            key = self.text(event.value).strip()
            full = fold(path + key)
            following = next(self.events)
            if key[:1].isdigit() and getattr(following, "value", None) == "":
                raise self.error(Message("schema.errors.no_value", key=brief(path + key)))
            if full in self.document.lines:
                first = self.document.lines[full]
                raise self.error(
                    Message("schema.errors.duplicate_key", key=brief(path + key), line=first)
                )
            self.document.lines[full] = line
            value = self.node(following, full + ".", depth + 1)
            if key == "<<" and isinstance(value, dict):
                merged |= value
            else:
                found[key] = value
        return merged | found

    def text(self, text: str) -> str:
        if re.search(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]", text):
            raise self.error(Message("schema.errors.control_character", text=brief(text)))
        return text

    def scalar(self, event: Any, path: str) -> Any:
        # YAML 1.2's rules: PyYAML's own would read 1e-8 as text, 010 as eight and "no" as false.
        text = self.text(event.value)
        if event.style:
            return text.strip()
        number = text.replace("−", "-")
        is_number = len(number) < 100 and NUMBER.fullmatch(number)
        if text.lower() in NOT_NUMBERS or (is_number and math.isinf(float(number))):
            key, fix = brief(path.removesuffix(".")), Message("schema.fixes.write_a_number")
            if key:
                raise self.error(Message("schema.errors.not_finite", key=key, value=text), fix)
            raise self.error(Message("schema.errors.lone_value_not_finite", value=text), fix)
        if is_number:
            return int(number) if number.lstrip("+-").isdigit() else float(number)
        return WORDS.get(text.lower(), text)


def _depth(value: Any) -> int:
    if not isinstance(value, dict | list):
        return 0
    return 1 + max(map(_depth, value.values() if isinstance(value, dict) else value), default=0)
