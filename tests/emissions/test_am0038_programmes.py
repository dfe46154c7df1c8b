"""Programmes of several furnaces. Furnace 3 is the worked example, furnace 5 is older, and furnace 7 fails."""

import math

import pytest

from cdmcheck import InputError
from cdmcheck.common.resources import SCENARIOS
from helpers.scenarios import assess, missing, scenario, year

NAME = "am0038-programme"
FURNACE_3 = 175_497
# Furnace 5 saves 24,000 MWh a year, and is credited from 2013 until the end of January 2020.
SAVED = 24_000 * 1.02 + (21_600 * 2.35 + 2700 * 3.09) * 0.985 - (20_700 * 2.35 + 2550 * 3.09 + 870 * 3.67) * 1.015
FURNACE_5 = 7 * math.floor(SAVED) + math.floor(SAVED * 31 / 366)


def verdicts(result):
    return [unit.verdict for unit in result.units]


def refusals(changes):
    with pytest.raises(InputError) as raised:
        scenario(NAME, changes)
    return raised.value.problems


def test_a_furnace_that_fails_earns_nothing_and_the_others_stand():
    result = assess(NAME)
    assert (result.verdict, verdicts(result)) == ("eligible", ["eligible", "eligible", "not_eligible"])
    assert [unit.emissions.total_creditable for unit in result.units] == [FURNACE_3, FURNACE_5, 0]
    assert result.emissions.total_creditable == FURNACE_3 + FURNACE_5
    assert sum(each.creditable for each in result.emissions.years) == FURNACE_3 + FURNACE_5
    assert "furnaces[2].investment_analysis" in result.failed
    assert set(result.failed) <= {decision.id for decision in result.decisions}
    assert any("Each furnace passes every step on its own" in note for note in result.notes)


def test_a_furnace_fares_as_it_would_alone():
    alone, within = assess("am0038"), assess(NAME).units[0]
    assert (within.decisions, within.emissions) == (alone.decisions, alone.emissions)


def test_one_furnaces_deficit_is_not_made_up_by_another():
    assert year(assess(NAME), 2013).creditable == math.floor(SAVED)


def test_a_furnaces_own_answer_replaces_the_programmes_for_it_alone():
    result = assess(NAME, {"furnaces[0].facts.production_capacity_increases": True})
    assert verdicts(result) == ["not_eligible", "eligible", "not_eligible"]
    assert result.emissions.total_creditable == FURNACE_5


def test_a_programme_fails_when_every_furnace_does_and_shows_each_stage_that_fails():
    changes = {f"furnaces[{index}].facts.quality_unchanged": False for index in (0, 1)}
    result = assess(NAME, changes)
    assert (result.verdict, result.emissions.total_creditable, result.missing) == ("not_eligible", 0, ())
    assert (result.applicability.status, result.additionality.status) == ("fail", "fail")


def test_an_undetermined_furnace_is_not_credited_with_the_eligible_ones():
    result = assess(NAME, {"furnaces[1].history": None})
    assert (result.verdict, result.emissions.total_creditable) == ("eligible", FURNACE_3)
    assert (missing(result), missing(result.emissions)) == ([], ["furnaces[1].history"])


def test_an_open_question_of_the_programme_is_asked_for_each_furnace_that_it_can_change():
    result = assess(NAME, {"facts.grid_is_identifiable": None})
    assert (result.verdict, result.emissions.indicative) == ("undetermined", True)
    assert missing(result) == ["furnaces[0].grid_is_identifiable", "furnaces[1].grid_is_identifiable"]


def test_a_missing_figure_of_one_furnace_leaves_the_total_open():
    result = assess(NAME, {"furnaces[1].years[0].production": None})
    assert result.emissions.total_creditable is None
    assert missing(result.emissions) == ["furnaces[1].years[0].production"]


def test_a_furnace_without_years_leaves_the_total_open():
    assert assess(NAME, {"furnaces[1].years": None}).emissions.total_creditable is None


def test_a_furnaces_citation_covers_its_own_answers_alone():
    changes = {
        "facts.quality_unchanged": True,
        "furnaces[1].facts.remaining_lifetime": 8,
        "furnaces[1].evidence": ["lifetime"],
    }
    result = assess(NAME, changes)
    assert result.units[1].evidence_gaps == ("quality_unchanged",)
    assert result.units[1].emissions.total_creditable == FURNACE_5


def test_names_and_the_list_may_be_written_with_value():
    rows = [{"name": {"value": "North"}}, {"name": 2}]
    result = assess(NAME, {"furnaces": {"value": rows, "evidence": ["records"]}})
    assert [unit.case.name for unit in result.units] == ["North", "2"]


def test_an_empty_list_is_no_programme():
    assert assess("am0038", {"furnaces": []}).emissions.total_creditable == FURNACE_3


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"history": [{"year": 2011, "production": 1}]}, "history"),
        ({"years": [{"year": 2013, "production": 1}]}, "years"),
        ({"furnaces[1].name": "furnace 3"}, "furnaces[1].name"),
        ({"furnaces[1].name": None}, "furnaces[1].name"),
        ({"furnaces[1].years[0].production": "3 MWh"}, "furnaces[1].years[0].production"),
        ({"furnaces[1].years[0].electricity_used": 0}, "years[0].electricity_used"),
        ({"furnaces[1].furnaces": [{"name": "Inner"}]}, "furnaces[1].furnaces"),
        ({"furnaces[1]": "Furnace 5"}, "furnaces[1]"),
        ({"project.crediting_period.years": 11}, "project.crediting_period.years"),
    ],
)
def test_a_fault_is_reported_once(changes, field):
    (problem,) = refusals(changes)
    assert problem.field.endswith(field)


def test_the_command_line_shows_and_explains_each_furnace(cli):
    path = SCENARIOS / f"{NAME}.yaml"
    assert "Furnace 3 and Furnace 5 are eligible. Furnace 7 is not eligible." in cli("evaluate", path, "--full").out
    assert len(cli("evaluate", path, "--json").json["units"]) == 3
    assert "The requirement is not met" in " ".join(cli("explain", path, "furnaces[2].investment_analysis").out.split())
