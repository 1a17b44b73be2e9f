"""An agency's own Word file, whose styles, page, headers and footers a report takes."""

import io
import zipfile
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import docx
from docx.oxml.ns import qn
from docx.shared import Inches

from rpa.core.errors import InputError
from rpa.core.files import read_bytes
from rpa.wording import Message
from rpa.wording.languages import languages

LIMIT_MB, UNPACKED_LIMIT_MB = 20, 100
NARROWEST = Inches(4)
PLACE = "[report]"  # a paragraph of just this is where the report goes
TYPES = "[Content_Types].xml"


def templates_from(paths: Sequence[str | Path]) -> list[bytes]:
    """One for each language that is spoken, from one file for all or from one for each."""
    count = len(languages())
    if len(paths) not in (1, count):
        problem = Message("report.errors.template_count", templates=len(paths), count=count)
        raise InputError(problem, place="--template")
    return [_read(Path(path)) for path in paths] * (count // len(paths))


def _read(path: Path) -> bytes:
    """A .docx or a .dotx, checked, as a .docx."""
    content = read_bytes(path, LIMIT_MB)
    try:
        content = _as_document(content)
        word = docx.Document(io.BytesIO(content))
        width = text_width(word)
    except InputError as error:
        raise error.at(str(path)) from None
    except Exception:  # a damaged file can fail in the zip, the XML or the package, in many ways
        raise InputError(Message("report.errors.not_word"), place=str(path)) from None
    if width < NARROWEST:
        problem = Message("report.errors.narrow", cm=width / 360_000, least=NARROWEST.cm)
        raise InputError(problem, place=str(path))
    return content


def loses_text(template: bytes) -> bool:
    """Whether it has text of its own, but no place marked for the report."""
    word = docx.Document(io.BytesIO(template))
    return _place(word) is None and any(
        (t.text or "").strip() for t in word.element.body.iter(qn("w:t"))
    )


def make_room(word: Any) -> list[Any]:
    """Clears the way for the report. Returns what is to be put back after it."""
    body, place = word.element.body, _place(word)
    if place is None:
        _keep_headers(word)
        body.clear_content()
        return []
    after = [element for element in place.itersiblings() if element.tag != qn("w:sectPr")]
    if place.pPr is not None and place.pPr.sectPr is not None:  # it also ends a section
        place.clear_content()
        after.insert(0, place)
    else:
        body.remove(place)
    for element in after:
        body.remove(element)
    return after


def text_width(word: Any) -> int:
    """Of the section that the report goes in."""
    place = _place(word)
    before = 0 if place is None else len(place.xpath("preceding-sibling::w:p/w:pPr/w:sectPr"))
    page = word.sections[-1 if place is None else before]
    margins = [Inches(1) if m is None else m for m in (page.left_margin, page.right_margin)]
    columns = page._sectPr.xpath("w:cols/@w:num")
    return int(
        ((page.page_width or Inches(8.5)) - sum(margins)) / int(columns[0] if columns else 1)
    )


def _place(word: Any) -> Any:
    return next((p._p for p in word.paragraphs if p.text.strip().lower() == PLACE), None)


def _keep_headers(word: Any) -> None:
    """The last section may take its headers from earlier ones, which are about to go."""
    *earlier, last = (section._sectPr for section in word.sections)
    for section in reversed(earlier):
        for link in section.xpath("w:headerReference | w:footerReference"):
            if not any(
                e.tag == link.tag and e.get(qn("w:type")) == link.get(qn("w:type")) for e in last
            ):
                last.insert(0, link)


def _as_document(content: bytes) -> bytes:
    packed = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(packed, "w") as target:
        if sum(part.file_size for part in source.infolist()) > UNPACKED_LIMIT_MB * 2**20:
            raise InputError(Message("report.errors.large_template", mb=UNPACKED_LIMIT_MB))
        types = source.read(TYPES)
        if b"macroEnabled" in types:
            raise InputError(Message("report.errors.macros"))
        types = types.replace(b"wordprocessingml.template.main", b"wordprocessingml.document.main")
        for name in source.namelist():
            target.writestr(name, types if name == TYPES else source.read(name))
    return packed.getvalue()
