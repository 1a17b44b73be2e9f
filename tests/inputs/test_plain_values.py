"""Values from a Python caller become the plain data that a file would give."""

import json

import numpy as np
import pytest
from support import DARTER, species

import rpa
from rpa.schema.changes import as_plain


def test_numpy_values_tuples_and_whole_keys_make_the_same_species_as_plain_ones():
    given = {
        "fecundity.by_age": {2: np.float32(100), np.int64(3): np.array(200), "4": np.int8(30)},
        "maturity.by_age.2": {"uniform": np.array([0.25, 0.75])},
        "mvp.years": (np.int64(50), 100),
        "variation.demographic": np.True_,
    }
    plain = {
        "fecundity.by_age": {"2": 100.0, "3": 200, "4": 30},
        "maturity.by_age.2": {"uniform": [0.25, 0.75]},
        "mvp.years": [50, 100],
        "variation.demographic": True,
    }
    assert json.dumps(as_plain(given)) == json.dumps(plain)
    assert species(changes=as_plain(given)).base == species(changes=plain).base


def test_the_copy_does_not_follow_the_caller_s_later_changes():
    given = {"uniform": [0.2, 0.4]}
    copy = as_plain(given)
    given["uniform"].clear()
    assert copy == {"uniform": [0.2, 0.4]}


def test_what_no_file_could_hold_is_refused():
    with pytest.raises(rpa.InputError, match="key 2 is given twice"):
        as_plain({2: 0.1, "2": 0.3})
    endless = []
    endless.append(endless)
    with pytest.raises(rpa.InputError, match="deeper than 20"):
        as_plain(endless)


@pytest.mark.parametrize(
    "key", ["density.allee", "max_growth.rate", "mvp.runs", "calibrate", "growth.data.where"]
)
def test_to_remove_a_key_that_the_file_lacks_changes_nothing(key):
    assert species(changes={key: None}).base == species().base


def test_a_key_that_only_a_scenario_has_can_be_removed():
    content = DARTER + "scenarios: {stocked: {set: {populations.Creek: {size: 90}}}}\n"
    assert species(content).spec("stocked").populations
    assert not species(content, {"populations.Creek": None}).spec("stocked").populations


@pytest.mark.parametrize(
    ("key", "words"),
    [
        ("density.alee", "Did you mean allee"),
        ("densty.allee", "Did you mean density"),
        ("populations.Crek", "no entry of that name"),
        ("events.dam.years", "no entry of that name"),
    ],
)
def test_to_remove_a_misspelt_key_is_refused(key, words):
    with pytest.raises(rpa.InputError, match=words):
        species(DARTER + "populations: {Creek: {size: 90}}\n", {key: None})
