"""What `--solve`, `--until`, `--between` and `--population` ask for."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from rpa.core.errors import InputError, brief, suggest
from rpa.schema.document import fold
from rpa.schema.populations import TOTAL
from rpa.schema.references import entry_named
from rpa.schema.spec import Spec
from rpa.wording import Message

AT_MOST = ("extinction_risk", "decline", "years_to_target")
AT_LEAST = ("success", "occupied")
CHANCES = ("extinction_risk", "success")
GOAL = re.compile(
    r"\s*(?P<column>[^<>=]*?)\s*(?P<sign>[<>]?)=\s*(?P<value>[^%]*?)\s*(?P<percent>%?)\s*"
)


@dataclass(frozen=True)
class Goal:
    key: str
    column: str
    aim: float
    between: tuple[float, float] | None
    population: str | None

    @property
    def text(self) -> str:
        return f"{self.column}={self.aim:.12g}"

    @property
    def options(self) -> dict[str, Any]:
        """As a result records them."""
        between = list(self.between) if self.between else None
        given = {"between": between, "population": self.population}
        return {"solve": self.key, "until": self.text} | given

    def place(self, spec: Spec) -> tuple[str, str]:
        """The group, and the population or total, whose goal it is."""
        asked, groups = self.population, spec.grouped
        if asked is not None and (name := entry_named(asked, spec.populations)):
            group, place = spec.populations[name].group, name
        else:
            if asked is not None and fold(asked) != TOTAL:
                if not (named := entry_named(asked, groups)):
                    problem = Message("project.errors.no_such_place", name=brief(asked))
                    raise InputError(problem, suggest(asked, spec.populations), "--population")
                groups = {named: groups[named]}
            if len(groups) > 1:
                problem = Message("project.errors.which_total", groups=list(groups))
                raise InputError(problem, place="--population")
            ((group, names),) = groups.items()
            place = TOTAL if len(names) > 1 else names[0]
        if self.column == "occupied" and place != TOTAL:
            raise InputError(Message("project.errors.occupied_of_one"), place="--until")
        return group, place


def goal_of(
    solve: str | None,
    until: str | Mapping[str, float] | None,
    between: str | Sequence[float] | None,
    population: str | None,
) -> Goal | None:
    if solve is None and until is None:
        return None
    if solve is None or until is None:
        raise InputError(Message("project.errors.solve_and_until"))
    if isinstance(until, Mapping):
        until = ", ".join(f"{column}={value}" for column, value in until.items())
    place = None if population is None else str(population)
    return Goal(str(solve).strip(), *_column_and_aim(str(until)), _range(between), place)


def _column_and_aim(text: str) -> tuple[str, float]:
    match = GOAL.fullmatch(text[:200])
    if not match or (aim := _number(match["value"])) is None:
        raise InputError(Message("project.errors.not_a_goal", text=brief(text)), place="--until")
    column, aim = fold(match["column"]), aim / 100 if match["percent"] else aim
    if column not in AT_MOST + AT_LEAST:
        problem = Message("project.errors.no_such_column", name=brief(column))
        raise InputError(problem, suggest(column, AT_MOST + AT_LEAST), "--until")
    if match["sign"] not in ("", "<" if column in AT_MOST else ">"):
        raise InputError(Message("project.errors.wrong_sign", column=column), place="--until")
    lowest = -math.inf if column == "decline" else 0
    if aim < lowest or (aim > 1 and column in (*CHANCES, "decline")):
        key = "not_a_share" if column in (*CHANCES, "decline") else "negative_goal"
        raise InputError(Message(f"project.errors.{key}", column=column, aim=aim), place="--until")
    return column, aim


def _range(between: str | Sequence[float] | None) -> tuple[float, float] | None:
    if between is None:
        return None
    parts = between if isinstance(between, list | tuple) else str(between).split(",")
    ends = [_number(part) for part in parts]
    if len(ends) != 2 or ends[0] is None or ends[1] is None or ends[0] >= ends[1]:
        problem = Message("project.errors.not_a_range", text=brief(between))
        raise InputError(problem, place="--between")
    return ends[0], ends[1]


def _number(given: Any) -> float | None:
    try:
        return float(given) if math.isfinite(float(given)) else None
    except (TypeError, ValueError):
        return None
