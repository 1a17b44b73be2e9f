"""Text whose cells are parted by commas, semicolons, tabs, bars or spaces."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from rpa.core.errors import InputError, line_of
from rpa.data.grid import Grid, is_number
from rpa.wording import Message

NO_SEPARATOR = "\x1f"  # for a file of one column


def read_delimited(text: str, path: Path) -> Grid:
    if declared := re.match(r'"?sep=(.)"?\s*\n', text):
        text = "\n" * declared[0].count("\n") + text[declared.end() :]
    head = [line for line in text[:200_000].split("\n")[:300] if line.strip(' ,;\t"')]
    separator = declared[1] if declared else _separator(head)
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)

    def rows() -> Iterator[tuple[int, list[str]]]:
        line = 1
        for row in reader:
            # An unclosed quote would silently swallow the rows below it.
            if reader.line_num > line and any(_has_rows(c, separator, len(row)) for c in row):
                problem = Message("reading.errors.open_quote", line=line)
                raise InputError(problem, place=line_of(str(path), reader.line_num))
            yield line, row
            line = reader.line_num + 1

    try:
        return Grid(path.name, str(path), separator).fill(rows())
    except csv.Error as error:
        problem = Message("reading.errors.bad_text", reason=str(error))
        raise InputError(problem, place=line_of(str(path), reader.line_num)) from None


def _has_rows(cell: str, separator: str, width: int) -> bool:
    later = [line.split(separator) for line in cell.split("\n")[1:]]
    return any(len(cells) >= width and any(map(is_number, cells)) for cells in later)


def _separator(lines: list[str]) -> str:
    for separator in "\t;|, ":
        trimmed = [line.strip() for line in lines] if separator == " " else lines
        try:
            rows = list(csv.reader(trimmed, delimiter=separator, skipinitialspace=True))
        except csv.Error:
            continue
        numeric = [row for row in rows if any(is_number(cell.strip()) for cell in row)]
        if not numeric:
            continue
        width, _ = Counter(map(len, numeric)).most_common(1)[0]
        # Without a header that splits too, commas are the decimals of a single column.
        headed = any(len(row) >= max(2, width - 1) and not all(map(is_number, row)) for row in rows)
        if width > 1 and len(numeric) >= len(rows) / 4 and (headed or separator in "\t;|"):
            return separator
    return "," if all("," in line for line in lines) else NO_SEPARATOR
