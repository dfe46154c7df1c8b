from statistics import NormalDist

import pytest

from cdmcheck import InputError, evaluate, parse_case
from cdmcheck.common.resources import SCENARIOS
from cdmcheck.screening.risk import simulation
from cdmcheck.screening.risk.analysis import analyse_risk
from helpers.scenarios import assess, scenario

SALES = "investment.options[0].lines[name=LNG sales]"


@pytest.fixture(autouse=True)
def fewer_groups(monkeypatch):
    monkeypatch.setattr(simulation, "SHAPE_DRAWS", 20)


def risk(name, changes, draws=1000):
    return analyse_risk(scenario(name, changes), draws=draws)


def uniform(value, low, high):
    return {"value": value, "low": low, "high": high, "distribution": "uniform"}


def one_year(revenue, *more_lines, **investment):
    """100 is spent, and the revenue comes a year later: the IRR is revenue / 100 - 1."""
    lines = [
        {"name": "Plant", "kind": "investment", "amounts": {0: 100}},
        {"name": "Sales", "kind": "revenue", "amounts": {1: revenue}},
        *more_lines,
    ]
    options = [{"scenarios": ["project"], "lines": lines}]
    section = {"method": "benchmark", "discount_rate": "10 %", "options": options} | investment
    return analyse_risk(parse_case({"methodology": "TOOL01", "investment": section}), draws=2000)


def percentiles(found):
    return found.p10, found.p50, found.p90


@pytest.mark.slow
@pytest.mark.parametrize("name", sorted(path.stem for path in SCENARIOS.glob("*.yaml") if "risk" not in path.stem))
def test_without_a_spread_the_numbers_are_those_of_evaluate(name):
    case = scenario(name)
    assessment, found = evaluate(case), analyse_risk(case, draws=3)
    investment = assessment.additionality.investment
    for range_, figure in (
        (found.credits, assessment.emissions.total_creditable),
        (found.irr, investment.irr),
        (found.npv, investment.npv),
        (found.irr_with_credits, investment.irr_with_credits),
    ):
        assert (percentiles(range_) if range_ else (None,) * 3) == (figure,) * 3
    if assessment.verdict != "undetermined":
        assert found.probability_eligible == (assessment.verdict == "eligible")
    assert found.notes[0].startswith("No input is uncertain")


def test_a_uniform_revenue():
    found = one_year(uniform(100, 80, 120))
    assert found.probability_additional == pytest.approx(0.75, abs=0.001)
    assert percentiles(found.irr) == pytest.approx((-0.16, 0, 0.16), abs=0.001)
    assert found.indicative


def test_a_triangular_revenue():
    # The tail above 110 is a triangle of (120 - 110)² / (40 × 20).
    assert one_year({"value": 100, "low": 80, "high": 120}).probability_additional == pytest.approx(0.875, abs=0.001)


def test_a_normal_revenue():
    found = one_year({"value": 100, "sd": 10})
    assert found.probability_additional == pytest.approx(NormalDist().cdf(1), abs=0.001)
    assert found.irr.p90 == pytest.approx(0.12816, abs=0.001)


def test_a_lognormal_value_is_the_mean():
    found = one_year({"value": 100, "sd": 50, "distribution": "lognormal"})
    assert found.irr.values.mean() == pytest.approx(0, abs=0.005)
    assert found.irr.p50 == pytest.approx(1.25**-0.5 - 1, abs=0.001)


def test_an_uncertain_benchmark():
    found = one_year(108, discount_rate=uniform("10 %", "5 %", "15 %"))
    assert found.probability_additional == pytest.approx(0.7, abs=0.001)
    assert found.inputs[0].on_npv.correlation == -1


def test_tax_follows_the_draws():
    # Half of the revenue above the depreciation of 100 is taxed, so 10 % takes a revenue of 120.
    found = one_year(uniform(110, 90, 130), tax={"rate": "50 %", "depreciation_years": 1})
    assert found.probability_additional == pytest.approx(0.75, abs=0.001)
    assert percentiles(found.irr) == pytest.approx((-0.06, 0.05, 0.13), abs=0.001)


def test_an_uncertain_credit_price_moves_only_the_return_with_credits():
    found = one_year(100, currency="USD", credits={1: 2}, credit_price=uniform(5, 0, 10))
    assert percentiles(found.irr) == pytest.approx((0, 0, 0), abs=1e-9)
    assert percentiles(found.irr_with_credits) == pytest.approx((0.02, 0.1, 0.18), abs=0.001)


def test_draws_without_an_irr_are_the_low_tail():
    found = one_year(uniform(100, 0, 200), {"name": "Running", "kind": "cost", "amounts": {1: 50}})
    assert found.draws_without_irr == 500
    assert percentiles(found.irr) == (None, pytest.approx(-0.5, abs=0.002), pytest.approx(0.3, abs=0.002))


def test_draws_with_two_irrs_are_decided_by_the_npv():
    # -100, x, -132 has two rates from x = 229.8 on, and an NPV of zero at 10 % for x = 230.
    found = one_year(uniform(229, 220, 240), {"name": "Closure", "kind": "cost", "amounts": {2: 132}})
    assert found.draws_with_several_irrs == pytest.approx(1022, abs=2)
    assert found.probability_additional == pytest.approx(0.5, abs=0.001)


def test_a_whole_line_crosses_the_benchmark_at_its_switching_value():
    annuity = sum(1.12**-year for year in range(2, 22))
    npv = -330 - 270 / 1.12 + (200 - 52 - 94) * annuity + 30 / 1.12**21
    found = risk("am0115", {f"{SALES}.uncertainty": {"either_way": "40 %", "distribution": "uniform"}})
    assert found.probability_additional == pytest.approx(0.5 - npv / (200 * annuity) / 0.8, abs=0.002)
    assert found.probability_eligible == found.probability_additional
    assert found.credits.p10 == 0
    assert found.credits_if_eligible.p10 == found.credits.p50 == found.credits.base


def test_lines_of_one_name_move_together_in_all_options():
    found = risk("am0038", {"investment.options[0].lines[name=Maintenance].uncertainty": "100 %"})
    # The rival's maintenance is 9 to the project's 8, so the margin moves by 1 a year at most.
    swing = sum(1.13**-year for year in range(1, 11))
    assert found.npv_margin.values.max() - found.npv_margin.base == pytest.approx(swing, rel=0.06)
    assert found.inputs[0].on_npv.correlation == 1


def test_a_project_that_rests_on_barriers_stays_additional_whatever_it_earns():
    changes = {
        "alternatives.project.barriers": [
            {
                "kind": "technological",
                "description": "No turbine for this silt load is sold here",
                "evidence": ["survey"],
            }
        ],
        "facts.cdm_relieves_barriers": True,
        "investment.options[0].lines[kind=revenue].uncertainty": {"low": "0 %", "high": "900 %"},
    }
    found = risk("tool01", changes)
    assert found.probability_unattractive < 0.5
    assert found.probability_additional == 1


def test_credits_at_a_percentile_are_those_of_evaluate_at_that_input():
    path = "electricity.grid_emission_factor"
    found = risk("am0115", {path: uniform(0.76, 0.6, 1.0)})
    assert found.credits.p10 == pytest.approx(assess("am0115", {path: 0.96}).emissions.total_creditable, rel=5e-4)
    assert [(each.path, each.on_credits.correlation, each.on_npv) for each in found.inputs] == [(path, -1, None)]


def test_an_input_that_decides_a_condition():
    found = risk("am0115", {"coke_plants[0].operating_years": uniform(4, 2, 6)})
    assert (found.probability_additional, found.probability_eligible) == (1, 0.75)
    assert {rule.id: rule.probability_failed for rule in found.rules}["existing_coke_plants"] == 0.25
    assert (found.credits.p10, found.credits.p50) == (0, found.credits.base)


def test_an_input_that_decides_a_monitored_condition_costs_its_year():
    # 2019 keeps to the ratio up to 1.1 × 522 / 1620 × 1600 = 567.1 million Nm3.
    path = "coke_plants[0].years[1].cog_generated"
    found = risk("am0115", {path: uniform(575e6, 560e6, 580e6)})
    (rule,) = found.rules
    assert (rule.probability_failed, rule.probability_period_lost) == (0, pytest.approx(0.644, abs=0.006))
    assert found.credits.p10 == assess("am0115").emissions.total_creditable
    assert found.credits.p90 == assess("am0115", {path: 560e6}).emissions.total_creditable


def test_an_input_that_does_harm_both_ways_still_counts_as_mattering():
    # The ratios hold from 1,478,000 t to 1,758,000 t of coal, which is the middle half of this range.
    found = risk("am0115", {"coke_plants[0].years[2].coal": uniform(1.61e6, 1.338e6, 1.898e6)})
    effect = found.inputs[0].on_credits
    assert (effect.direction, abs(effect.correlation) < 0.1, effect.share > 0.9) == ("±", True, True)


def test_an_input_that_cuts_the_crediting_period_short():
    found = risk("am0038", {"project.crediting_period.years": uniform(7, 4, 9)})
    low, high = (assess("am0038", {"project.crediting_period.years": n}).emissions.total_creditable for n in (4.2, 4.5))
    assert low < found.credits.p10 <= high


def test_draws_stay_in_the_fields_range():
    path = "years[2].methane_in_lng"
    found = risk("am0115", {path: {"value": "98 %", "sd": "10 %"}})
    assert found.credits.values.max() <= assess("am0115", {path: 1}).emissions.total_creditable
    assert any("42 % of its distribution is not valid" in note for note in found.notes)


def test_draws_that_contradict_themselves_are_reported():
    found = risk("am0115", {"years[2].pipeline_hours": uniform(8000, 7784, 9784)})
    assert any("contradict themselves" in note for note in found.notes)


def test_a_range_that_moves_nothing_is_reported():
    found = risk("am0115", {"investment.options[0].lines[name=COG purchase].uncertainty": "50 %"})
    assert found.notes[-1].endswith("nor the verdict: COG purchase.")


def test_a_programmes_shared_input_is_drawn_once_for_all_units():
    path = "electricity.grid_emission_factor"
    found = risk("am0038-programme", {path: uniform(1.02, 0.8, 1.3)})
    expected = assess("am0038-programme", {path: 0.85}).emissions.total_creditable
    assert found.credits.p10 == pytest.approx(expected, rel=1e-3)
    assert [unit.probability_additional for unit in found.units] == [1, 1, 0]


def test_without_cash_flows_there_is_no_probability():
    found = risk("am0115", {"investment": None})
    assert (found.probability_additional, found.irr) == (None, None)


@pytest.mark.parametrize(
    ("uncertainty", "message"),
    [
        ({"low": "-5 %"}, "takes `low` and `high`"),
        ({"either_way": "5 %", "distribution": "normal"}, "needs `sd`"),
        ({"either_way": "5 %", "high": "9 %"}, "given twice"),
    ],
)
def test_a_lines_uncertainty_must_be_a_distribution(uncertainty, message):
    with pytest.raises(InputError, match=message):
        risk("am0115", {f"{SALES}.uncertainty": uncertainty})


@pytest.mark.parametrize("service", ["amounts", "loan"])
def test_the_debt_service_follows_a_drawn_investment(service):
    """Half of 100 is borrowed at 10 %. At 80 the owners put in 40 and keep 120 - 44; at 120, 60 and 120 - 66."""
    plant = {"name": "Plant", "kind": "investment", "amounts": {0: uniform(100, 75, 125)}}
    lines = [plant, {"name": "Sales", "kind": "revenue", "amounts": {1: 120}}]
    lines += [{"name": "Bank", "kind": "financing", "amounts": {1: 55}}] * (service == "amounts")
    section = {"method": "benchmark", "discount_rate": "10 %", "indicator": "equity_irr", "debt_share": "50 %"}
    section |= {"options": [{"scenarios": ["project"], "lines": lines}]}
    section |= {"loan": {"rate": "10 %", "years": 1}} if service == "loan" else {}
    found = analyse_risk(parse_case({"methodology": "TOOL01", "investment": section}), draws=2000)
    assert percentiles(found.irr) == pytest.approx((54 / 60 - 1, 65 / 50 - 1, 76 / 40 - 1), abs=0.003)


def test_a_doubt_that_holds_up_the_verdict_leaves_no_probability():
    found = risk("am0115-risk", {"project.country": "Germany"})
    assert (found.verdict, found.probability_eligible) == ("undetermined", None)
    assert [doubt.probability for doubt in found.doubts if doubt.serious][:1] == [None]


def test_draws_that_raise_a_doubt_are_counted_and_earn_nothing_in_the_range():
    found = risk("am0115", {"electricity.grid_emission_factor": uniform(0.76, 0, 1)})
    limit = scenario("am0115")["electricity"]["grid_emission_factor"].field.usual.min
    assert found.doubts[0].probability == pytest.approx(limit, abs=0.01)
    # The best tenth of the draws that are left.
    factor = limit + 0.1 * (1 - limit)
    best = assess("am0115", {"electricity.grid_emission_factor": factor}).emissions.total_creditable
    assert found.credits.p90 == pytest.approx(best, rel=0.002)
