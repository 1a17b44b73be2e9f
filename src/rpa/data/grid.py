"""A file as rows of text, each with its line in the file."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field

from rpa.core.errors import InputError, brief, line_of
from rpa.wording import Message, Words

UNPACKED_MB = 1000
MOST_ROWS, MOST_COLUMNS, MOST_CELLS = 2_000_000, 2000, 50_000_000
NUMBERISH = re.compile(r"[-+−]?[\d.,' \xa0\u202f]*\d[.,]?([eE][-+]?\d+)?")


@dataclass
class Grid:
    file: str  # the name alone
    origin: Words  # the path, and any sheet
    separator: str = ""
    rows: list[list[str]] = field(default_factory=list)
    lines: list[int] = field(default_factory=list)
    notes: list[Message] = field(default_factory=list)
    sheet: str = ""
    sheets: list[str] = field(default_factory=list)  # all those of its workbook

    @property
    def origin_by_name(self) -> Words:
        """With no folder, for a note."""
        if not self.sheet:
            return self.file
        return Message("reading.notes.in_sheet", file=self.file, sheet=brief(self.sheet))

    def place(self, row: int) -> Message:
        return line_of(self.origin, self.lines[row])

    def fill(self, rows: Iterable[tuple[int, list[str]]]) -> "Grid":
        cells = 0
        for line, row in rows:
            row = [cell.strip() for cell in row]
            while row and not row[-1]:
                row.pop()
            cells += len(row)
            if len(self.rows) >= MOST_ROWS or len(row) > MOST_COLUMNS or cells > MOST_CELLS:
                raise too_large(self.origin)
            if row:
                self.rows.append(row)
                self.lines.append(line)
        return self


def is_number(cell: str) -> bool:
    return len(cell) < 60 and bool(NUMBERISH.fullmatch(cell))


def too_large(place: Words) -> InputError:
    limits = {"rows": MOST_ROWS, "columns": MOST_COLUMNS, "cells": MOST_CELLS, "mb": UNPACKED_MB}
    return InputError(Message("reading.errors.past_limit", **limits), place=place)
