"""YAML to plain data that remembers its lines, within limits on size and nesting."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import yaml

from rpa.core.errors import InputError, brief

LIMIT_MB = 1
MOST_VALUES = 50_000
DEEPEST = 20
NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?", re.ASCII)
WORDS = {"": None, "~": None, "null": None, "true": True, "false": False}
NOT_NUMBERS = (".nan", ".inf", "+.inf", "-.inf")
LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


def fold(key: str) -> str:
    """One spelling for a key, whatever its case, spaces and hyphens."""
    return re.sub(r"(?<=[^\W\d])[ -](?=[^\W\d])", "_", key.strip().lower())


@dataclass
class Document:
    name: str
    data: Any = None
    lines: dict[str, int] = field(default_factory=dict)

    def place(self, key: str) -> str:
        """The file and line of a dotted key, or of the nearest key above it."""
        key = fold(key)
        while key and key not in self.lines:
            key = key.rpartition(".")[0]
        return f"{self.name}, line {self.lines.get(key, 1)}" if self.lines else self.name


def parse(text: str, name: str) -> Document:
    reader = _Reader(text.replace("\xa0", " "), name)
    try:
        return reader.read()
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        line = mark.line + 1 if mark else reader.line
        what = getattr(error, "problem", None) or "it holds a character that is not text"
        fix = "Indent with spaces, close each bracket, and put text that has a colon in quotes."
        raise InputError(f"this is not valid YAML: {what}.", fix, f"{name}, line {line}") from None


class _Reader:
    """Builds from events, so that limits apply before anything is expanded."""

    def __init__(self, text: str, name: str) -> None:
        self.events: Iterator[Any] = yaml.parse(text, LOADER)
        self.document = Document(name)
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.values = 0
        self.line = 1

    def read(self) -> Document:
        for event in self.events:
            if getattr(event, "value", None) == "" or not isinstance(event, yaml.NodeEvent):
                continue
            if self.document.data is not None:
                self.line = event.start_mark.line + 1  # type: ignore[union-attr]
                raise self.error("a second document starts here.", "Keep one to a file.")
            self.document.data = self.node(event, "", 0)
        return self.document

    def error(self, problem: str, fix: str) -> InputError:
        return InputError(problem, fix, f"{self.document.name}, line {self.line}")

    def node(self, event: Any, path: str, depth: int) -> Any:
        self.line = event.start_mark.line + 1
        before = self.values
        if depth > DEEPEST:
            raise self.error(f"nesting is deeper than {DEEPEST} levels.", "Check the brackets.")
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                problem = f"the alias *{brief(event.anchor)} has no finished anchor above it."
                raise self.error(problem, "Write the value out in full.")
            value, size = self.anchors[event.anchor]
            self.count(size)
            if depth + _depth(value) > DEEPEST:
                raise self.error(f"aliases nest deeper than {DEEPEST} levels.", "Remove them.")
            return value
        self.count(1 + len(getattr(event, "value", "")) // 100)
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
            problem = f"the file holds more than {MOST_VALUES:,} values once aliases are expanded."
            raise self.error(problem, "Remove the aliases (*name), or shorten the file.")

    def mapping(self, path: str, depth: int) -> dict[str, Any]:
        found: dict[str, Any] = {}
        merged: dict[str, Any] = {}
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            line = self.line = event.start_mark.line + 1
            if not isinstance(event, yaml.ScalarEvent):
                raise self.error("a key must be a name or an age.", "For a range, write 2-4.")
            key = self.text(event.value).strip()
            full = fold(path + key)
            following = next(self.events)
            if key[:1].isdigit() and getattr(following, "value", None) == "":
                problem = f"{brief(path + key)} has no value."
                raise self.error(problem, "Write decimals with a point (0.5), and 1000 for 1,000.")
            if full in self.document.lines:
                first = self.document.lines[full]
                problem = f"duplicate key: {brief(path + key)} is already given on line {first}."
                raise self.error(problem, "Keep one of the two.")
            self.document.lines[full] = line
            value = self.node(following, full + ".", depth + 1)
            if key == "<<" and isinstance(value, dict):
                merged |= value
            else:
                found[key] = value
        return merged | found

    def text(self, text: str) -> str:
        if re.search(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]", text):
            raise self.error(f"'{brief(text)}' holds a control character.", "Remove it.")
        return text

    def scalar(self, event: Any, path: str) -> Any:
        # YAML 1.2's rules: PyYAML's own would read 1e-8 as text, 010 as eight and "no" as false.
        text = self.text(event.value)
        if event.style:
            return text.strip()
        number = text.replace("−", "-")
        is_number = len(number) < 100 and NUMBER.fullmatch(number)
        if text.lower() in NOT_NUMBERS or (is_number and math.isinf(float(number))):
            problem = f"{brief(path[:-1] or 'the value')} is {text}, but must be a finite number."
            raise self.error(problem, "Write a number.")
        if is_number:
            return int(number) if number.lstrip("+-").isdigit() else float(number)
        return WORDS.get(text.lower(), text)


def _depth(value: Any) -> int:
    if not isinstance(value, dict | list):
        return 0
    return 1 + max(map(_depth, value.values() if isinstance(value, dict) else value), default=0)
