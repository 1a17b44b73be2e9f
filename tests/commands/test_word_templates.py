"""A report in an agency's own Word template."""

import io
import zipfile

import docx
import pytest
from docx.shared import Inches, Pt
from support import DARTER, QUICK, species, write

import rpa


@pytest.fixture(scope="module")
def result():
    return rpa.report(species(DARTER + QUICK))


def agency(*paragraphs, header="Fisheries Agency", margin=1.5):
    """A template with its own heading, and with few of the styles that a report needs."""
    word = docx.Document()
    word.styles["Heading 1"].font.size = Pt(21)
    for name in ("Caption", "List Bullet", "Body Text", "Strong"):
        word.styles[name].delete()
    word.sections[0].header.paragraphs[0].text = header
    word.sections[0].left_margin = word.sections[0].right_margin = Inches(margin)
    for text in paragraphs:
        word.add_paragraph(text)
    saved = io.BytesIO()
    word.save(saved)
    return saved.getvalue()


def of_type(content, kind):
    """The same file as another kind of Word file."""
    packed = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(packed, "w") as target:
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(b"document.main+xml", kind))
    return packed.getvalue()


def test_a_report_takes_the_styles_page_and_header_of_a_dotx(result, here):
    template = write("agency.dotx", of_type(agency("Type here"), b"template.main+xml"))
    result.save("out", figures=False, template=template)
    word = docx.Document("out/report.docx")
    assert word.styles["Heading 1"].font.size == Pt(21)
    assert word.sections[0].header.paragraphs[0].text == "Fisheries Agency"
    assert word.paragraphs[0].text == "Recovery potential assessment: Example Darter"
    assert {"Caption", "List Bullet", "Body Text"} <= {p.style.name for p in word.paragraphs}
    for table in word.tables:
        assert sum(column.width for column in table.columns) <= Inches(8.5 - 2 * 1.5) + 10_000


def test_a_template_that_marks_a_place_keeps_its_own_text_in_each_language(result, here):
    templates = [
        write("en.docx", agency("Cover", "[report]", "Back page")),
        write("fr.docx", agency("Couverture", "[report]", "Dos")),
    ]
    result.save("out", figures=False, language="en,fr", template=templates)
    for name, ends in (("report", ["Cover", "Back page"]), ("report.fr", ["Couverture", "Dos"])):
        first, title, *rest, last = docx.Document(f"out/{name}.docx").paragraphs
        assert ([first.text, last.text], title.style.name) == (ends, "Title")
        assert "[report]" not in [paragraph.text for paragraph in rest]


BAD = {
    "not a Word file": b"Dear agency",
    "may be damaged": agency()[:2000],
    "can hold macros": of_type(agency(), b"document.macroEnabled.main+xml"),
    "6.3 cm wide": agency(margin=3.01),
    "No such file": None,
}


@pytest.mark.parametrize("words", BAD)
def test_a_bad_template_is_refused_before_any_work(cli, here, words):
    write("darter.yaml", DARTER + QUICK)
    if BAD[words]:
        write("agency.docx", BAD[words])
    outcome = cli("report darter.yaml --template agency.docx")
    assert (outcome.status, outcome.err.startswith("agency.docx: ")) == (2, True)
    assert words in outcome.words
    assert not (here / "outputs").exists()


def test_a_changed_template_or_language_rebuilds_the_report(cli):
    write("darter.yaml", DARTER + QUICK)
    line = "report darter.yaml --no-figures --template agency.docx"
    write("agency.docx", agency("Type here"))
    assert "The text in agency.docx is left out" in cli(line).words
    assert cli(line, "--if-changed") == (0, "", "")
    write("agency.docx", agency(header="Another"))
    assert "rebuilt" in cli(line, "--if-changed").out
    assert "rebuilt" in cli(line, "--if-changed", "--language", "en,fr").out
