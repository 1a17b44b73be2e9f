"""A validated species file, with its scenarios and its own fits."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, NamedTuple

from pydantic import ValidationError

from rpa.core.errors import InputError, SpeciesError, UnknownKeyError, brief, suggest, together
from rpa.schema.changes import as_plain, changed, missing_entry, value_at
from rpa.schema.document import YamlFile
from rpa.schema.explaining import explain
from rpa.schema.own_rates import unsound_own_rates
from rpa.schema.references import broken_references
from rpa.schema.rules import problems
from rpa.schema.settings import AnalysisSettings
from rpa.schema.spec import Spec
from rpa.species.applying import another_scenario_has, applied, overlap
from rpa.species.fitted import Fits, with_fits
from rpa.wording import Message, Words

BASE = "base"
RATE_BLOCKS = ("growth", "survival", "fecundity", "maturity")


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
    kept: "Scenario | None" = None  # the one whose calibration it holds
    before: "Scenario | None" = None  # the same calibration, without this one's changes
    warnings: tuple[Message, ...] = ()  # of changes that may not do what was meant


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
        self._alone(BASE)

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
        return {key: fit for name in self.scenarios for key, fit in self._alone(name).fits.items()}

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
        known = self.known_fits | self._alone(BASE).fits
        return replace(self, changes=self.changes + new, known_fits=known) if new else self

    def flattened(self, scenario: str, values: Mapping[str, Any] | None = None) -> "Species":
        """One scenario as a species of its own, with its fits and some new values written in.

        A scenario that it keeps comes along, and takes each value that the two had in common.
        """
        own, kept = _without_scenarios(self.spec(scenario)), self._kept(scenario)
        other = _without_scenarios(kept.spec) if kept else {}
        for key, value in (values or {}).items():
            if kept and value_at(other, key) == value_at(own, key):
                other = changed(other, key, value)
            own = changed(own, key, value)
        if kept:
            name = f"{kept.name} itself" if kept.name == BASE else kept.name
            other = changed(other, "calibrate.keep", None) if "calibrate" in other else other
            own["calibrate"] = {"keep": name}
            own["scenarios"] = {name: {"set": dict.fromkeys(own) | other}}
        elif value_at(own, "calibrate.keep"):
            own = changed(own, "calibrate.keep", None)
        return Species(replace(self.file, data=own), self.folder)

    def spec(self, scenario: str) -> Spec:
        return self._alone(scenario).spec

    def scenario(self, name: str) -> Scenario:
        return replace(self._alone(name), kept=self._kept(name), before=self._before(name))

    def _kept(self, name: str) -> Scenario | None:
        """The scenario that really solves the lever, at the end of any chain of keeps."""
        chain = [name]
        while (calibration := self.spec(chain[-1]).calibrate) and calibration.keep:
            if calibration.keep == chain[-1]:  # to keep its own lever is to solve it
                break
            if calibration.keep in chain:
                problem = Message("species.errors.keeps_itself", names=chain)
                raise InputError(problem, place=self._place("calibrate.keep", name))
            chain.append(calibration.keep)
        return self._alone(chain[-1]) if len(chain) > 1 else None

    def _before(self, name: str) -> Scenario | None:
        own = self.base.scenarios.get(name)
        if own and own.set and not own.calibrate:
            parent = self._alone(own.like or BASE)
            inherits = not any(overlap(key, "calibrate") for key in own.set)
            return parent if inherits else None
        others = [c for c in self.changes if not any(overlap(c.key, key) for key in RATE_BLOCKS)]
        if len(others) == len(self.changes):
            return None
        try:
            return replace(self, changes=tuple(others))._alone(name)
        except InputError:  # the changes are what makes the file whole
            return None

    def _alone(self, name: str) -> Scenario:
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
                data = applied(data, key, value, self.file.data)
            if own.calibrate:
                data = changed(data, "calibrate", own.calibrate.model_dump(exclude_defaults=True))
        warnings = []
        for key, value, _ in self.changes:
            missing = None if value is None else missing_entry(data, key)
            if missing and another_scenario_has(data, key):
                warnings.append(Message("footing.warnings.unreached", scenario=name, key=key))
                continue
            if missing and value_at(data, missing[0]):  # there were names to misspell
                entry = {"block": missing[0], "name": missing[1]}
                warnings.append(Message("footing.warnings.adds_entry", key=key, **entry))
            data = applied(data, key, value, self.file.data)
        spec = self._validate(data, name)
        known = self.known_fits | (self._alone(BASE).fits if name != BASE else {})
        fitted, fits = with_fits(spec, data, self.folder, known)
        if fits:
            spec = self._validate(fitted, name)
        found = [*problems(spec), *broken_references(spec)] or list(unsound_own_rates(spec))
        if found:
            raise self._refusal(found, name)
        return Scenario(name, spec, fits, warnings=tuple(warnings))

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
            if overlap(change.key, key):
                return Message("species.places.option", file=self.file.name, option=change.origin)
        for name in reversed(self._lineage(scenario)):
            own = self.base.scenarios[name]
            own_keys = [f"set.{own_key}" for own_key in own.set if overlap(own_key, key)]
            if own.calibrate and overlap("calibrate", key):
                own_keys.append("calibrate")
            if own_keys:
                return self.file.place(f"scenarios.{name}.{own_keys[0]}")
        if scenario == BASE:
            return self.file.place(key)
        return Message("species.places.scenario", place=self.file.place(key), scenario=scenario)


def _without_scenarios(spec: Spec) -> dict[str, Any]:
    data = spec.written()
    for key in ("scenarios", "published"):
        data.pop(key, None)
    for key, block in spec:
        if isinstance(block, AnalysisSettings) and key in data:
            data[key].pop("scenarios", None)
    return data
