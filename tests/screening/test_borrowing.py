"""What a row takes from its base case, and what it may not."""

import numpy_financial as npf
import pytest

from cdmcheck.screening.sites import screen_sites
from helpers.scenarios import scenario

SALES = "investment.options[0].lines[name=LNG sales].amounts.2017-2036"
UNLIKELY = {"likelihood": "unlikely", "reason": "The price is fixed by contract", "evidence": ["market"]}


def outcomes(*lines, changes=None):
    return [site.outcome for site in screen_sites("\n".join(lines), "s.csv", scenario("am0115", changes)).sites]


def irr(capex=600, sales=200, electricity=52, years=20):
    net = sales - electricity - 94
    return npf.irr([-capex * 0.55, -capex * 0.45, *[net] * (years - 1), net + 30])


def test_a_row_lists_what_it_did_not_answer_itself():
    own, blank = outcomes(f"name,lng_plant_is_new,{SALES}", "A,Yes,190", "B,,")
    assert {"carbon_feeding", "alternatives", "investment.options[0].lines[name=Electricity]"} <= set(own.borrowed)
    assert not [name for name in own.borrowed if "lng_plant_is_new" in name or "LNG sales" in name]
    assert {"lng_plant_is_new", "investment"} <= set(blank.borrowed)


def test_the_variations_are_unlikely_only_for_the_base_cases_own_figures():
    header, changes = f"name,{SALES},grid_emission_factor", {SALES: 225, "investment.sensitivity": UNLIKELY}
    same, other_grid, other_sales = outcomes(header, "A,225,", "B,,0.8", "C,228,", changes=changes)
    assert (same.verdict, other_grid.verdict, other_sales.verdict) == ("eligible", "eligible", "undetermined")
    assert other_sales.lapsed == ("that the reversing variations are unlikely",)
    assert "investment.sensitivity.likelihood" in [question.fact for question in other_sales.missing]


def test_a_row_may_make_the_judgement_itself():
    header = f"name,{SALES},investment.sensitivity.likelihood,investment.sensitivity.reason"
    changes = {SALES: 225, "investment.sensitivity": UNLIKELY}
    (own,) = outcomes(header, "A,228,unlikely,A buyer has signed for twenty years", changes=changes)
    assert own.verdict == "eligible"


def test_an_explanation_does_not_pass_to_another_figure():
    low = {"electricity.grid_emission_factor": 0.03}
    (doubted,) = outcomes("name,lng_plant_is_new", "A,Yes", changes=low)
    reason = {"reason": "The grid is nearly all hydro", "evidence": ["market"]}
    changes = low | {f"explanations.{doubt.id}": reason for doubt in doubted.doubts}
    same, lower = outcomes("name,grid_emission_factor", "A,0.03", "B,0.02", changes=changes)
    assert same.figures.credits_per_year
    assert (lower.figures.credits_per_year, lower.doubts[0].settled) == (None, False)


def test_a_sites_own_money_scales_the_base_cases_lines():
    header = "Site,Capex (亿元),Revenue (M CNY/yr),Project life (years)"
    found = outcomes(header, "A,7,,", "B,,190,", "C,,,15", "D,6.5,210,25")
    expected = [irr(700), irr(sales=190), irr(years=15), irr(650, 210, years=25)]
    assert [each.figures.irr for each in found] == pytest.approx(expected)


def test_sales_follow_the_sites_output_and_price():
    mean = (61_000 + 2 * 84_000 + 7 * 79_000) / 10
    output, price, both = outcomes("Site,LNG output (t/yr),LNG price (CNY/t)", "A,70000,", "B,,2600", "C,70000,2600")
    expected = [irr(sales=200 * 70_000 / mean), irr(sales=mean * 0.0026), irr(sales=182)]
    assert [each.figures.irr for each in (output, price, both)] == pytest.approx(expected)


def test_money_in_another_currency_is_the_rows_error():
    (site,) = screen_sites("Site,Capex (M USD)\nA,90", "s.csv", scenario("am0115")).sites
    assert "This is in USD, but the base case is in CNY" in site.error


def test_a_yearly_figure_keeps_the_base_cases_ramp_up():
    (own,) = outcomes("Site,LNG output (t/yr)", "A,78200")
    assert (own.doubts, own.figures) == (
        outcomes("name", "B")[0].doubts,
        pytest.approx(outcomes("name", "B")[0].figures),
    )
