"""One scenario's named populations, followed through time when first needed."""

from dataclasses import replace
from functools import cached_property

from rpa.core.errors import SpeciesError
from rpa.footing.footing import Purpose, footing_of, made_stable
from rpa.footing.network import group_plan
from rpa.footing.planner import Planner
from rpa.footing.scene import drafted
from rpa.footing.sites import trend_notes
from rpa.footing.telling import few_of
from rpa.footing.usual import projected_source
from rpa.schema.populations import TOTAL
from rpa.simulation.plan import Plan
from rpa.simulation.splitting import MOST_COUNTS, connected
from rpa.species.species import Species
from rpa.viability.outlook import Outlook, Yardstick, outlooks
from rpa.viability.study import FEW_FISH, IMPRACTICAL, Viability, questions
from rpa.wording import Message

RISK_AT_CAPACITY = 0.05  # numbers stay below a capacity, so a smaller MVP stands as the target
GENERATIONS_OF_DECLINE = 3
MOST_ROWS = 250_000


class Projection:
    def __init__(self, species: Species, name: str, command: str, years: int | None = None) -> None:
        """Any mistake in the file is met here, before anything is simulated."""
        self.species, self.name, self.spec = species, name, species.spec(name)
        self.years = years or self.spec.project.years
        longest = max(self.years, self.spec.project.years)
        draft, self.drafts = drafted(species, name, command, longest)
        self.generation = draft.model.generation_time or draft.generation_time
        self._check_size()
        self._plans: dict[tuple[str, bool], Plan] = {}

    @cached_property
    def planner(self) -> Planner:
        return Planner(footing_of(self.species.scenario(self.name), Purpose.PROJECTION))

    def places(self, group: str) -> list[str]:
        """Its populations; and last, if there are several, their total."""
        names = self.spec.grouped[group]
        return [*names, TOTAL] if len(names) > 1 else names

    def plan(self, group: str, events: bool = True) -> Plan:
        if (group, events) not in self._plans:
            spec = self.spec
            self._plans[group, events] = group_plan(
                self.planner,
                spec.grouped[group],
                spec.project.runs,
                self.years,
                spec.catastrophe_projected,
                events,
            )
        return self._plans[group, events]

    def outlooks(
        self, group: str, plan: Plan, with_course: bool = True, with_targets: bool = True
    ) -> dict[str, Outlook]:
        places = self.places(group)
        targets = tuple(self.target(place) if with_targets else None for place in places)
        yardstick = Yardstick(
            self.spec.threshold_projected, targets, self.sustained, self.decline_years
        )
        return dict(zip(places, outlooks(plan, yardstick, with_course), strict=True))

    def target(self, place: str) -> float | None:
        own = self.spec.populations[place].target if place != TOTAL else None
        return own or self.spec.project.target or self.mvp[0]

    @cached_property
    def mvp(self) -> tuple[int | None, list[Message]]:
        """That of one stable population on its own, and what to tell of it."""
        species = self.species
        source = projected_source(species, self.name)
        study = Viability.of(made_stable(species.scenario(source)), alone=True)
        question = next(questions(study.settings))
        if study.footing.curve:
            question = question._replace(risk=RISK_AT_CAPACITY)
        size = study.mvp(question).mvp
        key = "project.notes.target_is_mvp" if size else "project.warnings.no_target"
        unit = Message(f"words.{study.footing.spec.simulation.count}")
        notes = [Message(key, scenario=source, mvp=size, unit=unit, **question._asdict())]
        if size and size > IMPRACTICAL:
            notes.append(Message("mvp.warnings.impractical_mvp", scenario=source))
        return size, [*notes, *study.target_notes()]

    def notes(self) -> list[Message]:
        """On its target, and on what the model leaves out."""
        spec = self.spec
        places = [place for group in spec.grouped for place in self.places(group)]
        own_targets = all(place != TOTAL and spec.populations[place].target for place in places)
        notes = [] if spec.project.target or own_targets else [*self.mvp[1]]
        return [*notes, *trend_notes(self.planner), *self.model_notes()]

    def model_notes(self) -> list[Message]:
        spec, footing, notes = self.spec, self.planner.footing, []
        if footing.loosely_stable:
            measure, growth = Message(f"words.{footing.measure}"), self.planner.uncrowded_growth
            key = "project.warnings.loosely_stable"
            notes.append(Message(key, scenario=self.name, measure=measure, growth=growth))
        few = [name for name, own in spec.populations.items() if own.size < FEW_FISH]
        if few and not spec.variation.demographic:
            notes.append(
                Message("project.warnings.few_fish", populations=few_of(few), size=FEW_FISH)
            )
        return notes

    @property
    def sustained(self) -> int:
        return self.spec.project.sustained or min(self.years, max(1, round(self.generation or 1)))

    @property
    def decline_years(self) -> int:
        if self.generation is None:
            return self.years
        return min(self.years, max(1, round(GENERATIONS_OF_DECLINE * self.generation)))

    def _check_size(self) -> None:
        settings, counts = self.spec.project, self.years + 1
        if (settings.sustained or 0) > settings.years:
            values = {"sustained": settings.sustained, "years": settings.years}
            problem = Message("project.errors.sustained_too_long", **values)
            raise SpeciesError("project.sustained", problem)
        if len(self.spec.populations) * counts > MOST_ROWS:
            most = MOST_ROWS // len(self.spec.populations) - 1
            values = {"populations": len(self.spec.populations), "years": self.years, "most": most}
            raise SpeciesError("project.years", Message("project.errors.too_many_rows", **values))
        linked = max(len(sites) for plan in self.drafts.values() for sites in connected(plan))
        if linked * counts * settings.runs > MOST_COUNTS:
            most = MOST_COUNTS // (linked * counts)
            values = {
                "populations": linked,
                "years": self.years,
                "runs": settings.runs,
                "most": most,
            }
            raise SpeciesError("project.runs", Message("events.errors.too_large", **values))


def with_fewer_runs(plan: Plan, runs: int) -> Plan:
    """Its first runs."""
    return replace(plan, runs=min(runs, plan.runs))
