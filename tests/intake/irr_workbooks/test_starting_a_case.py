"""From a workbook to a case: periods, line items, and options. The workbooks built here are invented."""

from calendar import month_abbr
from datetime import date
from pathlib import Path

import numpy_financial as npf
import pytest
import yaml

from cdmcheck import InputError, evaluate, parse_case
from cdmcheck.intake.irr_workbooks.case_file import case_text
from cdmcheck.intake.irr_workbooks.checking import check_workbook
from helpers.irr_workbooks import codes, message, review, transposed, workbook

QUARTERS = [-600.0, -400.0, *[48.0] * 38]
A_QUARTER = float(npf.irr(QUARTERS))
A_YEAR = (1 + A_QUARTER) ** 4 - 1
IRR_CELL = ["IRR", ("=IRR(B2:AO2)", A_QUARTER)]


def started(content):
    content = content if isinstance(content, bytes) else workbook({"Model": content})
    case = yaml.safe_load(case_text(check_workbook(content, "model.xlsx")))
    return case["investment"], evaluate(parse_case(case)).additionality.investment


def kinds(investment):
    return {line["name"]: line["kind"] for line in investment["options"][0]["lines"]}


def test_quarters_are_summed_to_years_and_keep_their_yearly_rate():
    investment, result = started(Path(__file__).with_name("files").joinpath("quarterly-flows.xlsx").read_bytes())
    assert investment["options"][0]["lines"][1]["amounts"] == {"1-10": 192}
    assert (result.irr, result.benchmark) == (pytest.approx(0.154659, abs=1e-6), 0.12) and result.npv > 0


@pytest.mark.parametrize(
    "rows",
    [
        [["", *(date(2020 + index // 4, index % 4 * 3 + 1, 1) for index in range(40))], None, IRR_CELL],
        [["Period", *(f"Q{index % 4 + 1} {2020 + index // 4}" for index in range(40))], None, IRR_CELL],
        [["Quarter", *range(1, 41)], None, IRR_CELL],
        [["Trimestre", *[1, 2, 3, 4] * 10], None, IRR_CELL],
        [["", *(2020 + index // 4 for index in range(40))], None, IRR_CELL],
        [["", *(None if index % 4 else 2020 + index // 4 for index in range(40))], None, IRR_CELL],
        [[], None, IRR_CELL, ["Annual", ("=POWER(B3+1,4)-1", A_YEAR)]],
        [[], None, ["Annual", ("=IRR(B2:AO2)*4", A_QUARTER * 4)]],
        [[], None, IRR_CELL, ["IRR a year", round(A_YEAR, 4)]],
        [["Quarter", *range(40)], None, ["Project IRR", round(A_YEAR, 4)]],
    ],
)
def test_each_way_of_showing_quarters(rows):
    rows = [["Net cash flow", *QUARTERS] if row is None else row for row in rows]
    assert started(rows)[1].irr == pytest.approx(A_YEAR)
    assert not {"wrong_irr", "unmatched_irr"} & set(codes(review(rows)))


def test_a_rate_a_month_is_pointed_out():
    flows = [-1000, *[30] * 47]
    months = [f"{name}-{year}" for year in range(2020, 2024) for name in month_abbr[1:]]
    rows = [*transposed([["Month", *months], ["Net", *flows]]), [], ["IRR", ("=IRR(B2:B49)", float(npf.irr(flows)))]]
    assert f"{((1 + npf.irr(flows)) ** 12 - 1) * 100:.4f} %" in message(review(rows), "not_yearly")


@pytest.mark.parametrize(
    "headings",
    [
        [f"{year}-{(year + 1) % 100:02}" for year in range(2005, 2012)],
        [f"Mar {year}" for year in range(2005, 2012)],
        [date(2005, 10, 1), *(date(year, 3, 31) for year in range(2006, 2012))],
        [3, 12, 12, 12, 12, 12, 9],
    ],
)
def test_yearly_headings_are_not_taken_for_months(headings):
    flows = [-1000, *[250] * 6]
    rows = [["Months", *headings], ["Net", *flows], ["IRR", ("=IRR(B2:H2)", float(npf.irr(flows)))]]
    assert started(rows)[1].irr == pytest.approx(npf.irr(flows))


def test_many_flows_with_no_headings_are_refused():
    flows = [-1000, *[15] * 120]
    with pytest.raises(InputError, match="years, quarters or months"):
        started([["Net", *flows], ["IRR", ("=IRR(B1:DR1)", float(npf.irr(flows)))]])


def table(lines, label="Net cash flow"):
    net = [sum(sign * amounts[year] for _, sign, amounts in lines) for year in range(6)]
    cell = (f"=IRR(B{len(lines) + 2}:G{len(lines) + 2})", float(npf.irr(net)))
    rows = [["Unit: million CNY"], *([name, *amounts] for name, _, amounts in lines), [label, *net], ["IRR", cell]]
    return rows, cell[1]


OPERATION = [
    ("Output (MWh)", 0, [0, 900, 950, 950, 950, 950]),
    ("Electricity sales", 1, [0, 450, 475, 475, 475, 475]),
    ("O&M", -1, [0, 80, 82, 84, 86, 88]),
    ("EBITDA", 0, [0, 370, 393, 391, 389, 387]),
    ("Income tax", -1, [0, 0, 0, 30, 31, 32]),
    ("Capex", 1, [-1200, 0, 0, 0, 0, 0]),
    ("Salvage value", 1, [0, 0, 0, 0, 0, 60]),
]


def test_line_items_are_carried_over_without_their_subtotals():
    rows, irr = table(OPERATION, "Net cash flow before tax")
    investment, _ = started(rows)
    assert kinds(investment) == {
        "Electricity sales": "revenue",
        "O&M": "cost",
        "Income tax": "tax",
        "Capex": "investment",
        "Salvage value": "residual_value",
    }
    assert investment["currency"] == "million CNY" and started(table(OPERATION)[0])[1].irr == pytest.approx(irr)


def test_an_equitys_flows_keep_their_loan():
    loan = [
        ("Loan drawn", 1, [720, 0, 0, 0, 0, 0]),
        ("Repayment of principal", -1, [0, *[144] * 5]),
        ("Interest", -1, [0, 72, 57.6, 43.2, 28.8, 14.4]),
    ]
    rows, irr = table([*OPERATION, *loan])
    investment, result = started(rows)
    assert (investment["indicator"], investment["debt_share"]) == ("equity_irr", "60 %")
    assert kinds(investment)["Interest"] == "interest" and result.irr == pytest.approx(irr)


def test_credit_revenue_is_left_out_of_the_cases_irr():
    rows, _ = table([*OPERATION, ("CER revenue", 1, [0, 41, 43, 43, 43, 43])])
    assert started(rows)[1].irr == pytest.approx(table(OPERATION)[1])


def block(title, outlay, income, top):
    flows = [-outlay, *[income] * 8]
    return [[title], ["Net cash flow", *flows], ["IRR", (f"=IRR(B{top + 2}:J{top + 2})", float(npf.irr(flows)))], []]


@pytest.mark.parametrize("on_one_sheet", [True, False])
@pytest.mark.parametrize("names", [("Option 1", "Option 2", "Option 3"), ("Gas engine", "Gas turbine", "Steam")])
def test_each_option_is_main_and_ahead_of_all_copies(names, on_one_sheet):
    blocks = [
        (f"{name} {change}".strip(), 1000, income * factor)
        for name, income in zip(names, (200, 215, 232), strict=True)
        for change, factor in (("", 1), ("tariff -10%", 0.9), ("tariff +10%", 1.1))
    ]
    if on_one_sheet:
        sheets = {"All": [row for index, each in enumerate(blocks) for row in block(*each, index * 4)]}
    else:
        sheets = {each[0]: block("", *each[1:], 0) for each in blocks}
    series = review(sheets)["series"]
    assert [(each["flows"][1], each["main"]) for each in series[:3]] == [(200, True), (215, True), (232, True)]
    assert not any(each["main"] for each in series[3:])


def test_cdm10112_is_an_equity_irr_against_its_benchmark(shared):
    content = (shared / "registered" / "workbooks" / "cdm10112.xlsx").read_bytes()
    found = check_workbook(content, "a.xlsx").to_dict()
    assert codes(found) == ["pasted_sensitivity"] and "L4:N7 has 8" in message(found, "pasted_sensitivity")
    _, result = started(content)
    assert (result.indicator, result.irr) == ("equity IRR", pytest.approx(0.111321, abs=1e-6))
    assert result.benchmark == pytest.approx(0.1777, abs=5e-5)


def test_cdm9159s_pasted_table_is_not_said_to_lack_a_model(shared):
    found = check_workbook((shared / "registered" / "workbooks" / "cdm9159.xls").read_bytes(), "a.xls").to_dict()
    assert "not recomputed here" in message(found, "pasted_sensitivity")
