"""A CSV, TSV or workbook as rows of text, each with its line in the file."""

import csv
import io
import re
import zipfile
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from typing import Any

from rpa.core.errors import InputError, brief, suggest
from rpa.core.files import decode, read_bytes
from rpa.wording import say

LIMIT_MB, UNPACKED_MB = 200, 1000
MOST_ROWS, MOST_COLUMNS, MOST_CELLS = 2_000_000, 2000, 50_000_000
ZIP, OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
NUMBERISH = re.compile(r"[-+−]?[\d.,' \xa0\u202f]*\d[.,]?([eE][-+]?\d+)?")


@dataclass
class Grid:
    name: str
    separator: str = ""
    rows: list[list[str]] = field(default_factory=list)
    lines: list[int] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def place(self, row: int) -> str:
        return f"{self.name}, line {self.lines[row]}"

    def fill(self, rows: Iterable[tuple[int, list[str]]]) -> "Grid":
        cells = 0
        for line, row in rows:
            row = [cell.strip() for cell in row]
            while row and not row[-1]:
                row.pop()
            cells += len(row)
            if len(self.rows) >= MOST_ROWS or len(row) > MOST_COLUMNS or cells > MOST_CELLS:
                raise _too_large(self.name)
            if row:
                self.rows.append(row)
                self.lines.append(line)
        return self


def is_number(cell: str) -> bool:
    return len(cell) < 60 and bool(NUMBERISH.fullmatch(cell))


def read_grid(path: Path, sheet: str | None = None) -> Grid:
    content, name = read_bytes(path, LIMIT_MB), str(path)
    if content.startswith((ZIP, OLD_EXCEL)):
        grid = _workbook(content, name, sheet)
    else:
        text, code_page = decode(content, name)
        grid = _delimited(text, name)
        grid.notes += (
            [say("reading.notes.code_page", file=path.name, page=code_page)] if code_page else []
        )
    if len(grid.rows) < 2:
        raise InputError("the file has no rows of data.", "Give a header, then the rows.", name)
    return grid


def _delimited(text: str, name: str) -> Grid:
    if declared := re.match(r'"?sep=(.)"?\s*\n', text):
        text = "\n" * declared[0].count("\n") + text[declared.end() :]
    head = [line for line in text[:200_000].split("\n")[:300] if line.strip(' ,;\t"')]
    separator = declared[1] if declared else _separator(head)
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)

    def rows() -> Iterable[tuple[int, list[str]]]:
        line = 1
        for row in reader:
            # An unclosed quote would silently swallow the rows below it.
            if reader.line_num > line and any(
                _swallowed(cell, separator, len(row)) for cell in row
            ):
                raise csv.Error(f"the quote opened on line {line} is not closed")
            yield line, row
            line = reader.line_num + 1

    try:
        return Grid(name, separator).fill(rows())
    except csv.Error as error:
        place = f"{name}, line {reader.line_num}"
        raise InputError(f"cannot be read: {error}.", "Check the quotes.", place) from None


def _swallowed(cell: str, separator: str, width: int) -> bool:
    later = [line.split(separator) for line in cell.split("\n")[1:]]
    return any(len(cells) >= width and any(map(is_number, cells)) for cells in later)


def _separator(lines: list[str]) -> str:
    for separator in "\t;|, ":
        try:
            rows = list(csv.reader(map(str.strip, lines) if separator == " " else lines,
                                   delimiter=separator, skipinitialspace=True))  # fmt: skip
        except csv.Error:
            continue
        numeric = [row for row in rows if any(is_number(cell.strip()) for cell in row)]
        if not numeric:
            continue
        width = Counter(map(len, numeric)).most_common(1)[0][0]
        # Without a header that splits too, commas are the decimals of a single column.
        headed = any(len(row) >= max(2, width - 1) and not all(map(is_number, row)) for row in rows)
        if width > 1 and len(numeric) >= len(rows) / 4 and (headed or separator in "\t;|"):
            return separator
    return "," if all("," in line for line in lines) else "\x1f"


def _workbook(content: bytes, name: str, wanted: str | None) -> Grid:
    from python_calamine import CalamineWorkbook

    try:
        if content.startswith(ZIP):
            _check_unpacked_size(content, name)
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        sheets = book.sheet_names
        if wanted is not None:
            sheets = [sheet for sheet in sheets if sheet.strip().lower() == wanted.strip().lower()]
            if not sheets:
                raise InputError(
                    f"there is no sheet {brief(wanted)}.", suggest(wanted, book.sheet_names), name
                )
        grids = {}
        for sheet in sheets:
            rows = book.get_sheet_by_name(sheet).to_python(skip_empty_area=False)
            texts = ((line, list(map(_text, row))) for line, row in enumerate(rows, 1))
            grids[sheet] = Grid(f"{name}, sheet {brief(sheet)}").fill(texts)
    except (InputError, KeyboardInterrupt):
        raise
    except BaseException as error:  # a panic in the Rust reader is not an Exception
        problem = f"cannot be read as a workbook ({brief(error)})."
        raise InputError(problem, "Save it again as xlsx or CSV.", name) from None
    tables = [
        s for s, grid in grids.items() if sum(any(map(is_number, r)) for r in grid.rows[:200]) > 1
    ]
    if len(tables) > 1:
        fix = "Choose one with --sheet NAME (in a species file, data.sheet)."
        raise InputError(
            f"several sheets hold numbers: {', '.join(map(brief, tables))}.", fix, name
        )
    return grids[(tables or sheets)[0]]


def _check_unpacked_size(content: bytes, name: str) -> None:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(member.file_size for member in archive.infolist()) > UNPACKED_MB * 2**20:
            raise _too_large(name)
        # The reader fills the whole rectangle, so one far-flung cell could exhaust the memory.
        for member in [m for m in archive.namelist() if re.search(r"worksheets/[^/]+\.xml$", m)]:
            letters, last = {b"A"}, 0
            with archive.open(member) as sheet:
                while chunk := sheet.read(2**24):
                    found = re.findall(rb' r="([A-Z]{1,3})(\d{1,9})"[^>/]*>', chunk)
                    letters.update(column for column, _ in found)
                    last = max([last, *(int(row) for _, row in found)])
            widest = max(sum((c - 64) * 26**p for p, c in enumerate(reversed(x))) for x in letters)
            if widest * last > MOST_CELLS:
                raise _too_large(name)


def _text(cell: Any) -> str:
    if isinstance(cell, float):
        # A trailing zero keeps 1.234 from looking like a number with a thousands mark.
        text = repr(cell).removesuffix(".0")
        return text + "0" if re.fullmatch(r"-?\d+\.\d{3}", text) else text
    return cell.isoformat()[:10] if isinstance(cell, date) else str(cell)


def _too_large(name: str) -> InputError:
    limits = f"{MOST_ROWS:,} rows, {MOST_COLUMNS:,} columns, {MOST_CELLS:,} cells"
    problem = f"the table is past a limit ({limits}, {UNPACKED_MB:,} MB unpacked)."
    return InputError(problem, "Remove stray cells and unused columns, or split it.", name)
