"""A first species file, from a data file or from a few life-history values."""

from pathlib import Path
from typing import Any

from rpa.analyses.check.run import check
from rpa.analyses.init.starter import Draft
from rpa.core.errors import InputError
from rpa.core.findings import Findings
from rpa.schema.document import YamlFile, parse
from rpa.schema.values import OLDEST
from rpa.species.species import Species

READING = ("sheet", "columns", "where", "decimal", "unit", "mature")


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
    """Write a first species file, from a data file or from a few values.

    Args:
        data: A file of fish, with ages and lengths.
        out: The .yaml file to write, or its folder.
        name: The species' name.
        linf: A known L∞, in mm.
        k: A known growth coefficient.
        hatch_length: The length at age 0, in mm.
        max_age: The last age.
        age_at_maturity: The first adult age.
        eggs: Those of a newly mature female.
        temperature: The yearly mean in °C, for mortality.
        **reading: How to read the data file, as for `fit`.

    Returns:
        The check of the file that was written. Its path is `run["written"]`.

    Example:
        >>> rpa.init(name="Shiner", linf=90, k=0.5, max_age=5).run["written"]
        'shiner.yaml'
    """
    if unknown := set(reading) - set(READING):
        raise TypeError(f"init() has no argument {min(unknown)}")
    _require_within(OLDEST, {"max-age": max_age, "age-at-maturity": age_at_maturity})
    _require_within(1e9, {"linf": linf, "k": k, "hatch-length": hatch_length, "eggs": eggs})
    _require_within(40, {"temperature": temperature})
    name = name or (Path(data).stem.replace("_", " ") if data else "New species")
    path = _destination(out, Path(data).stem if data else name)
    given = {key: value for key, value in reading.items() if value}
    draft = Draft(Path(data) if data else None, path.parent, given)
    curve, oldest = draft.growth(linf, k, hatch_length, max_age)
    draft.survival(curve, temperature)
    last = max_age or oldest
    mature = draft.maturity(curve, age_at_maturity, last)
    draft.fecundity(curve, eggs, mature)
    text = draft.text(name, mature, last, max_age is None)
    path.parent.mkdir(parents=True, exist_ok=True)
    result = check(
        Species(YamlFile(f"the draft of {path}", parse(text, str(path)).data), path.parent)
    )
    result.note(*draft.notes)
    with path.open("x", encoding="utf-8") as file:
        file.write(text)
    result.run["written"] = str(path)
    return result


def _require_within(most: float, options: dict[str, float | None]) -> None:
    for option, value in options.items():
        if value is not None and not 0 < value <= most:
            fix = f"Give a number above 0 and at most {most:,.0f}."
            raise InputError(f"{value:g} is not a possible value.", fix, f"--{option}")


def _destination(out: str | Path | None, name: str) -> Path:
    path = Path(out or ".")
    if path.suffix.lower() not in (".yaml", ".yml"):
        stem = "_".join("".join(c if c.isalnum() else " " for c in name.lower()).split())[:80]
        path = path / f"{stem or 'species'}.yaml"
    if path.exists():
        fix = "Choose another with --out FILE.yaml."
        raise InputError("this file already exists.", fix, str(path))
    return path
