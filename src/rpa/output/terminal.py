"""A result on the terminal: the answer, then its tables; notes and progress on standard error."""

from collections.abc import Iterator
from contextlib import contextmanager

from rich import box
from rich.console import Console
from rich.progress import BarColumn, MofNCompleteColumn, Progress, TextColumn, TimeElapsedColumn
from rich.table import Table
from rich.text import Text

from rpa.core.progress import Step
from rpa.display.views import Summary, View
from rpa.wording import Words, say

WIDTH, MOST_ROWS = 80, 24


def console(stderr: bool = False) -> Console:
    # With markup off, a name such as [red] stays text.
    return Console(stderr=stderr, width=WIDTH, markup=False, emoji=False, highlight=False)


def print_summary(summary: Summary) -> None:
    out = console()
    for number, answer in enumerate(summary.answers):
        out.print(("\n" if number else "") + printable(answer), style=None if number else "bold")
    for view in [view for view in summary.views if view.brief]:
        out.print("\n" + printable(view.title), style="italic")
        out.print(_table(view))
        if len(view.rows) > MOST_ROWS:
            out.print(say("words.more_rows", count=len(view.rows) - MOST_ROWS, table=view.table))
    for sentence in summary.closing:
        out.print("\n" + printable(sentence), style="bold")


def print_notes(notes: list[Words]) -> None:
    errors = console(stderr=True)
    for number, note in enumerate(notes):
        errors.print(
            ("" if number else "\n") + f"{say('words.note')} {printable(note)}", style="dim"
        )


def printable(text: Words) -> str:
    return "".join(c if c.isprintable() else " " for c in str(text))


class ProgressBars:
    """Listens to analyses. The bars show on a terminal only, and vanish when done."""

    def __init__(self) -> None:
        errors = console(stderr=True)
        columns = TextColumn("{task.description}", markup=False), BarColumn(), MofNCompleteColumn()
        self.bars = Progress(
            *columns,
            TimeElapsedColumn(),
            console=errors,
            transient=True,
            disable=not errors.is_terminal,
        )

    @contextmanager
    def __call__(self, description: Words, steps: int | None) -> Iterator[Step]:
        if self.bars.disable:
            yield lambda: None
            return
        self.bars.start()
        task = self.bars.add_task(printable(description), total=steps)
        try:
            yield lambda: self.bars.advance(task)
        finally:
            self.bars.remove_task(task)
            if not self.bars.tasks:
                self.bars.stop()


def _table(view: View) -> Table:
    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True)
    rows = view.rows[:MOST_ROWS]
    for at, (heading, numeric) in enumerate(zip(view.headings, view.numeric, strict=True)):
        # A heading wraps to the width of its column's cells; a number is never cut short.
        longest = max(map(len, [*heading.split(), *(row[at] for row in rows)]))
        table.add_column(
            Text(printable(heading)),
            justify="right" if numeric else "left",
            overflow="fold",
            max_width=longest,
            no_wrap=False,
        )
    for row in rows:
        table.add_row(*(Text(printable(cell)) for cell in row))
    return table
