"""The value of a key at which a population's prospects just meet a goal."""

import math
import re

from rpa.analyses.project.goal import AT_LEAST, CHANCES, Goal
from rpa.analyses.project.tables import SOLVED
from rpa.core.errors import InputError, UnknownKeyError, brief
from rpa.core.findings import Findings
from rpa.core.progress import task
from rpa.footing.telling import record_footing
from rpa.schema.changes import value_at
from rpa.viability.crossing import Search, Trial
from rpa.viability.projection import Projection, with_fewer_runs
from rpa.wording import Message

FISH = re.compile(r"events\..+\.(add|remove|move)|populations\..+\.(size|capacity)", re.IGNORECASE)
MORE_IS_HARM = re.compile(
    r".*\.(remove|dose|catastrophe|threshold|every)(\.[\d.]+)?", re.IGNORECASE
)
NUMBERS_OF_FISH = (0, *(4**power for power in range(16)))
MULTIPLES = (0, 0.5, 2, *(4.0**power for power in range(-4, 6)))
DIGITS, LEAST_SHARE_OF_RANGE = 4, 1e-9
NEEDS_A_TARGET = ("success", "years_to_target")


class Solver:
    def __init__(self, projection: Projection, goal: Goal) -> None:
        """Any mistake in the request is met here, before anything is simulated."""
        self.projection, self.goal = projection, goal
        self.group, self.place = goal.place(projection.spec)
        self._projections: dict[float, Projection] = {}
        self.achieved: dict[float, float] = {}
        stated = value_at(projection.spec.model_dump(by_alias=True), goal.key)
        if stated is not None and type(stated) not in (int, float):
            problem = Message(
                "project.errors.not_a_number", key=brief(goal.key), value=brief(stated)
            )
            raise InputError(problem, place="--solve")
        self.whole = type(stated) is int or bool(FISH.fullmatch(goal.key))
        self.stated: float = 1 if stated is None else stated
        self.ladder = self._ladder()

    def add_to(self, found: Findings) -> None:
        goal, runs = self.goal, self.projection.spec.project.runs
        with task(Message("project.names.solving")) as step:

            def trial(value: float, runs: int) -> Trial:
                step()
                return self._trial(value, runs)

            least_if_flat = not MORE_IS_HARM.fullmatch(goal.key)
            crossing = Search(trial, runs, self._rounded).crossing(
                self.ladder, self.stated, least_if_flat
            )
        found.add(
            SOLVED,
            scenario=self.projection.name,
            key=goal.key,
            goal=goal.text,
            value=None if crossing.bound == "none" else crossing.value,
            achieved=self.achieved[crossing.value],
            lower=crossing.lower,
            upper=crossing.upper,
            bound=crossing.bound,
            searched_from=self.ladder[0],
            searched_to=self.ladder[-1],
            column=goal.column,
            aim=goal.aim,
            group=self.group,
            population=self.place,
        )
        if crossing.elsewhere:
            found.note(Message("project.warnings.several", key=goal.key, values=crossing.elsewhere))
        # A calibration may cancel the very change that was solved for.
        at_the_answer = Findings()
        record_footing(at_the_answer, self._at(crossing.value).planner.footing)
        told = {note.key for note in found.notes if isinstance(note, Message)}
        for note in at_the_answer.notes:
            if isinstance(note, Message) and note.warns and note.key not in told:
                found.note(note)

    def _at(self, value: float) -> Projection:
        if value not in self._projections:
            given, name = self.projection, self.projection.name
            species = given.species.changed({self.goal.key: value}, "--solve")
            with species.located(name):
                self._projections[value] = Projection(species, name, "project")
        return self._projections[value]

    def _trial(self, value: float, runs: int) -> Trial:
        projection, column, aim = self._at(value), self.goal.column, self.goal.aim
        with_targets = column in NEEDS_A_TARGET
        if with_targets and projection.target(self.place) is None:
            raise InputError(Message("project.errors.no_target", column=column), place="--until")
        plan = with_fewer_runs(projection.plan(self.group), runs)
        prospects = projection.outlooks(self.group, plan, False, with_targets)[self.place].prospects
        self.achieved[value] = achieved = getattr(prospects, column)
        if math.isnan(achieved):  # it never arrives, or has no fish to lose
            return Trial(-math.inf, 0.0, runs)
        if column in CHANCES:
            error = math.sqrt(max(aim * (1 - aim), 1 / runs) / runs)
        else:
            error = getattr(prospects, f"{column}_error")
        return Trial(achieved - aim if column in AT_LEAST else aim - achieved, error, runs)

    def _rounded(self, value: float) -> float:
        if self.whole:
            return round(value)
        if abs(value) < LEAST_SHARE_OF_RANGE * (self.ladder[-1] - self.ladder[0]):
            return 0.0
        return float(f"{value:.{DIGITS}g}")

    def _ladder(self) -> list[float]:
        """The values to look at first: all that the key may take, over many orders of size."""
        usual: list[float] = [self.stated, 1, *(m * (self.stated or 1) for m in MULTIPLES)]
        if FISH.fullmatch(self.goal.key):
            usual = [self.stated, *NUMBERS_OF_FISH]
        elif self.whole:
            usual += [self.stated + way * 2**power for way in (-1, 1) for power in range(8)]
        elif self.stated < 0:
            usual += [-value for value in usual]
        values = {round(v) if self.whole else float(f"{v:.{DIGITS}g}") for v in usual}
        ends: list[float] = []
        if self.goal.between:
            low, high = self.goal.between
            ends = [math.ceil(low), math.floor(high)] if self.whole else [low, high]
            values = {value for value in values if low < value < high}
            if ends[0] > ends[1]:
                problem = Message("project.errors.no_whole_number", key=self.goal.key)
                raise InputError(problem, place="--between")
        for end in ends:
            self._at(end)
        return self._allowed(values | set(ends))

    def _allowed(self, values: set[float]) -> list[float]:
        allowed = []
        for value in sorted(values):
            try:
                self._at(value)
                allowed.append(value)
            except UnknownKeyError:
                raise
            except InputError:
                continue
        if not allowed:
            self._at(self.stated)  # which says why
        return allowed or [self.stated]
