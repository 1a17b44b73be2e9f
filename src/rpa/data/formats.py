"""Opens a data file by what is in it, whatever its name ends in."""

from pathlib import Path

from rpa.core.errors import InputError
from rpa.core.files import decode, read_bytes
from rpa.data.delimited import read_delimited
from rpa.data.grid import Grid
from rpa.data.workbook import OLD_EXCEL, ZIP, read_workbook
from rpa.wording import Message

LIMIT_MB = 200


def read_grid(path: Path, sheet: str | None = None, encoding: str | None = None) -> Grid:
    content = read_bytes(path, LIMIT_MB)
    if content.startswith((ZIP, OLD_EXCEL)):
        grid = read_workbook(content, path, sheet)
        if encoding:
            grid.notes.append(Message("reading.notes.encoding_unused", file=path.name))
    else:
        text, code_page = decode(content, str(path), encoding)
        grid = read_delimited(text, path)
        if code_page:
            grid.notes.append(Message("reading.notes.code_page", file=path.name, page=code_page))
        if sheet:
            grid.notes.append(Message("reading.notes.sheet_unused", file=path.name))
    if len(grid.rows) < 2:
        raise InputError(Message("reading.errors.no_rows"), place=str(path))
    return grid
