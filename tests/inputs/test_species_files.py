"""Species files as people save them, and files with one defect each."""

import json

import jsonschema
import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from support import DARTER, ROOT, one, species, write

import rpa
from rpa.schema.changes import changed
from rpa.schema.document import parse
from rpa.species.catalogue import bundled

BOMB = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n + 1}: &a{n + 1} [{', '.join([f'*a{n}'] * 9)}]\n" for n in range(9)
)
# The text replaced (or nothing, to add a last line), its replacement, the line, and the message.
DEFECTS = [
    ("survival:", "survivl:", 8, "survivl is not a known key. Did you mean survival?"),
    ("max_age", "maxage", 4, "Did you mean max_age?"),
    ("linf", "lnf", 7, "Did you mean linf?"),
    ("", "name: Twice", 14, "duplicate key: name is already given on line 1. Keep one"),
    ("", "NAME: Twice", 14, "duplicate key"),
    ("3-4: 0.45", "3-4: 0.45, 4: 0.3", 9, "gives age 4 twice"),
    ("{mean: 0.4, sd: 0.05}", "40", 9, "from 0 to 1. If you meant 40%, write 0.40."),
    ("{mean: 0.4, sd: 0.05}", "-0.1", 9, "is -0.1, but survival is a share"),
    ("{mean: 0.4, sd: 0.05}", "40%", 9, "Write a percentage as a share"),
    ("{mean: 0.4, sd: 0.05}", ".nan", 9, "must be a finite number"),
    ("{mean: 0.4, sd: 0.05}", "nan", 9, "must be a finite number"),
    ("{mean: 0.4, sd: 0.05}", "true", 9, "is true, but must be a number"),
    ("{mean: 0.4, sd: 0.05}", "0,4", 9, "Write decimals with a point"),
    ("sd: 0.05", "sd: 0.6", 9, "which no share with mean 0.4 can have. Give an sd below 0.49"),
    ("sd: 0.05", "sd: -1", 9, "must be at least 0"),
    ("sd: 0.05", "sdlog: 0.1", 9, "has mean, sdlog, which is not a distribution"),
    ("3-4: 0.45", "4: 0.45", 9, "survival.by_age is missing age 3"),
    ("3-4: 0.45", "3-5: 0.45", 9, "has age 3-5, outside the life cycle"),
    ("3-4: 0.45", "4-3: 0.45", 9, "not an age. Write 3, or 3-5."),
    ("1: 0.02", "0: 0.02", 9, "the first year's is age 1"),
    ("1: 0.02", "1: 0", 8, "never breeds: no fish survives"),
    ("2: 150, 3: 260, 4: 340", "2-4: 0", 10, "never breeds: no class is both mature and has eggs"),
    ("2: 150, ", "", 10, "are mature, but fecundity gives them no eggs"),
    ("2: 150", "2: -150", 11, "must be 0 or more"),
    ("2: 150", "2: 1e999", 11, "must be a finite number"),
    ("[0.5, 1]", "[1, 0.5]", 13, "high end first"),
    ("[0.5, 1]", "[0.5, 2]", 13, "maturity is a share"),
    ("post-breeding", "postbreding", 3, "Did you mean post_breeding?"),
    ("max_age: 4", "max_age: 4000", 4, "must be at most 200"),
    ("max_age: 4", "max_age: 4.5", 4, "must be a whole number"),
    ("juvenile: 1, ", "", 5, "age 1 is in no stage"),
    ("juvenile: 1", "juvenile: 1-2", 5, "age 2 is in two stages"),
    ("adult: 2-4", "grown: 2-4", 5, "Name the breeding stage adult"),
    ("name: Example Darter\n", "", 1, "name is missing"),
    ("  max_age", "\tmax_age", 4, "Indent with spaces"),
    ("k: 0.6", "k: 0", 7, "must be above 0"),
    ("t0: -0.15", "t0: -0.15, hatch_length: 5", 7, "has both t0 and hatch_length"),
    ("", "format: 2", 14, "this version of rpa reads format 1"),
    ("", "calibrate: {target: 50}", 14, "the nearest that it can reach is"),
    ("", "calibrate: {target: max}", 14, "Add max_growth"),
    ("", "calibrate: {lever: eggs}", 14, "Choose from: first_year_survival, m0, none"),
    ("", "mvp: {risk: 1}", 14, "must be below 1"),
    ("", "mvp: {catastrophe: 15}", 14, "If you meant 15%, write 0.15"),
    ("", "mvp: {risk: 1e-5}", 14, "needs at least 1,000,000 runs"),
    ("", "mvp: {scenarios: stabel}", 14, "lists stabel, not a scenario"),
    ("", "scenarios: {wet: {set: {survival.by_age.2: 7}}}", 14, "If you meant 7%"),
    ("", "scenarios: {wet: {like: wet}}", 14, "not an earlier scenario"),
    ("", "groups: {old: survival.9}", 14, "no rate of this life cycle"),
    ("", "density: {curve: ricker}", 14, "density.max_survival"),
    ("", "variation: {correlation: {survival: 2}}", 14, "must be at most 1"),
    ("", "forms: {a: {share: 0.7}, b: {share: 0.7}}", 14, "shares add up to 1.4"),
    ("", "populations: {a: {size: 5, lower: 9}}", 14, "outside its bounds"),
    ("", "weight: {data: nowhere.csv}", 14, "nowhere.csv: cannot be read"),
    ("", "---\nname: Second", 15, "a second document starts here"),
    ("", "x: " + "[" * 50 + "]" * 50, 14, "nesting is deeper than 20 levels"),
    ("", "x: &x [*x]", 14, "has no finished anchor"),
    (DARTER, "", 1, "the file is empty"),
    (DARTER, "- a list", 1, "is not a table of keys and values"),
    (DARTER, BOMB, 5, "more than 50,000 values once aliases are expanded"),
]  # fmt: skip


@pytest.mark.parametrize(("old", "new", "line", "message"), DEFECTS, ids=[d[3] for d in DEFECTS])
def test_a_defect_is_named_with_its_file_line_and_fix(cli, here, old, new, line, message):
    write("fish.yaml", DARTER.replace(old, new) if old else DARTER + new)
    outcome = cli("mvp fish.yaml")
    assert (outcome.status, outcome.out) == (2, "")
    assert outcome.err.startswith(f"fish.yaml, line {line}:")
    assert message in outcome.words
    assert "\n  " in outcome.err
    assert not (here / "outputs").exists()


def test_all_problems_are_told_at_once():
    with pytest.raises(rpa.InputError, match=r"(?s)line 7: .*line 11: "):
        species(DARTER.replace("k: 0.6", "k: fast").replace("150", "many"))


@pytest.mark.parametrize(
    ("content", "message"),
    [(b"#" * 2**21, "limit of 1 MB"), (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not a text file")],
    ids=["huge", "binary"],
)
def test_what_is_no_species_file_is_refused(here, content, message):
    with pytest.raises(rpa.InputError, match=message):
        rpa.load(write("fish.yaml", content))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(encoding, line_end, here):
    text = DARTER.replace("Example Darter", "Méné d’été")
    saved = write("fish.yaml", text.replace("\n", line_end).encode(encoding))
    assert rpa.load(saved).base == species(text).base


def test_letter_case_and_exponents():
    text = DARTER.replace("survival", "Survival").replace("post-breeding", "Post-Breeding")
    assert species(text.replace("0.02", "2e-2")).base == species().base


def test_set_cuts_one_age_out_of_a_range_and_wins_over_a_scenario():
    text = DARTER + "scenarios: {wet: {set: {survival.by_age.3: 0.9, survival.by_age.1: 0.5}}}"
    rows = rpa.check(species(text, {"survival.by_age.3": 0.1}), scenario="wet").rows("life_history")
    assert [row["survival"] for row in rows] == approx([0.5, 0.4, 0.1, 0.45, 0])


def test_a_curve_with_no_plausible_hatch_length_feeds_no_first_year():
    fish = species(changes={"growth.von_bertalanffy.t0": 0.3, "survival": {"lorenzen": {"m0": 40}}})
    with pytest.raises(rpa.InputError, match="not plausible"):
        rpa.elasticity(fish)


@pytest.mark.parametrize("name", bundled())
def test_bundled_species_match_the_published_schema_and_resolve_to_themselves(name):
    schema = json.loads((ROOT / "docs" / "species.schema.json").read_text(encoding="utf-8"))
    as_an_editor_reads_it = json.loads(json.dumps(yaml.safe_load(bundled()[name].read_bytes())))
    jsonschema.validate(as_an_editor_reads_it, schema)
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(as_an_editor_reads_it | {"survivl": {}}, schema)
    first = rpa.check(rpa.load(name), scenario="base")
    again = rpa.check(species(first.run["resolved"]), scenario="base")
    assert one(again, "scenarios", "lambda") == one(first, "scenarios", "lambda")


def dotted_keys(node, above=""):
    for key, value in node.items():
        yield above + key
        yield from dotted_keys(value, f"{above}{key}.") if isinstance(value, dict) else ()


PLAIN = parse(DARTER, "darter").data
ANYTHING = st.recursive(
    st.none()
    | st.booleans()
    | st.integers(-5, 300)
    | st.floats(-1e13, 1e13)
    | st.text("a1-. ", max_size=4),
    lambda inner: (
        st.lists(inner, max_size=2) | st.dictionaries(st.sampled_from(["1", "mean", "sd"]), inner)
    ),
    max_leaves=3,
)


@settings(max_examples=300)
@given(st.sampled_from(list(dotted_keys(PLAIN))), ANYTHING)
def test_any_value_anywhere_gives_an_answer_or_a_message(key, value):
    try:
        result = rpa.elasticity(species(changed(PLAIN, key, value)), runs=100)
    except rpa.InputError as error:
        assert "fish.yaml, line" in str(error)
    else:
        assert one(result, "summary", "lambda") > 0
