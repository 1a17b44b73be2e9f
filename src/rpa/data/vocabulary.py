"""What a header says: the role of its column, its unit, and its kind of length."""

import re
import unicodedata
from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

from rpa.data.layouts import AgencyLayout, LayoutFile

DIMENSIONS = {
    **dict.fromkeys(("length", "release_length", "recapture_length", "increment"), "length"),
    **dict.fromkeys(("age", "at_large"), "time"),
    **dict.fromkeys(("fecundity", "stock", "recruits"), "number"),
    **dict.fromkeys(("mature", "survival"), "share"),
    "weight": "weight",
}
LABELS = ("date", "species", "site", "gear", "period", "aside", "tag")  # "sample" or "id" may fit
SIGNS_NEEDED = 2


class Match(IntEnum):
    """How surely a header names a role."""

    NONE = 0
    HINT = 1
    NAME = 2


class Unit(NamedTuple):
    name: str
    size: float  # in mm, grams, years or ones


@lru_cache(maxsize=8192)
def words(header: str) -> tuple[str, ...]:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", header[:200]).lower().replace("œ", "oe")
    bare = "".join(c for c in unicodedata.normalize("NFKD", spaced) if not unicodedata.combining(c))
    return tuple(re.findall(r"[^\W\d_]+|\d+", bare))


class Vocabulary:
    def __init__(self, known: LayoutFile) -> None:
        self.known = known
        self.unit_words = {
            word for units in known.units.values() for word in units if not word.isdigit()
        } - {"d", "y", "an"}
        self._names = {
            role: {"".join(words(name)) for name in entry.names}
            for role, entry in known.roles.items()
        }
        self._short = {
            role: {"".join(words(name)) for name in entry.short}
            for role, entry in known.roles.items()
        }

    def match(self, header: str, role: str) -> Match:
        entry, parts = self.known.roles[role], self._parts(header)
        spellings = {self.name(header), "".join(parts)}
        if spellings & self._names[role]:
            return Match.NAME
        if spellings & self._short[role]:
            return Match.HINT
        if role not in LABELS and set(parts) & set(self.known.never):
            return Match.NONE
        if entry.beside:
            held = set(parts) & set(entry.words) and set(parts) & set(entry.beside)
            return Match.HINT if held else Match.NONE
        # "Length at age" is a length, not an age.
        subject = set(re.split(r" (?:at|per|par|a l) ", " ".join(parts))[0].split())
        if role == "at_large":
            subject = set(parts)
        if subject & set(entry.words) and not subject & set(entry.except_):
            return Match.HINT
        return Match.NONE

    def roles(self, header: str) -> list[str]:
        return [role for role in self.known.roles if self.match(header, role)]

    def name(self, header: str) -> str:
        """The header without its unit."""
        first, *rest = self._parts(header) or [""]
        return "".join([first, *(part for part in rest if part not in self.unit_words)])

    def units(self, role: str) -> dict[str, float]:
        return self.known.units.get(DIMENSIONS.get(role, ""), {})

    def unit(self, header: str, role: str) -> Unit | None:
        parts, units = self._parts(header), self.units(role)
        if role == "age":
            parts = parts[1:]  # ages in a column headed "days" are fitted in days
        if DIMENSIONS.get(role) == "number" and {"per", "par"} & set(parts):
            return None
        parts = [part for at, part in enumerate(parts, 1) if part != "in" or at == len(parts)]
        if "%" in header:
            parts.append("%")
        declared = [part for part in parts if part in units]
        return Unit(declared[-1], units[declared[-1]]) if declared else None

    def measure(self, header: str) -> str | None:
        """Total, fork or standard length, where the header says."""
        parts, name = set(self._parts(header)), self.name(header)
        for kind, signs in self.known.measures.items():
            if parts & set(signs) or any(len(sign) > 3 and sign in name for sign in signs):
                return kind
        return None

    def layout(self, header: list[str]) -> tuple[str, AgencyLayout] | None:
        names = set(map(self.name, header))
        for title, layout in self.known.layouts.items():
            found = names & set(map(self.name, layout.signs))
            if len(found) >= min(SIGNS_NEEDED, len(layout.signs)):
                return title, layout
        return None

    def _parts(self, header: str) -> list[str]:
        """The words, with a unit parted from a name that it is stuck to, as in TLmm."""
        parts: list[str] = []
        for word in words(header):
            stuck = re.fullmatch(r"(.{2,}?)(mm|cm|in|kg|lbs?|oz|g)", word)
            sizes = self._names["length"] | self._names["weight"]
            parts += stuck.groups() if stuck and stuck[1] in sizes else [word]
        return parts
