"""What the calculation workbook holds, short of recalculating it."""

import pytest

import cdmcheck
from cdmcheck.common.errors import InputError
from cdmcheck.reports.formats import render_report
from cdmcheck.reports.workbook import sheet as sheets
from helpers import office
from helpers.cash_flows import line, section
from helpers.scenarios import assess


def written(name, changes=None):
    return render_report(assess(name, changes), "xlsx")


@pytest.mark.parametrize("name", ["am0115", "am0081", "am0038-programme", "tool02"])
def test_only_inputs_are_typed_and_nothing_is_hidden(name):
    content = written(name)
    book, cached = office.formulas(content), office.values(content)
    for sheet in book:
        assert (sheet.sheet_state, sheet.protection.sheet) == ("visible", False)
        assert not any(one.hidden for one in (*sheet.row_dimensions.values(), *sheet.column_dimensions.values()))
        for cell in (cell for row in sheet.iter_rows() for cell in row if cell.value is not None):
            if cell.data_type == "f":
                assert cached[sheet.title][cell.coordinate].value is not None
                assert len(cell.value) < 700
            else:
                assert isinstance(cell.value, str) or sheet.title == "Inputs"
    for symbol, description, _, value, _, source, _ in book["Inputs"].iter_rows(min_row=4, values_only=True):
        assert value is None or all((symbol, description, source))


def test_an_input_has_its_unit_and_source():
    cells = office.input_cells(office.formulas(written("am0115")))
    rate, lng = cells["investment.discount_rate"], cells["years[1].lng_produced"]
    assert [rate.offset(column=step).value for step in range(3)] == [0.12, "%", "Feasibility study report [1]"]
    assert [lng.offset(column=step).value for step in range(-1, 2)] == ["2018-2019", 84000, "t"]


def test_a_formula_reads_like_its_equation():
    sheet = office.formulas(written("am0115"))["Emissions"]
    rows = {row[0].value: row[5] for row in sheet.iter_rows()}
    assert rows["BE_y"].value == f"={rows['FC_LNG,y'].coordinate}*{rows['w_CH4,y'].coordinate}*44/16"


def test_it_carries_the_version_and_hashes_and_says_what_stays_fixed(shown):
    assessment = assess("tool01")
    text = shown(render_report(assessment, "xlsx"), "xlsx")
    for part in (
        cdmcheck.__version__,
        assessment.ruleset.sha256,
        assessment.case.sha256,
        "do not recalculate: the verdict",
    ):
        assert part in text


def test_a_missing_input_is_an_empty_cell_and_its_results_are_not_known():
    book = office.values(written("am0115", {"years[0].lng_produced": None}))
    assert office.input_cells(book)["years[0].lng_produced"].value is None
    table = office.table_after(book["Summary"], "Emissions")
    assert table["2017"][0] == table["2017"][4] == table["Total"][4] == "not known"
    assert table["2017"][1] > 0


def test_what_a_programme_shares_has_one_cell():
    places = office.input_cells(office.formulas(written("am0038-programme")))
    assert [place for place in places if place.endswith("grid_emission_factor")] == ["electricity.grid_emission_factor"]
    own = written("am0038-programme", {"furnaces[1].electricity.grid_emission_factor": 0.9})
    places = office.input_cells(office.formulas(own))
    assert places["electricity.grid_emission_factor"].value == 1.02
    assert places["furnaces[1].electricity.grid_emission_factor"].value == 0.9


def with_costs(count):
    costs = [line("cost", {"1-20": 0.01 + n / 1e3}, f"Cost {n}") for n in range(count)]
    lines = line("investment", {0: 300}), line("revenue", {"1-20": 25}), *costs
    return {"investment": section(*lines, tax={"rate": "30 %", "depreciation_years": 10})}


def test_each_further_line_adds_the_same_few_rows():
    books = [office.formulas(written("tool01", with_costs(count))) for count in (10, 20, 30)]
    small, middle, large = (sum(sheet.max_row for sheet in book) for book in books)
    assert large - middle == middle - small < 10 * 30
    costs = next(row for row in books[2]["Cash flow"].iter_rows() if row[0].value == "All running costs")
    assert costs[3].value == f"=SUM(D{costs[3].row - 30}:D{costs[3].row - 1})"


def test_a_sheet_that_would_pass_the_last_row_is_refused(monkeypatch):
    monkeypatch.setattr(sheets, "LAST_ROW", 60)
    with pytest.raises(InputError, match="more than Excel's 60 rows"):
        written("tool01", with_costs(5))


def test_doubts_and_caveats_stand_under_the_verdict():
    assessment = assess("am0115", {"years[0].lng_produced": "60000 kt"})
    book = office.values(render_report(assessment, "xlsx"))
    top = " ".join(str(cell.value) for cell in book["Summary"]["A"][:10])
    assert assessment.caveats[0] in top
    assert assessment.doubts[0].message in top
    assert office.table_after(book["Summary"], "Emissions")["2017"][4] == "not known"
    assert office.table_after(book["Summary"], "Credits that are held up")["2017"][0] > 1e7
    findings = [str(cell.value) for cell in book["Findings"]["D"]]
    assert all(any(doubt.id in text for text in findings) for doubt in assessment.doubts)
