"""What a species does not know: its stated uncertainty, its fits' errors and its assumptions."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from rpa.biology.growth import fastest_growth
from rpa.core.arrays import Array, column
from rpa.core.errors import InputError, SpeciesError
from rpa.model.distributions import Kind, from_scores
from rpa.model.draws import with_error
from rpa.schema.blocks import Formula
from rpa.schema.changes import missing_entry, value_at
from rpa.schema.document import fold
from rpa.schema.spec import FORM_BLOCKS, Spec
from rpa.schema.values import Distribution, central
from rpa.species.species import Species
from rpa.wording import Message, Words

SHARE = re.compile(
    r"((survival|maturity)\.by_(age|stage)\.[^.]+(\.mean|\.median)?|share|max_survival|alpha"
    r"|catastrophe|(events|dispersal)\..+\.survival)$"
)
# An assumed value is taken to be within a factor of two, with 95% confidence.
ASSUMED_SDLOG = np.log(2) / 1.96
LARGEST_CV = 0.5
# For each kind of block, the keys that are in doubt if it is marked as assumed.
ASSUMABLE = {
    "survival": (
        "lorenzen.m0",
        "lorenzen.temperature",
        "lorenzen.oldest_age",
        "mortality_by_age",
        "by_age",
        "by_stage",
    ),
    "fecundity": ("power.a", "by_age", "by_stage"),
    "variation": ("mortality_cv", "first_year_sdlog"),
    "density": ("allee",),
}


@dataclass(frozen=True)
class Unknown:
    """One input of the ranking. A fit's parameters move together, and count as one."""

    key: str
    name: Words
    values: Callable[[Array], dict[str, Any]]  # draws by dotted key, from rows of normal scores
    width: int = 1  # the rows that it takes
    assumed: bool = False


def unknowns(spec: Spec) -> list[Unknown]:
    stated, written = spec.uncertainty, spec.written()
    found = [
        Unknown(key, stated.names.get(key, key), partial(_from_distribution, key, given))
        for key, given in stated.inputs.items()
        if not missing_entry(written, key)  # an event that only another scenario has
    ]
    for key, formula in blocks_with_fit_error(spec).items():
        name = Message("words.fit_of", block=_block_in_words(key))
        found.append(Unknown(key, name, partial(_from_fit, key, formula), len(formula.error.of)))
    found += [own for own in _trends(spec) if own.key not in stated.inputs]
    taken = [unknown.key for unknown in found]
    for unknown in _assumptions(spec, written):
        if not any(key.startswith(unknown.key) or unknown.key.startswith(key) for key in taken):
            found.append(unknown)
    return found


def blocks_with_fit_error(spec: Spec) -> dict[str, Any]:
    """Each formula that carries a fit's error, by its key."""
    blocks = dict(spec.block(form, name) for form in spec.shares() for name in FORM_BLOCKS)
    blocks["density"] = spec.density
    if any(
        getattr(getattr(block, "power", None), "of", "") == "weight" for block in blocks.values()
    ):
        blocks["weight"] = spec.weight
    return {
        f"{key}.{name}": formula
        for key, block in blocks.items()
        for name, formula in block or ()
        if getattr(formula, "error", None)
    }


def check_inputs(species: Species, scenario: str) -> None:
    spec = species.spec(scenario)
    written = spec.written()
    for key, given in spec.uncertainty.inputs.items():
        place, middle = f"uncertainty.inputs.{key}", central(given)
        if missing_entry(written, key):
            if all(missing_entry(species.spec(name).written(), key) for name in species.scenarios):
                raise SpeciesError(place, Message("sweep.errors.no_such_entry", key=place))
            continue
        if isinstance(value_at(written, key), dict):
            raise SpeciesError(place, Message("sweep.errors.counted_twice", key=key))
        if SHARE.search(fold(key)) and given.sd and given.sd**2 >= middle * (1 - middle):
            raise SpeciesError(place, Message("sweep.errors.no_such_share", key=place))
        try:
            species.flattened(scenario, {key: middle})
        except InputError as error:
            why = error.in_one_line
            raise SpeciesError(place, Message("sweep.errors.bad_input", key=key, why=why)) from None


def _from_distribution(key: str, given: Distribution, scores: Array) -> dict[str, Array]:
    kind: Kind = "share" if SHARE.search(fold(key)) else "count"
    drawn = from_scores(given, "signed" if central(given) <= 0 else kind, scores[0])
    return {key: np.minimum(drawn, 1.0) if kind == "share" else drawn}


def _from_fit(key: str, formula: Formula, scores: Array) -> dict[str, Array]:
    assert formula.error
    stated = {name: column(central(getattr(formula, name))) for name in formula.error.of}
    return {f"{key}.{name}": drawn for name, drawn in with_error(stated, formula, scores).items()}


def _trends(spec: Spec) -> Iterator[Unknown]:
    """The error of each trend, where the growth may come from it."""
    own = spec.calibrate
    for name, trend in spec.trends.items() if own and (own.target == "trend" or own.keep) else ():
        if trend.se:
            key = f"populations.{name}.trend.mu"
            values = partial(_from_normal, key, trend.mu, trend.se)
            yield Unknown(key, Message("sweep.inputs.trend", name=name), values)


def _from_normal(key: str, mean: float, sd: float, scores: Array) -> dict[str, Array]:
    return {key: mean + sd * scores[0]}


def _block_in_words(key: str) -> Message:
    """Of a formula's key, such as forms.small.growth.von_bertalanffy."""
    *above, block, _ = key.split(".")
    words = Message(f"words.block_{block}")
    return Message("sweep.inputs.of_form", what=words, form=above[-1]) if above else words


def _assumptions(spec: Spec, written: dict[str, Any]) -> Iterator[Unknown]:
    blocks = dict(spec.block(form, name) for form in spec.shares() for name in FORM_BLOCKS)
    for key, block in (blocks | {"variation": spec.variation, "density": spec.density}).items():
        kind = key.rpartition(".")[2]
        for part in ASSUMABLE.get(kind, ()) if block and block.assumed else ():
            if numbers := _plain_numbers(f"{key}.{part}", value_at(written, f"{key}.{part}")):
                name = Message(f"sweep.inputs.{part if kind in ('variation', 'density') else kind}")
                yield Unknown(f"{key}.{part}", name, partial(_rescaled, numbers), assumed=True)
    fastest = spec.max_growth
    if fastest and fastest.assumed:
        rate = fastest.rate or fastest_growth(fastest.grams_at_maturity, fastest.cautious)
        values = partial(_fastest, float(rate), fastest.rate is None)
        yield Unknown("max_growth", Message("sweep.inputs.max_growth"), values, assumed=True)


def _plain_numbers(key: str, value: Any) -> dict[str, float]:
    """A number, or each number of a table, by its dotted key. A spread keeps its own."""
    if isinstance(value, float):
        return {key: value} if value else {}
    if not isinstance(value, dict):
        return {}
    if middle := [name for name in ("median", "mean") if name in value]:
        return {f"{key}.{middle[0]}": value[middle[0]]}
    found: dict[str, float] = {}
    for entry, part in value.items():
        found |= _plain_numbers(f"{key}.{entry}", part)
    return found


def _rescaled(numbers: dict[str, float], scores: Array) -> dict[str, Array]:
    """All by one factor; a survival, by that factor on its mortality."""
    factor, drawn = np.exp(ASSUMED_SDLOG * scores[0]), {}
    for key, value in numbers.items():
        drawn[key] = value**factor if SHARE.search(key) else value * factor
        if "mortality_cv" in key:
            drawn[key] = np.minimum(drawn[key], LARGEST_CV)
    return drawn


def _fastest(rate: float, from_weight: bool, scores: Array) -> dict[str, Any]:
    """The doubt is on its logarithm."""
    drawn: dict[str, Any] = {"max_growth.rate": rate ** np.exp(ASSUMED_SDLOG * scores[0])}
    if from_weight:
        drawn["max_growth.grams_at_maturity"] = [None] * scores.shape[1]
        drawn["max_growth.cautious"] = [False] * scores.shape[1]
    return drawn
