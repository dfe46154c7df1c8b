"""Doubts, caveats and the summary, as a result gives them."""

import json

import pytest

from cdmcheck import evaluate, load_case
from cdmcheck.common.resources import SCENARIOS
from helpers.scenarios import scenario

LOW_GRID = {"electricity.grid_emission_factor": 0.02}
LOW_GRID_ID = "electricity_grid_emission_factor_usual"
COG_AS_COST = {
    "investment.options[0].lines[2].amounts": {"2017-2036": 260},
    "investment.options[0].lines[5]": {"name": "COG purchase", "kind": "cost", "amounts": {"2017-2036": 60}},
}


def explained(changes, key, reason="The province has hydropower alone", evidence=("market",)):
    return scenario("am0115", changes | {"explanations": {key: {"reason": reason, "evidence": list(evidence)}}})


def test_a_doubt_says_what_where_and_how_much():
    result = evaluate(scenario("am0115", {"years[0].lng_produced": "61000 kt"}))
    doubt = json.loads(result.to_json())["doubts"][0]
    assert (doubt["id"], doubt["weight"], doubt["at"]) == (
        "yield_is_possible-2017",
        "impossible",
        "years[0].lng_produced",
    )
    assert (doubt["serious"], doubt["settled"], doubt["periods"]) == (True, False, ["2017"])
    # 61,000,000 t x 97.6 % x 44/16, less 49,241.07 of project emissions.
    assert doubt["credits_at_stake"] == 163_674_758
    assert [year.creditable for year in result.emissions.years[:2]] == [None, 139_123]
    assert result.emissions.total_creditable is None
    assert result.notes[0].startswith("Doubt: 2017: 190,000,000 Nm3 of COG cannot give")
    assert "The credits of 2017 are in doubt" in result.summary


def test_a_doubt_on_a_step_is_an_open_question_that_its_id_answers():
    result = evaluate(scenario("am0115", COG_AS_COST))
    (doubt,) = result.doubts
    assert (result.verdict, doubt.decisions) == ("undetermined", ("investment_analysis",))
    assert [question.fact for question in result.missing] == [f"explanations.{doubt.id}"]
    settled = evaluate(explained(COG_AS_COST, doubt.id, "It is the fee for pumping the gas"))
    assert (settled.verdict, settled.doubts[0].settled, settled.doubts[0].evidence) == ("eligible", True, ("market",))


@pytest.mark.parametrize(
    ("reason", "evidence"), [("n/a", ["market"]), ("see above", ["market"]), ("All hydropower", [])]
)
def test_an_explanation_needs_a_real_reason_and_evidence(reason, evidence):
    result = evaluate(explained(LOW_GRID, LOW_GRID_ID, reason, evidence))
    assert not result.doubts[0].settled
    assert result.emissions.total_creditable is None


def test_a_screening_takes_a_reason_at_its_word():
    assert evaluate(explained(LOW_GRID, LOW_GRID_ID, evidence=()), screening=True).doubts[0].settled


def test_an_explanation_under_a_mistyped_id_is_pointed_out():
    result = evaluate(explained(LOW_GRID, "electricity_grid_factor_usual"))
    assert any("answers no doubt" in note and LOW_GRID_ID in note for note in result.notes)


def test_the_caveat_gives_the_credits_after_2020():
    (caveat,) = evaluate(scenario("am0115")).caveats
    # Six years of 151,293.
    assert "907,758 of the 1,312,656 credits fall after 2020" in caveat
    assert evaluate(scenario("am0081")).caveats == ()


def test_a_tool_without_emissions_has_the_caveat_too():
    (caveat,) = evaluate(scenario("tool01", {"project.crediting_period.start": "2027-01-01"})).caveats
    assert "31 December 2020" in caveat


def test_the_summary_owns_up_to_assumptions_and_to_years_without_credits():
    summary = evaluate(scenario("am0115")).summary
    assert "Assumed and not tested: “The alternatives are open to the participants”" in summary
    assert "Nothing is earned in 2019." in summary


@pytest.mark.parametrize("path", sorted(SCENARIOS.glob("cdm*.yaml")), ids=lambda path: path.stem)
def test_the_figures_of_registered_projects_are_believed(path):
    assert [doubt.id for doubt in evaluate(load_case(path), screening=True).doubts if doubt.serious] == []
