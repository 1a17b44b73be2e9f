"""A document as a Word file with real styles, captions and cross-references, to be edited."""

import io
import re
import zipfile
from typing import Any

import docx
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Emu, Inches

from rpa.display.views import View
from rpa.output.report.document import Block, Document, Reference
from rpa.output.report.word import styles
from rpa.output.report.word.template import make_room, text_width
from rpa.wording import lookup

WIDEST_FIGURE, TALLEST_FIGURE = Inches(6.5), Inches(7.4)
SHORT_TABLE = 18  # rows; it is kept on one page
LETTER, CELL_MARGINS = Inches(0.07), Inches(0.13)
NOT_XML = re.compile(r"[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")
STYLE_OF = {
    "paragraph": "Body Text",
    "answer": "Answer",
    "warning": "Warning",
    "notice": "Notice",
    "point": "Advice Point",
    "item": "List Bullet",
    "source": "Bibliography",
}
FIRST_BOOKMARK = 100_000  # clear of a template's own


def render(document: Document, template: bytes | None = None) -> bytes:
    word = docx.Document(io.BytesIO(template)) if template else _blank()
    width, after = text_width(word), make_room(word)
    word.core_properties.title = NOT_XML.sub(" ", document.title)[:255]
    writer = _Writer(word, styles.add_missing(word), width)
    styles.set_language(word, lookup("words.locale").replace("_", "-"))
    if not template:
        advice = [block for block in document.blocks if block.kind in ("answer", "point")]
        styles.fit_advice(word, [f"{block.lead} {block.text}" for block in advice])
    writer.paragraph("Title", document.title)
    if document.subtitle:
        writer.paragraph("Subtitle", document.subtitle)
    for block in document.blocks:
        writer.add(block)
    for element in after:
        word.element.body.insert_element_before(element, "w:sectPr")
    saved = io.BytesIO()
    word.save(saved)
    return _without_dates(saved)


def _blank() -> Any:
    word = docx.Document()
    word.core_properties.author = word.core_properties.comments = ""
    section = word.sections[0]
    section.left_margin = section.right_margin = Inches(1)
    footer = section.footer.paragraphs[0]
    footer.alignment = WD_ALIGN_PARAGRAPH.CENTER
    _field(footer, "PAGE", "1")
    styles.use_own_look(word)
    return word


class _Writer:
    def __init__(self, word: Any, style_ids: dict[str, str], width: int) -> None:
        self.word, self.style_ids, self.width = word, style_ids, width

    def add(self, block: Block) -> None:
        if block.kind == "heading":
            heading = self.paragraph(f"Heading {block.number}", block.text)
            heading.paragraph_format.page_break_before = block.new_page or None
        elif block.kind == "citing":
            self._citing(block.content)
        elif block.kind == "table":
            self._caption(block).paragraph_format.keep_with_next = True
            self._table(block.content)
        elif block.kind == "figure":
            self._figure(block.content)
            self._caption(block)
        else:
            self.paragraph(STYLE_OF[block.kind], block.text, block.lead)

    def paragraph(self, style: str, text: str = "", lead: str = "") -> Any:
        paragraph = self.word.add_paragraph()
        paragraph._p.style = self.style_ids[style]
        if lead:
            paragraph.add_run(f"{lead} ")._r.style = self.style_ids[styles.STRONG]
        if text:
            paragraph.add_run(_clean(text))
        return paragraph

    def _citing(self, pieces: list[str | Reference]) -> None:
        paragraph = self.paragraph("Body Text")
        for piece in pieces:
            if isinstance(piece, Reference):
                _field(paragraph, f"REF {_bookmark(piece)} \\h", str(piece.number))
            else:
                paragraph.add_run(piece)

    def _caption(self, block: Block) -> Any:
        paragraph = self.paragraph("Caption", f"{block.lead} ")
        own = {qn("w:id"): str(FIRST_BOOKMARK + 2 * block.number + (block.kind == "table"))}
        name = {qn("w:name"): _bookmark(Reference(block.kind, block.number))}
        paragraph._p.append(OxmlElement("w:bookmarkStart", own | name))
        # By the word that Word itself uses in this language, so that a new caption joins the count.
        _field(paragraph, f"SEQ {block.lead} \\* ARABIC", str(block.number))
        paragraph._p.append(OxmlElement("w:bookmarkEnd", own))
        paragraph.add_run(_clean(f". {block.text}"))
        return paragraph

    def _figure(self, picture: Any) -> None:
        run = self.paragraph("Figure").add_run()
        shape = run.add_picture(io.BytesIO(picture.png), width=min(WIDEST_FIGURE, Emu(self.width)))
        shrink = min(1.0, TALLEST_FIGURE / shape.height)
        shape.width, shape.height = int(shape.width * shrink), int(shape.height * shrink)
        shape._inline.docPr.set("descr", _clean(picture.description))

    def _table(self, view: View) -> None:
        rows = [view.headings, *view.rows]
        table = self.word._body.add_table(len(rows), len(view.headings), Emu(self.width))
        table._tbl.tblStyle_val, table.autofit = self.style_ids[styles.TABLE], False
        look = {qn("w:firstColumn"): "0", qn("w:val"): "0420"}
        table._tbl.tblPr.find(qn("w:tblLook")).attrib.update(look)
        widths = _widths(view, self.width)
        for column, width in zip(table.columns, widths, strict=True):
            column.width = width
        ids = [self.style_ids["Table Number" if each else "Table Text"] for each in view.numeric]
        for number, (row, texts) in enumerate(zip(table.rows, rows, strict=True)):
            row._tr.get_or_add_trPr().append(OxmlElement("w:cantSplit"))
            if number == 0:
                row._tr.trPr.append(OxmlElement("w:tblHeader"))
            for cell, text, style, width in zip(row.cells, texts, ids, widths, strict=True):
                cell.width, paragraph = width, cell.paragraphs[0]
                paragraph._p.style = style
                paragraph.add_run(_clean(text))
                if number < 2 or len(rows) < SHORT_TABLE:
                    paragraph.paragraph_format.keep_with_next = number < len(rows) - 1


def _widths(view: View, room: int) -> list[Emu]:
    """Each column has room for its longest word, and shares the rest by the length of its cells."""
    least, wanted = [], []
    for heading, *cells in zip(view.headings, *view.rows, strict=True):
        longest = max(len(word) for text in (heading, *cells) for word in text.split(" "))
        least.append(CELL_MARGINS + LETTER * min(24, longest))
        letters = max(len(heading) / 2, *map(len, cells))
        wanted.append(max(least[-1], CELL_MARGINS + LETTER * min(70, letters)))
    if sum(least) >= room or sum(wanted) <= room:
        base = least if sum(least) >= room else wanted
        return [Emu(int(width * room / sum(base))) for width in base]
    share = (room - sum(least)) / (sum(wanted) - sum(least))
    return [Emu(int(low + share * (high - low))) for low, high in zip(least, wanted, strict=True)]


def _clean(text: str) -> str:
    return NOT_XML.sub(" ", text)


def _bookmark(reference: Reference) -> str:
    return f"_Ref_{reference.kind}_{reference.number}"


def _field(paragraph: Any, instruction: str, value: str) -> None:
    """A number that Word keeps up to date as reviewers add and remove things."""
    for step in ("begin", "instruction", "separate", "value", "end"):
        run = paragraph.add_run(value if step == "value" else None)._r
        if step == "instruction":
            run.append(code := OxmlElement("w:instrText", {qn("xml:space"): "preserve"}))
            code.text = f" {instruction} "
        elif step != "value":
            run.append(OxmlElement("w:fldChar", {qn("w:fldCharType"): step}))


def _without_dates(saved: io.BytesIO) -> bytes:
    """So that the same result gives the same bytes."""
    packed = io.BytesIO()
    with zipfile.ZipFile(saved) as source, zipfile.ZipFile(packed, "w") as target:
        for name in source.namelist():
            target.writestr(zipfile.ZipInfo(name), source.read(name), zipfile.ZIP_DEFLATED)
    return packed.getvalue()
