"""Whether the numbers that were read could be those of a fish."""

import numpy as np

from rpa.biology.growth import usual_grams
from rpa.core.arrays import Array
from rpa.core.errors import InputError, brief
from rpa.data.reading import some_lines
from rpa.data.sample import Sample, Selection
from rpa.fitting.checks import Misreading
from rpa.fitting.estimates import Fit
from rpa.wording import Message

USUAL_CONDITION = usual_grams(1.0)  # grams / mm³
# From an eel or a larval lamprey to the deepest sunfish by its standard length, and some way past.
LEANEST, STOUTEST = 0.07 * USUAL_CONDITION, 7 * USUAL_CONDITION
USUAL_EXPONENT, POSSIBLE_EXPONENT = (2.5, 3.5), (2.0, 4.0)
LIGHTEST_EGG = 1e-4  # grams
FEWEST_BATCHES, FEWEST_AGED = 8, 30
OUTLYING = 8.0  # robust standard deviations


def check_length_unit(sample: Sample) -> None:
    """Fish far too heavy for their length were most likely not measured in mm."""
    length, condition = sample.peek("length"), _condition(sample)
    if length is None or length.unit_stated or not condition > STOUTEST:
        return
    if not sample.directions.as_is:
        problem = Message("fitting.errors.too_heavy", **_a_typical_fish(sample, condition))
        raise Misreading(problem, place=sample.records.grid.origin)


def check_weights(fit: Fit, sample: Sample) -> None:
    b, margin = fit["b"], 3 * (fit.estimates["b"].se or 0)

    def outside(bounds: tuple[float, float]) -> bool:
        low, high = bounds
        return b + margin < low or b - margin > high

    if outside(POSSIBLE_EXPONENT) and not sample.directions.as_is:
        raise InputError(Message("fitting.errors.exponent", b=b), place=sample.records.grid.origin)
    if outside(USUAL_EXPONENT):
        fit.flags["implausible"] = Message("fitting.warnings.exponent", b=b)
    condition = float(np.median(fit.y / fit.x**3))
    if not LEANEST <= condition <= STOUTEST:
        typical = _a_typical_fish(sample, condition)
        fit.flags["implausible"] = Message("fitting.warnings.condition", **typical)


def check_eggs(fit: Fit, sample: Sample) -> None:
    of, _ = fit.axes
    grams = fit.x if of == "weight" else usual_grams(fit.x)
    if np.median(fit.y * LIGHTEST_EGG / grams) > 1:
        values = {"eggs": np.median(fit.y), "grams": np.median(grams), "file": sample.file}
        fit.flags["implausible"] = Message("fitting.warnings.heavy_eggs", **values)


def weighed_in_batches(sample: Sample) -> bool:
    """Whether a row's weight is that of all its fish together."""
    length, weight, count = map(sample.peek, ("length", "weight", "count"))
    if length is None or weight is None or count is None:
        return False
    known = (length.values > 0) & (weight.values > 0)
    fish = np.log(np.fmax(count.values[known], 1))
    if not fish.any():
        return False
    condition = np.log(weight.values[known] / length.values[known] ** 3 / USUAL_CONDITION)
    if np.ptp(fish) > 0:
        return bool(np.var(condition - fish) < np.var(condition))
    return bool(abs(np.median(condition - fish)) < abs(np.median(condition)))


def check_batches(rows: Selection) -> None:
    """Weight that is in proportion to a column of whole numbers is that of so many fish."""
    sample = rows.sample
    if "count" in sample.roles.asked or sample.directions.as_is or len(rows) < FEWEST_BATCHES:
        return
    condition = np.log(rows["weight"] / rows["length"] ** 3)
    for column in sample.roles.unnamed_numbers():
        fish = np.fmax(sample.numbers("count", column).values[rows.places], 1)
        # Two species may be coded 1 and 2, and one be twice as stout.
        if len(np.unique(fish)) > 2 and np.var(condition - np.log(fish)) < np.var(condition) / 2:
            names = {"weight": sample.header("weight"), "count": sample.records.header[column]}
            problem = Message("fitting.errors.batches", **{k: brief(names[k]) for k in names})
            raise Misreading(problem, place=sample.records.grid.origin)


def check_growing(sample: Sample) -> None:
    """Fish that are no longer at three times the age were not measured in this column."""
    age, length = sample.peek("age"), sample.peek("length")
    if age is None or length is None or sample.directions.as_is:
        return
    known = (age.values >= 0) & (length.values > 0)
    years, mm = age.values[known], length.values[known]
    if len(years) < FEWEST_AGED or years.max() <= 3 * years.min():
        return
    if not np.ptp(mm) or np.corrcoef(years, mm)[0, 1] < 0.2:
        columns = {role: brief(sample.header(role)) for role in ("age", "length")}
        problem = Message("fitting.errors.not_growing", **columns)
        raise Misreading(problem, place=sample.records.grid.origin)


def outliers(rows: Selection, residuals: Array, values: Array) -> list[Message]:
    distance = np.abs(residuals - np.median(residuals))
    far = distance > OUTLYING * 1.4826 * np.median(distance) + 1e-9 * np.abs(values).max()
    if not far.any() or len(far) < 20:
        return []
    found = {"count": far.sum(), "lines": some_lines(rows.lines[far])}
    return [Message("fitting.warnings.outliers", file=rows.sample.file, **found)]


def _condition(sample: Sample) -> float:
    """The median of weight / length³, or NaN where the sample cannot tell."""
    length, weight, count = map(sample.peek, ("length", "weight", "count"))
    if length is None or weight is None:
        return np.nan
    grams = weight.values
    if count and weighed_in_batches(sample):
        grams = grams / np.fmax(count.values, 1)
    known = (length.values > 0) & (grams > 0)
    return float(np.median(grams[known] / length.values[known] ** 3)) if known.sum() > 3 else np.nan


def _a_typical_fish(sample: Sample, condition: float) -> dict[str, object]:
    length = sample.read("length", sample.roles.claim("length").column).values
    typical = float(np.median(length[length > 0]))
    return {
        "length_column": brief(sample.header("length")),
        "weight_column": brief(sample.header("weight")),
        "length": typical,
        "grams": condition * typical**3,
        "usual": usual_grams(typical),
    }
