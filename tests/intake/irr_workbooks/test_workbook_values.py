"""Series found by matching stated rates, and their order."""

import random
from itertools import accumulate

import numpy_financial as npf
import pytest

from cdmcheck.intake.irr_workbooks import figures, vocabulary
from helpers.irr_workbooks import CREDITED, CREDITED_IRR, FLOWS, IRR, codes, message, ranges, review, transposed

TOTALS = [sum(FLOWS[: year + 1]) for year in range(9)]
DISCOUNTED = [flow / 1.08**year for year, flow in enumerate(FLOWS)]


def table(*below):
    """With labels that mean nothing to the search, and the rows that usually stand around a net cash flow."""
    return [
        ["ปี", *range(2008, 2017)],
        ["รายได้", 0, *(flow + 30 for flow in FLOWS[1:])],
        ["ต้นทุน", -1000, *[-30] * 8],
        ["สุทธิ", *FLOWS],
        ["สะสม", *TOTALS],
        ["คิดลด", *DISCOUNTED],
        *below,
    ]


@pytest.mark.parametrize(
    "stated",
    [
        IRR,
        IRR * 100,
        round(IRR, 4),
        round(IRR * 100, 2),
        f"{IRR:.2%}",
        f"{IRR * 100:.2f} %".replace(".", ","),
        f"{IRR * 100:.2f}％",
    ],
)
@pytest.mark.parametrize(("layout", "expected"), [(list, "B4:J4"), (transposed, "D2:D10")])
def test_a_stated_rate_finds_its_series_in_any_language(stated, layout, expected):
    result = review(layout(table([], ["ผลตอบแทน", stated], ["เกณฑ์", 0.12])))
    assert ranges(result) == [expected] and codes(result) == ["pasted_result"]
    assert result["series"][0]["stated_irr"] == pytest.approx(IRR, abs=5e-5)


def test_a_rate_inside_a_sentence():
    assert ranges(review(table([f"全部投资内部收益率（税后）：{IRR:.2%}"]))) == ["B4:J4"]


def test_a_rate_on_another_sheet():
    assert ranges(review({"Tóm tắt": [["Kết quả", round(IRR * 100, 2)]], "Dòng tiền": table()})) == ["B4:J4"]


@pytest.mark.parametrize(
    ("row", "expected"),
    [
        ([3, *FLOWS], "B1:J1"),
        ([3, "Net", sum(FLOWS), *FLOWS], "D1:L1"),
        (["Net", *FLOWS, sum(FLOWS)], "B1:J1"),
        (["Net", *FLOWS, None, None, 5, 6, 7], "B1:J1"),
    ],
)
def test_numbering_and_totals_are_not_flows(row, expected):
    assert ranges(review([row, [], ["IRR", round(IRR, 4)]])) == [expected]


def test_rates_at_the_foot_of_columns_side_by_side():
    result = review(
        transposed([["Năm", *range(9), "IRR"], ["Có CDM", *CREDITED, CREDITED_IRR], ["Không có CDM", *FLOWS, IRR]])
    )
    assert ranges(result) == ["C2:C10", "B2:B10"]


@pytest.mark.parametrize("gap", [None, "-"])
def test_a_year_with_no_flow(gap):
    assert review([["Net", -200, gap, 121, 133.1], [], ["IRR", 0.1]])["series"][0]["flows"] == [-200, 0, 121, 133.1]


@pytest.mark.parametrize(
    "row",
    [["(1,000,000)", "-", "1,210,000.00"], ["-1.000.000", "0", "1.210.000,00"], ["(10,00,000)", "-", "Rs. 12,10,000"]],
)
def test_flows_pasted_as_text(row):
    assert review([["Net", *row], [], ["IRR", "10%"]])["series"][0]["flows"] == [-1e6, 0, 1.21e6]


def test_a_wrong_pasted_irr_is_set_against_the_net_flow():
    result = review(table(["IRR", 0.0712]))
    assert ranges(result) == ["B4:J4"] and result["series"][0]["stated_irr"] == 0.0712
    assert "7.12 %" in message(result, "wrong_irr")


def test_a_pasted_irr_of_a_shorter_period():
    assert "first 6 flows" in message(review(table(["IRR", float(npf.irr(FLOWS[:6]))])), "wrong_irr")
    assert "I4:J4" in message(review(table(["IRR", float(npf.irr(FLOWS[:7]))])), "flows_left_out")


def test_a_summary_that_disagrees_with_the_formula():
    result = review({"Summary": [["Project IRR", 0.0712]], "Flows": table(["IRR", ("=IRR(B4:J4)", IRR)])})
    assert ranges(result) == ["B4:J4"] and codes(result) == ["unmatched_irr"]


def test_a_benchmark_is_not_a_result():
    result = review(table(["Benchmark IRR", round(IRR, 4)]))
    assert codes(result) == ["no_series"] and "B4:J4" in message(result, "no_series")


def test_a_loan_and_its_interest_rate_are_no_investment():
    payment = 1000 * 0.0639 / (1 - 1.0639**-8)
    assert review([["Loan", -1000, *[payment] * 8], [], ["Interest", 0.0639]])["series"] == []


def test_the_steps_of_a_sensitivity_table_are_no_flows():
    assert review([["Change", -10, -5, 0, 5, 10], [], ["IRR", 0.00004]])["series"] == []


def test_unrelated_rates_and_rows_do_not_match():
    chance = random.Random(1)
    rows = [["x", -chance.uniform(500, 1500), *(chance.uniform(50, 250) for _ in range(12))] for _ in range(100)]
    rates = [["y", round(chance.uniform(0.01, 0.2), 4)] for _ in range(100)]
    assert review({"Rows": rows, "Rates": rates})["series"] == []


def test_a_net_cash_flow_with_no_rate_is_found_by_its_label():
    (series,) = review([["净现金流量", *FLOWS], ["累计净现金流量", *TOTALS]])["series"]
    assert (series["range"], series["found_by"], series["stated_irr"]) == ("B1:J1", "label", None)


def test_a_pasted_npv_finds_its_series_its_rate_and_its_timing():
    result = review(table(["VPL", round(sum(DISCOUNTED) / 1.08, 2)]))
    assert ranges(result) == ["B4:J4"] and result["series"][0]["results"][0]["rate"] == 0.08
    assert codes(result) == ["npv_timing", "pasted_result"]


def test_a_wrong_pasted_npv():
    assert "wrong_npv" in codes(review(table(["IRR", IRR], ["NPV at 8%", -12.34])))


def test_a_pasted_sensitivity_table():
    result = review(table(["IRR", ("=IRR(B4:J4)", IRR)], [], ["Tariff", 0.0612, round(IRR, 4), 0.1131]))
    assert codes(result) == ["pasted_sensitivity"]


def block(outlay=1.0, income=1.0, row=1):
    flows = [FLOWS[0] * outlay, *(flow * income for flow in FLOWS[1:])]
    return [["Net", *flows], ["IRR", (f"=IRR(B{row}:J{row})", float(npf.irr(flows)))], []]


CHANGES = [(1.1, 1), (0.9, 1), (1, 1.1), (1, 1), (1, 0.9), (1, 1.2)]


def test_the_base_case_is_told_from_unnamed_copies_on_other_sheets():
    result = review({f"Sheet{index}": block(*change) for index, change in enumerate(CHANGES)})
    assert [series["flows"] for series in result["series"] if series["main"]] == [FLOWS]
    assert result["series"][0]["flows"] == FLOWS and len(result["series"]) == 6


def test_the_base_case_is_told_from_copies_down_one_sheet():
    rows = [row for index, change in enumerate(CHANGES) for row in block(*change, row=3 * index + 1)]
    assert review(rows)["series"][0]["flows"] == FLOWS


def test_a_copy_that_says_so_comes_last():
    assert ranges(review({"Tariff +10%": block(1, 1.1), "Model": [[], *block(row=2)]})) == ["B2:J2", "B1:J1"]


def test_sister_plants_are_all_main():
    result = review({"North": block(), "South": block(1.1, 1.15), "East": block(0.95, 0.9)})
    assert [series["main"] for series in result["series"]] == [True] * 3


def test_a_hidden_sheet_comes_after_a_visible_one():
    result = review({"Old": block(1, 2), "New": block()}, hidden=["Old"])
    assert [series["sheet"] for series in result["series"]] == ["New", "Old"]


@pytest.mark.parametrize(
    ("label", "expected"),
    [
        ("IRR with CERs", True),
        ("IRR（without CDM）", False),
        ("TIR sem créditos de carbono", False),
        ("TIR com RCEs", True),
        ("IRR before tax with CDM", True),
        ("IRR (CERs not included)", False),
        ("无CDM收益", False),
        ("IRR with CER revenue (takes no account of financing)", True),
        ("Net cash flow", False),
    ],
)
def test_labels_that_count_credits(label, expected):
    assert vocabulary.counts_credits(label) is expected


@pytest.mark.parametrize("text", ["1.2.3", "2008-2009", "12 MW", "(5", "-", "1,23,4"])
def test_text_that_is_no_amount(text):
    assert figures.amount(text, False) == (0 if text == "-" else None)


def test_four_cases_with_one_label_are_all_main():
    rows = [row for index, income in enumerate((1, 1.07, 1.3, 1.39)) for row in block(1, income, row=3 * index + 1)]
    assert [series["main"] for series in review(rows)["series"]] == [True] * 4


def test_the_only_irr_is_main_whatever_its_sheet_is_called():
    costs = [["Costs", 5, 6, 7], ["NPV", ("=NPV(0.5,B1:D1)", 5 / 1.5 + 6 / 1.5**2 + 7 / 1.5**3)]]
    result = review({"Levelised cost": costs, "IRR and sensitivity": block()})
    assert [(series["range"], series["main"]) for series in result["series"]] == [("B1:J1", True), ("B1:D1", False)]


def test_a_feasibility_study_table_with_results_side_by_side():
    before = [FLOWS[0], *(flow + 25 for flow in FLOWS[1:])]
    rows = [
        ["序号", "项目", "合计", *range(1, 10)],
        [3, "所得税前净现金流量", sum(before), *before],
        [4, "累计", None, *accumulate(before)],
        [5, "所得税后净现金流量", sum(FLOWS), *FLOWS],
        [6, "累计", None, *TOTALS],
        [None, "计算指标", "所得税前", "所得税后"],
        [None, "财务内部收益率（%）", round(npf.irr(before) * 100, 2), round(IRR * 100, 2)],
        [None, "财务净现值（ic=8%）", *(round(npf.npv(0.08, flows) / 1.08, 2) for flows in (before, FLOWS))],
        [None, "投资回收期（年）", 6.2, 6.75],
    ]
    result = review(rows)
    assert ranges(result) == ["D2:L2", "D4:L4"]
    assert [[item["cell"] for item in series["results"]] for series in result["series"]] == [["C7", "C8"], ["D7", "D8"]]
    assert set(codes(result)) == {"pasted_result", "npv_timing"}


def test_an_npv_is_not_the_first_flow_of_the_column_below_it():
    assert review([["NPV", -311.81], ["A", 0], ["B", 0], ["C", 0], ["D", 2844.35]])["series"] == []
