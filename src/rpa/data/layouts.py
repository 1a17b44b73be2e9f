"""The form of `layouts.yaml`, and a user's additions to it."""

from functools import cache
from pathlib import Path
from typing import Annotated, Any, Literal

import yaml
from pydantic import AfterValidator, BaseModel, ConfigDict, PositiveFloat, ValidationError

from rpa.core.errors import InputError, brief, suggest
from rpa.core.files import decode, read_bytes
from rpa.wording import Message

BUNDLED = Path(__file__).with_name("layouts.yaml")
MEANINGS = {
    "mature": {"mature", "immature", "unknown"},
    "sex": {"female", "male", "unknown"},
    "age": {"zero"},
}


def _known_meanings(codes: dict[str, Any]) -> dict[str, Any]:
    if not all(set(codes[role]) <= MEANINGS.get(role, set()) for role in codes):
        raise ValueError(codes)
    return codes


Codes = Annotated[dict[str, dict[str, list[str]]], AfterValidator(_known_meanings)]


class _Strict(BaseModel):
    model_config = ConfigDict(
        extra="forbid", frozen=True, alias_generator=lambda name: name.rstrip("_")
    )


class RoleNames(_Strict):
    names: list[str] = []
    short: list[str] = []
    words: list[str] = []
    beside: list[str] = []
    except_: list[str] = []


class MeasurementColumns(_Strict):
    fish: str
    name: str
    value: str
    unit: str = ""


class AgencyLayout(_Strict):
    signs: list[str] = []
    columns: dict[str, list[str]] = {}
    units: dict[str, str] = {}
    codes: Codes = {}
    measurements: MeasurementColumns | None = None


class LayoutFile(_Strict):
    roles: dict[str, RoleNames] = {}
    never: list[str] = []
    unit_headers: list[str] = []
    units: dict[str, dict[str, PositiveFloat]] = {}
    measures: dict[Literal["total", "fork", "standard"], list[str]] = {}
    codes: Codes = {}
    layouts: dict[str, AgencyLayout] = {}


def read_layouts(own: Path | None) -> LayoutFile:
    if own is None:
        return _bundled()
    added = _read(own)
    roles = [*added.roles]
    for layout in added.layouts.values():
        roles += [*layout.columns, *layout.units]
    for role in roles:
        if role not in _bundled().roles:
            problem = Message("reading.errors.no_role", role=brief(role))
            raise InputError(problem, suggest(role, _bundled().roles), str(own))
    return LayoutFile(
        **_merged(added.model_dump(by_alias=True), _bundled().model_dump(by_alias=True))
    )


@cache
def _bundled() -> LayoutFile:
    return _read(BUNDLED)


def _read(path: Path) -> LayoutFile:
    text, _ = decode(read_bytes(path, limit_mb=1), str(path))
    try:
        # This loader leaves every value as text, so that the codes N and 09 stay what they are.
        return LayoutFile.model_validate(
            yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
        )
    except yaml.YAMLError as error:
        line = getattr(getattr(error, "problem_mark", None), "line", 0) + 1
        raise InputError(Message("reading.errors.layout_yaml", line=line), "", str(path)) from None
    except ValidationError as error:
        key = brief(".".join(map(str, error.errors()[0]["loc"])))
        raise InputError(Message("reading.errors.layout_key", key=key), "", str(path)) from None


def _merged(first: Any, second: Any) -> Any:
    if isinstance(first, list):
        return first + second
    if isinstance(first, dict) and isinstance(second, dict):
        shared = {key: _merged(first[key], second[key]) for key in first if key in second}
        return first | second | shared
    return second if first is None else first
