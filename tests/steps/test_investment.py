import pytest

from helpers.cash_flows import appraise, figures, line, varied
from helpers.scenarios import assess, decision, missing

PLANT, SALES = line("investment", {0: 100}), line("revenue", {"1-2": 50})


def discounted(*flows, rate=0.1):
    return pytest.approx(sum(flow / (1 + rate) ** index for index, flow in enumerate(flows)))


@pytest.mark.parametrize(
    ("variable", "down", "up"),
    [("Investment", 9.496, 6.751), ("Electricity sales", 6.325, 9.617), ("Operation and maintenance", 8.170, 7.855)],
)
def test_sensitivity_of_cdm_project_5802_matches_its_published_workbook(variable, down, up):
    result = assess("cdm5802").additionality.investment
    assert [100 * varied(result, variable, change).irr for change in (-0.1, 0.1)] == pytest.approx([down, up], abs=5e-4)


def test_each_kind_has_its_sign():
    ins = [line(kind, {1: amount}) for kind, amount in (("revenue", 64), ("flare_savings", 32), ("residual_value", 16))]
    outs = [line(kind, {1: amount}) for kind, amount in (("cost", 8), ("tax", 4), ("working_capital", 2))]
    assert figures(PLANT, *ins, *outs).npv == discounted(-100, 98)


def test_credits_and_financing_are_shown_but_not_counted():
    result = figures(PLANT, SALES, line("carbon_revenue", {1: 20}), line("financing", {1: 9}))
    assert result.npv == discounted(-100, 50, 50)
    assert result.npv_with_credits == discounted(-100, 70, 50)
    assert [(struck.kind, struck.total) for struck in result.struck_out] == [("carbon_revenue", 20), ("financing", 9)]


def test_gas_purchases_count_where_no_ruleset_zeroes_them():
    assert figures(PLANT, SALES, line("cog_purchase", {1: 5})).npv == discounted(-100, 45, 50)


def test_am0115_strikes_out_payments_for_gas_and_carbon():
    struck = assess("am0115").additionality.investment.struck_out
    assert {item.kind: item.total for item in struck if "zero" in item.reason} == {
        "cog_purchase": 20 * 30,
        "carbon_source_purchase": 20 * 2,
    }


def test_an_equity_irr_has_the_equity_outlay_and_the_debt_service():
    result = figures(PLANT, SALES, line("financing", {"1-2": 35}), indicator="equity_irr", debt_share="60 %")
    assert result.npv == discounted(-40, 15, 15)


def test_an_equity_irr_asks_for_the_share_of_debt():
    assert "investment.debt_share" in missing(appraise(PLANT, SALES, indicator="equity_irr"))


@pytest.mark.parametrize(
    ("carry", "taxes"),
    # Depreciation is 50 in years 1 and 2, so profits are -20, 30 and 80. The residual value is not taxed.
    [(False, (0, 7.5, 20)), (True, (0, 2.5, 20))],
)
def test_tax_follows_straight_line_depreciation(carry, taxes):
    lines = PLANT, line("revenue", {1: 30, "2-3": 80}), line("residual_value", {3: 10})
    result = figures(*lines, tax={"rate": "25 %", "depreciation_years": 2, "carry_losses_forward": carry})
    assert result.npv == discounted(-100, 30 - taxes[0], 80 - taxes[1], 90 - taxes[2])


def test_a_pre_tax_analysis_leaves_out_all_tax():
    tax = {"rate": "25 %", "depreciation_years": 10}
    assert figures(PLANT, SALES, line("tax", {1: 5}), tax=tax, tax_basis="pre_tax").npv == discounted(-100, 50, 50)


def test_sensitivity_recomputes_tax_and_shares():
    royalty = line("cost", name="Royalty", share="10 %", share_of="revenue")
    result = figures(PLANT, SALES, royalty, tax={"rate": "25 %", "depreciation_years": 10})
    net = 55 - 5.5
    assert varied(result, "revenue", 0.1).npv == discounted(-100, *[net - 0.25 * (net - 10)] * 2)


def test_upkeep_as_a_share_of_investment_moves_with_it():
    upkeep = line("cost", name="Upkeep", share="5 %", share_of="investment", years="1-2")
    assert varied(figures(PLANT, SALES, upkeep), "Investment", -0.1).npv == discounted(-90, 45.5, 45.5)


@pytest.mark.parametrize(("cost", "required"), [(25, False), (25.01, True)])
def test_a_line_must_be_varied_only_above_a_fifth_of_the_costs(cost, required):
    assert varied(figures(PLANT, SALES, line("cost", {1: cost})), "cost", 0.1).required is required


def test_switching_values_put_the_project_on_the_benchmark():
    worth = 50 / 1.1 + 50 / 1.21
    expected = {"Investment": worth / 100 - 1, "revenue": 100 / worth - 1}
    assert figures(PLANT, SALES).switching_values == pytest.approx(expected)


def test_the_break_even_price_closes_the_gap():
    result = figures(PLANT, SALES, currency="million CNY", credits={1: 200_000}, credit_price=50)
    assert result.break_even_credit_price == pytest.approx((100 - 50 / 1.1 - 50 / 1.21) * 1.1 * 1e6 / 200_000)
    assert result.npv_with_credits == discounted(-100, 60, 50)


@pytest.mark.parametrize(
    ("settings", "rate"),
    [
        ({"benchmark": {"kind": "wacc", "cost_of_equity": "14 %", "cost_of_debt": "8 %", "tax_rate": "25 %"}}, 0.10),
        (
            {
                "debt_share": "70 %",
                "benchmark": {"kind": "wacc", "cost_of_equity": 0.14, "cost_of_debt": 0.08, "tax_rate": 0.25},
            },
            0.3 * 0.14 + 0.7 * 0.06,
        ),
        ({"prices": "real", "benchmark": {"kind": "cost_of_equity", "sector_group": 2}}, 0.097),
        ({"prices": "nominal", "inflation": "3 %", "benchmark": {"kind": "cost_of_equity", "sector_group": 1}}, 0.117),
        ({"discount_rate": "12 %", "prices": "real", "inflation": "3 %", "benchmark": {"prices": "nominal"}}, 0.09),
    ],
)
def test_benchmarks_are_built_as_tool27_says(settings, rate):
    assert figures(PLANT, SALES, **{"discount_rate": None} | settings).benchmark == pytest.approx(rate)


def test_a_country_without_a_default_cost_of_equity_is_asked_for_one():
    settings = {"discount_rate": None, "prices": "real", "benchmark": {"kind": "cost_of_equity", "sector_group": 2}}
    assert "investment.benchmark.cost_of_equity" in missing(appraise(PLANT, SALES, country="Ukraine", **settings))


def test_a_pre_tax_flow_cannot_be_set_against_a_wacc():
    assert "investment.tax_basis" in missing(appraise(PLANT, SALES, tax_basis="pre_tax", benchmark="wacc"))


@pytest.mark.parametrize(("rate", "status"), [("5 %", "pass"), ("15 %", "fail")])
def test_with_two_rates_the_npv_decides(rate, status):
    result = appraise(PLANT, line("revenue", {1: 230}), line("cost", {2: 132}), discount_rate=rate)
    assert result.additionality.investment.irr is None
    assert result.additionality.investment.irr_roots == pytest.approx((0.1, 0.2))
    assert decision(result, "investment_analysis").status == status
    assert "several IRRs (10 % and 20 %)" in decision(result, "investment_analysis").justification


def test_a_cash_flow_without_a_rate_says_so():
    result = appraise(PLANT, line("cost", {1: 5}))
    assert result.additionality.investment.irr_roots == ()
    assert "no IRR" in decision(result, "investment_analysis").justification


def test_a_blank_amount_is_missing_and_not_zero():
    result = appraise(PLANT, line("revenue", {1: 50, 2: None}))
    assert (result.verdict, result.additionality.investment.npv) == ("undetermined", None)


def test_the_earliest_year_of_any_option_is_undiscounted():
    result = assess("tool02", {"investment.options[2].lines[0].amounts": {2012: 30}})
    assert result.additionality.investment.npv == discounted(0, -90, *[-2] * 15)


def test_lines_of_one_name_move_together_in_all_options():
    options = [
        {"scenarios": [name], "lines": [line("investment", {0: outlay}), line("cost", {1: 1000}, "Fuel")]}
        for name, outlay in (("project", 20), ("continue", 10))
    ]
    result = assess("tool02", {"investment.options": options, "alternatives.gas_engine": None})
    assert not any(case.crosses for case in result.additionality.investment.sensitivity)
    assert result.additionality.investment.switching_values["Fuel"] is None


def test_a_tie_goes_to_the_least_emitting():
    tied = {"investment.options[2].lines": [line("cost", {"2014-2028": 10}, "Power bought")]}
    assert "alternatives.gas_engine.emission_rank" in missing(assess("tool02", tied))
    ranks = {"alternatives.gas_engine.emission_rank": 1, "alternatives.continue.emission_rank": 2}
    assert assess("tool02", tied | ranks).baseline.selected == {"activity": "gas_engine"}


def test_a_line_without_amounts_is_missing_and_not_zero():
    result = assess("am0115", {"investment.options[0].lines[2].amounts": {}})
    assert missing(result) == ["investment.options[0].lines[2].amounts"]


def test_an_irr_is_called_post_tax_only_where_tax_is_counted():
    assert figures(PLANT, SALES).indicator == "project IRR"
    assert figures(PLANT, SALES, line("tax", {1: 1})).indicator == "post-tax project IRR"


@pytest.mark.parametrize(
    ("kind", "verdict", "baseline"), [("revenue", "not_eligible", "T3"), ("cost", "eligible", "T2")]
)
def test_an_option_that_is_silent_on_a_component_leaves_it_as_it_is(kind, verdict, baseline):
    option = {"scenarios": ["T3"], "lines": [line(kind, {"2017-2036": 10})]}
    result = assess("am0115", {"alternatives.T3.barriers": [], "investment.options[2]": option})
    assert (result.verdict, result.baseline.selected) == (verdict, {"cog": baseline, "carbon_source": "C2"})


def test_the_projects_option_takes_in_its_other_parts():
    assert assess("am0115", {"investment.options[0].scenarios": ["T1"]}).verdict == "eligible"


def test_an_option_may_name_a_component_in_which_the_project_has_no_part():
    changes = {f"investment.options[{row}].scenarios": [cog, "FUEL-C"] for row, cog in enumerate(("COG-F", "COG-A"))}
    result = assess("am0081", changes)
    assert (result.verdict, result.additionality.investment.npv) == ("eligible", pytest.approx(-238.332148))


@pytest.mark.parametrize(
    "changes",
    [
        {"investment.options[0].lines[5].kind": "cost"},
        {"investment.options[0].lines[2].amounts": {"2017-2025": 200}},
        {"investment.options[0].lines[2].amounts": {"2017-2030": 200}},
    ],
)
def test_signs_of_an_understated_cash_flow_are_doubted(changes):
    assert any(doubt.at.startswith("investment.options[0].lines") for doubt in assess("am0115", changes).doubts)


@pytest.mark.parametrize("name", ["am0115", "am0081", "am0088", "am0038"])
def test_the_worked_cases_raise_no_doubt(name):
    assert [note for note in assess(name).notes if note.startswith("Doubt")] == []
