"""The equations that no published figure tests, each worked here by hand, and what a result says of their sources."""

import statistics

import pytest
from pytest import approx

from helpers.renewables import GEOTHERMAL, HISTORY, NO_RESERVOIR, RETROFIT, WIND
from helpers.scenarios import assess, missing, year

NET, OM, BM = 159607, 0.4786, 0.1404
CM, WIND_CM = (OM + BM) / 2, 0.75 * OM + 0.25 * BM
MEAN, DEVIATION = statistics.mean(HISTORY), statistics.stdev(HISTORY)
RENEWED = {"project.crediting_period": {"start": "2016-01-01", "years": 7, "renewable": True, "number": 2}}
ADDED_WIND = WIND | {"facts.project_kind": "capacity_addition", "years[0].added_generation": 41000}
BINARY = GEOTHERMAL | {
    "facts.geothermal_cycle": "binary",
    "methodology_version": "17",
    "working_fluid_gwp": 11,
    "years[0].steam_returned": 1_190_000,
    "years[0].working_fluid_leaked": 3,
}
GASES = 0.008 + 0.00002 * 25
TWO_RESERVOIRS = {
    "reservoirs": [
        {"area": "2 km2", "capacity": 10, "generation_share": 0.45},
        {"area": "0.01 km2", "capacity": 10.16},
    ]
}
SMALL_NET, SMALL_CM = 19348, (0.9862 + 0.9495) / 2


def reductions(changes, scenario="acm0002", number=2019, **options):
    return year(assess(scenario, changes, **options), number).reductions


def says(result, words):
    return any(words in note for note in result.notes)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        (WIND, 60000 * WIND_CM),
        (WIND | RENEWED, 60000 * WIND_CM),
        (WIND | {"facts.technology": "solar"}, 60000 * WIND_CM),
        (WIND | {"facts.technology": "tidal"}, 60000 * CM),
        (WIND | {"facts.technology": "wave"} | RENEWED, 60000 * (0.25 * OM + 0.75 * BM)),
        (WIND | {"years": [{"year": 2019, "exported": 61000, "imported": 400}]}, 60600 * WIND_CM),
        (WIND | {"years[0].exported": 60100, "years[0].imported": 400}, 59700 * WIND_CM),
        ({"reservoirs": [{"area": 2016000}]}, NET * (CM - 0.09)),
        ({"reservoirs": [{"area": 2015999}]}, NET * CM),
        ({"facts.reservoir": "enlarged", "reservoirs": [{"area": "5 km2", "area_before": "4 km2"}]}, NET * CM),
        (TWO_RESERVOIRS | {"reservoir_emissions_by": "each_reservoir"}, NET * (CM - 0.45 * 0.09)),
        (TWO_RESERVOIRS | {"reservoir_emissions_by": "whole_project"}, NET * CM),
        (RETROFIT, (NET - MEAN - DEVIATION) * CM),
        (RETROFIT | {"facts.project_kind": "replacement"}, (NET - MEAN - DEVIATION) * CM),
        (RETROFIT | {"existing_plant.replacement_date": "2019-01-01"}, 0),
        (RETROFIT | {"existing_plant.replacement_date": "2019-02-01"}, (NET - MEAN - DEVIATION) * CM * 31 / 365),
        (RETROFIT | {"methodology_version": "07", "existing_plant.deviation_is_deducted": False}, (NET - MEAN) * CM),
        (ADDED_WIND | {"methodology_version": "17"}, 41000 * WIND_CM),
        (ADDED_WIND | {"facts.old_units_are_unaffected": True}, 41000 * WIND_CM),
        (GEOTHERMAL, NET * CM - 1_200_000 * GASES),
        (GEOTHERMAL | {"gwp_ch4": 28}, NET * CM - 1_200_000 * (0.008 + 0.00002 * 28)),
        (BINARY, NET * CM - 10_000 * GASES - 33),
        (BINARY | {"facts.small_steam_loss_is_neglected": True}, NET * CM - 33),
        (
            BINARY | {"facts.small_steam_loss_is_neglected": True, "years[0].steam_returned": 1_188_000},
            NET * CM - 12_000 * GASES - 33,
        ),
        (BINARY | {"methodology_version": "16"}, NET * CM - 1_200_000 * GASES),
        (WIND | {"years[0].stated_project_emissions": 120}, 60000 * WIND_CM - 120),
        ({"years[0].stated_project_emissions": 0}, NET * (CM - 0.09)),
    ],
)
def test_the_reductions_of_a_large_plant(changes, expected):
    assert reductions(changes) == approx(expected)


def test_methane_warms_less_through_2012():
    changes = GEOTHERMAL | {"years[0].year": 2012}
    assert reductions(changes, number=2012) == approx(NET * CM - 1_200_000 * (0.008 + 0.00002 * 21))


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"years[0].generation_mix_factor": 0.7}, SMALL_NET * 0.7),
        ({"facts.equipment_moved_in": True, "years[0].leakage": 250}, SMALL_NET * SMALL_CM - 250),
        ({"facts.equipment_moved_out": True}, SMALL_NET * SMALL_CM),
        ({"years[0].capacity": 15, "years[0].estimated_reductions": 9000}, SMALL_NET * SMALL_CM),
        ({"years[0].capacity": 15.1, "years[0].estimated_reductions": 9000}, 9000),
        (
            {
                "facts.technology": "biomass",
                "facts.biomass_from_plantations": True,
                "years[0].biomass_emissions": 300,
                "years[0].leakage": 40,
            },
            SMALL_NET * SMALL_CM - 340,
        ),
        (
            {
                "facts.technology": "landfill gas",
                "facts.project_kind": "capacity_addition",
                "existing_plant": {"replacement_date": "2030-01-01"},
                "years[0].old_units_generation": 8000,
            },
            (SMALL_NET - 8000) * SMALL_CM,
        ),
    ],
)
def test_the_reductions_of_a_small_plant(changes, expected):
    assert reductions(changes, "ams-i.d") == approx(expected)


@pytest.mark.parametrize(
    ("scenario", "changes", "asked"),
    [
        ("acm0002", RETROFIT | {"years[0].net_generation": 100000}, "negative_gain_counts_as_zero"),
        ("acm0002", RETROFIT | {"methodology_version": "10"}, "deviation_is_deducted"),
        ("acm0002", RETROFIT | {"existing_plant.replacement_date": None}, "replacement_date"),
        ("acm0002", WIND | {"methodology_version": "05"}, "operating_margin_weight"),
        ("acm0002", TWO_RESERVOIRS, "reservoir_emissions_by"),
        ("acm0002", {"years[0].gross_generation": None}, "gross_generation"),
        ("acm0002", NO_RESERVOIR, "reservoir"),
        ("ams-i.d", {"facts.equipment_moved_in": True}, "leakage"),
        ("ams-i.d", {"facts.equipment_moved_out": True, "methodology_version": "17"}, "leakage"),
        ("ams-i.d", {"years[0].capacity": 16}, "estimated_reductions"),
    ],
)
def test_what_is_unverified_or_absent_is_asked(scenario, changes, asked):
    result = assess(scenario, changes)
    assert year(result, 2019).reductions is None
    assert any(fact.endswith(asked) for fact in missing(result.emissions))


def test_a_shortfall_is_shown_and_counts_as_the_case_says():
    low = RETROFIT | {"years[0].net_generation": 100000}
    assert says(assess("acm0002", low), "EG_PJ is -29,")
    assert reductions(low | {"existing_plant.negative_gain_counts_as_zero": True}) == 0
    expected = (100000 - MEAN - DEVIATION) * CM
    assert reductions(low | {"existing_plant.negative_gain_counts_as_zero": False}) == approx(expected)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        (NO_RESERVOIR | {"years[0].stated_project_emissions": 900}, NET * CM - 900),
        ({"years[0].gross_generation": None, "years[0].stated_project_emissions": 0}, NET * (CM - 0.09)),
        (RETROFIT | {"existing_plant": None, "years[0].stated_gain": 20000}, 20000 * CM),
    ],
)
def test_only_a_screening_takes_stated_results_for_missing_figures(changes, expected):
    assert reductions(changes) is None
    assert reductions(changes, screening=True) == approx(expected)


@pytest.mark.parametrize("scenario", ["acm0002", "ams-i.d"])
def test_every_result_says_that_the_official_text_is_not_at_hand(scenario):
    result = assess(scenario, {"facts": None, "years": None})
    assert "not at hand" in result.ruleset.text
    assert "The official text is not at hand" in result.caveats[0]


@pytest.mark.parametrize("changes", [RETROFIT, GEOTHERMAL, ADDED_WIND | {"methodology_version": "17"}])
def test_a_second_hand_rule_is_noted_where_it_is_used(changes):
    assert says(assess("acm0002", changes), "only second-hand")
    assert not says(assess("acm0002"), "only second-hand")


@pytest.mark.parametrize(
    ("scenario", "version", "words"),
    [
        ("acm0002", None, "Version 17 was followed."),
        ("acm0002", "v12.3.0", "names an earlier version"),
        ("acm0002", "Version 21.0", "names a later version"),
        ("ams-i.d", None, "Version 18 was followed."),
        ("ams-i.d", 13, "names an earlier version"),
    ],
)
def test_the_result_says_which_version_was_followed(scenario, version, words):
    assert says(assess(scenario, {"methodology_version": version}), words)
