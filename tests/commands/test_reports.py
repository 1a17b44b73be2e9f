"""The HTML and Word reports, the index, and rebuilding only what changed."""

import csv
import json
import os
import re
import shutil
import subprocess
import xml.dom.minidom

import docx
import pytest
from playwright.sync_api import sync_playwright
from support import DARTER, QUICK, contents, csv_text, species, write

import rpa
from rpa.analyses.recovery.summary import best_of
from rpa.core import store
from rpa.simulation import running

HOSTILE = ["<script>alert(1)</script>", "=1+1", "$x_$", "../x"]
HEADINGS = [
    "Advice",
    "The species and its data",
    "The model",
    "Status and trend",
    "Allowable harm",
    "Recovery targets",
    "Habitat",
    "Outlook",
    "Uncertainty",
    "References",
    "Appendix A. Methods",
]
PUBLISHED = """\
published:
  - {what: Generation, find: elasticity.summary.generation_time, where: {scenario: base}, value: 9,
     reason: A misprint}
"""


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    """Of a species whose every name is hostile."""
    script, formula, maths, path = HOSTILE
    text = DARTER.replace("Example Darter", json.dumps(" ".join(HOSTILE))).replace(
        "juvenile", formula
    )
    text += f"scenarios: {json.dumps({maths: {'calibrate': {'target': 1}}, path: {}})}\n"
    text += f"populations: {json.dumps({formula: {'size': 500}})}\nsource: {json.dumps(script)}\n"
    folder = tmp_path_factory.mktemp("report") / "inside"
    text += "project: {runs: 200, years: 20}\ndate: 2026-03-31\nreferences: [Zed 2020. A book.]\n"
    rpa.report(species(text + QUICK + PUBLISHED)).save(folder, language="en,fr")
    return folder


@pytest.fixture(scope="module")
def browser():
    names = ("chromium", "chromium-browser", "google-chrome")
    program = next(filter(None, map(shutil.which, names)), None)
    if not program and not os.environ.get("RPA_REQUIRE_BROWSER"):
        pytest.skip("no Chromium is installed")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program)


@pytest.mark.parametrize("width", [360, 1280])
def test_the_page_stands_alone_and_fits_the_screen(report, browser, width):
    page, asked, alerts = browser.new_page(viewport={"width": width, "height": 800}), [], []
    page.on("request", lambda request: asked.append(request.url))
    page.on(
        "console", lambda message: alerts.append(message.text)
    )  # a blocked request is told here
    page.on("dialog", alerts.append)
    page.goto(address := (report / "report.html").as_uri())
    assert [url for url in asked if not url.startswith("data:")] == [address]
    assert (alerts, page.locator("script").count()) == ([], 0)
    assert page.locator("h1").inner_text().endswith(" ".join(HOSTILE))
    assert page.locator("h2").all_inner_texts()[: len(HEADINGS)] == HEADINGS
    assert page.evaluate("document.documentElement.scrollWidth") <= width
    pictures = page.evaluate(
        "[...document.images].map(i => i.naturalWidth > 0 && i.alt.length > 20)"
    )
    assert pictures == [True] * len(list(report.glob("*.fr.svg")))


def test_the_word_file_has_real_headings_captions_and_tables(report):
    word = docx.Document(report / "report.docx")

    def styled(name):
        return [paragraph.text for paragraph in word.paragraphs if paragraph.style.name == name]

    assert styled("Title")[0].endswith(" ".join(HOSTILE))
    assert styled("Heading 1")[: len(HEADINGS)] == HEADINGS
    assert len(styled("Caption")) == len(word.tables) + len(word.inline_shapes)
    assert len(word.inline_shapes) == len(list(report.glob("*.fr.png"))) > 8
    published = [cell.text for cell in word.tables[-1].rows[1].cells]
    generation = (2 * 0.45 + 3 * 0.468 + 4 * 0.2754) / (
        0.45 + 0.468 + 0.2754
    )  # by offspring at age
    assert published == ["Generation", "9", f"{generation:.2g}", "A misprint"]


def texts_of(word):
    """Each paragraph, and then each cell."""
    cells = [cell.text for table in word.tables for row in table.rows for cell in row.cells]
    return [paragraph.text for paragraph in word.paragraphs] + cells


@pytest.mark.parametrize(("name", "tag"), [("report", "en-CA"), ("report.fr", "fr-CA")])
def test_word_numbers_and_cites_each_table_and_figure(report, name, tag):
    word = docx.Document(report / f"{name}.docx")
    body = word.element.body
    codes = [code.split() for code in body.xpath(".//w:instrText/text()")]
    marks = body.xpath(".//w:bookmarkStart/@w:name")
    assert len(set(marks)) == sum(code[0] == "SEQ" for code in codes)
    assert len(marks) == len(word.tables) + len(word.inline_shapes)
    assert {code[1] for code in codes if code[0] == "REF"} == set(marks)
    assert len(body.xpath("w:tbl/w:tr[1]/w:trPr/w:tblHeader")) == len(word.tables)
    assert set(word.styles.element.xpath(".//w:lang/@w:val")) == {tag}
    assert "Normal" not in {paragraph.style.name for paragraph in word.paragraphs}


@pytest.mark.parametrize("name", ["report", "report.fr"])
def test_a_report_shows_no_key_and_leaves_a_user_s_text_alone(report, name):
    text = "\n".join(texts_of(docx.Document(report / f"{name}.docx")))
    assert all(each in text for each in [*HOSTILE, "Zed 2020. A book."])
    assert all(author in text for author in ("Young, J.A.M.", "Caskenette, A.L.", "Begley, M."))
    keys = re.findall(
        r"\b[a-z]+_[a-z]+\b|\b[a-z]{3,}\.[a-z]{2,}\b|--[a-z]+|\byoy\b|[{}]|\[\[", text
    )
    assert set(keys) == {"result.json"}
    page = (report / f"{name}.html").read_text(encoding="utf-8")
    assert "<script" not in page and "&lt;script&gt;alert(1)" in page


def test_both_languages_give_the_same_numbers(report):
    def numbers(text, thousands, point):
        found = re.findall(rf"\d+(?:{thousands}\d{{3}}\b)*(?:[{point}]\d+)?", text)
        return {float(each.replace(thousands, "").replace(point, ".")) for each in found}

    english, french = (docx.Document(report / f"{name}.docx") for name in ("report", "report.fr"))
    notice = "Ce texte français a été traduit par un modèle"
    translated = [text for text in texts_of(french) if not text.startswith(notice)]
    assert len(translated) == len(texts_of(french)) - 1
    pairs = [
        (numbers(one, ",", "."), numbers(other, "\u00a0", ","), one)
        for one, other in zip(texts_of(english), translated, strict=True)
        if one != other or not re.search("[a-z]{4}", one)  # a reference is the same in both
    ]
    assert sum(len(own) for own, _, _ in pairs) > 500
    assert [text for own, other, text in pairs if own != other and "rpa 0" not in text] == []


def test_the_advice_gives_the_numbers_of_the_tables(report):
    tables = json.loads((report / "result.json").read_text(encoding="utf-8"))["tables"]
    paragraphs = docx.Document(report / "report.docx").paragraphs
    (target,) = [p.text for p in paragraphs if p.text.startswith("Recovery target. ")]
    mvp = float(f"{tables['mvp'][0]['mvp']:.2g}")
    assert f"(MVP) is {mvp:,.0f} adults" in target
    assert "March 31, 2026" in [paragraph.text for paragraph in paragraphs[:3]]


@pytest.mark.skipif(
    not shutil.which("soffice") or not shutil.which("pdftotext"),
    reason="LibreOffice or Poppler is not installed",
)
def test_a_population_has_one_risk_which_is_that_of_its_outlook(report):
    tables = docx.Document(report / "report.docx").tables
    headings = [{cell.text for cell in table.rows[0].cells} for table in tables]
    (own,) = [each for each in headings if {"Population", "Extinction risk"} <= each]
    assert "Size now" in own
    assert (report / "populations.csv").exists()


def test_of_strategies_with_the_same_growth_the_quicker_is_advised():
    slow, quick = (
        {
            "growth": growth,
            "years_to_recovery": years,
            "contains_others": False,
            "within_scope": True,
        }
        for growth, years in ((1.6807, 33), (1.6806, 22))
    )
    assert best_of([slow, quick]) is quick
    assert best_of([slow | {"growth": 1.7}, quick])["growth"] == 1.7


def test_the_advice_takes_one_page_and_the_assessment_at_most_ten(report, tmp_path):
    office = ["soffice", f"-env:UserInstallation={tmp_path.as_uri()}", "--headless"]
    office += ["--convert-to", "pdf", "--outdir", tmp_path, report / "report.fr.docx"]
    subprocess.run(office, check=True, capture_output=True)
    text = subprocess.check_output(["pdftotext", tmp_path / "report.fr.pdf", "-"], encoding="utf-8")
    tops = [page.strip().partition("\n")[0] for page in text.split("\f")]
    assert tops[1] == "L’espèce et ses données"
    assert tops.index("Annexe A. Méthodes") <= 11


def test_names_stay_text_in_tables_figures_and_paths(report):
    cells = {
        cell
        for path in report.glob("*.csv")
        for row in csv.reader(path.read_text(encoding="utf-8").splitlines())
        for cell in row
    }
    assert {"'=1+1", "$x_$", "../x"} <= cells
    assert not any(cell.startswith(("=", "@", "+")) for cell in cells)
    for path in report.glob("*.svg"):
        assert not xml.dom.minidom.parse(str(path)).getElementsByTagName("script")
    for name, tick in (("elasticity.svg", "0.2"), ("elasticity.fr.svg", "0,2")):
        figure = (report / name).read_text(encoding="utf-8")
        assert "$x_$" in figure and f"<!-- {tick} -->" in figure
    assert [path.name for path in report.parent.glob("[!.]*")] == ["inside"]


def test_a_report_s_analyses_share_one_simulation_and_agree_with_the_commands(monkeypatch):
    plans, lay_out = [], running.Pools
    monkeypatch.setattr(running, "Pools", lambda plan: plans.append(plan) or lay_out(plan))
    store.forget()
    result = rpa.report(species(DARTER + QUICK))
    assert len([plan for plan in plans if plan.runs == 1000]) == 1
    store.forget()
    assert result.tables["mapv"] == rpa.mapv(species(DARTER + QUICK)).tables["mapv"]


def test_the_same_input_gives_the_same_bytes(cli):
    write("darter.yaml", DARTER + QUICK)
    for name in "ab":
        cli(f"report darter.yaml --no-figures --out {name}")
    assert contents("a") == contents("b")
    assert cli("replay a").status == 0


def test_if_changed_goes_by_content(cli, here):
    def survey(eggs):
        write("eggs.csv", csv_text(tl=[40, 50, 60, 70], eggs=[eggs, 150, 260, 400]))

    text = DARTER.replace("by_age: {2: 150, 3: 260, 4: 340}", "data: eggs.csv") + QUICK
    write("darter.yaml", text + "uncertainty: {draws: 16, runs: 1000}")
    line = "report darter.yaml --if-changed --no-figures"
    survey(80)
    assert "darter.yaml: built." in cli(line).out
    survey(80)
    assert cli(line) == (0, "", "")
    survey(50)
    moved = cli(line).out
    assert "λ: " in moved and "→" in moved
    assert len(moved.splitlines()) <= 7
    (here / "outputs/darter/report/mvp.csv").unlink()
    assert "No headline figure moved" in cli(line).out


def test_one_bad_species_does_not_stop_the_others(cli, here):
    write("bad.yaml", DARTER.replace("0.45", "45"))
    for name in ("one", "two"):
        write(f"{name}.yaml", DARTER.replace("Example", f"<i>{name}") + QUICK)
    outcome = cli("report one.yaml bad.yaml two.yaml --no-figures --quiet")
    assert (outcome.status, "bad.yaml, line 9" in outcome.err) == (2, True)
    index = (here / "outputs" / "index.html").read_text(encoding="utf-8")
    assert "bad.yaml could not be assessed" in index
    for name in ("one", "two"):
        assert f'href="./{name}/report/report.html">&lt;i&gt;{name} Darter' in index
        assert (here / "outputs" / name / "report" / "report.docx").is_file()
