"""One table of fish, saved in the ways that people save it."""

import io

import numpy as np
import odf.opendocument
import odf.table
import odf.text
import openpyxl
import pytest
import xlwt
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from support import csv_text, estimates, write

import rpa
from rpa.data.numbers import parse_number

# On a known curve, so that every reading has the same right answer.
CURVE = {"linf": 1400, "k": 0.3, "t0": -0.02}
FISH = [(age, round(1400 * -np.expm1(-0.3 * (age + 0.02)), 4)) for age in range(1, 9)]
FISH = [(age, float(length)) for age, length in FISH]


def text(header="age,length", separator=",", number=str, rows=FISH):
    return "\n".join([header, *(f"{age}{separator}{number(mm)}" for age, mm in rows)]) + "\n"


def comma(number):
    return str(number).replace(".", ",")


def xlsx(sheets):
    book, saved = openpyxl.Workbook(), io.BytesIO()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(saved)
    return saved.getvalue()


def xls(rows):
    book, saved = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("fish")
    for r, row in enumerate(rows):
        for c, cell in enumerate(row):
            sheet.write(r, c, cell)
    book.save(saved)
    return saved.getvalue()


def ods(rows, merged=None):
    book, saved = odf.opendocument.OpenDocumentSpreadsheet(), io.BytesIO()
    table = odf.table.Table(name="fish")
    for row in rows:
        table.addElement(line := odf.table.TableRow())
        for value in row:
            kind = (
                {"valuetype": "string"}
                if isinstance(value, str)
                else {"valuetype": "float", "value": value}
            )
            if value == merged:
                kind["numberrowsspanned"] = len(rows) - 1
            line.addElement(cell := odf.table.TableCell(**kind))
            cell.addElement(odf.text.P(text=str(value)))
    book.spreadsheet.addElement(table)
    book.write(saved)
    return saved.getvalue()


SHEET = [["Survey of 2019"], [], ["Âge", "Longueur (mm)"], *FISH]
FRENCH = text("Âge;Longueur (mm)", ";", comma)
SAVED = {
    "plain.csv": text(),
    "tabs.tsv": text("age\tTL", "\t"),
    "spaces.txt": text("age   fl", "  "),
    "stray_spaces.csv": text("Age , TL (mm)", " , "),
    "capitals.csv": text("AGE,FL"),
    "french_utf8.csv": FRENCH,
    "french_bom.csv": FRENCH.encode("utf-8-sig"),
    "french_utf16.csv": FRENCH.encode("utf-16"),
    "french_windows.csv": FRENCH.replace("\n", "\r\n").encode("cp1252"),
    "french_mac.csv": FRENCH.replace("\n", "\r").encode("mac_roman"),
    "quoted_commas.csv": text(number=lambda mm: f'"{comma(mm)}"'),
    "thousands.csv": text(number=lambda mm: f'"{mm:,}"'),
    "spaced_thousands.csv": text("age;lt", ";", lambda mm: comma(f"{mm:_}").replace("_", "\xa0")),
    "centimetres.csv": text("age,Length (cm)", number=lambda mm: mm / 10),
    "units_row.csv": text("age,length\nyears,cm", number=lambda mm: mm / 10),
    "title.csv": "Length at age, lake 12\nSampled in 2019,,\n\n" + text(),
    "blank_rows.csv": text().replace("\n", "\n,\n\n"),
    "excel_hint.csv": "sep=;\n" + FRENCH,
    "totals.csv": text() + "Mean,950\n",
    "book.xlsx": xlsx({"notes": [["Read me"]], "fish": SHEET}),
    "book.xls": xls(SHEET),
    "book.ods": ods(SHEET),
}


def growth(name, content, **options):
    return rpa.fit(write(name, content), model="growth", runs=100, **options)


@pytest.mark.parametrize("name", SAVED)
def test_every_saving_gives_the_same_curve(here, name):
    assert estimates(growth(name, SAVED[name])) == approx(CURVE, rel=1e-4)


def test_a_merged_cell_of_an_ods_sheet(here):
    rows = [["lake", "age", "length"], ["Elk", *FISH[0]], *(["", *fish] for fish in FISH[1:])]
    result = growth("merged.ods", ods(rows, merged="Elk"), where=["lake=Elk"])
    assert estimates(result) == approx(CURVE, rel=1e-4)


def test_dropped_rows_are_counted_and_listed(here):
    result = growth("gaps.csv", text() + "3,#DIV/0!\n4,NA\n5,-99\n")
    assert estimates(result) == approx(CURVE, rel=1e-4)
    assert "gaps.csv: dropped 2 rows with no length (line 10, 11)." in result.notes
    assert [row["line"] for row in result.tables["dropped"]] == [10, 11, 12]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (
            text("age,tl,fl", number=lambda mm: f"{mm},{mm}"),
            "could be the length: tl, fl. Choose with --column length=NAME",
        ),
        (text("age,girth"), "no column of numbers is named like length"),
        (
            text("age,2016,2017", number=lambda mm: f"{mm},{mm}"),
            "Pool them with --pool, or choose one with --column",
        ),
        (text(number=comma), "line 2: this row has 3 cells"),
        (
            text("age;length", ";", lambda mm: f"{mm / 1000 + 1:.3f}"),
            "could be a decimal or a thousands mark",
        ),
        (text() + "9,12o0\n", "line 10: length is '12o0'"),
        (text() + '9,"1300\n9,1301\n9,1302\n', "quote opened on line 10 is not closed"),
        ("age,length\n", "no rows of data"),
        ("1,2\n3,4\n", "no header row"),
        ("age," + "x," * 3000 + "x\n1,2\n", "past a limit"),
        (b"PK\x03\x04 cut short", "cannot be read as a workbook"),
        (
            xlsx({"a": SHEET, "b": SHEET}),
            "several sheets hold numbers: a, b. Choose one with --sheet",
        ),
    ],
    ids=lambda value: value[:30] if isinstance(value, str) else "bytes",
)
def test_what_is_ambiguous_or_broken_is_named(cli, content, message):
    outcome = cli("fit --model growth", write("fish.csv", content))
    assert outcome.status == 2
    assert message in outcome.words


def test_options_settle_what_is_ambiguous(here):
    halves = [(age, mm / 2) for age, mm in FISH]
    book = xlsx({"small": [["age", "tl"], *halves], "Large": SHEET})
    assert estimates(growth("a.xlsx", book, sheet="large")) == approx(CURVE, rel=1e-4)
    both = text("age,tl,fl", number=lambda mm: f"{mm / 2},{mm}")
    assert estimates(growth("b.csv", both, columns={"length": "FL"})) == approx(CURVE, rel=1e-4)
    years = text("age,2016,2017", number=lambda mm: f"{mm - 5},{mm + 5}")
    assert estimates(growth("c.csv", years, pool=True)) == approx(CURVE, rel=1e-4)


def test_lengths_that_may_be_centimetres(here):
    small = text(number=lambda mm: mm / 20)
    assert any("If it is in cm" in note for note in growth("a.csv", small).notes)
    assert estimates(growth("a.csv", small, unit="cm"))["linf"] == approx(700)
    with pytest.raises(rpa.InputError, match="is in mm, but the unit given is cm"):
        growth("b.csv", FRENCH, unit="cm")


AGES = np.repeat([1, 2, 3, 4, 5], [64, 32, 16, 8, 4])  # half die each year


@pytest.mark.parametrize(
    "other",
    [
        {"No.": np.arange(124) + 1},
        {"N": np.random.default_rng(1).permutation(124) * 7},
        {"Année de capture": [2021] * 124},
        {"Catch date": ["2021-08-25"] * 124},
    ],
    ids=lambda other: next(iter(other)),
)
def test_a_fish_s_number_or_date_is_no_count(here, other):
    result = rpa.fit(write("fish.csv", csv_text(age=AGES, **other)), model="catch-curve", runs=100)
    assert [estimates(result)[name] for name in ("z", "intercept")] == approx(np.log([2, 128]))


def test_a_plus_group_is_no_age(here):
    result = rpa.fit(write("fish.csv", csv_text(age=["YOY", *AGES, *["6+"] * 9])), runs=100)
    assert estimates(result)["z"] == approx(np.log(2))
    assert len(result.tables["dropped"]) == 9


def test_thousands_and_percentages_in_a_header(here):
    eggs = csv_text(tl=[100, 200, 400], **{"Eggs (x1000)": [1, 8, 64]})
    assert estimates(rpa.fit(write("a.csv", eggs), runs=100))["a"] == approx(0.001)
    shares = csv_text(tl=[100, 200, 300], n=[50] * 3, **{"% mature": [2, 50, 98]})
    assert estimates(rpa.fit(write("b.csv", shares), runs=100))["l50"] == approx(200)


def test_several_species_are_never_pooled_silently(cli):
    content = text("age,length,Species", number=lambda mm: f"{mm},Sucker")
    write("two.csv", content + text("", number=lambda mm: f"{mm * 0.9},Dace"))
    assert cli("fit two.csv").status == 2
    assert "differ in Species (Dace, Sucker), and were pooled" in cli("fit two.csv --pool").words
    assert cli("init two.csv").status == 2
    assert cli("init two.csv --where species=dace").status == 0


def test_rows_can_be_filtered_and_grouped(here):
    content = text("age,length,lake", number=lambda mm: f"{mm},Long")
    content += text("", number=lambda mm: f"{mm / 2},Round") + "9,3,long\n"
    grouped = growth("lakes.csv", content, by=["lake"], where=["age<9"])
    sizes = {row["group"]: row["estimate"] for row in grouped.rows("estimates", parameter="linf")}
    assert sizes == approx({"Long": 1400, "Round": 700})
    assert estimates(growth("lakes.csv", content, where=["lake=round"]))["linf"] == approx(700)


@given(st.integers(0, 10**11), st.sampled_from([",.", ".,", " ,", "'.", "\u202f,"]))
def test_a_number_reads_back_under_any_marks(hundredths, marks):
    written = f"{hundredths / 100:,.2f}".translate(str.maketrans(",.", marks))
    assert parse_number(written, None) == hundredths / 100
