import pytest
import yaml

from cdmcheck.common.errors import InputError
from helpers.audits import audited, only

BARRIER = [{"kind": "investment", "description": "No loans", "evidence": ["market"]}]


def checks(result):
    return [(finding.type, finding.check) for finding in result.findings]


@pytest.mark.parametrize("name", ["am0115", "am0081", "am0088", "am0038"])
def test_the_expected_results_as_claims_raise_nothing(name, shared):
    expected = yaml.safe_load((shared / "cases" / "expected.yaml").read_text(encoding="utf-8"))[name]
    counts = expected["additionality"]["common_practice"]
    claims = {"verdict": "eligible", "baseline": expected["baseline"]["selected"]}
    claims |= expected["additionality"]["investment"] | {"n_all": counts["n_all"], "n_diff": counts["n_diff"]}
    claims["reductions"] = {year["year"]: year["creditable"] for year in expected["emissions"]["years"]}
    claims["total_reductions"] = expected["emissions"]["total_creditable"]
    result = audited(name, claims)
    assert result.findings == ()
    assert {"verdict", "npv", "n_all", "total_reductions"} <= set(result.agreed)


@pytest.mark.parametrize(
    ("name", "verdict", "has_car"),
    [
        ("am0115-not-eligible", "eligible", True),
        ("am0115-not-eligible", "not_eligible", False),
        ("am0115-undetermined", "undetermined", False),
        ("am0088-undetermined", "eligible", False),
    ],
)
def test_only_a_verdict_that_is_refuted_is_a_car(name, verdict, has_car):
    assert audited(name, {"verdict": verdict}).has_car is has_car


def test_a_prescribed_alternative_is_left_out():
    result = audited("am0115", {"verdict": "eligible"}, {"alternatives.T3": None})
    assert checks(result)[0] == ("CAR", "alternative_left_out")
    assert only(result, "alternative_left_out").subject == "alternatives.T3"


@pytest.mark.parametrize(
    "answer",
    [
        {"credible": False, "reason": "No buyer"},
        {"legal": False},
        {"legal": {"value": True, "evidence": ["law"]}, "barriers": [{"kind": "investment"}]},
    ],
)
def test_an_alternative_is_eliminated_with_no_evidence(answer):
    assert checks(audited("am0115", changes={"alternatives.T3": answer})) == [("CL", "elimination_unproven")]


def test_a_barrier_also_hits_the_claimed_baseline():
    result = audited("am0115", {"baseline": {"cog": "T2"}}, {"alternatives.T2.barriers": BARRIER})
    finding = only(result, "barrier_hits_baseline")
    assert finding.type == "CAR"
    assert "held against selling the COG as a chemical feedstock (T5)" in finding.message


def test_a_baseline_that_the_methodology_imposes_stands_in_spite_of_its_barrier():
    changes = {"delivery_points[0].distance_to_gas_network": "80 km"}
    assert audited("am0081", {"baseline": {"fuel": "fuel-b"}}, changes).findings == ()


@pytest.mark.parametrize(
    ("name", "baseline", "expected"),
    [
        ("am0115", {"cog": "T4"}, ("CAR", "baseline_inadmissible")),
        ("am0081", {"fuel": "FUEL-A"}, ("CAR", "baseline_inadmissible")),
        ("am0038", {"furnace": "project"}, ("CAR", "baseline_inadmissible")),
        ("am0088", {"air_separation": "S3"}, ("CAR", "baseline")),
        ("am0115", {"cog": "T9"}, ("CAR", "baseline")),
        ("am0115", {"gas": "T2"}, ("CL", "baseline")),
    ],
)
def test_a_wrong_baseline(name, baseline, expected):
    assert checks(audited(name, {"baseline": baseline})) == [expected]


@pytest.mark.parametrize(
    ("claims", "benchmark", "subject"),
    [
        ({"indicator": "equity_irr"}, {"kind": "wacc"}, "indicator"),
        ({}, {"kind": "cost_of_equity"}, "indicator"),
        ({"tax_basis": "pre_tax"}, {"kind": "wacc"}, "tax_basis"),
        ({}, {"tax_basis": "pre_tax"}, "tax_basis"),
        ({"prices": "real"}, {"prices": "nominal"}, "prices"),
    ],
)
def test_indicator_and_benchmark_do_not_match(claims, benchmark, subject):
    finding = only(audited("am0115", claims, {"investment.benchmark": benchmark}), "benchmark_mismatch")
    assert (finding.type, finding.subject) == ("CAR", f"investment.{subject}")


def test_a_nominal_benchmark_is_set_against_real_flows():
    changes = {
        "investment.benchmark": {"prices": "nominal"},
        "investment.prices": "real",
        "investment.inflation": "2 %",
    }
    assert only(audited("am0115", {}, changes), "benchmark_mismatch").type == "CL"
    finding = only(audited("am0115", {"benchmark": "12 %"}, changes), "benchmark_mismatch")
    assert (finding.type, finding.computed) == ("CAR", pytest.approx(0.10))
    assert "benchmark" in audited("am0115", {"benchmark": "10 %"}, changes).agreed


@pytest.mark.parametrize(
    ("years", "residual", "lifetime", "kinds"),
    [(15, 0, 25, ["CAR"]), (15, 90, 25, []), (8, 90, 25, ["CAR"]), (15, 0, 15, []), (10, 0, None, ["CL"])],
)
def test_the_period_against_the_lifetime(years, residual, lifetime, kinds):
    lines = [
        {"name": "Plant", "kind": "investment", "amounts": {0: 1000}},
        {"name": "Sales", "kind": "revenue", "amounts": {f"1-{years}": 70}},
        {"name": "Scrap", "kind": "residual_value", "amounts": {years: residual}},
    ]
    result = audited("am0115", {"lifetime": lifetime}, {"investment.options[0].lines": lines})
    assert [finding.type for finding in result.findings if finding.check == "period_too_short"] == kinds
    assert "analysis_spans_ten_years" not in [f.doubt for f in result.findings if f.check == "doubtful_input"]


def test_a_furnace_has_its_lifetime_from_the_case():
    changes = {"facts.remaining_lifetime.value": 15, "investment.options[0].lines[3]": None}
    finding = only(audited("am0038", changes=changes), "period_too_short")
    assert (finding.type, finding.claimed, finding.computed) == ("CAR", 10, 15)


def test_a_variable_above_a_fifth_is_not_varied():
    (finding,) = audited("am0115", {"sensitivity": ["Total investment", "tariff", "O&M"]}).findings
    assert (finding.type, finding.subject) == ("CAR", "sensitivity.Electricity")
    assert audited("am0081", {"sensitivity": "capex, DME sales, O&M"}).agreed == ("sensitivity",)


def test_a_variable_under_another_name_is_queried_and_a_narrow_range_is_refused():
    result = audited("am0081", {"sensitivity": ["capex", "DME price", "O&M"], "sensitivity_change": "5 %"})
    assert checks(result) == [("CAR", "variation_too_small"), ("CL", "variable_not_varied")]


def test_inputs_are_dated_after_the_decision():
    assert audited("am0115", {"decision_date": "2014-11-10"}).findings == ()
    finding = only(audited("am0115", {"decision_date": "2014-11-09"}), "input_after_decision")
    assert "the discount rate" in finding.message
    late = audited("am0115", changes={"evidence.feasibility.date": "2015-03-02"})
    assert checks(late) == [("CAR", "input_after_decision")]


def test_a_switching_value_is_close_with_tax_held_fixed():
    # Published: 9.617 % with revenue up by 10 %, from 8.013 %, against a benchmark of 10 %.
    finding = only(audited("cdm5802"), "tax_held_fixed")
    assert finding.computed == pytest.approx(0.1 * (10 - 8.013) / (9.617 - 8.013), abs=0.002)
    far = audited("cdm5802", changes={"investment.discount_rate": "14 %"})
    assert ("CL", "tax_held_fixed") not in checks(far)


def test_plants_in_the_size_range_are_left_out():
    finding = only(audited("am0115", {"n_all": 2, "plants": ["Plant 1", "Plant 2"]}), "n_all")
    assert (finding.type, finding.computed, finding.changes_verdict) == ("CAR", 3, False)
    assert "leaves out “Plant 6”" in finding.message


def test_plants_left_out_can_hide_common_practice():
    plants = [{"name": f"P{n}", "capacity": "80000 t", "operating_since": "2012-01-01"} for n in range(4)]
    result = audited("am0115", {"n_all": 3, "n_diff": 0}, {"common_practice.projects": plants})
    assert only(result, "n_all").changes_verdict is True


def test_a_smaller_area_needs_evidence():
    changes = {"common_practice.evidence": None, "common_practice.projects[0].in_area": False}
    assert "“Plant 1”" in only(audited("am0115", changes=changes), "area_unproven").message


def test_a_calorific_value_is_outside_the_ipcc_range():
    (finding,) = audited("am0115", changes={"fuels.diesel.ncv": "35 GJ/t"}).findings
    assert (finding.type, finding.subject, finding.claimed) == ("CL", "fuels.diesel.ncv", 35)


def test_calibration_does_not_cover_a_monitored_year():
    rows = [
        {"instrument": "Meter", "date": "2018-03-01", "valid_until": "2025-12-31"},
        {"instrument": "meter", "date": "2016-12-01", "valid_until": "2017-12-31"},
        {"instrument": "Scale", "date": "2017-01-01", "valid_until": "2026-12-31"},
    ]
    lapse, later = audited("am0115", {"calibrations": rows}).findings
    assert (lapse.type, later.type) == ("CAR", "FAR")
    assert "1 January 2018 to 28 February 2018" in lapse.message
    assert "1 January 2026 to 31 December 2026" in later.message


def test_a_calibration_cannot_run_backwards():
    with pytest.raises(InputError, match="runs out before"):
        audited("am0115", {"calibrations": [{"instrument": "M", "date": "2018-03-01", "valid_until": "2017-03-01"}]})


def test_credits_from_leaner_coal_are_questioned():
    (finding,) = audited("am0081", changes={"coke_plants[0].years[0].carbon_in_coal": "75 %"}).findings
    assert (finding.type, finding.reference) == ("CL", "AM0081, applicability condition 6")
    assert finding.computed == round(7 * 1349000 * 0.01 * 44 / 12)


def test_a_doubt_of_the_evaluation_is_queried():
    finding = only(audited("am0115", changes={"investment.discount_rate.value": "45 %"}), "doubtful_input")
    assert finding.type == "CL"
    assert "default costs of equity" in finding.reference
    assert "45 %" in finding.message


@pytest.mark.parametrize(
    ("path", "properties", "is_queried"),
    [
        # The IPCC gives 3.25 tCO2/t for coke in silicomanganese, and the range is 10 % either way.
        ("materials.coke", {"emission_factor": 2.925}, False),
        ("materials.coke", {"emission_factor": 2.92}, True),
        ("materials.coke", {"emission_factor": 3.575}, False),
        ("materials.coke", {"carbon_content": "98 %"}, True),
        ("years[2].materials.coke", {"emission_factor": 2}, True),
        ("materials.coal", {"emission_factor": 1}, False),
    ],
)
def test_a_reductants_factor_is_held_against_the_ipcc_range(path, properties, is_queried):
    findings = audited("am0038", {}, {path: properties}).findings
    subjects = [finding.subject for finding in findings if finding.check == "outside_ipcc_range"]
    assert subjects == [f"{path}.{key}" for key in properties if is_queried]
