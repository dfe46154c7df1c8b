"""Each key of the cash-flow model on figures that can be checked by hand."""

import pytest

from cdmcheck.assessment.explanation import explain
from cdmcheck.assessment.result import workings_of
from cdmcheck.common.currency import read_currency
from cdmcheck.common.errors import InputError
from helpers.cash_flows import appraise, figures, line, varied
from helpers.scenarios import assess, missing

PLANT, SALES = line("investment", {0: 100}), line("revenue", {"1-4": 50})
EQUITY = {"indicator": "equity_irr", "debt_share": "60 %"}
LNG = "investment.options[0].lines[2]"


def net(*lines, **settings):
    return pytest.approx(workings_of(appraise(*lines, **settings)).appraisal.project.cash_flow.net)


@pytest.mark.parametrize(
    ("terms", "service"),
    [
        ({"years": 3}, (26, 24, 22, 0)),
        ({"years": 2, "grace_years": 1}, (6, 36, 33, 0)),
        ({"years": 2, "repayment": "annuity"}, (242 / 7, 242 / 7, 0, 0)),
        ({"years": 6}, (16, 15, 14, 33)),
        ({"years": 3, "prepayment": 30}, (56, 11, 0, 0)),
    ],
)
def test_a_loan_is_served_from_the_first_operating_year(terms, service):
    assert net(PLANT, SALES, **EQUITY, loan={"rate": "10 %"} | terms) == (-40, *(50 - paid for paid in service))


def test_a_project_irr_leaves_the_loan_out_but_for_the_tax_that_it_saves():
    settings = {"debt_share": "60 %", "loan": {"rate": "10 %", "years": 3}}
    tax = {"rate": "50 %", "depreciation_years": 4}
    assert net(PLANT, SALES, **settings, tax=tax) == (-100, *[37.5] * 4)
    assert net(PLANT, SALES, **settings, tax=tax | {"deduct_interest": True}) == (-100, 40.5, 39.5, 38.5, 37.5)


@pytest.mark.parametrize(
    ("settings", "fact"),
    [
        (EQUITY, "investment.loan"),
        (EQUITY | {"loan": {"years": 3}}, "investment.loan.rate"),
        ({"indicator": "equity_irr", "loan": {"rate": "8 %", "years": 3}}, "investment.debt_share"),
        ({"tax": {"rates": {"1-2": 0}, "depreciation_years": 4}}, "investment.tax.rate"),
    ],
)
def test_what_is_left_out_is_asked_for(settings, fact):
    assert fact in missing(appraise(PLANT, SALES, **settings))


def test_a_quantity_without_a_price_asks_for_it():
    assert missing(appraise(PLANT, line("revenue", quantity={1: "5 t"}))) == ["investment.options[0].lines[1].price"]


@pytest.mark.parametrize(
    ("tax", "flows"),
    [
        ({"depreciation_years": 4, "rates": {"1-2": 0, "3": "20 %"}}, (50, 50, 45, 40)),
        ({"declining_balance": "50 %"}, (50, 40, 35, 32.5)),
        ({"depreciation_years": 2, "salvage_share": "10 %"}, (48, 48, 30, 40)),
        ({"depreciation_years": 1, "carry_losses_forward": True}, (50, 50, 30, 30)),
        ({"depreciation_years": 4, "rates": {"1": 0}, "minimum": "20 %"}, (45, 45, 40, 40)),
    ],
)
def test_income_tax(tax, flows):
    assert net(PLANT, SALES, tax={"rate": "40 %"} | tax) == (-100, *flows)


def test_vat_on_the_investment_is_set_off_before_any_is_refunded():
    vat = {"rate": "20 %", "on_investment": "15 %", "refund": "50 %", "surcharge": "10 %"}
    assert net(PLANT, SALES, vat=vat) == (-100, 60, 57, 54, 54)


def test_working_capital_comes_back_at_the_end():
    assert net(PLANT, SALES, line("working_capital", {1: 8}, recovered=True)) == (-100, 42, 50, 50, 58)


def test_interest_during_construction_is_written_off_but_not_paid_in_a_project_irr():
    interest, tax = line("construction_interest", {0: 20}), {"rate": "50 %", "depreciation_years": 4}
    assert net(PLANT, SALES, interest, tax=tax) == (-100, *[40] * 4)


def test_escalation_compounds_from_the_lines_first_year():
    assert net(PLANT, line("revenue", {"2-3": 50, "4": 100}, escalation="10 % p.a.")) == (-100, 0, 50, 55, 121)


@pytest.mark.parametrize("price", [2500, "2500 CNY/t", "2.5 CNY/kg", "2500 yuan per t", "RMB 2500/t", "¥2500"])
def test_a_price_is_in_single_units_of_the_currency(price):
    sold = line("revenue", quantity={"1-2": "80000 t"}, price=price)
    assert net(PLANT, sold, currency="M CNY") == (-100, 200, 200)


def test_a_cost_moves_with_the_quantity_and_not_with_the_price():
    sold, fuel = line("revenue", quantity={1: "10 t"}, price=22), line("cost", quantity_of="revenue", price=11)
    result = figures(PLANT, sold, fuel)
    assert varied(result, "revenue: price", 0.1).npv == pytest.approx(20)
    assert varied(result, "revenue: quantity", 0.1).npv == pytest.approx(10)


def test_revenue_follows_the_output_that_earns_the_credits():
    sold = line("revenue", name="LNG sales", quantity="lng_produced", price=2500)
    flow = workings_of(assess("am0115", {LNG: sold, "years[0].lng_produced": "40 kt"})).appraisal.project.cash_flow
    assert flow.lines[2][:4] == pytest.approx((0, 0, 100, 84000 * 2500 / 1e6))


@pytest.mark.parametrize(
    ("own", "words"),
    [
        ({"amounts": {1: 5}, "price": 3}, "both `amounts` and `price`"),
        ({"quantity": "revenu", "price": 3}, "neither a line with a quantity"),
        ({"quantity": {1: "5 t"}, "price": "3 USD/t"}, "not the currency of the amounts"),
        ({"quantity": {1: "5 t"}, "price": "3 CNY/MWh"}, "MWh"),
        ({"amounts": {1: 5}, "recovered": True}, "Only working capital"),
    ],
)
def test_a_line_that_contradicts_itself_is_refused(own, words):
    with pytest.raises(InputError, match=words):
        appraise(PLANT, SALES, line("cost", **own))


def test_counted_tax_rates_beside_calendar_years_are_those_of_the_operating_years():
    lines = line("investment", {"2014-2015": 50}), line("revenue", {"2016-2019": 50})
    tax = {"rate": "40 %", "rates": {"1-2": 0, "3": "20 %"}, "depreciation_years": 4}
    assert net(*lines, tax=tax) == (-50, -50, 50, 50, 45, 40)
    assert any("first year of operation" in note for note in appraise(*lines, tax=tax).notes)
    with pytest.raises(InputError, match="mix calendar years"):
        appraise(PLANT, SALES, tax={"rate": 0.2, "rates": {"2017-2019": 0}})


@pytest.mark.parametrize(("price", "is_raised"), [(0.5, True), (500, False), ("0.5 CNY/MWh", False)])
def test_a_bare_price_that_earns_next_to_nothing_is_doubted(price, is_raised):
    result = appraise(PLANT, line("revenue", quantity={"1-20": "20000 MWh"}, price=price), currency="M CNY")
    assert any(doubt.rule == "price_suits_its_quantity" for doubt in result.doubts) == is_raised


def test_a_debt_that_is_served_twice_is_doubted():
    result = appraise(PLANT, SALES, line("financing", {"1-4": 35}), **EQUITY, loan={"rate": "10 %", "years": 3})
    assert "explanations.debt_is_served_twice" in " ".join(missing(result))


SPELLINGS = {
    1: ["CNY", "US$", "元", "Indian rupees"],
    1e3: ["k€", "USD '000", "'000 USD", "thousand BRL", "kUSD"],
    1e4: ["万元", "万元人民币", "万美元", "10,000 CNY", "CNY 10,000", "10^4 RMB", "10⁴ CNY", "CNY (10,000)"],
    1e5: ["lakh INR", "Rs. lakhs", "INR in lacs"],
    1e6: ["M CNY", "CNY M", "mn USD", "USD mn", "million CNY", "INR million", "百万元", "MUSD", "$m"],
    1e7: ["crore INR", "Rs. Cr.", "INR crores"],
    1e8: ["亿元", "100 million CNY"],
}


@pytest.mark.parametrize(("scale", "text"), [(scale, text) for scale, texts in SPELLINGS.items() for text in texts])
def test_the_usual_spellings_of_a_scale(scale, text):
    assert read_currency(text).scale == scale


def test_a_credit_price_is_scaled_like_the_amounts():
    result = figures(PLANT, SALES, currency="M CNY", credit_price=80, credits={"1": 110000})
    assert result.npv_with_credits - result.npv == pytest.approx(8)


@pytest.mark.parametrize("currency", [None, "mil CNY", "zillion CNY", "units"])
def test_what_needs_an_unknown_scale_is_null_with_a_question(currency):
    result = assess("am0115", {"investment.currency": currency, "investment.credit_price": 80})
    own = result.additionality.investment
    assert (own.irr_with_credits, own.npv_with_credits, own.break_even_credit_price) == (None, None, None)
    assert (result.verdict, [question.fact for question in own.missing]) == ("eligible", ["investment.currency"])
    priced = line("revenue", quantity={"2017-2036": "80000 t"}, price=2500)
    result = assess("am0115", {"investment.currency": currency, LNG: priced})
    assert (result.additionality.investment.irr, missing(result)) == (None, ["investment.currency"])


def labels(node):
    return [node.label, *node.details, *(text for child in node.children for text in labels(child))]


def test_a_years_interest_is_explained_down_to_the_loans_terms():
    result = appraise(PLANT, SALES, **EQUITY, loan={"rate": "10 %", "years": 3})
    assert "Loan interest (worked out, out): 6 in 1; 4 in 2; 2 in 3" in labels(explain(result, "irr"))
    assert explain(result, "irr", 2).label == "CF_2 = 26"
    second = labels(explain(result, "Loan interest", 2))
    assert second[:4] == ["Int_2 = 4", "Loan interest in 2", "= r_loan × B_1", "= 0.1 × 40"]
    assert any("investment.loan.rate" in text for text in second)
    with pytest.raises(InputError, match="no cash flow in 9"):
        explain(result, "irr", 9)


def test_small_revenues_are_varied_together():
    result = figures(line("investment", {0: 95}), *(line("revenue", {1: 20}, f"Product {n}") for n in range(5)))
    together = varied(result, "Smaller revenues together", 0.1)
    assert (together.npv, together.required, together.crosses) == (pytest.approx(5), True, True)
    assert not varied(result, "Product 0", 0.1).required
