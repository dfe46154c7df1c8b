"""Invented cases, each with a fault that real PDDs have."""

from pathlib import Path

import pytest

import cdmcheck
from cdmcheck.audit.auditing import audit
from cdmcheck.screening.risk.analysis import analyse_risk
from helpers.audits import audited, only
from helpers.cash_flows import appraise, line, section, varied
from helpers.scenarios import scenario

PLANT, SALES = line("investment", {0: 300}), line("revenue", {"1-20": 25})
NOMINAL = {"prices": "nominal", "inflation": "6 %", "benchmark": {"prices": "real"}}
INFLATION = "inflation_in_benchmark_only"


def evaluated(name):
    return cdmcheck.evaluate(cdmcheck.load_case(Path(__file__).parent / "cases" / f"{name}.yaml"))


def test_repayments_follow_the_investment():
    result = evaluated("equity-irr").additionality.investment
    lower = varied(result, "Investment", -0.1)
    assert (round(lower.irr, 4), lower.crosses) == (0.1410, True)
    assert result.switching_values["Investment"] == pytest.approx(-0.0683, abs=5e-5)


def test_interest_during_construction_in_a_project_irr_is_doubted_and_found():
    result = evaluated("construction-interest")
    (doubt,) = (doubt for doubt in result.doubts if doubt.serious)
    assert (result.verdict, doubt.rule) == ("undetermined", "financing_is_left_out")
    assert round(result.additionality.investment.irr, 4) == 0.0690
    assert "Without it, the IRR is 7.61 %" in only(audit(result), "doubtful_input").message


def test_inflation_in_the_benchmark_alone_leaves_the_case_open():
    result = evaluated("inflation-in-benchmark-only")
    (doubt,) = (doubt for doubt in result.doubts if doubt.serious)
    assert (result.verdict, doubt.rule, "11.1 %" in doubt.message) == ("undetermined", INFLATION, True)
    assert {finding.type for finding in audit(result).findings if "7.2 %" in finding.message} == {"CL"}


@pytest.mark.parametrize(
    ("lines", "is_raised"),
    [
        ([SALES | {"escalation": "4 %"}], False),
        ([SALES, line("cost", {"1-20": 3}, escalation="5 %")], False),
        ([line("revenue", {"1-5": 20, "6-10": 24, "11-15": 29, "16-20": 35})], False),
        ([line("revenue", {"1": 10, "2": 18, "3-20": 25})], True),
        ([SALES, line("cost", {"1-20": 3}), line("cost", {"1-20": 0.01}, "Stamps", escalation="6 %")], True),
    ],
)
def test_flows_carry_inflation_if_their_revenues_or_their_costs_rise(lines, is_raised):
    assert any(doubt.rule == INFLATION for doubt in appraise(PLANT, *lines, **NOMINAL).doubts) == is_raised


def test_a_stated_irr_above_the_stated_benchmark_is_a_car_without_cash_flows():
    result = audit(evaluated("stated-irr-above-benchmark"))
    finding = only(result, "irr_not_below_benchmark")
    assert (result.has_car, finding.type, finding.claimed, finding.computed) == (True, "CAR", 0.25, 0.16)


def on_claims(method="benchmark", **claims):
    result = audited("tool01", {"benchmark": "12 %"} | claims, {"investment": {"method": method}})
    return [(f.type, f.check) for f in result.findings if f.check.startswith(("irr_", "stated_"))]


def test_an_irr_at_the_benchmark_is_not_below_it():
    assert on_claims(irr="12 %") == [("CAR", "irr_not_below_benchmark")]
    assert on_claims(irr="11.99 %") == on_claims("comparison", irr="15 %") == []


@pytest.mark.parametrize(("change", "found"), [("+10 %", [("CL", "stated_variation_crosses")]), ("+31 %", [])])
def test_a_stated_variation_across_the_benchmark_is_queried_unless_it_is_a_far_break_even_point(change, found):
    rows = [
        {"variable": "Tariff", "change": "-10 %", "irr": "9 %"},
        {"variable": "Tariff", "change": change, "irr": 0.12},
    ]
    assert on_claims(irr="10.5 %", sensitivity_values=rows) == found


SHORT = (line("investment", {0: 100}), line("revenue", {"1-2": 50}))


@pytest.mark.parametrize(
    ("more", "settings", "flows", "cause"),
    [
        ([], {"debt_share": "60 %", "loan": {"rate": "10 %", "years": 2}}, (-100, 44, 47), "financing_counted"),
        ([line("construction_interest", {0: 7})], {}, (-107, 50, 50), "financing_counted"),
        ([], {"tax": {"rate": 0.3, "rates": {1: 0}, "depreciation_years": 5}}, (-100, 41, 41), "tax_holiday_omitted"),
        ([line("working_capital", {0: 9}, recovered=True)], {}, (-109, 50, 50), "residual_value_omitted"),
    ],
)
def test_the_audit_names_a_mistake_in_what_the_engine_works_out(more, settings, flows, cause):
    claimed = sum(flow / 1.1**year for year, flow in enumerate(flows))
    result = audited("tool01", {"npv": f"{claimed:.4f}"}, {"investment": section(*SHORT, *more, **settings)})
    assert only(result, "npv").cause == cause


@pytest.mark.parametrize(
    ("names", "left_out"), [(["capex", "Tariff"], ["sensitivity.revenue: quantity"]), (["capex", "Tariff", "PLF"], [])]
)
def test_the_audit_wants_price_and_quantity_varied(names, left_out):
    investment = section(PLANT, line("revenue", quantity={"1-20": "5 MWh"}, price=5))
    findings = audited("tool01", {"sensitivity": names}, {"investment": investment}).findings
    assert [finding.subject for finding in findings if finding.check == "variable_not_varied"] == left_out


@pytest.mark.parametrize(
    ("service", "settings"),
    [
        ([line("financing", {"1-10": 119.2236})], {}),
        ([], {"loan": {"rate": "8 %", "years": 10, "repayment": "annuity"}}),
    ],
)
def test_debt_service_follows_the_investment_in_a_risk_analysis(service, settings):
    plant = line("investment", {0: 1000}, uncertainty={"either_way": "12.5 %", "distribution": "uniform"})
    own = section(plant, line("revenue", {"1-20": 112}), *service, indicator="equity_irr", debt_share=0.8, **settings)
    risk = analyse_risk(scenario("tool01", {"investment": own}), draws=2000)
    # A tenth of the draws cost less than 900.
    assert risk.irr.p90 == pytest.approx(0.1410, abs=0.003)
