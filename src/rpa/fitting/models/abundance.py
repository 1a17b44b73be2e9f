"""Abundance: a closed population's, from passes, and an open one's trend, from years."""

import numpy as np

from rpa.core.arrays import Array
from rpa.core.errors import InputError, brief
from rpa.data.grid import is_number
from rpa.data.roles import GROUPING
from rpa.data.sample import Sample, Selection
from rpa.data.vocabulary import words
from rpa.fitting.depletion import fit_depletion
from rpa.fitting.estimates import Fit
from rpa.fitting.models.options import FitOptions
from rpa.fitting.trend import FEWEST_YEARS, fit_trend
from rpa.wording import Message

COUNTED = {"catch", "count", "stock", "recruits", "total", "adult_stage", "mature", "fecundity"}
RATES = {"cpue", "cpe", "per", "par", "index", "indice", "density", "densite"}
NUMBERING = {"id", "x", "row", "record", "obs"}
MOST_SURVEYS = 50


def depletion(sample: Sample, options: FitOptions) -> list[Fit]:
    if is_yearly(sample) and not sample.directions.as_is:
        raise InputError(Message("fitting.errors.yearly_depletion"))
    if sample.has("pass", "length"):
        catch, effort = _passes_of_single_fish(sample), None
    else:
        rows = _passes(sample)
        catch, effort = rows["catch"], rows.values.get("effort")
    if effort is None:
        sample.reading.note(Message("fitting.notes.equal_effort"))
        effort = np.ones(len(catch))
    return [fit_depletion(catch, effort, options.bootstrap)]


def closed_populations(sample: Sample) -> list[int]:
    """The columns that tell one depletion from another."""
    records, roles = sample.records, sample.roles
    if is_yearly(sample):
        return []
    varying = [c for c in range(len(records.header)) if len(records.levels(c).cells) > 1]
    labels = [c for c in varying if set(roles.of(c)) & {"species", "site", "year"}]
    columns = [c for c in labels if roles.is_label(c) or _holds_text(sample, c)]
    if sample.has("pass") and not sample.has("length"):
        others = [c for c in varying if set(roles.of(c)) <= {*GROUPING, "date", "month"}]
        passes = roles.claim("pass").column
        for column in sorted(others, key=lambda c: not _holds_text(sample, c)):
            if _kinds(sample, [passes, *columns, column]) > _kinds(sample, [passes, *columns]):
                columns.append(column)
    elif not sample.has("pass"):
        # With no pass numbers, a label that comes in runs is the site, whatever its name.
        texts = [c for c in varying if not roles.of(c) and _holds_text(sample, c)]
        columns += [c for c in texts if _comes_in_runs(records.levels(c).of_row)]
    return columns


def is_yearly(sample: Sample) -> bool:
    """Whether the rows are years, between which fish are born and die."""
    if not sample.has("year") or sample.has("pass"):
        return False
    year = sample.read("year", sample.roles.claims("year")[0].column)
    years = len(np.unique(year.values[~np.isnan(year.values)]))
    by_day = (sample.has("day") or sample.has("date")) and len(year.values) > 2 * years
    return years > 1 and not (by_day and years < FEWEST_YEARS)


def trend(sample: Sample, options: FitOptions) -> list[Fit]:
    year, why = sample.use("year"), Message("fitting.notes.survey_column")
    columns = _survey_columns(sample)
    effort = (
        sample.use("effort") if sample.has("effort") and not _are_rates(sample, columns) else None
    )
    series = []
    for column in columns:
        counts = sample.enter(sample.read("catch", column), column, "count", why)
        quantities = {"year": year, "count": counts} | ({"effort": effort} if effort else {})
        rows = sample.select(quantities, optional=["count", "effort"])
        # A blank may be a year with no survey, or a workbook's error, which is read as one.
        name = brief(sample.records.header[column])
        rows = rows.without(np.isnan(rows["count"]), Message("fitting.notes.no_count", column=name))
        if effort:
            rows = rows.without(np.isnan(rows["effort"]), Message("fitting.notes.no_effort"))
        series += [_by_year(part) for part in _surveys(rows) if len(part)]
    if not series:
        raise InputError(Message("fitting.errors.no_counts"))
    if effort:
        sample.reading.note(Message("fitting.notes.per_effort"))
    if len(columns) > 1:
        names = [brief(sample.records.header[column]) for column in columns]
        sample.reading.note(Message("fitting.notes.surveys", columns=names))
    survey = np.repeat(np.arange(len(series)), [len(years) for years, _ in series])
    years, index = np.concatenate(series, axis=1)
    return [fit_trend(years, index, survey)]


def _passes(sample: Sample) -> Selection:
    """In the order fished. Only the last passes may be incomplete."""
    role = "count" if sample.has("count") and not sample.has("catch") else "catch"
    others = [other for other in ("effort", "pass") if sample.has(other)]
    rows = sample.take(role, *others)
    order = sample.use("pass").values if sample.has("pass") else np.arange(len(sample.records.rows))
    skipped = ~np.isin(np.arange(len(order)), rows.places) & ~(
        order > order[rows.places].max(initial=-1)
    )
    if len(rows) and skipped.any():
        raise InputError(
            Message("fitting.errors.incomplete_pass", line=sample.records.lines[skipped][0])
        )
    rows = rows.having(catch=rows[role]).only(np.argsort(order[rows.places], kind="stable"))
    if "pass" in rows.values and not _in_sequence(rows["pass"]):
        raise InputError(Message("fitting.errors.pass_order", passes=rows["pass"][:12].tolist()))
    return rows


def _in_sequence(passes: Array) -> bool:
    return bool((np.diff(passes) == 1).all() and (passes[:1] <= 1).all())


def _passes_of_single_fish(sample: Sample) -> Array:
    rows = sample.take_counted("pass")
    passes = np.arange(1, min(rows["pass"].max(initial=0), 100) + 1)
    return np.array([rows["count"][rows["pass"] == number].sum() for number in passes])


def _kinds(sample: Sample, columns: list[int]) -> int:
    return len(set(zip(*map(sample.records.cells, columns), strict=True)))


def _holds_text(sample: Sample, column: int) -> bool:
    return not all(map(is_number, sample.roles.filled(column)))


def _comes_in_runs(labels: Array) -> bool:
    runs = np.count_nonzero(np.diff(labels)) + 1
    return bool(runs == labels.max() + 1 and np.bincount(labels).min() > 1)


def _survey_columns(sample: Sample) -> list[int]:
    roles, header = sample.roles, sample.records.header
    if asked := [roles.named[role] for role in ("catch", "count") if role in roles.named]:
        return asked
    if sample.has("catch", "effort"):
        return [claim.column for claim in roles.claims("catch")]
    columns = []
    for column, name in enumerate(header):
        found = set(roles.of(column))
        if "site" in found:
            found.discard("aside")  # Upper Creek is no upper bound
        counted = found <= {*COUNTED, *GROUPING} and not roles.is_label(column)
        numeric = any(map(is_number, roles.filled(column)))
        if counted and numeric and not set(words(name)) <= NUMBERING:
            columns.append(column)
    columns = [column for column in columns if column != roles.claim("year").column]
    return [column for column in columns if "total" in roles.of(column)] or columns


def _are_rates(sample: Sample, columns: list[int]) -> bool:
    return any(RATES & set(words(sample.records.header[column])) for column in columns)


def _surveys(rows: Selection) -> list[Selection]:
    """Where a year has several rows, each site or gear is a survey with a level of its own."""
    sample = rows.sample
    if len(np.unique(rows["year"])) == len(rows):
        return [rows]
    columns = [
        column
        for column in range(len(sample.records.header))
        if set(sample.roles.of(column)) <= {"site", "gear", "sex"}
        and (sample.roles.is_label(column) or _holds_text(sample, column))
        and 1 < len(sample.records.levels(column).cells) <= min(MOST_SURVEYS, len(rows) / 2)
    ]
    if not columns:
        return [rows]
    names = [brief(sample.records.header[column]) for column in columns]
    sample.reading.note(Message("fitting.warnings.surveys_by", columns=names))
    labels = [sample.records.levels(column).of_row[rows.places] for column in columns]
    kinds, survey = np.unique(np.column_stack(labels), axis=0, return_inverse=True)
    return [rows.only(survey.ravel() == number) for number in range(len(kinds))]


def _by_year(rows: Selection) -> tuple[Array, Array]:
    """The catch for each unit of effort. With no effort given, each row is one unit."""
    years, which = np.unique(rows["year"], return_inverse=True)
    if len(years) < len(rows):
        rows.sample.reading.note(Message("fitting.notes.years_averaged"))
    return years, np.bincount(which, rows["count"]) / np.bincount(which, rows.values.get("effort"))
