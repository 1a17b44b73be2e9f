"""A file's populations, events and routes, in words."""

from rpa.footing.events import acting_years, factors_of
from rpa.footing.telling import few_of
from rpa.schema.references import known_as, places_of
from rpa.schema.spec import Spec
from rpa.schema.values import ages_in
from rpa.simulation.plan import CAP, Site
from rpa.wording import Message, Words


def site_in_words(site: Site, spec: Spec) -> Message:
    start = "uncertain_site" if any(site.size_spread) else "site"
    unit = Message(f"words.{spec.simulation.count}")
    sentences = [Message(f"events.plan.{start}", size=site.size, unit=unit)]
    if site.curve == CAP:
        sentences.append(Message("events.plan.ceiling", capacity=site.capacity))
    elif site.curve:
        curve = Message(f"words.{site.curve}")
        sentences.append(Message("events.plan.capacity", capacity=site.capacity, curve=curve))
    if spec.populations[site.name].set:
        sentences.append(Message("events.plan.own_rates"))
    return Message("words.sentences", sentences=sentences)


def event_in_words(name: str, spec: Spec, years: int) -> Message:
    event, now = spec.events[name], spec.project.now
    acting, places = acting_years(event, spec, years), places_of(event, spec)
    often = "once" if len(acting) == 1 else "yearly" if event.every == 1 else "every"
    when = Message(f"events.plan.{often}", first=acting[0], last=acting[-1], every=event.every)
    if event.kind != "scale":
        return Message(
            f"events.plan.{event.kind}",
            fish=getattr(event, event.kind),
            stage=_stage(event.stage),
            populations=few_of(places),
            leaving=places[0],
            destination=places[-1],
            survival=event.arriving,
            when=when,
        )
    by_year = factors_of(name, spec, years)
    low, *_, high = sorted(2 * [by_year[year - now - 1] for year in acting])
    what: Words = event.scale or ""
    if event.scales_capacity:
        what = Message("events.plan.capacity_word")
    elif event.route is not None:
        what = Message("events.plan.route_word", route=known_as(event.route, spec.links.dispersal))
    key = "events.plan.scale" if low == high else "events.plan.scale_varying"
    return Message(key, rate=what, low=low, high=high, populations=few_of(places), when=when)


def route_in_words(name: str, spec: Spec) -> Message:
    route = spec.links.dispersal[name]
    return Message(
        "events.plan.route",
        share=route.share,
        stage=_stage(route.stage),
        leaving=known_as(route.from_, spec.populations),
        destination=known_as(route.to, spec.populations),
        survival=route.survival,
    )


def _stage(stage: str | None) -> Message:
    if stage is None:
        return Message("events.plan.any_stage")
    return Message(f"events.plan.{'of_age' if ages_in(stage) else 'of_stage'}", stage=stage)
