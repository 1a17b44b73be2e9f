"""The value of a key at which a population's prospects just meet a goal."""

import math
import re
from collections.abc import Iterator

from rpa.analyses.project.goal import AT_LEAST, CHANCES, Goal
from rpa.analyses.project.ladder import Ladder
from rpa.analyses.project.tables import SOLVED
from rpa.core.errors import InputError
from rpa.core.findings import Findings
from rpa.core.progress import task
from rpa.footing.telling import record_footing
from rpa.viability.crossing import Crossing, Search, Trial
from rpa.viability.projection import Projection, with_fewer_runs
from rpa.wording import Message

# Which way is worse, for where the outcome changes too little to tell.
MORE_IS_HARM = re.compile(
    r"(.*\.(remove|dose|every|allee|threshold|catastrophe|shared_catastrophes)"
    r"|catastrophes\.size|links\.correlation|project\.(target|years))(\.[\d.]+)?",
    re.IGNORECASE,
)
NEEDS_A_TARGET = ("success", "years_to_target")


class Solver:
    def __init__(self, projection: Projection, goal: Goal) -> None:
        """Any mistake in the request is met here, before anything is simulated."""
        self.projection, self.goal = projection, goal
        self.group, self.place = goal.place(projection.spec)
        self._projections: dict[float, Projection] = {}
        self.achieved: dict[float, float] = {}
        self.ladder = Ladder(projection.spec, projection.name, goal, self._at)

    def add_to(self, found: Findings) -> None:
        goal, crossing = self.goal, self._search()
        lower, upper = crossing.lower, crossing.upper
        if self.ladder.whole:
            lower, upper = lower and math.floor(lower), upper and math.ceil(upper)
        found.add(
            SOLVED,
            scenario=self.projection.name,
            key=goal.key,
            goal=goal.text,
            value=None if crossing.bound == "none" else crossing.value,
            achieved=self.achieved[crossing.value],
            lower=lower,
            upper=upper,
            bound=crossing.bound,
            searched_from=min(self.achieved),
            searched_to=max(self.achieved),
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

    def _search(self) -> Crossing:
        ladder, least_if_flat = self.ladder, not MORE_IS_HARM.fullmatch(self.goal.key)
        with task(Message("project.names.solving")) as step:

            def trial(value: float, runs: int) -> Trial:
                step()
                return self._trial(value, runs)

            search = Search(trial, self.projection.spec.project.runs, ladder.rounded)
            crossing = search.crossing(ladder.rungs, ladder.stated, least_if_flat)
            if crossing.bound in ("all", "none") and (limits := list(self._limits())):
                return search.crossing(limits, ladder.stated, least_if_flat)
            return crossing

    def _limits(self) -> Iterator[float]:
        """The farthest values that can be simulated, where they lie beyond the ladder."""
        for values in self.ladder.beyond_the_ends():
            for value in reversed(values):
                try:  # a calibration on random years may not reach as far as its draft did
                    self._at(value).plan(self.group)
                except InputError:
                    continue
                yield value
                break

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
