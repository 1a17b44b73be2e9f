"""A projection matrix: a header of stage names, then a row for each stage."""

import math
import re
from pathlib import Path

import numpy as np

from rpa.core.arrays import Array
from rpa.core.errors import InputError, brief
from rpa.data.grid import Grid, is_number, read_grid
from rpa.data.numbers import MISSING, AmbiguousNumber, decimal_mark, parse_number

MOST_STAGES = 300
SHAPE = "Give a header of stage names, then one row of numbers for each stage."


def read_matrix(path: Path, sheet: str | None) -> tuple[list[str], Array, list[str]]:
    """The stage names, the matrix, and notes on the reading."""
    grid = read_grid(path, sheet)
    # Titles and footnotes are the rows with one cell at either end.
    wide = [r for r, row in enumerate(grid.rows) if sum(map(bool, row)) > 1]
    numeric = [r for r, row in enumerate(grid.rows) if any(map(is_number, row))]
    rows = list(range(wide[0], max(wide + numeric) + 1)) if wide else [0, 1]
    if not wide and len(grid.rows) > 2:
        raise InputError("there is only one column.", SHAPE, grid.name)
    indent = min(next(c for c, cell in enumerate(grid.rows[r]) if cell) for r in rows)
    cells = [grid.rows[r][indent:] for r in rows]
    while len(cells) > 2 and not any(map(is_number, cells[1])):
        del cells[0], rows[0]
    names, body = cells[0], cells[1:]
    if len(names) > MOST_STAGES + 1:
        raise InputError(
            f"the matrix has more than {MOST_STAGES} stages.", "Merge some.", grid.name
        )
    if all(len(row) == len(names) + 1 for row in body) and _labelled(["", *names], body):
        names = ["", *names]  # R leaves its row names without a heading
    if not any(len(row) > len(names) for row in body) and _labelled(names, body):
        names, labels = names[1:], [row[0] for row in body]
        # Rows named in another order than the columns are put in the columns' order.
        same = sorted(labels) == sorted(names)
        order = [labels.index(name) for name in names] if same else range(len(body))
        rows[1:], body = [rows[at + 1] for at in order], [body[at][1:] for at in order]
    if len(body) != len(names):
        problem = f"the header names {len(names)} stages, but there are {len(body)} rows below it."
        raise InputError(problem, SHAPE, grid.place(rows[0]))
    if "" in names or len(set(names)) < len(names):
        raise InputError("a stage name is empty or used twice.", SHAPE, grid.place(rows[0]))
    mark = decimal_mark(grid)
    matrix = [
        _row(grid, r, row, names, to, mark)
        for r, row, to in zip(rows[1:], body, names, strict=True)
    ]
    return [brief(name) for name in names], np.array(matrix), grid.notes


def _labelled(header: list[str], body: list[list[str]]) -> bool:
    """Whether the first column holds the rows' names."""
    labels = [row[0] for row in body]
    worded = not any(is_number(label) or label.lower() in MISSING for label in labels)
    numbered = labels == [str(n + 1) for n in range(len(body))]
    return len(header) == len(body) + 1 and (
        worded or numbered or labels == header[1:] or not header[0]
    )


def _row(
    grid: Grid, r: int, cells: list[str], names: list[str], to: str, mark: str | None
) -> list[float]:
    if len(cells) > len(names):
        problem = f"this row has {len(cells)} cells, but the header has {len(names)}."
        raise InputError(
            problem, "With decimal commas, separate the cells with semicolons.", grid.place(r)
        )
    values = []
    for column, (cell, start) in enumerate(zip(cells + [""] * len(names), names, strict=False), 1):
        fix = "Write a number of 0 or more; 0 where no fish makes that move."
        try:
            value = parse_number(cell, mark)
        except ValueError as error:
            value = math.nan
            if isinstance(error, AmbiguousNumber):
                plain = re.sub("[.,]", "", cell)
                fix = f"Its mark could be a decimal or a thousands mark: write {cell}0 or {plain}."
        if not 0 <= value <= 1e12:
            where = (
                f"row {names.index(to) + 1}, column {column} (from {brief(start)} to {brief(to)})"
            )
            raise InputError(
                f"the cell in {where} is {brief(cell) or 'empty'}.", fix, grid.place(r)
            )
        values.append(value)
    return values
