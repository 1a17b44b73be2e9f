"""French beside English: the same numbers in other words, and a user's text left alone."""

import json
import re
from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import DARTER, QUICK, contents, species, write

import rpa
from rpa.output.terminal import leading_notes
from rpa.wording import Message, say, speaking
from rpa.wording.numbers import STYLES, within_error, written

NBSP = "\u00a0"
BILINGUAL = DARTER.replace("Example Darter", '{en: Example Darter, fr: "Dard {exemple}"}') + QUICK
LABELLED = """\
scenarios:
  low_flow: {description: {en: A dry year, fr: Une année sèche}, calibrate: {target: 1}}
labels: {low_flow: {en: low water, fr: étiage}}
"""


@pytest.mark.parametrize(
    ("value", "style", "english", "french"),
    [
        (1234567, "n", "1,230,000", "1_230_000"),
        (7742, "n2", "7,700", "7_700"),
        (0.7486, ".3f", "0.749", "0,749"),
        (0.125, "pct", "12.5%", "12,5_%"),
        (0.996, "pct2", ">99%", ">99_%"),
        (-0.613, "change", "-61%", "-61_%"),
        (-0.998, "change", "-99.8%", "-99,8_%"),
        (65_000, "area", "6.5 ha", "6,5_ha"),
    ],
)
def test_a_number_follows_canadian_usage(value, style, english, french):
    assert written(value, style) == english
    with speaking("fr"):
        assert written(value, style) == french.replace("_", NBSP)


@given(st.floats(-1e9, 1e9), st.sampled_from(sorted(STYLES)))
def test_the_languages_differ_in_their_marks_and_never_in_their_digits(value, style):
    english = written(value, style).replace(",", "").replace(" ", "")
    with speaking("fr"):
        assert written(value, style).replace(NBSP, "").replace(",", ".") == english


@pytest.mark.parametrize(
    ("value", "error", "text"),
    [(490.317, 23.0, "490"), (0.26312, 0.0041, "0.2631"), (20_312, 3800, "20,300")],
)
def test_an_estimate_stops_at_the_second_digit_of_its_error(value, error, text):
    assert within_error(value, error) == text


def test_lists_plurals_and_dates():
    def said():
        return (
            say("words.all_of", items=["a", "b", "c"]),
            say("words.more_rows", count=0, table="t"),
            say("report.date", date=date(2026, 3, 1)),
        )

    assert said() == ("a, b and c", "… and 0 more rows, in t.csv", "March 1, 2026")
    with speaking("fr"):
        assert said() == ("a, b et c", "… et 0 autre ligne, dans t.csv", "1er mars 2026")


def test_csv_and_json_do_not_change_and_both_languages_come_from_one_run(cli, here):
    write("darter.yaml", BILINGUAL + LABELLED)
    for language in ("en", "fr", "en,fr"):
        outcome = cli(f"harm darter.yaml --no-figures --out {language} --language {language}")
        assert outcome.status == 0
    tables = [path.name for path in (here / "en").iterdir() if path.suffix == ".csv"]
    for name in [*tables, "result.json"]:
        assert len({(here / each / name).read_bytes() for each in ("en", "fr", "en,fr")}) == 1
    assert "low_flow" in (here / "fr/chronic.csv").read_text(encoding="utf-8")
    for alone, name in (("en", "summary.txt"), ("fr", "summary.fr.txt")):
        assert (here / alone / "summary.txt").read_bytes() == (here / "en,fr" / name).read_bytes()


def test_a_file_s_own_names_and_texts_are_given_in_each_language(cli):
    write("darter.yaml", BILINGUAL + LABELLED)
    english, french = (cli(f"check darter.yaml --no-figures --language {c}") for c in ("en", "fr"))
    assert all(text in english.words for text in ("Example Darter", "low water", "A dry year"))
    assert all(text in french.words for text in ("Dard {exemple}", "étiage", "Une année sèche"))
    assert "low_flow" in french.words  # the name to give --scenario
    assert "révisé avant publication" in french.words


def test_the_variable_sets_the_language_and_the_flag_wins(cli, monkeypatch):
    monkeypatch.setenv("RPA_LANGUAGE", "fr")
    assert "Vouliez-vous dire bull_trout?" in cli("mvp bul_trout").err
    assert "Did you mean bull_trout?" in cli("mvp bul_trout --language=en").err
    monkeypatch.setenv("RPA_LANGUAGE", "de")
    assert "Did you mean bull_trout?" in cli("mvp bul_trout").err


def test_python_saves_in_the_language_asked_for(here):
    result = rpa.check(species(BILINGUAL))
    result.save("both", figures=False, language=["fr", "en"])
    assert "Dard {exemple}" in (here / "both/summary.txt").read_text(encoding="utf-8")
    assert "Example Darter" in (here / "both/summary.en.txt").read_text(encoding="utf-8")
    before = contents("both")
    with pytest.raises(rpa.InputError, match="no language 'de'"):
        result.save("both", language="de")
    assert contents("both") == before


def test_a_first_file_has_the_same_values_whatever_language_wrote_it(cli):
    line = "init --name Shiner --linf 90 --k 0.5 --json --out"
    english, french = (
        json.loads(cli(f"{line} {code}.yaml --language {code}").out) for code in ("en", "fr")
    )
    assert english["run"]["input"] == french["run"]["input"]
    assert set(english["run"]["input"]["calibrate"]["assumed"]) == {"en", "fr"}


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("mvp darter.yaml --language de", "there is no language 'de'"),
        ("mvp darter.yaml --run 5", "Did you mean --runs?"),
        ("mvp darter.yaml --runs", "--runs needs a value"),
        ("mvp darter.yaml --risk 0,01", "'0,01' is not a number"),
        ("mvp darter.yaml more.yaml", "more.yaml was not expected"),
        ("mvp", "SPECIES is missing"),
        ("mpv darter.yaml", "there is no command mpv"),
        ("check darter.yaml --set date=2026", "date is 2026, which is not a date"),
        ("check darter.yaml --set name={de:Fisch}", "one for each language"),
    ],
)
def test_a_mistake_on_the_command_line_is_told_in_either_language(cli, line, words):
    write("darter.yaml", DARTER)
    english = cli(line)
    assert (english.status, words in english.words) == (2, True)
    if "--language" not in line:
        french = cli(f"--language fr {line}")
        assert (french.status, words in french.words) == (2, False)


def test_help_is_in_french_too(cli):
    words = cli("mvp --help --language fr").words
    assert "population minimale viable" in words
    assert not re.search(r"Usage: |Show this|required|Repeatable", words)


def test_a_label_that_names_nothing_is_told():
    notes = rpa.check(species(DARTER + "labels: {juvenil: parr, adult: spawner}")).notes
    assert [note for note in notes if "labels." in note] == [
        "labels.juvenil names nothing in the file, so it is never shown."
    ]


def test_a_text_with_two_translations_is_told():
    labels = "labels: {juvenile: {en: young, fr: jeune}, yoy: {en: young, fr: alevin}}"
    assert any(
        "'young' is translated in two" in n for n in rpa.check(species(DARTER + labels)).notes
    )


def test_scenarios_with_one_label_keep_their_own_columns(cli):
    scenarios = "scenarios: {a: {calibrate: {target: 0.8}}, b: {calibrate: {target: 1.6}}}\n"
    write("darter.yaml", DARTER + QUICK + scenarios + "labels: {a: same, b: same}")
    out = cli("elasticity darter.yaml --scenario a --scenario b --no-figures").out
    declining, growing = re.search(r"^adult survival +(\S+) +(\S+) *$", out, re.M).groups()
    assert float(declining) > float(growing)  # adults matter more where few young survive


def test_an_index_is_written_in_each_language_and_its_json_in_english(cli, here):
    for name in ("one", "two"):
        write(f"{name}.yaml", BILINGUAL)
    rows = cli("report one.yaml two.yaml --no-figures --language fr,en --json").tables["index"]
    assert (rows[0]["species"], "adults" in rows[0]["mvp"]) == ("Example Darter", True)
    french, english = (here / "outputs" / name for name in ("index.html", "index.en.html"))
    assert 'one/report/report.html">Dard {exemple}' in french.read_text(encoding="utf-8")
    assert 'one/report/report.en.html">Example Darter' in english.read_text(encoding="utf-8")


@given(st.lists(st.booleans(), max_size=12))
def test_the_terminal_gives_three_notes_and_every_warning(warning):
    notes = [
        Message("mvp.warnings.few_fish", size=at) if warns else f"Note {at}"
        for at, warns in enumerate(warning)
    ]
    shown = leading_notes(notes)
    assert {note for note in notes if isinstance(note, Message)} <= set(shown)
    assert len(shown) == min(len(notes), max(3, sum(warning)))


def test_the_saved_summary_has_the_notes_that_the_terminal_leaves_out(cli, here):
    write("darter.yaml", DARTER + QUICK + "scenarios: {even: {calibrate: {target: 1}}}")
    outcome = cli("harm darter.yaml --no-figures --out saved")
    notes = json.loads((here / "saved/result.json").read_text(encoding="utf-8"))["notes"]
    assert len(re.findall(r"^(Note|Warning):", outcome.err, re.M)) == 3 < len(notes)
    assert f"{len(notes) - 3} more note" in outcome.words
    saved = " ".join((here / "saved/summary.txt").read_text(encoding="utf-8").split())
    assert all(note in saved for note in notes)
