"""Tables that are spread sideways or downwards, brought to one row for each observation."""

import re
from collections import defaultdict
from itertools import pairwise

import numpy as np

from rpa.core.errors import InputError, brief
from rpa.data.dates import Calendar
from rpa.data.numbers import MISSING
from rpa.data.quantities import CellReader
from rpa.data.records import Records
from rpa.data.roles import GROUPING, Roles
from rpa.data.vocabulary import words
from rpa.schema.data_files import Directions
from rpa.wording import Message

PASS_WORDS = {"pass", "passage", "passe", "p", "run", "catch", "c", "removal", "haul", "sweep"}
PASS_WORDS |= {"st", "nd", "rd", "th"}
LOWER, UPPER = {"lower", "min", "from", "inf"}, {"upper", "max", "to", "sup"}
EFFORT_WORDS = {"effort", "seconds", "sec", "time", "duration"}
ORDINALS = {"first": "1", "second": "2", "third": "3", "fourth": "4", "fifth": "5"}
FEWEST_BINS, FEWEST_AGES = 5, 3


def reshaped(roles: Roles, directions: Directions) -> Records | None:
    """The records in the usual shape, or None if they have it already."""
    return (
        _from_measurements(roles)
        or _from_passes(roles)
        or _from_class_limits(roles)
        or _from_age_length_table(roles, directions)
        or _from_length_counts(roles, directions)
        or _from_tag_histories(roles)
    )


def stacked(records: Records, columns: dict[str, dict[str, int]], key: str) -> Records:
    """One row for each of the `columns`' labels, which go under `key`, with its named cells."""
    names = list(next(iter(columns.values())))
    moved = {column for parts in columns.values() for column in parts.values()}
    kept = [column for column in range(len(records.header)) if column not in moved]
    cells = [records.cells(column) for column in range(len(records.header))]
    rows = [
        (line, [*(cells[c][at] for c in kept), label, *(cells[parts[n]][at] for n in names)])
        for at, line in enumerate(records.lines.tolist())
        for label, parts in columns.items()
    ]
    return records.rebuilt([*(records.header[column] for column in kept), key, *names], rows)


def _from_passes(roles: Roles) -> Records | None:
    """One row for each site, with a column for each pass."""
    records, catches, efforts = roles.records, {}, {}
    for column, header in enumerate(records.header):
        parts = [ORDINALS.get(part, part) for part in words(header)]
        numbers = [part for part in parts if part.isdecimal()]
        if len(numbers) == 1 and (EFFORT_WORDS & set(parts) or parts[0] == "e"):
            efforts[int(numbers[0])] = column
        elif len(numbers) == 1 and PASS_WORDS & set(parts):
            catches[int(numbers[0])] = column
    numbered = len(catches) > 1 and sorted(catches) == list(range(1, len(catches) + 1))
    if not numbered or roles.claims("age") or roles.claims("length") or "catch" in roles.asked:
        return None
    columns = {str(number): {"catch": catches[number]} for number in sorted(catches)}
    if efforts.keys() == catches.keys():
        for number, column in efforts.items():
            columns[str(number)]["effort"] = column
    names = [brief(records.header[column]) for column in catches.values()]
    note = Message("reading.notes.wide_passes", file=records.grid.file, columns=names)
    return stacked(records, columns, "pass").noting(note)


def _from_class_limits(roles: Roles) -> Records | None:
    """A column for each end of a class of length, beside one of counts."""
    records, ends = roles.records, []
    for signs in (LOWER, UPPER):
        found = [c for c, header in enumerate(records.header) if signs & set(words(header))]
        if len(found) != 1 or not roles.claims("count") or "length" in roles.asked:
            return None
        ends.append(found[0])
    names = {" ".join(w for w in words(records.header[c]) if w not in LOWER | UPPER) for c in ends}
    name = names.pop() or "length"
    if names or not roles.vocabulary.match(name, "length") or roles.claims("year"):
        return None
    kept = [column for column in range(len(records.header)) if column not in ends]
    if any(claim.column in kept for claim in roles.claims("length")):
        return None
    classes = map("-".join, zip(*map(records.cells, ends), strict=True))
    cells = zip(classes, *map(records.cells, kept), strict=True)
    rows = list(zip(records.lines.tolist(), map(list, cells), strict=True))
    return records.rebuilt([name, *(records.header[column] for column in kept)], rows)


def _from_age_length_table(roles: Roles, directions: Directions) -> Records | None:
    """One row for each class of length, with a column of counts for each age."""
    records = roles.records
    ages = {
        found[0]: {"count": column}
        for column, header in enumerate(records.header)
        if "age" in roles.of(column) and (found := re.search(r"\d+\+?", header))
    }
    if len(ages) < FEWEST_AGES or len(roles.claims("length")) != 1 or "age" in roles.asked:
        return None
    lengths = CellReader(roles, roles.claim("length").column, "length", directions).read()
    if not _are_classes(lengths.values):  # and so they are several readings of each fish's age
        return None
    names = [brief(records.header[parts["count"]]) for parts in ages.values()]
    note = Message("reading.notes.wide_ages", file=records.grid.file, columns=names[:30])
    return stacked(records, ages, "age").noting(note)


def _from_length_counts(roles: Roles, directions: Directions) -> Records | None:
    """One row for each class of length, with a column of counts for each date or place."""
    records = roles.records
    if len(roles.claims("length")) != 1 or "count" in roles.asked:
        return None
    if any(map(roles.claims, ("age", "weight", "fecundity", "mature"))):
        return None
    length = roles.claim("length").column
    counts = [
        column
        for column in range(len(records.header))
        if column != length
        and set(roles.of(column)) <= {"count", "catch", *GROUPING, "month"}
        and not roles.is_label(column)
        and _holds_counts(roles.filled(column))
    ]
    if not counts or [claim.column for claim in roles.claims("count")] == counts[:1] == counts:
        return None
    if not _are_classes(CellReader(roles, length, "length", directions).read().values):
        return None
    names = [brief(records.header[column]) for column in counts]
    # A blank or a dash is no fish, unless the table writes its zeros.
    no_fish = () if any("0" in roles.filled(column) for column in counts) else ("", *".-–—")
    rows = [
        (line, [size, count])
        for column in counts
        for line, size, count in zip(
            records.lines.tolist(), records.cells(length), records.cells(column), strict=True
        )
        if count not in no_fish
    ]
    note = Message("reading.notes.wide_counts", file=records.grid.file, columns=names[:30])
    return records.rebuilt([records.header[length], "count"], rows).noting(note)


def _holds_counts(cells: list[str]) -> bool:
    """A few words, spreadsheet errors or negative codes among them are dropped later, and told."""
    amounts = [cell for cell in cells if cell[0].isdigit()]
    whole = all(re.fullmatch(r"\d[\d ,]*(\.0+)?", cell) for cell in amounts)
    return whole and len(amounts) > len(cells) / 2


def _are_classes(lengths: np.ndarray) -> bool:
    """Whether the lengths rise in even steps, as no list of single fish does."""
    steps = np.diff(lengths[~np.isnan(lengths)])
    if len(steps) < FEWEST_BINS - 1 or not ((steps > 0).all() or (steps < 0).all()):
        return False
    return bool(np.isclose(steps, np.median(steps)).mean() >= 0.7)


def _from_measurements(roles: Roles) -> Records | None:
    """One row for each measurement of a fish, as in Darwin Core."""
    records, names = roles.records, roles.layout.measurements
    places = {words(header): column for column, header in enumerate(records.header)}
    if not names or not {words(names.fish), words(names.name), words(names.value)} <= set(places):
        return None
    fish, name, value = (places[words(each)] for each in (names.fish, names.name, names.value))
    unit = places.get(words(names.unit))
    # Any other column that describes the measurement has no place in a row for the whole fish.
    own = [c for c, h in enumerate(records.header) if words(h)[:1] == words(names.name)[:1]]
    kept = [c for c in range(len(records.header)) if c not in (*own, name, value, unit)]
    cells = [records.cells(column) for column in range(len(records.header))]
    firsts: dict[str, int] = {}
    measured: dict[str, dict[str, str]] = defaultdict(dict)
    for at, identity in enumerate(cells[fish]):
        firsts.setdefault(identity, at)
        written = cells[value][at]
        if unit is not None and cells[unit][at].lower() in roles.vocabulary.unit_words:
            written = f"{written} {cells[unit][at]}"
        if measured[cells[name][at]].setdefault(identity, written) != written:
            values = {"fish": brief(identity), "name": brief(cells[name][at])}
            place = records.grid.place(records.rows[at])
            raise InputError(Message("reading.errors.measured_twice", **values), place=place)
    rows = [
        (
            int(records.lines[at]),
            [
                *(cells[c][at] for c in kept),
                *(each.get(identity, "") for each in measured.values()),
            ],
        )
        for identity, at in firsts.items()
    ]
    note = Message("reading.notes.measurements", file=records.grid.file, column=names.fish)
    return records.rebuilt([*(records.header[c] for c in kept), *measured], rows).noting(note)


def _from_tag_histories(roles: Roles) -> Records | None:
    """One row for each time that a tagged fish was caught."""
    if roles.claims("age") or any(len(roles.claims(r)) != 1 for r in ("tag", "date", "length")):
        return None
    records = roles.records
    tag, date, length = (roles.claim(role).column for role in ("tag", "date", "length"))
    tags, dates, lengths = map(records.cells, (tag, date, length))
    histories = defaultdict(list)
    for at, cells in enumerate(zip(tags, dates, lengths, strict=True)):
        if not {cell.casefold() for cell in cells} & MISSING:
            histories[tags[at]].append(at)
    repeated = [history for history in histories.values() if len(history) > 1]
    # Where fish were also weighed, or few came back, the file is a survey first of all.
    if len(repeated) < 3 or any(map(roles.claims, ("weight", "fecundity", "mature"))):
        return None
    calendar = Calendar(dates)
    kept = [c for c in range(len(records.header)) if set(roles.of(c)) & {"species", "sex", "site"}]
    labels, rows = [records.cells(column) for column in kept], []
    for history in repeated:
        days = {at: calendar.date(dates[at]).toordinal() for at in history}
        for before, after in pairwise(sorted(history, key=days.__getitem__)):
            pair = [lengths[before], lengths[after], str(days[after] - days[before])]
            rows.append((int(records.lines[after]), [*(cells[after] for cells in labels), *pair]))
    sizes = [f"{when} {records.header[length]}" for when in ("release", "recapture")]
    header = [*(records.header[column] for column in kept), *sizes, "days at large"]
    note = Message("reading.notes.tag_histories", file=records.grid.file, count=len(rows))
    return records.rebuilt(header, rows).noting(note)
