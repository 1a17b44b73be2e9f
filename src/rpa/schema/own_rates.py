"""A population's own rates: the species, with the changes under its `set`."""

from collections.abc import Iterator
from typing import Any

from pydantic import ValidationError

from rpa.core.errors import SpeciesError, brief
from rpa.schema.changes import changed
from rpa.schema.document import fold
from rpa.schema.explaining import explain
from rpa.schema.rules import problems
from rpa.schema.spec import Biology, Spec
from rpa.wording import Message

# The rest of a species is shared by its populations, or is only a means of calibration.
OWN_BLOCKS = tuple(
    block for block in Biology.model_fields if block not in ("simulation", "groups", "max_growth")
)


def with_own_rates(spec: Spec, population: str) -> Spec:
    key = f"populations.{population}.set"
    data = spec.biology.model_dump(mode="json", exclude_defaults=True) | {"name": "-"}
    try:
        for own_key, value in spec.populations[population].set.items():
            if fold(own_key.partition(".")[0]) not in OWN_BLOCKS or _names_data(own_key, value):
                raise _not_its_own(own_key)
            data = changed(data, own_key, value)
        own = Spec.model_validate(data)
        for problem in problems(own):
            raise problem
        for shared_key, value in _shared(own).items():
            if value != _shared(spec)[shared_key]:
                raise _not_its_own(shared_key)
    except ValidationError as error:
        raise _within(key, explain(error)[0]) from None
    except SpeciesError as error:
        raise _within(key, error) from None
    return spec.model_copy(update=dict(own.biology))


def unsound_own_rates(spec: Spec) -> Iterator[SpeciesError]:
    for name, population in spec.populations.items():
        try:
            if population.set:
                with_own_rates(spec, name)
        except SpeciesError as error:
            yield error


def _shared(spec: Spec) -> dict[str, Any]:
    return {
        "life_cycle.census": spec.life_cycle.census,
        "density.curve": spec.density.regulation,
        "variation.demographic": spec.variation.demographic,
        "variation.correlation.years": spec.variation.correlation.years,
    }


def _names_data(key: str, value: Any) -> bool:
    inner = value.items() if isinstance(value, dict) else ()
    return "data" in fold(key).split(".") or any(_names_data(*entry) for entry in inner)


def _not_its_own(key: str) -> SpeciesError:
    return SpeciesError(key, Message("events.errors.not_its_own", key=brief(key)))


def _within(key: str, error: SpeciesError) -> SpeciesError:
    problem = Message("words.placed", place=key, what=error.complaint.problem)
    return SpeciesError(f"{key}.{error.key}", problem, error.complaint.fix, error.unknown)
