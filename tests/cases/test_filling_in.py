"""A workbook in the hands of someone who never sees YAML."""

from datetime import date

import pytest

from cdmcheck import InputError, evaluate, load_case
from cdmcheck.fields.entries import Spread
from helpers.spreadsheets import CaseBook, workbook


@pytest.fixture
def blank(cli, tmp_path):
    cli("init", "AM0115", "-o", tmp_path / "case.xlsx")
    return CaseBook(tmp_path / "case.xlsx")


@pytest.fixture
def example(cli, tmp_path):
    cli("init", "AM0115", "--example", "-o", tmp_path / "case.xlsx")
    return CaseBook(tmp_path / "case.xlsx")


def test_a_blank_workbook_asks_with_help_and_drop_downs(blank):
    assert "site_visit" in blank.answer("Facts", "facts.surplus_cog_was_flared_or_vented", "Reference and help").value
    answer = blank.answer("Facts", "facts.carbon_feeding").coordinate
    assert [rule.formula1 for rule in blank.book["Facts"].data_validations.dataValidation if answer in rule] == [
        '"Yes,No"'
    ]
    assert [blank.cell("Alternatives", "Name", record).value for record in range(3)] == ["T1", "T2", "T3"]
    assert evaluate(load_case(blank.path)).verdict == "undetermined"


def test_answers_typed_into_a_blank_workbook(blank):
    blank.answer("Project", "project.start_date").value = date(2015, 3, 1)
    blank.answer("Facts", "facts.carbon_feeding").value = "No"
    blank.answer("Facts", "facts.carbon_feeding", "Evidence").value = "study"
    blank.fill("Evidence", 0, {"Name": "Study", "Kind": "Feasibility study"})
    blank.fill("Alternatives", 0, {"Legal": "Yes", "Barriers": "none"})
    blank.fill("Barriers", 3, {"Alternative": "t3", "Kind": "technological"})
    blank.fill("Options", 0, {"Scenarios": "T1"})
    blank.name_spare_column("Cash flows", "2017-2036")
    blank.fill("Cash flows", 0, {"Option": "T1", "Name": "Sales", "Kind": "revenue", "2017-2036": 200})
    blank.name_spare_column("Years", "diesel")
    blank.book["Years"].cell(CaseBook.UNITS, blank.column("Years", "LNG produced"), "kt")
    blank.fill("Years", 0, {"Year": 2017, "LNG produced": 61, "diesel": 140})
    blank.fill("Years", 40, {"Year": "2018-2019", "LNG produced": "84000 t"})
    case = load_case(blank.save())
    assert case["project"]["start_date"].value == date(2015, 3, 1)
    assert (case["facts"]["carbon_feeding"].value, case["facts"]["carbon_feeding"].evidence) == (False, ("Study",))
    barriers = [case["alternatives"][name]["barriers"] for name in ("T1", "T2", "T3")]
    assert [(each.given, len(each)) for each in barriers] == [(True, 0), (False, 0), (True, 1)]
    assert case["investment"]["options"].rows[0]["lines"].rows[0]["amounts"]["2017-2036"].value == 200
    years = [(row["lng_produced"].value, row["fuel_used"].members["diesel"].value) for row in case["years"]]
    assert years == [(61_000, 140), (84_000, None), (84_000, None)]


def test_inserted_columns_moved_sheets_and_notes(example):
    example.insert_column("Years", "diesel", "fuel_oil")
    for heading in ("High", "Low"):
        example.insert_column("Years", "LNG produced", heading)
    example.insert_column("Years", "Year", "Notes")
    example.fill("Years", 0, {"fuel_oil": 5, "Low": 60_000, "High": 62_000, "Notes": "checked"})
    example.book.move_sheet("Cash flows", -8)
    example.book["Fuels"].title = "My fuels"
    example.book.create_sheet("Scratch")["A1"] = "#DIV/0!"
    case = load_case(example.save())
    first = case["years"].rows[0]
    assert (first["fuel_used"]["fuel_oil"].value, first["lng_produced"].spread) == (5, Spread("triangular", 60e3, 62e3))
    assert len(case["investment"]["options"].rows[0]["lines"]) == 9


def test_a_table_in_a_file_beside_the_workbook(blank):
    blank.answer("Site data", "years").value = "years.csv"
    (blank.path.parent / "years.csv").write_text("year,lng_produced\n2017,5", encoding="utf-8")
    assert load_case(blank.save())["years"].rows[0]["lng_produced"].value == 5


@pytest.mark.slow
@pytest.mark.parametrize(
    ("sheet", "record", "cells", "cause"),
    [
        ("Years", 1, {"LNG produced": "84 MT"}, r"case\.xlsx:Years!B8: years\[1\]\.lng_produced: .*ambiguous"),
        ("Years", 0, {"LNG produced": "#REF!"}, "Years!B7: .*#REF!"),
        ("Years", 0, {"LNG produced": "=1+1"}, "Years!B7: .*without its result"),
        ("Years", 0, {None: 5}, "no name or year"),
        ("Coke plants history", 0, {"Coke plant": "Battery Nort"}, "Coke plants history!A7: .*Did you mean"),
        ("Coke plants history", 0, {"Coke plant": None}, "needs its coke plant"),
        ("Evidence", 1, {"Name": "Feasibility"}, "Evidence!A8: .*repeated"),
        ("Barriers", 0, {"Alternative": "T1"}, "Barriers!B7: .*contradicts Alternatives!"),
    ],
)
def test_a_mistake_is_reported_with_its_sheet_and_cell(example, sheet, record, cells, cause):
    example.fill(sheet, record, cells)
    with pytest.raises(InputError, match=cause):
        load_case(example.save())


def test_figures_in_an_unknown_column_are_not_dropped_silently(example):
    example.insert_column("Years", "Year", "Steam")
    example.fill("Years", 0, {"Steam": 5})
    with pytest.raises(InputError, match="Years!B7: This column is not part of the case"):
        load_case(example.save())


def test_a_sheet_that_has_lost_its_keys_is_not_skipped(example):
    example.book["Years"].delete_rows(CaseBook.FIRST - 1)
    with pytest.raises(InputError, match="'Years' has lost"):
        load_case(example.save())


@pytest.mark.parametrize(("cell", "cause"), [("sites", "not a case"), ("cdm2:years", "Upgrade")])
def test_a_workbook_of_another_kind(tmp_path, cell, cause):
    (tmp_path / "other.xlsx").write_bytes(workbook(Data=[[cell]]))
    with pytest.raises(InputError, match=cause):
        load_case(tmp_path / "other.xlsx")
