"""A first species file, from a data file or from a few life-history values."""

from contextlib import suppress
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from rpa.analyses.check.reading import add_reading
from rpa.analyses.check.run import check
from rpa.analyses.init.draft import Draft
from rpa.analyses.init.life_history import Describer, Given
from rpa.analyses.init.population import describe_rebound, describe_variation
from rpa.analyses.init.survey import Survey
from rpa.analyses.starting import note_unused
from rpa.core.errors import InputError
from rpa.core.findings import Findings
from rpa.core.places import portable
from rpa.schema.data_files import Directions
from rpa.schema.document import YamlFile, parse
from rpa.schema.spec import Spec
from rpa.schema.values import OLDEST
from rpa.species.catalogue import SUFFIXES
from rpa.species.fitted import Fits, with_fits
from rpa.species.species import Species
from rpa.wording import Message, in_english

WARMEST, LARGEST = 40, 1e9


def init(
    data: str | Path | None = None,
    *,
    out: str | Path | None = None,
    name: str | None = None,
    linf: float | None = None,
    k: float | None = None,
    hatch_length: float | None = None,
    max_age: int | None = None,
    age_at_maturity: int | None = None,
    eggs: float | None = None,
    temperature: float | None = None,
    **reading: Any,
) -> Findings:
    """Write a first species file. What is neither given nor fitted is assumed, and marked so.

    Args:
        data: A file of fish: ages and lengths, and any of weights, maturity, sex and eggs.
        out: The .yaml file to write, or its folder. No file is ever overwritten.
        name: The species' name; by default that of the data file.
        linf: L∞, in mm. With `k` or `max_age`, it describes growth without data.
        k: The growth coefficient, a year.
        hatch_length: In mm; by default 5.
        max_age: The last age; by default the oldest in the data, or else 3 / k.
        age_at_maturity: The first adult age.
        eggs: Those of a newly mature female; by default 1,000.
        temperature: The yearly mean in °C, to take mortality from growth (Pauly 1980).
        **reading: How to read the data, as for `fit`: sheet, columns, where, unit and so on.

    Returns:
        The check of the new file, with the table reading. `run["written"]` is its path.

    Example:
        >>> rpa.init(name="Shiner", linf=90, k=0.5, max_age=5, eggs=400).run["written"]
        'shiner.yaml'
    """
    if unknown := set(reading) - set(Directions.model_fields):
        raise TypeError(f"init() has no argument {min(unknown)}")
    _require_within(OLDEST, {"max-age": max_age, "age-at-maturity": age_at_maturity})
    _require_within(LARGEST, {"linf": linf, "k": k, "hatch-length": hatch_length, "eggs": eggs})
    _require_within(WARMEST, {"temperature": temperature})
    title = name or (
        Path(data).stem.replace("_", " ") if data else Message("starter.answers.unnamed")
    )
    path = _destination(out, Path(data).stem if data else in_english(title))
    directions = {key: value for key, value in reading.items() if value}
    survey = Survey(Path(data), path.parent, directions) if data else None

    draft, given = (
        Draft(title),
        Given(linf, k, hatch_length, max_age, age_at_maturity, eggs, temperature),
    )
    fish = Describer(draft, given, survey)
    try:
        fish.describe()
    except InputError as error:
        raise error.at(str(data or "")) from None
    describe_variation(draft, fish.last_age)
    path.parent.mkdir(parents=True, exist_ok=True)
    so_far = _as_species(draft, path, survey)
    warnings = describe_rebound(draft, so_far, fish.adult_grams(), fish.weights is not None)
    found = check(_as_species(draft, path, survey))
    found.note(*fish.notes, *warnings, *draft.notes())
    if survey:
        add_reading(found, survey.reading)
    else:
        note_unused(found, **directions)
    with path.open("x", encoding="utf-8") as file:
        file.write(draft.text())
    found.run["written"] = str(path)
    return found


def _as_species(draft: Draft, path: Path, survey: Survey | None) -> Species:
    """From the very text that will be written, so that what is checked is what the user gets."""
    data = parse(draft.text(), str(path)).data
    file = YamlFile(portable(path), data)
    fits: Fits = {}
    if survey:
        # A fault in the draft is met again below, where it is told with its place.
        with suppress(ValidationError, InputError):
            _, fits = with_fits(Spec.model_validate(data), data, path.parent, {}, survey.files)
    return Species(file, path.parent, known_fits=fits)


def _require_within(most: float, options: dict[str, float | None]) -> None:
    for option, value in options.items():
        if value is not None and not 0 < value <= most:
            problem = Message("starter.errors.impossible", value=value, most=most)
            raise InputError(problem, place=f"--{option}")


def _destination(out: str | Path | None, name: str) -> Path:
    path = Path(out or ".")
    if path.suffix.lower() not in SUFFIXES:
        stem = "_".join("".join(c if c.isalnum() else " " for c in name.lower()).split())[:80]
        path = path / f"{stem or 'species'}.yaml"
    if path.exists():
        raise InputError(Message("starter.errors.exists"), place=str(path))
    return path
