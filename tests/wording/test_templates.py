"""Every language says all that English does, with the same values, and the code has its words."""

import re

import pytest
from templates import fields, is_used, prose, raised_keys, templates

from rpa.wording.languages import ENGLISH, available

each_translation = pytest.mark.parametrize("code", [c for c in available() if c != ENGLISH])


def shown(template):
    """A choice between singular and plural is grammar, which each language has its own of."""
    return {(name, style) for name, style in fields(template) if "|" not in style}


def test_french_is_offered():
    assert "fr" in available()


@each_translation
def test_every_template_is_translated(code):
    assert sorted(templates(ENGLISH).keys() - templates(code).keys()) == []
    assert [key for key, text in templates(code).items() if not text.strip()] == []


@each_translation
def test_no_translation_lacks_its_english(code):
    assert sorted(templates(code).keys() - templates(ENGLISH).keys()) == []


@each_translation
def test_a_translation_shows_the_same_values_in_the_same_styles(code):
    english, other = templates(ENGLISH), templates(code)
    differences = {
        key: (shown(english[key]) ^ shown(other[key]))
        | (dict(fields(other[key])).keys() - dict(fields(english[key])).keys())
        for key in english.keys() & other.keys()
    }
    assert {key: odd for key, odd in differences.items() if odd} == {}


@each_translation
def test_a_report_leaves_out_the_same_directions(code):
    def marks(template):
        return re.findall(r"\[\[|\]\]", template), re.fullmatch(r"\[\[.*\]\]", template) is None

    english, other = templates(ENGLISH), templates(code)
    assert [key for key in english if marks(english[key]) != marks(other.get(key, ""))] == []


@each_translation
def test_flags_and_dotted_keys_are_not_translated(code):
    typed = re.compile(r"(?<![\w-])--[a-z][\w-]*|\b[a-z_]{2,}(?:\.[a-z_]{2,})+")
    english, other = templates(ENGLISH), templates(code)
    lost = {
        key: set(typed.findall(prose(english[key]))) - set(typed.findall(prose(other[key])))
        for key in english.keys() & other.keys()
    }
    # This one is a pattern to fill in, and not a key.
    assert {key: words for key, words in lost.items() if words - {"command.table.column"}} == {}


@pytest.mark.parametrize(
    "fault",
    [r" [:»]|« |«\S|\S»", r"\s[;?!]", r"[\d□] ?%", r"[^\W\d]'[^\W\d]"],
    ids=["no-break space", "no space", "percent", "apostrophe"],
)
def test_french_has_canadian_typography(fault):
    assert [key for key, text in templates("fr").items() if re.search(fault, prose(text))] == []


def test_every_key_that_the_code_raises_has_a_template():
    assert len(raised_keys()) > 500
    assert sorted(raised_keys() - templates(ENGLISH).keys()) == []


def test_every_template_is_used():
    # These are looked up by the names of columns, and by those in users' files.
    keys = [key for key in templates(ENGLISH) if not key.startswith(("labels.", "report.keys."))]
    assert [key for key in keys if not is_used(key)] == []
    assert not is_used("mvp.answers.never_said") and not is_used("words.never_said")
