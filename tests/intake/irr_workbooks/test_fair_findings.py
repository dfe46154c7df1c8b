"""No finding on a workbook that is right, and one on an IRR over the wrong cells. All workbooks here are invented."""

from itertools import accumulate
from pathlib import Path

import numpy_financial as npf
import pytest

from helpers.irr_workbooks import FLOWS, IRR, codes, message, review, transposed

FILES = Path(__file__).with_name("files")
NET = ["Net cash flow", *FLOWS]
YEARS = ["Year", *range(2020, 2029)]


def irr(cells, flows):
    return [(f"=IRR({cells})", float(npf.irr(flows)))]


@pytest.mark.parametrize(
    ("name", "irrs", "findings"),
    [
        ("irr-if-true", [0.152382], []),
        ("irr-if-and", [0.152382], []),
        ("npv-rounded-tens", [0], []),
        ("npv-terminal-value", [0.121535], []),
        ("irr-relative-name", [0.152382, 0.221063], []),
        ("irr-of-discounted-row", [0.051793], ["discounted_flows"]),
        ("xirr-residual-array", [0.112573], []),
        ("sensitivity-header", [0.118076], ["pasted_sensitivity"]),
        ("quarterly-flows", [0.154659], []),
    ],
)
def test_workbooks_that_were_once_misjudged(cli, name, irrs, findings):
    result = cli("cashflow", FILES / f"{name}.xlsx", "--json").json
    assert [series["irr"] for series in result["series"]] == pytest.approx(irrs, abs=1e-6)
    assert codes(result) == findings


def test_the_undiscounted_rate_is_given_and_goes_into_the_case(cli, tmp_path):
    outcome = cli("cashflow", FILES / "irr-of-discounted-row.xlsx", "--json", "-o", tmp_path / "case.yaml")
    assert "15.6972 %" in message(outcome.json, "discounted_flows")
    investment = cli("evaluate", tmp_path / "case.yaml", "--json").json["additionality"]["investment"]
    assert investment["irr"] == pytest.approx(0.156972, abs=1e-6)


@pytest.mark.parametrize(
    "formula",
    [
        "=IRR(IF(B3,B1:J1,B1:H1))",
        "=IRR(OFFSET(B1,0,0,1,7))",
        '=IF(VLOOKUP("a",A1:B3,2),IRR(B1:J1),0.5)',
        "{=IRR(B1:J1*B3)}",
        "=B1+NPV(0.1,C1:J1)+B3*500/1.08^8",
    ],
)
def test_a_difference_after_any_interpreting_is_not_laid_at_the_workbooks_door(formula):
    assert "unread_formula" in (found := codes(review([NET, [], ["On", True], ["Result", (formula, 0.5)]])))
    assert not {"wrong_irr", "wrong_npv"} & set(found)


@pytest.mark.parametrize(
    ("formula", "scale"),
    [("=NPV(0.1,B1:J1)*1.1/1000", 1e-3), ("=ROUNDDOWN(B1+NPV(0.1,C1:J1),-2)", 0), ("=B1+NPV(0.1,C1:J1)+0", 1)],
)
def test_npvs_that_are_right(formula, scale):
    assert codes(review([NET, [], ["NPV", (formula, float(npf.npv(0.1, FLOWS)) * scale)]])) == []


def test_a_residual_value_discounted_in_its_own_cell():
    value = 500 / 1.1**8
    rows = [
        NET,
        ["PV", ("=500/(1+B3)^8", value)],
        ["Rate", 0.1],
        [("=B1+NPV(B3,C1:J1)+B2", npf.npv(0.1, FLOWS) + value)],
    ]
    result = review(rows)
    assert result["series"][0]["flows"] == pytest.approx([*FLOWS[:-1], FLOWS[-1] + 500]) and codes(result) == []


DISCOUNTED = [round(flow / 1.12 ** (year + 1), 2) for year, flow in enumerate(FLOWS)]
TOTALS = list(accumulate(FLOWS))


@pytest.mark.parametrize(
    ("rows", "code"),
    [
        ([NET, ["Factor", *[0.9] * 9], ["Present value", *DISCOUNTED], irr("B3:J3", DISCOUNTED)], "discounted_flows"),
        ([["ก", *FLOWS], ["ข", *DISCOUNTED], [], irr("B2:J2", DISCOUNTED)], "discounted_flows"),
        ([["Cumulative cash flow", *TOTALS], [], irr("B1:J1", TOTALS)], "cumulative_flows"),
        ([[*NET, sum(FLOWS)], [], irr("B1:K1", [*FLOWS, sum(FLOWS)])], "total_in_flows"),
        ([["Net", sum(FLOWS), *FLOWS], [], [("=IRR(B1:K1)", "#NUM!")]], "total_in_flows"),
        ([*transposed([[2019, *FLOWS]]), [], [("=IRR(A1:A10)", "#NUM!")]], "year_in_flows"),
        ([YEARS, NET, [], [("=IRR(B1:J2)", "#NUM!")]], "year_in_flows"),
    ],
)
def test_an_irr_over_the_wrong_cells_is_caught_and_the_right_rate_given(rows, code):
    assert f"{IRR * 100:.4f} %" in message(review(rows), code)


@pytest.mark.parametrize(("label", "inflation"), [("Net cash flow, real", 0.08), ("Net", 0.03)])
def test_flows_in_real_terms_are_not_taken_for_discounted_ones(label, inflation):
    real = [flow / (1 + inflation) ** year for year, flow in enumerate(FLOWS)]
    assert codes(review([["Net, as paid", *FLOWS], [label, *real], [], irr("B2:J2", real)])) == []


def test_a_rate_worked_out_by_another_formula_is_not_called_unmatched():
    rows = [NET, [], ["IRR", *irr("B1:J1", FLOWS)], [], ["Real IRR", ("=(1+B3)/1.03-1", (1 + IRR) / 1.03 - 1)]]
    assert codes(review(rows)) == ["unread_formula"]


def test_a_round_residual_value_is_not_taken_for_a_total():
    flows = [-1000, *[200] * 9, 800]
    assert codes(review([["Net", *flows], [], irr("B1:L1", flows)])) == []


@pytest.mark.parametrize("turn", [list, transposed])
@pytest.mark.parametrize("has_formula", [True, False])
def test_an_empty_line_through_the_table_is_no_year(turn, has_formula):
    rows = [[*row[:3], None, *row[3:]] for row in (YEARS, NET)]
    stated = [["IRR", *irr("B2:K2" if turn is list else "B2:B11", FLOWS)]] * has_formula
    result = review([*turn(rows), [], *stated])
    assert [series["irr"] for series in result["series"]] == [pytest.approx(IRR)] and codes(result) == []


def test_an_empty_cell_under_a_year_is_a_year_without_a_flow():
    result = review([YEARS, [*NET[:2], None, *NET[3:]]])
    assert [series["flows"] for series in result["series"]] == [[FLOWS[0], 0, *FLOWS[2:]]]
