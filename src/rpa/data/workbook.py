"""The sheet of an xlsx, xls or ods workbook that holds the data."""

import io
import re
import zipfile
from collections.abc import Iterator
from datetime import date
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from rpa.core.errors import InputError, brief, suggest
from rpa.data.grid import MOST_CELLS, UNPACKED_MB, Grid, is_number, too_large
from rpa.wording import Message

ZIP, OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
ODS = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
Merge = tuple[int, int, int]  # the column, and the first and last row


def read_workbook(content: bytes, path: Path, wanted: str | None) -> Grid:
    try:
        if content.startswith(ZIP):
            _check_unpacked_size(content, str(path))
        grids = _grids(content, path, wanted)
    except (InputError, KeyboardInterrupt):
        raise
    except BaseException as error:  # a panic in the Rust reader is not an Exception
        problem = Message("reading.errors.bad_workbook", reason=brief(error))
        raise InputError(problem, place=str(path)) from None
    filled = [sheet for sheet, grid in grids.items() if _holds_numbers(grid)]
    if len(filled) > 1:
        problem = Message("reading.errors.several_sheets", sheets=list(map(brief, filled)))
        raise InputError(problem, place=str(path))
    return grids[filled[0]] if filled else next(iter(grids.values()))


def _grids(content: bytes, path: Path, wanted: str | None) -> dict[str, Grid]:
    from python_calamine import CalamineWorkbook, SheetVisibleEnum

    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    names = book.sheet_names
    if wanted is None:
        shown = [s.name for s in book.sheets_metadata if s.visible == SheetVisibleEnum.Visible]
        chosen = shown or names
    else:
        chosen = [name for name in names if name.strip().lower() == wanted.strip().lower()]
        if not chosen:
            problem = Message("reading.errors.no_sheet", sheet=brief(wanted))
            raise InputError(problem, suggest(wanted, names), str(path))
    grids = {}
    for name in chosen:
        sheet = book.get_sheet_by_name(name)
        rows = sheet.to_python(skip_empty_area=False)
        grid = Grid(path.name, Message("reading.notes.in_sheet", file=str(path), sheet=brief(name)))
        grid.sheet, grid.sheets = name, names
        if (ranges := sheet.merged_cell_ranges) is None:
            merges = list(_ods_merges(content, name))
        else:
            merges = [(left, top, bottom) for (top, left), (bottom, _) in ranges if bottom > top]
        if merges:
            _fill_down(rows, merges)
            grid.notes.append(Message("reading.notes.merged", file=path.name, count=len(merges)))
        if wanted is None and (hidden := [brief(each) for each in names if each not in chosen]):
            grid.notes.append(Message("reading.notes.hidden", file=path.name, sheets=hidden))
        grids[name] = grid.fill((line, list(map(_text, row))) for line, row in enumerate(rows, 1))
    return grids


def _holds_numbers(grid: Grid) -> bool:
    return sum(any(map(is_number, row)) for row in grid.rows[:200]) > 1


def _fill_down(rows: list[list[Any]], merges: list[Merge]) -> None:
    """A cell merged over several rows belongs to each. One merged sideways is a title."""
    for column, first, last in merges:
        for row in rows[first + 1 : last + 1]:
            if column < len(row):
                row[column] = rows[first][column]


def _ods_merges(content: bytes, sheet: str) -> Iterator[Merge]:
    """The workbook reader tells the merged cells of Excel's formats only."""
    if not content.startswith(ZIP):
        return
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        text = archive.read("content.xml") if "content.xml" in archive.namelist() else b""
    if b"number-rows-spanned" not in text:
        return
    for table in ElementTree.fromstring(text).iter(f"{ODS}table"):
        if table.get(f"{ODS}name") != sheet:
            continue
        row = 0
        for cells in table.iter(f"{ODS}table-row"):
            column = 0
            for cell in cells:
                if (spanned := int(cell.get(f"{ODS}number-rows-spanned", 1))) > 1:
                    yield column, row, row + spanned - 1
                column += int(cell.get(f"{ODS}number-columns-repeated", 1))
            row += int(cells.get(f"{ODS}number-rows-repeated", 1))


def _check_unpacked_size(content: bytes, place: str) -> None:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(member.file_size for member in archive.infolist()) > UNPACKED_MB * 2**20:
            raise too_large(place)
        # The reader fills the whole rectangle, so one far-flung cell could exhaust the memory.
        for member in [m for m in archive.namelist() if re.search(r"worksheets/[^/]+\.xml$", m)]:
            letters, last = {b"A"}, 0
            with archive.open(member) as sheet:
                while chunk := sheet.read(2**24):
                    found = re.findall(rb' r="([A-Z]{1,3})(\d{1,9})"[^>/]*>', chunk)
                    letters.update(column for column, _ in found)
                    last = max([last, *(int(row) for _, row in found)])
            if max(map(_column_number, letters)) * last > MOST_CELLS:
                raise too_large(place)


def _column_number(letters: bytes) -> int:
    number = 0
    for letter in letters:
        number = 26 * number + letter - ord("A") + 1
    return number


def _text(cell: Any) -> str:
    if isinstance(cell, float):
        # A trailing zero keeps 1.234 from looking like a number with a thousands mark.
        text = repr(cell).removesuffix(".0")
        return text + "0" if re.fullmatch(r"-?\d+\.\d{3}", text) else text
    return cell.isoformat()[:10] if isinstance(cell, date) else str(cell)
