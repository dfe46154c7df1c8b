"""A case's own workbook, and the tables that it names, are read as their owner sees them too."""

import io
from datetime import date

import openpyxl
import pytest
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from cdmcheck import InputError, evaluate, load_case
from cdmcheck.emissions.am0088.log import load_log
from helpers.spreadsheets import CaseBook, workbook


@pytest.fixture
def book(cli, tmp_path):
    cli("init", "AM0115", "--example", "-o", tmp_path / "case.xlsx")
    return CaseBook(tmp_path / "case.xlsx")


def merge_down(book, sheet, heading, records):
    column = book.column(sheet, heading)
    book.book[sheet].merge_cells(None, CaseBook.FIRST, column, CaseBook.FIRST + records - 1, column)


def test_formats_marks_and_merged_cells_in_the_form(book):
    book.fill("Years", 0, {"LNG produced": 61, "COG used": "１９０，０００，０００", "Pipeline hours": "6900¹"})
    book.cell("Years", "LNG produced").number_format = '0" kt"'
    merge_down(book, "Years", "Methane in LNG", 3)
    rows = load_case(book.save())["years"].rows
    assert [rows[0][key].value for key in ("lng_produced", "cog_used", "pipeline_hours")] == [61_000, 190e6, 6900]
    assert {row["methane_in_lng"].value for row in rows} == {0.976}


def test_a_day_number_in_a_form_of_1904(book):
    book.book.epoch = CALENDAR_MAC_1904
    cell = book.answer("Project", "project.start_date")
    cell.value, cell.number_format = 40623, "General"
    assert load_case(book.save())["project"]["start_date"].value == date(2015, 3, 22)


def test_a_bare_year_is_no_day_of_1905(book):
    book.answer("Project", "project.start_date").value = 2015
    with pytest.raises(InputError, match=r"start_date.*2015"):
        load_case(book.save())


def with_years(folder, content):
    (folder / "years.xlsx").write_bytes(content)
    (folder / "case.yaml").write_text("methodology: AM0115\nyears: {file: years.xlsx}\n", encoding="utf-8")
    return load_case(folder / "case.yaml")


YEARS = [
    ["year", "lng_produced [t]", "methane_in_lng", "fuel_used.diesel [t]"],
    [(2017, "dd/mm/yyyy"), (61, '0" kt"'), (97.6, '0.0"%"'), "–"],
    [2018, "84,000*", (0.981, "0.0%"), 110],
]


def changed(rows, change):
    book, content = openpyxl.load_workbook(io.BytesIO(workbook(Years=rows))), io.BytesIO()
    change(book.active)
    book.save(content)
    return content.getvalue()


def test_a_table_of_years_beside_the_case(tmp_path):
    rows = [*YEARS, ["Всего", 145_000, None, 110], ["* provisional"]]
    case = with_years(tmp_path, changed(rows, lambda sheet: setattr(sheet.row_dimensions[3], "hidden", True)))
    found = [(str(row.period), row["lng_produced"].value, row["methane_in_lng"].value) for row in case["years"]]
    assert found == [("2017", 61_000, 0.976), ("2018", 84_000, 0.981)]
    notes = " ".join(evaluate(case).notes)
    assert "Hidden or filtered out, but counted: row 3" in notes and "Left out as totals: row 4" in notes


def test_a_quantity_merged_over_years_may_be_their_sum(tmp_path, book):
    with pytest.raises(InputError, match=r"B3.*merged cell"):
        with_years(tmp_path, changed(YEARS, lambda sheet: sheet.merge_cells("B2:B3")))
    merge_down(book, "Years", "LNG produced", 2)
    with pytest.raises(InputError, match=r"Years!.8.*merged cell"):
        load_case(book.save())


def test_an_hourly_log_with_a_merged_day_and_its_total():
    header = ["date", "hour", "lng [t]", "enthalpy_in [GJ/t]", "enthalpy_out [GJ/t]"]
    rows = [[date(2013, 1, 1), 1, 54.25, 0.04, 0.5], [None, 2, 55.5, 0.04, 0.5]]
    rows += [[None, 3, 50, 0.04, 0.5], ["Päivä yhteensä", None, 159.75]]
    log = load_log(changed([header, *rows], lambda sheet: sheet.merge_cells("A2:A4")), "log.xlsx")
    assert list(log.figures[:, 0]) == [54.25, 55.5, 50]
    assert log.notes == ("log.xlsx: Left out as totals: row 5.",)
