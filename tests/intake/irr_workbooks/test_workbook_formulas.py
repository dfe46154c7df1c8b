"""Series found from formulas."""

import io
import struct
from datetime import date
from pathlib import Path
from zipfile import ZipFile

import numpy_financial as npf
import openpyxl
import pytest

from cdmcheck.intake.irr_workbooks.cells import Cell
from cdmcheck.intake.irr_workbooks.checking import check_workbook
from cdmcheck.intake.irr_workbooks.formulas.xls_tokens import Links, decompile
from helpers.irr_workbooks import CREDITED, CREDITED_IRR, FLOWS, IRR, codes, message, ranges, review, workbook

NET = ["Net cash flow", *FLOWS]
NPV = sum(flow / 1.1**year for year, flow in enumerate(FLOWS))
# The example in Microsoft's description of XIRR, which gives 37.3362535 %.
DATED = [-10000, 2750, 4250, 3250, 2750]
DATES = [date(2008, 1, 1), date(2008, 3, 1), date(2008, 10, 30), date(2009, 2, 15), date(2009, 4, 1)]


@pytest.mark.parametrize(
    ("formula", "saved"),
    [
        ("=IRR(B1:J1)", IRR),
        ("=+irr( $B$1:$J$1 , 10% )", IRR),
        ("=IRR(B1:J1,)", IRR),
        ("=IRR(B1:AZ1)", IRR),
        ("=IRR(1:1)", IRR),
        ("=IRR(flows)", IRR),
        ("=IRR((B1,C1:J1))", IRR),
        ("=IRR(B1:INDEX(B1:Z1,9))", IRR),
        ("=IRR(OFFSET(A1,0,1,1,COUNT(B1:Z1)))", IRR),
        ('=IF(ISERROR(IRR(B1:J1)),"n/a",IRR(B1:J1))', IRR),
        ('=IFERROR(IRR(B1:J1),"-")', IRR),
        ("=IRR(B1:J1)*100", IRR * 100),
        ("=ROUND(100*IRR(B1:J1),2)", round(IRR * 100, 2)),
        ('=TEXT(IRR(B1:J1),"0.00%")', f"{IRR:.2%}"),
    ],
)
def test_ways_to_write_an_irr(formula, saved):
    result = review([NET, [], ["Result", (formula, saved)]], names={"flows": "=Sheet1!$B$1:$J$1"})
    (series,) = result["series"]
    assert (series["flows"], series["label"], series["found_by"]) == (FLOWS, "Net cash flow", "formula")
    assert series["irr"] == pytest.approx(IRR) and series["stated_irr"] == pytest.approx(IRR, abs=5e-5)
    assert result["findings"] == []


@pytest.mark.parametrize(
    ("sheet", "prefix"), [("现金流量表", "现金流量表"), ("Owner's (1)", "'Owner''s (1)'"), ("CF", "cf")]
)
def test_flows_on_another_sheet(sheet, prefix):
    result = review({"Summary": [["TIR", (f"=IRR({prefix}!B1:J1)", IRR)]], sheet: [NET]})
    (series,) = result["series"]
    assert (series["sheet"], series["range"], series["results"][0]["sheet"]) == (sheet, "B1:J1", "Summary")


def test_a_sheets_own_name_comes_before_the_workbooks():
    sheets = {"A": [NET], "B": [["Net", *CREDITED], [("=IRR(flows)", CREDITED_IRR)]]}
    assert review(sheets, {"flows": "=A!$B$1:$J$1", "B!flows": "=B!$B$1:$J$1"})["series"][0]["flows"] == CREDITED


def test_the_difference_of_two_rows():
    rows = [["Project", *(flow + 5 for flow in FLOWS)], ["Baseline", *[5] * 9], [("{=IRR(B1:J1-B2:J2)}", IRR)]]
    assert review(rows)["series"][0]["flows"] == FLOWS


def test_a_formula_that_goes_on_does_not_state_the_irr():
    result = review([NET, [], [("=IRR(B1:J1)-0.1", IRR - 0.1)]])
    assert result["series"][0]["stated_irr"] is None and result["findings"] == []


def test_xirr_uses_the_dates():
    (series,) = review([["Date", *DATES], ["Flow", *DATED], [("=XIRR(B2:H2,B1:H1)", 0.373362535)]])["series"]
    assert series["irr"] == pytest.approx(0.373362535) and series["dates"][1] == "2008-03-01"


def test_mirr_is_recomputed_and_not_taken_for_the_irr():
    modified = float(npf.mirr(FLOWS, 0.1, 0.06))
    result = review([NET, [], [("=MIRR(B1:J1,10%,0.06)", modified)]])
    (series,) = result["series"]
    assert series["stated_irr"] is None and series["results"][0]["computed"] == pytest.approx(modified)
    assert codes(result) == ["modified_irr"]


@pytest.mark.parametrize("formula", ["=B1+NPV(B2,C1:J1)", "=NPV(10%,C1:J1)-D2", "=NPV(B2,B1:J1)*(1+B2)"])
def test_npvs_that_leave_the_outlay_undiscounted(formula):
    result = review([NET, ["Rate", 0.1, "Investment", 1000], ["NPV", (formula, NPV)]])
    assert result["series"][0]["flows"] == FLOWS and result["findings"] == []


def test_an_npv_that_discounts_the_outlay():
    result = review([["Net", -1000, 500, 300, 800], ["NPV", ("=NPV(0.08,B1:E1)", 355.2304019 / 1.08)]])
    assert codes(result) == ["npv_timing"] and "355.23, not 328.92" in message(result, "npv_timing")


@pytest.mark.parametrize(("rate", "words"), [(10, "1,000 %"), (0.001, "divided by 100 twice"), (None, "empty")])
def test_a_discount_rate_of_the_wrong_size(rate, words):
    saved = float(npf.npv(rate or 0, FLOWS))
    assert words in message(review([NET, ["Rate", rate], ["NPV", ("=B1+NPV(B2,C1:J1)", saved)]]), "npv_rate")


def test_an_outlay_counted_twice():
    result = review([NET, ["NPV", ("=B1+NPV(0.1,B1:J1)", NPV / 1.1 - 1000)]])
    assert "counted twice" in message(result, "wrong_npv")


def test_saved_results_that_are_out_of_date():
    result = review([NET, ["IRR", ("=IRR(B1:J1)", 0.05)], ["NPV", ("=B1+NPV(0.1,C1:J1)", 7)]])
    assert codes(result) == ["wrong_irr", "wrong_npv"] and result["series"][0]["stated_irr"] == 0.05


def test_several_roots_are_all_given():
    result = review([["Net", -100, 230, -132], ["IRR", ("=IRR(B1:D1,0.3)", 0.2)]])
    assert result["series"][0]["irr_roots"] == pytest.approx([0.1, 0.2])
    assert result["series"][0]["irr"] == pytest.approx(0.2)
    assert "10 % and 20 %" in message(result, "several_roots")


def test_no_root():
    result = review([["Net", -100, -20, -30], ["IRR", ("=IRR(B1:D1)", "#NUM!")]])
    assert (result["series"][0]["irr"], result["series"][0]["stated_irr"], codes(result)) == (None, None, ["no_irr"])


@pytest.mark.parametrize(("gap", "true_irr"), [(None, "10 %"), ("-", "10 %"), ("110", "77.9")])
def test_a_cell_that_the_spreadsheet_skips_loses_a_year(gap, true_irr):
    result = review([["Net", -100, gap, 121], ["IRR", ("=IRR(B1:D1)", 0.21)]])
    assert result["series"][0]["flows"] == [-100, 121] and codes(result) == ["skipped_cells"]
    assert f"the IRR is {true_irr}" in message(result, "skipped_cells")


def test_a_range_that_stops_short():
    result = review([NET, [], ["IRR", ("=IRR(B1:H1)", float(npf.irr(FLOWS[:7])))]])
    assert "I1:J1" in message(result, "flows_left_out")


def test_a_total_or_a_row_number_beside_the_range_is_no_flow():
    rows = [[3, *FLOWS, sum(FLOWS)], [], [sum(FLOWS), *FLOWS], [], [("=IRR(B1:J1)", IRR), ("=IRR(B3:J3)", IRR)]]
    assert review(rows)["findings"] == []


def test_the_irr_of_a_running_total():
    totals = [sum(FLOWS[: year + 1]) for year in range(9)]
    result = review([NET, ["Total", *totals], ["IRR", ("=IRR(B2:J2)", float(npf.irr(totals)))]])
    assert codes(result) == ["cumulative_flows"]


def test_three_hundred_monthly_flows():
    payment = 1000 * 0.01 / (1 - 1.01**-300)
    result = review([[-1000], *[[payment]] * 300, [], [("=(1+IRR(A1:A301))^12-1", 1.01**12 - 1)]])
    assert result["series"][0]["irr"] == pytest.approx(1.01**12 - 1)


@pytest.mark.parametrize(
    "formula", ["=IRR([1]Other!B1:J1)", "=IRR(#REF!)", "=IRR(loop)", "=IRR(MMULT(B1:J1,1))", "=IRR()"]
)
def test_a_formula_that_cannot_be_followed(formula):
    result = review([["Costs", 1, 2, 3], [], ["IRR", (formula, 0.07)]], names={"loop": "=loop"})
    assert codes(result) == ["unread_formula", "no_series"]


def test_its_saved_result_still_finds_the_flows():
    result = review([NET, [], ["IRR", ('=IRR(INDIRECT("B1:J1"))', IRR)]])
    assert ranges(result) == ["B1:J1"] and result["findings"] == []


def test_a_workbook_that_was_never_calculated():
    book, content = openpyxl.Workbook(), io.BytesIO()
    for row in (["In", 0, 0, 150], ["Out", 100, 0, 29], ["Net", "=B1-B2", "=SUM(C1,-C2)", "=D1-D2"], ["=IRR(B3:D3)"]):
        book.active.append(row)
    book.save(content)
    result = check_workbook(content.getvalue(), "new.xlsx").to_dict()
    assert result["series"][0]["irr"] == pytest.approx(0.1) and result["series"][0]["stated_irr"] is None
    assert codes(result) == ["not_calculated"]


@pytest.mark.parametrize("suffix", ["xlsx", "xls", "ods"])
def test_every_format_gives_its_formulas(suffix):
    """The invented workbook has names, a union, an array, XIRR and a chart. LibreOffice saved it."""
    path = Path(__file__).with_name(f"invented.{suffix}")
    result = check_workbook(path.read_bytes(), "wrong-name.xlb").to_dict()
    results = {item["cell"]: (series, item) for series in result["series"] for item in series["results"]}
    places = {cell: (series["sheet"], series["range"], item["function"]) for cell, (series, item) in results.items()}
    flows = "现金流 (A's)"
    assert places == {
        **{f"L{row}": (flows, f"B{row}:J{row}", "IRR") for row in (1, 2, 3)},
        **{f"B{row}": (flows, f"B{row}:J{row}", "IRR") for row in (1, 2, 3)},
        "B4": (flows, "B1:J1", "IRR"),
        "B5": (flows, "B1,D1:J1", "IRR"),
        "B6": (flows, "B2:J2", "IRR"),
        "B7": (flows, "B7:F7", "XIRR"),
        "B8": (flows, "B1:J1", "NPV"),
        "B9": (flows, "B1:J1", "MIRR"),
        "B10": (flows, "B2:J2", "IRR"),
    }
    assert all(item["source"] == "formula" for _, item in results.values())
    # LibreOffice cannot work out the union.
    assert results.pop("B5")[1]["stated"] is None and "shows" in message(result, "wrong_irr")
    assert all(item["stated"] == pytest.approx(item["computed"], abs=1e-4) for _, item in results.values())
    assert results["B4"][1]["computed"] == pytest.approx(IRR) and results["B8"][1]["computed"] == pytest.approx(NPV)


def test_a_shared_formula_moves_with_its_cell():
    rows = [[*NET, None, ("=IRR($B1:J1)", IRR)], ["Net", *CREDITED, None, ("=SHARED", CREDITED_IRR)]]
    content = io.BytesIO()
    with ZipFile(io.BytesIO(workbook({"A": rows}))) as source, ZipFile(content, "w") as target:
        for part in source.namelist():
            text = source.read(part).replace(b"<f>IRR", b'<f t="shared" ref="L1:L2" si="0">IRR')
            target.writestr(part, text.replace(b"<f>SHARED</f>", b'<f t="shared" si="0"/>'))
    result = check_workbook(content.getvalue(), "shared.xlsx").to_dict()
    assert ranges(result) == ["B1:J1", "B2:J2"] and result["findings"] == []


def test_a_shared_xls_formula_is_an_offset_from_its_cell():
    # tAreaN over this row, from 10 to 2 columns back, and tFuncVar calling IRR with one argument.
    tokens = struct.pack("<BHHHH", 0x2D, 0, 0, 0xC000 | 246, 0xC000 | 254) + struct.pack("<BBH", 0x42, 1, 62)
    assert decompile(tokens, Links([], [], []), Cell("A", 4, 11), shared=True) == "IRR(B5:J5)"


def test_a_row_of_irrs_to_date_has_one_main_series():
    to_date = [(f"=IRR($B1:{column}1)", float(npf.irr(FLOWS[:years]))) for years, column in enumerate("CDEFGHIJ", 2)]
    result = review([NET, ["IRR", None, *to_date]])
    assert [series["range"] for series in result["series"] if series["main"]] == ["B1:J1"]
    assert result["findings"] == []


def test_a_table_of_npvs_by_rate_gives_one_finding():
    rates = (0, 0.05, 0.1, 0.15)
    profile = [[(f"=NPV({rate},B1:J1)", float(npf.npv(rate, FLOWS)) / (1 + rate))] for rate in rates]
    result = review([NET, [], *profile])
    assert codes(result) == ["npv_timing"] and len(result["findings"][0]["also"]) == 2
