"""The simulated data files that the trials name."""

import numpy as np
import openpyxl
import pytest
from support import csv_text, write


def survey(seed):
    random = np.random.default_rng(seed)
    age = np.repeat([1, 2, 3, 4, 5], [70, 38, 16, 9, 3])
    length = (120 - 115 * np.exp(-0.6 * age) + random.normal(0, 5, len(age))).round(1)
    scatter = random.lognormal(0, 0.1, (2, len(age)))
    return {
        "age": age,
        "length": length,
        "second_reading": length + 1,
        "weight": (1e-5 * length**3 * scatter[0]).round(2),
        "eggs": (3e-4 * length**3 * scatter[1]).round(),
        "mature": (length + random.logistic(0, 10, len(age)) > 70).astype(int),
        "date": ["2020-07-01"] * len(age),
        "côté": ["nord"] * len(age),
    }


def workbook(name, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, columns in sheets.items():
        sheet = book.create_sheet(title)
        for row in [list(columns), *zip(*columns.values(), strict=True)]:
            sheet.append(row)
    book.save(name)


@pytest.fixture
def field_files(here):
    fish, other = survey(1), survey(2)
    sizes = {name: fish[name] for name in ("length", "weight")}
    write("fish.csv", csv_text(**fish).encode("cp1252"))
    write("other.csv", csv_text(**{name: values[3:] for name, values in other.items()}))
    write("layout.yaml", "layouts: {Ours: {columns: {length: [second_reading], age: [age]}}}\n")
    stage = np.where(fish["mature"], ["ripe", "ripe", "ripe", "resting"] * 34, "green")
    stage[0] = "unsure"
    write(
        "coded.csv", csv_text(length=fish["length"], maturity=stage, sex=list("HHXHX" * 28)[:136])
    )
    write("mixed.csv", csv_text(**sizes, species=["ruffe", "perch"] * 68))
    marks = [f"{grams:.3f}" for grams in fish["weight"]]
    write("marks.csv", csv_text(length=fish["length"].round().astype(int), weight=marks))
    coded = sizes | {"weight": np.r_[999, fish["weight"][1:]]}
    workbook("book.xlsx", spring=coded, fall={name: other[name] for name in sizes})
    write("counts.csv", csv_text(year=range(2001, 2009), count=[90, 84, 88, 70, 75, 61, 66, 52]))
    write(
        "recruits.csv", csv_text(stock=[1e3, 2e3, 4e3, 8e3, 16e3], recruits=[42, 69, 110, 160, 190])
    )
    write("doses.csv", "dose (°C);response\n0;1\n9.000;0\n".encode("cp1252"))
    write("other_doses.csv", "dose,response\n0,1\n9,0.2\n")
    mild, harsh = ({"dose": [0, 9], "response": [1, end]} for end in (0.8, 0.2))
    workbook("doses.xlsx", mild=mild, harsh=harsh)
