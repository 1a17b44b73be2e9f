"""The templates of each language, and the keys that the source spells out."""

import ast
import re
from errno import errorcode
from functools import cache
from string import Formatter

from rpa.wording.languages import FOLDER, templates_of

SOURCE = FOLDER.parent


@cache
def templates(code):
    return {
        f"{path.stem}.{key}": text
        for path in sorted((FOLDER / code).glob("*.yaml"))
        for key, text in templates_of(code, path.stem).items()
        if not isinstance(text, dict)
    }


def fields(template):
    """Each value's name and style."""
    return {(name, style) for _, name, style, _ in Formatter().parse(template) if name}


def prose(template):
    """With a mark in place of each value."""
    return "".join(text + "□" * bool(name) for text, name, _, _ in Formatter().parse(template))


@cache
def nodes():
    trees = (ast.parse(path.read_text(encoding="utf-8")) for path in SOURCE.rglob("*.py"))
    return [node for tree in trees for node in ast.walk(tree)]


def is_text(node):
    return isinstance(node, ast.Constant) and isinstance(node.value, str)


@cache
def literals():
    return {node.value for node in nodes() if is_text(node)}


def raised_keys():
    """Those given outright to a function that words them, and any other of a message's form."""
    calls = [node for node in nodes() if isinstance(node, ast.Call) and node.args]
    wording = [call for call in calls if getattr(call.func, "id", "") in ("Message", "say")]
    firsts = [call.args[0] for call in wording]
    firsts += [way for n in firsts if isinstance(n, ast.IfExp) for way in (n.body, n.orelse)]
    of_messages = re.compile(r"\w+\.(answers|errors|fixes|notes|warnings)\.[\w.]*[^\W_]")
    return {node.value for node in firsts if is_text(node)} | set(
        filter(of_messages.fullmatch, literals())
    )


@cache
def patterns():
    """Each f-string that could make a key or a part of one, with a group where it is filled in."""
    strings = [node.values for node in nodes() if isinstance(node, ast.JoinedStr)]
    return {
        "".join(re.escape(part.value) if is_text(part) else "(.*)" for part in parts)
        for parts in strings
        if re.fullmatch(r"[\w.]{4,}", "".join(part.value for part in parts if is_text(part)))
    }


@cache
def spelled_out():
    """All that could fill such a group: texts, the names of fields, and the system's errors."""
    names = {node.id for node in nodes() if isinstance(node, ast.Name)}
    names |= {node.arg for node in nodes() if isinstance(node, ast.keyword)}
    return names | literals() | set(errorcode.values())


def is_used(key):
    """Whether the source spells the key, or a pattern of it and what fills that."""
    stem = re.sub(r"(_fix|\.caption|\.description)$", "", key)
    # What a report says of a figure is used if the figure is drawn.
    stem = re.sub(r"report\.exhibits\.(\w+)\.(\w+)_figure\.cited", r"\1.figures.\2", stem)
    return any(each in literals() or _fits_a_pattern(each) for each in {key, stem})


def _fits_a_pattern(text):
    matches = filter(None, (re.fullmatch(pattern, text) for pattern in patterns()))
    return any(all(map(_could_fill, match.groups())) for match in matches)


def _could_fill(part):
    pieces = part.split(".")
    return all(each in spelled_out() for each in pieces) or _fits_a_pattern(part)
