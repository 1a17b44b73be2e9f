"""What is done to populations: scaled rates, removals, moves, additions and dispersal."""

from dataclasses import dataclass

import numpy as np

from .rates import span


@dataclass
class Factors:
    survival: np.ndarray
    eggs: np.ndarray
    capacity: float = 1.0


def years_of(event, last):
    return span(event.get("years", "1-"), last)[:: event.get("every", 1)]


def places(event, names):
    stated = event.get("in", list(names))
    return [stated] if isinstance(stated, str) else stated


def read_off(table, x):
    if not isinstance(table, dict):
        return table
    return np.interp(x, *zip(*sorted((float(k), v) for k, v in table.items()), strict=True))


def factor(event, year):
    if "by" in event:
        return read_off(event["by"], year)
    today = read_off(event["response"], event["today"]) if "today" in event else 1
    return read_off(event["response"], read_off(event["dose"], year)) / today


def factors_at(name, sites, events, year):
    life = sites[name].life
    factors = Factors(np.ones(life.size), np.ones(life.size))
    for event in events:
        if "scale" in event and name in places(event, sites):
            match event["scale"].split("."):
                case ["survival", group]:
                    factors.survival[life.survivals(group)] *= factor(event, year)
                case ["fecundity", group]:
                    factors.eggs[life.classes(group)] *= factor(event, year)
                case ["capacity"]:
                    factors.capacity *= factor(event, year)
                case other:
                    assert other[0] == "dispersal", other
    return factors


def classes_of(event, life):
    return life.classes(event["stage"]) if "stage" in event else list(range(1, life.size))


def take(site, event, number):
    classes = classes_of(event, site.life)
    taken = site.arithmetic.taken(site.fish[:, classes], number)
    site.fish[:, classes] -= taken
    return taken


def release(site, event, fish):
    arrivals = site.arithmetic.kept(fish, event.get("survival", 1))
    site.fish[:, classes_of(event, site.life)] += arrivals


def handle_fish(sites, events):
    """At the census: removals, then moves, then additions."""
    for event in events:
        if "remove" in event:
            for name in places(event, sites):
                take(sites[name], event, event["remove"])
    for event in events:
        if "move" in event:
            release(sites[event["to"]], event, take(sites[event["from"]], event, event["move"]))
    for event in events:
        if "add" in event:
            for site in (sites[name] for name in places(event, sites)):
                shares = site.at_replacement[classes_of(event, site.life)]
                number = np.full(len(site.fish), event["add"])
                release(site, event, site.arithmetic.spread(number, shares / shares.sum()))


def disperse(sites, routes, events, year):
    """All leave before any arrive, and each share is of the fish there before any left."""
    unclaimed = {name: np.ones(site.life.size) for name, site in sites.items()}
    travelling = []
    for name, route in routes.items():
        barriers = [event for event in events if event.get("scale") == f"dispersal.{name}"]
        share = route["share"] * np.prod([factor(event, year) for event in barriers])
        source, left = sites[route["from"]], unclaimed[route["from"]]
        classes = classes_of(route, source.life)
        leaving = source.arithmetic.kept(source.fish[:, classes], share / left[classes])
        source.fish[:, classes] -= leaving
        left[classes] -= share
        travelling.append((route, leaving))
    for route, fish in travelling:
        release(sites[route["to"]], route, fish)
