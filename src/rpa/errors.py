"""Bad input, told as a place, a problem and a fix."""

from collections.abc import Iterable
from difflib import get_close_matches

MOST_PROBLEMS = 20


class InputError(Exception):
    """Input that cannot give a trustworthy answer. The message says where, why and what to do."""

    def __init__(self, problem: str, fix: str = "", place: str = "") -> None:
        super().__init__(problem, fix, place)
        self.problem, self.fix, self.place = problem, fix, place

    def __str__(self) -> str:
        head = f"{self.place}: {self.problem}" if self.place else self.problem
        return f"{head}\n  {self.fix}" if self.fix else head

    def at(self, place: str) -> "InputError":
        """The same error, placed, unless it already knows better."""
        return self if self.place else InputError(self.problem, self.fix, place)


class SpeciesError(InputError):
    """A problem with one key of a species; whoever holds the file turns the key into a line."""

    def __init__(self, key: str, problem: str, fix: str = "", unknown: bool = False) -> None:
        super().__init__(problem, fix)
        self.args = (key, problem, fix, unknown)
        self.key, self.unknown = key, unknown


class UnknownKeyError(InputError):
    """A key that no species file has, as opposed to a bad value for a good key."""


def together(errors: Iterable[InputError]) -> str:
    """All the problems at once, each told once."""
    messages = list(dict.fromkeys(map(str, errors)))
    if len(messages) > MOST_PROBLEMS:
        messages[MOST_PROBLEMS:] = [f"… and {len(messages) - MOST_PROBLEMS:,} more problems."]
    return "\n".join(messages)


def one_line(error: Exception) -> str:
    """A message with its fix, to stand in a note or a cell."""
    return " ".join(str(error).split())


def suggest(word: str, choices: Iterable[str]) -> str:
    """The fix for an unknown name: its likely spelling, or else what there is."""
    names = list(choices)
    if close := get_close_matches(word[:80], names, n=1, cutoff=0.7):
        return f"Did you mean {close[0]}?"
    return f"Choose from: {', '.join(names[:30])}{' …' if len(names) > 30 else ''}."


def brief(value: object) -> str:
    """A user's value, short and printable enough to quote in a message."""
    text = "".join(c if c.isprintable() else " " for c in str(value)[:61])
    return text if len(text) <= 60 else text[:57] + "…"
