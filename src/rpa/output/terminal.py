"""A result on the terminal: the answer, then its tables; notes and progress on standard error."""

import io
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from textwrap import wrap
from typing import Any

from rich import box
from rich.console import Console, ConsoleOptions, RenderResult
from rich.progress import (
    BarColumn,
    MofNCompleteColumn,
    Progress,
    TaskID,
    TextColumn,
    TimeElapsedColumn,
)
from rich.table import Table
from rich.text import Text

from rpa.analyses.showing import summarise
from rpa.core.findings import Findings
from rpa.core.progress import Step
from rpa.display.glossary import in_plain_words
from rpa.display.notes import SUMMARY_FILE, alike, as_one
from rpa.display.views import Summary, View
from rpa.wording import Message, Words, lookup, say, warns

WIDTH, MOST_ROWS, MOST_SAVED_ROWS, MOST_NOTES = 80, 24, 200, 3
ABOUT_INPUT = ("options.", "replay.", "species.", "schema.", "fit.notes.unused_option")
GAP = 2  # between columns
# Rich would break a line at a no-break space, and so part a number from its thousands.
NO_BREAK, STAND_IN = "\u00a0", "\ue000"
SECONDS_A_FRAME = 0.1


def console(stderr: bool = False, **more: Any) -> Console:
    # With markup off, a name such as [red] stays text.
    return Console(stderr=stderr, width=WIDTH, markup=False, emoji=False, highlight=False, **more)


def print_result(found: Findings, saved: bool) -> None:
    """Notes are left out only where a saved summary has them."""
    with in_plain_words(found):
        summary = summarise(found)
        brief = [view for view in summary.views if view.brief]
        _print_summary(console(), replace(summary, views=brief), MOST_ROWS)
        every = _warnings_first(found.notes)
        groups = _leading_groups(found) if saved else [[note] for note in every]
        errors = console(stderr=True)
        _print_notes(errors, list(map(as_one, groups)))
        if more := len(every) - sum(map(len, groups)):
            _print(errors, say("output.more_notes", count=more, file=SUMMARY_FILE), "dim")
        if review := lookup("output.needs_review", ""):
            _print(errors, review, "dim")


def whole_summary(found: Findings) -> str:
    """All that the terminal shows, with every table and note."""
    text = io.StringIO()
    out = console(file=text, force_terminal=False, force_jupyter=False, legacy_windows=False)
    _print_summary(out, summarise(found), MOST_SAVED_ROWS)
    _print_notes(out, _warnings_first(found.notes))
    if review := lookup("output.needs_review", ""):
        _print(out, review, before=True)
    return "".join(line.rstrip() + "\n" for line in text.getvalue().splitlines())


def _leading_groups(found: Findings) -> list[list[Words]]:
    groups = {group[0]: group for group in alike(found, found.notes)}
    return [groups[first] for first in leading_notes(list(groups))]


def leading_notes(notes: list[Words]) -> list[Words]:
    """Every warning, however many; then other notes, up to three in all."""
    ordered = _warnings_first(notes)
    return ordered[: max(MOST_NOTES, sum(map(warns, ordered)))]


def _warnings_first(notes: list[Words]) -> list[Words]:
    """After the warnings comes what became of the user's own input."""
    once = {str(note): note for note in notes}.values()
    return sorted(once, key=lambda note: (not warns(note), not _answers_the_user(note)))


def _answers_the_user(note: Words) -> bool:
    return isinstance(note, Message) and note.key.startswith(ABOUT_INPUT)


def _print_summary(out: Console, summary: Summary, most_rows: int) -> None:
    for number, answer in enumerate(summary.answers):
        _print(out, answer, None if number else "bold", before=number > 0)
    for view in summary.views:
        _print(out, view.whole_title, "italic", before=True)
        out.print(_Unbroken(_table(view, most_rows)))
        if (more := len(view.rows) - most_rows) > 0:
            _print(out, say("words.more_rows", count=more, table=view.table))
    for sentence in summary.closing:
        _print(out, sentence, "bold", before=True)


def _print_notes(out: Console, notes: list[Words]) -> None:
    for number, note in enumerate(notes):
        text = say("output.warning" if warns(note) else "output.note", note=note)
        _print(out, text, None if warns(note) else "dim", before=number == 0)


def _print(out: Console, words: Words, style: str | None = None, before: bool = False) -> None:
    """`before` leaves an empty line before it."""
    if before:
        out.print()
    out.print(_Unbroken(_text(words)), style=style)


def printable(text: Words) -> str:
    return "".join(c if c.isprintable() or c == NO_BREAK else " " for c in str(text))


def _text(words: Words) -> Text:
    return Text(printable(words).replace(NO_BREAK, STAND_IN))


class _Unbroken:
    """Puts the no-break spaces back, once the lines are laid out."""

    def __init__(self, content: Text | Table) -> None:
        self.content = content

    def __rich_console__(self, out: Console, options: ConsoleOptions) -> RenderResult:
        for segment in out.render(self.content, options):
            yield segment._replace(text=segment.text.replace(STAND_IN, NO_BREAK))


class ProgressBars:
    """Listens to analyses. The bars show on a terminal only, and vanish when done."""

    def __init__(self) -> None:
        errors = console(stderr=True)
        columns = TextColumn("{task.description}", markup=False), BarColumn(), MofNCompleteColumn()
        self.shown = 0.0
        self.bars = Progress(
            *columns,
            TimeElapsedColumn(),
            console=errors,
            transient=True,
            auto_refresh=False,  # it takes a thread, and a process with threads cannot be copied
            disable=not errors.is_terminal,
        )

    @contextmanager
    def __call__(self, description: Words, steps: int | None) -> Iterator[Step]:
        if self.bars.disable:
            yield lambda: None
            return
        self.bars.start()
        self.bars.console.show_cursor()  # or a process that is stopped would leave it hidden
        task = self.bars.add_task(printable(description), total=steps)
        try:
            yield partial(self._advance, task)
        finally:
            self.bars.remove_task(task)
            if not self.bars.tasks:
                self.bars.stop()

    def _advance(self, task: TaskID) -> None:
        self.bars.advance(task)
        if time.monotonic() - self.shown > SECONDS_A_FRAME:
            self.shown = time.monotonic()
            self.bars.refresh()


def _table(view: View, most_rows: int) -> Table:
    rows = view.rows[:most_rows]
    widths = _widths(view.headings, rows)
    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True)
    if _excess(widths) > 0:
        table.padding = 0
    for heading, numeric, width in zip(view.headings, view.numeric, widths, strict=True):
        table.add_column(
            _text(" ".join(wrap(heading, width or 1))),  # Rich does not break at a hyphen
            justify="right" if numeric else "left",
            overflow="fold",
            max_width=width,
            no_wrap=False,
        )
    for row in rows:
        table.add_row(*map(_text, row))
    return table


def _widths(headings: Sequence[str], rows: Sequence[Sequence[str]]) -> list[int]:
    """A heading wraps to its cells. Then the widest columns wrap, but never within a word."""
    widths, least = [], []
    for heading, *cells in zip(headings, *rows, strict=True):
        widths.append(max(map(len, [*heading.split(" "), *cells])))
        words = " ".join([heading.replace("-", "- "), *cells]).split(" ")
        least.append(max(map(len, words)))
    for _ in range(_excess(widths)):
        if loose := [at for at, width in enumerate(widths) if width > least[at]]:
            widths[max(loose, key=lambda at: widths[at])] -= 1
    return widths


def _excess(widths: list[int]) -> int:
    return sum(widths) + GAP * (len(widths) - 1) - WIDTH
