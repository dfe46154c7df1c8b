"""Wrong IRRs and NPVs, each worked here from the scenario's figures, and the cause that the audit names."""

import numpy_financial as npf
import pytest

from helpers.audits import audited, causes, only

LOAN = {"investment.options[0].lines[9]": {"name": "Loan", "kind": "financing", "amounts": {"2017-2026": 17}}}


def am0115(*, paid=0, credits=0, loan=0, residual=30, sales=200):
    flows = [-330, -270] + [sales - 52 - 94 - paid + (credits - loan) * (year < 10) for year in range(20)]
    return [*flows[:-1], flows[-1] + residual]


def am0081(*, paid=0, rate=0.25, deducted=True):
    flows = [-380, -290]
    for year in range(20):
        margin = (260 - 186 if year else 200 - 165) + 1.5 - 9
        flows.append(margin - paid - rate * max(0, margin - paid * deducted - 670 / 15 * (year < 15)))
    return flows


def claims(flows, rate):
    return {"irr": f"{100 * npf.irr(flows):.2f} %", "npv": f"{npf.npv(rate, flows):.2f}"}


@pytest.mark.parametrize("keys", [("irr",), ("npv",)])
@pytest.mark.parametrize(
    ("name", "flows", "cause"),
    [
        ("am0115", am0115(paid=30), "excluded_cost_counted"),
        ("am0115", am0115(paid=32), "excluded_cost_counted"),
        ("am0115", am0115(credits=11), "carbon_revenue_counted"),
        ("am0115", am0115(loan=17), "financing_counted"),
        ("am0115", am0115(residual=0), "residual_value_omitted"),
        ("am0115", am0115(paid=32, residual=0), "excluded_cost_counted+residual_value_omitted"),
        ("am0115", am0115(paid=30, credits=11), "excluded_cost_counted+carbon_revenue_counted"),
        ("am0115", am0115(sales=2000), "unit_factor"),
        ("am0081", am0081(paid=33), "excluded_cost_counted"),
        ("am0081", am0081(paid=21), "excluded_cost_counted"),
        ("am0081", am0081(paid=33, deducted=False), "excluded_cost_counted"),
        ("am0081", am0081(rate=0), "tax_omitted"),
    ],
)
def test_a_wrong_cash_flow_is_named(name, flows, cause, keys):
    stated = {key: claims(flows, 0.12 if name == "am0115" else 0.11)[key] for key in keys}
    result = audited(name, stated, LOAN if name == "am0115" else {})
    assert causes(result) == dict.fromkeys(keys, cause)
    assert {finding.type for finding in result.findings} == {"CAR"}


@pytest.mark.parametrize(
    ("value", "cause"),
    [
        (npf.npv(0.12, am0115()) / 1.12, "first_flow_discounted"),
        (npf.npv(12, am0115()), "rate_as_whole_number"),
        (npf.npv(12, am0115()) / 13, "rate_as_whole_number+first_flow_discounted"),
        (npf.npv(0.12, am0115(paid=32)) / 1.12, "excluded_cost_counted+first_flow_discounted"),
        (npf.npv(0.12, am0115()) * 1000, "unit_factor"),
        (-250, None),
        (-197.3, None),
    ],
)
def test_wrong_discounting_is_named(value, cause):
    assert causes(audited("am0115", {"npv": round(value, 2)})) == {"npv": cause}


def test_the_published_npv_of_cdm_5802_was_discounted_at_800_percent():
    result = audited("cdm5802", {"irr": "8.01 %", "npv": -311.81})
    assert result.agreed == ("irr",)
    assert only(result, "npv").causes == ("rate_as_whole_number", "first_flow_discounted")
    assert "800 %" in only(result, "npv").message


@pytest.mark.parametrize("irr", ["6 %", "6.2 %", "6.16 %", "6,16 %", 0.0616, 6.163, float(npf.irr(am0115()))])
def test_an_irr_is_right_at_its_own_rounding(irr):
    assert audited("am0115", {"irr": irr}).agreed == ("irr",)


@pytest.mark.parametrize("npv", [-208, -210, "-208.2", "(208.16)", "-2.0816e2", float(npf.npv(0.12, am0115()))])
def test_an_npv_is_right_at_its_own_rounding(npv):
    assert audited("am0115", {"npv": npv}).agreed == ("npv",)


@pytest.mark.parametrize("claim", [{"irr": "6.20 %"}, {"irr": "6.17 %"}, {"npv": "-208.00"}, {"npv": -200}])
def test_written_digits_count(claim):
    assert audited("am0115", claim).has_car


def test_an_irr_that_is_cut_off_is_queried():
    assert only(audited("am0115", {"irr": "6.1 %"}), "rounding").type == "CL"


def test_a_coarse_claim_names_no_cause():
    assert round(100 * npf.irr(am0115(credits=11))) == 8
    finding = only(audited("am0115", {"irr": "8 %"}), "irr")
    assert (finding.type, finding.cause, finding.changes_verdict) == ("CAR", None, None)


def test_a_mistake_that_makes_the_project_look_additional_changes_the_verdict():
    changes = {"investment.options[0].lines[2].amounts": {"2017-2036": 236}}
    changes |= {"investment.options[0].lines[5].amounts": {"2017-2036": 45}}
    assert npf.irr(am0115(sales=236)) > 0.12
    result = audited("am0115", {"verdict": "eligible", "irr": claims(am0115(sales=236, paid=47), 0.12)["irr"]}, changes)
    assert only(result, "irr").changes_verdict is True
    assert (only(result, "verdict").type, only(result, "verdict").cause) == ("CAR", "excluded_cost_counted")
    assert only(audited("am0115", claims(am0115(paid=30), 0.12)), "irr").changes_verdict is False


def test_credits_sold_at_the_price_of_the_case_are_recognised():
    margins = [185 * 0.97 - 32.5 + 31.2 * (year < 7) for year in range(25)]
    flows = [-700, -600] + [margin - 0.3 * (margin - 65 * (year < 20)) for year, margin in enumerate(margins)]
    flows[-1] += 130
    assert set(causes(audited("tool01", claims(flows, 0.12))).values()) == {"carbon_revenue_counted"}


def test_a_return_on_the_difference_between_options_is_queried():
    saved = [-118] + [12] * 9 + [36]
    result = audited("am0038", claims(saved, 0.13))
    assert [(finding.type, finding.subject) for finding in result.findings] == [("CL", "irr"), ("CL", "npv")]


def test_an_irr_of_a_cash_flow_that_has_none_is_wrong():
    finding = only(audited("am0038", {"irr": "7.31 %"}), "irr")
    assert (finding.type, finding.computed, finding.computed_text) == ("CAR", None, "no IRR")


def test_one_of_several_irrs_is_queried():
    lines = [
        {"name": "Plant", "kind": "investment", "amounts": {0: 100, 2: 132}},
        {"name": "Sales", "kind": "revenue", "amounts": {1: 230}},
    ]
    finding = only(audited("cdm5802", {"irr": "10.0 %"}, {"investment.options[0].lines": lines}), "irr")
    assert (finding.type, finding.computed_text) == ("CL", "10 % and 20 %")


def test_returns_without_cash_flows_are_queried():
    result = audited("am0115", {"irr": "6.16 %", "npv": -208}, {"investment": None})
    assert (only(result, "irr").type, only(result, "npv").type) == ("CL", "CL")
