import math

from helpers.scenarios import assess, year

# The example's reductions in 2017, 2018 and 2020, worked from equations 1 to 5.
ER_2017, ER_2018, ER_2020 = 114482.93, 139123.68, 151293.34
GRID = 0.76 * 1.06


def credits(result, *years):
    return [year(result, number).creditable for number in years]


def test_a_deficit_is_made_up_from_later_years_that_earn():
    deficit = 400_000 * GRID - ER_2017
    result = assess("am0115", {"years[0].electricity_used": 60500 + 400_000})
    # 2019 breaks the ratio test, so it repays nothing.
    assert credits(result, 2017, 2018, 2019, 2020) == [0, 0, 0, math.floor(ER_2018 + ER_2020 - deficit)]


def test_a_crediting_period_that_starts_mid_year_is_credited_by_days():
    result = assess("am0115", {"project.crediting_period": {"start": "2017-07-01", "years": 7}})
    assert credits(result, 2017, 2024, 2025) == [math.floor(ER_2017 * 184 / 365), math.floor(ER_2020 * 182 / 366), 0]


def test_a_deficit_counts_in_full_even_outside_the_crediting_period():
    deficit = 200_000 * GRID - ER_2017
    changes = {"years[0].electricity_used": 60500 + 200_000, "project.crediting_period.start": "2018-01-01"}
    assert credits(assess("am0115", changes), 2018) == [math.floor(ER_2018 - deficit)]


def test_an_unknown_year_may_hide_a_deficit_so_later_credits_wait():
    result = assess("am0115", {"years[0].electricity_used": None})
    assert credits(result, 2017, 2018, 2019) == [None, None, 0]


def test_years_without_data_are_noted():
    assert any("no data for 2020-01-01 to 2026-12-31" in note for note in assess("am0115", {"years[2]": None}).notes)


def test_a_case_that_is_not_eligible_earns_nothing():
    emissions = assess("am0115-not-eligible").emissions
    assert {row.creditable for row in emissions.years} == {0} == {emissions.total_creditable}


def test_the_figures_of_an_undetermined_case_are_indicative():
    assert assess("am0115-undetermined").emissions.indicative
    assert not assess("am0115").emissions.indicative


def test_nothing_is_credited_before_the_project_starts():
    ratios = {"coal": 1610000, "coke": 1210000, "cog_generated": 518e6, "co_products": 73000, "cog_flared": 245e6}
    changes = {
        "project.start_date": "2018-01-01",
        "project.cdm_notification_date": "2018-02-01",
        "coke_plants[0].history": [ratios | {"year": "2015-2017"}],
        "carbon_sources[0].history": [{"year": "2015-2017", "vented": 12e6}],
    }
    assert credits(assess("am0115", changes), 2017, 2018) == [0, math.floor(ER_2018)]
