"""What a species does not know: its stated uncertainty and the error of its fits."""

import re
from dataclasses import dataclass
from typing import Any

import numpy as np

from rpa.core.arrays import Array, column
from rpa.core.errors import InputError, SpeciesError
from rpa.model.distributions import Kind, from_scores
from rpa.model.draws import with_error
from rpa.schema.blocks import Formula
from rpa.schema.changes import value_at
from rpa.schema.document import fold
from rpa.schema.spec import FORM_BLOCKS, Spec
from rpa.schema.values import Distribution, central
from rpa.species.species import Species
from rpa.wording import Message, Words

SHARE = re.compile(
    r"((survival|maturity)\.by_(age|stage)\.[^.]+(\.mean|\.median)?|share|max_survival|alpha|catastrophe)$"
)


@dataclass(frozen=True)
class Unknown:
    """One input of the ranking. A fit's parameters move together, and count as one."""

    key: str
    name: Words
    given: Distribution | Formula

    @property
    def width(self) -> int:
        return 1 if isinstance(self.given, Distribution) else len(self.given.error.of)  # type: ignore[union-attr]

    def values(self, scores: Array) -> dict[str, Array]:
        """Draws by dotted key, from `width` rows of normal scores."""
        if isinstance(self.given, Distribution):
            kind: Kind = "share" if SHARE.search(fold(self.key)) else "count"
            drawn = from_scores(
                self.given, "signed" if central(self.given) <= 0 else kind, scores[0]
            )
            return {self.key: np.minimum(drawn, 1.0) if kind == "share" else drawn}
        assert self.given.error
        stated = {name: column(central(getattr(self.given, name))) for name in self.given.error.of}
        return {f"{self.key}.{n}": v for n, v in with_error(stated, self.given, scores).items()}


def blocks_with_fit_error(spec: Spec) -> dict[str, Any]:
    """Each formula that carries a fit's error, by its key."""
    blocks = dict(spec.block(form, name) for form in spec.shares() for name in FORM_BLOCKS)
    return {
        f"{key}.{name}": formula
        for key, block in (blocks | {"density": spec.density}).items()
        for name, formula in block or ()
        if getattr(formula, "error", None)
    }


def unknowns(spec: Spec) -> list[Unknown]:
    stated = spec.uncertainty
    found = [
        Unknown(key, stated.names.get(key, key), given) for key, given in stated.inputs.items()
    ]
    for key, formula in blocks_with_fit_error(spec).items():
        found.append(Unknown(key, Message("words.fit_of", block=key.rpartition(".")[0]), formula))
    return found


def without_unknowns(species: Species, scenario: str) -> Species:
    """The scenario on its own, with only year-to-year variation left in it."""
    spec = species.spec(scenario)
    removed: dict[str, Any] = {f"{key}.error": None for key in blocks_with_fit_error(spec)}
    certain = species.flattened(scenario).changed(removed)
    for key, given in spec.uncertainty.inputs.items():
        place = f"uncertainty.inputs.{key}"
        if isinstance(value_at(spec.written(), key), dict):
            problem = Message("sweep.errors.counted_twice", key=key)
            raise SpeciesError(place, problem)
        if (
            SHARE.search(fold(key))
            and given.sd
            and given.sd**2 >= central(given) * (1 - central(given))
        ):
            raise SpeciesError(place, Message("sweep.errors.no_such_share", key=place))
        try:
            certain.changed({key: central(given)}, "uncertainty.inputs")
        except InputError as error:
            raise SpeciesError(
                place, Message("sweep.errors.bad_input", key=key, why=error.in_one_line)
            ) from None
    return certain
