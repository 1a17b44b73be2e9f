"""From a file to a resolved species: every scenario validated, and every data block fitted."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from rpa.core.errors import InputError, SpeciesError, UnknownKeyError, brief, suggest, together
from rpa.core.files import decode, read_bytes
from rpa.schema.changes import changed
from rpa.schema.document import LIMIT_MB, YamlFile, fold, parse
from rpa.schema.explaining import explain
from rpa.schema.rules import problems
from rpa.schema.spec import Spec
from rpa.species.catalogue import locate
from rpa.species.fitted import DataFits
from rpa.wording import say

BASE = "base"


@dataclass(frozen=True)
class Change:
    key: str
    value: Any
    origin: str  # the option that asked for it, to name in an error


@dataclass
class Species:
    """A validated species. Get one from `rpa.load`; every analysis takes it."""

    document: YamlFile
    fits: DataFits
    changes: tuple[Change, ...] = ()
    notes: tuple[str, ...] = ()
    # Simulations that analyses of this species, and of its changed copies, can share.
    memo: dict[Any, Any] = field(default_factory=dict, repr=False)
    specs: dict[str, Spec] = field(init=False, repr=False)

    def __post_init__(self) -> None:
        self.specs = {}
        self.spec(BASE)

    @property
    def name(self) -> str:
        return self.base.name

    @property
    def base(self) -> Spec:
        return self.specs[BASE]

    @property
    def scenarios(self) -> list[str]:
        return [BASE, *self.base.scenarios]

    def changed(self, values: Mapping[str, Any], origin: str = "--set") -> "Species":
        """A copy with new values for dotted keys. They win over any scenario's."""
        new = tuple(Change(key, value, origin) for key, value in values.items())
        return replace(self, changes=self.changes + new) if new else self

    def flattened(self, scenario: str) -> "Species":
        """One scenario as a species of its own, with its fits written in."""
        data = self.spec(scenario).written()
        for key in ("scenarios", "published", "populations"):
            data.pop(key, None)
        for block in data.values():
            if isinstance(block, dict):
                block.pop("scenarios", None)
        return Species(replace(self.document, data=data), DataFits(self.fits.folder))

    def spec(self, scenario: str) -> Spec:
        """The species as it stands in one scenario."""
        if scenario not in self.specs:
            if scenario != BASE and scenario not in self.scenarios:
                problem = f"there is no scenario named {brief(scenario)}."
                raise InputError(problem, suggest(scenario, self.scenarios), self.document.name)
            with self.located(scenario):
                self.specs[scenario] = self._resolve(scenario)
        return self.specs[scenario]

    @contextmanager
    def located(self, scenario: str) -> Iterator[None]:
        """Gives errors about a key the file and line, or the option, that set it."""
        try:
            yield
        except SpeciesError as error:
            raise self._refusal([error], scenario) from None

    def _resolve(self, scenario: str) -> Spec:
        data = self.document.data
        for name in self._lineage(scenario):
            own = self.base.scenarios[name]
            for key, value in own.set.items():
                data = changed(data, key, value)
            if own.calibrate:
                data = changed(data, "calibrate", own.calibrate.model_dump(exclude_defaults=True))
        for change in self.changes:
            data = changed(data, change.key, change.value)
        spec = self._validate(data, scenario)
        if (fitted := self.fits.applied(spec, data)) is not data:
            spec = self._validate(fitted, scenario)
        if found := list(problems(spec)):
            raise self._refusal(found, scenario)
        return spec

    def _lineage(self, scenario: str | None) -> list[str]:
        if scenario is None or scenario == BASE:
            return []
        return [*self._lineage(self.base.scenarios[scenario].like), scenario]

    def _validate(self, data: dict[str, Any], scenario: str) -> Spec:
        try:
            return Spec.model_validate(data)
        except ValidationError as error:
            raise self._refusal(explain(error), scenario) from None

    def _refusal(self, errors: list[SpeciesError], scenario: str) -> InputError:
        kind = UnknownKeyError if any(error.unknown for error in errors) else InputError
        return kind(together(error.at(self._place(error.key, scenario)) for error in errors))

    def _place(self, key: str, scenario: str) -> str:
        for change in reversed(self.changes):
            if _overlap(change.key, key):
                return f"{self.document.name}, {change.origin}"
        for name in reversed(self._lineage(scenario)):
            own = self.base.scenarios[name]
            keys = [f"set.{k}" for k in own.set if _overlap(k, key)]
            keys += ["calibrate"] if own.calibrate and _overlap("calibrate", key) else []
            if keys:
                return str(self.document.place(f"scenarios.{name}.{keys[0]}"))
        return str(self.document.place(key)) + (
            "" if scenario == BASE else f", scenario {scenario}"
        )


def _overlap(one: str, other: str) -> bool:
    return all(a == b for a, b in zip(fold(one).split("."), fold(other).split("."), strict=False))


def load(path: str | Path, set: Mapping[str, Any] | None = None) -> Species:
    """Read a species file, or a bundled species by name. `set` changes dotted keys."""
    file = locate(path)
    text, code_page = decode(read_bytes(file, LIMIT_MB), str(path))
    document = parse(text, str(path))
    if not isinstance(document.data, dict):
        what = "is empty" if document.data is None else "is not a table of keys and values"
        fix = "A species file needs name, life_cycle, survival and fecundity; rpa init writes one."
        raise InputError(f"the file {what}.", fix, f"{path}, line 1")
    notes = (say("reading.notes.code_page", file=file.name, page=code_page),) if code_page else ()
    changes = tuple(Change(key, value, f"--set {brief(key)}") for key, value in (set or {}).items())
    species = Species(document, DataFits(file.parent), changes, notes)
    errors = []
    for scenario in species.scenarios:
        try:
            species.spec(scenario)
        except InputError as error:
            errors.append(error)
    if errors:
        raise InputError(together(errors))
    return species
