import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from cdmcheck import evaluate, parse_case
from helpers.scenarios import as_typed, assess, missing, scenario, year

# The example's three-year means, and the leak rate of its fittings by table 3.
COG_FLARED = (238e6 + 251e6 + 246e6) / 3
CO2_VENTED = (11.5e6 + 12.4e6 + 12.1e6) / 3
LEAK_RATE = 120 * 4.5e-3 + 4 * 2.4e-3 + 18 * 8.8e-3 + 260 * 2e-4 + 340 * 3.9e-4 + 6 * 2e-3
UNCAPPED_2018 = 84000 * 0.981 * 44 / 16
FUEL_AND_POWER_2017 = 140 * 42.7 * 0.0741 + 60500 * 0.76 * 1.06


def test_both_caps_of_equation_2_multiply():
    expected = UNCAPPED_2018 * COG_FLARED / 259e6 * CO2_VENTED / 12.6e6
    assert year(assess("am0115"), 2018).baseline == pytest.approx(expected)


def test_case_one_has_no_second_cap():
    changes = {"facts.carbon_feeding": False} | {f"years[{row}].carbon_source_used": None for row in range(3)}
    assert year(assess("am0115", changes), 2018).baseline == pytest.approx(UNCAPPED_2018 * COG_FLARED / 259e6)


def test_a_year_without_feeding_is_not_capped_by_it():
    result = assess("am0115", {"years[1].carbon_source_used": 0})
    assert year(result, 2018).baseline == pytest.approx(UNCAPPED_2018 * COG_FLARED / 259e6)


def test_baseline_quantities_are_summed_over_plants_and_sources():
    ratios = {"coal": 100e3, "coke": 75e3, "cog_generated": 3e7, "co_products": 4e3}
    plant = {
        "name": "South",
        "operating_years": 4,
        "history": [ratios | {"year": "2012-2014", "cog_flared": 5e6}],
        "years": [ratios | {"year": "2017-2026"}],
    }
    source = {"name": "Second vent", "history": [{"year": "2012-2014", "vented": 3e5}]}
    result = assess("am0115", {"coke_plants[1]": plant, "carbon_sources[1]": source})
    expected = UNCAPPED_2018 * (COG_FLARED + 5e6) / 259e6 * (CO2_VENTED + 3e5) / 12.6e6
    assert year(result, 2018).baseline == pytest.approx(expected)


def test_one_plant_that_breaks_its_ratio_costs_the_whole_year():
    ratios = {"coal": 100, "coke": 75, "cog_generated": 3e4, "co_products": 4}
    years = [ratios | {"year": 2017, "coke": 60}, ratios | {"year": "2018-2026"}]
    plant = {
        "name": "South",
        "operating_years": 4,
        "history": [ratios | {"year": "2012-2014", "cog_flared": 0}],
        "years": years,
    }
    result = assess("am0115", {"coke_plants[1]": plant})
    assert (result.verdict, year(result, 2017).creditable, year(result, 2018).creditable) == ("eligible", 0, 139123)


@pytest.mark.parametrize(
    ("changes", "pipeline"),
    [
        ({}, 25 * 0.38 * LEAK_RATE * 6900 / 1000),
        ({"gwp_ch4": 28}, 28 * 0.38 * LEAK_RATE * 6900 / 1000),
        ({"pipeline.equipment": {"valves": {"count": 10, "hours": 100}}}, 25 * 0.38 * 4.5e-3 * 10 * 100 / 1000),
        ({"pipeline.equipment": {}, "years[0].other_feed_gas_emissions": 12}, 12),
    ],
)
def test_project_emissions(changes, pipeline):
    assert year(assess("am0115", changes), 2017).project == pytest.approx(FUEL_AND_POWER_2017 + pipeline)


def test_absent_fuel_is_none_and_the_result_says_so():
    result = assess("am0115", {"years[0].fuel_used": None, "pipeline.equipment": {}})
    assert year(result, 2017).project == pytest.approx(60500 * 0.76 * 1.06)
    assert any(note.startswith("Assumed") and "fuel" in note for note in result.notes)


@pytest.mark.parametrize(
    "path",
    [
        "years[0].electricity_used",
        "years[0].methane_in_cog",
        "years[0].carbon_source_used",
        "coke_plants[0].history[1].cog_flared",
        "carbon_sources",
        "pipeline.equipment",
        "electricity.grid_emission_factor",
        "project.crediting_period.start",
        "years",
    ],
)
def test_any_other_absent_figure_is_missing_and_leaves_the_verdict(path):
    result = assess("am0115", {path: None})
    assert (result.verdict, result.emissions.total_creditable) == ("eligible", None)
    assert missing(result.emissions) == [path]


def test_half_a_year_has_half_the_baseline_quantity():
    half = {"from": "2017-01-01", "to": "2017-06-30"}
    changes = {"years[0].year": None, "years[0].pipeline_hours": 4000, "coke_plants[0].years[0].year": None}
    changes |= {f"{table}[0].{key}": day for table in ("years", "coke_plants[0].years") for key, day in half.items()}
    share = 181 / 365
    expected = 61000 * 0.976 * 44 / 16 * (COG_FLARED * share / 190e6) * (CO2_VENTED * share / 9e6)
    result = assess("am0115", changes)
    first = result.emissions.years[0]
    assert (first.baseline, as_typed(result)[0]) == (pytest.approx(expected), math.floor(expected - first.project))


@pytest.mark.slow
@given(st.floats(0, 400_000), st.floats(0, 400_000))
def test_more_electricity_never_raises_credits(first, second):
    less, more = (
        assess("am0115", {"years[0].electricity_used": used}) for used in sorted((round(first), round(second)))
    )
    assert sum(as_typed(more)) <= sum(as_typed(less))


def test_a_change_of_units_changes_nothing():
    changes = {
        "years[0].lng_produced": "61 kt",
        "years[0].cog_used": "19000 万Nm³",
        "years[0].electricity_used": "60.5 GWh",
    }
    assert assess("am0115", changes).emissions == assess("am0115").emissions


@pytest.mark.slow
@given(st.randoms(use_true_random=False))
def test_the_order_of_rows_changes_nothing(random):
    data = scenario("am0115").source.plain()
    for rows in (data["years"], data["coke_plants"][0]["history"], data["coke_plants"][0]["years"]):
        random.shuffle(rows)
    assert evaluate(parse_case(data)).emissions == assess("am0115").emissions
