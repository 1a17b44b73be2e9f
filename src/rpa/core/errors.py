"""Bad input, told as a place, a problem and a fix."""

from collections.abc import Iterable
from difflib import get_close_matches
from errno import errorcode
from typing import NamedTuple

from rpa.wording import Message, Words, has_template

MOST_PROBLEMS, MOST_CHOICES = 20, 30


class Complaint(NamedTuple):
    problem: Words
    fix: Words
    place: Words


class InputError(Exception):
    """Input that cannot give a trustworthy answer. The message says where, why and what to do.

    Args:
        problem: What is wrong.
        fix: What to do. For a message, by default the template beside it that ends in `_fix`.
        place: The file and line, or the option.

    Example:
        >>> try:
        ...     rpa.load("bul_trout")
        ... except rpa.InputError as error:
        ...     print(error.place)
        bul_trout
    """

    def __init__(self, problem: Words, fix: Words = "", place: Words = "") -> None:
        if not fix and isinstance(problem, Message) and has_template(f"{problem.key}_fix"):
            fix = Message(f"{problem.key}_fix", **dict(problem.values))
        super().__init__(problem, fix, place)
        self.complaint = Complaint(problem, fix, place)

    def __str__(self) -> str:
        return str(self._worded("words.problem_over_fix"))

    @property
    def problem(self) -> str:
        return str(self.complaint.problem)

    @property
    def fix(self) -> str:
        return str(self.complaint.fix)

    @property
    def place(self) -> str:
        return str(self.complaint.place)

    @property
    def in_one_line(self) -> Words:
        """To stand in a note or a cell."""
        return Message("words.one_line", text=self._worded("words.problem_and_fix"))

    def at(self, place: Words) -> "InputError":
        """The same error, placed, unless it already knows better."""
        problem, fix, own_place = self.complaint
        return self if own_place else InputError(problem, fix, place)

    def _worded(self, layout: str) -> Words:
        problem, fix, place = self.complaint
        head = Message("words.placed", place=place, what=problem) if place else problem
        return Message(layout, problem=head, fix=fix) if fix else head


class SpeciesError(InputError):
    """A problem with one key of a species; whoever holds the file turns the key into a line."""

    def __init__(self, key: str, problem: Words, fix: Words = "", unknown: bool = False) -> None:
        super().__init__(problem, fix)
        self.args = (key, problem, fix, unknown)
        self.key, self.unknown = key, unknown


class UnknownKeyError(InputError):
    """A key that no species file has, as opposed to a bad value for a good key."""


def line_of(file: Words, line: int) -> Message:
    """A place in a file."""
    return Message("words.line_of", file=file, line=line)


def together(errors: Iterable[InputError]) -> Message:
    """All the problems at once, each told once."""
    problems = list(dict.fromkeys(error._worded("words.problem_over_fix") for error in errors))
    if len(problems) > MOST_PROBLEMS:
        more = Message("words.more_problems", count=len(problems) - MOST_PROBLEMS)
        problems[MOST_PROBLEMS:] = [more]
    return Message("words.lines", lines=problems)


def suggest(word: str, choices: Iterable[str]) -> Message:
    """The fix for an unknown name: its likely spelling, or else what there is."""
    names = list(choices)
    if close := get_close_matches(word[:80], names, n=1, cutoff=0.7):
        return Message("words.did_you_mean", name=close[0])
    key = "words.choose_from_many" if len(names) > MOST_CHOICES else "words.choose_from"
    return Message(key, names=names[:MOST_CHOICES])


def system_reason(error: Exception) -> Words:
    """Why the operating system refused, in the spoken language where the reason is a common one."""
    key = f"output.system.{errorcode.get(getattr(error, 'errno', None) or 0, '')}"
    return Message(key) if has_template(key) else getattr(error, "strerror", None) or str(error)


def brief(value: object) -> str:
    """A user's value, short and printable enough to quote in a message."""
    text = "".join(c if c.isprintable() else " " for c in str(value)[:61])
    return text if len(text) <= 60 else text[:57] + "…"
