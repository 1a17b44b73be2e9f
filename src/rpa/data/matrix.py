"""A projection matrix: a header of stage names, then a row for each stage."""

import math
import re
from pathlib import Path
from typing import NamedTuple

import numpy as np

from rpa.core.arrays import Array
from rpa.core.errors import InputError, brief
from rpa.data.formats import read_grid
from rpa.data.grid import Grid, is_number
from rpa.data.layouts import read_layouts
from rpa.data.numbers import MISSING, AmbiguousNumber, decimal_mark, parse_number
from rpa.data.vocabulary import Vocabulary
from rpa.wording import Message

MOST_STAGES = 300
LARGEST = 1e12


class _Line(NamedTuple):
    at: int  # in the grid
    cells: list[str]


def read_matrix(path: Path, sheet: str | None) -> tuple[list[str], Array, list[Message]]:
    """The stage names, the matrix, and notes on the reading."""
    grid = read_grid(path, sheet)
    header, *body = _lines(grid)
    if len(header.cells) > MOST_STAGES + 1:
        problem = Message("reading.errors.many_stages", most=MOST_STAGES)
        raise InputError(problem, place=grid.origin)
    names, body = _without_labels(*_without_remarks(grid, header.cells, body))
    if len(body) != len(names):
        problem = Message("reading.errors.not_square", stages=len(names), rows=len(body))
        raise InputError(problem, place=grid.place(header.at))
    if "" in names or len(set(names)) < len(names):
        raise InputError(Message("reading.errors.stage_names"), place=grid.place(header.at))
    mark, names = decimal_mark(grid), list(map(brief, names))
    matrix = np.array([_numbers(grid, line, row, names, mark) for row, line in enumerate(body)])
    _refuse_transposed(grid, names, matrix)
    return names, matrix, grid.notes


def _lines(grid: Grid) -> list[_Line]:
    """The header and the rows. Titles and footnotes are the rows with one cell at either end."""
    wide = [r for r, row in enumerate(grid.rows) if sum(map(bool, row)) > 1]
    numeric = [r for r, row in enumerate(grid.rows) if any(map(is_number, row))]
    if not wide and len(grid.rows) > 2:
        raise InputError(Message("reading.errors.one_column"), place=grid.origin)
    rows = range(wide[0], max(wide + numeric) + 1) if wide else range(2)
    indent = min(next(c for c, cell in enumerate(grid.rows[r]) if cell) for r in rows)
    lines = [_Line(r, grid.rows[r][indent:]) for r in rows]
    while len(lines) > 2 and not any(map(is_number, lines[1].cells)):
        del lines[0]
    return lines


def _without_remarks(
    grid: Grid, names: list[str], body: list[_Line]
) -> tuple[list[str], list[_Line]]:
    """Less the columns of remarks, as far as the stages have no need of them."""
    vocabulary = Vocabulary(read_layouts(None))
    if all(len(line.cells) <= len(names) for line in body):
        for column in reversed(range(1, len(names))):
            cells = [cell for line in body for cell in line.cells[column : column + 1]]
            worded = not any(map(is_number, cells)) or vocabulary.match(names[column], "remarks")
            if worded and len(names) > len(body) > 0:
                values = {"file": grid.file, "column": brief(names[column])}
                grid.notes.append(Message("reading.notes.remarks", **values))
                names = names[:column] + names[column + 1 :]
                body = [_Line(at, row[:column] + row[column + 1 :]) for at, row in body]
    return names, body


def _without_labels(names: list[str], body: list[_Line]) -> tuple[list[str], list[_Line]]:
    if all(len(line.cells) == len(names) + 1 for line in body) and _labelled(["", *names], body):
        names = ["", *names]  # R leaves its row names without a heading
    if any(len(line.cells) > len(names) for line in body) or not _labelled(names, body):
        return names, body
    names, labels = names[1:], [line.cells[0] for line in body]
    if sorted(labels) == sorted(names):  # the rows may be in another order than the columns
        body = [body[labels.index(name)] for name in names]
    return names, [_Line(at, cells[1:]) for at, cells in body]


def _labelled(header: list[str], body: list[_Line]) -> bool:
    """Whether the first column holds the rows' names."""
    if len(header) != len(body) + 1 or not all(line.cells for line in body):
        return False
    labels = [line.cells[0] for line in body]
    worded = not any(is_number(label) or label.lower() in MISSING for label in labels)
    numbered = labels == [str(n + 1) for n in range(len(body))]
    return worded or numbered or labels == header[1:] or not header[0]


def _numbers(grid: Grid, line: _Line, row: int, names: list[str], mark: str | None) -> list[float]:
    if len(line.cells) > len(names):
        problem = Message("reading.errors.long_row", cells=len(line.cells), header=len(names))
        raise InputError(problem, place=grid.place(line.at))
    values = []
    for column, start in enumerate(names):
        cell = line.cells[column] if column < len(line.cells) else ""
        fault = "matrix_cell" if cell else "matrix_gap"
        try:
            value = parse_number(cell, mark)
        except AmbiguousNumber:
            value, fault = math.nan, "matrix_mark"
        except ValueError:
            value = math.nan
        if not 0 <= value <= LARGEST:
            where = {"row": row + 1, "column": column + 1, "start": start, "end": names[row]}
            shown = {"cell": brief(cell), "plain": re.sub("[.,]", "", brief(cell))}
            problem = Message(f"reading.errors.{fault}", **where, **shown)
            raise InputError(problem, place=grid.place(line.at))
        values.append(value)
    return values


def _refuse_transposed(grid: Grid, names: list[str], matrix: Array) -> None:
    """Births belong above the diagonal, and moves to later stages below it."""
    below, above = np.tril(matrix, -1), np.triu(matrix, 1)
    if Vocabulary(read_layouts(None)).match(names[0], "adult_stage") or above.max() > 1:
        return
    births_in_first_column = below[2:, 0].any() and not below[:, 1:].any()
    grows_upwards = np.diag(matrix, 1).all() and not np.triu(matrix, 2).any()
    if below[:, 0].max() > 1 or (births_in_first_column and grows_upwards):
        end = int(below[:, 0].argmax())
        values = {"value": below[end, 0], "start": names[0], "end": names[end]}
        raise InputError(Message("reading.errors.transposed", **values), place=grid.origin)
