"""A validated species file, with its scenarios and its own fits."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, NamedTuple

from pydantic import ValidationError

from rpa.core.errors import InputError, SpeciesError, UnknownKeyError, brief, suggest, together
from rpa.schema.changes import as_plain, changed
from rpa.schema.document import YamlFile, fold
from rpa.schema.explaining import explain
from rpa.schema.rules import problems
from rpa.schema.spec import Spec
from rpa.species.fitted import Fits, with_fits
from rpa.wording import Message, Words

BASE = "base"


class Change(NamedTuple):
    key: str
    value: Any
    origin: Words  # the option that asked for it, to name in an error


@dataclass(frozen=True)
class Scenario:
    """The species as it stands in one scenario, with its data blocks fitted."""

    name: str
    spec: Spec
    fits: Fits


@dataclass(frozen=True)
class Species:
    """A validated species, which never changes. Get one from `rpa.load`; every analysis takes it.

    Example:
        >>> fish = rpa.load("black_redhorse")
        >>> fish.name, fish.scenarios
        ('Black Redhorse', ['base', 'growing', 'stable', 'declining'])
    """

    file: YamlFile = field(repr=False)
    folder: Path  # of its data files
    changes: tuple[Change, ...] = ()
    notes: tuple[Words, ...] = field(default=(), repr=False)
    known_fits: Fits = field(default_factory=dict, repr=False)  # which need no data file again
    _resolved: dict[str, Scenario] = field(
        init=False, default_factory=dict, repr=False, compare=False
    )

    def __post_init__(self) -> None:
        self.scenario(BASE)

    @property
    def name(self) -> str:
        return self.base.name

    @property
    def base(self) -> Spec:
        return self.spec(BASE)

    @property
    def scenarios(self) -> list[str]:
        return [BASE, *self.base.scenarios]

    @property
    def fits(self) -> Fits:
        """Those that its scenarios use, and no others."""
        return {
            key: fit for name in self.scenarios for key, fit in self.scenario(name).fits.items()
        }

    def changed(self, values: Mapping[str, Any], origin: Words = "--set") -> "Species":
        """A copy with new values, which win over any scenario's.

        Args:
            values: The new value of each dotted key. None removes a key.
            origin: What to name as the place of a mistake in them.

        Returns:
            Another species. This one is left as it was.

        Example:
            >>> rpa.load("black_redhorse").changed({"name": "Grand River"}).name
            'Grand River'
        """
        new = tuple(Change(str(key), as_plain(value), origin) for key, value in values.items())
        known = self.known_fits | self.scenario(BASE).fits
        return replace(self, changes=self.changes + new, known_fits=known) if new else self

    def flattened(self, scenario: str) -> "Species":
        """One scenario as a species of its own, with its fits written in."""
        data = self.spec(scenario).written()
        for key in ("scenarios", "published", "populations"):
            data.pop(key, None)
        for block in data.values():
            if isinstance(block, dict):
                block.pop("scenarios", None)
        return Species(replace(self.file, data=data), self.folder)

    def spec(self, scenario: str) -> Spec:
        return self.scenario(scenario).spec

    def scenario(self, name: str) -> Scenario:
        if name not in self._resolved:
            if name != BASE and name not in self.scenarios:
                problem = Message("species.errors.no_scenario", name=brief(name))
                raise InputError(problem, suggest(name, self.scenarios), self.file.name)
            with self.located(name):
                self._resolved[name] = self._resolve(name)
        return self._resolved[name]

    @contextmanager
    def located(self, scenario: str) -> Iterator[None]:
        """Gives errors about a key the file and line, or the option, that set it."""
        try:
            yield
        except SpeciesError as error:
            raise self._refusal([error], scenario) from None

    def _resolve(self, name: str) -> Scenario:
        data = self.file.data
        for ancestor in self._lineage(name):
            own = self.base.scenarios[ancestor]
            for key, value in own.set.items():
                data = changed(data, key, value)
            if own.calibrate:
                data = changed(data, "calibrate", own.calibrate.model_dump(exclude_defaults=True))
        for change in self.changes:
            data = changed(data, change.key, change.value)
        spec = self._validate(data, name)
        known = self.known_fits | (self.scenario(BASE).fits if name != BASE else {})
        fitted, fits = with_fits(spec, data, self.folder, known)
        if fits:
            spec = self._validate(fitted, name)
        if found := list(problems(spec)):
            raise self._refusal(found, name)
        return Scenario(name, spec, fits)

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

    def _place(self, key: str, scenario: str) -> Words:
        for change in reversed(self.changes):
            if _overlap(change.key, key):
                return Message("species.places.option", file=self.file.name, option=change.origin)
        for name in reversed(self._lineage(scenario)):
            own = self.base.scenarios[name]
            own_keys = [f"set.{own_key}" for own_key in own.set if _overlap(own_key, key)]
            if own.calibrate and _overlap("calibrate", key):
                own_keys.append("calibrate")
            if own_keys:
                return self.file.place(f"scenarios.{name}.{own_keys[0]}")
        if scenario == BASE:
            return self.file.place(key)
        return Message("species.places.scenario", place=self.file.place(key), scenario=scenario)


def _overlap(one: str, other: str) -> bool:
    return all(a == b for a, b in zip(fold(one).split("."), fold(other).split("."), strict=False))
