"""Fits to public data sets, against R."""

import pytest
from pytest import approx
from support import estimates, reference

import rpa


def fitted(folder, entry):
    options = {"where": [f"{key}={value}" for key, value in entry.get("filter", {}).items()]}
    if "age_min" in entry:
        options["ages"] = f"{entry['age_min']}-{entry['age_max']}"
    model, columns = entry.get("model", entry["kind"]), entry["columns"]
    options["modes"] = entry.get("components")
    return rpa.fit(folder / entry["file"], model=model, columns=columns, runs=200, **options)


def in_our_names(values, entry):
    by = "length" if "length" in entry["columns"] else "age"
    modes = {"proportions": "share", "means": "mean", "sds": "sd"}
    for name, value in values.items():
        if name in modes:
            yield from ((f"{modes[name]}_{n}", each) for n, each in enumerate(value, 1))
        elif entry["kind"] == "maturity" and name in ("intercept", "slope"):
            yield f"{name}_{by}", value
        elif name != "cr_z_corrected_smith":  # a second standard error of cr_z_corrected
            yield name, value


@pytest.mark.parametrize(("folder", "entry"), reference("fits"))
def test_agreement_with_r(folder, entry):
    if None in entry["estimates"].values():
        with pytest.raises(rpa.InputError, match=r"(?s)(cannot fix L∞|no finite estimate).*Supply"):
            fitted(folder, entry)
        return
    result = fitted(folder, entry)
    (fit,) = result.tables["fits"]
    assert fit["n"] == entry["rows_used"]
    if "linear" in entry.get("hard", ""):
        assert "flat_ridge" in fit["flag"]
    for ours, theirs in [(estimates(result) | fit, "estimates"), (estimates(result, "se"), "se")]:
        expected = dict(in_our_names(entry[theirs], entry))
        assert {name: ours[name] for name in expected} == approx(expected, rel=1e-3)
