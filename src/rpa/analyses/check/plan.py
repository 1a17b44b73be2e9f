"""A scenario's plan, in words."""

from collections.abc import Iterator
from typing import NamedTuple

from rpa.analyses.check.tables import PLAN
from rpa.core.errors import SpeciesError
from rpa.core.findings import Findings
from rpa.footing.describing import event_in_words, route_in_words, site_in_words
from rpa.footing.footing import Purpose, footing_of
from rpa.footing.planner import Planner
from rpa.footing.usual import projected_scenarios, stable_scenarios
from rpa.schema.spec import Spec
from rpa.simulation.plan import Plan, Site
from rpa.species.species import Species
from rpa.viability.projection import Projection
from rpa.wording import Message


class Part(NamedTuple):
    part: str
    name: str | None
    what: Message


def add_plans(found: Findings, species: Species, name: str) -> None:
    """Drafted on the central matrix: the values that only a simulation can solve are left out."""
    spec, only_one = species.spec(name), len(found.run["options"]["scenario"]) == 1
    if only_one or name in stable_scenarios(species):
        _add_mvp_plan(found, species, name)
    if spec.events or spec.links.stated:
        projection = Projection(species, name, "project")  # which meets any mistake in them
        if only_one or name in projected_scenarios(species):
            for step, part in enumerate(_projected_parts(projection), 1):
                found.add(PLAN, part._asdict(), scenario=name, command="project", step=step)


def _projected_parts(projection: Projection) -> Iterator[Part]:
    spec = projection.spec
    yield Part("runs", None, _runs(next(iter(projection.drafts.values())), spec))
    for plan in projection.drafts.values():
        yield from (Part("site", site.name, site_in_words(site, spec)) for site in plan.sites)
    yield from (
        Part("event", own, event_in_words(own, spec, projection.years)) for own in spec.events
    )
    yield from (Part("route", own, route_in_words(own, spec)) for own in spec.links.dispersal)
    largest = max(projection.drafts.values(), key=lambda plan: len(plan.sites))
    if len(largest.sites) > 1:
        links = largest.links
        sharing = {"correlation": links.correlation, "shared": links.shared_catastrophes}
        yield Part("links", None, Message("events.plan.sharing", **sharing))
    yield _catastrophes(largest)


def _add_mvp_plan(found: Findings, species: Species, name: str) -> None:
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
    yield Part("runs", None, _runs(plan, spec))
    for site in plan.sites:
        yield Part("site", site.name or None, _site(site, planner))
    if group := spec.viable_group:
        count = len(spec.grouped[group])
        yield Part("links", None, Message("check.plan.split", count=count))
    yield _catastrophes(plan)


def _runs(plan: Plan, spec: Spec) -> Message:
    fish = Message(f"check.plan.{'whole' if spec.variation.demographic else 'fractional'}_fish")
    return Message("check.plan.runs", runs=plan.runs, years=plan.years, seed=plan.seed, fish=fish)


def _catastrophes(plan: Plan) -> Part:
    given = plan.catastrophes
    size = "beta" if given.killed == "beta" else "share"
    killed = Message(f"check.plan.kills_{size}", share=given.killed)
    key = f"check.plan.catastrophes_{'instead' if given.instead else 'after'}"
    return Part("catastrophes", None, Message(key, chance=given.chances[0], killed=killed))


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
