"""A document as a Word file with real headings, captions and tables, for reviewers to edit."""

import io
import re
import zipfile
from typing import Any

import docx
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Inches, Pt, RGBColor

from rpa.display.views import View
from rpa.output.report.document import Block, Document

TEXT_WIDTH, TALLEST_FIGURE = 6.5, 6.8  # inches
SHORT_TABLE = 14  # rows; it is kept on one page
MINUS = re.compile(r"(?<!\S)-(?=\d)")
NOT_XML = re.compile(r"[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")


def render(document: Document) -> bytes:
    word = docx.Document()
    word.core_properties.title = document.title[:255]
    word.core_properties.author = word.core_properties.comments = ""
    section = word.sections[0]
    section.left_margin = section.right_margin = Inches(1)
    _field(section.footer.paragraphs[0], "PAGE", "1")
    section.footer.paragraphs[0].alignment = WD_ALIGN_PARAGRAPH.CENTER
    word.styles["Normal"].font.name, word.styles["Normal"].font.size = "Arial", Pt(10)
    word.styles["Caption"].font.bold = False
    word.styles["Caption"].font.color.rgb = RGBColor(0x33, 0x33, 0x33)
    word.styles["Caption"].paragraph_format.space_before = Pt(10)
    word.styles["Caption"].paragraph_format.space_after = Pt(6)
    for name, alignment in {"Table Text": None, "Table Number": WD_ALIGN_PARAGRAPH.RIGHT}.items():
        style = word.styles.add_style(name, word.styles["Normal"].type)
        style.base_style, style.font.size = word.styles["Normal"], Pt(8.5)
        style.paragraph_format.space_after, style.paragraph_format.alignment = Pt(0), alignment

    word.add_heading(document.title, 0)
    if document.subtitle:
        word.add_paragraph(document.subtitle, "Subtitle")
    for block in document.blocks:
        _add(word, block._replace(text=NOT_XML.sub(" ", block.text)))
    saved = io.BytesIO()
    word.save(saved)
    return _without_dates(saved)


def _add(word: Any, block: Block) -> None:
    if block.kind == "heading":
        word.add_heading(block.text, block.number)
    elif block.kind == "table":
        _caption(word, block).paragraph_format.keep_with_next = True
        _table(word, block.content)
    elif block.kind == "figure":
        shape = word.add_picture(io.BytesIO(block.content.png), width=Inches(TEXT_WIDTH))
        shrink = min(1.0, TALLEST_FIGURE / shape.height.inches)
        shape.width, shape.height = int(shape.width * shrink), int(shape.height * shrink)
        shape._inline.docPr.set("descr", NOT_XML.sub(" ", block.content.description))
        word.paragraphs[-1].paragraph_format.keep_with_next = True
        word.paragraphs[-1].paragraph_format.space_before = Pt(8)
        _caption(word, block)
    else:
        paragraph = word.add_paragraph(style="List Bullet" if block.kind == "item" else None)
        paragraph.paragraph_format.space_before = Pt(4)
        if block.lead:
            paragraph.add_run(block.lead + " ").bold = True
        paragraph.add_run(block.text)


def _caption(word: Any, block: Block) -> Any:
    paragraph = word.add_paragraph(f"{block.lead} ", "Caption")
    _field(paragraph, f"SEQ {block.kind.capitalize()} \\* ARABIC", str(block.number))
    paragraph.add_run(f". {block.text}")
    return paragraph


def _field(paragraph: Any, instruction: str, value: str) -> None:
    """A number that Word keeps up to date as reviewers add and remove things."""
    field = OxmlElement("w:fldSimple", {qn("w:instr"): instruction})
    field.append(paragraph.add_run(value)._r)
    paragraph._p.append(field)


def _table(word: Any, view: View) -> None:
    # A line may break after a hyphen, which would part a number from its sign.
    rows = [view.headings, *([MINUS.sub("−", cell) for cell in row] for row in view.rows)]
    table = word.add_table(len(rows), len(view.headings), "Light List Accent 1")
    table.autofit = False
    table._tbl.tblPr.find(qn("w:tblLook")).attrib.update(
        {qn("w:firstColumn"): "0", qn("w:val"): "0420"}
    )
    # Each column gets its longest word, then a share of what is left by the length of its cells.
    least = [
        0.2 + 0.068 * min(30, max(len(w) for cell in column for w in cell.split() or [""]))
        for column in zip(*rows, strict=True)
    ]
    wants = [min(60, max(map(len, column))) for column in zip(*view.rows, strict=True)]
    spare = TEXT_WIDTH - sum(least)
    widths = [
        Inches(low + spare * (want + 1) / (sum(wants) + len(wants)))
        for low, want in zip(least, wants, strict=True)
    ]
    for column, width in zip(table.columns, widths, strict=True):
        column.width = width
    styles = [
        word.styles["Table Number" if numeric else "Table Text"].style_id
        for numeric in view.numeric
    ]
    for number, (row, texts) in enumerate(zip(table.rows, rows, strict=True)):
        for mark in ["w:cantSplit", *["w:tblHeader"] * (number == 0)]:
            row._tr.get_or_add_trPr().append(OxmlElement(mark))
        for cell, text, style, width in zip(row.cells, texts, styles, widths, strict=True):
            cell.width, paragraph = width, cell.paragraphs[0]
            # By id: looking each style up by name takes most of a report's time.
            paragraph._p.style = style
            paragraph.add_run(NOT_XML.sub(" ", text))
            if number < 2 or len(rows) < SHORT_TABLE:
                paragraph.paragraph_format.keep_with_next = number < len(rows) - 1


def _without_dates(saved: io.BytesIO) -> bytes:
    """So that the same result gives the same bytes."""
    packed = io.BytesIO()
    with zipfile.ZipFile(saved) as source, zipfile.ZipFile(packed, "w") as target:
        for name in source.namelist():
            target.writestr(zipfile.ZipInfo(name), source.read(name), zipfile.ZIP_DEFLATED)
    return packed.getvalue()
