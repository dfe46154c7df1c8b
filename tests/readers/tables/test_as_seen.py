"""One invented grid, dressed as people dress their sheets, gives one margin in every format."""

import io
import struct
from datetime import datetime

import pytest
import xlsxwriter
from pytest import approx

from cdmcheck.common.errors import InputError
from cdmcheck.emissions.tool07.plants import read_plants
from helpers.office import convert

HEADER = ["Plant", "Fuel", "Net generation (MWh)", "CO2 (t)", "Commissioned", "In BM"]
ROWS = [
    ["Alder", "coal", 1_250_300, 1_190_400, datetime(2004, 5, 1), "no"],
    ["Birch", "gas", 600_000, 241_700, datetime(2015, 3, 22), "yes"],
    ["Cedar", "gas", 410_250, 170_900, datetime(2019, 1, 1), "yes"],
]
PLAIN = [(name, mwh, co2, day.date(), word == "yes") for name, _, mwh, co2, day, word in ROWS]


class Desk:
    def __init__(self, **options):
        self.content = io.BytesIO()
        self.book = xlsxwriter.Workbook(self.content, {"in_memory": True, "default_date_format": "d-mmm-yy", **options})
        self.sheet = self.book.add_worksheet("Plants")
        self.sheet.write("A1", "An invented grid")
        # The header is in row 3, and the plants in rows 4 to 6.
        for number, row in enumerate((HEADER, *ROWS), 2):
            self.sheet.write_row(number, 0, row)

    def put(self, cell, value, number_format="General"):
        self.sheet.write(cell, value, self.book.add_format({"num_format": number_format}))

    def mark(self, cell, text, mark, *rest):
        self.sheet.write_rich_string(cell, text, self.book.add_format({"font_script": 1}), mark, *rest)

    def merge(self, cells, value):
        self.sheet.merge_range(cells, value, self.book.add_format())

    def saved(self):
        self.book.close()
        return self.content.getvalue()


def totalled(label):
    return lambda desk: desk.sheet.write_row("A7", [label, None, 2_260_550, 1_603_000])


def two_rows_of_header(desk):
    for column, text in zip("ABEF", ("Plant", "Fuel", "Commissioned", "In BM"), strict=True):
        desk.merge(f"{column}2:{column}3", text)
    desk.sheet.write_row("C2", ["Net generation", "CO2"])
    desk.sheet.write_row("C3", ["MWh", "t"])


def marked(desk):
    desk.mark("C5", "600000", "1")
    desk.mark("D5", "241700", "2,3")
    desk.mark("A5", "Birch", "a")
    desk.mark("C3", "Net generation", "4", " (MWh)")
    desk.put("A8", "¹ Estimated, since the meter was out in May")


DRESSES = {
    "merged answer": lambda desk: desk.merge("F5:F6", "yes"),
    "merged fuel": lambda desk: desk.merge("B5:B6", "gas"),
    "merged header": two_rows_of_header,
    "banner": lambda desk: desk.merge("A8:F8", "Units under construction are left out"),
    "unit in format": lambda desk: desk.put("C5", 600, '#,##0" GWh"'),
    "escaped unit": lambda desk: desk.put("D5", 241.7, r"0.0\ \k\t"),
    "unit in sections": lambda desk: desk.put("D5", 241.7, '#,##0.0 "kt";[Red]-#,##0.0 "kt";"-"'),
    "unit after General": lambda desk: desk.put("C5", 600, 'General" MU"'),
    "shown in a larger unit": lambda desk: desk.put("C5", 600_000, '#,##0,"GWh"'),
    "shown in thousands": lambda desk: desk.put("C5", 600_000_000, "#,##0,"),
    "divided before the point": lambda desk: desk.put("C5", 600_000, '#,##0,.0" GWh"'),
    "mark in format": lambda desk: desk.put("C5", 600_000, '0"¹"'),
    "shown in short": lambda desk: desk.put("C4", 1_250_300, '0.0,,"M"'),
    "scale in format": lambda desk: desk.put("C5", 0.6, '0.0" million"'),
    "Chinese scale": lambda desk: desk.put("C5", 60, '0"万"'),
    "accounting": lambda desk: desk.put("C5", 600_000, '_(* #,##0_);_(* (#,##0);_(* "-"_);_(@_)'),
    "footnote marks": marked,
    "typed marks": lambda desk: desk.sheet.write_row("C5", ["600000²", "241700*"]),
    "bare year": lambda desk: desk.put("E6", 2019, "dd/mm/yyyy"),
    "full width": lambda desk: desk.sheet.write_row("C5", ["６００，０００．０", "\u200e241\u202f700\u200b"]),
    "grouped text": lambda desk: desk.sheet.write_row("C5", ["600,000", "241,700.0"]),
    "formula": lambda desk: desk.sheet.write_formula("C5", "=600*1000", None, 600_000),
    "empty formula": lambda desk: desk.sheet.write_formula("G5", '=IF(C5>0,"","idle")', None, ""),
    "total": totalled("Total (A+B+C)"),
    "total in German": totalled("Zwischensumme Nord"),
    "total in Chinese": totalled("合 计"),
    "total by its sum": totalled("Northern Region"),
    "total with no label": totalled(None),
    "hidden row": lambda desk: desk.sheet.set_row(4, None, None, {"hidden": True}),
}
FROM_1904 = {
    "1904 dates": lambda desk: None,
    "1904 day number": lambda desk: desk.put("E5", 40623),
    "1904 bare year": lambda desk: desk.put("E6", 2019, "yyyy-mm-dd"),
}
NOTES = {
    "hidden row": "Hidden or filtered out, but counted: row 5",
    "bare year": "E6 holds a bare year",
    "shown in thousands": "C5 holds 600000000, but its format shows 600000.",
}


def dressed(name):
    desk = Desk(date_1904=name in FROM_1904)
    (DRESSES | FROM_1904)[name](desk)
    return desk.saved()


@pytest.fixture(
    scope="module",
    params=["as written", *(pytest.param(to, marks=pytest.mark.office) for to in ("xlsx", "xls", "ods"))],
)
def files(request, tmp_path_factory):
    written = {f"{name}.xlsx": dressed(name) for name in DRESSES | FROM_1904}
    return written if request.param == "as written" else convert(written, request.param, tmp_path_factory.mktemp("in"))


def read(content):
    plants = read_plants(content, "plants")
    rows = [(row.name, row.generation, row.emissions, row.commissioned, row.in_build_margin) for row in plants.rows]
    return rows, " ".join(plants.notes)


@pytest.mark.parametrize("name", DRESSES | FROM_1904)
def test_a_dressed_sheet_reads_as_the_plain_one(files, name):
    rows, notes = read(files[f"{name}.xlsx"])
    assert rows == PLAIN
    assert NOTES.get(name, "Left out as totals" * name.startswith("total")) in notes


def test_a_figure_merged_over_unlike_plants_is_refused():
    desk = Desk()
    desk.merge("D4:D5", 1_432_100)
    with pytest.raises(InputError, match=r"D5.*merged cell"):
        read(desk.saved())


@pytest.mark.parametrize("formula", ["=600*1000", "=C6+189750", "=VLOOKUP(1,H1:I2,2)"])
@pytest.mark.parametrize("another_is_calculated", [False, True])
def test_a_formula_saved_as_zero_is_refused(formula, another_is_calculated):
    desk = Desk()
    desk.sheet.write_formula("D5", formula)
    if another_is_calculated:
        desk.sheet.write_formula("H9", "=1+1", None, 2)
    with pytest.raises(InputError, match=r"D5.*without its result"):
        read(desk.saved())


@pytest.mark.office
def test_a_formula_saved_as_zero_in_an_xls_file(tmp_path):
    (content,) = convert({"in.xlsx": dressed("formula")}, "xls", tmp_path).values()
    result = struct.pack("<d", 600_000)
    assert content.count(result) == 1
    with pytest.raises(InputError, match=r"C5.*without its result"):
        read(content.replace(result, bytes(8)))


@pytest.mark.parametrize(("value", "number_format"), [(0.385, "0.0%"), (38.5, '0.0"%"'), (38.5, r"0.0\%")])
def test_a_percent_sign_in_a_format(value, number_format):
    desk = Desk()
    desk.sheet.write_row("G3", ["Efficiency", "Emission factor (tCO2/TJ)"])
    desk.sheet.write_blank("D5", None, desk.book.add_format())
    desk.put("G5", value, number_format)
    desk.put("H5", 56)
    assert read(desk.saved())[0][1][2] == approx(600_000 * 3.6 / 0.385 * 0.056)
