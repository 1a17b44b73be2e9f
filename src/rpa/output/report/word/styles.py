"""The styles of a report. A template's own style of the same name is left as it is."""

import math
from typing import Any, NamedTuple

from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.parts.numbering import NumberingPart
from docx.shared import Pt, RGBColor

W = nsdecls("w")
FONT, BLUE = "Arial", RGBColor(0x00, 0x4B, 0x76)
# In points: the page less its title and headings, and a line's letters times their size.
ADVICE_HEIGHT, LINE_OF_LETTERS = 470, 1030
ADVICE_SIZES = (10, 9.5, 9, 8.5, 8)
TABLE, STRONG = "Report Table", "Strong"


class Look(NamedTuple):
    size: float | None = None  # in points, as are the rest
    before: float = 0
    after: float = 5
    bold: bool | None = None
    italic: bool | None = None
    base: str = "Normal"
    level: int | None = None  # in the outline
    indent: float = 0
    hanging: float = 0
    alignment: Any = None


LOOKS = {
    "Body Text": Look(),
    "Title": Look(16, after=2, bold=True),
    "Subtitle": Look(11, after=3, italic=True),
    "Heading 1": Look(13, 12, 4, bold=True, level=0),
    "Heading 2": Look(11, 8, 3, bold=True, level=1),
    "Caption": Look(9, 7, 7),
    "List Bullet": Look(after=2, indent=14, hanging=14, base="Body Text"),
    "Bibliography": Look(9, after=2, indent=18, hanging=18),
    "Answer": Look(after=4, base="Body Text"),
    "Advice Point": Look(after=2, indent=14, hanging=14, base="List Bullet"),
    "Warning": Look(indent=14, base="Body Text"),
    "Notice": Look(9, after=2, italic=True),
    "Figure": Look(before=6, after=0, alignment=WD_ALIGN_PARAGRAPH.CENTER),
    "Table Text": Look(8.5, 1, 1, alignment=WD_ALIGN_PARAGRAPH.LEFT),
    "Table Number": Look(None, 1, 1, base="Table Text", alignment=WD_ALIGN_PARAGRAPH.RIGHT),
}
RULE = 'w:val="single" w:sz="6" w:space="0" w:color="444444"'
TABLE_STYLE = f"""
<w:style {W} w:type="table" w:customStyle="1" w:styleId="ReportTable">
  <w:name w:val="{TABLE}"/>
  <w:tblPr>
    <w:tblBorders>
      <w:top {RULE}/><w:bottom {RULE}/>
      <w:insideH w:val="single" w:sz="2" w:space="0" w:color="DDDDDD"/>
    </w:tblBorders>
    <w:tblCellMar><w:left w:w="70" w:type="dxa"/><w:right w:w="70" w:type="dxa"/></w:tblCellMar>
  </w:tblPr>
  <w:tblStylePr w:type="firstRow">
    <w:rPr><w:b/></w:rPr>
    <w:tcPr>
      <w:tcBorders><w:bottom {RULE}/></w:tcBorders>
      <w:shd w:val="clear" w:color="auto" w:fill="EAF2F8"/><w:vAlign w:val="bottom"/>
    </w:tcPr>
  </w:tblStylePr>
</w:style>"""
BULLETS = """
<w:abstractNum {w} w:abstractNumId="{number}">
  <w:lvl w:ilvl="0">
    <w:start w:val="1"/><w:numFmt w:val="bullet"/><w:lvlText w:val="•"/><w:lvlJc w:val="left"/>
  </w:lvl>
</w:abstractNum>"""


def use_own_look(word: Any) -> None:
    """Where there is no template: python-docx's styles make way for the report's."""
    for name in [name for name in LOOKS if name in word.styles]:
        word.styles[name].delete()
    normal = word.styles["Normal"]
    normal.font.name, normal.font.size = FONT, Pt(10)
    normal.paragraph_format.line_spacing = 1.0


def add_missing(word: Any) -> dict[str, str]:
    """Returns the id of each style by its name: to look one up each time would be slow."""
    styles = {style.name.lower(): style for style in word.styles if style.name}
    for name, look in LOOKS.items():
        if name.lower() not in styles:
            styles[name.lower()] = _add(word, name, look, styles.get(look.base.lower()))
    if STRONG.lower() not in styles:
        styles[STRONG.lower()] = word.styles.add_style(STRONG, WD_STYLE_TYPE.CHARACTER, True)
        styles[STRONG.lower()].font.bold = True
    if TABLE.lower() not in styles:
        word.styles.element.append(parse_xml(TABLE_STYLE))
        styles[TABLE.lower()] = word.styles[TABLE]
    return {name: styles[name.lower()].style_id for name in (*LOOKS, STRONG, TABLE)}


def fit_advice(word: Any, paragraphs: list[str]) -> None:
    """Long advice is set a little smaller, to keep to its page."""

    def height(size: float) -> float:
        lines = sum(math.ceil(len(text) * size / LINE_OF_LETTERS) for text in paragraphs)
        return 1.15 * size * lines + 3 * len(paragraphs)

    size = next((size for size in ADVICE_SIZES if height(size) <= ADVICE_HEIGHT), ADVICE_SIZES[-1])
    for name in ("Answer", "Advice Point"):
        word.styles[name].font.size = Pt(size)


def set_language(word: Any, tag: str) -> None:
    """So that Word checks the spelling, and a screen reader speaks, in it."""
    word.core_properties.language = tag
    styles = word.styles.element
    holder = styles
    for name in ("docDefaults", "rPrDefault", "rPr", "lang"):
        if holder.find(qn(f"w:{name}")) is None:
            holder.insert(len(holder) if name == "lang" else 0, parse_xml(f"<w:{name} {W}/>"))
        holder = holder.find(qn(f"w:{name}"))
    for mark in styles.iter(qn("w:lang")):
        mark.set(qn("w:val"), tag)


def _add(word: Any, name: str, look: Look, base: Any) -> Any:
    own = name.startswith("Table") or name in (
        "Answer",
        "Advice Point",
        "Warning",
        "Notice",
        "Figure",
    )
    style = word.styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH, builtin=not own)
    style.base_style, style.quick_style = base, True
    style.font.bold, style.font.italic = look.bold, look.italic
    style.font.size = Pt(look.size) if look.size else None
    layout = style.paragraph_format
    layout.space_before, layout.space_after = Pt(look.before), Pt(look.after)
    layout.alignment = look.alignment
    if look.indent:
        layout.left_indent, layout.first_line_indent = Pt(look.indent), Pt(-look.hanging)
    if look.bold:
        style.font.color.rgb = BLUE
    if look.level is not None or name == "Figure":
        layout.keep_with_next = True
    if name == "Caption":
        layout.keep_together = True
    if look.level is not None:
        style.element.pPr.append(parse_xml(f'<w:outlineLvl {W} w:val="{look.level}"/>'))
    if name == "List Bullet":
        style.element.pPr.get_or_add_numPr().get_or_add_numId().val = _bullets(word)
    return style


def _bullets(word: Any) -> int:
    """The id of a new list with bullets."""
    try:
        numbering = word.part.part_related_by(RELATIONSHIP_TYPE.NUMBERING).element
    except KeyError:
        numbering = parse_xml(f"<w:numbering {W}/>")
        address, package = PackURI("/word/numbering.xml"), word.part.package
        part = NumberingPart(address, CONTENT_TYPE.WML_NUMBERING, numbering, package)
        word.part.relate_to(part, RELATIONSHIP_TYPE.NUMBERING)
    number = 1 + max(map(int, numbering.xpath("w:abstractNum/@w:abstractNumId")), default=0)
    numbering.insert(
        len(numbering.xpath("w:numPicBullet")), parse_xml(BULLETS.format(w=W, number=number))
    )
    return int(numbering.add_num(number).numId)
