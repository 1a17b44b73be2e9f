"""A scenario's plan, in words."""

from collections.abc import Iterator
from typing import NamedTuple

from rpa.analyses.check.tables import PLAN
from rpa.analyses.starting import stable_scenarios
from rpa.core.errors import SpeciesError
from rpa.core.findings import Findings
from rpa.footing.footing import Purpose, footing_of
from rpa.footing.planner import Planner
from rpa.simulation.plan import Plan, Site
from rpa.species.species import Species
from rpa.wording import Message


class Part(NamedTuple):
    part: str
    name: str | None
    what: Message


def add_plans(found: Findings, species: Species, name: str) -> None:
    """Drafted on the central matrix: the values that only a simulation can solve are left out."""
    if name not in stable_scenarios(species) and len(found.run["options"]["scenario"]) > 1:
        return
    settings = species.spec(name).mvp
    try:
        planner = Planner(footing_of(species.scenario(name), Purpose.VIABILITY, draft=True))
        plan = planner.plan(settings.runs, [max(settings.years)], settings.catastrophe[:1])
    except SpeciesError as error:
        found.note(Message("check.notes.no_plan", scenario=name, why=error.in_one_line))
        return
    for step, part in enumerate(_parts(plan, planner), 1):
        found.add(PLAN, part._asdict(), scenario=name, command="mvp", step=step)


def _parts(plan: Plan, planner: Planner) -> Iterator[Part]:
    spec = planner.spec
    fish = Message(f"check.plan.{'whole' if spec.variation.demographic else 'fractional'}_fish")
    runs = Message("check.plan.runs", runs=plan.runs, years=plan.years, seed=plan.seed, fish=fish)
    yield Part("runs", None, runs)
    for site in plan.sites:
        yield Part("site", site.name or None, _site(site, planner))
    given = plan.catastrophes
    killed = "beta" if given.killed == "beta" else "share"
    yield Part(
        "catastrophes",
        None,
        Message(
            f"check.plan.catastrophes_{'instead' if given.instead else 'after'}",
            chance=given.chances[0],
            killed=Message(f"check.plan.kills_{killed}", share=given.killed),
        ),
    )


def _site(site: Site, planner: Planner) -> Message:
    spec = planner.spec
    sentences = [
        Message(
            "check.plan.any_size",
            classes=len(site.model.cycle.censused),
            unit=Message(f"words.{spec.simulation.count}"),
        )
    ]
    if site.curve:
        sentences.append(Message("check.plan.crowded", curve=Message(f"words.{site.curve}")))
    else:
        sentences.append(Message("check.plan.uncrowded"))
    if spec.density.allee:
        sentences.append(Message("check.plan.allee", fish=spec.density.allee))
    return Message("words.sentences", sentences=sentences)
