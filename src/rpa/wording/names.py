"""Plain words for the keys in a result, such as survival.adult, and a file's own translations.

Keys become words only within `naming`. Errors, CSV and JSON are worded outside it, and keep them.
"""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field

from rpa.wording.languages import language, lookup
from rpa.wording.numbers import change

JOINED_WORDS = re.compile(r"[^\W_]+(_[^\W_]+)+")
ONE_RISE = re.compile(r"(\S+) \+(\d+)%")
AGES = re.compile(r"\d+(-\d+)?")
RATES = ("survival", "fecundity", "maturity", "advance")
# The columns, and the values of templates, that hold another's kind of name.
SAME_KIND = {
    "rebounding": "scenario",
    "other": "scenario",
    "kept_from": "scenario",
    "before": "scenario",
    "kept": "scenario",
    "strategies": "strategy",
    "blocks": "block",
    "models": "model",
    "criteria": "criterion",
    "populations": "population",
    "worst": "population",
    "destination": "population",
    "leaving": "population",
}
# The blocks of a species file whose own keys are names.
OWNERS = {"forms": "form", "scenarios": "scenario", "populations": "population", "events": "event"}


@dataclass(frozen=True)
class Glossary:
    """What a species file says of its own names."""

    labels: Mapping[str, str] = field(default_factory=dict)
    translations: Mapping[str, Mapping[str, str]] = field(default_factory=dict)  # by first text
    forms: tuple[str, ...] = ()


_glossary: ContextVar[Glossary | None] = ContextVar("glossary", default=None)


@contextmanager
def naming(glossary: Glossary | None) -> Iterator[None]:
    token = _glossary.set(glossary)
    try:
        yield
    finally:
        _glossary.reset(token)


def name_of(kind: str, key: object) -> str:
    """The words for a key of this kind, such as a scenario or a rate. Other text stays as it is."""
    glossary = _glossary.get()
    if glossary is None or not isinstance(key, str):
        return str(key)
    kind = SAME_KIND.get(kind, kind)
    if kind in FILES_OWN and key in glossary.labels:
        return _translated(glossary.labels[key], glossary)
    if known := lookup(f"labels.names.{kind}", "") and lookup(f"labels.names.{kind}.{key}", ""):
        return str(known)
    if kind in COMPOSED:
        return COMPOSED[kind](key, glossary)
    return _translated(key, glossary)


def is_scenario(kind: str | None) -> bool:
    """Whether a value of this kind is now shown as the words for a scenario."""
    return _glossary.get() is not None and SAME_KIND.get(kind or "", kind) == "scenario"


def _translated(text: str, glossary: Glossary) -> str:
    return glossary.translations.get(text, {}).get(language(), text)


def _phrase(template: str, **parts: str) -> str:
    return str(lookup(f"words.{template}")).format(**parts)


def _spaced(key: str, glossary: Glossary) -> str:
    return key.replace("_", " ") if JOINED_WORDS.fullmatch(key) else key


def _without_form(key: str, glossary: Glossary) -> tuple[str, str | None]:
    form = next((form for form in glossary.forms if key.endswith(f"_{form}")), None)
    return (key.removesuffix(f"_{form}"), name_of("form", form)) if form else (key, None)


def _class(key: str, glossary: Glossary) -> str:
    stem, form = _without_form(key, glossary)
    name = name_of("stage", stem)
    return _phrase("of_form", what=name, form=form) if form else name


def _rate(key: str, glossary: Glossary) -> str:
    kind, _, of = key.partition(".")
    if kind == "dispersal":
        return _phrase("rate_dispersal", of=name_of("route", of))
    if kind not in RATES or not of:
        return _spaced(key, glossary)
    of, form = _without_form(of, glossary)
    if AGES.fullmatch(of):
        name = _phrase(f"rate_{kind}_{'age' if of.isdigit() else 'ages'}", of=of.replace("-", "–"))
    else:
        usual = of not in glossary.labels and lookup(f"labels.names.rate.{kind}.{of}", "")
        name = usual or _phrase(f"rate_{kind}", of=name_of("stage", of))
    return _phrase("of_form", what=name, form=form) if form else name


def _strategy(key: str, glossary: Glossary) -> str:
    """One that the file does not name is named by its rate and its rise."""
    if match := ONE_RISE.fullmatch(key):
        return f"{name_of('rate', match[1])} {change(int(match[2]) / 100)}"
    return _spaced(key, glossary)


def _block(key: str, glossary: Glossary) -> str:
    """forms.small.survival as survival (small)."""
    head, _, rest = key.partition(".")
    kind = OWNERS.get(head)
    if kind and rest:
        name, _, rest = rest.partition(".")
        owner = name_of(kind, name)
        return _phrase("of_form", what=name_of("block", rest), form=owner) if rest else owner
    if rest:
        return f"{name_of('block', head)}, {name_of('block', rest)}"
    return _spaced(key, glossary)


def _group(key: str, glossary: Glossary) -> str:
    """A fit's group is a block of the species file, or else a value in the user's data."""
    head, dotted, _ = key.partition(".")
    return _block(key, glossary) if dotted and lookup(f"labels.names.block.{head}", "") else key


def _parameter(key: str, glossary: Glossary) -> str:
    """mean_2 as the mean of mode 2."""
    stem, _, number = key.rpartition("_")
    template = number.isdigit() and lookup(f"labels.names.numbered.{stem}", "")
    return template.format(number=number) if template else _spaced(key, glossary)


def _flags(key: str, glossary: Glossary) -> str:
    flags = key.split(", ")
    return ", ".join(name_of("flag", flag) for flag in flags) if flags[1:] else key


COMPOSED = {
    "scenario": _spaced,
    "stage": _spaced,
    "form": _spaced,
    "event": _spaced,
    "route": _spaced,
    "class": _class,
    "rate": _rate,
    "strategy": _strategy,
    "block": _block,
    "group": _group,
    "parameter": _parameter,
    "flag": _flags,
}
FILES_OWN = (
    *("scenario", "stage", "form", "class", "rate", "strategy"),
    *("population", "group", "sample", "event", "route"),
)
